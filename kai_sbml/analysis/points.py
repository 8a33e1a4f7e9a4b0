"""The rows of a scan: each point's verdict, by ODE or by a stochastic run, and the edges between the verdicts."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.defaults import default_points
from ..core.network import Model
from ..dynamics import LANES, LONGER, Outcome, Undecided, long_term
from ..equations.scheduling import Task
from ..errors import KaiError
from ..loading.sets import with_row
from ..loading.settings import Value
from ..rhythms import FILTERED, SUSTAINED, UNDECIDED, Rhythm, simulated_rhythm
from ..rhythms.choice import least_swing
from ..rhythms.result import filtered
from ..simulation import each_run, noisy_tube, stream
from ..workers import Progress, Workers
from ..workers.batches import in_batches

if TYPE_CHECKING:
    import pandas as pd

EDGE_PRECISION = 0.003  # relative
CUTS, MOST_ROUNDS = 7, 7  # each round puts so many points into an edge's bracket

Point = Mapping[str, Value]
Row = dict[str, Any]
_BLANK = Rhythm(UNDECIDED, math.nan, math.nan, math.nan, math.nan)


@dataclass(frozen=True)
class Judging:
    observe: str
    hours: float  # of the first run
    max_hours: float
    min_swing: float | None
    engine: str = LANES  # by ODE


def judged_by_ode(model: Model, points: Sequence[Point], how: Judging, workers: Workers) -> list[Row]:
    label = f"scan of {model.name}"
    return in_batches(workers, _by_ode, model.ready_to_vary(), points, {"how": how}, label, how.engine == LANES)


def _by_ode(model: Model, progress: Progress, points: Sequence[Point], how: Judging) -> list[Row]:
    rows, models = {}, {}
    for n, point in enumerate(points):
        try:
            models[n] = with_row(model, point)
        except KaiError as error:
            rows[n] = _failed(error)
    outcomes = long_term(
        list(models.values()),
        [how.observe],
        hours=how.hours,
        max_hours=how.max_hours,
        patient=True,
        tick=lambda _: progress(0),
        engine=how.engine,
    )
    for n, found in zip(models, outcomes, strict=True):
        if isinstance(found, Undecided) and found.failure:
            rows[n] = _failed(found.failure)
            continue
        rows[n] = _row(filtered_rhythm(found, how.min_swing), found.hours)
        if isinstance(found, Undecided) and (loop := found.near_return):
            rows[n] |= {"period_so_far_h": loop.period_h, "amplitude_so_far": loop.high - loop.low}
    return [rows[n] for n in range(len(points))]


def filtered_rhythm(found: Outcome, min_swing: float | None) -> Rhythm:
    """Its `settled` says whether the verdict is sure."""
    rhythm = found.rhythm
    least = least_swing(np.full(2, max(abs(rhythm.minimum), abs(rhythm.maximum))), False, min_swing)
    if not isinstance(found, Undecided):
        return filtered(rhythm, least)
    if found.is_fading and (loop := found.near_return) and loop.high - loop.low < least:
        reason = "its swing has fallen below the least that counts, and may or may not die out"
        return Rhythm(FILTERED, loop.period_h, loop.low, loop.high, loop.mean, settled=True, reason=reason)
    return rhythm


def _failed(failure: KaiError) -> Row:
    return _row(replace(_BLANK, reason=str(failure)), 0.0) | {"failure": str(failure)}


def _row(found: Rhythm, hours: float) -> Row:
    row = found.summary() | {"hours": hours, "reason": found.reason}
    row |= {"period_so_far_h": math.nan, "amplitude_so_far": math.nan, "failure": ""}
    del row["oscillates"]
    if not found.settled:
        reason = found.reason if found.verdict == UNDECIDED else f"it has not settled after {hours:g} h"
        row |= {"period_so_far_h": found.period_h, "amplitude_so_far": found.amplitude or math.nan}
        row |= {"verdict": UNDECIDED, "amplitude": math.nan, "period_h": math.nan, "reason": reason}
    return row


def judged_by_runs(
    model: Model, points: Sequence[Point], how: Judging, workers: Workers, method: str, seed: int
) -> list[Row]:
    jobs = [{"point": one, "how": how, "method": method, "place": (seed, n)} for n, one in enumerate(points)]
    return each_run(workers, by_run, model, jobs, f"scan of {model.name}", method)


def by_run(
    model: Model, progress: Progress, *, point: Point, how: Judging, method: str, place: tuple[int, int]
) -> Task[Row]:
    try:
        return _row(*(yield from stochastic_rhythm(with_row(model, point), progress, how, method, place)))
    except KaiError as error:
        return _failed(error)


def stochastic_rhythm(
    model: Model, progress: Progress, how: Judging, method: str, place: tuple[int, int]
) -> Task[tuple[Rhythm, float]]:
    """Run until the verdict is sure, or to `max_hours`. Return the rhythm, and the hours that it took."""
    simulator, hours, level = noisy_tube(model, stream(*place), method), how.hours, np.empty(0)
    step = hours / (default_points(hours) - 1)
    while True:
        times = step * np.arange(round(hours / step) + 1, dtype=np.float64)
        more = yield from simulator.advancing(
            times[len(level) :], [how.observe], lambda now: progress(now / how.max_hours)
        )
        found = simulated_rhythm(times, level := np.append(level, more), noisy=True, min_swing=how.min_swing)
        if found.settled or hours >= how.max_hours:
            return found, float(times[-1])
        hours = min(LONGER * hours, how.max_hours)


def edges_of(model: Model, table: pd.DataFrame, names: list[str], how: Judging, workers: Workers) -> list[Row]:
    """Wherever neighbours along the first of `names` have opposite verdicts."""
    along, *across = names
    decided, brackets = table[table.verdict != UNDECIDED], []
    for _, row in decided.groupby(across) if across else [(None, decided)]:
        fixed = {name: float(row[name].iloc[0]) for name in across if len(row)}
        for (left, ticks), (right, still) in itertools.pairwise(zip(row[along], row.verdict == SUSTAINED, strict=True)):
            if ticks != still:
                brackets.append((fixed, left, right) if ticks else (fixed, right, left))
    return narrowed(model, along, brackets, how, workers)


def narrowed(
    model: Model, name: str, brackets: Sequence[tuple[Point, float, float]], how: Judging, workers: Workers
) -> list[Row]:
    """Each bracket is the other settings, a rhythmic value and one without a rhythm. It closes in from both sides, so
    that an undecided stretch between them stays in it."""
    ends = [(inside, outside) for _, inside, outside in brackets]
    closing = list(range(len(ends)))
    for _ in range(MOST_ROUNDS):
        closing = [n for n in closing if not math.isclose(*ends[n], rel_tol=EDGE_PRECISION)]
        cuts = [np.linspace(*ends[n], CUTS + 2).tolist() for n in closing]
        points = [{**brackets[n][0], name: x} for n, own in zip(closing, cuts, strict=True) for x in own[1:-1]]
        rows = iter(judged_by_ode(model, points, how, workers))
        for n, own in zip(list(closing), cuts, strict=True):
            verdicts = [SUSTAINED, *(next(rows)["verdict"] for _ in range(CUTS)), FILTERED]
            first_no = next(k for k, one in enumerate(verdicts) if one not in (SUSTAINED, UNDECIDED))
            last_yes = max(k for k in range(first_no) if verdicts[k] == SUSTAINED)
            ends[n] = own[last_yes], own[first_no]
            if first_no - last_yes > 2:  # what is left is mostly undecided
                closing.remove(n)
    return [
        {"parameter": name, **fixed, "kind": "start" if outside < inside else "end", "value": (inside + outside) / 2}
        | {"rhythmic_at": inside, "arrhythmic_at": outside}
        for (fixed, _, _), (inside, outside) in zip(brackets, ends, strict=True)
    ]
