"""The time courses of a table of settings. A row that fails is marked, and the others go on."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.arrays import Floats
from ..core.growth import as_counted
from ..core.network import Model
from ..dynamics import LANES, Run, solve
from ..equations.scheduling import Task
from ..equations.simulator import Column, Tick
from ..errors import KaiError
from ..loading.protocol import protocol_for
from ..loading.samples import pool_of
from ..loading.sets import Sets, with_row
from ..loading.settings import Value
from ..workers import Progress, Workers
from ..workers.batches import BATCH, FEW_PIECES
from ..workers.checkpoints import TaskResult
from .ensembles import each_run
from .methods import pooled_start
from .one_run import one_run

TOLERANCE = 1e-6  # a band needs no more digits, and two more would take four times as long

Row = Mapping[str, Value]


@dataclass(frozen=True)
class Courses:
    levels: Floats  # (set, run, time, column); NaN where a set has failed
    failures: Sequence[str]  # of each set: why it has, or nothing
    pieces: Sequence[TaskResult] = ()  # of the stochastic runs that have not, with their judgements


def by_ode(
    model: Model, sets: Sets, protocol: Mapping[str, Any], job: Mapping[str, Any], engine: str, workers: Workers
) -> Courses:
    """`job` has the `hours`, the `points` and the `columns`."""
    how = {name: job[name] for name in ("hours", "points", "columns")} | {"protocol": protocol, "engine": engine}
    ready = model.ready_to_vary()
    tasks = [(ready, {"rows": sets.rows[n : n + BATCH], **how}) for n in range(0, len(sets.rows), BATCH)]
    threads = len(tasks) <= FEW_PIECES and engine == LANES and not (model.events or model.jumps)
    pieces = workers.map(_solved, tasks, f"sets of {model.name}", threads)
    failures = [failure for piece in pieces for failure in json.loads(piece["failures"])]
    return Courses(np.concatenate([piece["levels"] for piece in pieces])[:, None], failures)


def _solved(
    model: Model,
    progress: Progress,
    *,
    rows: Sequence[Row],
    protocol: Mapping[str, Any],
    hours: float,
    points: int,
    columns: Sequence[str],
    engine: str,
) -> TaskResult:
    times_h, tick = np.linspace(0, hours, points), _ticking(progress)
    levels, failures, runs = np.full((len(rows), points, len(columns)), np.nan), [""] * len(rows), {}
    for n, row in enumerate(rows):
        try:
            own = with_row(model, row)
            bench = protocol_for(protocol, own, hours)
            steps = [step for step in bench.all_steps(hours) if step.time_h <= hours]
            runs[n] = Run(pool_of(own, bench.mix), times_h, steps, pooled_start(own, bench, engine, tick))
        except KaiError as error:
            failures[n] = str(error)
    formulas: Sequence[Column] = [as_counted(model, name) for name in columns] if model.doubling else columns
    for n, found in zip(runs, solve(list(runs.values()), formulas, TOLERANCE, True, tick, engine), strict=True):
        levels[n], failures[n] = found.rows, str(found.failure or "")
    return {"levels": levels, "failures": json.dumps(failures)}


def _ticking(progress: Progress) -> Tick:
    return lambda _: progress(0)


def by_chance(
    model: Model, sets: Sets, protocol: Mapping[str, Any], job: Mapping[str, Any], runs: int, workers: Workers
) -> Courses:
    """`job` has the other arguments of `one_run`. A run depends on the seed, its row's place and its own number."""
    jobs = [
        {"row": row, "document": protocol, "run": (n, run), **job}
        for n, row in enumerate(sets.rows)
        for run in range(runs)
    ]
    pieces = each_run(workers, _one_of_a_set, model, jobs, f"sets of {model.name}", job["method"])
    blank = np.full((job["points"], len(job["columns"])), np.nan)
    levels = np.array([piece.get("table", blank) for piece in pieces]).reshape(len(sets.rows), runs, *blank.shape)
    reasons = np.array([piece.get("failure", "") for piece in pieces], object).reshape(len(sets.rows), runs)
    failures = [next(filter(None, own), "") for own in reasons]
    levels[np.array([bool(one) for one in failures])] = np.nan  # the runs that are left would be no fair sample
    return Courses(levels, failures, [piece for n, piece in enumerate(pieces) if not failures[n // runs]])


def _one_of_a_set(
    model: Model, progress: Progress, *, row: Row, document: Mapping[str, Any], **job: Any
) -> Task[TaskResult]:
    try:
        own = with_row(model, row)
        return (yield from one_run(own, progress, protocol=protocol_for(document, own, job["hours"]), **job))
    except KaiError as error:
        return {"failure": str(error)}
