"""A table of the equations, worked out in all lanes at once. `equations.machine` does the same for one run."""

from __future__ import annotations

from ...core.arrays import Floats
from ...core.compiling import compiled
from ...equations.layout import Table
from ...equations.machine import ADD, AT_MOST, DIVIDE, EQUAL, IF, LESS, MAX, MIN, MULTIPLY, SUBTRACT, value_of
from .vectors import LANES, at_most, equal, less, load, maximum, minimum, multiply_add, spread, store, where


@compiled
def evaluate(table: Table, registers: Floats, products: Floats, out: Floats) -> None:
    """The time and the state are in the first registers."""
    code, factors, first, term, weight = table.code, table.factors, table.first, table.term, table.weight
    for n in range(len(code)):
        operation, to, a, b = code[n, 0], code[n, 1], load(registers, code[n, 2]), load(registers, code[n, 3])
        if operation == MULTIPLY:
            store(registers, to, a * b)
        elif operation == ADD:
            store(registers, to, a + b)
        elif operation == SUBTRACT:
            store(registers, to, a - b)
        elif operation == DIVIDE:
            store(registers, to, a / b)
        elif operation == IF:
            store(registers, to, where(a, b, load(registers, code[n, 4])))
        elif operation in (MIN, MAX):
            store(registers, to, minimum(a, b) if operation == MIN else maximum(a, b))
        elif operation in (LESS, AT_MOST, EQUAL):
            store(
                registers,
                to,
                less(a, b) if operation == LESS else at_most(a, b) if operation == AT_MOST else equal(a, b),
            )
        else:  # powers and functions have no vector form that is the same on every processor
            for lane in range(LANES):
                registers[to, lane] = value_of(operation, registers[code[n, 2], lane], registers[code[n, 3], lane], 0.0)
    for n in range(len(factors)):
        product = load(registers, factors[n, 0]) * load(registers, factors[n, 1]) * load(registers, factors[n, 2])
        for k in range(3, factors.shape[1]):
            product = product * load(registers, factors[n, k])
        store(products, n, product)
    for row in range(len(first) - 1):
        total = spread(0.0)
        for k in range(first[row], first[row + 1]):
            total = multiply_add(spread(weight[k]), load(products, term[k]), total)
        store(out, row, total)
