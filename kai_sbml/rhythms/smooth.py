"""The rhythm of a trace without noise, from its peaks."""

from __future__ import annotations

import itertools
import math

import numpy as np

from ..core.arrays import Floats, Integers
from ..core.swing import least_swing_at
from .peaks import PROMINENCE, refine, turning_points
from .result import DAMPED, SMOOTH_SWING, STEADY, SUSTAINED, TOO_SHORT, Rhythm, without_rhythm

DECAYED = 1e-9  # of its greatest size: what is left of a trace that dies out is the solver's error
SETTLED = 0.003  # of the swing: by default, one that has less than this to go has settled
DIES_OUT = 0.03  # of the last swing: where the swings are heading for less, they fall exponentially, and so to nothing


def smooth_rhythm(time: Floats, y: Floats, accuracy: float = SETTLED) -> Rhythm:
    """Every test compares the trace with itself, so that the verdict is the same on any scale."""
    floor = max(least_swing_at(np.abs(y[len(y) // 2 :]).max()), DECAYED * np.abs(y).max(), 1e-300)
    resting = max(floor, SMOOTH_SWING * max(np.ptp(y), np.abs(y).max()))
    third, fourth = (np.ptp(part) for part in np.array_split(y, 4)[2:])
    peaks, troughs = turning_points(y, max(PROMINENCE * np.ptp(y[len(y) // 2 :]), floor / 10))
    peaks, troughs = _whole_cycles(time, y, peaks, troughs)
    peaks_h, heights = refine(time, y, peaks)
    depths = refine(time, y, troughs)[1]
    swings = heights[1:] - depths
    # How many cycles have gone by since the last peak: a long quiet stretch is an end, a short one is a plateau.
    quiet = (time[-1] - peaks_h[-1]) / np.diff(peaks_h)[-2:].max() if len(peaks) > 1 else math.inf

    if quiet > 2.5 or (len(peaks) > 1 and swings[-1] < floor):
        at_rest = fourth < resting and fourth <= max(0.7 * third, floor / 10)
        if not at_rest and quiet > 2.5:
            dying = len(swings) >= 3 and bool((np.diff(swings) < 0).all()) and fourth <= 0.7 * third
            return without_rhythm(DAMPED, y, 0.1, peaks_h) if dying else without_rhythm(TOO_SHORT, y, 0.5, peaks_h)
        rang = len(turning_points(y, resting)[0]) > 1
        return without_rhythm(DAMPED if rang else STEADY, y, 0.1, peaks_h, settled=True)
    if len(swings) < 2:
        return without_rhythm(TOO_SHORT, y, 0.5, peaks_h)

    limit = _limit(swings)
    if limit < 0.3 * swings[-1]:
        return without_rhythm(DAMPED, y, 0.1, peaks_h, settled=limit < DIES_OUT * swings[-1] and len(swings) >= 8)
    if not limit >= 0.9 * swings[-1]:
        return without_rhythm(TOO_SHORT, y, 0.5, peaks_h)
    settled = len(swings) >= 3 and abs(limit - swings[-1]) < accuracy * swings[-1]
    # Cycles count once their swing has come to its final size; irregular ones count from half-way.
    unlike = np.flatnonzero(np.abs(swings - swings[-1]) > 1e-3 * swings[-1])
    first = len(swings) // 2
    if len(unlike) and not _is_irregular(swings):
        first = max(first, unlike[-1] + 1)
    period = float(np.diff(peaks_h)[first:].mean())
    mean = float(y[peaks[first] : peaks[-1]].mean())
    # A drift of the whole cycle, its troughs with its peaks, is no part of the swing.
    rises, lifts = np.diff(heights[-3:]), np.diff(depths[-2:])
    if abs(rises[-1]) > 1e-3 * swings[-1] and np.allclose([rises[0], *lifts], rises[-1], rtol=0.2, atol=0):
        swing = swings[-1] - rises[-1] * (peaks[-1] - troughs[-1]) / (peaks[-1] - peaks[-2])
        middle = float(heights[first + 1 :].mean() + depths[first:].mean()) / 2
        return Rhythm(SUSTAINED, period, middle - swing / 2, middle + swing / 2, mean, tuple(peaks_h.tolist()), settled)
    extremes = float(depths[first:].min()), float(heights[first + 1 :].max())
    return Rhythm(SUSTAINED, period, *extremes, mean, tuple(peaks_h.tolist()), settled)


def _whole_cycles(time: Floats, y: Floats, peaks: Integers, troughs: Integers) -> tuple[Integers, Integers]:
    """Where unlike peaks come in a pattern that repeats, the pattern is the cycle: keep its highest peak."""
    if len(peaks) < 5:
        return peaks, troughs
    peaks_h, heights = refine(time, y, peaks)
    swings, intervals = heights[1:] - refine(time, y, troughs)[1], np.diff(peaks_h)
    shape = np.stack(
        [swings / swings[-4:].max(), np.diff(heights) / swings[-4:].max(), intervals / intervals[-4:].mean()]
    )
    for count in range(2, min(4, len(swings) // 2) + 1):
        late = shape[:, -max(2 * count, len(swings) // 3) :]
        unlike = np.ptp(late, axis=1).max()
        if unlike > 0.03 and np.abs(late[:, count:] - late[:, :-count]).max() < 0.02 * unlike:
            kept = peaks[(len(peaks) - count + int(heights[-count:].argmax())) % count :: count]
            return kept, np.array([a + y[a:b].argmin() for a, b in itertools.pairwise(kept)])
    return peaks, troughs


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
