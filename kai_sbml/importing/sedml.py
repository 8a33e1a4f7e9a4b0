"""What a SED-ML file's first task runs: a model's source, and the changes that are made to it."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from xml.dom import minidom
from xml.dom.minidom import Document, Element
from xml.parsers import expat

from .document import check_xml

_STEP = re.compile(r"(?P<axis>/?|descendant::)(?:[\w.-]+:)?(?P<tag>[\w.*-]+)(?:\[(?P<test>.*)\])?")
_ATTRIBUTE_TEST = re.compile(r"""\s*@(?:[\w.-]+:)?([\w.-]+)\s*=\s*["'](.*)["']\s*""")
_STARTS = ("initialConcentration", "initialAmount")
_VALUES = ("value", "size", "volume", "stoichiometry", *_STARTS)
_STOCHASTIC = ("0000027", "0000029", "0000039", "0000241", "0000319")  # KiSAO's terms for Gillespie's methods


@dataclass
class Task:
    source: str = ""
    changes: list[Element] = field(default_factory=list)
    passed_over: list[str] = field(default_factory=list)  # all else that the file asks for, in words


def parsed(text: str) -> Document:
    return minidom.parseString(re.sub(r"^\s*<\?xml[^>]*\?>", "", text).lstrip())


def elements(parent: Document | Element, tag: str) -> list[Element]:
    """At any depth, and in any namespace."""
    return list(parent.getElementsByTagNameNS("*", tag))


def _children(parent: Document | Element) -> list[Element]:
    return [node for node in parent.childNodes if isinstance(node, Element)]


def _listed_in(parent: Document | Element, tag: str) -> list[Element]:
    lists = elements(parent, tag)[:1]
    return [one for own in lists for one in _children(own) if one.localName not in ("notes", "annotation")]


def first_task(text: str) -> Task:
    try:
        document = parsed(text)
        models, tasks, simulations = (
            {one.getAttribute("id"): one for one in _listed_in(document, tag)}
            for tag in ("listOfModels", "listOfTasks", "listOfSimulations")
        )
    except (expat.ExpatError, RecursionError):
        return Task(passed_over=["its SED-ML, which is not well-formed"])
    found, first = Task(), next((one for one in tasks.values() if one.getAttribute("modelReference")), None)
    name = first.getAttribute("modelReference") if first else next(iter(models), "")
    while name in models:  # a model may be another one with changes
        model = models.pop(name)
        found.source, found.changes = model.getAttribute("source"), _listed_in(model, "listOfChanges") + found.changes
        name = found.source.removeprefix("#")
    if simulation := simulations.get(first.getAttribute("simulationReference")) if first else None:
        found.passed_over += _of_simulation(simulation)
    found.passed_over += [f"the {one.localName} '{name}'" for name, one in tasks.items() if one is not first]
    return found


def _of_simulation(simulation: Element) -> list[str]:
    kinds = [one.getAttribute("kisaoID")[-7:] for one in elements(simulation, "algorithm")[:1]]
    said = ["its stochastic method"] if set(kinds) & set(_STOCHASTIC) else []
    if simulation.localName != "uniformTimeCourse":
        return [*said, f"its {simulation.localName}"]
    start, end = (simulation.getAttribute(name) for name in ("initialTime", "outputEndTime"))
    return [*said, f"its times, {start} to {end}"]


def with_changes(sbml: str, changes: list[Element], label: str) -> tuple[str, list[str], list[str]]:
    """The new SBML, the changes that were made, and those that were not."""
    check_xml(sbml.lstrip(), label)
    document, made, left = parsed(sbml), [], []
    overruled = {one.getAttribute("symbol") for one in elements(document, "initialAssignment")}
    overruled |= {one.getAttribute("variable") for one in elements(document, "assignmentRule")}
    for change in changes:
        path, _, attribute = change.getAttribute("target").partition("/@")
        targets, value = (
            _at(document, path) or _at(document, _in_other_level(path)),
            change.getAttribute("newValue").strip(),
        )
        name = (targets[0].getAttribute("id") or targets[0].getAttribute("name")) if targets else path[-60:]
        if len(targets) == 1 and not attribute:
            attribute = next((one for one in _VALUES if targets[0].hasAttribute(one)), "")
        if (
            change.localName != "changeAttribute"
            or len(targets) != 1
            or attribute not in _VALUES
            or not _is_number(value)
        ):
            left.append(f"the {change.localName} of '{name}'")
        elif name in overruled and not _is_local(targets[0]):
            left.append(f"the change of '{name}', which a formula of the model overrules")
        else:
            for other in _STARTS if attribute in _STARTS else ():
                if targets[0].hasAttribute(other):
                    targets[0].removeAttribute(other)
            targets[0].setAttribute(attribute, value)
            made.append(f"{name} = {value}")
    return document.toxml() if made else sbml, made, left


def _is_local(parameter: Element) -> bool:
    owner = parameter.parentNode and parameter.parentNode.parentNode
    return isinstance(owner, Element) and owner.localName == "kineticLaw"


def _is_number(text: str) -> bool:
    try:
        return not math.isnan(float(text))
    except ValueError:
        return False


def _at(document: Document, path: str) -> list[Element]:
    """The elements at an XPath of the plain kind: tags, each perhaps with one attribute's value or a position."""
    found: list[Document | Element] = [document]
    for text in re.findall(r"/(/?[^/\[]+(?:\[[^\]]*\])?)", f"/{path.strip().removeprefix('/')}"):
        if not (step := _STEP.fullmatch(text)):
            return []
        below = [one for parent in found for one in (elements(parent, "*") if step["axis"] else _children(parent))]
        named = [one for one in below if step["tag"] in ("*", one.localName)]
        if step["test"] is None:
            found = [*named]
        elif test := _ATTRIBUTE_TEST.fullmatch(step["test"]):
            found = [one for one in named if one.getAttribute(test[1]) == test[2]]
        else:
            found = [one for number, one in enumerate(named, start=1) if step["test"].strip() == str(number)]
    return [one for one in found if isinstance(one, Element)]


def _in_other_level(path: str) -> str:
    """Some tools name a reaction's own parameters as Level 3 does in a file of Level 2, or the other way round."""
    reaction, law, rest = path.partition("kineticLaw")
    if "localParameter" in rest:
        return reaction + law + rest.replace("LocalParameters", "Parameters").replace("localParameter", "parameter", 1)
    return (
        reaction + law + rest.replace("OfParameters", "OfLocalParameters").replace("parameter[", "localParameter[", 1)
    )
