"""Our compiled ODE solver beside its peers, and the analyses on it beside another release. All on one core.

    python benchmarks/timings/solver.py peers
    python benchmarks/timings/solver.py analyses FOLDER    # FOLDER has another release installed in it
    python benchmarks/timings/solver.py commands FOLDER

The work for the peers is 256 runs of `full`, of 192 h, at mixtures around the standard one. Each solver gets the
loosest tolerance, in steps of half a decade, at which the error in p stays below 1e-5 in eight of the runs. Loading and
compiling are left out. A peer does every eighth run, and its time is scaled up.
"""

from __future__ import annotations

import contextlib
import json
import os
import resource
import subprocess
import sys
import tempfile
import time
import warnings
from functools import cache

import numpy as np
from threadpoolctl import threadpool_limits

import kai_sbml as kai

TIMES, ERROR, ALPHAS = np.linspace(0, 192, 193), 1e-5, np.linspace(0.8, 1.5, 256)
KAIA, ONE_CORE = {"N_A": "1000:80000:96:log"}, {"workers": kai.Workers(1)}
TURNS = 2  # each release takes so many in turn, and its best counts
load = cache(kai.load)
ANALYSES = {
    "full": lambda: kai.scan("full", {"N_A": "1000:100000:16:log", "N_B": "3000:300000:16:log"}, **ONE_CORE),
    **{
        name: lambda name=name: kai.scan(load(name), KAIA, edges=False, **ONE_CORE)
        for name in ("van-zon-2007", "lin-2014", "two-site-attempt")
    },
    "a tongue": lambda: kai.entrain("phong-2013", {"f_ATP": "0.3:0.9:8"}, "18:30:8", **ONE_CORE),
}
COMMANDS = (
    "build full",
    "simulate full",
    "simulate van-zon-2007",
    "simulate lin-2014",
    "simulate full --engine scipy",
    "scan minimal --vary k1=0.5,0.6",
    "scan full --vary N_A=2500:80000:6:log",
    "bifurcate minimal --vary alpha=0.01:1",
    "sensitivity full",
    "sensitivity van-zon-2007",
    "prc full",
    "prc minimal --pulse k1=0.3",
    "mix full --phases 0 8",
    "entrain full-atp --set-at-night f_ATP=0.8",
    "coherence full --method theory",
    "compare minimal full",
    "compare full --against published",
    "fit minimal run.csv --match p=p --free k1 k2",
    "fit full run.csv --match p=p --free k_p_T --starts 1",
)


def ours(model):
    from kai_sbml.dynamics import Run, solve

    def run(alphas, tolerance):
        runs = [Run(model.with_values({name: a * model.values[name] for name in model.totals}), TIMES) for a in alphas]
        return np.array([one.checked().rows[:, 0] for one in solve(runs, ["p"], tolerance)])

    return run


def level(model, amounts):
    return model.evaluated([model.readout("p")], TIMES, amounts)[0]


def by_bngsim(model):
    import bngsim

    with tempfile.TemporaryDirectory() as folder:
        theirs = bngsim.Model.from_sbml(str(kai.export_model(model, f"{folder}/m.xml")[0]))
    simulator = bngsim.Simulator(theirs, codegen=True, force_sparse_linear_solver=True)
    order, start = [theirs.species_names.index(name) for name in model.initial], np.array(model.initial_amounts())

    def run(alphas, tolerance):
        for alpha in alphas:
            theirs.reset()
            for name, amount in zip(model.initial, alpha * start / model.values["V"], strict=True):
                theirs.set_concentration(name, amount)
            found = simulator.run((0, 192), len(TIMES), rtol=tolerance, atol=tolerance, max_steps=10**6)
            yield level(model, np.asarray(found.species).T[order])

    return lambda *arguments: np.array([*run(*arguments)])


