"""Inputs: constants that follow the time, such as a temperature, and all the constants that read one.

An engine cannot change its equations in mid-run, but a step may hold an input still, scale it, or send it along a
straight line. So in the equations every input is

    factor * course + level + slope * (time - since),

where `course` is the formula that it had when the run began. A step changes only the four numbers.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from .dependencies import dependency_order
from .expressions import NOW, Expr, Num, Op, Sym, op, symbols, uses_time
from .parts import Constant

NO_COURSE = Num(0)


class Numbers(NamedTuple):
    factor: float = 0.0
    level: float = 0.0
    slope: float = 0.0  # per hour
    since: float = 0.0


def names_for(name: str) -> list[str]:
    """Of an input's `Numbers`. No model can have such names of its own."""
    return [f"{name}({number})" for number in Numbers._fields]


def definition_of(name: str, course: Expr) -> Expr:
    factor, level, slope, since = map(Sym, names_for(name))
    return op("+", op("*", factor, course), level, op("*", slope, op("-", NOW, since)))


def line(level: float, slope: float, since_h: float) -> Expr:
    """A formula that is at `level` until `since_h`, and straight from then on."""
    return op("+", Num(level), op("*", Num(slope), op("max", Num(0), op("-", NOW, Num(since_h)))))


def numbers_for(formula: Expr, course: Expr) -> Numbers | None:
    """Those that make the input come to `formula`, if any do."""
    match formula:
        case Num(level):
            return Numbers(level=level)
        case Op("*", (Num(by), rest)) if inner := numbers_for(rest, course):
            return Numbers(by * inner.factor, by * inner.level, by * inner.slope, inner.since)
        case Op("+", (Num(level), Op("*", (Num(slope), Op("max", (_, Op("-", (_, Num(since))))))))) if (
            formula != course and formula == line(level, slope, since)
        ):
            return Numbers(0.0, level, slope, since)
    return Numbers(factor=1.0) if formula == course else None


def courses_in(constants: Mapping[str, Constant], also: Mapping[str, Expr]) -> dict[str, Expr]:
    """Of all the inputs among these constants. Those in `also` count as inputs whatever they are now."""
    formulas = {name: one.value for name, one in constants.items() if one.derived}
    courses = dict(also)
    if not courses and not any(map(uses_time, formulas.values())):
        return courses
    for name in dependency_order(formulas):
        if name not in courses and (
            uses_time(formulas[name]) or not courses.keys().isdisjoint(symbols(formulas[name]))
        ):
            courses[name] = _without_factors(formulas[name])
    return courses


def _without_factors(formula: Expr) -> Expr:
    """So that all the multiples which a fit tries share one set of equations."""
    match formula:
        case Op("*", (Num(), rest)):
            return _without_factors(rest)
    return formula
