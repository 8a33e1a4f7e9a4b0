"""Draws of the constants from their posterior: given the data, the ranges and any prior.

Without a prior, all values within its range are alike for the logarithm of a constant; or for the constant itself, if
the range reaches down to 0. Two ensembles of walkers run apart, in stretches that are tasks, so that the job resumes.
"""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from typing import Any, TypedDict

import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

from ...core.arrays import Floats
from ...core.network import Model
from ...errors import KaiError, collected_notes, note
from ...workers import Progress, Workers
from ...workers.checkpoints import TaskResult
from ..objective.accuracy import FINE
from ..objective.estimates import covariance_of
from ..objective.likelihood import Objective, Trial
from ..optimisers import Cloud
from ..optimisers.profile import OutOfTime
from ..optimisers.sampler import Mixing, advance, after_warm_up, likeness_of, mixing_of, walkers_for
from ..problem.conditions import fitted_model
from ..problem.definition import FURTHEST, Named, Problem
from ..rule_file import formula_text
from ..search.searched import Searched
from .budget import Seconds

ENSEMBLES = 2
FEWEST_STEPS = 20  # in a stretch, which later is a quarter of the chain so far,
STRETCH_SECONDS = 15.0  # unless it passes this time first
TRIALS_AT_ONCE = 16  # between two looks at the clock
NEARLY_AS_GOOD = 3.0  # in log likelihood: walkers start round each end of the search that is so near the best
FIRST_SPREAD = 0.3  # at most, in ln or in tenths of a range
SHRINKINGS = 8  # by half, towards its end of the search, of a walker's start at which the model fails


class Sampling(TypedDict):
    """How the draws were made."""

    count: int
    effective: float  # the number of independent draws that they are worth
    converged: bool
    r_hat: float
    walkers: int
    steps: int  # of each walker, with the warm-up
    sampler: str


def draws(
    problem: Problem, found: Searched, count: int, seed: int, workers: Workers, seconds: float
) -> tuple[pd.DataFrame, Sampling]:
    """The walkers go on until they have mixed and are worth `count` independent draws, or until the time is over."""
    import emcee

    deadline, job = time.monotonic() + seconds, {"problem": Named(problem), "seed": seed}
    centres = [end["u"].tolist() for end in found.ends if end["cost"] < found.ends[0]["cost"] + NEARLY_AS_GOOD]

    def each_ensemble(function: Callable[..., TaskResult], label: str, arguments: list[dict]) -> list[TaskResult]:
        left = Seconds((deadline - time.monotonic()) / math.ceil(ENSEMBLES / workers.jobs))
        tasks = [(problem.model, {**job, "ensemble": n, "seconds": left, **own}) for n, own in enumerate(arguments)]
        return workers.map(function, tasks, label)

    lasts = each_ensemble(_started, "first draws", [{"centres": centres}] * ENSEMBLES)
    chains, stretch = [one["chain"] for one in lasts], 0
    while True:
        steps = min(map(len, chains))
        kept = after_warm_up(np.concatenate([chain[:steps] for chain in chains], axis=1))
        mixing = mixing_of(kept)
        if (mixing.has_converged and mixing.effective >= count) or time.monotonic() > deadline:
            break
        stretch += 1
        states = [
            {"stretch": (stretch, len(chain)), "places": chain[-1].tolist(), "densities": last["densities"].tolist()}
            | {"likeness": [part.tolist() for part in likeness_of(chain)]}
            for chain, last in zip(chains, lasts, strict=True)
        ]
        lasts = each_ensemble(_advanced, f"draws, worth {mixing.effective:.0f} so far", states)
        chains = [np.concatenate([chain, last["chain"]]) for chain, last in zip(chains, lasts, strict=True)]
    every = kept.reshape(-1, kept.shape[-1])
    chosen = np.resize(np.random.default_rng(seed).permutation(len(every)), count)
    sampling = Sampling(
        count=count,
        effective=1 / (1 / count + max(0.0, 1 / mixing.effective - 1 / len(every))) if mixing.effective else 0.0,
        converged=mixing.has_converged,
        r_hat=mixing.disagreement,
        walkers=kept.shape[1],
        steps=steps - 1,
        sampler=f"emcee {emcee.__version__}",
    )
    _remark_on(problem, sampling, mixing)
    return _as_sets(problem, every[chosen]), sampling


def _remark_on(problem: Problem, sampling: Sampling, mixing: Mixing) -> None:
    if not mixing.has_converged:
        note(
            f"the sampler has NOT converged after {sampling['steps']} steps, so the draws are no sample of what the "
            "data allow, and a band from them may be far too narrow. Allow more --minutes, or free fewer constants."
        )
    if problem.model.scales != (1, 1):
        note("the draws are before --alpha and --beta, so use them with those, and not with the fitted model.")


