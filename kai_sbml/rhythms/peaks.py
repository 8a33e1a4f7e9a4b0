"""Finding the peaks of an evenly sampled trace."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats, Integers

JUMP = 10  # times any other step near it. Round a smooth peak the largest is at most twice the next
PROMINENCE = 0.3  # a peak rises and falls by this share of the late range


def turning_points(y: Floats, prominence: float) -> tuple[Integers, Integers]:
    """Peaks with a rise and a fall of `prominence` around them, and the lowest point between each two."""
    slope = np.diff(y)
    candidates = [0, *(np.flatnonzero(slope[1:] * slope[:-1] <= 0) + 1).tolist(), len(y) - 1]
    peaks: list[int] = []
    troughs: list[int] = []
    rising, best, best_level = False, 0, float(y[0])
    for n, level in zip(candidates, y[candidates].tolist(), strict=True):
        gain = level - best_level if rising else best_level - level
        if gain > 0:
            best, best_level = n, level
        elif -gain > prominence:
            (peaks if rising else troughs).append(best)
            rising, best, best_level = not rising, n, level
    return np.array(peaks, np.int_), np.array(troughs[1 : len(peaks)], np.int_)


def refine(time: Floats, y: Floats, at: Integers) -> tuple[Floats, Floats]:
    """The times and heights of the parabolas through each turning point and its neighbours.

    Beside a jump, as at a cell's division, a parabola would overshoot, and the sample itself is taken.
    """
    before, here, after = y[at - 1], y[at], y[at + 1]
    bend = before - 2 * here + after
    shift = np.divide(before - after, 2 * bend, out=np.zeros(len(at)), where=bend != 0)
    steps = np.sort(np.abs(np.diff(y[(at[:, None] + np.arange(-2, 3)).clip(0, len(y) - 1)], axis=1)), axis=1)
    shift[steps[:, -1] > JUMP * steps[:, -2]] = 0
    shift[np.abs(shift) > 1] = 0  # it is on a slope, and no turning point
    return time[at] + shift * (time[at + 1] - time[at]), here - shift * (before - after) / 4
