"""What each kinetic law is: mass action, two opposite flows, or just a rate."""

from __future__ import annotations

import math
import random
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..core.expressions import NOW_KEY, Expr, Num, Op, evaluate_leniently, op, symbols, uses_time
from ..core.network import Channel, Side
from .mass_action import Factoriser, NotMassAction, Term
from .symbols import Kind, SymbolTable

TRIALS = 3  # random states at which a rewritten law has to equal the file's


@dataclass(frozen=True)
class Law:
    name: str
    rate: Expr  # firings per hour
    changes: tuple[tuple[str, Expr], ...]  # molecules per firing
    sides: tuple[Side, Side]
    reversible: bool
    uncountable: str


def read_law(table: SymbolTable, name: str, reversible: bool) -> Law:
    listed = [one for one in table.participants[name] if table[one.species].kind is Kind.REACTING]
    size = min((table[one.species].size or 1.0 for one in listed), default=1.0)
    terms: dict[str, list[Expr]] = {}
    sides: tuple[Counter[str], Counter[str]] = Counter(), Counter()
    uncountable = ""
    for one in listed:
        count, scale = table.translated(one.count), one.side * (table[one.species].size or 1.0) / size
        if isinstance(count, Num) and float(count.value).is_integer() and 0 <= count.value < 2**20:
            sides[one.side > 0][one.species] += int(count.value)
        else:
            uncountable = f"reaction '{name}' has a stoichiometry that is not a fixed whole number"
        if abs(scale) != 1:
            uncountable = f"reaction '{name}' joins species that have different units of substance"
        if one.factor:
            uncountable = f"reaction '{name}' has the conversion factor '{one.factor}'"
            count = op("*", count, table.meaning(one.factor))
        terms.setdefault(one.species, []).append(
            Num(scale * count.value) if isinstance(count, Num) else op("*", Num(scale), count)
        )
    changes = []
    for species, parts in terms.items():
        numbers = [part.value for part in parts if isinstance(part, Num)]
        changes.append((species, Num(sum(numbers)) if len(numbers) == len(parts) else op("+", *parts)))
    rate = op("*", Num(size / table.hours_per_unit), table.translated(table[name].rule or Num(0)))
    changing = tuple(pair for pair in changes if pair[1] != Num(0))
    return Law(name, rate, changing, (tuple(sides[0].items()), tuple(sides[1].items())), reversible, uncountable)


