"""The late rows of a run, by which it is judged."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.arrays import Flags, Floats, Integers
from ...equations.simulator import Column
from ...rhythms.peaks import refine
from ..attractors.tolerances import NOT_ZERO, SMALL
from ..lanes.negligible import NEGLIGIBLE
from ..outcomes import Loop
from ..runs import State, whole_state

MARGIN = 4  # rows that a loop keeps before its start, to interpolate from
PARABOLA = 8  # a parabola through three rows misses a peak by up to their fourth difference over this


@dataclass(frozen=True, eq=False)
class Record:
    end: State
    columns: Sequence[Column]
    times_h: Floats
    levels: Floats  # (time, column)
    states: Floats  # (time, part of the `whole_state`)
    judged: Integers  # those parts that the verdict is about
    timed: Integers  # the columns that follow the time itself. They count as parts of the state
    error: float  # the solver's, relative to each variable's level

    @cached_property
    def names(self) -> list[str]:
        parts, columns = (
            whole_state(self.end.model),
            [one if isinstance(one, str) else "the level" for one in self.columns],
        )
        return [*(parts[n] for n in self.judged), *(columns[n] for n in self.timed)]

    @cached_property
    def x(self) -> Floats:
        """(time, what is judged)"""
        x = self.states if len(self.judged) == self.states.shape[1] else self.states.take(self.judged, axis=1)
        return np.hstack([x, self.levels[:, self.timed]]) if len(self.timed) else x

    @cached_property
    def half(self) -> int:
        """The row at which the later half begins."""
        return self._row_at(1 / 2)

    @cached_property
    def last_quarter(self) -> int:
        return max(self.half + 1, self._row_at(3 / 4))

    def _row_at(self, share: float) -> int:
        return int(np.searchsorted(self.times_h, self.times_h[0] + share * (self.times_h[-1] - self.times_h[0])))

    @cached_property
    def bounds(self) -> Floats:
        """(third or fourth quarter, minimum or maximum, variable)"""
        quarters = self.x[self.half : self.last_quarter + 1], self.x[self.last_quarter :]
        return np.array([[rows.min(axis=0), rows.max(axis=0)] for rows in quarters])

    @cached_property
    def swings(self) -> Floats:
        """Each variable's range in the later half."""
        return np.asarray(np.ptp(self.bounds, axis=(0, 1)))

    @cached_property
    def sizes(self) -> Floats:
        """Its largest size there."""
        return np.asarray(np.abs(self.bounds).max(axis=(0, 1)))

    @cached_property
    def peaks(self) -> Floats:
        """Its largest size in the whole run."""
        of_columns = np.abs(self.levels[:, self.timed]).max(axis=0)
        return np.maximum(np.append(self.end.peaks[self.judged], of_columns), self.sizes)

    @cached_property
    def scales(self) -> Floats:
        """What its changes are measured against. One that dies out keeps a scale, from what it once was."""
        return self.sizes + SMALL * self.peaks + NOT_ZERO

    @cached_property
    def noise(self) -> Floats:
        """The change that the solver's error alone can give it."""
        return self.error * (self.sizes + NEGLIGIBLE * self.peaks)

    @property
    def relative_swing(self) -> float:
        """Of the state: that of the variable which swings most."""
        return float((self.swings / self.scales).max(initial=0))

    @cached_property
    def is_one_way(self) -> Flags:
        """For each variable, whether it has only risen or only fallen in the later half."""
        late = self.x[self.half :]
        return np.asarray(np.abs(np.diff(late, axis=0)).sum(axis=0) <= np.abs(late[-1] - late[0]) + self.noise)

    def _start_of_last_loop(self, period_h: float) -> int:
        return max(0, int(np.searchsorted(self.times_h, self.times_h[-1] - period_h)) - MARGIN)

    def has_sharp_extremes(self, period_h: float, accuracy: float) -> bool:
        """Whether the first column's last peak or trough is missed by more than that share of its swing."""
        level = self.levels[self._start_of_last_loop(period_h) :, 0]
        missed = np.abs(np.diff(level, 4)) / PARABOLA
        return bool(missed[[level[2:-2].argmax(), level[2:-2].argmin()]].max() > accuracy * np.ptp(level) > 0)

    def last_loop(self, period_h: float) -> Loop:
        first = self._start_of_last_loop(period_h)
        times, level = self.times_h[first:], self.levels[first:, 0]
        shares = 1 + (times - times[-1]) / period_h
        inner = slice(2, -2)  # the rows before the start stand in for the last, which have too few neighbours
        places = 2 + np.array([level[inner].argmax(), level[inner].argmin()])
        peaks_h, (high, low) = refine(times, level, places)
        mean = np.interp((np.arange(len(times)) + 0.5) / len(times), shares, level).mean()
        peak = (peaks_h[0] - times[-1]) / period_h % 1
        states = self.states[first:, : len(self.end.y)].copy()
        return Loop(period_h, shares, states, self.levels[first:].copy(), float(high), float(low), float(mean), peak)
