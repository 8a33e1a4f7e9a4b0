"""Which method a trace calls for."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..core.arrays import Floats
from ..errors import KaiError
from .noisy import noisy_rhythm
from .result import NOISY_SWING, SUSTAINED, TOO_SHORT, Rhythm, filtered, without_rhythm
from .smooth import smooth_rhythm

DENSE = 1000  # points: an even trace this long may be a stochastic run, whose phase wanders
MANY_PEAKS = 7  # from so many regular ones, a dense trace is believed to tick even if no one wave fits it
SMOOTH_POINTS = 50  # with fewer, noise cannot be told from the bends of the curve


def rhythm(
    time_h: ArrayLike,
    level: ArrayLike,
    noisy: bool | None = None,
    min_swing: float | None = None,
    *,
    measured: bool = False,
    period_h: tuple[float, float] | None = None,
) -> Rhythm:
    """Judge the rhythm of one trace.

    Parameters
    ----------
    time_h : array
        The times, in hours.
    level : array
        The values, in any unit. Missing ones are skipped.
    noisy : bool, optional
        By default noise is detected.
    min_swing : float, optional
        A rhythm with a smaller amplitude is marked "filtered". It is absolute for a trace within 0 to 1, and
        otherwise a share of the trace's late maximum. By default a smooth trace has no filter, and a noisy one
        needs 5 % of its late maximum, in any unit.
    measured : bool, default False
        Judge it as the traces of a bench file are. Otherwise an evenly sampled trace that has no noise, or that is
        as dense as a stochastic run, has its peaks counted as by `simulate`.
    period_h : tuple of float, optional
        The shortest and longest period to search, in hours. It implies `measured`.

    Returns
    -------
    Rhythm
        Its verdict and figures.

    Examples
    --------
    >>> import numpy as np
    >>> time = np.arange(0, 120, 0.5)
    >>> round(kai.rhythm(time, np.cos(2 * np.pi * time / 22)).period_h, 1)
    22.0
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
    if measured or period_h or len(y) < SMOOTH_POINTS or np.ptp(steps) > 1e-3 * steps[0]:
        return measured_rhythm(time, y, floor, period_h)
    dense, told = len(y) >= DENSE, noisy is not None
    noisy = _is_noisy(y) if noisy is None else noisy
    if noisy and not dense:
        return measured_rhythm(time, y, floor)
    counted = _with_interval(simulated_rhythm(time, y, noisy, min_swing))
    if (told and dense) or (not noisy and (dense or counted.oscillates)):
        return counted
    fitted = measured_rhythm(time, y, floor)
    if not noisy:
        return fitted if fitted.curve else counted
    if not counted.oscillates:
        return fitted
    if not (fitted.baseline and fitted.curve):  # no one wave fits a phase that wanders, but its many peaks are regular
        return counted if len(counted.peaks_h) >= MANY_PEAKS else fitted
    # Counting follows a phase that wanders, as a stochastic run's does, but needs a level baseline.
    is_level = abs(np.polyfit(time, fitted.baseline(time), 1)[0]) * np.ptp(time) < counted.amplitude / 2
    same = is_level and (
        len(counted.peaks_h) >= MANY_PEAKS or math.isclose(counted.period_h, fitted.period_h, rel_tol=0.1)
    )
    return replace(counted, damping_per_h=fitted.damping_per_h) if same else fitted


def simulated_rhythm(time_h: Floats, level: Floats, noisy: bool, min_swing: float | None = None) -> Rhythm:
    """`rhythm`, for a run of our own: evenly sampled, and known to be noisy or not."""
    if not np.isfinite(level).all():
        raise KaiError(f"the trace is undefined at {time_h[~np.isfinite(level)][0]:g} h, perhaps from a total of zero.")
    if len(level) < 12:
        return without_rhythm(TOO_SHORT, level, 0.5)
    least = least_swing(level, noisy, min_swing)
    return filtered(
        noisy_rhythm(time_h, level, least_swing(level, noisy, None)) if noisy else smooth_rhythm(time_h, level), least
    )


def _scale(y: Floats) -> float:
    """Of a `min_swing`: 1 for a fraction, or else the late maximum. A trace below 0.01 is in small units."""
    late, whole = float(np.abs(y[len(y) // 2 :]).max()), float(np.abs(y).max())
    return max(1.0, late) if whole >= 0.01 or not whole else whole


def least_swing(y: Floats, noisy: bool, min_swing: float | None) -> float:
    """The filter on this trace's rhythm. A smooth one has none unless it is asked for."""
    if min_swing is not None:
        return _scale(y) * min_swing
    return NOISY_SWING * float(np.abs(y[len(y) // 2 :]).max()) if noisy else 0.0


def half_interval(values: Floats) -> float:
    """Half of the 95 % interval of their mean, by Student's t."""
    from scipy.special import stdtrit

    return float(stdtrit(len(values) - 1, 0.975) * values.std(ddof=1) / math.sqrt(len(values)))


def _with_interval(found: Rhythm) -> Rhythm:
    """The interval of a period that was counted: that of the mean time between its later peaks."""
    if found.verdict != SUSTAINED:
        return found
    intervals = np.diff(found.peaks_h)[int(len(found.peaks_h) > 3) :]
    half = max(half_interval(intervals), 1e-4 * found.period_h)
    return replace(found, period_low_h=found.period_h - half, period_high_h=found.period_h + half, damping_per_h=0.0)


def _is_noisy(y: Floats) -> bool:
    """A smooth curve rarely changes the direction of its bend. Noise does so often, or else in abrupt steps."""
    bend = np.diff(y, 2)
    bend = bend[np.abs(bend) > 1e-6 * np.abs(y).max()]
    abrupt = np.abs(bend).sum() > 0.8 * np.abs(np.diff(y)).sum()
    return bool(np.count_nonzero(bend[1:] * bend[:-1] < 0) > (0.05 if abrupt else 0.3) * len(y))
