"""Whether a grid of times resolves a smooth solution, so that its rhythm is the solution's and no alias."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..core.arrays import Floats
from .scheduling import Task

PROBE_AT = 0.381966  # of a step; no rhythm keeps in step with both the grid and the golden section of it
PROBE_EVERY = 3  # steps
REFINEMENT = 8
MAX_POINTS = 2_000_000
UNRESOLVED = 0.05  # of the steps: if more are missed on the finest grid, no rhythm can be judged
_CUBIC = np.linalg.solve(np.vander([-1, 0, 1, 2]).T, np.vander([PROBE_AT], 4)[0])  # four rows -> the probe


def probed(times_h: Floats, run: Callable[[Floats], Task[Floats]], columns: int = 1) -> Task[tuple[Floats, float]]:
    """The rows of `run` at the even `times_h`, and the share of its later steps in which the first `columns` do
    something that the neighbouring rows do not show."""
    steps = np.arange(max(1, len(times_h) // 2), len(times_h) - 2, PROBE_EVERY)
    if not len(steps):
        return (yield from run(times_h)), 0.0
    rows = yield from run(np.insert(times_h, steps + 1, times_h[steps] + PROBE_AT * (times_h[1] - times_h[0])))
    places = steps + 1 + np.arange(len(steps))
    table, seen = np.delete(rows, places, axis=0), rows[places, :columns]
    with np.errstate(all="ignore"):
        expected = _CUBIC @ table[np.add.outer(steps, np.arange(-1, 3)), :columns]
        late = rows[len(times_h) // 2 :, :columns]
        allowed = 0.01 * np.ptp(late, axis=0) + 1e-4 * np.abs(late).max(axis=0)
        return table, float((np.abs(seen - expected) > allowed).any(axis=1).mean())


def needs_refining(missed: float, refinements: int) -> bool:
    """A jump is missed on any grid, but in ever fewer of its steps."""
    return missed > (0.01 if refinements else 0)
