"""Text -> expression tree, by recursive descent. Nothing is ever executed.

The grammar, from the loosest rule to the tightest. Its precedence is that of mathematics, and of Python.

    either      both ("or" both)*
    both        denial ("and" denial)*
    denial      "not" denial | comparison
    comparison  sum (("<" | "<=" | ">" | ">=" | "==" | "!=") sum)*
    sum         product (("+" | "-") product)*
    product     signed (("*" | "/" | "%") signed)*
    signed      ("+" | "-") signed | power
    power       atom raised? ("^" signed)?
    atom        number | name | name "(" either ("," either)* ")" | "(" either ")" | "[" either "]"

Where units are allowed, a number or a power of one takes the run of units after it: `10^-4 /M/s`, `k / 2 uM`.
"""

from __future__ import annotations

import contextlib
import math
import re
from collections.abc import Container, Mapping
from functools import lru_cache

from ..core.expressions import COMPARISONS, Celsius, Expr, Num, Op, Sym, op, symbols
from ..core.units import NUMBER, TEMPERATURE, THERMAL_UNITS, ZERO_CELSIUS, Unit
from ..errors import KaiError, unknown
from .tokens import NAME, Token, normalise, tokens_of

__all__ = ["NAME", "normalise", "parse", "parse_quantity", "parse_with_templates", "with_name_replaced"]

MAX_CHARACTERS = 2000
MAX_DEPTH = 100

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


def parse_quantity(
    text: str, units: Mapping[str, Unit], names: Container[str] = (), with_templates: bool = False
) -> Expr:
    """Parse a formula in which a number may be followed by a unit: `1.2e6 /M/s`, `2 * k1`.

    After a `*`, one of `names` comes before a unit that is spelt alike: in `2 * d`, the constant d is no day.
    """
    if re.fullmatch(r"[+-]?\.?(inf|infinity|nan)\b.*", text, re.IGNORECASE):
        raise KaiError(f"'{text}' is not a finite number.")
    return _Parser(text, units, names, with_templates).whole()


@lru_cache(maxsize=4096)
def parse(text: str) -> Expr:
    """Parse a formula without units."""
    return _Parser(text, None, ()).whole()


@lru_cache(maxsize=4096)
def parse_with_templates(text: str) -> Expr:
    """`parse`, for a rate or an observable. A name such as k{i} or {i-3} is one symbol, to be filled in later."""
    return _Parser(text, None, (), with_templates=True).whole()


def with_name_replaced(text: str, name: str, value: str, units: Mapping[str, Unit] | None) -> str:
    """`text` with `value`, in brackets, wherever the parser reads `name` as a name. A fault in it shows later."""
    read: list[Token] = []
    with contextlib.suppress(KaiError):
        parser = _Parser(text, units, [name], with_templates=True)
        read = parser.names_read
        parser.whole()
    for token in reversed(read):
        if token.text == name:
            text = f"{text[: token.start]}({value}){text[token.end :]}"
    return text


def _depth(expr: Expr) -> int:
    level, depth = [expr], 0
    while level := [arg for node in level if isinstance(node, Op) for arg in node.args]:
        depth += 1
    return depth


