"""What each symbol of an SBML model is. Everything else in the import asks this one table."""

from __future__ import annotations

import enum
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ..core.expressions import NOW, Expr, Num, Op, Sym, op, symbols, uses_time
from ..core.network import dependency_order
from ..errors import KaiError, located
from ..rules.scope import bounded
from . import algebra
from .document import unit_name, unit_size
from .formulas import MathReader, Unsupported


class Kind(enum.Enum):
    CONSTANT = "a number"
    AT_START = "set at the start by a formula, and constant afterwards"
    DERIVED = "a rule of constants alone"
    RULE = "a rule of things that vary; also the rate of a reaction"
    RATE = "changed by a rate rule, and perhaps by events"
    EVENT = "changed by events alone"
    REACTING = "a species that reactions may change, counted in molecules"


@dataclass
class Symbol:
    """Its formulas are in the file's own symbols and units."""

    name: str
    role: str  # species, compartment, parameter, local, stoichiometry or reaction
    where: str
    start: Expr | None = None
    amount: Expr | None = None  # a species' start, where the file gives that as an amount
    rule: Expr | None = None
    rate: Expr | None = None
    kind: Kind = Kind.CONSTANT
    declared_constant: bool = True
    boundary: bool = False
    compartment: str = ""  # of a species whose symbol is a concentration
    size: float | None = None  # molecules in a species' unit of substance, if the file says
    unit: str = ""


@dataclass(frozen=True)
class Participant:
    species: str
    side: int  # -1 for a reactant, 1 for a product
    count: Expr
    factor: str  # the conversion factor, if any


def is_amount(species: Any) -> bool:
    compartment = species.getModel().getCompartment(species.getCompartment())
    return bool(species.getHasOnlySubstanceUnits() or compartment.getSpatialDimensionsAsDouble() == 0)


