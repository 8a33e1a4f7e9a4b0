"""Steady states along one parameter, and Hopf points along two."""

from __future__ import annotations

from abc import abstractmethod
from typing import Any

import numpy as np
from scipy import linalg

from ...equations.reduced import Reduced
from ...equations.system import Floats
from .continuation import Curve, Point
from .family import Family

PRECISION = 1e-10
SMALL = 0.05  # of its scale: a variable's changes count relative to its value plus this


def solve(matrix: Floats, right: Floats) -> Floats:
    """Pivoting needs rows of like size, which those of very fast species are not."""
    sizes = np.abs(matrix).max(axis=1) + 1e-300
    return np.linalg.solve(matrix / sizes[:, None], (right.T / sizes).T)


def steady_state(system: Reduced, x: Floats, hours: float) -> Floats | None:
    """Implicit Euler steps that grow into Newton's. They reach a state that is unstable, too, if it is a focus."""
    for first in (hours / 10, hours / 1e4, np.inf):
        here, pace = x.copy(), 1 / first
        for _ in range(60):
            try:
                with np.errstate(all="ignore"):
                    change = solve(pace * np.eye(len(x)) - system.jacobian(here), system.velocity(here))
            except np.linalg.LinAlgError:
                break
            if not np.isfinite(size := np.abs(change / (np.abs(here) + SMALL)).max(initial=0)):
                break
            here += change / max(1, size)
            if pace == 0 and size < PRECISION:
                return here
            pace = 0 if size < 1e-4 else pace / 3 if size < 0.5 else pace
    return None


def spectrum(jacobian: Floats) -> Any:
    """The eigenvalues. Where fast ones would drown the slow in rounding, they count as stable, and the slow ones are
    taken from an inverse."""
    values, unit = np.linalg.eigvals(jacobian), np.eye(len(jacobian))
    if len(values) < 4 or np.abs(values).max() < 1e8 * np.sort(np.abs(values))[2]:
        return values
    shift = 0.7 / np.sort(np.abs(np.linalg.eigvals(solve(jacobian, unit))))[-3]
    inverse = np.linalg.eigvals(solve(shift * unit - jacobian, unit))
    return np.where(np.abs(inverse) > 1e-7 * np.abs(inverse).max(), shift - 1 / inverse, -1e7 * shift)


class _Dense(Curve):
    def __init__(self, family: Family) -> None:
        self.family, self.size = family, len(family.system.free)

    @abstractmethod
    def linearised(self, base: Point, u: Floats) -> tuple[Floats, Floats]:
        """The equations' residual, and their derivatives by u."""

    @abstractmethod
    def point(self, base: Point, u: Floats, tangent: Floats) -> Point: ...

    def weights(self, point: Point) -> Floats:
        return np.append(1 / (np.abs(point.u[: self.size]) + SMALL) ** 2 / self.size / 4, [1.0] * self.parameters)

    def correct(self, base: Point, guess: Floats, row: Floats) -> Point | None:
        u, last = guess.copy(), np.inf
        for _ in range(10):
            residual, slopes = self.linearised(base, u)
            right = np.column_stack([np.append(-residual, row @ (guess - u)), np.arange(len(u)) == len(u) - 1])
            change, tangent = solve(np.vstack([slopes, row]), right).T
            u += change
            size = np.abs(change / (np.abs(u) + SMALL)).max()
            if size < PRECISION or (size < 1e-6 and size**2 < PRECISION * last):
                return self.point(base, u, tangent) if self._is_possible(u) else None
            if not size < 2 * last:
                return None
            last = min(size, 1e-3) if size < 1e-3 else size
        return None

    def _is_possible(self, u: Floats) -> bool:
        shares = np.where(np.abs(u[self.size :] - 0.5) < 0.5 + 1e-12, u[self.size :].clip(0, 1), u[self.size :])
        self.family.put(shares)
        return self.family.is_possible(u[: self.size])

    def ending(self, points: list[Point]) -> str:
        return "lost: it grows without bound" if np.abs(points[-1].u).max() > 1e9 else ""


