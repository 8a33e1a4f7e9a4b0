"""Random small models with a slow variable added, and what a long plain run of each does.

The plain run is roadrunner's, straight from the Antimony text. It shares no code with our verdicts.
"""

import math
import random
from dataclasses import dataclass

import numpy as np

# Each has x, a pace w, and a parameter b that decides what it does within the range given.
CORES = {
    "Brusselator": ("x = 1.2; y = 1; x' = w * (1 - (b + 1) * x + x^2 * y); y' = w * (b * x - x^2 * y)", 1.0, 4.0),
    "Selkov": ("x = 1; y = 1; x' = w * (0.08 * y + x^2 * y - x); y' = w * (b - 0.08 * y - x^2 * y)", 0.2, 1.1),
    "Goodwin": ("x = 0.1; y = 0.2; u = 2; x' = w * (b / (1 + u^12) - x); y' = w * (x - y); u' = w * (y - u)", 0.5, 9.0),
    "FitzHugh": ("x = 0; y = 0; x' = 10 * w * (x - x^3 / 3 - y + b); y' = 0.8 * w * (x + 0.7 - 0.8 * y)", 0.0, 1.8),
    "toggle": ("x = 0.1; y = 3; x' = w * (b / (1 + y^2) - x); y' = w * (3 / (1 + x^2) - y)", 1.0, 9.0),
    "Roessler": (
        "x = 1; y = 1; u = 0.1; x' = -w * (y + u); y' = w * (x + 0.1 * y); u' = w * (0.1 + u * (x - b))", 3.0, 10.0,
    ),
    "prey": ("x = 1; y = 1; f := x * y / (1 + x); x' = w * (2 * x * (1 - x / b) - f); y' = w * (2 * f - y)", 0.7, 4.5),
}  # fmt: skip
# Each moves s between 0 and 1, at the rate k, and b goes with it from one value to another.
SLOW = {
    "none": "s = 0.5",
    "a supply": "s = 0; s' = k * (1 - s)",
    "an inhibitor that decays": "z = 1; z' = -k * z; s := 1 / (1 + (z / K)^4)",
    "a scarce invader": "s = K^3; s' = 3 * k * s * (1 - s)",
    "a chain": "z = 0; s = 0; z' = k * (1 - z); s' = k * (z - s)",
    "a slow feedback": "s = 0; s' = k * (x^2 / (1 + x^2) - s)",
}
LONG = 60  # time constants of the slow variable
LAST_H, ROW_H = 1500, 0.02  # of the plain run, which are looked at


@dataclass(frozen=True)
class Case:
    name: str
    text: str
    rate: float


def random_case(seed, slowest=1e-4):
    chance = random.Random(seed)
    core, slow = chance.choice(sorted(CORES)), chance.choice(sorted(SLOW))
    equations, low, high = CORES[core]
    rate = 10 ** chance.uniform(math.log10(slowest), -1.5)
    first, last = chance.uniform(low, high), chance.uniform(low, high)
    constants = f"w = {chance.uniform(0.2, 0.6)!r}; k = {rate!r}; K = {10 ** chance.uniform(-5, -0.5)!r}"
    text = f"{constants}\n{SLOW[slow]}\nb := {first!r} + ({last - first!r}) * s\n{equations}"
    return Case(f"{core} with {slow}, k = {rate:.2g}", text, rate)


def plain_run(case):
    """("rest", the level of x), ("cycle", the period) or ("neither", NaN)."""
    import antimony
    import roadrunner

    antimony.clearPreviousLoads()
    assert antimony.loadAntimonyString(case.text) >= 0
    runner = roadrunner.RoadRunner(antimony.getSBMLString(antimony.getMainModuleName()))
    runner.integrator.relative_tolerance, runner.integrator.absolute_tolerance = 1e-9, 1e-24
    runner.integrator.maximum_num_steps = 10**7
    runner.timeCourseSelections = ["time", "x", "y"]
    end = max(20_000, LONG / case.rate)
    runner.simulate(0, end, 200)
    time, x, y = np.array(runner.simulate(end, end + LAST_H, round(LAST_H / ROW_H) + 1)).T
    if np.ptp(x) < 1e-4 * max(1.0, np.abs(x).max()):  # round a weakly damped rest, CVODE hums at some 1e-6
        return "rest", x[-1]
    over = x - x.mean()
    rows = np.flatnonzero((over[:-1] < 0) & (over[1:] >= 0))
    shares = over[rows] / (over[rows] - over[rows + 1])
    times, others = time[rows] + shares * ROW_H, y[rows] + shares * (y[rows + 1] - y[rows])
    for lag in range(1, len(rows) // 3):
        if all(np.ptp(others[first::lag]) < 1e-3 * np.ptp(y) for first in range(lag)):
            return "cycle", float(np.mean(times[lag:] - times[:-lag]))
    return "neither", math.nan


def is_wrong(row, kind, figure):
    """Of a scan's row. "undecided" is never wrong."""
    if row.verdict == "sustained":
        return kind != "cycle" or not math.isclose(row.period_h, figure, rel_tol=0.01)
    if row.verdict == "undecided":
        return False
    return kind != "rest" or not math.isclose(row.p_mean, figure, rel_tol=0.01, abs_tol=1e-3)
