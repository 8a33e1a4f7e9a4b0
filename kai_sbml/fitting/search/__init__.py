"""The search: local from several starts, and where that fails, global with a local polish."""

from __future__ import annotations

import itertools
import math
import time
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from scipy import special

from ..core.arrays import Floats
from ..errors import KaiError, note, unknown
from ..loading.settings import check_count, check_positive
from ..workers import Workers
from ..workers.checkpoints import Piece
from .objective.alignment import aligned
from .objective.courses import EXACT, FINE
from .objective.likelihood import Objective
from .optimisers.annealing import Annealing
from .optimisers.evolution import Evolution
from .pieces import descended, scored
from .problem.definition import CONSTANTS, Named, Problem
from .verdicts import WITHIN, memory_of

METHODS = ("auto", "local", "global")
BATCH = 8  # trials in a piece
STARTS, TRIED_PER_START = 8, 8
NEAR = 0.4  # the spread in ln of the half of the trials that lie around the present values

MINUTES, TRIALS_EACH = 5.0, 800  # the global stage's default limits; the second is for each constant and two more
RESTARTS, ROUNDS = 2, 4  # independent searches side by side, and the most times that this is done
GENERATIONS = 60  # of annealing
SPREAD, LINEAR_SPREAD = 0.5, 1.25  # of a first generation: in ln, or an eighth of a range that is not positive
FLAT = 2.0  # in log likelihood: what CMA-ES has to gain in ten generations

SAME_OPTIMUM = 0.5  # in log likelihood
UNEXPLAINED = 0.1  # real residuals nearly always come in runs, so those count only above this share of the variance
UNLIKELY = 1e-3  # the chance of so large a chi2, below which a better optimum is sought


@dataclass(frozen=True)
class SearchOptions:
    """With `starts` or `steps`, "auto" is local alone. With `minutes` or `trials`, a search that already fits goes on
    until it has converged."""

    method: str = "auto"
    starts: int | None = None
    steps: int | None = None
    seed: int = 0
    minutes: float | None = None
    trials: int | None = None

    def __post_init__(self) -> None:
        if self.method not in METHODS:
            raise unknown("search", self.method, METHODS)
        for name, most in (("starts", 10_000), ("steps", 10**6), ("trials", 10**9)):
            check_count(name, 1 if getattr(self, name) is None else getattr(self, name), 1, most)
        check_count("seed", self.seed, 0, 2**64 - 1)
        check_positive(minutes=1 if self.minutes is None else self.minutes)


@dataclass
class Searched:
    ends: list[Piece] = field(default_factory=list)  # of every descent, the best first
    trials: int = 0  # the sets of constants that were tried,
    failures: list[str] = field(default_factory=list)  # and why some could not be run
    global_evaluations: int = 0
    out_of_time: bool = False

    @property
    def at_best(self) -> list[Piece]:
        """The descents that ended at the best cost, with every tube ticking or resting as it should."""
        whole = [end for end in self.ends if math.isfinite(end["llh"])]
        return [end for end in whole if end["cost"] < self.ends[0]["cost"] + SAME_OPTIMUM]

    @property
    def converged(self) -> bool:
        """The gradient vanishes at the best end. At the onset of a rhythm it cannot, and there it is enough that
        two independent global searches have ended at that cost."""
        return any(end["is_flat"] for end in self.at_best) or sum("is_global" in end for end in self.at_best) > 1


def search(problem: Problem, options: SearchOptions, workers: Workers) -> Searched:
    searcher = _Searcher(problem, options, workers)
    searcher.locally()
    is_local = options.method == "local" or (options.method == "auto" and bool(options.starts or options.steps))
    if not is_local and (options.method == "global" or not _is_good(problem, searcher.found)):
        if options.method == "auto":
            note("the local search has found no good fit, so a global one follows. --search local leaves that out.")
        searcher.globally()
    if not any(math.isfinite(end["cost"]) for end in searcher.found.ends):
        cause = next(iter(searcher.found.failures), "Check the ranges, and try 'simulate'.")
        raise KaiError(f"the model could not be simulated at any start: {cause}", problem.model.name)
    return searcher.found


