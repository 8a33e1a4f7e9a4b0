"""Models as plain values: what every engine needs (`Model`) and what a rule file adds to it (`Network`)."""

from __future__ import annotations

import graphlib
import hashlib
import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from ..errors import KaiError, located
from .expressions import Expr, Num, Sym, evaluate, op, symbols
from .units import Dimension, Unit

VOLUME_ID = "V"

Side = tuple[tuple[str, int], ...]  # (species, how many)


@dataclass(frozen=True)
class Constant:
    value: Expr  # a number, or a formula of other constants
    dimension: Dimension | None  # None in an SBML file, whose numbers keep the file's own units
    written: str = ""
    source: str = ""

    @property
    def derived(self) -> bool:
        return not isinstance(self.value, Num)


@dataclass(frozen=True)
class Channel:
    """One direction of one reaction, in molecules and hours.

    Its propensity is `coefficient` times (amount - offset) for each factor. Under mass action the
    coefficient holds constants only.
    """

    id: str
    coefficient: Expr
    factors: tuple[tuple[str, int], ...]  # (species, offset)
    changes: Side

    @property
    def macroscopic_rate(self) -> Expr:
        return op("*", self.coefficient, *(Sym(species) for species, _ in self.factors))


@dataclass(frozen=True, kw_only=True, repr=False)
class Model:
    """A reaction system with its current settings. `kai_sbml.load` makes one."""

    name: str
    title: str
    structure: str  # a hash of everything but the settings
    constants: Mapping[str, Constant]
    totals: tuple[str, ...]  # the constants that alpha scales
    volumes: tuple[str, ...]  # beta scales these as well
    units: Mapping[str, Unit]
    initial: Mapping[str, Expr]  # every species, in molecules
    observables: Mapping[str, Expr]
    channels: tuple[Channel, ...]
    not_mass_action: str = ""  # why the exact engine cannot take this model, if it cannot
    beyond_reactions: str = ""  # what else it holds, if `channels` are not the whole of its dynamics
    remarks: tuple[str, ...] = ()  # what a user should be told about any run
    stochastic_remarks: tuple[str, ...] = ()
    changed: tuple[str, ...] = ()  # the constants that differ from the file

    def __repr__(self) -> str:
        return f"<model {self.name}: {len(self.initial)} species, {len(self.channels)} reactions>"

    @cached_property
    def values(self) -> dict[str, float]:
        """Every constant as a number."""
        values: dict[str, float] = {}
        for name in dependency_order({name: constant.value for name, constant in self.constants.items()}):
            values[name] = evaluate(self.constants[name].value, values)
        return {name: values[name] for name in self.constants}

    @cached_property
    def coefficients(self) -> tuple[float, ...]:
        """Each channel's coefficient as a number. For mass-action models only."""
        return tuple(evaluate(channel.coefficient, self.values) for channel in self.channels)

    @property
    def hash(self) -> str:
        """Equal only for the same reactions with the same settings."""
        return digest(self.structure, repr(list(self.values.items())))

    @property
    def settings(self) -> dict[str, float]:
        return {name: self.values[name] for name in self.changed}

    def initial_amounts(self, whole: bool = False) -> list[float]:
        amounts = []
        for species, expr in self.initial.items():
            with located(self.name, f"initial amount of {species}"):
                amount = evaluate(expr, self.values)
                if amount < 0:
                    raise KaiError(f"it comes to {amount:g} molecules. Change the settings so that it is not negative.")
            amounts.append(whole_molecules(amount) if whole else amount)
        return amounts

    def with_values(self, values: Mapping[str, float]) -> Self:
        """A copy with these constants replaced; the numbers are taken as they are."""
        constants = dict(self.constants)
        for name, value in values.items():
            dimension = constants[name].dimension
            number = Num(float(value), dimension or Dimension())
            constants[name] = Constant(number, dimension, source="set by the user")
        return replace(self, constants=constants, changed=tuple(dict.fromkeys((*self.changed, *values))))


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


@dataclass(frozen=True)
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
        changes = net_changes(self.reactants, self.products)
        if self.is_law:
            return Channel(self.id, self.weighted_rate, (), changes)
        per_volume = op("^", Sym(VOLUME_ID), Num(1 - self.order))
        factors = tuple((name, offset) for name, count in self.reactants for offset in range(count))
        return Channel(self.id, op("*", self.weighted_rate, per_volume), factors, changes)


@dataclass(frozen=True)
class Family:
    id: str
    rule: str
    equation: str  # its number in the paper
    rate: str
    reactions: tuple[Reaction, ...]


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
    rule_text: str  # the rules as one file, with everything that it extends merged in

    @property
    def reactions(self) -> list[Reaction]:
        return [reaction for family in self.families for reaction in family.reactions]

    def _repr_html_(self) -> str:
        from html import escape

        rows = [(f.id, f.equation, f.rule, f.rate, str(len(f.reactions))) for f in self.families]
        head = "".join(f"<th>{name}</th>" for name in ("family", "Eq.", "rule", "rate", "reactions"))
        body = "".join("<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>" for row in rows)
        caption = escape(f"{self.name}: {len(self.species)} species, {len(self.channels)} reactions")
        return f"<table><caption>{caption}</caption><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"


def net_changes(reactants: Iterable[tuple[str, int]], products: Iterable[tuple[str, int]]) -> Side:
    net: Counter[str] = Counter()
    for sign, side in ((-1, reactants), (1, products)):
        for name, count in side:
            net[name] += sign * count
    return tuple((name, change) for name, change in net.items() if change)


def dependency_order(definitions: Mapping[str, Expr]) -> list[str]:
    """The names, each after those that its definition uses."""
    graph = {name: [used for used in symbols(expr) if used in definitions] for name, expr in definitions.items()}
    try:
        return list(graphlib.TopologicalSorter(graph).static_order())
    except graphlib.CycleError as error:
        raise KaiError(f"circular definition: {' -> '.join(error.args[1])}. Give one of them a number.") from None


def digest(*parts: str) -> str:
    return hashlib.sha256("\0".join(parts).encode()).hexdigest()[:20]


def whole_molecules(amount: float) -> float:
    return float(math.floor(amount + 0.5))
