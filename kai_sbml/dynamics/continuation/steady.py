"""Steady states along one parameter, and Hopf points and folds along two."""

from __future__ import annotations

from abc import abstractmethod

import numpy as np

from ...core.arrays import Complexes, Floats
from ..attractors.reduction import Reduced
from ..attractors.rest import eigenvalues, eigenvectors, solve
from ..attractors.tolerances import EXACT, NEGLIGIBLE, NOISE, NOT_ZERO, SAME, SMALL
from .curves import Budget, Curve, Point, is_in_range
from .family import Family

STEP = 1e-4  # for derivatives of the Jacobian, by central differences
STEPS_AGREE = 0.3  # two step sizes have to give Lyapunov coefficients this near, for the sign to be believed
SINGULAR = NEGLIGIBLE  # an eigenvalue this far below the next smallest counts as 0
ROUNDING = 1e-11  # of the median eigenvalue
ON_THE_AXIS = SAME  # of an eigenvalue's size: the real part that bisection may leave


def lyapunov_coefficient(system: Reduced, x: Floats, frequency: float, step: float = STEP) -> float:
    """The first, at a Hopf point: negative if it is supercritical. Kuznetsov, Elements of Applied Bifurcation Theory,
    Eq. 10.59, in which B and C are the second and third derivatives of the right-hand side."""
    jacobian = system.jacobian(x)
    _, q, p = eigenvectors(jacobian, 1j * frequency)
    step /= np.abs(q / (np.abs(x) + SMALL)).max()

    def bends(direction: Floats) -> tuple[Floats, Floats]:
        up, down = system.jacobian(x + step * direction), system.jacobian(x - step * direction)
        return (up - down) / (2 * step), (up - 2 * jacobian + down) / step**2

    (b_real, c_real), (b_imag, c_imag) = bends(q.real), bends(q.imag)
    b = b_real + 1j * b_imag  # B(q, .)
    mean_shift = solve(jacobian, b @ q.conj())
    harmonic = solve(2j * frequency * np.eye(len(x)) - jacobian, b @ q)
    return float((p @ ((c_real + c_imag) @ q - 2 * b @ mean_shift + b.conj() @ harmonic)).real / (2 * frequency))


def criticality(system: Reduced, x: Floats, frequency: float) -> str:
    """Degenerate if the coefficient cannot be told from 0, as in a linear system: two step sizes then disagree."""
    first, second = (lyapunov_coefficient(system, x, frequency, step) for step in (STEP, 3 * STEP))
    if not abs(first - second) < STEPS_AGREE * abs(first):
        return "degenerate"
    return "supercritical" if first < 0 else "subcritical"


class _Dense(Curve):
    def __init__(self, family: Family, budget: Budget) -> None:
        self.family, self.size, self.budget = family, len(family.system.free), budget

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
            residual, jacobian = self.linearised(base, u)
            right = np.column_stack([np.append(-residual, row @ (guess - u)), np.arange(len(u)) == len(u) - 1])
            change, tangent = solve(np.vstack([jacobian, row]), right).T
            u += change
            size = np.abs(change / (np.abs(u) + SMALL)).max()
            if size < self.family.precision or (size < NOISE and size**2 < self.family.precision * last):
                self.blocked = not self._is_possible(u)
                return None if self.blocked else self.point(base, u, tangent)
            if not size < 2 * last:
                return None
            last = size
        return None

    def _is_possible(self, u: Floats) -> bool:
        shares = np.where(is_in_range(u[self.size :]), u[self.size :].clip(0, 1), u[self.size :])
        self.family.put(shares)
        return self.family.is_possible(u[: self.size])

    def ending(self, points: list[Point]) -> str:
        return "lost: it grows without bound" if np.abs(points[-1].u).max() > 1e9 else ""


