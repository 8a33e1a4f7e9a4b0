"""Opening a tube, and taking it through a protocol."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..core.arrays import Floats
from ..core.network import Model
from ..engines import engine
from ..engines.base import Tick, Tube
from ..errors import located
from ..loading.protocol import Protocol, Step, check_enough, ready_for
from ..loading.settings import configure


def stream(seed: int | None, *place: int) -> np.random.SeedSequence:
    """An independent random stream for each place in a job, whoever runs it."""
    return np.random.SeedSequence(seed or 0, spawn_key=place)


def open_tube(model: Model, method: str, protocol: Protocol, seed: np.random.SeedSequence, tick: Tick) -> Tube:
    """A tube at time 0, holding the model's initial amounts or the protocol's pooled samples."""
    model = ready_for(model, protocol.steps)
    if not protocol.mix:
        return engine(method)(model, seed)
    mixture = 0.0 * np.array(model.initial_amounts())
    for sample, own_seed in zip(protocol.mix, seed.spawn(len(protocol.mix)), strict=True):
        # Only chance depends on a sample's size. By ODE it is a share of a whole tube, whatever --beta can scale.
        whole = method == "ode"
        tube = engine(method)(model if whole else configure(model, beta=sample.share), own_seed)
        tube.advance(np.linspace(0, sample.age_h, 2 + int(sample.age_h))[1:], [], tick)
        mixture += tube.amounts() * (sample.share if whole else 1.0)
        del tube  # frees the compiled model for the next sample
    tube = engine(method)(model, seed)
    tube.change(model, mixture)
    return tube


def take(tube: Tube, step: Step) -> None:
    amounts = np.array(step.amounts_after(tube.model, tube.amounts().tolist()))
    with located(f"the step at {step.time_h:g} h"):
        tube.change(step.model_after(tube.present()), amounts)


def stretches(tube: Tube, times_h: Floats, steps: Sequence[Step]) -> Iterator[tuple[Floats, int]]:
    """The times to advance the tube through before each step, and how many of them were asked for. The step is taken
    when the next stretch is. A row at a step's time shows the state after it."""
    done = 0
    for step in steps:
        before = int(np.searchsorted(times_h, step.time_h - 1e-9))
        yield np.maximum(np.append(times_h[done:before], step.time_h), tube.time_h), before - done
        done = before
        with located(f"the step at {step.time_h:g} h"):
            check_enough(step, tube.model, tube.amounts().tolist())
        take(tube, step)
    yield np.maximum(times_h[done:], tube.time_h), len(times_h) - done


def follow(tube: Tube, times_h: Floats, columns: Sequence[str], steps: Sequence[Step], tick: Tick) -> Floats:
    """Advance through `times_h`, taking each step on the way."""
    return np.concatenate(
        [tube.advance(times, columns, tick)[:rows] for times, rows in stretches(tube, times_h, steps)]
    )
