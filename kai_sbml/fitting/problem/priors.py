"""What is believed of a parameter before the data are seen."""

from __future__ import annotations

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Prior:
    """A normal or Laplace distribution of the value, or with a `base` of its logarithm."""

    centre: float
    width: float
    base: float | None = None
    laplace: bool = False
    per_value: bool = False  # whether the density is per unit of the value, and not per unit of its logarithm

    def distance(self, value: float) -> float:
        """From the centre, in widths."""
        if self.base and value <= 0:
            return -math.inf
        return ((math.log(value, self.base) if self.base else value) - self.centre) / self.width

    def log_density(self, value: float) -> float:
        if not math.isfinite(z := self.distance(value)):
            return -math.inf
        own = -abs(z) - math.log(2) if self.laplace else -(z * z + math.log(2 * math.pi)) / 2
        return own - math.log(self.width) - (math.log(value) if self.per_value else 0.0)
