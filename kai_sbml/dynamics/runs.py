"""What `solve` is given, and what it returns. All of it is plain values."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from ..core.arrays import Flags, Floats
from ..core.expressions import Expr, Sym
from ..core.network import Model
from ..equations.protocols import Switch
from ..errors import KaiError
from ..loading.protocol import Step

if TYPE_CHECKING:
    from ..equations.event_queue import Pending

PERTURBATION = 1e-5  # of a parameter, relative to its scale. Every derivative by a parameter starts from this one step


def variable_names(model: Model) -> list[str]:
    """The variables of the ODE: the species, and then those that have rate rules."""
    return [*model.initial, *model.rate_rules]


def variables_of(model: Model) -> list[Expr]:
    """The same, as the columns that make up a `Run.start`."""
    return [Sym(name) for name in variable_names(model)]


def whole_state(model: Model) -> list[str]:
    """The variables, and then the constants that events change."""
    return [*variable_names(model), *(name for name in model.varying if name not in model.rate_rules)]


@dataclass(frozen=True, eq=False)
class SolverState:
    """What the solver has learnt of a run, so that it need not learn it again when the run goes on."""

    peaks: Floats  # the largest size so far of each part of the model's `state`
    absolute: Floats  # tolerances
    is_in_lane: bool
    is_stiff: bool
    step_h: float
    steps: int  # that a lane has taken


@dataclass(frozen=True, eq=False)
class State:
    """A run at one moment."""

    model: Model  # with its constants as steps and events have left them
    time_h: float
    y: Floats  # the variables
    solver: SolverState
    triggered: Flags = field(default_factory=lambda: np.zeros(0, bool))  # of each event
    pending: tuple[Pending, ...] = ()

    @property
    def amounts(self) -> Floats:
        return self.y[: len(self.model.initial)]

    @property
    def peaks(self) -> Floats:
        """The largest size so far of each part of the `whole_state`."""
        by_name = dict(zip(self.model.state, self.solver.peaks.tolist(), strict=True))
        return np.array([by_name[name] for name in whole_state(self.model)])


@dataclass(frozen=True)
class Run:
    """What to solve."""

    model: Model
    times_h: Floats | Sequence[float]  # of the rows; they rise, from the time of the start
    steps: Sequence[Step | Switch] = ()  # in the order of their times
    start: Floats | State | None = None  # the variables at time 0, or an earlier run's end. By default, the model's own
    perturbed: Sequence[Run] = ()  # the same run with one parameter after another larger by PERTURBATION
    states_from_h: float = math.inf  # from this time on, the `whole_state` is kept beside each row


def going_on(end: State, times_h: Floats | Sequence[float], steps: Sequence[Step | Switch] = ()) -> Run:
    """The run that continues another, with its clock and its events."""
    return Run(end.model, times_h, steps, end)


@dataclass(frozen=True, eq=False)
class Trajectory:
    """A run's result. If there is a `failure`, the rows are NaN and there is nothing else."""

    rows: Floats  # (time, column)
    last: State | None = None
    failure: KaiError | None = None
    states: Floats | None = None  # (time, part of the state), for the last of the rows: see `Run.states_from_h`
    sensitivities: Floats | None = None  # (parameter, time, column)
    perturbed_ends: Sequence[State] = ()  # from which each perturbed run can go on

    def checked(self) -> Trajectory:
        """For a caller who cannot go on without it."""
        if self.failure:
            raise self.failure
        return self

    @property
    def end(self) -> State:
        last = self.checked().last
        assert last
        return last
