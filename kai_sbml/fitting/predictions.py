"""An experiment's state at its times of measurement, and how that changes with the parameters."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..analysis.days import day_and_night, sine_peak_h
from ..core.arrays import Floats
from ..core.expressions import Expr, Num, Sym, evaluate
from ..core.network import Model, Network
from ..engines import ode_tube
from ..engines.base import Tube, ignore
from ..errors import KaiError
from ..loading.protocol import Step, protocol_for, ready_for
from ..loading.settings import configure, constant_value, with_factors, with_numbers, with_point
from ..simulation.tubes import stretches
from .problem import Experiment, Problem
from .settled import TO_REST, Settled, settle
from .short_runs import ShortRun, short_run

PEAK = "(peak after dawn)"
AT_REST = 1e-9  # the relative change while the time doubles
SEARCHING_FROM = 1e-8  # a looser tolerance is a search's, for which a cycle may be rough too
UNDIMINISHED = 0.9  # a swing that keeps this share of its size over three stretches is not dying out

ShortRuns = dict[tuple[str, tuple[str, ...]], ShortRun]


@dataclass(frozen=True)
class Course:
    """`models[k]` is in force from row `starts[k]` on."""

    times_h: Floats
    states: Floats
    models: Sequence[Model]
    starts: Sequence[int] = (0,)
    settled: Settled | ShortRun | None = None
    features: Mapping[str, float] = field(default_factory=dict)  # of its rhythm
    rows: Floats | None = None  # the problem's readouts, in a settled tube that has no states

    def read(self, formulas: Sequence[Expr]) -> Floats:
        if self.rows is not None:
            return self.rows
        out = np.empty((len(formulas), len(self.times_h)))
        for model, start, end in zip(self.models, self.starts, [*self.starts[1:], None], strict=True):
            for row, values in zip(
                out, model.evaluated(formulas, self.times_h[start:end], self.states[start:end].T), strict=True
            ):
                row[start:end] = values
        return out


def times_of(experiment: Experiment) -> Floats:
    return np.unique(np.concatenate([series.times_h for series in experiment.series]))


def fitted_model(problem: Problem, numbers: Mapping[str, float]) -> Model:
    """With the constants that all experiments share."""
    shared = {name: value for name, value in numbers.items() if name in problem.model.constants}
    factors = {name: shared.pop(name) / unit for name, unit in problem.formula_values.items() if name in shared}
    return with_point(problem.model, shared, factors)


def model_for(problem: Problem, experiment: Experiment, numbers: Mapping[str, float], before: bool = False) -> Model:
    settings, values, factors = (experiment.before or {}) if before else experiment.settings, {}, {}
    for name, formula in settings.items():
        if isinstance(formula, Sym) and formula.name in problem.formula_values:
            factors[name] = numbers[formula.name] / problem.formula_values[formula.name]
        else:
            values[name] = evaluate(formula, numbers)
    model = with_numbers(fitted_model(problem, numbers), values)
    return with_factors(configure(model, experiment.texts, for_whole_tube=True), factors)


def _in_days_and_nights(model: Model, experiment: Experiment, tolerance: float) -> dict[str, float]:
    """Of the peak's times, a whole day apart, it is the one nearest to what was measured."""
    assert experiment.days
    night = {name: constant_value(model, name, text, model.beta) for name, text in experiment.night.items()}
    peak = sine_peak_h(*day_and_night(model, night), experiment.columns[0], experiment.days, tolerance)
    measured, period = experiment.series[0].values[0], experiment.days.period_h
    return {PEAK: measured + (peak - measured + period / 2) % period - period / 2}


def steps_of(experiment: Experiment, model: Model, hours: float | None) -> tuple[Step, ...]:
    return protocol_for(experiment.protocol, model, hours).steps if experiment.protocol else ()


def is_on_its_cycle(experiment: Experiment) -> bool:
    """Whether all that is seen of it is seen on its attractor."""
    return experiment.settled and not (experiment.protocol and experiment.age)


def to_settle(problem: Problem, experiment: Experiment, numbers: Mapping[str, float], tolerance: float) -> Model:
    """The model that settles: as it is mixed, or as its protocol leaves it."""
    model = model_for(problem, experiment, numbers)
    if experiment.age or not (steps := steps_of(experiment, model, None)):
        return model
    tube = ode_tube(ready_for(model, steps), tolerance=tolerance)
    for times, _ in stretches(tube, np.zeros(0), steps):
        if len(times):
            tube.sample(times, ignore)
    return tube.present().with_starts(dict(zip(model.initial, map(Num, tube.amounts().tolist()), strict=True)))


def on_cycle(problem: Problem, settled: Settled | ShortRun, phase: float, times_h: Floats) -> Course:
    rows = np.array([settled.levels(key[1:-1], phase, times_h) for key in problem.readouts])
    return Course(times_h, np.zeros(0), [settled.model], (0,), settled, settled.features(), rows)


