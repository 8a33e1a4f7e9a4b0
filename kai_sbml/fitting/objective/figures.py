"""The figures of a settled tube's rhythm, and how far it is from ticking or from resting."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from ...core.arrays import Flags, Floats
from ...dynamics import PERTURBATION, REST, LongTerm
from ...dynamics.attractors.rest import damping_of
from ...dynamics.attractors.sensitivities import Sensitivities
from ...dynamics.outcomes import SHARES
from ..problem.definition import AMPLITUDE, MAXIMUM, MINIMUM, PERIOD, TO_REST, TO_TICK

# A search aims this far past the edge of the rhythm, in damping or in relative swing. So a tube that does the wrong
# thing is at least this far off. One that must rest is pushed on until its swing loses a quarter in each cycle. Else
# the best constants would often lie on the very edge, where no run can tell rest from rhythm.
BEYOND = 0.05


class Shape(NamedTuple):
    """What every figure follows from. A tube that has not settled has those of its last swing."""

    period_h: float
    high: float
    low: float
    damping: float  # of the slowest mode of a tube that does not tick


def shape_of(found: LongTerm, wanted: Collection[str]) -> Shape:
    if found.ticks:
        return Shape(found.rhythm.period_h, found.rhythm.maximum, found.rhythm.minimum, 0.0)
    # A tube that has to rest, and does so without ringing, is spared its eigenvalues.
    matters = TO_TICK in wanted or found.solution or found.ringing is not None
    levels = found.levels(0.0, np.nan_to_num(found.loop_h) * SHARES)[:, 0]
    period_h = math.nan if found.solution else found.loop_h
    return Shape(period_h, levels.max(), levels.min(), damping_of(found.slowest_mode) if matters else 1.0)


def perturbed_shapes(shape: Shape, slopes: Sensitivities, wanted: Collection[str]) -> list[Shape]:
    high, low = slopes.extremes if {MINIMUM, MAXIMUM, AMPLITUDE, TO_REST} & {*wanted} else (slopes.none,) * 2
    changes = np.column_stack([shape.period_h * slopes.log_period, high, low, slopes.damping])
    return [Shape(*row) for row in np.array(shape) + PERTURBATION * changes]


def figures_of(found: LongTerm, shape: Shape) -> dict[str, float]:
    period_h, high, low, damping = shape
    if found.ticks or (found.status != REST and not math.isnan(period_h)):
        to_rest = BEYOND + (high - low) / max(abs(high), abs(low))
    elif found.status == REST or found.solution:
        to_rest = max(0.0, BEYOND - damping) if damping > 0 else 0.0
    else:
        to_rest = BEYOND
    to_tick = 0.0 if found.ticks else BEYOND + max(0.0, damping)
    return {PERIOD: period_h, MINIMUM: low, MAXIMUM: high, AMPLITUDE: high - low, TO_TICK: to_tick, TO_REST: to_rest}


def is_wrong(distance: Floats) -> Flags:
    """Of values of TO_TICK and TO_REST: whether the tube is not known to do what it should."""
    return np.asarray(~(distance < BEYOND))
