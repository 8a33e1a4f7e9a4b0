"""What a fit adds to the constants, set to its best without a search: each tube's age or phase, and each trace's scale,
offset, drift and noise."""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np

from ..engines.base import Floats
from .likelihood import Likelihood, predicted
from .predictions import Course, is_on_its_cycle, on_cycle, run
from .problem import Experiment, Problem, Series
from .settled import Settled


def aligned(likelihood: Likelihood, u: Floats) -> tuple[Floats, float, float]:
    """`u` with the best lead, scale, offset, drift and noise for its constants; its merit and likeness.

    If the likelihood is rough, the merit is minus its cost.
    """
    problem, courses = likelihood.problem, []
    numbers = problem.numbers(u)
    squares: dict[str | None, list[float]] = defaultdict(list)
    for experiment, times in zip(problem.experiments, likelihood.times, strict=True):
        options = _leads(likelihood, experiment, numbers, times)
        fits = [[_linear(problem, series, course, numbers) for series in experiment.series] for _, course in options]
        best = min(range(len(options)), key=lambda n: sum(cost for cost, _ in fits[n]))
        numbers |= {name: value for _, own in fits[best] for name, value in own.items()}
        numbers |= {experiment.lead: options[best][0]} if experiment.lead else {}
        courses.append(options[best][1])
        for series, (_, own) in zip(experiment.series, fits[best], strict=True):
            if (name := series.roles.get("noise")) in own:
                squares[name] += [own[name] ** 2] * len(series.values)
    numbers |= {str(name): math.sqrt(np.mean(own)) for name, own in squares.items()}  # a noise may be shared
    u = np.array([one.place(numbers[one.name]) for one in problem.parameters]).clip(*problem.bounds)
    prediction, ends = likelihood.predicted(u, courses), np.cumsum([len(one.values) for one in problem.series])[:-1]
    likeness = sum(map(_likeness, np.split(prediction[0], ends), np.split(likelihood.measured, ends)))
    merit = -likelihood.cost(u, prediction) if likelihood.roughly else likelihood.merit(u, prediction)
    return u, merit, np.nan_to_num(likeness)


def _likeness(level: Floats, measured: Floats) -> float:
    """Their correlation, but next to none for a level that hardly moves."""
    spread = measured.std() * max(level.std(), 0.3 * measured.std())
    return float(np.mean((level - level.mean()) * (measured - measured.mean())) / spread) if spread > 0 else 0.0


def _leads(
    likelihood: Likelihood, experiment: Experiment, numbers: dict[str, float], times: Floats
) -> list[tuple[float, Course]]:
    """Without a protocol, one run serves every lead."""
    problem, tolerance = likelihood.problem, likelihood.tolerance
    first = None
    if not experiment.lead or experiment.settled or experiment.protocol:
        first = run(problem, experiment, numbers, times, tolerance, roughly=likelihood.roughly)
    if first and first.settled and experiment.lead:
        if is_on_its_cycle(experiment):
            return [(phase, on_cycle(problem, first.settled, phase, times)) for phase in np.arange(24) / 24]
        near = first.settled if isinstance(first.settled, Settled) else None
        return [
            (
                phase,
                run(
                    problem, experiment, numbers | {experiment.lead: phase}, times, tolerance, near, likelihood.roughly
                ),
            )
            for phase in np.arange(8) / 8
        ]
    if first:
        return [(numbers.get(experiment.lead, 0.0), first)]
    lead = next(one for one in problem.parameters if one.name == experiment.lead)
    leads = np.interp(np.linspace(0.15, 0.65, 24), [0, 1], [lead.low, lead.high])
    every, rows = np.unique(leads[:, None] + times, return_inverse=True)
    whole = run(problem, experiment, numbers | {lead.name: 0.0}, every, tolerance)
    return [
        (one, Course(times, whole.states[own], whole.models))
        for one, own in zip(leads, rows.reshape(len(leads), -1), strict=True)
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
