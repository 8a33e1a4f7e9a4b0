"""How exact a verdict is, and the solver's tolerance that this calls for."""

from __future__ import annotations

from ...core.network import Model
from ...core.swing import FLAT

# Accuracies, relative to the period and to the swing.
BY_EYE = 3e-3  # the default
PRECISE = 1e-3  # below this, Newton's method is worth its cost in a small model
EXACT = 1e-7  # by Newton's method, whatever that costs

FEW_VARIABLES = 20  # with no more, neither Newton's method nor a fine tolerance costs much
MARGIN = 100  # the solver's tolerance is this many times finer than the accuracy,
LOOSEST, FINEST = 3e-4, 1e-11  # within these bounds
FINE = 1e-7  # at which a run of few variables is solved in any case, so that it shows a far slower drift
ERROR = 3  # times the solver's tolerance: the error of a row, from which on a change is taken to be real
CLEAR = 10  # a swing counts if the accuracy asked of it is this many times that error


def tolerance_for(accuracy: float) -> float:
    return min(LOOSEST, max(FINEST, accuracy / MARGIN))


def is_small(model: Model) -> bool:
    return len(model.state) <= FEW_VARIABLES


def first_tolerance(model: Model, accuracy: float) -> float:
    return min(tolerance_for(accuracy), FINE if is_small(model) else LOOSEST)


def error_for(error: float, accuracy: float, relative_swing: float) -> float:
    """The error that rows may have, from this one so far. It follows a small swing down, to stay clear of it."""
    swing = max(FLAT, relative_swing)
    return error if CLEAR * error <= accuracy * swing else ERROR * max(FINEST, tolerance_for(accuracy * swing / 3))
