"""Rows on a grid of times: whether they resolve a smooth solution, and what lies between them."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats, Integers

PROBE_AT = 0.381966  # of a step; no rhythm keeps in step with both the grid and the golden section of it
PROBE_EVERY = 3  # steps
REFINEMENT = 8
AT_JUMPS = 0.01  # of the steps: so many may be missed, since a jump is missed on any grid
UNRESOLVED = 0.05  # of the steps: if more are missed on the finest grid, no rhythm can be judged
MOST_CELLS, FEWEST_ROWS = 1_000_000, 4000  # of a run's states that are kept for a verdict
_CUBIC = np.linalg.solve(np.vander([-1, 0, 1, 2]).T, np.vander([PROBE_AT], 4)[0])  # four rows -> the probe


def rows_to_keep(variables: int) -> int:
    return max(FEWEST_ROWS, MOST_CELLS // max(1, variables))


class ProbedGrid:
    """Even times, with probes between the later ones. An alias of a fast rhythm shows in those."""

    def __init__(self, times_h: Floats) -> None:
        self.steps = np.arange(max(1, len(times_h) // 2), len(times_h) - 2, PROBE_EVERY)
        self.probes = self.steps + 1 + np.arange(len(self.steps))
        self.times_h = np.insert(times_h, self.steps + 1, times_h[self.steps] + PROBE_AT * (times_h[1] - times_h[0]))
        self.even: Integers = np.delete(np.arange(len(self.times_h)), self.probes)

    def missed(self, rows: Floats) -> float:
        """The share of the probes at which a column does something that the neighbouring rows do not show."""
        if not len(self.probes):
            return 0.0
        with np.errstate(all="ignore"):
            expected = _CUBIC @ rows[self.even[np.add.outer(self.steps, np.arange(-1, 3))]]
            late = rows[len(self.even) // 2 :]
            allowed = 0.01 * np.ptp(late, axis=0) + 1e-4 * np.abs(late).max(axis=0)
            return float((np.abs(rows[self.probes] - expected) > allowed).any(axis=1).mean())


def needs_refining(missed: float, refinements: int) -> bool:
    """A jump is missed on any grid, but in ever fewer of its steps."""
    return missed > (AT_JUMPS if refinements else 0)


def interpolated(times: Floats, rows: Floats, at: Floats, points: int = 4) -> Floats:
    """A row for each time in `at`, from Lagrange's polynomial through so many of the nearest rows."""
    points = min(points, len(times))
    first = np.minimum(np.maximum(np.searchsorted(times, at) - points // 2, 0), len(times) - points)
    near = first[:, None] + np.arange(points)
    nodes, is_own = times[near], np.eye(points, dtype=bool)
    above = np.where(is_own, 1.0, (at[:, None] - nodes)[:, None, :])
    below = np.where(is_own, 1.0, nodes[:, :, None] - nodes[:, None, :])
    return np.asarray(np.einsum("tp,tp...->t...", (above / below).prod(axis=2), rows[near]))
