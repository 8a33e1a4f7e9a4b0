"""A closed curve on a mesh, and the equations that make it a limit cycle: Radau IIA collocation, of order 5.

Time is a share of the period. Each interval of the mesh has three points, the last at its end, and starts where the
one before it ends. The equations of interval i are

    X[i, j] = X[i - 1, 2] + period * width[i] * sum_k A[j, k] f(X[i, k]),

where A is the method's Butcher matrix (Hairer and Wanner, Solving ODEs II, section IV.5). The first interval starts
where the last one ends.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Floats, Integers

NODES = np.array([(4 - 6**0.5) / 10, (4 + 6**0.5) / 10, 1])
A = (NODES[:, None] ** np.arange(1, 4) / np.arange(1, 4)) @ np.linalg.inv(np.vander(NODES, increasing=True))
TO_POWERS = np.linalg.inv(np.vander([0, *NODES], increasing=True))
INTERVALS, MAX_INTERVALS = 40, 2000


@dataclass(frozen=True)
class Cycle:
    mesh: Floats
    stages: Floats  # (interval, point, variable)
    period_h: float

    @property
    def points(self) -> Floats:
        return self.stages.reshape(-1, self.stages.shape[-1])

    @property
    def weights(self) -> Floats:
        """Of `points`, in a mean over the cycle."""
        return np.outer(np.diff(self.mesh), A[-1]).ravel()

    def with_starts(self) -> Floats:
        return np.concatenate([np.roll(self.stages[:, -1:], 1, axis=0), self.stages], axis=1)

    def basis(self, shares: Floats) -> tuple[Integers, Floats]:
        """For each time: its interval, and the weights of that interval's start and points."""
        interval = np.searchsorted(self.mesh, shares, "right").clip(1, len(self.stages)) - 1
        within = (shares - self.mesh[interval]) / np.diff(self.mesh)[interval]
        return interval, np.vander(within, 4, increasing=True) @ TO_POWERS

    @property
    def tangents(self) -> Floats:
        """dx/dt at each point, from the curve. For a very fast species, the equations' own is mostly rounding."""
        rises = self.stages - np.roll(self.stages[:, -1:], 1, axis=0)
        return np.linalg.solve(A, rises) / (self.period_h * np.diff(self.mesh)[:, None, None])

    def at(self, shares: Floats) -> Floats:
        interval, weights = self.basis(shares)
        return np.einsum("tk,tkn->tn", weights, self.with_starts()[interval])

    def on(self, mesh: Floats) -> Cycle:
        return replace(self, mesh=mesh, stages=self.at(times_of(mesh)).reshape(len(mesh) - 1, 3, -1))

    @property
    def swing(self) -> float:
        return float(np.ptp(self.points, axis=0).max())

    def split(self, loops: int) -> float:
        """By how much of its swing it differs from one loop that is taken so many times."""
        shares = times_of(self.mesh)
        return float(np.abs(self.at((shares + 1 / loops) % 1) - self.points).max() / (self.swing or 1.0))

    def fine_times(self, each: int = 24) -> Floats:
        return np.interp(np.arange(each * len(self.stages)) / each, np.arange(len(self.mesh)), self.mesh)


def times_of(mesh: Floats) -> Floats:
    return (mesh[:-1, None] + np.outer(np.diff(mesh), NODES)).ravel()


def through(path: Floats, period_h: float) -> Cycle:
    """A first guess, from rows at even times through one period. Half of its intervals go by the length of arc."""
    even = np.linspace(0, 1, len(path))
    path = path - np.outer(even, path[-1] - path[0])  # closed
    arc = np.append(0, np.cumsum(np.linalg.norm(np.diff(path, axis=0), axis=1)))
    mesh = np.interp(np.linspace(0, 2, INTERVALS + 1), arc / arc[-1] + even, even)
    stages = np.stack([np.interp(times_of(mesh), even, column) for column in path.T], axis=-1)
    return Cycle(mesh, stages.reshape(INTERVALS, 3, -1), period_h)


def misfit(cycle: Cycle, rhs: Floats) -> Floats:
    """Left side minus right side of the equations above, given f at every point."""
    steps = cycle.period_h * np.diff(cycle.mesh)[:, None, None]
    return cycle.stages - np.roll(cycle.stages[:, -1:], 1, axis=0) - steps * (A @ rhs)
