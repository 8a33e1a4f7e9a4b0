"""What the names in a rule file mean, and the loops over its indices."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import count, islice
from typing import Any

from ..core.expressions import NOW, Expr, Num, Op, Sym, evaluate, op, substitute, symbols, walk, with_units
from ..core.network import VOLUME_ID, Species
from ..core.units import AMOUNT, Dimension
from ..errors import KaiError, placed, unknown
from .multimers import Composition, Multimer
from .parser import NAME, parse
from .quantities import check_celsius
from .yaml_reader import where

MAX_COMBINATIONS = 10_000_000  # of indices, in the whole file
MAX_TERMS = 50_000  # in one expression, with its formulas and totals written out
MAX_DEPTH = 150

# An index is bound to a whole number, a set to the text of one form, and a multimer to a composition.
Binding = Mapping[str, int | str | Composition]
LONG_SUM = 8  # terms, from which a total in a law is worked out once, for all the laws that have it
_ALL = re.compile(r"\s*all\s*\((.*)\)\s*", re.DOTALL)
_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


@dataclass
class Scope:
    sizes: dict[str, int] = field(default_factory=dict)
    indices: Mapping[str, Any] = field(default_factory=dict)  # default ranges and sets
    formulas: dict[str, Expr] = field(default_factory=dict)
    dimensions: dict[str, Dimension] = field(default_factory=dict)  # of the constants
    components: tuple[str, ...] = ()
    species: dict[str, Species] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)  # constants and formulas that something refers to
    combinations: int = 0
    _parsed: dict[str, tuple[Expr, list[str]]] = field(default_factory=dict)
    multimers: dict[str, Multimer] = field(default_factory=dict)
    celsius: set[str] = field(default_factory=set)  # the constants that were written in °C
    # A large network asks for the same few values again and again. Each text has its names, and its results by them.
    _numbers: dict[str, tuple[list[str], dict[tuple[Any, ...], float]]] = field(default_factory=dict)
    _filled: dict[str, tuple[list[str], dict[tuple[Any, ...], str]]] = field(default_factory=dict)
    _outside: dict[str, list[str]] = field(default_factory=dict)
    observables: dict[str, tuple[Expr, Dimension]] = field(default_factory=dict)  # which laws may read
    read_by_laws: set[str] = field(default_factory=set)
    sums: dict[Expr, str] = field(default_factory=dict)  # the long totals in laws, and the name of each
    _totals: dict[tuple[Any, ...], Expr] = field(default_factory=dict)

    def expand(self, text: str) -> tuple[Expr, list[str]]:
        """`text` parsed, with its formulas written out, and the names that remain."""
        if text not in self._parsed:
            expr = parse(str(text))
            self.used.update(symbols(expr))
            expr = bounded(substitute(expr, self.formulas))
            self._parsed[text] = expr, symbols(expr)
        return self._parsed[text]

    def names_outside_totals(self, text: str) -> list[str]:
        if text not in self._outside:
            pending, names = [self.expand(text)[0]], set()
            for node in pending:  # grows as it goes
                if isinstance(node, Sym):
                    names.add(node.name)
                elif isinstance(node, Op) and node.name != "total":
                    pending += node.args
            self._outside[text] = sorted(names)
        return self._outside[text]

    def bound(self, name: str, binding: Binding) -> int | str | Composition | None:
        """What `name` is under this binding: an index, a form, a composition, a count of monomers, or none of them."""
        found = binding.get(name)
        for value in binding.values() if self.multimers else ():
            if isinstance(value, Composition) and name in value.counts:
                if found is not None:
                    raise two_meanings(name, "a count of monomers", "another count or an index")
                found = value.counts[name]
        return found

    def key(self, names: list[str], binding: Binding) -> tuple[Any, ...]:
        return tuple([self.bound(name, binding) for name in names])

    def number(self, text: str, binding: Binding) -> float:
        """The value of a formula of indices and sizes."""
        names, known = self._numbers.get(text) or self._numbers.setdefault(text, (self.expand(text)[1], {}))
        if (key := self.key(names, binding)) not in known:
            known[key] = self._number(text, binding)
        return known[key]

    def _number(self, text: str, binding: Binding) -> float:
        expr, names = self.expand(text)
        values = self.whole_numbers(names, binding)
        for name in names:
            if name in binding and name not in values:
                raise KaiError(f"'{name}' is a set of forms, not a number. Use it only as {{{name}}} in a name.")
            if name not in values:
                raise unknown("index, size or formula", name, [*self.sizes, *numbers_in(binding), *self.formulas])
        try:
            return evaluate(expr, values)
        except KeyError:
            raise KaiError(f"'{text}' must be a formula of indices and sizes alone.") from None

    def whole_numbers(self, names: list[str], binding: Binding) -> dict[str, int]:
        """Those of `names` that are indices, counts or sizes."""
        found = {name: self.bound(name, binding) for name in names}
        found |= {name: self.sizes[name] for name in names if found[name] is None and name in self.sizes}
        return {name: value for name, value in found.items() if isinstance(value, int)}

    def whole(self, text: str, binding: Binding) -> int:
        value = self.number(text, binding)
        if not value.is_integer():
            raise KaiError(f"'{text}' comes to {value:g}, which is not a whole number. Use floor() or ceil().")
        return int(value)

    def fill(self, template: str, binding: Binding, in_formula: bool = False) -> str:
        """`template` with each {…} replaced: T{i+1}{X} -> T4_eA. In a formula it stays one term: {i-3}^2 -> (-3)^2."""

        def replace(match: re.Match[str]) -> str:
            bound = self.bound(match[1].strip(), binding)
            text = str(self.whole(match[1], binding) if bound is None else bound)
            return f"({text})" if in_formula and not re.fullmatch(r"[\w.]*", text) else text

        names, known = self._filled.get(template) or self._filled.setdefault(template, (self.names_in(template), {}))
        if (key := (in_formula, *self.key(names, binding))) not in known:
            known[key] = _PLACEHOLDER.sub(replace, template)
        return known[key]

    def names_in(self, template: str) -> list[str]:
        """All that the {…} of `template` depend on."""
        names = re.findall(NAME, " ".join(_PLACEHOLDER.findall(template)))
        return list(
            dict.fromkeys([*names, *(n for name in names if name in self.formulas for n in self.expand(name)[1])])
        )

    def loops(self, template: str, explicit: Mapping[str, Any], later: Mapping[str, Any]) -> dict[str, Any]:
        """The indices that `template` runs over: the defaults that it mentions, then its own."""
        mentioned = set(re.findall(NAME, " ".join(_PLACEHOLDER.findall(template))))
        mentioned.update(re.findall(NAME, " ".join(str(domain) for domain in (*explicit.values(), *later.values()))))
        own = {*explicit, *later}
        defaults = {**self.multimers, **self.indices}
        return {name: domain for name, domain in defaults.items() if name in mentioned - own} | dict(explicit)

    def bindings(self, loops: Mapping[str, Any], outer: Binding, expected: int = 1) -> Iterator[Binding]:
        """Every combination of `loops`. A range may use the indices before it."""
        if not loops:
            yield outer
            return
        (name, domain), *rest = loops.items()
        try:
            if len(rest) >= 12:
                raise KaiError("more than 12 indices in one family, which is the limit.")
            values = domain.compositions if isinstance(domain, Multimer) else self._domain(domain, outer)
            size = len(values[: MAX_COMBINATIONS + 1])
            self.combinations += size
            if max(self.combinations, expected * size) > MAX_COMBINATIONS:
                raise KaiError(f"more than {MAX_COMBINATIONS:,} combinations of indices, which is the limit.")
        except KaiError as error:
            raise placed(error, where(domain), f"index '{name}'") from None
        inner = dict(rest)
        for value in values:
            binding = {**outer, name: value}
            if inner:
                yield from self.bindings(inner, binding, expected * size)
            else:
                yield binding

    def _domain(self, domain: Any, binding: Binding) -> range | list[Any]:
        if isinstance(domain, list):
            return [int(item) if re.fullmatch(r"-?[0-9]{1,9}", item) else self.fill(item, binding) for item in domain]
        if every := _ALL.fullmatch(domain):
            condition = self.expand(f"total({every[1].strip() or 1})")[0]
            if not (isinstance(condition, Op) and condition.name == "total"):
                raise KaiError("write all() or all(CONDITION), and nothing else.")
            return list(self._counts(op("*", *condition.args), binding))
        first, dots, last = domain.partition("..")
        start = self.whole(first, binding)
        return range(start, (self.whole(last, binding) if dots else start) + 1)

    def quantity(self, text: str, binding: Binding, species: bool, is_law: bool = False) -> tuple[Expr, Dimension]:
        """A formula of constants (and of species and observables, if allowed), with its units checked."""
        expr, _ = self.expand(self.fill(text, binding, in_formula=True))
        expr = self._write_out(expr, binding, is_law)
        builtin: dict[str, Expr] = {"time": NOW} if species else {}
        builtin |= {} if "pi" in self.dimensions or "pi" in self.species else {"pi": Num(math.pi)}
        expr = bounded(substitute(expr, builtin))
        check_celsius(expr, self.celsius)
        dimensions = {}
        for name in symbols(expr):
            if name in self.dimensions:
                dimensions[name] = self.dimensions[name]
            elif is_law and name in self.sums.values():
                dimensions[name] = AMOUNT
            elif name in self.observables:
                if not species:
                    raise KaiError(f"the observable '{name}' cannot be used here. A rate that reads one is a 'law'.")
                dimensions[name] = self.observables[name][1]
            elif name == "time":
                raise KaiError("the time cannot be used here. A rate that follows the time is a 'law'.")
            elif name not in self.species:
                known = [*self.dimensions, *self.formulas, *((*self.species, *self.observables) if species else ())]
                raise unknown("constant or species" if species else "constant", name, known)
            elif species:
                dimensions[name] = AMOUNT
            else:
                raise KaiError(f"the species '{name}' cannot be used here. A rate that depends on species is a 'law'.")
        self.used.update(dimensions)
        self.read_by_laws.update(dimensions if is_law else ())
        return with_units(expr, dimensions)

    def _write_out(self, expr: Expr, binding: Binding, is_law: bool) -> Expr:
        """Replace an index, a count or a size by its number, [X] by X / V, and total(...) by a sum over the species."""
        if isinstance(expr, Sym) and (numbers := self.whole_numbers([expr.name], binding)):
            if expr.name in self.dimensions or expr.name in self.species:
                raise two_meanings(expr.name, "an index or a count of monomers", "a constant or a species")
            return Num(numbers[expr.name])
        if not isinstance(expr, Op):
            return expr
        if expr.name == "total":
            return self._total(op("*", *expr.args), binding, is_law)
        args = [self._write_out(arg, binding, is_law) for arg in expr.args]
        return op("/", args[0], Sym(VOLUME_ID)) if expr.name == "concentration" else Op(expr.name, tuple(args))

    def _total(self, weight: Expr, binding: Binding, is_law: bool) -> Expr:
        key = (
            weight,
            is_law,
            *(one if isinstance(one := binding.get(name), int) else None for name in symbols(weight)),
        )
        if key not in self._totals:
            counts = self._counts(weight, binding)
            terms = [Sym(name) if times == 1 else op("*", Num(times), Sym(name)) for name, times in counts.items()]
            total = Op("total", tuple(terms)) if terms else Num(0, AMOUNT)
            self._totals[key] = Sym(self._name_of(total)) if is_law and len(terms) >= LONG_SUM else total
        return self._totals[key]

    def _name_of(self, total: Expr) -> str:
        taken = {*self.species, *self.dimensions, *self.observables, *self.formulas, *self.sums.values()}
        fresh = next(name for n in count(1) if (name := f"sum_{n}") not in taken)
        return self.sums.setdefault(total, fresh)

    def _counts(self, weight: Expr, binding: Binding) -> dict[str, float]:
        """Where it is not 0. A monomer state is what each species holds of it; the reactants' counts are not seen."""
        states = {species.state for species in self.species.values() if species.state}
        numbers = self.sizes | {name: value for name, value in binding.items() if isinstance(value, int)}
        names = symbols(weight)
        for name in names:
            kinds = {"a component": self.components, "a state": states, "an index or a size": numbers}
            meanings = [kind for kind, known in kinds.items() if name in known]
            if not meanings:
                raise unknown("component or state", name, [*numbers, *sorted(states), *self.components])
            if len(meanings) > 1 and not (isinstance(weight, Sym) and name in self.components):
                raise two_meanings(name, *meanings[:2])
        if any(isinstance(node, Op) and node.name in ("total", "concentration") for node in walk(weight)):
            raise KaiError("total() counts components; it cannot hold another total() or a concentration.")
        counts = {}
        for species in self.species.values():
            values = numbers | {state: int(state == species.state) for state in states}
            counts[species.id] = evaluate(
                weight, values | {name: species.holds.get(name, 0) for name in self.components}
            )
        return {name: number for name, number in counts.items() if number}


def numbers_in(binding: Binding) -> dict[str, int]:
    """The indices and counts, for a message."""
    found: dict[str, int] = {}
    for name, value in binding.items():
        if not isinstance(value, str):
            found |= value.counts if isinstance(value, Composition) else {name: value}
    return found


def two_meanings(name: str, first: str, second: str) -> KaiError:
    return KaiError(f"'{name}' has two meanings here: it is {first}, and {second}. Rename one of them.")


def bounded(expr: Expr) -> Expr:
    """`expr`, unless formulas inside formulas have made it too large to work with."""
    level, terms = [expr], 0
    for _ in range(MAX_DEPTH):
        level = list(islice((arg for node in level if isinstance(node, Op) for arg in node.args), MAX_TERMS + 1))
        terms += len(level)
        if not level:
            return expr
        if terms > MAX_TERMS:
            break
    raise KaiError(f"written out, the expression is over the limit of {MAX_TERMS:,} terms or {MAX_DEPTH} levels.")
