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
from .multimers import Composition, MonomerStep, monomer_step
from .scope import Binding, Scope, numbers_in
from .templates import Placeholder, Term, names_in, pieces_of, term_of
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


def sides_of(rule: str) -> tuple[list[str], list[str], bool]:
    """The terms on its left and on its right, and whether it runs both ways."""
    arrows = _ARROW.findall(rule)
    if len(arrows) != 1:
        raise KaiError(f"'{rule}' needs exactly one arrow: 'A + B -> C', or 'A <-> B' with two rates.")
    left, right = ([] if side.strip() in ("", "0", "∅") else _PLUS.split(side) for side in _ARROW.split(rule))
    return left, right, arrows[0][0] in "<⇌⇄↔"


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
        self.left, self.right, self.reversible = sides_of(self.entry["rule"])
        if ("rate" in self.entry) == ("law" in self.entry):
            raise KaiError("give either 'rate' (a mass-action constant) or 'law' (the whole rate), and not both.")
        self.is_law = "law" in self.entry
        self.rates = listed(self.entry["law" if self.is_law else "rate"])
        if len(self.rates) != 1 + self.reversible:
            raise KaiError("'->' takes one rate, and '<->' takes two: rate: [forward, backward].")
        for text in self.rates:
            if re.match(r"[0-9.e+-]+\s*/?\s*(h|s|min|dt)$", text):
                cause = f"give '{text}' a name under 'constants', and use that name here."
                raise KaiError(f"family '{self.name}': {cause}", where(text))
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
        self.gap: Placeholder | None = None  # where a multimer of `monomer` has its composition
        self.monomer = self._monomer_step(self.entry["monomer"]) if "monomer" in self.entry else None
        self._rates: dict[tuple[Any, ...], Expr] = {}
        self._multiples: dict[tuple[int, float], Expr] = {}
        self._terms: dict[tuple[Any, ...], Term] = {}
        self._sides: dict[tuple[tuple[str, int], ...], Side] = {}
        self._held: dict[Side, tuple[int, ...]] = {}

    def _monomer_step(self, text: str) -> MonomerStep:
        in_the_rule = [piece for term in self.left for piece in pieces_of(term)]
        named = [one for one in self.scope.multimers.values() if Placeholder(one.name) in in_the_rule]
        if len(named) != 1:
            raise KaiError("'monomer' needs a rule with one kind of multimer in it, like 'H{m} -> H{m}'.")
        self.gap, mark = Placeholder(named[0].name), f"{{{named[0].name}}}"
        for side in (self.left, self.right):
            gaps = [pieces_of(term).count(self.gap) for term in self.multimers_in(side)]
            if gaps != ([1, 1] if text == "swap" else [1]):
                raise KaiError(f"each side needs {mark} once if a monomer changes, and twice for a swap.")
        step = monomer_step(text, named[0])
        if self.outcomes or (self.reversible and step.is_swap):
            raise KaiError("a family with 'monomer' has no 'outcomes', and a swap is its own reverse: write '->'.")
        if self.reversible and self.gap in pieces_of(self.rates[1]):
            raise KaiError(
                f"{mark} in the backward rate would be the forward reactant, and not the backward one. "
                "Write each direction as a family of its own."
            )
        return step

    def multimers_in(self, terms: list[str]) -> list[str]:
        """The terms that `monomer` acts on."""
        return [term for term in terms if self.gap in pieces_of(term)]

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
                    yield from ([(one, 1.0)] for one in self._with_former_species(outer))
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

    def _with_former_species(self, binding: Binding) -> Iterator[Binding]:
        """A rule may name a multimer that has gained a site since. It then holds whatever is at that site, and leaves
        that alone; a multimer that it makes from none starts in the site's first state."""
        if not (former := self.scope.former):
            yield binding
            return
        left, right = (self._split_since(side, binding) for side in (self.left, self.right))
        takes_any = any(name in self.scope.multimers for text in self.left for name in names_in(text))
        if not left and not (right and (self.reversible or takes_any)):
            yield {**binding, **{term.start: next(iter(former[term.start].forms.values())) for term in right}}
            return
        olds = [former[term.start] for term in (*left, *right)]
        if takes_any or [term.number for term in left] != [1] or any(one.was != olds[0].was for one in olds):
            raise self._unclear((left or right)[0].start)
        for form in olds[0].forms:
            yield {**binding, **{term.start: former[term.start].forms.get(form, "") for term in (*left, *right)}}

    def _split_since(self, side: list[str], binding: Binding) -> list[Term]:
        """The terms that name a former species which is now several."""
        terms = [self.term(text, binding) for text in side if self.gap not in pieces_of(text)]
        return [one for one in terms if (old := self.scope.former.get(one.start)) and len(old.forms) > 1]

    def _unclear(self, name: str) -> KaiError:
        return KaiError(
            f"it names '{name}', whose monomers have gained a site, and does not say what becomes of that site. Write "
            "the family anew, with the multimer's index, 'where' and 'monomer'."
        )

    def term(self, text: str, binding: Binding) -> Term:
        values = tuple(
            [
                piece if isinstance(piece, str) else None if piece == self.gap else self.scope.value_of(piece, binding)
                for piece in pieces_of(text)
            ]
        )
        if values not in self._terms:
            term = term_of(values, text)
            if None in values and term.number != 1:
                raise KaiError(f"'{text.strip()}': with 'monomer', a multimer takes part once. Leave the number out.")
            self._terms[values] = term
        return self._terms[values]

    def species(self, terms: list[str], binding: Binding, compositions: Sequence[Composition] = ()) -> Side:
        """Of each term, and how many of it. The multimers of `monomer` take `compositions`, in their order."""
        found, waiting = [], iter(compositions)
        for text in terms:
            term = self.term(text, binding)
            name = term.species(next(waiting) if self.gap in pieces_of(text) else None)
            found.append((name if name in self.scope.species else self._renamed(name, text, binding), term.number))
        return tuple(found)

    def _renamed(self, name: str, text: str, binding: Binding) -> str:
        if name not in self.scope.former:
            raise self.no_such_species(name, text.strip(), binding)
        first, *others = self.scope.former[name].forms.values()
        if others and not binding.get(name):
            raise self._unclear(name)
        return str(binding[name]) if others else first

    def side(self, terms: list[str], binding: Binding, compositions: Sequence[Composition] = ()) -> Side:
        """`species`, with like ones added up."""
        if (each := self.species(terms, binding, compositions)) not in self._sides:
            counts: Counter[str] = Counter()
            for name, count in each:
                counts[name] += count
            self._sides[each] = tuple((name, count) for name, count in counts.items() if count)
        return self._sides[each]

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
            formula = self.scope.formula(text, binding)
            # What a total() counts is no name of the binding, and may well look like one that has two meanings.
            key = (formula, order, *self.scope.key(formula.names_outside_totals, binding))
            key += tuple([value for value in map(binding.get, formula.names) if isinstance(value, int)])
            if key not in self._rates:
                self._rates[key] = self.checked_rate(text, binding, order)
            return self._rates[key]
        except KaiError as error:
            raise placed(error, where(text), f"family '{self.name}'") from None

    def times(self, ways: float, rate: Expr) -> Expr:
        """A rate that `rate` gave, for so many monomers or pairs of them."""
        if ways != 1 and (id(rate), ways) not in self._multiples:
            self._multiples[id(rate), ways] = op("*", Num(float(ways)), rate)
        return self._multiples.get((id(rate), ways), rate)

    def checked_rate(self, text: str, binding: Binding, order: int) -> Expr:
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
