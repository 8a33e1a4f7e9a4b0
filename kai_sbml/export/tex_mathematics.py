"""Names, formulas and rules, for LaTeX's mathematics mode."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction

from ..core.expressions import Expr, Num, Op, Sym
from ..core.parts import VOLUME_ID
from ..rules.pattern import sides_of
from .tex_text import text

CONDITION, COMPARISON, SUM, PRODUCT, POWER, ATOM = range(6)  # how tightly each holds together
_BETWEEN = {
    "or": (r" \mbox{ or } ", CONDITION), "and": (r" \mbox{ and } ", CONDITION), "+": (" + ", SUM), "-": (" - ", SUM),
    "<": (" < ", COMPARISON), "<=": (r" \le ", COMPARISON), ">": (" > ", COMPARISON), ">=": (r" \ge ", COMPARISON),
    "==": (" = ", COMPARISON), "!=": (r" \ne ", COMPARISON),
}  # fmt: skip
_AROUND = {
    "/": r"\frac{{{}}}{{{}}}", "choose": r"\binom{{{}}}{{{}}}", "sqrt": r"\sqrt{{{}}}", "abs": r"\left|{}\right|",
    "floor": r"\left\lfloor {}\right\rfloor", "ceil": r"\left\lceil {}\right\rceil", "time": "t",
    "if": r"\begin{{cases}} {{{1}}} & \mbox{{if }} {0} \\ {{{2}}} & \mbox{{otherwise}} \end{{cases}}",
}  # fmt: skip
ROUNDING = 1e-13  # of a weight: the error that scaling and adding up its parts can leave
LONG = 9  # names, numbers and signs in a part of a formula that is worth a letter of its own
_INDEX = r"\{[^{}]*\}"  # as in T{i+1}


def number(value: float) -> str:
    digits, _, exponent = f"{value:.12g}".partition("e")
    return digits + (rf" \times 10^{{{int(exponent)}}}" if exponent else "")


def as_fraction(value: float) -> Fraction | None:
    """The plain fraction that this is, but for rounding."""
    found = Fraction(value).limit_denominator(100_000)
    return found if abs(found - value) <= ROUNDING * abs(value) else None


def exactly(value: float) -> str:
    found = as_fraction(value)
    return rf"\tfrac{{{found.numerator}}}{{{found.denominator}}}" if found and found.denominator > 1 else number(value)


def _upright(words: str) -> str:
    return rf"\text{{{text(words)}}}"


def _with_subscript(name: str, is_species: bool) -> str:
    """k1, kS and k_b_T have a k with a subscript, and T3_A and T{i} a T."""
    stem: str = re.findall("[A-Za-z]*" if is_species else "[a-z](?=[A-Z])|[A-Za-z]*", name)[0]
    rest = re.sub(r"\}\{", "}_{", name[len(stem) :].removeprefix("_"))  # T{i-1}{X} has two subscripts
    below = "".join(
        re.sub(r"[^\w+\-*/(), ]", "", part).replace("_", r"\_") if part.startswith("{") else _upright(part)
        for part in re.split(f"({_INDEX})", re.sub(r"_(?![^{]*\})", ",", rest))
        if part
    )
    if not stem:
        return below
    head = _upright(stem) if is_species else stem if len(stem) == 1 else rf"\mathit{{{stem}}}"
    return head + (f"_{{{below}}}" if below else "")


class Typesetter:
    """For the names of one model. Those that would look alike, as k1 and k_1 would, are left as they are written."""

    def __init__(self, species: Iterable[str], others: Iterable[str]) -> None:
        self.species = set(species)
        self.stems = {re.split(r"[^A-Za-z]", name)[0] for name in self.species}
        looks = {name: _with_subscript(name, name in self.species) for name in (*self.species, *others)}
        counts = Counter(looks.values())
        self.as_written = {name for name, look in looks.items() if counts[look] > 1 or look == "t"}

    def name(self, name: str) -> str:
        is_species = name in self.species or ("{" in name and re.split(r"[^A-Za-z]", name)[0] in self.stems)
        return _upright(name) if name in self.as_written else _with_subscript(name, is_species)

    def is_species(self, expr: Expr) -> bool:
        return isinstance(expr, Sym) and expr.name in self.species

    def rule(self, rule: str) -> str:
        def term(written: str) -> str:
            count, name = re.findall(r"^\s*(\d*)\s*\*?\s*(.*?)\s*$", written, re.DOTALL)[0]
            return (rf"{count}\," if count else "") + self.name(name)

        left, right, is_reversible = sides_of(rule)
        arrow = r" \rightleftharpoons " if is_reversible else r" \rightarrow "
        return arrow.join(" + ".join(map(term, side)) or r"\emptyset" for side in (left, right))

    def formula(self, expr: Expr, least: int = CONDITION) -> str:
        """In brackets, if it holds together less tightly than `least`."""
        shown, tightness = self._formula(expr)
        return shown if tightness >= least else rf"\left({shown}\right)"

    def _formula(self, expr: Expr) -> tuple[str, int]:
        if isinstance(expr, Num):
            unit = rf"\,{_upright(str(expr.dimension))}" if str(expr.dimension) else ""
            is_compound = unit or "times" in number(expr.value)
            return number(expr.value) + unit, SUM if expr.value < 0 else PRODUCT if is_compound else ATOM
        if isinstance(expr, Sym):
            return self.name(expr.name), SUM if expr.name.startswith("{") else ATOM
        name, args = expr.name, expr.args
        if name in _BETWEEN:
            sign, own = _BETWEEN[name]
            first = own + (own <= COMPARISON)
            return sign.join(self.formula(arg, own + 1 if n else first) for n, arg in enumerate(args)), own
        if name == "*":
            factors = [self.formula(arg, PRODUCT) for arg in args]
            return factors[0] + "".join((r" \cdot " if f[0].isdigit() else r"\,") + f for f in factors[1:]), PRODUCT
        if name == "^":
            return f"{{{self.formula(args[0], ATOM)}}}^{{{self.formula(args[1])}}}", POWER
        if name == "concentration" or (name == "/" and args[1] == Sym(VOLUME_ID) and self.is_species(args[0])):
            return f"[{self.formula(args[0])}]", ATOM
        if name == "neg":
            return f"-{self.formula(args[0], PRODUCT)}", SUM
        inner = [self.formula(arg) for arg in args]
        if name in _AROUND:
            return _AROUND[name].format(*inner), {"/": POWER, "if": CONDITION}.get(name, ATOM)
        return rf"\operatorname{{{'mod' if name == '%' else name}}}\left({', '.join(inner)}\right)", POWER


def as_sum(expr: Expr) -> Expr:
    """A total that has been worked out is a plain sum."""
    if not isinstance(expr, Op):
        return expr
    return Op("+" if expr.name == "total" else expr.name, tuple(map(as_sum, expr.args)))


def with_letters(formulas: Sequence[Expr], letter: str) -> tuple[list[Expr], dict[str, Expr]]:
    """The formulas with a numbered letter for each long part that they repeat; and what each letter stands for."""
    shortened, count = list(formulas), len(formulas)
    while True:
        uses = Counter(part for formula in shortened for part in _parts(formula))
        longest = max((part for part in uses if uses[part] > 1), key=_length, default=None)
        if longest is None or _length(longest) < LONG:
            return shortened[:count], {f"{letter}{n}": part for n, part in enumerate(shortened[count:], 1)}
        name = Sym(f"{letter}{len(shortened) - count + 1}")
        shortened = [*(_replaced(formula, longest, name) for formula in shortened), longest]


def _parts(expr: Expr) -> Iterator[Expr]:
    """Each as often as it occurs. A product is no part, so that its constants stay in sight."""
    if isinstance(expr, Op):
        if expr.name != "*":
            yield expr
        for arg in expr.args:
            yield from _parts(arg)


def _length(expr: Expr) -> int:
    return 1 + sum(map(_length, expr.args)) if isinstance(expr, Op) else 1


def _replaced(expr: Expr, part: Expr, name: Sym) -> Expr:
    if expr == part:
        return name
    return Op(expr.name, tuple(_replaced(arg, part, name) for arg in expr.args)) if isinstance(expr, Op) else expr
