"""Random numbers in batches: STREAMS copies of xoshiro256++ (Blackman and Vigna), side by side in vector lanes."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

import numpy as np

from ..core.arrays import Floats, Words
from ..core.compiling import compiled, inlined

STREAMS = 64
BATCH = 256  # candidates served by one refill

_U = np.uint64
_ONE = np.float64(1).view(np.uint64)  # with 52 random bits beneath it, a number from 1 to 2
_ROOT_HALF = np.float64(math.sqrt(0.5)).view(np.int64)
_SERIES = tuple((2 / n, 2 / (n + 2)) for n in range(17, 0, -4))


@inlined
def uniform(word: Any) -> Any:
    """From 0 up to but not including 1, in steps of 2^-53. It rises with the word."""
    return np.int64(word >> _U(11)) * 2.0**-53


@compiled
def fill_words(state: Words, words: Words) -> None:
    for row in range(len(words) // STREAMS):
        for n in range(STREAMS):
            a, b, c, d = state[n], state[n + STREAMS], state[n + 2 * STREAMS], state[n + 3 * STREAMS]
            mixed = a + d
            words[_U(row * STREAMS + n)] = ((mixed << _U(23)) | (mixed >> _U(41))) + a
            c ^= a
            d ^= b
            state[n] = a ^ d
            state[n + STREAMS] = b ^ c
            state[n + 2 * STREAMS] = c ^ (b << _U(17))
            state[n + 3 * STREAMS] = (d << _U(45)) | (d >> _U(19))


@partial(compiled, fastmath={"contract"})
def fill_exponentials(words: Words, waits: Floats) -> None:
    """waits = -ln(u) for u uniform in (0, 1), to double precision.

    The C library's log cannot be vectorised. With u = m 2^e and m within a factor
    of sqrt(2) of 1, ln m = 2 artanh((m - 1) / (m + 1)), whose series is within 3e-17 of its sum after ten terms.
    """
    for n in range(len(waits)):
        bits = np.float64(_U(words[n] >> _U(12) | _ONE).view(np.float64) - (1 - 2.0**-53)).view(np.int64)
        exponent = (bits - _ROOT_HALF) >> 52
        m = np.int64(bits - (exponent << 52)).view(np.float64)
        z = (m - 1) / (m + 1)
        square = z * z
        even = odd = 0.0
        for pair in _SERIES:  # two short chains run side by side
            even, odd = even * (square * square) + pair[0], odd * (square * square) + pair[1]
        waits[n] = -(np.int32(exponent) * math.log(2) + z * (even + square * odd))
