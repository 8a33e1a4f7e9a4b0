"""The way back: an imported model's settings and formulas, in the terms of its own SBML file."""

from __future__ import annotations

import json
from typing import Any
from xml.etree import ElementTree
from xml.sax.saxutils import quoteattr

import libsbml

from ..core.expressions import NOW, NOW_KEY, Expr, Num, Op, Sym, op, substitute, symbols, uses_time
from ..core.mathml import to_ast
from ..errors import KaiError, note
from .model import ImportedSbml
from .symbols import is_amount

_FIT = "urn:kai-sbml:fit"


def file_terms(model: ImportedSbml) -> dict[str, Expr]:
    """What to put for each of our names, so that a formula in molecules and hours holds in the file."""
    first_sizes = {name: Num(value) for name, value in model.values.items() if "(" in name}
    terms: dict[str, Expr] = {name: model.file_symbols[name] for name in model.initial}
    terms |= {name: op("/", Sym(name), substitute(factor, first_sizes)) for name, factor in model.boundary.items()}
    return terms | first_sizes | {NOW_KEY: op("*", NOW, Num(model.hours_per_unit))}


def with_settings(model: ImportedSbml) -> Any:
    """The file's document. A setting that is a formula becomes a rule, or if it only starts, an initial assignment."""
    document = libsbml.readSBMLFromString(model.xml)
    sbml, terms = document.getModel(), file_terms(model)
    formulas = {name: model.constants[name].value for name in model.changed}
    formulas |= {name: model.definitions[name] for name in model.redefined}
    formulas |= {name: model.initial[name] for name in model.restarted}
    numbers = {name: number for name, one in formulas.items() if (number := _as_number(model, name, one)) is not None}
    if len(numbers) < len(formulas):
        sbml = _able_to_hold_formulas(document, model.name)
    for name, formula in formulas.items():
        if name not in numbers:
            for local in model.local_parameters.keys() & {name, *symbols(formula)}:
                make_global(sbml, model, local)
    for name, formula in formulas.items():
        sbml.removeInitialAssignment(name)
        if sbml.getAssignmentRuleByVariable(name):
            sbml.removeRuleByVariable(name)
        if name in numbers:
            _set_number(sbml, model, name, numbers[name])
            continue
        formula = substitute(formula, terms)
        if name in model.initial:
            formula = op("/", formula, substitute(model.file_symbols[name], {name: Num(1)}))
        if name in model.initial or (name in model.constants and model.constants[name].at_start):
            element = sbml.createInitialAssignment()
            element.setSymbol(name)
        else:
            element = sbml.createAssignmentRule()
            element.setVariable(name)
            sbml.getElementBySId(name).setConstant(False)
        element.setMath(to_ast(formula))
    if model.fit:
        sbml.removeTopLevelAnnotationElement("fit", _FIT)
        sbml.appendAnnotation(f'<fit xmlns="{_FIT}" record={quoteattr(json.dumps(model.fit))}/>')
    return document


def _as_number(model: ImportedSbml, name: str, formula: Expr) -> float | None:
    """The plain number that the file can hold for this setting, if there is one. A species' is in its own terms."""
    per_symbol = substitute(model.file_symbols[name], {name: Num(1)}) if name in model.initial else Num(1)
    is_plain = not uses_time(formula) and (not symbols(formula) or _is_multiple(formula, per_symbol))
    return model.at_start(op("/", formula, per_symbol)) if is_plain else None


def _is_multiple(formula: Expr, other: Expr) -> bool:
    def factors(expr: Expr) -> list[Expr]:
        if isinstance(expr, Op) and expr.name == "*":
            return [factor for arg in expr.args for factor in factors(arg)]
        return [] if isinstance(expr, Num) else [expr]

    return factors(formula) == factors(other)


def _able_to_hold_formulas(document: Any, name: str) -> Any:
    """Its model. Before Level 2 Version 2, SBML has no initial assignments, and its rules have to come in order."""
    if (document.getLevel(), document.getVersion()) < (2, 2):
        if not document.setLevelAndVersion(2, 4, False):
            raise KaiError("its level of SBML cannot hold a setting that is a formula. Give a number.", name)
        note(f"{name}: its level of SBML cannot hold a setting that is a formula, so it is written as L2V4.")
    return document.getModel()


def fit_in(sbml: Any) -> dict[str, Any]:
    """What a fit has recorded in the model's annotation."""
    if _FIT not in (text := sbml.getAnnotationString()):
        return {}
    try:
        return dict(json.loads(ElementTree.XML(text).find(f"{{{_FIT}}}fit").attrib["record"]))  # type: ignore[union-attr]
    except (ElementTree.ParseError, AttributeError, KeyError, TypeError, ValueError):
        note("the record of a fit in this file's annotation is damaged, and is left out.")
        return {}


def make_global(sbml: Any, model: ImportedSbml, name: str) -> None:
    """A reaction's own parameter becomes one of the model, under our name for it, so that formulas can reach it."""
    reaction, local = model.local_parameters[name]
    law = sbml.getReaction(reaction).getKineticLaw()
    if sbml.getParameter(name) is None:
        old = law.removeLocalParameter(local) if law.getLevel() >= 3 else law.removeParameter(local)
        law.renameSIdRefs(local, name)
        parameter = sbml.createParameter()
        parameter.setId(name)
        parameter.setValue(old.getValue())
        parameter.setUnits(old.getUnits())
        parameter.setConstant(True)


def _set_number(sbml: Any, model: ImportedSbml, name: str, value: float) -> None:
    if (species := sbml.getSpecies(name)) and is_amount(species):
        species.setInitialAmount(value)
    elif species and sbml.getLevel() == 1:  # which has amounts only
        species.setInitialAmount(value * model.values.get(species.getCompartment(), 1.0))
    elif species:
        species.setInitialConcentration(value)
    elif compartment := sbml.getCompartment(name):
        compartment.setSize(value)
    elif parameter := sbml.getParameter(name):
        parameter.setValue(value)
    elif name in model.local_parameters:
        reaction, local = model.local_parameters[name]
        sbml.getReaction(reaction).getKineticLaw().getParameter(local).setValue(value)
    else:
        sbml.getSpeciesReference(name).setStoichiometry(value)
