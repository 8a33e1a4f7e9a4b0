"""Any SBML file as a `Model`. Whatever the exact engine cannot honour is named, and left to roadrunner."""

from __future__ import annotations

import contextlib
import graphlib
import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Self

import libsbml

from ..core.expressions import Expr, Num, Op, Sym, op, substitute, symbols, walk
from ..core.files import read_text
from ..core.network import Channel, Constant, Model, Side, digest, net_changes
from ..core.units import STANDARD_UNITS
from ..errors import KaiError, located
from ..rules.scope import bounded
from .document import MAX_BYTES, MathReader, Unsupported, parse_document, unit_size
from .mass_action import Factoriser, NotMassAction, Term

_VARYING_RATES = "rates that change between firings, through time or a rate rule, are not simulated exactly."
HEARTBEATS_PER_HOUR = 1000
_LATE_EVENTS = (
    f"a timed event fires a little late in a stochastic run: on average up to {3600 / HEARTBEATS_PER_HOUR:g} s."
)
UNKNOWN = Op("unknown", ())  # an expression that only roadrunner can compute


@dataclass(frozen=True, kw_only=True, repr=False)
class ImportedSbml(Model):
    xml: str
    hours_per_unit: float
    molecules_per_unit: Mapping[str, float]  # per species
    file_symbols: Mapping[str, Expr]  # a species' molecules, in terms of the file's own symbols
    reaction_channels: Mapping[str, tuple[Channel, ...]]  # for the reactions whose law could be read
    local_parameters: Mapping[str, tuple[str, str]]  # constant -> (reaction, parameter)
    follows_the_clock: bool  # whether something can happen with no reaction to set it off
    live: frozenset[str]  # constants that can be changed without loading the file again
    pinned: frozenset[str]  # constants whose values decided how a law was read

    def with_values(self, values: Mapping[str, float]) -> Self:
        model = super().with_values(values)
        if self.pinned.isdisjoint(values):
            return model
        again = _Reader(str(libsbml.writeSBMLToString(model.document())), self.name, self.name).model()
        return replace(again, changed=model.changed)  # type: ignore[return-value]

    def document(self) -> Any:
        """The file, with the changed constants written into it."""
        document = libsbml.readSBMLFromString(self.xml)
        sbml = document.getModel()
        for name, value in self.settings.items():
            if name in self.local_parameters:
                reaction, parameter = self.local_parameters[name]
                sbml.getReaction(reaction).getKineticLaw().getParameter(parameter).setValue(value)
                continue
            sbml.removeInitialAssignment(name)
            if sbml.getAssignmentRuleByVariable(name):
                sbml.removeRuleByVariable(name)
            if species := sbml.getSpecies(name):
                (species.setInitialAmount if _is_amount(species) else species.setInitialConcentration)(value)
            elif compartment := sbml.getCompartment(name):
                compartment.setSize(value)
            else:
                sbml.getParameter(name).setValue(value)
        return document


def load_sbml(path: Path) -> ImportedSbml:
    return _Reader(read_text(path, MAX_BYTES), path.stem, str(path)).model()


def _is_amount(species: Any) -> bool:
    compartment = species.getModel().getCompartment(species.getCompartment())
    return bool(species.getHasOnlySubstanceUnits() or compartment.getSpatialDimensionsAsDouble() == 0)


