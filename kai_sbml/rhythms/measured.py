"""The rhythm of a measured trace: uneven and gappy, on a baseline that wanders, with a swing that swells and fades.

For each half octave of periods, a spline that is too stiff to follow such a wave is taken off, and the rest is divided
by its size over a cycle, so that a first burst counts for no more than a later day. A periodogram of that proposes
waves (`bands`). Each is weighed against baseline and noise alone, with less weight where a stretch fits unusually badly
(`evidence`). The best one is a rhythm if noise would reach its evidence in under 1 % of traces, and then a curve is
fitted to it (`curve`). Where that finds none, a circadian wave is weighed by averaging (`circadian`), which needs
fewer points, and says what swing the trace rules out.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Literal

import numpy as np

from ..core.arrays import Floats
from ..errors import KaiError
from . import circadian
from .bands import bands_of, splines, waves, weighted_fit
from .curve import Fit, best_fit
from .evidence import MIN_CYCLES, Candidate, comes_again, needed, weighed
from .jumps import Jump, jump_in
from .result import DAMPED, STEADY, SUSTAINED, TOO_SHORT, UNDECIDED, Rhythm, filtered, without_rhythm

MIN_POINTS, ENOUGH_POINTS = 8, 16  # to find a rhythm, and to say that there is none
MAX_POINTS, MAX_CYCLES = 128, 32  # a longer trace is averaged in bins, and a faster wave is sought in its last part
PROPOSALS = 3
EARLIER_STRETCHES, ALIKE = 3, 2**0.25  # in which a wave is sought again; and half a band, in which it counts as found
SPIKE = 5  # times the usual step between neighbours
DAMPED_TO = 0.5  # of the first swing, by the end of the trace
BEYOND_DOUBT = 4.0  # times the evidence needed, which what a spline leaves of a baseline hardly ever reaches
RULED_OUT = 0.6  # of a trace's level, and of its scatter: a looser bound says little
NEARLY = 3.0  # evidence: a wave that lacks less is neither there nor ruled out
_TOO_SLOW = "it bends like a wave, but under two cycles of one"

Range = tuple[float, float]
_Weigh = Callable[[], circadian.Weighing | None]


@dataclass(frozen=True)
class _Found:
    candidate: Candidate
    start_h: float
    span_h: float
    level: Floats  # in bins, about 0 and of about size 1
    size: float  # of what the baseline leaves
    needed: float  # evidence
    jump: Jump | None = None

    @property
    def period_h(self) -> float:
        return self.span_h / self.candidate.cycles

    @property
    def margin(self) -> float:
        return self.candidate.evidence - self.needed


def measured_rhythm(time: Floats, y: Floats, floor: float = 0.0, period_h: Range | None = None) -> Rhythm:
    """A swing below `floor` is no rhythm. `period_h` is the range to search."""
    low, high = period_h or (0.0, math.inf)
    if not 0 <= low < high:
        raise KaiError("a range of periods needs a low end of 0 or more, and a high end above it.")
    count = len(np.unique(time))
    if count < MIN_POINTS:
        return _none(TOO_SHORT, y, f"fewer than {MIN_POINTS} times")
    if not np.ptp(y):
        return replace(_none(STEADY, y, "it never changes"), amplitude_bound=0.0)
    if np.ptp(time) < MIN_CYCLES * low:
        return _none(TOO_SHORT, y, "under two cycles of any period in the range")
    kept, level = _without_spikes(time, y)
    middle, size = float(level.mean()), float(np.ptp(level)) or 1.0
    level = (level - middle) / size
    weighing = cache(lambda: circadian.weigh(kept, level, (low, high)))  # a clear rhythm never needs it
    every: list[_Found] = []
    doubted = []
    for found in _clear_waves(kept, level, (low, high), weighing, every):
        fit = best_fit(found.candidate, found.level, found.jump)
        rhythm = _described(found, fit, time, y, middle, size)
        if not (doubt := _doubt_about(found, fit, rhythm, weighing)):
            return filtered(rhythm, floor)
        verdict, reason = doubt
        doubted.append(_with_candidate(_none(verdict, y, reason), found, np.ptp(time)))
    if doubted:
        return doubted[0]
    likeliest = max(every, key=lambda one: one.margin, default=None)
    bound = own.swing_bound * size if (own := weighing()) else None
    return _without_a_period(kept, middle + size * level, y, likeliest, bound)


def _doubt_about(found: _Found, fit: Fit, rhythm: Rhythm, weighing: _Weigh) -> tuple[str, str] | None:
    """A verdict and its reason, if the wave cannot be taken as a rhythm."""
    is_one_swing = fit.cycles_that_count < MIN_CYCLES and not comes_again(found.candidate.band, found.level)
    if is_one_swing and not ((own := weighing()) and own.evidence > circadian.NEEDED):
        return TOO_SHORT, "one swing, which does not come again"
    if fit.curve.cycles < MIN_CYCLES:
        return TOO_SHORT, _TOO_SLOW
    if found.span_h / rhythm.period_low_h - found.span_h / rhythm.period_high_h > 2:
        return TOO_SHORT, "its cycles cannot be counted to within one"
    has_died = rhythm.verdict != SUSTAINED and not fit.is_clear[-1]
    if has_died and fit.clear_cycles < MIN_CYCLES:
        return UNDECIDED, "under two of its cycles stand above the noise"
    return None


def _clear_waves(time: Floats, y: Floats, period_h: Range, weighing: _Weigh, every: list[_Found]) -> Iterator[_Found]:
    """The best of any period, and then the circadian one, if each has its evidence. All weighed join `every`."""
    best = None
    for stretch in _stretches(time, y):
        # Bins turn a fast wave into a slow and faint one, so a faster wave takes over if it is the larger.
        found = _proposals(*stretch, period_h, best.size if best else 0.0)
        every += (own := [_with_jump(one) for one in found if one.candidate.cycles >= MIN_CYCLES])
        best = _chosen([one for one in own if one.margin > 0 and _describes_most(one, time, y)]) or best
    is_sure = best and best.candidate.evidence > BEYOND_DOUBT * best.needed and best.candidate.cycles > 2 * MIN_CYCLES
    if best and (is_sure or not circadian.is_only_baseline(time, y, best.period_h)):
        yield best
    if weighed_up := weighing():
        every.append(averaged := _circadian_wave(time, y, weighed_up))
        if averaged.margin > 0:
            yield averaged


def _describes_most(found: _Found, time: Floats, y: Floats) -> bool:
    """A wave that was found at the end of the trace has to be in most of the earlier stretches of that length too."""
    if found.span_h > np.ptp(time) / 2:
        return True
    near, seen = (found.period_h / ALIKE, found.period_h * ALIKE), 0
    for start in np.linspace(time[0], found.start_h - found.span_h, EARLIER_STRETCHES):
        inside = (time >= start) & (time <= start + found.span_h)
        if len(np.unique(time[inside])) >= MIN_POINTS and np.ptp(y[inside]):
            seen += any(one.margin > 0 for one in _proposals(*_binned(time[inside], y[inside]), MIN_CYCLES, near, 0.0))
    return seen > EARLIER_STRETCHES / 2


def _circadian_wave(time: Floats, y: Floats, weighing: circadian.Weighing) -> _Found:
    time, y = _binned(time, y)
    span = float(np.ptp(time))
    cycles, share = span / weighing.period_h, ((time - time[0]) / span).round(7)
    band = bands_of(share.tobytes(), round(span, 3), round(cycles / 1.15, 1), round(cycles * 1.15, 1), True)[0]
    candidate = Candidate(band, cycles, np.ones(len(y)), np.ones(len(y)), weighing.evidence)
    return _Found(candidate, float(time[0]), span, y, 1.0, circadian.NEEDED)


def _with_jump(found: _Found) -> _Found:
    if not (jump := jump_in(found.candidate, found.level)):
        return found
    return replace(
        found, jump=jump, candidate=replace(found.candidate, evidence=found.candidate.evidence + jump.evidence)
    )


def _without_a_period(time: Floats, level: Floats, y: Floats, likeliest: _Found | None, bound: float | None) -> Rhythm:
    """It is steady only if it rules out a circadian swing that is small beside its level and its scatter."""
    if np.ptp(time) < MIN_CYCLES * circadian.CIRCADIAN_H[1] and _is_one_sweep(time, level):
        verdict, reason = TOO_SHORT, _TOO_SLOW
    elif len(np.unique(time)) < ENOUGH_POINTS:
        verdict, reason = TOO_SHORT, "no clear wave, in few points"
    elif bound is None or np.ptp(time) < MIN_CYCLES * circadian.USUAL_PERIOD_H:
        verdict, reason = TOO_SHORT, "no clear wave, but these times or this range cannot rule out a circadian one"
    elif bound > RULED_OUT * min(_scatter(time, level), _level(y)) or (likeliest and likeliest.margin > -NEARLY):
        reason = f"no clear wave, but a circadian swing of up to {bound:.3g} is not ruled out"
        undecided = replace(_none(UNDECIDED, y, reason), amplitude_bound=bound)
        return _with_candidate(undecided, likeliest, np.ptp(time), ", but a smooth baseline explains it too")
    else:
        steady = _none(STEADY, y, f"a circadian swing of {bound:.3g} or more is ruled out")
        return replace(steady, amplitude_bound=bound)
    return _with_candidate(_none(verdict, y, reason), likeliest, np.ptp(time))


def _level(y: Floats) -> float:
    """A trace of both signs has had its level taken off."""
    return math.inf if y.min() < 0 < y.max() else abs(float(y.mean()))


def _scatter(time: Floats, y: Floats) -> float:
    """The range that holds 95 % of the points, about a trend."""
    design = np.column_stack([np.vander(time - time[0], 2), circadian.first_falls(time)])
    return float(np.ptp(np.percentile(y - design @ np.linalg.lstsq(design, y, rcond=None)[0], [2.5, 97.5])))


def _with_candidate(rhythm: Rhythm, found: _Found | None, whole_h: float, if_clear: str = "") -> Rhythm:
    """`if_clear` says why a wave that has its evidence is still no rhythm."""
    if not found:
        return rhythm
    period, evidence = found.period_h, found.candidate.evidence
    reason = (
        f"{rhythm.reason}; the likeliest is {period:.3g} h, with evidence {evidence:.0f} of {found.needed:.0f} needed"
    )
    if found.span_h < whole_h / 2:
        reason += f", from {found.start_h:.4g} h on only"
    elif found.margin > 0:
        reason += if_clear
    return replace(rhythm, reason=reason, candidate_period_h=period, evidence=evidence, evidence_needed=found.needed)


def _chosen(clear: list[_Found]) -> _Found | None:
    """Of several clear waves, neither a thermostat's faint ripple nor a large but doubtful wobble is the rhythm."""
    best = max(clear, key=lambda one: one.margin * one.size, default=None)
    for one in clear if best else ():
        if best and one.candidate.double_peak and abs(2 * one.candidate.cycles - best.candidate.cycles) < 0.5:
            return one  # the same wave, seen from the next band
    return best


