"""The estimates with their intervals and correlations."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping
from typing import NotRequired, TypedDict

import numpy as np
from scipy import special

from ...core.arrays import Floats
from ...core.network import Model
from ...loading.echo import in_unit_of
from ..problem.definition import CONSTANTS, Problem
from .likelihood import Objective, Trial

WIDE = math.log(10)  # an interval that reaches further than this from its estimate does not fix it
ALIKE = 0.99  # a correlation above which either constant would be fixed seven times better if the other were known


class Written(TypedDict):
    """An estimate in the unit of the model's file."""

    low: float | None
    high: float | None
    value: float
    unit: str


class Estimate(TypedDict):
    """If nothing was searched, or a derivative cannot be had, it has no interval, and `identifiable` is None."""

    value: float
    low: float | None
    high: float | None
    identifiable: bool | None
    at_bound: bool
    as_written: NotRequired[Written]
    factor: NotRequired[float]  # before a constant that is a formula


class Added(Estimate):
    role: str  # age, phase, scale, offset, drift or noise
    of: str


def _spread(root: Floats) -> Floats:
    """A matrix whose square is the covariance, from one whose square is the information."""
    lengths = np.linalg.norm(root, axis=0) + 1e-150
    count = root.shape[1]
    _, sizes, directions = np.linalg.svd(np.vstack([root / lengths, np.zeros((count, count))]), full_matrices=False)
    # What the solver's error alone would give counts as no information.
    sizes = np.where(sizes < 1e-5, 1e-12, sizes)
    directions = np.where((sizes[:, None] < 1e-5) & (np.abs(directions) < 1e-3), 0, directions)
    return np.asarray(directions / sizes[:, None] / lengths)


def _errors(root: Floats) -> Floats:
    """Each parameter's standard error. hypot does not overflow."""
    return np.asarray(np.hypot.reduce(_spread(root), axis=0, initial=0.0))


def information_root(objective: Objective, trial: Trial) -> Floats:
    """A matrix whose square is the Fisher information, with that of the priors in its last rows."""
    root = objective.derivatives(trial)[1]
    root[: len(objective.verdicts)][objective.verdicts] = 0  # they guide a search, and measure nothing
    return root


def covariance_of(objective: Objective, trial: Trial, widest: float) -> Floats:
    """Of the parameters, with no standard deviation beyond `widest`. It is for a first step, and is not reported."""
    spread = _spread(np.vstack([information_root(objective, trial), np.eye(len(trial.u)) / widest]))
    return spread.T @ spread


def correlations(problem: Problem, root: Floats) -> dict[str, dict[str, float]]:
    """Of the constants, by name and name. What the fit has added is free to make up for them."""
    directions = _spread(root) / _errors(root)
    names = {n: one.name for n, one in enumerate(problem.parameters) if one.role in CONSTANTS}
    matrix = (directions.T @ directions).clip(-1, 1)
    return {
        name: {other: 1.0 if m == n else float(matrix[n, m]) for m, other in names.items()} for n, name in names.items()
    }


def confounded_in(correlation: Mapping[str, Mapping[str, float]]) -> list[list[str]]:
    """The pairs that the data cannot tell apart."""
    return [
        [one, other] for one, other in itertools.combinations(correlation, 2) if abs(correlation[one][other]) > ALIKE
    ]


def intervals(objective: Objective, u: Floats, root: Floats) -> dict[str, Estimate]:
    """95 % intervals from the Fisher information. They assume independent noise and a nearly linear model.

    A prior narrows an interval, but has no say in whether the data fix a parameter.
    """
    problem = objective.problem
    noises = sum(one.role == "noise" for one in problem.parameters)
    count = int((~objective.verdicts).sum())
    spare = max(1, count - len(u) + noises)
    factor = special.stdtrit(spare, 0.975) * math.sqrt(count / spare) if noises else 1.96
    halves, by_data = factor * _errors(root), factor * _errors(root[: -len(u)])
    found: dict[str, Estimate] = {}
    for one, place, half, own, low, high in zip(problem.parameters, u, halves, by_data, *problem.bounds, strict=True):
        loose = own > (WIDE if one.logarithmic else (high - low) / 2) or (place - own < low and place + own > high)
        found[one.name] = {
            "value": one.at(place),
            "low": one.at(max(place - half, low)),
            "high": one.at(min(place + half, high)),
            "identifiable": not loose,
            "at_bound": bool(min(place - low, high - place) < 1e-3 * min(1, half, high - low)),
        }
    return found


def as_written(model: Model, name: str, estimate: Estimate) -> Written:
    written = (model.origin or model).constants.get(name, model.constants[name]).written
    value, unit = in_unit_of(model, name, estimate["value"], written)
    low, high = (
        None if end is None else in_unit_of(model, name, end, written)[0] for end in (estimate["low"], estimate["high"])
    )
    return {"low": low, "high": high, "value": value, "unit": unit}
