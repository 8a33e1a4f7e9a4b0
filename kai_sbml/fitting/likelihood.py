"""How likely the measurements are at given parameters, with the gradient and the Fisher information."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any

import numpy as np

from ..core.arrays import Flags, Floats
from ..core.expressions import NOW_KEY, evaluate_arrays
from .finite_differences import on_shifted_cycles, shifted_courses
from .predictions import Course, ShortRuns, is_on_its_cycle, moves, run, times_of
from .problem import Experiment, Problem, Series
from .settled import Settled, is_wrong

STEP, COARSE_STEP = 1e-6, 1e-4  # the second where the derivative is the difference of two runs
TOLERANCE, TIGHT = 1e-7, 1e-10
WRONG_VERDICT = 1e7
ROBUST, NO_PREDICTION, WRONG_ROUGHLY, FAR_OFF = 2.0, 10.0, 20.0, 10.0  # in a global search: see `Likelihood.cost`


def robust(z: Floats) -> Floats:
    """z^2 / 2 near 0, and in proportion far out (Huber's loss, smoothed), so that no one tube decides."""
    return np.asarray(ROBUST**2 * (np.hypot(1, z / ROBUST) - 1))


def predicted(problem: Problem, series: Sequence[Series], course: Course, numbers: Mapping[str, float]) -> Floats:
    """Two rows, with a column for each measurement: the model's value, and the size of the noise."""
    readouts, parts = course.read(list(problem.readouts.values())), []
    for one in series:
        values = dict(zip(problem.readouts, readouts[:, np.searchsorted(course.times_h, one.times_h)], strict=True))
        values |= {**numbers, **course.features, NOW_KEY: one.times_h}
        parts.append(
            [np.broadcast_to(evaluate_arrays(expr, values), one.times_h.shape) for expr in (one.observable, one.noise)]
        )
    return np.concatenate(parts, axis=1)


class Likelihood:
    def __init__(self, problem: Problem, tolerance: float = TOLERANCE, threads: int = 1, roughly: bool = False) -> None:
        self.problem, self.tolerance, self.threads, self.roughly = problem, tolerance, threads, roughly
        self.near: list[Settled | None] = [None] * len(problem.experiments)  # as it was at the last derivatives

        def each(value: object) -> Floats:
            return np.concatenate([np.full(len(one.values), value(one)) for one in problem.series])  # type: ignore[operator]

        self.measured = np.concatenate([one.values for one in problem.series])
        self.base = each(lambda one: {"lin": 0.0, "log": 1.0, "log10": math.log(10)}[one.transformation])
        self.laplace = each(lambda one: one.laplace).astype(bool)
        self.verdicts = each(lambda one: one.is_verdict).astype(bool)  # they guide a search, and are no measurements
        self.of_rhythm = np.concatenate(
            [[bool(one.settled or one.days)] * len(own.values) for one in problem.experiments for own in one.series]
        )
        self.times = [times_of(experiment) for experiment in problem.experiments]
        self._last: tuple[bytes, list[Course]] = (b"", [])

    def short_runs(self) -> ShortRuns | None:
        return {} if self.roughly else None

    def courses(self, u: Floats) -> list[Course]:
        if self._last[0] != u.tobytes() or not self._last[1]:
            numbers, short_runs = self.problem.numbers(u), self.short_runs()
            task = partial(run, self.problem, numbers=numbers, tolerance=self.tolerance, short_runs=short_runs)
            self._last = (
                u.tobytes(),
                self._each(lambda one, times, near: task(one, times_h=times, near=near), self.times, self.near),
            )
        return self._last[1]

    def _each(self, task: Callable[..., Any], *others: Sequence[Any]) -> list[Any]:
        """For each experiment. Cycles are mostly linear algebra, which threads can share."""
        if self.threads == 1 or sum(one.settled for one in self.problem.experiments) < 2:
            return list(map(task, self.problem.experiments, *others))
        with ThreadPoolExecutor(self.threads) as pool:
            return list(pool.map(task, self.problem.experiments, *others))

    def predicted(self, u: Floats, courses: Sequence[Course] | None = None) -> Floats:
        pairs, numbers = zip(self.problem.experiments, courses or self.courses(u), strict=True), self.problem.numbers(u)
        return np.concatenate([predicted(self.problem, one.series, course, numbers) for one, course in pairs], axis=1)

    def _transformed(self, values: Floats) -> Floats:
        return np.where(self.base > 0, np.log(values) / self.base, values)

    def residuals(self, prediction: Floats) -> Floats:
        with np.errstate(all="ignore"):
            z = (self._transformed(self.measured) - self._transformed(prediction[0])) / prediction[1]
        return np.where(self.of_rhythm & np.isnan(prediction[0]), 0.0, z)  # no period: its verdict answers for that

    def log(self, prediction: Floats) -> float:
        """The log likelihood; minus infinity where it is undefined."""
        with np.errstate(all="ignore"):
            z = self.residuals(prediction)
            terms = np.where(self.laplace, np.abs(z) + math.log(2), (z**2 + math.log(2 * math.pi)) / 2) + np.log(
                prediction[1]
            )
            total = -float(
                (terms + np.where(self.base > 0, np.log(self.measured * self.base), 0))[~self.verdicts].sum()
            )
        return total if math.isfinite(total) else -math.inf

    def log_prior(self, u: Floats) -> float:
        pairs = zip(self.problem.parameters, u, strict=True)
        return sum(one.prior.log_density(one.at(place)) for one, place in pairs if one.prior)

    def merit(self, u: Floats, prediction: Floats) -> float:
        """What a search raises. No better fit of the rest can make up for one tube that ticks or rests wrongly."""
        z = self.residuals(prediction)[self.verdicts]
        return self.log(prediction) + self.log_prior(u) - z @ z / 2 - WRONG_VERDICT * self.wrong(prediction).sum()

    def wrong(self, prediction: Floats) -> Flags:
        """For each measurement, whether it is a verdict that the model does not share."""
        return np.asarray(self.verdicts & is_wrong(prediction[0]))

    def is_whole(self, prediction: Floats) -> bool:
        """Whether every tube ticks or rests as it should, and every measurement has a finite likelihood."""
        is_right = not self.wrong(prediction).any() and not np.isnan(prediction[0]).any()
        return is_right and math.isfinite(self.log(prediction))

    def cost(self, u: Floats, prediction: Floats) -> float:
        """What a global search lowers. It is finite, and a wrong verdict is a step with a slope, not a wall."""
        with np.errstate(all="ignore"):
            z, measured = self.residuals(prediction), ~self.verdicts
            z = np.where(np.isfinite(z) & ~np.isnan(prediction[0]), z, NO_PREDICTION)
            terms = robust(z) + np.nan_to_num(np.log(prediction[1]))
        wrong, each = self.wrong(prediction), WRONG_ROUGHLY + measured.sum() / max(1, self.verdicts.sum())
        of_verdicts = each * np.sum(1 + np.abs(z[wrong]) / FAR_OFF) + robust(z[self.verdicts & ~wrong]).sum()
        return float(terms[measured].sum() + of_verdicts - max(self.log_prior(u), -1e6))

    def slopes(self, u: Floats) -> tuple[Floats, Floats]:
        """The gradient of minus the merit, and a matrix whose square is the Fisher information.

        Its last rows, one for each parameter, are the priors'.
        """
        self.near = [course.settled if isinstance(course.settled, Settled) else None for course in self.courses(u)]
        parts = self._each(lambda experiment, course: self._slopes(experiment, course, u), self.courses(u))
        level, noise = np.nan_to_num(np.concatenate(parts, axis=2)).transpose(1, 2, 0)
        prediction = self.predicted(u)
        with np.errstate(all="ignore"):
            level = level / (prediction[1] * np.where(self.base > 0, prediction[0] * self.base, 1))[:, None]
        noise, z = noise / prediction[1][:, None], self.residuals(prediction)
        pull = np.where(self.laplace, np.sign(z), z)
        root = np.vstack([level, noise * np.where(self.laplace, 1, 2**0.5)[:, None]])
        gradient, held = (1 - pull * z) @ noise - pull @ level, np.zeros(len(u))
        for k, one in enumerate(self.problem.parameters):
            if one.prior:
                step = STEP * one.fineness(u[k])
                up, down = one.at(u[k] + step), one.at(u[k] - step)
                gradient[k] -= (one.prior.log_density(up) - one.prior.log_density(down)) / (2 * step)
                held[k] = (one.prior.distance(up) - one.prior.distance(down)) / (2 * step)
        return np.nan_to_num(gradient), np.nan_to_num(np.vstack([root, np.diag(held)]))

    def _slopes(self, experiment: Experiment, course: Course, u: Floats) -> Floats:
        """(parameter, value or noise, measurement)"""
        problem, numbers = self.problem, self.problem.numbers(u)
        moving = [k for k, one in enumerate(problem.parameters) if moves(problem, experiment, one.name)]
        fineness = np.array([one.fineness(place) for one, place in zip(problem.parameters, u, strict=True)])
        steps = np.full(len(u), STEP)

        def shifted(k: int, step: float) -> dict[str, float]:
            return numbers | {problem.parameters[k].name: problem.parameters[k].at(u[k] + step * fineness[k])}

        changes = [partial(shifted, k) for k in moving]
        others: list[Course] | None = []
        if moving and is_on_its_cycle(experiment):
            others = on_shifted_cycles(problem, experiment, course, changes, STEP)
        elif moving:
            others = shifted_courses(problem, experiment, course, changes, STEP, 100 * self.tolerance)
        if others is None:
            steps[moving] = COARSE_STEP
            again = partial(
                run,
                problem,
                experiment,
                times_h=course.times_h,
                tolerance=min(self.tolerance, 1e-9),
                near=course.settled if isinstance(course.settled, Settled) else None,
            )
            course, others = again(numbers), [again(shifted(k, COARSE_STEP)) for k in moving]
        here, courses = predicted(problem, experiment.series, course, numbers), dict(zip(moving, others, strict=True))
        there = [
            predicted(problem, experiment.series, courses.get(k, course), shifted(k, steps[k])) for k in range(len(u))
        ]
        return np.asarray((np.array(there) - here) / (steps * fineness)[:, None, None])
