"""Reaction families -> single reactions, each proved to be balanced."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ..core.expressions import Expr, Num, Sym, op, show
from ..core.network import VOLUME_ID, Component, Family, Reaction, Side
from ..core.units import AMOUNT, CONCENTRATION, TIME, rate_constant_dimension
from ..errors import KaiError, located, placed, unknown
from .multimers import monomer_step
from .scope import Binding, Scope
from .yaml_reader import where

MAX_REACTIONS = 500_000
COUNT_FIRST = 60_000  # cases: a family with more is counted before the rest is built, so that a refusal is quick
MAX_ORDER = 10

_ARROW = re.compile(r"<[-=]+>|⇌|⇄|↔|[-=]+>|→|⟶")
_PLUS = re.compile(r"\+(?![^{]*\})")


def expand_families(entries: Mapping[str, Any], scope: Scope, components: Mapping[str, Component]) -> list[Family]:
    families: list[Family] = []
    ids = dict.fromkeys([*scope.species, *scope.dimensions], 1)
    room = MAX_REACTIONS
    for name, entry in entries.items():
        with located(where(entry["rule"]), f"family '{name}'"):
            reactions = _Expander(str(name), entry, scope, components, ids).reactions(room)
        room -= len(reactions)
        rates = ", ".join(_listed(entry.get("rate") or entry["law"]))
        families.append(Family(str(name), str(entry["rule"]), str(entry.get("eq", "")), rates, tuple(reactions)))
    return families


def _listed(value: Any) -> list[str]:
    return value if isinstance(value, list) else [value] if value else []


@dataclass
class _Expander:
    name: str
    entry: Mapping[str, Any]
    scope: Scope
    components: Mapping[str, Component]
    ids: dict[str, int]  # how often each has been asked for

    def __post_init__(self) -> None:
        rule = self.entry["rule"]
        arrows = _ARROW.findall(rule)
        if len(arrows) != 1:
            raise KaiError(f"'{rule}' needs exactly one arrow: 'A + B -> C', or 'A <-> B' with two rates.")
        self.left, self.right = _ARROW.split(rule)
        self.reversible = arrows[0][0] in "<⇌⇄↔"
        if ("rate" in self.entry) == ("law" in self.entry):
            raise KaiError("give either 'rate' (a mass-action constant) or 'law' (the whole rate), and not both.")
        self.is_law = "law" in self.entry
        self.rates = _listed(self.entry["law" if self.is_law else "rate"])
        if len(self.rates) != 1 + self.reversible:
            raise KaiError("'->' takes one rate, and '<->' takes two: rate: [forward, backward].")
        self.outcomes = self.entry.get("outcomes") or {}
        if "weight" in self.entry and not self.outcomes:
            raise KaiError("'weight' shares the rate among 'outcomes', and there are none. Multiply the rate instead.")
        if self.outcomes and self.reversible:
            raise KaiError("a family with 'outcomes' runs one way. Write '->'.")
        self.conserved = [name for name, component in self.components.items() if component.conserved]
        for name in _listed(self.entry.get("conserves")):
            if name not in self.components:
                raise unknown("component", name, self.components, where(name))
            self.conserved.append(name)
        self.freed = {}
        for name in _listed(self.entry.get("frees")):
            if name not in self.scope.species:
                raise unknown("species", name, self.scope.species, where(name))
            held = [(part, count) for part, count in self.scope.species[name].holds.items() if count]
            if len(held) != 1:
                raise KaiError(f"'{name}' cannot be freed: it must hold exactly one component.", where(name))
            self.freed[str(name)] = held[0]
        self.known_rates: dict[tuple[Any, ...], Expr] = {}
        self.monomer = monomer_step(self.entry.get("monomer"), self.left, self.right, self.scope.multimers)
        self.rule = f"{self.monomer.left} {self.monomer.right}" if self.monomer else rule
        self.sides = [
            _Side(self, side)
            for side in ((self.monomer.left, self.monomer.right) if self.monomer else (self.left, self.right))
        ]
        if self.monomer and (self.outcomes or (self.reversible and self.monomer.swaps)):
            raise KaiError("a family with 'monomer' has no 'outcomes', and a swap is its own reverse: write '->'.")
        self.held: dict[Side, tuple[int, ...]] = {}
        self.ordered: dict[Side, Side] = {}

    def reactions(self, room: int) -> list[Reaction]:
        found: dict[tuple[Any, ...], Reaction] = {}
        too_many = KaiError(f"the model has more than {MAX_REACTIONS:,} reactions, which is the limit.")
        # A pair is met from both sides, and up to half of its swaps are of like monomers, which change nothing.
        cases = room * (5 if self.monomer and self.monomer.swaps else 2)
        for number, meeting in enumerate(self.meetings()):
            if len(found) > room or (number == COUNT_FIRST and self.count(cases) > cases):
                raise too_many
            for key, (source, target, rate, weight) in self.outcomes_of(meeting).items():
                # A + B and B + A are one pair of molecules, so they are one reaction.
                if (first := found.get(key)) is None:
                    found[key] = Reaction(
                        self.id_for(source, target), self.name, source, target, rate, self.is_law, weight
                    )
                elif (first.rate is not rate and first.rate != rate) or not math.isclose(first.weight, weight):
                    raise KaiError(f"'{first.equation}' arises twice, at different rates. Exclude one with 'where'.")
        if len(found) > room:
            raise too_many
        if not found:
            raise KaiError("it gives no reaction that changes anything. Check its ranges and its 'where'.")
        return list(found.values())

    def count(self, most: int) -> int:
        spent, total = self.scope.combinations, 0
        self.scope.combinations = 0
        for meeting in self.meetings():
            if (total := total + len(meeting)) > most:
                break
        self.scope.combinations = spent
        return total

    def meetings(self) -> Iterator[list[tuple[Binding, float]]]:
        """For each choice of reactants: the indices that meet the condition, and their shares of the rate."""
        scope, entry = self.scope, self.entry
        loops = scope.loops(self.rule, entry.get("for") or {}, self.outcomes)
        for outer in scope.bindings(self.monomer.loops(loops) if self.monomer else loops, {}):
            if not self.outcomes:
                if self.number("where", outer):
                    yield from ([(one, 1.0)] for one in (self.monomer.cases(outer) if self.monomer else [outer]))
                continue
            allowed = [binding for binding in scope.bindings(self.outcomes, outer) if self.number("where", binding)]
            weights = [self.number("weight", binding) for binding in allowed]
            if any(weight < 0 for weight in weights):
                raise KaiError(f"family '{self.name}': a weight is negative.", where(entry["weight"]))
            total = sum(weights)
            yield [(binding, weight / total) for binding, weight in zip(allowed, weights, strict=True) if weight]

    def outcomes_of(
        self, meeting: list[tuple[Binding, float]]
    ) -> dict[tuple[Any, ...], tuple[Side, Side, Expr, float]]:
        """The reactions of one meeting. Outcomes that coincide add their shares."""
        found: dict[tuple[Any, ...], tuple[Side, Side, Expr, float]] = {}
        for binding, share in meeting:
            left = self.sides[0].at(binding)
            right = self.balance(left, self.sides[1].at(binding))
            ends = self.in_order(left), self.in_order(right)
            if ends[0] == ends[1]:
                continue
            for back, text in enumerate(self.rates):
                source, target = (right, left) if back else (left, right)
                ways, mark = self.monomer.ways(binding, left, back) if self.monomer else (1, None)
                rate, weight = self.rate(text, binding, source, ways), share
                if (key := (ends[back], ends[1 - back], mark)) in found:
                    source, target, other, earlier = found[key]
                    if other == rate:
                        weight += earlier
                    else:
                        rate, weight = op("+", op("*", Num(earlier), other), op("*", Num(weight), rate)), 1.0
                found[key] = source, target, rate, weight
        return found

    def in_order(self, side: Side) -> Side:
        return self.ordered.get(side) or self.ordered.setdefault(side, tuple(sorted(side)))

    def id_for(self, source: Side, target: Side) -> str:
        label = [self.name, *[name for name, _ in source]]
        if self.outcomes:
            label += ["to", *(name for name, _ in target if name not in self.freed)]
        name = stem = "_".join(label)
        while name in self.ids:
            self.ids[stem] += 1
            name = f"{stem}_{self.ids[stem]}"
        self.ids[name] = 1
        return name

    def number(self, key: str, binding: Binding) -> float:
        try:
            return self.scope.number(self.entry[key], binding) if key in self.entry else 1.0
        except KaiError as error:
            raise placed(error, where(self.entry[key]), f"'{key}' of family '{self.name}'") from None

    def no_such_species(self, name: str, term: str, binding: Binding) -> KaiError:
        def shape(text: str) -> str:
            return re.sub(r"-?[0-9]+", "#", text)

        siblings = [other for other in self.scope.species if shape(other) == shape(name)]
        if "{" in term and siblings:
            indices = ", ".join(f"{index} = {value}" for index, value in binding.items() if isinstance(value, int))
            return KaiError(
                f"index out of range: with {indices or 'these sizes'}, '{term}' is '{name}', but the species run from "
                f"{siblings[0]} to {siblings[-1]}. Narrow the range with 'for' or 'where'."
            )
        return unknown("species", name, self.scope.species)

    def balance(self, reactants: Side, products: Side) -> Side:
        """`products` plus whatever the family frees, once every conserved component adds up."""

        def held(side: Side, component: str) -> int:
            return sum(count * self.scope.species[name].holds.get(component, 0) for name, count in side)

        for name, (component, size) in self.freed.items():
            if (count := (held(reactants, component) - held(products, component)) // size) > 0:
                products = tuple((Counter(dict(products)) + Counter({name: count})).items())
        for side in (reactants, products):
            if side not in self.held:
                self.held[side] = tuple(held(side, component) for component in self.conserved)
        for component, before, after in zip(self.conserved, self.held[reactants], self.held[products], strict=True):
            if before != after:
                equation = Reaction("", "", reactants, products, Num(0)).equation
                raise KaiError(
                    f"unbalanced reaction '{equation}': {before} {component} on the left, {after} on the right. "
                    "Add the missing species, or correct what the species hold."
                )
        return products

    def rate(self, text: str, binding: Binding, source: Side, ways: float) -> Expr:
        if (order := sum([count for _, count in source])) > MAX_ORDER:
            raise KaiError(f"more than {MAX_ORDER} molecules react at once, which is the limit.")
        try:
            filled = self.scope.fill(text, binding)
            key = (filled, order, ways, *map(binding.get, self.scope.expand(filled)[1]))
            if key not in self.known_rates:
                rate = self.checked_rate(filled, binding, order)
                self.known_rates[key] = rate if ways == 1 else op("*", Num(float(ways)), rate)
            return self.known_rates[key]
        except KaiError as error:
            raise placed(error, where(text), f"family '{self.name}'") from None

    def checked_rate(self, text: str, binding: Binding, order: int) -> Expr:
        if re.match(r"[0-9.e+-]+\s*/?\s*(h|s|min|dt)$", text):
            raise KaiError(f"give '{text}' a name under 'constants', and use that name here.")
        expr, dimension = self.scope.quantity(text, binding, species=self.is_law)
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


class _Side:
    """One side of a rule, and what it has come to for each filling of its terms."""

    def __init__(self, family: _Expander, template: str) -> None:
        self.family, self.scope = family, family.scope
        self.terms = [] if template.strip() in ("", "0", "∅") else _PLUS.split(template)
        self.known: dict[tuple[str, ...], Side] = {}

    def at(self, binding: Binding) -> Side:
        filled = tuple([self.scope.fill(term, binding) for term in self.terms])
        if filled not in self.known:
            counts: Counter[str] = Counter()
            for term, text in zip(self.terms, filled, strict=True):
                if not (match := re.fullmatch(r"\s*(?:([0-9]{1,6})\s*\*?\s*)?(\S+)\s*", text)):
                    raise KaiError(
                        f"cannot read '{term.strip()}'. Write each side like '2 A + B{{i}}', or 0 for nothing."
                    )
                if match[2] not in self.scope.species:
                    raise self.family.no_such_species(match[2], term.strip(), binding)
                counts[match[2]] += int(match[1] or 1)
            self.known[filled] = tuple((name, count) for name, count in counts.items() if count)
        return self.known[filled]
