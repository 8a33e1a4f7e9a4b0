"""The local search: from one start down to the nearest optimum, and the test of whether it got there."""

from __future__ import annotations

import math
import time
from collections.abc import Sequence

import numpy as np
from scipy import optimize
from threadpoolctl import threadpool_limits

from ..core.arrays import Floats
from ..core.network import Model
from ..errors import KaiError, collected_notes
from ..workers import Progress
from ..workers.checkpoints import Piece
from .likelihood import Likelihood
from .problem import Named

MAX_EVALUATIONS = 60  # and five more for each parameter
GAIN, CYCLE_GAIN = 0.003, 0.05  # in log likelihood: a step that gains less is the last. The second is on limit cycles
STEP, CYCLE_STEP = 1e-7, 1e-3  # likewise the shortest step, relative to the scaled parameters
CONVERGED = 0.25  # the most that a Gauss-Newton step may still promise. One standard deviation would be 0.5
REACH = 2.0  # of that step, in the scaled parameters: it keeps a flat direction from promising everything
ATTEMPTS = 3  # each with a fresh trust region
_FLOOR = 1e9  # below any minus log likelihood


def promised_gain(likelihood: Likelihood, u: Floats) -> float:
    """The size of the projected gradient, in log likelihood: what the best step within the bounds would gain."""
    gradient, root = likelihood.slopes(u)
    curvature = np.asarray(np.linalg.qr(np.vstack([root, np.eye(len(u)) / REACH]), mode="r"))
    low, high = likelihood.problem.bounds - u
    aim = -np.linalg.solve(curvature.T, gradient)
    step = optimize.lsq_linear(curvature, aim, (np.minimum(low, -1e-12), np.maximum(high, 1e-12)), method="bvls").x
    return float(-gradient @ step - np.sum((curvature @ step) ** 2) / 2)


class _Enough(Exception):
    """Two steps in a row have gained next to nothing, or the time is up."""


class _Descent:
    """SciPy's trust-region least squares, given a residual and a Jacobian whose cost is minus the merit, whose
    gradient is that one's, and whose curvature is the Fisher information."""

    def __init__(self, likelihood: Likelihood, start: Floats, progress: Progress, seconds: float) -> None:
        self.likelihood, self.progress, self.deadline = likelihood, progress, time.monotonic() + seconds
        self.u, self.merit, self.llh, self.is_whole = (
            start.clip(*likelihood.problem.bounds),
            -math.inf,
            -math.inf,
            False,
        )
        self.count, self.failure, self.gains = 0, "", [math.inf]
        on_cycles = any(one.settled for one in likelihood.problem.experiments)
        self.enough, self.least_step = (CYCLE_GAIN, CYCLE_STEP) if on_cycles else (GAIN, STEP)

    def residual(self, u: Floats) -> Floats:
        if self.count and time.monotonic() > self.deadline:
            raise _Enough
        self.count += 1
        self.progress(min(1.0, self.count / 15))
        try:
            merit = self.likelihood.merit(u, prediction := self.likelihood.predicted(u))
        except KaiError as error:
            merit, self.failure = -math.inf, self.failure or error.message
        if merit > self.merit:
            self.gains.append(merit - self.merit)
            self.u, self.merit, self.llh = u.copy(), merit, self.likelihood.log(prediction)
            self.is_whole = self.likelihood.is_whole(prediction)
        return np.append(math.sqrt(2 * (_FLOOR - merit)), np.zeros(len(u)))

    def jacobian(self, u: Floats) -> Floats:
        if max(self.gains[-2:]) < self.enough:
            raise _Enough
        gradient, root = self.likelihood.slopes(u)
        length = math.sqrt(2 * (_FLOOR - self.likelihood.merit(u, self.likelihood.predicted(u))))
        return np.vstack([gradient / length, np.linalg.qr(root, mode="r")])

    def go_on(self, evaluations: int) -> None:
        # The first step is as long as the start is far from zero, so the start is moved to length one half.
        shift, self.gains = 0.5 / math.sqrt(len(self.u)) - self.u, [math.inf]

        def residual(x: Floats) -> Floats:
            return self.residual(x - shift)

        def jacobian(x: Floats) -> Floats:
            return self.jacobian(x - shift)

        try:
            optimize.least_squares(
                residual,
                self.u + shift,
                jacobian,
                tuple(self.likelihood.problem.bounds + shift),
                ftol=self.enough / _FLOOR,
                xtol=self.least_step,
                gtol=None,
                max_nfev=evaluations,
            )
        except _Enough:
            pass
        except (KaiError, ValueError) as error:  # it ends where it has got to
            self.failure = self.failure or str(error)

    def has_converged(self) -> bool:
        """A step that has shrunk shows nothing: it does so at the edge of a rhythm too."""
        try:
            return self.is_whole and promised_gain(self.likelihood, self.u) < CONVERGED
        except (KaiError, ValueError):
            return False


@threadpool_limits.wrap(limits=1)
def descended(
    model: Model,
    progress: Progress,
    *,
    problem: Named,
    start: Sequence[float],
    steps: int | None,
    threads: int,
    seconds: float = math.inf,
) -> Piece:
    """`steps` is the most evaluations that it may take."""
    descent = _Descent(Likelihood(problem.with_model(model), threads=threads), np.array(start), progress, seconds)
    most, converged = steps or MAX_EVALUATIONS + 5 * len(start), False
    with collected_notes():  # they would be of constants that it only passes through
        for _ in range(ATTEMPTS):
            before = descent.merit
            descent.go_on(most - descent.count)
            converged = descent.has_converged()
            is_stuck = not descent.merit - before > descent.enough or not descent.is_whole
            if converged or is_stuck or descent.count >= most or time.monotonic() > descent.deadline:
                break
    return {
        "u": descent.u,
        "merit": descent.merit,
        "llh": descent.llh if descent.is_whole else -math.inf,
        "evaluations": descent.count,
        "converged": converged,
        "failure": descent.failure,
    }
