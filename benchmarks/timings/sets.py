"""256 rows of `full` through `simulate(sets=...)`, beside the solver alone on the same rows and at the same tolerance.
One core, CPU time.

python benchmarks/timings/sets.py
"""

import time

import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

import kai_sbml as kai
from kai_sbml.dynamics import Run, solve
from kai_sbml.simulation.many_sets import TOLERANCE

ROWS, REPEATS = 256, 2


def main() -> None:
    model, chance = kai.load("full"), np.random.default_rng(1)
    names = ["N_A", "N_B", "k_p_T", "k_dp_R"]
    sets = pd.DataFrame({name: model.values[name] * chance.uniform(0.8, 1.25, ROWS) for name in names})
    runs = [Run(kai.load(model, row), np.linspace(0, 240, 2401)) for row in sets.to_dict("records")]
    jobs = {
        "the solver alone": lambda: solve(runs, list(model.observables), TOLERANCE),
        "simulate": lambda: kai.simulate(model, sets=sets, workers=kai.Workers(jobs=1)),
    }
    seconds: dict[str, list[float]] = {name: [] for name in jobs}
    for _ in range(1 + REPEATS):  # the first loads the compiled solver
        for name, job in jobs.items():
            began = time.process_time()
            job()
            seconds[name].append(time.process_time() - began)
    alone, whole = (float(np.median(own[1:])) for own in seconds.values())
    print(f"the solver alone: {alone:.2f} s; simulate: {whole:.2f} s, which is {whole / alone:.2f} times as long")


if __name__ == "__main__":
    with threadpool_limits(1):
        main()
