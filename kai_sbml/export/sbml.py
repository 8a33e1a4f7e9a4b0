"""`Network` -> SBML, in one of two forms.

The deterministic form has concentrations and textbook mass action, which COPASI recognises. The stochastic form
has whole molecules and propensities, for simulators that take a kinetic law as written.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

import libsbml

from ..core.expressions import Expr, Num, Sym, op, show, symbols
from ..core.growth import AGE_ID, BIRTH_ID
from ..core.mathml import TIME_SYMBOL, in_concentrations, number_node, symbol_node, to_ast
from ..core.network import VOLUME_ID, Constant, Network, Reaction, whole_molecules
from ..core.units import AMOUNT, NUMBER, TEMPERATURE, TIME, Dimension, rate_constant_dimension
from ..errors import KaiError, unknown
from ..loading.protocol import Step
from . import curation, stencil
from .cell import as_dosed, in_growing_compartment
from .curation import SBO
from .options import DEFAULT_LEVEL, LEVELS

_V = Sym(VOLUME_ID)
_BUILT_IN_UNITS = {NUMBER: "dimensionless", AMOUNT: "item", TEMPERATURE: "kelvin"}
_FORMS = {
    False: "Deterministic form: species are concentrations in molecules per fl. Use it for ODEs, and in COPASI.",
    True: "Stochastic form: species are whole molecules, and like pairs react at k x (x - 1). Use it with Gillespie "
    "simulators that take the kinetic law as written, such as roadrunner.",
}
_POOLED = (
    "For ODEs only. Each swap of monomers is written as two one-sided steps, whose constants follow pooled totals by "
    "assignment rules. The differential equations are those of the pairs, but a stochastic run of this file would "
    "not conserve the monomers."
)


def network_to_sbml(
    network: Network,
    stochastic: bool = False,
    level: str = DEFAULT_LEVEL,
    steps: Sequence[Step] = (),
    pooled: bool = False,
    look_every_h: float | None = None,
    keeps_age: bool = False,
) -> str:
    """`look_every_h` adds an event that stops a solver so often, so that it cannot stride over a timed change.
    `keeps_age` leaves a cell's age at time 0 as a parameter."""
    if level not in LEVELS:
        raise unknown("SBML level", level, LEVELS)
    if pooled:
        network = replace(network.with_halves(), notes=f"{network.notes}\n\n{_POOLED}")
    notes = "\n\n".join([network.notes, _origin(network, stochastic), _changes(network)])
    if network.doubling:
        if not level.startswith("L3"):
            raise KaiError("SBML Level 2 cannot order the two events of a division. Use Level 3.", network.name)
        network, steps = in_growing_compartment(network, keeps_age), [step for step in steps if step.target != AGE_ID]
    network, steps = _with_switches(network, steps)
    return _Writer(replace(network, notes=notes), stochastic, level, steps, look_every_h).text()


def _origin(network: Network, stochastic: bool) -> str:
    return f"Built by kai-sbml from the rule file '{network.name}'. Time is in hours. {_FORMS[stochastic]}"


def _changes(network: Network) -> str:
    changes = [
        f"{name}, which follows the time"
        if name in network.inputs
        else f"{name} = {value:.6g} {network.unit_of(name)}".strip()
        for name, value in network.settings.items()
    ]
    return f"Changed from the rule file: {', '.join(changes)}." if changes else ""


def _with_switches(network: Network, steps: Sequence[Step]) -> tuple[Network, list[Step]]:
    """An event cannot set what a rule defines. So a formula that a step changes becomes factor * formula + offset."""
    constants, switches, written = dict(network.constants), {}, []
    for step in steps:
        name = step.target
        if name not in network.constants or not (old := network.constants[name]).derived:
            written.append(step)
            continue
        if name not in switches:
            factor, offset = f"{name}_factor", f"{name}_offset"
            while {factor, offset} & {*constants, *network.species, *network.observables}:
                factor, offset = f"{factor}_", f"{offset}_"
            constants[factor] = Constant(Num(1), NUMBER, source=f"by which steps change {name}")
            constants[offset] = Constant(Num(0, old.dimension or NUMBER), old.dimension, source=f"{name}, once set")
            constants[name] = replace(old, value=op("+", op("*", Sym(factor), old.value), Sym(offset)))
            switches[name] = factor, offset
        factor, offset = switches[name]
        if step.action == "scale":
            written.append(replace(step, target=factor))
        else:
            written += [replace(step, target=factor, value=0.0), replace(step, target=offset)]
    return replace(network, constants=constants), written


def problems(xml: str) -> list[str]:
    """Everything that libSBML's consistency checks, units included, have to say."""
    document = libsbml.readSBMLFromString(xml)
    document.checkConsistency()
    return [" ".join(document.getError(n).getMessage().split()) for n in range(document.getNumErrors())]


