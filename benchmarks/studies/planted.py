"""Can a search find an optimum that we have planted? Ours with default options, and pyPESTO's and COPASI's.

    python benchmarks/studies/planted.py [--alone] [COUNT [MODEL ...]]

The data are simulated. Each free constant is moved by a random factor between 1/4 and 4, until the model ticks with a
period of 12 to 48 h. p is then sampled hourly for three days, with noise of 0.02. Each search starts from the published
values, may go a factor of 10 either way, and has one core. It recovers the optimum if its chi2 is within 1 of that at
the planted values, or below. The peers get as long as ours took: pyPESTO for one start of L-BFGS-B after another, and
COPASI for its particle swarm. --alone leaves them out.
"""

from __future__ import annotations

import contextlib
import logging
import sys
import tempfile
import time
import warnings
from collections import Counter

import numpy as np
import pandas as pd

import kai_sbml as kai
from kai_sbml.data import Trace

FREE = {
    "minimal": ["k1", "k2", "kS"],
    "phong-2013": ["k_CI", "kA_UT", "k0_DS", "k0_SU"],
    "full": ["k_p_T", "k_dp_R", "k_s_RT"],
    "van-zon-2007": ["k_dps", "k_pf", "k_back"],
}
NOISE, FACTOR = 0.02, 4


def planted(model: kai.Model, free: list[str], seed: int) -> tuple[dict[str, float], pd.DataFrame]:
    chance = np.random.default_rng(seed)
    while True:
        truth = {name: model.values[name] * FACTOR ** chance.uniform(-1, 1) for name in free}
        moved = kai.load(model, truth)
        rhythm = kai.simulate(moved, hours=480, engine="scipy").attrs
        if rhythm["oscillates"] and 12 <= rhythm["period_h"] <= 48:
            run = kai.simulate(moved, hours=72, points=73, engine="scipy")
            return truth, run.assign(p=run.p + chance.normal(0, NOISE, 73))


def by_pypesto(model: kai.Model, free: list[str], job: dict, seconds: float) -> dict[str, float]:
    import pypesto.optimize
    import pypesto.petab

    kai.fit(model, free=free, evaluate=True, petab="petab", **job)
    importer = pypesto.petab.PetabImporter.from_yaml("petab/problem.yaml", simulator_type="roadrunner")
    task, tables = importer.create_problem(), importer.petab_problem
    task.set_x_guesses([tables.x_nominal_scaled])
    deadline, ends = time.perf_counter() + seconds, []
    while time.perf_counter() < deadline:  # its last start is allowed to finish
        ends.append(pypesto.optimize.minimize(task, n_starts=1, progress_bar=False).optimize_result.list[0])
        task.set_x_guesses(np.zeros((0, task.dim_full)))
    best = min((end for end in ends if end.x is not None), key=lambda end: end.fval)
    values = tables.unscale_parameters(dict(zip(task.x_names, best.x, strict=True)))
    return {name: values[name] for name in free}


def by_copasi(model: kai.Model, free: list[str], data: pd.DataFrame, seconds: float) -> dict[str, float]:
    import basico
    import COPASI

    loaded = basico.load_model_from_string(kai.sbml_text(model))
    shown = {row.sbml_id: row.Index for row in basico.get_parameters().itertuples()}
    basico.add_experiment("gel", pd.DataFrame({"Time": data.time, f"Values[{shown['p']}]": data.p}))
    ranges = {f"Values[{shown[name]}].InitialValue": model.values[name] for name in free}
    basico.set_fit_parameters([{"name": key, "lower": at / 10, "upper": at * 10} for key, at in ranges.items()])
    basico.set_task_settings(basico.T.PARAMETER_ESTIMATION, {"method": {"name": "Particle Swarm"}})
    task, limit = loaded.getTask(basico.T.PARAMETER_ESTIMATION), COPASI.CProcessReport(int(np.ceil(seconds)))
    task.setCallBack(limit)
    task.initializeRaw(COPASI.CCopasiTask.OUTPUT_UI)
    task.processRaw(True)
    task.clearCallBack()
    found = basico.get_parameters_solution().sol.tolist()
    basico.remove_datamodel(loaded)
    return dict(zip(free, found, strict=True))


def race(name: str, seed: int, with_peers: bool) -> tuple[dict[str, bool], float]:
    model, free = kai.load(name), FREE[name]
    truth, data = planted(model, free, seed)
    job = {"data": [Trace("p", data.time.to_numpy(), data.p.to_numpy(), "p")], "match": {"p": "p"}, "noise": NOISE}

    def chi2(values: dict[str, float]) -> float:
        return kai.fit(kai.load(model, values), evaluate=True, **job).attrs["chi2"]

    began = time.perf_counter()
    found = {"kai-sbml": kai.fit(model, free=free, workers=kai.Workers(1), **job).attrs["chi2"]}
    seconds = time.perf_counter() - began
    if with_peers:
        found["COPASI"] = chi2(by_copasi(model, free, data, seconds))
        found["pyPESTO"] = chi2(by_pypesto(model, free, job, seconds))
    return {tool: bool(reached < chi2(truth) + 1) for tool, reached in found.items()}, seconds


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    logging.disable(logging.ERROR)
    words = [word for word in sys.argv[1:] if word != "--alone"]
    count = int(words[0]) if words else 20
    for mechanism in words[1:] or FREE:
        recovered, times = Counter(), []
        for number in range(count):
            with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
                outcome, took = race(mechanism, number, "--alone" not in sys.argv)
            recovered.update({tool: int(won) for tool, won in outcome.items()})
            times.append(took)
            print(mechanism, number, outcome, f"{took:.1f} s", file=sys.stderr, flush=True)
        print(f"{mechanism}, of {count}: {dict(recovered)}; {np.median(times):.1f} s each, {max(times):.1f} at most")
