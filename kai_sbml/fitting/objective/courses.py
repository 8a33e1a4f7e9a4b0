"""What is seen of many tubes at once, and of each again with one parameter after another perturbed.

There are three kinds: a time course, a settled tube, and a tube in days and nights.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...analysis.days import day_and_night
from ...core.arrays import Floats
from ...core.expressions import Num, symbols
from ...core.network import Model, Network
from ...dynamics import PERTURBATION, UNKNOWN, LongTerm, Run, Trajectory, long_term, solve, variables_of
from ...errors import KaiError
from ...loading.settings import constant_value
from ..problem.definition import PEAK, Experiment, Problem
from ..problem.tubes import model_for, steps_of
from .figures import figures_of, perturbed_shapes, shape_of

FIRST_PERIODS = 7  # of a run that is to settle: enough for its swings to show where they are heading
UNBLURRED = 1e-11  # the tolerance of runs that are differenced, and do not share their steps
AT_REST = 1e-9  # likewise the relative change, while the time doubles, of a pre-equilibration or a steady state


@dataclass(frozen=True)
class Accuracy:
    tolerance: float  # of a time course
    rhythm: float  # as for `long_term`
    periods: int  # within which a tube has to settle
    presumes: bool = False  # as for `long_term`
    is_patient: bool = False


# Each gives a tube longer than the one before it. So what has settled for one, settles for the next.
ROUGH = Accuracy(1e-4, 3e-2, 12, presumes=True)  # to rank thousands of trials
SURE = Accuracy(1e-5, 3e-3, 40)  # to rank those near an optimum, where a guess at a verdict would be played upon
FINE = Accuracy(1e-7, 2e-4, 80)  # for a descent
EXACT = Accuracy(1e-9, 1e-5, 250, is_patient=True)  # for what is reported

Values = dict[str, Floats]  # of the problem's readouts and of a rhythm's figures, at each time


@dataclass(frozen=True, eq=False)
class Tube:
    """An experiment at given values of the parameters."""

    experiment: Experiment
    times_h: Floats
    numbers: Mapping[str, float]
    model: Model
    perturbed: Sequence[Tube] = ()
    found: LongTerm | None = None  # where it settles, if that is known

    @property
    def age(self) -> float:
        return self.numbers.get(self.experiment.age, 0.0)

    @property
    def variants(self) -> list[Tube]:
        return [self, *self.perturbed]


@dataclass(frozen=True)
class Course:
    times_h: Floats
    values: Values = field(default_factory=dict)
    perturbed: Sequence[Values] = ()
    found: LongTerm | None = None
    failure: KaiError | None = None


def courses(problem: Problem, tubes: Sequence[Tube], accuracy: Accuracy) -> list[Course]:
    """A course for each tube. One that cannot be run has a `failure`."""
    found: dict[Tube, Course] = {}
    for kind in (_in_time, _settled, _in_days):
        if own := [tube for tube in tubes if _kind_of(tube.experiment) is kind]:
            found |= zip(own, _apart_on_failure(kind, problem, own, accuracy), strict=True)
    return [found[tube] for tube in tubes]


Kind = Callable[[Problem, Sequence[Tube], Accuracy], list[Course]]


def _kind_of(experiment: Experiment) -> Kind:
    return _in_days if experiment.days else _settled if experiment.is_on_its_cycle else _in_time


def _apart_on_failure(kind: Kind, problem: Problem, tubes: Sequence[Tube], accuracy: Accuracy) -> list[Course]:
    """A tube whose last run fails has said so itself. One that fails on the way there is found by halving."""
    try:
        return kind(problem, tubes, accuracy)
    except KaiError as error:
        if len(tubes) == 1:
            return [Course(tubes[0].times_h, failure=error)]
        halves = tubes[: len(tubes) // 2], tubes[len(tubes) // 2 :]
        return [course for half in halves for course in _apart_on_failure(kind, problem, half, accuracy)]


def _solved(problem: Problem, runs: Sequence[Sequence[Run]], accuracy: Accuracy) -> list[Trajectory]:
    """Each tube has its run, and then the perturbed ones."""
    grouped = [replace(first, perturbed=others) for first, *others in runs]
    return solve(grouped, list(problem.readouts.values()), accuracy.tolerance, accuracy.is_patient)


def _rows_of(trajectory: Trajectory) -> list[Floats]:
    slopes = () if trajectory.sensitivities is None else trajectory.sensitivities
    return [trajectory.rows, *(trajectory.rows + PERTURBATION * slope for slope in slopes)]


def _in_days(problem: Problem, tubes: Sequence[Tube], accuracy: Accuracy) -> list[Course]:
    """Of the peak's times, a whole day apart, it is the one nearest to what was measured."""

    def run(tube: Tube) -> Run:
        assert tube.experiment.days
        texts, model = tube.experiment.night, tube.model
        night = {name: constant_value(model, name, text, model.beta) for name, text in texts.items()}
        return tube.experiment.days.run(day_and_night(model, night))

    def peak(experiment: Experiment, rows: Floats) -> Values:
        assert experiment.days
        found = experiment.days.sine_peak_h(rows[:, list(problem.readouts).index(f"({experiment.columns[0]})")])
        measured, period = experiment.series[0].values, experiment.days.period_h
        return {PEAK: measured + (found - measured + period / 2) % period - period / 2}

    results = []
    for tube, solved in zip(
        tubes, _solved(problem, [[*map(run, one.variants)] for one in tubes], accuracy), strict=True
    ):
        first, *others = (peak(tube.experiment, rows) for rows in _rows_of(solved))
        results.append(Course(tube.times_h, first, others, failure=solved.failure))
    return results


