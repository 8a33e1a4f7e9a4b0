"""One run of a time course, as a task for the workers."""

from __future__ import annotations

import json
import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace

import numpy as np

from ..core.arrays import Floats
from ..core.defaults import default_points
from ..core.growth import as_counted
from ..core.network import Model
from ..dynamics import (
    FINE_TOLERANCE,
    REFINEMENT,
    UNRESOLVED,
    Outcome,
    ProbedGrid,
    Run,
    Trajectory,
    Undecided,
    engine_for,
    needs_refining,
    rows_to_keep,
    solve,
    verdict_on,
)
from ..equations.protocols import following
from ..equations.scheduling import Task
from ..equations.simulator import Column, Tick
from ..loading.protocol import Protocol, Step
from ..loading.samples import pool_of
from ..workers import Progress
from ..workers.checkpoints import TaskResult
from .judgement import Judgement, of_noisy_run, of_smooth_run
from .methods import open_tube, pooled_start, stream

MAX_POINTS = 2_000_000  # of the grid on which a rhythm is judged
LATE = 0.9  # of a run: what is judged from later on has too few probes to call for a finer grid
FEWEST_JUDGED = 12  # rows


@dataclass(frozen=True)
class _Plan:
    model: Model
    times_h: Floats  # of the table's rows, with `finer` - 1 more between each two
    finer: int
    columns: Sequence[Column]
    steps: Sequence[Step]
    judge: int
    judge_from_h: float
    is_driven: bool
    tick: Tick

    def first_judged(self, times_h: Floats) -> int:
        return min(int(np.searchsorted(times_h, self.judge_from_h)), len(times_h) - 2)


def one_run(
    model: Model,
    progress: Progress,
    *,
    method: str,
    hours: float,
    points: int,
    columns: Sequence[str],
    judge: int,
    protocol: Protocol,
    seed: int | None,
    run: int | tuple[int, ...],
    judge_from_h: float = 0.0,
    is_driven: bool = False,
    engine: str | None = None,
) -> Task[TaskResult]:
    """Its `table`. The first `judge` columns have their rhythm judged from `judge_from_h` on, on a grid fine enough."""
    finer = math.ceil((default_points(hours) - 1) / (points - 1)) if judge else 1
    plan = _Plan(
        model=pool_of(model, protocol.mix),
        times_h=np.linspace(0, hours, (points - 1) * finer + 1),
        finer=finer,
        columns=[as_counted(model, one) for one in columns] if model.doubling else columns,
        steps=[step for step in protocol.all_steps() if step.time_h <= hours],
        judge=int(judge),
        judge_from_h=judge_from_h,
        is_driven=is_driven,
        tick=lambda now: progress(now / hours),
    )
    if method == "ode":
        engine = engine or engine_for(model, single_run=True)
        return _by_ode(plan, pooled_start(model, protocol, engine, lambda _: progress(0)), engine)
    tube = open_tube(model, method, protocol, stream(seed, *np.atleast_1d(run).tolist()), lambda _: progress(0))
    rows = yield from following(tube, plan.times_h, plan.columns, plan.steps, plan.tick)
    first = plan.first_judged(plan.times_h)
    judgements = [
        of_noisy_run(plan.times_h[first:], level) if np.isfinite(level).all() else None
        for level in rows[first:, : plan.judge].T
    ]
    return _result(rows[::finer].copy(), judgements) | ({} if tube.events is None else {"events": tube.events})


def _result(table: Floats, judgements: Sequence[Judgement | None]) -> TaskResult:
    return {"table": table, "judgements": json.dumps([one and asdict(one) for one in judgements])}


def _by_ode(plan: _Plan, start: Floats | None, engine: str) -> TaskResult:
    """It is solved again on finer grids until one resolves what is judged."""

    def solved(times_h: Floats, columns: Sequence[Column], states_from_h: float = math.inf) -> Trajectory:
        run = Run(plan.model, times_h, plan.steps, start, states_from_h=states_from_h)
        return solve([run], columns, FINE_TOLERANCE, True, plan.tick, engine)[0].checked()

    if not plan.judge:
        return _result(solved(plan.times_h, plan.columns).rows, [])
    times_h, table, refinements = plan.times_h, None, 0
    while True:
        grid, first = ProbedGrid(times_h), plan.first_judged(times_h)
        kept = max(first, len(times_h) - rows_to_keep(len(plan.model.state)))
        found = solved(grid.times_h, plan.columns if table is None else plan.columns[: plan.judge], times_h[kept])
        rows, missed = found.rows[grid.even], grid.missed(found.rows[:, : plan.judge])
        table = rows[:: plan.finer].copy() if table is None else table
        can_refine = len(times_h) * REFINEMENT <= MAX_POINTS and first <= LATE * len(times_h)
        if not (can_refine and needs_refining(missed, refinements)):
            if missed > UNRESOLVED and first <= LATE * len(times_h):
                return {"table": table, "unresolved": True}
            assert found.states is not None
            states = found.states[grid.even[kept:] - grid.even[kept]]
            judged = Trajectory(rows[first:], found.end, states=states)
            judgements, needs_finer_rows = _judged(plan, times_h[first:], judged)
            if not (can_refine and needs_finer_rows):
                return _result(table, judgements)
        times_h, refinements = np.linspace(0, times_h[-1], (len(times_h) - 1) * REFINEMENT + 1), refinements + 1


def _judged(plan: _Plan, times_h: Floats, run: Trajectory) -> tuple[list[Judgement | None], bool]:
    """Of each column; and whether finer rows could show a cycle where these do not."""
    run = replace(run, last=replace(run.end, model=run.end.model.with_inputs()))  # one that is held is none any more
    model, judgements, needs_finer_rows = run.end.model, list[Judgement | None](), False
    for n, column in enumerate(plan.columns[: plan.judge]):
        if not np.isfinite(level := run.rows[:, n]).all():
            judgements.append(None)
            continue
        state: Outcome
        if len(times_h) < FEWEST_JUDGED:
            state = Undecided(
                model=model, columns=[column], hours=times_h[-1], reason="too little of the run is judged"
            )
        else:
            state = verdict_on(times_h, run, n, column)
        needs_finer_rows |= isinstance(state, Undecided) and state.needs_finer_rows
        formula = model.readout(column) if isinstance(column, str) else column
        is_driven = plan.is_driven or model.timed or model.follows_time([formula])
        judgements.append(of_smooth_run(times_h, level, state, is_driven))
    return judgements, needs_finer_rows
