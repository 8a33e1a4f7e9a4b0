"""The figures of a settled tube's rhythm, and how far it is from ticking or from resting; with their derivatives."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import Any, NamedTuple

import numpy as np

from ...core.arrays import Flags, Floats
from ...dynamics import LimitCycle, Loop, Outcome, SteadyState, Undecided, damping_of, slowest_mode
from ..problem.definition import AMPLITUDE, MAXIMUM, MINIMUM, PERIOD, TO_REST, TO_TICK

# A search aims this far past the edge of the rhythm, in damping or in relative swing. So a tube that does the wrong
# thing is at least this far off. One that must rest is pushed on until its swing loses a quarter in each cycle. Else
# the best constants would often lie on the very edge, where no run can tell rest from rhythm.
BEYOND = 0.05
FIGURES = (PERIOD, MINIMUM, MAXIMUM, AMPLITUDE, TO_TICK, TO_REST)


class Shape(NamedTuple):
    """What every figure follows from; or the derivatives of that. A tube that has not settled has its last swing's."""

    mode: Any  # the rate of growth and the angular frequency: of its cycle, or else of its slowest ringing
    high: Any
    low: Any


def seems_to_tick(found: Outcome) -> bool | None:
    """By its verdict, or by what a search has presumed. None if there is neither."""
    return found.presumed_to_tick if isinstance(found, Undecided) else found.ticks


def loop_of(found: Outcome) -> Loop | None:
    """What it goes round, or last went round."""
    if isinstance(found, Undecided):
        return None if found.presumed_to_tick is False else found.last_swing
    return found.loop if isinstance(found, LimitCycle) else None


def shape_of(found: Outcome, wanted: Collection[str]) -> Shape:
    loop = loop_of(found)
    high, low = (loop.high, loop.low) if loop else (float(found.levels[0]),) * 2  # type: ignore[union-attr]
    if loop and seems_to_tick(found):
        return Shape(2j * math.pi / loop.period_h, high, low)
    # A guess at a tube that has to rest, and that does not ring, is spared its eigenvalues.
    if isinstance(found, LimitCycle) or not (isinstance(found, SteadyState) or found.last_swing or TO_TICK in wanted):
        return Shape(-1 + 0j, high, low)
    return Shape(slowest_mode(found), high, low)


def figures_of(found: Outcome, wanted: Collection[str]) -> dict[str, float]:
    """The period of a tube that rests is that of its ringing, so that it has no jump at the onset of a rhythm."""
    mode, high, low = shape_of(found, wanted)
    ticks, damping = seems_to_tick(found), damping_of(mode)
    to_tick, to_rest = 0.0 if ticks else BEYOND + max(0.0, damping), BEYOND + (high - low) / _size(high, low)
    if ticks is False:
        to_rest = BEYOND - damping if 0 < damping < BEYOND else 0.0
    period_h = 2 * math.pi / mode.imag if mode.imag else math.nan
    return {PERIOD: period_h, MINIMUM: low, MAXIMUM: high, AMPLITUDE: high - low, TO_TICK: to_tick, TO_REST: to_rest}


def figure_derivatives(found: LimitCycle | SteadyState, change: Shape) -> dict[str, Floats]:
    """Of `figures_of`, line by line, from the derivatives of its shape."""
    mode, high, low = shape_of(found, FIGURES)
    none, damping, size = np.zeros(len(change.mode)), damping_of(mode), _size(high, low)
    of_damping = (mode.real * mode.imag * change.mode.imag - mode.imag**2 * change.mode.real) / abs(mode) ** 3
    of_size = np.sign(high) * change.high if abs(high) >= abs(low) else np.sign(low) * change.low
    of_swing = change.high - change.low
    to_tick, to_rest = none if found.ticks else of_damping, (of_swing - (high - low) * of_size / size) / size
    if not found.ticks:
        to_rest = -of_damping if 0 < damping < BEYOND else none
    period = -2 * math.pi / mode.imag**2 * change.mode.imag if mode.imag else none
    return {
        PERIOD: period,
        MINIMUM: change.low,
        MAXIMUM: change.high,
        AMPLITUDE: of_swing,
        TO_TICK: to_tick,
        TO_REST: to_rest,
    }


def _size(high: float, low: float) -> float:
    return max(abs(high), abs(low), 1e-300)


def is_wrong(distance: Floats) -> Flags:
    """Of values of TO_TICK and TO_REST: whether the tube is not known to do what it should."""
    return np.asarray(~(distance < BEYOND))
