"""The exact kernel for mass action: thinning, against a bound that is linear in the amounts.

Every channel has one lead species; its other factors are partners. Each partner has a ceiling at or above its
amount, so `constant * (partners at their ceilings)` bounds the channel's propensity per lead molecule. Summed over
the channels that a species leads (its lane) and rounded up, that gives each molecule `weight` whole tickets.

    Invariant: x[s] <= ceiling[s] for every partner, and running sum j is the sum of weight[s] * x[s] over s <= j.

Candidates arrive at `quantum` times the number of tickets. Each takes a random word of its own for each of:

1. the wait;
2. a ticket, which names a lane with probability weight * x / tickets;
3. a point u from 0 to 1. The lane's channels lie end to end on that line, each as long as its bound divided by
   weight * quantum. Channel c fires if u lies in the first part of its stretch, as long as its bound would be with
   the partners at their amounts. Otherwise nothing happens.

The product of the three is the propensity. Step 3 is the only rule of acceptance: the guide table merely says where
to start looking for c. Ceilings and weights depend on the past alone, so the way in which they adapt changes the
speed and never the distribution. test_firing_rates.py measures the rate of every channel from this very code.

The sums take in each move one candidate late, so that the next search need not wait for it; that makes the kernel
half as fast again. While a move is pending, the molecule's old tickets are void, and its `fresh` ones are offered on
the side: candidates arrive at quantum * (tickets + fresh), and a fourth word gives the side fresh / (tickets + fresh)
of them. Every valid ticket, old or fresh, is thus still drawn at the rate `quantum`.

In a growing cell each constant is at its largest value over a short stretch of time, and the firing part in step 3 is
shorter by the share of that which it has now. That is worked out only for points beyond the part that is `SURE`.

Where no ceiling is both tight and lasting, thinning wastes more than it saves, and the kernel takes a stretch of
steps by Gillespie's direct method instead. It switches only after a candidate, when no wait is pending. All state is
in `State`, so neither the output grid nor a pause changes a trajectory.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats, Integers, Words
from ..core.compiling import compiled, inlined
from .plan import (
    CHANGE_1,
    CHANGE_2,
    GAINED,
    LOST,
    NET,
    NOBODY,
    ONE,
    PARTNER,
    ROW,
    SIDE_1,
    SIDE_2,
    SIMPLE,
    SOURCE,
    TARGET,
    Plan,
)
from .random_numbers import BATCH, fill_exponentials, fill_words, uniform
from .simd import GROUP, choose, high_product, move_and_find

SLOT_BITS = 6
SLOTS = 1 << SLOT_BITS  # cells in a lane's guide table
GUIDE_ROW = SLOTS + 16  # off a power of two, so that the lanes' tables do not compete for cache sets
MAX_TICKETS = 1 << 30  # the sums are 32-bit, and one simple event can add half of this again
NO_CEILING = 1 << 62

# The entries of State.counters and State.clock, and the columns of State.parts.
CURSOR, CANDIDATES, REJECTED, REBUILDS, STALE, DIRECT_LEFT, SHRINK_AT, LAST_MOVE = range(8)
WINDOW_EVENTS, WINDOW_WASTE, COUNTERS = range(8, 11)
NOW, QUANTUM, SURE, SINCE, UNTIL, CLOCKS = range(6)
START, END, SCALE, FIRED = range(4)
TICKET_WORDS, SIDE_WORDS, POINT_WORDS, WORDS = range(BATCH, 5 * BATCH, BATCH)  # where each kind starts in State.words

_U = np.uint64


class State(NamedTuple):
    x: Integers  # molecules
    constants: Floats  # per channel
    growth: Floats  # and the rate at which each grows, from SINCE to UNTIL
    ceiling: Integers
    headroom: Floats  # how far a broken ceiling is raised
    slack: Floats  # the candidate rate that each ceiling wastes
    weight: Integers
    sums: Integers  # the running sums, in two levels: within a group of lanes,
    starts: Integers  # and before each group
    bound: Floats  # per channel and lead molecule; in direct steps, the running sum of propensities
    parts: Floats  # ROW numbers per channel: the ends of its stretch, its length per partner, and its firings
    guide: Integers  # per lane and slot of the line: ROW times the first channel that reaches into it
    moves: Integers
    generator: Words
    words: Words  # four per candidate: the wait, the ticket, the side offer, the point
    waits: Floats
    counters: Integers
    clock: Floats


@inlined
def _partner_product(first_partner: Integers, partners: Integers, amounts: Integers, channel: int) -> float:
    product = 1.0
    for row in range(first_partner[_U(channel)], first_partner[_U(channel + 1)]):
        product *= max(amounts[_U(partners[row, 0])] - partners[row, 1], 0)
    return product


@inlined
def _has_enough(first_change: Integers, changes: Integers, x: Integers, channel: int) -> bool:
    """False where a law from an SBML file would use up molecules that are not there."""
    lowest = 0
    for row in range(first_change[_U(channel)], first_change[_U(channel + 1)]):
        lowest |= x[_U(changes[row, 0])] + changes[row, 1]
    return lowest >= 0


@inlined
def _add(x: Integers, ceiling: Integers, species: int, change: int) -> int:
    """Change an amount, and return the room left under its ceiling."""
    x[np.uint32(species)] += change
    return ceiling[np.uint32(species)] - x[np.uint32(species)]


@inlined
def _rebuild_cost(plan: Plan) -> int:
    """Roughly, in candidates."""
    return 40 + len(plan.channel) + 4 * len(plan.first_channel)


@compiled
def _adapt_ceilings(plan: Plan, state: State, shrink: bool) -> None:
    """Raise the ceilings that were broken and, when rejections have piled up, lower those to blame."""
    x, ceiling, headroom, slack = state.x, state.ceiling, state.headroom, state.slack
    slack[:] = 0.0
    rate = 0.0
    for lane in range(len(plan.first_channel) - 1 if shrink else 0):
        for channel in range(plan.first_channel[lane], plan.first_channel[lane + 1]):
            share = state.bound[channel] * x[lane]
            rate += share
            for row in range(plan.first_partner[channel], plan.first_partner[channel + 1]):
                partner = plan.partners[row, 0]
                slack[partner] += share * (1 - x[partner] / max(ceiling[partner], 1))
    for s in range(len(x)):
        if not plan.is_partner[s]:
            ceiling[s] = 1 if s == ONE else NO_CEILING
        elif x[s] > ceiling[s]:
            headroom[s] = min(headroom[s] * 1.5 + 1, x[s] / 4 + 8)
            ceiling[s] = x[s] + int(headroom[s])
        elif slack[s] > 0.005 * rate:
            headroom[s] *= 0.6
            ceiling[s] = x[s] + int((ceiling[s] - x[s]) * 0.8)


@compiled
def _rebuild(plan: Plan, state: State) -> bool:
    """Restore the invariant from scratch. False if the tickets do not fit into 32 bits."""
    first, first_partner, partners, moves = plan.first_channel, plan.first_partner, plan.partners, state.moves
    x, ceiling, constants, bound, parts = state.x, state.ceiling, state.constants, state.bound, state.parts
    weight, guide, lane_rate = state.weight, state.guide, state.slack
    rate = fastest = 0.0
    for lane in range(len(first) - 1):
        running = 0.0
        for channel in range(first[lane], first[lane + 1]):
            bound[channel] = constants[channel] * _partner_product(first_partner, partners, ceiling, channel)
            running += bound[channel]
        lane_rate[lane] = running
        rate += running * x[lane]
        fastest = max(fastest, running)
    if not math.isfinite(rate + fastest):
        return False
    quantum = state.clock[QUANTUM] = max(rate / MAX_TICKETS * 8, fastest / MAX_TICKETS * 2.01, 1e-300)

    tickets = 0
    for lane in range(len(first) - 1):
        weight[lane] = math.ceil(lane_rate[lane] / quantum)
        if tickets + float(weight[lane]) * x[lane] > MAX_TICKETS:
            return False
        if lane % GROUP == 0:
            state.starts[lane // GROUP] = tickets
        tickets += weight[lane] * x[lane]
        state.sums[lane] = tickets - state.starts[lane // GROUP]
        if weight[lane] == 0:
            continue
        scale, end, slot, cells = 1 / (weight[lane] * quantum), 0.0, 0, lane * GUIDE_ROW
        for channel in range(np.int64(first[lane]), np.int64(first[lane + 1])):
            row = _U(channel * ROW)
            parts[row + _U(START)], parts[row + _U(SCALE)] = end, constants[_U(channel)] * scale
            # The last stretch takes in what rounding the weight up has added. Its firing part stays as it is.
            end = end + bound[_U(channel)] * scale if channel + 1 < first[lane + 1] else 1.0
            parts[row + _U(END)] = end
            while slot < SLOTS and slot < end * SLOTS:
                guide[_U(cells + slot)] = row
                slot += 1
    state.starts[(len(first) - 1) // GROUP :] = tickets
    guide[NOBODY * GUIDE_ROW : NOBODY * GUIDE_ROW + SLOTS] = len(moves) - ROW
    parts[len(moves) - ROW + END] = 1.0
    for at in range(0, len(moves), ROW):
        if moves[at + SIMPLE]:
            moves[at + LOST], moves[at + GAINED] = weight[moves[at + SOURCE]], weight[moves[at + TARGET]]
            moves[at + NET] = moves[at + GAINED] - moves[at + LOST]
    return True


@compiled
def _retune(plan: Plan, state: State) -> None:
    """Rebuild, unless thinning has lately cost more than the direct method would."""
    counters, cost = state.counters, _rebuild_cost(plan)
    shrink = counters[REJECTED] >= counters[SHRINK_AT]
    _adapt_ceilings(plan, state, shrink)
    if shrink:
        counters[SHRINK_AT] = counters[REJECTED] + 5 * cost
    counters[REBUILDS] += 1
    waste = counters[REJECTED] + counters[REBUILDS] * cost
    direct_cost = 1 + len(plan.channel) // 5
    events, wasteful = counters[CANDIDATES] - counters[REJECTED], False
    if waste - counters[WINDOW_WASTE] > 256 * cost:
        wasteful = waste - counters[WINDOW_WASTE] > (events - counters[WINDOW_EVENTS]) * direct_cost
        counters[WINDOW_WASTE], counters[WINDOW_EVENTS] = waste, events
    if wasteful or not _rebuild(plan, state):
        counters[DIRECT_LEFT] = 4096 * cost // direct_cost
    else:
        counters[STALE], counters[LAST_MOVE] = 0, len(state.moves) - ROW


@inlined
def _accepts(parts: Floats, row: int, point: float, partners: float) -> bool:
    """The one rule of acceptance."""
    return point - parts[_U(row + START)] < parts[_U(row + SCALE)] * partners


@inlined
def _share(growth: Floats, clock: Floats, channel: int, now: float) -> float:
    """Of a channel's largest constant."""
    rate = growth[_U(channel)]
    return math.exp(rate * (now - (clock[UNTIL] if rate > 0 else clock[SINCE]))) if rate else 1.0


