"""An experiment's course at slightly other parameters, to first order, without solving it afresh for each."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..attractors import Unsettled
from ..core.arrays import Floats
from ..core.expressions import symbols
from ..core.network import Model
from ..equations import Equations
from ..equations.forward import forward
from ..loading.protocol import Step
from .predictions import Course, model_for, on_cycle, steps_of, to_settle
from .problem import Experiment, Problem
from .settled import Settled, shifted_features

MAX_BANDED = 400  # variables; with more, derivatives are by differences

Nudged = Callable[[float], Mapping[str, float]]  # a small change of one parameter -> all their values


def on_shifted_cycles(
    problem: Problem, experiment: Experiment, course: Course, others: Sequence[Nudged], nudge: float
) -> list[Course]:
    assert isinstance(course.settled, Settled) and course.rows is not None
    settled, phase = course.settled, others[0](0).get(experiment.age, 0.0)
    used = {name for series in experiment.series for name in symbols(series.observable)}
    wanted = {name[1:-1] if name in problem.readouts else name for name in used}

    def shifted_model(other: Nudged) -> Callable[[float], Model]:
        return lambda step: to_settle(problem, experiment, other(step), 1e-11)

    if experiment.protocol:  # its end is worked out more exactly for the differences than it was for the course
        exact = to_settle(problem, experiment, others[0](0), 1e-11)
        if not isinstance(settled.found, Unsettled):
            settled = replace(
                settled, model=exact, found=replace(settled.found, system=settled.found.system.copy_for(exact))
            )
    slopes, courses = settled.slopes([*map(shifted_model, others)], wanted, phase, course.times_h), []
    for k, other in enumerate(others):
        if (turned := other(nudge).get(experiment.age, 0.0)) != phase:
            courses.append(on_cycle(problem, settled, turned, course.times_h))
            continue
        rows = course.rows.copy()
        for row, key in zip(rows, problem.readouts, strict=True):
            row += nudge * slopes[key[1:-1]][k] if key[1:-1] in slopes else 0.0
        courses.append(replace(course, rows=rows, features=shifted_features(course.features, slopes, k, nudge)))
    return courses


def shifted_courses(
    problem: Problem, experiment: Experiment, course: Course, others: Sequence[Nudged], nudge: float, tolerance: float
) -> list[Course] | None:
    """By the variational equations, from one step of the protocol to the next; None where they do not hold."""
    model, times, numbers = course.models[0], course.times_h, others[0](0)
    if (
        experiment.before is not None
        or experiment.settled
        or experiment.days
        or model.events
        or model.jumps
        or not np.isfinite(times).all()
    ):
        return None
    if not 0 < len(model.state) <= MAX_BANDED or (experiment.protocol and (model.varying or model.timed)):
        return None
    models = [model, *(model_for(problem, experiment, other(nudge)) for other in others)]
    steps = [steps_of(experiment, one, max(times[-1], 1e-9)) for one in models]
    if any([step.time_h for step in own] != [step.time_h for step in steps[0]] for own in steps):
        return None
    equations, age = Equations(model), numbers.get(experiment.age, 0.0)
    later = np.array([other(nudge).get(experiment.age, 0.0) - age for other in others]) / nudge
    order = [equations.names.index(name) for name in model.state]
    scale = np.maximum(np.abs(course.states[:, np.argsort(order)]).max(axis=0), 1e-3 * np.abs(equations.start))
    scale = np.maximum(scale, 1e-9 * scale.max() + 1e-100)
    starts = np.array([[*one.initial_amounts(), *(one.values[name] for name in model.rate_rules)] for one in models])
    y, slopes, now = starts[0], np.nan_to_num(starts[1:] - starts[0]) / nudge, 0.0
    parts, history = [], []
    for number, first in enumerate(course.starts):
        is_last = number == len(steps[0])
        own = times[first:] if is_last else np.append(times[first : course.starts[number + 1]], steps[0][number].time_h)
        constants = np.array([[one.values[name] for name in equations.constants] for one in models])
        equations.change(models[0])
        pushes = np.nan_to_num(constants[1:] - constants[0]) / nudge
        span = np.append(now, np.maximum(own + age, now))
        if (found := _carried(equations, y, slopes, pushes, span, tolerance, scale)) is None:
            return None
        path, carried = found
        if not number and later.any():  # a longer age moves the whole of the first stretch on
            carried = carried + later[:, None] * np.array([equations.rhs(0.0, row).copy() for row in path])[:, None]
        parts.append(carried if is_last else carried[:-1])
        history.append(models)
        if not is_last:
            states = [path[-1], *(path[-1] + nudge * carried[-1])]
            taken = [_after(own[number], one, state) for own, one, state in zip(steps, models, states, strict=True)]
            models, after = [one for one, _ in taken], np.array([state for _, state in taken])
            y, slopes, now = after[0], (after[1:] - after[0]) / nudge, float(span[-1])
    every = np.concatenate(parts)
    return [
        replace(course, states=course.states + nudge * every[:, k, order], models=[one[k + 1] for one in history])
        for k in range(len(others))
    ]


def _carried(
    equations: Equations, y: Floats, slopes: Floats, pushes: Floats, span: Floats, tolerance: float, scale: Floats
) -> tuple[Floats, Floats] | None:
    """The state and its slopes at each of `span` but the first."""
    carried = np.tile(slopes, (len(span) - 1, 1, 1))
    if span[-1] == span[0]:
        return np.tile(y, (len(span) - 1, 1)), carried
    acting = np.flatnonzero(np.abs(slopes).sum(axis=1) + np.abs(pushes).sum(axis=1))
    if (found := forward(equations, y, slopes[acting], pushes[acting], span, tolerance, scale)) is None:
        return None
    carried[:, acting] = found[1][1:]
    return found[0][1:], carried


def _after(step: Step, model: Model, amounts: Floats) -> tuple[Model, Floats]:
    model = model.under_way({})
    return step.model_after(model), np.array(step.amounts_after(model, amounts.tolist()))
