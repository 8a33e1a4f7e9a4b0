"""What a rule file adds to a `Model`: components, species, and families of reactions."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

from ..errors import KaiError, located
from .dependencies import dependency_order
from .expressions import Expr, Num, Sym, evaluate, op, symbols, uses_time
from .inputs import NO_COURSE, courses_in, definition_of, numbers_for
from .model import Model, digest, whole_molecules
from .parts import VOLUME_ID, Assignment, Channel, Constant, Event, Pooled, Side
from .units import Dimension

__all__ = [
    "VOLUME_ID",
    "Assignment",
    "Channel",
    "Component",
    "Constant",
    "Deal",
    "Event",
    "Family",
    "Halves",
    "Model",
    "Network",
    "Reaction",
    "Side",
    "Species",
    "channels_of",
    "channels_of_all",
    "dependency_order",
    "digest",
    "net_changes",
    "pooled_form",
    "whole_molecules",
]  # fmt: skip

SHARE_ROUNDING = 1e-9


@dataclass(frozen=True)
class Component:
    """Something that species hold: a protein, or phosphate."""

    name: str
    conserved: bool
    identifier: str


@dataclass(frozen=True)
class Species:
    id: str
    name: str
    family: str
    state: str
    holds: Mapping[str, int]


@dataclass(frozen=True, slots=True)
class Reaction:
    id: str
    family: str
    reactants: Side
    products: Side
    rate: Expr  # the mass-action constant, or with `is_law` the whole rate in molecules per hour
    is_law: bool = False
    weight: float = 1.0  # this outcome's share of `rate`

    @property
    def order(self) -> int:
        return sum(count for _, count in self.reactants)

    @property
    def equation(self) -> str:
        def side(terms: Side) -> str:
            return " + ".join(name if count == 1 else f"{count} {name}" for name, count in terms) or "0"

        return f"{side(self.reactants)} -> {side(self.products)}"

    @property
    def weighted_rate(self) -> Expr:
        return self.rate if self.weight == 1 else op("*", Num(self.weight), self.rate)

    def channel(self) -> Channel:
        return channels_of([self])[0]


@dataclass(frozen=True)
class Halves:
    """A family of swaps, as one-sided steps."""

    reactions: tuple[Reaction, ...]
    formulas: Mapping[str, tuple[Expr, Dimension]]  # what their rates use
    couples: tuple[tuple[tuple[int, ...], tuple[int, ...]], ...]  # as in `Pooled`
    pair_rates: tuple[Expr, ...]  # the distinct constants of its pairs
    most_pairs: int  # an upper bound


@dataclass(frozen=True)
class Family:
    id: str
    rule: str
    equation: str  # its number in the paper
    rate: str
    reactions: Sequence[Reaction]
    halves: Halves | None = None
    is_open: bool = False  # whether it is free from conservation
    conditions: Mapping[str, str] = field(default_factory=dict)  # its ranges and all else that defines it, as written

    @property
    def has_laws(self) -> bool:
        return not self.halves and self.reactions[0].is_law

    @cached_property
    def distinct_rates(self) -> tuple[Expr, ...]:
        return (
            self.halves.pair_rates
            if self.halves
            else tuple({id(one.rate): one.rate for one in self.reactions}.values())
        )

    @property
    def count(self) -> str:
        """Of its reactions."""
        try:
            return str(len(self.reactions))
        except KaiError:  # too many pairs to write out
            return f"{len(self.halves.reactions) if self.halves else 0} pooled"


@dataclass(frozen=True)
class Deal:
    """Species whose starts are the outcomes of dealing monomers out at random."""

    entry: str  # its name under `initial`
    species: tuple[str, ...]
    shares: tuple[Mapping[str, Expr], ...]  # of each site, by state

    def check(self, values: Mapping[str, float]) -> None:
        for site in self.shares:
            shares = {state: evaluate(share, values) for state, share in site.items()}
            if min(shares.values()) < -SHARE_ROUNDING or abs(sum(shares.values()) - 1) > SHARE_ROUNDING:
                listed = ", ".join(f"{state}: {share:.10g}" for state, share in shares.items())
                raise KaiError(f"the shares of a site's states must be 0 or more and add up to 1, but are {listed}.")


@dataclass(frozen=True, kw_only=True, repr=False)
class Network(Model):
    """An expanded rule file."""

    notes: str
    annotations: Mapping[str, str]
    components: Mapping[str, Component]
    species: Mapping[str, Species]
    families: tuple[Family, ...]
    observable_names: Mapping[str, str]
    observable_dimensions: Mapping[str, Dimension]
    experiments: Mapping[str, Mapping[str, str]]  # named settings, for the time courses in SED-ML
    sums: Mapping[str, Expr] = field(default_factory=dict)  # the long totals that laws share, which are definitions
    rule_text: str  # the rules as one file, with everything that it extends merged in
    creators: tuple[Mapping[str, str], ...] = ()  # each has `given` and `family`, and may have more
    date: str = ""  # as 2026-03-01
    source: str = ""  # the path of the rule file
    fitted_to: tuple[str, ...] = ()  # the names of experiments
    deals: tuple[Deal, ...] = ()
    is_under_way: bool = False  # then an input stays one, even if a step holds it still

    @property
    def reactions(self) -> list[Reaction]:
        return [reaction for family in self.families for reaction in family.reactions]

    @property
    def rule_symbols(self) -> list[str]:
        return []

    def with_formulas(self, formulas: Mapping[str, Expr], written: str = "") -> Self:
        model = super().with_formulas(formulas, written)
        if not self.inputs and not any(map(uses_time, formulas.values())):
            return model
        keeps_equations = self.is_under_way and all(itertools.starmap(self._has_equation_for, formulas.items()))
        return model if keeps_equations else model.with_inputs()

    def _has_equation_for(self, name: str, formula: Expr) -> bool:
        return (
            numbers_for(formula, self.inputs[name]) is not None if name in self.inputs else not self.is_input(formula)
        )

    def is_input(self, formula: Expr) -> bool:
        return uses_time(formula) or not self.inputs.keys().isdisjoint(symbols(formula))

    def _only_starts(self, name: str, formula: Expr) -> bool:
        return False

    def under_way(self, now: Mapping[str, float]) -> Self:
        if not self.inputs:
            return super().under_way(now)
        return self if self.is_under_way else replace(self, is_under_way=True)

    def following(self, names: Iterable[str]) -> Self:
        """The model in which these constants are inputs. They stand still until steps send them along lines."""
        still = {name: replace(self.constants[name], value=Num(self.values[name])) for name in names}
        return replace(self, constants={**self.constants, **still}).with_inputs(still).under_way({})

    def with_inputs(self, followed: Iterable[str] = ()) -> Self:
        courses = courses_in(self.constants, dict.fromkeys(followed, NO_COURSE))
        if courses == self.inputs:
            return self
        fixed = [*self.totals, *self.volumes, *(symbols(self.doubling) if self.doubling else ())]
        for name in (name for name in fixed if name in courses):
            raise KaiError(f"'{name}' would follow the time, which a total, the volume and the doubling time cannot.")
        definitions = {name: one for name, one in self.definitions.items() if name not in self.inputs}
        why = next((f"family '{family.id}' has a rate law" for family in self.families if family.has_laws), "")
        read = [name for family in self.families for rate in family.distinct_rates for name in symbols(rate)]
        why = why or next((f"'{name}' follows the time" for name in read if name in courses), "")
        return replace(
            self,
            inputs=courses,
            definitions=definitions | {name: definition_of(name, course) for name, course in courses.items()},
            structure=digest(self.structure, repr(courses)),
            is_mass_action=not why,
            not_mass_action=why,
            is_under_way=False,
        )

    @property
    def dealt(self) -> list[list[int]]:
        """For each deal, the places of its species in the state. One that has been set to a number has left it."""
        places = {name: n for n, name in enumerate(self.initial)} if self.deals else {}
        return [[places[name] for name in one.species if not isinstance(self.initial[name], Num)] for one in self.deals]

    def initial_amounts(self, whole: bool = False) -> list[float]:
        """In `whole` molecules a deal keeps its total, since what is rounded off one species goes on to the next."""
        for deal in self.deals:
            with located(self.name, f"initial amount of '{deal.entry}'"):
                deal.check(self.values)
        amounts = super().initial_amounts(whole)
        for places in self.dealt if whole else ():
            sums = [0.0, *map(whole_molecules, itertools.accumulate(self._amounts[n] for n in places))]
            for n, (before, after) in zip(places, itertools.pairwise(sums), strict=True):
                amounts[n] = after - before
        return amounts

    def with_halves(self) -> Network:
        """The network whose reactions are the one-sided steps, and in which the pools are observables."""
        formulas = {name: one for f in self.families if f.halves for name, one in f.halves.formulas.items()}
        families = [replace(f, reactions=f.halves.reactions, halves=None) if f.halves else f for f in self.families]
        return replace(
            self,
            families=tuple(families),
            channels=self.ode_channels,
            pooled=None,
            definitions=self.ode_definitions,
            observables={**self.observables, **{name: expr for name, (expr, _) in formulas.items()}},
            observable_names={**self.observable_names, **dict.fromkeys(formulas, "")},
            observable_dimensions={**self.observable_dimensions, **{name: one[1] for name, one in formulas.items()}},
        )

    def unit_of(self, name: str) -> str:
        return str(self.observable_dimensions[name]) if name in self.observables else super().unit_of(name)

    def _repr_html_(self) -> str:
        from html import escape

        def ranges(family: Family) -> str:
            return "; ".join(f"{key} {family.conditions[key]}" for key in ("for", "where") if key in family.conditions)

        rows = [(f.id, f.equation, f.rule, ranges(f), f.rate, f.count) for f in self.families]
        head = "".join(f"<th>{name}</th>" for name in ("family", "Eq.", "rule", "ranges", "rate", "reactions"))
        body = "".join("<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>" for row in rows)
        caption = escape(f"{self.name}: {len(self.species)} species, {self.reaction_count}")
        return f"<table><caption>{caption}</caption><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"


def channels_of_all(families: Iterable[Family]) -> tuple[Channel, ...]:
    return channels_of(reaction for family in families for reaction in family.reactions)


def pooled_form(families: Sequence[Family]) -> Pooled | None:
    halves: list[Reaction] = []
    definitions: dict[str, Expr] = {}
    couples = []
    for own in filter(None, (family.halves for family in families)):
        for couple in own.couples:
            first, second = (tuple(n if n < 0 else n + len(halves) for n in side) for side in couple)
            couples.append((first, second))
        definitions |= {name: expr for name, (expr, _) in own.formulas.items()}
        halves += own.reactions
    if not halves:
        return None
    plain = channels_of_all(family for family in families if not family.halves)
    return Pooled(plain, channels_of(halves), definitions, tuple(couples))


def channels_of(reactions: Iterable[Reaction]) -> tuple[Channel, ...]:
    """Channels with the same constant share one coefficient, so that it is worked out once."""
    coefficients: dict[tuple[int, float, int], Expr] = {}
    factors: dict[Side, tuple[tuple[str, int], ...]] = {}
    pairs: dict[tuple[str, int], tuple[str, int]] = {}
    channels = []
    for one in reactions:
        changes = tuple([pairs.setdefault(pair, pair) for pair in net_changes(one.reactants, one.products)])
        if one.is_law:
            channels.append(Channel(one.id, one.weighted_rate, (), changes, one.reactants))
            continue
        if (own := factors.get(one.reactants)) is None:
            own = factors[one.reactants] = tuple((name, n) for name, count in one.reactants for n in range(count))
        if (key := (id(one.rate), one.weight, len(own))) not in coefficients:
            coefficients[key] = op("*", one.weighted_rate, op("^", Sym(VOLUME_ID), Num(1 - len(own))))
        channels.append(Channel(one.id, coefficients[key], own, changes))
    return tuple(channels)


def net_changes(reactants: Iterable[tuple[str, int]], products: Iterable[tuple[str, int]]) -> Side:
    net: dict[str, int] = {}
    for name, count in reactants:
        net[name] = net.get(name, 0) - count
    for name, count in products:
        net[name] = net.get(name, 0) + count
    return tuple([pair for pair in net.items() if pair[1]])
