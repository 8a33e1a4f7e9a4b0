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
from ..dynamics import UNKNOWN, LongTerm, long_term
from ..dynamics.settling import LONGER
from ..errors import KaiError
from ..loading.settings import checked_point
from ..rhythms import FILTERED, SUSTAINED, UNDECIDED, Rhythm, simulated_rhythm
from ..rhythms.choice import least_swing
from ..rhythms.result import filtered
from ..simulation import simulator_for, stream
from ..workers import Progress, Workers
from ..workers.batches import in_batches

if TYPE_CHECKING:
    import pandas as pd

EDGE_PRECISION = 0.003  # relative
CUTS, MOST_ROUNDS = 7, 7  # each round puts so many points into an edge's bracket
RINGS = 8  # peaks, from which a swing that falls is taken to go on falling

Point = Mapping[str, float]
Row = dict[str, Any]
_BLANK = Rhythm(UNDECIDED, math.nan, math.nan, math.nan, math.nan)


@dataclass(frozen=True)
class Judging:
    observe: str
    hours: float  # of the first run
    max_hours: float
    min_swing: float | None


def judged_by_ode(model: Model, points: Sequence[Point], how: Judging, workers: Workers) -> list[Row]:
    return in_batches(workers, _by_ode, model.ready_to_vary(), points, {"how": how}, f"scan of {model.name}")


def _by_ode(model: Model, progress: Progress, points: Sequence[Point], how: Judging) -> list[Row]:
    rows, models = {}, {}
    for n, point in enumerate(points):
        try:
            models[n] = checked_point(model, point)
        except KaiError as error:
            rows[n] = _row(_BLANK, 0.0, error)
    limits = {"hours": how.hours, "max_hours": how.max_hours, "patient": True, "tick": lambda _: progress(0)}
    for n, found in zip(models, long_term(list(models.values()), [how.observe], **limits), strict=True):  # type: ignore[arg-type]
        rows[n] = _row(filtered_rhythm(found, how.min_swing), found.hours, found.failure)
    return [rows[n] for n in range(len(points))]


def filtered_rhythm(found: LongTerm, min_swing: float | None) -> Rhythm:
    """Its `settled` says whether the verdict is sure."""
    if found.failure:
        return _BLANK
    level, rhythm = found.rows[:, 0], found.rhythm
    least = least_swing(level, False, min_swing)
    if found.status != UNKNOWN:
        return filtered(rhythm, least)
    third, fourth = (np.ptp(part) for part in np.array_split(level, 4)[2:])
    if len(rhythm.peaks_h) >= RINGS and fourth <= third < least:
        reason = "its swing has fallen below the least that counts, and may or may not die out"
        return replace(rhythm, verdict=FILTERED, reason=reason, settled=True)
    return replace(rhythm, settled=False)


def _row(found: Rhythm, hours: float, failure: KaiError | None = None) -> Row:
    row = found.summary() | {"hours": hours, "reason": found.reason, "failure": str(failure or "")}
    del row["oscillates"]
    if not found.settled:
        reason = str(failure or f"it has not settled after {hours:g} h")
        row |= {"verdict": UNDECIDED, "amplitude": math.nan, "period_h": math.nan, "reason": reason}
    return row


def judged_by_runs(
    model: Model, points: Sequence[Point], how: Judging, workers: Workers, method: str, seed: int
) -> list[Row]:
    tasks = [(model, {"point": one, "how": how, "method": method, "place": (seed, n)}) for n, one in enumerate(points)]
    return workers.map(by_run, tasks, f"scan of {model.name}", threads=method == "ssa")


def by_run(model: Model, progress: Progress, *, point: Point, how: Judging, method: str, place: tuple[int, int]) -> Row:
    try:
        return _row(*stochastic_rhythm(checked_point(model, point), progress, how, method, place))
    except KaiError as error:
        return _row(_BLANK, 0.0, error)


def stochastic_rhythm(
    model: Model, progress: Progress, how: Judging, method: str, place: tuple[int, int]
) -> tuple[Rhythm, float]:
    """Run until the verdict is sure, or to `max_hours`. Return the rhythm, and the hours that it took."""
    simulator, hours, level = simulator_for(model, method, stream(*place)), how.hours, np.empty(0)
    step = hours / (default_points(hours) - 1)
    while True:
        times = step * np.arange(round(hours / step) + 1, dtype=np.float64)
        more = simulator.advance(times[len(level) :], [how.observe], lambda now: progress(now / how.max_hours))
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
