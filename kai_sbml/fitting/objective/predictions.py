"""What is seen in many conditions at once.

There are three kinds: a time course, a settled tube, and a tube in days and nights.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.arrays import Floats
from ...core.network import Model
from ...dynamics import Outcome, Run, SteadyState, Trajectory, Undecided, long_term, solve
from ...errors import KaiError, SolverFailure
from ..problem.conditions import Condition
from ..problem.definition import PEAK, Experiment, Problem
from . import runs
from .accuracy import Accuracy
from .figures import figures_of, loop_of

FIRST_PERIODS = 7  # of a run that is to settle: enough for its swings to show where they are heading
AT_REST = 1e-9  # the accuracy of a pre-equilibration or a steady state, at best
FIRST_UNITS, MOST_UNITS = 1e3, 1e12  # of the model's own time, after which that is first and last looked for

Values = dict[str, Floats]  # of the problem's readouts and of a rhythm's figures, at each time


@dataclass(frozen=True)
class Prediction:
    values: Values = field(default_factory=dict)
    found: Outcome | None = None  # where a settled tube has settled
    before: SteadyState | None = None  # its pre-equilibration
    at_rest_h: float = 0.0  # the age at which its steady state is seen
    failure: KaiError | None = None


def predictions(problem: Problem, conditions: Sequence[Condition], accuracy: Accuracy) -> list[Prediction]:
    """One for each condition. One that cannot be run has a `failure`."""
    found: dict[Condition, Prediction] = {}
    for kind in (_in_time, _settled, _in_days):
        if own := [one for one in conditions if _kind_of(one.experiment) is kind]:
            found |= zip(own, _apart_on_failure(kind, problem, own, accuracy), strict=True)
    return [found[one] for one in conditions]


Kind = Callable[[Problem, Sequence[Condition], Accuracy], list[Prediction]]


def _kind_of(experiment: Experiment) -> Kind:
    return _in_days if experiment.days else _settled if experiment.is_on_its_cycle else _in_time


def _apart_on_failure(
    kind: Kind, problem: Problem, conditions: Sequence[Condition], accuracy: Accuracy
) -> list[Prediction]:
    """A condition whose last run fails has said so itself. One that fails on the way there is found by halving."""
    try:
        return kind(problem, conditions, accuracy)
    except KaiError as error:
        if len(conditions) == 1:
            return [Prediction(failure=error)]
        halves = conditions[: len(conditions) // 2], conditions[len(conditions) // 2 :]
        return [one for half in halves for one in _apart_on_failure(kind, problem, half, accuracy)]


def solved(problem: Problem, each: Sequence[Run], accuracy: Accuracy) -> list[Trajectory]:
    return solve(each, list(problem.readouts.values()), accuracy.tolerance, accuracy.is_patient)


def _in_days(problem: Problem, conditions: Sequence[Condition], accuracy: Accuracy) -> list[Prediction]:
    """Of the peak's times, a whole day apart, it is the one nearest to what was measured."""
    results = []
    for condition, run in zip(conditions, solved(problem, [*map(runs.in_days, conditions)], accuracy), strict=True):
        experiment = condition.experiment
        assert experiment.days
        peak_h = experiment.days.sine_peak_h(run.rows[:, list(problem.readouts).index(f"({experiment.columns[0]})")])
        measured, period = experiment.series[0].values, experiment.days.period_h
        nearest = measured + (peak_h - measured + period / 2) % period - period / 2
        results.append(Prediction({PEAK: nearest}, failure=run.failure))
    return results


