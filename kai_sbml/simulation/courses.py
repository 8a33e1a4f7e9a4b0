"""Time courses: one run or an ensemble, with or without a protocol."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.defaults import DEFAULT_HOURS, default_points
from ..core.growth import follows_size
from ..core.network import Model
from ..core.records import attach, record
from ..dynamics import LANES, ROADRUNNER, engine_for
from ..errors import KaiError, SolverFailure, note, unknown
from ..loading import ModelLike, load
from ..loading.following import with_ramps_begun
from ..loading.protocol import ProtocolLike, judged_stretch, read_protocol
from ..loading.settings import check_count, check_positive
from ..rhythms import pooled
from ..workers import Workers
from ..workers.checkpoints import TaskResult
from .cost import refuse_if_endless
from .judgement import judgement_in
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
) -> pd.DataFrame:
    """Run a model through time, and judge its rhythm.

    Parameters
    ----------
    model : str, path or Model
        A built-in name, a rule file, an SBML, Antimony or COMBINE file, or the result of `load`.
    method : str, optional
        "ode", "ssa" (our exact stochastic engine) or "gillespie" (roadrunner's). The default is "ode", or "ssa"
        once a seed or several runs are given.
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

    Returns
    -------
    pandas.DataFrame
        The columns are ``time`` in hours, the observables, and ``run`` if there are several. ``.attrs`` has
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
    import pandas as pd

    loaded = load(model)
    check_positive(hours=hours)
    points = default_points(hours) if points is None else points
    check_count("points", points, 2, 10**8)
    check_count("runs", runs, 1, 10**6)
    bench = read_protocol(protocol, loaded, hours)
    driven = with_ramps_begun(loaded, bench.follow)  # whose equations are those of the run
    method = method_for(driven, default_method(method, runs, seed))
    if method == "ode" and runs > 1:
        raise KaiError("every ODE run is the same. Use --method ssa for an ensemble.")
    solver = engine_for(driven, engine, method, single_run=True)
    if late := [step for step in bench.steps if step.time_h > hours]:
        note(f"the run ends before the step at {late[0].time_h:g} h. Raise --hours to include it.")
    asked = [str(observed(loaded, name)) for name in ([observe] if isinstance(observe, str) else observe or ())]
    watched = asked[0] if asked else observed(loaded, None, required=False)
    everything = [*loaded.initial, *loaded.extras] if species or watched is None or not loaded.observables else []
    volume = loaded.volumes if loaded.doubling else ()
    columns = list(dict.fromkeys([*filter(None, [watched]), *asked, *loaded.observables, *volume, *everything]))
    headings = [f"{name}_" if name == "time" or (name == "run" and runs > 1) else name for name in columns]
    if headings != columns:
        note(f"{loaded.name}: its own 'time' or 'run' is written with a _ after it, to tell it from that column.")
    if runs * points * (len(columns) + 2) > MAX_CELLS:
        raise KaiError(f"the result would hold over {MAX_CELLS:,} numbers. Ask for fewer --points or --runs.")

    judge_from_h, is_driven = judged_stretch(protocol, loaded, hours)
    job = {
        "method": method,
        "hours": hours,
        "points": points,
        "columns": columns,
        "judge_from_h": judge_from_h,
        "is_driven": is_driven,
        "judge": len(set(asked)) or int(watched is not None),
    }
    with workers or Workers() as workers:
        refuse_if_endless(driven, method, hours, runs, workers)
        if method != "ode":
            seed = workers.seed(seed, *([loaded.hash, job, runs, bench] if runs > 1 else []))
        seed = None if method == "ode" else seed
        each = [{**job, "protocol": bench, "seed": seed, "run": run} for run in range(runs)]
        try:
            pieces = workers.map(
                one_run, [(loaded, one | {"engine": solver}) for one in each], loaded.name, threads=method == "ssa"
            )
        except SolverFailure:
            if method != "ode" or solver != ROADRUNNER or engine == ROADRUNNER:
                raise
            solver = LANES
            pieces = workers.map(one_run, [(loaded, one | {"engine": solver}) for one in each], loaded.name)
            note(f"roadrunner could not solve {loaded.name}, so our own solver has.")

    table = pd.DataFrame(np.concatenate([piece["table"] for piece in pieces]), columns=headings)
    table.insert(0, "time", np.tile(np.linspace(0, hours, points), runs))
    if runs > 1:
        table.insert(0, "run", np.repeat(np.arange(runs), points))
    details = record(loaded, method=method, hours=hours, points=points, runs=runs, seed=seed, observe=watched)
    attach(table, summarise(pieces, watched), details)
    table.attrs["engine"] = engine_name(driven, method, solver)
    table.attrs["units"] = {"time": "h"} | dict(zip(headings, map(loaded.unit_of, columns), strict=True))
    table.attrs["level_unit"] = loaded.unit_of(watched) if watched else ""
    if len(set(asked)) > 1:
        table.attrs["rhythms"] = {
            name: summarise(pieces, name, n) | {"observe": name, "level_unit": loaded.unit_of(name)}
            for n, name in enumerate(dict.fromkeys(asked))
        }
    if protocol is not None:
        table.attrs["judged_from_h"] = judge_from_h
        table.attrs["driven"] = is_driven
        table.attrs["protocol"] = bench.as_given(loaded)
    return table


def default_method(method: str | None, runs: int, seed: int | None) -> str:
    return method or ("ssa" if runs > 1 or seed is not None else "ode")


def summarise(pieces: Sequence[TaskResult], watched: str | None, column: int = 0) -> dict[str, Any]:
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
