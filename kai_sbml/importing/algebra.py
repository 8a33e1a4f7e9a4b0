"""Algebraic rules as formulas: which symbol each one fixes, and what it comes to."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..core.expressions import Expr, Num, Op, Sym, op, substitute, symbols
from ..core.network import dependency_order
from ..rules.scope import bounded
from .formulas import Unsupported


def solved(rules: Sequence[Expr], free: Sequence[str], formulas: Mapping[str, Expr]) -> dict[str, Expr]:
    """A formula for one of the `free` symbols from each rule, by elimination. Earlier symbols are taken first."""
    known, found = dict(formulas), {}
    for unknown, number in _matched([[name for name in free if name in _reach(rule, known)] for rule in rules]).items():
        written: dict[str, Expr] = {}
        for name in dependency_order(known, symbols(rules[number])):
            if unknown in symbols(formula := bounded(substitute(known[name], written))):
                written[name] = formula
        slope, rest = _linear(substitute(rules[number], written), unknown)
        known[unknown] = found[unknown] = bounded(op("/", op("neg", rest), slope))
    return found


def _reach(expr: Expr, formulas: Mapping[str, Expr]) -> set[str]:
    return {
        *symbols(expr),
        *(used for name in dependency_order(formulas, symbols(expr)) for used in symbols(formulas[name])),
    }


def _matched(choices: Sequence[Sequence[str]]) -> dict[str, int]:
    """A different symbol for each rule."""
    owners: dict[str, int] = {}

    def claim(rule: int, tried: set[str]) -> bool:
        for name in choices[rule]:
            if name not in tried and (tried.add(name) or name not in owners or claim(owners[name], tried)):  # type: ignore[func-returns-value]
                owners[name] = rule
                return True
        return False

    if not all(claim(rule, set()) for rule in range(len(choices))):
        raise Unsupported("an algebraic rule that has no symbol left to fix")
    return owners


def _linear(expr: Expr, x: str) -> tuple[Expr, Expr]:
    """(a, b) such that `expr` is a x + b."""
    if x not in symbols(expr):
        return Num(0), expr
    match expr:
        case Sym():
            return Num(1), Num(0)
        case Op("+" | "-" | "neg" as name, args):
            slopes, rests = zip(*(_linear(arg, x) for arg in args), strict=True)
            return op(name, *slopes), op(name, *rests)
        case Op("*" | "/" as name, args):
            places = [n for n, arg in enumerate(args) if x in symbols(arg)]
            if len(places) == 1 and (name == "*" or places == [0]):
                n = places[0]
                slope, rest = (op(name, *args[:n], part, *args[n + 1 :]) for part in _linear(args[n], x))
                return slope, rest
    raise Unsupported(f"an algebraic rule that is not linear in '{x}'")
