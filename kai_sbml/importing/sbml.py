"""Any SBML file as a `Model`: first what each symbol is, then what each law is. The rest is refused by name."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import libsbml

from ..core.expressions import Expr, Num, Sym, op, substitute, symbols
from ..core.files import name_of
from ..core.network import Assignment, Constant, Event, dependency_order, digest
from ..core.units import STANDARD_UNITS
from ..errors import KaiError, located
from ..rules.scope import bounded
from .document import parse_document, unit_size
from .laws import read_law
from .model import ImportedSbml, follows_the_clock
from .settings_in_file import fit_in
from .sources import sbml_in
from .symbols import Kind, SymbolTable


def load_sbml(path: Path, hours_per_unit: float | None = None, format: str = "sbml") -> ImportedSbml:
    """`hours_per_unit` overrides the file's unit of time."""
    return read_sbml(sbml_in(path, format), path, hours_per_unit).with_laws_read()


def read_sbml(text: str, path: Path, hours_per_unit: float | None) -> ImportedSbml:
    """The model with its `laws` as they are written, and no channels yet."""
    document = parse_document(text, str(path))
    sbml, remarks = document.getModel(), []
    if hours_per_unit is None:
        hours_per_unit = unit_size(sbml, sbml.getTimeUnits() if sbml.getLevel() >= 3 else "time", of_time=True)
        if hours_per_unit is None:
            remarks.append("it declares no unit of time, so its own unit is reported as hours. --time-unit names one.")
        elif sbml.getLevel() < 3 and not sbml.getUnitDefinition("time"):
            remarks.append("its time is in seconds, the default of SBML Level 2. If it is not, give --time-unit.")
    if sbml.getNumConstraints():
        remarks.append("its constraints are not checked.")
    with located(str(path)):
        table = SymbolTable(sbml, str(path), hours_per_unit or 1.0)
        if table.lawless:
            remarks.append(
                f"{len(table.lawless)} reactions have no kinetic law and stand still, '{table.lawless[0]}' first."
            )
        return _model(table, name_of(path), str(libsbml.writeSBMLToString(document)), tuple(remarks))


def _model(table: SymbolTable, name: str, xml: str, remarks: tuple[str, ...]) -> ImportedSbml:
    def named(*kinds: Kind) -> list[str]:
        return [symbol.name for symbol in table.values() if symbol.kind in kinds]

    def readout(name: str) -> Expr:
        if table[name].role != "species":
            return table.meaning(name)
        return op("*", table.meaning(name), table.per_symbol(name))

    sbml, per_hour = table.sbml, Num(1 / table.hours_per_unit)
    events = tuple(filter(None, (_event(table, event, n) for n, event in enumerate(sbml.getListOfEvents()))))
    definitions = {
        name: table.translated(rule) for name, rule in table.rules().items() if table[name].kind is Kind.RULE
    }
    constants, initial = _starts(table, definitions)
    rate_rules = {
        name: op("/", op("*", per_hour, table.translated(symbol.rate)), table.dilution(name))
        for name, symbol in table.items()
        if symbol.rate is not None
    }
    laws = tuple(read_law(table, one.getId(), one.getReversible()) for one in sbml.getListOfReactions())
    observables = {name: readout(name) for name in named(Kind.RULE) if table[name].role != "reaction"}
    others = [
        s for s in table.values() if s.role not in ("reaction", "local") and s.name not in (*initial, *observables)
    ]
    shown = [s for s in others if s.role == "species" or s.kind is not Kind.CONSTANT or not s.declared_constant]
    model = ImportedSbml(
        name=name,
        title=sbml.getName() or name,
        structure=digest(xml, repr(table.hours_per_unit)),
        constants=constants,
        totals=_totals(table, constants, initial),
        volumes=tuple(name for name in constants if name in table and table[name].role == "compartment"),
        units=STANDARD_UNITS,
        initial=initial,
        observables=observables,
        channels=(),
        beyond_reactions="the file uses events" if events else "the file uses rate rules" if rate_rules else "",
        remarks=remarks,
        fit=fit_in(sbml),
        varying=tuple(named(Kind.RATE, Kind.EVENT)),
        drifts=rate_rules,
        definitions=definitions,
        events=events,
        extras={s.name: readout(s.name) for s in (shown if shown or initial or observables else others)},
        boundary={name: table.dilution(name) for name in constants if name in table and table[name].role == "species"},
        column_units={name: symbol.unit for name, symbol in table.items()},
        uncountable=_pooled_swap(table) or next((law.uncountable for law in laws if law.uncountable), ""),
        xml=xml,
        hours_per_unit=table.hours_per_unit,
        molecules_per_unit={name: table[name].size or 1.0 for name in table if table[name].role == "species"},
        file_symbols={
            name: op("*", Sym(name), table.per_symbol(name)) for name in table if table[name].role == "species"
        },
        reaction_channels={},
        local_parameters=table.locals,
        follows_the_clock=False,
        live=frozenset(),
        pinned=frozenset(),
        laws=laws,
        meanings={name: table.meaning(name) for name in table},
        macroscopic={name: bool(table[name].size and table[name].compartment) for name in initial},
    )
    return replace(model, follows_the_clock=follows_the_clock(model))


