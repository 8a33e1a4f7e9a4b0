"""One run on the compiled solver. Where its lane fails, SciPy's solvers take it on from the last good state."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.arrays import Floats
from ...core.network import Model
from ...core.signs import check_signs_during
from ...equations.layout import Table, layout_of
from ...equations.scheduling import Task
from ...equations.simulator import Column, Tick, ignore
from ..library import DENSE_SPECIES, ScipySimulator
from ..ode import REFINEMENTS, TOLERANCE
from .batch import Stretch

HEAD_START = 1e-6  # of the first guess at a variable's scale


class LaneSimulator(ScipySimulator):
    def __init__(self, model: Model, tolerance: float = TOLERANCE, patient: bool = True) -> None:
        self.is_in_lane = 0 < len(model.state) <= DENSE_SPECIES and not (model.events or layout_of(model).switches)
        super().__init__(model, tolerance, patient)
        self.columns: list[Column] | None = None

    def reset_scales(self) -> None:
        """A lane follows each variable's scale as it grows, so it can start far below, and seldom has to go back."""
        super().reset_scales()
        self.absolute *= HEAD_START if self.is_in_lane else 1.0

    def advancing(self, times_h: Floats, columns: Sequence[Column], tick: Tick = ignore) -> Task[Floats]:
        if self.is_in_lane and len(times_h):
            check_signs_during(self.model, self.time_h, times_h)
            if columns != self.columns:  # a protocol asks for the same ones at every step
                self.columns, self.table = list(columns), self.equations.layout.formulas(self.formulas(columns))
            before, go_back = self.begin_stretch(), self.bookmark()
            for refinements_left in reversed(range(REFINEMENTS + 1)):
                if (solved := (yield from self._from_stop_to_stop(np.asarray(times_h, float), self.table))) is None:
                    break
                if not (self.follow_scales(np.fmax(before, solved[1])) and refinements_left):
                    return solved[0]
                go_back()
            go_back()
            self.is_in_lane = False
            self.reset_scales()
        return (yield from super().advancing(times_h, columns, tick))

    def _from_stop_to_stop(self, times_h: Floats, columns: Table) -> Task[tuple[Floats, Floats] | None]:
        """The rows, and the largest size of each variable. None if the lane fails."""
        parts, done, end, peaks = [], 0, float(times_h[-1]), np.abs(self.y)
        while self.time_h < end:
            last, stop = self.timetable.next_stop(self.time_h, end) if self.timetable else (end, end)
            if self.is_ahead(last):
                reached = int(np.searchsorted(times_h, stop, "right"))
                where = self.equations, self.time_h, last, times_h[done:reached], columns
                how = self.tolerance, self.absolute[self.solved], self.most_steps // 5, self.group
                yield (stretch := Stretch(*where, *how, self.y[self.solved], self.step_h, self.is_stiff))
                if stretch.failure:
                    return None
                self.y[self.solved], peaks[self.solved] = stretch.y, np.fmax(peaks[self.solved], stretch.peaks)
                self.step_h, self.is_stiff, self.steps = stretch.step_h, stretch.is_stiff, self.steps + stretch.steps
                self.equations.registers[self.state] = self.y
                parts.append(stretch.rows)
                done = reached
            self.time_h = stop
        if done < len(times_h):  # rows at the present time
            row = self.equations.function(columns)(self.time_h, self.y[self.solved])
            parts.append(np.tile(row, (len(times_h) - done, 1)))
        return np.concatenate(parts), peaks
