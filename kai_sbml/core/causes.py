"""Which parts of a model's state can affect a result."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

from .expressions import Expr, Op, Sym
from .network import Model

Graph = Mapping[str, frozenset[str]]  # each part of the state -> those that its change depends on


def causes(model: Model, columns: Sequence[str | Expr], as_set: bool = False) -> list[str]:
    """Those that can affect a column. `as_set` leaves out what acts only through a constant that is now 0."""
    zeros = tuple(name for name, value in model.values.items() if as_set and not value and name not in model.varying)

    def closure() -> list[str]:
        reader, graph = _Reader(model, zeros), _graph(model, zeros)
        formulas = [model.readout(one) if isinstance(one, str) else one for one in columns]
        found: set[str] = set()
        new = set().union(*map(reader.reads, formulas))
        while new:
            found |= new
            new = set().union(*(graph[name] for name in new)) - found
        return [name for name in model.state if name in found]

    return list(model.of_equations(f"causes of {columns!r} without {zeros}", closure))


def all_but_waste(model: Model, columns: Sequence[str | Expr]) -> list[str]:
    """A waste product affects nothing but other waste products, and no column."""
    graph, needed, kept = _graph(model, ()), set(causes(model, columns)), set(model.state)
    while (fewer := needed.union(*(graph[name] for name in kept))) != kept:
        kept = fewer
    return [name for name in model.state if name in kept]


def _graph(model: Model, zeros: tuple[str, ...]) -> Graph:
    def build() -> Graph:
        reader = _Reader(model, zeros)
        graph: dict[str, set[str]] = {name: set() for name in model.state}
        for channel in model.ode_channels:
            if not reader.is_zero(channel.coefficient):
                read = reader.reads(channel.coefficient).union(name for name, _ in channel.factors)
                for name, _ in channel.changes:
                    graph[name] |= read
        for name, rate in model.rate_rules.items():
            graph[name] |= reader.reads(rate)
        for event in model.events:
            # What a trigger compares with the time, such as the hour of the next dawn, is a timetable and no state.
            timing = [] if model.follows_time([event.trigger]) else [event.trigger, *filter(None, [event.delay])]
            for one in event.assignments:
                graph[one.target].update(*map(reader.reads, (*timing, one.value, one.factor)))
        return {name: frozenset(read) for name, read in graph.items()}

    found: Graph = model.of_equations(f"dependencies without {zeros}", build)
    return found


class _Reader:
    def __init__(self, model: Model, zeros: Collection[str]) -> None:
        self.state, self.definitions, self.zeros = set(model.state), model.ode_definitions, zeros
        self.known: dict[int, tuple[Expr, frozenset[str]]] = {}  # many rates share their parts

    def is_zero(self, formula: Expr) -> bool:
        match formula:
            case Op("*", factors):
                return any(map(self.is_zero, factors))
            case Op("/" | "neg", (first, *_)):
                return self.is_zero(first)
        return isinstance(formula, Sym) and formula.name in self.zeros

    def reads(self, formula: Expr) -> frozenset[str]:
        """The parts of the state in a formula, and in the definitions that it uses."""
        if id(formula) not in self.known:
            found: frozenset[str] = frozenset()
            if isinstance(formula, Sym) and formula.name in self.definitions:
                found = self.reads(self.definitions[formula.name])
            elif isinstance(formula, Sym) and formula.name in self.state:
                found = frozenset([formula.name])
            elif isinstance(formula, Op) and not (self.zeros and self.is_zero(formula)):
                found = found.union(*map(self.reads, formula.args))
            self.known[id(formula)] = formula, found
        return self.known[id(formula)][1]
