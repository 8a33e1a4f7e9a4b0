"""The collocation equations, linearised at a cycle: Newton's steps, Floquet's multipliers, and the adjoint.

With n variables, interval i has 3 n unknown changes dX[i], which obey

    M[i] dX[i] = (the change at its start, three times) + P[i] (d ln period, d parameter) - misfit[i],
    M[i] = 1 - step[i] * A (x) Jacobians,        P[i] = step[i] * A (f, df/d parameter).

Solving interval by interval writes every change in terms of q = (the change at time 0, d ln period, d parameter), which
has only n + 2 entries. This is condensation, as in AUTO (Doedel, Keller and Kernévez 1991). Then q is fixed by n + 2
equations: the curve closes; no part of the change is a shift along the cycle; and one that the caller gives.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np
from scipy import linalg

from ...core.arrays import Floats
from ...errors import note
from .collocation import A, Cycle, misfit
from .intervals import Intervals
from .mesh import MOST_ROUNDS, errors_of, fitted_mesh, most_intervals
from .reduction import Reduced
from .tolerances import MESH, MULTIPLIERS, NEAR, NOISE, NOT_ZERO, PERIOD

ROUGH = 30 * MESH  # the error that has to do where a finer mesh would not fit in memory
MAX_LINEARISATIONS, STEPS_EACH = 8, 15
LONGEST_STEP = 0.3  # of Newton's method, in the scaled variables
STILL_VALID = 1e-4  # a cycle that has moved less since it was linearised needs no new linearisation
NO_SWING = NOISE  # a solution with less is the steady state, which solves the same equations


Stepper = Callable[[Floats, float], Floats]


class LinearisedCycle:
    """`by_parameter` is the derivative of f at each point by the one parameter that may vary."""

    def __init__(self, system: Reduced, cycle: Cycle, by_parameter: Floats | None = None, threads: int = 1) -> None:
        self.cycle, self.intervals = cycle, Intervals(system, cycle, threads)
        count, _, n = cycle.stages.shape
        steps, rhs = cycle.period_h * np.diff(cycle.mesh)[:, None, None], system.rhs(cycle.stages)
        derivatives = rhs, 0 * rhs if by_parameter is None else by_parameter
        self.driven = np.stack([self.intervals.solve(steps * (A @ slope)) for slope in derivatives], axis=-1)  # M^-1 P

        self.starts = np.empty((count + 1, n, n + 2))  # the change at each interval's start, by q
        self.starts[0] = np.eye(n, n + 2)
        for i in range(count):
            self.starts[i + 1] = self.intervals.across[i] @ self.starts[i]
            self.starts[i + 1, :, n:] += self.driven[i, -1]
        self.along = cycle.tangents * cycle.weights.reshape(count, 3, 1)
        along_by_q, self.along_by_starts = self._by_q(self.along)
        self.condensed = np.vstack([self.starts[-1] - self.starts[0], along_by_q])

    def _by_q(self, weights: Floats) -> tuple[Floats, Floats]:
        """The derivatives of sum(weights * dX): by q, and by each interval's start while the others' are held."""
        by_starts = self.intervals.solve_transposed(weights).sum(axis=1)
        by_q = np.tensordot(by_starts, self.starts[:-1], 2)
        by_q[-2:] += np.tensordot(weights, self.driven, 3)
        return by_q, by_starts

    def stepper(self, row: Floats | None = None) -> Stepper:
        """A function of (misfits, value): the change of (stages, ln period, parameter) that cancels the misfits, with
        row . change = value. Without a row, the parameter stays."""
        count, _, n = shape = self.cycle.stages.shape
        row = np.append(np.zeros(3 * count * n + 1), 1) if row is None else row
        weights = row[:-2].reshape(shape)
        by_q, by_starts = self._by_q(weights)
        by_q[-2:] += row[-2:]
        matrix = np.vstack([self.condensed, by_q])

        def step(misfits: Floats, value: float) -> Floats:
            own, starts = self.intervals.solve(-misfits), np.zeros((count + 1, n))  # the changes if q = 0
            for i in range(count):
                starts[i + 1] = self.intervals.across[i] @ starts[i] + own[i, -1]
            shift = np.vdot(self.along, own) + np.vdot(self.along_by_starts, starts[:-1])
            reached = np.vdot(weights, own) + np.vdot(by_starts, starts[:-1])
            q = np.linalg.solve(matrix, np.append(-starts[-1], [-shift, value - reached]))
            at_starts = (starts + self.starts @ q)[:-1, None].repeat(3, axis=1)
            return np.append(own + self.intervals.solve(at_starts) + self.driven @ q[n:], q[n:])

        return step

    @property
    def monodromy(self) -> Floats:
        """The derivative of the state after one period by the state at its start."""
        return self.starts[-1, :, :-2]

    @cached_property
    def exponents(self) -> Floats:
        """The logarithms of Floquet's multipliers, without the 1 of a shift along the cycle."""
        cycle, n = self.cycle, self.cycle.stages.shape[-1]
        if n == 2:  # Liouville's formula, which no sharp turn can spoil
            return np.array([cycle.period_h * cycle.weights @ self.intervals.traces.ravel()], complex)
        across = linalg.null_space(cycle.tangents[-1, -1:])
        return np.log(np.linalg.eigvals(across.T @ self.monodromy @ across).astype(complex) + NOT_ZERO)

    @property
    def defect(self) -> float:
        """A shift along the cycle must come back as it left. By how much it does not shows the multipliers' error."""
        flow = self.cycle.tangents[-1, -1]
        if len(flow) == 2:  # the one multiplier is then from Liouville's formula, and as good as the mesh
            return 0.0
        return float(np.abs(self.monodromy @ flow - flow).max() / np.abs(flow).max())

    def adjoint(self, by_points: Floats, by_period: float) -> Floats:
        """From a quantity's derivatives by the points and by ln period, its derivative by f at each point.

        This is Newton's step transposed: first the condensed equations, and then the intervals from last to first.
        """
        count, _, n = self.cycle.stages.shape
        by_q, by_starts = self._by_q(by_points.reshape(count, 3, n))
        multipliers = np.linalg.solve(self.condensed[:, :-1].T, -by_q[:-1] - np.append(np.zeros(n), by_period))
        sources = by_points.reshape(count, 3, n) + multipliers[-1] * self.along
        by_starts, later = by_starts + multipliers[-1] * self.along_by_starts, multipliers[:-1]
        for i in reversed(range(count)):
            sources[i, -1] += later
            later = by_starts[i] + later @ self.intervals.across[i]
        found = self.intervals.solve_transposed(sources)
        return (self.cycle.period_h * np.diff(self.cycle.mesh)[:, None, None] * (A.T @ found)).reshape(-1, n)

    @cached_property
    def phase_response(self) -> Floats:
        """At each point: the hours by which a unit kick of each variable advances the clock."""
        return -self.adjoint(np.zeros_like(self.cycle.points), 1.0) / self.cycle.weights[:, None]