def _pooled_swap(table: SymbolTable) -> str:
    """A file that we wrote with pooled swaps is known by the names of its rules, which other tools keep."""
    rules = [name for name, symbol in table.items() if symbol.kind is Kind.RULE and symbol.role == "parameter"]
    pools, drives = (
        {found[1] for name in rules if (found := re.match(rf"(\w+)_{stem}(_|$)", name))} for stem in ("pool", "drive")
    )
    return f"its swap '{min(pools & drives)}' is pooled into one-sided steps" if pools & drives else ""


def _totals(table: SymbolTable, constants: Mapping[str, Constant], initial: Mapping[str, Expr]) -> tuple[str, ...]:
    """The parameters named N_… that are amounts: a species starts from them, or their unit says so."""
    formulas = {name: constant.value for name, constant in constants.items()}
    behind_starts = dependency_order(formulas, (name for start in initial.values() for name in symbols(start)))
    return tuple(
        name
        for name, symbol in table.items()
        if name.startswith("N_") and symbol.role == "parameter" and symbol.kind is Kind.CONSTANT
        if name in behind_starts or table.sbml.getParameter(name).getUnits() in ("item", "mole", "substance")
    )


def _starts(table: SymbolTable, definitions: Mapping[str, Expr]) -> tuple[dict[str, Constant], dict[str, Expr]]:
    """The constants, and the species' initial molecules."""
    starts = {name: symbol.rule or symbol.start or Num(math.nan) for name, symbol in table.items()}
    for written_out in (False, True):
        constants: dict[str, Constant] = {}
        initial: dict[str, Expr] = {}
        for name, symbol in table.items():
            if symbol.kind is Kind.REACTING and symbol.amount is not None:
                initial[name] = op("*", symbol.amount, Num(symbol.size or 1.0))
            elif symbol.kind is Kind.REACTING:
                initial[name] = op("*", table.translated(starts[name], True), table.per_symbol(name))
            elif symbol.kind is Kind.DERIVED:
                constants[name] = Constant(table.translated(symbol.rule or starts[name]), None)
            elif symbol.kind is not Kind.RULE and not isinstance(table.meaning(name), Num):
                value = table.translated(starts[name], True)
                constants[name] = Constant(value, None, at_start=not isinstance(value, Num))
        for home in dict.fromkeys(table[name].compartment for name in table if table.is_diluted(name)):
            constants[f"{home}(0)"] = Constant(
                table.translated(starts[home], True) if written_out else Sym(home), None, at_start=True
            )
        try:
            dependency_order({**definitions, **initial, **{name: one.value for name, one in constants.items()}})
            break
        except KaiError:
            if written_out:
                raise
        # A compartment may be sized by a concentration inside it, which is a circle only once that is in molecules.
        inlined: dict[str, Expr] = {}
        for name in dependency_order(starts):
            starts[name] = bounded(substitute(starts[name], inlined))
            if table[name].role in ("species", "reaction") or table[name].kind is Kind.RULE:
                inlined[name] = starts[name]
    return constants, initial


def _event(table: SymbolTable, event: Any, number: int) -> Event | None:
    def read(element: Any) -> Expr | None:
        return None if (expr := table.read(element)) is None else table.translated(expr)

    if (trigger := read(event.getTrigger())) is None:
        return None
    assignments = []
    for one in event.getListOfEventAssignments():
        name = one.getVariable()
        if (value := read(one)) is not None:
            if table[name].kind in (Kind.RULE, Kind.DERIVED):
                raise KaiError(f"'{name}' has a rule, so an event cannot set it. Remove one of the two.", table.at(one))
            factor = (
                table.per_symbol(name) if table[name].kind is Kind.REACTING else op("/", Num(1), table.dilution(name))
            )
            assignments.append(Assignment(name, value, factor))
    # A concentration with a rate rule is held as it is, so an event that resizes its compartment has to dilute it.
    given = {one.target: one for one in assignments}
    for name, symbol in table.items():
        if symbol.kind is Kind.RATE and symbol.compartment in given and not table.is_diluted(name):
            home, resized = Sym(symbol.compartment), given[symbol.compartment].value
            value, factor = (given[name].value, home) if name in given else (Num(1), op("*", Sym(name), home))
            given[name] = Assignment(name, op("/", value, resized), factor)
    delay = read(event.getDelay())
    return Event(
        event.getId() or f"number {number + 1}",
        trigger,
        tuple(given.values()),
        delay and op("*", delay, Num(table.hours_per_unit)),
        read(event.getPriority()),
        event.getTrigger().getPersistent(),
        event.getTrigger().getInitialValue(),
        event.getUseValuesFromTriggerTime(),
    )
