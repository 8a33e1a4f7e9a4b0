"""What a fit adds to the constants, set to its best without a search: each tube's age or phase, and each trace's scale,
offset, drift and noise."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ..problem.conditions import Condition
from ..problem.definition import CONSTANTS, PERIOD, Experiment, Series
from .figures import loop_of
from .likelihood import Objective, Trial, predicted
from .predictions import Prediction, Values, on_attractor, predictions

PHASES = np.arange(96) / 96
TREATED_PHASES = np.arange(8) / 8  # each of which needs a run of its own
AGES = np.linspace(0.15, 0.65, 24)  # as shares of the range that an age may have
INDEPENDENT = 1e-8  # a level that differs less from a straight line has no scale of its own
FEWEST = 8  # points from which a trace can show its period


def aligned(objective: Objective, places: Floats, stretch: bool = False) -> tuple[list[Trial], Floats]:
    """The trial at each place, with the best of what a fit adds to its constants; and a residual for each tube.

    With `stretch`, a wave of the wrong period is stretched to the trace's own, and pays by that residual.
    Else it would slip in and out of step, and leave many false optima.
    """
    trials, off_beat = objective.trials(places), np.zeros((len(places), len(objective.problem.experiments)))
    if all(one.role in CONSTANTS for one in objective.problem.parameters):
        return trials, off_beat
    for n, trial in enumerate(trials):
        if not trial.failure:
            trials[n], off_beat[n] = _aligned(objective, trial, stretch)
    return trials, off_beat


def _aligned(objective: Objective, trial: Trial, stretch: bool) -> tuple[Trial, Floats]:
    problem, chosen, off_beat = objective.problem, [], np.zeros(len(trial.conditions))
    numbers = problem.numbers(trial.u)
    squares: dict[str, list[float]] = defaultdict(list)  # of each fitted noise, which traces may share
    for number, (condition, prediction) in enumerate(zip(trial.conditions, trial.predictions, strict=True)):
        experiment, pace = condition.experiment, 1.0
        if stretch and (seen := _rhythm_seen(experiment)) and (period_h := prediction.values[PERIOD][0]) > 0:
            pace, off_beat[number] = period_h / seen.period_h, math.log(period_h / seen.period_h) / seen.relative_sd
        ages, values = _at_each_age(objective, condition, prediction, pace)
        measured = [series for series in experiment.series if not series.is_verdict]
        fits = [_linear(series, condition.times_h, values, numbers) for series in measured]
        best = int(np.argmin(sum(costs for costs, _ in fits)))
        if experiment.age:
            numbers[experiment.age] = float(ages[best])
        for series, (costs, own) in zip(measured, fits, strict=True):
            if np.isfinite(costs[best]):
                numbers |= {series.roles[role]: float(each[best]) for role, each in own.items()}
                if "noise" in own:
                    squares[series.roles["noise"]] += [own["noise"][best] ** 2] * len(series.values)
        chosen.append(replace(prediction, values={name: rows[best] for name, rows in values.items()}))
    numbers |= {name: math.sqrt(np.mean(own)) for name, own in squares.items()}
    u = np.array([one.place(numbers[one.name]) for one in problem.parameters]).clip(*problem.bounds)
    return objective.trial_of(u, trial.conditions, chosen), off_beat


def _at_each_age(
    objective: Objective, condition: Condition, prediction: Prediction, pace: float
) -> tuple[Floats, Values]:
    """Some ages, and the tube's values with a row for each. Without a protocol, one run serves them all."""
    problem, experiment, times = objective.problem, condition.experiment, condition.times_h

    def at(age: float, times_h: Floats) -> Condition:
        return replace(condition, times_h=times_h, numbers={**condition.numbers, experiment.age: age})

    if experiment.age and prediction.found and experiment.is_on_its_cycle:
        loop = loop_of(prediction.found)
        every = PHASES[:, None] * (loop.period_h if loop else 0.0) + pace * times
        whole = on_attractor(at(0.0, every.ravel()), prediction.found)
        return PHASES, {name: levels.reshape(every.shape) for name, levels in whole.values.items()}
    at_age = {condition.age: prediction}
    if experiment.age and experiment.settled:
        found = predictions(problem, [at(phase, times) for phase in TREATED_PHASES], objective.accuracy)
        at_age = {phase: one for phase, one in zip(TREATED_PHASES, found, strict=True) if not one.failure} or at_age
    elif experiment.age and not experiment.protocol:
        age = next(one for one in problem.parameters if one.name == experiment.age)
        ages = age.low + (age.high - age.low) * AGES
        every, rows = np.unique(ages[:, None] + times, return_inverse=True)
        (whole,) = predictions(problem, [at(0.0, every)], objective.accuracy)
        if not whole.failure:
            return ages, {name: levels[rows.reshape(len(ages), -1)] for name, levels in whole.values.items()}
    stacked = {name: np.array([one.values[name] for one in at_age.values()]) for name in prediction.values}
    return np.array(list(at_age)), stacked