def _in_time(problem: Problem, tubes: Sequence[Tube], accuracy: Accuracy) -> list[Course]:
    """It starts as it is mixed, or from rest at other settings, or from its cycle."""
    every = [variant for tube in tubes for variant in tube.variants]
    models = {tube: tube.model for tube in every} | _pre_equilibrated(problem, every, accuracy)
    settled = _where_they_settle(problem, [tube for tube in tubes if tube.experiment.settled], accuracy)
    starts = {one: start for tube, found in settled.items() for one, start in _starts_on_cycle(tube, found).items()}
    late = [tube for tube in every if np.isinf(tube.times_h[-1])]
    rests = dict(zip(late, _at_rest([models[tube] for tube in late], bool(tubes[0].perturbed), accuracy), strict=True))

    def run(tube: Tube) -> Run:
        age, times = 0.0 if tube in starts else tube.age, tube.times_h[np.isfinite(tube.times_h)]
        steps = steps_of(tube.experiment, tube.model, times.max(initial=1e-9))
        return Run(
            models[tube], times + age, [replace(one, time_h=one.time_h + age) for one in steps], starts.get(tube)
        )

    def values(tube: Tube, rows: Floats) -> Values:
        if (rest := rests.get(tube)) and rest.end:
            state = np.array([[_by_name(rest)[name]] for name in rest.end.state])
            last = rest.end.evaluated(problem.readouts.values(), np.array([rest.hours]), state)
            rows = np.vstack([rows, [np.ravel(one)[0] for one in last]])
        return dict(zip(problem.readouts, rows.T, strict=True))

    results = []
    for tube, solved in zip(
        tubes, _solved(problem, [[*map(run, one.variants)] for one in tubes], accuracy), strict=True
    ):
        first, *others = map(values, tube.variants, _rows_of(solved))
        results.append(Course(tube.times_h, first, others, settled.get(tube), solved.failure))
    return results


def _by_name(found: LongTerm) -> dict[str, float]:
    return dict(zip((*found.model.initial, *found.model.rate_rules), found.last.tolist(), strict=True))


def _at_rest(models: Sequence[Model], is_differenced: bool, accuracy: Accuracy) -> list[LongTerm]:
    within = AT_REST if is_differenced else max(AT_REST, 10 * accuracy.tolerance)
    found = long_term(models, [], within, patient=True)
    if failure := next((one.failure for one in found if one.failure), None):
        raise failure
    return found


def _pre_equilibrated(problem: Problem, tubes: Sequence[Tube], accuracy: Accuracy) -> dict[Tube, Model]:
    """Each model starts from rest at its first settings, but for what its own settings set."""
    own = [tube for tube in tubes if tube.experiment.before is not None]
    firsts = [
        model_for(problem, replace(tube.experiment, settings=tube.experiment.before or {}), tube.numbers)
        for tube in own
    ]
    models = {}
    for tube, rest in zip(own, _at_rest(firsts, any(tube.perturbed for tube in own), accuracy), strict=True):
        model = tube.model
        before = {name: rest.model.values[name] for name in model.boundary} | _by_name(rest)
        kept = {name: value for name, value in before.items() if name not in tube.experiment.settings}
        amounts = dict(zip(model.initial, model.initial_amounts(), strict=True)) | kept
        model = model.under_way({name: kept[name] for name in (*model.varying, *model.boundary) if name in kept})
        models[tube] = model.with_starts({name: Num(amounts[name]) for name in model.initial})
    return models


