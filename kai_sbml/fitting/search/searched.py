"""What a search has found so far."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from ...workers.checkpoints import TaskResult

SAME_OPTIMUM = 0.5  # in log likelihood


@dataclass
class Searched:
    ends: list[TaskResult] = field(default_factory=list)  # of every descent, the best first: see `local_search`
    trials: int = 0  # the sets of constants that were tried,
    failures: list[str] = field(default_factory=list)  # and why some could not be run
    global_evaluations: int = 0
    out_of_time: bool = False

    @property
    def at_best(self) -> list[TaskResult]:
        """The descents that ended at the best cost, with every tube ticking or resting as it should."""
        whole = [end for end in self.ends if math.isfinite(end["llh"])]
        return [end for end in whole if end["cost"] < self.ends[0]["cost"] + SAME_OPTIMUM]

    @property
    def converged(self) -> bool:
        """The gradient vanishes at the best end. At the onset of a rhythm it cannot, and there it is enough that
        two independent global searches have ended at that cost."""
        return any(end["is_flat"] for end in self.at_best) or sum(end["is_global"] for end in self.at_best) > 1
