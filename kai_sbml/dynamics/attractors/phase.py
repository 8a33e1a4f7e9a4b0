"""The asymptotic phase of a state: that of the point on the cycle with which it will come to run in step."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats
from ..outcomes import LimitCycle, Outcome, SteadyState
from ..runs import Run, going_on, variables_of
from ..settling import EXACT, long_term
from ..trajectories import solve
from .collocation import times_of
from .orbit import Orbit, orbit_of
from .tolerances import LOCATED

PHASE_PRECISION = 1e-4  # of the period
PHASE_TOLERANCE = PHASE_PRECISION / 100
NEAR = 0.05  # of the swing: within this distance of the cycle, its phase response is a guide
SAME_TOTAL = 1e-6  # a total that has changed by less is as it was
MOST_CYCLES, MOST_STRIDES = 100_000, 60


@dataclass(frozen=True)
class PhaseResponse:
    """At points round a cycle: the hours by which a unit kick of each variable advances the clock."""

    shares: Floats  # of the period
    weights: Floats  # of the points, in a mean over the cycle
    states: Floats  # (point, variable)
    advances_h: Floats  # likewise. They hold for kicks that keep the conserved totals


def phase_response_of(found: LimitCycle) -> PhaseResponse:
    orbit = orbit_of(found)
    system, cycle = orbit.system, orbit.cycle
    advances_h = np.zeros((len(cycle.points), len(system.start)))
    advances_h[:, system.free] = orbit.linear.phase_response / system.scale
    return PhaseResponse(times_of(cycle.mesh), cycle.weights, system.full(cycle.points), advances_h)


def phase_near(found: Orbit, y: Floats) -> tuple[float, float]:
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
class AsymptoticPhase:
    """Whether a state comes back to the cycle: yes, with its phase; no; or None if that cannot be told."""

    comes_back: bool | None
    phase_h: float = math.nan  # after the peak, to PHASE_PRECISION
    reason: str = ""


def asymptotic_phases(found: LimitCycle, states: Sequence[Floats]) -> list[AsymptoticPhase]:
    """The asymptotic phase of each state, if it has one.

    The runs go on in strides of whole periods, each long enough to halve a small distance from the cycle. So once a
    stride changes an estimate by less than half of PHASE_PRECISION, all later ones together change it by less still.
    """
    orbit, period = orbit_of(found), found.period_h
    model, on_cycle = orbit.system.equations.model, found.loop.after_peak(np.zeros(1))[0]
    stride = math.ceil(math.log(0.5) / math.log(max(found.multiplier, LOCATED)))
    ahead, columns = np.linspace(0, stride * period, 8 * stride + 1), variables_of(model)
    # Over very many cycles the errors of the solver and of the period add up. A run on the cycle has the same ones.
    runs = {n: Run(model, ahead, start=y) for n, y in enumerate([*states, on_cycle])}
    returns = {n: _OTHER_TOTALS for n, y in enumerate(states) if not _has_its_totals(orbit, y)}
    runs = {n: run for n, run in runs.items() if n not in returns}
    before, control = dict.fromkeys(runs, math.nan), len(states)
    for _ in range(min(MOST_STRIDES, MOST_CYCLES // stride)):
        ends = dict(zip(runs, solve(list(runs.values()), columns, PHASE_TOLERANCE, patient=False), strict=True))
        if failure := ends[control].failure:
            return [returns.get(n, AsymptoticPhase(None, reason=failure.message)) for n in range(control)]
        drift = phase_near(orbit, ends[control].rows[-1])[0]
        for n, end in ends.items():
            if end.failure:
                returns[n] = AsymptoticPhase(None, reason=end.failure.message)
            elif n != control:
                phase, distance = phase_near(orbit, end.rows[-1])
                if distance < NEAR and abs((phase - drift - before[n] + 0.5) % 1 - 0.5) < PHASE_PRECISION / 2:
                    returns[n] = AsymptoticPhase(True, (phase - drift) % 1 * period)
                before[n] = phase - drift if distance < NEAR else math.nan
        runs = {n: going_on(end.end, end.end.time_h + ahead) for n, end in ends.items() if n not in returns}
        if len(runs) == 1:
            break
    left = {n: ends[n].end for n in runs if n != control}
    starts = [state.y for state in left.values()]
    for n, other in zip(
        left, long_term([model] * len(left), [str(orbit.observe)], EXACT, 5 * period, starts=starts), strict=True
    ):
        returns[n] = _elsewhere(orbit, other) or AsymptoticPhase(
            None, reason=f"its phase has not settled after {left[n].time_h:.4g} h"
        )
    return [returns[n] for n in range(control)]


_OTHER_TOTALS = AsymptoticPhase(False, reason="a conserved total has changed, and with it the period")


def _has_its_totals(orbit: Orbit, y: Floats) -> bool:
    system = orbit.system
    totals = y[system.bound] + system.link @ y[system.free]
    return bool(
        (np.abs(totals - system.totals) <= SAME_TOTAL * (np.abs(system.totals) + system.sizes[system.bound])).all()
    )


def _elsewhere(orbit: Orbit, end: Outcome) -> AsymptoticPhase | None:
    if isinstance(end, SteadyState):
        return AsymptoticPhase(False, reason="it comes to rest")
    if isinstance(end, LimitCycle) and phase_near(orbit, end.loop.states[0])[1] > NEAR:
        return AsymptoticPhase(False, reason=f"it settles on another cycle, of {end.period_h:.4g} h")
    return None