class SteadyCurve(_Dense):
    """Along a line through the parameters: from `origin`, as far as `direction`."""

    def __init__(self, family: Family, origin: Floats, which: int) -> None:
        super().__init__(family)
        self.origin, self.which = origin, which

    def shares(self, u: Floats) -> Floats:
        return np.where(np.arange(len(self.origin)) == self.which, u[-1], self.origin)

    def linearised(self, base: Point, u: Floats) -> tuple[Floats, Floats]:
        x, shares = u[:-1], self.shares(u)
        system, step = self.family.nudged(shares, self.which)
        nudged, system = system.velocity(x), self.family.put(shares)
        return (velocity := system.velocity(x)), np.column_stack([system.jacobian(x), (nudged - velocity) / step])

    def _is_possible(self, u: Floats) -> bool:
        self.family.put(self.shares(u))
        return self.family.is_possible(u[:-1])

    def point(self, base: Point, u: Floats, tangent: Floats) -> Point:
        return Point(u, tangent, spectrum(self.family.put(self.shares(u)).jacobian(u[:-1])))

    def start(self, x: Floats, share: float) -> Point | None:
        u = np.append(x, share)
        return self.attempt(Point(u, u, np.zeros(0)), u, 1.0 * (np.arange(len(u)) == len(x)))

    def classify(self, before: Point, at: Point, after: Point) -> str:
        if before.tangent[-1] * after.tangent[-1] < 0 and (after.unstable - before.unstable) % 2:
            return "fold"
        if abs(at.critical.real) > 1e-3 * max(abs(before.critical), abs(after.critical)):
            return "kink"  # an eigenvalue jumps across, where a law has a min, a max or an if
        return "hopf" if abs(at.critical.imag) > 1e3 * abs(at.critical.real) else "branch"


class HopfCurve(_Dense):
    """The steady states at which one eigenvalue is imaginary. It is followed by inverse iteration."""

    parameters, watches_spectrum, parameter_step, longest_step = 2, False, 0.03, 0.3

    def _eigen(self, base: Point, jacobian: Floats) -> tuple[complex, Floats, Floats]:
        value, right, left = base.more["eigen"]
        for _ in range(3):
            factors = linalg.lu_factor(jacobian - (value + 1e-9 * abs(value)) * np.eye(self.size), check_finite=False)
            for _ in range(2):
                right, left = linalg.lu_solve(factors, right), linalg.lu_solve(factors, left, trans=1)
                right, left = right / np.linalg.norm(right), left / np.linalg.norm(left)
            old, value = value, left @ jacobian @ right / (left @ right)
            if abs(value - old) < 1e-3 * abs(value):
                break
        return value, right, left / (left @ right)

    def linearised(self, base: Point, u: Floats) -> tuple[Floats, Floats]:
        x, shares = u[:-2], u[-2:]
        system = self.family.put(shares)
        velocity, jacobian = system.velocity(x), system.jacobian(x)
        value, right, left = self.eigen = self._eigen(base, jacobian)
        # Second derivatives are symmetric, so the Jacobian's change along the eigenvector gives the whole gradient.
        bend = sum(
            unit * (system.jacobian(x + 1e-7 * part) - jacobian) for unit, part in ((1, right.real), (1j, right.imag))
        )
        columns = []
        for which in range(2):
            system, step = self.family.nudged(shares, which)
            columns.append(
                np.append(system.velocity(x) - velocity, (left @ (system.jacobian(x) - jacobian) @ right).real) / step
            )
        return np.append(velocity, value.real), np.column_stack(
            [np.vstack([jacobian, (left @ bend).real / 1e-7]), *columns]
        )

    def point(self, base: Point, u: Floats, tangent: Floats) -> Point:
        return Point(u, tangent, np.zeros(0), more={"eigen": self.eigen, "first": base.more["first"]})

    def start(self, x: Floats, shares: Floats, value: complex, fixed: int) -> Point | None:
        u, ones = np.append(x, shares), np.exp(1j * np.arange(len(x)))
        base = Point(u, u, np.zeros(0), more={"eigen": (value, ones, ones), "first": abs(value)})
        return self.attempt(base, u, 1.0 * (np.arange(len(u)) == len(x) + fixed))

    def ending(self, points: list[Point]) -> str:
        more = points[-1].more
        slow = abs(more["eigen"][0].imag) < 1e-4 * more["first"]
        return "its period grows without bound" if slow else super().ending(points)
