"""The asymptotic phase of a state: that of the point on the cycle with which it will come to run in step."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats
from ..outcomes import CYCLE, REST, LongTerm
from ..settling import EXACT, long_term
from ..trajectories import Run, solve, variables_of
from .collocation import times_of
from .solutions import LimitCycle
from .tolerances import LOCATED

PRECISION = 1e-4  # of the period
TOLERANCE = PRECISION / 100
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


def returns_to(found: LimitCycle, states: Sequence[Floats]) -> list[Return]:
    """The asymptotic phase of each state, if it has one.

    The runs go on in strides of whole periods, each long enough to halve a small distance from the cycle. So once a
    stride changes an estimate by less than half of PRECISION, all later ones together change it by less still.
    """
    model, period = found.system.equations.model, found.period_h
    stride = math.ceil(math.log(0.5) / math.log(max(found.multiplier, LOCATED)))
    ahead, columns = np.linspace(0, stride * period, 8 * stride + 1), variables_of(model)
    # Over very many cycles the errors of the solver and of the period add up. A run on the cycle has the same ones.
    runs = {n: Run(model, ahead, start=y) for n, y in enumerate([*states, found.state_at(0)])}
    returns: dict[int, Return] = {}
    before, control = dict.fromkeys(runs, math.nan), len(states)
    for _ in range(min(MOST_STRIDES, MOST_CYCLES // stride)):
        ends = dict(zip(runs, solve(list(runs.values()), columns, TOLERANCE, patient=False), strict=True))
        if failure := ends[control].failure:
            return [returns.get(n, Return(None, reason=failure.message)) for n in range(control)]
        drift = phase_near(found, ends[control].rows[-1])[0]
        for n, end in ends.items():
            if end.failure:
                returns[n] = Return(None, reason=end.failure.message)
            elif n != control:
                phase, distance = phase_near(found, end.rows[-1])
                if distance < NEAR and abs((phase - drift - before[n] + 0.5) % 1 - 0.5) < PRECISION / 2:
                    returns[n] = Return(True, (phase - drift) % 1 * period)
                before[n] = phase - drift if distance < NEAR else math.nan
        runs = {n: end.go_on(end.end.time_h + ahead) for n, end in ends.items() if n not in returns}
        if len(runs) == 1:
            break
    left = {n: ends[n].end for n in runs if n != control}
    starts = [simulator.state_vector() for simulator in left.values()]
    for n, other in zip(
        left, long_term([model] * len(left), [found.observe], EXACT, 5 * period, starts=starts), strict=True
    ):
        returns[n] = _elsewhere(found, other) or Return(
            None, reason=f"its phase has not settled after {left[n].time_h:.4g} h"
        )
    return [returns[n] for n in range(control)]


def _elsewhere(found: LimitCycle, end: LongTerm) -> Return | None:
    if end.status == REST:
        return Return(False, reason="it comes to rest")
    if end.status == CYCLE and phase_near(found, end.cycle.state_at(0))[1] > NEAR:
        return Return(False, reason=f"it settles on another cycle, of {end.loop_h:.4g} h")
    return None
