"""Rest: a steady state that the run is approaching, and that is stable against whatever is present.

Newton's method finds the steady state from the run's end, and its eigenvalues say whether it is stable. A slow variable
cannot hide: however little it moves, the steady state is where it will stop. Nor can a scarce one, since an eigenvalue
does not depend on how much there is to grow from. Only a species that the run has never held is left out.

Where there is no Jacobian to go by, the run has to show it alone: each variable, on its own scale, moves less and less.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ...core.arrays import Complexes, Floats
from ...core.swing import FLAT
from ...equations.simulator import formula_for
from ..attractors.tolerances import MAX_VARIABLES, NOT_ZERO, SMALL
from ..runs import whole_state
from .record import Record

if TYPE_CHECKING:
    from ..attractors.reduction import Reduced

FOREVER = 1e5  # times the length of the run. What does not change in that time, does not change
SLOW_MODE = 50.0  # radians in a run: the pace of the modes that could become its rhythm
MOST_STEPS, CONVERGED = 40, 1e-6  # of Newton's method, whose next step would be about the square of that
GONE = 1e-6  # of what a variable has at the run's end: a smaller steady value is the rounding of 0
SHRUNK = 0.9  # a range that is at most this share of the one before it has surely shrunk
AS_PREDICTED = 1.25  # a ringing decays at the rate of its eigenvalue if it is within this factor of that


@dataclass(frozen=True)
class Rest:
    y: Floats  # all the variables
    eigenvalues: Complexes | None = None  # of the modes that decay
    is_isolated: bool = False
    levels: Floats | None = None  # of the columns, unless they are those of the last row


def rest_of(record: Record, accuracy: float) -> Rest | str:
    """Or else what speaks against it, if that is more than that it is not there yet."""
    if _is_plainly_moving(record, accuracy):
        return ""
    model, present = record.end.model, record.peaks > 0
    may_jump = model.events or model.timed or len(whole_state(model)) > len(record.end.y)
    if may_jump or len(record.timed) or not 0 < present.sum() <= MAX_VARIABLES:
        return _by_the_run(record, accuracy)

    from ..attractors.reduction import Reduced
    from ..attractors.rest import slow_eigenvalues

    sizes = np.ones(len(record.end.y))
    sizes[record.judged] = record.scales
    system = Reduced(model, sizes, record.judged[present], start=record.end.y)
    if not len(system.free):
        return _by_the_run(record, accuracy)
    forever_h = FOREVER * record.end.time_h
    if (x := _destination(system, system.reduce(record.end.y), forever_h, accuracy)) is None:
        return _by_the_run(record, accuracy)
    y = system.full(x)
    y[np.abs(y) < GONE * np.abs(record.end.y)] = 0.0
    if system.equations.rhs(0.0, y)[record.judged[~present]].any():  # there it would be made after all
        return ""
    steady, late = y[record.judged], record.x[record.half :]
    scales = np.abs(steady) + SMALL * record.peaks + NOT_ZERO
    low, high = record.bounds[1]
    if ((steady < low - accuracy * scales) | (steady > high + accuracy * scales)).any():
        return ""

    values = slow_eigenvalues(system.jacobian(x), SLOW_MODE / record.end.time_h)
    distances = (np.abs(late - steady) / scales).max(axis=1)
    if values.real.max() > 1 / forever_h:
        return "it lingers at a steady state that is unstable" if distances[-1] <= accuracy else ""
    decaying = values[values.real < -1 / forever_h]
    is_near = distances[-1] <= accuracy and _is_approaching(distances, record)
    if is_near or _rings_down(record.times_h[record.half :], distances, decaying):
        levels = system.equations.formulas([formula_for(model, one) for one in record.columns])(0.0, y).copy()
        return Rest(y, decaying, len(decaying) == len(values), levels)
    return ""


def _is_plainly_moving(record: Record, accuracy: float) -> bool:
    """It spares Newton's method: the state swings as widely as before, or a variable goes one way at a good pace."""
    before, now = np.ptp(record.bounds, axis=1) / record.scales
    moves = now > accuracy
    if not moves.any():
        return False
    return bool(now.max() > SHRUNK * before.max() or (moves & record.is_one_way & (now > before / 2)).any())


def _destination(system: Reduced, x: Floats, forever_h: float, accuracy: float) -> Floats | None:
    """By implicit Euler steps of that length. They are Newton's steps, except that a total or a product which nothing
    draws back stays where it is. None if they do not converge."""
    from ..attractors.rest import solve

    last = math.inf
    for _ in range(MOST_STEPS):
        try:
            with np.errstate(all="ignore"):
                change = solve(np.eye(len(x)) / forever_h - system.jacobian(x), system.rhs(x))
        except np.linalg.LinAlgError:
            return None
        x, size = x + change, float(np.abs(change).max())
        if not math.isfinite(size):
            return None
        is_rounding = SHRUNK * last < size < accuracy / 100
        if size < CONVERGED or is_rounding:
            return x
        last = size
    return None


def _is_approaching(distances: Floats, record: Record) -> bool:
    """Of the later half: it has arrived, or comes steadily nearer, or goes round ever more closely."""
    before, now = np.split(distances, [record.last_quarter - record.half])
    return bool(now.max() <= record.error or (np.diff(distances) <= 0).all() or now.max() <= SHRUNK * before.max())


def _rings_down(times_h: Floats, distances: Floats, eigenvalues: Complexes) -> bool:
    """Whether the run's distance has halved at just the rate of the slowest ringing mode, in each of two stretches.

    It then follows the linearised equations, which lead nowhere else. On its way to a cycle, the rate would fall off.
    """
    if not len(ringing := eigenvalues[eigenvalues.imag > 0]):
        return False
    mode = complex(ringing[ringing.real.argmax()])
    turn_h = 2 * math.pi / mode.imag
    apart_h = turn_h * ((times_h[-1] - times_h[0] - turn_h) // (2 * turn_h))
    if -mode.real * 2 * apart_h < math.log(2):
        return False
    ends_h = times_h[-1] - apart_h * np.array([2, 1, 0])
    widest = [distances[(end - turn_h <= times_h) & (times_h <= end)].max(initial=NOT_ZERO) for end in ends_h]
    paces = np.diff(np.log(widest)) / (mode.real * apart_h)
    return bool(((paces > 1 / AS_PREDICTED) & (paces < AS_PREDICTED)).all())


def _by_the_run(record: Record, accuracy: float) -> Rest | str:
    """The ranges of a variable in the quarters to come add up as a geometric series."""
    before, now = np.ptp(record.bounds, axis=1)
    with np.errstate(all="ignore"):
        to_come = np.where(now <= SHRUNK * before, now / (1 - now / before), np.inf)
    is_still = now <= min(1.0, FLAT / record.error) * record.noise
    return Rest(record.end.y) if (is_still | (to_come <= accuracy * record.scales)).all() else ""
