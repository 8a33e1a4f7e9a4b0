"""The one reader of quantities, for rule files, --set, ranges, protocols and experiments files."""

from __future__ import annotations

import math
from collections.abc import Container, Mapping

from ..core.expressions import NOW, Celsius, Expr, Num, Op, Sym, evaluate, op, substitute, walk, with_units
from ..core.units import AMOUNT, CONCENTRATION, NUMBER, STANDARD_UNITS, TEMPERATURE, TIME, Dimension, Unit
from ..errors import KaiError, located, unknown
from .parser import parse_quantity

NO_DIFFERENCE = "a value in °C is a temperature, not a difference of two. Write the difference in K, like 10 K."
_TIME_UNITS = STANDARD_UNITS | {"ms": (1 / 3.6e6, TIME), "week": (168.0, TIME), "year": (8766.0, TIME)}


def quantity(
    text: str,
    units: Mapping[str, Unit],
    dimensions: Mapping[str, Dimension],
    celsius: Container[str] = (),
    own: str = "",
    may_follow_time: bool = False,
) -> tuple[Expr, Dimension]:
    """A value as users write it: a number with a unit, or a formula of constants.

    `celsius` are the constants that are temperatures in °C. `own` is the one that this is a new value of, if any.
    """
    expr = parse_quantity(text, units, dimensions)
    return checked_quantity(
        substitute(expr, {"time": NOW}) if may_follow_time else expr, text, units, dimensions, celsius, own
    )


def checked_quantity(
    expr: Expr,
    text: str,
    units: Mapping[str, Unit],
    dimensions: Mapping[str, Dimension],
    celsius: Container[str] = (),
    own: str = "",
) -> tuple[Expr, Dimension]:
    """`quantity`, once `text` is parsed."""
    expr = substitute(expr, {} if "pi" in dimensions else {"pi": Num(math.pi)})
    for node in walk(expr):
        if node == Sym("time") and "time" not in dimensions:
            raise KaiError("only a constant of a rule file can be a formula of the time.")
        if isinstance(node, Sym) and node.name not in dimensions:
            raise unknown("unit or constant", node.name, [*dimensions, *units])
        if isinstance(node, Op) and node.name in ("total", "concentration"):
            raise KaiError(f"'{text}' counts species, which a constant cannot do. Write units without brackets.")
    check_celsius(expr, celsius)
    checked, dimension = with_units(expr, dimensions)
    if dimension == TEMPERATURE:
        check_new_temperature(expr, celsius, own)
        if isinstance(checked, Num) and temperatures_in(expr, celsius) == 1:
            return Celsius(checked.value, dimension), dimension
    return checked, dimension


def as_molecules(expr: Expr, dimension: Dimension, volume: Expr) -> Expr:
    """An amount, given as molecules, as a bare number or as a concentration."""
    if dimension == CONCENTRATION:
        return op("*", expr, volume)
    if dimension == NUMBER:
        return Num(expr.value, AMOUNT) if isinstance(expr, Num) else op("*", expr, Num(1, AMOUNT))
    if dimension != AMOUNT:
        raise KaiError(f"wrong dimension: it has {dimension.describe()}. Give molecules or a concentration.")
    return expr


def temperatures_in(expr: Expr, celsius: Container[str]) -> float:
    """How many values in °C are summed in `expr`: 1 in a temperature or a mean of some, and 0 in a difference."""
    match expr:
        case Celsius():
            return 1
        case Sym(name) if name in celsius:
            return 1
        case Op("+", terms):
            return sum(temperatures_in(term, celsius) for term in terms)
        case Op("-", (first, second)):
            return temperatures_in(first, celsius) - temperatures_in(second, celsius)
        case Op("neg", (term,)):
            return -temperatures_in(term, celsius)
        case Op("*", (Num(factor, unit), term) | (term, Num(factor, unit))) if unit == NUMBER:
            return factor * temperatures_in(term, celsius)
        case Op("/", (term, Num(divisor, unit))) if unit == NUMBER and divisor:
            return temperatures_in(term, celsius) / divisor
        case Op("min" | "max", terms) | Op("if", (_, *terms)):
            return max(temperatures_in(term, celsius) for term in terms)
    return 0


def check_celsius(expr: Expr, celsius: Container[str]) -> None:
    """10 °C is 283.15 K, so it must not stand for ten degrees more, nor for the ten degrees of a Q10."""
    match expr:
        case Op("/", (Op("-", ends), step)) if temperatures_in(step, celsius) == 1 and step not in ends:
            raise KaiError(NO_DIFFERENCE)
        case Op("/", (Op("+", terms), Num())) if temperatures_in(expr, celsius) == 1:  # a mean
            parts = terms
        case Op("+" | "-") if temperatures_in(expr, celsius) > 1:
            raise KaiError(NO_DIFFERENCE)
        case _:
            parts = expr.args if isinstance(expr, Op) else ()
    for part in parts:
        check_celsius(part, celsius)


def check_new_temperature(expr: Expr, celsius: Container[str], own: str) -> None:
    """`T - 5 °C` is a difference, of 25 K, and so no new value for T. Nor is `2 * 15 °C` 30 °C."""
    nodes = list(walk(expr))
    if any(isinstance(node, Celsius) for node in nodes):
        temperatures = {node.name for node in nodes if isinstance(node, Sym) and node.name in celsius} | {own}
        count = temperatures_in(expr, temperatures)
        if count not in (0, 1) or (count == 0 and (own in celsius or Sym(own) in nodes)):
            raise KaiError(NO_DIFFERENCE)


def hours_in(value: float | str, name: str) -> float:
    """A time as users write it: 24, 24h, 3 d, or a unit alone."""
    with located(f"{name} '{value}'"):
        text = str(value).strip()
        expr, found = quantity(f"1 {text}" if text.isalpha() else text, _TIME_UNITS, {})
        if found not in (NUMBER, TIME) or (hours := evaluate(expr, {})) < 0:
            raise KaiError("write a time of zero or more, like 24, 24h, 90min or 3d.")
        return hours


def check_positive(**numbers: float) -> None:
    for name, number in numbers.items():
        if not (math.isfinite(number) and number > 0):
            raise KaiError(f"{name} must be a finite number above zero, not {number:g}.")