def run(
    problem: Problem,
    experiment: Experiment,
    numbers: Mapping[str, float],
    times_h: Floats,
    tolerance: float,
    near: Settled | None = None,
    short_runs: ShortRuns | None = None,
) -> Course:
    """`near` is where the same tube settled at nearby constants.

    Given `short_runs`, the ones made so far at these constants, it takes a short run's word for that.
    """
    if experiment.days:
        model = model_for(problem, experiment, numbers)
        features = _in_days_and_nights(model, experiment, tolerance)
        return Course(times_h, np.zeros(0), [model], features=features, rows=np.zeros((len(problem.readouts), 1)))
    age = numbers.get(experiment.age, 0.0)
    settled: Settled | ShortRun | None = None
    if experiment.settled:
        mixed = to_settle(problem, experiment, numbers, tolerance)
        if short_runs is not None:
            if (
                tube_key := (repr((experiment.name, mixed.values, list(mixed.initial_amounts()))), experiment.columns)
            ) not in short_runs:
                short_runs[tube_key] = short_run(mixed, experiment.columns, _expected_period_h(experiment), tolerance)
            settled = short_runs[tube_key]
        else:
            if any(one.observable == Sym(TO_REST) for one in experiment.series):
                near = None  # a steady state may stay stable although the tube, as it is mixed, now ticks
            settled = settle(mixed, experiment.columns, near, tolerance > SEARCHING_FROM)
        if is_on_its_cycle(experiment):
            return on_cycle(problem, settled, age, times_h)
    model = model_for(problem, experiment, numbers)
    first = model if experiment.before is None else _rested(problem, experiment, numbers, tolerance)
    if settled:
        first, age = _started_from(settled, age), 0.0
    finite = times_h[np.isfinite(times_h)]
    steps = [replace(step, time_h=step.time_h + age) for step in steps_of(experiment, model, finite.max(initial=1e-9))]
    tube = ode_tube(ready_for(first, steps), tolerance=tolerance)
    models: list[Model] = []
    parts, starts = [], [0]
    for times, rows in stretches(tube, finite + age, steps):
        parts += [tube.sample(times, ignore)[:rows]] if len(times) else []
        models.append(tube.model if models or experiment.before is not None else model)
        starts.append(starts[-1] + rows)
    if len(finite) < len(times_h):
        parts.append(_at_rest(tube, tolerance)[None])
    return Course(times_h, np.concatenate(parts), models, starts[:-1], settled)


def _expected_period_h(experiment: Experiment) -> float:
    return next((float(one.values[0]) for one in experiment.series if one.kind == "period"), 24.0)


def _started_from(settled: Settled | ShortRun, phase: float) -> Model:
    now = settled.state_at(phase)
    model = settled.model.under_way({name: now[name] for name in settled.model.rate_rules})
    return model.with_starts(
        {name: Num(max(0.0, now[name]) if isinstance(model, Network) else now[name]) for name in model.initial}
    )


def _at_rest(tube: Tube, tolerance: float) -> Floats:
    unit, swings = tube.model.hours_per_unit, [0.0]
    before = peaks = tube.sample(np.array([tube.time_h + unit]), ignore)[0]
    # It is given up once it has gone to and fro, no less widely, while the time doubled again and again.
    while tube.time_h < 1e12 * unit and not (len(swings) > 4 and swings[-1] > UNDIMINISHED * max(swings[-4:-1])):
        now = tube.sample(np.linspace(1, 2.3, 38)[1:] * tube.time_h, ignore)
        peaks = np.maximum(peaks, np.abs(now).max(axis=0))
        sizes = np.abs(before) + 1e-3 * peaks
        if (np.abs(now - before) <= max(AT_REST, 10 * tolerance) * sizes).all() and tube.time_h > 1e3 * unit:
            return now[-1]
        spans = np.ptp(now, axis=0)
        turning = (np.abs(np.diff(now, axis=0)).sum(axis=0) > 3 * spans) & (spans > 1e-3 * sizes)
        swings = [*swings, float((spans[turning] / peaks[turning]).max())] if turning.any() else [0.0]
        before = now[-1]
    raise KaiError(
        "it does not come to rest, as a steady-state measurement or a pre-equilibration needs.", tube.model.name
    )


def _rested(problem: Problem, experiment: Experiment, numbers: Mapping[str, float], tolerance: float) -> Model:
    """The experiment's model, starting from rest at its first settings, but for what its own settings set."""
    model, first = (model_for(problem, experiment, numbers, before) for before in (False, True))
    state = _at_rest(ode_tube(first, tolerance=tolerance), tolerance)
    kept = {
        name: value for name, value in zip(model.state, state.tolist(), strict=True) if name not in experiment.settings
    }
    kept |= {name: first.values[name] for name in model.boundary if name not in (*experiment.settings, *kept)}
    own = dict(zip(model.initial, model.initial_amounts(), strict=True))
    model = model.under_way({name: kept[name] for name in (*model.varying, *model.boundary) if name in kept})
    return model.with_starts({name: Num(kept.get(name, own[name])) for name in model.initial})


def moves(problem: Problem, experiment: Experiment, name: str) -> bool:
    """Whether this parameter can change the experiment's state."""
    formulas = [*experiment.settings.values(), *(experiment.before or {}).values()]
    return name in (experiment.age, *problem.model.constants) or Sym(name) in formulas
