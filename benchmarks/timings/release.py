"""A scan and a fit beside another release, and a large network by ODE beside its stochastic run. Each is on one core.

    python benchmarks/timings/release.py FOLDER [scan] [ring] [fit]    # FOLDER has the other release installed in it

The scan is of `full`, at 16 x 16 mixtures. The fit is that of `full-atp` in studies/refits.py, with seed 2, and takes
about ten minutes for each release. Both are timed within their process, warm. The ring is timed as a whole process.
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
import warnings
from pathlib import Path

from equations import CASES, KAI, cost

import kai_sbml as kai

TURNS = 3  # each release takes so many in turn, and its best counts
ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1")


def timed(job: str) -> None:
    """In a process of its own, with whichever release it finds."""
    sys.path.insert(0, str(Path(__file__).parents[1] / "studies"))
    from refits import refit

    workers = kai.Workers(1)
    kai.scan("van-zon-2007", {"alpha": [1]}, workers=workers)
    began = time.process_time()
    if job == "scan":
        table = kai.scan("full", {"N_A": "1000:100000:16:log", "N_B": "3000:300000:16:log"}, workers=workers)
        found = f"{table.oscillates.sum()} points tick"
    else:
        found = f"a cost of {refit('full-atp', 2, Path('fitted.yaml'), workers)['cost']:.1f}"
    print(time.process_time() - began, found)


def beside(job: str, folder: str, turns: int) -> None:
    def turn(path: dict[str, str]) -> tuple[float, str]:
        seconds, found = subprocess.check_output([*ME, "timed", job], env=os.environ | path, text=True).split(
            maxsplit=1
        )
        return float(seconds), found.strip()

    results = [turn(path) for path in ({}, {"PYTHONPATH": folder}) * turns]
    (ours, here), (theirs, there) = min(results[::2]), min(results[1::2])
    print(
        f"{job}: {ours:.1f} s with {here}; the other has {theirs:.1f} s with {there}; {ours / theirs:.2f} x", flush=True
    )


def ring() -> None:
    command = [*KAI, "simulate", str(CASES / "ring.yaml"), "--hours", "24"]
    ours, memory = cost(*command, repeats=TURNS)
    theirs = cost(*command, "--method", "ssa", "--seed", "1", repeats=TURNS)[0]
    print(f"ring: {ours:.1f} s and {memory:.0f} MB by ODE; {ours / theirs:.2f} x its stochastic run", flush=True)


ME = [sys.executable, os.path.abspath(__file__)]

if __name__ == "__main__":
    warnings.simplefilter("ignore")
    os.environ |= ONE_THREAD
    other, *parts = sys.argv[1:]
    if other == "timed":
        timed(*parts)
    else:
        other = os.path.abspath(other)
        with tempfile.TemporaryDirectory() as work:
            os.chdir(work)
            for part in parts or ("scan", "ring", "fit"):
                ring() if part == "ring" else beside(part, other, TURNS if part == "scan" else 1)
