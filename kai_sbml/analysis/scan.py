"""Amplitude, period and mean level over one or two parameters, and the edges of the rhythmic range."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Any

from .. import dynamics
from ..core.display import add_celsius
from ..core.network import Model
from ..core.records import attach, record
from ..data.sources import TableLike
from ..errors import KaiError, collected_notes, note
from ..loading import ModelLike, load
from ..loading.sets import LABEL, Sets, numbers_in, read_sets, with_row
from ..loading.settings import check_count, check_positive, configure
from ..rhythms import FILTERED, SUSTAINED, UNDECIDED
from ..simulation import analysed, default_method, engine_name, method_for, refuse_if_endless
from ..workers import Workers
from .axes import MAX_POINTS, Axis, grid_of
from .points import Judging, Point, Row, edges_of, judged_by_ode, judged_by_runs

if TYPE_CHECKING:
    import pandas as pd

FIRST_HOURS = {"ode": dynamics.FIRST_HOURS, "ssa": 240.0, "gillespie": 240.0, "leap": 240.0}
# A point is given up after this many first runs.
PATIENCE = {"ode": dynamics.PATIENCE, "ssa": 4, "gillespie": 4, "leap": 4}
MIN_SWING = 0.05  # the filter by which the paper's claims are judged


@dataclass(frozen=True)
class ScanSummary:
    """The `.attrs` of a scan, beside the record of its model."""

    varied: list[str]
    edges: list[dict[str, Any]]  # where the rhythm starts or ends: kind, parameter, value, rhythmic_at, arrhythmic_at
    units: dict[str, str]  # of each varied constant
    level_unit: str  # of the observed quantity


def scan(
    model: ModelLike,
    vary: Mapping[str, Axis] | None = None,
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
    sets: TableLike | None = None,
) -> pd.DataFrame:
    """Judge the rhythm at each point of a grid of one or two parameters, or at each row of a table.

    Parameters
    ----------
    model : str, path or Model
        A built-in name, a rule file, an SBML, Antimony or COMBINE file, or the result of `load`.
    vary : dict, optional
        A range or a list for each constant, "alpha" or "beta": ``{"N_A": "1000:80000:20:log"}`` or ``{"alpha":
        [0.5, 1, 2]}``. The ends of a range may have units.
    method : str, optional
        "ode", "ssa" (our exact stochastic engine), "gillespie" (roadrunner's) or "leap" (fast, but approximate).
        The default is "ode", or "ssa" once a seed or several runs are given.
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
        Forces the ODE solver: "lanes" (ours), "roadrunner" or "scipy". By default it is chosen for the job.
    sets : path or pandas.DataFrame, optional
        A table of settings, as for `simulate`. With `vary`, each row is judged at each point.

    Returns
    -------
    pandas.DataFrame
        A row per point, with any ``set``, the parameters, ``verdict``,
        ``oscillates``, ``period_h``, ``amplitude``, ``p_min``,
        ``p_max``, ``p_mean``, the ``hours`` that it ran, and a ``reason``. An undecided point whose state nearly
        returns has a ``period_so_far_h`` and an ``amplitude_so_far``. ``.attrs`` has ``varied``, ``edges``,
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
    engine = dynamics.engine_for(loaded, engine, method)
    vary, rows = vary or {}, None if sets is None else read_sets(sets, loaded)
    if len(vary) > 2 or not (vary or rows):
        raise KaiError("vary one or two parameters with --vary, or give a table of settings with --sets.")
    grid: Sequence[Point]
    grid, shown = _points_of_sets(loaded, rows, vary) if rows else (grid_of(loaded, vary),) * 2
    axes = {name: sorted({point[name] for point in shown}) for name in vary}
    hours = FIRST_HOURS[method] if hours is None else hours
    max_hours = hours * PATIENCE[method] if max_hours is None else max_hours
    check_positive(hours=hours, max_hours=max_hours, min_swing=1 if min_swing is None else min_swing)
    if edges and method != "ode":
        raise KaiError("a noisy verdict cannot be bisected. Find edges by ODE.")
    if edges and rows:
        raise KaiError("edges are found for one set of constants. Leave out --sets.")
    if edges is None:
        edges = len(axes) == 1 and method == "ode" and not rows
    how = Judging(analysed(loaded, observe), min(hours, max_hours), max_hours, min_swing, engine)
    job = {"method": method, **asdict(how), "engine": engine_name(loaded, method, engine)}
    configure(loaded.before_scaling, {name: grid[0][name] for name in vary})  # for its notes
    with workers or Workers() as workers:
        refuse_if_endless(loaded, method, hours, len(grid), workers)
        if method == "ode":
            seed, pieces = None, judged_by_ode(loaded, grid, how, workers)
        else:
            seed = workers.seed(seed, loaded.hash, job, axes, *([grid] if rows else []))
            pieces = judged_by_runs(loaded, grid, how, workers, method, seed)
        table = pd.DataFrame([point | piece for point, piece in zip(shown, pieces, strict=True)])
        found = edges_of(loaded, table, list(axes), how, workers) if edges else []
    if failed := [piece["failure"] for piece in pieces if piece["failure"]]:
        if len(failed) == len(pieces):
            raise KaiError(failed[0])
        note(f"{len(failed)} points could not be computed and are undecided. The first: {failed[0]}")
    if count := int((table.verdict == FILTERED).sum()):
        note(f"at {count} of the points the swing is less than --min-swing asks for. That is marked '{FILTERED}'.")
    table = table.drop(columns="failure")
    table.insert(
        len(shown[0]) + 1, "oscillates", (table.verdict == SUSTAINED).astype("boolean").mask(table.verdict == UNDECIDED)
    )
    units = {name: loaded.unit_of(name) for name in shown[0] if name in loaded.constants}
    summary = ScanSummary(list(axes), found, units, loaded.unit_of(str(job["observe"])))
    attach(table, asdict(summary), record(loaded, **job, seed=seed))
    table.attrs |= rows.summary if rows else {}
    add_celsius(table, loaded, vary)
    return table


def _points_of_sets(model: Model, sets: Sets, vary: Mapping[str, Axis]) -> tuple[list[Point], list[Row]]:
    """Each row at each point of the grid; and the same as the table shows it, in numbers."""
    if twice := [name for name in vary if name in sets.names]:
        raise KaiError(f"'{twice[0]}' is both varied and a column of the sets. Keep one.")
    common = grid_of(model, vary)
    check_count("the number of points", len(common) * len(sets.rows), 1, MAX_POINTS)
    points, shown = list[Point](), list[Row]()
    for label, row in zip(sets.labels, sets.rows, strict=True):
        try:
            own = with_row(model, row)
            with collected_notes():
                values, grid = numbers_in(model, own, row, sets.names), grid_of(own, vary)
        except KaiError:  # its points will say why
            values, grid = dict.fromkeys(sets.names, math.nan), common
        points += [{**row, **point} for point in grid]
        shown += [{LABEL: label, **values, **point} for point in grid]
    return points, shown


def scan_points(
    model: Model,
    points: Sequence[Mapping[str, float]],
    workers: Workers,
    observe: str = "p",
    min_swing: float | None = MIN_SWING,
) -> list[Row]:
    """What an ODE scan with the default limits finds at each of these settings."""
    how = Judging(observe, FIRST_HOURS["ode"], FIRST_HOURS["ode"] * PATIENCE["ode"], min_swing)
    return judged_by_ode(model, points, how, workers)


def rhythmic_range(table: pd.DataFrame) -> tuple[float, float]:
    """The first and last rhythmic value of a one-parameter scan: -inf or inf if it runs off the grid, NaN if none."""
    ticking = table[table.verdict == SUSTAINED][table.attrs["varied"][0]]
    if ticking.empty:
        return math.nan, math.nan
    edges = table.attrs["edges"]
    starts = [edge["value"] for edge in edges if edge["kind"] == "start" and edge["arrhythmic_at"] < ticking.min()]
    ends = [edge["value"] for edge in edges if edge["kind"] == "end" and edge["arrhythmic_at"] > ticking.max()]
    return min(starts, default=-math.inf), max(ends, default=math.inf)
