"""Arithmetic as a tree: evaluation, substitution and dimensional analysis."""

from __future__ import annotations

import functools
import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from ..errors import KaiError
from .units import NUMBER, TIME, Dimension


@dataclass(frozen=True, slots=True)
class Num:
    value: float
    dimension: Dimension = NUMBER


class Celsius(Num):
    """A temperature that was written in °C. It is held in kelvin."""


@dataclass(frozen=True, slots=True)
class Sym:
    name: str


@dataclass(frozen=True, slots=True)
class Op:
    name: str
    args: tuple[Expr, ...]


Expr = Num | Sym | Op
NOW = Op("time", ())  # in hours
NOW_KEY = "(time)"  # its key among the values, which is no name that a model can use
TRIGONOMETRY = ("sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh")


def op(name: str, *args: Expr) -> Expr:
    return args[0] if len(args) == 1 and name in ("+", "*", "and", "or") else Op(name, args)


def _choose(n: float, k: float) -> float:
    if n != int(n) or k != int(k) or not 0 <= n <= 1000:
        raise ValueError("choose(n, k) takes whole numbers, with n from 0 to 1000")
    return float(math.comb(int(n), int(k))) if k >= 0 else 0.0


COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
_SCALAR: dict[str, Callable[..., Any]] = {
    "+": lambda *terms: sum(terms),
    "total": lambda *terms: sum(terms),  # a sum whose terms are all multiples of species
    "*": lambda *factors: math.prod(factors),
    "-": operator.sub,
    "/": operator.truediv,
    "%": operator.mod,
    "mod": operator.mod,
    "gamma": math.gamma,
    **{name: getattr(math, name) for name in TRIGONOMETRY},
    "^": math.pow,
    "neg": operator.neg,
    "abs": abs,
    "exp": math.exp,
    "ln": math.log,
    "sqrt": math.sqrt,
    "floor": math.floor,
    "ceil": math.ceil,
    "min": min,
    "max": max,
    "choose": _choose,
    "if": lambda condition, yes, no: yes if condition else no,
    "and": lambda *conditions: all(conditions),
    "or": lambda *conditions: any(conditions),
    "not": operator.not_,
    **COMPARISONS,
}


def _apply(expr: Expr, values: Mapping[str, Any], table: Mapping[str, Callable[..., Any]]) -> Any:
    if isinstance(expr, Num):
        return expr.value
    if isinstance(expr, Sym):
        return values[expr.name]
    if expr.name == "time":
        return values[NOW_KEY]
    if expr.name == "if" and table is _SCALAR:  # the branch not taken may be undefined
        return _apply(expr.args[1 if _apply(expr.args[0], values, table) else 2], values, table)
    return table[expr.name](*[_apply(arg, values, table) for arg in expr.args])


def evaluate(expr: Expr, values: Mapping[str, Any]) -> float:
    """The finite value of `expr`."""
    try:
        result = float(_apply(expr, values, _SCALAR))
    except (ArithmeticError, ValueError) as error:
        raise KaiError(f"cannot compute '{show(expr)[:80]}': {error}.") from None
    if not math.isfinite(result):
        raise KaiError(f"'{show(expr)[:80]}' is not a finite number.")
    return result


@functools.cache
def _array_table() -> dict[str, Any]:
    import numpy as np

    def over(function: Any) -> Callable[..., Any]:
        return lambda *args: functools.reduce(function, args)

    def as_number(function: Any) -> Callable[..., Any]:
        return lambda *args: 1.0 * function(*args)

    def gamma(x: Any) -> Any:
        from scipy import special

        return special.gamma(x)

    conditions = COMPARISONS | {"and": over(np.logical_and), "or": over(np.logical_or), "not": np.logical_not}
    return _SCALAR | {
        **{name: getattr(np, name) for name in ("exp", "sqrt", "floor", "ceil", "mod")},
        **{name: getattr(np, name.replace("a", "arc", name[0] == "a")) for name in TRIGONOMETRY},
        **{name: as_number(function) for name, function in conditions.items()},
        "/": np.true_divide,
        "^": np.float_power,
        "ln": np.log,
        "min": over(np.minimum),
        "max": over(np.maximum),
        "if": np.where,
        "gamma": gamma,
    }


