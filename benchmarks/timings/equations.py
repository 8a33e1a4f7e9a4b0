"""The ODE engines and the analyses against their peers: whole processes, warm, as ratios within one run.

python benchmarks/timings/equations.py [PART ...]
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
import timeit
from pathlib import Path

import numpy as np
from scipy import linalg

CASES = Path(__file__).resolve().parents[2] / "tests" / "cases"
KAI = [sys.executable, "-m", "kai_sbml"]
PATIENCE = 15  # a peer is stopped once it has taken this many times as long as we did
PEERS = {
    "bngsim": "import bngsim; bngsim.Simulator(bngsim.Model.from_sbml('m.xml')).run(t_span=(0, 24), n_points=241)",
    "COPASI": "import basico; basico.load_model('m.xml'); basico.run_time_course(duration=24, intervals=240)",
    "roadrunner": "import roadrunner; roadrunner.RoadRunner('m.xml').simulate(0, 24, 241)",
}


def cost(*command: str, limit: float = 3600, repeats: int = 1) -> tuple[float, float]:
    """The least seconds of some runs, infinite past the limit, and the peak MB."""
    times = []
    for _ in range(repeats):
        began, process = (
            time.perf_counter(),
            subprocess.Popen(["timeout", str(limit), *command], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL),
        )
        _, status, usage = os.wait4(process.pid, 0)
        if (code := os.waitstatus_to_exitcode(status)) not in (0, 124):
            sys.exit(f"failed: {command}")
        times.append(np.inf if code else time.perf_counter() - began)
    return min(times), usage.ru_maxrss / 1000


def large() -> None:
    model = str(CASES / "two-site-swap.yaml")
    ours, memory = cost(*KAI, "simulate", model, "--hours", "24", "-o", "run.csv", repeats=3)
    time_h, p = np.loadtxt("run.csv", delimiter=",", skiprows=1).T
    rates = np.array([0.3, 0.2, 0.25, 0.15])  # one monomer, going round its four states
    generator = np.roll(np.diag(rates), 1, axis=0) - np.diag(rates)
    exact = [1 - linalg.expm(generator * t)[0] @ [0.5, 0, 0.5, 0] for t in time_h]
    print(
        f"two-site-swap, 24 h: {ours:.2f} s, {memory:.0f} MB, within {np.abs(p - exact).max():.1g} of the closed form"
    )
    build, check = cost(*KAI, "build", model, "-o", "m.xml", repeats=2)[0], cost(*KAI, "check", model, repeats=2)[0]
    print(f"build {build:.2f} s; check {check:.2f} s, {check / build:.2f} x")
    for name, script in PEERS.items():
        theirs = cost(sys.executable, "-c", script, limit=PATIENCE * ours)[0]
        print(f"{name}: {f'{theirs / ours:.1f} x' if theirs < np.inf else f'stopped at {PATIENCE} x'}", flush=True)


def growth() -> None:
    for size in (6, 9, 11):
        rules = (CASES / "two-site-multimer.yaml").read_text().replace("n: 6", f"n: {size}")
        Path("big.yaml").write_text(
            rules.replace("H000: N_C / 2, H060: N_C / 2", f"{'H000' if size < 10 else 'H0_0_0'}: N_C")
        )
        reactions = 6 * (size * (size + 1) * (size + 2) // 6) ** 2
        runs = [cost(*KAI, *line.split()) for line in ("simulate big.yaml --hours 24", "build big.yaml --swaps pairs")]
        print(
            f"about {reactions:,} reactions: simulate {runs[0][0]:.1f} s, {runs[0][1]:.0f} MB; "
            f"build {runs[1][0]:.1f} s, {runs[1][1]:.0f} MB"
        )


def again() -> None:
    cost(*KAI, "build", "full")
    ours = cost(*KAI, "simulate", "full", repeats=4)[0]
    theirs = cost(
        sys.executable, "-c", "import roadrunner; roadrunner.RoadRunner('full.xml').simulate(0, 240, 2401)", repeats=3
    )[0]
    causes = cost(*KAI, "sensitivity", "full", repeats=3)[0]
    print(
        f"simulate full again: {ours:.2f} s, {ours / theirs:.2f} of a roadrunner script; "
        f"sensitivity {causes / ours:.1f} x that"
    )


def plane() -> None:
    vary = ["--vary", "N_A=1000:100000:40:log", "--vary", "N_B=3000:300000:40:log"]
    ours, theirs = cost(*KAI, "bifurcate", "full", *vary, repeats=3)[0], cost(*KAI, "scan", "full", *vary)[0]
    print(
        f"Hopf curve {ours:.1f} s on one core; 40 x 40 scan {theirs:.0f} s on {os.cpu_count()}: {theirs / ours:.1f} x"
    )


def solvers() -> None:
    """Needs scikit-sundae. Both solvers get the same rates, Jacobian and tolerances."""
    from scipy.integrate import odeint, solve_ivp
    from sksundae.cvode import CVODE

    import kai_sbml as kai
    from kai_sbml.equations.system import Equations

    for name in ("minimal", "full", CASES / "two-site-swap.yaml"):
        own, times, options = Equations(kai.load(name)), np.linspace(0, 96, 961), {"rtol": 1e-6, "atol": 1e-8}
        ways = {
            "LSODA": lambda e=own, t=times, o=options: odeint(
                e.rhs, e.start, t, Dfun=e.jacobian, tfirst=True, mxstep=10**6, **o
            ),
            "CVODE": lambda e=own, t=times, o=options: CVODE(
                lambda t, y, out: np.copyto(out, e.rhs(t, y)),
                jacfn=lambda t, y, _, out: np.copyto(out, e.jacobian(t, y)),
                **o,
            ).solve(t, e.start),
            "BDF": lambda e=own, o=options: solve_ivp(
                lambda t, y: e.rhs(t, y).copy(), (0, 96), e.start, "BDF", jac=e.steering_matrix, **o
            ),
        }
        seconds = {way: min(timeit.repeat(solve, number=1, repeat=3)) for way, solve in ways.items()}
        print(Path(name).stem, {way: f"{value / seconds['LSODA']:.2f} x" for way, value in seconds.items()})


def pools() -> None:
    from dataclasses import replace

    import kai_sbml as kai
    from kai_sbml.equations.system import Equations

    ours, full = (cost(*KAI, "simulate", name, repeats=3)[0] for name in ("two-site-attempt", "full"))
    print(f"simulate two-site-attempt: {ours / full:.2f} x full")
    model = kai.load("two-site-attempt")
    y, forms = np.ones(len(model.initial)), [Equations(model).rhs, Equations(replace(model, pooled=None)).rhs]
    pooled, pairs = (min(timeit.repeat(lambda f=form: f(0.0, y), number=200, repeat=4)) for form in forms)
    print(f"its right-hand side: {pairs / pooled:.1f} x as fast as by pairs")
    for size in (6, 9, 12):
        Path("m.yaml").write_text(f"format: 1\nextends: two-site-attempt\nsizes: {{n: {size}}}\n" + START * (size > 9))
        seconds, memory = cost(*KAI, "simulate", "m.yaml", "--hours", "48")
        print(f"{size} monomers, {len(kai.load('m.yaml').initial)} species: {seconds:.1f} s, {memory:.0f} MB")


START = "remove: [T000]\ninitial: {T0_0_0: N_C}\n"
PARTS = {part.__name__: part for part in (large, growth, again, plane, solvers, pools)}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for part in sys.argv[1:] or PARTS:
            PARTS[part]()
