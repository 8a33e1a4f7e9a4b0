"""The compiled half of the equations: a small register machine, compiled once for every model.

A program is rows of (operation, result, a, b, c), which name registers. Register 0 is the time, and the state follows.
"""

from __future__ import annotations

import math

import numpy as np

from ..core.arrays import Floats, Integers
from ..core.compiling import compiled, inlined

OPERATIONS = (
    "+", "-", "*", "/", "min", "max", "<", "<=", "==", "if", "^", "floor", "exp", "ln", "atan", "sinh", "tanh", "asin",
    "asinh", "acosh", "atanh", "abs", "cosh", "sin", "cos", "gamma",
)  # fmt: skip
ADD, SUBTRACT, MULTIPLY, DIVIDE, MIN, MAX, LESS, AT_MOST, EQUAL, IF, POWER = range(11)
FLOOR, EXP, LN, ATAN, SINH, TANH, ASIN, ASINH, ACOSH, ATANH = range(11, 21)  # these only ever rise
ABS, COSH, SIN, COS, GAMMA = range(21, 26)
_U = np.uint32


@compiled
def _function(operation: int, x: float) -> float:
    if operation == FLOOR:
        return np.floor(x)
    if operation == EXP:
        return math.exp(x)
    if operation == LN:
        return np.log(x)
    if operation == ABS:
        return abs(x)
    if operation == SIN:
        return math.sin(x)
    if operation == COS:
        return math.cos(x)
    if operation == TANH:
        return math.tanh(x)
    if operation == ATAN:
        return math.atan(x)
    if operation == SINH:
        return math.sinh(x)
    if operation == COSH:
        return math.cosh(x)
    if operation == ASIN:
        return math.asin(x)
    if operation == ASINH:
        return math.asinh(x)
    if operation == ACOSH:
        return math.acosh(x)
    if operation == ATANH:
        return math.atanh(x)
    return math.gamma(x)


@inlined
def value_of(operation: int, a: float, b: float, c: float) -> float:
    if operation == MULTIPLY:
        return a * b
    if operation == ADD:
        return a + b
    if operation == SUBTRACT:
        return a - b
    if operation == DIVIDE:
        return a / b
    if operation == MIN:
        return np.minimum(a, b)
    if operation == MAX:
        return np.maximum(a, b)
    if operation == LESS:
        return 1.0 if a < b else 0.0
    if operation == AT_MOST:
        return 1.0 if a <= b else 0.0
    if operation == EQUAL:
        return 1.0 if a == b else 0.0
    if operation == IF:
        return b if a != 0 else c
    return a**b if operation == POWER else _function(operation, a)


@compiled
def run(code: Integers, r: Floats) -> None:
    for n in range(len(code)):
        r[_U(code[n, 1])] = value_of(code[n, 0], r[_U(code[n, 2])], r[_U(code[n, 3])], r[_U(code[n, 4])])


@inlined
def _hull(p: float, q: float, s: float, t: float) -> tuple[float, float]:
    if math.isnan(p + q + s + t):
        return -np.inf, np.inf
    return min(p, q, s, t), max(p, q, s, t)


@compiled
def _range(operation: int, a: float, A: float, b: float, B: float, c: float, C: float) -> tuple[float, float]:
    """Bounds on a result whose arguments lie in a..A, b..B and c..C."""
    if operation == IF:
        return (b, B) if a > 0 or A < 0 else (c, C) if a == 0 == A else _hull(b, B, c, C)
    if operation == EQUAL:
        return 0.0, 0.0 if b > A or a > B else 1.0
    if (operation == DIVIDE and b <= 0 <= B) or (operation == GAMMA and a <= 0):
        return -np.inf, np.inf
    if operation == POWER and ((a < 0 and b < B) or (a <= 0 <= A and b < 0)):
        return -np.inf, np.inf
    # Each operation is monotonic in each argument, but for the turning points below, so corners give its extremes.
    low, high = _hull(
        value_of(operation, a, b, 0.0),
        value_of(operation, a, B, 0.0),
        value_of(operation, A, b, 0.0),
        value_of(operation, A, B, 0.0),
    )
    if operation in (ABS, COSH, POWER) and a < 0 < A:
        middle = value_of(operation, 0.0, b, 0.0)
        return min(low, middle), max(high, middle)
    if operation in (SIN, COS):
        crest = 0.25 if operation == SIN else 0.0
        first, last = a / (2 * math.pi) - crest, A / (2 * math.pi) - crest
        low = -1.0 if np.floor(last - 0.5) >= first - 0.5 else low
        high = 1.0 if np.floor(last) >= first else high
    if operation == GAMMA and a < 1.47 and A > 1.46:
        low = 0.8856
    return low, high


