"""The interface that every engine offers."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from ..core.network import Model

Floats = NDArray[np.float64]
Tick = Callable[[float], None]  # told the time reached, several times a second; it may raise to stop the run


def ignore(_: float) -> None:
    """A `Tick` for runs that nobody watches."""


class Tube(ABC):
    """One trajectory in progress, which starts at time 0 from the model's initial amounts."""

    model: Model
    time_h = 0.0

    @abstractmethod
    def __init__(self, model: Model, seed: np.random.SeedSequence) -> None: ...

    @abstractmethod
    def advance(self, times_h: Floats, columns: Sequence[str], tick: Tick = ignore) -> Floats:
        """Run on through the rising `times_h`. Return a row per time of the observables or species named."""

    @abstractmethod
    def amounts(self) -> Floats:
        """The molecules of every species, now."""

    @abstractmethod
    def change(self, model: Model, amounts: Floats) -> None:
        """Carry on with these amounts, and with the constants of `model`."""

    @property
    def events(self) -> int | None:
        """How many reactions have fired, if the engine counts them."""
        return None