def _in_time(problem: Problem, conditions: Sequence[Condition], accuracy: Accuracy) -> list[Prediction]:
    """It starts as it is mixed, or from rest at other settings, or from its cycle."""
    treated = [one for one in conditions if one.experiment.before is not None]
    before = dict(
        zip(treated, _at_rest([runs.before_its_settings(problem, one) for one in treated], accuracy), strict=True)
    )
    models = {one: runs.from_rest(one, before[one].end) if one in before else one.model for one in conditions}
    late = [one for one in conditions if np.isinf(one.times_h[-1])]
    at_rest_h = {
        one: rest.memory_h for one, rest in zip(late, _at_rest([models[one] for one in late], accuracy), strict=True)
    }
    settled = _where_they_settle(problem, [one for one in conditions if one.experiment.settled], accuracy)
    starts = {one: start_on_cycle(one, found) for one, found in settled.items()}
    each = [runs.in_time(one, models[one], starts.get(one), at_rest_h.get(one, 0.0)) for one in conditions]
    return [
        Prediction(
            dict(zip(problem.readouts, run.rows.T, strict=True)),
            settled.get(one),
            before.get(one),
            at_rest_h.get(one, 0.0),
            run.failure,
        )
        for one, run in zip(conditions, solved(problem, each, accuracy), strict=True)
    ]


def _at_rest(models: Sequence[Model], accuracy: Accuracy) -> list[SteadyState]:
    """Of all their variables. They are settings of one model."""
    if not models:
        return []
    unit, rests = models[0].hours_per_unit, []
    within = max(AT_REST, 10 * accuracy.tolerance)
    for found in long_term(models, [], within, FIRST_UNITS * unit, MOST_UNITS * unit, patient=True):
        if not isinstance(found, SteadyState):
            cause = "it does not come to rest, as a steady-state measurement or a pre-equilibration needs"
            assert isinstance(found, Undecided)
            raise found.failure or SolverFailure(f"{cause}; {found.reason}.", found.model.name)
        rests.append(found)
    return rests


def start_on_cycle(condition: Condition, found: Outcome) -> Floats:
    if isinstance(found, Undecided) and found.failure:
        raise found.failure
    if not (loop := loop_of(found)) or not (found.ticks or isinstance(found, Undecided)):
        raise KaiError("it has no rhythm before its protocol, where a settled tube has one.", condition.model.name)
    return np.asarray(loop.states_at(np.array([condition.age]))[0])


def _settled(problem: Problem, conditions: Sequence[Condition], accuracy: Accuracy) -> list[Prediction]:
    """What settles is the tube as it is mixed, or as its protocol leaves it."""
    treated = {one: run for one in conditions if (run := runs.through_protocol(one))}
    ends = dict(zip(treated, solve(list(treated.values()), [], accuracy.tolerance, accuracy.is_patient), strict=True))
    ready = [replace(one, model=runs.left_by(ends[one].end)) if one in ends else one for one in conditions]
    settled = _where_they_settle(problem, ready, accuracy)
    return [on_attractor(one, settled[one]) for one in ready]


def on_attractor(condition: Condition, found: Outcome) -> Prediction:
    if isinstance(found, Undecided) and found.failure:
        return Prediction(found=found, failure=found.failure)
    experiment, times_h = condition.experiment, condition.times_h
    values = {name: np.full(len(times_h), value) for name, value in figures_of(found, experiment.seen).items()}
    if loop := loop_of(found):
        levels = loop.levels_at(condition.age + times_h / loop.period_h)
    else:
        levels = np.tile(found.levels, (len(times_h), 1))  # type: ignore[union-attr]
    return Prediction(
        values | {f"({name})": level for name, level in zip(experiment.columns, levels.T, strict=True)}, found
    )


def _where_they_settle(
    problem: Problem, conditions: Sequence[Condition], accuracy: Accuracy
) -> dict[Condition, Outcome]:
    """A model that conditions share is run once. The periods that were measured set the scale of time."""
    periods = [one.values[0] for one in problem.series if one.kind == "period"]
    period_h = float(np.median(periods)) if periods else 24.0
    hours, most = FIRST_PERIODS * period_h, accuracy.periods * max(period_h, 24.0)
    found: dict[Condition, Outcome] = {}
    for columns in dict.fromkeys(one.experiment.columns for one in conditions):
        own = [one for one in conditions if one.experiment.columns == columns]
        models = {id(one.model): one.model for one in own}
        ends = long_term(
            [*models.values()],
            columns,
            accuracy.rhythm,
            hours,
            most,
            patient=accuracy.is_patient,
            presume=accuracy.presumes,
        )
        by_model = dict(zip(models, ends, strict=True))
        found |= {one: by_model[id(one.model)] for one in own}
    return found
