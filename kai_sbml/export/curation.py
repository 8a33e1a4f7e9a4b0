"""What a curator looks for: notes, MIRIAM references, SBO terms and groups."""

from __future__ import annotations

import re
from typing import Any
from xml.sax.saxutils import escape

import libsbml

from ..core.network import Network, Reaction, Species
from ..core.units import AMOUNT, Dimension, rate_constant_dimension

# Names as in the Systems Biology Ontology.
SBO = {
    "kinetic constant": 9,
    "rate law": 1,
    "quantitative systems description parameter": 2,
    "mass action rate law for irreversible reactions": 41,
    "biochemical reaction": 176,
    "non-covalent binding": 177,
    "dissociation": 180,
    "conformational transition": 181,
    "macromolecule": 245,
    "physical compartment": 290,
    "macromolecular complex": 296,
    "amount of an entity pool": 361,
}
_MODEL_QUALIFIERS = {
    "publication": (libsbml.MODEL_QUALIFIER, libsbml.BQM_IS_DESCRIBED_BY),
    "derived_from": (libsbml.MODEL_QUALIFIER, libsbml.BQM_IS_DERIVED_FROM),
    "organism": (libsbml.BIOLOGICAL_QUALIFIER, libsbml.BQB_HAS_TAXON),
    "process": (libsbml.BIOLOGICAL_QUALIFIER, libsbml.BQB_IS_VERSION_OF),
}


def set_name(element: Any, text: str) -> None:
    element.setName(_shielded(text))


def tell_model_from_its_parts(model: Any) -> None:
    """In a law, COPASI calls the time by the model's name, and so would take a constant of that name for the time."""
    parts = (*model.getListOfCompartments(), *model.getListOfSpecies(), *model.getListOfParameters())
    if (name := model.getName() or model.getId()) and any(name in (one.getId(), one.getName()) for one in parts):
        model.setName(f"{name} (model)")


def _shielded(text: str) -> str:
    """libSBML writes anything that looks like an entity unescaped, so the text "&lt;" would be read back as "<"."""
    return re.sub(r"&(?=(?:amp|apos|lt|gt|quot|#[0-9]+|#x[0-9A-Fa-f]+);)", "&amp;", text)


def set_notes(element: Any, text: str) -> None:
    paragraphs = [" ".join(paragraph.split()) for paragraph in text.split("\n\n") if paragraph.strip()]
    if paragraphs:
        body = "".join(f"<p>{escape(_shielded(paragraph))}</p>" for paragraph in paragraphs)
        element.setNotes(f'<body xmlns="http://www.w3.org/1999/xhtml">{body}</body>')


def _refer(element: Any, kind: int, qualifier: int, identifiers: list[str]) -> None:
    element.setMetaId(f"meta_{element.getId()}")
    term = libsbml.CVTerm(kind)
    if kind == libsbml.MODEL_QUALIFIER:
        term.setModelQualifierType(qualifier)
    else:
        term.setBiologicalQualifierType(qualifier)
    for identifier in identifiers:
        term.addResource(f"https://identifiers.org/{identifier}")
    element.addCVTerm(term)


def annotate_model(element: Any, network: Network) -> None:
    for key, identifier in network.annotations.items():
        _refer(element, *_MODEL_QUALIFIERS[key], [identifier])
    if network.creators:
        element.setMetaId(f"meta_{element.getId()}")
        element.setModelHistory(_history(network))


def _history(network: Network) -> Any:
    history, date = libsbml.ModelHistory(), libsbml.Date(f"{network.date}T00:00:00Z")
    history.setCreatedDate(date)
    history.addModifiedDate(date)
    for person in network.creators:
        creator = libsbml.ModelCreator()
        creator.setGivenName(_shielded(person["given"]))
        creator.setFamilyName(_shielded(person["family"]))
        creator.setOrganization(_shielded(person.get("organisation", "")))
        creator.setEmail(_shielded(person.get("email", "")))
        history.addCreator(creator)
    return history


def annotate_species(element: Any, species: Species, network: Network) -> None:
    parts = [network.components[name] for name, count in species.holds.items() if count]
    conserved = [part for part in parts if part.conserved]
    element.setSBOTerm(SBO["macromolecular complex" if len(conserved) > 1 else "macromolecule"])
    if identifiers := [part.identifier for part in parts if part.identifier]:
        qualifier = libsbml.BQB_HAS_PART if len(identifiers) > 1 else libsbml.BQB_IS_VERSION_OF
        _refer(element, libsbml.BIOLOGICAL_QUALIFIER, qualifier, identifiers)


def parameter_term(dimension: Dimension | None) -> int:
    if dimension in [rate_constant_dimension(order) for order in range(4)]:
        return SBO["kinetic constant"]
    return SBO["amount of an entity pool" if dimension == AMOUNT else "quantitative systems description parameter"]


def reaction_term(reaction: Reaction, network: Network) -> int:
    """The kind of process, as far as the numbers of molecules and what they hold can tell."""
    shape = (reaction.order, sum(count for _, count in reaction.products))
    if shape == (1, 1):
        before, after = (network.species[side[0][0]] for side in (reaction.reactants, reaction.products))
        if before.holds and before.holds == after.holds:
            return SBO["conformational transition"]
    elif 1 in shape and 0 not in shape and network.components:
        return SBO["dissociation" if shape[0] == 1 else "non-covalent binding"]
    return SBO["biochemical reaction"]


def add_groups(document: Any, network: Network, ids: list[str]) -> None:
    document.enablePackage(libsbml.GroupsExtension.getXmlnsL3V1V1(), "groups", True)
    document.setPackageRequired("groups", False)
    plugin = document.getModel().getPlugin("groups")
    for family, group_id in zip(network.families, ids, strict=True):
        group = plugin.createGroup()
        group.setId(group_id)
        set_name(group, f"{family.rule} (Eq. {family.equation})" if family.equation else family.rule)
        group.setKind("classification")
        for reaction in family.reactions:
            group.createMember().setIdRef(reaction.id)
