"""The parts of an SBML document: its XML, its submodels and its units."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Any
from xml.parsers import expat

import libsbml

from ..core.files import read_text
from ..core.units import AVOGADRO
from ..errors import KaiError
from .formulas import MAX_NODES, MathReader, Unsupported

__all__ = ["MAX_NODES", "MathReader", "Unsupported"]

MAX_BYTES = 100_000_000
MAX_DEPTH = 300

# Faults in these say nothing about the mathematics.
_COSMETIC = re.compile(r"annotation|notes|xhtml|metaid|sbo ?term|layout|render|history|\bgroup", re.IGNORECASE)
_OF_DRAWINGS = re.compile(r"\bpackage '?(layout|render)|listOfLayouts", re.IGNORECASE)  # in core errors
_EMPTY_LISTS = (
    libsbml.EmptyListElement,
    libsbml.EmptyListInReaction,
    libsbml.EmptyListInKineticLaw,
)  # as BioNetGen has
_SIZES = {libsbml.UNIT_KIND_MOLE: AVOGADRO, libsbml.UNIT_KIND_AVOGADRO: AVOGADRO, libsbml.UNIT_KIND_SECOND: 1 / 3600}
_COUNTS = (libsbml.UNIT_KIND_ITEM, libsbml.UNIT_KIND_DIMENSIONLESS)


def _read_sbml(text: str, label: str) -> Any:
    text = re.sub(r"^\s*(<\?xml[^>]*\?>)?", '<?xml version="1.0" encoding="UTF-8"?>', text, count=1)
    check_xml(text, label)
    return libsbml.readSBMLFromString(text)


def parse_document(text: str, label: str) -> Any:
    document = _read_sbml(text, label)
    for number in range(document.getNumErrors()):
        error = document.getError(number)
        detail = " ".join(error.getMessage().strip().split("\n")[-1].split())
        cosmetic = _COSMETIC.search(f"{error.getPackage()} {error.getShortMessage()}") or _OF_DRAWINGS.search(detail)
        if error.getSeverity() >= libsbml.LIBSBML_SEV_ERROR and not (cosmetic or error.getErrorId() in _EMPTY_LISTS):
            raise KaiError(f"not valid SBML: {error.getShortMessage()}. {detail}", f"{label}:{error.getLine()}")
    if document.getModel() is None:
        raise KaiError("this SBML file holds no model.", label)
    return _flattened(document, label)


def _flattened(document: Any, label: str) -> Any:
    """The document with its submodels written out. Any other package that changes its meaning is refused."""
    for plugin in (document.getPlugin(n) for n in range(document.getNumPlugins() * (document.getLevel() >= 3))):
        name = plugin.getPackageName()
        used = document.getModel().getPlugin(name)
        if name == "fbc" and used.getNumObjectives():
            raise KaiError("this is a flux balance model (the 'fbc' package), which has no time course.", label)
        if name in ("qual", "multi", "spatial", "arrays") and document.getPackageRequired(name):
            raise KaiError(f"the SBML package '{name}' is not supported. Export the model as core SBML.", label)
    if document.getPlugin("comp") is None:
        return document
    _check_submodel_files(document, Path(label), set())
    document.setLocationURI(f"file:{Path(label).resolve()}")
    document.getErrorLog().clearLog()
    options = libsbml.ConversionProperties()
    for option, value in (("flatten comp", True), ("performValidation", False), ("abortIfUnflattenable", "none")):
        options.addOption(option, value)
    if document.convert(options) != libsbml.LIBSBML_OPERATION_SUCCESS:
        cause = " ".join(document.getError(0).getMessage().split()) if document.getNumErrors() else ""
        raise KaiError(f"its submodels (the 'comp' package) cannot be put together. {cause[-300:]}", label)
    return document


def _check_submodel_files(document: Any, path: Path, seen: set[Path]) -> None:
    """libSBML opens these files itself, at any depth."""
    comp = document.getPlugin("comp")
    for external in comp.getListOfExternalModelDefinitions() if comp else ():
        source = Path(external.getSource().removeprefix("file:"))
        if ":" in str(source) or source.is_absolute() or ".." in source.parts:
            raise KaiError(f"the submodel in '{source}' is outside this file's folder. Copy it there.", str(path))
        if (inner := path.parent / source).is_file() and inner.resolve() not in seen:
            seen.add(inner.resolve())
            _check_submodel_files(_read_sbml(read_text(inner, MAX_BYTES), str(inner)), inner, seen)


def check_xml(text: str, label: str) -> None:
    """libSBML expands entities and recurses without limit, so a plain pass goes first."""
    parser = expat.ParserCreate()
    depth = 0

    def refuse(message: str) -> None:
        raise KaiError(message, f"{label}:{parser.CurrentLineNumber}")

    def enter(name: str, _: object) -> None:
        nonlocal depth
        if depth == 0 and name.split(":")[-1] != "sbml":
            refuse(f"this is a <{name}> file, not SBML. In COPASI, use File > Export SBML.")
        depth += 1
        if depth > MAX_DEPTH:
            refuse(f"nested more than {MAX_DEPTH} levels deep, which is the limit.")

    def leave(_: str) -> None:
        nonlocal depth
        depth -= 1

    parser.StartElementHandler, parser.EndElementHandler = enter, leave
    parser.EntityDeclHandler = lambda *_: refuse("XML entity declarations are not allowed in SBML. Remove them.")
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        cause = expat.errors.messages[error.code]
        raise KaiError(f"not well-formed XML: {cause}. Export the file again.", f"{label}:{error.lineno}") from None


def unit_size(model: Any, name: str, of_time: bool | None = None) -> float | None:
    """A unit of time in hours, or a unit of substance in molecules. None if it is not that, or not declared."""
    definition = model.getUnitDefinition(name) if name else None
    if definition is None:
        parts = [
            (libsbml.UnitKind_forName({"time": "second", "substance": "mole"}.get(name, name or "none")), 1.0, 1.0)
        ]
    else:
        units = definition.getListOfUnits()
        parts = [(u.getKind(), u.getMultiplier() * 10.0 ** u.getScale(), u.getExponentAsDouble()) for u in units]
    if not all(kind in (*_SIZES, *_COUNTS) and 0 < size < math.inf for kind, size, _ in parts):
        return None
    if of_time is not None and sum(power for kind, _, power in parts if kind == libsbml.UNIT_KIND_SECOND) != of_time:
        return None
    size = math.prod((size * _SIZES.get(kind, 1.0)) ** power for kind, size, power in parts)
    return 1.0 if math.isclose(size, 1, rel_tol=1e-6) else size if 0 < size < math.inf else None


def unit_name(model: Any, name: str) -> str:
    definition = model.getUnitDefinition(name) if name else None
    return str((definition.getName() if definition else "") or name).replace("dimensionless", "")
