"""How soon a fit reaches the best optimum: ours, and COPASI's methods, on the same problem.

    python benchmarks/timings/fit.py [minimal] [full] [cycles] [derivatives]
    python benchmarks/timings/fit.py PATH/2016-08-25_all_quants.xlsx

Three constants are moved by a third, and p is sampled hourly for three days with noise of 0.02. Every optimiser starts
from the published values, may go a factor of 10 either way, and has reached the optimum once its chi2 is within 1 of
the best. Times are from the loaded model to the answer, on one core. COPASI gets the plain SBML.
"""

from __future__ import annotations

import importlib.util
import itertools
import json
import os
import subprocess
import sys
import tempfile
import time
import timeit
import warnings
from functools import partial

import numpy as np
import pandas as pd

import kai_sbml as kai
from kai_sbml.data import Trace
from kai_sbml.fitting.objective.accuracy import FINE
from kai_sbml.fitting.objective.likelihood import Objective
from kai_sbml.fitting.problem.builder import evidence_problem
from kai_sbml.fitting.problem.experiments import read_experiments

MOVED = {"minimal": {"k1": 4 / 3, "k2": 2 / 3, "kS": 4 / 3}, "full": {"k_p_T": 4 / 3, "k_dp_R": 2 / 3, "k_s_RT": 4 / 3}}
METHODS = ("Levenberg - Marquardt", "NL2SOL", "Hooke & Jeeves", "Nelder - Mead", "Particle Swarm")
NOISE, PATIENCE = 0.02, 60.0


def problem(name: str) -> tuple[kai.Model, pd.DataFrame]:
    model = kai.load(name)
    moved = kai.load(model, {key: factor * model.values[key] for key, factor in MOVED[name].items()})
    run = kai.simulate(moved, hours=72, points=73, engine="scipy")
    return model, run.assign(p=run.p + np.random.default_rng(1).normal(0, NOISE, 73))


def copasi(name: str, method: str) -> None:
    """In a process of its own, so that it can be stopped."""
    import basico

    model, data = problem(name)
    basico.load_model_from_string(kai.sbml_text(model))
    shown = next(row.Index for row in basico.get_parameters().itertuples() if row.sbml_id == "p")
    basico.add_experiment("gel", pd.DataFrame({"Time": data.time, f"Values[{shown}]": data.p}))
    values = model.values
    basico.set_fit_parameters(
        [{"name": f"Values[{k}].InitialValue", "lower": values[k] / 10, "upper": values[k] * 10} for k in MOVED[name]]
    )
    began = time.perf_counter()
    found = basico.run_parameter_estimation(method=method).sol.tolist()
    print(json.dumps([time.perf_counter() - began, found]))


def by_pypesto(model: kai.Model, job: dict, free: list[str]) -> dict[str, float]:
    """L-BFGS-B on roadrunner, with differences, from the PEtab problem that we store."""
    import pypesto.optimize
    import pypesto.petab

    kai.fit(model, free=free, evaluate=True, petab="petab", **job)
    importer = pypesto.petab.PetabImporter.from_yaml("petab/problem.yaml", simulator_type="roadrunner")
    task, tables = importer.create_problem(), importer.petab_problem
    task.set_x_guesses([tables.x_nominal_scaled])
    found = pypesto.optimize.minimize(task, n_starts=1, progress_bar=False).optimize_result.list[0].x
    values = tables.unscale_parameters(dict(zip(task.x_names, found, strict=True)))
    return {name: values[name] for name in free}


def cycles() -> None:
    began = time.perf_counter()
    found = kai.fit("full", "published", free=["k_*"], prior=3).attrs
    took, count = time.perf_counter() - began, len(found["observations"])
    print(f"{len(found['estimates'])} constants of full against {count} periods: {took:.0f} s on all cores")