def _add_unit(definition: Any, kind: int, exponent: int, scale: int, multiplier: float) -> None:
    unit = definition.createUnit()
    unit.setKind(kind)
    unit.setExponent(exponent)
    unit.setScale(scale)
    unit.setMultiplier(multiplier)


class _Writer:
    def __init__(
        self, network: Network, stochastic: bool, level: str, steps: Sequence[Step], look_every_h: float | None
    ) -> None:
        self.network, self.stochastic = network, stochastic
        self.document = libsbml.SBMLDocument(*LEVELS[level])
        self.level3 = level.startswith("L3")
        self.model = self.document.createModel()
        self.taken = {*network.constants, *network.species, *network.observables, *(r.id for r in network.reactions)}
        self.taken |= network.sums.keys()
        self.derived: dict[object, str] = {}
        self.stepped = {name for step in steps for name in step.constants_after(network)} | {*network.rate_rules}

        self.add_header()
        self.add_constants()
        self.add_species()
        for name, expr in network.observables.items():
            label = network.observable_names[name] or name
            self.add_parameter(name, label, network.observable_dimensions[name], self.in_form(expr))
        for name, total in network.sums.items():
            self.add_parameter(name, "a total that several laws share", AMOUNT, self.in_form(total))
        self.constant_ids: dict[tuple[int, float], str] = {}
        self.stencils: dict[object, int] = {}  # each shape's place among the reactions that libSBML writes
        self.fillings = [self.add_stencil(reaction) for reaction in network.reactions]
        self.add_events(steps)
        if network.rate_rules:
            self.add_growth(len(steps))
        if look_every_h:
            self.add_looks(look_every_h)
        curation.tell_model_from_its_parts(self.model)
        if self.level3:
            stand_ins = [replace(family, reactions=family.reactions[:1]) for family in network.families]
            ids = [self.fresh(family.id) for family in network.families]
            curation.add_groups(self.document, replace(network, families=tuple(stand_ins)), ids)

    def text(self) -> str:
        return stencil.filled(str(libsbml.writeSBMLToString(self.document)), self.network, self.fillings)

    def add_stencil(self, reaction: Reaction) -> tuple[int, str]:
        """The place of the reaction's stencil, and the id of its constant."""
        if (key := (id(reaction.rate), reaction.weight)) not in self.constant_ids:
            self.constant_ids[key] = "" if reaction.is_law else show(self.rate_constant(reaction))
        if (shape := stencil.shape_of(reaction, self.network)) not in self.stencils:
            self.stencils[shape] = len(self.stencils)
            self.add_reaction(stencil.blank(reaction), curation.reaction_term(reaction, self.network))
        return self.stencils[shape], self.constant_ids[key]

    def fresh(self, name: str) -> str:
        candidate, number = name, 1
        while candidate in self.taken:
            number += 1
            candidate = f"{name}_{number}"
        self.taken.add(candidate)
        return candidate

    def unit(self, dimension: Dimension) -> str:
        if dimension in _BUILT_IN_UNITS:
            return _BUILT_IN_UNITS[dimension]
        name = re.sub(r"\W", "_", str(dimension).replace("/", " per ").replace("^", "").strip())
        return self.define_unit("hour" if dimension == TIME else name, dimension)

    def define_unit(self, name: str, dimension: Dimension) -> str:
        if self.model.getUnitDefinition(name) is None:
            definition = self.model.createUnitDefinition()
            definition.setId(name)
            for kind, exponent, scale, multiplier in (
                (libsbml.UNIT_KIND_ITEM, dimension.amount, 0, 1),
                (libsbml.UNIT_KIND_LITRE, dimension.volume, -15, 1),
                (libsbml.UNIT_KIND_SECOND, dimension.time, 0, 3600),
                (libsbml.UNIT_KIND_KELVIN, dimension.temperature, 0, 1),
            ):
                if exponent:
                    _add_unit(definition, kind, exponent, scale, multiplier)
        return name

    def square_metre(self) -> str:
        self.define_unit("square_metre", NUMBER)
        _add_unit(self.model.getUnitDefinition("square_metre"), libsbml.UNIT_KIND_METRE, 2, 0, 1)
        return "square_metre"

    def number(self, number: Num) -> Any:
        if self.level3:
            node = number_node(number)
            node.setUnits(self.unit(number.dimension))
            return node
        if number not in self.derived:  # in Level 2 only a parameter can carry a unit
            self.derived[number] = self.fresh("number_" + re.sub(r"\W", "_", f"{number.value:.6g}"))
            self.add_parameter(self.derived[number], show(number), number.dimension, number)
        return symbol_node(self.derived[number])

    def math(self, expr: Expr) -> Any:
        return to_ast(expr, self.number)

    def in_form(self, expr: Expr) -> Expr:
        return expr if self.stochastic else in_concentrations(expr, self.network.species)

    def add_header(self) -> None:
        network, model = self.network, self.model
        model.setId(self.fresh(re.sub(r"^(?=[0-9])|[^A-Za-z0-9_]", "_", network.name)))
        curation.set_name(model, network.title)
        curation.set_notes(model, network.notes)
        curation.annotate_model(model, network)
        if self.level3:
            model.setTimeUnits(self.unit(TIME))
            model.setVolumeUnits(self.unit(Dimension(volume=1)))
            model.setSubstanceUnits("item")
            model.setExtentUnits("item")
            # Nothing has a length or an area, but COPASI warns unless these are set.
            model.setLengthUnits("metre")
            model.setAreaUnits(self.square_metre())
        else:
            for name, dimension in (("time", TIME), ("volume", Dimension(volume=1)), ("substance", AMOUNT)):
                self.define_unit(name, dimension)

    def add_parameter(self, name: str, label: str, dimension: Dimension, value: Expr) -> Any:
        parameter = self.model.createParameter()
        parameter.setId(name)
        curation.set_name(parameter, label)
        parameter.setUnits(self.unit(dimension))
        parameter.setSBOTerm(curation.parameter_term(dimension))
        parameter.setConstant(isinstance(value, Num) and name not in self.stepped)
        if isinstance(value, Num):
            parameter.setValue(float(value.value))
        else:  # a rule, not an initial assignment, so that it follows a change made at any time in any tool
            rule = self.model.createAssignmentRule()
            rule.setVariable(name)
            rule.setMath(self.math(value))
        return parameter

    def add_constants(self) -> None:
        compartment = self.model.createCompartment()
        compartment.setId(VOLUME_ID)
        compartment.setName(VOLUME_ID)
        compartment.setSpatialDimensions(3)
        compartment.setSize(self.network.values[VOLUME_ID])
        compartment.setUnits(self.unit(Dimension(volume=1)))
        compartment.setConstant(VOLUME_ID not in self.stepped)
        compartment.setSBOTerm(SBO["physical compartment"])
        for name, constant in self.network.constants.items():
            if name != VOLUME_ID:
                parameter = self.add_parameter(name, name, constant.dimension or NUMBER, constant.value)
                curation.set_notes(parameter, "; ".join(filter(None, (constant.written, constant.source))))

    def add_species(self) -> None:
        network = self.network
        dealt = {name for deal in network.deals for name in deal.species}  # whose rounding depends on one another
        for species, amount in zip(network.species.values(), network.initial_amounts(self.stochastic), strict=True):
            element = self.model.createSpecies()
            element.setId(species.id)
            curation.set_name(element, species.name)
            element.setCompartment(VOLUME_ID)
            element.setInitialAmount(amount)
            element.setHasOnlySubstanceUnits(self.stochastic)
            element.setBoundaryCondition(False)
            element.setConstant(False)
            curation.annotate_species(element, species, network)
            start = network.initial[species.id]
            if not isinstance(start, Num) and not (self.stochastic and species.id in dealt):
                assignment = self.model.createInitialAssignment()
                assignment.setSymbol(species.id)
                whole = op("floor", op("+", start, Num(0.5, AMOUNT)))
                assignment.setMath(self.math(whole if self.stochastic else op("/", start, _V)))

    def rate_constant(self, reaction: Reaction) -> Expr:
        """One parameter for the whole constant, since that is what tools recognise as mass action."""
        rate, weight = reaction.rate, round(reaction.weight, 15)
        if isinstance(rate, Sym) and weight == 1:
            return rate
        if (rate, weight) not in self.derived:
            share = Fraction(weight).limit_denominator(10_000)
            stem = rate.name if isinstance(rate, Sym) else f"k_{reaction.id}"
            name = self.fresh(stem if weight == 1 else f"{stem}_x{share.numerator}over{share.denominator}")
            self.add_parameter(name, name, rate_constant_dimension(reaction.order), reaction.weighted_rate)
            self.derived[rate, weight] = name
        return Sym(self.derived[rate, weight])

    def kinetic_law(self, reaction: Reaction) -> Expr:
        if reaction.is_law:
            return reaction.channel().propensity if self.stochastic else self.in_form(reaction.weighted_rate)
        constant = self.rate_constant(reaction)
        if not self.stochastic:
            return op("*", _V, constant, *(Sym(name) for name, count in reaction.reactants for _ in range(count)))
        counts = reaction.channel().counts
        if reaction.order <= 1:
            return op("*", constant, *(counts or [_V]))
        return op("/", op("*", constant, *counts), op("*", *[_V] * (reaction.order - 1)))

    def add_reaction(self, reaction: Reaction, term: int) -> None:
        element = self.model.createReaction()
        element.setId(reaction.id)
        element.setName(reaction.equation)
        element.setReversible(False)
        if (self.model.getLevel(), self.model.getVersion()) == (3, 1):
            element.setFast(False)
        element.setSBOTerm(term)
        for side, create in ((reaction.reactants, element.createReactant), (reaction.products, element.createProduct)):
            for name, count in side:
                reference = create()
                reference.setSpecies(name)
                reference.setStoichiometry(count)
                reference.setConstant(True)
        listed = dict(reaction.reactants + reaction.products)
        for name in symbols(reaction.rate) if reaction.is_law else ():
            if name in self.network.species and name not in listed:
                element.createModifier().setSpecies(name)
        law = element.createKineticLaw()
        law.setSBOTerm(SBO["rate law" if reaction.is_law else "mass action rate law for irreversible reactions"])
        law.setMath(self.math(self.kinetic_law(reaction)))

    def assignment(self, step: Step) -> tuple[str, Expr]:
        if step.action in ("dilute", "scale"):
            return step.target or VOLUME_ID, op("*", Sym(step.target or VOLUME_ID), Num(step.value))
        if step.action == "set":
            return step.target, Num(step.value, self.network.constants[step.target].dimension or NUMBER)
        sign = 1 if step.action == "add" else -1  # it is the amount after the step that is rounded
        dose: Expr = Num(abs(whole_molecules(sign * step.value)) if self.stochastic else step.value, AMOUNT)
        amount = self.in_form(op("+" if step.action == "add" else "-", Sym(step.target), as_dosed(self.network, dose)))
        if step.action == "remove":
            amount = op("max", amount, Num(0, AMOUNT))
        return step.target, amount if self.stochastic else op("/", amount, _V)

    def add_events(self, steps: Sequence[Step]) -> None:
        if not self.level3 and not _need_no_order(steps):
            raise KaiError("SBML Level 2 cannot order simultaneous steps or fire one at time 0. Use Level 3.")
        for number, step in enumerate(steps):
            name = f"{number + 1}. {step.action} {step.target}".strip()
            self.add_event(
                f"step_{number + 1}", name, _from(Num(step.time_h, TIME)), len(steps) - number, self.assignment(step)
            )

    def add_growth(self, steps: int) -> None:
        """Tools differ on an event that sets both a volume and the concentrations in it, so a division is two."""
        rule = self.model.createRateRule()
        rule.setVariable(VOLUME_ID)
        rule.setMath(self.math(self.network.rate_rules[VOLUME_ID]))
        start = self.model.createInitialAssignment()
        start.setSymbol(VOLUME_ID)
        start.setMath(self.math(self.network.constants[VOLUME_ID].value))
        doubled = op(">=", _V, op("*", Num(2), Sym(BIRTH_ID)))
        *molecules, volume = ((name, op("/", Sym(name), Num(2))) for name in (*self.network.species, VOLUME_ID))
        self.add_event("sharing", "the daughter gets half of the molecules", doubled, steps + 2, *molecules)
        self.add_event("division", "and half of the volume", doubled, steps + 1, volume)

    def add_looks(self, every_h: float) -> None:
        due, every = self.fresh("next_look"), Num(every_h, TIME)
        self.stepped.add(due)
        self.add_parameter(due, "when the solver next has to look at the rates", TIME, every)
        name = "keeps a solver from striding over a timed change, and changes no amount"
        self.add_event("look", name, _from(Sym(due)), 0, (due, op("+", Sym(due), every)))

    def add_event(self, stem: str, name: str, when: Expr, priority: int, *changes: tuple[str, Expr]) -> None:
        event = self.model.createEvent()
        event.setId(self.fresh(stem))
        event.setName(name)
        trigger = event.createTrigger()
        trigger.setMath(self.math(when))
        if self.level3:
            trigger.setInitialValue(False)
            trigger.setPersistent(True)
            event.setUseValuesFromTriggerTime(False)
            event.createPriority().setMath(self.math(Num(priority)))
        for variable, value in changes:
            assignment = event.createEventAssignment()
            assignment.setVariable(variable)
            assignment.setMath(self.math(value))


def _from(due: Expr) -> Expr:
    return op(">=", TIME_SYMBOL, due)


def _need_no_order(steps: Sequence[Step]) -> bool:
    """Whether the steps come after time 0, and those at one time change different things, and not the volume."""
    changes = [(step.time_h, step.target) for step in steps]
    at_once = Counter(step.time_h for step in steps)
    diluted_at_once = any(step.action == "dilute" and at_once[step.time_h] > 1 for step in steps)
    return 0 not in at_once and len(set(changes)) == len(changes) and not diluted_at_once