def _is_one_sweep(time: Floats, y: Floats) -> bool:
    """Whether a wave too slow to be counted explains most of what a line leaves."""
    share = (time - time[0]) / np.ptp(time)
    designs = [np.hstack([splines(share, 2), waves(share, cycles)]) for cycles in np.linspace(0.5, MIN_CYCLES, 7)]
    line, *slow = (np.var(y - one @ weighted_fit(one, y, np.ones(len(y)))) for one in (splines(share, 2), *designs))
    return bool(min(slow) < line / 3)


def _none(verdict: str, y: Floats, reason: str) -> Rhythm:
    return replace(without_rhythm(verdict, y, 1.0), reason=reason)


def _without_spikes(time: Floats, y: Floats) -> tuple[Floats, Floats]:
    """Leave out a point that is far from the median of five: a bubble, or a misread. Short traces keep all."""
    if len(y) < 40:
        return time, y
    kept = np.abs(y - _medians(y, "reflect")) <= SPIKE * np.percentile(np.abs(np.diff(y)), 75)
    if kept.mean() < 0.97:  # they are no accident
        return time, y
    if len(y) <= MAX_POINTS:
        return time[kept], y[kept]
    # A long trace keeps its times. By Tukey's rule for the ends, the top of a steep fall keeps its height too.
    medians = _medians(y, "edge")
    for end, near, far in ((0, 1, 2), (-1, -2, -3)):
        medians[end] = np.median([y[end], medians[near], 3 * medians[near] - 2 * medians[far]])
    return time, np.where(kept, y, medians)


