"""The global stage: rounds of independent restarts, side by side. Only the model's constants are searched.

A restart has three steps, each more exact and more local than the last.

1. It explores, with rough trials. Annealing needs far fewer where there are many constants, and CMA-ES assumes less,
   so the two take turns from round to round.
2. It refines, by annealing on the true cost. The best constants often lie at the edge of a rhythm. A cloud can slide
   along that edge, where a descent would stop at it.
3. Its best trial is polished by a descent.
"""

from __future__ import annotations

import itertools
import math
import time
from collections.abc import Sequence

import numpy as np

from ...core.arrays import Floats
from ..optimisers import Cloud, Optimiser, Scores
from ..optimisers.annealing import Annealing
from ..optimisers.evolution import Evolution
from ..problem.definition import CONSTANTS
from .job import BATCH, FOR_POLISH, Job
from .misfit import explains_the_data

MINUTES, TRIALS_EACH = 5.0, 800  # the default limits; the second is for each constant and two more
RESTARTS, ROUNDS = 2, 4  # in a round; and the most rounds
GENERATIONS = 24  # of a round of annealing, and one more for each constant
REFINING = 0.25  # its share of those, and of the time
HOT, WARM, COLD = 8.0, 0.3, 0.1  # annealing's temperatures: at first, when refining begins, and at last
SPREAD, LINEAR_SPREAD = 0.5, 1.25  # of a first generation: in ln, or an eighth of a range that is not positive
FLAT = 2.0  # in log likelihood: what CMA-ES has to gain in ten generations


def search_globally(job: Job) -> None:
    """Until two restarts agree, or the data are explained, or the budget is spent."""
    options, found, rounds = job.options, job.found, _Rounds(job)
    for number in range(ROUNDS):
        job.descend(rounds.run(number), "polish", is_global=True)
        found.out_of_time = time.monotonic() > rounds.deadline
        if found.out_of_time or rounds.generations_left(rounds.size) < GENERATIONS / 2:
            return
        if found.converged and len(found.at_best) > 1:
            return
        may_stop = found.converged or not (options.minutes or options.trials)
        if may_stop and explains_the_data(job.problem, found, strictly=False):
            return


class _Rounds:
    def __init__(self, job: Job) -> None:
        self.job, options, parameters = job, job.options, job.problem.parameters
        self.places = [n for n, one in enumerate(parameters) if one.role in CONSTANTS]
        self.bounds = job.problem.finite_bounds[:, self.places]
        self.spreads = np.array([SPREAD if parameters[n].logarithmic else LINEAR_SPREAD for n in self.places])
        self.size = BATCH * (1 + math.ceil(len(self.places) / BATCH))  # a regression needs more trials than constants
        self.budget = options.trials or TRIALS_EACH * (2 + len(self.places))
        self.deadline = math.inf if options.trials else time.monotonic() + 60 * MINUTES
        if options.minutes:
            self.deadline = job.began + (1 - FOR_POLISH) * job.seconds

    def generations_left(self, size: int) -> int:
        return (self.budget - self.job.found.global_evaluations) // (RESTARTS * size)

    def run(self, number: int) -> list[Floats]:
        """The best trial of each restart. Later rounds look more widely."""
        rngs = [np.random.default_rng([self.job.options.seed, number, n]) for n in range(RESTARTS)]
        planned, left, wider = GENERATIONS + len(self.places), self.generations_left(self.size), 1 + number // 2
        generations = planned if left - planned >= GENERATIONS / 2 else left  # too few would be left for a round
        refining = math.ceil(REFINING * generations)
        explorers: list[Optimiser]
        if number % 2:
            size = wider * BATCH * math.ceil((4 + 3 * math.log(len(self.places) + 1)) / BATCH)  # Hansen's default
            explorers = [Evolution(2 * self.spreads, self.bounds, size, rng, FLAT) for rng in rngs]
            exploring = (left - refining) * self.size // size
        else:
            spreads = wider * self.spreads
            start = Cloud(np.zeros(len(spreads)), np.diag(spreads**2))
            explorers = [Annealing(start, spreads, self.bounds, self.size, rng, (HOT, WARM)) for rng in rngs]
            exploring = generations - refining
        seconds = self.deadline - time.monotonic()
        self._until_ended(explorers, exploring, (1 - REFINING) * seconds, is_near=False)
        refiners = [
            Annealing(one.cloud, self.spreads, self.bounds, self.size, rng, (WARM, COLD))
            for one, rng in zip(explorers, rngs, strict=True)
        ]
        return self._until_ended(refiners, refining, self.deadline - time.monotonic(), is_near=True)

    def _until_ended(
        self, optimisers: Sequence[Optimiser], generations: int, seconds: float, is_near: bool
    ) -> list[Floats]:
        """The best trial of each. Their generations are scored together, and each gets at least one."""
        count, began = len(self.job.problem.parameters), time.monotonic()
        best = dict.fromkeys(optimisers, (math.inf, np.zeros(count)))
        for generation in itertools.count(1):
            if not (going := [one for one in optimisers if not one.has_ended]):
                break
            asked = np.concatenate([one.ask() for one in going])
            trials = np.zeros((len(asked), count))
            trials[:, self.places] = asked
            scores = self.job.scores(trials, f"{'refining, ' if is_near else ''}generation {generation}", is_near)
            self.job.found.global_evaluations += len(trials)
            progress = max(generation / max(1, generations), (time.monotonic() - began) / max(seconds, 1e-9))
            for one, rows in zip(going, np.split(np.arange(len(trials)), len(going)), strict=True):
                costs = scores["cost"][rows]
                one.tell(Scores(costs, scores["residuals"][rows], scores["units"][rows]), progress)
                if costs.min() < best[one][0]:
                    best[one] = costs.min(), scores["u"][rows[costs.argmin()]]
        return [u for _, u in best.values()]
