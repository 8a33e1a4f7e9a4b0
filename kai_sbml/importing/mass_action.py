"""Recognising mass action in a rate law, whatever way it was written."""

from __future__ import annotations

import itertools
from collections.abc import Container, Mapping
from dataclasses import dataclass, field

from ..core.expressions import Expr, Num, Op, Sym, evaluate, op, symbols, walk
from ..errors import KaiError

MAX_TERMS = 16
MAX_POWER = 10


class NotMassAction(Exception):
    pass


@dataclass(frozen=True)
class Term:
    """sign * coefficient * product of (species - offset)"""

    sign: int
    coefficient: Expr
    factors: tuple[tuple[str, int], ...] = ()


@dataclass
class Factoriser:
    species: Container[str]
    values: Mapping[str, float]
    pinned: set[str] = field(default_factory=set)  # constants whose present values the result depends on

    def is_constant(self, expr: Expr) -> bool:
        return not any(isinstance(node, Sym) and node.name in self.species for node in walk(expr))

    def whole_number(self, expr: Expr) -> int | None:
        try:
            value = evaluate(expr, self.values)
        except (KaiError, KeyError):
            return None
        self.pinned.update(symbols(expr))
        return round(value) if abs(value - round(value)) < 1e-9 and 0 < round(value) <= MAX_POWER else None

    def terms(self, expr: Expr) -> list[Term]:
        """`expr` as a sum of terms."""
        if self.is_constant(expr):
            return [Term(1, expr)]
        match expr:
            case Sym(name):
                return [Term(1, Num(1), ((name, 0),))]
            case Op("*", factors):
                return self.product([self.terms(factor) for factor in factors])
            case Op("/", (top, bottom)) if self.is_constant(bottom):
                return [Term(term.sign, op("/", term.coefficient, bottom), term.factors) for term in self.terms(top)]
            case Op("^", (base, power)) if self.is_constant(power) and (count := self.whole_number(power)):
                return self.product([self.terms(base)] * count)
            case Op("neg", (inner,)):
                return _negated(self.terms(inner))
            case Op("-", (left, right)):
                return self.with_offset(self.terms(left) + _negated(self.terms(right)))
            case Op("+", parts):
                return self.with_offset([term for part in parts for term in self.terms(part)])
        raise NotMassAction

    def product(self, sums: list[list[Term]]) -> list[Term]:
        result = [Term(1, Num(1))]
        if sum(len(terms) > 1 for terms in sums) > 1:  # the cross terms of (A - B)^2 are no reactions
            raise NotMassAction
        for terms in sums:
            result = [
                Term(a.sign * b.sign, _times(a.coefficient, b.coefficient), a.factors + b.factors)
                for a, b in itertools.product(result, terms)
            ]
            if len(result) > MAX_TERMS or len(result[0].factors) > MAX_POWER:
                raise NotMassAction
        return result

    def with_offset(self, terms: list[Term]) -> list[Term]:
        """a x - b is the single factor a (x - b/a), where b/a is a whole number."""
        if len(terms) == 2:
            constant, linear = sorted(terms, key=lambda term: len(term.factors))
            if not constant.factors and len(linear.factors) == 1 and linear.sign > 0:
                shift = op("/", op("*", Num(-constant.sign), constant.coefficient), linear.coefficient)
                if offset := self.whole_number(shift):
                    species, earlier = linear.factors[0]
                    return [Term(1, linear.coefficient, ((species, earlier + offset),))]
        return terms


def _times(a: Expr, b: Expr) -> Expr:
    return b if a == Num(1) else a if b == Num(1) else op("*", a, b)


def _negated(terms: list[Term]) -> list[Term]:
    return [Term(-term.sign, term.coefficient, term.factors) for term in terms]
