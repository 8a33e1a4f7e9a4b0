"""What a model's equations are, whatever its settings: the tape, and tables of sums of products."""

from __future__ import annotations

import threading
from collections.abc import Collection, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..core.arrays import Flags, Floats, Integers
from ..core.expressions import Expr, Sym
from ..core.network import Channel, Model
from .tape import TIME, Derivatives, Tape

LAYOUTS_KEPT = 4


class Table(NamedTuple):
    """The nonzero entries of a matrix or vector, each a weighted sum of products of registers."""

    code: Integers
    factors: Integers  # per product
    first: Integers  # per entry, into the next two
    term: Integers
    weight: Floats
    rows: Integers  # per entry
    columns: Integers


Terms = tuple[Integers, Integers, Integers, Integers, Floats]  # products; and each term's row, column, product, weight


class Layout:
    """The variables are the species and whatever has a rate rule; a rate rule is one more channel."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.names = [*model.initial, *model.rate_rules]
        self.constants = [name for name in model.numbers if name not in model.rate_rules]
        self.tape = tape = Tape([*self.names, *self.constants], model.ode_definitions)
        self.state = np.array([tape.named[name] for name in model.state], np.int64)
        self.channels = [
            *model.ode_channels,
            *(Channel(n, rate, (), ((n, 1),)) for n, rate in model.rate_rules.items()),
        ]
        self.lock = threading.RLock()  # for the tape, which grows as programs are asked for
        self._everything: tuple[Floats, Integers] = np.zeros(0), self.tape.program([])
        self._formulas: dict[tuple[int, ...], Table] = {}
        self._derivatives: dict[tuple[int, object], Table] = {}

    def program(self, results: Sequence[int] | Integers) -> Integers:
        """The steps for `results` that have to be taken again when the time or the state has changed."""
        with self.lock:
            moving = self.tape.downstream([TIME, *self.state.tolist()])
            return self.tape.program(self.tape.upstream(np.unique(results).tolist()) & moving)

    @cached_property
    def factors(self) -> Integers:
        """Per channel: the registers whose product is its rate, the coefficient first."""
        width = max(3, 1 + max((len(channel.factors) for channel in self.channels), default=0))
        named, padding = self.tape.named, [self.tape.one] * width
        with self.lock:
            rows = [
                [self.tape.add(channel.coefficient), *[named[name] for name, _ in channel.factors], *padding][:width]
                if not channel.literal
                else [*map(self.tape.add, [channel.coefficient, *channel.counts]), *padding][:width]
                for channel in self.channels
            ]
        return np.array(rows, np.uint32).reshape(-1, width)

    @cached_property
    def has_a_law(self) -> Flags:
        """Per channel: whether its coefficient changes with the variables."""
        with self.lock:
            return np.isin(self.factors[:, 0], list(self.tape.downstream(range(1, 1 + len(self.names)))))

    @cached_property
    def stoichiometry(self) -> tuple[Integers, Integers, Floats]:
        """(variable, channel, change), sorted by channel."""
        changes = [pair for channel in self.channels for pair in channel.changes]
        variables = np.array([self.tape.named[name] - 1 for name, _ in changes], np.int64)
        counts = np.array([len(channel.changes) for channel in self.channels], np.int64)
        return variables, np.repeat(np.arange(len(counts)), counts), np.array([n for _, n in changes], float)

    def _table(
        self,
        factors: Integers,
        rows: Integers,
        columns: Integers,
        term: Integers,
        weight: Floats,
        length: int | None = None,
    ) -> Table:
        """Gather terms by entry. With a `length`, it is a vector that has every entry."""
        width = int(columns.max(initial=0)) + 1
        order = np.argsort(place := rows * width + columns, kind="stable")
        places = np.unique(place) if length is None else np.arange(length)
        first = np.append(np.searchsorted(place[order], places), len(order)).astype(np.uint32)
        indices = (part.astype(np.uint32) for part in np.divmod(places, width))
        return Table(self.program(factors), factors, first, term[order].astype(np.uint32), weight[order], *indices)

    @cached_property
    def rhs(self) -> Table:
        variables, channels, changes = self.stoichiometry
        return self._table(*_merged(self.factors, variables, 0 * variables, channels, changes), len(self.names))

    def _each(self, factors: Integers) -> Table:
        each = np.arange(len(factors))
        return self._table(factors, each, 0 * each, each, np.ones(len(each)), len(each))

    @cached_property
    def rates(self) -> Table:
        return self._each(self.factors)

    def formulas(self, formulas: Sequence[Expr]) -> Table:
        with self.lock:
            return self._registers(tuple(self.tape.add(expr) for expr in formulas))

    def _registers(self, registers: tuple[int, ...]) -> Table:
        if registers not in self._formulas:
            factors = np.full((len(registers), 3), self.tape.one, np.uint32)
            factors[:, 0] = registers
            self._formulas[registers] = self._each(factors)
        return self._formulas[registers]

    @cached_property
    def switches(self) -> list[int]:
        """The registers within the rates that change in steps as the variables move: comparisons, and `floor`."""
        with self.lock:
            return self.tape.jumps(self._moved_by_variables(self.rhs.factors.ravel().tolist()))

    @cached_property
    def conditions(self) -> Table:
        """The events' triggers, every comparison within them that the variables can change, and the `switches`."""
        with self.lock:
            triggers = [self.tape.add(event.trigger) for event in self.model.events]
            return self._registers((*triggers, *self.tape.jumps(self._moved_by_variables(triggers)), *self.switches))

    def _moved_by_variables(self, results: Sequence[int]) -> set[int]:
        return self.tape.upstream(results) & self.tape.downstream(range(1, 1 + len(self.names)))

    @cached_property
    def under_powers(self) -> Integers:
        """The variables that a rate raises to a power, which may be undefined below 0."""
        with self.lock:
            steps = (
                self.tape.steps.get(register) for register in self.tape.upstream(self.rhs.factors.ravel().tolist())
            )
            read = self.tape.upstream([step[1] for step in steps if step and step[0] == "^"])
        return np.array([n for n in range(len(self.names)) if 1 + n in read], np.intp)

    def derivatives(self, table: Table, by_constants: bool = False) -> Table:
        """The derivatives of a vector by the variables, or by the constants."""
        with self.lock:
            if (key := (id(table), by_constants)) not in self._derivatives:
                start = 1 + len(self.names) * by_constants
                self._derivatives[key] = self._differentiated(
                    table, start, len(self.constants if by_constants else self.names)
                )
            return self._derivatives[key]

    @cached_property
    def by_time(self) -> Table:
        """The derivative of the right-hand side by the time."""
        with self.lock:
            return self._differentiated(self.rhs, TIME, 1, length=len(self.names))

    def everything(self) -> tuple[Floats, Integers]:
        """What each register starts with, and the program of the whole tape as it is by now."""
        with self.lock:
            if len(self._everything[0]) < len(self.tape.numbers):
                self._everything = np.array(self.tape.numbers), self.tape.program(self.tape.steps)
            return self._everything

    @cached_property
    def steering(self) -> Table:
        """The Jacobian with any pools held fixed, which is as sparse as the network. It is for a solver's iteration."""
        if not self.model.pooled:
            return self.derivatives(self.rhs)
        with self.lock:
            held = {self.tape.add(Sym(name)) for name in self.model.pooled.definitions}
            return self._differentiated(self.rhs, 1, len(self.names), held)

    @cached_property
    def hubs(self) -> list[int]:
        with self.lock:
            return self.tape.hubs(self.rhs.factors.ravel().tolist(), range(1, 1 + len(self.names)))

    @cached_property
    def bordered(self) -> Table:
        """The Jacobian with a further row and column for each of the `hubs`, which is as sparse as the network.

        If dy/dt = f(y, h) and the hubs are h = g(y, h), it is [[df/dy, df/dh], [dg/dy, dg/dh]]. Without the border, one
        total that every rate reads would fill the whole matrix.
        """
        tape, size, hubs = self.tape, len(self.names), self.hubs
        with self.lock:
            column_of = {register: n for n, register in enumerate([*range(1, 1 + size), *hubs])}
            results = [*self.rhs.factors.ravel().tolist(), *(arg for hub in hubs for arg in tape.steps[hub][1:])]
            derivatives = tape.derivatives(results, column_of, hubs)
            border = [
                (column_of[hub], column_of[by], slope)
                for hub in hubs
                for by, slope in tape.chain_rule(hub, derivatives).items()
            ]
            rows, columns, registers = np.array(border, np.int64).reshape(-1, 3).T
            factors = np.full((len(border), self.rhs.factors.shape[1]), tape.one, np.uint32)
            factors[:, 0] = registers
            of_rhs = _product_rule(self.rhs, derivatives, column_of)
            of_hubs: Terms = factors, rows, columns, len(of_rhs[0]) + np.arange(len(border)), np.ones(len(border))
            terms: list[np.ndarray] = [np.concatenate(pair) for pair in zip(of_rhs, of_hubs, strict=True)]
            return self._table(*_merged(*terms))

    def _differentiated(
        self, table: Table, start: int, count: int, held: Collection[int] = (), length: int | None = None
    ) -> Table:
        column_of = {start + n: n for n in range(count)}
        derivatives = self.tape.derivatives(np.unique(table.factors).tolist(), column_of, held)
        return self._table(*_merged(*_product_rule(table, derivatives, column_of)), length)


