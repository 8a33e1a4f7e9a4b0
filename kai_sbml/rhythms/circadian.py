"""Is there a circadian wave in a record of a few days? With so few cycles, no single best fit can tell.

So each explanation is averaged over all its sizes and shapes, which gives a Bayes factor (Kass and Raftery 1995).
A trace is a line, perhaps a first fall, and one kind of noise. To that is added either nothing, or one bump, or a wave
of 16 to 36 h that may fade. All are Gaussian processes, so the averages have closed forms (Rasmussen and Williams
2006, chapter 2). The evidence is twice the log of the factor by which the wave beats its strongest rival.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..core.arrays import Floats
from .noise_models import rough, smooth, wandering

CIRCADIAN_H = (16.0, 36.0)
USUAL_PERIOD_H, PERIOD_SPREAD = 24.0, 0.15  # the prior of the period, whose logarithm is normal
BIN_H, MOST_BINS, LONGEST_H = 2.0, 64, 240.0
NEEDED = 4.0  # evidence. It is set by simulation, as are the handicaps: see benchmarks/studies/rhythm.py

# Each kind of noise: its correlation, its memory in hours, its handicap as a rival, and whether it may carry the wave.
# Noise that is smooth over some hours can mimic any few cycles, so without a handicap no short record would count.
NOISES = (
    (rough, 4.0, 0.0, False),
    (rough, 70.0, 0.0, True),
    (wandering, 20.0, 4.0, True),
    (wandering, 100.0, 2.0, False),
    (smooth, 3.0, 5.0, False),
    (smooth, 6.0, 12.0, False),
    (smooth, 9.0, 5.0, False),
    (smooth, 14.0, 0.0, True),
    (smooth, 25.0, 0.0, True),
)
BASELINE_H = 7.5  # noise that is smooth over longer is a wandering baseline
WHITE_SHARES = (1.0, 0.5, 0.2, 0.05, 0.01, 1e-3, 1e-4, 1e-5)
FIRST_FALLS_H = (5.0, 10.0)  # their mixtures are close to any fall that decays by e in 3 to 15 h
FIRST_FALL_SIZES = (0.0, 40.0, 1000.0)  # sizes are variances, relative to the noise's
WAVE_SIZES, BUMP_SIZES = np.array([0.1, 0.6, 4.0, 30.0]), np.array([4.0, 100.0, 3000.0])
FADING_PER_H = (0.0, 0.02, 0.04)
SECOND_HARMONIC = 0.2  # its usual size, beside the first
BUMP_WIDTHS_H = (2.0, 3.0, 4.5, 6.5, 9.5)
BUMP_HANDICAP = 4.0


@dataclass(frozen=True)
class Weighing:
    evidence: float
    over_smooth: dict[float, float]  # that against each smooth baseline, by its memory; only a slope keeps its handicap
    period_h: float  # the likeliest
    swing_bound: float  # no steady wave of 16 to 36 h is larger, from trough to peak, with 95 % confidence


def weigh(time: Floats, y: Floats, period_h: tuple[float, float]) -> Weighing | None:
    """None if the record is too short or too sparse for any circadian period in the range."""
    time, y = _binned(time, y)
    low = max(CIRCADIAN_H[0], period_h[0], 2.5 * float(np.median(np.diff(time))) if len(time) > 1 else np.inf)
    if len(time) < 8 or low >= (high := min(CIRCADIAN_H[1], period_h[1], np.ptp(time) / 1.7)):
        return None
    return _explanations((time - time[0]).round(2).tobytes(), low, high).weigh(y)


def first_falls(time: Floats) -> Floats:
    """As columns."""
    return np.asarray(np.exp((time[0] - time[:, None]) / FIRST_FALLS_H))


def is_only_baseline(time: Floats, y: Floats, period_h: float) -> bool:
    """Whether a smooth baseline alone is likelier than this wave. What a spline leaves of one looks like a wave."""
    later = time > time[0] + period_h / 2
    has_first_fall = later.any() and np.ptp(y[~later]) > np.ptp(y[later])  # it may hide the wave, and is no wandering
    return _is_smooth(time, y, period_h) and (not has_first_fall or _is_smooth(time[later], y[later], period_h))


def _is_smooth(time: Floats, y: Floats, period_h: float) -> bool:
    """The time is stretched so that the wave is circadian."""
    stretch = USUAL_PERIOD_H / period_h
    if np.ptp(time) * stretch > LONGEST_H or not (found := weigh(time * round(stretch, 1), y, CIRCADIAN_H)):
        return False
    least = BASELINE_H * min(1.0, stretch)
    return min(evidence for memory, evidence in found.over_smooth.items() if memory >= least) < 0


def _binned(time: Floats, y: Floats) -> tuple[Floats, Floats]:
    """The first days, in bins of about two hours or more."""
    time, y = time[kept := time <= time[0] + LONGEST_H], y[kept]
    width = max(BIN_H, np.ptp(time) / MOST_BINS)
    bins = np.unique(np.floor((time - time[0]) / width + 1e-3), return_inverse=True)[1]
    return np.bincount(bins, time) / np.bincount(bins), np.bincount(bins, y) / np.bincount(bins)


class _Additions:
    """Shapes whose few coefficients are normal, each added to each of some noises. By Woodbury's identity, an inverse
    is needed only of the size of those coefficients. Arrays run over (size, noise, shape)."""

    def __init__(self, inverses: Floats, shapes: Floats, sizes: Floats) -> None:
        self.norms = np.sqrt((shapes**2).sum(axis=(1, 2)) / shapes.shape[1])
        self.columns = shapes / self.norms[:, None, None]
        self.products = self.columns.swapaxes(1, 2) @ (inverses[:, None] @ self.columns)
        spectra, axes = np.linalg.eigh(self.products)
        self.turned = (self.columns @ axes).swapaxes(2, 3).reshape(len(inverses), -1, shapes.shape[1])
        sizes = sizes[:, None, None, None]
        self.shrinking = 1 / (spectra + 1 / sizes)
        self.freedom = np.log1p(sizes * spectra.clip(0)).sum(axis=-1)

    def deviances(self, weighted: Floats, misfits: Floats, volumes: Floats) -> Floats:
        """`weighted` is each noise's inverse times the data."""
        seen = np.matvec(self.turned, weighted).reshape(self.shrinking.shape[1:])
        left = misfits[:, None] - np.einsum("nsk,znsk->zns", seen**2, self.shrinking)
        return np.asarray(weighted.shape[1] * np.log(left.clip(1e-300)) + volumes[:, None] + self.freedom)


