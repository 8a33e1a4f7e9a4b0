"""The curve through a trace that has a rhythm, and the intervals of its period and phase.

    baseline(t) + a first fall + exp(polynomial(t)) * (a few harmonics of one frequency)

Each part gets as many coefficients as pay their way. Time runs from 0 to 1.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.polynomial.legendre import legvander
from numpy.typing import ArrayLike, NDArray
from scipy import optimize, special

from ..core.arrays import Floats
from .bands import baseline_size, splines, waves, weighted_fit
from .evidence import PRICE, Candidate, disturbance
from .jumps import Jump

MAX_HARMONICS = 5
MAX_DEGREE = 6  # of the logarithm of the amplitude
MAX_STEPS = 30
FIRST_FALLS = (0.05, 0.6)  # the range of cycles in which a baseline's first fall may decay by e
FALL_PRICE = 2 * PRICE  # beside that of its two coefficients
AS_GOOD_AS_EVEN = float(np.log(2))  # a first swing that is within a factor of 2 of the middle one
STRAYED = 0.5  # cycles: a fit that ends further from its candidate is of another wave
CLEAR = 3  # standard errors
FADES_FROM = 14  # points
SETTLED = 1e-3  # cycles: a smaller step is the last


def baseline_columns(share: Floats, count: int, fall: float) -> Floats:
    return (
        np.column_stack([splines(share, count - 1), np.exp(-share.clip(0) / fall)]) if fall else splines(share, count)
    )


@dataclass(frozen=True)
class Curve:
    cycles: float
    splines: Floats  # the coefficients of the baseline,
    harmonics: Floats  # of a cosine and a sine for each harmonic,
    growth: Floats  # and of the Legendre polynomials from degree 1 on
    fall: float = 0.0  # the time in which a first fall decays by e. If there is one, it has the last of `splines`
    jump: Jump | None = None

    def baseline(self, share: Floats) -> Floats:
        return baseline_columns(share, len(self.splines), self.fall) @ self.splines

    def clock(self, share: Floats) -> Floats:
        """The time from the middle of the trace, as the wave keeps it."""
        return share - 0.5 + (self.jump.shift / self.cycles * (share >= self.jump.at) if self.jump else 0.0)

    def polynomials(self, share: Floats, degree: int) -> Floats:
        """Each is 0 in the middle of the trace, so that the harmonics have the size that the wave has there."""
        values = np.asarray(legvander(np.append(2 * share.clip(0, 1) - 1, 0), degree), float)[:, 1:]
        return np.asarray(values[:-1] - values[-1])

    def envelope(self, share: Floats) -> Floats:
        return np.exp((self.polynomials(share, len(self.growth)) @ self.growth).clip(-15, 15))

    @property
    def first_unevenness(self) -> float:
        """By how much the first swing differs from the middle one, as a logarithm."""
        return float(abs(np.log(self.envelope(np.zeros(1))[0])))

    def columns(self, share: Floats, harmonics: int) -> Floats:
        return waves(self.clock(share), self.cycles, harmonics)

    def shape(self, share: Floats, derivative: int = 0) -> Floats:
        """The wave at its middle size, or a derivative of it by the time."""
        return self.shape_terms(share, derivative) @ self.harmonics

    def shape_terms(self, share: Floats, derivative: int) -> Floats:
        count = len(self.harmonics) // 2
        factors = (2j * np.pi * self.cycles * np.arange(1, count + 1)) ** derivative
        return (self.columns(share, count).view(complex) * factors).view(float)

    def __call__(self, share: Floats) -> Floats:
        return self.baseline(share) + self.envelope(share) * self.shape(share)

    def parts(self, share: Floats, harmonics: int, degree: int) -> tuple[Floats, Floats, Floats]:
        """The derivatives of the curve by its frequency, by so many harmonics, and by so many degrees of growth."""
        envelope = self.envelope(share)[:, None]
        by_cycles = envelope * (self.shape(share, 1) * (share - 0.5) / self.cycles)[:, None]
        by_growth = envelope * self.shape(share)[:, None] * self.polynomials(share, degree)
        return by_cycles, envelope * self.columns(share, harmonics), by_growth


def _price(count: ArrayLike, points: int) -> Floats:
    """Of so many coefficients. It rises as they near the number of points, as in the corrected form of Akaike's."""
    return np.asarray(PRICE * np.multiply(count, points) / np.maximum(np.subtract(points - 2, count), 0.01))


