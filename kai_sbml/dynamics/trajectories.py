"""`solve`: time courses by ODE, many at once, with their sensitivities if asked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..core.arrays import Floats
from ..core.expressions import Sym
from ..equations.protocols import legs, take
from ..equations.scheduling import Task, side_by_side
from ..equations.simulator import Column, Tick, ignore
from ..errors import KaiError
from ..loading.protocol import Step, ready_for
from .engines import LANES, started
from .ode import OdeSimulator
from .runs import PERTURBATION, Run, Trajectory, whole_state

TOLERANCE = 1e-8
APART_TOLERANCE = 1e-11  # of runs that are differenced although they do not take the same steps
IN_A_GROUP = 7  # perturbed runs, which with their own run fill the lanes


def solve(
    runs: Sequence[Run],
    columns: Sequence[Column],
    tolerance: float = TOLERANCE,
    patient: bool = True,
    tick: Tick = ignore,
    engine: str = LANES,
) -> list[Trajectory]:
    """A trajectory for each run. The package's docstring has the contract."""
    groups = [
        [run, *run.perturbed[first : first + IN_A_GROUP]]
        for run in runs
        for first in range(0, max(1, len(run.perturbed)), IN_A_GROUP)
    ]

    def trajectory(run: Run, tolerance: float, group: object) -> Task[Trajectory]:
        try:
            model = ready_for(run.model, [step for step in run.steps if isinstance(step, Step)])
            simulator = started(model, run.start, engine, tolerance, patient)
            simulator.group = group
            if group and not simulator.is_in_lane:  # it would be solved again anyway
                return Trajectory(np.zeros(0), simulator.snapshot())
            return (yield from _followed(simulator, run, columns, tick))
        except KaiError as error:
            return Trajectory(np.full((len(run.times_h), len(columns)), np.nan), failure=error)

    def solved(groups: Sequence[list[Run]], tolerance: float, in_step: bool) -> list[list[Trajectory]]:
        tasks = [
            trajectory(run, tolerance, group if in_step and len(group) > 1 else None)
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
    return [
        _gathered(
            [next(each) for _ in range(0, max(1, len(run.perturbed)), IN_A_GROUP)], (len(run.times_h), len(columns))
        )
        for run in runs
    ]


def _followed(simulator: OdeSimulator, run: Run, columns: Sequence[Column], tick: Tick) -> Task[Trajectory]:
    """Through the run's times, taking each of its steps on the way."""
    with_state = [*columns, *map(Sym, whole_state(simulator.model))] if run.states_from_h < np.inf else columns
    rows: list[Floats] = [np.zeros((0, len(columns)))]
    states: list[Floats] = []
    for times, step in legs(np.asarray(run.times_h, float), run.steps):
        stops = np.maximum(np.append(times, step.time_h) if step else times, simulator.time_h)
        early = int(np.searchsorted(times, run.states_from_h))
        if early == len(times):
            rows.append((yield from simulator.advancing(stops, columns, tick))[:early])
        else:
            rows.append((yield from simulator.advancing(stops[:early], columns, tick)))
            late = (yield from simulator.advancing(stops[early:], with_state, tick))[: len(times) - early]
            rows.append(late[:, : len(columns)])
            states.append(late[:, len(columns) :])
        if step:
            take(simulator, step)
    return Trajectory(np.concatenate(rows), simulator.snapshot(), states=np.concatenate(states) if states else None)


def _kept_in_step(group: Sequence[Trajectory]) -> bool:
    """Whether all took the same steps. Events, or a lane that failed, or another timetable will have parted them."""
    if len(group) == 1 or any(one.failure for one in group):
        return True
    return all(one.end.solver.is_in_lane and one.end.solver.steps == group[0].end.solver.steps for one in group)


def _gathered(groups: Sequence[list[Trajectory]], shape: tuple[int, int]) -> Trajectory:
    """Each group starts with the run itself, on the steps of that group."""
    if failure := next((one.failure for group in groups for one in group if one.failure), None):
        return Trajectory(np.full(shape, np.nan), failure=failure)
    first, pairs = groups[0][0], [(one, group[0]) for group in groups for one in group[1:]]
    if not pairs:
        return first
    sensitivities = np.array([one.rows - base.rows for one, base in pairs]) / PERTURBATION
    ends = [replace(one.end, y=first.end.y + (one.end.y - base.end.y)) for one, base in pairs]
    return replace(first, sensitivities=sensitivities, perturbed_ends=ends)