class SymbolTable(dict[str, Symbol]):
    def __init__(self, sbml: Any, label: str, hours_per_unit: float) -> None:
        self.sbml, self.label, self.hours_per_unit = sbml, label, hours_per_unit
        self.math = MathReader(sbml)
        self.participants: dict[str, list[Participant]] = {}  # by reaction; boundary species are left out
        self.locals: dict[str, tuple[str, str]] = {}  # our name -> (reaction, parameter)
        self.lawless: list[str] = []
        self.used: dict[str, str] = {}  # name -> the first place that uses it
        self._declare()
        self._read_reactions()
        self._read_rules()
        self._classify()

    def at(self, element: Any) -> str:
        return f"{self.label}:{element.getLine()}" if element.getLine() else self.label

    def read(self, element: Any, names: Mapping[str, Expr] | None = None) -> Expr | None:
        """The element's mathematics. It may have none, and then it does nothing."""
        if element is None or not element.isSetMath():
            return None
        with located(self.at(element)):
            try:
                expr = bounded(self.math.read(element.getMath(), names or {}))
            except Unsupported as feature:
                raise unsupported(feature) from None
        for name in symbols(expr):
            self.used.setdefault(name, self.at(element))
        return expr

    def _add(self, element: Any, role: str, value: float | None, name: str = "", **details: Any) -> Symbol:
        name = name or element.getId()
        if name in self:
            raise KaiError(f"the id '{name}' is used twice. Rename one.", self.at(element))
        self[name] = Symbol(name, role, self.at(element), None if value is None else Num(value), **details)
        return self[name]

    def _declare(self) -> None:
        sbml, level3 = self.sbml, self.sbml.getLevel() >= 3
        for one in sbml.getListOfCompartments():
            unit = unit_name(sbml, one.getUnits() or (sbml.getVolumeUnits() if level3 else "volume"))
            size = one.getSize() if one.isSetSize() else 1.0
            self._add(one, "compartment", size, declared_constant=one.getConstant(), unit=unit)
        for one in sbml.getListOfSpecies():
            if one.getCompartment() not in self:
                raise KaiError(f"the compartment of '{one.getId()}' is not defined. Add it.", self.at(one))
            substance = one.getSubstanceUnits() or (sbml.getSubstanceUnits() if level3 else "substance")
            symbol = self._add(one, "species", None, declared_constant=one.getConstant())
            symbol.boundary, symbol.size = one.getBoundaryCondition(), unit_size(sbml, substance, of_time=False)
            symbol.unit = "molecule" if symbol.size else unit_name(sbml, substance) or "the file's unit of amount"
            symbol.compartment, volume = "" if is_amount(one) else one.getCompartment(), Sym(one.getCompartment())
            if one.isSetInitialConcentration():
                given = Num(one.getInitialConcentration())
                symbol.start = given if symbol.compartment else op("*", given, volume)
            else:
                symbol.amount = Num(one.getInitialAmount() if one.isSetInitialAmount() else 0.0)
                symbol.start = op("/", symbol.amount, volume) if symbol.compartment else symbol.amount
        for one in sbml.getListOfParameters():
            value = one.getValue() if one.isSetValue() else None
            self._add(
                one, "parameter", value, declared_constant=one.getConstant(), unit=unit_name(sbml, one.getUnits())
            )

    def fresh(self, name: str) -> str:
        while name in self or self.sbml.getReaction(name):
            name += "_"
        return name

    def _read_reactions(self) -> None:
        for reaction in self.sbml.getListOfReactions():
            name, law, local = reaction.getId(), reaction.getKineticLaw(), {}
            if reaction.isSetFast() and reaction.getFast():
                raise unsupported(
                    f"the fast reaction '{name}'", self.at(reaction), "Give it large rate constants instead."
                )
            listed = (
                ()
                if law is None
                else law.getListOfLocalParameters()
                if law.getLevel() >= 3
                else law.getListOfParameters()
            )
            for one in listed:
                value = one.getValue() if one.isSetValue() else None
                ours = self._add(one, "local", value, self.fresh(f"{name}_{one.getId()}")).name
                self.locals[ours], local[one.getId()] = (name, one.getId()), Sym(ours)
            if (rate := self.read(law, local)) is None:
                self.lawless.append(name)
            self._add(reaction, "reaction", None, rule=rate or Num(0))
            self.participants[name] = list(self._participants(reaction))

    def _participants(self, reaction: Any) -> Iterator[Participant]:
        for side, references in ((-1, reaction.getListOfReactants()), (1, reaction.getListOfProducts())):
            for one in references:
                if (species := self.sbml.getSpecies(one.getSpecies())) is None:
                    raise KaiError(f"the species '{one.getSpecies()}' is not defined. Add it.", self.at(one))
                number = 1.0 if math.isnan(one.getStoichiometry()) else one.getStoichiometry() / one.getDenominator()
                count = self.read(one.getStoichiometryMath()) or Num(number)
                if one.isSetId() and one.getId() not in self:
                    symbol = self._add(one, "stoichiometry", number, declared_constant=one.getConstant())
                    symbol.rule, count = (None if isinstance(count, Num) else count), Sym(symbol.name)
                    symbol.start = self.read(one.getStoichiometryMath()) or symbol.start
                if not (species.getBoundaryCondition() or species.getConstant()):
                    factor = species.getConversionFactor() or self.sbml.getConversionFactor()
                    self.used.update({factor: self.at(species)} if factor else {})
                    yield Participant(species.getId(), side, count, factor)

    def target(self, name: str, element: Any) -> Symbol:
        if name not in self or self[name].role in ("reaction", "local"):
            raise KaiError(f"'{name}' is given a value, but is not defined. Add it.", self.at(element))
        return self[name]

    def _read_rules(self) -> None:
        for one in self.sbml.getListOfInitialAssignments():
            if (formula := self.read(one)) is not None:
                symbol = self.target(one.getSymbol(), one)
                symbol.start, symbol.amount, symbol.kind = formula, None, Kind.AT_START
        for event in self.sbml.getListOfEvents():
            for one in event.getListOfEventAssignments():
                if one.isSetMath():
                    self.target(one.getVariable(), one).kind = Kind.EVENT
        balances = []
        for one in self.sbml.getListOfRules():
            if (formula := self.read(one)) is not None and one.isAlgebraic():
                balances.append(formula)
            elif formula is not None:
                symbol = self.target(one.getVariable(), one)
                if symbol.rule or symbol.rate:
                    raise KaiError(f"'{symbol.name}' has two rules. Remove one.", self.at(one))
                symbol.rule, symbol.rate = (None, formula) if one.isRate() else (formula, None)
        self._check_names()
        reacting = {one.species for listed in self.participants.values() for one in listed}
        free = [s for s in self.values() if not (s.declared_constant or s.rule or s.rate or s.name in reacting)]
        names = [symbol.name for symbol in sorted(free, key=lambda symbol: symbol.kind is not Kind.CONSTANT)]
        try:
            with located(self.label):
                for name, formula in algebra.solved(balances, names, self.rules()).items():
                    self[name].rule = formula
        except Unsupported as feature:
            raise unsupported(feature, self.label, "Write it as an assignment rule.") from None

    def _check_names(self) -> None:
        for name, place in self.used.items():
            if name not in self:
                raise KaiError(f"'{name}' is used here, but is not defined. Add it.", place)

    def rules(self) -> dict[str, Expr]:
        return {name: symbol.rule for name, symbol in self.items() if symbol.rule is not None}

    def _classify(self) -> None:
        for name, symbol in list(self.items()):
            if symbol.start is None and symbol.rule is None:
                if name in self.used or symbol.rate or symbol.kind is Kind.EVENT:
                    raise KaiError(f"the parameter '{name}' has no value. Give it one.", symbol.where)
                symbol.start = Num(math.nan)
            if symbol.rule is not None:
                symbol.kind = Kind.RULE
            elif symbol.rate is not None:
                symbol.kind = Kind.RATE
            elif symbol.role == "species" and not (symbol.boundary or symbol.declared_constant):
                symbol.kind = Kind.REACTING
            elif symbol.kind is Kind.CONSTANT and not isinstance(symbol.start, Num):
                symbol.kind = Kind.AT_START
        with located(self.label):
            for name in dependency_order(rules := self.rules()):
                fixed = not uses_time(rules[name]) and not any(map(self.varies, symbols(rules[name])))
                if fixed and self[name].role != "reaction":
                    self[name].kind = Kind.DERIVED

    def varies(self, name: str) -> bool:
        symbol = self[name]
        if symbol.kind in (Kind.CONSTANT, Kind.AT_START):
            # The concentration of a fixed amount. A compartment that is not classified yet counts as varying.
            return bool(symbol.compartment) and self.varies(symbol.compartment)
        return symbol.kind is not Kind.DERIVED

    def is_diluted(self, name: str) -> bool:
        """Whether it is held as its concentration in the compartment's first size, so that its amount is what stays."""
        symbol = self[name]
        if not symbol.compartment or symbol.kind in (Kind.REACTING, Kind.RULE, Kind.DERIVED):
            return False
        return symbol.kind is not Kind.RATE or self[symbol.compartment].kind not in (Kind.RATE, Kind.RULE)

    def dilution(self, name: str) -> Expr:
        home = self[name].compartment
        return op("/", Sym(f"{home}(0)"), Sym(home)) if self.is_diluted(name) else Num(1)

    def per_symbol(self, name: str) -> Expr:
        """Molecules per unit of the species' symbol."""
        size = Num(self[name].size or 1.0)
        return op("*", size, Sym(self[name].compartment)) if self[name].compartment else size

    def meaning(self, name: str) -> Expr:
        """The file's symbol in our terms."""
        if name not in self:
            self._check_names()
        symbol = self[name]
        if symbol.kind is Kind.REACTING:
            return op("/", Sym(name), self.per_symbol(name))
        if symbol.role == "stoichiometry" and symbol.kind is Kind.CONSTANT and symbol.start:
            return symbol.start
        return op("*", Sym(name), self.dilution(name)) if self.is_diluted(name) else Sym(name)

    def translated(self, expr: Expr, at_start: bool = False) -> Expr:
        """A formula of the file in molecules, hours and our names."""
        if isinstance(expr, Num):
            return expr
        if isinstance(expr, Sym):
            return expr if at_start and self.is_diluted(expr.name) else self.meaning(expr.name)
        if expr.name == "time":
            return op("/", NOW, Num(self.hours_per_unit))
        if expr.name == "rateOf":
            return self.translated(self._rate_of(symbols(expr)[0]), at_start)
        return Op(expr.name, tuple(self.translated(arg, at_start) for arg in expr.args))

    def _rate_of(self, name: str) -> Expr:
        symbol = self[name]
        if symbol.kind is Kind.RULE:
            raise unsupported(f"rateOf('{name}'), which a rule defines,", symbol.where, "Write the derivative out.")
        if symbol.rate is not None:
            return symbol.rate
        flows = [
            op("*", Num(one.side), one.count, Sym(reaction), Sym(one.factor) if one.factor else Num(1))
            for reaction, listed in self.participants.items()
            for one in listed
            if one.species == name
        ]
        total = op("+", Num(0), *flows)
        if not symbol.compartment:
            return total
        return op("/", op("-", total, op("*", Sym(name), self._rate_of(symbol.compartment))), Sym(symbol.compartment))


def unsupported(feature: object, where: str = "", fix: str = "Write the model without it.") -> KaiError:
    return KaiError(f"{feature} is not supported. {fix}", where)
