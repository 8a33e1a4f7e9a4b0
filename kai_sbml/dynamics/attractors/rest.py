"""Steady states: finding one, and its eigenvalues."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Complexes, Floats
from .reduction import Reduced
from .tolerances import NEGLIGIBLE, NEWTON, NOT_ZERO, SAME, SMALL

MAX_STEPS = 60
NEWTON_FROM, LENGTHEN_FROM = 1e-4, 0.5  # relative changes below which the steps become Newton's, or three times longer
STIFF = 1e8  # of the largest eigenvalue to the slow ones, from which those are lost in its rounding
TOO_FAST = -1e7  # times the slow ones' size: it stands for an eigenvalue that is too large to be told from the inverse


def solve(matrix: Any, right: Any) -> Any:
    """Pivoting needs rows of like size, which those of very fast species are not."""
    sizes = np.abs(matrix).max(axis=1) + NOT_ZERO
    return np.linalg.solve(matrix / sizes[:, None], (right.T / sizes).T)


def steady_state(system: Reduced, x: Floats, first_step_h: float, precision: float = NEWTON) -> Floats | None:
    """Implicit Euler steps that grow into Newton's (pseudo-transient continuation); None if they do not converge.

    Short first steps follow the flow towards a stable state. Infinite ones are Newton's, which reach a saddle too.
    """
    here, pace = x.copy(), 1 / first_step_h
    for _ in range(MAX_STEPS):
        try:
            with np.errstate(all="ignore"):
                change = solve(pace * np.eye(len(x)) - system.jacobian(here), system.rhs(here))
                size = np.abs(change / (np.abs(here) + SMALL)).max(initial=0)
        except np.linalg.LinAlgError:
            return None
        if not np.isfinite(size):
            return None
        here += change / max(1, size)
        if pace == 0 and size < precision:
            return here
        if size < NEWTON_FROM:
            pace = 0.0
        elif size < LENGTHEN_FROM:
            pace /= 3
    return None


def eigenvalues(jacobian: Floats) -> Complexes:
    """Where fast ones would drown the slow in rounding, they count as stable, and the slow come from an inverse."""
    values, unit = np.linalg.eigvals(jacobian), np.eye(len(jacobian))
    if len(values) < 4 or np.abs(values).max() < STIFF * np.sort(np.abs(values))[2]:
        return values
    return slow_eigenvalues(jacobian, 0.7 / np.sort(np.abs(np.linalg.eigvals(solve(jacobian, unit))))[-3])


def slow_eigenvalues(jacobian: Floats, shift: float) -> Complexes:
    """From the inverse of shift - J, in which those of about that size are the largest. Far faster ones are stable."""
    unit = np.eye(len(jacobian))
    inverse = np.linalg.eigvals(solve(shift * unit - jacobian, unit))
    return np.where(np.abs(inverse) > NEGLIGIBLE * np.abs(inverse).max(), shift - 1 / inverse, TOO_FAST * shift)


def eigenvectors(
    jacobian: Floats, near: complex, start: tuple[Complexes, Complexes] | None = None
) -> tuple[complex, Complexes, Complexes]:
    """The eigenvalue nearest to `near`, and its right and left vectors with left . right = 1, by inverse iteration."""
    from scipy import linalg

    guess = np.exp(1j * np.arange(len(jacobian)))
    (right, left), value = start or (guess, guess), complex(near)
    for _ in range(4):
        shift = value + NEGLIGIBLE * abs(value) + NOT_ZERO
        shifted = jacobian - shift * np.eye(len(jacobian))
        sizes = np.abs(shifted).max(axis=1)
        factors = linalg.lu_factor(shifted / sizes[:, None], check_finite=False)
        for _ in range(3):
            before, right = (
                right / np.linalg.norm(right),
                linalg.lu_solve(factors, right / np.linalg.norm(right) / sizes),
            )
            left = linalg.lu_solve(factors, left / np.linalg.norm(left), trans=1) / sizes
        # From the growth under the inverse; a product with the Jacobian would be all rounding if it is stiff.
        old, value = value, shift + complex((left @ before) / (left @ right))
        if abs(value - old) < SAME * abs(value):
            break
    right = right / np.linalg.norm(right)
    return value, right, left / (left @ right)
