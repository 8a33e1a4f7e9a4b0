"""Time courses: one run or an ensemble, with or without a protocol."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.arrays import Floats
from ..core.defaults import DEFAULT_HOURS, default_points
from ..core.growth import as_counted
from ..core.network import Model
from ..core.records import attach, record
from ..dynamics.engines import with_engine
from ..dynamics.ode import SolverFailure
from ..dynamics.scheduling import Task, alone
from ..equations.protocols import following
from ..errors import KaiError, note, unknown
from ..loading import ModelLike, load
from ..loading.protocol import Protocol, ProtocolLike, read_protocol, settled_from
from ..loading.settings import check_count, check_positive
from ..rhythms import Rhythm, pooled, simulated_rhythm
from ..workers import Progress, Workers
from ..workers.checkpoints import TaskResult

if TYPE_CHECKING:
    import pandas as pd

from ..dynamics.sampling import MAX_POINTS, REFINEMENT, UNRESOLVED, needs_refining, probed
from .cost import refuse_if_endless
from .methods import engine_name, method_for, open_tube, stream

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
        ``settings``, ``seed``, ``engine`` and ``versions``.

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
    method = method_for(loaded, default_method(method, runs, seed))
    if method == "ode" and runs > 1:
        raise KaiError("every ODE run is the same. Use --method ssa for an ensemble.")
    loaded = with_engine(loaded, engine, method)
    bench = read_protocol(protocol, loaded, hours)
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

    job = {
        "method": method,
        "hours": hours,
        "points": points,
        "columns": columns,
        "judge_from_h": settled_from(protocol, loaded, hours),
        "judge": len(set(asked)) or int(watched is not None),
    }
    with workers or Workers() as workers:
        refuse_if_endless(loaded, method, hours, runs, workers)
        if method != "ode":
            seed = workers.seed(seed, *([loaded.hash, job, runs, bench] if runs > 1 else []))
        seed = None if method == "ode" else seed
        each = [{**job, "protocol": bench, "seed": seed, "run": run} for run in range(runs)]
        try:
            pieces = workers.map(trajectory, [(loaded, one) for one in each], loaded.name, threads=method == "ssa")
        except SolverFailure:
            if engine == "roadrunner" or engine_name(loaded, method) != "roadrunner" or method != "ode":
                raise
            loaded = with_engine(loaded, "lanes")
            pieces = workers.map(trajectory, [(loaded, one) for one in each], loaded.name)
            note(f"roadrunner could not solve {loaded.name}, so our own solver has.")

    table = pd.DataFrame(np.concatenate([piece["table"] for piece in pieces]), columns=headings)
    table.insert(0, "time", np.tile(np.linspace(0, hours, points), runs))
    if runs > 1:
        table.insert(0, "run", np.repeat(np.arange(runs), points))
    details = record(loaded, method=method, hours=hours, points=points, runs=runs, seed=seed, observe=watched)
    attach(table, summarise(pieces, watched), details)
    table.attrs["engine"] = engine_name(loaded, method)
    table.attrs["units"] = {"time": "h"} | dict(zip(headings, map(loaded.unit_of, columns), strict=True))
    table.attrs["level_unit"] = loaded.unit_of(watched) if watched else ""
    if len(set(asked)) > 1:
        table.attrs["rhythms"] = {
            name: summarise(pieces, name, n) | {"observe": name, "level_unit": loaded.unit_of(name)}
            for n, name in enumerate(dict.fromkeys(asked))
        }
    if protocol is not None:
        table.attrs["judged_from_h"] = job["judge_from_h"]
        table.attrs["protocol"] = asdict(bench)
    return table


def default_method(method: str | None, runs: int, seed: int | None) -> str:
    return method or ("ssa" if runs > 1 or seed is not None else "ode")


def summarise(pieces: Sequence[TaskResult], watched: str | None, column: int = 0) -> dict[str, Any]:
    mark = "'" * column
    rhythms = [Rhythm(p[f"verdict{mark}"], *p[f"figures{mark}"].tolist()) for p in pieces if f"verdict{mark}" in p]
    events = sum(piece["events"] for piece in pieces) if "events" in pieces[0] else None
    if not rhythms:
        if any("unresolved" in piece for piece in pieces):
            note(f"'{watched}' changes too fast for a run this long, so no rhythm is judged. Ask for fewer --hours.")
        elif watched:
            note(f"'{watched}' is undefined in this run, perhaps because a total is zero, so no rhythm is judged.")
        return asdict(RunSummary(events=events))
    summary = asdict(RunSummary(**pooled(rhythms).summary(), events=events))
    if len(pieces) > 1:
        return summary | {"runs_oscillating": sum(one.oscillates is True for one in rhythms)}
    return summary | {"peaks_h": pieces[0][f"peaks_h{mark}"].tolist()}


def trajectory(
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
    run: int,
    judge_from_h: float | None = None,
) -> TaskResult:
    """One run. The first `judge` columns have their rhythm judged, on a grid fine enough.

    That is from `judge_from_h` on; by default, from the last step.
    """
    finer = math.ceil((default_points(hours) - 1) / (points - 1)) if judge else 1
    steps = [step for step in protocol.steps if step.time_h <= hours]
    events = None
    if judge_from_h is None:
        judge_from_h = steps[-1].time_h if steps else 0.0

    def tick(now: float) -> None:
        progress(now / hours)

    def rows_at(times: Floats) -> Task[Floats]:
        nonlocal events
        tube = open_tube(model, method, protocol, stream(seed, run), lambda _: progress(0))
        rows = yield from following(
            tube, times, [as_counted(model, one) for one in columns] if model.doubling else columns, steps, tick
        )
        events = tube.events
        return rows

    for refinements in itertools.count():
        times = np.linspace(0, hours, (points - 1) * finer + 1)
        if judge and method == "ode":
            table, missed = alone(probed(times, rows_at, judge), tick)
        else:
            table, missed = alone(rows_at(times), tick), 0.0
        if not refinements:
            piece: TaskResult = {"table": table[::finer].copy()} | ({} if events is None else {"events": events})
        first = min(int(np.searchsorted(times, judge_from_h)), len(times) - 2)
        if not needs_refining(missed, refinements) or first > 0.9 * len(times):
            break
        if len(times) * REFINEMENT > MAX_POINTS:
            if missed > UNRESOLVED:
                return piece | {"unresolved": True}
            break
        finer, columns = finer * REFINEMENT, columns[:judge]
    for column, level in enumerate(table[first:, : int(judge)].T):
        if np.isfinite(level).all():
            found, mark = simulated_rhythm(times[first:], level, noisy=method != "ode"), "'" * column
            figures = np.array([found.period_h, found.minimum, found.maximum, found.mean])
            piece |= {
                f"verdict{mark}": found.verdict,
                f"figures{mark}": figures,
                f"peaks_h{mark}": np.array(found.peaks_h),
            }
    return piece
