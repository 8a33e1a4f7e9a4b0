"""Taking a run through the steps of a protocol, on any engine."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats
from ..core.network import Model
from ..dynamics.scheduling import Task
from ..errors import located
from ..loading.protocol import Step, check_enough
from .simulator import Column, Simulator, Tick, ignore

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


def following(
    simulator: Simulator,
    times_h: Floats,
    columns: Sequence[Column],
    steps: Sequence[Step | Switch],
    tick: Tick = ignore,
) -> Task[Floats]:
    """Advance through `times_h`, taking each step on the way. A row at a step's time shows the state after it."""
    parts, done = [], 0
    for step in steps:
        before = int(np.searchsorted(times_h, step.time_h - SAME_MOMENT_H))
        times = np.maximum(np.append(times_h[done:before], step.time_h), simulator.time_h)
        parts.append((yield from simulator.advancing(times, columns, tick))[:-1])
        done = before
        take(simulator, step)
    parts.append((yield from simulator.advancing(np.maximum(times_h[done:], simulator.time_h), columns, tick)))
    return np.concatenate(parts)