def evaluate_arrays(expr: Expr, values: Mapping[str, Any]) -> Any:
    """`expr` over numpy arrays; an undefined element is NaN."""
    import numpy as np

    with np.errstate(all="ignore"):
        return _apply(expr, values, _array_table())


def evaluate_leniently(expr: Expr, values: Mapping[str, Any]) -> float:
    """The value of `expr`, which may be infinite or NaN, as SBML allows."""
    try:
        return float(_apply(expr, values, _SCALAR))
    except (ArithmeticError, ValueError):
        return float(evaluate_arrays(expr, values))


def walk(expr: Expr) -> Iterator[Expr]:
    pending = [expr]
    while pending:
        node = pending.pop()
        yield node
        if isinstance(node, Op):
            pending.extend(reversed(node.args))


def symbols(expr: Expr) -> list[str]:
    """The names in `expr`, each once, in reading order."""
    return list(dict.fromkeys(node.name for node in walk(expr) if isinstance(node, Sym)))


def factors_of(expr: Expr) -> list[Expr]:
    """Those of a product, or of the top of a fraction."""
    match expr:
        case Op("*", args):
            return [factor for arg in args for factor in factors_of(arg)]
        case Op("/", (numerator, _)):
            return factors_of(numerator)
    return [expr]


def uses_time(expr: Expr) -> bool:
    return any(isinstance(node, Op) and node.name == "time" for node in walk(expr))


def substitute(expr: Expr, replacements: Mapping[str, Expr]) -> Expr:
    if isinstance(expr, Op):
        if expr.name == "time":
            return replacements.get(NOW_KEY, expr)
        return Op(expr.name, tuple(substitute(arg, replacements) for arg in expr.args))
    return replacements.get(expr.name, expr) if isinstance(expr, Sym) else expr


def show(expr: Expr, nested: bool = False, digits: int = 12) -> str:
    if isinstance(expr, Num):
        return f"{expr.value:.{digits}g} {expr.dimension}".strip()
    if isinstance(expr, Sym) or expr.name == "time":
        return expr.name
    if expr.name == "neg":
        return f"-{show(expr.args[0], True, digits)}"
    if expr.name.isalpha() and expr.name not in ("and", "or", "total"):
        return f"{expr.name}({', '.join(show(arg, False, digits) for arg in expr.args)})"
    text = f" {'+' if expr.name == 'total' else expr.name} ".join(show(arg, True, digits) for arg in expr.args)
    return f"({text})" if nested else text


def _is_condition(expr: Expr) -> bool:
    return isinstance(expr, Op) and (expr.name in COMPARISONS or expr.name in ("and", "or", "not"))


def with_units(expr: Expr, dimensions: Mapping[str, Dimension]) -> tuple[Expr, Dimension]:
    """Check the units of `expr`. Return it with its numeric parts computed, and its dimension.

    A bare 0 takes the unit of whatever it is added to or compared with.
    """
    try:
        return _checked_number(expr, dimensions, False)
    except _OddPower:
        # In K^n / (K^n + x^n) the units cancel whatever n is. Once that is shown, all is written in plain numbers.
        checked, found = _checked_number(expr, dimensions, True)
        powers = (found.time, found.volume, found.amount, found.temperature)
        if any(power != int(power) for power in powers):
            raise KaiError(f"the unit of '{show(expr)[:80]}' depends on an exponent. Write (x / K)^n.") from None
        dimension = Dimension(*map(int, powers))
        return op("*", Num(1, dimension), _in_plain_numbers(checked, dimensions)), dimension


class _OddPower(Exception):
    """A unit is raised to a power that is not a fixed whole number."""


