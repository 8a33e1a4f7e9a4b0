"""The local stage: descents from the present values, and from the best of some scattered trials."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ..problem.definition import Problem
from .job import Job

STARTS, TRIED_PER_START = 8, 8
NEAR = 0.4  # the spread in ln of the half of the trials that lie around the present values


def search_locally(job: Job) -> None:
    problem, options = job.problem, job.options
    count = options.starts or (1 if any(one.settled for one in problem.experiments) else STARTS)
    starts = [np.zeros(len(problem.parameters)).clip(*problem.bounds)]
    if count > 1:
        trials = _spread_out(problem, count * TRIED_PER_START, options.seed)
        scores = job.scores(trials, f"trials of {problem.model.name}")
        # A flat line is likelier than a rhythm that is a little off, and leads nowhere. So the starts are in turn the
        # trials that best follow the data's ups and downs, and the likeliest.
        orders = np.argsort(-scores["likeness"], kind="stable"), np.argsort(scores["cost"], kind="stable")
        ranked = [n for n in dict.fromkeys(np.column_stack(orders).ravel()) if np.isfinite(scores["cost"][n])]
        starts += [scores["u"][n] for n in ranked[: count - 1]]
    job.descend(starts, "fit", may_give_up=not options.is_local)


def _spread_out(problem: Problem, count: int, seed: int) -> Floats:
    """Half are a Latin hypercube of the whole range, and half lie round the present values."""
    rng, (low, high) = np.random.default_rng(seed), problem.finite_bounds
    strata = np.array([rng.permutation(count) for _ in low]).T
    trials = low + (high - low) * (strata + rng.random(strata.shape)) / count
    near = NEAR * rng.standard_normal(strata.shape)
    trials[::2] = np.where((low < near) & (near < high), near, trials)[::2]
    return np.asarray(trials)