def _medians(y: Floats, at_ends: Literal["reflect", "edge"]) -> Floats:
    return np.asarray(np.median(np.lib.stride_tricks.sliding_window_view(np.pad(y, 2, at_ends), 5), axis=1))


def _stretches(time: Floats, y: Floats) -> Iterator[tuple[Floats, Floats, float]]:
    """The whole trace and then ever shorter ends of it, in bins, each with the fewest cycles to seek in it."""
    fewest = MIN_CYCLES
    while np.ptp(time):
        yield *_binned(time, y), fewest
        if 0.4 * len(np.unique(time)) <= MAX_CYCLES:
            return
        time, y, fewest = time[-len(y) // 4 :], y[-len(y) // 4 :], MAX_CYCLES / 4


def _binned(time: Floats, y: Floats) -> tuple[Floats, Floats]:
    if len(y) <= MAX_POINTS:
        return time, y
    gaps = np.cumsum(np.diff(time, prepend=time[0]) > 2 * np.ptp(time) / MAX_POINTS)  # no bin spans one
    bins = np.unique(np.arange(len(y)) // math.ceil(len(y) / MAX_POINTS) + gaps, return_inverse=True)[1]
    times, means = (np.asarray(np.bincount(bins, part) / np.bincount(bins), np.float64) for part in (time, y))
    return times, means


def _proposals(time: Floats, y: Floats, fewest: float, period_h: Range, least_size: float) -> Iterator[_Found]:
    span = float(np.ptp(time))
    share = ((time - time[0]) / span).round(7)
    most = min(MAX_CYCLES, 0.4 / float(np.median(np.diff(np.unique(share)))))  # 2.5 points a cycle
    if most <= fewest or len(y) < MIN_POINTS:
        return
    every = bands_of(share.tobytes(), round(span, 3), fewest, most, math.isfinite(period_h[1]))
    slowest, fastest = span / period_h[1], span / period_h[0] if period_h[0] else math.inf
    # Noise has fewer chances in a narrower range.
    searched = sum(band.cycles[0] <= fastest and slowest <= band.cycles[-1] + 1 for band in every)
    bar = needed(len(y)) - 2 * math.log(len(every) / max(1, searched))
    # Up to twice the frequency, for a cycle with two peaks.
    peaks = [
        (*band.strongest(y), band) for band in every if band.cycles[0] <= 2 * fastest and slowest <= band.cycles[-1] + 1
    ]
    peaks.sort(key=lambda peak: -peak[0])
    for gain, cycles, size, band in peaks[:PROPOSALS]:
        if gain > bar / 3 and np.median(size) > least_size:  # weighing takes time, and gains little on noise
            found = _Found(weighed(band, y, cycles, size), float(time[0]), span, y, float(np.median(size)), bar)
            if period_h[0] <= found.period_h <= period_h[1]:
                yield found


def _described(found: _Found, fit: Fit, time: Floats, y: Floats, middle: float, size: float) -> Rhythm:
    """After a jump in phase, the peaks and the phase are still those of the wave before it."""
    whole, start, span, jump = fit.curve, found.start_h, found.span_h, found.jump
    curve = replace(whole, jump=None)
    turn = 0.5 + np.linspace(0, 1, 1001) / curve.cycles
    shape, period = size * curve.shape(turn), span / curve.cycles
    crest_h = start + span * turn[shape.argmax()]
    peaks = np.arange(time[0] + (crest_h - time[0]) % period, time[-1], period)

    # The derivatives, by the fit's coefficients, of the frequency, of the first peak's time and of the swing's fall.
    gradients, at = np.zeros((3, fit.design().shape[1])), len(curve.splines)
    first = np.array([(crest_h % period - start) / span])
    gradients[0, at], gradients[1, at] = 1, -(first[0] - 0.5) / curve.cycles
    gradients[1, at + 1 : at + 1 + len(curve.harmonics)] = -curve.shape_terms(first, 1)[0] / curve.shape(first, 2)[0]
    damping, fall, growth_at = 0.0, 0.0, at + 1 + len(curve.harmonics)
    if len(curve.growth):  # the logarithm of the swing falls along a line through it, and from its highest to its end
        seen = fit.share[fit.is_clear] if fit.clear_cycles >= MIN_CYCLES else fit.share
        terms = curve.polynomials(seen, len(curve.growth))
        along = -np.polyfit(seen, terms, 1)[0] * np.ptp(seen)
        from_top = terms[(terms @ curve.growth).argmax()] - terms[-1]
        larger = max(along, from_top, key=lambda weights: float(weights @ curve.growth))
        damping, fall = float(along @ curve.growth / np.ptp(seen)), float(larger @ curve.growth)
        gradients[2, growth_at : growth_at + len(larger)] = larger

    cycles_half, phase_half, fall_half = fit.half_widths(gradients)
    verdict = SUSTAINED if fall < -math.log(DAMPED_TO) else DAMPED if fall > fall_half else UNDECIDED
    reason = f"{curve.cycles:.1f} cycles"
    if verdict != SUSTAINED and fit.clear_cycles < curve.cycles - 0.5:
        reason = f"{fit.clear_cycles:.1f} cycles above the noise"
    reason += f", evidence {found.candidate.evidence:.0f} of {found.needed:.0f} needed"
    reason += "; two peaks a cycle" if found.candidate.double_peak else ""
    reason += "; its peaks differ in turn, so the period may be twice this" if found.candidate.may_be_half else ""
    reason += f"; fitted from {start:.4g} h on, and seen before that too" if span < np.ptp(time) / 2 else ""
    reason += f"; the swing falls to {math.exp(-fall):.0%}" if verdict != SUSTAINED else ""
    reason += ", which may be noise" if verdict == UNDECIDED else ""
    if jump:
        kind = "an advance" if jump.shift > 0 else "a delay"
        reason += f"; a jump in phase, {kind} of {abs(jump.shift) * period:.1f} h, near {start + span * jump.at:.0f} h"
    reason += "" if fit.converged else "; the fit has not settled"
    return Rhythm(
        verdict=verdict,
        period_h=float(period),
        minimum=float(y.mean() + shape.min()),
        maximum=float(y.mean() + shape.max()),
        mean=float(y.mean()),
        peaks_h=tuple(peaks.tolist()),
        settled=fit.converged,
        period_low_h=float(span / (curve.cycles + cycles_half)),
        period_high_h=float(span / max(curve.cycles - cycles_half, 1e-9)),
        damping_per_h=damping / span,
        curve=lambda times: middle + size * whole((np.asarray(times, float) - start) / span),
        baseline=lambda times: middle + size * curve.baseline((np.asarray(times, float) - start) / span),
        phase_error_h=float(min(span * phase_half, period / 2)),
        r_squared=fit.explained,
        reason=reason,
        fitted_from_h=start,
        evidence=found.candidate.evidence,
        evidence_needed=found.needed,
        phase_jump_h=jump.shift * period if jump else math.nan,
        phase_jump_at_h=start + span * jump.at if jump else math.nan,
    )
