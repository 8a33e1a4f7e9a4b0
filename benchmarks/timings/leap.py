"""Leaping beside our exact engine, on one core and in CPU time. It takes about half an hour.

    python benchmarks/timings/leap.py [EXACT_CELLS EXACT_TUBES]

Each run is ten days of `simulate`, with its rhythm judged. The exact engine makes fewer runs, and the times are for
each run. A figure has its standard error. The exact intervals of n_1/2 are those of the reproduction report.
"""

import resource
import sys
import time
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

import kai_sbml as kai

ONE_CORE = kai.Workers(jobs=1)
REPORT = Path(__file__).parents[2] / "docs" / "reproduction" / "data" / "figure-8-n-half.csv"


def timed(model: kai.Model, method: str, runs: int) -> tuple[float, np.ndarray]:
    """The seconds for each run; and the period and the swing of each that ticks."""
    kai.simulate(model, method, hours=1, seed=1)  # loads the compiled kernels
    began = time.process_time()
    table = kai.simulate(model, method, runs=runs, seed=1, workers=ONE_CORE)
    seconds, times = (time.process_time() - began) / runs, table.time.unique()
    found = [kai.rhythm(times, level, noisy=True) for level in table.p.to_numpy().reshape(runs, -1)]
    return seconds, np.array([[one.period_h, one.amplitude] for one in found if one.oscillates])


def compared(model: kai.Model, leaps: int, exact: int) -> None:
    quick, ours = timed(model, "leap", leaps)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    slow, theirs = timed(model, "ssa", exact)
    print(f"{model.name} at beta {model.beta}: {leaps} leaps in {leaps * quick:.1f} s and {megabytes:.0f} MB", end="; ")
    print(f"an exact run in {slow:.1f} s; {slow / quick:.0f} times as fast. {len(ours)} and {len(theirs)} tick.")
    for n, name in enumerate(("period", "swing")):
        (a, b), errors = (
            [one[:, n].mean() for one in (ours, theirs)],
            [one[:, n].std(ddof=1) / len(one) ** 0.5 for one in (ours, theirs)],
        )
        print(f"  {name}: {a:.4f} +- {errors[0]:.4f} against {b:.4f} +- {errors[1]:.4f}", end=", ")
        print(f"which is {100 * (a / b - 1):+.2f} +- {100 * np.hypot(*errors) / b:.2f} %", flush=True)


def main(cells: int = 48, tubes: int = 20) -> None:
    exact = pd.read_csv(REPORT).set_index("beta")
    for beta in (0.1, 0.2, 0.398):
        found = kai.coherence(kai.load("full", beta=beta), "leap", runs=96, cycles=30, seed=1, workers=ONE_CORE).attrs
        low, high = exact.loc[beta, ["low", "high"]]
        print(f"n_1/2 at beta {beta}: {found['n_half']:.0f}, against an exact {low:.0f} to {high:.0f}", flush=True)
    compared(kai.load("full-in-a-cell", beta=0.15), 1000, cells)
    compared(kai.load("full"), 64, tubes)


if __name__ == "__main__":
    with threadpool_limits(1), warnings.catch_warnings(action="ignore", category=kai.KaiNote):
        main(*map(int, sys.argv[1:]))
