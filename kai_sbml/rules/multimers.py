"""Multimers of like monomers, and the two things that can happen to a monomer.

A monomer has one or more sites, and each site is in one of its states. A *kind* of monomer is a state for each site. A
multimer's *composition* says how many monomers of each kind it has: their order round the ring does not count.
"""

from __future__ import annotations

import itertools
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ..errors import KaiError, unknown

MOST_DIGITS = 60  # in a name. A multimer with more kinds of monomer is named by its monomers instead

Site = tuple[str, ...]  # its states
Kind = tuple[str, ...]  # a state for each site
Present = tuple[tuple[int, int], ...]  # (the number of a kind, how many monomers are of it), without zeros and in order


@dataclass(frozen=True, eq=False)
class Composition:
    text: str  # as it stands in a species' name
    counts: Mapping[str, int]  # of the monomers in each state, by the names that formulas use
    present: Present

    def __str__(self) -> str:
        return self.text

    def count_of(self, kind: int) -> int:
        return next((count for own, count in self.present if own == kind), 0)


@dataclass(frozen=True)
class Multimer:
    """An index that runs over compositions. It is written as the counts of all kinds but the first: 060."""

    name: str
    size: int
    sites: tuple[Site, ...]
    _after: dict[tuple[Present, int, int], Composition] = field(default_factory=dict, compare=False, repr=False)

    @cached_property
    def states(self) -> tuple[str, ...]:
        return tuple(state for site in self.sites for state in site)

    @cached_property
    def kinds(self) -> list[Kind]:
        """The first site changes fastest."""
        return [kind[::-1] for kind in itertools.product(*reversed(self.sites))]

    @cached_property
    def number_of(self) -> dict[Kind, int]:
        return {kind: number for number, kind in enumerate(self.kinds)}

    @property
    def forms(self) -> int:
        """How many compositions there are, without listing them."""
        return math.comb(self.size + math.prod(map(len, self.sites)) - 1, self.size)

    @cached_property
    def compositions(self) -> list[Composition]:
        """In the order of their digits."""

        def from_kind(first: int, most: int) -> Iterator[Present]:
            yield ()
            for kind in reversed(range(first, len(self.kinds))) if most else ():
                for count in range(1, most + 1):
                    yield from (((kind, count), *rest) for rest in from_kind(kind + 1, most - count))

        found = []
        for others in from_kind(1, self.size):
            left = self.size - sum(count for _, count in others)
            found.append(self._composition(((0, left), *others) if left else others))
        return found

    def _composition(self, present: Present) -> Composition:
        counts, of_kind = dict.fromkeys(self.states, 0), dict(present)
        for kind, count in present:
            for state in self.kinds[kind]:
                counts[state] += count
        if len(self.kinds) > MOST_DIGITS:
            text = "_".join("".join(self.kinds[kind]) for kind, count in present for _ in range(count))
        else:
            text = ("_" if self.size > 9 else "").join(str(of_kind.get(kind, 0)) for kind in range(1, len(self.kinds)))
        return Composition(text, counts, present)

    @cached_property
    def _by_kinds(self) -> dict[Present, Composition]:
        return {one.present: one for one in self.compositions}

    def holding(self, counts: Mapping[int, int]) -> Composition:
        """The composition with so many monomers of each kind."""
        return self._by_kinds[tuple(sorted(pair for pair in counts.items() if pair[1]))]

    def after(self, composition: Composition, old: int, new: int) -> Composition:
        """The composition once a monomer of one kind has become one of another."""
        if (key := (composition.present, old, new)) not in self._after:
            counts = Counter(dict(composition.present))
            counts[old] -= 1
            counts[new] += 1
            self._after[key] = self.holding(counts)
        return self._after[key]

    def site_of(self, state: str) -> int:
        if state not in self.states:
            raise unknown("state", state, self.states)
        return next(number for number, site in enumerate(self.sites) if state in site)

    def by_site(self, states: Iterable[str]) -> dict[int, str]:
        found: dict[int, str] = {}
        for state in states:
            if (site := self.site_of(state)) in found:
                raise KaiError(
                    f"'{found[site]}' and '{state}' are states of one site, which can hold only one of them."
                )
            found[site] = state
        return found

    @cached_property
    def partner(self) -> Multimer:
        """The same multimer as the second partner of a swap, whose names end in 2."""
        return Multimer(f"{self.name}2", self.size, tuple(tuple(f"{state}2" for state in site) for site in self.sites))

    def as_partner(self, composition: Composition) -> Composition:
        return self.partner._by_kinds[composition.present]


@dataclass(frozen=True)
class MonomerStep:
    """A family's `monomer`: one monomer changes some of its sites, or two multimers swap one monomer each."""

    multimer: Multimer
    before: Mapping[int, str] = field(default_factory=dict)  # the state that it needs at some sites; none for a swap
    after: Mapping[int, str] = field(default_factory=dict)  # and the state that it gets at some

    @property
    def is_swap(self) -> bool:
        return not self.before

    @property
    def partners(self) -> tuple[Multimer, ...]:
        return (self.multimer, self.multimer.partner) if self.is_swap else (self.multimer,)

    @cached_property
    def changes(self) -> dict[int, int]:
        """Each kind that the step fits, and the kind that it becomes. A site that it does not mention is left alone."""
        return {
            number: self.multimer.number_of[tuple(self.after.get(site, state) for site, state in enumerate(kind))]
            for number, kind in enumerate(self.multimer.kinds)
            if all(kind[site] == state for site, state in self.before.items())
        }


def monomer_step(text: str, multimer: Multimer) -> MonomerStep:
    if text == "swap":
        return MonomerStep(multimer)
    sides: Sequence[list[str]] = [side.replace(",", " ").split() for side in re.split(r"<?[-=]+>|→", text)]
    if len(sides) != 2 or not all(sides) or set(sides[1]) <= set(sides[0]):
        raise KaiError(f"write 'monomer: swap', or two states like 'monomer: {' -> '.join(multimer.states[:2])}'.")
    if "<" in text:
        raise KaiError("write '->' under 'monomer'. The rule's own arrow says whether it runs both ways.")
    before, after = map(multimer.by_site, sides)
    if unasked := [state for site, state in after.items() if site not in before]:
        others = " or ".join(state for state in multimer.sites[multimer.site_of(unasked[0])] if state != unasked[0])
        raise KaiError(f"the monomer gets '{unasked[0]}', so the left side has to say what that site held: {others}.")
    return MonomerStep(multimer, before, after)
