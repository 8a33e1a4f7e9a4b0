"""What a search is asked to do, what it has found so far, and how it hands its work to the workers."""

from __future__ import annotations

import math
import time
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats
from ...errors import unknown
from ...loading.settings import check_count, check_positive
from ...workers import Workers
from ..problem.definition import Named, Problem
from .searched import Searched
from .tasks import local_search, scored

METHODS = ("auto", "local", "global")
BATCH = 8  # trials fill the solver's lanes in eights
TUBES_IN_A_PIECE = 48  # about so many, or one batch: with fewer, handing a piece over costs as much as its work
FOR_STARTS, FOR_POLISH = 1 / 4, 1 / 8  # the shares of --minutes that descents may take, before and in a global search


@dataclass(frozen=True)
class SearchOptions:
    """With `starts` or `steps`, "auto" is local alone. With `minutes` or `trials`, a search that already fits goes on
    until it has converged."""

    method: str = "auto"
    starts: int | None = None
    steps: int | None = None
    seed: int = 0
    minutes: float | None = None
    trials: int | None = None

    def __post_init__(self) -> None:
        if self.method not in METHODS:
            raise unknown("search", self.method, METHODS)
        for name, most in (("starts", 10_000), ("steps", 10**6), ("trials", 10**9)):
            check_count(name, 1 if getattr(self, name) is None else getattr(self, name), 1, most)
        check_count("seed", self.seed, 0, 2**64 - 1)
        check_positive(minutes=1 if self.minutes is None else self.minutes)

    @property
    def is_local(self) -> bool:
        return self.method == "local" or (self.method == "auto" and bool(self.starts or self.steps))


class Job:
    """A search under way. All that it tries goes through `scores` and `descend`, which keep the count in `found`."""

    def __init__(self, problem: Problem, options: SearchOptions, workers: Workers) -> None:
        self.problem, self.options, self.workers = problem, options, workers
        self.found, self.named, self.began = Searched(), Named(problem), time.monotonic()
        self.seconds = 60 * (options.minutes or math.inf)

    def scores(self, trials: Floats, label: str, is_near: bool = False) -> dict[str, Floats]:
        """As `scored` gives them. The pieces do not depend on the workers, so that any of them can use a checkpoint."""
        each = BATCH * max(1, TUBES_IN_A_PIECE // (BATCH * len(self.problem.experiments)))
        batches = np.array_split(trials, math.ceil(len(trials) / each))
        job = {"problem": self.named, "is_near": is_near}
        pieces = self.workers.map(scored, [(self.problem.model, job | {"trials": b.tolist()}) for b in batches], label)
        self.found.trials += len(trials)
        self.found.failures += [str(one) for piece in pieces for one in piece["failure"] if one]
        return {key: np.concatenate([piece[key] for piece in pieces]) for key in pieces[0]}

    def descend(self, starts: Sequence[Floats], label: str, may_give_up: bool = False, is_global: bool = False) -> None:
        if is_global:
            share = FOR_POLISH
        elif self.options.is_local:
            share = 1.0  # no global search follows
        else:
            share = FOR_STARTS
        seconds = share * self.seconds / max(1, math.ceil(len(starts) / self.workers.jobs))
        job = {"problem": self.named, "steps": self.options.steps, "seconds": seconds, "may_give_up": may_give_up}
        tasks = [(self.problem.model, job | {"start": start.tolist()}) for start in starts]
        for end in self.workers.map(local_search, tasks, f"{label} of {self.problem.model.name}"):
            self.found.ends.append(end | {"is_global": is_global})
            self.found.trials += int(end["evaluations"])
            self.found.failures += [str(end["failure"])] * int(end["failed"])
        self.found.ends.sort(key=lambda end: end["cost"])
