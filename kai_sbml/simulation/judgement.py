"""The verdict on one column of one run. It is on the run that was asked for, and says if the state has not settled."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats
from ..dynamics import Outcome, Undecided
from ..rhythms import SUSTAINED, UNDECIDED, Rhythm, simulated_rhythm
from ..rhythms.result import without_rhythm
from ..workers.checkpoints import TaskResult

SAME_PERIOD = 0.2  # relative. A curve's period is a mean over cycles that may still be changing
AT_THE_END = 0.1  # of a run that comes to rest, from which its level is given


@dataclass(frozen=True)
class Judgement:
    verdict: str
    period_h: float
    minimum: float
    maximum: float
    mean: float
    peaks_h: tuple[float, ...]
    settled: bool | None = None  # None in a stochastic run, whose state never is
    reason: str = ""  # why it is not

    @property
    def rhythm(self) -> Rhythm:
        return Rhythm(self.verdict, self.period_h, self.minimum, self.maximum, self.mean)


def judgement_in(result: TaskResult, column: int) -> Judgement | None:
    """Of a run's result, which holds them as JSON. There is none for a column that is undefined."""
    fields = json.loads(result.get("judgements", "[]"))[column : column + 1]
    return Judgement(**fields[0]) if fields and fields[0] else None


def of_noisy_run(times_h: Floats, level: Floats) -> Judgement:
    return _judgement(simulated_rhythm(times_h, level, noisy=True))


def of_smooth_run(times_h: Floats, level: Floats, state: Outcome, is_driven: bool) -> Judgement:
    """The state decides, where it has settled. Else the curve says what the run has shown so far. It then has a period
    only if the state nearly returns as its peaks do; or if the run `is_driven`, which a state need not follow.
    """
    curve = simulated_rhythm(times_h, level, noisy=False)
    if not isinstance(state, Undecided):
        if state.ticks:
            return _judgement(_with_peaks(state.rhythm, curve, times_h, level), settled=True)
        return _judgement(without_rhythm(state.rhythm.verdict, level, AT_THE_END, curve.peaks_h), settled=True)
    shown, loop = curve, state.near_return
    if curve.verdict == SUSTAINED and loop and math.isclose(loop.period_h, curve.period_h, rel_tol=SAME_PERIOD):
        shown = _with_peaks(Rhythm(SUSTAINED, loop.period_h, loop.low, loop.high, loop.mean), curve, times_h, level)
    elif curve.verdict == SUSTAINED and not is_driven:
        shown = without_rhythm(UNDECIDED, level, 1 / 2, curve.peaks_h)
    return _judgement(shown, settled=False, reason=state.reason)


def _judgement(found: Rhythm, settled: bool | None = None, reason: str = "") -> Judgement:
    figures = found.period_h, found.minimum, found.maximum, found.mean
    return Judgement(found.verdict, *figures, found.peaks_h, settled, reason)


def _with_peaks(cycle: Rhythm, curve: Rhythm, times_h: Floats, level: Floats) -> Rhythm:
    """One for each period: the highest of the last period, and those a period before and after one another."""
    peaks_h, period_h = np.array(curve.peaks_h), cycle.period_h
    if len(peaks_h) > 1 and math.ceil(np.ptp(peaks_h) / period_h) + 1 < len(peaks_h):
        last = peaks_h[peaks_h > times_h[-1] - period_h]
        kept = [last[np.interp(last, times_h, level).argmax()] if len(last) else peaks_h[-1]]
        while len(earlier := peaks_h[peaks_h < kept[-1] - period_h / 2]):
            kept.append(earlier[np.abs(earlier - kept[-1] + period_h).argmin()])
        peaks_h = np.array(kept[::-1])
    return Rhythm(cycle.verdict, period_h, cycle.minimum, cycle.maximum, cycle.mean, tuple(peaks_h.tolist()))
