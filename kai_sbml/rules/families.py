"""Reaction families -> single reactions, each proved to be balanced."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from ..core.deferred import Deferred
from ..core.expressions import Num, Sym, factors_of, op, substitute
from ..core.network import Component, Family, Halves, Reaction, Side
from ..errors import KaiError, located, note
from .multimers import Composition, Multimer
from .parser import parse_with_templates
from .pattern import MAX_ORDER, MAX_REACTIONS, Pattern, Step, arises_twice, listed, too_many
from .pools import PooledSwap
from .scope import Binding, Formula, Scope
from .swaps import swap_steps
from .yaml_reader import is_true, where

__all__ = ["MAX_ORDER", "MAX_REACTIONS", "expand_families"]

COUNT_FIRST = 60_000  # meetings: a family with more is counted before the rest is built, so that a refusal is quick
FEW_PAIRS = 200

Ends = tuple[Side, Side]  # a reaction's two sides, each sorted: A + B and B + A are one pair of molecules


def expand_families(entries: Mapping[str, Any], scope: Scope, components: Mapping[str, Component]) -> list[Family]:
    families: list[Family] = []
    ids = dict.fromkeys([*scope.species, *scope.dimensions, *scope.observables], 1)  # how often each has been asked for
    room = MAX_REACTIONS
    for name, entry in entries.items():
        with located(where(entry["rule"]), f"family '{name}'"):
            pattern = Pattern(str(name), entry, scope, components)
            _remark_on_counts(pattern)
            halves = _halves(pattern, ids) if pattern.monomer and pattern.monomer.is_swap else None
            is_hopeless = halves and _fewest_pairs(pattern, halves) > room  # so its refusal can be quick
            pairs = partial(_pairs, str(name), entry, scope, components, 0 if is_hopeless else room, ids)
            reactions = Deferred(pairs) if halves else _reactions(pattern, room, ids)
            if (room := room - len(halves.reactions if halves else reactions)) < 0:
                raise too_many()
        rates = ", ".join(listed(entry.get("rate") or entry["law"]))
        family = Family(str(name), str(entry["rule"]), str(entry.get("eq", "")), rates, reactions, halves)
        families.append(replace(family, is_open=is_true(entry.get("open")), conditions=_conditions(pattern)))
    return families


def _conditions(pattern: Pattern) -> dict[str, str]:
    def ranges(loops: Mapping[str, Any]) -> str:
        return ", ".join(f"{name} in {_domain(domain)}" for name, domain in loops.items())

    found = {"for": ranges(pattern.loops()), "outcomes": ranges(pattern.outcomes)}
    for key in ("where", "monomer", "weight", "frees", "conserves", "open"):
        found[key] = ", ".join(listed(pattern.entry.get(key)))
    return {key: text for key, text in found.items() if text}


def _domain(domain: Any) -> str:
    if isinstance(domain, Multimer):
        return f"the forms of {domain.size} monomers, each {', and '.join(map(' or '.join, domain.sites))}"
    return "[" + ", ".join(item or '""' for item in domain) + "]" if isinstance(domain, list) else str(domain)


def _remark_on_counts(pattern: Pattern) -> None:
    """Two things that a monomer's rate may seem to say, and does not."""
    if not pattern.monomer or pattern.monomer.is_swap:
        return
    step, place = pattern.monomer, f"{where(pattern.entry['rule'])}: family '{pattern.name}'"
    changed = [(step.before[site], new) for site, new in step.after.items() if new != step.before[site]]
    rates = [Formula(substitute(parse_with_templates(text), pattern.scope.formulas)) for text in pattern.rates]
    for old, new in changed:
        if pattern.reversible and (counts := [state for state in (old, new) if state in rates[1].names_outside_totals]):
            note(
                f"{place}: in the backward rate, {' and '.join(counts)} counts the monomers of the left-hand side, "
                f"which has one {new} fewer than the multimer that goes back. For that one's counts, write two one-way "
                "families."
            )
        if pattern.is_law and Sym(old) in factors_of(rates[0].expr):
            note(
                f"{place}: with 'monomer', a law is the rate for one {old} monomer, and is multiplied by {old} once "
                f"more. If it is meant as the whole rate, leave the factor {old} out."
            )


def _halves(pattern: Pattern, ids: dict[str, int]) -> Halves | None:
    swap = PooledSwap(pattern, lambda stem: _fresh(stem, ids))
    if not (steps := swap.steps()):
        return None
    most_pairs = sum(len(firsts) * len(seconds) for firsts, seconds in swap.couples)
    if most_pairs < FEW_PAIRS:
        _reactions(pattern, MAX_REACTIONS, dict(ids))  # it may be that they all cancel, which is a fault
    places = {(one.source, one.target): n for n, one in enumerate(steps)}
    couples = {
        (tuple(places.get(ends, -1) for ends in firsts), tuple(places.get(ends, -1) for ends in seconds))
        for firsts, seconds in swap.couples
    }
    reactions = [
        Reaction(_fresh(f"{pattern.name}_{one.source[0][0]}_to_{one.target[0][0]}", ids), pattern.name, *one[:3])
        for one in steps
    ]
    return Halves(tuple(reactions), swap.formulas, tuple(sorted(couples)), tuple(dict.fromkeys(swap.rates)), most_pairs)


