"""Models against an experiments file, with no constant fitted."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

from ..analysis.compare import labels_of
from ..core.network import Model
from ..core.records import attach, record
from ..data import read_traces
from ..data.sources import is_frame
from ..errors import KaiError, located, note, placed
from ..loading import ModelLike, load_each
from ..loading.settings import hours_in
from ..rules.yaml_reader import is_true, where
from ..workers import Progress, Workers
from ..workers.checkpoints import TaskResult
from .objective.accuracy import EXACT
from .objective.likelihood import Objective
from .objective.predictions import predictions
from .problem.builder import check_base, evidence_problem, lacks
from .problem.conditions import conditions_at
from .problem.definition import Named
from .problem.experiments import OF_THE_RHYTHM, Evidence, EvidenceLike, read_experiments
from .problem.provenance import was_fitted_to
from .search import with_constants_held
from .verdicts import (
    AGREES,
    COLUMNS,
    DIFFERS,
    NOT_APPLICABLE,
    UNDECIDED,
    Observation,
    observations,
    unjudged,
    verdict_on,
)

HAS_UNKNOWNS = ("traces", "free", "settled", "phase")  # the keys of an experiment that needs a fit of its own
GUESS = "constant guess"


@dataclass(frozen=True)
class ScoreSummary:
    """The `.attrs` of a scorecard."""

    observations: list[Observation]  # the table's rows
    tally: dict[str, dict[str, int]]  # of each model's verdicts
    constant_guess: list[Observation]  # the rows of one value for all observations of a kind
    against: str
    sources: dict[str, str]  # of each experiment
    models: Sequence[Mapping[str, object]]  # their records


def score(
    models: Sequence[ModelLike] | ModelLike,
    against: EvidenceLike | pd.DataFrame,
    *,
    workers: Workers | None = None,
    match: Mapping[str, str] | None = None,
    noise: float | None = None,
) -> pd.DataFrame:
    """Hold models against an experiments file, without fitting any constant.

    Only a trace's phase, scale and drift are adjusted.

    Parameters
    ----------
    models : list
        Each is as for `load`. One model needs no list.
    against : path, dict or pandas.DataFrame
        An experiments file, its structure, or "published". In the structure, a trace's ``file`` may be a DataFrame.
        A DataFrame by itself holds time courses from the moment of mixing, and needs `noise`.
    workers : Workers, optional
        Where the job runs. The default is all local cores.
    match : dict, optional
        For a DataFrame, the column that measures each observable. The default is the columns that are named so.
    noise : float, optional
        For a DataFrame, the standard deviation of a measurement.

    Returns
    -------
    pandas.DataFrame
        A row for each ``model``, ``experiment`` and ``observation``, with ``measured``, ``sd``, ``predicted``, the
        ``distance`` in standard deviations, the ``verdict``, and whether the model was ``fitted`` to that
        experiment. ``.attrs`` has these ``observations``, each model's ``tally``, and the rows of a
        ``constant_guess``.

    Examples
    --------
    >>> seen = {"experiments": {"my tube": {"period": {"value": "23 h", "sd": "1 h"}}}}
    >>> kai.score(["minimal"], seen).verdict.tolist()
    ['agrees']
    """
    loaded = load_each(models)
    if is_frame(against):
        against = _as_experiment(against, loaded, match, noise)
    elif match or noise:
        raise KaiError("an experiments file says itself what was measured and how. Leave `match` and `noise` out.")
    evidence = read_experiments(against)  # type: ignore[arg-type]
    labels = labels_of(loaded)
    check_base(loaded, evidence)
    cells = _cells(dict(zip(labels, loaded, strict=True)), evidence, workers or Workers())
    rows: list[Observation] = []
    for model, label in zip(loaded, labels, strict=True):
        for name, entry in evidence.experiments.items():
            others = next((own for (_, experiment), own in cells.items() if experiment == name), None)
            blanks = [unjudged(row["observation"], row["measured"], row["sd"]) for row in others or ()]
            own = cells.get((label, name)) or blanks or _as_written(entry)
            is_fitted = (label, name) in cells and was_fitted_to(model, evidence, name, entry)
            rows += [row | {"model": label, "experiment": str(name), "fitted": is_fitted} for row in own]
    table = pd.DataFrame(rows, columns=COLUMNS)
    guesses = _constant_guess([row for row in rows if row["model"] == labels[0]], evidence)
    sources = {str(name): str(entry.get("source", "")) for name, entry in evidence.experiments.items()}
    tally = {label: tally_of(rows, label) for label in labels}
    records = [record(model, method="ode", engine="lanes", seed=None) for model in loaded]
    attach(table, asdict(ScoreSummary(rows, tally, guesses, evidence.name, sources, records)))
    return table


def _as_experiment(
    table: pd.DataFrame, models: Sequence[Model], match: Mapping[str, str] | None, noise: float | None
) -> dict[str, Any]:
    columns = {trace.column or trace.name for trace in read_traces(table)}
    match = match or {
        name: name for model in models for name in (*model.observables, *model.initial) if name in columns
    }
    if not match or noise is None:
        raise KaiError("say what the DataFrame measures and how well, like `match={'p': 'phospho'}, noise=0.05`.")
    return {"experiments": {"data": {"traces": [{"file": table, "match": match, "noise": noise}]}}}


def tally_of(rows: Sequence[Observation], label: str) -> dict[str, int]:
    counts = Counter(row["verdict"] for row in rows if row["model"] == label)
    return {
        verdict: counts[verdict] for verdict in (AGREES, DIFFERS, NOT_APPLICABLE, *[UNDECIDED] * (UNDECIDED in counts))
    }


def _cells(
    models: Mapping[str, Model], evidence: Evidence, workers: Workers
) -> dict[tuple[str, str], list[Observation]]:
    """The rows of each model and experiment that applies to it."""
    unmet: dict[str, list[str]] = {}
    groups: dict[tuple[str, str | None], dict[str, Any]] = {}
    for name, entry in evidence.experiments.items():
        if any(str(one.get("noise", "noise")).isidentifier() for one in entry.get("traces", [])):
            raise KaiError(
                f"a trace of '{name}' cannot be judged without its noise. Give 'noise' a number.", where(name)
            )
        missing = {label: lacks(model, evidence, entry) for label, model in models.items()}
        if all(missing.values()):
            unmet.setdefault(next(iter(missing.values())), []).append(name)
        for label in (label for label in models if not missing[label]):
            is_alone = any(entry.get(key) for key in HAS_UNKNOWNS)  # the others are solved side by side
            groups.setdefault((label, name if is_alone else None), {})[name] = entry
    for lacking, needing in unmet.items():
        note(f"no model has '{lacking}', which is needed by: {'; '.join(needing)}.")
    problems = [
        evidence_problem(models[label], replace(evidence, experiments=own), {}) for (label, _), own in groups.items()
    ]
    tasks = [(problem.model, {"problem": Named(problem)}) for problem in problems]
    cells: dict[tuple[str, str], list[Observation]] = {}
    for (label, alone), piece in zip(groups, workers.map(_scored, tasks, "observations") if tasks else [], strict=True):
        for row in json.loads(str(piece["rows"])):
            cells.setdefault((label, str(row["experiment"] if alone is None else alone)), []).append(row)
    return cells


def _constant_guess(rows: Sequence[Observation], evidence: Evidence) -> list[Observation]:
    """What a model has to beat: one value for every observation of a kind, whatever was done to the tube.

    It is the median of those that are not held out, or else of all. Such a tube always ticks.
    """
    guesses = []
    for row in rows:
        alike = [
            (value, is_true(evidence.experiments[one["experiment"]].get("held_out", False)))
            for one in rows
            if one["observation"] == row["observation"] and isinstance(value := one["measured"], float)
        ]
        measured, sd, is_trace = row["measured"], row["sd"], "traces" in evidence.experiments[row["experiment"]]
        found = unjudged(row["observation"], measured, sd) | {"model": GUESS, "experiment": row["experiment"]}
        if row["observation"] == "oscillates":
            found |= {"predicted": True, "verdict": AGREES if measured else DIFFERS}
        elif len(alike) > 1 and isinstance(measured, float) and isinstance(sd, float) and not is_trace:
            known = [value for value, is_held_out in alike if not is_held_out]
            guess = float(np.median(known or [value for value, _ in alike]))
            distance = (guess - measured) / sd
            found |= {"predicted": guess, "distance": distance, "verdict": verdict_on(distance)}
        guesses.append(found)
    return guesses


@threadpool_limits.wrap(limits=1)
def _scored(model: Model, _: Progress, *, problem: Named) -> TaskResult:
    whole = problem.with_model(model)
    with located(f"{model.name}, in '{whole.experiments[0].name}'"), Workers(1) as workers:
        u = with_constants_held(whole, workers) if whole.parameters else np.zeros(0)
    objective = Objective(whole, EXACT)
    found = predictions(whole, conditions := conditions_at(whole, whole.numbers(u)), EXACT)
    for experiment, prediction in zip(whole.experiments, found, strict=True):
        if prediction.failure:
            raise placed(prediction.failure, f"{model.name}, in '{experiment.name}'")
    return {"rows": json.dumps(observations(whole, objective.trial_of(u, conditions, found), ()))}


def _as_written(entry: Mapping[str, Any]) -> list[Observation]:
    """The rows of an experiment that applies to no model, so that no model can say what its units mean."""

    def figures(label: str, one: Mapping[str, Any]) -> Observation:
        if label in ("period", "peak after dawn"):
            return unjudged(label, hours_in(one["value"], label), hours_in(one["sd"], label))
        return unjudged(label, _plain_number(one["value"]), _plain_number(one["sd"]))

    rows = [figures(key, entry[key]) for key in OF_THE_RHYTHM if key in entry]
    rows += [figures("peak after dawn", entry["peak_after_dawn"])] if "peak_after_dawn" in entry else []
    rows += [unjudged("oscillates", is_true(entry["oscillates"]))] if "oscillates" in entry else []
    for one in entry.get("levels", []):
        rows.append(figures(f"{one.get('of', entry.get('observe', 'p'))} at {hours_in(one['at'], 'at'):g} h", one))
    return rows + [unjudged(str(column)) for one in entry.get("traces", []) for column in one["match"].values()]


def _plain_number(text: str | float) -> float | str:
    try:
        return float(text)
    except ValueError:
        return str(text)
