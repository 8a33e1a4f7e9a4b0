"""The times at which a solver has to stop, so that it steps over nothing that is timed to happen.

A solver sees a rate only where it evaluates it, and from a flat state it takes long strides. So it is stopped wherever
any part of a formula of the time jumps, has a kink, or turns from rising to falling or back. Between two stops every
part is smooth and monotonic, and so cannot hide a pulse: it has its extremes at the stops, where the solver looks.
Interval arithmetic finds the stops, so they depend on no grid.

Jumps of the time alone are placed exactly. For the rest the state is taken to stand still, but for variables that run
at a steady rate and so stand for the time.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from ..core.expressions import NOW, Expr, Sym, op
from ..errors import KaiError, note
from . import machine
from .layout import Layout
from .system import Equations
from .tape import TIME, Tape

_SINCE = "(since)"
_CORNERS = ("min", "max", "abs", "<", "<=")  # where two arguments cross, these have a kink or a jump


class _Watches:
    """A tape whose inputs are the layout's, and then the time that they date from."""

    def __init__(self, layout: Layout, formulas: list[Expr], clocks: Mapping[str, Expr]) -> None:
        inputs = [f"{name}(then)" if name in clocks else name for name in (*layout.names, *layout.constants)]
        running = {
            name: op("+", Sym(f"{name}(then)"), op("*", rate, op("-", NOW, Sym(_SINCE))))
            for name, rate in clocks.items()
        }
        self.tape = tape = Tape([*inputs, _SINCE], {**layout.model.ode_definitions, **running})
        timed = tape.upstream([tape.add(formula) for formula in formulas]) & tape.downstream([TIME])
        of_the_state = tape.downstream(range(1, 1 + len(layout.names)))
        jumps = tape.jumps(timed - of_the_state)
        derivatives, rows = tape.derivatives(timed, [TIME]), {}
        for register in sorted(timed - {TIME, *jumps}):
            name, a, b, _ = tape.steps[register]
            if name in _CORNERS:
                rows[tape.emit("-", a, b)] = (register, False)
            if TIME in derivatives[register]:
                rows.setdefault(derivatives[register][TIME], (register, True))
        moving = tape.downstream([TIME])
        self.rows = np.array([(own, sign, kind) for sign, (own, kind) in rows.items() if sign in moving], np.int64)
        self.rows = self.rows.reshape(-1, 3)
        self.jumps = np.array(jumps, np.uint32)
        self.jump_code = tape.program(tape.upstream(jumps) & moving)
        self.turn_code = tape.program(tape.upstream(self.rows[:, :2].ravel().tolist()) & moving)
        self.all_code = tape.program(tape.steps)


@lru_cache(maxsize=4)
def _watches(layout: Layout, rules_only: bool) -> _Watches:
    model = layout.model
    formulas, clocks = list(model.rate_rules.values()), model.clocks()
    if rules_only:
        return _Watches(layout, formulas, {name: rate for name, rate in clocks.items() if name in model.rate_rules})
    formulas += [*(channel.coefficient for channel in layout.channels), *(event.trigger for event in model.events)]
    return _Watches(layout, formulas, clocks)


class Timetable:
    """It reads the state and the constants from the registers of `equations`. `rules_only` leaves reactions out."""

    def __init__(self, equations: Equations, rules_only: bool = False) -> None:
        self.equations, self.watches = equations, _watches(equations.layout, rules_only)
        self.rows, self.registers = self.watches.rows, np.array(self.watches.tape.numbers)

    def next_stop(self, now: float, end: float) -> tuple[float, float]:
        """The time to solve up to, and the time to go on from. They differ, in their last digit, only at a jump."""
        watches, r, name = self.watches, self.registers, self.equations.model.name
        since = watches.tape.inputs - 1
        r[:since], r[TIME], r[since] = self.equations.registers[:since], now, now
        machine.run(watches.all_code, r)
        last = first = end
        if len(watches.jumps):
            last, first = machine.next_switch(watches.jump_code, watches.jumps, r.copy(), r.copy(), now, end)
        if math.isnan(last):
            cause = f"a condition on the time cannot be decided after {now:.4g} h."
            raise KaiError(f"{cause} Write it so that the time appears once.", name)
        while len(self.rows):
            signs = np.zeros(len(self.rows), np.int64)
            turn, culprit = machine.next_turn(watches.turn_code, self.rows, signs, r.copy(), r.copy(), now, last)
            if culprit < 0:
                return (turn, turn) if turn < last else (last, first)
            self.rows = np.delete(self.rows, culprit, axis=0)
            note(
                f"{name}: a formula of the time cannot be bounded, so the solver may miss a short pulse in it. "
                "Write it so that the time appears once."
            )
        return last, first
