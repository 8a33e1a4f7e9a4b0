"""How likely the measurements are at given parameters, with the gradient and the Fisher information."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Flags, Floats
from ...core.expressions import NOW_KEY, evaluate_arrays
from ...dynamics import PERTURBATION
from ...equations.partials import partial_derivatives
from ...errors import KaiError
from ..problem.conditions import Condition, conditions_at, moves
from ..problem.definition import Problem, Series
from .accuracy import Accuracy
from .figures import is_wrong
from .predictions import Prediction, Values, predictions
from .sensitivities import sensitivities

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
    conditions: Sequence[Condition]
    predictions: Sequence[Prediction]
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

    def trials(self, places: Sequence[Floats] | Floats) -> list[Trial]:
        """At each of these sets of parameters. All their conditions are solved side by side."""
        every: list[list[Condition] | KaiError] = []
        for u in places:
            try:
                every.append(conditions_at(self.problem, self.problem.numbers(u)))
            except KaiError as error:
                every.append(error)
        made = [condition for own in every if isinstance(own, list) for condition in own]
        found = dict(zip(made, predictions(self.problem, made, self.accuracy), strict=True))
        return [
            self.trial_of(u, own, [found[condition] for condition in own])
            if isinstance(own, list)
            else self.failed(u, own)
            for u, own in zip(places, every, strict=True)
        ]

    def at(self, u: Floats) -> Trial:
        return self.trials([u])[0]

    def failed(self, u: Floats, failure: KaiError) -> Trial:
        nothing = np.full(len(self.measured), np.nan)
        return Trial(u, (), (), nothing, nothing, failure)

    def trial_of(self, u: Floats, conditions: Sequence[Condition], found: Sequence[Prediction]) -> Trial:
        if failure := next((one.failure for one in found if one.failure), None):
            return self.failed(u, failure)
        levels, noises = self._predicted([one.values for one in found], self.problem.numbers(u))
        return Trial(u, conditions, found, levels, noises)

    def _predicted(self, values: Sequence[Values], numbers: Mapping[str, float]) -> Floats:
        each = zip(self.problem.experiments, values, strict=True)
        return np.concatenate([predicted(one.series, one.times_h, own, numbers) for one, own in each], axis=1)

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
        If a derivative cannot be had, a KaiError says why.
        """
        level, noise = self._jacobian(trial.checked())
        with np.errstate(all="ignore"):
            level = level / (trial.noises * np.where(self.base > 0, trial.levels * self.base, 1))[:, None]
        level[self.of_rhythm & np.isnan(trial.levels)] = 0.0  # as in `residuals`, where such a measurement is constant
        noise, z = noise / trial.noises[:, None], self.residuals(trial)
        pull = np.where(self.laplace, np.sign(z), z)
        gradient, held = (1 - pull * z) @ noise - pull @ level, np.zeros(len(trial.u))
        for k, (one, place) in enumerate(zip(self.problem.parameters, trial.u, strict=True)):
            if one.prior:
                step = PERTURBATION * one.fineness(place)
                up, down = one.at(place + step), one.at(place - step)
                gradient[k] -= (one.prior.log_density(up) - one.prior.log_density(down)) / (2 * step)
                held[k] = (one.prior.distance(up) - one.prior.distance(down)) / (2 * step)
        root = np.vstack([level, noise * np.where(self.laplace, 1, 2**0.5)[:, None], np.diag(held)])
        if not (np.isfinite(gradient).all() and np.isfinite(root).all()):
            raise KaiError("the derivative of a measurement by a constant is undefined.", self.problem.model.name)
        return gradient, root

    def _jacobian(self, trial: Trial) -> Floats:
        """(level or noise, measurement, parameter), by the chain rule.

        A series' formula has a term for each parameter that it names, and for each value of the model that it reads.
        """
        problem, numbers = self.problem, self.problem.numbers(trial.u)
        places = list(zip(problem.parameters, trial.u, strict=True))
        finenesses = np.array([one.fineness(place) for one, place in places])
        perturbed = {
            k: conditions_at(problem, numbers | {one.name: one.at(place + PERTURBATION * finenesses[k])})
            for k, (one, place) in enumerate(places)
            if any(moves(problem, experiment, one.name) for experiment in problem.experiments)
        }
        by_parameter = {
            one.name: one.derivative_at(place) * np.eye(len(places))[k] for k, (one, place) in enumerate(places)
        }
        blocks = []
        for n, (condition, prediction) in enumerate(
            zip(conditions_at(problem, numbers), trial.predictions, strict=True)
        ):
            moving = [k for k in perturbed if moves(problem, condition.experiment, problem.parameters[k].name)]
            others = [perturbed[k][n] for k in moving]
            of_values = sensitivities(problem, condition, prediction, others, self.accuracy) if others else {}
            for series in condition.experiment.series:
                rows = np.searchsorted(condition.times_h, series.times_h)
                known = {name: own[rows] for name, own in prediction.values.items()}
                blocks.append(block := np.zeros((2, len(rows), len(places))))
                for part, formula in zip(block, (series.observable, series.noise), strict=True):
                    for name, partial in partial_derivatives(formula, series.times_h, {**known, **numbers}).items():
                        if name in by_parameter:
                            part += np.outer(partial, by_parameter[name])
                        elif name in of_values:
                            part[:, moving] += partial[:, None] * of_values[name][:, rows].T / finenesses[moving]
        return np.concatenate(blocks, axis=1)
