"""A rough idea of where a tube settles, from one short run. A global search needs thousands, and only their order.

Every figure is finite. A tube that rings as it comes to rest has the period of its ringing, and is the nearer to a
rhythm the more slowly that dies away. So the search has a slope to follow where a tube is at rest.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.arrays import Floats
from ..core.network import Model
from ..core.swing import least_swing_at
from ..engines.base import ignore
from ..engines.scipy_ode import ScipyTube
from ..rhythms.peaks import refine, turning_points
from .settled import BEYOND, FEATURES, damping_of, least_damped, short_of_rest

CYCLES, ROWS_EACH = 8, 48  # of the period that is expected
STEPS_EACH = 250  # between rows. A trial that needs more would take the time of a hundred others
LASTS = 0.98  # a swing that keeps this share of its size from one cycle to the next counts as a rhythm
VISIBLE = 30  # times the least swing of an exact run, since this one is rough


@dataclass(frozen=True)
class ShortRun:
    """It stands in for a `Settled`. `loop_h` is its last cycle, from peak to peak, or else its last hours."""

    model: Model
    columns: Sequence[str]
    times_h: Floats
    states: Floats
    rows: Floats  # of the columns
    loop_h: tuple[float, float]
    period_h: float
    damping: float  # as `damping_of` has it; 0 for a rhythm

    @property
    def loop_length_h(self) -> float:
        return self.loop_h[1] - self.loop_h[0]

    def features(self) -> dict[str, float]:
        return self._features

    @cached_property
    def _features(self) -> dict[str, float]:
        level = self.levels(self.columns[0], 0.0, np.linspace(0, self.loop_length_h, ROWS_EACH))
        low, high = float(level.min()), float(level.max())
        to_tick = BEYOND + self.damping if self.damping else 0.0
        to_rest = short_of_rest(self.damping) if self.damping else BEYOND + (high - low) / max(abs(high), abs(low))
        return dict(zip(FEATURES, (self.period_h, low, high, high - low, to_tick, to_rest), strict=True))

    def _within_loop(self, phase: float, times_h: Floats) -> Floats:
        start, length = self.loop_h[0], self.loop_length_h
        return np.asarray(start + (phase * length + times_h) % length)

    def levels(self, column: str, phase: float, times_h: Floats) -> Floats:
        if column not in self.columns:
            return np.full(len(times_h), math.nan)
        return np.interp(self._within_loop(phase, times_h), self.times_h, self.rows[self.columns.index(column)])

    def state_at(self, phase: float) -> dict[str, float]:
        row = int(np.searchsorted(self.times_h, self._within_loop(phase, np.zeros(1))[0]))
        return dict(zip(self.model.state, self.states[row].tolist(), strict=True))


def short_run(model: Model, columns: Sequence[str], expected_h: float, tolerance: float) -> ShortRun:
    tube = ScipyTube(model, tolerance=tolerance, patient=False)
    times: Floats = np.linspace(0, CYCLES * expected_h, CYCLES * ROWS_EACH + 1)
    first = tube.sample(times[:2], ignore)  # a stiff model needs many steps to get going
    tube.most_steps, tube.most_methods = STEPS_EACH, 1
    states = np.vstack([first, tube.sample(times[2:], ignore)])
    rows = np.array(
        [np.broadcast_to(one, times.shape) for one in model.evaluated(map(model.readout, columns), times, states.T)]
    )
    level = np.nan_to_num(rows[0])
    visible = VISIBLE * least_swing_at(np.abs(level).max())
    peaks, troughs = turning_points(level, max(visible, 0.3 * np.ptp(level[-len(level) // 3 :])))
    if len(peaks) < 3:  # then the equations at the end say how far it is from ringing
        values = np.linalg.eigvals(tube.equations.jacobian(times[-1], states[-1, tube.solved]))
        mode = least_damped(values[np.abs(values) > 1e-4 / expected_h].tolist())
        period = 2 * math.pi / mode.imag if mode.imag else math.nan
        loop = times[-1] - expected_h, times[-1]
        return ShortRun(model, columns, times, states, rows, loop, period, max(BEYOND, damping_of(mode)))
    peaks_h, heights = refine(times, level, peaks)
    swings, period = heights[1:] - refine(times, level, troughs)[1], float(peaks_h[-1] - peaks_h[-2])
    has_stopped = times[-1] - peaks_h[-1] > 1.5 * period
    kept = min(swings[-1] / swings[-2], 0.3 if has_stopped else 1.0)
    damping = 0.0 if kept > LASTS else damping_of(complex(math.log(kept), 2 * math.pi))
    return ShortRun(model, columns, times, states, rows, (peaks_h[-2], peaks_h[-1]), period, damping)
