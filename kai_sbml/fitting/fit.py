"""`fit`: set the problem up, search, and report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

from ..core.arrays import Floats
from ..core.expressions import symbols
from ..core.network import Model
from ..core.outputs import PathLike, one_command
from ..core.records import record
from ..data import Trace, Traces, read_traces
from ..errors import KaiError, note
from ..loading import ModelLike, load
from ..loading.protocol import ProtocolLike
from ..rules.parser import parse_quantity
from ..rules.yaml_reader import is_true
from ..simulation.methods import method_for
from ..workers import Workers
from . import search as searching
from .objective.accuracy import FINE
from .objective.likelihood import predicted
from .objective.predictions import predictions
from .problem.builder import check_base, evidence_problem, lacks
from .problem.conditions import Condition, model_for
from .problem.definition import CONSTANTS, Problem
from .problem.experiments import Evidence, EvidenceLike, is_experiments_file, read_experiments
from .problem.flags import TraceOptions, evidence_of
from .result import result, rhythm_of
from .search import Searched, SearchOptions
from .store import Store


@one_command()
def fit(
    model: ModelLike,
    data: EvidenceLike | Sequence[Trace] | None = None,
    match: Mapping[str, str | Sequence[str]] | Sequence[tuple[str, str]] = (),
    free: Mapping[str, Any] | Sequence[str] = (),
    *,
    percent: bool = False,
    scale: bool = False,
    drift: bool = False,
    phase: bool = False,
    noise: float | None = None,
    protocol: ProtocolLike | None = None,
    conditions: Mapping[str, Mapping[str, Any]] | None = None,
    evaluate: bool = False,
    curve: bool = False,
    starts: int | None = None,
    seed: int = 0,
    rules: PathLike | None = None,
    petab: PathLike | None = None,
    workers: Workers | None = None,
    store: Store | None = None,
    settled: bool = False,
    prior: float | None = None,
    steps: int | None = None,
    tied: Mapping[str, str] | None = None,
    search: str = "auto",
    minutes: float | None = None,
    trials: int | None = None,
    **reading: Any,
) -> pd.DataFrame:
    """Fit some of a model's constants to measurements.

    Parameters
    ----------
    model : str, path or Model
        As for `load`. Without `data`, the YAML file of a PEtab problem.
    data : path, dict or list of traces, optional
        A bench file or its traces; or an experiments file, its structure, or "published".
    match : dict, optional
        For a bench file, the column that measures each observable: ``{"p": "phospho"}``.
    free : list or dict, optional
        The constants to fit, ``["k1", "k_*"]``, each within a factor of 10; or with ranges, ``{"k1": "0.1:2"}``.
        For a constant that is a formula, a factor before it is fitted.
    percent : bool, default False
        The data are 100 times the observable.
    scale : bool, default False
        Each trace has an unknown scale and offset.
    drift : bool, default False
        Each trace has an unknown slope.
    phase : bool, default False
        Each tube has an unknown age at time 0.
    noise : float, optional
        The standard deviation of a measurement, in the unit of the data. By default it is estimated.
    protocol : path, list or dict, optional
        A bench protocol: its file, its list of steps, or its YAML structure. The default is none.
    conditions : dict, optional
        ``{"set": ..., "protocol": ...}`` for single traces, groups or columns, by name. The default is none.
    evaluate : bool, default False
        Only score the present constants.
    curve : bool, default False
        Add rows that have no measurement, for a smooth line.
    starts : int, optional
        Of the local search. The default is 8, or 1 on limit cycles.
    seed : int, default 0
        Of the search.
    rules : path, optional
        Write the fitted model to this file. The default is not to.
    petab : path, optional
        Write the problem into this folder, as PEtab. The default is not to.
    workers : Workers, optional
        Where the job runs. The default is all local cores.
    store : Store, optional
        For the command line, which gathers a fit's files before it writes any.
    settled : bool, default False
        Each tube is on its limit cycle, at an unknown phase.
    prior : float, optional
        Hold each constant near its present value: so many times more or less is one standard deviation. The default
        is no prior.
    steps : int, optional
        The most evaluations from each start. The default is 60, and 5 more for each parameter.
    tied : dict, optional
        Constants that are formulas of the free ones: ``{"k2": "k1"}``. The default is none.
    search : str, default "auto"
        "local", "global" (annealing and CMA-ES, with a polish), or "auto": global if the local search fails, unless
        `starts` or `steps` is given.
    minutes : float, optional
        A limit on the whole search. By default the global stage gets 5, unless `trials` is given.
    trials : int, optional
        A limit on the sets of constants that the global stage tries. Without `minutes`, a seed then gives the same
        fit however fast the machine is. The default is 800 for each constant and two more.
    **reading : dict
        Any argument of `read_traces`.

    Returns
    -------
    pandas.DataFrame
        A row per measurement, with ``trace``, ``time``, ``measurement``, ``simulation`` and ``residual`` (in
        standard deviations). ``.attrs`` has ``llh``, ``log_prior``, ``chi2``, ``converged``,
        ``trials``, ``failed_trials``, ``global_evaluations``, ``out_of_time``,
        and the ``estimates``, each with ``value``, ``low`` and ``high`` in
        hours, fl and molecules, ``as_written`` in the rule file's unit, and ``identifiable``. For an experiments
        file it has ``observations`` too.

    Examples
    --------
    >>> kai.save_table(kai.simulate("minimal", hours=96)[["time", "p"]], "run.csv")
    >>> fitted = kai.fit(kai.load("minimal", {"k1": 0.5}), "run.csv", {"p": "p"}, ["k1"], noise=0.01, starts=1)
    >>> round(fitted.attrs["estimates"]["k1"]["value"], 2)
    0.61
    """
    options = SearchOptions(search, starts, steps, seed, minutes, trials)
    measuring = TraceOptions(percent, scale, drift, phase, settled, noise, protocol, conditions or {})
    store = store or Store(rules, petab)
    evidence: Evidence | None = None
    source: dict[str, Any]
    if data is None:
        if (
            isinstance(model, Model | Mapping)
            or match
            or free
            or reading
            or tied
            or prior
            or measuring != TraceOptions()
        ):
            raise KaiError("give a MODEL and a FILE of data, or a PEtab problem alone.")
        problem, source = _of_petab(Path(model), evaluate), {}
        options = replace(options, method="local") if search == "auto" else options  # its model may be any size
    else:
        loaded = _with_ties(load(model), tied or {})
        evidence, source = _evidence(loaded, data, _pairs(match), measuring, reading)
        spans = free if isinstance(free, Mapping) else dict.fromkeys([free] if isinstance(free, str) else free)
        problem = evidence_problem(loaded, evidence, spans, prior)
        if not evaluate and not any(one.role in CONSTANTS for one in problem.parameters):
            raise KaiError("name the constants to fit with --free, or give --evaluate to score the model as it is.")
    method_for(problem.model, "ode")
    store.check(problem)

    table, u = _solved(problem, evidence, None if evaluate else options, workers or Workers())
    table.attrs |= {"source": source, "prior": prior} | record(problem.model, method="ode", engine="lanes", seed=seed)
    table.attrs["written"] = store.prepare(problem, u, table.attrs, evidence)
    if not store.later:
        store.write()
    if curve:
        found, table = table.attrs, pd.concat([table, _curves(problem, u)], ignore_index=True)
        table.attrs = found
    return table


def _solved(
    problem: Problem, evidence: Evidence | None, options: SearchOptions | None, workers: Workers
) -> tuple[pd.DataFrame, Floats]:
    """Without `options` the constants stay, and only what was added to them is fitted."""
    u, searched = np.zeros(len(problem.parameters)), Searched()
    with workers:
        if options and len(u):
            searched = searching.search(problem, options, workers)
            u = searched.ends[0]["u"]
        elif evidence:
            u = searching.with_constants_held(problem, workers)
        with threadpool_limits(1):
            table = result(problem, u, searched, evidence)
    if evidence:
        table.attrs["rhythm"] = rhythm_of(problem, u)
    return table, u


def _of_petab(path: Path, evaluate: bool) -> Problem:
    from .problem.petab_in import read_petab

    problem = read_petab(path)
    if evaluate and (none := [one.name for one in problem.parameters if not one.has_value]):
        raise KaiError(f"'{none[0]}' has no nominalValue to score. Give it one, or fit it.", str(path))
    return problem


def _evidence(
    model: Model,
    data: EvidenceLike | Sequence[Trace],
    match: list[tuple[str, str]],
    measuring: TraceOptions,
    reading: Mapping[str, Any],
) -> tuple[Evidence, dict[str, Any]]:
    """The experiments to fit, and where they came from."""
    if not is_experiments_file(data):
        traces = data if isinstance(data, list | tuple) else read_traces(data, **reading)  # type: ignore[arg-type]
        return evidence_of(traces, match, measuring), traces.taken if isinstance(traces, Traces) else {}
    if match or reading or measuring != TraceOptions():
        raise KaiError("an experiments file says itself what was measured and how. Leave those options out.")
    evidence, chosen = read_experiments(data), {}  # type: ignore[arg-type]
    check_base([model], evidence)
    for name, entry in evidence.experiments.items():
        if is_true(entry.get("held_out", False)):
            continue
        if missing := lacks(model, evidence, entry):
            note(f"'{name}' is left out: {model.name} has no '{missing}'.")
        else:
            chosen[name] = entry
    if not chosen:
        raise KaiError(f"every experiment is held out, or needs something that {model.name} lacks.", evidence.name)
    return replace(evidence, experiments=chosen), {"file": evidence.name}


def _pairs(match: Mapping[str, str | Sequence[str]] | Sequence[tuple[str, str]]) -> list[tuple[str, str]]:
    if not isinstance(match, Mapping):
        return list(match)
    return [(name, column) for name, own in match.items() for column in ([own] if isinstance(own, str) else own)]


def _with_ties(model: Model, tied: Mapping[str, str]) -> Model:
    """A tie is a setting that is a formula of other constants."""
    used = {name: symbols(parse_quantity(str(text), model.units)) for name, text in tied.items()}
    return load(model, {name: text for name, text in tied.items() if used[name] and name not in used[name]})


def _curves(problem: Problem, u: Floats, points: int = 600) -> pd.DataFrame:
    parts, numbers = [], problem.numbers(u)
    for experiment in (one for one in problem.experiments if not all(series.kind for series in one.series)):
        last = max(one.times_h[np.isfinite(one.times_h)].max(initial=0) for one in experiment.series)
        times = np.unique(np.linspace(0, last, points))
        (prediction,) = predictions(
            problem, [Condition(experiment, times, numbers, model_for(problem, experiment, numbers))], FINE
        )
        if prediction.failure:
            raise prediction.failure
        for one in (series for series in experiment.series if not series.kind):
            level = predicted([replace(one, times_h=times)], times, prediction.values, numbers)[0]
            parts.append(pd.DataFrame({"trace": one.name, "time": times, "simulation": level}))
    return pd.concat(parts, ignore_index=True) if parts else pd.DataFrame()
