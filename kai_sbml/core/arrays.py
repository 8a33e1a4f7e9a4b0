"""Names for NumPy's arrays, by what they hold."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Complexes = NDArray[np.inexact]  # or real numbers, as NumPy gives where none has an imaginary part
Integers = NDArray[np.integer]
Flags = NDArray[np.bool_]
Words = NDArray[np.uint64]  # random bits
