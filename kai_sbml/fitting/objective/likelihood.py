"""How likely the measurements are at given parameters, with the gradient and the Fisher information."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Flags, Floats
from ...core.expressions import NOW_KEY, evaluate_arrays
from ...dynamics import PERTURBATION
from ...errors import KaiError
from ..problem.definition import Problem, Series
from ..problem.tubes import fitted_model, model_for, moves, times_of
from .courses import Accuracy, Course, Tube, Values, courses
from .figures import is_wrong

WRONG_VERDICT = 1e7  # in log likelihood: no better fit of the rest makes up for a tube that ticks or rests wrongly


def predicted(series: Sequence[Series], times_h: Floats, values: Values, numbers: Mapping[str, float]) -> Floats:
    """The model's value, and then the size of the noise, for each measurement along the last axis.

    The `values` have their times along that axis, and may have others before it.
    """
    parts = []
    for one in series:
        rows = np.searchsorted(times_h, one.times_h)
        known = {name: own[..., rows] for name, own in values.items()}
        part = np.empty((2, *np.broadcast_shapes(rows.shape, *(own.shape for own in known.values()))))
        part[0], part[1] = (
            evaluate_arrays(expr, {**known, **numbers, NOW_KEY: one.times_h}) for expr in (one.observable, one.noise)
        )
        parts.append(part)
    return np.concatenate(parts, axis=-1)


@dataclass(frozen=True)
class Trial:
    """The model at one set of parameters. The arrays have an entry for each measurement."""

    u: Floats
    tubes: Sequence[Tube]
    courses: Sequence[Course]
    levels: Floats
    noises: Floats
    failure: KaiError | None = None  # then the arrays are NaN

    def checked(self) -> Trial:
        if self.failure:
            raise self.failure
        return self


class Objective:
    def __init__(self, problem: Problem, accuracy: Accuracy) -> None:
        self.problem, self.accuracy = problem, accuracy

        def each(value: Callable[[Series], float]) -> Floats:
            return np.concatenate([np.full(len(one.values), value(one)) for one in problem.series])

        of_rhythm = [own for one in problem.experiments if one.settled or one.days for own in one.series]
        self.measured = np.concatenate([one.values for one in problem.series])
        self.base = each(lambda one: {"lin": 0.0, "log": 1.0, "log10": math.log(10)}[one.transformation])
        self.laplace = each(lambda one: one.laplace).astype(bool)
        self.verdicts = each(lambda one: one.is_verdict).astype(bool)  # they guide a search, and are no measurements
        self.of_rhythm = each(lambda one: one in of_rhythm).astype(bool)
        self.times = [times_of(experiment) for experiment in problem.experiments]

    def tubes(self, numbers: Mapping[str, float]) -> list[Tube]:
        problem, fitted = self.problem, fitted_model(self.problem, numbers)
        pairs = zip(problem.experiments, self.times, strict=True)
        return [Tube(one, times, numbers, model_for(problem, one, numbers, fitted)) for one, times in pairs]

    def trials(self, places: Sequence[Floats] | Floats) -> list[Trial]:
        """At each of these sets of parameters. All their tubes are solved side by side."""
        every: list[list[Tube] | KaiError] = []
        for u in places:
            try:
                every.append(self.tubes(self.problem.numbers(u)))
            except KaiError as error:
                every.append(error)
        made = [tube for own in every if isinstance(own, list) for tube in own]
        found = dict(zip(made, courses(self.problem, made, self.accuracy), strict=True))
        return [
            self.trial_of(u, own, [found[tube] for tube in own]) if isinstance(own, list) else self.failed(u, own)
            for u, own in zip(places, every, strict=True)
        ]

    def at(self, u: Floats) -> Trial:
        return self.trials([u])[0]

    def failed(self, u: Floats, failure: KaiError) -> Trial:
        nothing = np.full(len(self.measured), np.nan)
        return Trial(u, (), (), nothing, nothing, failure)

    def trial_of(self, u: Floats, tubes: Sequence[Tube], found: Sequence[Course]) -> Trial:
        if failure := next((one.failure for one in found if one.failure), None):
            return self.failed(u, failure)
        levels, noises = self._predicted([one.values for one in found], self.problem.numbers(u))
        return Trial(u, tubes, found, levels, noises)

    def _predicted(self, values: Sequence[Values], numbers: Mapping[str, float]) -> Floats:
        each = zip(self.problem.experiments, self.times, values, strict=True)
        return np.concatenate([predicted(one.series, times, own, numbers) for one, times, own in each], axis=1)

    def _transformed(self, values: Floats) -> Floats:
        return np.where(self.base > 0, np.log(values) / self.base, values)

    @np.errstate(all="ignore")
    def residuals(self, trial: Trial) -> Floats:
        z = (self._transformed(self.measured) - self._transformed(trial.levels)) / trial.noises
        return np.where(self.of_rhythm & np.isnan(trial.levels), 0.0, z)  # no period: its verdict answers for that

    @np.errstate(all="ignore")
    def log_likelihood(self, trial: Trial) -> float:
        """Minus infinity where it is undefined."""
        z = self.residuals(trial)
        terms = np.where(self.laplace, np.abs(z) + math.log(2), (z**2 + math.log(2 * math.pi)) / 2)
        terms += np.log(trial.noises) + np.where(self.base > 0, np.log(self.measured * self.base), 0)
        total = -float(terms[~self.verdicts].sum())
        return total if math.isfinite(total) and not trial.failure else -math.inf

    def log_prior(self, u: Floats) -> float:
        pairs = zip(self.problem.parameters, u, strict=True)
        return sum(one.prior.log_density(one.at(place)) for one, place in pairs if one.prior)

    def wrong(self, trial: Trial) -> Flags:
        """For each measurement, whether it is a verdict that the model does not share."""
        return np.asarray(self.verdicts & is_wrong(trial.levels))

    def is_whole(self, trial: Trial) -> bool:
        """Whether every tube ticks or rests as it should, and every measurement has a finite likelihood."""
        is_right = not self.wrong(trial).any() and not np.isnan(trial.levels).any()
        return is_right and math.isfinite(self.log_likelihood(trial))

    def cost(self, trial: Trial) -> float:
        """What a fit lowers: minus the log of the likelihood and of the prior, and what the verdicts add."""
        z = self.residuals(trial)[self.verdicts]
        of_verdicts = z @ z / 2 + WRONG_VERDICT * self.wrong(trial).sum()
        return float(of_verdicts - self.log_likelihood(trial) - self.log_prior(trial.u))

    def derivatives(self, trial: Trial) -> tuple[Floats, Floats]:
        """The gradient of the cost, and a matrix whose square is the Fisher information.

        Its rows are those of the measurements' levels, then of their noises, and then of each parameter's prior.
        """
        level, noise = np.nan_to_num(self._slopes(trial)).transpose(1, 2, 0)
        with np.errstate(all="ignore"):
            level = level / (trial.noises * np.where(self.base > 0, trial.levels * self.base, 1))[:, None]
        level, noise, z = np.nan_to_num(level), noise / trial.noises[:, None], self.residuals(trial)
        pull = np.where(self.laplace, np.sign(z), z)
        gradient, held = (1 - pull * z) @ noise - pull @ level, np.zeros(len(trial.u))
        for k, (one, place) in enumerate(zip(self.problem.parameters, trial.u, strict=True)):
            if one.prior:
                step = PERTURBATION * one.fineness(place)
                up, down = one.at(place + step), one.at(place - step)
                gradient[k] -= (one.prior.log_density(up) - one.prior.log_density(down)) / (2 * step)
                held[k] = (one.prior.distance(up) - one.prior.distance(down)) / (2 * step)
        root = np.vstack([level, noise * np.where(self.laplace, 1, 2**0.5)[:, None], np.diag(held)])
        return np.nan_to_num(gradient), np.nan_to_num(root)

    def _slopes(self, trial: Trial) -> Floats:
        """(parameter, level or noise, measurement)"""
        problem, numbers = self.problem, self.problem.numbers(trial.u)
        steps = [PERTURBATION * one.fineness(place) for one, place in zip(problem.parameters, trial.u, strict=True)]
        perturbed = [
            numbers | {one.name: one.at(place + step)}
            for one, place, step in zip(problem.parameters, trial.u, steps, strict=True)
        ]
        fitted = [fitted_model(problem, own) for own in perturbed]
        tubes, moving = [], []
        for tube, course in zip(self.tubes(numbers), trial.courses, strict=True):
            one, times = tube.experiment, tube.times_h
            moving.append([k for k, own in enumerate(problem.parameters) if moves(problem, one, own.name)])
            others = [
                Tube(one, times, perturbed[k], model_for(problem, one, perturbed[k], fitted[k])) for k in moving[-1]
            ]
            tubes.append(Tube(one, times, numbers, tube.model, others, course.found))
        found = courses(problem, tubes, self.accuracy)
        here = self.trial_of(trial.u, tubes, found).checked()
        values = [dict(zip(own, course.perturbed, strict=True)) for own, course in zip(moving, found, strict=True)]
        there = [
            self._predicted([own.get(k, one.values) for own, one in zip(values, found, strict=True)], perturbed[k])
            for k in range(len(steps))
        ]
        return np.asarray((np.array(there) - [here.levels, here.noises]) / np.array(steps)[:, None, None])
