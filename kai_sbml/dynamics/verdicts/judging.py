"""A record's verdict."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.arrays import Floats, Integers
from ...core.causes import all_but_waste, causes
from ...core.network import Model
from ...core.swing import least_swing_at
from ...equations.simulator import Column, formula_for
from ...rhythms.peaks import PROMINENCE, refine, turning_points
from ...rhythms.result import SMOOTH_SWING
from ..outcomes import LimitCycle, Outcome, SteadyState, Undecided
from ..runs import Trajectory, whole_state
from .accuracy import BY_EYE, ERROR, error_for, first_tolerance
from .record import Record
from .resting import SHRUNK, Rest, rest_of
from .returning import Return, return_of
from .timing import timing_of

VISIBLE = 30  # times the least swing that counts: ringing that is fainter may be the solver's
FADING_LOOPS = 8  # from which loops that shrink are taken to go on shrinking
SHIFTED = 0.25  # of its range: a variable whose bounds have both moved so far in a quarter of the run is drifting


def judged_parts(model: Model, columns: Sequence[Column], whole: bool = False) -> tuple[Integers, Integers]:
    """A record's `judged` and `timed`. A clock that only drives what repeats is the time, and no part of the state."""
    names = whole_state(model)
    kept = names if not columns else all_but_waste(model, columns) if whole else causes(model, columns, as_set=True)
    seen = {name for name in model.clocks() for one in columns if _reads(model, one, name)}
    for_the_time = model.clocks().keys() - timing_of(model).ramps - seen
    places = {name: n for n, name in enumerate(names)}
    judged = sorted(places[name] for name in kept if name not in for_the_time)
    timed = [n for n, one in enumerate(columns) if _follows_time(model, one)]
    return np.array(judged, np.intp), np.array(timed, np.intp)


def _reads(model: Model, column: Column, name: str) -> bool:
    return any(getattr(node, "name", "") == name for node in model.nodes([formula_for(model, column)]))


def _follows_time(model: Model, column: Column) -> bool:
    found = model.of_equations(f"time in {column!r}", lambda: model.follows_time([formula_for(model, column)]))
    return bool(found)


def verdict_on(times_h: Floats, run: Trajectory, column: int, formula: Column) -> Outcome:
    """Of one column of a finished run, by the rows for which it has kept the state. Nothing more is solved.

    The run has to be one at FINE_TOLERANCE. It is judged by the same standard as by `long_term`.
    """
    assert run.states is not None
    model, count = run.end.model, len(run.states)
    levels, parts = run.rows[-count:, column : column + 1], judged_parts(model, [formula])
    record = Record(
        run.end, [formula], times_h[-count:], levels, run.states, *parts, ERROR * first_tolerance(model, BY_EYE)
    )
    record = replace(record, error=error_for(record.error, BY_EYE, record.relative_swing))
    rest = rest_of(record, BY_EYE)
    if isinstance(rest, Rest):
        return steady_state(model, record, rest, run.rows[:, column])
    back = cycle_in(record, BY_EYE)
    if back and not back.unsettled:
        return limit_cycle(model, record, back)
    return undecided(model, record, back, rest)


def cycle_in(record: Record, accuracy: float) -> Return | None:
    """`return_of`, and two questions to the equations: have they changed since the loops that were compared, and
    does it matter that a variable has yet to die out altogether?"""
    back = return_of(record, accuracy)
    if not back or back.limit is None:
        return back
    if timing_of(record.end.model).passes_a_deadline(record.end, record.times_h[record.half], record.end.time_h):
        return replace(back, unsettled="something that was timed has only lately happened")
    count, start = len(record.judged), record.x[back.row]
    to_come = np.abs(back.limit - start)[:count]
    dying = np.flatnonzero((to_come > accuracy * record.sizes[:count]) & (record.judged < len(record.end.y)))
    if not len(dying):
        return back

    from ...equations.system import Equations

    equations, loop = Equations(record.end.model), record.last_loop(back.period_h).states
    then = loop.copy()
    with np.errstate(all="ignore"):
        then[:, record.judged[dying]] *= np.nan_to_num(back.limit[dying] / start[dying]).clip(0)
    others = np.setdiff1d(record.judged[record.judged < len(record.end.y)], record.judged[dying])
    rates, later = (equations.at_each(equations.layout.rhs, states)[:, others] for states in (loop, then))
    allowed = accuracy * np.maximum(np.abs(rates).max(axis=0), np.abs(loop[:, others]).max(axis=0) / back.period_h)
    if (np.abs(later - rates) > allowed).any():
        return replace(back, unsettled=f"{record.names[dying[0]]} still falls, and what is left of it still acts")
    return back


