"""Multimers, whose monomers each have one of a few states, and the two things that can happen to a monomer."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..core.network import Side
from ..errors import KaiError, unknown

Binding = Mapping[str, Any]


@dataclass(frozen=True)
class Multimer:
    """An index that runs over compositions. It is written as the counts of all states but the first: 060."""

    name: str
    size: int
    states: tuple[str, ...]

    @cached_property
    def compositions(self) -> list[dict[str, Any]]:
        """For each: its text under the multimer's name, and each state's count under that state's."""
        counts: list[tuple[int, ...]] = [()]
        for _ in self.states[1:]:
            counts = [(*some, n) for some in counts for n in range(self.size - sum(some) + 1)]
        joint = "_" * (self.size > 9)
        return [
            {self.name: joint.join(map(str, some))}
            | dict(zip(self.states, (self.size - sum(some), *some), strict=True))
            for some in counts
        ]

    @cached_property
    def after(self) -> dict[tuple[str, int, int], str]:
        """(composition, a monomer's old state, its new state) -> the new composition."""
        texts = {tuple(one[state] for state in self.states): one[self.name] for one in self.compositions}
        return {
            (text, old, new): texts[tuple(count - (n == old) + (n == new) for n, count in enumerate(counts))]
            for counts, text in texts.items()
            for old, new in itertools.product(range(len(counts)), repeat=2)
            if counts[old]
        }


@dataclass(frozen=True)
class MonomerStep:
    """A family's `monomer`. Its sides have a placeholder of their own for each multimer in them."""

    first: Multimer
    second: Multimer | None  # the partner in a swap, whose names end in 2
    change: tuple[int, int] | None
    left: str
    right: str

    @property
    def swaps(self) -> bool:
        return self.second is not None

    def loops(self, others: Mapping[str, Any]) -> dict[str, Any]:
        return {one.name: one for one in (self.first, self.second) if one} | dict(others)

    def cases(self, binding: Binding) -> Iterator[Binding]:
        """The binding with each pair of states that can take part, and with the compositions that result."""
        first, second = self.first, self.second
        pairs = [self.change] if self.change else itertools.product(range(len(first.states)), repeat=2)
        for old, new in pairs:
            if binding[first.states[old]] and (second is None or binding[second.states[new]]):
                other = second.after[binding[second.name], new, old] if second else ""
                yield {
                    **binding,
                    "_first": first.after[binding[first.name], old, new],
                    "_second": other,
                    "_pair": (old, new),
                }

    def ways(self, binding: Binding, reactants: Side, backward: int) -> tuple[float, object]:
        """How many monomers or pairs can take this step; and what tells it from others with the same result."""
        (old, new), first, second = binding["_pair"], self.first, self.second
        if second is None:
            return (binding[first.states[new]] + 1 if backward else binding[first.states[old]]), None
        ways = binding[first.states[old]] * binding[second.states[new]]
        # A like pair meets at x (x - 1), which counts it from both sides.
        alike = len(reactants) == 1 and old == new
        return ways / 2 if alike else ways, frozenset(((reactants[0][0], old), (reactants[-1][0], new)))


def monomer_step(text: str | None, left: str, right: str, multimers: Mapping[str, Multimer]) -> MonomerStep | None:
    if text is None:
        return None
    named = [one for one in multimers.values() if f"{{{one.name}}}" in left]
    if len(named) != 1:
        raise KaiError("'monomer' needs a rule with one kind of multimer in it, like 'H{m} -> H{m}'.")
    multimer, mark = named[0], f"{{{named[0].name}}}"
    if not left.count(mark) == right.count(mark) == 1 + (text == "swap"):
        raise KaiError(f"each side needs {mark} once if a monomer changes, and twice for a swap.")
    right = right.replace(mark, "{_first}", 1).replace(mark, "{_second}")
    if text == "swap":
        partner = Multimer(f"{multimer.name}2", multimer.size, tuple(f"{state}2" for state in multimer.states))
        return MonomerStep(multimer, partner, None, f"{{{partner.name}}}".join(left.rsplit(mark, 1)), right)
    states = [state.strip() for state in re.split(r"<?[-=]+>|→", text)]
    if len(states) != 2 or states[0] == states[1]:
        raise KaiError(f"write 'monomer: swap', or two states like 'monomer: {' -> '.join(multimer.states[:2])}'.")
    if "<" in text:
        raise KaiError("write '->' under 'monomer'. The rule's own arrow says whether it runs both ways.")
    for state in states:
        if state not in multimer.states:
            raise unknown("state", state, multimer.states)
    return MonomerStep(
        multimer, None, (multimer.states.index(states[0]), multimer.states.index(states[1])), left, right
    )
