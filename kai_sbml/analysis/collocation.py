"""A limit cycle as a boundary value problem: Radau collocation of order 5, its linearisation, and its adjoint.

Time is a share of the period. Each interval of the mesh has three points, the last at its end, and starts where the
one before it ends. The equations of interval i are

    X[i, j] = X[i - 1, 2] + period * width[i] * sum_k A[j, k] f(X[i, k]).
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy import linalg

from ..equations.reduced import Reduced
from ..equations.system import Floats

NODES = np.array([(4 - 6**0.5) / 10, (4 + 6**0.5) / 10, 1])
A = (NODES[:, None] ** np.arange(1, 4) / np.arange(1, 4)) @ np.linalg.inv(np.vander(NODES, increasing=True))
_TO_POWERS = np.linalg.inv(np.vander([0, *NODES], increasing=True))
INTERVALS, MAX_INTERVALS = 60, 960
FEW = 12  # variables, up to which all intervals are solved in one call
PERIOD_PRECISION = 2e-6  # between a mesh and one twice as fine, whose own error is some 30 times less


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

    def _with_starts(self) -> Floats:
        return np.concatenate([np.roll(self.stages[:, -1:], 1, axis=0), self.stages], axis=1)

    def basis(self, shares: Floats) -> tuple[Any, Floats]:
        """For each time: its interval, and the weights of that interval's start and points."""
        interval = np.searchsorted(self.mesh, shares, "right").clip(1, len(self.stages)) - 1
        within = (shares - self.mesh[interval]) / np.diff(self.mesh)[interval]
        return interval, np.vander(within, 4, increasing=True) @ _TO_POWERS

    @property
    def slopes(self) -> Floats:
        """Per hour, at each point. For a very fast species, the equations' own velocity is mostly rounding."""
        rises = self.stages - np.roll(self.stages[:, -1:], 1, axis=0)
        return np.linalg.solve(A, rises) / (self.period_h * np.diff(self.mesh)[:, None, None])

    def at(self, shares: Floats) -> Floats:
        interval, weights = self.basis(shares)
        return np.einsum("tk,tkn->tn", weights, self._with_starts()[interval])

    def on(self, mesh: Floats) -> Cycle:
        return replace(self, mesh=mesh, stages=self.at(times_of(mesh)).reshape(len(mesh) - 1, 3, -1))

    def even_mesh(self, intervals: int) -> Floats:
        """A mesh that is finer where the cycle turns sharply."""
        widths, size = np.diff(self.mesh), np.abs(self.points).max(axis=0) + 1e-6 * np.abs(self.points).max()
        cubic = np.linalg.norm(_TO_POWERS[3] @ self._with_starts() / size, axis=1) ** (1 / 3) / widths
        density = (np.roll(cubic, 1) + 2 * cubic + np.roll(cubic, -1)) / 4
        total = np.append(0, np.cumsum((density + 0.3 * density @ widths + 1e-12) * widths))
        return np.interp(np.linspace(0, total[-1], intervals + 1), total, self.mesh)

    def fine_times(self, each: int = 24) -> Floats:
        return np.interp(np.arange(each * len(self.stages)) / each, np.arange(len(self.mesh)), self.mesh)


def times_of(mesh: Floats) -> Floats:
    return (mesh[:-1, None] + np.outer(np.diff(mesh), NODES)).ravel()


def through(system: Reduced, path: Floats, period_h: float) -> Cycle:
    """A first guess, from rows of all the variables at even times through one period."""
    x, even = system.reduce(path), np.linspace(0, 1, len(path))
    mesh = even[::4]
    stages = np.stack([np.interp(times_of(mesh), even, column) for column in x.T], axis=-1)
    fine = Cycle(mesh, stages.reshape(len(mesh) - 1, 3, -1), period_h)
    arc = np.append(0, np.cumsum(np.linalg.norm(np.diff(x, axis=0), axis=1)))
    return fine.on(np.interp(np.linspace(0, 2, INTERVALS + 1), arc / arc[-1] + even, even))


def misfit(cycle: Cycle, velocity: Floats) -> Floats:
    steps = cycle.period_h * np.diff(cycle.mesh)[:, None, None]
    return cycle.stages - np.roll(cycle.stages[:, -1:], 1, axis=0) - steps * (A @ velocity)


