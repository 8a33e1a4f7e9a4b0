"""From a run's loop that nearly closes to the attracting cycle beside it, by Newton's method."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.causes import all_but_waste, causes
from ...core.network import Model
from ...errors import KaiError
from ..outcomes import LimitCycle
from ..runs import Run, variables_of
from ..trajectories import solve
from ..verdicts.record import Record
from ..verdicts.returning import Return
from .collocation import through
from .linearised import LinearisedCycle, converged, doubt_about
from .mesh import along_a_run, errors_of
from .orbit import LOOP_ROWS, Orbit
from .reduction import Reduced, places_of, sizes_beside
from .tolerances import NEAR, NEWTON, SAME, SOLVER

NEUTRAL = 1e-5  # a Floquet exponent nearer to 0 than this neither attracts nor repels
REPEATS = (2, 3, 5, 7)  # a cycle that is taken several times solves the same equations
FAMILY = "its cycle neither attracts nor repels, as one of a family does"
NOT_FOUND = "it returns, but Newton's method finds no single cycle there, as when one neither attracts nor repels"


def polished(model: Model, record: Record, back: Return, whole: bool, hours: float) -> LimitCycle | str:
    """The cycle, or else what was wrong with it. That is empty if the loop is just not near enough yet."""
    end, start = record.end, record.states[back.row]
    ready = model.ready_to_change(model.constants)
    kept = places_of(ready, (all_but_waste if whole else causes)(ready, record.columns))
    system = Reduced(ready, sizes_beside(end, record.states[record.half :]), kept)
    precision = max(10 * NEWTON, 3 * system.rounding(end.y, hours))

    def again(ahead_h: Floats) -> Floats:
        (loop,) = solve([Run(ready, ahead_h, start=start)], variables_of(ready), SOLVER, patient=False)
        return system.reduce(loop.checked().rows)

    try:
        guess = along_a_run(system, again, through(again(np.linspace(0, back.period_h, LOOP_ROWS + 1)), back.period_h))
    except (KaiError, np.linalg.LinAlgError):
        return "the solver cannot follow its last loop closely"
    not_found = "" if back.unsettled else NOT_FOUND
    if (linear := converged(system, guess, precision)) is None:
        return not_found
    ends = [np.array([points.min(axis=0), points.max(axis=0)]) for points in (guess.points, linear.cycle.points)]
    if np.abs(ends[0] - ends[1]).max() >= NEAR * guess.swing:
        return not_found
    if any(
        linear.cycle.split(loops) < SAME for loops in REPEATS
    ):  # the run's loops were only unlike for the time being
        return ""
    if fault := _fault(system, linear):
        return fault
    orbit = Orbit(system, linear, record.columns[0], precision)
    return LimitCycle(
        model=model,
        columns=record.columns,
        hours=end.time_h,
        end=end,
        loop=orbit.as_loop(record.columns, end.y),
        exact=replace(linear.cycle, stages=orbit.in_full(linear.cycle.stages, end.y)),
        exponents=linear.exponents,
    )


def _fault(system: Reduced, linear: LinearisedCycle) -> str:
    if doubt := doubt_about(errors_of(system, linear.cycle).max(), linear.defect):
        return doubt
    growth = linear.exponents.real.max()
    if abs(growth) < NEUTRAL:
        return FAMILY
    return "it stays near a cycle that is unstable, and may be chaotic" if growth > 0 else ""
