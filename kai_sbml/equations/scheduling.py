"""How runs that are written one at a time come to be solved side by side.

The work on one run is a generator, a `Task`. Whenever it needs a kernel, it yields a `Request`, and finds the result in
that when it is resumed. `side_by_side` gathers what all tasks ask for, solves each kind in one batch, and resumes them.
So a protocol, or a search for a cycle, reads as plain steps, with `yield from` wherever time passes.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Generator, Hashable, Sequence
from typing import Any, Protocol, TypeVar

Result = TypeVar("Result")


class Request(Protocol):
    @property
    def kind(self) -> Hashable:
        """Those of one kind can share the lanes."""

    @staticmethod
    def solve_all(requests: Sequence[Any], tick: Callable[[float], None]) -> None:
        """`tick` is told the time that the last of them has reached, several times a second."""


Task = Generator[Request, None, Result]


def side_by_side(tasks: Sequence[Task[Result]], tick: Callable[[float], None] | None = None) -> list[Result]:
    """Each task's result. `tick` may raise to stop them."""
    results: dict[int, Result] = {}
    while len(results) < len(tasks):
        batches: dict[Hashable, list[Request]] = defaultdict(list)
        for n, task in enumerate(tasks):
            if n in results:
                continue
            try:
                request = next(task)
            except StopIteration as end:
                results[n] = end.value
            else:
                batches[request.kind].append(request)
        for requests in batches.values():
            requests[0].solve_all(requests, tick or (lambda _: None))
    return [results[n] for n in range(len(tasks))]


def alone(task: Task[Result], tick: Callable[[float], None] | None = None) -> Result:
    return side_by_side([task], tick)[0]
