"""How likely the measurements are at given parameters, with the gradient and the Fisher information."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ...core.expressions import NOW_KEY, evaluate_arrays
from ...engines.base import Floats
from .courses import Course, moves, nudged_courses, run, times_of
from .problem import Experiment, Problem, Series

NUDGE, COARSE_NUDGE = 1e-6, 1e-4  # the second where the derivative is the difference of two runs
TOLERANCE, TIGHT = 1e-7, 1e-10


def predicted(problem: Problem, series: Sequence[Series], course: Course, numbers: Mapping[str, float]) -> Floats:
    """Two rows, with a column for each measurement: the model's value, and the size of the noise."""
    readouts, parts = course.read(list(problem.readouts.values())), []
    for one in series:
        values = dict(zip(problem.readouts, readouts[:, np.searchsorted(course.times_h, one.times_h)], strict=True))
        values |= {**numbers, NOW_KEY: one.times_h}
        parts.append(
            [np.broadcast_to(evaluate_arrays(expr, values), one.times_h.shape) for expr in (one.observable, one.noise)]
        )
    return np.concatenate(parts, axis=1)


class Likelihood:
    def __init__(self, problem: Problem, tolerance: float = TOLERANCE) -> None:
        self.problem, self.tolerance = problem, tolerance

        def each(value: object) -> Floats:
            return np.concatenate([np.full(len(one.values), value(one)) for one in problem.series])  # type: ignore[operator]

        self.measured = np.concatenate([one.values for one in problem.series])
        self.base = each(lambda one: {"lin": 0.0, "log": 1.0, "log10": math.log(10)}[one.transformation])
        self.laplace = each(lambda one: one.laplace).astype(bool)
        self.times = [times_of(experiment) for experiment in problem.experiments]
        self._last: tuple[bytes, list[Course]] = (b"", [])

    def courses(self, u: Floats) -> list[Course]:
        if self._last[0] != u.tobytes() or not self._last[1]:
            pairs, numbers = zip(self.problem.experiments, self.times, strict=True), self.problem.numbers(u)
            self._last = u.tobytes(), [run(self.problem, one, numbers, times, self.tolerance) for one, times in pairs]
        return self._last[1]

    def predicted(self, u: Floats, courses: Sequence[Course] | None = None) -> Floats:
        pairs, numbers = zip(self.problem.experiments, courses or self.courses(u), strict=True), self.problem.numbers(u)
        return np.concatenate([predicted(self.problem, one.series, course, numbers) for one, course in pairs], axis=1)

    def _transformed(self, values: Floats) -> Floats:
        return np.where(self.base > 0, np.log(values) / self.base, values)

    def residuals(self, prediction: Floats) -> Floats:
        with np.errstate(all="ignore"):
            return (self._transformed(self.measured) - self._transformed(prediction[0])) / prediction[1]

    def log(self, prediction: Floats) -> float:
        """The log likelihood; minus infinity where it is undefined."""
        with np.errstate(all="ignore"):
            z = self.residuals(prediction)
            terms = np.where(self.laplace, np.abs(z) + math.log(2), (z**2 + math.log(2 * math.pi)) / 2) + np.log(
                prediction[1]
            )
            total = -float((terms + np.where(self.base > 0, np.log(self.measured * self.base), 0)).sum())
        return total if math.isfinite(total) else -math.inf

    def slopes(self, u: Floats) -> tuple[Floats, Floats]:
        """The gradient of minus the log likelihood, and a matrix whose square is the Fisher information."""
        pairs = zip(self.problem.experiments, self.courses(u), strict=True)
        level, noise = np.concatenate(
            [self._slopes(experiment, course, u) for experiment, course in pairs], axis=2
        ).transpose(1, 2, 0)
        prediction = self.predicted(u)
        with np.errstate(all="ignore"):
            level = level / (prediction[1] * np.where(self.base > 0, prediction[0] * self.base, 1))[:, None]
        noise, z = noise / prediction[1][:, None], self.residuals(prediction)
        pull = np.where(self.laplace, np.sign(z), z)
        root = np.vstack([level, noise * np.where(self.laplace, 1, 2**0.5)[:, None]])
        return np.nan_to_num((1 - pull * z) @ noise - pull @ level), np.nan_to_num(root)

    def _slopes(self, experiment: Experiment, course: Course, u: Floats) -> Floats:
        """(parameter, value or noise, measurement)"""
        problem, numbers = self.problem, self.problem.numbers(u)
        moving = [k for k, one in enumerate(problem.parameters) if moves(problem, experiment, one.name)]
        nudges = np.full(len(u), NUDGE)

        def nudged(k: int) -> dict[str, float]:
            return problem.numbers(u + nudges[k] * (np.arange(len(u)) == k))

        others = (
            nudged_courses(problem, experiment, course, numbers, [*map(nudged, moving)], NUDGE, 100 * self.tolerance)
            if moving
            else []
        )
        if others is None:
            nudges[moving], tolerance = COARSE_NUDGE, min(self.tolerance, 1e-9)
            course = run(problem, experiment, numbers, course.times_h, tolerance)
            others = [run(problem, experiment, nudged(k), course.times_h, tolerance) for k in moving]
        here, courses = predicted(problem, experiment.series, course, numbers), dict(zip(moving, others, strict=True))
        return np.array(
            [
                (predicted(problem, experiment.series, courses.get(k, course), nudged(k)) - here) / nudges[k]
                for k in range(len(u))
            ]
        )
