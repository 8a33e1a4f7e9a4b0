"""`fit`: set the problem up, search, and report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

from ...core.expressions import symbols
from ...core.files import PathLike
from ...core.network import Model
from ...core.outputs import one_command
from ...core.records import record
from ...data import Trace, Traces, read_traces
from ...engines import method_for, with_engine
from ...engines.base import Floats
from ...errors import KaiError, note
from ...loading import ModelLike, load
from ...loading.settings import check_count
from ...rules.parser import parse_quantity
from ...workers import Workers
from .bench import Options, bench_problem
from .courses import run
from .evidence import evidence_problem, lacks
from .experiments import Evidence, EvidenceLike, is_experiments_file, is_true, read_experiments
from .likelihood import predicted
from .problem import CONSTANTS, Problem
from .result import result, rhythm_of
from .search import search, with_constants_held
from .store import Store

STARTS = 8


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
    protocol: Any = None,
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
    **reading: Any,
) -> pd.DataFrame:
    """Fit the `free` constants, {"k1": "0.1:2"} or ["k1"], so that `match`, {"p": "column"}, follows the `data`.

    `data` may be an experiments file, its structure, or "published"; `.attrs` then has `observations`. `prior` holds
    each constant within that factor of its value, as one deviation. `starts` is 8, or 1 on limit cycles; each takes up
    to `steps` evaluations. `tied`, {"k2": "k1"}, keeps constants as formulas of the free ones.

    Without `data`, `model` is the YAML file of a PEtab problem. `reading` goes to `read_traces`. The table has a row
    per measurement; `.attrs` has `llh`, `chi2` and the `estimates`. `evaluate` only scores the present values.
    `curve` adds rows with no measurement, for a smooth line.

    `percent` says that the data are 100 times the observable. `scale` gives each trace an unknown scale and offset,
    `drift` a slope, and `phase` each tube an unknown age at time 0; `settled` puts it on its limit cycle instead.
    The `noise` is estimated unless given.
    `conditions` has {"set": ..., "protocol": ...} by trace, group or column. The result is written to the rule file
    `rules`, and the problem into the folder `petab`.
    """
    store = store or Store(rules, petab)
    check_count("starts", 1 if starts is None else starts, 1, 10_000)
    check_count("steps", 1 if steps is None else steps, 1, 10**6)
    check_count("seed", seed, 0, 2**64 - 1)
    source: dict[str, Any] = {}
    spans = free if isinstance(free, Mapping) else dict.fromkeys([free] if isinstance(free, str) else free)
    options = Options(percent, scale, drift, phase, noise, protocol, conditions or {}, prior, settled)
    if True:
        if data is None:
            from .petab_in import read_petab

            if isinstance(model, Model) or match or free or reading or tied or options != Options():
                raise KaiError("give a MODEL and a FILE of data, or a PEtab problem alone.")
            problem = read_petab(Path(model))
            if evaluate and (none := [one.name for one in problem.parameters if not one.has_value]):
                raise KaiError(f"'{none[0]}' has no nominalValue to score. Give it one, or fit it.", str(model))
        elif is_experiments_file(data):
            if match or reading or options != Options(prior=prior):
                raise KaiError("an experiments file says itself what was measured and how. Leave those options out.")
            evidence = read_experiments(data)  # type: ignore[arg-type]
            problem, source = _of_evidence(load(model), evidence, spans, prior), {"file": evidence.name}
        else:
            traces = data if isinstance(data, list | tuple) else read_traces(data, **reading)  # type: ignore[arg-type]
            problem = bench_problem(load(model), traces, _pairs(match), spans, options)
            source = traces.taken if isinstance(traces, Traces) else {}
    if data is not None and not evaluate and not any(one.role in CONSTANTS for one in problem.parameters):
        raise KaiError("name the constants to fit with --free, or give --evaluate to score the model as it is.")
    if ties := _ties(problem, tied or {}):
        own = (replace(one, texts={**ties, **one.texts}) for one in problem.experiments)
        problem = replace(problem, experiments=tuple(own))
    starts = starts or (1 if any(one.settled for one in problem.experiments) else STARTS)
    problem = replace(problem, model=with_engine(problem.model, "scipy"))
    method_for(problem.model, "ode")
    store.check(problem)

    u, ends = np.zeros(len(problem.parameters)), []
    with workers or Workers() as workers:
        if not evaluate and len(u):
            ends = search(problem, starts, seed, workers, steps)
            u = ends[0]["u"]
        elif data is not None:  # the constants stay, and what was added to them is fitted
            u = with_constants_held(problem, workers)
        with threadpool_limits(1):
            table = result(problem, u, ends, data is not None, is_experiments_file(data), workers.jobs)
    if data is not None:
        table.attrs["rhythm"] = rhythm_of(problem, u, ties, expects_one=phase or settled)
    table.attrs |= {"source": source, "prior": prior} | record(problem.model, method="ode", engine="scipy", seed=seed)
    table.attrs["written"] = store.prepare(problem, u, table.attrs, data is not None, ties)
    if not store.later:
        store.write()
    if curve:
        found, table = table.attrs, pd.concat([table, _curves(problem, u)], ignore_index=True)
        table.attrs = found
    return table


def _pairs(match: Mapping[str, str | Sequence[str]] | Sequence[tuple[str, str]]) -> list[tuple[str, str]]:
    if not isinstance(match, Mapping):
        return list(match)
    return [(name, column) for name, own in match.items() for column in ([own] if isinstance(own, str) else own)]


def _of_evidence(model: Model, evidence: Evidence, free: Mapping[str, Any], prior: float | None) -> Problem:
    chosen = {}
    for name, entry in evidence.experiments.items():
        if is_true(entry.get("held_out", False)):
            continue
        if missing := lacks(model, evidence, entry):
            note(f"'{name}' is left out: {model.name} has no '{missing}'.")
        else:
            chosen[name] = entry
    if not chosen:
        raise KaiError(f"every experiment is held out, or needs something that {model.name} lacks.", evidence.name)
    return evidence_problem(model, replace(evidence, experiments=chosen), free, prior)


def _ties(problem: Problem, tied: Mapping[str, str]) -> dict[str, str]:
    """Those of the settings that follow a free constant."""
    moving, ties = {one.name for one in problem.parameters}, {}
    for name, text in tied.items():
        used = symbols(parse_quantity(str(text), problem.model.units))
        if name not in (*moving, *used) and not moving.isdisjoint(used):
            ties[name] = text
            moving.add(name)
    return ties


def _curves(problem: Problem, u: Floats, points: int = 600) -> pd.DataFrame:
    parts, numbers = [], problem.numbers(u)
    for experiment in (one for one in problem.experiments if not all(series.kind for series in one.series)):
        last = max(one.times_h[np.isfinite(one.times_h)].max(initial=0) for one in experiment.series)
        times = np.unique(np.linspace(0, last, points))
        course = run(problem, experiment, numbers, times, 1e-7)
        for one in (series for series in experiment.series if not series.kind):
            level = predicted(problem, [replace(one, times_h=times)], course, numbers)[0]
            parts.append(pd.DataFrame({"trace": one.name, "time": times, "simulation": level}))
    return pd.concat(parts, ignore_index=True) if parts else pd.DataFrame()
