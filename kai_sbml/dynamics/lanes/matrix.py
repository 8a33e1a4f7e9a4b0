"""The LU decomposition of 1 / (gamma h) - J, sparse, in all lanes at once.

The order of elimination is fixed once, by Markowitz's rule, and there is no pivoting, so that all lanes do the same.
A pivot that is too small spoils a step, whose error then rejects it; and a shorter step makes the diagonal larger.

J is `Layout.bordered`. A hub's row says only how it follows from its inputs, so it has 1 in place of 1 / (gamma h), and
0 on the right. Eliminating the hubs would give back the plain Jacobian, so the solution is the same.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats, Integers
from ...core.compiling import compiled
from .vectors import less, load, magnitude, multiply_subtract, spread, store, where


class Pattern(NamedTuple):
    """The entries of L and U, row by row in the order of elimination. Columns keep the variables' own numbers."""

    order: Integers  # the variable of each row
    first: Integers  # per row, into the entries
    diagonal: Integers  # per row. Its entries before this are L's, and those after it U's
    column: Integers  # per entry
    row_of: Integers  # per variable
    place: Integers  # of each of the Jacobian's entries


def pattern_of(rows: Integers, columns: Integers, size: int) -> Pattern:
    """Each pivot is the one that fills in the fewest entries."""
    filled, left, order = np.eye(size, dtype=bool), np.ones(size, bool), []
    filled[rows, columns] = True
    for _ in range(size):
        others = np.flatnonzero(left)
        rest = filled[np.ix_(others, others)]
        pivot = others[((rest.sum(axis=0) - 1) * (rest.sum(axis=1) - 1)).argmin()]
        left[pivot] = False
        filled[np.ix_(left & filled[:, pivot], left & filled[pivot])] = True
        order.append(pivot)
    row_of, ordered = np.argsort(order), filled[np.ix_(order, order)]
    numbers = np.cumsum(ordered).reshape(size, size) - 1
    first, column = np.append(0, np.cumsum(ordered.sum(axis=1))), np.array(order, int)[np.nonzero(ordered)[1]]
    parts = order, first, np.diag(numbers), column, row_of, numbers[row_of[rows], row_of[columns]]
    return Pattern(*(np.array(part, np.uint32) for part in parts))


@compiled
def decompose(pattern: Pattern, jacobian: Floats, shift: Floats, variables: int, lu: Floats, row: Floats) -> None:
    """Of shift - J, by Doolittle's method. A pivot is stored as its inverse. `row` is a workspace.

    An entry of J that is undefined, as that of sqrt(x) at 0 is, counts as 0.
    """
    first, diagonal, column = pattern.first, pattern.diagonal, pattern.column
    for entry in range(len(column)):
        store(lu, entry, spread(0.0))
    for n in range(len(pattern.place)):
        value = load(jacobian, n)
        store(lu, pattern.place[n], where(less(magnitude(value), spread(np.inf)), spread(0.0) - value, spread(0.0)))
    for i in range(len(diagonal)):
        added = load(shift, 0) if pattern.order[i] < variables else spread(1.0)
        store(lu, diagonal[i], load(lu, diagonal[i]) + added)
        for entry in range(first[i], first[i + 1]):
            store(row, column[entry], load(lu, entry))
        for entry in range(first[i], diagonal[i]):
            k = pattern.row_of[column[entry]]
            multiple = load(row, column[entry]) * load(lu, diagonal[k])
            store(lu, entry, multiple)
            for above in range(diagonal[k] + 1, first[k + 1]):
                store(row, column[above], multiply_subtract(multiple, load(lu, above), load(row, column[above])))
        store(lu, diagonal[i], spread(1.0) / load(row, pattern.order[i]))
        for entry in range(diagonal[i] + 1, first[i + 1]):
            store(lu, entry, load(row, column[entry]))


@compiled
def substitute(pattern: Pattern, lu: Floats, x: Floats) -> None:
    """Replace a right-hand side by the solution: forwards through L, and back through U."""
    order, first, diagonal, column = pattern.order, pattern.first, pattern.diagonal, pattern.column
    for i in range(len(order)):
        total = load(x, order[i])
        for entry in range(first[i], diagonal[i]):
            total = multiply_subtract(load(lu, entry), load(x, column[entry]), total)
        store(x, order[i], total)
    for i in range(len(order) - 1, -1, -1):
        total = load(x, order[i])
        for entry in range(first[i + 1] - 1, diagonal[i], -1):
            total = multiply_subtract(load(lu, entry), load(x, column[entry]), total)
        store(x, order[i], total * load(lu, diagonal[i]))