class _Reader:
    def __init__(self, text: str, name: str, label: str) -> None:
        self.name, self.label = name, label
        self.document = parse_document(text, label)
        self.sbml = sbml = self.document.getModel()
        self.math = MathReader(sbml)
        self.obstacles = self.features_beyond_reactions()
        self.other_laws: list[str] = []
        self.remarks: list[str] = []
        self.stochastic_remarks: set[str] = (
            {_VARYING_RATES} if any(r.isRate() for r in sbml.getListOfRules()) else set()
        )
        self.constants: dict[str, Constant] = {}
        self.local_parameters: dict[str, tuple[str, str]] = {}
        self.check_references()

        self.hours_per_unit = self.read_time_unit()
        level3 = sbml.getLevel() >= 3
        self.substance = sbml.getSubstanceUnits() if level3 else "substance"
        self.ruled = {rule.getVariable(): rule for rule in sbml.getListOfRules() if rule.isAssignment()}
        self.species = {
            species.getId(): species
            for species in sbml.getListOfSpecies()
            if not (species.getBoundaryCondition() or species.getConstant() or species.getId() in self.ruled)
        }
        self.sizes = {
            name: unit_size(sbml, species.getSubstanceUnits() or self.substance)
            for name, species in self.species.items()
        }
        self.molecules_per_unit = {name: size or 1.0 for name, size in self.sizes.items()}
        # What a symbol in the file's mathematics means, in molecules and constants.
        self.meaning: dict[str, Expr] = {name: op("/", Sym(name), self.per_symbol(name)) for name in self.species}

    def at(self, element: Any) -> str:
        return f"{self.label}:{element.getLine()}"

    def features_beyond_reactions(self) -> list[str]:
        sbml = self.sbml
        reactions = list(sbml.getListOfReactions())
        plugins = [self.document.getPlugin(n) for n in range(self.document.getNumPlugins())]
        required = [p.getPackageName() for p in plugins if self.document.getPackageRequired(p.getPackageName())]
        features = {
            "events": sbml.getNumEvents(),
            "rate rules": any(rule.isRate() for rule in sbml.getListOfRules()),
            "algebraic rules": any(rule.isAlgebraic() for rule in sbml.getListOfRules()),
            "fast reactions": any(reaction.isSetFast() and reaction.getFast() for reaction in reactions),
            "conversion factors": any(part.isSetConversionFactor() for part in (sbml, *sbml.getListOfSpecies())),
        } | {f"the '{name}' package": name != "l3v2extendedmath" and sbml.getLevel() >= 3 for name in required}
        return [f"the file uses {feature}" for feature, present in features.items() if present]

    def check_references(self) -> None:
        for species in self.sbml.getListOfSpecies():
            if not self.sbml.getCompartment(species.getCompartment()):
                raise KaiError(f"the compartment of '{species.getId()}' is not defined. Add it.", self.at(species))
        for reaction in self.sbml.getListOfReactions():
            if not reaction.isSetKineticLaw() or not reaction.getKineticLaw().isSetMath():
                raise KaiError(f"reaction '{reaction.getId()}' has no kinetic law. Give it one.", self.at(reaction))
            for reference in (*reaction.getListOfReactants(), *reaction.getListOfProducts()):
                if not self.sbml.getSpecies(reference.getSpecies()):
                    raise KaiError(
                        f"the species '{reference.getSpecies()}' is not defined. Add it.", self.at(reference)
                    )
        if self.sbml.getNumConstraints():
            self.remarks.append("its constraints are not checked.")

    def read_time_unit(self) -> float:
        level3 = self.sbml.getLevel() >= 3
        hours = unit_size(self.sbml, self.sbml.getTimeUnits() if level3 else "time")
        if hours is None:
            self.remarks.append("it declares no unit of time, so its own unit is reported as hours.")
        elif not level3 and not self.sbml.getUnitDefinition("time"):
            self.remarks.append("its time is in seconds, the default of SBML Level 2, and is converted to hours.")
        return hours or 1.0

    def per_symbol(self, name: str) -> Expr:
        """Molecules per unit of the species' symbol."""
        species, size = self.species[name], Num(self.molecules_per_unit[name])
        return size if _is_amount(species) else op("*", size, Sym(species.getCompartment()))

    def read(self, node: Any, names: Mapping[str, Expr]) -> Expr:
        try:
            return bounded(self.math.read(node, names))
        except (Unsupported, KaiError):
            return UNKNOWN

    def start_of(self, element: Any) -> Expr:
        """The symbol's value at time 0, in the file's own terms."""
        if source := self.ruled.get(element.getId()) or self.sbml.getInitialAssignment(element.getId()):
            return self.read(source.getMath(), {})
        if isinstance(element, libsbml.Species):
            volume = Sym(element.getCompartment())
            if element.isSetInitialConcentration():
                concentration = Num(element.getInitialConcentration())
                return op("*", concentration, volume) if _is_amount(element) else concentration
            amount = Num(element.getInitialAmount() if element.isSetInitialAmount() else 0.0)
            return amount if _is_amount(element) else op("/", amount, volume)
        if isinstance(element, libsbml.Compartment):
            return Num(element.getSize() if element.isSetSize() else 1.0)
        if not element.isSetValue():
            raise KaiError(f"the parameter '{element.getId()}' has no value. Give it one.", self.at(element))
        return Num(element.getValue()) if math.isfinite(element.getValue()) else UNKNOWN

    def read_symbols(self) -> tuple[dict[str, Expr], dict[str, Expr]]:
        """Sort the symbols into constants, species and observables. Return the initial amounts and observables."""
        sbml = self.sbml
        elements = (*sbml.getListOfCompartments(), *sbml.getListOfParameters(), *sbml.getListOfSpecies())
        starts = {element.getId(): self.start_of(element) for element in elements}
        graph = {name: [used for used in symbols(expr) if used in starts] for name, expr in starts.items()}
        try:
            order = list(graphlib.TopologicalSorter(graph).static_order())
        except graphlib.CycleError as error:
            raise KaiError(f"circular definition: {' -> '.join(error.args[1])}.", self.label) from None
        at_start: dict[str, Expr] = {}  # the symbols that vary, at time 0, in terms of constants
        observables = {}
        for name in order:
            start = self.known(substitute(starts[name], at_start), ())
            if name in self.ruled and (start is UNKNOWN or any(used in self.meaning for used in graph[name])):
                now = substitute(starts[name], self.meaning)
                observables[name] = self.meaning[name] = self.known(now, self.species)
                at_start[name] = start
            elif name in self.species or start is UNKNOWN:
                at_start[name] = start
            else:
                self.constants[name] = Constant(start, None)
        initial = {name: self.known(op("*", at_start[name], self.per_symbol(name)), ()) for name in self.species}
        self.constants = {name: self.constants[name] for name in starts if name in self.constants}
        return initial, {name: observables[name] for name in starts if name in observables}

    def known(self, expr: Expr, species: Any) -> Expr:
        """`expr` if it holds nothing but constants and `species`."""
        with contextlib.suppress(KaiError):
            if UNKNOWN not in walk(bounded(expr)) and all(n in self.constants or n in species for n in symbols(expr)):
                return expr
        return UNKNOWN

    def sides(self, reaction: Any) -> tuple[Side, Side] | None:
        """None if a stoichiometry is not a fixed whole number."""
        sides = []
        for references in (reaction.getListOfReactants(), reaction.getListOfProducts()):
            side: Counter[str] = Counter()
            for reference in references:
                name, count = reference.getId(), reference.getStoichiometry()
                count = 1.0 if math.isnan(count) else count
                assigned = name and (self.sbml.getRule(name) or self.sbml.getInitialAssignment(name))
                if assigned or reference.isSetStoichiometryMath() or not count.is_integer() or not 0 <= count < 2**20:
                    return None
                if reference.getSpecies() in self.species:
                    side[reference.getSpecies()] += int(count)
            sides.append(tuple(side.items()))
        return sides[0], sides[1]

    def read_law(self, reaction: Any) -> Expr:
        law, local = reaction.getKineticLaw(), {}
        for parameter in law.getListOfLocalParameters() if self.sbml.getLevel() >= 3 else law.getListOfParameters():
            name = f"{reaction.getId()}_{parameter.getId()}"
            while name in self.constants or name in self.meaning:
                name += "_"
            if not math.isfinite(parameter.getValue()):
                raise KaiError(f"the parameter '{parameter.getId()}' has no value. Give it one.", self.at(parameter))
            self.constants[name] = Constant(Num(parameter.getValue()), None)
            self.local_parameters[name] = (reaction.getId(), parameter.getId())
            local[parameter.getId()] = Sym(name)
        return self.known(self.read(law.getMath(), self.meaning | local if local else self.meaning), self.species)

    def channels(self, reaction: Any, law: Expr, factoriser: Factoriser) -> tuple[Channel, ...] | None:
        name, sides = reaction.getId(), self.sides(reaction)
        changes = net_changes(*sides) if sides else ()
        sizes = {self.molecules_per_unit[species] for species, _ in changes}
        if sides is None or law is UNKNOWN or len(sizes) > 1:
            self.stochastic_remarks.add(_VARYING_RATES)
            self.obstacles.append(f"reaction '{name}' is not mass action with whole stoichiometries")
            return None
        if not changes:
            return ()
        rate = op("*", Num(sizes.pop() / self.hours_per_unit), law)
        try:
            terms = factoriser.terms(rate)
            for term in terms:
                consumed = [species for species, change in changes if change * term.sign < 0]
                if term.sign < 0 and not (reaction.getReversible() and set(consumed) <= set(dict(term.factors))):
                    raise NotMassAction
        except NotMassAction:
            self.other_laws.append(f"the law of reaction '{name}' is not mass action")
            if reaction.getReversible() and any(isinstance(n, Op) and n.name == "-" for n in walk(law)):
                self.stochastic_remarks.add(
                    "a reversible law that is not mass action fires at its net rate: too little noise."
                )
            return (Channel(name, rate, (), changes),)
        return tuple(
            Channel(
                name if term.sign > 0 else f"{name}_reverse",
                term.coefficient,
                self.propensity_factors(term, sides[term.sign < 0]),
                tuple((species, change * term.sign) for species, change in changes),
            )
            for term in terms
        )

    def propensity_factors(self, term: Term, reactants: Side) -> tuple[tuple[str, int], ...]:
        """k [X]^2, in concentrations of a declared unit, is a macroscopic law: its propensity is k x (x - 1).

        A law in amounts, or in no unit, is already a propensity and is kept as written.
        """
        factors = list(term.factors)
        for name, count in reactants:
            if count > 1 and [offset for species, offset in factors if species == name] == [0] * count:
                if self.sizes[name] is None or _is_amount(self.species[name]):
                    self.stochastic_remarks.add(
                        "a like pair written k X^2 runs as written, and stops below two molecules."
                    )
                else:
                    self.stochastic_remarks.add("a like pair written k [X]^2 in concentrations runs at k x (x - 1).")
                    factors = [factor for factor in factors if factor[0] != name] + [(name, n) for n in range(count)]
        return tuple(factors)

    def model(self) -> ImportedSbml:
        sbml = self.sbml
        initial, observables = self.read_symbols()
        laws = {reaction.getId(): self.read_law(reaction) for reaction in sbml.getListOfReactions()}
        volumes = tuple(c.getId() for c in sbml.getListOfCompartments() if c.getId() in self.constants)
        parameters = [p.getId() for p in sbml.getListOfParameters() if p.getId() in self.constants]
        xml = str(libsbml.writeSBMLToString(self.document))
        base = Model(
            name=self.name,
            title=sbml.getName() or self.name,
            structure=digest(xml),
            constants=self.constants,
            totals=tuple(name for name in parameters if name.startswith("N_") and not self.constants[name].derived),
            volumes=volumes,
            units=STANDARD_UNITS,
            initial=initial,
            observables=observables,
            channels=(),
        )
        with located(self.label):
            factoriser = Factoriser(self.species, base.values)
        read = {r.getId(): self.channels(r, laws[r.getId()], factoriser) for r in sbml.getListOfReactions()}
        channels = {name: found for name, found in read.items() if found is not None}
        unreadable = [name for name, expr in (initial | observables).items() if expr is UNKNOWN]
        self.obstacles += [f"the formula for '{name}' needs roadrunner" for name in unreadable]
        # A changed constant can go straight into a loaded model only if we can work out all that follows from it.
        followed = len(self.constants) + len(observables) + len(initial) - len(self.local_parameters)
        complete = followed == sbml.getNumCompartments() + sbml.getNumParameters() + sbml.getNumSpecies()
        complete &= len(initial) == sbml.getNumSpecies() and UNKNOWN not in initial.values()
        complete &= len(channels) == len(read)
        pinned = set(factoriser.pinned)
        while more := {used for name in pinned for used in symbols(self.constants[name].value)} - pinned:
            pinned |= more
        timed = any(mark in xml for mark in ("sbml/symbols/time", "<delay>"))
        if timed and sbml.getNumEvents():
            self.stochastic_remarks.add(_LATE_EVENTS)
        base = replace(
            base,
            channels=tuple(channel for found in channels.values() for channel in found),
            not_mass_action=next(iter(self.obstacles + self.other_laws), ""),
            beyond_reactions=next(iter(self.obstacles), ""),
            remarks=tuple(self.remarks),
            stochastic_remarks=tuple(sorted(self.stochastic_remarks)),
        )
        return ImportedSbml(
            **{field: getattr(base, field) for field in Model.__dataclass_fields__},
            xml=xml,
            hours_per_unit=self.hours_per_unit,
            molecules_per_unit=self.molecules_per_unit,
            file_symbols={name: op("*", Sym(name), self.per_symbol(name)) for name in self.species},
            reaction_channels=channels,
            local_parameters=self.local_parameters,
            follows_the_clock=timed and sbml.getNumCompartments() > 0,
            live=frozenset((*volumes, *parameters) if complete else ()),
            pinned=frozenset(pinned),
        )
