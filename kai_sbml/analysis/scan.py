"""Amplitude, period and mean level over one or two parameters, and the edges of the rhythmic range."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from functools import cache
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.arrays import Floats
from ..core.defaults import default_points
from ..core.display import add_celsius
from ..core.network import Model
from ..core.records import attach, record
from ..core.swing import FLAT
from ..engines import engine as tube_for
from ..engines import engine_name, method_for, ode_tube, with_engine
from ..errors import KaiError, located, note
from ..loading import ModelLike, load
from ..loading.settings import check_count, check_positive, checked_point, configure, constant_value
from ..rhythms import DAMPED, FILTERED, STEADY, SUSTAINED, UNDECIDED, Rhythm, simulated_rhythm
from ..rhythms.choice import least_swing
from ..simulation import default_method, observed, refuse_if_endless, stream
from ..simulation.sampling import MAX_POINTS as MAX_SAMPLES
from ..simulation.sampling import REFINEMENT, needs_refining, probed
from ..workers import Progress, Workers
from ..workers.checkpoints import Piece

if TYPE_CHECKING:
    import pandas as pd

FIRST_HOURS = {"ode": 120.0, "ssa": 240.0, "gillespie": 240.0}
PATIENCE = {"ode": 50, "ssa": 4, "gillespie": 4}  # a point is given up after this many times the first run
MIN_SWING = 0.05  # the filter by which the paper's claims are judged
TOLERANCE = FLAT / 100  # the solver's
EDGE_PRECISION = 0.003  # relative
MAX_POINTS = 1_000_000

Axis = str | Sequence[float]


def axis_values(model: Model, name: str, axis: Axis) -> list[float]:
    """The values of 'LO:HI:N' or 'LO:HI:N:log', of 'A,B,C', or of a list. Each is read as --set reads it."""
    return spaced(axis, name, lambda value: constant_value(model.before_scaling, name, value))


def spaced(axis: Axis, name: str, number: Callable[[float | str], float]) -> list[float]:
    if not isinstance(axis, str) or ":" not in axis:
        listed = re.split(r",(?![^(]*\))", axis.strip("[] ")) if isinstance(axis, str) else axis
        return [number(value) for value in listed]
    parts = [part.strip() for part in axis.split(":")]
    with located(f"{name}={axis}"):
        if len(parts) < 3 or parts[3:] not in ([], ["log"]) or not parts[2].isdecimal():
            raise KaiError("write NAME=LO:HI:N or NAME=LO:HI:N:log, like N_A=1000:80000:20:log, or a list: NAME=A,B,C.")
        low, high = map(number, parts[:2])
        check_count("the number of points", int(parts[2]), 2, MAX_POINTS)
        if low >= high:
            raise KaiError("LO must be below HI.")
        if parts[3:] and low <= 0:
            raise KaiError("a log range must start above zero.")
    values: list[float] = (np.geomspace if parts[3:] else np.linspace)(low, high, int(parts[2])).tolist()
    return values


@dataclass(frozen=True)
class ScanSummary:
    """The `.attrs` of a scan, beside the record of its model."""

    varied: list[str]
    edges: list[dict[str, Any]]  # where the rhythm starts or ends: kind, parameter, value, rhythmic_at, arrhythmic_at
    units: dict[str, str]  # of each varied constant
    level_unit: str  # of the observed quantity


def scan(
    model: ModelLike,
    vary: Mapping[str, Axis],
    method: str | None = None,
    *,
    hours: float | None = None,
    max_hours: float | None = None,
    min_swing: float | None = None,
    edges: bool | None = None,
    seed: int | None = None,
    observe: str | None = None,
    workers: Workers | None = None,
    engine: str | None = None,
) -> pd.DataFrame:
    """Judge the rhythm at each point of a grid of one or two parameters.

    Parameters
    ----------
    model : str, path or Model
        A built-in name, a rule file, an SBML, Antimony or COMBINE file, or the result of `load`.
    vary : dict
        A range or a list for each constant, "alpha" or "beta": ``{"N_A": "1000:80000:20:log"}`` or ``{"alpha":
        [0.5, 1, 2]}``. The ends of a range may have units.
    method : str, optional
        "ode", "ssa" (our exact stochastic engine) or "gillespie" (roadrunner's). The default is "ode", or "ssa"
        once a seed or several runs are given.
    hours : float, optional
        Each point's first run, which goes on until its verdict is sure. The default is 120 by ODE, and else 240.
    max_hours : float, optional
        After this long a point is "undecided". The default is 50 times `hours` by ODE, and else 4 times.
    min_swing : float, optional
        A rhythm with a smaller amplitude is marked "filtered". By ODE the default is no filter.
    edges : bool, optional
        Bisect the ends of the rhythmic range along the first parameter. The default is to do so for one parameter
        by ODE.
    seed : int, optional
        Of a stochastic method. By default one is drawn, and recorded in ``.attrs``.
    observe : str, optional
        The observable or species whose rhythm is judged. The default is ``p``.
    workers : Workers, optional
        Where the job runs. The default is all local cores.
    engine : str, optional
        Forces the ODE solver: "roadrunner" or "scipy". By default it is chosen for the model.

    Returns
    -------
    pandas.DataFrame
        A row per point, with the parameters, ``verdict``, ``oscillates``, ``period_h``, ``amplitude``, ``p_min``,
        ``p_max``, ``p_mean``, the ``hours`` that it ran, and a ``reason``. ``.attrs`` has ``varied``, ``edges``,
        ``units``, ``level_unit`` and the record of the model.

    Examples
    --------
    >>> table = kai.scan("minimal", {"alpha": [0.5, 1]}, workers=kai.Workers(jobs=1))
    >>> table.period_h.round(1).tolist()
    [..., 23.3]
    """
    import pandas as pd

    loaded = load(model)
    method = method_for(loaded, default_method(method, 1, seed))
    loaded = with_engine(loaded, engine, method, analysis=True)
    if not 1 <= len(vary) <= 2:
        raise KaiError("vary one or two parameters.")
    axes = {name: sorted(set(axis_values(loaded, name, axis))) for name, axis in vary.items()}
    check_count("the number of points", math.prod(map(len, axes.values())), 1, MAX_POINTS)
    hours = FIRST_HOURS[method] if hours is None else hours
    max_hours = hours * PATIENCE[method] if max_hours is None else max_hours
    check_positive(hours=hours, max_hours=max_hours, min_swing=1 if min_swing is None else min_swing)
    if edges and method != "ode":
        raise KaiError("a noisy verdict cannot be bisected. Find edges by ODE.")
    if edges is None:
        edges = len(axes) == 1 and method == "ode"
    job = {"method": method, "hours": min(hours, max_hours), "max_hours": max_hours, "min_swing": min_swing}
    job["observe"] = observed(loaded, observe)
    grid = [dict(zip(axes, values, strict=True)) for values in itertools.product(*axes.values())]
    configure(loaded.before_scaling, grid[0])  # for its notes

    with workers or Workers() as workers:
        refuse_if_endless(loaded, method, hours, len(grid), workers)
        seed = None if method == "ode" else workers.seed(seed, loaded.hash, job, axes)
        places = [None if seed is None else (seed, n) for n in range(len(grid))]
        tasks = [
            (loaded, {**job, "settings": point, "place": place}) for point, place in zip(grid, places, strict=True)
        ]
        pieces = workers.map(scan_point, tasks, f"scan of {loaded.name}", threads=method == "ssa")
        table = pd.DataFrame([point | piece for point, piece in zip(grid, pieces, strict=True)])
        found = _edges(loaded, table, list(axes), job, workers) if edges else []

    if failed := [piece["failure"] for piece in pieces if piece["failure"]]:
        if len(failed) == len(pieces):
            raise KaiError(failed[0])
        note(f"{len(failed)} points could not be computed and are undecided. The first: {failed[0]}")
    if count := int((table.verdict == FILTERED).sum()):
        note(f"at {count} of the points the swing is less than --min-swing asks for. That is marked '{FILTERED}'.")
    table = table.drop(columns="failure")
    table.insert(
        len(axes) + 1, "oscillates", (table.verdict == SUSTAINED).astype("boolean").mask(table.verdict == UNDECIDED)
    )
    units = {name: loaded.unit_of(name) for name in axes if name in loaded.constants}
    summary = ScanSummary(list(axes), found, units, loaded.unit_of(str(job["observe"])))
    attach(table, asdict(summary), record(loaded, **job, seed=seed, engine=engine_name(loaded, method)))
    add_celsius(table, loaded, vary)
    return table


def scan_points(
    model: Model,
    points: Sequence[Mapping[str, float]],
    workers: Workers,
    observe: str = "p",
    min_swing: float | None = MIN_SWING,
) -> list[Piece]:
    """What an ODE scan with the default limits finds at each of these settings."""
    hours = FIRST_HOURS["ode"]
    job = {"method": "ode", "hours": hours, "max_hours": hours * PATIENCE["ode"], "min_swing": min_swing}
    model = with_engine(model, analysis=True)
    tasks = [(model, {**job, "observe": observe, "settings": point, "place": None}) for point in points]
    return workers.map(scan_point, tasks, model.name)


def scan_point(model: Model, progress: Progress, *, settings: Mapping[str, float], **job: Any) -> Piece:
    blank = Rhythm(UNDECIDED, math.nan, math.nan, math.nan, math.nan)
    try:
        (found, hours), failure = settle(checked_point(model, settings), progress, **job), ""
    except KaiError as error:
        found, hours, failure = blank, 0.0, str(error)
    piece = found.summary() | {"hours": hours, "reason": failure or found.reason, "failure": failure}
    del piece["oscillates"]
    if not found.settled and found.verdict != FILTERED:
        reason = failure or f"it has not settled after {hours:g} h"
        piece |= {"verdict": UNDECIDED, "amplitude": math.nan, "period_h": math.nan, "reason": reason}
    return piece


def settle(
    model: Model,
    progress: Progress,
    *,
    method: str,
    hours: float,
    max_hours: float,
    min_swing: float | None,
    observe: str,
    place: tuple[int, int] | None = None,
    refinements: int = 0,
    filter_only: bool = False,
) -> tuple[Rhythm, float]:
    """Run until the verdict is sure, or to `max_hours`. Return the rhythm and the hours that it took.

    With `filter_only`, it is enough to know that the swing stays below `min_swing`.
    """
    tube = ode_tube(model, tolerance=TOLERANCE) if method == "ode" else tube_for(method)(model, stream(*place or (0,)))
    step = hours / (default_points(hours) - 1) / REFINEMENT**refinements

    def state() -> Floats:
        return np.append(tube.amounts(), list(tube.variables().values()))

    level, amounts, before = np.empty(0), state(), ""

    def rows_at(times: Floats) -> Floats:
        return tube.advance(times, [observe], lambda now: progress(now / max_hours))

    while True:
        times = step * np.arange(round(hours / step) + 1, dtype=np.float64)
        more, missed = (
            probed(times, rows_at) if method == "ode" and not len(level) else (rows_at(times[len(level) :]), 0)
        )
        if needs_refining(missed, refinements) and len(times) * REFINEMENT <= MAX_SAMPLES:
            job = {"hours": hours, "max_hours": max_hours, "min_swing": min_swing, "refinements": refinements + 1}
            return settle(model, progress, method=method, observe=observe, filter_only=filter_only, **job)  # type: ignore[arg-type]
        if missed > 0.05:
            raise KaiError(f"'{observe}' changes too fast for a run this long. Ask for fewer --hours.")
        level = np.append(level, more)
        found = simulated_rhythm(times, level, noisy=method != "ode", min_swing=min_swing)
        sure = found.settled
        if method == "ode" and found.verdict in (STEADY, DAMPED):
            # A flat trace may be a long plateau, on which a rare species is quietly growing towards the switch.
            now = state()
            growing = (now - amounts > 0.02 * np.abs(now) + 1e-7 * np.abs(now).max(initial=0)).any()
            sure = sure and before in (STEADY, DAMPED) and (found.verdict == DAMPED or not growing)
        is_over = hours >= max_hours or len(times) > 5 * MAX_SAMPLES
        if not sure and (is_over or filter_only) and method == "ode" and _falls_below(level, found, min_swing):
            reason = "its swing has fallen below the least that counts, and may or may not die out"
            return replace(found, verdict=FILTERED, reason=reason), float(times[-1])
        if sure or is_over:
            verdict = UNDECIDED if found.verdict == FILTERED and not sure else found.verdict
            return replace(found, verdict=verdict, settled=sure), float(times[-1])
        amounts, before, hours = state(), found.verdict, min(1.5 * hours, max_hours)


def _falls_below(level: Floats, found: Rhythm, min_swing: float | None) -> bool:
    """Whether a trace that still rings has a swing that is under the filter, and falling."""
    third, fourth = (np.ptp(part) for part in np.array_split(level, 4)[2:])
    return bool(len(found.peaks_h) >= 8 and fourth <= third < least_swing(level, False, min_swing))


def _edges(model: Model, table: pd.DataFrame, names: list[str], job: Mapping[str, Any], workers: Workers) -> list[Any]:
    along, *across = names
    decided = table[table.verdict != UNDECIDED]
    tasks = []
    for _, row in decided.groupby(across) if across else [(None, decided)]:
        points = list(zip(row[along], row.verdict == SUSTAINED, strict=True))
        fixed = {name: float(row[name].iloc[0]) for name in across if len(row)}
        for (left, ticks), (right, still_ticks) in itertools.pairwise(points):
            if ticks != still_ticks:
                inside, outside = (left, right) if ticks else (right, left)
                tasks.append((model, {**job, "fixed": fixed, "name": along, "inside": inside, "outside": outside}))
    pieces = workers.map(bisect_edge, tasks, f"edges of {model.name}")
    return [{"parameter": along, **task["fixed"], **piece} for (_, task), piece in zip(tasks, pieces, strict=True)]  # type: ignore[dict-item]


def bisect_edge(
    model: Model,
    progress: Progress,
    *,
    fixed: Mapping[str, float],
    name: str,
    inside: float,
    outside: float,
    **job: Any,
) -> Piece:
    """Close in from both sides, so that an undecided stretch between them widens the bracket."""

    @cache
    def verdict(value: float) -> str:
        return str(
            scan_point(model, lambda _: progress(0), settings={**fixed, name: value}, filter_only=True, **job)[
                "verdict"
            ]
        )

    def last(good: float, bad: float, holds: Callable[[str], bool]) -> float:
        undecided = 0  # each of these has run for as long as is allowed
        for _ in range(20):
            if abs(good - bad) <= EDGE_PRECISION * max(abs(good), abs(bad)) or undecided == 2:
                break
            undecided += verdict(middle := (good + bad) / 2) == UNDECIDED
            good, bad = (middle, bad) if holds(verdict(middle)) else (good, middle)
        return good

    rhythmic = last(inside, outside, lambda found: found == SUSTAINED)
    arrhythmic = last(outside, inside, lambda found: found in (STEADY, DAMPED, FILTERED))
    return {
        "kind": "start" if outside < inside else "end",
        "value": (rhythmic + arrhythmic) / 2,
        "rhythmic_at": rhythmic,
        "arrhythmic_at": arrhythmic,
    }


def rhythmic_range(table: pd.DataFrame) -> tuple[float, float]:
    """The first and last rhythmic value of a one-parameter scan: -inf or inf if it runs off the grid, NaN if none."""
    ticking = table[table.verdict == SUSTAINED][table.attrs["varied"][0]]
    if ticking.empty:
        return math.nan, math.nan
    edges = table.attrs["edges"]
    starts = [edge["value"] for edge in edges if edge["kind"] == "start" and edge["arrhythmic_at"] < ticking.min()]
    ends = [edge["value"] for edge in edges if edge["kind"] == "end" and edge["arrhythmic_at"] > ticking.max()]
    return min(starts, default=-math.inf), max(ends, default=math.inf)
