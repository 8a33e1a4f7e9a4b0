"""A run that goes on stretch by stretch, and keeps the rows by which it is judged."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..core.arrays import Floats
from ..core.defaults import STEP_H
from ..core.expressions import Sym
from ..core.network import Model
from ..equations.scheduling import Task
from ..equations.simulator import Column, Tick
from ..errors import KaiError
from .engines import started
from .runs import whole_state
from .sampling import REFINEMENT, UNRESOLVED, ProbedGrid, needs_refining, rows_to_keep
from .verdicts import judging
from .verdicts.accuracy import (
    ERROR,
    FINEST,
    error_for,
    is_small,
)
from .verdicts.record import Record
from .verdicts.returning import FAINT, Return

LONGER = 1.5  # each stretch makes a run this many times as long
CLOSER_LOOKS = 2  # at a sharp peak
ROWS = 600  # at least, in a first stretch
MOST_REFINEMENTS, MOST_ROWS = 4, 1e7  # of the rows' spacing; and the most of those in the length of a run


@dataclass(frozen=True)
class Question:
    """The arguments of `long_term`."""

    columns: Sequence[str]
    accuracy: float
    hours: float
    max_hours: float
    whole: bool
    patient: bool
    tick: Tick
    engine: str


class Recorder:
    """A run in progress, with the `Record` of its latest rows. Their spacing follows what the run does."""

    def __init__(self, model: Model, start: Floats | None, question: Question, tolerance: float) -> None:
        self.question = question
        self.begin = partial(started, model, start, question.engine, tolerance, question.patient)
        self.simulator, self.error = self.begin(), ERROR * tolerance
        self.parts = judging.judged_parts(model, question.columns, question.whole)
        self.columns: list[Column] = [*question.columns, *map(Sym, whole_state(model))]
        self.most_rows = rows_to_keep(len(self.columns))
        rows = round(question.hours / (STEP_H if is_small(model) else 2 * STEP_H))  # many variables make a row dear
        self.spacing_h, self.refinements = question.hours / min(max(ROWS, rows), self.most_rows), 0
        self.times_h, self.rows = np.zeros(0), np.zeros((0, len(self.columns)))
        self.traces: list[Floats] = []  # the first column, stretch by stretch

    @property
    def has_ended(self) -> bool:
        return self.simulator.time_h >= min(self.question.max_hours, MOST_ROWS * self.spacing_h)

    def next_stretch(self) -> Task[Record]:
        """A first stretch that its rows do not resolve is run again. Of a later one, only the rows are lost."""
        question, count = self.question, len(self.question.columns)
        while True:
            now = self.simulator.time_h
            missed = yield from self._advance(min(max(question.hours, LONGER * now), question.max_hours))
            if self.refinements == MOST_REFINEMENTS or not needs_refining(missed, self.refinements or bool(now)):
                break
            if now and self.has_ended:
                return self._record()  # what set in so late is too young for a verdict
            self.spacing_h, self.refinements = self.spacing_h / REFINEMENT, self.refinements + 1
            self._forget_rows()
            if not now:
                self.simulator, self.traces = self.begin(), []
        if count and missed > UNRESOLVED:
            raise KaiError(f"'{question.columns[0]}' changes too fast for a run this long. Ask for fewer --hours.")
        return self._record()

    def closer_look(self, record: Record, period_h: float, accuracy: float) -> Task[Record]:
        """One more loop on finer rows, if these miss its peak or its trough. At a jump, any would."""
        for _ in range(CLOSER_LOOKS):
            if not record.has_sharp_extremes(period_h, accuracy) or self.spacing_h <= 2 * period_h / self.most_rows:
                break
            self.spacing_h = max(self.spacing_h / REFINEMENT, 2 * period_h / self.most_rows)
            self._forget_rows()
            yield from self._advance(self.simulator.time_h + period_h + REFINEMENT * self.spacing_h)
            record = self._record()
        return record

    def _forget_rows(self) -> None:
        self.times_h, self.rows = self.times_h[:0], self.rows[:0]

    def _record(self) -> Record:
        question = self.question
        levels, states = np.hsplit(self.rows, [len(question.columns)])
        return Record(
            self.simulator.snapshot(), question.columns, self.times_h, levels, states, *self.parts, self.error
        )

    def _advance(self, end_h: float) -> Task[float]:
        """Return the share of the probes that its rows have missed. Of a long stretch, only the end is recorded."""
        now, count, tick = self.simulator.time_h, len(self.question.columns), self.question.tick
        steps = max(ROWS // 2, math.ceil((end_h - now) / self.spacing_h - 1e-9))
        if steps > self.most_rows:
            steps = self.most_rows
            self._forget_rows()
            sparse = np.linspace(now, end_h - steps * self.spacing_h, ROWS + 1)[1:]
            self.traces.append((yield from self.simulator.advancing(sparse, self.columns[:count], tick))[:, :1])
        grid = ProbedGrid(np.linspace(self.simulator.time_h, end_h, steps + 1))
        rows = yield from self.simulator.advancing(grid.times_h, self.columns, tick)
        if count and not np.isfinite(rows[:, 0]).all():
            raise KaiError(f"'{self.columns[0]}' is undefined in this run, perhaps because a total is zero.")
        new = grid.even[1:] if len(self.times_h) else grid.even
        dropped = max(0, len(self.times_h) + len(new) - self.most_rows)
        self.times_h = np.append(self.times_h[dropped:], grid.times_h[new])
        self.rows = np.vstack([self.rows[dropped:], rows[new]])
        self.traces.append(rows[new, : min(1, count)])
        return grid.missed(rows[:, :1] if count else rows)

    def adapt(self, record: Record, back: Return | None, accuracy: float) -> None:
        """Fit the tolerance and the rows of the next stretch to what this one has shown."""
        self.error = error_for(self.error, accuracy, record.relative_swing)
        finer = FAINT if back and back.needs_finer_solver else 1
        self.simulator.tighten(max(FINEST, self.error / ERROR / finer))
        if back and back.needs_finer_rows:
            self.spacing_h /= 2
        elif record.is_one_way.all():
            self.spacing_h = max(self.spacing_h, (LONGER - 1) * self.simulator.time_h / ROWS)
