"""The one rhythm analysis: peaks, period, range and a verdict, for smooth and noisy traces."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import KaiError

Floats = NDArray[np.float64]

SUSTAINED, DAMPED, STEADY, TOO_SHORT = "sustained", "damped", "steady", "too short"
SMOOTH_SWING = 0.001  # the least swing that is a rhythm, as a share of the trace's scale
NOISY_SWING = 0.05
PROMINENCE = 0.3  # a peak rises and falls by this share of the late range


@dataclass(frozen=True)
class Rhythm:
    verdict: str  # sustained, damped, steady or too short
    period_h: float  # NaN unless sustained
    minimum: float  # the transient is left out of these three
    maximum: float
    mean: float
    peaks_h: tuple[float, ...] = ()
    settled: bool = False  # whether a longer run would change nothing

    @property
    def oscillates(self) -> bool | None:
        """None if the run is too short to tell."""
        return None if self.verdict == TOO_SHORT else self.verdict == SUSTAINED

    @property
    def amplitude(self) -> float:
        """Maximum minus minimum, as in the paper; 0 without a rhythm."""
        return {SUSTAINED: self.maximum - self.minimum, TOO_SHORT: math.nan}.get(self.verdict, 0.0)

    def summary(self) -> dict[str, Any]:
        return {
            "verdict": self.verdict,
            "oscillates": self.oscillates,
            "period_h": self.period_h,
            "amplitude": self.amplitude,
            "p_min": self.minimum,
            "p_max": self.maximum,
            "p_mean": self.mean,
        }


def rhythm(time_h: ArrayLike, level: ArrayLike, noisy: bool | None = None, min_swing: float | None = None) -> Rhythm:
    """Judge one trace. Noise is detected unless `noisy` is given.

    A swing below `min_swing` is no rhythm. It is absolute for a trace within 0 to 1, and otherwise a share of the
    trace's late maximum.
    """
    time, y = np.asarray(time_h, float), np.asarray(level, float)
    if time.shape != y.shape or time.ndim != 1 or len(time) < 2 or not (np.diff(time) > 0).all():
        raise KaiError("a trace needs two or more increasing times, with one level each. Give one run at a time.")
    if not np.isfinite(y).all():
        raise KaiError(f"the trace is undefined at {time[~np.isfinite(y)][0]:g} h, perhaps from a total of zero.")
    if np.ptp(np.diff(time)) > 1e-6 * (time[1] - time[0]):
        even = np.linspace(time[0], time[-1], len(time))
        time, y = even, np.interp(even, time, y)
    scale = max(1.0, np.abs(y[len(y) // 2 :]).max())
    if noisy is None:
        noisy = _is_noisy(y, scale)
    floor = scale * (min_swing if min_swing is not None else NOISY_SWING if noisy else SMOOTH_SWING)
    if len(y) < 12:
        return _without_rhythm(TOO_SHORT, y, 0.5)
    return _noisy_rhythm(time, y, floor) if noisy else _smooth_rhythm(time, y, floor)


def pooled(rhythms: Sequence[Rhythm]) -> Rhythm:
    """The commonest verdict of several runs, with the mean figures of the runs that share it."""
    if len(rhythms) == 1:
        return rhythms[0]
    verdict = Counter(one.verdict for one in rhythms).most_common(1)[0][0]
    figures = [(one.period_h, one.minimum, one.maximum, one.mean) for one in rhythms if one.verdict == verdict]
    period, minimum, maximum, mean = np.mean(figures, axis=0).tolist()
    return Rhythm(verdict, period, minimum, maximum, mean)


def _is_noisy(y: Floats, scale: float) -> bool:
    """A smooth curve rarely changes the direction of its bend. Noise does so often, or else in abrupt steps."""
    bend = np.diff(y, 2)
    bend = bend[np.abs(bend) > 1e-6 * scale]
    abrupt = np.abs(bend).sum() > 0.8 * np.abs(np.diff(y)).sum()
    return bool(np.count_nonzero(bend[1:] * bend[:-1] < 0) > (0.05 if abrupt else 0.3) * len(y))


def _turning_points(y: Floats, prominence: float) -> tuple[NDArray[np.int_], NDArray[np.int_]]:
    """Peaks with a rise and a fall of `prominence` around them, and the lowest point between each two."""
    slope = np.diff(y)
    candidates = [0, *(np.flatnonzero(slope[1:] * slope[:-1] <= 0) + 1).tolist(), len(y) - 1]
    peaks: list[int] = []
    troughs: list[int] = []
    rising, best = False, 0
    for n in candidates:
        gain = y[n] - y[best] if rising else y[best] - y[n]
        if gain > 0:
            best = n
        elif -gain > prominence:
            (peaks if rising else troughs).append(best)
            rising, best = not rising, n
    return np.array(peaks, np.int_), np.array(troughs[1 : len(peaks)], np.int_)


def _refine(time: Floats, y: Floats, at: NDArray[np.int_]) -> tuple[Floats, Floats]:
    """The times and heights of the parabolas through each turning point and its neighbours."""
    before, here, after = y[at - 1], y[at], y[at + 1]
    bend = before - 2 * here + after
    shift = np.divide(before - after, 2 * bend, out=np.zeros(len(at)), where=bend != 0)
    return time[at] + shift * (time[1] - time[0]), here - shift * (before - after) / 4


def _without_rhythm(verdict: str, y: Floats, share: float, peaks: ArrayLike = (), settled: bool = False) -> Rhythm:
    late = y[-max(2, int(share * len(y))) :]
    figures = float(late.min()), float(late.max()), float(late.mean())
    return Rhythm(verdict, math.nan, *figures, tuple(np.asarray(peaks).tolist()), settled)


def _smooth_rhythm(time: Floats, y: Floats, floor: float) -> Rhythm:
    third, fourth = (np.ptp(part) for part in np.array_split(y, 4)[2:])
    peaks, troughs = _turning_points(y, max(PROMINENCE * np.ptp(y[len(y) // 2 :]), floor / 10))
    peaks_h, heights = _refine(time, y, peaks)
    depths = _refine(time, y, troughs)[1]
    swings = heights[1:] - depths
    # How many cycles have gone by since the last peak: a long quiet stretch is an end, a short one is a plateau.
    quiet = (time[-1] - peaks_h[-1]) / np.diff(peaks_h)[-2:].max() if len(peaks) > 1 else math.inf

    if quiet > 2.5 or (len(peaks) > 1 and swings[-1] < floor and _trend(swings) < 0):
        at_rest = fourth < floor and fourth <= max(0.7 * third, floor / 1000)
        if not at_rest and quiet > 2.5:
            dying = len(swings) >= 3 and bool((np.diff(swings) < 0).all()) and fourth <= 0.7 * third
            return _without_rhythm(DAMPED, y, 0.1, peaks_h) if dying else _without_rhythm(TOO_SHORT, y, 0.5, peaks_h)
        rang = len(_turning_points(y, max(floor / 10, SMOOTH_SWING))[0]) > 1
        return _without_rhythm(DAMPED if rang else STEADY, y, 0.1, peaks_h, settled=True)
    if len(swings) < 2:
        return _without_rhythm(TOO_SHORT, y, 0.5, peaks_h)

    limit = _limit(swings)
    if limit < 0.3 * swings[-1]:
        return _without_rhythm(DAMPED, y, 0.1, peaks_h, settled=limit < floor / 2 and len(swings) >= 8)
    if not limit >= 0.9 * swings[-1]:
        return _without_rhythm(TOO_SHORT, y, 0.5, peaks_h)
    settled = len(swings) >= 3 and abs(limit - swings[-1]) < 0.003 * swings[-1]
    if swings[-1] < floor:
        return _without_rhythm(STEADY if settled else TOO_SHORT, y, 0.25, peaks_h, settled)
    # Cycles count once their swing has come to its final size; irregular ones count from half-way.
    unlike = np.flatnonzero(np.abs(swings - swings[-1]) > 1e-3 * swings[-1])
    first = len(swings) // 2
    if len(unlike) and not _is_irregular(swings):
        first = max(first, unlike[-1] + 1)
    period = float(np.diff(peaks_h)[first:].mean())
    mean = float(y[peaks[first] : peaks[-1]].mean())
    extremes = float(depths[first:].min()), float(heights[first + 1 :].max())
    return Rhythm(SUSTAINED, period, *extremes, mean, tuple(peaks_h.tolist()), settled)


def _trend(swings: Floats) -> float:
    return float(swings[-1] - swings[-2]) if len(swings) > 1 else 0.0


def _is_irregular(swings: Floats) -> bool:
    steps = np.diff(swings[len(swings) // 2 - 1 :])
    return len(swings) >= 4 and steps.max() > 0 > steps.min()


def _limit(swings: Floats) -> float:
    """Where the swings are heading, or NaN if that cannot be told yet."""
    last = float(swings[-1])
    if abs(_trend(swings)) < 1e-4 * last or (len(swings) == 2 and abs(_trend(swings)) < 0.02 * last):
        return last
    if _is_irregular(swings):  # period doubling, chaos or a coarse grid: compare whole stretches instead
        earlier, later = (part.max() for part in np.array_split(swings[len(swings) // 3 :], 2))
        return last if later > 0.98 * earlier else math.nan
    if len(swings) < 3:
        return math.nan
    stride = max(1, len(swings) // 4)
    before, now = np.diff(swings[-1 - 2 * stride :: stride])
    if abs(now) < abs(before):  # the sum of a geometric series of ever smaller steps
        return float(last + now * now / (before - now))
    return math.inf if now > 0 else math.nan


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


def _noisy_rhythm(time: Floats, y: Floats, floor: float) -> Rhythm:
    """Noise makes peaks too. A rhythm has swings of like size, at like intervals, well above the jitter."""
    cycle = _main_period(y)
    smooth = _smoothed(y, cycle / 14)
    low, high = np.percentile(smooth[len(y) // 3 :], [3, 97])
    peaks, troughs = _turning_points(smooth, max(PROMINENCE * (high - low), floor / 4))
    peaks_h, _ = _refine(time, smooth, peaks)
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

    late_range = np.ptp(smooth[len(y) // 2 :])
    at_rest = late_range < max(floor, 0.3 * np.ptp(smooth)) and late_range < 8 * (y - smooth)[len(y) // 2 :].std()
    at_rest |= late_range < min(floor, 0.2 * np.ptp(smooth)) or np.ptp(y[len(y) // 2 :]) == 0
    band = np.ptp(y[len(y) // 2 :])  # to and fro within less than the least swing is no rhythm, however slow
    at_rest |= band < floor and len(_turning_points(y[len(y) // 2 :], PROMINENCE * band)[0]) > 2
    big = _turning_points(smooth, max(floor, 1.2 * np.ptp(smooth[-len(y) // 4 :])))[0]
    if len(big) > 1 and len(swings) >= 2 and (at_rest or len(swings) >= 3):
        return _without_rhythm(DAMPED, y, 0.25, peaks_h, True)
    if at_rest or len(swings) >= 6:
        return _without_rhythm(STEADY, y, 0.5, peaks_h, True)
    return _without_rhythm(TOO_SHORT, y, 0.5, peaks_h)
