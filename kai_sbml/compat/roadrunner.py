"""A released class, apart from the other names because it imports roadrunner."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats
from ..core.network import Model
from ..dynamics import FINE_TOLERANCE
from ..dynamics.roadrunner import RoadrunnerSimulator
from ..equations.simulator import ignore


class OdeTube(RoadrunnerSimulator):
    def __init__(self, model: Model, seed: object = None, tolerance: float = FINE_TOLERANCE) -> None:
        super().__init__(model, tolerance)

    def integrate(self, times_h: Floats) -> Floats:
        """Rows of the time and the state."""
        return np.column_stack([times_h, self.sample(times_h, ignore)])
