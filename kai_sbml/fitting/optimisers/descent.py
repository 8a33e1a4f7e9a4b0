"""From one start down to the nearest minimum, by the trust-region method of fides (Froehlich and Sorger 2022)."""

from __future__ import annotations

import contextlib
import logging
import math
import warnings
from collections.abc import Callable

import numpy as np
from scipy import optimize

from ...core.arrays import Floats

FIRST_RADIUS = 0.5
REACH = 2.0  # of a Gauss-Newton step: it keeps a flat direction from promising everything
INSIDE = 1e-9  # the method stays strictly within the bounds

Derivatives = tuple[Floats, Floats]  # the gradient, and a matrix whose square is the curvature
# A place -> the cost there, and a function that gives its derivatives. Those are asked for only if a step may be taken.
Function = Callable[[Floats], tuple[float, Callable[[], Derivatives]]]


class Stop(Exception):
    """A function may raise it to end the descent where it is."""


def descend(function: Function, start: Floats, bounds: Floats, enough: float) -> None:
    """The function sees every place that is tried. The descent ends when two steps in a row gain less than `enough`."""
    import fides

    count, costs = len(start), [math.inf] * 3

    def evaluated(x: Floats) -> tuple[float, Floats, Floats]:
        cost, derivatives = function(x)
        if not cost < optimiser.fval:  # the step will be refused, whatever its derivatives
            return math.inf if math.isnan(cost) else cost, np.ones(count), np.eye(count)
        costs.append(cost)
        if costs[-3] - cost < enough:
            raise Stop
        gradient, root = derivatives()
        if np.abs(gradient).max() * optimiser.delta < enough * 1e-3:
            raise Stop
        return cost, gradient, root.T @ root

    low, high = bounds
    options = {"fatol": 0.0, "frtol": 0.0, "gatol": 0.0, "xtol": 1e-9, "maxiter": 10**6, "delta_init": FIRST_RADIUS}
    optimiser = fides.Optimizer(evaluated, high, low, logging.CRITICAL, options | {"subspace_solver": "full"})
    # The library raises a RuntimeError if the start has no finite cost.
    with contextlib.suppress(Stop, RuntimeError, np.linalg.LinAlgError), warnings.catch_warnings(action="ignore"):
        optimiser.minimize(start.clip(low + INSIDE, high - INSIDE))


def promised_gain(derivatives: Derivatives, x: Floats, bounds: Floats) -> float:
    """The size of the projected gradient: what the best Gauss-Newton step within the bounds would gain."""
    gradient, root = derivatives
    curvature = np.asarray(np.linalg.qr(np.vstack([root, np.eye(len(x)) / REACH]), mode="r"))
    low, high = bounds - x
    aim = -np.linalg.solve(curvature.T, gradient)
    step = optimize.lsq_linear(curvature, aim, (np.minimum(low, -1e-12), np.maximum(high, 1e-12)), method="bvls").x
    return float(-gradient @ step - np.sum((curvature @ step) ** 2) / 2)
