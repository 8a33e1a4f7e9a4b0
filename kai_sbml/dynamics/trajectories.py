"""`solve`: time courses by ODE, many at once, with their sensitivities if asked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..core.arrays import Floats
from ..core.expressions import Expr, Sym
from ..core.network import Model
from ..equations.protocols import Switch, following
from ..equations.simulator import Column, Tick, ignore
from ..errors import KaiError
from ..loading.protocol import Step, ready_for
from .engines import ode_simulator
from .ode import OdeSimulator
from .scheduling import Task, side_by_side

TOLERANCE = 1e-8
PERTURBATION = 1e-5  # of a parameter, relative to its scale. Every derivative by a parameter starts from this one step
APART_TOLERANCE = 1e-11  # of runs that are differenced although they do not take the same steps
IN_A_GROUP = 7  # perturbed runs, which with their own run fill the lanes


@dataclass(frozen=True)
class Run:
    """What to solve."""

    model: Model
    times_h: Floats | Sequence[float]  # of the rows; they rise, from 0 or from where it goes on
    steps: Sequence[Step | Switch] = ()  # in the order of their times
    start: Floats | None = None  # the species and then the variables of rate rules. By default, the model's own
    perturbed: Sequence[Run] = ()  # the same run with one parameter after another larger by PERTURBATION
    simulator: OdeSimulator | None = None  # if it goes on: see `Trajectory.go_on`


@dataclass(frozen=True)
class Trajectory:
    """A run's result. If there is a `failure`, the rows are NaN."""

    rows: Floats  # (time, column)
    simulator: OdeSimulator | None  # as the run left it
    failure: KaiError | None = None
    sensitivities: Floats | None = None  # (parameter, time, column)

    def checked(self) -> Trajectory:
        """For a caller who cannot go on without it."""
        if self.failure:
            raise self.failure
        return self

    @property
    def end(self) -> OdeSimulator:
        simulator = self.checked().simulator
        assert simulator
        return simulator

    def go_on(self, times_h: Floats | Sequence[float], steps: Sequence[Step | Switch] = ()) -> Run:
        """The run that continues this one, with its clock, its events and its step. It can be solved once."""
        return Run(self.end.model, times_h, steps, simulator=self.end)


def variables_of(model: Model) -> list[Expr]:
    """The columns that make up a `Run.start`."""
    return [Sym(name) for name in (*model.initial, *model.rate_rules)]


def solve(
    runs: Sequence[Run],
    columns: Sequence[Column],
    tolerance: float = TOLERANCE,
    patient: bool = True,
    tick: Tick = ignore,
) -> list[Trajectory]:
    """A trajectory for each run. The package's docstring has the contract."""
    groups = [
        [run, *run.perturbed[first : first + IN_A_GROUP]]
        for run in runs
        for first in range(0, max(1, len(run.perturbed)), IN_A_GROUP)
    ]

    def solved(groups: Sequence[list[Run]], tolerance: float, in_step: bool) -> list[list[Trajectory]]:
        tasks = [
            _trajectory(run, columns, tolerance, patient, group if in_step and len(group) > 1 else None, tick)
            for group in groups
            for run in group
        ]
        ends = iter(side_by_side(tasks, tick))
        return [[next(ends) for _ in group] for group in groups]

    results = solved(groups, tolerance, in_step=True)
    apart = [n for n, own in enumerate(results) if not _kept_in_step(own)]
    for n, own in zip(apart, solved([groups[n] for n in apart], APART_TOLERANCE, in_step=False), strict=True):
        results[n] = own
    each = iter(results)
    return [_gathered([next(each) for _ in range(0, max(1, len(run.perturbed)), IN_A_GROUP)]) for run in runs]


def _trajectory(
    run: Run, columns: Sequence[Column], tolerance: float, patient: bool, group: object, tick: Tick
) -> Task[Trajectory]:
    try:
        simulator = run.simulator or started(ready_for(run.model, _of_protocol(run)), run.start, tolerance, patient)
        simulator.group = group
        if group and not simulator.is_in_lane:  # it would be solved again anyway
            return Trajectory(np.zeros(0), simulator)
        return Trajectory(
            (yield from following(simulator, np.asarray(run.times_h, float), columns, run.steps, tick)), simulator
        )
    except KaiError as error:
        return Trajectory(np.full((len(run.times_h), len(columns)), np.nan), None, error)


def _of_protocol(run: Run) -> list[Step]:
    return [step for step in run.steps if isinstance(step, Step)]


def started(model: Model, start: Floats | None, tolerance: float, patient: bool) -> OdeSimulator:
    simulator = ode_simulator(model, tolerance, patient)
    if start is not None:
        simulator.set_state(start)
    return simulator


def path_of(simulator: OdeSimulator, hours_ahead: Floats) -> Task[Floats]:
    """The variables at these times from now."""
    return simulator.advancing(simulator.time_h + hours_ahead, variables_of(simulator.model))


def _kept_in_step(group: Sequence[Trajectory]) -> bool:
    """Whether all took the same steps. Events, or a lane that failed, or another timetable will have parted them."""
    if len(group) == 1 or any(one.failure for one in group):
        return True
    return all(one.end.is_in_lane and one.end.steps == group[0].end.steps for one in group)


def _gathered(groups: Sequence[list[Trajectory]]) -> Trajectory:
    """Each group starts with the run itself, on the steps of that group."""
    first = groups[0][0]
    if failure := next((one.failure for group in groups for one in group if one.failure), None):
        return Trajectory(np.full((len(first.rows), *first.rows.shape[1:]), np.nan), None, failure)
    changes = [one.rows - group[0].rows for group in groups for one in group[1:]]
    return replace(first, sensitivities=np.array(changes) / PERTURBATION) if changes else first