def _as_sets(problem: Problem, places: Floats) -> pd.DataFrame:
    """The constants that all tubes share. One that is a formula stays one."""
    names = [one.name for one in problem.parameters if one.role == "constant" and one.name in problem.model.constants]
    rows: list[dict[str, float | str]] = []
    for numbers in map(problem.numbers, places):
        rows.append({name: numbers[name] for name in names})
        if formulas := problem.formula_values.keys() & names:
            constants = fitted_model(problem, numbers).before_scaling.constants
            rows[-1] |= {name: formula_text(constants[name].value) for name in formulas}
    return pd.DataFrame(rows, columns=names)


def log_posterior(objective: Objective, trial: Trial) -> float:
    """For each unit of the sampler's coordinates. A tube that ticks or rests wrongly rules the constants out."""
    if trial.failure or not objective.is_whole(trial):
        return -math.inf
    total = objective.log_likelihood(trial)
    for one, place in zip(objective.problem.parameters, trial.u, strict=True):
        if prior := one.prior:
            if not math.isfinite(density := prior.log_density(value := one.at(place))):
                return -math.inf
            is_of_logarithm = prior.base and not prior.per_value
            total += density + math.log(one.derivative_at(place) / (value if is_of_logarithm else 1.0))
    return total


def _density(problem: Problem, progress: Progress, check_time: Callable[[], None]) -> Callable[[Floats], Floats]:
    objective, (low, high) = Objective(problem, FINE), _bounds(problem)

    def of_walkers(places: Floats) -> Floats:
        found, inside = (
            np.full(len(places), -math.inf),
            np.flatnonzero(((places >= low) & (places <= high)).all(axis=1)),
        )
        for first in range(0, len(inside), TRIALS_AT_ONCE):
            check_time()
            progress(0)
            some = inside[first : first + TRIALS_AT_ONCE]
            with collected_notes():
                found[some] = [log_posterior(objective, trial) for trial in objective.trials(places[some])]
        return found

    return of_walkers


def _bounds(problem: Problem) -> Floats:
    """A range without an end gets one, or the posterior might not add up."""
    return np.nan_to_num(problem.bounds, posinf=FURTHEST, neginf=-FURTHEST)


@threadpool_limits.wrap(limits=1)
def _started(
    model: Model,
    progress: Progress,
    *,
    problem: Named,
    seed: int,
    ensemble: int,
    seconds: Seconds,
    centres: list[list[float]],
) -> TaskResult:
    """The walkers are spread as the Fisher information foretells, and reflected into the ranges."""
    whole, count = problem.with_model(model), len(centres[0])
    log_density, objective, (low, high) = (
        _density(whole, progress, seconds.started()),
        Objective(whole, FINE),
        _bounds(whole),
    )
    homes, rng = np.resize(centres, (walkers_for(count), count)), np.random.default_rng([seed, ensemble])
    try:
        with collected_notes():
            covariance = covariance_of(objective, objective.at(homes[0]), FIRST_SPREAD)
    except KaiError:
        covariance = np.eye(count) * (FIRST_SPREAD / 10) ** 2
    offsets = rng.multivariate_normal(np.zeros(count), covariance, len(homes), check_valid="ignore")
    places, densities = homes.copy(), np.full(len(homes), -math.inf)
    try:
        for shrinking in range(SHRINKINGS):
            left = ~np.isfinite(densities)
            places[left] = high - np.abs(high - low - np.abs(homes + offsets / 2**shrinking - low)[left])
            densities[left] = log_density(places[left])
    except OutOfTime:
        pass
    return {"chain": places.clip(low, high)[None], "densities": densities}


@threadpool_limits.wrap(limits=1)
def _advanced(
    model: Model,
    progress: Progress,
    *,
    problem: Named,
    seed: int,
    ensemble: int,
    seconds: Seconds,
    stretch: tuple[int, int],
    places: list[list[float]],
    densities: list[float],
    likeness: list[Any],
) -> TaskResult:
    """`stretch` is its own number, and that of its first step. Each step has a random stream of its own."""
    log_density, began = _density(problem.with_model(model), progress, seconds.started()), time.monotonic()
    chain, last, cloud = [np.array([places])], np.array(densities), Cloud(*map(np.array, likeness))
    for step in range(stretch[1], stretch[1] + max(FEWEST_STEPS, stretch[1] // 4)):
        try:
            moved, last = advance(log_density, chain[-1][0], last, cloud, [seed, ensemble, step])
        except OutOfTime:
            break
        chain.append(moved[None])
        if time.monotonic() - began > STRETCH_SECONDS:
            break
    return {"chain": np.concatenate(chain)[1:], "densities": last}
