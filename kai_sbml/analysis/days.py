"""A tube in days and nights."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats
from ..core.network import Model
from ..core.swing import swings
from ..engines import ode_tube
from ..engines.base import Tick, Tube, ignore

SAMPLES = 12  # in a cycle: every 2 h of 24, as Leypunskiy et al. (2017) took them


@dataclass(frozen=True)
class Days:
    """The tube is mixed at the first dawn, and sampled during the cycle with this `number`."""

    day_h: float
    period_h: float
    number: int


def day_and_night(model: Model, night: Mapping[str, float]) -> tuple[Model, Model]:
    by_day = model.ready_to_change(night).under_way({})
    return by_day, by_day.with_values(night)


def one_day(
    tube: Tube, models: tuple[Model, Model], times_h: Floats, day_h: float, columns: Sequence[str], tick: Tick
) -> Floats:
    """The rows from one dawn to the next. The tube has the first model by day, and the second at night."""
    dusk, rows = times_h[0] + day_h, []
    by_day = times_h < dusk - 1e-9
    for model, own, end in ((models[0], times_h[by_day], dusk), (models[1], times_h[~by_day], times_h[-1])):
        tube.change(model.under_way(tube.variables()), tube.amounts())
        rows.append(tube.advance(np.maximum(np.append(own, end), tube.time_h), columns, tick)[:-1])
    return np.concatenate(rows)


def sine_peak_h(by_day: Model, at_night: Model, observe: str, days: Days, tolerance: float = 1e-8) -> float:
    """The hours after dawn at which a sinusoid of the days' period, fitted to that cycle's samples, has its peak."""
    tube, times = ode_tube(by_day, tolerance=tolerance), days.period_h * np.arange(SAMPLES + 1) / SAMPLES
    for cycle in range(days.number):
        level = one_day(tube, (by_day, at_night), cycle * days.period_h + times, days.day_h, [observe], ignore)[1:, 0]
    if not swings(level.max(), level.min()):
        return math.nan
    turn = np.angle(level @ np.exp(2j * np.pi * times[1:] / days.period_h))  # even samples make least squares a sum
    return float(turn / (2 * np.pi) % 1 * days.period_h)
