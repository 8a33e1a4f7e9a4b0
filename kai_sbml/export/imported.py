"""An imported SBML file written out again, with its settings, and if asked with propensities for its laws."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import libsbml

from ..core.defaults import HEARTBEATS_PER_HOUR
from ..core.expressions import Expr, Num, op, substitute, symbols
from ..core.mathml import to_ast
from ..core.network import whole_molecules
from ..errors import KaiError
from ..importing.model import ImportedSbml
from ..importing.settings_in_file import file_terms, make_global, with_settings
from .curation import tell_model_from_its_parts
from .options import LEVELS


def imported_to_sbml(
    model: ImportedSbml, stochastic: bool = False, level: str | None = None, heartbeat: bool | None = None
) -> str:
    """It keeps its own level of SBML, unless one is given. By default it gets a heartbeat if it needs one."""
    document = with_settings(model)
    tell_model_from_its_parts(document.getModel())
    if stochastic:
        if model.uncountable:
            raise KaiError(f"{model.uncountable}, which has no meaning in whole molecules.", model.name)
        if model.rate_rules:
            raise KaiError(
                "it has rate rules, which other tools' stochastic methods ignore or refuse. "
                "Run it with 'kai-sbml simulate --method ssa'.",
                model.name,
            )
        _use_propensities(document.getModel(), model)
        _start_from_whole_molecules(document.getModel(), model)
        if (model.follows_the_clock if heartbeat is None else heartbeat) and document.getModel().getNumCompartments():
            _add_heartbeat(document.getModel(), model)
    # libSBML's strict conversion refuses a file for any flaw in its units. Whether the model stays is proved later.
    if level and not document.setLevelAndVersion(*LEVELS[level], False):
        raise KaiError(f"libSBML cannot convert it to {level} without a loss. Leave out --level.", model.name)
    return str(libsbml.writeSBMLToString(document))


def _use_propensities(sbml: Any, model: ImportedSbml) -> None:
    """Make each firing move single molecules, at the rate that the exact engine gives it."""
    for name in model.local_parameters:
        make_global(sbml, model, name)
    terms = file_terms(model)
    for name, channels in model.reaction_channels.items():
        sbml.removeReaction(name)
        for number, channel in enumerate(channels):
            changes = {species: change / model.molecules_per_unit[species] for species, change in channel.changes}
            law = substitute(op("*", Num(model.hours_per_unit), channel.propensity), terms)
            _add_reaction(sbml, f"{name}__{number}" if number else name, changes, law)


def _start_from_whole_molecules(sbml: Any, model: ImportedSbml) -> None:
    for name, amount in zip(model.initial, model.initial_amounts(), strict=True):
        if amount != whole_molecules(amount):
            sbml.removeInitialAssignment(name)
            sbml.getSpecies(name).setInitialAmount(whole_molecules(amount) / model.molecules_per_unit[name])


def _add_heartbeat(sbml: Any, model: ImportedSbml) -> None:
    """roadrunner looks at triggers and rates only after a firing, so in a quiet tube it would sleep through them."""
    name = "heartbeat"
    while sbml.getElementBySId(name) or sbml.getElementBySId(f"{name}s"):
        name += "_"
    species = sbml.createSpecies()
    species.setId(f"{name}s")
    species.setCompartment(sbml.getCompartment(0).getId())
    species.setInitialAmount(0)
    species.setHasOnlySubstanceUnits(True)
    species.setBoundaryCondition(False)
    species.setConstant(False)
    rate = Num(HEARTBEATS_PER_HOUR * model.hours_per_unit)
    _add_reaction(sbml, name, {species.getId(): 1}, rate)


def _add_reaction(sbml: Any, name: str, changes: Mapping[str, float], law: Expr) -> None:
    reaction = sbml.createReaction()
    reaction.setId(name)
    reaction.setReversible(False)
    reaction.setFast(False)
    for species, change in changes.items():
        reference = reaction.createProduct() if change > 0 else reaction.createReactant()
        reference.setSpecies(species)
        reference.setStoichiometry(abs(change))
        reference.setConstant(True)
    for species in symbols(law):
        if sbml.getSpecies(species) and species not in changes:
            reaction.createModifier().setSpecies(species)
    reaction.createKineticLaw().setMath(to_ast(law))
