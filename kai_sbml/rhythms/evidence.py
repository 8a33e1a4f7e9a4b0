"""How much likelier a trace is with a wave than with a wandering baseline and noise alone.

Evidence is a gain in twice the log likelihood, with the best noise model on each side.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..core.arrays import Floats
from .bands import SLOWEST_CLOCK_H, Band, splines, waves, weighted_fit
from .peaks import turning_points

MIN_CYCLES = 1.7  # two cycles, less the error of the period
ROUNDS = 3  # of refining the frequency, the amplitude and the weights in turn
DISTURBED = 1.5  # times the usual misfit, from which a stretch counts for less
PRICE = 3.0  # of one more coefficient, in evidence
PAIRED, MAYBE_PAIRED = 4 * PRICE, 2 * PRICE  # the evidence that peaks come in pairs: to decide it, and to mention it
SECOND_PEAK = 0.3  # a wave of twice the period must have this share of the amplitude, to make a cycle of two peaks
CLEAR = 7.0  # standard deviations: white noise hardly ever rises and falls by this much
RICH = 20  # points, from which a wave may have a shape and a damping
PAIRS_FROM = 16  # points, from which unlike peaks may be seen to come in pairs


def needed(points: int) -> float:
    """The evidence that noise reaches in under 1 % of traces. Set by simulation: see benchmarks/studies/rhythm.py."""
    return max(16.0, 5.4 * math.log(points))


@dataclass(frozen=True)
class Candidate:
    band: Band
    cycles: float
    amplitude: Floats  # at each point, up to a factor
    noise: Floats  # likewise
    evidence: float = 0.0
    double_peak: bool = False
    may_be_half: bool = False  # of a clock's cycle with two peaks, which noise or a wobbling baseline leaves in doubt


def disturbance(band: Band, misfit: Floats) -> Floats:
    """1 where the misfit is as usual, and more where a stretch stands out."""
    local = np.sqrt(band.disturbance_window @ misfit**2)
    return np.maximum(1, local / (DISTURBED * np.median(local) + 1e-200))


def weighed(band: Band, y: Floats, cycles: float, amplitude: Floats) -> Candidate:
    """The wave near `cycles`, with its evidence.

    The trace may keep one size throughout. Or the wave may swell and fade, and the noise with it, in full or by the
    square root as counts do. Each side takes the best of these three, and pays for the freedom of the last two.
    """
    share, points, nuisances = band.share, len(y), band.baseline.shape[1]
    harmonics = 2 if points >= RICH and 2 * cycles < 0.45 * points else 1
    wandering = _refined(band, y, cycles, amplitude, harmonics)
    even = replace(wandering, amplitude=np.ones(points), noise=np.ones(points))
    columns = waves(share, wandering.cycles, harmonics)

    def deviances(amplitude: Floats, noise: Floats) -> Floats:
        """With no wave, and with each harmonic."""
        fits = band.noise.fits(np.hstack([band.baseline, columns * amplitude[:, None]]), y, noise)
        return np.asarray(fits.deviances(nuisances).min(axis=0)[nuisances::2])

    steady = deviances(even.amplitude, even.noise)
    noises = wandering.noise, wandering.noise / np.sqrt(wandering.amplitude)
    fading = np.minimum(*(deviances(wandering.amplitude, noise) for noise in noises)) + PRICE * (wandering.cycles + 1)
    if not comes_again(band, y):  # a wave that is free to fade would fit one bump
        fading[1:] = fading[0]
    form, best = wandering if fading[-1] < steady[-1] else even, np.minimum(steady, fading)
    evidence = _gain(best[0] - best[1], points - nuisances, 2)
    sizes = _sizes(np.hstack([band.baseline, columns * form.amplitude[:, None]]), y, form.noise, harmonics)
    if harmonics == 2 and sizes[0] > sizes[1]:
        evidence = max(evidence, _gain(best[0] - best[2], points - nuisances, 4) - 2 * PRICE)
    return _doubled(replace(form, evidence=evidence), y, columns)


def comes_again(band: Band, y: Floats) -> bool:
    """Whether the trace bends down twice and up twice, clear of its noise, on the scale of these periods."""
    bends = band.bend_filter @ y
    # The median size of a second difference of white noise is 1.65 of its standard deviation.
    noise = np.median(np.abs(np.diff(y, 2))) / 1.65 * np.median(np.linalg.norm(band.bend_filter, axis=1))
    return all(len(turning_points(sign * bends, CLEAR * noise)[0]) >= 2 for sign in (1, -1))


def _refined(band: Band, y: Floats, cycles: float, amplitude: Floats, harmonics: int) -> Candidate:
    share, count, disturbed = band.share, band.baseline.shape[1], np.ones(len(y))
    for _ in range(ROUNDS):
        columns = waves(share, cycles, harmonics) * amplitude[:, None]
        design = np.hstack([band.baseline, columns[:, :2] * (share[:, None] - 0.5), columns])
        fitted = weighted_fit(design, y, amplitude * disturbed)
        drift, wave = fitted[count : count + 4].view(complex)
        # A phase that drifts along the trace is a change of frequency.
        cycles -= float(np.clip((drift / (wave or 1)).imag / (2 * np.pi), -0.15, 0.15))
        disturbed = disturbance(band, (y - design @ fitted) / amplitude)
        amplitude = band.local_size(y - band.baseline @ fitted[:count], disturbed**-2)
    return Candidate(band, cycles, amplitude, amplitude * disturbed)


def _doubled(one: Candidate, y: Floats, columns: Floats) -> Candidate:
    """Where the peaks are alike only in pairs, a pair is the cycle. That has to beat a baseline that wobbles."""
    band, points, half = one.band, len(y), one.cycles / 2
    if half < MIN_CYCLES or points < PAIRS_FROM:
        return one
    stiff = splines(band.share, max(2, round(half)))
    both = np.hstack([columns, waves(band.share, half)]) * one.amplitude[:, None]
    sizes = _sizes(np.hstack([stiff, both]), y, one.noise, both.shape[1] // 2)
    if sizes[-1] < SECOND_PEAK * sizes[0]:
        return one
    fits, free = band.noise.fits(np.hstack([stiff, both]), y, one.noise), points - stiff.shape[1]
    wobbling = band.noise.fits(np.hstack([band.baseline, both[:, :-2]]), y, one.noise)
    deviances, saved = fits.deviances(stiff.shape[1]).min(axis=0), band.baseline.shape[1] - stiff.shape[1] - 2
    over_stiff = _gain(deviances[-3] - deviances[-1], free, both.shape[1])
    over_wobbling = wobbling.deviances()[:, -1].min() - fits.deviances()[:, -1].min() + 2 * saved  # after Akaike
    if min(over_stiff, over_wobbling) < PAIRED:
        return replace(one, may_be_half=over_stiff > MAYBE_PAIRED and band.span_h / half <= SLOWEST_CLOCK_H)
    together = _gain(deviances[stiff.shape[1]] - deviances[-1], free, both.shape[1]) - 4 * PRICE
    return replace(one, cycles=half, evidence=max(one.evidence, together), double_peak=True)


def _sizes(design: Floats, y: Floats, noise: Floats, count: int) -> Floats:
    """The amplitudes of the last `count` waves of the design."""
    return np.abs(weighted_fit(design, y, noise)[-2 * count :].view(complex))


def _gain(raw: float, points: int, coefficients: int) -> float:
    """With few points, a likelihood ratio overstates; this corrects it after Bartlett."""
    return float(raw * max(0, points - coefficients - 2) / points)
