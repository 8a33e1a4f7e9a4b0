"""The interface that every engine offers."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence

import numpy as np

from ..core.arrays import Floats
from ..core.network import Model
from ..errors import KaiError, note

Tick = Callable[[float], None]  # told the time reached, several times a second; it may raise to stop the run

CELLS_PER_CALL = 500_000  # amounts held at once, however long the run
MAX_MOLECULES = 2.0**52


def ignore(_: float) -> None:
    """A `Tick` for runs that nobody watches."""


def check_for_roadrunners_gillespie(model: Model) -> None:
    """At a jump in time it fires nothing more until the next row (seen in roadrunner 2.12), and says nothing."""
    if model.jumps_in_time:
        raise KaiError(
            "a rate jumps with the time, and roadrunner's Gillespie integrator stalls there. "
            "Run it with 'kai-sbml simulate --method ssa', or give the change as a step of a protocol.",
            model.name,
        )


def counted(model: Model, amounts: Floats) -> Floats:
    """Amounts as whole molecules, with a note if that changes one by more than 1 %."""
    if model.uncountable:
        raise KaiError(f"{model.uncountable}, which has no meaning in whole molecules. Use --method ode.", model.name)
    whole, names = np.floor(amounts + 0.5), list(model.initial)
    for n in np.flatnonzero(~((amounts > -1e-6) & (amounts <= MAX_MOLECULES))):
        cause = "are too many to simulate one by one" if amounts[n] > 0 else "cannot be counted"
        raise KaiError(f"{amounts[n]:.3g} molecules of '{names[n]}' {cause}. Use --method ode.", model.name)
    if len(rounded := np.flatnonzero(np.abs(whole - amounts) > 0.01 * amounts + 1e-12)):
        note(
            f"{model.name}: a stochastic run counts whole molecules, so the amount of '{names[rounded[0]]}' is rounded"
            " by more than 1 %. Check the model's unit of substance, or raise --beta."
        )
    return whole


def negative_law(model: Model, channel: int, time_h: float) -> KaiError:
    return KaiError(
        f"the law of reaction '{model.channels[channel].id}' is negative at {time_h:.4g} h, so it is no rate of "
        "firing. Write each direction as a reaction of its own, or use --method ode.",
        model.name,
    )


class Tube(ABC):
    """One trajectory in progress, which starts at time 0 from the model's initial amounts."""

    model: Model
    time_h = 0.0

    @abstractmethod
    def __init__(self, model: Model, seed: np.random.SeedSequence) -> None: ...

    def sample(self, times_h: Floats, tick: Tick) -> Floats:
        """Run on through the rising `times_h`. Return a row per time of the model's `state`."""
        raise NotImplementedError

    def advance(self, times_h: Floats, columns: Sequence[str], tick: Tick = ignore) -> Floats:
        """Run on through the rising `times_h`. Return a row per time of the observables or species named."""
        times_h, formulas = np.array(times_h, float), [self.model.readout(name) for name in columns]
        table = np.empty((len(times_h), len(columns)))
        rows = max(1, CELLS_PER_CALL // max(1, len(self.model.state) + len(self.model.definitions)))
        for start in range(0, len(times_h), rows):
            times = times_h[start : start + rows]
            states = np.ascontiguousarray(self.sample(times, tick).T)
            for n, values in enumerate(self.model.evaluated(formulas, times, states)):
                table[start : start + rows, n] = values
        return table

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

    @property
    def events(self) -> int | None:
        """How many reactions have fired, if the engine counts them."""
        return None
