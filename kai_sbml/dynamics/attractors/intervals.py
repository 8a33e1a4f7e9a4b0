"""The linearised collocation equations of each interval by itself, solved for all intervals at once.

Interval i has the matrix M = 1 - step * A (x) Jacobians, of 3 x 3 blocks, one for each pair of its points. With W the
inverse of the Butcher matrix A,

    M = A K,        K[j, k] = W[j, k] - (step * the Jacobian at point j, if j = k).

Off its diagonal K has only numbers. So Gaussian elimination by blocks needs just three inverses of one block's size,
which are kept as `pivots`.
"""

from __future__ import annotations

import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from ...core.arrays import Floats
from .collocation import A, Cycle
from .reduction import Reduced

W = np.linalg.inv(A)
WITH_START = np.column_stack([W, W.sum(axis=1)])  # a change at the start is a right side, the same at all three points
ENTRIES_AT_ONCE = 30_000  # of one block of several intervals: so many stay in the processor's cache


class Intervals:
    """`across[i]` is the derivative of interval i's end by its start. `traces` are those of the Jacobians.

    A large model's intervals are shared among `threads`, which does not change any number.
    """

    def __init__(self, system: Reduced, cycle: Cycle, threads: int = 1) -> None:
        count, _, n = cycle.stages.shape
        self.steps = cycle.period_h * np.diff(cycle.mesh)
        self.pivots, self.across = np.empty((3, count, n, n)), np.empty((count, n, n))
        self.traces = np.empty((count, 3))
        together, turns = max(1, ENTRIES_AT_ONCE // n**2), threading.Lock()

        def eliminate(first: int) -> None:
            part = slice(first, first + together)
            with np.errstate(all="ignore"):  # a guess may be wild, and Newton's method then refuses it
                with turns:  # the equations have one workspace
                    jacobians = system.jacobian(cycle.stages[part])
                self._eliminate(part, jacobians)

        if threads == 1 or count <= together:
            for first in range(0, count, together):
                eliminate(first)
        else:
            with ThreadPoolExecutor(threads) as pool:
                list(pool.map(eliminate, range(0, count, together)))

    def _eliminate(self, part: slice, jacobians: Floats) -> None:
        """`jacobians` runs over (interval, point, row, column)."""
        self.traces[part] = np.einsum("ikrr->ik", jacobians)
        own, one = self.steps[part, None, None] * jacobians.swapaxes(0, 1), np.eye(jacobians.shape[-1])
        first = self.pivots[0, part] = _inverse(W[0, 0] * one - own[0])

        def left(j: int, k: int) -> Floats:
            """Block (j, k) once the first point is eliminated, but for its Jacobian."""
            return np.asarray(WITH_START[j, k] * one - W[j, 0] * WITH_START[0, k] * first)

        second = self.pivots[1, part] = _inverse(left(1, 1) - own[1])
        multiple = left(2, 1) @ second
        third = self.pivots[2, part] = _inverse(left(2, 2) - own[2] - multiple @ left(1, 2))
        self.across[part] = third @ (left(2, 3) - multiple @ left(1, 3))

    def solve(self, right: Floats) -> Floats:
        """x with M x = right. Both run over (interval, point, variable)."""
        return _substituted(W, self.pivots, W @ right)

    def solve_transposed(self, right: Floats) -> Floats:
        return W.T @ _substituted(W.T, self.pivots.swapaxes(2, 3), right)


def _substituted(w: Floats, pivots: Floats, right: Floats) -> Floats:
    """x with K x = right: forwards through the three points, and then back."""
    first, second, third = pivots
    b = right.swapaxes(0, 1)
    y0 = np.matvec(first, b[0])
    y1 = np.matvec(second, b[1] - w[1, 0] * y0)
    x2 = np.matvec(third, b[2] - w[2, 0] * (y0 - w[0, 1] * np.matvec(first, y1)) - w[2, 1] * y1)
    x1 = y1 - np.matvec(second, w[1, 2] * x2 - w[1, 0] * w[0, 2] * np.matvec(first, x2))
    x0 = y0 - np.matvec(first, w[0, 1] * x1 + w[0, 2] * x2)
    return np.stack([x0, x1, x2], axis=1)


def _inverse(matrices: Floats) -> Floats:
    """From X M = 1 rather than M X = 1, with the rows of M scaled to like size.

    X has to cancel the huge terms of a fast reaction on its right, and only that form keeps their rounding small.
    """
    sizes = np.abs(matrices).max(axis=2, keepdims=True)
    transposed = np.linalg.inv((matrices / sizes).swapaxes(1, 2)) / sizes
    return np.ascontiguousarray(transposed.swapaxes(1, 2))
