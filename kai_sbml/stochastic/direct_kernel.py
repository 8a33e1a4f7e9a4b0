"""Gillespie's direct method, for any rate law. Every propensity is worked out afresh at every step.

Where the time enters a rate or a trigger, it goes window by window. Interval arithmetic bounds each rate over the
window, candidates arrive at the sum of the bounds, and each is a firing with probability rate / bound at its own
time: thinning, which is exact for any true bound. A window also ends before any trigger can change.

    Invariant: `hazard` is what is left of an exponential draw, after the integral of the bound up to `now`.

Nothing is committed for a step that lies beyond the last output time, so the grid does not change a trajectory.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..core.arrays import Flags, Floats, Integers, Words
from ..core.compiling import compiled, inlined
from ..equations.machine import run, window
from .random_numbers import fill_words, uniform

NOW, HAZARD, WIDTH = range(3)  # the entries of State.clock
CURSOR, CULPRIT, STALLS = range(3)  # and of State.counters
PAUSED, ARRIVED, INTERRUPTED, NEGATIVE, UNDEFINED, STUCK = range(6)  # why `advance` returned
ROUNDING = 1e-9  # firings per hour: a law is negative below minus this
SIGN_RESOLUTION_H = 0.01  # how closely a law that may be negative is watched


class Network(NamedTuple):
    code: Integers
    rates: Integers  # the register of each channel's propensity
    triggers: Integers
    state: Integers  # the registers that are written out
    first_change: Integers  # per channel, into the next two
    changed: Integers
    change: Floats
    wakes: Flags  # per channel: whether a rate rule has to hear of its firing
    inputs: int
    timed: bool


class State(NamedTuple):
    r: Floats  # the registers, and bounds on them over a window
    low: Floats
    high: Floats
    triggered: Flags  # each trigger as it was last seen
    fired: Integers
    generator: Words
    words: Words
    clock: Floats
    counters: Integers


@inlined
def _draw(state: State) -> float:
    if state.counters[CURSOR] >= len(state.words):
        fill_words(state.generator, state.words)
        state.counters[CURSOR] = 0
    state.counters[CURSOR] += 1
    return uniform(state.words[state.counters[CURSOR] - 1])


@inlined
def _total(rates: Integers, r: Floats) -> float:
    total = 0.0
    for register in rates:
        total += np.maximum(r[register], 0.0)
    return total


@compiled
def _bounded_window(net: Network, state: State, rate: float, limit: float) -> tuple[float, float]:
    """The end of a window from now on, and a bound on the total rate within it that is tight enough to be of use."""
    r, low, high, now = state.r, state.low, state.high, state.clock[NOW]
    for n in range(net.inputs):
        low[n] = high[n] = r[n]
    end = min(limit, now + max(state.clock[WIDTH], 1e-15 * now))
    while True:
        end = window(net.code, net.triggers, low, high, now, end)
        bound, doubtful = _total(net.rates, high), False
        for register in net.rates:
            doubtful |= low[register] < -ROUNDING
        tight = bound * (end - now) < 1 or bound < 1.2 * rate
        if tight and not (doubtful and end - now > SIGN_RESOLUTION_H):
            return end, bound
        if end - now < 1e-15 * now + 1e-30:  # the clock's own resolution
            return end, rate
        end = now + (end - now) / 2


@compiled
def advance(net: Network, state: State, times: Floats, out: Floats, limit: float, budget: int) -> tuple[int, int]:
    """Write the state at `times` into `out`, up to `limit`. Return the rows written, and why it ended."""
    r, clock, done = state.r, state.clock, 0
    for _ in range(budget):
        now = r[0] = clock[NOW]
        run(net.code, r)
        for n in range(len(net.triggers)):
            if (r[net.triggers[n]] != 0) != state.triggered[n]:
                return done, INTERRUPTED
        if now >= limit:
            return done, INTERRUPTED
        for channel in range(len(net.rates)):
            if not -ROUNDING <= r[net.rates[channel]] < np.inf:
                state.counters[CULPRIT] = channel
                return done, NEGATIVE if r[net.rates[channel]] < 0 else UNDEFINED
        end, bound = limit, _total(net.rates, r)
        if net.timed:
            end, bound = _bounded_window(net, state, bound, limit)
        if clock[HAZARD] <= 0:
            clock[HAZARD] = -math.log(1 - _draw(state)) + 1e-300
        then = now + clock[HAZARD] / bound

        while times[done] < min(then, end):
            if net.timed:
                r[0] = times[done]
                run(net.code, r)
            for n in range(len(net.state)):
                out[done, n] = r[net.state[n]]
            done += 1
            if done == len(times):
                return done, ARRIVED
        state.counters[STALLS] = state.counters[STALLS] + 1 if end - now < 1e-13 * now + 1e-29 else 0
        if state.counters[STALLS] > 100_000:
            return done, STUCK
        if then >= end:
            clock[HAZARD] -= bound * (end - now)
            clock[NOW], clock[WIDTH] = end, 2 * (end - now)
            continue

        clock[NOW], clock[HAZARD], clock[WIDTH] = then, 0.0, end - now
        if net.timed:
            r[0] = then
            run(net.code, r)
        point = _draw(state) * bound
        for channel in range(len(net.rates)):
            point -= max(r[net.rates[channel]], 0.0)
            if point < 0:
                for n in range(net.first_change[channel], net.first_change[channel + 1]):
                    r[net.changed[n]] += net.change[n]
                state.fired[channel] += 1
                if net.wakes[channel]:
                    return done, INTERRUPTED
                break
    return done, PAUSED
