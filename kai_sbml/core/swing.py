"""The one rule for whether a quantity of an ODE swings at all. Every command that judges a rhythm uses it."""

from __future__ import annotations

FLAT = 1e-5  # of its own level. A run whose swing is near this is solved a hundred times more finely


def least_swing_at(level: float) -> float:
    """A smaller swing about this level could be the solver's. The rule is the same in any unit."""
    return FLAT * abs(level)


def swings(high: float, low: float) -> bool:
    return high - low > least_swing_at(max(abs(high), abs(low)))
