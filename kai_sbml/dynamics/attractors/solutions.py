"""What Newton's method finds: a steady state, or a limit cycle."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.arrays import Complexes, Floats
from ...core.swing import swings
from .collocation import Cycle
from .linearised import LinearisedCycle
from .reduction import Reduced


@dataclass(frozen=True)
class SteadyState:
    system: Reduced
    x: Floats
    eigenvalues: Complexes


@dataclass(frozen=True)
class LimitCycle:
    system: Reduced
    linear: LinearisedCycle
    observe: str
    last: Floats  # the run's last state, for the variables that the system leaves out
    precision: float

    @property
    def cycle(self) -> Cycle:
        return self.linear.cycle

    @property
    def period_h(self) -> float:
        return self.cycle.period_h

    @property
    def multiplier(self) -> float:
        """The size of the largest: the share of a small disturbance that is left after one period."""
        return float(np.exp(self.linear.exponents.real.max(initial=-np.inf)))

    @cached_property
    def extremes(self) -> Floats:
        """The shares of the period at which the observed quantity has its peak and its trough."""
        times, found = self.cycle.fine_times(), []
        for sign in (1, -1):
            best, reach = times[(sign * self.levels(times)).argmax()], np.diff(times).max()
            for _ in range(3):
                near = best + reach * np.linspace(-1, 1, 41)
                best, reach = near[(sign * self.levels(near)).argmax()], reach / 20
            found.append(best % 1)
        return np.array(found)

    @property
    def is_seen(self) -> bool:
        """Whether the observed quantity shows the cycle."""
        return swings(*self.levels(self.extremes))

    def levels(self, shares: Floats) -> Floats:
        return self.system.level(self.observe, self.cycle.at(shares % 1))

    def state_at(self, hours: float) -> Floats:
        """All the variables, so many hours after a peak."""
        share = (self.extremes[:1] + hours / self.period_h) % 1
        y, kept = self.last.copy(), self.system.kept
        y[kept] = self.system.full(self.cycle.at(share))[0, kept]
        return y
