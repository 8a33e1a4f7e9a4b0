"""The profile likelihood of each fitted constant. Each end of an interval is a task of its own."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from functools import cache
from typing import TypedDict

import numpy as np
from threadpoolctl import threadpool_limits

from ...core.arrays import Floats
from ...core.network import Model
from ...errors import KaiError, collected_notes, note
from ...workers import Progress, Workers
from ...workers.checkpoints import TaskResult
from ..objective.accuracy import FINE
from ..objective.estimates import covariance_of
from ..objective.likelihood import Objective
from ..optimisers.descent import Derivatives, Stop
from ..optimisers.profile import BY_A_BOUND, CLOSED, CUT_SHORT, FAILED, IMPROVED, OPEN, STRIDE, UNSURE, Walk
from ..problem.definition import CONSTANTS, Named, Problem
from ..search.job import Job, SearchOptions
from ..search.searched import Searched
from .budget import Seconds

MOST_ROUNDS = 6  # each of which but the last has found a better optimum
FIRST_STEP = 0.2  # at most, in ln or in tenths of a range
WIDER = 2.0  # by which a bound is moved, in the same terms, to see whether it is in the way
_REMARKS = {
    BY_A_BOUND: "only the range of another constant closes it, so it is given as open. Widen the ranges",
    UNSURE: "its profile has not converged there, so the true interval may be wider",
    FAILED: "the model cannot be run further out, so it is given as open",
    CUT_SHORT: "its profile was cut short, so it is from the Fisher information. Allow more --minutes",
}


class Profile(TypedDict):
    """Of one constant, in rising order."""

    values: list[float]
    rises: list[float]  # by how much the log of the likelihood, with any prior, is below its best
    ends: list[str]  # how the walk down and the walk up have ended


def profiles(problem: Problem, found: Searched, workers: Workers, seconds: float) -> dict[str, Profile]:
    """Round the best end of the search. A better optimum that turns up is added to `found`, and takes its place."""
    constants = [n for n, one in enumerate(problem.parameters) if one.role in CONSTANTS]
    deadline, first_cost = time.monotonic() + seconds, found.ends[0]["cost"]
    for _ in range(MOST_ROUNDS):
        best = found.ends[0]
        each = Seconds((deadline - time.monotonic()) / math.ceil(2 * len(constants) / workers.jobs))
        job = {"problem": Named(problem), "best": best["u"].tolist(), "cost": float(best["cost"]), "seconds": each}
        tasks = [(problem.model, job | {"along": n, "sign": sign}) for n in constants for sign in (-1, 1)]
        walks = workers.map(_walked, tasks, f"profiles of {problem.model.name}")
        if not (better := [walk for walk in walks if walk["end"] == IMPROVED]):
            break
        descent = Job(problem, SearchOptions("local"), workers)
        descent.found, descent.seconds = found, max(0.0, deadline - time.monotonic()) / 2
        descent.descend([min(better, key=lambda walk: walk["rises"][-1])["places"][-1]], "fit")
    if (gain := first_cost - found.ends[0]["cost"]) > 0:
        note(f"a profile found a better optimum, by {gain:.3g} in log likelihood, and the fit has taken that.")
    result = {}
    for n, down, up in zip(constants, walks[::2], walks[1::2], strict=True):
        one, ends = problem.parameters[n], [CUT_SHORT if better else str(walk["end"]) for walk in (down, up)]
        places = [*down["places"][:0:-1, n], *up["places"][:, n]]
        result[one.name] = Profile(
            values=[*map(one.at, places)], rises=[*down["rises"][:0:-1], *up["rises"]], ends=ends
        )
    _remark_on(result)
    return result


def _remark_on(found: dict[str, Profile]) -> None:
    for end, remark in _REMARKS.items():
        sides = [
            (name, side)
            for name, one in found.items()
            for side, own in zip(("low", "high"), one["ends"], strict=True)
            if own == end
        ]
        if sides:
            note(f"{', '.join(f'the {side} end of {name}' for name, side in sides)}: {remark}.")


def interval_of(profile: Profile, low: float | None, high: float | None) -> tuple[float | None, float | None]:
    """An end that the data leave open is None. One that was not reached stays as it is given."""
    choices = zip(profile["ends"], (0, -1), (low, high), strict=True)
    first, second = (
        profile["values"][place] if end in (CLOSED, UNSURE) else None if end in (OPEN, BY_A_BOUND, FAILED) else given
        for end, place, given in choices
    )
    return first, second


@threadpool_limits.wrap(limits=1)
def _walked(
    model: Model,
    progress: Progress,
    *,
    problem: Named,
    best: list[float],
    cost: float,
    along: int,
    sign: int,
    seconds: Seconds,
) -> TaskResult:
    objective, u, check_time = Objective(whole := problem.with_model(model), FINE), np.array(best), seconds.started()

    def function(place: Floats) -> tuple[float, Callable[[], Derivatives]]:
        check_time()
        progress(0)
        trial = objective.at(place.copy())

        @cache
        def derivatives() -> Derivatives:
            try:
                return objective.derivatives(trial)
            except KaiError:  # the descent ends where it is, and counts as not converged
                raise Stop from None

        return objective.cost(trial), derivatives

    is_natural = [not one.logarithmic and one.low == 0 for one in whole.parameters]  # a bound that nothing can pass
    wider = whole.bounds + WIDER * np.array([np.where(is_natural, 0, -1), np.ones(len(u))])
    walk = Walk(function, cost, along, whole.bounds, wider)
    with collected_notes(), np.errstate(all="ignore"):
        end = walk.run(u, sign * _first_step(objective, u, along))
    points = walk.points
    return {
        "end": end,
        "places": np.array([one.place for one in points] or [u]),
        "rises": np.array([one.rise for one in points] or [0.0]),
    }


def _first_step(objective: Objective, u: Floats, along: int) -> Floats:
    """Along the valley that the Fisher information foretells."""
    try:
        row = covariance_of(objective, objective.at(u), WIDER)[along]
    except KaiError:
        return FIRST_STEP * np.eye(len(u))[along]
    return np.asarray(row / row[along] * min(FIRST_STEP, STRIDE * math.sqrt(row[along])))
