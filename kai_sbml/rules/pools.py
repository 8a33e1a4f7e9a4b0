"""A swap of monomers as two one-sided steps against pooled totals, which gives the same ODE as all the pairs.

Multimers i and j swap a monomer of kind g for one of kind t at K(i, j) g_i t_j x_i x_j, where g_i counts i's
monomers of kind g. Summed over j, multimer i trades g for t at g_i x_i times the drive, sum_j K(i, j) t_j x_j.
Compositions that the condition and the rate cannot tell apart form a class, in which K is the same. So a drive is a
short sum over classes of K times a pool, which is the total of t in one class.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ..core.expressions import Expr, Num, Op, Sym, evaluate, op, symbols
from ..core.network import VOLUME_ID, Side, net_changes
from ..core.units import AMOUNT, Dimension, rate_constant_dimension
from ..errors import KaiError
from .multimers import Composition
from .pattern import Pattern, Step
from .scope import Binding
from .templates import Term

MOST_TERMS = 40  # pairs of classes for each composition; with more, the drives would cost as much as the pairs

Class = list[Composition]
Ends = tuple[Side, Side]


class Case(NamedTuple):
    """The rule under one choice of its other indices. Its two multimers still lack their compositions."""

    binding: Binding
    before: tuple[Term, Term]
    after: tuple[Term, Term]
    needs: Side  # what else reacts
    leaves: Side  # and what becomes of it


class NoPools(Exception):
    pass


@dataclass
class PooledSwap:
    pattern: Pattern
    fresh: Callable[[str], str]  # gives a name that nothing else has
    formulas: dict[str, tuple[Expr, Dimension]] = field(default_factory=dict)  # the pools, and the drives
    rates: list[Expr] = field(default_factory=list)  # every K
    couples: set[tuple[tuple[Ends, ...], tuple[Ends, ...]]] = field(default_factory=set)  # halves that go together
    _terms: dict[Ends, Counter[str]] = field(default_factory=dict)  # each step's rate, as multiples of drives
    _named: dict[Expr, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        assert self.pattern.monomer
        self.partners = self.pattern.monomer.partners
        self.multimer = self.partners[0]

    def steps(self) -> list[Step]:
        """Empty if the rule has no such form. If it is faulty, writing out its pairs will say how."""
        try:
            cases = [] if self.pattern.is_law else list(self._cases())
            if len({case[1:] for case in cases}) < len(cases):
                return []
            for case in cases:
                self._add(case, [one for one in cases if (one.before[::-1], one.needs) == (case.before, case.needs)])
        except (KaiError, NoPools):
            return []
        rates: dict[Expr, Expr] = {}
        steps = []
        for ends, drives in self._terms.items():
            rate = op(
                "+", *(op("*", Num(count), Sym(name)) if count > 1 else Sym(name) for name, count in drives.items())
            )
            steps.append(Step(*ends, rates.setdefault(rate, rate)))
        return steps

    def _cases(self) -> Iterator[Case]:
        pattern, names = self.pattern, [one.name for one in self.partners]
        for binding in pattern.scope.bindings({k: v for k, v in pattern.loops().items() if k not in names}, {}):
            multimers, others = [], []
            for terms in (pattern.left, pattern.right):
                own = pattern.multimers_in(terms)
                first, second = (pattern.term(text, binding) for text in own)
                multimers.append((first, second))
                others.append(tuple(sorted(pattern.side([text for text in terms if text not in own], binding))))
            yield Case(binding, multimers[0], multimers[1], others[0], others[1])

    def _with(self, binding: Binding, first: Composition, second: Composition) -> Binding:
        return {**binding, self.multimer.name: first, self.partners[1].name: self.multimer.as_partner(second)}

    def _telling(self, expr: Expr, binding: Binding, side: int) -> list[Expr]:
        """The largest parts of a formula that are numbers made of one partner's counts. It sees no more of them."""
        names, own = set(symbols(expr)), set(self.partners[side].states)
        if not names & own:
            return []
        if names <= {*own, *binding, *self.pattern.scope.sizes}:
            return [expr]
        assert isinstance(expr, Op)
        return [part for arg in expr.args for part in self._telling(arg, binding, side)]

    def _classes(self, case: Case, mirrors: list[Case], side: int) -> list[Class]:
        scope, condition = self.pattern.scope, self.pattern.scope.expand(self.pattern.entry.get("where", "1"))[0]
        seen = [
            (scope.formula(self.pattern.rates[0], case.binding).expr, case.binding, side),
            (condition, case.binding, side),
        ]
        seen += [(condition, mirror.binding, 1 - side) for mirror in mirrors]
        parts = [(part, at) for expr, at, own in seen for part in self._telling(expr, at, own)]
        classes: dict[tuple[float, ...], Class] = {}
        for one in self.multimer.compositions:
            key = [evaluate(part, scope.whole_numbers(symbols(part), self._with(at, one, one))) for part, at in parts]
            classes.setdefault(tuple(key), []).append(one)
        return list(classes.values())

    def _add(self, case: Case, mirrors: list[Case]) -> None:
        """`mirrors` are the cases that take the same two multimers in the other order."""
        pattern, classes = self.pattern, [self._classes(case, mirrors, side) for side in (0, 1)]
        if len(classes[0]) * len(classes[1]) > MOST_TERMS * len(self.multimer.compositions):
            raise NoPools
        kernel: dict[tuple[int, int], Expr] = {}
        for a, (first, *_) in enumerate(classes[0]):
            for b, (second, *_) in enumerate(classes[1]):
                if pattern.number("where", binding := self._with(case.binding, first, second)):
                    both = any(pattern.number("where", self._with(one.binding, second, first)) for one in mirrors)
                    rate = pattern.rate(pattern.rates[0], binding, (("", 2), *case.needs))
                    kernel[a, b] = pattern.times(0.5 if both else 1, rate)
                    self.rates.append(rate)
        halves = [self._half(case, side, classes, kernel) for side in (0, 1)]
        for a, b in kernel:
            for given in range(len(self.multimer.kinds)):
                for taken in range(len(self.multimer.kinds)):
                    firsts, seconds = halves[0].get((a, given, taken)), halves[1].get((b, taken, given))
                    if firsts and seconds and (couple := (tuple(firsts), tuple(seconds))) not in self.couples:
                        self.couples.add(couple)
                        self._check_balance(firsts, seconds)

    def _half(
        self, case: Case, side: int, classes: list[list[Class]], kernel: dict[tuple[int, int], Expr]
    ) -> dict[tuple[int, int, int], list[Ends]]:
        """Add one partner's steps, and return them by (its class, the kind given, the kind taken)."""
        found: dict[tuple[int, int, int], list[Ends]] = {}
        dimension = rate_constant_dimension(1 + sum(count for _, count in case.needs))
        for own, members in enumerate(classes[side]):
            rates = {pair[1 - side]: rate for pair, rate in kernel.items() if pair[side] == own}
            for taken in range(len(self.multimer.kinds)):
                pools = {n: self._pool(case.before[1 - side], classes[1 - side][n], taken) for n in rates}
                if not (terms := [op("*", rates[n], Sym(pool)) for n, pool in pools.items() if pool]):
                    continue
                formula, drive = op("/", op("+", *terms), Sym(VOLUME_ID)), ""
                for one in members:
                    for given, count in one.present:
                        ends = self._ends(case, side, one, self.multimer.after(one, given, taken))
                        found.setdefault((own, given, taken), []).append(ends)
                        if net_changes(*ends):
                            drive = drive or self._name("drive", taken, formula, dimension)
                            self._terms.setdefault(ends, Counter())[drive] += count
        return found

    def _species(self, term: Term, composition: Composition) -> str:
        if (name := term.species(composition)) not in self.pattern.scope.species:
            raise NoPools
        return name

    def _pool(self, term: Term, members: Class, kind: int) -> str:
        held = [(one.count_of(kind), Sym(self._species(term, one))) for one in members if one.count_of(kind)]
        parts = tuple(op("*", Num(count), species) if count > 1 else species for count, species in held)
        return self._name("pool", kind, Op("total", parts), AMOUNT) if parts else ""

    def _name(self, stem: str, kind: int, formula: Expr, dimension: Dimension) -> str:
        if formula not in self._named:
            self._named[formula] = name = self.fresh("_".join([self.pattern.name, stem, *self.multimer.kinds[kind]]))
            self.formulas[name] = formula, dimension
        return self._named[formula]

    def _ends(self, case: Case, side: int, old: Composition, new: Composition) -> Ends:
        """Whatever else reacts is changed by the first partner's step, and only looks on at the second's."""
        source = Counter({self._species(case.before[side], old): 1}) + Counter(dict(case.needs))
        target = Counter({self._species(case.after[side], new): 1}) + Counter(dict(case.needs if side else case.leaves))
        for name, (component, size) in self.pattern.freed.items():
            before, after = (self.pattern.held(side.items(), component) for side in (source, target))
            count, rest = divmod(before - after, size)
            if count < 0 or rest:
                raise NoPools  # it passes from one partner to the other
            target += Counter({name: count})
        return tuple(source.items()), tuple(target.items())

    def _check_balance(self, firsts: list[Ends], seconds: list[Ends]) -> None:
        """If each half balances with one of the other's, every pair does."""
        for one, other in [*((one, seconds[0]) for one in firsts), *((firsts[0], other) for other in seconds)]:
            for component in self.pattern.conserved:
                before, after = (self.pattern.held(one[n] + other[n], component) for n in (0, 1))
                if before != after:
                    raise NoPools