def _starts_on_cycle(tube: Tube, found: LongTerm) -> dict[Tube, Floats]:
    if (found.status == UNKNOWN and math.isnan(found.loop_h)) or (found.status != UNKNOWN and not found.ticks):
        raise KaiError("it has no rhythm before its protocol, where a settled tube has one.", tube.model.name)
    states = {age: found.state_at(age) for age in {one.age for one in tube.variants}}
    starts = np.array([states[one.age] for one in tube.variants])
    if tube.perturbed:
        slopes = found.sensitivities([one.model for one in tube.perturbed])
        starts[1:] += PERTURBATION * slopes.levels(variables_of(tube.model), tube.age, np.zeros(1))[:, 0]
    return dict(zip(tube.variants, starts.clip(0) if isinstance(tube.model, Network) else starts, strict=True))


def _settled(problem: Problem, tubes: Sequence[Tube], accuracy: Accuracy) -> list[Course]:
    ends = _after_protocols([variant for tube in tubes for variant in tube.variants], accuracy)
    ready = [
        replace(tube, model=ends[tube], perturbed=[replace(one, model=ends[one]) for one in tube.perturbed])
        for tube in tubes
    ]
    settled = _where_they_settle(problem, ready, accuracy)
    return [on_attractor(tube, settled[tube]) for tube in ready]


def on_attractor(tube: Tube, found: LongTerm) -> Course:
    if found.failure:
        return Course(tube.times_h, found=found, failure=found.failure)
    columns, times = tube.experiment.columns, tube.times_h
    wanted = {name for series in tube.experiment.series for name in symbols(series.observable)}
    has_traces = any(f"({column})" in wanted for column in columns)
    shapes, levels = [shape_of(found, wanted)], np.zeros((len(tube.variants), len(times), len(columns)))
    if has_traces:
        levels += [found.levels(one.age, times) for one in tube.variants]
    if tube.perturbed:
        slopes = found.sensitivities([one.model for one in tube.perturbed])
        shapes += perturbed_shapes(shapes[0], slopes, wanted)
        levels[1:] += PERTURBATION * slopes.levels(columns, tube.age, times) if has_traces else 0.0
    first, *others = (
        {name: np.full(len(times), value) for name, value in figures_of(found, shape).items()}
        | {f"({column})": level for column, level in zip(columns, rows.T, strict=True)}
        for shape, rows in zip(shapes, levels, strict=True)
    )
    return Course(times, first, others, found)


def _after_protocols(tubes: Sequence[Tube], accuracy: Accuracy) -> dict[Tube, Model]:
    """The model that settles: as it is mixed, or as its protocol leaves it."""
    steps = {tube: own for tube in tubes if (own := steps_of(tube.experiment, tube.model, None))}
    runs = [Run(tube.model, [own[-1].time_h], own) for tube, own in steps.items()]
    tolerance = UNBLURRED if accuracy.tolerance <= FINE.tolerance else accuracy.tolerance
    models = {tube: tube.model for tube in tubes}
    for tube, solved in zip(steps, solve(runs, [], tolerance, accuracy.is_patient), strict=True):
        amounts = map(Num, solved.end.amounts().tolist())
        models[tube] = solved.end.present().with_starts(dict(zip(tube.model.initial, amounts, strict=True)))
    return models


def _where_they_settle(problem: Problem, tubes: Sequence[Tube], accuracy: Accuracy) -> dict[Tube, LongTerm]:
    """Tubes that are the same are run once. The periods that were measured set the scale of time."""
    periods = [one.values[0] for one in problem.series if one.kind == "period"]
    period_h = float(np.median(periods)) if periods else 24.0
    hours, most = FIRST_PERIODS * period_h, accuracy.periods * max(period_h, 24.0)
    how = {"patient": accuracy.is_patient, "presume": accuracy.presumes}
    found = {tube: tube.found for tube in tubes if tube.found}
    for columns in dict.fromkeys(tube.experiment.columns for tube in tubes):
        keys = {
            tube: (*tube.model.values.values(), *tube.model.initial_amounts())
            for tube in tubes
            if tube.experiment.columns == columns and not tube.found
        }
        models = {key: tube.model for tube, key in keys.items()}
        ends = long_term([*models.values()], columns, accuracy.rhythm, hours, most, **how)  # type: ignore[arg-type]
        if accuracy.rhythm <= FINE.rhythm:  # only then are the variables reduced
            for end in ends:
                _check_levels(end)
        found |= {tube: ends[[*models].index(key)] for tube, key in keys.items()}
    return found


def _check_levels(found: LongTerm) -> None:
    if len(found.columns) > 1 and (solution := found.solution or (found.ticks and found.cycle)):
        for column in found.columns:
            if not np.isin(solution.system.equations.reads(found.model.readout(column)), solution.system.kept).all():
                raise KaiError(f"'{column}' only piles up, so it has no level in a settled tube.", found.model.name)
