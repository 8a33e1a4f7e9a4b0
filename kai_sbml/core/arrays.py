"""Names for NumPy's arrays, by what they hold."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Complexes = NDArray[np.inexact]  # or real numbers, as NumPy gives where none has an imaginary part
Integers = NDArray[np.integer]
Flags = NDArray[np.bool_]
Words = NDArray[np.uint64]  # random bits

OVERSHOOT = 1e-6  # by which a solver's error may carry a fraction past 0 or 1


def are_fractions(values: Floats) -> bool:
    """Whether none is outside 0 to 1. Missing values do not count."""
    return not ((values < -OVERSHOOT) | (values > 1 + OVERSHOOT)).any()
