"""The two jobs that a search gives its workers: to score a batch of trials, and to descend from one start."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Sequence
from functools import cache

import numpy as np
from threadpoolctl import threadpool_limits

from ...core.arrays import Floats
from ...core.network import Model
from ...errors import KaiError, collected_notes
from ...workers import Progress
from ...workers.checkpoints import TaskResult
from ..objective.accuracy import FINE, ROUGH, SURE
from ..objective.alignment import aligned, likeness
from ..objective.guidance import FAR, NEAR, guiding_residuals
from ..objective.likelihood import Objective, Trial
from ..optimisers.descent import Derivatives, Stop, descend, promised_gain
from ..problem.definition import CONSTANTS, Named
from .misfit import excess

MAX_EVALUATIONS = 60  # and five more for each parameter
GAIN, CYCLE_GAIN = 0.003, 0.05  # in log likelihood: steps that gain less are the last. The second is on limit cycles
CONVERGED = 0.25  # the most that a Gauss-Newton step may still promise. One standard deviation would be 0.5
REFUSED = 6  # steps in a row, each a quarter as long as the last, after which a descent is against a wall
CRAWLING, LATELY = 0.05, 3  # a descent crawls if so many steps have gained less than this share of its `excess`


@threadpool_limits.wrap(limits=1)
def scored(
    model: Model, progress: Progress, *, problem: Named, trials: Sequence[Sequence[float]], is_near: bool
) -> TaskResult:
    """Each trial at its best phase, scale and noise. Those near an optimum get their true cost, and others a rough one.

    Notes would be of constants that nobody has chosen.
    """
    objective = Objective(problem.with_model(model), SURE if is_near else ROUGH)
    with collected_notes(), np.errstate(all="ignore"):
        found, off_beat = aligned(objective, np.array(trials), stretch=not is_near)
        residuals = np.array(
            [
                guiding_residuals(objective, *pair, NEAR if is_near else FAR)
                for pair in zip(found, off_beat, strict=True)
            ]
        )
        noises = np.array([one.noises for one in found])
        if is_near:
            costs = np.array([objective.cost(one) for one in found])
        else:
            costs = (residuals**2).sum(axis=1) / 2 + np.log(noises).sum(axis=1)
    progress(1.0)
    return {
        "u": np.array([one.u for one in found]),
        "cost": np.where(np.isfinite(costs), costs, math.inf),
        "residuals": residuals,
        "units": np.hstack([noises, np.ones((len(found), residuals.shape[1] - noises.shape[1]))]),
        "likeness": np.array([likeness(objective, one) for one in found]),
        "failure": np.array([one.failure.message if one.failure else "" for one in found]),
    }


class _Watched:
    """The objective as a function for the optimiser. It keeps the best trial and the count, and ends the descent."""

    def __init__(self, objective: Objective, progress: Progress, most: int, seconds: float, may_give_up: bool) -> None:
        self.objective, self.progress, self.most, self.deadline = objective, progress, most, time.monotonic() + seconds
        self.may_give_up, self.gave_up = may_give_up, False
        self.best: Trial | None = None
        self.derivatives: Callable[[], Derivatives]  # at the best
        self.costs = [math.inf]  # of each best in turn
        self.count, self.failed, self.failure = 0, 0, ""

    def __call__(self, u: Floats) -> tuple[float, Callable[[], Derivatives]]:
        if self.count >= self.most or (self.count and time.monotonic() > self.deadline):
            raise Stop
        self.count += 1
        self.progress(min(1.0, self.count / 15))
        trial = self.objective.at(u.copy())
        cost, derivatives = self.objective.cost(trial), cache(lambda: self.objective.derivatives(trial))
        if trial.failure:
            self.failed, self.failure = self.failed + 1, self.failure or trial.failure.message
        if cost < self.costs[-1]:
            self.best, self.derivatives = trial, derivatives
            self.costs.append(cost)
            if self.may_give_up and self._is_crawling(trial):
                self.gave_up = True
                raise Stop
        return cost, derivatives

    def _is_crawling(self, trial: Trial) -> bool:
        if len(self.costs) <= LATELY:
            return False
        return self.costs[-1 - LATELY] - self.costs[-1] < CRAWLING * excess(self.objective, trial)


@threadpool_limits.wrap(limits=1)
def local_search(
    model: Model,
    progress: Progress,
    *,
    problem: Named,
    start: Sequence[float],
    steps: int | None,
    seconds: float,
    may_give_up: bool,
) -> TaskResult:
    """`steps` is the most evaluations. If a global search is to follow a poor fit, it `may_give_up`."""
    objective, u = Objective(whole := problem.with_model(model), FINE), np.array(start)
    watched = _Watched(objective, progress, steps or MAX_EVALUATIONS + 5 * len(u), seconds, may_give_up)
    enough, is_flat = CYCLE_GAIN if any(one.settled for one in whole.experiments) else GAIN, False
    with collected_notes():
        try:
            if any(one.role not in CONSTANTS for one in whole.parameters):  # a rough run has other phases
                u = aligned(objective, u[None])[0][0].u
            descend(watched, u, whole.bounds, enough, REFUSED)
            # A step that has shrunk shows nothing: it does so at the edge of a rhythm too.
            if watched.best and not watched.gave_up and objective.is_whole(watched.best):
                is_flat = promised_gain(watched.derivatives(), watched.best.u, whole.bounds) < CONVERGED
        except KaiError as error:  # the derivatives could not be had, so it ends where it has got to
            watched.failure = watched.failure or error.message
    best = watched.best
    return {
        "u": best.u if best else u,
        "cost": watched.costs[-1],
        "llh": objective.log_likelihood(best) if best and objective.is_whole(best) else -math.inf,
        "evaluations": watched.count,
        "failed": watched.failed,
        "is_flat": is_flat,
        "gave_up": watched.gave_up,
        "failure": watched.failure,
    }
