"""Half an octave of periods: the baseline, the windows and the noise that suit it, and its periodogram.

Time runs from 0 to 1 here, so a frequency is a number of cycles in the trace.
"""

from __future__ import annotations

import itertools
import math
from functools import cached_property, lru_cache

import numpy as np
from scipy.interpolate import BSpline

from ..core.arrays import Floats
from .noise_models import NoiseModels, rough, smooth, wandering

# Lengths of time, in cycles.
AMPLITUDE_WINDOW = 0.45  # the deviation of the shortest Gaussian window in which the wave leaves no ripple
DISTURBANCE_WINDOW = 0.2  # a burst, or a change of medium
ROUGH_MEMORIES = (0.15, 3.0)
WANDERING_MEMORY = 0.3
SMOOTH_MEMORIES = (0.08, 0.15, 0.3)
# Over a few cycles, very smooth noise can pass for any wave, so some prior belief has to decide. A wave slower than
# any clock's must beat every such noise. For the others, noise is no smoother than an instrument's, and a wandering
# slope has a handicap, in evidence: twice as much if the user has said where a wave is expected.
SLOWEST_CLOCK_H, LONGEST_SMOOTH_H, HANDICAP = 36.0, 3.0, 10.0
CYCLES_APART = 0.1  # in the periodogram, whose peaks are a whole cycle wide


def splines(share: Floats, count: int) -> Floats:
    """`count` B-splines with even knots, as columns. Two make a line, and three a parabola."""
    degree = min(3, count - 1)
    knots = np.concatenate([np.zeros(degree), np.linspace(0, 1, count - degree + 1), np.ones(degree)])
    return np.asarray(BSpline.design_matrix(share.clip(0, 1), knots, degree).toarray())


def baseline_size(cycles: float, points: int) -> int:
    """A spline needs two coefficients a cycle to follow a wave. With 1.4 it follows all that is plainly slower."""
    return max(2, min(round(1.4 * cycles - 0.5), points // 6))


def waves(share: Floats, cycles: float, harmonics: int = 1) -> Floats:
    """A cosine and a sine for each harmonic, as columns."""
    return np.exp(2j * np.pi * cycles * np.outer(share, np.arange(1, harmonics + 1))).view(float)


def weighted_fit(design: Floats, y: Floats, sizes: Floats) -> Floats:
    columns = design / sizes[:, None]
    products = columns.T @ columns
    products[np.diag_indices_from(products)] *= 1 + 1e-12
    return np.asarray(np.linalg.solve(products + 1e-200 * np.eye(len(products)), columns.T @ (y / sizes)), float)


class Band:
    def __init__(self, share: Floats, span_h: float, low: float, high: float, expected: bool) -> None:
        self.handicap = 2 * HANDICAP if expected else HANDICAP
        self.share, self.span_h, self.middle = share, span_h, math.sqrt(low * high)
        self.cycles = np.arange(low, high, CYCLES_APART)
        self.baseline = splines(share, baseline_size(self.middle, len(share)))
        self.apart = np.abs(share[:, None] - share)
        self.amplitude_window = self._window(AMPLITUDE_WINDOW / self.middle, 3)
        self.disturbance_window = self._window(DISTURBANCE_WINDOW / self.middle, 1)
        self.rough = [rough(self.apart, memory / self.middle) for memory in ROUGH_MEMORIES]

    def _window(self, width: float, fewest_points: float) -> Floats:
        weights = smooth(self.apart, max(width, fewest_points / len(self.share)))
        return weights / weights.sum(axis=1, keepdims=True)

    @cached_property
    def noise(self) -> NoiseModels:
        clock = self.span_h / self.middle <= SLOWEST_CLOCK_H
        longest = LONGEST_SMOOTH_H / self.span_h if clock else 1.0
        memories = sorted({min(memory / self.middle, longest) for memory in SMOOTH_MEMORIES})
        slope = wandering(self.apart, WANDERING_MEMORY / self.middle)
        models = NoiseModels([slope, *self.rough, *(smooth(self.apart, memory) for memory in memories)])
        models.log_volumes[0] += self.handicap if clock else 0.0
        return models

    @cached_property
    def bend_filter(self) -> Floats:
        """A little smoothing, less much smoothing. Unlike a spline, it leaves no echo far from a bump."""
        return self._window(0.08 / self.middle, 0.5) - self._window(0.25 / self.middle, 1)

    @cached_property
    def rough_noise(self) -> NoiseModels:
        return NoiseModels(self.rough)

    def local_size(self, values: Floats, weights: Floats | None = None) -> Floats:
        """Their root mean square over about a cycle."""
        weights = np.ones(len(values)) if weights is None else weights
        size = np.sqrt(self.amplitude_window @ (weights * values**2) / (self.amplitude_window @ weights))
        return size + 1e-6 * size.max() + 1e-30

    @cached_property
    def _periodogram(self) -> tuple[NoiseModels, Floats, Floats, Floats]:
        """The noise of all that the baseline cannot fit; each wave in its modes; and their weighted squares."""
        noise = NoiseModels(self.rough, np.linalg.svd(self.baseline)[0][:, self.baseline.shape[1] :].T)
        modes = noise.rotations @ np.exp(2j * np.pi * np.outer(self.share, self.cycles))
        return noise, modes, noise.weights @ np.abs(modes) ** 2, noise.weights @ modes**2

    def strongest(self, y: Floats) -> tuple[float, float, Floats]:
        """Lomb and Scargle's periodogram of the trace, less its baseline and over its local size, in rough noise.

        Returns the greatest gain in twice the log likelihood, the cycles at which it is, and the local size.
        """
        size = np.ones(len(y))
        for _ in range(2):  # the second baseline gives less weight to a burst
            left = y - self.baseline @ weighted_fit(self.baseline, y, size)
            size = self.local_size(left)
        noise, modes, norms, skews = self._periodogram
        data = noise.rotations @ (left / size)
        weighted = noise.weights * data[:, None]
        misfit, seen = (weighted * data[:, None]).sum(axis=-1)[..., None] + 1e-200, weighted @ modes
        explained = 2 * (norms * np.abs(seen) ** 2 - (skews.conj() * seen**2).real)
        explained /= np.maximum(norms**2 - np.abs(skews) ** 2, 1e-9 * norms**2) + 1e-200
        without, with_wave = (
            (data.shape[1] * np.log(rest) + noise.log_volumes[..., None]).min(axis=(0, 1))
            for rest in (misfit, np.maximum(misfit - explained, 1e-9 * misfit))
        )
        return float(without[0] - with_wave.min()), float(self.cycles[with_wave.argmin()]), size


@lru_cache(maxsize=8)
def bands_of(shares: bytes, span_h: float, fewest: float, most: float, expected: bool) -> list[Band]:
    """The wells of a plate share them."""
    edges = np.geomspace(fewest, most, 1 + max(1, round(2 * math.log2(most / fewest))))
    return [Band(np.frombuffer(shares), span_h, low, high, expected) for low, high in itertools.pairwise(edges)]
