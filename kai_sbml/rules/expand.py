"""A merged rule document -> `Network`."""

from __future__ import annotations

import datetime
import gc
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

import yaml

from ..core.deferred import Deferred
from ..core.expressions import NOW_KEY, Expr, Num, evaluate, substitute, symbols, uses_time, with_units
from ..core.files import name_of
from ..core.growth import AGE_ID, BIRTH_ID, diluted
from ..core.network import (
    VOLUME_ID,
    Component,
    Constant,
    Family,
    Network,
    channels_of_all,
    dependency_order,
    digest,
    pooled_form,
)
from ..core.signs import check_rates, check_sign
from ..core.units import NUMBER, STANDARD_UNITS, THERMAL_UNITS, TIME, VOLUME, Dimension
from ..errors import KaiError, closest, located, note, placed, unknown
from .blame import blamed
from .catalog import locate
from .families import expand_families
from .parser import parse, parse_quantity
from .quantities import as_molecules, quantity, temperatures_in
from .rulefile import SCHEMA, annotations_of, document_in, merged_rules
from .scope import Scope, bounded
from .species import MAX_SPECIES, read_multimers, read_species
from .starts import Starts
from .tokens import check_name
from .wildcards import for_each, is_pattern
from .yaml_reader import Table, checked, from_python, is_true, plain, where

__all__ = ["MAX_SPECIES", "as_molecules", "check_name", "load_rules", "quantity", "rules_from_python"]

UNNAMED = "model"  # one that comes from a dict
_RESERVED = {
    VOLUME_ID: "the volume",
    "time": "the time",
    "run": "the run number",
    "alpha": "--alpha",
    "beta": "--beta",
    **dict.fromkeys(("and", "or", "not"), "conditions"),
}


def load_rules(path: Path) -> Network:
    return _network_of(document_in(path), path, str(path.resolve()))


def rules_from_python(rules: Mapping[str, Any]) -> Network:
    """From a dict with the keys of a rule file. It stands for a file in the present folder."""
    document = checked(from_python({"format": 1, **rules}, UNNAMED), SCHEMA)
    return _network_of(document, Path(UNNAMED), "")


def _network_of(document: Table, path: Path, source: str) -> Network:
    def build(own: Table) -> Network:
        return _Builder(merged_rules(own, path), path, source).network()

    merged, collecting = merged_rules(document, path), gc.isenabled()
    gc.disable()  # a large network is millions of small tuples, and none of them garbage
    try:
        return _Builder(merged, path, source).network()
    except KaiError as error:
        if "extends" not in document or error.where.startswith(f"{path}:"):
            raise
        load_parent = partial(load_rules, locate(document["extends"], path.parent))
        raise blamed(error, document, build, load_parent) from None
    finally:
        if collecting:
            gc.enable()


def _value_of(entry: object) -> Any:
    return entry["value"] if isinstance(entry, dict) else entry


def _detail(entry: object, key: str, default: str = "") -> str:
    return str(entry.get(key, default)) if isinstance(entry, dict) else default


