"""Text -> expression tree. Python's parser reads the syntax; nothing is ever executed."""

from __future__ import annotations

import ast
import contextlib
import math
import re
import unicodedata
import warnings
from collections.abc import Container, Mapping
from functools import lru_cache
from itertools import accumulate

from ..core.expressions import Celsius, Expr, Num, Op, Sym, op, walk
from ..core.units import NUMBER, TEMPERATURE, THERMAL_UNITS, ZERO_CELSIUS, Unit
from ..errors import KaiError, unknown

MAX_CHARACTERS = 2000
MAX_DEPTH = 100

NAME = r"[A-Za-z_][A-Za-z0-9_]*"
_NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
_TOKEN = re.compile(rf"\s*(?:(?P<number>{_NUMBER})|(?P<name>{NAME})|(?P<sign>\*\*|[<>=!]=|[-+*/%^(),<>\[\]]))")
_POWER = r"(?:\s*(?:\^|\*\*)\s*\(?(?P<power>[+-]?[0-9]{1,2})\)?|(?P<bare>-[0-9])(?![0-9.]))?"
_UNIT_FACTOR = re.compile(rf"\s*(?P<joint>(?:1\s*)?/|per\s|\*|)\s*(?P<unit>{NAME})(?![A-Za-z0-9_(]){_POWER}")
_UNIT_GROUP = re.compile(r"\s*(?:1\s*)?/\s*\(([^()]*)\)")
_TYPOGRAPHY = str.maketrans({"μ": "u", "−": "-", "–": "-", "×": "*", "·": "*", "⋅": "*", "≤": "<=", "≥": ">="})

# name: (fewest, most) arguments
FUNCTIONS = {
    **dict.fromkeys(("abs", "exp", "ln", "sqrt", "floor", "ceil", "sin", "cos"), (1, 1)),
    "mod": (2, 2),
    "min": (2, 20),
    "max": (2, 20),
    "choose": (2, 2),
    "if": (3, 3),
    "total": (1, 2),
}
_OPERATORS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^", ast.Mod: "%",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.And: "and", ast.Or: "or", ast.Not: "not", ast.USub: "neg", ast.UAdd: "+",
}  # fmt: skip