class Solved:
    """The equations, linearised at a cycle, and condensed onto q = (the first interval's start, ln period, parameter).

    `by_parameter` is the derivative of the velocity at each point by the one parameter that may vary.
    """

    def __init__(self, system: Reduced, cycle: Cycle, by_parameter: Floats | None = None) -> None:
        self.system, self.cycle = system, cycle
        count, _, n = cycle.stages.shape
        self.velocity, steps = system.velocity(cycle.stages), cycle.period_h * np.diff(cycle.mesh)
        pushes = np.stack([self.velocity, 0 * self.velocity if by_parameter is None else by_parameter], axis=-1)
        pushes = np.einsum("i,jk,iknp->ijnp", steps, A, pushes)
        # For each interval: how its points follow its start, the period and the parameter; then how they follow q.
        self.inverses = np.empty((count, 3 * n, 3 * n)) if n <= FEW else None
        self.sizes = np.empty((count, 3 * n, 1))
        self.factors, self.reach = [], np.empty((count, 3 * n, n + 2))
        self.reach[..., :n], self.reach[..., n:] = np.tile(np.eye(n), (3, 1)), pushes.reshape(count, 3 * n, 2)
        for part in [slice(None)] if n <= FEW else [slice(i, i + 1) for i in range(count)]:
            jacobians = system.jacobian(cycle.stages[part]).transpose(0, 2, 1, 3)[:, None]
            matrices = (-steps[part, None, None, None, None] * A[:, None, :, None] * jacobians).reshape(
                -1, 3 * n, 3 * n
            )
            matrices.reshape(len(matrices), -1)[:, :: 3 * n + 1] += 1
            self.sizes[part] = np.abs(matrices).max(axis=2, keepdims=True)  # pivoting needs rows of like size
            matrices /= self.sizes[part]
            if self.inverses is not None:
                self.inverses[:] = np.linalg.inv(matrices)
            else:
                self.factors.append(linalg.lapack.dgetrf(matrices[0].T, overwrite_a=True)[:2])
        self.local = self._solve_each(self.reach)
        ends, chain = np.tile(np.eye(n + 2), (count, 1, 1)), np.tile(np.eye(n + 2), (count + 1, 1, 1))
        ends[:, :n] = self.local[:, -n:]
        for i in range(count):
            np.dot(ends[i], chain[i], out=chain[i + 1])
        self.reach, start = self.local @ chain[:-1], chain[-1, :n]
        self.phase = (cycle.slopes * cycle.weights.reshape(count, 3, 1)).ravel()  # no step has a part along this
        self.flat = self.reach.reshape(-1, n + 2)
        self.condensed = np.vstack([start - np.eye(n, n + 2), self.phase @ self.flat])

    def _solve_each(self, right: Floats, transposed: bool = False) -> Floats:
        right = right if transposed else right / self.sizes
        if self.inverses is not None:
            found = (self.inverses.swapaxes(1, 2) if transposed else self.inverses) @ right
        else:
            pairs = zip(self.factors, right, strict=True)
            found = np.array([linalg.lapack.dgetrs(*lu, own, trans=int(not transposed))[0] for lu, own in pairs])
        return found / self.sizes if transposed else found

    def step(self, residual: Floats, row: Floats | None = None, value: float = 0.0) -> Floats:
        """The change of (stages, ln period, parameter) that cancels `residual`, with row . change = value.

        Without a row, the parameter stays.
        """
        count, _, n = residual.shape
        own, starts = self._solve_each(-residual.reshape(count, -1, 1))[..., 0], np.zeros((count, n))
        for i in range(count - 1):
            starts[i + 1] = own[i, -n:] + self.local[i, -n:, :n] @ starts[i]
        own = (own + (self.local[..., :n] @ starts[..., None])[..., 0]).reshape(residual.shape)
        row = np.append(np.zeros(own.size + 1), 1) if row is None else row
        matrix = np.vstack([self.condensed, row[:-2] @ self.flat + np.append(np.zeros(n), row[-2:])])
        q = np.linalg.solve(
            matrix, np.append(-own[-1, -1], [-self.phase @ own.ravel(), value - row[:-2] @ own.ravel()])
        )
        return np.append(own.ravel() + self.flat @ q, q[n:])

    def multipliers(self) -> Floats:
        """Floquet's, without the 1 of a shift along the cycle."""
        n = self.velocity.shape[-1]
        across = linalg.null_space(self.cycle.slopes[-1, -1:])
        return np.linalg.eigvals(across.T @ self.reach[-1, -n:, :n] @ across)

    def adjoint(self, by_points: Floats, by_period: float) -> Floats:
        """From a quantity's derivatives by `points` and by ln period, its derivative by the velocity at each."""
        count, _, n = self.cycle.stages.shape
        gradient = by_points.ravel() @ self.flat[:, :-1] + np.append(np.zeros(n), by_period)
        multipliers = np.linalg.solve(self.condensed[:, :-1].T, -gradient)
        sources = (by_points.ravel() + multipliers[-1] * self.phase).reshape(count, 3, n)
        later = multipliers[:-1]
        for i in reversed(range(count)):
            sources[i, -1] += later
            later = sources[i].ravel() @ self.local[i, :, :n]
        found = self._solve_each(sources.reshape(count, -1, 1), transposed=True).reshape(count, 3, n)
        return (self.cycle.period_h * np.diff(self.cycle.mesh)[:, None, None] * (A.T @ found)).reshape(-1, n)

    def phase_response(self) -> Floats:
        """At each point: the hours by which a unit kick of each variable advances the clock."""
        return -self.adjoint(np.zeros_like(self.cycle.points), 1.0) / self.cycle.weights[:, None]


def _newton(system: Reduced, cycle: Cycle) -> Solved | None:
    for _ in range(8):
        solved, last = Solved(system, cycle), np.inf
        for iteration in range(12):
            change = solved.step(misfit(cycle, system.velocity(cycle.stages)))
            if not (size := np.abs(change).max()) < 0.5 * last:
                break
            change, last = change * min(1, 0.3 / max(size, 1e-300)), size
            stages = cycle.stages + change[:-2].reshape(cycle.stages.shape)
            cycle = Cycle(cycle.mesh, stages, float(cycle.period_h * np.exp(change[-2])))
            if size < 1e-9 and (iteration == 0 or np.abs(stages - solved.cycle.stages).max() < 1e-4):
                solved.cycle = cycle
                return solved
            if size < 1e-9:
                break
        if not np.isfinite(size):
            break
    return None


def converged(system: Reduced, guess: Cycle) -> Solved | None:
    """The cycle near `guess`, on a mesh that is made finer until the period stays as it is."""
    before = 0.0
    with np.errstate(all="ignore"):
        while len(guess.stages) <= MAX_INTERVALS:
            try:
                solved = _newton(system, guess)
            except np.linalg.LinAlgError:
                return None
            if solved is None or np.ptp(solved.cycle.points, axis=0).max() < 1e-6:
                return None
            if abs(solved.cycle.period_h - before) < PERIOD_PRECISION * before:
                return solved
            before, guess = solved.cycle.period_h, solved.cycle.on(solved.cycle.even_mesh(2 * len(guess.stages)))
    return None
