"""The partial derivatives of one formula."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..core.arrays import Floats
from ..core.expressions import Expr, symbols
from . import machine
from .tape import TIME, Tape


def partial_derivatives(formula: Expr, times_h: Floats, values: Mapping[str, float | Floats]) -> dict[str, Floats]:
    """By each name in it, at each time. A value is a number, or has one for each time."""
    names = list(dict.fromkeys(symbols(formula)))
    tape = Tape(names, {})
    result = tape.add(formula)
    by_input = tape.derivatives([result], range(1, tape.inputs)).get(result, {})
    registers, code = np.tile(tape.numbers, (len(times_h), 1)), tape.program(tape.steps)
    registers[:, TIME] = times_h
    for name in names:
        registers[:, tape.named[name]] = values[name]
    for row in registers:
        machine.run(code, row)
    return {name: registers[:, by_input[tape.named[name]]] for name in names if tape.named[name] in by_input}
