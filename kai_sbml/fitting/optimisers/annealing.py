"""A global search for least squares: Gauss-Newton steps on a cloud of trials that slowly shrinks.

A linear regression of the residuals on the cloud stands in for their Jacobian. It is an average over the cloud, so it
sees a wall or a narrow dip as a slope. The cloud is kept narrow where the residuals change fast, and wide where they do
not, and all of it shrinks as a temperature falls. Ensemble smoothers work so (Chen and Oliver 2013, Comput. Geosci.
17:689). The caller asks for a generation, and tells its residuals.
"""

from __future__ import annotations

from collections import deque

import numpy as np

from ...core.arrays import Floats

FIRST_TEMPERATURE, LAST_TEMPERATURE = 8.0, 0.1  # the variance that the cloud may give each residual
WIDE_UNTIL = 4.0  # the temperature below which it shrinks in the directions that do not matter, too
MEMORY, FADING = 4, 0.8  # generations in a regression; the weight of each beside the next
RIDGE = 3.0  # in trials: it steadies a regression that has few
CAUTION = 0.5  # how far a step is held to the cloud, as in Levenberg's method
RESHAPING = 0.3  # the share of the way to its new shape that the cloud goes in a generation


class Annealing:
    """It starts round 0. A trial's residuals may have units of their own, such as a fitted noise."""

    def __init__(self, spreads: Floats, bounds: Floats, size: int, rng: np.random.Generator) -> None:
        self._bounds, self._size, self._rng = bounds, size, rng
        self._mean = np.zeros(len(spreads)).clip(*bounds)
        self._precision = self._first_precision = np.diag(1 / spreads**2)
        self._seen: deque[tuple[Floats, Floats]] = deque(maxlen=MEMORY)
        self.has_ended = False

    def ask(self) -> Floats:
        """The mean, and pairs on opposite sides of it."""
        self._shape = np.linalg.cholesky(np.linalg.inv(self._precision))
        half = self._rng.standard_normal((self._size // 2, len(self._mean))) @ self._shape.T
        self._asked = (self._mean + np.vstack([0 * half[:1], half[1:], -half])).clip(*self._bounds)
        return np.asarray(self._asked)

    def tell(self, costs: Floats, residuals: Floats, units: Floats, progress: float) -> None:
        """A trial whose cost is infinite is left out. `progress` goes from 0 to 1."""
        self.has_ended = progress >= 1
        if not (ran := np.isfinite(costs)).any():
            return
        self._seen.append((self._asked[ran], (residuals * units)[ran]))
        at_mean, jacobian = self._regression(units[costs.argmin()])
        curvature = jacobian.T @ jacobian
        step = np.linalg.solve(curvature + CAUTION * self._precision, jacobian.T @ at_mean)
        self._mean = (self._mean - step).clip(*self._bounds)
        temperature = FIRST_TEMPERATURE * (LAST_TEMPERATURE / FIRST_TEMPERATURE) ** progress
        wanted = curvature / temperature + self._first_precision * max(1.0, WIDE_UNTIL / temperature)
        self._precision = self._precision + RESHAPING * (wanted - self._precision)

    def _regression(self, units: Floats) -> tuple[Floats, Floats]:
        """The residuals at the mean, and their Jacobian."""
        places, values = (np.vstack(part) for part in zip(*self._seen, strict=True))
        weights = np.repeat(FADING ** np.arange(len(self._seen))[::-1], [len(one) for one, _ in self._seen])[:, None]
        whitened = np.linalg.solve(self._shape, (places - self._mean).T).T
        design = weights * np.column_stack([np.ones(len(places)), whitened])
        ridge = np.diag([0.0] + [RIDGE] * len(self._mean))
        found = np.linalg.solve(design.T @ design + ridge, design.T @ (weights * values / units))
        return found[0], np.linalg.solve(self._shape.T, found[1:]).T
