"""The search: local from several starts, and where that fails, global with a local polish."""

from __future__ import annotations

import math
import time
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np
from scipy import special

from ..core.arrays import Floats
from ..core.network import Model
from ..errors import KaiError, collected_notes, note, unknown
from ..loading.settings import check_count, check_positive
from ..workers import Progress, Workers
from ..workers.checkpoints import Piece
from .alignment import aligned
from .descent import descended
from .evolution import evolved
from .likelihood import TIGHT, Likelihood
from .problem import CONSTANTS, Named, Problem
from .verdicts import WITHIN, memory_of

STARTS, TRIED_PER_START = 8, 8
TRIAL_TOLERANCE = 1e-5
NEAR = 0.4  # the spread in ln of the half of the trials that lie around the present values
METHODS = ("auto", "local", "global")
MINUTES = 5.0  # for the global stage
EVALUATIONS_EACH = 800  # in the global stage, for each constant and two more
SAME_OPTIMUM = 0.5  # in log likelihood
UNEXPLAINED = 0.1  # real residuals nearly always come in runs, so those count only above this share of the variance
UNLIKELY = 1e-3  # the chance of so large a chi2, below which a better optimum is sought


@dataclass(frozen=True)
class SearchOptions:
    """With `starts` or `steps`, "auto" is local alone. `minutes` bounds the whole search, and lets it go on to
    converge although it already fits."""

    method: str = "auto"
    starts: int | None = None
    steps: int | None = None
    seed: int = 0
    minutes: float | None = None

    def __post_init__(self) -> None:
        if self.method not in METHODS:
            raise unknown("search", self.method, METHODS)
        check_count("starts", 1 if self.starts is None else self.starts, 1, 10_000)
        check_count("steps", 1 if self.steps is None else self.steps, 1, 10**6)
        check_count("seed", self.seed, 0, 2**64 - 1)
        check_positive(minutes=1 if self.minutes is None else self.minutes)


@dataclass(frozen=True)
class Searched:
    ends: list[Piece]  # of every descent, the best first
    global_evaluations: int = 0
    out_of_time: bool = False


def search(problem: Problem, options: SearchOptions, workers: Workers) -> Searched:
    began = time.monotonic()
    seconds = 60 * options.minutes / 4 if options.minutes else math.inf  # for one descent
    ends, failures = _local(problem, options, seconds, workers)
    is_local = options.method == "local" or (options.method == "auto" and bool(options.starts or options.steps))
    if is_local or (options.method == "auto" and _is_good(problem, ends)):
        return Searched(_simulated(ends, problem.model, failures))
    if options.method == "auto":
        note("the local search has found no good fit, so a global one follows. --search local leaves that out.")
    deadline = began + 60 * options.minutes - seconds if options.minutes else time.monotonic() + 60 * MINUTES
    budget, spent = EVALUATIONS_EACH * (2 + sum(one.role in CONSTANTS for one in problem.parameters)), 0
    job = {"problem": Named(problem), "steps": options.steps, "threads": workers.jobs, "seconds": seconds}
    for attempt in range(4):
        found = evolved(problem, options.seed, attempt, budget - spent, deadline, workers)
        spent, start = spent + found.evaluations, _aligned_exactly(problem, found.u).tolist()
        (end,) = workers.map(descended, [(problem.model, job | {"start": start})], f"polish of {problem.model.name}")
        best = max((one["merit"] for one in ends), default=-math.inf)
        is_confirmed = end["converged"] and abs(end["merit"] - best) < SAME_OPTIMUM
        ends.append(end)
        may_stop = not options.minutes or max(ends, key=lambda one: one["merit"])["converged"]
        is_done = is_confirmed or (may_stop and _is_good(problem, ends, least_chance=0.0))
        if is_done or spent >= budget or time.monotonic() > deadline:
            break
    return Searched(_simulated(ends, problem.model, failures), spent, time.monotonic() > deadline)


def _aligned_exactly(problem: Problem, u: Floats) -> Floats:
    """A short run counts a phase from another point of the cycle than the exact one does."""
    try:
        with collected_notes():
            return aligned(Likelihood(problem, TRIAL_TOLERANCE), u)[0]
    except KaiError:
        return u


def _is_good(problem: Problem, ends: Sequence[Piece], least_chance: float = UNLIKELY) -> bool:
    """Whether the best misses nothing: neither by the noise that is given, nor in long runs.

    Where a noise is fitted, any misfit can pass for noise, so the best must also have converged.
    """
    if not ends or not math.isfinite((best := max(ends, key=lambda end: end["merit"]))["llh"]):
        return False
    if not best["converged"] and any(map(problem.has_fitted_noise, problem.series)):
        return False
    likelihood = Likelihood(problem, TRIAL_TOLERANCE / 100)
    try:
        z = likelihood.residuals(likelihood.predicted(best["u"]))
    except KaiError:
        return False
    parts = np.split(z, np.cumsum([len(one.values) for one in problem.series])[:-1])
    fitted = [own for own, one in zip(parts, problem.series, strict=True) if problem.has_fitted_noise(one)]
    given = [own for own, one in zip(parts, problem.series, strict=True) if not problem.has_fitted_noise(one)]
    count, chi2 = sum(map(len, given)), sum(float(own @ own) for own in given)
    agrees = (
        all(np.mean(own**2) <= WITHIN**2 for own in given) and not special.chdtrc(max(1, count), chi2) < least_chance
    )
    return agrees and (not memory_of(fitted) or _unexplained(likelihood, best["u"]) < UNEXPLAINED)


