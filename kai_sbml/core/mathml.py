"""Expression trees -> libSBML's, with a unit on every number."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import libsbml

from .expressions import NOW, TRIGONOMETRY, Expr, Num, Op, Sym, op
from .network import VOLUME_ID

NODE_TYPES = {
    "+": libsbml.AST_PLUS,
    "-": libsbml.AST_MINUS,
    "*": libsbml.AST_TIMES,
    "/": libsbml.AST_DIVIDE,
    "^": libsbml.AST_FUNCTION_POWER,
    "abs": libsbml.AST_FUNCTION_ABS,
    "exp": libsbml.AST_FUNCTION_EXP,
    "ln": libsbml.AST_FUNCTION_LN,
    "floor": libsbml.AST_FUNCTION_FLOOR,
    "ceil": libsbml.AST_FUNCTION_CEILING,
    **{
        name: getattr(libsbml, f"AST_FUNCTION_{name.replace('a', 'arc', name[0] == 'a').upper()}")
        for name in TRIGONOMETRY
    },
    "<": libsbml.AST_RELATIONAL_LT,
    "<=": libsbml.AST_RELATIONAL_LEQ,
    ">": libsbml.AST_RELATIONAL_GT,
    ">=": libsbml.AST_RELATIONAL_GEQ,
    "==": libsbml.AST_RELATIONAL_EQ,
    "!=": libsbml.AST_RELATIONAL_NEQ,
    "and": libsbml.AST_LOGICAL_AND,
    "or": libsbml.AST_LOGICAL_OR,
    "not": libsbml.AST_LOGICAL_NOT,
}
_ALIASES = {"total": "+", "neg": "-"}
TIME_SYMBOL = NOW


def symbol_node(name: str) -> Any:
    node = libsbml.ASTNode(libsbml.AST_NAME)
    node.setName(name)
    return node


def number_node(number: Num) -> Any:
    node = libsbml.ASTNode()
    whole = float(number.value).is_integer() and abs(number.value) < 2**31
    node.setValue(int(number.value) if whole else float(number.value))
    return node


def to_ast(expr: Expr, number: Callable[[Num], Any] = number_node) -> Any:
    if isinstance(expr, Num):
        return number(expr)
    if isinstance(expr, Sym):
        return symbol_node(expr.name)
    name, args = _ALIASES.get(expr.name, expr.name), expr.args
    if name in ("min", "max"):  # only Level 3 Version 2 has these
        rest = args[1] if len(args) == 2 else Op(name, args[1:])
        return to_ast(op("if", op("<" if name == "min" else ">", args[0], rest), args[0], rest), number)
    if name == "mod":  # SBML's rem takes the sign of its first argument
        return to_ast(op("-", args[0], op("*", args[1], op("floor", op("/", *args)))), number)
    if name == "gamma":
        node = libsbml.ASTNode(libsbml.AST_FUNCTION_FACTORIAL)
        node.addChild(to_ast(op("-", args[0], Num(1)), number))
        return node
    if name == "sqrt":
        return to_ast(op("^", args[0], Num(0.5)), number)
    if name == "+" and len(args) == 1:
        return to_ast(args[0], number)
    if name == "time":
        node = libsbml.ASTNode(libsbml.AST_NAME_TIME)
        node.setName("time")
        return node
    node = libsbml.ASTNode(libsbml.AST_FUNCTION_PIECEWISE if name == "if" else NODE_TYPES[name])
    for arg in (args[1], args[0], args[2]) if name == "if" else args:
        literal_power = name == "^" and arg is args[1] and isinstance(arg, Num)  # the unit check needs to see it
        node.addChild(number_node(arg) if literal_power and isinstance(arg, Num) else to_ast(arg, number))
    return node


def in_concentrations(expr: Expr, species: Any) -> Expr:
    """`expr`, in which a species is its number of molecules, for SBML in which it is its concentration."""
    volume = Sym(VOLUME_ID)
    if isinstance(expr, Sym) and expr.name in species:
        return op("*", volume, expr)
    if not isinstance(expr, Op):
        return expr
    if expr.name == "total":
        return op("*", volume, expr)
    if expr.name == "/" and expr.args[1] == volume:
        amount = expr.args[0]
        if (isinstance(amount, Sym) and amount.name in species) or (isinstance(amount, Op) and amount.name == "total"):
            return amount
    return Op(expr.name, tuple(in_concentrations(arg, species) for arg in expr.args))
