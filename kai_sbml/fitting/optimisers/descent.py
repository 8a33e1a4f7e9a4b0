"""From one start down to the nearest minimum, by the trust-region method of fides (Froehlich and Sorger 2022)."""

from __future__ import annotations

import contextlib
import logging
import math
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import optimize

from ...core.arrays import Floats

FIRST_RADIUS = 0.5
REACH = 2.0  # of a Gauss-Newton step: it keeps a flat direction from promising everything
INSIDE = 1e-9  # the method stays strictly within the bounds
_LIBRARY_ERRORS = (RuntimeError, np.linalg.LinAlgError)  # where the start's cost, or a derivative, is not finite

Derivatives = tuple[Floats, Floats]  # the gradient, and a matrix whose square is the curvature
# A place -> the cost there, and a function that gives its derivatives. Those are asked for only if a step may be taken.
Function = Callable[[Floats], tuple[float, Callable[[], Derivatives]]]


class Stop(Exception):
    """A function may raise it to end the descent where it is."""


class _FunctionError(Exception):
    """Carries an error of the function through the library, so that it is not taken for one of the library's own."""


def descend(function: Function, start: Floats, bounds: Floats, enough: float, most_refused: float = math.inf) -> None:
    """The function sees every place that is tried. The descent ends when two steps in a row gain less than `enough`,
    or when `most_refused` in a row have been refused."""
    import fides

    count, refused = len(start), 0
    costs = [math.inf] * 2  # and then those of the start and of each step that was taken

    def evaluated(x: Floats) -> tuple[float, Floats, Floats]:
        nonlocal refused
        if refused >= most_refused:
            raise Stop
        try:
            cost, derivatives = function(x)
            refused += 1
            if not cost < optimiser.fval:  # the step will be refused, whatever its derivatives
                return math.inf if math.isnan(cost) else cost, np.ones(count), np.eye(count)
            gradient, root = derivatives()
        except _LIBRARY_ERRORS as error:
            raise _FunctionError from error
        if not optimiser.iteration:
            arrive(cost, gradient)
        return cost, gradient, root.T @ root

    def arrive(cost: float, gradient: Floats) -> None:
        nonlocal refused
        refused = 0
        costs.append(cost)
        if costs[-3] - cost < enough or np.abs(gradient).max() * optimiser.delta < enough * 1e-3:
            raise Stop

    class Optimiser(fides.Optimizer):  # type: ignore[misc]
        def update(self, *step: Any) -> None:
            """The library calls this if it takes a step. Near a bound it may refuse one that lowers the cost."""
            super().update(*step)
            arrive(self.fval, self.grad)

    low, high = bounds
    options = {"fatol": 0.0, "frtol": 0.0, "gatol": 0.0, "xtol": 1e-9, "maxiter": 10**6, "delta_init": FIRST_RADIUS}
    optimiser = Optimiser(evaluated, high, low, logging.CRITICAL, options | {"subspace_solver": "full"})
    try:
        with contextlib.suppress(Stop, *_LIBRARY_ERRORS), warnings.catch_warnings(action="ignore"):
            optimiser.minimize(start.clip(low + INSIDE, high - INSIDE))
    except _FunctionError as carried:
        raise carried.__cause__ or carried from None


def promised_gain(derivatives: Derivatives, x: Floats, bounds: Floats) -> float:
    """The size of the projected gradient: what the best Gauss-Newton step within the bounds would gain."""
    gradient, root = derivatives
    curvature = np.asarray(np.linalg.qr(np.vstack([root, np.eye(len(x)) / REACH]), mode="r"))
    low, high = bounds - x
    aim = -np.linalg.solve(curvature.T, gradient)
    step = optimize.lsq_linear(curvature, aim, (np.minimum(low, -1e-12), np.maximum(high, 1e-12)), method="bvls").x
    return float(-gradient @ step - np.sum((curvature @ step) ** 2) / 2)
