"""Whether a fit leaves the data unexplained, so that a better optimum is worth seeking."""

from __future__ import annotations

import math
from itertools import compress

import numpy as np
from scipy import special

from ..objective.accuracy import FINE
from ..objective.likelihood import Objective, Trial
from ..problem.definition import Problem
from ..verdicts import WITHIN, memory_of
from .searched import Searched

UNEXPLAINED = 0.1  # real residuals nearly always come in runs, so those count only above this share of the variance
UNLIKELY = 1e-3  # the chance of a chi2 that is too large to be noise


def excess(objective: Objective, trial: Trial) -> float:
    """By how much, in log likelihood, the measurements whose noise is given are further off than that can explain."""
    problem = objective.problem
    pairs = zip(problem.series, problem.by_series(objective.residuals(trial)), strict=True)
    z = np.concatenate([[], *(own for series, own in pairs if not problem.has_fitted_noise(series))])
    return float(z @ z - special.chdtri(max(1, len(z)), UNLIKELY)) / 2


def explains_the_data(problem: Problem, found: Searched, strictly: bool) -> bool:
    """Whether the best end misses nothing: neither by the noise that is given, nor in long runs of residuals.

    Where a noise is fitted, any misfit can pass for noise, so it must also have converged. `strictly`, it may have no
    `excess` either.
    """
    is_fitted = np.array([*map(problem.has_fitted_noise, problem.series)])
    if not math.isfinite(found.ends[0]["llh"]) or (is_fitted.any() and not found.converged):
        return False
    objective = Objective(problem, FINE)
    trial = objective.at(found.ends[0]["u"])
    residuals, levels = problem.by_series(objective.residuals(trial)), problem.by_series(trial.levels)
    if any(np.mean(z**2) > WITHIN**2 for z in compress(residuals, ~is_fitted)):
        return False
    if strictly and excess(objective, trial) > 0:
        return False
    return not memory_of(list(compress(residuals, is_fitted))) or all(
        np.mean((one.values - level) ** 2) < UNEXPLAINED * one.values.var()
        for one, level in compress(zip(problem.series, levels, strict=True), is_fitted)
    )
