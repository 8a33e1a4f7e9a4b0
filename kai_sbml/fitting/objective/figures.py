"""The figures of a settled tube's rhythm, and how far it is from ticking or from resting."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...core.arrays import Flags, Floats
from ...dynamics import PERTURBATION, UNKNOWN, LongTerm, damping_of
from ..problem.definition import AMPLITUDE, MAXIMUM, MINIMUM, PERIOD, TO_REST, TO_TICK

if TYPE_CHECKING:
    from ...dynamics.attractors.sensitivities import Sensitivities

# A search aims this far past the edge of the rhythm, in damping or in relative swing. So a tube that does the wrong
# thing is at least this far off. One that must rest is pushed on until its swing loses a quarter in each cycle. Else
# the best constants would often lie on the very edge, where no run can tell rest from rhythm.
BEYOND = 0.05


class Shape(NamedTuple):
    """What every figure follows from. A tube that has not settled has those of its last swing."""

    mode: complex  # the rate of growth and the angular frequency: of its cycle, or else of its slowest ringing
    high: float
    low: float


def shape_of(found: LongTerm, wanted: Collection[str]) -> Shape:
    if found.ticks:
        return Shape(2j * math.pi / found.rhythm.period_h, *found.extremes)
    # A tube that has to rest, and does so without ringing, is spared its eigenvalues.
    matters = TO_TICK in wanted or found.solution or found.ringing is not None
    return Shape(found.slowest_mode if matters else -1, *found.extremes)


def perturbed_shapes(shape: Shape, slopes: Sensitivities, wanted: Collection[str]) -> list[Shape]:
    has_extremes = any(name in wanted for name in (MINIMUM, MAXIMUM, AMPLITUDE, TO_REST))
    highs, lows = slopes.extremes if has_extremes else (slopes.none, slopes.none)
    modes = slopes.mode - shape.mode * slopes.log_period
    changes = zip(PERTURBATION * modes, PERTURBATION * highs, PERTURBATION * lows, strict=True)
    return [Shape(shape.mode + mode, shape.high + high, shape.low + low) for mode, high, low in changes]


def figures_of(found: LongTerm, shape: Shape) -> dict[str, float]:
    """The period of a tube that rests is that of its ringing, so that it has no jump at the onset of a rhythm."""
    mode, high, low = shape
    damping, swing = damping_of(mode), (high - low) / max(abs(high), abs(low), 1e-300)
    to_tick, to_rest = 0.0 if found.ticks else BEYOND + max(0.0, damping), BEYOND + swing
    if not found.ticks and found.status != UNKNOWN:
        to_rest = max(0.0, BEYOND - damping) if damping > 0 else 0.0
    period_h = 2 * math.pi / mode.imag if mode.imag else math.nan
    return {PERIOD: period_h, MINIMUM: low, MAXIMUM: high, AMPLITUDE: high - low, TO_TICK: to_tick, TO_REST: to_rest}


def is_wrong(distance: Floats) -> Flags:
    """Of values of TO_TICK and TO_REST: whether the tube is not known to do what it should."""
    return np.asarray(~(distance < BEYOND))
