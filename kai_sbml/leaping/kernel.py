"""Leaps over many firings at once, in eight runs side by side. The method is approximate.

A leap of length h has three parts.

1. Each reaction draws how often it fires. Of a mean m it has one of two values, chosen so that the draw has the mean,
   the variance and the skew of a Poisson count. For a small m those are nearly 0 and 1; for a large one, m plus or
   minus its root.
2. What the counts have beyond their means, times the stoichiometry and over h, is a forcing for the whole leap.
3. The ODE with that forcing takes one step of a linearly implicit method of order 2, with the lanes' LU.

So a leap keeps every conserved total. It is stable however fast the reactions are: it damps the fluctuations of a
species that lives less long than h, and passes their noise on to the slow ones. Such a species may be drawn below 0.
That is kept as a debt, which its supply pays off, while every rate reads it as 0. Cutting it off instead would make
molecules from nothing.

The invariant: a leap's length follows from what has gone before it, and not from its own draw, which would bias that.
Only a leap that has blown up is taken back. Each lane has its own generator, and no operation mixes lanes, so a run is
the same whatever runs beside it.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..core.arrays import Flags, Floats, Integers, Words
from ..core.compiling import compiled, inlined
from ..dynamics.lanes.matrix import Pattern, decompose, substitute
from ..dynamics.lanes.rates import evaluate
from ..dynamics.lanes.vectors import (
    LANES,
    Vector,
    both,
    less,
    load,
    magnitude,
    maximum,
    multiply_add,
    root,
    spread,
    store,
    where,
)
from ..equations.layout import Table

LEAPING, DONE, FEW_MOLECULES, FEW_FIRINGS, UNDEFINED = range(5)  # a run's status. The last three ask for exact steps
# A run's figures. SIZE is a cell's, against that at birth, and GROWTH its rate. ROW and END_ROW are places in `times`.
TIME, STEP, LONGEST, SIZE, GROWTH, STATUS, LEAPS, ROW, END_ROW = range(9)
FIGURES = 9
# What a lane knows of its present leap.
HOURS, SHIFT, TAKEN, FIRINGS, SLOWEST, DRIFT, JUMP, DEBT, DECISIVE = range(9)
NOTES = 9

GAMMA = 1 - math.sqrt(0.5)  # with it, the fastest modes die within a step (Alexander 1977)
LONGEST_H = 0.1
SAME_TIME = 1e-12  # two times that differ by less than this share, differ by rounding
MEMORY = 0.3  # the most that a leap lasts of the time in which the slowest fluctuation dies away
ITERATIONS = 6  # by which that is found
SHARE, DEVIATIONS, SOME = 0.1, 3.0, 4.0  # a leap may change x molecules by SHARE x + DEVIATIONS sqrt(x + SOME)
MOST_DRIFT, MOST_JUMP = 2.0, 3.0  # times that, beyond which it is not taken. The second is many standard deviations
FASTER, SLOWER = 1.2, 0.5  # by which the length of a leap changes at most, from one to the next
FEW = 50.0  # molecules
SHORT_LIFE_H = 0.2  # the molecules of a species that lives less long are averaged over
LOOK_EVERY = 8  # leaps, for a small group of molecules that all the rest depends on
MOST_DEBT = 25.0  # molecules of one species

_U = np.uint64
_ONE = np.float64(1).view(np.uint64)  # with 52 random bits beneath it, a number from 1 to 2


class Network(NamedTuple):
    rates: Table  # of each channel. The reactions come first, and then a cell's dilution, which has no noise
    rhs: Table
    jacobian: Table
    pattern: Pattern
    first_change: Integers  # per reaction, into the next two
    changed: Integers
    change: Floats
    first_need: Integers  # per reaction, into the next
    needed: Integers  # the species without which it cannot fire
    converts: Flags  # per reaction: whether it uses anything up
    matters: Flags  # per species: whether a reaction changes it, and a rate reads it
    multipliers: Integers  # the species that drive a reaction which does not use them up, as a catalyst does,
    own_slopes: Integers  # and the Jacobian's entry by which each of them acts on itself, or -1
    fewest_firings: float  # in a leap that is worth taking


class Runs(NamedTuple):
    """One run in each lane. All but the last two are arrays of vectors."""

    figures: Floats
    y: Floats  # the amounts, with any debts
    generator: Words
    registers: Floats
    notes: Floats
    rates: Floats
    uniform: Floats
    forcing: Floats
    change: Floats  # of y, in the present leap
    scarce: Floats
    products: Floats
    out: Floats
    unknowns: Floats
    lu: Floats
    times: Floats  # the runs' rows follow one another
    rows: Floats


@compiled
def advance(net: Network, runs: Runs, most_leaps: int) -> None:
    """Until no run is `LEAPING`, or `most_leaps` have been taken."""
    for _ in range(most_leaps):
        _write_rows(runs)
        if not _any_is(runs.figures, STATUS, LEAPING):
            return
        _read(runs)
        evaluate(net.rates, runs.registers, runs.products, runs.rates)
        evaluate(net.jacobian, runs.registers, runs.products, runs.out)
        _take_stock(net, runs)
        _choose_lengths(net, runs)
        decompose(net.pattern, runs.out, runs.notes[SHIFT:], len(runs.y), runs.lu, runs.unknowns)
        _draw_forcing(net, runs)
        _step(net, runs)


@inlined
def _any_is(figures: Floats, row: int, value: float) -> bool:
    found = False
    for lane in range(LANES):
        found |= figures[row, lane] == value
    return found


@inlined
def _is_time_to_look(figures: Floats) -> bool:
    """The lanes start together, and so have all taken as many leaps."""
    found = False
    for lane in range(LANES):
        found |= figures[STATUS, lane] == LEAPING and figures[LEAPS, lane] % LOOK_EVERY == 0
    return found


@inlined
def _write_rows(runs: Runs) -> None:
    """A leap ends on the time of a row, so no row is interpolated."""
    figures = runs.figures
    for lane in range(LANES):
        reached = figures[TIME, lane] * (1 + SAME_TIME)
        while figures[STATUS, lane] == LEAPING and runs.times[int(figures[ROW, lane])] <= reached:
            for n in range(len(runs.y)):
                runs.rows[int(figures[ROW, lane]), n] = runs.y[n, lane]
            figures[ROW, lane] += 1
            if figures[ROW, lane] == figures[END_ROW, lane]:
                figures[STATUS, lane] = DONE


@inlined
def _read(runs: Runs) -> None:
    """Put the time, and the amounts without their debts, where the tables read them."""
    store(runs.registers, 0, load(runs.figures, TIME))
    for n in range(len(runs.y)):
        store(runs.registers, 1 + n, maximum(load(runs.y, n), spread(0.0)))


@compiled
def _take_stock(net: Network, runs: Runs) -> None:
    """The firings per hour, and the largest debt."""
    firings = debt = none = spread(0.0)
    for j in range(len(net.converts)):
        rate = load(runs.rates, j)
        firings = firings + where(less(rate, none), spread(np.nan), rate)
    for n in range(len(runs.y)):
        debt = maximum(debt, none - load(runs.y, n))
    store(runs.notes, FIRINGS, firings * load(runs.figures, SIZE))
    store(runs.notes, DEBT, debt)


@compiled
def _find_scarce_group(net: Network, runs: Runs) -> None:
    """Whether there is a group of scarce species that no plentiful ones can turn into. Its few molecules are then all
    that there is of their kind: a gene, the messages that it makes, or the last of a population. It is a siphon, in the
    language of Petri nets. Start from all scarce species, and strike out each that a reaction makes from none of them.
    """
    none = spread(0.0)
    for n in range(len(runs.y)):
        store(runs.scarce, n, less(load(runs.y, n) * load(runs.figures, SIZE), spread(FEW)))
    has_shrunk = True
    while has_shrunk:
        struck = none
        for j in range(len(net.converts)):
            if not net.converts[j]:
                continue
            needs_one = none
            for k in range(net.first_need[j], net.first_need[j + 1]):
                needs_one = maximum(needs_one, load(runs.scarce, net.needed[k]))
            for k in range(net.first_change[j], net.first_change[j + 1]):
                if net.change[k] > 0:
                    was = load(runs.scarce, net.changed[k])
                    struck = maximum(struck, where(needs_one, none, was))
                    store(runs.scarce, net.changed[k], both(was, needs_one))
        store(runs.notes, DECISIVE, struck)
        has_shrunk = False
        for lane in range(LANES):
            has_shrunk |= runs.notes[DECISIVE, lane] > 0
    alive = none  # a group that is empty, and stays so, decides nothing
    for j in range(len(net.converts)):
        for k in range(net.first_change[j], net.first_change[j + 1]):
            if net.matters[net.changed[k]]:
                alive = maximum(alive, where(load(runs.scarce, net.changed[k]), load(runs.rates, j), none))
    store(runs.notes, DECISIVE, alive)


@compiled
def _find_scarce_multiplier(net: Network, runs: Runs) -> None:
    """One molecule of a catalyst, or of something that makes more of itself, can set off thousands of firings. So if it
    is scarce and lives long, its whole numbers decide, as the first case of an epidemic does."""
    found, turnover = load(runs.notes, DECISIVE), runs.forcing  # which is not in use yet
    for n in range(len(runs.y)):
        store(turnover, n, spread(0.0))
    for j in range(len(net.converts)):
        for k in range(net.first_change[j], net.first_change[j + 1]):
            store(turnover, net.changed[k], load(turnover, net.changed[k]) + load(runs.rates, j))
    for k in range(len(net.multipliers)):
        n = net.multipliers[k]
        is_scarce = less(load(runs.y, n) * load(runs.figures, SIZE), spread(FEW))
        slope = load(runs.out, net.own_slopes[k]) if net.own_slopes[k] >= 0 else spread(0.0)
        lives_long = less(spread(-1 / SHORT_LIFE_H), slope)
        found = maximum(found, where(both(is_scarce, lives_long), load(turnover, n), spread(0.0)))
    store(runs.notes, DECISIVE, found)


@compiled
def _choose_lengths(net: Network, runs: Runs) -> None:
    """Of each lane's leap; or stop it, for exact steps."""
    figures, notes = runs.figures, runs.notes
    if _is_time_to_look(figures):
        _find_scarce_group(net, runs)
        _find_scarce_multiplier(net, runs)
    for lane in range(LANES):
        notes[HOURS, lane], notes[TAKEN, lane] = 1.0, 0.0
        if figures[STATUS, lane] == LEAPING:
            h = min(figures[STEP, lane], figures[LONGEST, lane])
            is_decisive = figures[LEAPS, lane] % LOOK_EVERY == 0 and notes[DECISIVE, lane] > 0
            if not notes[FIRINGS, lane] < math.inf:
                figures[STATUS, lane] = UNDEFINED
            elif is_decisive or notes[DEBT, lane] > MOST_DEBT:
                figures[STATUS, lane] = FEW_MOLECULES
            elif notes[FIRINGS, lane] * min(figures[LONGEST, lane], h / SLOWER) < net.fewest_firings:
                figures[STATUS, lane] = FEW_FIRINGS
            else:
                left = runs.times[int(figures[ROW, lane])] - figures[TIME, lane]
                leaps = max(1, math.ceil(left / h - 1e-6))
                figures[STEP, lane], notes[HOURS, lane], notes[TAKEN, lane] = h, left / leaps, 1.0
        notes[SHIFT, lane] = 1 / (GAMMA * notes[HOURS, lane])


