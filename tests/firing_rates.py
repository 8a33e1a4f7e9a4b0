"""The rate at which the compiled kernel really fires each channel, found by driving it with chosen random words.

A candidate's outcome is a step function of its words. The kernel's tables suggest where the steps are; every one is
then found, or confirmed, by running the kernel itself on both sides of it.
"""

import itertools
import math

import numpy as np
from numba import njit

from kai_sbml.stochastic import kernel
from kai_sbml.stochastic.plan import GAINED, LOST, ROW, SOURCE
from kai_sbml.stochastic.random_numbers import BATCH

WORDS = 2**64


@njit
def _candidates(plan, state, ticket, side, points, mix):
    """For each point word: the channel that one candidate fires or -1, and a hash of the change; and the wait."""
    x, sums, starts, counters = state.x.copy(), state.sums.copy(), state.starts.copy(), state.counters.copy()
    fired, changes, wait = np.full(len(points), -1), np.zeros(len(points), np.int64), 0.0
    firings = state.parts[kernel.FIRED :: ROW][: len(plan.channel)]
    for n in range(len(points)):
        last = BATCH - 1
        state.counters[kernel.CURSOR], state.clock[kernel.NOW], state.waits[last], firings[:] = last, 0.0, 1.0, 0.0
        state.words[kernel.TICKET_WORDS + last], state.words[kernel.SIDE_WORDS + last] = ticket, side
        state.words[kernel.POINT_WORDS + last] = points[n]
        if counters[kernel.DIRECT_LEFT]:
            kernel._direct(plan, state, 1e300)
        else:
            kernel._thin(plan, state, 1e300)
        if firings.any():
            fired[n] = plan.channel[firings.argmax()]
        changes[n], wait = ((state.x - x)[plan.position] * mix).sum(), state.clock[kernel.NOW]
        state.x[:], state.sums[:], state.starts[:], state.counters[:] = x, sums, starts, counters
    return fired, changes, wait


def _cells(edges, total):
    """(first word, last word) of each stretch between `edges`, where a word w stands for w * total // 2^64."""
    words = (
        sorted({-(-edge * WORDS // total) for edge in (0, *edges, total) if 0 <= edge <= total})
        if total
        else [0, WORDS]
    )
    return [(low, high - 1) for low, high in itertools.pairwise(words)]


def firing_rates(tube):
    """Per channel of the model, in firings per hour; and the rate of candidates."""
    plan, state, model = tube.plan, tube.state, tube.model
    mix = np.random.default_rng(0).integers(1, 2**40, len(model.initial))
    weights = dict(zip(model.initial, mix.tolist(), strict=True))
    effects = np.array([sum(weights[name] * n for name, n in channel.changes) for channel in model.channels] + [0])
    lanes = np.arange(len(plan.first_channel) - 1)
    ends = (state.starts[lanes // 8] + state.sums[lanes]).tolist()
    pending = state.moves[state.counters[kernel.LAST_MOVE] :].tolist()
    tickets = _cells([*ends, ends[pending[SOURCE]] - pending[LOST]], ends[-1])
    sides = _cells([pending[GAINED]], ends[-1] + pending[GAINED])
    hints = np.concatenate([state.parts[kernel.START :: ROW], np.arange(256) / 256])
    if state.counters[kernel.DIRECT_LEFT]:
        tickets = sides = [(0, WORDS - 1)]
        _candidates(plan, state, np.uint64(0), np.uint64(0), np.zeros(1, np.uint64), mix)
        hints = np.append(hints, state.bound / (state.bound[-1] or 1))
    hints = np.unique((np.unique(hints * 2.0**53).astype(np.int64)[:, None] + np.arange(-2, 3)).clip(0, 2**53 - 1))
    hints = np.union1d(hints, [2**53 - 1])

    def outcomes(ticket, side, points):
        fired, changes, wait = _candidates(
            plan, state, np.uint64(ticket), np.uint64(side), points.astype(np.uint64) << np.uint64(11), mix
        )
        assert (changes == effects[fired]).all()
        return fired, wait

    rates, wait = np.zeros(len(model.channels) + 1), 0.0
    for ticket, side in itertools.product(tickets, sides):
        points = hints
        fired, wait = outcomes(ticket[0], side[0], points)
        while len(steps := np.flatnonzero((fired[1:] != fired[:-1]) & (np.diff(points) > 1))):
            middles = (points[steps] + points[steps + 1]) // 2
            points, fired = (
                np.insert(points, steps + 1, middles),
                np.insert(fired, steps + 1, outcomes(ticket[0], side[0], middles)[0]),
            )
        turns = np.flatnonzero(np.diff(fired, prepend=-2))
        for corner in ((ticket[1], side[0]), (ticket[0], side[1]), (sum(ticket) // 2, sum(side) // 2)):
            assert (outcomes(*corner, points[turns])[0] == fired[turns]).all()
        share = (ticket[1] - ticket[0] + 1) * (side[1] - side[0] + 1) / WORDS**2
        np.add.at(rates, fired, share * np.diff(points, append=2**53) / 2**53)
    return (rates[:-1] / wait, 1 / wait) if wait else (0 * rates[:-1], 0.0)


def run_of_candidates(tube, chance, count=12):
    """The tube's state after `count` candidates, taken one to a call, and then again all in one call.

    Each ticket word lies on an edge between two lanes, where the least bias in the search changes the lane.
    """
    plan, state, last = tube.plan, tube.state, BATCH - 1
    kept = {name: array.copy() for name, array in state._asdict().items()}
    lanes, kinds, drawn = (
        np.arange(len(plan.first_channel) - 1),
        (kernel.TICKET_WORDS, kernel.SIDE_WORDS, kernel.POINT_WORDS),
        [],
    )

    def outcome():
        counters = np.delete(state.counters, kernel.CURSOR)
        arrays = (
            state.x,
            state.parts,
            state.clock,
            counters,
            *(() if counters[kernel.STALE - 1] else (state.sums, state.starts)),
        )
        return [array.tolist() for array in arrays]

    def put(place, wait, words):
        state.waits[place] = wait
        for kind, word in zip(kinds, words, strict=True):
            state.words[kind + place] = word

    while len(drawn) < count and not state.counters[kernel.STALE]:
        ends = (state.starts[lanes // 8] + state.sums[lanes]).tolist()
        cells = _cells(ends, ends[-1])
        words = [
            cells[chance.integers(len(cells))][chance.integers(2)],
            *chance.integers(0, WORDS, 2, np.uint64).tolist(),
        ]
        drawn.append((chance.exponential(), words))
        put(last, *drawn[-1])
        state.counters[kernel.CURSOR] = last
        kernel._thin(plan, state, 1e300)
    singly = outcome()
    for name, array in kept.items():
        getattr(state, name)[...] = array
    for place, candidate in enumerate(drawn, start=BATCH - len(drawn)):
        put(place, *candidate)
    state.counters[kernel.CURSOR] = BATCH - len(drawn)
    kernel._thin(plan, state, 1e300)
    return singly, outcome()


def propensities(tube):
    """From the rule file's reactions, without the engine's channels."""
    model, x = tube.model, dict(zip(tube.model.initial, tube.amounts().astype(int).tolist(), strict=True))
    ways = [math.prod(math.perm(x[name], count) for name, count in one.reactants) for one in model.reactions]
    return np.array(model.coefficients) * np.array(ways, float)