class _Builder:
    def __init__(self, rules: Table, path: Path, source: str) -> None:
        self.rules, self.path, self.source = rules, path, source
        self.scope = Scope(indices=rules["indices"], components=tuple(map(str, rules["components"])))
        taken = {name for section in ("constants", "totals", "sizes", "units") for name in rules[section]}
        self.units = STANDARD_UNITS | {name: unit for name, unit in THERMAL_UNITS.items() if name not in taken}
        self.constants: dict[str, Constant] = {}
        self.values: dict[str, float] = {NOW_KEY: 0.0}
        self.inputs: set[str] = set()  # the constants that follow the time
        self.owners = {name: (meaning, "") for name, meaning in _RESERVED.items()}  # name -> its kind and its place

    def network(self) -> Network:
        rules = self.rules
        for key in ("volume", "species", "reactions"):
            if not rules.get(key):
                raise KaiError(f"the model has no '{key}'. Add it, or inherit it with 'extends'.", where(rules))
        self.read_sizes_and_units()
        read_multimers(rules, self.scope)
        self.read_constants()
        self.read_formulas()
        read_species(rules, self.scope, self.claim)
        components = {
            str(name): Component(
                _detail(entry, "name", str(name)),
                is_true(_detail(entry, "conserved", "true")),
                _detail(entry, "is"),
            )
            for name, entry in rules["components"].items()
        }
        components = {name: Component(name, False, "") for name in self.scope.components} | components
        starts = Starts(self.scope, self.units, self.values)
        starts.read(rules["initial"])
        observables = self.read_observables()
        doubling = self.read_growth()
        families = expand_families(rules["reactions"], self.scope, components)
        self.check_every_constant_is_used()

        pooled, sums = pooled_form(families), {name: total for total, name in self.scope.sums.items()}
        law = next((family.id for family in families if family.has_laws), None)
        kept = {
            str(key): plain(value)
            for key, value in rules.items()
            if value and key not in ("format", "fitted_to", "fit")
        }
        rule_text = yaml.safe_dump(
            {"format": 1} | kept,
            sort_keys=False, allow_unicode=True, default_flow_style=None, width=120,
        )  # fmt: skip
        network = Network(
            name=name_of(self.path),
            source=self.source,
            title=str(rules.get("title", name_of(self.path))),
            structure=digest(rule_text),
            constants=self.constants,
            totals=tuple(map(str, rules["totals"])),
            volumes=(VOLUME_ID,),
            units=self.units,
            initial=starts.amounts,
            deals=starts.deals,
            observables={name: expr for name, (expr, _) in observables.items()},
            channels=Deferred(partial(channels_of_all, families)) if pooled else channels_of_all(families),
            pooled=pooled,
            doubling=doubling,
            sums=sums,
            definitions=sums
            | {name: expr for name, (expr, _) in observables.items() if name in self.scope.read_by_laws},
            is_mass_action=not law,
            not_mass_action=f"family '{law}' has a rate law" if law else "",
            notes=str(rules.get("notes", "")),
            annotations=annotations_of(rules),
            creators=tuple(plain(rules.get("creators", []))),
            date=self.read_date(),
            components=components,
            species=self.scope.species,
            families=tuple(families),
            observable_names={str(name): _detail(entry, "name") for name, entry in rules["observables"].items()},
            observable_dimensions={name: dimension for name, (_, dimension) in observables.items()},
            experiments=plain(rules["experiments"]),
            rule_text=rule_text,
            fit=plain(rules.get("fit", {})),
            fitted_to=tuple(map(str, rules.get("fitted_to", ()))),
        )
        for settings in rules["experiments"].values():
            for name, text in settings.items():
                with located(where(name)):
                    texts = for_each(name, text, self.constants, self.units) if is_pattern(name) else {name: text}
                    for one, value in texts.items():
                        if one not in (*self.constants, "alpha", "beta"):
                            raise unknown("constant", one, self.constants)
                        quantity(value, self.units, self.scope.dimensions, may_follow_time=True)
        for family in families:
            self.check_rates(family)
        network = network.with_inputs()
        return diluted(network) if doubling else network

    def claim(self, name: str, kind: str, place: str) -> str:
        """Constants, species and observables become SBML ids, so they share one set of names."""
        check_name(name, place)
        if name in self.owners:
            other, there = self.owners[name]
            if there.startswith(f"{self.path}:") and not place.startswith(f"{self.path}:"):  # blame the user's own line
                kind, place, other, there = other, there, kind, place
            owner = f"the {other} at {there}" if there else other
            raise KaiError(f"the name '{name}' is already taken by {owner}. Rename this {kind}.", place)
        self.owners[name] = kind, place
        return str(name)

    def check_rates(self, family: Family) -> None:
        """A negative rate is placed at the constant that makes it so, if there is one."""
        try:
            check_rates(family, self.values)
        except KaiError as error:
            used = [name for rate in family.distinct_rates for name in symbols(rate) if name in self.rules["constants"]]
            negative = [_value_of(self.rules["constants"][name]) for name in used if self.values[name] < 0]
            raise placed(error, where([*negative, self.rules["reactions"][family.id]["rule"]][0])) from None

    def read_sizes_and_units(self) -> None:
        for section in ("indices", "components", "reactions", "units"):
            for name in self.rules[section]:
                check_name(name, where(name))
        for name, text in self.rules["sizes"].items():
            with located(where(text), f"size '{name}'"):
                self.scope.sizes[self.claim(name, "size", where(name))] = self.scope.whole(text, {})
        for name, text in self.rules["units"].items():
            with located(where(text), f"unit '{name}'"):
                if name in STANDARD_UNITS:
                    raise KaiError("this unit is built in. Choose another name.")
                expr, dimension = quantity(text, self.units, {})
                if evaluate(expr, {}) <= 0:
                    raise KaiError("a unit cannot be zero or negative.")
                self.units[str(name)] = (evaluate(expr, {}), dimension)

    def read_constants(self) -> None:
        totals, constants = self.rules["totals"], self.rules["constants"]
        for name in constants:
            if name in totals:
                raise KaiError(f"'{name}' is a total. Put it under 'totals', not 'constants'.", where(name))
        entries = {VOLUME_ID: self.rules["volume"]}
        entries |= {self.claim(name, "constant", where(name)): entry for name, entry in (totals | constants).items()}
        parsed = {}
        for name, entry in entries.items():
            with located(where(_value_of(entry)), f"'{name}'"):
                parsed[name] = parse_quantity(_value_of(entry), self.units, entries)
                if name in symbols(parsed[name]):
                    raise KaiError("it is defined by itself, and inherits no value. Write the value out.")
        with located(where(self.rules)):
            order = dependency_order(parsed)
        for name in sorted(order, key=lambda name: name != VOLUME_ID):
            text = _value_of(entries[name])
            with located(where(text), "the volume" if name == VOLUME_ID else f"constant '{name}'"):
                expr, dimension = self.constant(name, text)
                if temperatures_in(expr, self.scope.celsius) == 1:
                    self.scope.celsius.add(name)
                self.values[name] = evaluate(expr, self.values)
                check_sign(self.values[name], dimension, name in self.scope.celsius)
                if uses_time(expr) or not self.inputs.isdisjoint(symbols(expr)):
                    self.inputs.add(name)
                    if name == VOLUME_ID or name in self.rules["totals"]:
                        raise KaiError("it describes the start of the run, so it cannot follow the time.")
            self.scope.used.update(symbols(expr))
            self.scope.dimensions[name] = dimension
            self.constants[name] = Constant(expr, dimension, str(text), _detail(entries[name], "source"))
        self.constants = {name: self.constants[name] for name in entries}

    def constant(self, name: str, text: str) -> tuple[Expr, Dimension]:
        sizes = {size: Num(value) for size, value in self.scope.sizes.items()}
        expr, dimension = quantity(
            text,
            self.units,
            self.scope.dimensions | dict.fromkeys(sizes, NUMBER),
            self.scope.celsius,
            may_follow_time=True,
        )
        expr = substitute(expr, sizes)
        if name == VOLUME_ID and (dimension != VOLUME or not isinstance(expr, Num) or expr.value <= 0):
            raise KaiError("it must be positive and have a unit of volume, like '28.5 fl'.")
        if name in self.rules["totals"]:
            expr = as_molecules(expr, dimension, self.constants[VOLUME_ID].value)
        return with_units(expr, self.scope.dimensions)

    def read_formulas(self) -> None:
        parsed = {}
        for name, text in self.rules["formulas"].items():
            with located(where(text), f"formula '{name}'"):
                parsed[self.claim(name, "formula", where(name))] = parse(str(text))
        with located(where(self.rules)):
            order = dependency_order(parsed)
        for name in order:
            with located(where(self.rules["formulas"][name]), f"formula '{name}'"):
                self.scope.used.update(symbols(parsed[name]))
                self.scope.formulas[name] = bounded(substitute(parsed[name], self.scope.formulas))

    def read_observables(self) -> dict[str, tuple[Expr, Dimension]]:
        """One may read those before it."""
        observables = self.scope.observables
        for name, entry in self.rules["observables"].items():
            text = _value_of(entry)
            with located(where(text), f"observable '{name}'"):
                formula, dimension = self.scope.quantity(text, {}, species=True)
                formula = bounded(substitute(formula, {other: one for other, (one, _) in observables.items()}))
                observables[self.claim(name, "observable", where(name))] = formula, dimension
        return observables

    def read_date(self) -> str:
        date = self.rules.get("date", "")
        try:
            return datetime.date.fromisoformat(date).isoformat() if date else ""
        except ValueError:
            raise KaiError(f"there is no day '{date}'. Write the year, the month and the day.", where(date)) from None

    def read_growth(self) -> Expr | None:
        if "growth" not in self.rules:
            return None
        with located(where(text := self.rules["growth"]["doubling"]), "the doubling time"):
            for name in (AGE_ID, BIRTH_ID):
                self.claim(name, "constant that growth adds", where(text))
            doubling, dimension = quantity(text, self.units, self.scope.dimensions)
            if dimension != TIME or evaluate(doubling, self.values) <= 0:
                raise KaiError("it must be positive and have a unit of time, like '24 h'.")
            if not self.inputs.isdisjoint(symbols(doubling)):
                raise KaiError("it cannot follow the time. Change it by the steps of a protocol.")
        self.scope.used.update(symbols(doubling))
        source = "the share of its cycle that the cell has behind it at time 0"
        self.constants[AGE_ID] = Constant(Num(0), NUMBER, "0", source)
        return with_units(doubling, self.scope.dimensions)[0]

    def check_every_constant_is_used(self) -> None:
        """A misspelt override would otherwise add a new name and leave the model as it was."""
        for section in ("constants", "totals", "formulas"):
            for name in self.rules[section]:
                if name in self.scope.used or not where(name).startswith(f"{self.path}:"):
                    continue
                inherited = [other for other in self.rules[section] if not where(other).startswith(f"{self.path}:")]
                if match := closest(name, inherited, cutoff=0.75):
                    raise KaiError(f"nothing uses '{name}'. Did you mean '{match}'?", where(name))
                note(f"{where(name)}: nothing uses '{name}'.")
