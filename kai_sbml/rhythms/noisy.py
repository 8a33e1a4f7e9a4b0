"""The rhythm of a stochastic run, whose phase wanders, from the peaks of the smoothed trace."""

from __future__ import annotations

import math

import numpy as np

from .peaks import PROMINENCE, refine, turning_points
from .result import DAMPED, STEADY, SUSTAINED, TOO_SHORT, Floats, Rhythm, without_rhythm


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
    """Steady means staying at one level: each sixth of the run's second half comes back to that half's median.

    A wave does so too, but only if it is quick enough to have shown the four peaks that make a rhythm.
    """
    late = y[len(y) // 2 :]
    level = np.median(late)
    return all(part.min() <= level <= part.max() for part in np.array_split(late, 6))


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
        if regular and not fading and late.mean() >= floor:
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