class _Searcher:
    def __init__(self, problem: Problem, options: SearchOptions, workers: Workers) -> None:
        self.problem, self.options, self.workers = problem, options, workers
        self.found, self.named, self.began = Searched(), Named(problem), time.monotonic()
        self.descent_seconds = 60 * options.minutes / 4 if options.minutes else math.inf

    def _scores(self, trials: Floats, label: str) -> dict[str, Floats]:
        batches = [trials[first : first + BATCH].tolist() for first in range(0, len(trials), BATCH)]
        tasks = [(self.problem.model, {"problem": self.named, "trials": batch}) for batch in batches]
        pieces = self.workers.map(scored, tasks, label)
        self.found.trials += len(trials)
        self.found.failures += [str(one) for piece in pieces for one in piece["failure"] if one]
        return {key: np.concatenate([piece[key] for piece in pieces]) for key in pieces[0]}

    def _descend(self, starts: Sequence[Floats], label: str, **marks: bool) -> None:
        seconds = self.descent_seconds / max(1, math.ceil(len(starts) / self.workers.jobs))
        job = {"problem": self.named, "steps": self.options.steps, "seconds": seconds}
        tasks = [(self.problem.model, job | {"start": start.tolist()}) for start in starts]
        for end in self.workers.map(descended, tasks, f"{label} of {self.problem.model.name}"):
            self.found.ends.append(end | marks)
            self.found.trials += int(end["evaluations"])
            self.found.failures += [str(end["failure"])] * int(end["failed"])
        self.found.ends.sort(key=lambda end: end["cost"])

    def locally(self) -> None:
        """Trials are scored once, and the best of them go on to a descent."""
        problem = self.problem
        count = self.options.starts or (1 if any(one.settled for one in problem.experiments) else STARTS)
        starts = [np.zeros(len(problem.parameters)).clip(*problem.bounds)]  # the present values are always one
        if count > 1:
            trials = _spread_out(problem, count * TRIED_PER_START, self.options.seed)
            scores = self._scores(trials, f"trials of {problem.model.name}")
            # A flat line is likelier than a rhythm that is a little off, and leads nowhere. So the starts are in turn
            # the trials that best follow the data's ups and downs, and the likeliest.
            orders = np.argsort(-scores["likeness"], kind="stable"), np.argsort(scores["cost"], kind="stable")
            ranked = [n for n in dict.fromkeys(np.column_stack(orders).ravel()) if np.isfinite(scores["cost"][n])]
            starts += [scores["u"][n] for n in ranked[: count - 1]]
        self._descend(starts, "fit")

    def globally(self) -> None:
        options, found = self.options, self.found
        budget = options.trials or TRIALS_EACH * (2 + sum(one.role in CONSTANTS for one in self.problem.parameters))
        deadline = math.inf if options.trials else time.monotonic() + 60 * MINUTES
        if options.minutes:
            deadline = self.began + 60 * options.minutes - self.descent_seconds
        for number in range(ROUNDS):
            self._descend(self._global_round(number, budget, deadline), "polish", is_global=True)
            found.out_of_time = time.monotonic() > deadline
            may_stop = found.converged or not (options.minutes or options.trials)
            is_confirmed = found.converged and len(found.at_best) > 1
            is_done = is_confirmed or (may_stop and _is_good(self.problem, found, least_chance=0.0))
            if is_done or found.global_evaluations >= budget or found.out_of_time:
                break

    def _optimisers(self, number: int, places: list[int]) -> tuple[list[Annealing | Evolution], int]:
        """Those of one round, and the size of their generations.

        Annealing needs far fewer trials where there are many constants. CMA-ES assumes less, so the two take turns.
        """
        parameters, bounds = self.problem.parameters, self.problem.bounds.clip(-20, 20)[:, places]
        spreads = np.array([SPREAD if parameters[n].logarithmic else LINEAR_SPREAD for n in places])
        rngs = [np.random.default_rng([self.options.seed, number, n]) for n in range(RESTARTS)]
        if number % 2:
            size = BATCH * math.ceil((4 + 3 * math.log(len(places) + 1)) / BATCH) * (1 + number // 2)
            return [Evolution(2 * spreads, bounds, size, rng, FLAT) for rng in rngs], size
        size = BATCH * (1 + math.ceil(len(places) / BATCH))
        return [Annealing((1 + number // 2) * spreads, bounds, size, rng) for rng in rngs], size

    def _global_round(self, number: int, budget: int, deadline: float) -> list[Floats]:
        """The best trial of each restart. Only the constants are searched."""
        parameters, found, began = self.problem.parameters, self.found, time.monotonic()
        places = [n for n, one in enumerate(parameters) if one.role in CONSTANTS]
        optimisers, size = self._optimisers(number, places)
        generations = min(GENERATIONS, math.ceil((budget - found.global_evaluations) / (RESTARTS * size)))
        best = dict.fromkeys(optimisers, (math.inf, np.zeros(len(parameters))))
        for generation in itertools.count(1):
            trials = np.zeros((size * len(optimisers), len(parameters)))
            trials[:, places] = np.concatenate([one.ask() for one in optimisers])
            scores = self._scores(trials, f"generation {generation}")
            found.global_evaluations += len(trials)
            share_of_time = (time.monotonic() - began) / max(deadline - began, 1e-9)
            for n, one in enumerate(optimisers):
                own = {key: values[n * size : (n + 1) * size] for key, values in scores.items()}
                if isinstance(one, Annealing):
                    one.tell(own["cost"], own["residuals"], own["units"], max(generation / generations, share_of_time))
                else:
                    one.tell(own["cost"])
                best[one] = min(
                    best[one], (own["cost"].min(), own["u"][own["cost"].argmin()]), key=lambda pair: pair[0]
                )
            optimisers = [one for one in optimisers if not one.has_ended]
            if not optimisers or found.global_evaluations >= budget or share_of_time >= 1:
                break
        return [u for _, u in best.values()]


def _spread_out(problem: Problem, count: int, seed: int) -> Floats:
    """Half are a Latin hypercube of the whole range, and half lie round the present values."""
    rng, (low, high) = np.random.default_rng(seed), problem.bounds.clip(-20, 20)
    strata = np.array([rng.permutation(count) for _ in low]).T
    trials = low + (high - low) * (strata + rng.random(strata.shape)) / count
    near = NEAR * rng.standard_normal(strata.shape)
    trials[::2] = np.where((low < near) & (near < high), near, trials)[::2]
    return np.asarray(trials)


def _is_good(problem: Problem, found: Searched, least_chance: float = UNLIKELY) -> bool:
    """Whether the best misses nothing: neither by the noise that is given, nor in long runs.

    Where a noise is fitted, any misfit can pass for noise, so the best must also have converged.
    """
    is_fitted = np.array([*map(problem.has_fitted_noise, problem.series)])
    if not math.isfinite(found.ends[0]["llh"]) or (is_fitted.any() and not found.converged):
        return False
    objective = Objective(problem, FINE)
    trial = objective.at(found.ends[0]["u"])
    residuals, levels = problem.by_series(objective.residuals(trial)), problem.by_series(trial.levels)
    given = list(itertools.compress(residuals, ~is_fitted))
    count, chi2 = sum(map(len, given)), sum(float(z @ z) for z in given)
    if any(np.mean(z**2) > WITHIN**2 for z in given) or special.chdtrc(max(1, count), chi2) < least_chance:
        return False
    return not memory_of(list(itertools.compress(residuals, is_fitted))) or all(
        np.mean((one.values - level) ** 2) < UNEXPLAINED * one.values.var()
        for one, level in itertools.compress(zip(problem.series, levels, strict=True), is_fitted)
    )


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
