"""The PEtab benchmark collection at its nominal values, against the simulations that it stores.

    python benchmarks/checks/petab_models.py PATH/Benchmark-Models-PEtab/Benchmark-Models [PROBLEM ...]

It agrees if its simulated levels, sorted, are the stored ones to 1e-3. Failing that, its log likelihood has to match
the petab library's for the stored simulation, or roadrunner's through pyPESTO: some stored ones are of other values.
"""

from __future__ import annotations

import math
import signal
import sys
import warnings
from collections import Counter
from pathlib import Path

import numpy as np
import pandas as pd
import petab.v1 as petab

import kai_sbml as kai

SECONDS = 150


def stored(folder: Path, problem: petab.Problem) -> float:
    """Its rows are matched to the measurements by observable, condition and time, and then in their order."""
    names = {"measurement": "simulation", "simulationCondition": "simulationConditionId"}
    simulated = pd.read_csv(next(folder.glob("simulat*.tsv")), sep="\t").rename(columns=names)
    keys = ["observableId", "simulationConditionId", "time"]
    keys += [key for key in ["preequilibrationConditionId"] if key in simulated and simulated[key].notna().all()]
    tables = [one.assign(time=one.time.astype(float).round(6)) for one in (problem.measurement_df, simulated)]
    measured, simulated = (one.assign(n=one.groupby(keys).cumcount()) for one in tables)
    both = measured.merge(simulated[[*keys, "n", "simulation"]], "left", [*keys, "n"], validate="1:1")
    both["replicateId"] = both.index.astype(str)  # so that the library pairs them row by row
    both = both.drop(columns="n")
    sides = both.drop(columns="simulation"), both.drop(columns="measurement")
    return petab.calculate_llh(*sides, problem.observable_df, problem.parameter_df)


def by_roadrunner(folder: Path, problem: petab.Problem) -> float:
    import pypesto.petab

    for column in ("objectivePriorType", "objectivePriorParameters"):
        problem.parameter_df.drop(columns=column, errors="ignore", inplace=True)
    objective = pypesto.petab.PetabImporter(problem, simulator_type="roadrunner").create_problem().objective
    return -objective(problem.x_nominal_free_scaled)


def judged(folder: Path) -> tuple[str, str]:
    path = folder / f"{folder.name}.yaml"
    table = kai.fit(path, evaluate=True, workers=kai.Workers(1))
    ours, theirs = table.attrs["llh"], {}
    print(f"({folder.name} runs: {ours:.6g})", flush=True)
    levels = pd.read_csv(next(folder.glob("simulat*.tsv")), sep="\t").filter(regex="^(simulation|measurement)$")
    if len(levels) == len(table):
        pair = np.sort(table.simulation), np.sort(levels.iloc[:, 0])
        if np.allclose(*pair, rtol=1e-3, atol=1e-3 * np.median(np.abs(pair[1]))):
            return "agrees", f"{ours:.6g}, with the stored levels"
    for reference in (stored, by_roadrunner):
        try:
            theirs[reference.__name__] = value = float(reference(folder, petab.Problem.from_yaml(str(path))))
        except TimeoutError:
            break
        except Exception:  # this reference cannot run it
            continue
        if math.isnan(value):
            del theirs[reference.__name__]
        if math.isclose(ours, value, rel_tol=1e-3, abs_tol=0.01):
            return "agrees", f"{ours:.6g}, with {reference.__name__}"
    return "differs" if theirs else "has no reference", f"{ours:.6g} against {theirs}"


def give_up(*_: object) -> None:
    raise TimeoutError


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    signal.signal(signal.SIGALRM, give_up)
    tally: Counter[str] = Counter()
    for folder in sorted(Path(sys.argv[1]).iterdir()):
        if folder.is_dir() and (len(sys.argv) == 2 or folder.name in sys.argv[2:]):
            signal.alarm(SECONDS)
            try:
                outcome = judged(folder)
            except (kai.KaiError, TimeoutError) as error:
                outcome = "refused" if str(error) else "unfinished", str(error)
            tally[outcome[0]] += 1
            print(folder.name, *outcome, flush=True)
    print(dict(tally))
