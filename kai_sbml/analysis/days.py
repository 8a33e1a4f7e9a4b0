"""A tube in days and nights."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats
from ..core.network import Model
from ..core.swing import swings
from ..dynamics import Run, Switch

SAMPLES = 12  # in a cycle: every 2 h of 24, as Leypunskiy et al. (2017) took them


@dataclass(frozen=True)
class Days:
    """The tube is mixed at the first dawn, and sampled during the cycle with this `number`."""

    day_h: float
    period_h: float
    number: int

    def run(self, models: tuple[Model, Model]) -> Run:
        """Its rows are the samples."""
        times = self.period_h * (self.number - 1 + np.arange(1, SAMPLES + 1) / SAMPLES)
        dawns = [cycle * self.period_h for cycle in range(self.number)]
        steps = [one for dawn in dawns for one in (Switch(dawn, models[0]), Switch(dawn + self.day_h, models[1]))]
        return Run(models[0], times, steps)

    def sine_peak_h(self, samples: Floats) -> float:
        """The hours after dawn at which a sinusoid of the days' period, fitted to the samples, has its peak."""
        if not swings(samples.max(), samples.min()):
            return math.nan
        turn = np.angle(samples @ WAVE)  # even samples make least squares a sum
        return float(turn / (2 * np.pi) % 1 * self.period_h)


WAVE = np.exp(2j * np.pi * np.arange(1, SAMPLES + 1) / SAMPLES)


def day_and_night(model: Model, night: Mapping[str, float]) -> tuple[Model, Model]:
    by_day = model.ready_to_change(night).under_way({})
    return by_day, by_day.with_values(night)
