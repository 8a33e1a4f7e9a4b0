"""Markov chains by emcee (Foreman-Mackey et al. 2013), with walkers scored in batches; and whether they have mixed.

Half of the moves are drawn from a smoothed picture of the other walkers, which is quick with a few coordinates. The
others are by differential evolution, which goes on working with many.
"""

from __future__ import annotations

import math
import warnings
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats

LEAST_LENGTH = 50  # autocorrelation times: emcee's manual asks for so many, before their estimate is trusted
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
    log_density: Callable[[Floats], Floats], places: Floats, densities: Floats, seed: list[int]
) -> tuple[Floats, Floats]:
    """The walkers' places and densities after one more step."""
    import emcee

    moves = [emcee.moves.KDEMove(), emcee.moves.DEMove()]
    sampler = emcee.EnsembleSampler(*places.shape, log_density, moves=moves, vectorize=True)
    sampler.log_prob_fn = log_density  # without the library's wrapper, which prints any error that passes through it
    random = np.random.RandomState(np.random.MT19937(seed))
    state = emcee.State(places, densities, random_state=random.get_state(), copy=True)
    with warnings.catch_warnings(action="ignore"):
        state = sampler.run_mcmc(state, 1, store=False, skip_initial_state_check=True)
    return state.coords, state.log_prob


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
