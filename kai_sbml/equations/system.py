"""A model's equations at its present settings."""

from __future__ import annotations

import copy
import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ..core.arrays import Floats
from ..core.expressions import Expr
from ..core.network import Model
from . import machine
from .layout import Table, layout_of

HALVINGS, NO_JUMP = 40, 1e-6  # of the way to a switch; and of a rate, which changes less than that over what is left


class Equations:
    """dy/dt = rhs(t, y), in hours, for the variables `names`. One object serves one thread."""

    def __init__(self, model: Model) -> None:
        self.layout = layout_of(model)
        self.names, self.constants = self.layout.names, self.layout.constants
        self.registers = np.zeros(0)
        self.change(model)

    def change(self, model: Model) -> None:
        """Take the constants of `model`, which has the same reactions."""
        assert model.inputs is self.layout.model.inputs or model.inputs == self.layout.model.inputs
        self.model = model
        self.cover()
        inputs = [*model.rate_rules, *self.constants]
        self.registers[1 + len(model.initial) : self.layout.tape.inputs] = [model.numbers[name] for name in inputs]
        machine.run(self._everything, self.registers)

    def cover(self) -> None:
        """Have a register for all that is on the tape by now. This may move `registers`."""
        if len(self.registers) < len(self.layout.tape.numbers):
            numbers, self._everything = self.layout.everything()
            self.registers = np.append(self.registers, numbers[len(self.registers) :])
            machine.run(self._everything, self.registers)

    @property
    def start(self) -> Floats:
        return np.array([*self.model.initial_amounts(), *(self.model.values[name] for name in self.model.rate_rules)])

    def function(self, table: Table) -> Callable[[float, Floats], Floats]:
        """(t, y) -> the table's entries, in an array that the next call overwrites."""
        self.cover()
        code, factors, first, term, weight = table[:5]
        products, out, combine = np.empty(len(factors)), np.empty(len(table.rows)), machine.combine

        def entries(time: float, y: Floats) -> Floats:
            combine(time, y, self.registers, code, factors, first, term, weight, products, out)
            return out

        return entries

    def at_each(self, table: Table, states: Floats) -> Floats:
        """The table's entries at each of many states, for equations that do not follow the time."""
        self.cover()
        rows = np.ascontiguousarray(states).reshape(-1, states.shape[-1])
        out = np.empty((len(rows), len(table.rows)))
        machine.combine_each(rows, self.registers, *table[:5], np.empty(len(table.factors)), out)
        return out.reshape(*states.shape[:-1], -1)

    def matrix(self, table: Table, shape: tuple[int, int], sparse: bool = False) -> Callable[[float, Floats], Any]:
        """(t, y) -> a new matrix of derivatives. One that is undefined, as that of sqrt(x) at 0 is, counts as 0."""
        entries, where = self.function(table), (table.rows.astype(np.intp), table.columns.astype(np.intp))

        def matrix(time: float, y: Floats) -> Any:
            values = entries(time, y)
            values = values.copy() if math.isfinite(values.sum()) else np.where(np.isfinite(values), values, 0.0)
            if sparse:
                from scipy.sparse import csc_matrix

                return csc_matrix((values, where), shape=shape)
            dense = np.zeros(shape)
            dense[where] = values
            return dense

        return matrix

    def derivatives(self, table: Table, by_constants: bool = False) -> Callable[[float, Floats], Any]:
        shape = len(table.rows), len(self.constants if by_constants else self.names)
        return self.matrix(self.layout.derivatives(table, by_constants), shape)

    @cached_property
    def rhs(self) -> Callable[[float, Floats], Floats]:
        return self.function(self.layout.rhs)

    def rhs_with_switches_held(self, time: float, y: Floats) -> Callable[[float, Floats], Floats]:
        """`rhs`, in which every switch stays as it is at this time and state. So it has no jump."""
        self.rhs(time, y)
        table, held = self.layout.rhs, copy.copy(self)
        held.registers = self.registers.copy()
        return held.function(table._replace(code=table.code[~np.isin(table.code[:, 1], self.layout.switches)]))

    def jumps_along(self, states: Floats) -> bool:
        """Whether the rhs jumps between one of these states and the next. At a kink, it does not."""
        if not self.layout.switches:
            return False
        switches = self.at_each(self.layout.conditions, states)[:, -len(self.layout.switches) :]
        sizes = np.abs(self.at_each(self.layout.rhs, states)).max(axis=0)
        for row in np.flatnonzero((switches[1:] != switches[:-1]).any(axis=1)):
            ends = states[row : row + 2].copy()
            for _ in range(HALVINGS):
                middle = ends.mean(axis=0)
                now = self.at_each(self.layout.conditions, middle)[-len(self.layout.switches) :]
                ends[0 if np.array_equal(now, switches[row], equal_nan=True) else 1] = middle
            if (np.ptp(self.at_each(self.layout.rhs, ends), axis=0) > NO_JUMP * sizes).any():
                return True
        return False

    @cached_property
    def rates(self) -> Callable[[float, Floats], Floats]:
        """Of each channel, and then of each rate rule."""
        return self.function(self.layout.rates)

    @cached_property
    def jacobian(self) -> Callable[[float, Floats], Floats]:
        return self.derivatives(self.layout.rhs)

    @cached_property
    def steering_matrix(self) -> Callable[[float, Floats], Any]:
        return self.matrix(self.layout.steering, (len(self.names),) * 2, sparse=True)

    @cached_property
    def by_constants(self) -> Callable[[float, Floats], Floats]:
        """The derivatives of the rhs by each of `constants`, with the others held fixed."""
        return self.derivatives(self.layout.rhs, by_constants=True)

    def jacobians(self, states: Floats) -> Floats:
        """At each of many states, for equations that do not follow the time. An undefined entry counts as 0."""
        table, count = self.layout.derivatives(self.layout.rhs), len(self.names)
        entries, found = self.at_each(table, states), np.zeros((*states.shape[:-1], count, count))
        found[..., table.rows, table.columns] = np.where(np.isfinite(entries), entries, 0.0)
        return found

    def times_jacobians(self, states: Floats, weights: Floats) -> Floats:
        """Each row of `weights` times the Jacobian at that state."""
        table = self.layout.derivatives(self.layout.rhs)
        terms = np.nan_to_num(self.at_each(table, states), copy=False, posinf=0, neginf=0) * weights[:, table.rows]
        return np.array([np.bincount(table.columns, row, len(self.names)) for row in terms], float)

    def pulled_back(self, states: Floats, weights: Floats) -> Floats:
        """The sum over the states of weights . (the derivative of the rhs by each constant)."""
        table = self.layout.derivatives(self.layout.rhs, by_constants=True)
        terms = np.nan_to_num(self.at_each(table, states), posinf=0, neginf=0) * weights[:, table.rows]
        return np.asarray(np.bincount(table.columns, terms.sum(axis=0), len(self.constants)), float)

    def formulas(self, formulas: Sequence[Expr]) -> Callable[[float, Floats], Floats]:
        return self.function(self.layout.formulas(formulas))

    def stoichiometry(self) -> Any:
        """A sparse matrix of variables by channels."""
        from scipy.sparse import csr_array

        variables, channels, changes = self.layout.stoichiometry
        return csr_array((changes, (variables, channels)), shape=(len(self.names), len(self.layout.channels)))
