"""A family of noise models for one set of times, and least squares under all of them at once.

Each model is white noise plus a part with a memory, in one of several proportions.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats

WHITE_SHARES = np.array([1.0, 0.8, 0.5, 0.2, 0.05, 0.01, 1e-3, 1e-4])  # of the variance


def rough(apart: Floats, memory: float) -> Floats:
    """The correlation of Ornstein and Uhlenbeck's process. With a long memory it is a random walk."""
    return np.exp(-apart / memory)


def wandering(apart: Floats, memory: float) -> Floats:
    """Matérn's correlation of order 3/2. With a long memory it is the slope that takes a random walk."""
    return (1 + apart / memory) * np.exp(-apart / memory)


def smooth(apart: Floats, memory: float) -> Floats:
    """The correlation of white noise that has been blurred."""
    return np.exp(-((apart / memory) ** 2) / 2)


class Fits(NamedTuple):
    """Generalised least squares under each noise model, which is the first axis."""

    root: Floats  # the Cholesky factor of the weighted products of the columns, and then of the data
    log_volumes: Floats  # ln det of the noise's covariance
    points: int

    @property
    def misfits(self) -> Floats:
        """[model, j]: the weighted sum of squares that the first j columns leave."""
        return np.cumsum(self.root[:, -1, ::-1] ** 2, axis=1)[:, ::-1]

    def deviances(self, nuisances: int = 0) -> Floats:
        """[model, j]: minus twice the log likelihood, but for a constant, with the first j columns fitted.

        The first `nuisances` columns are integrated out, which makes it a restricted likelihood.
        """
        volumes = self.log_volumes + 2 * np.log(np.einsum("mii->mi", self.root)[:, :nuisances]).sum(axis=1)
        return (self.points - nuisances) * np.log(self.misfits) + volumes[:, None]


class NoiseModels:
    """Arrays run over (kernel, white share, mode). In the basis of a kernel's eigenvectors, its noise is independent.

    Given `contrasts`, which are orthonormal rows, the models describe only those combinations of the points.
    """

    def __init__(self, kernels: list[Floats], contrasts: Floats | None = None) -> None:
        stacked = np.array(kernels) if contrasts is None else contrasts @ np.array(kernels) @ contrasts.T
        spectra, vectors = np.linalg.eigh(stacked)
        spectra = spectra.clip(1e-30) / spectra.clip(1e-30).mean(axis=1, keepdims=True)
        self.rotations = vectors.transpose(0, 2, 1) if contrasts is None else vectors.transpose(0, 2, 1) @ contrasts
        variances = WHITE_SHARES[:, None] + (1 - WHITE_SHARES[:, None]) * spectra[:, None, :]
        self.weights, self.log_volumes = 1 / variances, np.log(variances).sum(axis=-1)

    def fits(self, design: Floats, y: Floats, sizes: Floats) -> Fits:
        """`sizes` is the relative size of the noise at each point."""
        columns = self.rotations @ (np.column_stack([design, y]) / sizes[:, None])
        products = (columns.swapaxes(1, 2)[:, None] * self.weights[:, :, None, :]) @ columns[:, None]
        products = products.reshape(-1, *products.shape[2:])
        diagonal = np.einsum("mii->mi", products)
        diagonal += 1e-10 * diagonal + 1e-200  # columns may be dependent, and data may be fitted exactly
        return Fits(np.linalg.cholesky(products), self.log_volumes.ravel() + 2 * np.log(sizes).sum(), len(y))
