"""Plain runs of the ODE from any state, in the order of the equations' variables."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats
from ..core.network import Model
from ..engines.base import ignore
from ..engines.scipy_ode import ScipyTube

RUNAWAY = 1e6


class Run:
    """It gives up with a `KaiError`, sooner than a simulation would."""

    def __init__(self, model: Model, tolerance: float, start: Floats | None = None) -> None:
        self.tube = ScipyTube(model, tolerance=tolerance, patient=False)
        if start is not None:
            self.put(start)

    @property
    def y(self) -> Floats:
        return self.tube.y[self.tube.solved]

    def put(self, y: Floats) -> None:
        self.tube.y[self.tube.solved] = y

    def path(self, hours: float, rows: int) -> Floats:
        """Go on for `hours`. Return a row for now and for each of so many even steps."""
        return self.through(np.linspace(0, hours, rows + 1))

    def through(self, hours_ahead: Floats) -> Floats:
        return self.tube.sample(self.tube.time_h + hours_ahead, ignore)[:, self.tube.solved]


def runs_away(path: Floats) -> bool:
    """Whether it is still growing at its end, and has left all its earlier sizes far behind."""
    sizes = np.abs(path).max(axis=1, initial=0)
    return bool(sizes[-1] > RUNAWAY * sizes[: max(2, len(path) // 20)].max() and sizes[-1] > 2 * sizes[len(path) // 2])
