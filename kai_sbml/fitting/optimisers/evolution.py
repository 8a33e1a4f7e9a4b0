"""A global search by CMA-ES (Hansen 2016, arXiv:1604.00772)."""

from __future__ import annotations

import math
import warnings

import numpy as np

from ...core.arrays import Floats
from . import Cloud, Scores

PATIENCE = 10  # generations
NARROW = 0.3  # of the first spread
ALIKE = 3  # times `flat`: trials whose costs differ less are as good as a narrow cloud
WORST = 1e12  # the library takes no infinite cost


class Evolution:
    """It starts round 0. It has ended once it has narrowed, and its best has gained less than `flat` for a while."""

    def __init__(self, spreads: Floats, bounds: Floats, size: int, rng: np.random.Generator, flat: float) -> None:
        with warnings.catch_warnings(action="ignore"):
            import cma

            # The library needs two dimensions or more, so there is always one that does nothing.
            low, high = np.column_stack([bounds / spreads, [-5, 5]])
            options = {"bounds": [low, high], "popsize": size, "verbose": -9, "seed": math.nan}
            options["randn"] = lambda *shape: rng.standard_normal(shape)
            self._strategy = cma.CMAEvolutionStrategy(np.zeros(len(low)).clip(low, high), 1.0, options)
        self._spreads, self._flat, self._best = spreads, flat, [math.inf]
        self._best_trial = np.zeros(len(spreads)).clip(*bounds)
        self.has_ended = False

    @property
    def cloud(self) -> Cloud:
        return Cloud(self._best_trial, np.diag((np.minimum(self._strategy.stds[:-1], NARROW) * self._spreads) ** 2))

    def ask(self) -> Floats:
        with warnings.catch_warnings(action="ignore"):
            self._asked = self._strategy.ask()
        return np.asarray(np.array(self._asked)[:, :-1] * self._spreads)

    def tell(self, scores: Scores, progress: float) -> None:
        costs = scores.costs.clip(max=WORST)
        if costs.min() < self._best[-1]:
            self._best_trial = self._asked[costs.argmin()][:-1] * self._spreads
        with warnings.catch_warnings(action="ignore"):
            self._strategy.tell(self._asked, costs.tolist())
        self._best.append(min(self._best[-1], float(costs.min())))
        better_half = np.sort(costs)[: len(costs) // 2]
        is_narrow = self._strategy.stds[:-1].max() < NARROW or np.ptp(better_half) < ALIKE * self._flat
        is_flat = len(self._best) > PATIENCE and self._best[-1 - PATIENCE] - self._best[-1] < self._flat
        self.has_ended = bool(is_narrow and is_flat) or progress >= 1