def _product_rule(table: Table, derivatives: Mapping[int, Derivatives], column_of: Mapping[int, int]) -> Terms:
    """A new product for each factor of an old one, and each input that this factor depends on."""
    used, which = np.unique(table.factors, return_inverse=True)
    lists = [
        [(column_of[by], slope) for by, slope in derivatives.get(register, {}).items()] for register in used.tolist()
    ]
    pairs = np.array([pair for one in lists for pair in one], np.int64).reshape(-1, 2)
    cell, pair = _expanded(np.array([len(one) for one in lists], np.int64), which.ravel())
    old, place = np.divmod(cell, table.factors.shape[1])
    factors = table.factors[old]
    factors[np.arange(len(old)), place] = pairs[pair, 1]
    summand, new = _expanded(np.bincount(old, minlength=len(table.factors)), table.term)
    rows = np.repeat(np.arange(len(table.rows)), np.diff(table.first))[summand]
    return factors, rows, pairs[pair[new], 0], new, table.weight[summand]


def _merged(factors: Integers, rows: Integers, columns: Integers, term: Integers, weight: Floats) -> Terms:
    """Equal products become one, as do the terms of an entry that then have the same product."""
    factors = np.sort(factors, axis=1)
    kinds = np.zeros(len(factors), np.int64)
    for column in factors.T:  # much quicker than np.unique by rows
        kinds = np.unique(kinds * (int(column.max(initial=0)) + 1) + column, return_inverse=True)[1]
    distinct = np.unique(kinds, return_index=True)[1]
    keys = (rows * (int(columns.max(initial=0)) + 1) + columns) * len(distinct) + kinds[term]
    _, one, which = np.unique(keys, return_index=True, return_inverse=True)
    return factors[distinct], rows[one], columns[one], kinds[term[one]], np.bincount(which, weight).astype(float)


def _expanded(sizes: Integers, groups: Integers) -> tuple[Integers, Integers]:
    """For items that lie in consecutive groups of `sizes`: (n, item) for every item of each groups[n]."""
    counts = sizes[groups]
    owner = np.repeat(np.arange(len(groups)), counts)
    return owner, np.arange(len(owner)) + ((np.cumsum(sizes) - sizes)[groups] - np.cumsum(counts) + counts)[owner]


_layouts: list[Layout] = []


def layout_of(model: Model) -> Layout:
    """The runs of an ensemble, and the points of a scan, share one layout."""
    for layout in list(_layouts):
        other = layout.model
        if other.channels is model.channels and other.pooled is model.pooled and other.structure == model.structure:
            return layout
    _layouts[:] = [layout := Layout(model), *_layouts[: LAYOUTS_KEPT - 1]]
    return layout