class _Parser:
    def __init__(
        self, text: str, units: Mapping[str, Unit] | None, names: Container[str], with_templates: bool = False
    ) -> None:
        if len(text) > MAX_CHARACTERS:
            raise KaiError(f"the expression is over the limit of {MAX_CHARACTERS} characters. Split it into formulas.")
        self.text, self.units, self.names = text, units, names
        self.tokens, self.at = tokens_of(text, with_templates), 0
        self.names_read: list[Token] = []
        self.is_in_exponent = False  # there a unit belongs to the whole power

    def whole(self) -> Expr:
        if self.peek().kind == "end":
            raise KaiError("the value is empty.")
        too_deep = f"the expression is nested past the limit of {MAX_DEPTH}. Split it into formulas."
        try:
            expr = self.either()
        except RecursionError:
            raise KaiError(too_deep) from None
        except ArithmeticError:
            raise self.not_finite() from None
        if self.peek().kind != "end":
            raise self.unreadable()
        if _depth(expr) > MAX_DEPTH:
            raise KaiError(too_deep)
        return expr

    def peek(self, ahead: int = 0) -> Token:
        return self.tokens[min(self.at + ahead, len(self.tokens) - 1)]

    def take(self, *signs: str) -> str:
        """The next token's text if it is one of these signs, which is then passed; or else nothing."""
        token = self.peek()
        if token.kind != "sign" or token.text not in signs:
            return ""
        self.at += 1
        return token.text

    def unreadable(self) -> KaiError:
        if re.search(r"[0-9],[0-9]", self.text):
            fix = "Write decimals with a point, and thousands without a separator."
        else:
            fix = "Check the brackets, and write * between factors."
        return KaiError(f"cannot read '{self.text[:80]}'. {fix}")

    def not_finite(self) -> KaiError:
        return KaiError(f"'{self.text}' is not a finite number.")

    def either(self) -> Expr:
        choices = [self.both()]
        while self.take("or"):
            choices.append(self.both())
        return op("or", *choices)

    def both(self) -> Expr:
        conditions = [self.denial()]
        while self.take("and"):
            conditions.append(self.denial())
        return op("and", *conditions)

    def denial(self) -> Expr:
        if self.take("not"):
            return op("not", self.denial())
        left, comparisons = self.sum(), []
        while sign := self.take(*COMPARISONS):
            right = self.sum()
            comparisons.append(op(sign, left, right))
            left = right
        return op("and", *comparisons) if comparisons else left

    def sum(self) -> Expr:
        expr = self.product()
        while sign := self.take("+", "-"):
            expr = op(sign, expr, self.product())
        return expr

    def product(self) -> Expr:
        expr = self.signed(is_first=True)
        while sign := self.take("*", "/", "%"):
            expr = op(sign, expr, self.signed())
        return expr

    def signed(self, is_first: bool = False) -> Expr:
        """`is_first` says that it is the first factor of a product."""
        if not (sign := self.take("+", "-")):
            return self.power(is_first)
        is_bare = self.peek().kind == "number"
        expr = self.signed(is_first)
        if sign == "-" and is_bare and isinstance(expr, Celsius):  # the sign is the reading's: -5 °C is 268.15 K
            return Celsius(round(2 * ZERO_CELSIUS - expr.value, 10), TEMPERATURE)
        return op("neg", expr) if sign == "-" else expr

    def power(self, is_first: bool) -> Expr:
        is_number = self.peek().kind == "number"
        expr = self.number(is_first) if is_number else self.atom()
        if self.peek().kind == "raised":
            expr = op("^", expr, Num(float(self.peek().text)))
            self.at += 1
        if self.take("^"):
            was_in_exponent, self.is_in_exponent = self.is_in_exponent, True
            expr = op("^", expr, self.signed())
            self.is_in_exponent = was_in_exponent
        is_power_of_ten = is_number and isinstance(expr, Op) and expr.args[0] == Num(10) and not symbols(expr)
        return self.with_unit(expr) if is_power_of_ten or self.peek(-1).kind in ("number", "raised") else expr

    def number(self, is_first: bool) -> Num:
        """A product that starts with 1.4 * 10^-2 starts with the very number 1.4e-2, free of rounding."""
        digits = self.peek().text
        self.at += 1
        if is_first and "e" not in digits.lower():
            start = self.at
            if self.take("*") and self.peek()[:2] == ("number", "10"):
                self.at += 1
                exponent = self.whole_power()
                if exponent is not None and self.peek().kind != "raised" and self.peek().text != "^":
                    digits, start = f"{digits}e{exponent}", self.at
            self.at = start
        if not math.isfinite(value := float(digits)):
            raise self.not_finite()
        return Num(value)

    def atom(self) -> Expr:
        token = self.peek()
        if token.kind == "name":
            self.at += 1
            if self.take("("):
                return self.call(token.text)
            self.names_read.append(token)
            return Sym(token.text)
        if self.take("("):
            return self.inside(")")[0]
        if self.take("["):
            return Op("concentration", self.inside("]"))
        raise self.unreadable()

    def inside(self, closing: str, several: bool = False) -> tuple[Expr, ...]:
        was_in_exponent, self.is_in_exponent = self.is_in_exponent, False
        parts = [self.either()]
        while several and self.take(","):
            parts.append(self.either())
        if not self.take(closing):
            raise self.unreadable()
        self.is_in_exponent = was_in_exponent
        return tuple(parts)

    def call(self, name: str) -> Expr:
        if name not in FUNCTIONS:
            raise unknown("function", name, FUNCTIONS)
        args = () if self.take(")") else self.inside(")", several=True)
        fewest, most = FUNCTIONS[name]
        if not fewest <= len(args) <= most:
            count = fewest if fewest == most else f"{fewest} to {most}"
            raise KaiError(f"{name}() takes {count} arguments, not {len(args)}.")
        return Op(name, args)

    def whole_power(self) -> int | None:
        """The exponent of ², ^2, ^-2 or ^(-2), which is then passed. None if something else follows."""
        start = self.at
        if self.peek().kind == "raised":
            self.at += 1
            return int(self.tokens[start].text)
        if self.take("^"):
            bracket, sign, digits = self.take("("), self.take("+", "-"), self.peek().text
            self.at += 1
            if digits.isdecimal() and (not bracket or self.take(")")):
                return int(sign + digits)
        self.at = start
        return None

    def with_unit(self, expr: Expr) -> Expr:
        if self.units is None or self.is_in_exponent:
            return expr
        start = self.at
        size, dimension = self.unit_run()
        if self.at == start:
            return expr
        is_celsius = [token.text for token in self.tokens[start : self.at] if token.text != "*"] == ["degC"]
        if not isinstance(expr, Num):
            if is_celsius:
                raise KaiError("°C follows a plain number, like 30 °C.")
            return op("*", expr, Num(size, dimension))
        if not math.isfinite(expr.value * size):
            raise self.not_finite()
        return Celsius(expr.value + ZERO_CELSIUS, dimension) if is_celsius else Num(expr.value * size, dimension)

    def unit_run(self) -> Unit:
        """The product of the longest run of units from here, which is then passed."""
        size, dimension = 1.0, NUMBER
        while factor := self.unit_factor():
            (own_size, own_dimension), power = factor
            size, dimension = size * own_size**power, dimension * own_dimension**power
        return size, dimension

    def unit_factor(self) -> tuple[Unit, int] | None:
        """A unit and its power: `s`, `* s`, `/s^2`, `1/s`, `per s` or `/(M s)`."""
        assert self.units is not None
        start, joint = self.at, ""
        if self.peek()[:2] == ("name", "per") or (self.peek().text, self.peek(1).text) == ("1", "/"):
            joint = "per" if self.peek().text == "per" else ""
            self.at += 1
        joint = joint or self.take("*", "/")
        name, unit = self.peek().text, None
        if joint == "/" and self.take("("):
            with contextlib.suppress(KaiError):  # then it is a formula in brackets
                first, group = self.at, self.unit_run()
                unit = group if self.at > first and self.take(")") else None
        elif self.peek().kind == "name" and self.peek(1).text != "(" and not (joint == "*" and name in self.names):
            unit = self.units.get(name) or (None if joint else THERMAL_UNITS.get(name))
            if unit is None and joint in ("", "per"):
                raise unknown("unit", name, self.units)
            self.at += 1
        if unit is None:
            self.at = start
            return None
        return unit, self.power_of(unit) * (1 if joint in ("", "*") else -1)

    def power_of(self, unit: Unit) -> int:
        assert self.units is not None
        power = self.whole_power()
        if self.peek().text == "^" or self.peek().kind == "raised":
            raise KaiError(f"in '{self.text[:80]}', a unit takes one whole power. Use brackets, like (2 uM)^n.")
        if power is not None:
            return power
        # Papers print M-1 s-1. But 24 h-1 h is a difference, since both of its units are of one kind.
        before, minus, digit, after = (self.peek(n) for n in (-1, 0, 1, 2))
        is_attached = minus.text == "-" and before.end == minus.start and minus.end == digit.start
        is_alike = after.text in self.units and self.units[after.text][1] == unit[1]
        if is_attached and re.fullmatch("[0-9]", digit.text) and not is_alike:
            self.at += 2
            return -int(digit.text)
        return 1
