"""What a fit adds to the constants, set to its best without a search: each tube's age or phase, and each trace's scale,
offset, drift and noise."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats
from .likelihood import Likelihood, predicted, robust
from .predictions import Course, ShortRuns, is_on_its_cycle, on_cycle, run
from .problem import Experiment, Problem, Series
from .settled import Settled
from .short_runs import ShortRun

PHASES = np.arange(24) / 24
FEWEST = 8  # points from which a trace can show its period


def aligned(likelihood: Likelihood, u: Floats) -> tuple[Floats, float, float]:
    """`u` with the best age, scale, offset, drift and noise for its constants; its merit and likeness.

    If the likelihood is rough, the merit is minus its cost. A wave of the wrong period then is stretched to the
    trace's own, and pays for its period apart. Else it would slip in and out of step, and leave many false optima.
    """
    problem, courses, off_beat = likelihood.problem, [], 0.0
    numbers, short_runs = problem.numbers(u), likelihood.short_runs()
    squares: dict[str | None, list[float]] = defaultdict(list)
    for experiment, times in zip(problem.experiments, likelihood.times, strict=True):
        options = _at_each_age(likelihood, experiment, numbers, times, short_runs)
        if isinstance(rough := options[0][1].settled, ShortRun) and (seen := _rhythm_seen(experiment)):
            options = _stretched(problem, rough, times, seen.period_h)
            off_beat += robust(np.array((rough.loop_length_h - seen.period_h) / seen.sd_h)).item()
        fits = [[_linear(problem, series, course, numbers) for series in experiment.series] for _, course in options]
        best = min(range(len(options)), key=lambda n: sum(cost for cost, _ in fits[n]))
        numbers |= {name: value for _, own in fits[best] for name, value in own.items()}
        numbers |= {experiment.age: options[best][0]} if experiment.age else {}
        courses.append(options[best][1])
        for series, (_, own) in zip(experiment.series, fits[best], strict=True):
            if (name := series.roles.get("noise")) in own:
                squares[name] += [own[name] ** 2] * len(series.values)
    numbers |= {str(name): math.sqrt(np.mean(own)) for name, own in squares.items()}  # a noise may be shared
    u = np.array([one.place(numbers[one.name]) for one in problem.parameters]).clip(*problem.bounds)
    prediction, ends = likelihood.predicted(u, courses), np.cumsum([len(one.values) for one in problem.series])[:-1]
    likeness = sum(map(_likeness, np.split(prediction[0], ends), np.split(likelihood.measured, ends)))
    merit = -likelihood.cost(u, prediction) - off_beat if likelihood.roughly else likelihood.merit(u, prediction)
    return u, merit, np.nan_to_num(likeness)


class _Seen(NamedTuple):
    period_h: float
    sd_h: float  # the error of a period that slips by half a radian over the trace


def _rhythm_seen(experiment: Experiment) -> _Seen | None:
    """Of a trace that is said to tick, and spans more than a cycle."""
    trace = experiment.series[0]
    if not (experiment.age and is_on_its_cycle(experiment) and any(one.is_verdict for one in experiment.series)):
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


def _stretched(problem: Problem, rough: ShortRun, times: Floats, period_h: float) -> list[tuple[float, Course]]:
    own_times = times * rough.loop_length_h / period_h
    return [(phase, replace(on_cycle(problem, rough, phase, own_times), times_h=times)) for phase in PHASES]


def _likeness(level: Floats, measured: Floats) -> float:
    """Their correlation, but next to none for a level that hardly moves."""
    spread = measured.std() * max(level.std(), 0.3 * measured.std())
    return float(np.mean((level - level.mean()) * (measured - measured.mean())) / spread) if spread > 0 else 0.0


def _at_each_age(
    likelihood: Likelihood,
    experiment: Experiment,
    numbers: dict[str, float],
    times: Floats,
    short_runs: ShortRuns | None,
) -> list[tuple[float, Course]]:
    """Without a protocol, one run serves every age."""
    problem, tolerance = likelihood.problem, likelihood.tolerance
    first = None
    if not experiment.age or experiment.settled or experiment.protocol:
        first = run(problem, experiment, numbers, times, tolerance, short_runs=short_runs)
    if first and first.settled and experiment.age:
        if is_on_its_cycle(experiment):
            return [(phase, on_cycle(problem, first.settled, phase, times)) for phase in PHASES]
        near = first.settled if isinstance(first.settled, Settled) else None
        return [
            (
                phase,
                run(problem, experiment, numbers | {experiment.age: phase}, times, tolerance, near, short_runs),
            )
            for phase in np.arange(8) / 8
        ]
    if first:
        return [(numbers.get(experiment.age, 0.0), first)]
    age = next(one for one in problem.parameters if one.name == experiment.age)
    ages = np.interp(np.linspace(0.15, 0.65, 24), [0, 1], [age.low, age.high])
    every, rows = np.unique(ages[:, None] + times, return_inverse=True)
    whole = run(problem, experiment, numbers | {age.name: 0.0}, every, tolerance)
    return [
        (one, Course(times, whole.states[own], whole.models))
        for one, own in zip(ages, rows.reshape(len(ages), -1), strict=True)
    ]


def _linear(
    problem: Problem, series: Series, course: Course, numbers: dict[str, float]
) -> tuple[float, dict[str, float]]:
    """Minus the log likelihood but for a constant, at the best values of the series' own parameters; and those."""
    roles = series.roles
    neutral = {name: float(role in ("scale", "noise")) for role, name in roles.items()}
    level, noise = predicted(problem, [series], course, numbers | neutral)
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