def _in_plain_numbers(expr: Expr, dimensions: Mapping[str, Dimension]) -> Expr:
    if isinstance(expr, Num):
        return Num(expr.value)
    if isinstance(expr, Op) and expr.name != "time":
        return Op(expr.name.replace("total", "+"), tuple(_in_plain_numbers(arg, dimensions) for arg in expr.args))
    dimension = dimensions[expr.name] if isinstance(expr, Sym) else TIME
    return expr if dimension == NUMBER else op("/", expr, Num(1, dimension))


def _any_power(exponent: Expr, dimensions: Mapping[str, Dimension]) -> Any:
    """The exponent with each name at a value of its own, at which units do not cancel by chance."""
    values = {name: 1 + (7 + 2 * sorted(dimensions).index(name)) / 101 for name in symbols(exponent)}
    return Fraction(evaluate(exponent, values | {NOW_KEY: 1.03})).limit_denominator(10**7)


def _checked_number(expr: Expr, dimensions: Mapping[str, Dimension], odd: bool) -> tuple[Expr, Dimension]:
    checked, dimension = _check(expr, dimensions, odd)
    if _is_condition(checked):
        raise KaiError(f"'{show(checked)}' is a condition, not a number. Write if(condition, 1, 0).")
    return checked, dimension


def _check(expr: Expr, dimensions: Mapping[str, Dimension], odd: bool) -> tuple[Expr, Dimension]:
    if isinstance(expr, Num):
        return expr, expr.dimension
    if isinstance(expr, Sym):
        return expr, dimensions[expr.name]
    name = expr.name
    if name == "time":
        return expr, TIME
    conditions = {"if": 1, "and": len(expr.args), "or": len(expr.args), "not": 1}.get(name, 0)
    tests = [_check(arg, dimensions, odd)[0] for arg in expr.args[:conditions]]
    if name == "if" and isinstance(tests[0], Num):
        return _checked_number(expr.args[1 if tests[0].value else 2], dimensions, odd)
    tests = [test if _is_condition(test) else _check(op("!=", test, Num(0)), dimensions, odd)[0] for test in tests]
    pairs = [_checked_number(arg, dimensions, odd) for arg in expr.args[conditions:]]
    args, found = [pair[0] for pair in pairs], [pair[1] for pair in pairs]

    if name == "*":
        result = functools.reduce(operator.mul, found)
    elif name == "/":
        result = found[0] / found[1]
    elif name in ("^", "sqrt") and found[0] != NUMBER and found[1:] in ([], [NUMBER]):
        exponent = args[1] if name == "^" else Num(0.5)
        whole = isinstance(exponent, Num) and float(exponent.value).is_integer()
        if not (whole or odd):
            raise _OddPower
        result = found[0] ** (int(evaluate(exponent, {})) if whole else _any_power(exponent, dimensions))
    elif name in ("^", "exp", "ln", "sqrt", "choose", "%", *TRIGONOMETRY):
        if any(dimension != NUMBER for dimension in found):
            raise KaiError(f"'{show(expr)}' needs plain numbers. Divide by a constant of the same unit first.")
        result = NUMBER
    else:
        kinds = list(dict.fromkeys(dimension for arg, dimension in pairs if arg != Num(0)))
        if len(kinds) > 1:
            raise KaiError(f"'{show(expr)[:80]}' mixes {kinds[0].describe()} with {kinds[1].describe()}.")
        shared = kinds[0] if kinds else NUMBER
        args = [Num(0, shared) if arg == Num(0) else arg for arg in args]
        result = NUMBER if _is_condition(expr) else shared

    checked = Op(name, (*tests, *args))
    if all(isinstance(arg, Num) for arg in checked.args):
        return Num(evaluate(checked, {}), result), result
    if name in ("choose", "%"):
        raise KaiError(f"'{show(expr)}': {name} works on indices and sizes only.{' Use mod(a, b).' * (name == '%')}")
    return checked, result
