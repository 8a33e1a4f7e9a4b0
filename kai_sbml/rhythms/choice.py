"""Which method a trace calls for."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..errors import KaiError
from .noisy import noisy_rhythm
from .result import NOISY_SWING, SMOOTH_SWING, SUSTAINED, TOO_SHORT, Floats, Rhythm, without_rhythm
from .smooth import smooth_rhythm

DENSE = 1000  # points: an even trace this long may be a stochastic run, whose phase wanders
SMOOTH_POINTS = 50  # with fewer, noise cannot be told from the bends of the curve


def rhythm(time_h: ArrayLike, level: ArrayLike, noisy: bool | None = None, min_swing: float | None = None) -> Rhythm:
    """Judge one trace, simulated or measured. Missing values are skipped. Noise is detected unless `noisy` is given.

    A swing below `min_swing` is no rhythm. It is absolute for a trace within 0 to 1, and otherwise a share of the
    trace's late maximum.
    """
    from .measured import measured_rhythm

    time, y = np.asarray(time_h, float), np.asarray(level, float)
    if time.shape == y.shape and time.ndim == 1:
        time, y = time[present := ~np.isnan(time + y)], y[present]
    if time.shape != y.shape or time.ndim != 1 or len(time) < 2 or (np.diff(time) < 0).any() or time[0] == time[-1]:
        raise KaiError("a trace needs two or more increasing times, with one level each. Give one run at a time.")
    if not np.isfinite(time + y).all():
        raise KaiError(
            f"the trace is undefined at {time[~np.isfinite(time + y)][0]:g} h, perhaps from a total of zero."
        )
    steps, floor = np.diff(time), _scale(y) * (min_swing or 0)
    even = np.linspace(time[0], time[-1], len(time))
    level = y if np.ptp(steps) <= 1e-6 * steps[0] else np.interp(even, time, y)
    unbroken = steps.min() > 0 and steps.max() < max(1.5 * np.median(steps), (time[-1] - time[0]) / 100)
    if noisy is None:
        noisy = len(y) < SMOOTH_POINTS or _is_noisy(y) or _is_noisy(level)
    if not unbroken or (noisy and len(y) < DENSE):
        return measured_rhythm(time, y, floor)

    counted = _with_interval(simulated_rhythm(even, level, noisy, min_swing))
    if not noisy and counted.verdict != TOO_SHORT and (counted.oscillates or len(counted.peaks_h) > 1 or not np.ptp(y)):
        return counted
    fitted = measured_rhythm(time, y, floor if np.abs(y).max() > 1 and noisy else _floor(y, noisy, min_swing))
    if not noisy:  # too few peaks to count, or lost in a drift, but it may be a plain wave all the same
        plain = fitted.curve and fitted.oscillates and np.std(y - fitted.curve(time)) < 0.01 * fitted.amplitude
        return fitted if plain else counted
    if not fitted.curve:
        return fitted if counted.oscillates and len(counted.peaks_h) < 7 else counted
    same = abs(counted.period_h / fitted.period_h - 1) < 0.15
    drifts = abs(np.diff(fitted.curve(time[0] + fitted.period_h * np.array([0, len(fitted.peaks_h) - 1])))[0])
    wanders = np.std(np.diff(y)) < 0.5 * np.std(y - fitted.curve(time))
    if same and (wanders or drifts < 0.2 * fitted.amplitude):
        return replace(counted, damping_per_h=fitted.damping_per_h)
    return fitted


def simulated_rhythm(time_h: Floats, level: Floats, noisy: bool, min_swing: float | None = None) -> Rhythm:
    """`rhythm`, for a run of our own: evenly sampled, and known to be noisy or not."""
    if not np.isfinite(level).all():
        raise KaiError(f"the trace is undefined at {time_h[~np.isfinite(level)][0]:g} h, perhaps from a total of zero.")
    if len(level) < 12:
        return without_rhythm(TOO_SHORT, level, 0.5)
    return (noisy_rhythm if noisy else smooth_rhythm)(time_h, level, _floor(level, noisy, min_swing))


def _scale(y: Floats) -> float:
    """1 for a fraction, and otherwise the late maximum. A trace that stays below 0.01 is in small units."""
    late, whole = float(np.abs(y[len(y) // 2 :]).max()), float(np.abs(y).max())
    return max(1.0, late) if whole >= 0.01 or not whole else whole


def _floor(y: Floats, noisy: bool, min_swing: float | None) -> float:
    return _scale(y) * (min_swing if min_swing is not None else NOISY_SWING if noisy else SMOOTH_SWING)


def _with_interval(found: Rhythm) -> Rhythm:
    """The interval of a period that was counted: that of the mean time between its later peaks."""
    from scipy.special import stdtrit

    if found.verdict != SUSTAINED:
        return found
    intervals = np.diff(found.peaks_h)[int(len(found.peaks_h) > 3) :]
    half = float(stdtrit(len(intervals) - 1, 0.975) * intervals.std(ddof=1) / math.sqrt(len(intervals)))
    half = max(half, 1e-4 * found.period_h)
    return replace(found, period_low_h=found.period_h - half, period_high_h=found.period_h + half, damping_per_h=0.0)


def _is_noisy(y: Floats) -> bool:
    """A smooth curve rarely changes the direction of its bend. Noise does so often, or else in abrupt steps."""
    bend = np.diff(y, 2)
    bend = bend[np.abs(bend) > 1e-6 * _scale(y)]
    abrupt = np.abs(bend).sum() > 0.8 * np.abs(np.diff(y)).sum()
    return bool(np.count_nonzero(bend[1:] * bend[:-1] < 0) > (0.05 if abrupt else 0.3) * len(y))