@inlined
def _fire(plan: Plan, state: State, channel: int, tickets: int) -> int:
    """Apply any channel to the amounts and the sums. Return the new number of tickets, or -1 if a rebuild is due."""
    moves, scratch, stale = state.moves, len(state.moves) - 2 * ROW, False
    for row in range(plan.first_change[_U(channel)], plan.first_change[_U(channel + 1)]):
        species, change = plan.changes[row, 0], plan.changes[row, 1]
        gained = state.weight[np.uint32(species)] * change
        tickets += gained
        stale |= (_add(state.x, state.ceiling, species, change) < 0) | (tickets > MAX_TICKETS)
        if gained and not stale:
            moves[scratch + TARGET], moves[scratch + GAINED] = species, gained
            move_and_find(state.sums, state.starts, moves, scratch, 0)
    return -1 if stale else tickets


@compiled
def _thin(plan: Plan, state: State, until: float) -> bool:
    """Run candidates to the end of the batch, or until the invariant breaks. True once the next is after `until`."""
    x, ceiling, sums, starts, parts = state.x, state.ceiling, state.sums, state.starts, state.parts
    guide, moves, words, waits, counters = state.guide, state.moves, state.words, state.waits, state.counters
    now, quantum, tickets = state.clock[NOW], state.clock[QUANTUM], np.int64(starts[-1])
    growth, clock, sure = state.growth, state.clock, state.clock[SURE]
    cursor = began = counters[CURSOR]
    blank, pending, arrived = len(moves) - ROW, counters[LAST_MOVE], False
    ticket = high_product(words[TICKET_WORDS + cursor], tickets)
    lane = move_and_find(sums, starts, moves, blank, ticket)
    while cursor < BATCH:
        fresh = moves[_U(pending + GAINED)]
        then = now + waits[_U(cursor)] / ((tickets + fresh) * quantum)
        if then > until:
            arrived = True
            break
        now = then

        source = _U(np.uint32(moves[_U(pending + SOURCE)]))
        from_end = starts[source // _U(GROUP)] + sums[source] - 1 - ticket
        lane = choose(_U(from_end) < _U(moves[_U(pending + LOST)]), NOBODY, lane)  # a void ticket
        on_the_side = high_product(words[_U(SIDE_WORDS + cursor)], tickets + fresh) < fresh
        lane = choose(on_the_side, moves[_U(pending + TARGET)], lane)
        tickets += moves[_U(pending + NET)]
        older, word = pending, words[_U(POINT_WORDS + cursor)]
        cursor += 1

        point, row = uniform(word), np.int64(guide[_U(lane * GUIDE_ROW) + (word >> _U(64 - SLOT_BITS))])
        while point >= parts[_U(row + END)]:
            row += ROW
        if moves[_U(row + SIMPLE)]:
            pending, partner = row, x[np.uint32(moves[_U(row + PARTNER)])]
            if not _accepts(parts, row, point, sure * partner) and not (
                sure < 1 and _accepts(parts, row, point, _share(growth, clock, row // ROW, now) * partner)
            ):
                pending = blank
                counters[REJECTED] += 1
        else:
            pending, channel = blank, row // ROW
            partners = _partner_product(plan.first_partner, plan.partners, x, channel) * _share(
                growth, clock, channel, now
            )
            if _accepts(parts, row, point, partners) and _has_enough(plan.first_change, plan.changes, x, channel):
                parts[_U(row + FIRED)] += 1
                tickets = _fire(plan, state, channel, tickets)
                if tickets < 0:
                    counters[STALE] = 1
                    break
            else:
                counters[REJECTED] += 1

        # The next search comes before the stores to x, whose addresses are known late and would hold up its loads.
        ticket = high_product(words[_U(TICKET_WORDS + cursor)], tickets)
        lane = move_and_find(sums, starts, moves, older, ticket)
        parts[_U(pending + FIRED)] += 1
        x[np.uint32(moves[_U(pending + SOURCE)])] -= 1
        room = (MAX_TICKETS - tickets) | _add(x, ceiling, moves[_U(pending + TARGET)], 1)
        room |= _add(x, ceiling, moves[_U(pending + SIDE_1)], moves[_U(pending + CHANGE_1)])
        if room | _add(x, ceiling, moves[_U(pending + SIDE_2)], moves[_U(pending + CHANGE_2)]) < 0:
            counters[STALE] = 1
            break
    x[NOBODY] = 0
    state.clock[NOW], counters[CURSOR], counters[LAST_MOVE] = now, cursor, pending
    counters[CANDIDATES] += cursor - began
    return arrived


@compiled
def _direct(plan: Plan, state: State, until: float) -> bool:
    """Gillespie's direct method, to the end of the batch or stretch. True once the next event is after `until`."""
    first, first_partner, partners, changes = plan.first_channel, plan.first_partner, plan.partners, plan.changes
    x, constants, running, counters = state.x, state.constants, state.bound, state.counters
    first_change = plan.first_change
    while counters[CURSOR] < BATCH and counters[DIRECT_LEFT]:
        rate = 0.0
        for lane in range(len(first) - 1):
            for channel in range(first[lane], first[lane + 1]):
                if x[lane]:
                    propensity = x[lane] * constants[channel] * _partner_product(first_partner, partners, x, channel)
                    if plan.moves[channel * ROW + SIMPLE] or _has_enough(first_change, changes, x, channel):
                        rate += propensity
                running[channel] = rate
        then = state.clock[NOW] + state.waits[counters[CURSOR]] / rate
        if then > until:
            return True
        if not math.isfinite(rate):
            raise OverflowError
        state.clock[NOW] = then
        fired = np.searchsorted(running, uniform(state.words[POINT_WORDS + counters[CURSOR]]) * rate, side="right")
        if uniform(state.words[SIDE_WORDS + counters[CURSOR]]) < _share(state.growth, state.clock, fired, then):
            for row in range(first_change[fired], first_change[fired + 1]):
                x[changes[row, 0]] += changes[row, 1]
            state.parts[fired * ROW + FIRED] += 1
        else:
            counters[REJECTED] += 1
        counters[CURSOR] += 1
        counters[CANDIDATES] += 1
        counters[WINDOW_EVENTS] += 1
        counters[DIRECT_LEFT] -= 1
    return False


@compiled
def advance(plan: Plan, state: State, times: Floats, out: Floats, budget: int) -> int:
    """Write the amounts at `times` into `out`, for about `budget` candidates' work. Return the rows written."""
    counters, done = state.counters, 0
    while done < len(times) and budget > 0:
        if counters[CURSOR] >= BATCH:
            fill_words(state.generator, state.words)
            fill_exponentials(state.words, state.waits)
            counters[CURSOR] = 0
            if counters[REJECTED] >= counters[SHRINK_AT]:
                counters[STALE] = 1
        if counters[STALE] and not counters[DIRECT_LEFT]:
            _retune(plan, state)
            budget -= _rebuild_cost(plan)
        began = counters[CURSOR]
        if counters[DIRECT_LEFT]:
            arrived = _direct(plan, state, times[done])
            budget -= (1 + counters[CURSOR] - began) * (2 + len(plan.channel) // 5)
        else:
            arrived = _thin(plan, state, times[done])
            budget -= (1 + counters[CURSOR] - began) * (1 + len(state.starts) // 256)
        if arrived:
            for s in range(len(plan.position)):
                out[done, s] = state.x[plan.position[s]]
            done += 1
    return done


def drift(state: State) -> int:
    """The largest gap between the running sums and the same sums added up afresh. The invariant says 0."""
    if state.counters[STALE]:  # they are about to be rebuilt, and are not in use
        return 0
    move, lanes = state.moves[state.counters[LAST_MOVE] :], np.arange(len(state.guide) // GUIDE_ROW)
    pending = move[GAINED] * (lanes >= move[TARGET]) - move[LOST] * (lanes >= move[SOURCE])
    running = state.starts[lanes // GROUP] + state.sums[lanes]
    return int(np.abs(running + pending - np.cumsum((state.weight * state.x)[lanes])).max())