def steady_state(model: Model, record: Record, rest: Rest, trace: Floats) -> SteadyState:
    """`trace` is the first column's, from the start of the run."""
    end, levels = replace(record.end, y=rest.y), record.levels[-1].copy()
    if rest.levels is not None:
        levels = np.where(np.isfinite(rest.levels), rest.levels, levels)  # a share of what dies out is 0 / 0 there
    has_rung = (
        len(trace) > 0 and len(turning_points(trace, SMOOTH_SWING * max(np.ptp(trace), np.abs(trace).max()))[0]) > 1
    )
    modes = {"eigenvalues": rest.eigenvalues, "is_isolated": rest.is_isolated}
    return SteadyState(**_about(model, record), end=end, levels=levels, has_rung=has_rung, **modes)  # type: ignore[arg-type]


def limit_cycle(model: Model, record: Record, back: Return) -> LimitCycle:
    return LimitCycle(**_about(model, record), end=record.end, loop=record.last_loop(back.period_h))


def undecided(model: Model, record: Record, back: Return | None, cause: str = "") -> Undecided:
    cause = cause or (back.unsettled if back else _what_drifts(record))
    reason = f"the state has not settled after {record.end.time_h:g} h: {cause}"
    found = Undecided(**_about(model, record), reason=reason, end=record.end, levels=record.levels[-1].copy())
    if not record.columns:
        return found
    late = record.levels[record.half :, 0]
    found = replace(found, late=(float(late.min()), float(late.max()), float(late.mean())))
    if back:
        before, now = (np.ptp(part) for part in np.split(late, [record.last_quarter - record.half]))
        drifts = (record.is_one_way & (record.swings > BY_EYE * record.scales)).any()
        is_fading = now <= before and not drifts and record.end.time_h >= FADING_LOOPS * back.period_h
        found = replace(found, near_return=record.last_loop(back.period_h), is_fading=bool(is_fading))
        found = replace(found, needs_finer_rows=back.needs_finer_rows)
    return with_last_swing(found, record)


def with_last_swing(found: Undecided, record: Record) -> Undecided:
    """From the last three peaks of the first column, if it has them."""
    level = record.levels[:, 0]
    least = max(VISIBLE * least_swing_at(np.abs(level).max()), PROMINENCE * np.ptp(level[-len(level) // 3 :]))
    peaks, troughs = turning_points(level, least)
    if len(peaks) < 3:
        return found
    peaks_h, heights = refine(record.times_h, level, peaks)
    swings, period_h = heights[1:] - refine(record.times_h, level, troughs)[1], float(peaks_h[-1] - peaks_h[-2])
    return replace(
        found, last_swing=record.last_loop(period_h), growth_per_h=math.log(swings[-1] / swings[-2]) / period_h
    )


def _about(model: Model, record: Record) -> dict[str, Any]:
    return {"model": model, "columns": record.columns, "hours": record.end.time_h}


def _what_drifts(record: Record) -> str:
    """Of a run that does not nearly return. One that only rises or falls is more likely the cause than the effect."""
    shifts = np.diff(record.bounds, axis=0)[0]  # of each variable's minimum and maximum
    with np.errstate(all="ignore"):
        shifted = (shifts.prod(axis=0) > 0) & (np.abs(shifts).min(axis=0) > SHIFTED * record.swings)
    for suspects in (record.is_one_way, shifted):
        moves = np.where(suspects & (record.swings > record.noise), record.swings / record.scales, 0)
        if moves.any():
            worst = int(moves.argmax())
            return f"{record.names[worst]} still {'grows' if shifts[:, worst].sum() > 0 else 'falls'}"
    before, now = (np.ptp(record.bounds, axis=1) / record.scales).max(axis=1, initial=0)
    if now < SHRUNK * before:
        return "its swing still falls"
    return "its swing still grows" if before < SHRUNK * now else "nothing repeats"