def newton(system: Reduced, cycle: Cycle, precision: float) -> LinearisedCycle | None:
    """The cycle near a guess, on the same mesh. A linearisation serves for as long as each step halves the next."""
    least_swing = NEAR * cycle.swing
    for _ in range(MAX_LINEARISATIONS):
        linear, last, began, size = LinearisedCycle(system, cycle), np.inf, cycle, np.inf
        step = linear.stepper()
        for _ in range(STEPS_EACH):
            change = step(misfit(cycle, system.rhs(cycle.stages)), 0.0)
            if not (size := np.abs(change).max()) < 0.5 * last:
                break
            change, last = change * min(1, LONGEST_STEP / max(size, NOT_ZERO)), size
            stages = cycle.stages + change[:-2].reshape(cycle.stages.shape)
            cycle = Cycle(cycle.mesh, stages, float(cycle.period_h * np.exp(change[-2])))
            if size < precision:
                break
        if not np.isfinite(size) or cycle.swing < least_swing:  # it is shrinking to the steady state
            return None
        if size < precision and np.abs(cycle.stages - began.stages).max() < STILL_VALID:
            linear.cycle = cycle  # it was linearised as good as here
            return linear
    return None


def doubt_about(mesh_error: float, defect: float) -> str:
    """The one test for accepting a cycle with its stability, in a search and on a branch. It is passed if empty."""
    if mesh_error > ROUGH:
        return "its cycle cannot be resolved on the finest mesh"
    return "the stability of its cycle cannot be worked out accurately" if defect > MULTIPLIERS else ""


def converged(system: Reduced, guess: Cycle, precision: float) -> LinearisedCycle | None:
    """The cycle near `guess`, on a mesh that is refined until its error estimate is met and its period stays as it is.

    The estimate alone would miss a species that sets off a switch while it is still a trace. None if Newton's method
    finds no cycle, which does not show that there is none.
    """
    most, before = most_intervals(system), 0.0
    for rounds_left in reversed(range(MOST_ROUNDS)):
        try:
            with np.errstate(all="ignore"):
                linear = newton(system, guess, precision)
                if linear is None or linear.cycle.swing < NO_SWING:
                    return None
                error, errors = errors_of(system, linear.cycle).max(), errors_of(system, linear.cycle, strict=True)
        except np.linalg.LinAlgError:
            return None
        change, count = abs(before / linear.cycle.period_h - 1), len(errors)
        if error < MESH and change < max(PERIOD, precision) and linear.defect < MULTIPLIERS / 10:
            break
        if count == most or not rounds_left:
            if error < ROUGH and (rough := change if before else error) > 10 * PERIOD:
                note(f"a finer mesh would not fit in memory, so the cycle is good only to about {rough:.0e} of itself.")
            break
        before, finer = linear.cycle.period_h, min(most, 2 * count)
        guess = linear.cycle.on(fitted_mesh(guess.mesh, errors, errors.max(), finer, finer))
    return linear
