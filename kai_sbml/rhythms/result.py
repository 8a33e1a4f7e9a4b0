"""What the rhythm analysis finds."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..core.arrays import Floats

SUSTAINED, DAMPED, STEADY, TOO_SHORT = "sustained", "damped", "steady", "too short"
UNDECIDED = "undecided"  # it cannot be told, though not for lack of length
FILTERED = "filtered"  # there is a rhythm, but its swing is below the least that was asked for
SMOOTH_SWING = 0.001  # of all that a smooth trace has moved: once it moves less, and ever less, it has come to rest
NOISY_SWING = 0.05  # the least swing of a stochastic run that counts, as a share of its late maximum


@dataclass(frozen=True)
class Rhythm:
    """What `rhythm` finds in one trace. A figure that does not apply is NaN.

    Attributes
    ----------
    verdict, reason : str
        Yes is "sustained". No is "damped", "steady" or "filtered". "too short" and "undecided" cannot tell.
    oscillates : bool or None
        The same three answers.
    period_h, period_low_h, period_high_h : float
        In hours, with a 95 % interval for a measured trace.
    phase_h, phase_low_h, phase_high_h : float
        The first peak after time 0, likewise.
    amplitude, minimum, maximum, mean : float
        In the unit of the trace. The amplitude is from trough to peak.
    peaks_h : tuple of float
        The time of each peak.
    damping_per_h, r_squared : float
        Of the fitted curve: how fast its swing decays, and the share of the variance that it explains.
    amplitude_bound, candidate_period_h, evidence, evidence_needed : float
        Of a measured trace with no period: the circadian swing that it rules out, and the likeliest wave.
    phase_jump_h, phase_jump_at_h : float
        A jump in phase, of which an advance is positive, and its time.
    """

    verdict: str  # yes: sustained. No: damped, steady or filtered. Cannot tell: too short or undecided
    period_h: float  # NaN unless sustained or filtered, or measured with a swing that falls
    # Of a run, the next three leave the transient out. Of a measured trace, the mean is that of all of it.
    minimum: float
    maximum: float
    mean: float
    peaks_h: tuple[float, ...] = ()
    settled: bool = False  # whether a longer run would change nothing
    period_low_h: float = math.nan  # a 95 % interval
    period_high_h: float = math.nan
    damping_per_h: float = math.nan  # the swing goes as exp(-damping * time)
    curve: Callable[[Floats], Floats] | None = field(default=None, compare=False, repr=False)  # if one was fitted
    baseline: Callable[[Floats], Floats] | None = field(default=None, compare=False, repr=False)
    phase_error_h: float = math.nan  # half of the phase's 95 % interval
    r_squared: float = math.nan  # the share of the variance about the baseline that the curve explains
    reason: str = ""  # for the verdict
    fitted_from_h: float = math.nan  # where the curve starts: of very many cycles, only the last are fitted
    # Of a measured trace with no period: the circadian swing that it rules out, and the likeliest wave.
    amplitude_bound: float = math.nan
    candidate_period_h: float = math.nan
    evidence: float = math.nan
    evidence_needed: float = math.nan
    phase_jump_h: float = math.nan  # an advance is positive
    phase_jump_at_h: float = math.nan

    @property
    def phase_h(self) -> float:
        """The time of a peak after time 0, within one period."""
        return self.peaks_h[-1] % self.period_h if self.peaks_h else math.nan

    @property
    def phase_low_h(self) -> float:
        return self.phase_h - self.phase_error_h

    @property
    def phase_high_h(self) -> float:
        return self.phase_h + self.phase_error_h

    @property
    def oscillates(self) -> bool | None:
        """None if that cannot be told."""
        return None if self.verdict in (TOO_SHORT, UNDECIDED) else self.verdict == SUSTAINED

    @property
    def amplitude(self) -> float:
        """Maximum minus minimum, as in the paper. A fitted wave's is at mid-trace.

        Without a rhythm it is 0. What a measured trace could still hide is its `amplitude_bound`.
        """
        if self.curve or self.verdict in (SUSTAINED, FILTERED):
            return self.maximum - self.minimum
        return math.nan if self.oscillates is None else 0.0

    def summary(self) -> dict[str, Any]:
        return {
            "verdict": self.verdict,
            "oscillates": self.oscillates,
            "period_h": self.period_h,
            "amplitude": self.amplitude,
            "p_min": self.minimum,
            "p_max": self.maximum,
            "p_mean": self.mean,
        }


def pooled(rhythms: Sequence[Rhythm]) -> Rhythm:
    """The commonest verdict of several runs, with the mean figures of the runs that share it."""
    if len(rhythms) == 1:
        return rhythms[0]
    verdict = Counter(one.verdict for one in rhythms).most_common(1)[0][0]
    figures = [(one.period_h, one.minimum, one.maximum, one.mean) for one in rhythms if one.verdict == verdict]
    period, minimum, maximum, mean = np.mean(figures, axis=0).tolist()
    return Rhythm(verdict, period, minimum, maximum, mean)


def without_rhythm(verdict: str, y: Floats, share: float, peaks: ArrayLike = (), settled: bool = False) -> Rhythm:
    late = y[-max(2, int(share * len(y))) :]
    figures = float(late.min()), float(late.max()), float(late.mean())
    return Rhythm(verdict, math.nan, *figures, tuple(np.asarray(peaks).tolist()), settled)


def filtered(found: Rhythm, least: float) -> Rhythm:
    """A rhythm with a smaller swing keeps its figures, and says that it was filtered."""
    if not (math.isfinite(found.period_h) and found.amplitude < least):
        return found
    reason = f"it has a rhythm, but its swing of {found.amplitude:.3g} is below the least that counts, {least:.3g}"
    return replace(found, verdict=FILTERED, reason=reason)
