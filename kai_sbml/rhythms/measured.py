"""The rhythm of a measured trace: uneven, gappy, drifting, and with noise that may have a memory.

A periodogram finds the wave and tests it against trend and noise alone. Harmonic least squares then fits

    trend + exp(-damping * t) * (a few harmonics of one frequency),

and the period's interval is averaged over the noise models, by how well each explains what is left.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import optimize, special

from .noise_models import NoiseModels, noise_for, periodogram_for
from .result import DAMPED, STEADY, SUSTAINED, TOO_SHORT, Floats, Rhythm, without_rhythm

MIN_POINTS, MAX_POINTS = 8, 160  # a longer trace is averaged in bins
MIN_CYCLES, MAX_CYCLES = 1.7, 30  # two cycles, less the error of the period; of a longer trace, the last are taken
CURVED = 22  # points, from which the trend may be a parabola
MAX_HARMONICS = 5
SECOND_PEAK = 0.15  # a slower wave of this share of the strongest makes that one a harmonic
HAS_MEMORY = 0.4  # the correlation of neighbouring residuals from which noise counts as having a memory
FEW_CYCLES = 2.3  # with fewer, noise that has a long memory is easily taken for a wave, which must then be clearer
DAMPED_TO = 0.5  # of the first swing, by the end of the trace


@dataclass(frozen=True)
class Wave:
    """Time runs from 0 to 1."""

    degree: int
    harmonics: int
    cycles: float
    damping: float = 0.0

    def design(self, share: Floats) -> Floats:
        turns = 2j * np.pi * self.cycles * np.outer(share - 0.5, np.arange(1, self.harmonics + 1))
        waves = np.exp(turns - np.clip(self.damping, -30, 30) * (share[:, None] - 0.5))
        return np.hstack([waves.view(float), np.vander(2 * share - 1, self.degree + 1)])

    def linearised(self, share: Floats, coefficients: Floats) -> Floats:
        """The design, after two columns for small changes of `cycles` and of `damping`."""
        design = self.design(share)
        parts = design[:, : 2 * self.harmonics].copy().view(complex) * self.amplitudes(coefficients).conj()
        by_cycles = -2 * np.pi * parts.imag @ np.arange(1, self.harmonics + 1)
        return np.column_stack([(share - 0.5) * by_cycles, (0.5 - share) * parts.real.sum(axis=1), design])

    def amplitudes(self, coefficients: Floats) -> Floats:
        return coefficients[: 2 * self.harmonics].copy().view(complex)  # type: ignore[return-value]


def measured_rhythm(time: Floats, y: Floats, floor: float = 0.0) -> Rhythm:
    if len(np.unique(time)) < MIN_POINTS or not np.ptp(y):
        return without_rhythm(TOO_SHORT if len(np.unique(time)) < MIN_POINTS else STEADY, y, 0.5)
    kept, level = _binned(*_last_cycles(*_without_spikes(time, y)))
    start, span, middle, size = kept[0], np.ptp(kept), level.mean(), np.ptp(level) or 1.0
    share, level, count = (kept - start) / span, (level - middle) / size, len(level)
    if count < MIN_POINTS:
        return without_rhythm(TOO_SHORT, y, 0.5)
    step = float(np.median(np.diff(np.unique(share))))
    fewest = MIN_CYCLES / (1 + step)
    found = [_strongest(share, level, degree) for degree in range(1, 2 + (count >= CURVED))]
    clear = [(chance, cycles) for cycles, chance in found if chance < 1 and cycles > fewest - 0.15]
    if not clear:
        return without_rhythm(TOO_SHORT if _is_one_sweep(share, level) else STEADY, y, 0.5)
    noise = noise_for(share.tobytes())
    wave, coefficients = _best_wave(noise, share, level, Wave(1, 1, min(clear)[1]), fewest, 0.5 / step)
    if wave.cycles < fewest:
        return without_rhythm(TOO_SHORT, y, 0.5)
    if not _beats_smooth_noise(noise, share, level, wave, coefficients):
        return without_rhythm(STEADY, y, 0.5)
    low, high, damping_error = _uncertainty(noise, share, level, wave, coefficients)
    # Noise with a long memory can pass for part of the trend, which would leave the curve beside the points.
    coefficients[2 * wave.harmonics :] += np.polyfit(
        2 * share - 1, level - wave.design(share) @ coefficients, wave.degree
    )

    def curve(times: Floats) -> Floats:
        return middle + size * wave.design((times - start) / span) @ coefficients

    turn = 0.5 + np.linspace(0, 1, 2001) / wave.cycles
    cycle = size * replace(wave, damping=0).design(turn)[:, : 2 * wave.harmonics] @ coefficients[: 2 * wave.harmonics]
    if np.ptp(cycle) < floor:
        return without_rhythm(STEADY, y, 0.5)
    period, mean = span / wave.cycles, float(middle + size * coefficients[-1])
    peaks = np.arange(time[0] + (start + span * turn[cycle.argmax()] - time[0]) % period, time[-1], period)
    damped = wave.damping > max(-math.log(DAMPED_TO), 2 * damping_error)
    return Rhythm(
        verdict=DAMPED if damped else SUSTAINED,
        period_h=float(period),
        minimum=float(mean + cycle.min()),
        maximum=float(mean + cycle.max()),
        mean=mean,
        peaks_h=tuple(peaks.tolist()),
        settled=True,
        period_low_h=float(span / high),
        period_high_h=float(span / max(low, 1e-9)),
        damping_per_h=float(wave.damping / span),
        curve=curve,
    )


def _strongest(share: Floats, y: Floats, degree: int) -> tuple[float, float]:
    """The cycles of the strongest wave, and its chance of being noise, over the most that is allowed.

    Each cycle of the range searched is about one more chance for noise. The bound on that chance is set by simulation,
    for false alarms of under 1 % even from a random walk; benchmarks/rhythm.py measures them.
    """
    count, most = len(y), min(0.4 / float(np.median(np.diff(np.unique(share)))), 2.0 * MAX_CYCLES)
    periodogram = periodogram_for(share.tobytes(), degree, 0.5, most)
    evidence = periodogram.evidence(y) * (count - degree - 4) / count
    chance = most * math.sqrt(max(1.0, evidence.max()) / 2) * math.exp(-evidence.max() / 2)
    return float(periodogram.cycles[evidence.argmax()]), chance * 10 ** float(np.interp(count, [12, 32], [2.5, 3.9]))


def _beats_smooth_noise(noise: NoiseModels, share: Floats, y: Floats, wave: Wave, coefficients: Floats) -> bool:
    """If what the wave leaves has a memory, all of the trace may be smooth noise. The more it leaves, the clearer it
    must be. These bounds, too, are set by simulation."""
    left = y - wave.design(share) @ coefficients
    if (memory := _memory(left)) < HAS_MEMORY:
        return True
    bar = 33 if memory > 0.8 and wave.cycles < FEW_CYCLES else 18
    unexplained = left.var() / (y - np.polyval(np.polyfit(share, y, 2), share)).var()
    without = min(_cost(noise, share, y, Wave(degree, 0, 1.0)) for degree in (1, 2))
    return bool(without - _cost(noise, share, y, wave) > bar + 30 * unexplained)


def _memory(left: Floats) -> float:
    """The correlation of neighbouring residuals."""
    return float(left[1:] @ left[:-1] / (left @ left + 1e-300))


def _without_spikes(time: Floats, y: Floats) -> tuple[Floats, Floats]:
    """Leave out the rare point that is far from the median of its neighbours: a bubble, or a misread."""
    if len(y) < 40:
        return time, y
    jumps = np.abs(y - np.median(np.lib.stride_tricks.sliding_window_view(np.pad(y, 2, "reflect"), 5), axis=1))
    wild = jumps > 5 * np.percentile(np.abs(np.diff(y)), 75)
    return (time[~wild], y[~wild]) if wild.mean() < 0.03 else (time, y)


def _last_cycles(time: Floats, y: Floats) -> tuple[Floats, Floats]:
    if len(y) <= MAX_POINTS:
        return time, y
    even = np.interp(
        np.linspace(time[0], time[-1], len(y)), time, y - np.polyval(np.polyfit(time - time[0], y, 2), time - time[0])
    )
    power = np.abs(np.fft.rfft(even)) ** 2
    strongest = int(power.argmax())
    if strongest <= MAX_CYCLES or power[strongest] < 30 * np.median(power[strongest // 2 : 2 * strongest]):
        return time, y
    late = time >= time[-1] - np.ptp(time) * MAX_CYCLES / strongest
    return time[late], y[late]


def _binned(time: Floats, y: Floats, most: int = MAX_POINTS) -> tuple[Floats, Floats]:
    if len(y) <= most:
        return time, y
    bins = np.arange(len(y)) * (len(y) // math.ceil(len(y) / most - 0.3)) // len(y)
    steps = np.diff(time, prepend=time[0])
    bins = np.unique(bins + np.cumsum(steps > 2 * np.ptp(time) / most), return_inverse=True)[1]  # none spans a gap
    times, means = (np.asarray(np.bincount(bins, part) / np.bincount(bins), np.float64) for part in (time, y))
    return times, means


def _is_one_sweep(share: Floats, y: Floats) -> bool:
    """Whether the trace bends like a part of a slow wave, or has too few points to show that it does not."""
    line, curve = (y - np.polyval(np.polyfit(share, y, degree), share) for degree in (1, 5))
    return len(y) < 16 or bool(curve.var() < 0.3 * line.var())


def _fitted(noise: NoiseModels, share: Floats, y: Floats, wave: Wave) -> tuple[Wave, Floats, Floats]:
    """The best frequency and damping near those of `wave`, its coefficients, and the whitener of the best noise."""
    deviance = noise.fits(wave.design(share), y)[3]
    whitener = noise.whitener(np.unravel_index(deviance.argmin(), deviance.shape))  # type: ignore[arg-type]
    target, free = whitener @ y, 1 + (len(y) >= 20)

    def solved(numbers: Floats) -> tuple[Floats, Floats]:
        design = whitener @ Wave(wave.degree, wave.harmonics, *numbers - [0, 1][:free]).design(share)
        coefficients = np.linalg.lstsq(design, target, rcond=1e-9)[0]
        return target - design @ coefficients, np.asarray(coefficients, float)

    guess = [wave.cycles, 1 + wave.damping][:free]
    best = optimize.leastsq(
        lambda numbers: solved(numbers)[0], guess, xtol=1e-6, factor=0.1, maxfev=60, full_output=True
    )[0]
    return Wave(wave.degree, wave.harmonics, *best - [0, 1][:free]), solved(best)[1], whitener


def _cost(noise: NoiseModels, share: Floats, y: Floats, wave: Wave) -> float:
    """Minus twice the log likelihood under the best noise, and a price for each term."""
    design = wave.design(share)
    price = 3 * (design.shape[1] + (wave.damping != 0)) * len(y) / (len(y) - design.shape[1] - 3)
    return float((len(y) * np.log(noise.fits(design, y)[2]) + noise.log_volumes).min() + price)


def _best_wave(
    noise: NoiseModels, share: Floats, y: Floats, wave: Wave, fewest: float, nyquist: float
) -> tuple[Wave, Floats]:
    """Add harmonics while they pay their way, and see whether the strongest wave is itself a harmonic."""

    def cost(wave: Wave) -> float:
        return _cost(noise, share, y, wave)

    def shapes(wave: Wave, least: int) -> list[Wave]:
        most = min(MAX_HARMONICS + least - 1, (len(y) - wave.degree - 7) // 3, int(nyquist / wave.cycles))
        return [replace(wave, harmonics=count) for count in range(least, max(most, 1) + 1)]

    first = [replace(wave, degree=degree) for degree in range(1, 2 + (len(y) >= CURVED))]
    wave = _fitted(noise, share, y, min((shape for one in first for shape in shapes(one, 1)[:2]), key=cost))[0]
    if wave.cycles < fewest:
        return wave, np.zeros(0)
    best = min((shape for one in first for shape in shapes(replace(wave, degree=one.degree), 1)), key=cost)
    for times in (2, 3):
        if wave.cycles / times >= fewest and (
            slower := shapes(replace(wave, degree=best.degree, cycles=wave.cycles / times), times)
        ):
            rival = min(slower, key=cost)
            if cost(rival) < cost(best) - 7:
                rival, coefficients, _ = _fitted(noise, share, y, rival)
                sizes = np.abs(rival.amplitudes(coefficients))
                doubtful = rival.cycles < FEW_CYCLES and _memory(y - rival.design(share) @ coefficients) > HAS_MEMORY
                least = SECOND_PEAK * (1 + doubtful) * sizes.max()
                best = rival if np.delete(sizes, np.s_[times - 1 :: times]).max() > least else best
    return _fitted(noise, share, y, best)[:2]


def _uncertainty(
    noise: NoiseModels, share: Floats, y: Floats, wave: Wave, coefficients: Floats
) -> tuple[float, float, float]:
    """A 95 % interval for the number of cycles, and the standard error of the damping."""
    design = wave.linearised(share, coefficients)
    steps, inverse, misfit, deviance = noise.fits(design if len(y) >= 20 else np.delete(design, 1, axis=1), y)
    spare, odds = max(1, len(y) - steps.shape[-1]), np.exp((deviance.min() - deviance) / 2)
    odds /= odds.sum()
    errors = np.sqrt(np.abs(inverse[..., [0, 1], [0, 1]]) * misfit[..., None] / spare) + 1e-9

    def outside(half: float) -> float:
        tails = (special.stdtr(spare, (sign * steps[..., 0] - half) / errors[..., 0]) for sign in (1, -1))
        return float((odds * sum(tails)).sum() - 0.05)

    half = optimize.brentq(outside, 0, 50 * errors[..., 0].max() + np.abs(steps[..., 0]).max(), xtol=1e-12, rtol=1e-3)
    return wave.cycles - half, wave.cycles + half, float((odds * errors[..., 1]).sum())
