"""Many runs as a job for the workers. Each is written as a task, so that those which leap can share the lanes."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ..core.network import Model
from ..equations.scheduling import Task, side_by_side
from ..workers import Progress, Workers
from ..workers.batches import NamedFunction
from ..workers.checkpoints import TaskResult

LEAPS_IN_A_PIECE = 8  # runs, which fill the lanes
FEW_LEAPS = 32  # runs, for which it is not worth starting processes

RunFunction = Callable[..., Task[TaskResult]]  # (model, progress, **arguments)


def each_run(
    workers: Workers, function: RunFunction, model: Model, jobs: Sequence[Mapping[str, Any]], label: str, method: str
) -> list[TaskResult]:
    """The result of `function` for each of these arguments."""
    each = LEAPS_IN_A_PIECE if method == "leap" else 1
    groups = [jobs[first : first + each] for first in range(0, len(jobs), each)]
    tasks = [(model, {"function": NamedFunction(function), "jobs": group}) for group in groups]
    threads = method == "ssa" or (method == "leap" and len(jobs) <= FEW_LEAPS)
    results: list[TaskResult] = []
    for group, piece in zip(groups, workers.map(_together, tasks, label, threads), strict=True):
        own: list[TaskResult] = [{} for _ in group]
        for key, value in piece.items():
            number, _, name = key.partition(" ")
            own[int(number)][name] = value
        results += own
    return results


def _together(
    model: Model, progress: Progress, *, function: NamedFunction, jobs: Sequence[Mapping[str, Any]]
) -> TaskResult:
    done = 0.0

    def told(share: float) -> None:
        nonlocal done
        progress(done := share)

    results = side_by_side([function.function(model, told, **job) for job in jobs], lambda _: progress(done))
    return {f"{number} {name}": value for number, result in enumerate(results) for name, value in result.items()}