def best_fit(candidate: Candidate, y: Floats, jump: Jump | None = None) -> Fit:
    """With a first fall or without. Each starts from the candidate, since a fit that lacks one strays to mimic it."""
    without = Fit(candidate, y, jump, falls=False)
    if len(y) < FADES_FROM:
        return without
    falling = Fit(candidate, y, jump, falls=True)
    # A true fall leaves the swing more even. With a huge first swing, one would only mimic a burst.
    is_true = falling.curve.first_unevenness < max(without.curve.first_unevenness, AS_GOOD_AS_EVEN)
    return min([without, falling] if is_true else [without], key=lambda fit: (fit.has_strayed, fit.cost))


class Fit:
    """The curve of a candidate, fitted by Gauss and Newton's method, with weights that follow the misfit."""

    def __init__(self, candidate: Candidate, y: Floats, jump: Jump | None, falls: bool) -> None:
        self.band, self.share, self.y, self.noise = candidate.band, candidate.band.share, y, candidate.noise
        cycles, points = jump.cycles if jump else candidate.cycles, len(y)
        self.counts = counts = {2, min(3, points // 6 + 1), baseline_size(cycles, points)}
        self._bases: dict[tuple[int, float], Floats] = {}
        resolved = int(0.5 / np.median(np.diff(np.unique(self.share))) / cycles - 1e-9)
        self.fewest = 2 if candidate.double_peak else 1
        self.most = max(self.fewest, min(MAX_HARMONICS, resolved, (points - 8) // 4))
        self.degrees = (1, max(1, min(MAX_DEGREE, round(cycles) - 1, points // 12))) if points >= FADES_FROM else (0, 0)
        self.curve = curve = Curve(
            cycles, np.zeros(max(counts)), np.zeros(2 * min(2, self.most)), np.zeros(self.degrees[1]), 0.0, jump
        )
        if falls:
            self._start_a_fall()
        else:
            logarithms = np.column_stack([np.ones(points), curve.polynomials(self.share, self.degrees[1])])
            growth = weighted_fit(logarithms, np.log(candidate.amplitude), np.ones(points))[1:]
            self.curve = replace(curve, growth=growth)
            self._solve_linear_part()
            self._descend()
        self._choose_sizes()
        weights_price = self._reweigh()
        self.converged, self.has_strayed = self._descend(), abs(self.curve.cycles - cycles) > STRAYED
        price = _price(self.design().shape[1], points) + weights_price + (FALL_PRICE if falls else 0.0)
        self.cost = self._deviance(self.noise) + float(price)

    @property
    def basis(self) -> Floats:
        if (form := (len(self.curve.splines), self.curve.fall)) not in self._bases:
            self._bases[form] = baseline_columns(self.share, *form)
        return self._bases[form]

    def _start_a_fall(self) -> None:
        """A swing that is free to swell and fade can stand in for a fall, so at first it may only fade steadily."""
        free, self.noise = self.curve, np.ones(len(self.y))
        self.curve = replace(free, splines=np.zeros(len(free.splines) + 1), growth=np.zeros(1))

        def misfit(fall_cycles: float) -> float:
            self.curve = replace(self.curve, fall=fall_cycles / self.curve.cycles)
            self._solve_linear_part()
            return float(self.left @ self.left)

        for _ in range(2):
            misfit(min(np.geomspace(*FIRST_FALLS, 7), key=misfit))
            self._descend()
        self.curve = replace(self.curve, growth=np.append(self.curve.growth, free.growth[1:]))

    def _deviance(self, noise: Floats) -> float:
        fits = self.band.rough_noise.fits(np.ones((len(self.y), 1)), self.left, noise)
        return float(fits.deviances()[:, -1].min())

    def _solve_linear_part(self) -> None:
        curve, count = self.curve, len(self.curve.splines)
        columns = curve.envelope(self.share)[:, None] * curve.columns(self.share, len(curve.harmonics) // 2)
        design = np.hstack([self.basis, columns])
        fitted = weighted_fit(design, self.y, self.noise)
        self.curve, self.left = (
            replace(curve, splines=fitted[:count], harmonics=fitted[count:]),
            self.y - design @ fitted,
        )

    def _by_fall(self) -> list[Floats]:
        """The derivative by the logarithm of the fall's length, as a column, if there is a fall."""
        if not self.curve.fall:
            return []
        folds = self.share[:, None] / self.curve.fall
        return [self.curve.splines[-1] * folds * np.exp(-folds)]

    def design(self) -> Floats:
        """By the baseline, the frequency, the harmonics, the growth and the fall's length, in that order."""
        curve = self.curve
        parts = curve.parts(self.share, len(curve.harmonics) // 2, len(curve.growth))
        return np.hstack([self.basis, *parts, *self._by_fall()])

    def _descend(self) -> bool:
        """Whether it has settled. A step that makes the misfit worse is halved."""
        for _ in range(MAX_STEPS):
            before, misfit, design = self.curve, np.sum((self.left / self.noise) ** 2), self.design()
            step, longer = weighted_fit(design, self.left, self.noise), 0.0
            if before.fall:  # its length keeps to its range, and the rest is solved for that
                longer = np.clip(step[-1], *np.log(np.divide(FIRST_FALLS, before.fall * abs(before.cycles))))
                step = weighted_fit(design[:, :-1], self.left - longer * design[:, -1], self.noise)
            faster, growth = step[len(before.splines)], step[len(step) - len(before.growth) :]
            for length in 0.5 ** np.arange(8) * min(1.0, 0.2 / (abs(faster) + 1e-200)):
                self.curve = replace(
                    before,
                    cycles=before.cycles + length * faster,
                    growth=before.growth + length * growth,
                    fall=before.fall * float(np.exp(length * longer)),
                )
                self._solve_linear_part()
                if np.sum((self.left / self.noise) ** 2) <= misfit:
                    break
            if abs(length * faster) < SETTLED and np.abs(length * growth).max(initial=0) < 20 * SETTLED:
                return True
        return False

    def _best_count(self, fixed: list[Floats], optional: Floats, group: int) -> tuple[float, int]:
        """The least cost of the fixed columns with the first few groups of optional ones, and how many those are."""
        design, points = np.hstack([*fixed, *self._by_fall(), optional]), len(self.y)
        counts = np.arange(design.shape[1] - optional.shape[1], design.shape[1] + 1, group)
        deviances = self.band.rough_noise.fits(design, self.y, self.noise).deviances().min(axis=0)[counts]
        costs = deviances + _price(counts, points)
        return float(costs.min()), int(costs.argmin())

    def _choose_sizes(self) -> None:
        curve, least = self.curve, 2 * self.fewest
        by_cycles, harmonics, by_growth = curve.parts(self.share, self.most, self.degrees[1])
        forms = [(count + bool(curve.fall), curve.fall) for count in self.counts]
        bases = {form: baseline_columns(self.share, *form) for form in forms}
        options = {
            form: self._best_count([bases[form], by_cycles, by_growth, harmonics[:, :least]], harmonics[:, least:], 2)
            for form in forms
        }
        form = min(options, key=lambda form: options[form][0])
        harmonics = harmonics[:, : least + 2 * options[form][1]]
        degree, optional = self.degrees[0], by_growth[:, self.degrees[0] :]
        if optional.size:  # against a wave that only fades steadily, since the present envelope has every degree
            steady = replace(curve, growth=curve.growth[:1]).parts(self.share, harmonics.shape[1] // 2, self.degrees[1])
            fixed = [bases[form], steady[0], steady[1], steady[2][:, :1]]
            degree += self._best_count(fixed, steady[2][:, 1:], 1)[1]
        self.curve = replace(
            curve, splines=np.zeros(form[0]), harmonics=np.zeros(harmonics.shape[1]), growth=curve.growth[:degree]
        )
        self._solve_linear_part()

    def _reweigh(self) -> float:
        """The noise keeps one size, unless following the misfit pays its price, which is returned."""
        size = self.band.local_size(self.left)
        wandering = size * disturbance(self.band, self.left / size)
        # Half-way to the weights so far: by the misfit alone, a stretch that fits badly would be given up.
        wandering = np.sqrt(wandering * self.noise)
        options = {0.0: np.ones(len(self.y)), 2 * PRICE * (self.curve.cycles + 1): wandering}
        price = min(options, key=lambda price: price + self._deviance(options[price]))
        self.noise = options[price]
        self._solve_linear_part()
        return price

    def half_widths(self, gradients: Floats) -> list[float]:
        """Of the 95 % interval of each quantity whose derivatives by the columns of `design` are a row of `gradients`.

        Each noise model gives Student's distribution, and those are averaged by the models' restricted likelihoods.
        """
        curve, share, fixed = self.curve, self.share, []
        if curve.jump:  # its size was fitted too, which widens the intervals
            fixed.append(curve.envelope(share) * curve.shape(share, 1) * (share >= curve.jump.at))
        design, gradients = np.column_stack([self.design(), *fixed]), np.pad(gradients, ((0, 0), (0, len(fixed))))
        fits, count = self.band.noise.fits(design, self.left, self.noise), design.shape[1]
        deviances, spare = fits.deviances(count)[:, -1], max(1, len(self.y) - count)
        odds = np.exp((deviances.min() - deviances) / 2)
        root, odds = fits.root[odds > 1e-3], odds[odds > 1e-3] / odds[odds > 1e-3].sum()
        whitened = np.linalg.solve(root[:, :-1, :-1], np.broadcast_to(gradients.T, (len(root), *gradients.T.shape)))
        errors = np.linalg.norm(whitened, axis=1) * (root[:, -1, -1] / np.sqrt(spare))[:, None] + 1e-12
        shifts = np.einsum("mcq,mc->mq", whitened, root[:, -1, :-1])

        def half_width(shift: Floats, error: Floats) -> float:
            def outside(half: float) -> float:
                tails = special.stdtr(spare, (shift - half) / error) + special.stdtr(spare, (-shift - half) / error)
                return float(odds @ tails - 0.05)

            return float(optimize.brentq(outside, 0, 50 * error.max() + 2 * np.abs(shift).max(), rtol=1e-3))

        return [half_width(shift, error) for shift, error in zip(shifts.T, errors.T, strict=True)]

    @cached_property
    def is_clear(self) -> NDArray[np.bool_]:
        """For each point, whether one cycle there shows the finished wave: above the noise and a first fall."""
        curve = self.curve
        swing = curve.envelope(self.share) * np.ptp(curve.shape(np.linspace(0, 1 / curve.cycles, 50)))
        scatter = np.std(self.left / self.noise) * self.noise
        error = 2 * scatter * np.sqrt(2 * abs(curve.cycles) / len(self.y))  # of the swing of a sine over one cycle
        fall = np.abs(curve.splines[-1] * self.basis[:, -1]) if curve.fall else 0.0
        return np.asarray((swing > CLEAR * error) & (swing > fall))

    @property
    def clear_cycles(self) -> float:
        return float(self.curve.cycles * np.trapezoid(self.is_clear.astype(float), self.share))

    @property
    def cycles_that_count(self) -> float:
        """All of them if the wave keeps its size, and fewer if a part of the trace has most of its power."""
        power = self.curve.envelope(self.share) ** 2
        return float(self.curve.cycles * power.mean() ** 2 / (power**2).mean())

    @property
    def explained(self) -> float:
        """R squared: the share of the weighted variance about the baseline that the wave explains."""
        about = (self.y - self.curve.baseline(self.share)) / self.noise
        return float(1 - np.sum((self.left / self.noise) ** 2) / np.sum(about**2))
