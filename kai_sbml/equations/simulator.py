"""The interface that every engine offers."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence

import numpy as np

from ..core.arrays import Floats
from ..core.expressions import Expr
from ..core.network import Model
from .scheduling import Task, alone

Tick = Callable[[float], None]  # told the time reached, several times a second; it may raise to stop the run

CELLS_PER_CALL = 500_000  # amounts held at once, however long the run
Column = str | Expr  # an observable or a species by its name, or any formula


def ignore(_: float) -> None:
    """A `Tick` for runs that nobody watches."""


def formula_for(model: Model, column: Column) -> Expr:
    return model.readout(column) if isinstance(column, str) else column


def state_of(model: Model, amounts: Floats) -> Floats:
    """The model's `state`, with these amounts and with its constants as they are."""
    return np.append(amounts, [model.values[name] for name in model.varying])


class Simulator(ABC):
    """One trajectory in progress, which starts at time 0 from the model's initial amounts."""

    model: Model
    time_h = 0.0

    @abstractmethod
    def __init__(self, model: Model, seed: np.random.SeedSequence) -> None: ...

    def sample(self, times_h: Floats, tick: Tick) -> Floats:
        """Run on through the rising `times_h`. Return a row per time of the model's `state`."""
        raise NotImplementedError

    def sampling(self, times_h: Floats, tick: Tick) -> Task[Floats]:
        """`sample`, as a task. Only a run in a lane has anything to ask of the scheduler."""
        yield from ()
        return self.sample(times_h, tick)

    def advance(self, times_h: Floats, columns: Sequence[Column], tick: Tick = ignore) -> Floats:
        """Run on through the rising `times_h`. Return a row per time of the observables or species named."""
        return alone(self.advancing(times_h, columns, tick), tick)

    def advancing(self, times_h: Floats, columns: Sequence[Column], tick: Tick = ignore) -> Task[Floats]:
        """`advance`, as a task."""
        times_h, formulas = np.array(times_h, float), self.formulas(columns)
        table = np.empty((len(times_h), len(columns)))
        rows = max(1, CELLS_PER_CALL // max(1, len(self.model.state) + len(self.model.definitions)))
        for start in range(0, len(times_h), rows):
            times = times_h[start : start + rows]
            states = np.ascontiguousarray((yield from self.sampling(times, tick)).T)
            for n, values in enumerate(self.model.evaluated(formulas, times, states)):
                table[start : start + rows, n] = values
        return table

    def formulas(self, columns: Sequence[Column]) -> list[Expr]:
        return [formula_for(self.model, column) for column in columns]

    def state_vector(self) -> Floats:
        """The variables of the ODE: the species, and then those that have rate rules."""
        variables = self.variables()
        return np.append(self.amounts(), [variables[name] for name in self.model.rate_rules])

    def set_state(self, y: Floats) -> None:
        model, count = self.model, len(self.model.initial)
        ruled = dict(zip(model.rate_rules, y[count:].tolist(), strict=True))
        self.change(model.under_way(ruled) if ruled else model, y[:count])

    @abstractmethod
    def amounts(self) -> Floats:
        """The molecules of every species, now."""

    def variables(self) -> dict[str, float]:
        """The present values of the constants that events and rate rules change."""
        return {}

    def present(self) -> Model:
        """The model with its constants as they are now, to alter and hand to `change`."""
        return self.model.under_way(self.variables())

    @abstractmethod
    def change(self, model: Model, amounts: Floats) -> None:
        """Carry on with these amounts, and with the constants of `model`."""

    def restart(self, model: Model, amounts: Floats, time_h: float) -> None:
        """`change`, at a time that it has not run to itself."""
        self.time_h = time_h
        self.change(model, amounts)

    @property
    def events(self) -> int | None:
        """How many reactions have fired, if the engine counts them."""
        return None