def likeness(objective: Objective, trial: Trial) -> float:
    """The sum of the traces' correlations with the model, but next to none for a level that hardly moves."""
    total = 0.0
    for series, level in zip(objective.problem.series, objective.problem.by_series(trial.levels), strict=True):
        measured = series.values
        if (spread := measured.std() * max(level.std(), 0.3 * measured.std())) > 0:
            total += np.mean((level - level.mean()) * (measured - measured.mean())) / spread
    return float(np.nan_to_num(total))


class _Seen(NamedTuple):
    period_h: float
    relative_sd: float  # the error of a period that slips by half a radian over the trace


def _rhythm_seen(experiment: Experiment) -> _Seen | None:
    """Of a trace that is said to tick, and spans more than a cycle."""
    trace = experiment.series[0]
    if not (experiment.age and experiment.is_on_its_cycle and any(one.is_verdict for one in experiment.series)):
        return None
    return _best_sine(trace.times_h.tobytes(), trace.values.tobytes()) if len(trace.values) >= FEWEST else None


@lru_cache(maxsize=256)
def _best_sine(times_bytes: bytes, values_bytes: bytes) -> _Seen | None:
    times, values = np.frombuffer(times_bytes), np.frombuffer(values_bytes)
    if not (span := float(np.ptp(times))):
        return None
    cycles = np.arange(0.75, min(len(np.unique(times)) / 3, 100), 0.02)
    misfits = []
    for angle in 2 * np.pi * np.outer(cycles, times / span):
        design = np.column_stack([np.ones(len(times)), times, np.cos(angle), np.sin(angle)])
        misfits.append(np.sum((values - design @ np.linalg.lstsq(design, values, rcond=None)[0]) ** 2))
    best = float(cycles[np.argmin(misfits)]) if misfits else 0.0
    return _Seen(span / best, 1 / (4 * np.pi * best)) if best > 1 else None


def _linear(series: Series, times_h: Floats, values: Values, numbers: dict[str, float]) -> tuple[Floats, Values]:
    """At each age: minus the log likelihood but for a constant, at the best values of the series' own parameters;
    and those, by their roles."""
    roles = series.roles
    neutral = {name: float(role in ("scale", "noise")) for role, name in roles.items()}
    levels, noises = predicted([series], times_h, values, numbers | neutral)
    is_defined = np.isfinite(levels).all(axis=1)
    levels = np.where(is_defined[:, None], levels, 0.0)
    left = np.tile(series.values, (len(levels), 1)) if "scale" in roles else series.values - levels
    terms = {"scale": levels, "offset": np.ones(1), "drift": series.times_h}
    own: Values = {}
    if free := [role for role in terms if role in roles]:
        design = np.stack([np.broadcast_to(terms[role], levels.shape) for role in free], axis=-1)
        best = np.matvec(np.linalg.pinv(design, rcond=INDEPENDENT), left)
        if "scale" in roles:  # half a cycle off looks like a negative scale, and is given none
            design[best[:, 0] < 0, :, 0] = 0
            best = np.matvec(np.linalg.pinv(design, rcond=INDEPENDENT), left)
        left, own = left - np.matvec(design, best), dict(zip(free, best.T, strict=True))
    if "noise" in roles:
        own["noise"] = np.sqrt((left**2).mean(axis=1)) + 1e-300
        costs = len(series.values) * np.log(own["noise"])
    else:
        costs = ((left / noises) ** 2).sum(axis=1) / 2
    return np.where(is_defined, costs, np.inf), own