@compiled
def _draw_uniform(runs: Runs) -> None:
    """By xoshiro256++ (Blackman and Vigna). A lane that takes no leap keeps its generator as it was."""
    state = runs.generator
    for lane in range(LANES):
        if runs.notes[TAKEN, lane]:
            a, b, c, d = state[0, lane], state[1, lane], state[2, lane], state[3, lane]
            for j in range(len(runs.uniform)):
                mixed = a + d
                word = ((mixed << _U(23)) | (mixed >> _U(41))) + a
                runs.uniform[j, lane] = _U(word >> _U(12) | _ONE).view(np.float64) - 1.0
                c ^= a
                d ^= b
                a, b, c, d = a ^ d, b ^ c, c ^ (b << _U(17)), (d << _U(45)) | (d >> _U(19))
            state[0, lane], state[1, lane], state[2, lane], state[3, lane] = a, b, c, d


@compiled
def _draw_forcing(net: Network, runs: Runs) -> None:
    """A count is its mean plus `up`, or minus `down`, where up - down = 1 and up * down is the mean."""
    _draw_uniform(runs)
    half, exposure = spread(0.5), load(runs.notes, HOURS) * load(runs.figures, SIZE)
    per_exposure = spread(1.0) / exposure
    for n in range(len(runs.y)):
        store(runs.forcing, n, spread(0.0))
    for j in range(len(net.converts)):
        middle = root(multiply_add(load(runs.rates, j), exposure, spread(0.25)))
        up, down = middle + half, middle - half
        excess = where(less(load(runs.uniform, j) * (up + down), down), up, spread(0.0) - down) * per_exposure
        for k in range(net.first_change[j], net.first_change[j + 1]):
            n = net.changed[k]
            store(runs.forcing, n, multiply_add(spread(net.change[k]), excess, load(runs.forcing, n)))


