"""A global search for least squares: Gauss-Newton steps on a cloud of trials that slowly shrinks.

A linear regression of the residuals on the cloud stands in for their Jacobian. It is an average over the cloud, so it
sees a wall or a narrow dip as a slope. Ensemble smoothers work so (Chen and Oliver 2013, Comput. Geosci. 17:689). Each
generation does three things.

1. Unless the centre is one of the very best recent trials, it goes to the mean of the best, as an evolution strategy
   does. That undoes a step that went wrong.
2. It takes a Gauss-Newton step from there, no further than the cloud reaches.
3. It narrows the cloud where the residuals change fast, and all of it as a temperature falls.
"""

from __future__ import annotations

from collections import deque

import numpy as np

from ...core.arrays import Floats
from . import Cloud, Scores

WIDE_UNTIL = 4.0  # the temperature below which it shrinks in the directions that do not matter, too
MEMORY, FADING = 4, 0.8  # generations in a regression; the weight of each beside the next
VERY_BEST = 4  # the centre stays if it is among so many of the best recent trials
RIDGE = 3.0  # in trials: it steadies a regression that has few
CAUTION = 0.5  # how far a step is held to the cloud, as in Levenberg's method
RESHAPING = 0.3  # the share of the way to its new shape that the cloud goes in a generation


class Annealing:
    """A temperature is the variance that the cloud may give each residual. It falls from the first of `temperatures`
    to the second. `spreads` are the cloud's widths where no residual narrows it."""

    def __init__(
        self,
        start: Cloud,
        spreads: Floats,
        bounds: Floats,
        size: int,
        rng: np.random.Generator,
        temperatures: tuple[float, float],
    ) -> None:
        self._bounds, self._size, self._rng, self._temperatures = bounds, size, rng, temperatures
        self._centre, self._precision = start.centre.clip(*bounds), np.linalg.inv(start.covariance)
        self._least_precision = np.diag(1 / spreads**2)
        self._seen: deque[tuple[Floats, Floats, Floats]] = deque(maxlen=MEMORY)  # trials, costs, residuals
        self.has_ended = False

    @property
    def cloud(self) -> Cloud:
        return Cloud(self._centre, np.linalg.inv(self._precision))

    def ask(self) -> Floats:
        """The centre, and pairs on opposite sides of it."""
        self._shape = np.linalg.cholesky(self.cloud.covariance)
        half = self._rng.standard_normal((self._size // 2, len(self._centre))) @ self._shape.T
        self._asked = (self._centre + np.vstack([0 * half[:1], half[1:], -half])).clip(*self._bounds)
        return np.asarray(self._asked)

    def tell(self, scores: Scores, progress: float) -> None:
        self.has_ended = progress >= 1
        if not (ran := np.isfinite(scores.costs)).any():
            return
        self._seen.append((self._asked[ran], scores.costs[ran], (scores.residuals * scores.units)[ran]))
        trials, costs, residuals = (np.concatenate(part) for part in zip(*self._seen, strict=True))
        centre, cost_at_centre = self._centre, scores.costs[0]  # `ask` puts the centre first
        if np.count_nonzero(costs < cost_at_centre) >= VERY_BEST:
            centre = trials[np.argsort(costs, kind="stable")[: self._size // 2]].mean(axis=0)

        at_centre, jacobian = self._regression(trials - centre, residuals / scores.units[scores.costs.argmin()])
        curvature = jacobian.T @ jacobian
        step = np.linalg.solve(curvature + CAUTION * self._precision, jacobian.T @ at_centre)
        reach = np.sqrt(step @ self._precision @ step / len(step))  # a typical trial lies at 1
        self._centre = (centre - step / max(1.0, reach)).clip(*self._bounds)

        first, last = self._temperatures
        temperature = first * (last / first) ** min(1.0, progress)
        wanted = curvature / temperature + self._least_precision * max(1.0, WIDE_UNTIL / temperature)
        self._precision = self._precision + RESHAPING * (wanted - self._precision)

    def _regression(self, offsets: Floats, residuals: Floats) -> tuple[Floats, Floats]:
        """The residuals at an offset of 0, and their Jacobian. Older trials weigh less, and so do the worse half."""
        ages = np.repeat(np.arange(len(self._seen))[::-1], [len(costs) for _, costs, _ in self._seen])
        squares = (residuals**2).sum(axis=1) + 1e-300
        weights = (FADING**ages * np.minimum(1.0, np.median(squares) / squares))[:, None]
        design = weights * np.column_stack([np.ones(len(offsets)), np.linalg.solve(self._shape, offsets.T).T])
        ridge = np.diag([0.0] + [RIDGE] * len(self._centre))
        found = np.linalg.solve(design.T @ design + ridge, design.T @ (weights * residuals))
        return found[0], np.linalg.solve(self._shape.T, found[1:]).T
