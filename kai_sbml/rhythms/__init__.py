"""The one rhythm analysis: peaks, period, range and a verdict, for smooth, noisy and measured traces.

In a measured trace, for each half octave of periods, a spline that is too stiff to follow such a wave is taken off, and
the rest is divided by its size over a cycle, so that a first burst counts for no more than a later day. A periodogram
of that proposes waves. Each is weighed against a wandering baseline and noise alone, with less weight on stretches that
fit unusually badly. The best is a rhythm if such noise would match its evidence in under 1 % of traces. The curve is
then the baseline plus a few harmonics, under a swing that may swell and fade. It is fitted with and without a steep
first fall of the baseline, and the better one is kept. A trace needs about two cycles.

A short or sparse record often has too few cycles for that test. It is then asked one narrower question: is there a wave
of 16 to 36 h? The answer is a Bayes factor between such a wave and its best rival, which is a kind of noise or one
bump. The same factor rejects a wave that a smooth baseline explains as well.
"""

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
