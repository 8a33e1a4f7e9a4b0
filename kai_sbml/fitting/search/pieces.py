"""The two jobs that a search gives its workers: to score a batch of trials, and to descend from one start."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Sequence
from functools import cache

import numpy as np
from threadpoolctl import threadpool_limits

from ..core.arrays import Floats
from ..core.network import Model
from ..errors import KaiError, collected_notes
from ..workers import Progress
from ..workers.checkpoints import Piece
from .objective.alignment import aligned, likeness
from .objective.courses import FINE, ROUGH
from .objective.likelihood import Objective, Trial, softened
from .optimisers.descent import Derivatives, Stop, descend, promised_gain
from .problem.definition import CONSTANTS, Named

MAX_EVALUATIONS = 60  # and five more for each parameter
GAIN, CYCLE_GAIN = 0.003, 0.05  # in log likelihood: steps that gain less are the last. The second is on limit cycles
CONVERGED = 0.25  # the most that a Gauss-Newton step may still promise. One standard deviation would be 0.5
REFUSED = 6  # steps in a row, each a quarter as long as the last, after which a descent is against a wall


@threadpool_limits.wrap(limits=1)
def scored(model: Model, progress: Progress, *, problem: Named, trials: Sequence[Sequence[float]]) -> Piece:
    """Roughly, and each at its best phase, scale and noise. Notes would be of constants that nobody has chosen."""
    objective = Objective(problem.with_model(model), ROUGH)
    with collected_notes(), np.errstate(all="ignore"):
        found, off_beat = aligned(objective, np.array(trials), stretch=True)
        own = np.array([objective.robust_residuals(one) for one in found])
        residuals, noises = np.hstack([own, softened(off_beat)]), np.array([one.noises for one in found])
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
    """The objective as a function for the optimiser. It keeps the best trial, and the count."""

    def __init__(self, objective: Objective, progress: Progress, most: int, seconds: float) -> None:
        self.objective, self.progress, self.most, self.deadline = objective, progress, most, time.monotonic() + seconds
        self.best: Trial | None = None
        self.derivatives: Callable[[], Derivatives]  # at the best
        self.cost, self.count, self.failed, self.refused, self.failure = math.inf, 0, 0, 0, ""

    def __call__(self, u: Floats) -> tuple[float, Callable[[], Derivatives]]:
        if self.count >= self.most or self.refused >= REFUSED or (self.count and time.monotonic() > self.deadline):
            raise Stop
        self.count, self.refused = self.count + 1, self.refused + 1
        self.progress(min(1.0, self.count / 15))
        trial = self.objective.at(u.copy())
        cost, derivatives = self.objective.cost(trial), cache(lambda: self.objective.derivatives(trial))
        if trial.failure:
            self.failed, self.failure = self.failed + 1, self.failure or trial.failure.message
        if cost < self.cost:
            self.best, self.cost, self.derivatives, self.refused = trial, cost, derivatives, 0
        return cost, derivatives


@threadpool_limits.wrap(limits=1)
def descended(
    model: Model, progress: Progress, *, problem: Named, start: Sequence[float], steps: int | None, seconds: float
) -> Piece:
    """`steps` is the most evaluations that it may take."""
    objective, u = Objective(whole := problem.with_model(model), FINE), np.array(start)
    watched = _Watched(objective, progress, steps or MAX_EVALUATIONS + 5 * len(u), seconds)
    enough, is_flat = CYCLE_GAIN if any(one.settled for one in whole.experiments) else GAIN, False
    with collected_notes():
        try:
            if any(one.role not in CONSTANTS for one in whole.parameters):  # a rough run has other phases
                u = aligned(objective, u[None])[0][0].u
            descend(watched, u, whole.bounds, enough)
            # A step that has shrunk shows nothing: it does so at the edge of a rhythm too.
            if watched.best and objective.is_whole(watched.best):
                is_flat = promised_gain(watched.derivatives(), watched.best.u, whole.bounds) < CONVERGED
        except KaiError as error:  # the derivatives could not be had, so it ends where it has got to
            watched.failure = watched.failure or error.message
    best = watched.best
    return {
        "u": best.u if best else u,
        "cost": watched.cost,
        "llh": objective.log_likelihood(best) if best and objective.is_whole(best) else -math.inf,
        "evaluations": watched.count,
        "failed": watched.failed,
        "is_flat": is_flat,
        "failure": watched.failure,
    }