def _fewest_pairs(pattern: Pattern, halves: Halves) -> float:
    """A pair may be met in two orders, and a swap of like monomers may change nothing. Few others cancel."""
    assert pattern.monomer
    return 0.9 * halves.most_pairs / 2 * (1 - 1 / len(pattern.monomer.multimer.kinds))


def _pairs(
    name: str, entry: Any, scope: Scope, components: Mapping[str, Component], room: int, ids: dict[str, int]
) -> tuple[Reaction, ...]:
    with located(where(entry["rule"]), f"family '{name}', written out in pairs"):
        return _reactions(Pattern(name, entry, scope, components), room, dict(ids))


def _reactions(pattern: Pattern, room: int, ids: dict[str, int]) -> tuple[Reaction, ...]:
    steps = swap_steps(pattern, room) if pattern.monomer and pattern.monomer.is_swap else _steps(pattern, room)
    if len(steps) > room:
        raise too_many()
    if not steps:
        raise KaiError("it gives no reaction that changes anything. Check its ranges and its 'where'.")
    return tuple(
        Reaction(_id_for(pattern, one, ids), pattern.name, one.source, one.target, one.rate, pattern.is_law, one.weight)
        for one in steps
    )


def _steps(pattern: Pattern, room: int) -> list[Step]:
    found: dict[Ends, Step] = {}
    for number, meeting in enumerate(pattern.meetings()):
        if len(found) > room or (number == COUNT_FIRST and _has_more_than(pattern, 2 * room)):
            raise too_many()
        for ends, step in _outcomes(pattern, meeting).items():
            first = found.setdefault(ends, step)
            if (first.rate is not step.rate and first.rate != step.rate) or not math.isclose(first.weight, step.weight):
                raise arises_twice(first)
    return list(found.values())


def _has_more_than(pattern: Pattern, most: int) -> bool:
    spent, total = pattern.scope.combinations, 0
    pattern.scope.combinations = 0
    for meeting in pattern.meetings():
        if (total := total + len(meeting)) > most:
            break
    pattern.scope.combinations = spent
    return total > most


def _outcomes(pattern: Pattern, meeting: list[tuple[Binding, float]]) -> dict[Ends, Step]:
    """The reactions of one meeting. Outcomes that coincide add their shares."""
    found: dict[Ends, Step] = {}
    for binding, share in meeting:
        for step in _directions(pattern, binding, share):
            if (earlier := found.get(ends := (tuple(sorted(step.source)), tuple(sorted(step.target))))) is None:
                found[ends] = step
            elif earlier.rate == step.rate:
                found[ends] = earlier._replace(weight=earlier.weight + share)
            else:
                both = op("+", op("*", Num(earlier.weight), earlier.rate), op("*", Num(share), step.rate))
                found[ends] = earlier._replace(rate=both, weight=1.0)
    return found


def _directions(pattern: Pattern, binding: Binding, share: float) -> Iterator[Step]:
    """The forward reaction, and the backward one if there is any. A monomer's rate counts once for each monomer."""
    for before, after, ways in _changes(pattern, binding):
        left = pattern.side(pattern.left, binding, before)
        right = pattern.balance(left, pattern.side(pattern.right, binding, after))
        if sorted(left) != sorted(right):
            for text, count, (source, target) in zip(pattern.rates, ways, [(left, right), (right, left)], strict=False):
                yield Step(source, target, pattern.times(count, pattern.rate(text, binding, source)), share)


def _changes(
    pattern: Pattern, binding: Binding
) -> Iterator[tuple[list[Composition], list[Composition], tuple[int, int]]]:
    """For each kind of monomer that can change: the composition before and after, and how many can go each way."""
    if not pattern.monomer:
        yield [], [], (1, 1)
        return
    multimer, before = pattern.monomer.multimer, binding[pattern.monomer.multimer.name]
    assert isinstance(before, Composition)
    for old, count in before.present:
        if (new := pattern.monomer.changes.get(old)) is not None:
            yield [before], [multimer.after(before, old, new)], (count, before.count_of(new) + 1)


def _id_for(pattern: Pattern, step: Step, ids: dict[str, int]) -> str:
    label = [pattern.name, *[name for name, _ in step.source]]
    if pattern.outcomes:
        label += ["to", *(name for name, _ in step.target if name not in pattern.freed)]
    return _fresh("_".join(label), ids)


def _fresh(stem: str, ids: dict[str, int]) -> str:
    name = stem
    while name in ids:
        ids[stem] += 1
        name = f"{stem}_{ids[stem]}"
    ids[name] = 1
    return name