def normalise(text: str) -> str:
    """Plain ASCII for what papers print: µM, s⁻¹, 1.4 × 10⁻²."""
    text = re.sub("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda match: "^" + match[0], text.replace("º", "°"))
    text = unicodedata.normalize("NFKC", text).translate(_TYPOGRAPHY)
    text = re.sub("° ?C", " degC", text)
    return re.sub(r"(?<![\w.^])([0-9]+\.?[0-9]*)\s*[*x]\s*10\^([+-]?[0-9]+)(?![0-9.^])", r"\1e\2", text).strip()


def _read_unit(text: str, position: int, units: Mapping[str, Unit]) -> tuple[Unit, int]:
    """The longest run of unit names at `position`, and where it ends."""
    scale, dimension = 1.0, NUMBER
    while True:
        match = _UNIT_FACTOR.match(text, position)
        if match and (unit := units.get(match["unit"]) or (not match["joint"] and THERMAL_UNITS.get(match["unit"]))):
            size, kind = unit
            power = int(match["power"] or match["bare"] or 1) * (1 if match["joint"] in ("", "*") else -1)
        elif match and match["joint"] in ("", "per ") and match["unit"] not in ("and", "or"):
            raise unknown("unit", match["unit"], units)
        elif match := _UNIT_GROUP.match(text, position):
            (size, kind), end = _read_unit(match[1].strip(), 0, units)
            if end < len(match[1].strip()) or not end:
                break
            power = -1
        else:
            break
        scale, dimension, position = scale * size**power, dimension * kind**power, match.end()
    return (scale, dimension), position


def parse_quantity(text: str, units: Mapping[str, Unit]) -> Expr:
    """Parse a formula in which a number may be followed by a unit: `1.2e6 /M/s`, `2 * k1`."""
    if re.fullmatch(r"[+-]?\.?(inf|infinity|nan)\b.*", text, re.IGNORECASE):
        raise KaiError(f"'{text}' is not a finite number.")
    try:
        return _parse(text, units)
    except ArithmeticError:
        raise KaiError(f"'{text}' is not a finite number.") from None


@lru_cache(maxsize=4096)
def parse(text: str) -> Expr:
    """Parse a formula without units."""
    return _parse(text, None)


def with_name_replaced(text: str, name: str, value: str, units: Mapping[str, Unit]) -> str:
    """`text` with `value` wherever it has `name` as a name, and not as a unit. It may not parse; that shows later."""
    spans: list[tuple[str, int, int]] = []
    with contextlib.suppress(KaiError, ArithmeticError):
        _parse(text, units, spans)
    for _, start, end in reversed(found := [span for span in spans if span[0] == name]):
        text = normalise(text) if (_, start, end) == found[-1] else text
        text = f"{text[:start]}({value}){text[end:]}"
    return text


def _parse(original: str, units: Mapping[str, Unit] | None, spans: list[tuple[str, int, int]] | None = None) -> Expr:
    if len(original) > MAX_CHARACTERS:
        raise KaiError(f"the expression is over the limit of {MAX_CHARACTERS} characters. Split it into formulas.")
    text = normalise(original)
    if max(accumulate((sign in "([") - (sign in ")]") for sign in text), default=0) > MAX_DEPTH:
        raise KaiError(f"brackets are nested past the limit of {MAX_DEPTH}. Split the expression into formulas.")
    if not text:
        raise KaiError("the value is empty.")
    # Numbers and names become placeholders, so that Python sees only the operators and no keyword of its own.
    leaves: list[Expr] = []
    pieces: list[str] = []
    position = 0
    while position < len(text):
        token = _TOKEN.match(text, position)
        if not token:
            character = text[position:].lstrip()[0]
            fix = "Compare with ==." if character == "=" else "Remove it."
            raise KaiError(f"unexpected '{character}' in '{original}'. {fix}")
        position = token.end()
        if token["sign"] or token["name"] in ("and", "or", "not"):
            pieces.append(token[0].strip().replace("^", "**"))
            continue
        if token["name"]:
            leaves.append(Sym(token["name"]))
            if spans is not None:
                spans.append((token["name"], *token.span("name")))
        else:
            value, dimension = float(token["number"]), NUMBER
            is_exponent = "**" in pieces[-1:] or pieces[-2:] == ["**", "-"]
            if units is not None:
                (scale, dimension), position = _read_unit(text, position, units)
                if is_exponent and dimension != NUMBER:  # 10^-4 /s: the unit belongs to the power
                    leaves += [Num(value), Num(scale, dimension)]
                    pieces.append(f"_{len(leaves) - 2} * _{len(leaves) - 1}")
                    continue
                value *= scale
            if not math.isfinite(value):
                raise KaiError(f"'{original}' is not a finite number.")
            if dimension == TEMPERATURE and text[token.end() : position].strip() == "degC":
                leaves.append(Celsius(value + ZERO_CELSIUS, dimension))
            else:
                leaves.append(Num(value, dimension))
        pieces.append(f"_{len(leaves) - 1}")
    try:
        with warnings.catch_warnings(action="ignore", category=SyntaxWarning):
            return _convert(ast.parse(" ".join(pieces), mode="eval").body, leaves, 0)
    except (SyntaxError, RecursionError, MemoryError):
        if re.search(r"[0-9],[0-9]", text):
            fix = "Write decimals with a point, and thousands without a separator."
        else:
            fix = "Check the brackets, and write * between factors."
        raise KaiError(f"cannot read '{original[:80]}'. {fix}") from None


def _convert(node: ast.expr, leaves: list[Expr], depth: int) -> Expr:
    if depth > MAX_DEPTH:
        raise KaiError(f"the expression is nested more than {MAX_DEPTH} deep, which is the limit.")

    def each(*nodes: ast.expr) -> list[Expr]:
        return [_convert(child, leaves, depth + 1) for child in nodes]

    match node:
        case ast.Name():
            return leaves[int(node.id[1:])]
        case ast.BinOp():
            return op(_OPERATORS[type(node.op)], *each(node.left, node.right))
        case ast.UnaryOp():
            return op(_OPERATORS[type(node.op)], *each(node.operand))
        case ast.BoolOp():
            return op(_OPERATORS[type(node.op)], *each(*node.values))
        case ast.Compare():
            terms = each(node.left, *node.comparators)
            return op("and", *(op(_OPERATORS[type(sign)], *terms[n : n + 2]) for n, sign in enumerate(node.ops)))
        case ast.List(elts=[inner]):
            return Op("concentration", tuple(each(inner)))
        case ast.Call(func=ast.Name(id=placeholder), keywords=[]):
            function = leaves[int(placeholder[1:])]
            if not isinstance(function, Sym):
                raise SyntaxError
            if function.name not in FUNCTIONS:
                raise unknown("function", function.name, FUNCTIONS)
            fewest, most = FUNCTIONS[function.name]
            if not fewest <= len(node.args) <= most:
                count = fewest if fewest == most else f"{fewest} to {most}"
                raise KaiError(f"{function.name}() takes {count} arguments, not {len(node.args)}.")
            return Op(function.name, tuple(each(*node.args)))
    raise SyntaxError


def check_celsius(expr: Expr, names: Container[str]) -> None:
    """10 °C is 283.15 K, so it must not stand for a difference of ten degrees. `names` were written in °C."""

    def celsius(node: Expr) -> bool:
        return isinstance(node, Celsius) or (isinstance(node, Sym) and node.name in names)

    for node in walk(expr):
        match node:
            case Op("+", (a, b)) if celsius(a) and celsius(b):
                pass
            case Op("/", (Op("-", ends), step)) if celsius(step) and step not in ends:
                pass
            case _:
                continue
        raise KaiError("a value in °C is a temperature, not a difference of two. Write the difference in K, like 10 K.")
