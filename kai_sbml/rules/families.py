"""Reaction families -> single reactions, each proved to be balanced."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..core.expressions import Expr, Num, Sym, op, show
from ..core.network import VOLUME_ID, Component, Family, Reaction, Side, net_changes
from ..core.units import AMOUNT, CONCENTRATION, TIME, rate_constant_dimension
from ..errors import KaiError, located, unknown
from .scope import Binding, Scope
from .yaml_reader import where

MAX_REACTIONS = 50_000
MAX_ORDER = 10

_ARROW = re.compile(r"<[-=]+>|⇌|⇄|↔|[-=]+>|→|⟶")
_PLUS = re.compile(r"\+(?![^{]*\})")


def expand_families(entries: Mapping[str, Any], scope: Scope, components: Mapping[str, Component]) -> list[Family]:
    families: list[Family] = []
    ids: Counter[str] = Counter([*scope.species, *scope.dimensions])
    room = MAX_REACTIONS
    for name, entry in entries.items():
        with located(where(entry["rule"]), f"family '{name}'"):
            reactions = _Expander(str(name), entry, scope, components).reactions(room)
        room -= len(reactions)
        for n, reaction in enumerate(reactions):
            while ids[reactions[n].id]:
                ids[reaction.id] += 1
                reactions[n] = replace(reaction, id=f"{reaction.id}_{ids[reaction.id]}")
            ids[reactions[n].id] += 1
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

    def reactions(self, room: int) -> list[Reaction]:
        found: dict[tuple[Side, Side], Reaction] = {}
        cases = []
        for case in self.cases():  # counted before any is built, so that the refusal is quick
            cases.append(case)
            if len(cases) > 2 * room:
                break
        for binding, weight in cases if len(cases) <= 2 * room else ():
            reactants, products = self.side(self.left, binding), self.side(self.right, binding)
            products = self.balance(reactants, products)
            if not net_changes(reactants, products):
                continue
            for (source, target), text in zip([(reactants, products), (products, reactants)], self.rates, strict=False):
                label = [self.name, *(name for name, _ in source)]
                if self.outcomes:
                    label += ["to", *(name for name, _ in target if name not in self.freed)]
                rate = self.rate(text, binding, sum(count for _, count in source))
                reaction = Reaction("_".join(label), self.name, source, target, rate, self.is_law, weight)
                # A + B and B + A are one pair of molecules, so they are one reaction.
                first = found.setdefault((tuple(sorted(source)), tuple(sorted(target))), reaction)
                if first.rate != rate or not math.isclose(first.weight, weight):
                    raise KaiError(f"'{reaction.equation}' arises twice, at different rates. Exclude one with 'where'.")
        if len(cases) > 2 * room or len(found) > room:
            raise KaiError(f"the model has more than {MAX_REACTIONS:,} reactions, which is the limit.")
        if not found:
            raise KaiError("it gives no reaction that changes anything. Check its ranges and its 'where'.")
        return list(found.values())

    def cases(self) -> Iterator[tuple[Binding, float]]:
        """Each choice of indices that meets the condition, with its share of the rate."""
        scope, entry = self.scope, self.entry
        loops = scope.loops(entry["rule"], entry.get("for") or {}, self.outcomes)
        for outer in scope.bindings(loops, {}):
            allowed = [binding for binding in scope.bindings(self.outcomes, outer) if self.number("where", binding)]
            weights = [self.number("weight", binding) for binding in allowed]
            if any(weight < 0 for weight in weights):
                raise KaiError(f"family '{self.name}': a weight is negative.", where(entry["weight"]))
            total = sum(weights)
            yield from ((binding, weight / total) for binding, weight in zip(allowed, weights, strict=True) if weight)

    def number(self, key: str, binding: Binding) -> float:
        if key not in self.entry:
            return 1.0
        with located(where(self.entry[key]), f"'{key}' of family '{self.name}'"):
            return self.scope.number(self.entry[key], binding)

    def side(self, template: str, binding: Binding) -> Side:
        terms: Counter[str] = Counter()
        if template.strip() in ("", "0", "∅"):
            return ()
        for term in _PLUS.split(template):
            match = re.fullmatch(r"\s*(?:([0-9]{1,6})\s*\*?\s*)?(\S+)\s*", self.scope.fill(term, binding))
            if not match:
                raise KaiError(f"cannot read '{term.strip()}'. Write each side like '2 A + B{{i}}', or 0 for nothing.")
            if match[2] not in self.scope.species:
                raise self.no_such_species(match[2], term.strip(), binding)
            terms[match[2]] += int(match[1] or 1)
        return tuple((name, count) for name, count in terms.items() if count)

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
        for component in self.conserved:
            before, after = held(reactants, component), held(products, component)
            if before != after:
                equation = Reaction("", "", reactants, products, Num(0)).equation
                raise KaiError(
                    f"unbalanced reaction '{equation}': {before} {component} on the left, {after} on the right. "
                    "Add the missing species, or correct what the species hold."
                )
        return products

    def rate(self, text: str, binding: Binding, order: int) -> Expr:
        if order > MAX_ORDER:
            raise KaiError(f"more than {MAX_ORDER} molecules react at once, which is the limit.")
        with located(where(text), f"family '{self.name}'"):
            filled = self.scope.fill(text, binding)
            key = (filled, order, *(binding.get(name) for name in self.scope.expand(filled)[1]))
            if key not in self.known_rates:
                self.known_rates[key] = self.checked_rate(filled, binding, order)
            return self.known_rates[key]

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
