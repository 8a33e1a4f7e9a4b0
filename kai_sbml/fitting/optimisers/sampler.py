"""Markov chains by emcee (Foreman-Mackey et al. 2013), with walkers scored in batches; and whether they have mixed.

Some moves propose a fresh place from a heavy-tailed likeness of the chain so far. That is quick in a few dimensions.
The others are by differential evolution, which goes on working with many, and in a bent valley.
"""

from __future__ import annotations

import math
import warnings
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from . import Cloud

LEAST_LENGTH = 25  # autocorrelation times of each walker, before their estimate from 64 walkers or more is trusted
TAILS = 5  # the degrees of freedom of the Student's t from which fresh places are drawn
FEW = 12  # coordinates. With so many, half of the moves are to fresh places
MOST_DISAGREEMENT = 1.05  # between the walkers: the R of Gelman and Rubin (1992)
WARM_UP = 1 / 3  # the share of a chain that is left out


class Mixing(NamedTuple):
    """Of the coordinate that does worst."""

    effective: float  # the number of independent draws that the chains are worth
    disagreement: float
    has_converged: bool


def walkers_for(coordinates: int) -> int:
    """Half of them move at a time, and those are a multiple of the solver's eight lanes."""
    return 16 * max(2, math.ceil(coordinates / 4))


def advance(
    log_density: Callable[[Floats], Floats], places: Floats, densities: Floats, likeness: Cloud, seed: list[int]
) -> tuple[Floats, Floats]:
    """The walkers' places and densities after one more step."""
    import emcee
    from scipy import stats

    sizes = np.sqrt(np.diag(likeness.covariance)) + 1e-150  # taken out, since they may differ by many powers of ten
    shape = likeness.covariance / np.outer(sizes, sizes) + 1e-8 * np.eye(len(sizes))
    fresh = stats.multivariate_t(shape=shape, df=TAILS)

    def proposed(old: Floats, random: np.random.RandomState) -> tuple[Floats, Floats]:
        new = fresh.rvs(len(old), random_state=random).reshape(old.shape)
        log_ratio = fresh.logpdf((old - likeness.centre) / sizes) - fresh.logpdf(new)
        return likeness.centre + sizes * new, np.asarray(log_ratio)

    moves = [(emcee.moves.MHMove(proposed), FEW), (emcee.moves.DEMove(), places.shape[1])]
    sampler = emcee.EnsembleSampler(*places.shape, log_density, moves=moves, vectorize=True)
    sampler.log_prob_fn = log_density  # without the library's wrapper, which prints any error that passes through it
    random = np.random.RandomState(np.random.MT19937(seed))
    state = emcee.State(places, densities, random_state=random.get_state(), copy=True)
    with warnings.catch_warnings(action="ignore"):
        state = sampler.run_mcmc(state, 1, store=False, skip_initial_state_check=True)
    return state.coords, state.log_prob


def likeness_of(chain: Floats) -> Cloud:
    """It stays the same for a stretch of steps, so that each of those is a true step of Metropolis and Hastings."""
    places = after_warm_up(chain).reshape(-1, chain.shape[-1])
    return Cloud(places.mean(axis=0), np.atleast_2d(np.cov(places.T)))


def after_warm_up(chain: Floats) -> Floats:
    return chain[int(WARM_UP * len(chain)) :]


def mixing_of(chain: Floats) -> Mixing:
    """Of the steps that are kept. Ranks take the place of the values, so that a long tail does no harm."""
    import emcee
    from scipy import stats

    steps, walkers, coordinates = chain.shape
    if steps < 4:
        return Mixing(0.0, math.inf, False)
    ranks = stats.rankdata(chain.reshape(-1, coordinates), axis=0).reshape(chain.shape)
    halves = np.concatenate([ranks[: steps // 2], ranks[-(steps // 2) :]], axis=1)
    with np.errstate(all="ignore"):
        within, between = halves.var(axis=0, ddof=1).mean(axis=0), halves.mean(axis=0).var(axis=0, ddof=1)
        disagreement = float(np.nan_to_num(np.sqrt(1 - 1 / len(halves) + between / within), nan=math.inf).max())
        memory = float(np.nan_to_num(emcee.autocorr.integrated_time(ranks, tol=0), nan=steps).max())
    has_converged = steps >= LEAST_LENGTH * memory and disagreement < MOST_DISAGREEMENT
    # A short chain makes its memory seem short. The spread of the walkers' means does not, and gives a second bound.
    by_means = walkers * float(np.min(1 + within / between))
    effective = steps * walkers / max(1.0, memory)
    return Mixing(effective if has_converged else min(effective, by_means), disagreement, has_converged)
