"""The rhythm of a stochastic run, whose phase wanders, from the peaks of the smoothed trace."""

from __future__ import annotations

import math

import numpy as np

from ..core.arrays import Floats
from .peaks import PROMINENCE, refine, turning_points
from .result import DAMPED, STEADY, SUSTAINED, TOO_SHORT, Rhythm, without_rhythm

BLOCKS = 48
CHANCE = 3.3  # a random walk goes beyond this many of its standard deviations in 4 % of runs


def _main_period(y: Floats) -> float:
    """In points: the strongest period that fits twice into the trace, once its start is left out."""
    late = y[len(y) // 6 :]
    size = 1 << (4 * len(late)).bit_length()
    power = np.abs(np.fft.rfft(late - late.mean(), size))
    slowest = math.ceil(2 * size / len(late))
    return size / (slowest + int(power[slowest:].argmax()))


def _smoothed(y: Floats, width: float) -> Floats:
    reach = min(len(y) - 1, math.ceil(3.5 * width))
    kernel = np.exp(-0.5 * (np.arange(-reach, reach + 1) / width) ** 2)
    padded = np.pad(y, reach, mode="edge")
    size = 1 << (len(padded) + len(kernel)).bit_length()
    full = np.fft.irfft(np.fft.rfft(padded, size) * np.fft.rfft(kernel / kernel.sum(), size), size)
    return full[2 * reach : 2 * reach + len(y)]


def _is_at_rest(y: Floats) -> bool:
    """Whether, in its second half, the run moves no further than its own fluctuation would carry it.

    A random walk moves by its step times the root of the number of steps, and a level that is pulled back moves less.
    A drift or a slow wave moves more. The step is taken from second differences, which neither of those enlarges.
    """
    late = y[len(y) // 2 :]
    means = np.array([part.mean() for part in np.array_split(late, min(BLOCKS, len(late)))])
    step = math.sqrt(np.mean(np.diff(means, 2) ** 2) / 2)
    moved = [math.sqrt(np.mean((means[lag:] - means[:-lag]) ** 2) / lag) for lag in range(1, len(means))]
    return max(moved) <= CHANCE * step + 1e-12 * np.abs(late).max()


def noisy_rhythm(time: Floats, y: Floats, floor: float) -> Rhythm:
    """Noise makes peaks too. A rhythm has swings of like size, at like intervals, well above the jitter."""
    cycle = _main_period(y)
    smooth = _smoothed(y, cycle / 14)
    low, high = np.percentile(smooth[len(y) // 3 :], [3, 97])
    peaks, troughs = turning_points(smooth, max(PROMINENCE * (high - low), floor / 4))
    peaks_h, _ = refine(time, smooth, peaks)
    swings = smooth[peaks[1:]] - smooth[troughs]

    if len(swings) >= 3:
        first = 1 if len(swings) < 10 else 2
        intervals, late = np.diff(peaks_h)[first:], swings[first:]
        window = slice(peaks[first], peaks[-1])
        allowance = min(1.0, 0.35 + 0.13 * len(late))  # few cycles look regular by chance, so they must be more so
        regular = (
            intervals.std() < 0.33 * allowance * intervals.mean()
            and late.std() < 0.28 * allowance * late.mean()
            and (y - smooth)[window].std() < 0.17 * late.mean() * max(1.0, len(late) / 4)
            and time[-1] - peaks_h[-1] < 2.5 * intervals.max()
        )
        fading = late[-1] < 0.6 * swings[0] and bool((np.diff(swings) < 0.05 * swings[0]).all())
        if regular and not fading:
            light = _smoothed(y, cycle / 60)
            cycles = [light[a:b] for a, b in zip(peaks[first:-1], peaks[first + 1 :], strict=True)]
            crests = [light[a:b].max() for a, b in zip(troughs[first - 1 : -1], troughs[first:], strict=True)]
            extremes = float(np.mean([part.min() for part in cycles])), float(np.mean(crests))
            mean = float(y[window].mean())
            return Rhythm(SUSTAINED, float(intervals.mean()), *extremes, mean, tuple(peaks_h.tolist()), True)

    at_rest = _is_at_rest(y)
    big = turning_points(smooth, max(floor, 1.2 * np.ptp(smooth[-len(y) // 4 :])))[0]
    if len(big) > 1 and len(swings) >= 2 and (at_rest or len(swings) >= 3):
        return without_rhythm(DAMPED, y, 0.25, peaks_h, True)
    if at_rest or len(swings) >= 6:
        return without_rhythm(STEADY, y, 0.5, peaks_h, True)
    return without_rhythm(TOO_SHORT, y, 0.5, peaks_h)
