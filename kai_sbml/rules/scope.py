"""What the names in a rule file mean, and the loops over its indices."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count, islice
from typing import Any

from ..core.expressions import NOW, Expr, Num, Op, Sym, evaluate, op, substitute, symbols, walk, with_units
from ..core.network import VOLUME_ID, Species
from ..core.units import AMOUNT, Dimension
from ..errors import KaiError, placed, unknown
from .multimers import Composition, Multimer
from .parser import NAME, parse, parse_with_templates
from .quantities import check_celsius
from .templates import Placeholder, Value, names_in, pieces_of
from .yaml_reader import where

MAX_COMBINATIONS = 10_000_000  # of indices, in the whole file
MAX_TERMS = 50_000  # in one expression, with its formulas and totals written out
MAX_DEPTH = 150

# An index is bound to a whole number, a set to the text of one form, and a multimer to a composition.
Binding = Mapping[str, Value]
LONG_SUM = 8  # terms, from which a total in a law is worked out once, for all the laws that have it
_ALL = re.compile(r"\s*all\s*\((.*)\)\s*", re.DOTALL)


@dataclass(frozen=True, eq=False)
class Formula:
    """A rate or an observable, with the indices in its names filled in and its formulas written out."""

    expr: Expr

    @cached_property
    def names(self) -> list[str]:
        return symbols(self.expr)

    @cached_property
    def names_outside_totals(self) -> list[str]:
        pending, names = [self.expr], set()
        for node in pending:  # grows as it goes
            if isinstance(node, Sym):
                names.add(node.name)
            elif isinstance(node, Op) and node.name != "total":
                pending += node.args
        return sorted(names)


@dataclass
class FormerSpecies:
    """What has become of a species since a variant gave its monomers another site or state."""

    was: tuple[str, ...]  # the composition of each multimer in its name, as the parent wrote it
    forms: dict[tuple[str, ...], str]  # the species that it now is, by their compositions; the unchanged one is first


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
    _formulas: dict[tuple[Any, ...], Formula] = field(default_factory=dict)
    former: dict[str, FormerSpecies] = field(default_factory=dict)  # by their old names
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

    def formula(self, text: str, binding: Binding) -> Formula:
        """Bindings that fill its names alike get the same object."""
        if (key := (text, *self.values_in(text, binding))) not in self._formulas:
            expr = self._with_names(parse_with_templates(str(text)), binding)
            self.used.update(symbols(expr))
            self._formulas[key] = Formula(bounded(substitute(expr, self.formulas)))
        return self._formulas[key]

    def _with_names(self, expr: Expr, binding: Binding) -> Expr:
        return substitute(expr, {name: self._meaning(name, binding) for name in symbols(expr) if "{" in name})

    def with_indices(self, expr: Expr, binding: Binding) -> Expr:
        """With its names filled in, and with numbers for its indices, counts and sizes."""
        expr = self._with_names(expr, binding)
        numbers = self.whole_numbers(symbols(expr), binding)
        for name in numbers.keys() & self.dimensions.keys():
            raise two_meanings(name, "an index or a count of monomers", "a constant")
        return substitute(expr, {name: Num(number) for name, number in numbers.items()})

    def _meaning(self, template: str, binding: Binding) -> Expr:
        """In a formula, {i-3} is a number and k{i} a name. A form in a set may be a formula of its own."""
        values = self.values_in(template, binding)
        if len(values) == 1 and isinstance(values[0], int):
            return Num(float(values[0]))
        name = "".join(map(str, values))
        return Sym(name) if name.isidentifier() else parse(name)

    def bound(self, name: str, binding: Binding) -> Value | None:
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
            if name not in values and name in (*self.indices, *self.multimers):
                raise KaiError(f"the index '{name}' has no value here. Put {{{name}}} in the name, or add it to 'for'.")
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

    def value_of(self, placeholder: Placeholder, binding: Binding) -> Value:
        bound = self.bound(placeholder.formula, binding)
        return self.whole(placeholder.formula, binding) if bound is None else bound

    def values_in(self, template: str, binding: Binding) -> list[Value]:
        """Of each of its pieces."""
        return [piece if isinstance(piece, str) else self.value_of(piece, binding) for piece in pieces_of(template)]

    def fill(self, template: str, binding: Binding) -> str:
        """The name that `template` stands for: T{i+1}{X} -> T4_eA."""
        return "".join(map(str, self.values_in(template, binding)))

    def loops(self, template: str, explicit: Mapping[str, Any], later: Mapping[str, Any]) -> dict[str, Any]:
        """The indices that `template` runs over: the defaults that it mentions, then its own."""
        mentioned = set(names_in(template))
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
        expr = self._write_out(self.formula(text, binding).expr, binding, is_law)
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
                raise KaiError("the time cannot be used here. Give the formula of it a name under 'constants'.")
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
        if isinstance(expr, Sym) and expr.name in self.former:
            names = [str(binding[expr.name])] if expr.name in binding else self.former[expr.name].forms.values()
            return Op("total", tuple(map(Sym, names))) if len(names) > 1 else Sym(*names)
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