@compiled
def enclose(code: Integers, low: Floats, high: Floats) -> None:
    """`run` by interval arithmetic: whatever the inputs are between `low` and `high`, so are the results."""
    for n in range(len(code)):
        operation, to, a, b, c = code[n, 0], _U(code[n, 1]), _U(code[n, 2]), _U(code[n, 3]), _U(code[n, 4])
        if low[a] < high[a] or low[b] < high[b] or low[c] < high[c]:
            low[to], high[to] = _range(operation, low[a], high[a], low[b], high[b], low[c], high[c])
        else:
            low[to] = high[to] = value_of(operation, low[a], low[b], low[c])


@compiled
def window(code: Integers, switches: Integers, low: Floats, high: Floats, start: float, end: float) -> float:
    """A time up to `end` before which none of the registers `switches` changes, with all enclosed from `start` to it.

    Where a switch may change at once, that is the next floating-point number, and the enclosure is of `start` alone.
    """
    while True:
        low[0], high[0] = start, end
        enclose(code, low, high)
        undecided = False
        for switch in switches:
            undecided |= low[switch] < high[switch]
        if not undecided:
            return end
        middle = start + (end - start) / 2
        if not start < middle < end or end - start < 1e-30:
            high[0] = start
            enclose(code, low, high)
            return end
        end = middle


@compiled
def next_switch(
    code: Integers, switches: Integers, low: Floats, high: Floats, start: float, end: float
) -> tuple[float, float]:
    """The last time before any of `switches` changes and the first after, or `end` twice. NaN if in doubt."""
    now, width, stalls = start, end - start, 0
    while now < end:
        then = window(code, switches, low, high, now, min(end, now + width))
        if high[0] < then:
            high[0] = low[0] = then
            run(code, high)
            for switch in switches:
                if low[switch] < high[switch] or low[switch] > high[switch]:
                    return now, then
        stalls += 1
        if stalls > 1_000_000:
            return np.nan, np.nan
        now, width = then, 4 * (then - now)
    return end, end


NEGLIGIBLE = 1e-6  # a formula that stays this near to one value, relative to it, hides no pulse
RESOLUTION = 1e-11  # of a turning point, relative to the time
MAX_WINDOWS = 1_000_000


@inlined
def _hides_nothing(low: Floats, high: Floats, formula: int, sign: int, width: float, is_slope: bool) -> bool:
    change = high[formula] - low[formula]
    if is_slope:
        change = min(change, width * max(high[sign], -low[sign]))
    return not change > NEGLIGIBLE * min(abs(low[formula]), abs(high[formula]))


@compiled
def next_turn(
    code: Integers, watched: Integers, signs: Floats, low: Floats, high: Floats, start: float, end: float
) -> tuple[float, int]:
    """The first time at which one of the `watched` has changed its sign, or `end`; and -1.

    A row of `watched` is (a formula, the register whose sign is watched, whether that is the formula's slope).
    It goes from window to window, and halves each until every sign in it is sure or its formula as good as constant.
    If the windows run out, it returns the time reached, and the row that held it up.
    """
    signs[:] = 0
    now, width, culprit = start * (1 + RESOLUTION), end - start, 0
    for _ in range(MAX_WINDOWS):
        if now >= end:
            return end, -1
        low[0], high[0] = now, min(end, now + width)
        width = high[0] - now
        enclose(code, low, high)
        doubtful = False
        for n in range(len(watched)):
            formula, sign = watched[n, 0], watched[n, 1]
            if low[sign] < 0 < high[sign] and not _hides_nothing(low, high, formula, sign, width, watched[n, 2] > 0):
                doubtful, culprit = True, n
        if doubtful and width > RESOLUTION * now + 1e-20:
            width /= 2
            continue
        for n in range(len(watched)):
            below, above = low[watched[n, 1]] < 0, high[watched[n, 1]] > 0
            if below != above:
                if signs[n] == (1 if below else -1):
                    return now, -1
                signs[n] = -1 if below else 1
        now, width = high[0], 2 * width
    return now, culprit


@compiled
def combine(
    time: float,
    state: Floats,
    r: Floats,
    code: Integers,
    factors: Integers,
    first: Integers,
    term: Integers,
    weight: Floats,
    products: Floats,
    out: Floats,
) -> None:
    """Weighted sums of products of registers: the form of a model's rates, and of all their derivatives."""
    r[0] = time
    for n in range(len(state)):
        r[1 + n] = state[n]
    run(code, r)
    for n in range(len(products)):
        product = r[factors[n, 0]] * r[factors[n, 1]] * r[factors[n, 2]]
        for k in range(3, factors.shape[1]):
            product *= r[factors[n, k]]
        products[n] = product
    for row in range(len(out)):
        total = 0.0
        for k in range(first[row], first[row + 1]):
            total += weight[k] * products[term[k]]
        out[row] = total


@compiled
def combine_each(
    states: Floats,
    r: Floats,
    code: Integers,
    factors: Integers,
    first: Integers,
    term: Integers,
    weight: Floats,
    products: Floats,
    out: Floats,
) -> None:
    """`combine` for each row of `states`, at time 0."""
    for n in range(len(states)):
        combine(0.0, states[n], r, code, factors, first, term, weight, products, out[n])
