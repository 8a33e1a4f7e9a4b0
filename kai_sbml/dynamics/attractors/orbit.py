"""A limit cycle with its linearised equations, from which its derivatives and its phase response come."""

from __future__ import annotations

import contextlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...core.arrays import Floats
from ...core.causes import causes
from ...equations.simulator import Column
from ...errors import KaiError
from ..outcomes import LimitCycle, Loop
from ..sampling import interpolated
from .collocation import Cycle, through
from .linearised import LinearisedCycle, newton
from .reduction import Reduced, check_autonomous, places_of, sizes_beside
from .tolerances import NEWTON

LOOP_ROWS = 240
NEWTON_UP_TO = 60  # variables, up to which a run's loop is polished before it is linearised
OF_A_RUN = 1e-6  # the precision of that
ROWS_EACH, MARGIN = 6, 2  # of a `Loop`: in an interval of the mesh, and beyond either end


@dataclass(frozen=True)
class Orbit:
    system: Reduced
    linear: LinearisedCycle
    observe: Column
    precision: float

    @property
    def cycle(self) -> Cycle:
        return self.linear.cycle

    @property
    def period_h(self) -> float:
        return self.cycle.period_h

    @cached_property
    def extremes(self) -> Floats:
        """The shares of the period at which the observed quantity has its peak and its trough."""
        times, found = self.cycle.fine_times(), []
        for sign in (1, -1):
            best, reach = times[(sign * self.levels(times)).argmax()], np.diff(times).max()
            for _ in range(3):
                near = best + reach * np.linspace(-1, 1, 41)
                best, reach = near[(sign * self.levels(near)).argmax()], reach / 20
            found.append(best % 1)
        return np.array(found)

    def levels(self, shares: Floats) -> Floats:
        return self.system.level(self.observe, self.cycle.at(shares % 1))

    def in_full(self, x: Floats, others: Floats) -> Floats:
        """All the variables. Those that the system leaves out are as in `others`."""
        y, kept = np.broadcast_to(others, (*x.shape[:-1], len(others))).copy(), self.system.kept
        y[..., kept] = self.system.full(x)[..., kept]
        return y

    def as_loop(self, columns: Sequence[Column], others: Floats) -> Loop:
        inside = self.cycle.fine_times(ROWS_EACH)
        shares = np.concatenate([inside[-MARGIN:] - 1, inside, inside[: MARGIN + 1] + 1])
        x = self.cycle.at(shares % 1)
        levels = np.column_stack([self.system.level(one, x) for one in columns])
        high, low = self.levels(self.extremes).tolist()
        mean = float(self.cycle.weights @ self.system.level(self.observe, self.cycle.points))
        return Loop(self.period_h, shares, self.in_full(x, others), levels, high, low, mean, float(self.extremes[0]))


def orbit_of(found: LimitCycle) -> Orbit:
    """Of a cycle that only a run has shown, it is as near to that run's loop as it need be."""
    check_autonomous(model := found.model.ready_to_change(found.model.constants))
    loop, kept = found.loop, places_of(model, causes(model, found.columns))
    system = Reduced(model, sizes_beside(found.end, loop.states), kept)
    try:
        if found.exact:
            precision = max(10 * NEWTON, 3 * system.rounding(found.end.y, found.hours))
            linear = LinearisedCycle(system, replace(found.exact, stages=system.reduce(found.exact.stages)))
            return Orbit(system, linear, found.columns[0], precision)
        even = np.linspace(0, 1, LOOP_ROWS + 1)
        guess = through(system.reduce(interpolated(loop.shares, loop.states, even)), loop.period_h)
        if model.has_corners and len(system.free) <= NEWTON_UP_TO / 3:  # a corner costs the mesh its high order
            guess = guess.on(even)
        polished = None
        if len(system.free) <= NEWTON_UP_TO:  # a very stiff cycle needs it
            with np.errstate(all="ignore"), contextlib.suppress(np.linalg.LinAlgError):
                polished = newton(system, guess, OF_A_RUN)
        return Orbit(system, polished or LinearisedCycle(system, guess), found.columns[0], OF_A_RUN)
    except np.linalg.LinAlgError:
        raise KaiError("its equations cannot be linearised on its cycle.", model.name) from None