class SteadyCurve(_Dense):
    """Along a line through the parameters: through `origin`, in the direction of the parameter `which`."""

    def __init__(self, family: Family, budget: Budget, origin: Floats, which: int) -> None:
        super().__init__(family, budget)
        self.origin, self.which = origin, which

    def shares(self, u: Floats) -> Floats:
        return np.where(np.arange(len(self.origin)) == self.which, u[-1], self.origin)

    def linearised(self, base: Point, u: Floats) -> tuple[Floats, Floats]:
        x, shares = u[:-1], self.shares(u)
        system, step = self.family.shifted(shares, self.which)
        shifted, system = system.rhs(x), self.family.put(shares)
        return (rhs := system.rhs(x)), np.column_stack([system.jacobian(x), (shifted - rhs) / step])

    def _is_possible(self, u: Floats) -> bool:
        self.family.put(self.shares(u))
        return self.family.is_possible(u[:-1])

    def point(self, base: Point, u: Floats, tangent: Floats) -> Point:
        return Point(u, tangent, eigenvalues(self.family.put(self.shares(u)).jacobian(u[:-1])))

    def start(self, x: Floats, share: float) -> Point | None:
        u = np.append(x, share)
        return self.attempt(Point(u, u, np.zeros(0)), u, 1.0 * (np.arange(len(u)) == len(x)))

    def is_singular(self, point: Point) -> bool:
        """Whether it is a special point itself, from which the way on is not clear."""
        sizes = np.sort(np.abs(point.spectrum))
        return bool(sizes[0] < SINGULAR * sizes[min(1, len(sizes) - 1)] or sizes[0] < EXACT / self.family.hours)

    def classify(self, before: Point, at: Point, after: Point) -> tuple[str, str]:
        """The count of unstable eigenvalues has changed. By how many must agree with how the branch goes on."""
        crossed, turns = abs(after.unstable - before.unstable), before.tangent[-1] * after.tangent[-1] < 0
        sizes = np.abs(at.spectrum)
        if max(abs(before.critical.real), abs(after.critical.real)) < ROUNDING * np.median(sizes) or not sizes.any():
            return "branch", "its eigenvalue is no larger than the rounding"
        if turns and crossed % 2:
            return "fold", ""
        if abs(at.critical.real) > ON_THE_AXIS * max(abs(before.critical), abs(after.critical)):
            if self.family.model.has_corners:  # an eigenvalue jumps across, where a law has a min, a max or an if
                return "kink", ""
            if self.bisections > 10:
                return "hopf" if at.critical.imag else "branch", "no eigenvalue is on the axis there"
        if abs(at.critical.imag) > abs(at.critical.real) / ON_THE_AXIS or (self.bisections <= 10 and at.critical.imag):
            return "hopf", ""
        return "branch", ""

    def other_branches(self, before: Point, at: Point, after: Point) -> list[Point]:
        """A point on either side of a branch point, on the branch that crosses this one."""
        root = np.sqrt(self.weights(at))
        chord = (after.u - before.u) * root
        jacobian = self.linearised(at, at.u)[1] / root
        jacobian /= (
            np.abs(jacobian).max(axis=1, keepdims=True).clip(SAME * np.median(np.abs(jacobian).max(axis=1))) + NOT_ZERO
        )
        # There the equations leave two directions free. This is the one at right angles to the known branch.
        across = np.linalg.svd(np.vstack([jacobian, chord / np.linalg.norm(chord)]))[2][-1]
        found = [self.attempt(at, at.u + sign * SAME * across / root, sign * across * root) for sign in (1, -1)]
        return [point for point in found if point and 0 <= point.u[-1] <= 1]


class _PlaneCurve(_Dense):
    """The steady states at which a test function is 0, whose change is left . (the Jacobian's change) . right."""

    kind: str
    parameters, watches_spectrum, parameter_step, longest_step = 2, False, 0.03, 0.3

    @abstractmethod
    def test(self, base: Point, jacobian: Floats) -> tuple[complex, Complexes, Complexes]:
        """The function's value, which is the real part of the first, and the vectors right and left."""

    def linearised(self, base: Point, u: Floats) -> tuple[Floats, Floats]:
        x, shares = u[:-2], u[-2:]
        system = self.family.put(shares)
        rhs, jacobian = system.rhs(x), system.jacobian(x)
        value, right, left = self.eigen = self.test(base, jacobian)
        # Second derivatives are symmetric, so the Jacobian's change along the eigenvector gives the whole gradient.
        parts = [(1, right.real), (1j, right.imag)] if np.iscomplexobj(right) else [(1, right)]
        bend = sum(unit * (system.jacobian(x + NEGLIGIBLE * part) - jacobian) for unit, part in parts)
        columns = []
        for which in range(2):
            system, step = self.family.shifted(shares, which)
            change = np.append(system.rhs(x) - rhs, (left @ (system.jacobian(x) - jacobian) @ right).real)
            columns.append(change / step)
        return np.append(rhs, value.real), np.column_stack(
            [np.vstack([jacobian, (left @ bend).real / NEGLIGIBLE]), *columns]
        )

    def point(self, base: Point, u: Floats, tangent: Floats) -> Point:
        return Point(u, tangent, np.zeros(0), more={"eigen": self.eigen, "first": base.more["first"]})

    def start(self, x: Floats, shares: Floats, value: complex, fixed: int) -> Point | None:
        u, jacobian = np.append(x, shares), self.family.put(shares).jacobian(x)
        if self.kind == "hopf":
            eigen = eigenvectors(jacobian, value)
        else:
            left, _, right = np.linalg.svd(jacobian)
            eigen = 0.0, right[-1], left[:, -1]
        base = Point(u, u, np.zeros(0), more={"eigen": eigen, "first": abs(value)})
        return self.attempt(base, u, 1.0 * (np.arange(len(u)) == len(x) + fixed))


class HopfCurve(_PlaneCurve):
    """One eigenvalue is imaginary."""

    kind = "hopf"

    def test(self, base: Point, jacobian: Floats) -> tuple[complex, Complexes, Complexes]:
        value, right, left = base.more["eigen"]
        return eigenvectors(jacobian, value, (right, left))

    def ending(self, points: list[Point]) -> str:
        more = points[-1].more
        slow = abs(more["eigen"][0].imag) < 2 * SAME * more["first"]
        return "its period grows without bound" if slow else super().ending(points)


class FoldCurve(_PlaneCurve):
    """The Jacobian is singular. Bordered by its last null vectors it is not, and gives a test (Govaerts 2000)."""

    kind = "fold"

    def test(self, base: Point, jacobian: Floats) -> tuple[complex, Complexes, Complexes]:
        right, left = ((one / one[np.abs(one).argmax()]).real for one in base.more["eigen"][1:])
        bordered, last = np.block([[jacobian, left[:, None]], [right, 0]]), np.eye(self.size + 1)[-1]
        right, left = solve(bordered, last), solve(bordered.T, last)
        return -right[-1], right[:-1], left[:-1]