def _unexplained(likelihood: Likelihood, u: Floats) -> float:
    """The largest share of a trace's variance that the model leaves, among those whose noise is fitted."""
    problem = likelihood.problem
    levels = np.split(likelihood.predicted(u)[0], np.cumsum([len(one.values) for one in problem.series])[:-1])
    return max(
        float(np.mean((one.values - level) ** 2) / (one.values.var() + 1e-300))
        for one, level in zip(problem.series, levels, strict=True)
        if problem.has_fitted_noise(one)
    )


def _local(problem: Problem, options: SearchOptions, seconds: float, workers: Workers) -> tuple[list[Piece], list[str]]:
    """The end of each start, and the reasons for which trials failed. Each trial is run once, at its best phase, scale
    and noise, and the best go on to the optimiser."""
    model, job = problem.model, {"problem": Named(problem)}
    starts = options.starts or (1 if any(one.settled for one in problem.experiments) else STARTS)
    rounds = -(-starts // workers.jobs)
    descent = job | {"steps": options.steps, "threads": max(1, workers.jobs // starts), "seconds": seconds / rounds}
    if starts == 1 and all(one.role in CONSTANTS for one in problem.parameters):
        return workers.map(
            descended, [(model, descent | {"start": [0.0] * len(problem.parameters)})], f"fit of {model.name}"
        ), []
    trials = _trials(problem, starts * TRIED_PER_START if starts > 1 else 1, options.seed)
    tasks = [(model, job | {"trials": part.tolist()}) for part in np.array_split(trials, starts)]
    pieces = workers.map(tried, tasks, f"trials of {model.name}")
    places, scores, shapes = (np.concatenate([piece[key] for piece in pieces]) for key in ("u", "llh", "shape"))
    # The present values are always one start. A flat line is likelier than a rhythm that is a little off, and leads
    # nowhere, so the others are in turn the likeliest trials and those that best follow the data's ups and downs.
    ranked = np.column_stack([np.argsort(-shapes, kind="stable"), np.argsort(-scores, kind="stable")]).ravel()
    chosen = [n for n in dict.fromkeys([0, *ranked.tolist()]) if np.isfinite(scores[n])][:starts]
    tasks = [(model, descent | {"start": places[n].tolist()}) for n in chosen]
    ends = workers.map(descended, tasks, f"fit of {model.name}") if tasks else []
    return ends, [str(piece["failure"]) for piece in pieces]


def _simulated(ends: list[Piece], model: Model, failures: Sequence[str] = ()) -> list[Piece]:
    if not any(np.isfinite(end["merit"]) for end in ends):
        cause = next(
            filter(None, [*failures, *(str(end["failure"]) for end in ends)]), "Check the ranges, and try 'simulate'."
        )
        raise KaiError(f"the model could not be simulated at any start: {cause}", model.name)
    return sorted(ends, key=lambda piece: -piece["merit"])


def with_constants_held(problem: Problem, workers: Workers) -> Floats:
    """The constants as they are, with the best of what a fit adds to them."""
    added = [one.role not in CONSTANTS for one in problem.parameters]
    values = {
        one.name: problem.model.before_scaling.values[one.name] for one in problem.parameters if one.role == "constant"
    }
    u = np.array([one.place(values.get(one.name, one.value)) for one in problem.parameters])
    if any(added):
        fixed = {**problem.fixed, **{one.name: one.value for one in problem.parameters if one.role == "own"}}
        held = replace(problem, parameters=tuple(compress(problem.parameters, added)), fixed=fixed)
        if any(one.age for one in problem.experiments):
            options = SearchOptions("local", 3 if any(one.protocol for one in problem.experiments) else 1)
            u[added] = search(held, options, workers).ends[0]["u"]
        else:
            u[added] = aligned(Likelihood(held, TIGHT), u[added])[0]
    return u


def _trials(problem: Problem, count: int, seed: int) -> Floats:
    chance, (low, high) = np.random.default_rng(seed), problem.bounds.clip(-20, 20)
    strata = np.array([chance.permutation(count) for _ in low]).T
    trials = low + (high - low) * (strata + chance.random(strata.shape)) / count
    near = NEAR * chance.standard_normal(strata.shape)
    trials[::2] = np.where((low < near) & (near < high), near, trials)[::2]
    trials[0] = 0  # or the nearest that the bounds allow
    return trials.clip(low, high)


def tried(model: Model, progress: Progress, *, problem: Named, trials: Sequence[Sequence[float]]) -> Piece:
    likelihood, found = Likelihood(problem.with_model(model), TRIAL_TOLERANCE), []
    failure = ""
    for number, trial in enumerate(trials):
        progress(number / len(trials))
        try:
            found.append(aligned(likelihood, np.array(trial)))
        except KaiError as error:
            found.append((np.array(trial), -math.inf, -math.inf))
            failure = failure or error.message
    return dict(zip(("u", "llh", "shape"), map(np.array, zip(*found, strict=True)), strict=True)) | {"failure": failure}
