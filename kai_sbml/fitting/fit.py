"""`fit`: set the problem up, search, and report."""

from __future__ import annotations

import math
import os
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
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
from ..loading.sets import MAX_SETS
from ..loading.settings import check_count
from ..rules.parser import parse_quantity
from ..rules.yaml_reader import is_true
from ..simulation.methods import method_for
from ..workers import Workers
from . import search as searching
from .objective.accuracy import FINE
from .objective.likelihood import predicted
from .objective.predictions import predictions
from .problem.builder import check_base, evidence_problem, lacks
from .problem.conditions import Condition, fitted_model, model_for
from .problem.definition import CONSTANTS, Problem
from .problem.experiments import Evidence, EvidenceLike, is_experiments_file, read_experiments
from .problem.flags import TraceOptions, evidence_of
from .problem.provenance import record_of
from .result import result, rhythm_of
from .search import Searched, SearchOptions
from .store import Store
from .table import FitResult
from .uncertainty import draws as sampling
from .uncertainty.profiles import Profile, profiles

MINUTES_FOR_DRAWS = 5.0  # by default


@one_command()
def fit(
    model: ModelLike,
    data: EvidenceLike | pd.DataFrame | Sequence[Trace] | None = None,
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
    profile: bool = False,
    draws: int | None = None,
    **reading: Any,
) -> FitResult:
    """Fit some of a model's constants to measurements.

    Parameters
    ----------
    model : str, path or Model
        As for `load`. Without `data`, the YAML file of a PEtab problem.
    data : path, pandas.DataFrame, dict or list of traces, optional
        A bench file, a table like one, or its traces; or an experiments file, its structure, or "published".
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
        A limit on the search, the profiles and the draws together. By default the global stage gets 5, unless `trials`
        is given, and so do the draws.
    trials : int, optional
        A limit on the sets of constants that the global stage tries. Without `minutes`, a seed then gives the same
        fit however fast the machine is. The default is 800 for each constant and two more.
    profile : bool, default False
        Take ``low`` and ``high`` from the profile likelihood. An end that the data leave open is None.
    draws : int, optional
        Sample so many sets of constants, given the data, the ranges and any prior. The default is none.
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
        file it has ``observations`` too. ``correlation`` is by name and name, and ``confounded`` has the pairs that
        cannot be told apart. There may be ``profiles``, and ``draws`` says whether the sampler has ``converged``.

        The result serves as the fitted model in any function. Its attributes ``estimates``, ``correlation`` and
        ``draws`` are tables of their own; the last is for the `sets` of `simulate` and `scan`.

    Examples
    --------
    >>> kai.save_table(kai.simulate("minimal", hours=96)[["time", "p"]], "run.csv")
    >>> fitted = kai.fit(kai.load("minimal", {"k1": 0.5}), "run.csv", {"p": "p"}, ["k1"], noise=0.01, starts=1)
    >>> round(fitted.attrs["estimates"]["k1"]["value"], 2)
    0.61
    >>> round(kai.simulate(fitted).attrs["period_h"], 1)
    23.3
    """
    options, asked = SearchOptions(search, starts, steps, seed, minutes, trials), _Asked(profile, draws)
    check_count("draws", 1 if draws is None else draws, 1, MAX_SETS)
    if evaluate and asked.parts:
        raise KaiError("--evaluate fits nothing, so there are no profiles and no draws. Leave it out.")
    measuring = TraceOptions(percent, scale, drift, phase, settled, noise, protocol, conditions or {})
    store = store or Store(rules, petab)
    evidence: Evidence | None = None
    source: dict[str, Any]
    if data is None:
        if (
            not isinstance(model, str | os.PathLike)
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

    if draws and not any(one.role == "constant" and one.name in problem.model.constants for one in problem.parameters):
        raise KaiError("--draws needs a free constant that all the tubes share.")

    table, u, drawn = _solved(problem, evidence, None if evaluate else options, asked, workers or Workers())
    table.attrs |= {"source": source, "prior": prior} | record(problem.model, method="ode", engine="lanes", seed=seed)
    model = fitted_model(problem, numbers := problem.numbers(u))
    model = replace(model, fit=record_of(model, evidence, numbers)) if evidence else model
    table.attrs["written"] = store.prepare(problem, model, numbers, table.attrs, evidence, drawn)
    if not store.later:
        store.write()
    fitted = FitResult(pd.concat([table, _curves(problem, u)], ignore_index=True) if curve else table)
    fitted.attrs, fitted.fitted_model, fitted.draws = table.attrs, model, drawn
    return fitted


@dataclass(frozen=True)
class _Asked:
    """What is wanted beside the best fit."""

    profile: bool
    draws: int | None

    @property
    def parts(self) -> int:
        return self.profile + bool(self.draws)


def _solved(
    problem: Problem, evidence: Evidence | None, options: SearchOptions | None, asked: _Asked, workers: Workers
) -> tuple[pd.DataFrame, Floats, pd.DataFrame | None]:
    """The table, the best parameters and any draws.

    Without `options` the constants stay, and only what was added to them is fitted. The search, the profiles and the
    draws share any minutes, and each passes on what it has not used.
    """
    u, searched, profiled, drawn = np.zeros(len(problem.parameters)), Searched(), dict[str, Profile](), None
    with workers:
        if options and len(u):
            minutes = options.minutes
            deadline = time.monotonic() + 60 * (minutes or math.inf)
            searched = searching.search(
                problem, replace(options, minutes=minutes and minutes / (1 + asked.parts)), workers
            )
            if asked.profile:
                profiled = profiles(problem, searched, workers, (deadline - time.monotonic()) / asked.parts)
            if asked.draws:
                seconds = deadline - time.monotonic() if minutes else 60 * MINUTES_FOR_DRAWS
                drawn = sampling.draws(problem, searched, asked.draws, options.seed, workers, seconds)
            u = searched.ends[0]["u"]
        elif evidence:
            u = searching.with_constants_held(problem, workers)
        with threadpool_limits(1):
            table = result(problem, u, searched, evidence, profiled)
    table.attrs |= ({"rhythm": rhythm_of(problem, u)} if evidence else {}) | ({"draws": drawn[1]} if drawn else {})
    return table, u, drawn[0] if drawn else None


def _of_petab(path: Path, evaluate: bool) -> Problem:
    from .problem.petab_in import read_petab

    problem = read_petab(path)
    if evaluate and (none := [one.name for one in problem.parameters if not one.has_value]):
        raise KaiError(f"'{none[0]}' has no nominalValue to score. Give it one, or fit it.", str(path))
    return problem


def _evidence(
    model: Model,
    data: EvidenceLike | pd.DataFrame | Sequence[Trace],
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
