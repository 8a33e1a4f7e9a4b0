"""A limit on the time of a task."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import dataclass, field

from ..optimisers.profile import OutOfTime


@dataclass(frozen=True)
class Seconds:
    """Its number is no part of its `repr`, so that a resumed job finds its pieces however much time is left."""

    left: float = field(repr=False)

    def started(self) -> Callable[[], None]:
        """A function that raises `OutOfTime` once they are over."""
        deadline = time.monotonic() + self.left

        def check() -> None:
            if time.monotonic() > deadline:
                raise OutOfTime

        return check
