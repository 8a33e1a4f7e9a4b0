"""The parts of an SBML document: its XML, its units and its MathML."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from typing import Any
from xml.parsers import expat

import libsbml

from ..core.expressions import Expr, Num, Op, Sym, op
from ..core.mathml import NODE_TYPES
from ..core.units import AVOGADRO
from ..errors import KaiError

MAX_BYTES = 100_000_000
MAX_DEPTH = 300
MAX_NODES = 200_000  # in one formula, with its functions written out

_NAMES = {kind: name for name, kind in NODE_TYPES.items()} | {
    libsbml.AST_POWER: "^",
    libsbml.AST_FUNCTION_MAX: "max",
    libsbml.AST_FUNCTION_MIN: "min",
}
_SIZES = {libsbml.UNIT_KIND_MOLE: AVOGADRO, libsbml.UNIT_KIND_AVOGADRO: AVOGADRO, libsbml.UNIT_KIND_SECOND: 1 / 3600}
_COUNTS = (libsbml.UNIT_KIND_ITEM, libsbml.UNIT_KIND_DIMENSIONLESS)


class Unsupported(Exception):
    """Something that only roadrunner can compute."""


def parse_document(text: str, label: str) -> Any:
    text = re.sub(r"^\s*(<\?xml[^>]*\?>)?", '<?xml version="1.0" encoding="UTF-8"?>', text, count=1)
    _check_xml(text, label)
    document = libsbml.readSBMLFromString(text)
    for number in range(document.getNumErrors()):
        error = document.getError(number)
        if error.getSeverity() >= libsbml.LIBSBML_SEV_ERROR:
            detail = " ".join(error.getMessage().strip().split("\n")[-1].split())
            raise KaiError(f"not valid SBML: {error.getShortMessage()}. {detail}", f"{label}:{error.getLine()}")
    if document.getModel() is None:
        raise KaiError("this SBML file holds no model.", label)
    return document


def _check_xml(text: str, label: str) -> None:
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


def unit_size(model: Any, name: str) -> float | None:
    """A unit of time in hours, or a unit of substance in molecules. None if it is neither, or not declared."""
    definition = model.getUnitDefinition(name) if name else None
    if definition is None:
        kind = libsbml.UnitKind_forName({"time": "second", "substance": "mole"}.get(name, name or "none"))
        return 1.0 if kind in _COUNTS else _SIZES.get(kind)
    size = 1.0
    for unit in definition.getListOfUnits():
        base = 1.0 if unit.getKind() in _COUNTS else _SIZES.get(unit.getKind())
        if base is None:
            return None
        size *= (unit.getMultiplier() * 10.0 ** unit.getScale() * base) ** unit.getExponentAsDouble()
    return 1.0 if math.isclose(size, 1, rel_tol=1e-6) else size if 0 < size < math.inf else None


class MathReader:
    def __init__(self, model: Any) -> None:
        self.model = model
        self.nodes = 0

    def read(self, node: Any, names: Mapping[str, Expr]) -> Expr:
        """The expression for a MathML node, with functions written out and `names` replaced."""
        self.nodes = 0
        try:
            return self._read(node, names)
        except RecursionError:
            raise Unsupported from None

    def _read(self, node: Any, names: Mapping[str, Expr]) -> Expr:
        self.nodes += 1
        if node is None or self.nodes > MAX_NODES:
            raise Unsupported
        node.__class__ = libsbml.ASTNode  # libsedml, if imported later, has libSBML's nodes wrapped as its own
        kind = node.getType()
        if kind == libsbml.AST_NAME:
            return names.get(node.getName(), Sym(node.getName()))
        if node.isNumber() or kind in (libsbml.AST_CONSTANT_E, libsbml.AST_CONSTANT_PI, libsbml.AST_NAME_AVOGADRO):
            return Num(node.getValue())
        args = [self._read(node.getChild(n), names) for n in range(node.getNumChildren())]
        if kind == libsbml.AST_FUNCTION and (function := self.model.getFunctionDefinition(node.getName())):
            formals = [function.getArgument(n).getName() for n in range(function.getNumArguments())]
            if len(formals) == len(args):
                return self._read(function.getBody(), dict(zip(formals, args, strict=True)))
        if kind == libsbml.AST_FUNCTION_PIECEWISE and len(args) % 2:
            while len(args) > 1:
                args[-3:] = [op("if", args[-2], args[-3], args[-1])]
            return args[0]
        if kind == libsbml.AST_FUNCTION_ROOT and len(args) == 2:
            return op("^", args[1], op("/", Num(1), args[0]))
        if kind not in _NAMES or not args or (node.isRelational() and len(args) != 2):
            raise Unsupported
        name = _NAMES[kind]
        if name in ("+", "*"):  # long sums arrive as nested pairs
            args = [part for arg in args for part in (arg.args if isinstance(arg, Op) and arg.name == name else [arg])]
        if len(args) == 1 and name in ("min", "max"):
            return args[0]
        return op("neg" if name == "-" and len(args) == 1 else name, *args)
