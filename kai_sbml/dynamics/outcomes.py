"""What `long_term` finds: a `SteadyState`, a `LimitCycle` or an `Undecided`. They are plain values."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..core.arrays import Complexes, Floats
from ..core.network import Model
from ..core.swing import swings
from ..equations.simulator import Column
from ..errors import KaiError
from ..rhythms.result import DAMPED, STEADY, SUSTAINED, UNDECIDED, Rhythm
from .attractors.collocation import Cycle
from .runs import State
from .sampling import interpolated

SHARES = np.arange(64) / 64  # of a period: enough for a cycle's first harmonic
FORGOTTEN = 20  # time constants, after which 2e-9 of a disturbance is left
WITHOUT_MODES = 1000  # times the length of the run, if no time constant is known


def origin_of(levels: Floats) -> float:
    """The share of the period at which the first harmonic of levels at SHARES has its peak."""
    return float(np.nan_to_num(np.angle(np.mean(levels * np.exp(2j * np.pi * SHARES))))) / (2 * math.pi)


@dataclass(frozen=True, eq=False)
class Loop:
    """One period of a run. A *phase* is a share of the period, from the peak of the first column's first harmonic."""

    period_h: float
    shares: Floats  # of the period, at which there are rows. They reach a little beyond 0 and 1
    states: Floats  # (row, variable)
    levels: Floats  # (row, column)
    # Of the first column:
    high: float
    low: float
    mean: float
    peak: float  # the share at which it is highest

    @cached_property
    def origin(self) -> float:
        return origin_of(interpolated(self.shares, self.levels[:, 0], SHARES))

    def levels_at(self, phases: Floats) -> Floats:
        return interpolated(self.shares, self.levels, (self.origin + phases) % 1)

    def states_at(self, phases: Floats) -> Floats:
        return interpolated(self.shares, self.states, (self.origin + phases) % 1)

    def after_peak(self, hours: Floats) -> Floats:
        """The variables, a row for each of so many hours after the peak."""
        return interpolated(self.shares, self.states, (self.peak + hours / self.period_h) % 1)


@dataclass(frozen=True, eq=False, kw_only=True)
class _Found:
    model: Model
    columns: Sequence[Column]
    hours: float  # that were run


@dataclass(frozen=True, eq=False, kw_only=True)
class SteadyState(_Found):
    """The run is approaching it, and it is stable against whatever is present."""

    end: State  # with the variables that were judged at their steady values
    levels: Floats  # of the columns
    has_rung: bool  # whether the first column went to and fro on the way
    # Of the modes that decay. They are None if the run alone has shown the rest.
    eigenvalues: Complexes | None
    is_isolated: bool  # whether all modes do, so that no other steady state with the same totals lies right beside it

    @property
    def ticks(self) -> bool:
        return False

    @property
    def rhythm(self) -> Rhythm:
        level = float(self.levels[0])
        return Rhythm(DAMPED if self.has_rung else STEADY, math.nan, level, level, level, settled=True)

    @property
    def memory_h(self) -> float:
        """The time by which a run with slightly other constants is at rest too."""
        if self.eigenvalues is None or not len(self.eigenvalues):
            return WITHOUT_MODES * self.hours
        return self.hours + FORGOTTEN / float(-self.eigenvalues.real.max())


@dataclass(frozen=True, eq=False, kw_only=True)
class LimitCycle(_Found):
    """The state returns. The period is the time of its first return."""

    end: State
    loop: Loop
    # If Newton's method has found it: all the variables on its mesh, and the logarithms of Floquet's multipliers.
    exact: Cycle | None = None
    exponents: Floats | None = None

    @property
    def period_h(self) -> float:
        return self.loop.period_h

    @property
    def ticks(self) -> bool:
        """A cycle may be one that the first column does not show."""
        return swings(self.loop.high, self.loop.low)

    @property
    def rhythm(self) -> Rhythm:
        verdict, period_h = (SUSTAINED, self.period_h) if self.ticks else (STEADY, math.nan)
        return Rhythm(verdict, period_h, self.loop.low, self.loop.high, self.loop.mean, settled=True)

    @property
    def multiplier(self) -> float:
        """The size of the largest: the share of a small disturbance that is left after one period."""
        return math.nan if self.exponents is None else float(np.exp(self.exponents.real.max(initial=-np.inf)))


@dataclass(frozen=True, eq=False, kw_only=True)
class Undecided(_Found):
    """It is no evidence for rest, nor against a cycle. Beyond its `reason`, it has only what the run did so far."""

    reason: str
    failure: KaiError | None = None  # if that is because it could not be run. Then there is nothing else
    end: State | None = None
    levels: Floats = field(default_factory=lambda: np.zeros(0))  # of the columns, at the end
    late: tuple[float, float, float] = (math.nan,) * 3  # the first column's minimum, maximum and mean of late
    near_return: Loop | None = None  # the last loop, if the state nearly returns
    is_fading: bool = False  # whether those loops shrink, while nothing else drifts
    needs_finer_rows: bool = False  # whether nothing but their spacing stands in the way of a cycle
    # What the first column alone suggests. It may guide a search, and must not be reported.
    last_swing: Loop | None = None
    growth_per_h: float = 0.0  # of the swings
    presumed_to_tick: bool | None = None

    @property
    def ticks(self) -> bool:
        return False

    @property
    def rhythm(self) -> Rhythm:
        return Rhythm(UNDECIDED, math.nan, *self.late, reason=self.reason)


Outcome = SteadyState | LimitCycle | Undecided