class _Explanations:
    """For one set of times. Everything is of the contrasts, which are what a line leaves of the trace."""

    def __init__(self, time: Floats, low: float, high: float) -> None:
        self.contrasts = contrasts = np.linalg.svd(np.vander(time, 2))[0][:, 2:].T
        apart, falls = np.abs(time[:, None] - time), first_falls(time)

        def unit(covariance: Floats) -> Floats:
            own = contrasts @ covariance @ contrasts.T
            return np.asarray(own * len(own) / np.trace(own))

        white, first = np.eye(len(contrasts)), unit(falls @ falls.T)
        covariances = np.array(
            [
                [
                    (1 - share) * own + share * white + size * first
                    for share in WHITE_SHARES
                    for size in FIRST_FALL_SIZES
                ]
                for own in (unit(kind(apart, memory)) for kind, memory, _, _ in NOISES)
            ]
        )
        self.inverses, self.volumes = np.linalg.inv(covariances), np.linalg.slogdet(covariances)[1]
        self.carries = np.array([carries for *_, carries in NOISES])
        beneath = self.inverses[self.carries].reshape(-1, *white.shape)

        self.periods = 1 / np.linspace(1 / high, 1 / low, 2 + round(8 * time[-1] * (1 / low - 1 / high)))
        prior = np.exp(-((np.log(self.periods / USUAL_PERIOD_H) / PERIOD_SPREAD) ** 2) / 2) * self.periods
        self.log_prior = np.log(np.tile(prior / prior.mean(), len(FADING_PER_H)))
        turns = np.exp(2j * np.pi * time[:, None] * np.array([1, 2]) / self.periods[:, None, None])
        waves = (turns * [1, SECOND_HARMONIC]).view(float)
        fading = np.concatenate([waves * np.exp(-rate * time)[:, None] for rate in FADING_PER_H])
        self.waves = _Additions(beneath, contrasts @ fading, WAVE_SIZES)
        self.bumps = _Additions(beneath[:: len(FIRST_FALL_SIZES)], contrasts @ _bumps(time), BUMP_SIZES)

    def weigh(self, y: Floats) -> Weighing:
        data = self.contrasts @ y
        weighted = self.inverses @ data
        misfits = (weighted @ data).clip(1e-300)
        alone = len(data) * np.log(misfits) + self.volumes
        beneath = [part[self.carries].reshape(-1, *part.shape[2:]) for part in (weighted, misfits, self.volumes)]
        with_wave = self.waves.deviances(*beneath) - 2 * self.log_prior
        with_bump = self.bumps.deviances(*(part[:: len(FIRST_FALL_SIZES)] for part in beneath))
        with_any_wave, only_noise = _averaged(with_wave), [_averaged(own) for own in alone]
        rivals = [own + noise[2] for own, noise in zip(only_noise, NOISES, strict=True)]
        by_period = np.exp((with_wave.min() - with_wave) / 2).reshape(-1, len(self.periods)).sum(axis=0)
        return Weighing(
            evidence=min(*rivals, _averaged(with_bump) + BUMP_HANDICAP) - with_any_wave,
            over_smooth={
                memory: own + (handicap if kind is wandering else 0.0) - with_any_wave
                for own, (kind, memory, handicap, _) in zip(only_noise, NOISES, strict=True)
                if kind is not rough
            },
            period_h=float(self.periods[by_period.argmax()]),
            swing_bound=self._bound(beneath[0], beneath[1], int(with_wave.min(axis=(0, 2)).argmin())),
        )

    def _bound(self, weighted: Floats, misfits: Floats, noise: int) -> float:
        """By least squares under the likeliest noise: the largest estimate of a steady wave, plus its error."""
        steady = slice(len(self.periods))
        covariances = np.linalg.pinv(self.waves.products[noise, steady, :2, :2])
        estimates = np.einsum("sab,sib,i->sa", covariances, self.waves.columns[steady, :, :2], weighted[noise])
        variance = misfits[noise] / weighted.shape[1]
        errors = np.sqrt(-2 * np.log(0.05) * variance * np.linalg.eigvalsh(covariances)[:, -1])
        return float((2 * (np.linalg.norm(estimates, axis=1) + errors) / self.waves.norms[steady]).max())


def _bumps(time: Floats) -> Floats:
    """Each with the two shapes by which it can shift and widen a little, to reach those between."""
    shapes = []
    for width in BUMP_WIDTHS_H:
        z = (time - np.arange(0, time[-1] + width / 2, max(width / 2, time[-1] / 40))[:, None]) / width
        bump = np.exp(-(z**2) / 2)
        shapes.append(np.stack([bump, 0.15 * z * bump, 0.1 * z**2 * bump], axis=-1))
    return np.concatenate(shapes) + 1e-9 * np.cos(np.arange(len(time)))[:, None]  # one in a gap still needs a size


def _averaged(deviances: Floats) -> float:
    """Minus twice the log of the mean likelihood. SciPy's `logsumexp` would take a sixth of a plate's time."""
    least = deviances.min()
    return float(least - 2 * np.log(np.exp((least - deviances) / 2).mean()))


@lru_cache(maxsize=8)
def _explanations(times: bytes, low: float, high: float) -> _Explanations:
    """The wells of a plate share them."""
    return _Explanations(np.frombuffer(times), low, high)
