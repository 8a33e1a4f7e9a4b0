"""MathML -> expression trees, in the file's own symbols and its own unit of time."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping, Sequence
from typing import Any

import libsbml

from ..core.expressions import COMPARISONS, NOW, Expr, Num, Op, Sym, op
from ..core.mathml import NODE_TYPES

MAX_NODES = 200_000  # in one formula, with its functions written out
SAME_TIME = 2e-15  # relative: changing the unit of time rounds, and `time >= 3` must still hold at 3

_NAMES = {kind: name for name, kind in NODE_TYPES.items()} | {
    libsbml.AST_POWER: "^",
    libsbml.AST_FUNCTION_MAX: "max",
    libsbml.AST_FUNCTION_MIN: "min",
}
_RECIPROCALS = {"SEC": "cos", "CSC": "sin", "COT": "tan", "SECH": "cosh", "CSCH": "sinh", "COTH": "tanh"}
_ONE_OVER = {getattr(libsbml, f"AST_FUNCTION_{name}"): other for name, other in _RECIPROCALS.items()}
_OF_ONE_OVER = {getattr(libsbml, f"AST_FUNCTION_ARC{name}"): f"a{other}" for name, other in _RECIPROCALS.items()}
_EMPTY = {"+": 0, "*": 1, "and": 1, "or": 0}
_CONSTANTS = {
    libsbml.AST_CONSTANT_E: math.e,
    libsbml.AST_CONSTANT_PI: math.pi,
    libsbml.AST_CONSTANT_TRUE: 1.0,
    libsbml.AST_CONSTANT_FALSE: 0.0,
    libsbml.AST_NAME_AVOGADRO: 6.02214179e23,  # the value that SBML prescribes
}


class Unsupported(Exception):
    """Names the feature."""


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
            raise Unsupported("a function that calls itself, or a formula that is nested too deeply") from None

    def _read(self, node: Any, names: Mapping[str, Expr]) -> Expr:
        self.nodes += 1
        if node is None or self.nodes > MAX_NODES:
            raise Unsupported(f"a formula of over {MAX_NODES:,} terms" if node else "a function with no body")
        kind = kind_of(node)
        if kind == libsbml.AST_NAME:
            return names.get(node.getName(), Sym(node.getName()))
        if kind == libsbml.AST_NAME_TIME:
            return NOW
        if kind in _CONSTANTS or node.isNumber():
            return Num(_CONSTANTS.get(kind, node.getValue()))
        if kind in (libsbml.AST_PLUS, libsbml.AST_MINUS) and node.getNumChildren() == 2:
            return self._sum(node, names)
        args = [self._read(node.getChild(n), names) for n in range(node.getNumChildren())]
        if kind == libsbml.AST_FUNCTION and (function := self.model.getFunctionDefinition(node.getName())):
            formals = [function.getArgument(n).getName() for n in range(function.getNumArguments())]
            if len(formals) == len(args):
                return self._read(function.getBody(), dict(zip(formals, args, strict=True)))
        if (expr := _plain(_NAMES[kind], args) if kind in _NAMES else _rewritten(kind, args)) is not None:
            return expr
        if kind == libsbml.AST_FUNCTION_DELAY:
            raise Unsupported("the delay function")
        raise Unsupported(f"the function '{node.getName() or _NAMES.get(kind)}' with {len(args)} arguments")

    def _sum(self, node: Any, names: Mapping[str, Expr]) -> Expr:
        """Long sums arrive as nested pairs, deeper than Python may recurse."""
        terms = []
        while kind_of(node) in (libsbml.AST_PLUS, libsbml.AST_MINUS) and node.getNumChildren() == 2:
            terms.append((kind_of(node) == libsbml.AST_MINUS, self._read(node.getChild(1), names)))
            node = node.getChild(0)
        first = self._read(node, names)
        if len(terms) == 1:
            return op("-" if terms[0][0] else "+", first, terms[0][1])
        return op("+", first, *(op("neg", term) if minus else term for minus, term in reversed(terms)))


def kind_of(node: Any) -> int:
    node.__class__ = libsbml.ASTNode  # libsedml, if imported later, has libSBML's nodes wrapped as its own
    return int(node.getType())


def _plain(name: str, args: Sequence[Expr]) -> Expr | None:
    if name in COMPARISONS:
        return op("and", *(_compared(name, a, b) for a, b in itertools.pairwise(args))) if len(args) > 1 else None
    if name == "*":
        args = [part for arg in args for part in (arg.args if isinstance(arg, Op) and arg.name == name else [arg])]
    if not args:
        return Num(_EMPTY[name]) if name in _EMPTY else None
    if name in (*_EMPTY, "min", "max"):
        return args[0] if len(args) == 1 else op(name, *args)
    if name == "-" and len(args) == 1:
        return op("neg", *args)
    return op(name, *args) if len(args) == 1 + (name in ("-", "/", "^")) else None


def _compared(name: str, a: Expr, b: Expr) -> Expr:
    if (a is NOW) == (b is NOW):
        return op(name, a, b)
    if b is NOW:
        name, b = name.translate(str.maketrans("<>", "><")), a
    if name in ("==", "!="):
        equal = op("and", _compared(">=", NOW, b), _compared("<=", NOW, b))
        return equal if name == "==" else op("not", equal)
    return op(name, op("*", NOW, Num(1 + SAME_TIME if name in (">=", "<") else 1 - SAME_TIME)), b)


def _piecewise(args: Sequence[Expr]) -> Expr:
    if len(args) < 2:
        return args[0] if args else Num(math.nan)
    if len(args) > 40:  # in halves, so that the tree stays shallow
        half = len(args) // 4 * 2
        return op("if", op("or", *args[1:half:2]), _piecewise(args[: half - 1]), _piecewise(args[half:]))
    return op("if", args[1], args[0], _piecewise(args[2:]))


def _rewritten(kind: int, args: Sequence[Expr]) -> Expr | None:
    """The functions that are written in terms of others."""
    one = Num(1)
    match kind, args:
        case libsbml.AST_FUNCTION_PIECEWISE, _:
            return _piecewise(args)
        case libsbml.AST_LOGICAL_XOR, _:
            return op("mod", op("+", Num(0), *(op("!=", arg, Num(0)) for arg in args)), Num(2))
        case libsbml.AST_LOGICAL_IMPLIES, [a, b]:
            return op("or", op("not", a), b)
        case libsbml.AST_FUNCTION_ROOT, [*degree, a] if len(degree) < 2:
            return op("^", a, op("/", one, degree[0] if degree else Num(2)))
        case libsbml.AST_FUNCTION_LOG, [*base, a] if len(base) < 2:
            return op("/", op("ln", a), op("ln", base[0] if base else Num(10)))
        case libsbml.AST_FUNCTION_FACTORIAL, [a]:
            return op("floor", op("+", op("gamma", op("+", op("floor", a), one)), Num(0.5)))
        case libsbml.AST_FUNCTION_QUOTIENT | libsbml.AST_FUNCTION_REM, [a, b]:
            ratio = op("/", a, b)
            whole = op("if", op("<", ratio, Num(0)), op("ceil", ratio), op("floor", ratio))
            return whole if kind == libsbml.AST_FUNCTION_QUOTIENT else op("-", a, op("*", b, whole))
        case libsbml.AST_FUNCTION_RATE_OF, [Sym() as a]:
            return Op("rateOf", (a,))
        case _, [a] if kind in _ONE_OVER:
            return op("/", one, op(_ONE_OVER[kind], a))
        case _, [a] if kind in _OF_ONE_OVER:
            return op(_OF_ONE_OVER[kind], op("/", one, a))
    return None
