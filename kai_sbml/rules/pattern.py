"""One family as it is written: its sides, its condition and its rates, each for a given binding of its indices."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..core.expressions import Expr, Num, Sym, op, show
from ..core.network import VOLUME_ID, Component, Reaction, Side
from ..core.units import AMOUNT, CONCENTRATION, TIME, rate_constant_dimension
from ..errors import KaiError, placed, unknown
from .multimers import MonomerStep, monomer_step
from .scope import Binding, Scope, numbers_in
from .yaml_reader import is_true, where

MAX_REACTIONS = 500_000
MAX_ORDER = 10

_ARROW = re.compile(r"<[-=]+>|⇌|⇄|↔|[-=]+>|→|⟶")
_PLUS = re.compile(r"\+(?![^{]*\})")


class Step(NamedTuple):
    """A reaction that has no id yet."""

    source: Side
    target: Side
    rate: Expr
    weight: float = 1.0


def listed(value: Any) -> list[str]:
    return value if isinstance(value, list) else [value] if value else []


def too_many() -> KaiError:
    return KaiError(f"the model has more than {MAX_REACTIONS:,} reactions, which is the limit.")


def arises_twice(step: Step) -> KaiError:
    equation = Reaction("", "", step.source, step.target, step.rate).equation
    return KaiError(f"'{equation}' arises twice, at different rates. Exclude one with 'where'.")


@dataclass
class Pattern:
    name: str
    entry: Mapping[str, Any]
    scope: Scope
    components: Mapping[str, Component]

    def __post_init__(self) -> None:
        rule = self.entry["rule"]
        arrows = _ARROW.findall(rule)
        if len(arrows) != 1:
            raise KaiError(f"'{rule}' needs exactly one arrow: 'A + B -> C', or 'A <-> B' with two rates.")
        self.left, self.right = (
            [] if side.strip() in ("", "0", "∅") else _PLUS.split(side) for side in _ARROW.split(rule)
        )
        self.reversible = arrows[0][0] in "<⇌⇄↔"
        if ("rate" in self.entry) == ("law" in self.entry):
            raise KaiError("give either 'rate' (a mass-action constant) or 'law' (the whole rate), and not both.")
        self.is_law = "law" in self.entry
        self.rates = listed(self.entry["law" if self.is_law else "rate"])
        if len(self.rates) != 1 + self.reversible:
            raise KaiError("'->' takes one rate, and '<->' takes two: rate: [forward, backward].")
        self.outcomes = self.entry.get("outcomes") or {}
        if "weight" in self.entry and not self.outcomes:
            raise KaiError("'weight' shares the rate among 'outcomes', and there are none. Multiply the rate instead.")
        if self.outcomes and self.reversible:
            raise KaiError("a family with 'outcomes' runs one way. Write '->'.")
        is_open = is_true(self.entry.get("open"))
        self.conserved = [name for name, component in self.components.items() if component.conserved and not is_open]
        for name in listed(self.entry.get("conserves")):
            if name not in self.components:
                raise unknown("component", name, self.components, where(name))
            self.conserved.append(name)
        self.freed = {}
        for name in listed(self.entry.get("frees")):
            if name not in self.scope.species:
                raise unknown("species", name, self.scope.species, where(name))
            held = [(part, count) for part, count in self.scope.species[name].holds.items() if count]
            if len(held) != 1:
                raise KaiError(f"'{name}' cannot be freed: it must hold exactly one component.", where(name))
            self.freed[str(name)] = held[0]
        self.monomer = self._monomer_step(self.entry["monomer"]) if "monomer" in self.entry else None
        self._rates: dict[tuple[Any, ...], Expr] = {}
        self._multiples: dict[tuple[int, float], Expr] = {}
        self._sides: dict[tuple[str, ...], Side] = {}
        self._held: dict[Side, tuple[int, ...]] = {}

    def _monomer_step(self, text: str) -> MonomerStep:
        step = monomer_step(text, self.left, self.right, self.scope.multimers)
        if self.outcomes or (self.reversible and not step.change):
            raise KaiError("a family with 'monomer' has no 'outcomes', and a swap is its own reverse: write '->'.")
        if self.reversible and step.multimer.mark in self.rates[1]:
            raise KaiError(
                f"{step.multimer.mark} in the backward rate would be the forward reactant, and not the backward one. "
                "Write each direction as a family of its own."
            )
        return step

    def loops(self) -> dict[str, Any]:
        """The indices that choose the reactants. A swap's second partner is one more."""
        loops = self.scope.loops(self.entry["rule"], self.entry.get("for") or {}, self.outcomes)
        partners = {one.name: one for one in self.monomer.partners} if self.monomer else {}
        for name, multimer in partners.items():
            if loops.get(name, multimer) is not multimer:
                raise KaiError(f"'{name}' stands for a multimer in this family. Give the index another name.")
        return partners | loops

    def meetings(self) -> Iterator[list[tuple[Binding, float]]]:
        """For each choice of reactants: the indices that meet the condition, and their shares of the rate."""
        for outer in self.scope.bindings(self.loops(), {}):
            if not self.outcomes:
                if self.number("where", outer):
                    yield [(outer, 1.0)]
                continue
            allowed = [one for one in self.scope.bindings(self.outcomes, outer) if self.number("where", one)]
            weights = [self.number("weight", binding) for binding in allowed]
            if any(weight < 0 for weight in weights):
                raise KaiError(f"family '{self.name}': a weight is negative.", where(self.entry["weight"]))
            total = sum(weights)
            yield [(binding, weight / total) for binding, weight in zip(allowed, weights, strict=True) if weight]

    def number(self, key: str, binding: Binding) -> float:
        try:
            return self.scope.number(self.entry[key], binding) if key in self.entry else 1.0
        except KaiError as error:
            raise placed(error, where(self.entry[key]), f"'{key}' of family '{self.name}'") from None

    def filled(self, terms: list[str], binding: Binding, compositions: Sequence[str] = ()) -> list[str]:
        """The terms with their indices written in. The multimers among them take `compositions`, in their order."""
        if self.monomer:
            mark, texts = self.monomer.multimer.mark, iter(compositions)
            terms = [term.replace(mark, next(texts)) if mark in term else term for term in terms]
        return [self.scope.fill(term, binding) if "{" in term else term for term in terms]

    def side(self, terms: list[str], binding: Binding, compositions: Sequence[str] = ()) -> Side:
        filled = tuple(self.filled(terms, binding, compositions))
        if filled not in self._sides:
            counts: Counter[str] = Counter()
            for term, text in zip(terms, filled, strict=True):
                name, count = self.species_in(term, text, binding)
                counts[name] += count
            self._sides[filled] = tuple((name, count) for name, count in counts.items() if count)
        return self._sides[filled]

    def species_in(self, term: str, text: str, binding: Binding) -> tuple[str, int]:
        """The species of a term that has been filled to `text`, and how many of it."""
        if not (match := re.fullmatch(r"\s*(?:([0-9]{1,6})\s*\*?\s*)?(\S+)\s*", text)):
            raise KaiError(f"cannot read '{term.strip()}'. Write each side like '2 A + B{{i}}', or 0 for nothing.")
        if match[2] not in self.scope.species:
            raise self.no_such_species(match[2], term.strip(), binding)
        return match[2], int(match[1] or 1)

    def no_such_species(self, name: str, term: str, binding: Binding) -> KaiError:
        def shape(text: str) -> str:
            return re.sub(r"-?[0-9]+", "#", text)

        siblings = [other for other in self.scope.species if shape(other) == shape(name)]
        if "{" in term and siblings:
            indices = ", ".join(f"{index} = {value}" for index, value in numbers_in(binding).items())
            return KaiError(
                f"index out of range: with {indices or 'these sizes'}, '{term}' is '{name}', but the species run from "
                f"{siblings[0]} to {siblings[-1]}. Narrow the range with 'for' or 'where'."
            )
        return unknown("species", name, self.scope.species)

    def held(self, side: Iterable[tuple[str, int]], component: str) -> int:
        return sum(count * self.scope.species[name].holds.get(component, 0) for name, count in side)

    def balance(self, reactants: Side, products: Side) -> Side:
        """`products` plus whatever the family frees, once every conserved component adds up."""
        for name, (component, size) in self.freed.items():
            if (count := (self.held(reactants, component) - self.held(products, component)) // size) > 0:
                products = tuple((Counter(dict(products)) + Counter({name: count})).items())
        for side in (reactants, products):
            if side not in self._held:
                self._held[side] = tuple(self.held(side, component) for component in self.conserved)
        for component, before, after in zip(self.conserved, self._held[reactants], self._held[products], strict=True):
            if before != after:
                equation = Reaction("", "", reactants, products, Num(0)).equation
                raise KaiError(
                    f"unbalanced reaction '{equation}': {before} {component} on the left, {after} on the right. "
                    "Add the missing species, or correct what the species hold. If it is meant so, add 'open: true'."
                )
        return products

    def rate(self, text: str, binding: Binding, source: Side) -> Expr:
        """Equal rates are one object, so that each is worked out once."""
        if (order := sum([count for _, count in source])) > MAX_ORDER:
            raise KaiError(f"more than {MAX_ORDER} molecules react at once, which is the limit.")
        try:
            filled = self.scope.fill(text, binding, in_formula=True)
            # What a total() counts is no name of the binding, and may well look like one that has two meanings.
            key = (filled, order, *self.scope.key(self.scope.names_outside_totals(filled), binding))
            key += tuple([value for value in map(binding.get, self.scope.expand(filled)[1]) if isinstance(value, int)])
            if key not in self._rates:
                self._rates[key] = self.checked_rate(filled, binding, order)
            return self._rates[key]
        except KaiError as error:
            raise placed(error, where(text), f"family '{self.name}'") from None

    def times(self, ways: float, rate: Expr) -> Expr:
        """A rate that `rate` gave, for so many monomers or pairs of them."""
        if ways != 1 and (id(rate), ways) not in self._multiples:
            self._multiples[id(rate), ways] = op("*", Num(float(ways)), rate)
        return self._multiples.get((id(rate), ways), rate)

    def checked_rate(self, text: str, binding: Binding, order: int) -> Expr:
        if re.match(r"[0-9.e+-]+\s*/?\s*(h|s|min|dt)$", text):
            raise KaiError(f"give '{text}' a name under 'constants', and use that name here.")
        expr, dimension = self.scope.quantity(text, binding, species=self.is_law, is_law=self.is_law)
        if self.is_law:
            if dimension == CONCENTRATION / TIME:
                return op("*", Sym(VOLUME_ID), expr)
            if dimension != AMOUNT / TIME:
                raise KaiError(
                    f"the law has {dimension.describe()}, but needs 'uM/h' or 'molecule/h'. "
                    "A law is the whole rate: multiply by the reactant."
                )
        elif dimension != (needed := rate_constant_dimension(order)):
            raise KaiError(
                f"wrong dimension: the rate '{show(expr)}' has {dimension.describe()}, but a reaction of "
                f"{order} molecule{'s' * (order != 1)} needs {needed.describe()}. Correct the constant's unit."
            )
        return expr
