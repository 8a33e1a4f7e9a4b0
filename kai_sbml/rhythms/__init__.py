"""The one rhythm analysis: peaks, period, range and a verdict, for smooth, noisy and measured traces."""

from .choice import rhythm, simulated_rhythm
from .peaks import PROMINENCE
from .result import (
    DAMPED,
    FILTERED,
    NOISY_SWING,
    SMOOTH_SWING,
    STEADY,
    SUSTAINED,
    TOO_SHORT,
    UNDECIDED,
    Floats,
    Rhythm,
    pooled,
)

__all__ = [
    "DAMPED", "FILTERED", "NOISY_SWING", "PROMINENCE", "SMOOTH_SWING", "STEADY", "SUSTAINED", "TOO_SHORT", "UNDECIDED",
    "Floats", "Rhythm", "pooled", "rhythm", "simulated_rhythm",
]  # fmt: skip