@inlined
def _solve(net: Network, runs: Runs) -> None:
    """For the right-hand side that the variables have in `unknowns`."""
    for n in range(len(runs.y), len(runs.unknowns)):
        store(runs.unknowns, n, spread(0.0))
    substitute(net.pattern, runs.lu, runs.unknowns)


@compiled
def _step(net: Network, runs: Runs) -> None:
    """The two-stage SDIRK method, with one Newton step for each stage. With g = GAMMA, and the forcing within f,

    (1 / (g h) - J) K1 = f(t + g h, y),
    (1 / (g h) - J) K2 = f(t + h, y + K1) + (1 / g - 2) K1 / (g h),     and y changes by K1 + K2.
    """
    notes, size, now = runs.notes, len(runs.y), load(runs.figures, TIME)
    store(runs.registers, 0, multiply_add(spread(GAMMA), load(notes, HOURS), now))
    evaluate(net.rhs, runs.registers, runs.products, runs.out)
    for n in range(size):
        store(runs.unknowns, n, load(runs.out, n) * spread(1 / GAMMA))
    _solve(net, runs)
    store(notes, DRIFT, _slow_part_against_amounts(net, runs))
    for n in range(size):
        store(runs.unknowns, n, load(runs.out, n) + load(runs.forcing, n))
    _solve(net, runs)
    for n in range(size):
        store(runs.change, n, load(runs.unknowns, n))
        store(runs.registers, 1 + n, maximum(load(runs.y, n) + load(runs.change, n), spread(0.0)))
    store(runs.registers, 0, now + load(notes, HOURS))
    evaluate(net.rhs, runs.registers, runs.products, runs.out)
    carried = spread(1 / GAMMA - 2) * load(notes, SHIFT)
    for n in range(size):
        store(runs.unknowns, n, multiply_add(carried, load(runs.change, n), load(runs.out, n) + load(runs.forcing, n)))
    _solve(net, runs)
    for n in range(size):
        store(runs.change, n, load(runs.change, n) + load(runs.unknowns, n))
        store(runs.unknowns, n, load(runs.change, n))
    store(notes, JUMP, _slow_part_against_amounts(net, runs))
    if _is_time_to_look(runs.figures):
        _find_slowest_fluctuation(net, runs)
    _move_on(runs)


