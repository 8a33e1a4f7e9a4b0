"""The asymptotic phase of a state: that of the point on the cycle with which it will come to run in step."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats
from ..errors import KaiError
from .collocation import times_of
from .runs import Run
from .search import LimitCycle, Rest, attractor
from .tolerances import LOCATED

PRECISION = 1e-4  # of the period
TOLERANCE = LOCATED
NEAR = 0.05  # of the swing: within this distance of the cycle, its phase response is a guide
MOST_CYCLES, MOST_STRIDES = 100_000, 60


def phase_near(found: LimitCycle, y: Floats) -> tuple[float, float]:
    """The share of the period after the peak, right to first order in the distance from the cycle; and that distance.

    The states of one phase form a surface, an isochron, to which the phase response is normal.
    """
    cycle, x = found.cycle, found.system.reduce(y)
    times, nodes = cycle.fine_times(4), times_of(cycle.mesh)
    share = times[np.linalg.norm(cycle.at(times) - x, axis=1).argmin()]
    distance = float(np.abs(cycle.at(np.array([share]))[0] - x).max() / cycle.swing)
    for _ in range(20):
        response = np.array([np.interp(share, nodes, column, period=1) for column in found.linear.phase_response.T])
        change = float(response @ (x - cycle.at(np.array([share]))[0])) / cycle.period_h
        share = (share + min(0.05, max(-0.05, change))) % 1
        if abs(change) < LOCATED:
            break
    return (share - found.extremes[0]) % 1, distance


@dataclass(frozen=True)
class Return:
    """Whether a state comes back to the cycle: yes, with its phase; no; or None if that cannot be told."""

    comes_back: bool | None
    phase_h: float = math.nan  # after the peak, to PRECISION
    reason: str = ""


def return_to(found: LimitCycle, y: Floats) -> Return:
    """The asymptotic phase of the state `y`, if it has one.

    The run goes on in strides of whole periods, each long enough to halve a small distance from the cycle. So once a
    stride changes the estimate by less than half of PRECISION, all later ones together change it by less still.
    """
    model, period = found.system.equations.model, found.period_h
    stride = math.ceil(math.log(0.5) / math.log(max(found.multiplier, LOCATED)))
    run, before = Run(model, TOLERANCE, y), math.nan
    # Over very many cycles the errors of the solver and of the period add up. A run on the cycle has the same ones.
    control = Run(model, TOLERANCE, found.state_at(0)) if stride > 10 else None
    for _ in range(min(MOST_STRIDES, MOST_CYCLES // stride)):
        try:
            phase, distance = phase_near(found, run.path(stride * period, 8 * stride)[-1])
            if control:
                phase -= phase_near(found, control.path(stride * period, 8 * stride)[-1])[0]
        except KaiError as error:
            return Return(None, reason=error.message)
        if distance < NEAR and abs((phase - before + 0.5) % 1 - 0.5) < PRECISION / 2:
            return Return(True, phase % 1 * period)
        before = phase if distance < NEAR else math.nan
    end = attractor(model, found.observe, 5 * period, start=run.y)
    if isinstance(end, Rest):
        return Return(False, reason="it comes to rest")
    if isinstance(end, LimitCycle) and phase_near(found, end.state_at(0))[1] > NEAR:
        return Return(False, reason=f"it settles on another cycle, of {end.period_h:.4g} h")
    return Return(None, reason=f"its phase has not settled after {run.tube.time_h:.4g} h")