def by_pydiffsol(model):
    import pydiffsol

    names = {name: f"x{n}" for n, name in enumerate(model.initial)}
    rates, slopes = [], dict.fromkeys(names, "0")
    for n, (channel, constant) in enumerate(zip(model.channels, model.coefficients, strict=True)):
        rates.append(f"r{n} {{ {constant:.17f} * {' * '.join(names[name] for name, _ in channel.factors)} }}")
        for name, change in channel.changes:
            slopes[name] += f" {'+' if change > 0 else '-'} {abs(change)} * r{n}"
    starts = ", ".join(f"{x} = alpha * {one}" for x, one in zip(names.values(), model.initial_amounts(), strict=True))
    code = "\n".join(["in_i { alpha = 1 }", f"u_i {{ {starts} }}", *rates, f"F_i {{ {', '.join(slopes.values())} }}"])
    ode = pydiffsol.Ode(code, matrix_type=pydiffsol.nalgebra_dense, ode_solver=pydiffsol.bdf)

    def run(alphas, tolerance):
        ode.rtol, ode.atol = tolerance, tolerance * model.values["V"]
        return np.array([level(model, ode.solve_dense(np.array([alpha]), TIMES).ys) for alpha in alphas])

    return run


def peers() -> None:
    model = kai.load("full")
    exact = np.array([kai.simulate(kai.load(model, alpha=alpha), hours=192, points=193).p for alpha in ALPHAS[::32]])
    each_ms = {}
    for name, make in {"kai-sbml": ours, "bngsim": by_bngsim, "pydiffsol": by_pydiffsol}.items():
        run, alphas = make(model), ALPHAS[:: 1 if make is ours else 8]
        for tolerance in 10 ** -np.arange(3, 11, 0.5):
            with contextlib.suppress(RuntimeError):  # a peer may fail at a loose one
                if abs(run(ALPHAS[::32], tolerance) - exact).max() < ERROR:
                    break
        began = time.process_time()
        run(alphas, tolerance)
        each_ms[name] = 1e3 * (time.process_time() - began) / len(alphas)
        ratio = each_ms[name] / each_ms["kai-sbml"]
        print(f"{name}: {each_ms[name]:.1f} ms a run at a tolerance of {tolerance:.0e}; {ratio:.1f} times ours")


def timed() -> None:
    """In a process of its own, with whichever release it finds."""
    kai.scan("van-zon-2007", {"alpha": [1]}, **ONE_CORE)
    kai.entrain("phong-2013", {"f_ATP": 0.5}, **ONE_CORE)
    found = {}
    for name, job in ANALYSES.items():
        if name in kai.builtin_models():
            load(name)  # reading the rule file is not timed
        began, table = time.process_time(), job()
        seconds, verdicts = (
            time.process_time() - began,
            table.verdict if "verdict" in table else table.ratio + table.locked.astype(str),
        )
        found[name] = seconds, [*map(str, verdicts)], table.period_h.tolist()
    print(json.dumps([found, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024]))


def analyses(folder: str) -> None:
    command, paths = [sys.executable, __file__, "timed"], ({}, {"PYTHONPATH": folder})
    turns = [json.loads(subprocess.check_output(command, env=os.environ | path)) for path in paths * TURNS]
    new, old = ({name: min(found[name] for found, _ in turns[n::2]) for name in ANALYSES} for n in (0, 1))
    memory = max(peak for _, peak in turns[::2])
    for name, (seconds, verdicts, periods) in new.items():
        differ = sum(one != other for one, other in zip(verdicts, old[name][1], strict=True))
        gap = np.nanmax(np.abs(np.divide(periods, old[name][2]) - 1))
        speed = f"{seconds:.2f} s, {old[name][0] / seconds:.1f} times as fast"
        print(f"{name}: {speed}; {differ} verdicts differ, and periods by {gap:.0e}")
    print(f"{memory:.0f} MB at most")


def commands(folder: str) -> None:
    """Whole processes, by the clock. The first turn fills the caches."""

    def seconds(line: str, path: dict[str, str]) -> float:
        began = time.perf_counter()
        command = ["taskset", "-c", "0", sys.executable, "-m", "kai_sbml", *line.split()]
        subprocess.run(command, env=os.environ | path, check=True, capture_output=True)
        return time.perf_counter() - began

    with tempfile.TemporaryDirectory() as work, contextlib.chdir(work):
        seconds("simulate minimal --set k1=0.55 --hours 72 --points 37 -o run.csv", {})
        for line in COMMANDS:
            times = [seconds(line, path) for path in ({}, {"PYTHONPATH": folder}) * TURNS]
            print(
                f"{line}: {min(times[::2]):.1f} s, {min(times[1::2]) / min(times[::2]):.2f} times as fast", flush=True
            )


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    with threadpool_limits(1):
        {"peers": peers, "analyses": analyses, "timed": timed, "commands": commands}[sys.argv[1]](*sys.argv[2:])