@compiled
def _find_slowest_fluctuation(net: Network, runs: Runs) -> None:
    """Leaps must not smooth that one away too. Each solution shrinks a part of the last change that dies at the rate r
    by 1 / (1 + g h r), so after a few only the slowest is left: inverse iteration."""
    figures, notes, before, after = runs.figures, runs.notes, spread(0.0), spread(0.0)
    for _ in range(ITERATIONS):
        before, after = after, spread(0.0)
        for n in range(len(runs.y)):
            store(runs.unknowns, n, load(runs.unknowns, n) * load(notes, SHIFT))
        _solve(net, runs)
        for n in range(len(runs.y)):
            after = multiply_add(load(runs.unknowns, n), load(runs.unknowns, n), after)
    store(notes, SLOWEST, (root(before / after) - spread(1.0)) * load(notes, SHIFT))
    for lane in range(LANES):
        if notes[TAKEN, lane] and figures[LEAPS, lane] % LOOK_EVERY == 0:
            is_quick = notes[SLOWEST, lane] * LONGEST_H > MEMORY
            figures[LONGEST, lane] = MEMORY / notes[SLOWEST, lane] if is_quick else LONGEST_H


@compiled
def _slow_part_against_amounts(net: Network, runs: Runs) -> Vector:
    """The largest of the changes in `unknowns`, each against the most that is allowed. Solving once more leaves a slow
    change as it is, and takes out that of a fast species, which only comes back to its balance."""
    size, largest = load(runs.figures, SIZE), spread(0.0)
    for n in range(len(runs.y)):
        store(runs.unknowns, n, load(runs.unknowns, n) * load(runs.notes, SHIFT))
    _solve(net, runs)
    for n in range(len(runs.y)):
        molecules = maximum(load(runs.y, n), spread(0.0)) * size
        allowed = multiply_add(spread(DEVIATIONS), root(molecules + spread(SOME)), spread(SHARE) * molecules)
        largest = maximum(largest, magnitude(load(runs.unknowns, n)) * size / allowed)
    return largest


@inlined
def _move_on(runs: Runs) -> None:
    figures, notes = runs.figures, runs.notes
    for lane in range(LANES):
        if not notes[TAKEN, lane]:
            continue
        h, excess = notes[HOURS, lane], max(notes[DRIFT, lane], notes[JUMP, lane])
        if not (notes[DRIFT, lane] < MOST_DRIFT and notes[JUMP, lane] < MOST_JUMP):  # or one is undefined
            figures[STEP, lane], notes[TAKEN, lane] = h * SLOWER**2, 0.0
        else:
            goal = runs.times[int(figures[ROW, lane])]
            leaps_left = round((goal - figures[TIME, lane]) / h)  # of which this is the first
            figures[TIME, lane] = goal if leaps_left == 1 else figures[TIME, lane] + h
            figures[STEP, lane] = min(FASTER * figures[STEP, lane], h * max(SLOWER, 1 / excess))
            figures[SIZE, lane] *= math.exp(figures[GROWTH, lane] * h)
        figures[LEAPS, lane] += 1
    for n in range(len(runs.y)):
        store(runs.y, n, where(load(notes, TAKEN), load(runs.y, n) + load(runs.change, n), load(runs.y, n)))
