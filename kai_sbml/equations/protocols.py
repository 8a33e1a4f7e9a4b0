"""Taking a run through the steps of a protocol, on any engine."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats
from ..core.network import Model
from ..errors import located
from ..loading.protocol import Step, check_enough
from .scheduling import Task
from .simulator import Column, Simulator, Tick

SAME_MOMENT_H = 1e-9


@dataclass(frozen=True)
class Switch:
    """A step after which the constants are those of `model`, as at dusk or at the end of a pulse."""

    time_h: float
    model: Model


def take(simulator: Simulator, step: Step | Switch) -> None:
    amounts = simulator.amounts()
    if isinstance(step, Switch):
        simulator.change(step.model.under_way(simulator.variables()) if step.model.varying else step.model, amounts)
        return
    with located(f"the step at {step.time_h:g} h"):
        check_enough(step, simulator.model, amounts.tolist())
        after = np.array(step.amounts_after(simulator.model, amounts.tolist()))
        simulator.change(step.model_after(simulator.present()), after)


def legs(times_h: Floats, steps: Sequence[Step | Switch]) -> Iterator[tuple[Floats, Step | Switch | None]]:
    """The times before each step, with that step; and then the rest. A row at a step's time shows what follows it."""
    done = 0
    for step in steps:
        before = int(np.searchsorted(times_h, step.time_h - SAME_MOMENT_H))
        yield times_h[done:before], step
        done = before
    yield times_h[done:], None


def following(
    tube: Simulator, times_h: Floats, columns: Sequence[Column], steps: Sequence[Step | Switch], tick: Tick
) -> Task[Floats]:
    """Advance through `times_h`, taking each step on the way."""
    parts = []
    for times, step in legs(times_h, steps):
        stops = np.maximum(np.append(times, step.time_h) if step else times, tube.time_h)
        parts.append((yield from tube.advancing(stops, columns, tick))[: len(times)])
        if step:
            take(tube, step)
    return np.concatenate(parts)
