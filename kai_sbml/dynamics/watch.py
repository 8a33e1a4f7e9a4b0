"""Where within a solver's step the state first changes an event's trigger, or a switch in a law."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..core.arrays import Floats
from ..equations import machine
from ..equations.system import Equations

ENCLOSURES_PER_STEP = 60  # enough to close in on a crest that only just crosses a threshold
ROUNDING = 1e-12  # relative: a variable this near to a threshold may be on either side of it
_SHARES = np.linspace(0, 1, 5)

Path = Callable[..., Floats]  # the solver's interpolant: times -> a column for each


class Watch:
    """Each comparison is watched on its own, so that a narrow band is not crossed unseen."""

    def __init__(self, equations: Equations, triggered: np.ndarray, time_h: float, y: Floats) -> None:
        self.equations, self.triggered, self.table = equations, triggered, equations.layout.conditions
        self.conditions = equations.function(self.table)
        self.seen = self.conditions(time_h, y).copy()
        self.switches = slice(len(self.seen) - len(equations.layout.switches), None)
        self.held = self.seen[self.switches].copy()

    def first_change(self, path: Path, early: float, late: float) -> float | None:
        self.budget = ENCLOSURES_PER_STEP
        while early < late:
            changed = self._changed_within(path, early, late) or late
            if not self._differs(path, changed):
                return None
            while early < (middle := early + (changed - early) / 2) < changed and changed - early > 1e-16 * late:
                early, changed = (early, middle) if self._differs(path, middle) else (middle, changed)
            early, self.seen[:] = changed, self.conditions(changed, path(changed))
            has_switched = not np.array_equal(self.seen[self.switches], self.held, equal_nan=True)
            if has_switched or ((self.seen[: len(self.triggered)] != 0) != self.triggered).any():
                return float(changed)
        return None

    def _differs(self, path: Path, time_h: float) -> bool:
        return bool(((self.conditions(time_h, path(time_h)) != self.seen) & ~np.isnan(self.seen)).any())

    def _changed_within(self, path: Path, early: float, late: float) -> float | None:
        """A time within the stretch at which a condition has surely changed, by halving while the bounds allow one."""
        self.budget -= 1
        samples, middle = path(early + (late - early) * _SHARES), early + (late - early) / 2
        bulge = np.abs(np.diff(samples, 2)).max(axis=1)  # eight times what a parabola does between the samples
        low, high = self._bounds(early, late, samples.min(axis=1) - bulge, samples.max(axis=1) + bulge)
        if self.budget < 0 or not (low < high).any():
            return None
        margin = ROUNDING * np.abs(samples).max(axis=1)
        low, high = self._bounds(middle, middle, samples[:, 2] - margin, samples[:, 2] + margin)
        if ((low > self.seen) | (high < self.seen)).any():
            return middle
        return self._changed_within(path, early, middle) or self._changed_within(path, middle, late)

    def _bounds(self, early: float, late: float, least: Floats, most: Floats) -> tuple[Floats, Floats]:
        """On the conditions, with the time and the variables anywhere between these."""
        low, high = self.equations.registers.copy(), self.equations.registers.copy()
        low[: 1 + len(least)], high[: 1 + len(most)] = np.append(early, least), np.append(late, most)
        machine.enclose(self.table.code, low, high)
        return low[self.table.factors[:, 0]], high[self.table.factors[:, 0]]
