"""A swap of monomers, written out for every pair of multimers.

The rate is per pair of monomers, one from each multimer. Where the rule fits two multimers in either order, each
order takes half of it, so that the pair meets at the same rate whichever of them is written first.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..core.expressions import Expr, op
from ..core.network import Side
from .multimers import Composition, Multimer
from .pattern import Pattern, Step, arises_twice, too_many
from .scope import Binding

# Each pair is met in two orders, and up to half of its swaps are of like monomers, which change nothing.
CASES_PER_REACTION = 5


class Meeting(NamedTuple):
    binding: Binding
    first: Composition
    second: Composition
    species: tuple[str, str]  # the two multimers, in the rule's order
    reactants: Side  # with any catalyst


class Swap(NamedTuple):
    source: Side
    target: Side
    rates: dict[object, tuple[float, Expr]]  # for each order: its pairs of monomers, and the rate of one


def swap_steps(pattern: Pattern, room: int) -> list[Step]:
    assert pattern.monomer
    multimer = pattern.monomer.multimer
    meetings = list(_meetings(pattern, multimer, CASES_PER_REACTION * room))
    orders = {(one.species, frozenset(one.reactants)) for one in meetings}
    made = pattern.multimers_in(pattern.right)
    found: dict[object, Swap] = {}
    for binding, first, second, species, reactants in meetings:
        share = 0.5 if (species[::-1], frozenset(reactants)) in orders else 1.0
        for given, givers in first.present:
            for taken, takers in second.present:
                after = multimer.after(first, given, taken), multimer.after(second, taken, given)
                products = pattern.balance(reactants, pattern.side(pattern.right, binding, after))
                if (ends := (frozenset(reactants), frozenset(products)))[0] == ends[1]:
                    continue
                (one, _), (other, _) = pattern.species(made, binding, after)
                fates = (species[0], given, one), (species[1], taken, other)
                swap = found.setdefault((ends, frozenset(fates)), Swap(reactants, products, {}))
                own = share * givers * takers, pattern.rate(pattern.rates[0], binding, reactants)
                if swap.rates.setdefault(fates, own) != own:
                    raise arises_twice(Step(reactants, products, own[1]))
    return [Step(swap.source, swap.target, _summed(pattern, list(swap.rates.values()))) for swap in found.values()]


def _meetings(pattern: Pattern, multimer: Multimer, most: int) -> Iterator[Meeting]:
    terms, cases = pattern.multimers_in(pattern.left), 0
    for ((binding, _),) in pattern.meetings():
        first, second = binding[multimer.name], binding[multimer.partner.name]
        assert isinstance(first, Composition) and isinstance(second, Composition)
        if (cases := cases + len(first.present) * len(second.present)) > most:
            raise too_many()
        (one, _), (other, _) = pattern.species(terms, binding, (first, second))
        reactants = pattern.side(pattern.left, binding, (first, second))
        yield Meeting(binding, first, second, (one, other), reactants)


def _summed(pattern: Pattern, rates: list[tuple[float, Expr]]) -> Expr:
    if all(rate is rates[0][1] or rate == rates[0][1] for _, rate in rates):
        return pattern.times(sum(ways for ways, _ in rates), rates[0][1])
    return op("+", *(pattern.times(ways, rate) for ways, rate in rates))
