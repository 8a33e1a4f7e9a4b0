"""The search: local from several starts (`starts`), and where that leaves a `misfit`, global (`restarts`).

Both stages work through a `job`, whose `tasks` run on the workers.
"""

from __future__ import annotations

import itertools
import math
from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...errors import KaiError, note
from ...workers import Workers
from ..objective.accuracy import EXACT
from ..objective.alignment import aligned
from ..objective.likelihood import Objective
from ..problem.definition import CONSTANTS, Problem
from .job import Job, SearchOptions
from .misfit import explains_the_data
from .restarts import search_globally
from .searched import Searched
from .starts import search_locally

__all__ = ["SearchOptions", "Searched", "search", "with_constants_held"]


def search(problem: Problem, options: SearchOptions, workers: Workers) -> Searched:
    job = Job(problem, options, workers)
    found = job.found
    search_locally(job)
    if options.method == "global":
        search_globally(job)
    elif not options.is_local and not explains_the_data(problem, found, strictly=True):
        note("the local search has found no good fit, so a global one follows. --search local leaves that out.")
        search_globally(job)
    has_time = not (options.minutes and found.out_of_time)
    if found.ends[0]["gave_up"] and has_time:  # nothing better has turned up after all
        job.descend([found.ends.pop(0)["u"]], "fit")
    if not any(math.isfinite(end["cost"]) for end in found.ends):
        cause = next(iter(found.failures), "Check the ranges, and try 'simulate'.")
        raise KaiError(f"the model could not be simulated at any start: {cause}", problem.model.name)
    return found


def with_constants_held(problem: Problem, workers: Workers) -> Floats:
    """The constants as they are, with the best of what a fit adds to them."""
    added = [one.role not in CONSTANTS for one in problem.parameters]
    present = problem.model.before_scaling.values
    u = np.array([one.place(present[one.name]) if one.role == "constant" else 0.0 for one in problem.parameters])
    if any(added):
        fixed = {**problem.fixed, **{one.name: one.value for one in problem.parameters if one.role == "own"}}
        held = replace(problem, parameters=tuple(itertools.compress(problem.parameters, added)), fixed=fixed)
        if any(one.age for one in problem.experiments):
            options = SearchOptions("local", 3 if any(one.protocol for one in problem.experiments) else 1)
            u[added] = search(held, options, workers).ends[0]["u"]
        else:
            u[added] = aligned(Objective(held, EXACT), u[None, added])[0][0].checked().u
    return u
