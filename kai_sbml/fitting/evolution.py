"""The global search: CMA-ES (Hansen 2016, arXiv:1604.00772) over the constants, on a rough but finite cost.

It is seeded, and each generation is a job for the workers. A search that was stopped replays its finished generations
from their checkpoints.
"""

from __future__ import annotations

import math
import time
import warnings
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from threadpoolctl import threadpool_limits

from ..core.arrays import Floats
from ..core.network import Model
from ..errors import KaiError, collected_notes
from ..workers import Progress, Workers
from ..workers.checkpoints import Piece
from .alignment import aligned
from .likelihood import Likelihood
from .problem import CONSTANTS, Named, Problem

TOLERANCE = 1e-5
SPREAD, LINEAR_SPREAD = 1.0, 2.5  # of the first generation: a factor of e, or a quarter of a range that is not positive
EACH = 4  # trials in a piece
FLAT = 2.0  # in log likelihood: it has ended once its best has gained less in ten generations
PATIENCE = 10
FAILED = 1e9  # the cost where the model cannot be run


@dataclass(frozen=True)
class Evolved:
    u: Floats  # the best trial, with the best of what a fit adds
    evaluations: int


def evolved(problem: Problem, seed: int, attempt: int, evaluations: int, deadline: float, workers: Workers) -> Evolved:
    """From the present constants. The population is twice the usual one, and doubles with every second `attempt`."""
    with warnings.catch_warnings(action="ignore"):
        import cma

    places = [n for n, one in enumerate(problem.parameters) if one.role in CONSTANTS]
    spreads = np.array([SPREAD if problem.parameters[n].logarithmic else LINEAR_SPREAD for n in places])
    # The library needs two dimensions or more, so there is always one that does nothing.
    low, high = (
        np.append(ends[places] / spreads, sign)
        for ends, sign in zip(problem.bounds.clip(-20, 20), (-5, 5), strict=True)
    )
    chance = np.random.default_rng([seed, attempt])
    size = 2 * EACH * math.ceil(2 * (4 + 3 * math.log(len(low))) / (2 * EACH) - 0.5) * 2 ** (attempt // 2)
    options = {"bounds": [low, high], "popsize": size, "verbose": -9, "seed": math.nan}
    options["randn"] = lambda *shape: chance.standard_normal(shape)
    best, costs, job = np.zeros(len(problem.parameters)), [math.inf], {"problem": Named(problem)}
    with warnings.catch_warnings(action="ignore"), threadpool_limits(1):
        strategy = cma.CMAEvolutionStrategy(np.zeros(len(low)).clip(low, high), 1.0, options)
        while strategy.countevals < evaluations and (len(costs) == 1 or time.monotonic() < deadline):
            asked, trials = strategy.ask(), np.zeros((size, len(best)))
            trials[:, places] = np.array(asked)[:, :-1] * spreads
            tasks = [(problem.model, job | {"trials": part.tolist()}) for part in np.split(trials, size // EACH)]
            pieces = workers.map(rough_costs, tasks, f"generation {len(costs)}")
            found, aligned_trials = (np.concatenate([piece[key] for piece in pieces]) for key in ("cost", "u"))
            strategy.tell(asked, found.tolist())
            best = aligned_trials[found.argmin()] if found.min() < costs[-1] else best
            costs.append(min(costs[-1], float(found.min())))
            has_narrowed = strategy.stds[:-1].max() < 0.3 or np.ptp(np.sort(found)[: size // 2]) < 3 * FLAT
            if len(costs) > PATIENCE and costs[-1 - PATIENCE] - costs[-1] < FLAT and has_narrowed:
                break
    return Evolved(best, strategy.countevals)


@threadpool_limits.wrap(limits=1)
def rough_costs(model: Model, progress: Progress, *, problem: Named, trials: Sequence[Sequence[float]]) -> Piece:
    likelihood, places, costs = Likelihood(problem.with_model(model), TOLERANCE, roughly=True), [], []
    for number, trial in enumerate(map(np.array, trials)):
        progress(number / len(trials))
        try:
            with collected_notes(), np.errstate(all="ignore"):
                u, merit, _ = aligned(likelihood, trial)
        except (KaiError, np.linalg.LinAlgError):
            u, merit = trial, -FAILED
        places.append(u)
        costs.append(-merit if math.isfinite(merit) else FAILED)
    return {"u": np.array(places), "cost": np.array(costs)}
