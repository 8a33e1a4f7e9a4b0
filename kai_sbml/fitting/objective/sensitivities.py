"""How what is seen in one condition changes with the parameters.

`others` is the same condition with one parameter after another larger by PERTURBATION. They only tell `dynamics` which
way each parameter moves the model. From its derivatives on, all is by the chain rule. A result runs over
(parameter, time).
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...analysis.days import WAVE
from ...core.arrays import Floats
from ...dynamics import (
    PERTURBATION,
    LimitCycle,
    Loop,
    Outcome,
    Run,
    SteadyState,
    Undecided,
    cycle_derivatives,
    rest_derivatives,
    solve,
    variables_of,
)
from ...errors import KaiError
from ..problem.conditions import Condition
from ..problem.definition import AMPLITUDE, MAXIMUM, MINIMUM, PEAK, TO_REST, Problem
from . import runs
from .accuracy import Accuracy
from .figures import Shape, figure_derivatives, shape_of
from .predictions import Prediction, Values, solved, start_on_cycle

PHASE_STEP = 1e-4  # for the slope along a cycle


def sensitivities(
    problem: Problem, condition: Condition, predicted: Prediction, others: Sequence[Condition], accuracy: Accuracy
) -> Values:
    """Of each of the values that its series see. A KaiError says why they cannot be had."""
    if condition.experiment.days:
        return _in_days(problem, condition, others, accuracy)
    if condition.experiment.is_on_its_cycle:
        return _settled(condition, predicted, others, accuracy)
    return _in_time(problem, condition, predicted, others, accuracy)


def _of_run(problem: Problem, run: Run, perturbed: Sequence[Run], accuracy: Accuracy) -> tuple[Values, Values]:
    """The readouts, and their derivatives."""
    found = solved(problem, [replace(run, perturbed=perturbed)], accuracy)[0].checked()
    assert found.sensitivities is not None
    names = list(problem.readouts)
    return dict(zip(names, found.rows.T, strict=True)), dict(
        zip(names, np.moveaxis(found.sensitivities, 2, 0), strict=True)
    )


def _in_days(problem: Problem, condition: Condition, others: Sequence[Condition], accuracy: Accuracy) -> Values:
    """The peak's time is the angle of z = samples . WAVE, whose derivative is the imaginary part of dz / z."""
    days, name = condition.experiment.days, f"({condition.experiment.columns[0]})"
    assert days
    samples, changes = _of_run(problem, runs.in_days(condition), [*map(runs.in_days, others)], accuracy)
    with np.errstate(all="ignore"):
        return {PEAK: (changes[name] @ WAVE / (samples[name] @ WAVE)).imag[:, None] * days.period_h / (2 * np.pi)}


def _in_time(
    problem: Problem, condition: Condition, predicted: Prediction, others: Sequence[Condition], accuracy: Accuracy
) -> Values:
    every = [condition, *others]
    models, starts = [one.model for one in every], list[Floats | None]([None] * len(every))
    if predicted.before:
        first, *perturbed = (Run(runs.before_its_settings(problem, one), [predicted.before.memory_h]) for one in every)
        (rest,) = solve([replace(first, perturbed=perturbed)], [], accuracy.tolerance)
        models = [runs.from_rest(one, end) for one, end in zip(every, [rest.end, *rest.perturbed_ends], strict=True)]
    if predicted.found:
        cycle = _decided(predicted.found)
        assert isinstance(cycle, LimitCycle)
        changes = cycle_derivatives(cycle, models[1:], False, variables_of(cycle.model), condition.age, [0.0]).levels
        moved = [start_on_cycle(one, cycle) + PERTURBATION * own[0] for one, own in zip(others, changes, strict=True)]
        starts = [start_on_cycle(condition, cycle), *moved]
    first, *perturbed = (runs.in_time(*each, predicted.at_rest_h) for each in zip(every, models, starts, strict=True))
    return _of_run(problem, first, perturbed, accuracy)[1]


def _decided(found: Outcome) -> LimitCycle | SteadyState:
    if isinstance(found, Undecided):
        raise KaiError(f"a tube has no derivatives by the constants, since {found.reason}.", found.model.name)
    return found


def _settled(condition: Condition, predicted: Prediction, others: Sequence[Condition], accuracy: Accuracy) -> Values:
    assert predicted.found
    found, experiment, times_h = _decided(predicted.found), condition.experiment, condition.times_h
    models, none = [one.model for one in others], np.zeros(len(others))
    if run := runs.through_protocol(condition):
        perturbed = [runs.through_protocol(one) or run for one in others]
        (treated,) = solve([replace(run, perturbed=perturbed)], [], accuracy.tolerance, accuracy.is_patient)
        found, models = replace(found, model=runs.left_by(treated.end)), [*map(runs.left_by, treated.perturbed_ends)]
    traced = [name for name in experiment.columns if f"({name})" in experiment.seen]
    mode = shape_of(found, experiment.seen).mode
    if isinstance(found, LimitCycle):
        has_extremes = not experiment.seen.isdisjoint((MINIMUM, MAXIMUM, AMPLITUDE, TO_REST))
        of_cycle = cycle_derivatives(found, models, has_extremes, traced, condition.age, times_h)
        highs, lows = (none, none) if of_cycle.extremes is None else of_cycle.extremes.T
        change = Shape(-1j * mode.imag * of_cycle.log_period, highs, lows)
        of_phase = np.array([one.age - condition.age for one in others]) / PERTURBATION
        along = _along(found.loop, condition.age + times_h / found.period_h)[
            :, [*map(experiment.columns.index, traced)]
        ]
        levels = of_cycle.levels + of_phase[:, None, None] * along
    elif experiment.seen == {TO_REST} and not predicted.values[TO_REST].any():  # it is well clear of the edge
        return {TO_REST: np.zeros((len(others), len(times_h)))}
    else:
        of_rest = rest_derivatives(found, models)
        change = Shape(of_rest.mode, of_rest.levels[:, 0], of_rest.levels[:, 0])
        levels = of_rest.levels[:, None, [*map(experiment.columns.index, traced)]].repeat(len(times_h), axis=1)
    figures = {name: np.outer(own, np.ones(len(times_h))) for name, own in figure_derivatives(found, change).items()}
    return figures | {f"({name})": levels[..., n] for n, name in enumerate(traced)}


def _along(loop: Loop, phases: Floats) -> Floats:
    """The derivatives of its levels by the phase."""
    return (loop.levels_at(phases + PHASE_STEP) - loop.levels_at(phases - PHASE_STEP)) / (2 * PHASE_STEP)