@dataclass
class LawReader:
    """`fixed` has the constants on whose values the reading may rest; `moving` is all that can change by itself."""

    macroscopic: Mapping[str, bool]  # per species: whether its symbol is a concentration in a declared unit
    values: Mapping[str, float]
    fixed: Mapping[str, float]
    moving: frozenset[str]
    remarks: set[str] = field(default_factory=set)
    other_laws: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.factoriser = Factoriser(self.macroscopic, self.fixed)

    def channels(self, law: Law) -> tuple[Channel, ...]:
        changes = [(name, change.value) for name, change in law.changes if isinstance(change, Num)]
        if len(changes) < len(law.changes):  # each species has a rate of its own
            found = [Channel(law.name, op("*", law.rate, change), (), ((name, 1),)) for name, change in law.changes]
        else:
            found = [self._channel(law, term, changes) for term in self._terms(law, changes)] if changes else []
        for channel in found:
            used = symbols(channel.coefficient)
            if uses_time(channel.coefficient) or not (
                self.moving.isdisjoint(used) and self.macroscopic.keys().isdisjoint(used)
            ):
                self.other_laws.append(f"the law of reaction '{law.name}' is not mass action")
        return tuple(found)

    def _terms(self, law: Law, changes: Sequence[tuple[str, float]]) -> list[Term]:
        products = [name for name, change in changes if change > 0]
        try:
            terms = self.factoriser.terms(law.rate)
            backward = [dict(term.factors) for term in terms if term.sign < 0]
            two_way = law.reversible and all(factors.keys() >= set(products) for factors in backward)
            if (two_way or not backward) and all(map(_counts_down, terms)) and self._equal(law.rate, terms):
                return terms
        except NotMassAction:
            pass
        if law.reversible and (parts := _difference(law.rate)):
            terms = [Term(1, parts[0]), Term(-1, parts[1])]
            stops = all(self._at_random(parts[1], 0, {name: 0.0}) == 0 for name in products)
            if products and stops and self._equal(law.rate, terms):
                return terms
            self.remarks.add(
                f"the reversible law of '{law.name}' has no two clear directions, and fires at its net rate."
            )
        return [Term(1, law.rate)]

    def _at_random(self, expr: Expr, trial: int, given: Mapping[str, float] | None = None) -> float:
        def drawn(name: str) -> float:
            return 10 ** random.Random(f"{trial} {name}").uniform(-1 + trial, 3 * trial)

        values = {name: self.values[name] if name in self.values else drawn(name) for name in symbols(expr)}
        return evaluate_leniently(expr, values | {NOW_KEY: 0.37 + trial} | dict(given or {}))

    def _equal(self, rate: Expr, terms: Sequence[Term]) -> bool:
        flows = [Channel("", op("*", Num(term.sign), term.coefficient), term.factors, ()).propensity for term in terms]
        for trial in range(TRIALS):
            parts = [self._at_random(flow, trial) for flow in flows]
            scale = sum(map(abs, parts))
            if not (math.isfinite(scale) and abs(sum(parts) - self._at_random(rate, trial)) <= 1e-9 * scale):
                return False
        return True

    def _channel(self, law: Law, term: Term, changes: Sequence[tuple[str, float]]) -> Channel:
        """k [X]^2, in concentrations of a declared unit, is a macroscopic law: its propensity is k x (x - 1).

        A law in amounts, or in no unit, is already a propensity and is kept as written.
        """
        factors, literal = list(term.factors), any(offset for _, offset in term.factors)
        for name, count in law.sides[term.sign < 0]:
            if count > 1 and [offset for species, offset in factors if species == name] == [0] * count:
                if self.macroscopic[name] and not literal:
                    self.remarks.add("a like pair written k [X]^2 in concentrations runs at k x (x - 1).")
                    factors = [factor for factor in factors if factor[0] != name] + [(name, n) for n in range(count)]
                else:
                    self.remarks.add("a like pair written k X^2 runs as written, and stops below two molecules.")
        signed = tuple((name, term.sign * (int(n) if float(n).is_integer() else n)) for name, n in changes)
        needs = tuple((name, math.ceil(-n)) for name, n in signed if n < 0 and (name, math.ceil(-n) - 1) not in factors)
        name = law.name if term.sign > 0 else f"{law.name}_reverse"
        return Channel(name, term.coefficient, tuple(factors), signed, needs, literal)


def _counts_down(term: Term) -> bool:
    """x (x - 1) is never negative at whole numbers, but x - 1 alone is."""
    return all(offset == 0 or (name, offset - 1) in term.factors for name, offset in term.factors) and not any(
        offset and term.factors.count((name, offset)) > 1 for name, offset in term.factors
    )


def _difference(expr: Expr) -> tuple[Expr, Expr] | None:
    """(a, b) such that `expr` is a - b, where the law is written with one subtraction."""
    match expr:
        case Op("-", (left, right)):
            return left, right
        case Op("+", args):
            minus = [arg.args[0] for arg in args if isinstance(arg, Op) and arg.name == "neg"]
            plus = [arg for arg in args if not (isinstance(arg, Op) and arg.name == "neg")]
            return (op("+", *plus), op("+", *minus)) if plus and minus else None
        case Op("*" | "/" as name, args):
            found = [
                (n, parts) for n, arg in enumerate(args[: 1 if name == "/" else None]) if (parts := _difference(arg))
            ]
            if len(found) == 1:
                n, parts = found[0]
                forward, backward = (op(name, *args[:n], part, *args[n + 1 :]) for part in parts)
                return forward, backward
    return None