def gels(workbook: str, seeds: int = 5) -> None:
    """Phong's model, to the phosphorylation of KaiC in constant day and constant night (Leypunskiy et al. 2017)."""
    trace = {
        "file": workbook,
        "sheet": "data",
        "time": "Actual Time",
        "match": {"p": "pNet"},
        "percent": True,
        "noise": 4,
    }
    tubes = {
        name: {"set": {"f_ATP": share}, "settled": True, "traces": [trace | {"where": {"Rxn": name}}]}
        for name, share in (("sD10", 1), ("sU10", 0.21))
    }
    evidence = {"base": {"N_A": "2.25 uM", "N_C": "10.5 uM / 6"}, "experiments": tubes}
    for seed in range(seeds):
        began = time.perf_counter()
        found = kai.fit("phong-2013", evidence, free=["k*", "K_half", "per_SB"], seed=seed).attrs
        took, converged = time.perf_counter() - began, found["converged"]
        print(f"seed {seed}: {took:.0f} s on all cores, chi2 {found['chi2']:.1f}, {converged=}")


def derivatives() -> None:
    model, levels = kai.load("full"), [{"at": at, "value": 0.4, "sd": 0.1} for at in range(1, 73)]
    for free, protocol in itertools.product((MOVED["full"], ["k_*"]), ({}, {"protocol": [{"at": 30, "dilute": 2}]})):
        evidence = read_experiments({"experiments": {"one": {"levels": levels, **protocol}}})
        objective = Objective(evidence_problem(model, evidence, dict.fromkeys(free)), FINE)
        trial = objective.at(u := np.zeros(len(objective.problem.parameters)))
        value = min(timeit.repeat(partial(objective.at, u), number=1, repeat=3))
        gradient = min(timeit.repeat(partial(objective.derivatives, trial), number=1, repeat=2))
        print(f"{len(u)} constants, {'a' if protocol else 'no'} protocol: {gradient / value:.0f} likelihoods")


def race(name: str) -> None:
    model, data = problem(name)
    job = {"data": [Trace("p", data.time.to_numpy(), data.p.to_numpy(), "p")], "match": {"p": "p"}, "noise": NOISE}
    fits = {}
    for starts in (1, 1, 2, 8):  # the first is to warm up
        began = time.perf_counter()
        chi2 = kai.fit(model, free=list(MOVED[name]), starts=starts, workers=kai.Workers(1), **job).attrs["chi2"]
        fits[f"kai-sbml, {starts} start{'s' * (starts > 1)}"] = time.perf_counter() - began, chi2
    for method in METHODS:
        try:
            output = subprocess.run(
                [sys.executable, __file__, name, method], capture_output=True, text=True, timeout=PATIENCE + 15
            )
            seconds, found = json.loads(output.stdout.splitlines()[-1])
            fitted = kai.load(model, dict(zip(MOVED[name], found, strict=True)))
            fits[f"COPASI, {method}"] = seconds, kai.fit(fitted, evaluate=True, **job).attrs["chi2"]
        except subprocess.TimeoutExpired:
            fits[f"COPASI, {method}"] = np.inf, np.inf
    if importlib.util.find_spec("pypesto"):
        began = time.perf_counter()
        fitted = kai.load(model, by_pypesto(model, job, list(MOVED[name])))
        fits["pyPESTO"] = time.perf_counter() - began, kai.fit(fitted, evaluate=True, **job).attrs["chi2"]
    best = min(chi2 for _, chi2 in fits.values())
    for label, (seconds, chi2) in fits.items():
        outcome = "reached it" if chi2 < best + 1 else f"stuck at chi2 {chi2:.0f}, not {best:.0f}"
        print(
            f"{name}: {label}: {f'{seconds:.2f} s, {outcome}' if seconds < np.inf else f'not done in {PATIENCE:g} s'}",
            flush=True,
        )


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    last = os.path.abspath(sys.argv[-1])
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        if last.endswith(".xlsx"):
            gels(last)
        elif sys.argv[-1] in METHODS:
            copasi(*sys.argv[1:])
        else:
            for name in sys.argv[1:] or MOVED:
                {"cycles": cycles, "derivatives": derivatives}.get(name, partial(race, name))()
