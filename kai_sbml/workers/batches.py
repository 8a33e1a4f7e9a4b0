"""Many small ODE jobs, in pieces that fill the solver's lanes."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ..core.network import Model
from .checkpoints import TaskResult
from .jobs import Progress, Workers

BATCH = 32  # items in a piece. It does not depend on the workers, so that any of them can use a checkpoint
FEW_PIECES = 16  # threads serve so many, though they take turns at the Python. Processes need a second or two to start

Rows = list[dict[str, Any]]


def in_batches(
    workers: Workers,
    function: Callable[..., Rows],
    model: Model,
    items: Sequence[Any],
    arguments: Mapping[str, Any],
    label: str,
    in_lanes: bool,
) -> Rows:
    """`function(model, progress, some items, **arguments)` gives a row of plain values for each item.

    Threads serve only for runs `in_lanes`, which release the GIL.
    """
    batches = [list(items[first : first + BATCH]) for first in range(0, len(items), BATCH)]
    tasks = [(model, {"function": NamedFunction(function), "items": batch, **arguments}) for batch in batches]
    threads = len(tasks) <= FEW_PIECES and in_lanes and not (model.events or model.jumps)
    return [row for piece in workers.map(_batch, tasks, label, threads) for row in json.loads(piece["rows"])]


class NamedFunction:
    """A function whose `repr`, which names its checkpoints, is the same in every process."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self.function = function

    def __repr__(self) -> str:
        return f"{self.function.__module__}.{self.function.__name__}"


def _batch(
    model: Model, progress: Progress, *, function: NamedFunction, items: Sequence[Any], **arguments: Any
) -> TaskResult:
    return {"rows": json.dumps(function.function(model, progress, items, **arguments))}
