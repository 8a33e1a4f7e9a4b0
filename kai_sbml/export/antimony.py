"""Antimony, tellurium's text form of SBML."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

import libsbml

from ..errors import note, optional
from ..importing.formulas import kind_of
from . import proof
from .curation import set_name
from .in_subprocess import converted
from .request import Request

_KEYWORDS = (
    "after|at|compartment|const|delete|deletion|dna|end|ext|formula|function|gene|has|import|in|is|model|module|"
    "operator|reaction|species|substanceonly|unit|var|event|constraint|lambda|maximize|minimize|notes|identity|"
    "ampere|becquerel|candela|coulomb|dimensionless|farad|gram|gray|henry|hertz|item|joule|katal|kelvin|kilogram|"
    "lit(re|er)|lumen|lux|met(re|er)|mole|newton|ohm|pascal|radian|second|siemens|sievert|steradian|tesla|volt|watt|weber"
)
_MATHEMATICS = (
    "true|false|pi|exponentiale|avogadro|time|inf|infinity|nan|notanumber|delay|rateof|piecewise|abs|ceil|ceiling|"
    "floor|exp|ln|log|log10|sqr|sqrt|root|pow|power|factorial|min|max|rem|quotient|plus|minus|times|divide|and|or|xor|"
    "not|implies|eq|neq|gt|lt|geq|leq|(a|arc)?(sin|cos|tan|sec|csc|cot)h?|normal|uniform|bernoulli|binomial|cauchy|"
    "chisquare|exponential|gamma|laplace|lognormal|poisson|rayleigh"
)
_POWERS = (libsbml.AST_POWER, libsbml.AST_FUNCTION_POWER)


def render(request: Request) -> dict[Path, str]:
    optional("antimony", "antimony", "Antimony export")
    document = libsbml.readSBMLFromString(request.sbml())
    # Notes are free text, which could end Antimony's quoting; the rule file and the SBML keep them.
    model = document.getModel()
    groups = plugin.getListOfGroups() if (plugin := model.getPlugin("groups")) else ()
    for element in (model, *model.getListOfParameters(), *model.getListOfSpecies(), *groups):
        element.unsetNotes()
        if element.isSetName():
            set_name(element, " ".join(element.getName().replace('"', "'").replace("\\", "/").split()))
    _rename_its_own_words(model)
    for element in _with_formulas(model):
        element.setMath(_unambiguous(element.getMath().deepCopy()))
    text, read_back = converted("Antimony", {"sbml": libsbml.writeSBMLToString(document)})
    proof.check(request, read_back, "Antimony")
    return {request.path: text}


def _rename_its_own_words(model: Any) -> None:
    """Antimony puts a _ after such a name itself, but not everywhere that it is used."""
    parts = (*model.getListOfCompartments(), *model.getListOfSpecies(), *model.getListOfParameters())
    if renamed := [
        one.getId()
        for one in parts
        if re.fullmatch(_KEYWORDS, one.getId()) or re.fullmatch(_MATHEMATICS, one.getId(), re.I)
    ]:
        elements = [*_with_formulas(model), *model.getListOfSpecies()]
        for one in model.getListOfReactions():
            elements += [*one.getListOfReactants(), *one.getListOfProducts(), *one.getListOfModifiers()]
        for name in renamed:
            next(one for one in parts if one.getId() == name).setId(f"{name}_")
            for element in elements:
                element.renameSIdRefs(name, f"{name}_")
        note(f"{', '.join(renamed)}: Antimony has words of its own like these, so each is written with a _ after it.")


def _with_formulas(model: Any) -> list[Any]:
    elements = [*model.getListOfFunctionDefinitions(), *model.getListOfInitialAssignments(), *model.getListOfRules()]
    elements += [reaction.getKineticLaw() for reaction in model.getListOfReactions()]
    for event in model.getListOfEvents():
        elements += [event.getTrigger(), event.getDelay(), event.getPriority(), *event.getListOfEventAssignments()]
    return [element for element in elements if element is not None and element.isSetMath()]


def _unambiguous(node: Any) -> Any:
    """Antimony cannot read back all units that it writes on numbers, and drops the brackets in (a^b)^c and (-a)^b.

    So the units go, and such a part becomes a product with 1, whose brackets stay.
    """
    node.unsetUnits()
    for number in range(node.getNumChildren()):
        child = _unambiguous(node.getChild(number))
        is_negative = child.isUMinus() or (child.isNumber() and child.getValue() < 0)
        if kind_of(node) in _POWERS and (kind_of(child) in _POWERS or is_negative):
            product = libsbml.parseL3Formula("1 * x")
            product.replaceChild(1, child.deepCopy())
            node.replaceChild(number, product.deepCopy())
    return node
