"""How runs that are written one at a time come to be solved side by side.

The work on one run is a generator, a `Task`. Whenever it needs the equations solved, it yields a `Stretch`, and finds
the result in it when it is resumed. `side_by_side` gathers what all tasks ask for, solves that in one batch, and
resumes them. So a protocol, or a search for a cycle, reads as plain steps, with `yield from` wherever time passes.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Generator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from ..core.arrays import Floats

if TYPE_CHECKING:
    from ..equations.layout import Table
    from ..equations.system import Equations

Result = TypeVar("Result")


@dataclass(eq=False)
class Stretch:
    """From `y` at `start_h` to `end_h`, with no jump in time between."""

    equations: Equations
    start_h: float
    end_h: float
    times_h: Floats  # of the rows that are wanted,
    columns: Table  # and what is in each
    tolerance: float
    absolute: Floats
    most_steps: int  # from one row to the next
    group: object  # unless it is None, the stretches that share it take the same steps
    # The solver replaces these three by their values at the end, and fills in the rest.
    y: Floats
    step_h: float  # 0 before the first
    is_stiff: bool
    rows: Floats = field(default_factory=lambda: np.zeros(0))
    peaks: Floats = field(default_factory=lambda: np.zeros(0))
    steps: int = 0
    failure: str = ""


Task = Generator[Stretch, None, Result]


def side_by_side(tasks: Sequence[Task[Result]], tick: Any = None) -> list[Result]:
    """Each task's result. `tick` is called with 0 several times a second, and may raise to stop them."""
    results: dict[int, Result] = {}
    while len(results) < len(tasks):
        batches: dict[tuple[int, int, bool], list[Stretch]] = defaultdict(list)
        for n, task in enumerate(tasks):
            if n in results:
                continue
            try:
                stretch = next(task)
            except StopIteration as end:
                results[n] = end.value
            else:
                batches[id(stretch.equations.layout), id(stretch.columns), stretch.group is not None].append(stretch)
        for (_, _, together), stretches in batches.items():
            from .lanes.batch import integrate

            integrate(_in_groups(stretches) if together else stretches, together, lambda: tick and tick(0.0))
    return [results[n] for n in range(len(tasks))]


def alone(task: Task[Result], tick: Any = None) -> Result:
    return side_by_side([task], tick)[0]


def _in_groups(stretches: Sequence[Stretch]) -> list[Stretch | None]:
    """Each group fills all the lanes."""
    from .lanes.vectors import LANES

    groups: dict[int, list[Stretch]] = defaultdict(list)
    for stretch in stretches:
        groups[id(stretch.group)].append(stretch)
    return [one for group in groups.values() for one in (*group, *[None] * (LANES - len(group)))]
