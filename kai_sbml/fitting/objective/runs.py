"""The run that stands for a condition. Its values and its derivatives are both of that run."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...analysis.days import day_and_night
from ...core.arrays import Floats
from ...core.expressions import Num
from ...core.network import Model, Network
from ...dynamics import Run, State, variable_names
from ...loading.settings import constant_value
from ..problem.conditions import Condition, model_for, steps_of
from ..problem.definition import Problem


def in_days(condition: Condition) -> Run:
    """Its rows are the samples of one day."""
    assert condition.experiment.days
    texts, model = condition.experiment.night, condition.model
    night = {name: constant_value(model, name, text, model.beta) for name, text in texts.items()}
    return condition.experiment.days.run(day_and_night(model, night))


def in_time(condition: Condition, model: Model, on_cycle: Floats | None, at_rest_h: float) -> Run:
    """A tube that starts `on_cycle` has no age but its phase. A steady state is seen once it is `at_rest_h` old."""
    age, is_timed = condition.age if on_cycle is None else 0.0, np.isfinite(condition.times_h)
    last_h = condition.times_h[is_timed].max(initial=1e-9)
    steps = [replace(one, time_h=one.time_h + age) for one in steps_of(condition.experiment, condition.model, last_h)]
    times = np.where(is_timed, condition.times_h, last_h + at_rest_h) + age
    return Run(
        model, times, steps, on_cycle.clip(0) if on_cycle is not None and isinstance(model, Network) else on_cycle
    )


def through_protocol(condition: Condition) -> Run | None:
    """To its last step, if it has any."""
    steps = steps_of(condition.experiment, condition.model, None)
    return Run(condition.model, [steps[-1].time_h], steps) if steps else None


def left_by(end: State) -> Model:
    """The model that starts as a protocol has left it."""
    now = dict(zip(end.model.rate_rules, end.y[len(end.amounts) :].tolist(), strict=True))
    return (
        end.model.under_way(now)
        .with_inputs()
        .with_starts(dict(zip(end.model.initial, map(Num, end.amounts.tolist()), strict=True)))
    )


def before_its_settings(problem: Problem, condition: Condition) -> Model:
    """The model that first comes to rest, in a pre-equilibration."""
    first = replace(condition.experiment, settings=condition.experiment.before or {})
    return model_for(problem, first, condition.numbers)


def from_rest(condition: Condition, rest: State) -> Model:
    """It starts from that rest, but for what its own settings set."""
    model = condition.model
    before = {name: rest.model.values[name] for name in model.boundary}
    before |= dict(zip(variable_names(rest.model), rest.y.tolist(), strict=True))
    kept = {name: value for name, value in before.items() if name not in condition.experiment.settings}
    amounts = dict(zip(model.initial, model.initial_amounts(), strict=True)) | kept
    model = model.under_way({name: kept[name] for name in (*model.varying, *model.boundary) if name in kept})
    return model.with_starts({name: Num(amounts[name]) for name in model.initial})
