"""How runs that are written one at a time come to be solved side by side.

The work on one run is a generator, a `Task`. Whenever it needs the equations solved, it yields a `Stretch`, and finds
the result in it when it is resumed. `side_by_side` gathers what all tasks ask for, solves that in one batch, and
resumes them. So a protocol, or a search for a cycle, reads as plain steps, with `yield from` wherever time passes.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Generator, Sequence
from typing import Any, TypeVar

from .lanes.stretch import Stretch

Result = TypeVar("Result")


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
