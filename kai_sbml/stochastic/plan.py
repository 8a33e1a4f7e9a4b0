"""A mass-action model laid out in arrays for the kernel. The layout comes from the reactions alone."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np

from ..core.arrays import Flags, Integers
from ..core.network import Channel
from .simd import GROUP

ONE = 0  # a species of amount 1: the lead of channels that have no other, and the partner of those that have none
NOBODY = 1  # an empty lane, in which nothing fires; also the source of a move that takes no molecule from a lane
# The columns of Plan.moves.
SOURCE, LOST, TARGET, GAINED, NET, PARTNER, SIDE_1, CHANGE_1, SIDE_2, CHANGE_2, SIMPLE = range(11)
ROW = 12
LANE_STEP = 4 * GROUP  # the lanes are padded to a multiple of this


class Plan(NamedTuple):
    """Species are renumbered so that those which lead a channel come first; each of these is a lane."""

    position: Integers  # the model's species -> their numbers here
    channel: Integers  # the channels here -> the model's
    first_channel: Integers  # per lane; channels are sorted by their lead
    first_partner: Integers  # per channel, into `partners`
    partners: Integers  # rows of (species, offset): the factors other than the lead
    first_change: Integers  # per channel, into `changes`
    changes: Integers  # rows of (species, change)
    moves: Integers  # per channel: these facts in one ROW, if it is SIMPLE; then a scratch and a blank row
    is_partner: Flags  # per species


def choose_leads(channels: Sequence[Channel]) -> list[str | None]:
    """For each channel, the reactant whose amount is tracked exactly. Any choice is exact; a good one is fast.

    In a meeting of two species, the one that fewer reactions touch leads. A species that only ever follows (a free
    ligand, typically) leads nothing, so its frequent changes leave the running sums alone.
    """
    touched = Counter(species for channel in channels for species, _ in channel.changes)

    def quietest(channel: Channel, barred: set[str]) -> str | None:
        options = [species for species, offset in channel.factors if offset == 0 and species not in barred]
        return min(options, key=touched.__getitem__, default=None)

    meetings = [channel for channel in channels if len(channel.factors) > 1]
    leaders = {quietest(channel, set()) for channel in meetings if len(dict(channel.factors)) > 1}
    followers = {species for channel in meetings for species, _ in channel.factors if species not in leaders}
    return [quietest(channel, followers) for channel in channels]


def _move(lead: int, partners: list[tuple[int, int]], changes: dict[int, int], lanes: int, spare: int) -> list[int]:
    """A simple channel has at most one partner, moves at most one molecule between lanes, and changes at most two
    species that have no lane. It uses up nothing but one molecule of each of its factors."""
    partner, offset = partners[0] if partners else (ONE, 0)
    source = lead if changes.get(lead) == -1 else NOBODY
    rest = sorted((species, change) for species, change in changes.items() if species != source)
    target = rest.pop(0)[0] if rest and rest[0][1] == 1 else spare
    simple = (
        len(partners) <= 1
        and offset == 0
        and len(rest) <= 2
        and all(species >= lanes and change >= -(species == partner) for species, change in rest)
    )
    if not simple:
        return [0] * ROW
    first, second = [*rest, (spare + 1, 0), (spare + 2, 0)][:2]
    return [source, 0, target, 0, 0, partner, *first, *second, 1, 0]


def make_plan(species: Sequence[str], channels: Sequence[Channel]) -> Plan:
    leads = choose_leads(channels)
    leading = set(leads)
    laned = [name for name in species if name in leading]
    lanes = -(-(len(laned) + 2) // LANE_STEP) * LANE_STEP
    number: dict[str | None, int] = {None: ONE} | {name: 2 + n for n, name in enumerate(laned)}
    number |= {name: lanes + n for n, name in enumerate(name for name in species if name not in leading)}
    spare = lanes + len(species) - len(laned)  # three unused species take the changes that a move does not make

    order = sorted(range(len(channels)), key=lambda n: number[leads[n]])
    partners, changes, moves = [], [], []
    for n in order:
        factors = [(number[name], offset) for name, offset in channels[n].factors]
        if leads[n] is not None:
            factors.remove((number[leads[n]], 0))
        partners.append(factors)
        changes.append([(number[name], int(change)) for name, change in channels[n].changes])
        moves.append(_move(number[leads[n]], factors, dict(changes[-1]), lanes, spare))

    def starts(lists: Sequence[Sequence[Any]]) -> Integers:
        return np.array([0, *accumulate(map(len, lists))], np.uint32)

    def rows(lists: Sequence[Sequence[Any]]) -> Integers:
        return np.array([row for rows in lists for row in rows], np.int32).reshape(-1, 2)

    is_partner = np.zeros(spare + 3, np.bool_)
    is_partner[rows(partners)[:, 0]] = True
    return Plan(
        position=np.array([number[name] for name in species], np.uint32),
        channel=np.array(order, np.uint32),
        first_channel=np.searchsorted([number[leads[n]] for n in order], np.arange(lanes + 1)).astype(np.uint32),
        first_partner=starts(partners),
        partners=rows(partners),
        first_change=starts(changes),
        changes=rows(changes),
        moves=np.array([*moves, [0] * ROW, _move(ONE, [], {}, lanes, spare)], np.int32).ravel(),
        is_partner=is_partner,
    )
