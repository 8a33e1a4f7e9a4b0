"""Time courses: one run or an ensemble, with or without a protocol."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.defaults import DEFAULT_HOURS, default_points
from ..core.growth import follows_size
from ..core.network import Model
from ..core.records import attach, record
from ..data.sources import TableLike
from ..dynamics import LANES, ROADRUNNER, engine_for
from ..errors import KaiError, SolverFailure, note, unknown
from ..loading import ModelLike, load
from ..loading.following import with_ramps_begun
from ..loading.protocol import ProtocolLike, judged_stretch, protocol_document, protocol_for
from ..loading.sets import LABEL, Sets, read_sets
from ..loading.settings import check_count, check_positive
from ..rhythms import pooled
from ..workers import Workers
from ..workers.checkpoints import TaskResult
from .cost import refuse_if_endless
from .ensembles import each_run
from .judgement import judgement_in
from .many_sets import Courses, by_chance, by_ode
from .methods import engine_name, method_for
from .one_run import one_run

if TYPE_CHECKING:
    import pandas as pd

MAX_CELLS = 500_000_000  # numbers in one result


def observed(model: Model, observe: str | None, required: bool = True) -> str | None:
    """The quantity whose rhythm is judged: `observe`, or else p."""
    choices = list(dict.fromkeys([*model.observables, *model.initial, *model.extras]))
    if observe is not None and observe not in (*choices, *model.definitions, *model.constants):
        raise unknown("observable or species", observe, choices)
    if observe is None and "p" not in (*model.observables, *model.state):
        if required:
            raise KaiError(f"{model.name} has no 'p'. Choose a quantity with --observe: {', '.join(choices[:12])}.")
        return None
    return observe or "p"


def analysed(model: Model, observe: str | None) -> str:
    """`observed`, for an analysis of the long term, in which a cell keeps the volume that it has at birth."""
    column = str(observed(model, observe))
    if follows_size(model, column):
        note(f"'{column}' is given for the cell's volume at birth. `simulate` counts the molecules that are there.")
    return column


def check_constant_conditions(model: Model, analysis: str) -> None:
    if model.inputs:
        name = next(iter(model.inputs))
        fix = f"Give it a number with --set {name}=VALUE, or use 'simulate' or 'scan'."
        raise KaiError(f"{analysis} needs constant conditions, and '{name}' follows the time. {fix}", model.name)


@dataclass(frozen=True)
class RunSummary:
    """The `.attrs` of a time course, beside the record of its model. A figure is None if no rhythm was judged."""

    verdict: str | None = None
    oscillates: bool | None = None  # None too if the run cannot tell
    period_h: float | None = None
    amplitude: float | None = None
    p_min: float | None = None  # of the observed quantity, whatever its name
    p_max: float | None = None
    p_mean: float | None = None
    settled: bool | None = None  # by ODE: whether the state is at rest or on a cycle by the end,
    reason: str = ""  # and if not, what still drifts
    events: int | None = None  # the reactions that our stochastic engine fired


def simulate(
    model: ModelLike,
    method: str | None = None,
    *,
    hours: float = DEFAULT_HOURS,
    points: int | None = None,
    runs: int = 1,
    seed: int | None = None,
    species: bool = False,
    observe: str | Sequence[str] | None = None,
    protocol: ProtocolLike | None = None,
    workers: Workers | None = None,
    engine: str | None = None,
    sets: TableLike | None = None,
) -> pd.DataFrame:
    """Run a model through time, and judge its rhythm.

    Parameters
    ----------
    model : str, path or Model
        A built-in name, a rule file, an SBML, Antimony or COMBINE file, or the result of `load`.
    method : str, optional
        "ode", "ssa" (our exact stochastic engine), "gillespie" (roadrunner's) or "leap" (fast, but approximate).
        The default is "ode", or "ssa" once a seed or several runs are given.
    hours : float, default 240
        The length of the run.
    points : int, optional
        The number of rows in each run. The default is one every 0.1 h.
    runs : int, default 1
        The number of stochastic runs.
    seed : int, optional
        Of a stochastic method. By default one is drawn, and recorded in ``.attrs``.
    species : bool, default False
        Add a column for every species, in molecules, and for all else that varies.
    observe : str or list of str, optional
        Whose rhythm is judged. The default is ``p``. Of several, the first leads the summary, and
        ``.attrs["rhythms"]`` has all.
    protocol : path, list or dict, optional
        A bench protocol: its file, its list of steps, or its YAML structure. The default is none.
    workers : Workers, optional
        Where the job runs. The default is all local cores.
    engine : str, optional
        Forces the ODE solver: "lanes" (ours), "roadrunner" or "scipy". By default it is chosen for the job.
    sets : path or pandas.DataFrame, optional
        A table of settings, in which each row is a `set` for `load`, and is run `runs` times. A heading may have a
        unit: "N_A (uM)". By ODE no rhythm is then judged; `scan` does that. The default is none.

    Returns
    -------
    pandas.DataFrame
        The columns are ``time`` in hours, the observables, ``run`` if there are several, and ``set`` with `sets`.
        A set that fails has empty rows, and its reason under ``failed_sets``. ``.attrs`` has
        ``verdict``, ``oscillates``, ``period_h``, ``amplitude``, ``p_min``, ``p_max``, ``p_mean``, ``peaks_h``,
        ``events``, the ``units`` of the columns, and the record of the run: ``model``, ``model_hash``,
        ``settings``, ``seed``, ``engine`` and ``versions``. By ODE, ``settled`` says whether the whole state is at
        rest or on a cycle by the end. If not, the figures are those so far, and ``reason`` says what still drifts.

    Examples
    --------
    >>> run = kai.simulate("minimal")
    >>> run.attrs["verdict"], round(run.attrs["period_h"], 1)
    ('sustained', 23.3)
    """
    loaded = load(model)
    check_positive(hours=hours)
    points = default_points(hours) if points is None else points
    check_count("points", points, 2, 10**8)
    check_count("runs", runs, 1, 10**6)
    rows = None if sets is None else read_sets(sets, loaded)
    document = {} if protocol is None else protocol_document(protocol)
    bench = protocol_for(document, loaded, hours)
    driven = with_ramps_begun(loaded, bench.follow)  # whose equations are those of the run
    method = method_for(driven, default_method(method, runs, seed))
    if method == "ode" and runs > 1:
        raise KaiError("every ODE run is the same. Use --method ssa for an ensemble.")
    solver = engine_for(driven, engine, method, single_run=not rows)
    if late := [step for step in bench.steps if step.time_h > hours]:
        note(f"the run ends before the step at {late[0].time_h:g} h. Raise --hours to include it.")
    asked = [str(observed(loaded, name)) for name in ([observe] if isinstance(observe, str) else observe or ())]
    watched = asked[0] if asked else observed(loaded, None, required=False)
    columns = _columns(loaded, [*filter(None, [watched]), *asked], species)
    count = runs * (len(rows.rows) if rows else 1)
    if count * points * (len(columns) + 2) > MAX_CELLS:
        raise KaiError(f"the result would hold over {MAX_CELLS:,} numbers. Ask for fewer --points or --runs.")

    judge_from_h, is_driven = judged_stretch(document, loaded, hours)
    job: dict[str, Any] = {"method": method, "hours": hours, "points": points, "columns": columns}
    job |= {"judge_from_h": judge_from_h, "is_driven": is_driven, "judge": len(set(asked)) or int(watched is not None)}
    with workers or Workers() as workers:
        refuse_if_endless(driven, method, hours, count, workers)
        if method != "ode":
            seed = workers.seed(seed, *([loaded.hash, job, runs, bench, rows] if count > 1 else []))
        job["seed"] = seed = None if method == "ode" else seed
        if not rows:
            courses, solver = _ensemble(loaded, job | {"protocol": bench}, runs, solver, engine == ROADRUNNER, workers)
        elif method == "ode":
            courses = by_ode(loaded, rows, document, job, solver, workers)
        else:
            courses = by_chance(loaded, rows, document, job, runs, workers)

    table = _table(loaded, courses, columns, hours, rows)
    units = table.attrs.pop("units")
    details = record(loaded, method=method, hours=hours, points=points, runs=runs, seed=seed, observe=watched)
    attach(table, summarise(courses.pieces, watched), details, _of_sets(rows, courses) if rows else {})
    table.attrs["engine"] = engine_name(driven, method, solver)
    table.attrs["units"] = units
    table.attrs["level_unit"] = loaded.unit_of(watched) if watched else ""
    if len(set(asked)) > 1:
        table.attrs["rhythms"] = {
            name: summarise(courses.pieces, name, n) | {"observe": name, "level_unit": loaded.unit_of(name)}
            for n, name in enumerate(dict.fromkeys(asked))
        }
    if protocol is not None:
        table.attrs |= {"judged_from_h": judge_from_h, "driven": is_driven, "protocol": bench.as_given(loaded)}
    return table


def _columns(model: Model, watched: Sequence[str], species: bool) -> list[str]:
    everything = [*model.initial, *model.extras] if species or not watched or not model.observables else []
    return list(dict.fromkeys([*watched, *model.observables, *(model.volumes if model.doubling else ()), *everything]))


def _ensemble(
    model: Model, job: Mapping[str, Any], runs: int, solver: str, is_forced: bool, workers: Workers
) -> tuple[Courses, str]:
    """Runs of one model, and the ODE solver that made them."""

    def pieces_by(engine: str) -> list[TaskResult]:
        jobs = [{**job, "run": run, "engine": engine} for run in range(runs)]
        return each_run(workers, one_run, model, jobs, model.name, job["method"])

    try:
        pieces = pieces_by(solver)
    except SolverFailure:
        if job["method"] != "ode" or solver != ROADRUNNER or is_forced:
            raise
        pieces = pieces_by(solver := LANES)
        note(f"roadrunner could not solve {model.name}, so our own solver has.")
    return Courses(np.array([[piece["table"] for piece in pieces]]), [""], pieces), solver


def _table(model: Model, courses: Courses, columns: Sequence[str], hours: float, sets: Sets | None) -> pd.DataFrame:
    """Its `.attrs` have the `units`."""
    import pandas as pd

    count, runs, points, _ = courses.levels.shape
    ours: dict[str, Any] = {LABEL: pd.Index(sets.labels).repeat(runs * points)} if sets else {}
    ours |= {"run": np.tile(np.repeat(np.arange(runs), points), count)} if runs > 1 else {}
    ours["time"] = np.tile(np.linspace(0, hours, points), count * runs)
    headings = [f"{name}_" if name in ours else name for name in columns]
    if clashing := [name for name in columns if name in ours]:
        note(f"{model.name}: its own '{clashing[0]}' is written with a _ after it, to tell it from that column.")
    table = pd.DataFrame(courses.levels.reshape(-1, len(columns)), columns=headings, copy=False)
    for place, (name, values) in enumerate(ours.items()):
        table.insert(place, name, values)
    table.attrs["units"] = {"time": "h"} | dict(zip(headings, map(model.unit_of, columns), strict=True))
    return table


def _of_sets(sets: Sets, courses: Courses) -> dict[str, Any]:
    failed = [{LABEL: label, "reason": why} for label, why in zip(sets.labels, courses.failures, strict=True) if why]
    if len(failed) == len(sets.rows):
        raise KaiError(f"no set could be run. The first: {failed[0]['reason']}")
    if failed:
        first = f"set {failed[0][LABEL]}: {failed[0]['reason']}"
        note(f"{len(failed)} of {len(sets.rows)} sets could not be run, and their rows are empty. The first is {first}")
    return sets.summary | {"failed_sets": failed}


def default_method(method: str | None, runs: int, seed: int | None) -> str:
    return method or ("ssa" if runs > 1 or seed is not None else "ode")


def summarise(pieces: Sequence[TaskResult], watched: str | None, column: int = 0) -> dict[str, Any]:
    if not pieces:  # nothing was judged
        return asdict(RunSummary())
    judged = [one for piece in pieces if (one := judgement_in(piece, column))]
    events = sum(piece["events"] for piece in pieces) if "events" in pieces[0] else None
    if not judged:
        if any("unresolved" in piece for piece in pieces):
            note(f"'{watched}' changes too fast for a run this long, so no rhythm is judged. Ask for fewer --hours.")
        elif watched:
            note(f"'{watched}' is undefined in this run, perhaps because a total is zero, so no rhythm is judged.")
        return asdict(RunSummary(events=events))
    summary = RunSummary(**pooled([one.rhythm for one in judged]).summary(), events=events)
    if len(pieces) > 1:
        return asdict(summary) | {"runs_oscillating": sum(one.rhythm.oscillates is True for one in judged)}
    (only,) = judged
    return asdict(replace(summary, settled=only.settled, reason=only.reason)) | {"peaks_h": list(only.peaks_h)}
