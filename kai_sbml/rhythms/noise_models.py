"""A family of noise models for one set of times: white noise plus a part with memory, in any proportion."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from .result import Floats

# Memories, as shares of the trace's length. The first kind is rough (Ornstein-Uhlenbeck), the other smooth (Gaussian).
ROUGH, SMOOTH = (1 / 80, 1 / 25, 1 / 8, 1.0), (1 / 60, 1 / 35, 1 / 22, 1 / 14, 1 / 8)
WHITE_SHARES = np.array([1.0, 0.8, 0.5, 0.2, 0.05, 0.01, 1e-3, 1e-5])


class NoiseModels:
    """Arrays run over (memory, white share). In the basis of a memory's eigenvectors, its noise is independent."""

    def __init__(self, share: Floats, smooth: bool = True) -> None:
        apart = np.abs(share[:, None] - share)
        kernels = [np.exp(-apart / m) for m in ROUGH] + [np.exp(-((apart / m) ** 2) / 2) for m in SMOOTH if smooth]
        spectra, vectors = np.linalg.eigh(np.array(kernels))
        self.rotations = np.ascontiguousarray(vectors.transpose(0, 2, 1))
        variances = WHITE_SHARES[:, None] + (1 - WHITE_SHARES[:, None]) * spectra.clip(0)[:, None, :]
        self.weights, self.log_volumes = 1 / variances, np.log(variances).sum(axis=-1)

    def whitener(self, index: tuple[int, ...]) -> Floats:
        return np.sqrt(self.weights[index])[:, None] * self.rotations[index[0]]

    def fits(self, design: Floats, y: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """Generalised least squares under each: coefficients, covariance over variance, misfit, and -2 ln restricted
        likelihood."""
        columns, target = self.rotations @ design, self.rotations @ y
        weighted = self.weights[..., None] * columns[:, None]
        gram = columns.transpose(0, 2, 1)[:, None] @ weighted
        gram += 1e-11 * np.einsum("...ii->...i", gram)[..., None] * np.eye(design.shape[1]) + 1e-200 * np.eye(
            design.shape[1]
        )
        inverse = np.linalg.inv(gram)
        coefficients = (inverse @ (target[:, None, None] @ weighted).swapaxes(-1, -2))[..., 0]
        misfit = (self.weights * (target[:, None] - coefficients @ columns.transpose(0, 2, 1)) ** 2).sum(
            axis=-1
        ) + 1e-200
        deviance = (len(y) - design.shape[1]) * np.log(misfit) + self.log_volumes + np.linalg.slogdet(gram)[1]
        return coefficients, inverse, misfit, deviance


class Periodogram:
    """Lomb and Scargle's periodogram, with a trend fitted beside each wave, under each rough noise model.

    Smooth noise is left out here, because over a few cycles it can mimic any wave.
    """

    def __init__(self, noise: NoiseModels, share: Floats, degree: int, cycles: Floats) -> None:
        self.noise, self.cycles = noise, cycles
        self.trend = np.vander(2 * share - 1, degree + 1)
        self.waves = noise.rotations @ np.exp(2j * np.pi * share[:, None] * cycles)
        trend = noise.rotations @ self.trend
        weighted = (noise.weights[..., None] * trend[:, None]).swapaxes(-1, -2)
        overlap = np.linalg.inv(np.linalg.cholesky(weighted @ trend[:, None])) @ weighted @ self.waves[:, None]
        size = noise.weights @ np.abs(self.waves) ** 2 - (np.abs(overlap) ** 2).sum(axis=2)
        self.size, self.skew = size, noise.weights @ self.waves**2 - (overlap**2).sum(axis=2)

    def evidence(self, y: Floats) -> Floats:
        """Per frequency: twice the log likelihood ratio with and without the wave, each with its best noise."""
        noise = self.noise
        coefficients, _, misfit, _ = noise.fits(self.trend, y)
        left = noise.weights * ((y - coefficients @ self.trend.T) @ noise.rotations.transpose(0, 2, 1))
        seen = left @ self.waves
        explained = 2 * (self.size * np.abs(seen) ** 2 - (self.skew.conj() * seen**2).real)
        explained /= np.maximum(self.size**2 - np.abs(self.skew) ** 2, 1e-9 * self.size**2) + 1e-200
        remaining = np.maximum(misfit[..., None] - explained, 1e-12 * misfit[..., None])
        without = (len(y) * np.log(misfit) + noise.log_volumes).min()
        return without - (len(y) * np.log(remaining) + noise.log_volumes[..., None]).min(axis=(0, 1))


@lru_cache(maxsize=32)
def periodogram_for(shares: bytes, degree: int, fewest: float, most: float) -> Periodogram:
    """The wells of a plate share one."""
    share = np.frombuffer(shares)
    return Periodogram(
        NoiseModels(share, smooth=False), share, degree, np.arange(fewest, max(most, fewest + 0.2), 0.125)
    )


@lru_cache(maxsize=8)
def noise_for(shares: bytes) -> NoiseModels:
    return NoiseModels(np.frombuffer(shares))
