"""BDF for a large network whose matrix would fill in if it were factorised.

Its Newton steps are then solved by BiCGSTAB, a Krylov method, which only multiplies by the matrix. That changes how
soon a step's equations are solved, and not the equations or the control of their error.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import integrate, sparse
from scipy.sparse import csgraph, linalg

from ..core.arrays import Floats, Integers

RESIDUAL = 1e-2  # of the right-hand side. Newton's method goes on until the step itself is within the tolerance
MOST_ITERATIONS = 200  # after which BDF halves its step, and so makes the equations easier
FILLS_IN = 3000  # operations of a factorisation for each entry, at which it costs as much as the iterations it saves
HUB = 10  # a variable that has this many times the usual number of neighbours is eliminated last, and fills in nothing


def would_fill_in(rows: Integers, columns: Integers, size: int) -> bool:
    """Of a matrix with these entries, by the work within its band in the order of Cuthill and McKee."""
    pattern = sparse.csr_array((np.ones(len(rows)), (rows, columns)), shape=(size, size))
    pattern = sparse.csr_array(pattern + pattern.T + sparse.eye_array(size))
    neighbours = np.diff(pattern.indptr)
    plain = np.flatnonzero(neighbours <= HUB * np.median(neighbours))
    pattern = pattern[plain][:, plain]
    order = csgraph.reverse_cuthill_mckee(pattern, symmetric_mode=True)
    pattern = pattern[order][:, order]
    widths = np.arange(len(order)) - np.minimum.reduceat(pattern.indices, pattern.indptr[:-1])
    return bool((widths.astype(float) ** 2).sum() > FILLS_IN * len(rows))


class KrylovBdf(integrate.BDF):
    """SciPy's BDF does its linear algebra through `lu` and `solve_lu`."""

    atol: Floats
    rtol: float

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.lu, self.solve_lu = self._prepared, self._solved  # type: ignore[assignment]

    def _prepared(self, matrix: Any) -> tuple[Any, Floats, Floats]:
        """Each variable counts by its tolerance, and each row is divided by its diagonal (Jacobi's preconditioner)."""
        weights = self.atol + self.rtol * np.abs(self.y)
        rows = np.maximum(np.abs(matrix.diagonal()), 1.0) * weights
        return sparse.csr_array(sparse.diags_array(1 / rows) @ matrix @ sparse.diags_array(weights)), rows, weights

    def _solved(self, prepared: tuple[Any, Floats, Floats], right: Floats) -> Floats:
        """NaN if it has not converged, which BDF takes for a failure of Newton's method."""
        matrix, rows, weights = prepared
        size = float(np.linalg.norm(right / rows)) or 1.0
        x, status = linalg.bicgstab(matrix, right / rows / size, rtol=RESIDUAL, maxiter=MOST_ITERATIONS)
        return np.asarray(x * size * weights) if status == 0 else np.full(len(x), np.nan)
