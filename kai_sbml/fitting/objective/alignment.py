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
from ..problem.definition import CONSTANTS, Experiment, Series
from .courses import Course, Tube, courses, on_attractor
from .likelihood import Objective, Trial, predicted

PHASES = np.arange(24) / 24
TREATED_PHASES = np.arange(8) / 8  # each of which needs a run of its own
AGES = np.linspace(0.15, 0.65, 24)  # as shares of the range that an age may have
FEWEST = 8  # points from which a trace can show its period

Options = list[tuple[float, Course]]  # a tube at each of several ages


def aligned(objective: Objective, places: Floats, stretch: bool = False) -> tuple[list[Trial], Floats]:
    """The trial at each place, with the best of what a fit adds to its constants; and a residual for each tube.

    With `stretch`, a wave of the wrong period is stretched to the trace's own, and pays by that residual.
    Else it would slip in and out of step, and leave many false optima.
    """
    trials, off_beat = objective.trials(places), np.zeros((len(places), len(objective.times)))
    if all(one.role in CONSTANTS for one in objective.problem.parameters):
        return trials, off_beat
    for n, trial in enumerate(trials):
        if not trial.failure:
            trials[n], off_beat[n] = _aligned(objective, trial, stretch)
    return trials, off_beat


def _aligned(objective: Objective, trial: Trial, stretch: bool) -> tuple[Trial, Floats]:
    problem, chosen, off_beat = objective.problem, [], np.zeros(len(objective.times))
    numbers = problem.numbers(trial.u)
    squares: dict[str, list[float]] = defaultdict(list)
    for number, (tube, course) in enumerate(zip(objective.tubes(dict(numbers)), trial.courses, strict=True)):
        experiment, pace = tube.experiment, 1.0
        if stretch and course.found and course.found.loop_h > 0 and (seen := _rhythm_seen(experiment)):
            pace = course.found.loop_h / seen.period_h
            off_beat[number] = (course.found.loop_h - seen.period_h) / seen.sd_h
        options = [one for one in _at_each_age(objective, tube, course, pace) if not one[1].failure]
        options = options or [(tube.age, course)]
        fits = [[_linear(series, one, numbers) for series in experiment.series] for _, one in options]
        best = min(range(len(options)), key=lambda n: sum(cost for cost, _ in fits[n]))
        numbers |= {name: value for _, own in fits[best] for name, value in own.items()}
        numbers |= {experiment.age: options[best][0]} if experiment.age else {}
        chosen.append(options[best][1])
        for series, (_, own) in zip(experiment.series, fits[best], strict=True):
            if (name := series.roles.get("noise", "")) in own:
                squares[name] += [own[name] ** 2] * len(series.values)
    numbers |= {name: math.sqrt(np.mean(own)) for name, own in squares.items()}  # a noise may be shared
    u = np.array([one.place(numbers[one.name]) for one in problem.parameters]).clip(*problem.bounds)
    return objective.trial_of(u, chosen), off_beat


def _at_each_age(objective: Objective, tube: Tube, course: Course, pace: float) -> Options:
    """Without a protocol, one run serves every age."""
    problem, experiment, times = objective.problem, tube.experiment, tube.times_h

    def at(age: float, times_h: Floats) -> Tube:
        return replace(tube, times_h=times_h, numbers={**tube.numbers, experiment.age: age}, found=course.found)

    if not experiment.age or (experiment.protocol and not experiment.settled):
        return []
    if course.found and experiment.is_on_its_cycle:
        paced = [on_attractor(at(one, pace * times), course.found) for one in PHASES]
        return [(phase, replace(one, times_h=times)) for phase, one in zip(PHASES, paced, strict=True)]
    if experiment.settled:
        found = courses(problem, [at(phase, times) for phase in TREATED_PHASES], objective.accuracy)
        return list(zip(TREATED_PHASES, found, strict=True))
    age = next(one for one in problem.parameters if one.name == experiment.age)
    ages = age.low + (age.high - age.low) * AGES
    every, rows = np.unique(ages[:, None] + times, return_inverse=True)
    (whole,) = courses(problem, [at(0.0, every)], objective.accuracy)
    return [
        (one, replace(whole, times_h=times, values={name: level[own] for name, level in whole.values.items()}))
        for one, own in zip(ages, rows.reshape(len(ages), -1), strict=True)
    ]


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
    sd_h: float  # the error of a period that slips by half a radian over the trace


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
    return _Seen(span / best, span / best / (4 * np.pi * best)) if best > 1 else None


def _linear(series: Series, course: Course, numbers: dict[str, float]) -> tuple[float, dict[str, float]]:
    """Minus the log likelihood but for a constant, at the best values of the series' own parameters; and those."""
    roles = series.roles
    neutral = {name: float(role in ("scale", "noise")) for role, name in roles.items()}
    level, noise = predicted([series], course.times_h, course.values, numbers | neutral)
    if not np.isfinite(level).all():
        return math.inf, {}
    terms = {"scale": level, "offset": np.ones(len(level)), "drift": series.times_h}
    free, own = [role for role in terms if role in roles], {}
    left = series.values - level * ("scale" not in roles)
    if free:
        design = np.column_stack([terms[role] for role in free])
        values = np.linalg.lstsq(design, left, rcond=1e-8)[0]
        if free[0] == "scale" and values[0] < 0:  # half a cycle off looks like a negative scale
            values = np.append(0, np.linalg.lstsq(design[:, 1:], left, rcond=1e-8)[0])
        left, own = left - design @ values, {roles[role]: value for role, value in zip(free, values, strict=True)}
    if "noise" not in roles:
        return float(((left / noise) ** 2).sum() / 2), own
    size = float(np.sqrt((left**2).mean())) + 1e-300
    return len(left) * math.log(size), own | {roles["noise"]: size}
