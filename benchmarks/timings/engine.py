"""The exact engine against its peers, as ratios within one run. Use an idle machine.

    python benchmarks/timings/engine.py [PART ...]

Every simulator runs the same model for the same simulated time, from the same state on the limit cycle, on one
core. A peer's fixed cost per call is taken off its time; ours is not. The host's speed may wander, so each peer's
turn is paired with one of ours, and the median ratio is reported.
"""

from __future__ import annotations

import argparse
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
import tracemalloc
import warnings
from collections.abc import Callable
from dataclasses import replace
from importlib import metadata

import numpy as np
from peers import AS_BUILT, PEERS, POINTS

import kai_sbml as kai
from kai_sbml.core.expressions import Num
from kai_sbml.core.network import Network
from kai_sbml.core.units import AMOUNT
from kai_sbml.stochastic import kernel
from kai_sbml.stochastic.thinning import ThinningSimulator

ROUNDS = 3
TURN_SECONDS = 0.7  # at least; a slow peer gets a shorter stretch, which the table says
OUR_REPEATS = 6  # one run of ours is too brief to time well
ENSEMBLE = 48
FASTEST_PEER = "bngsim compiled"


def timed(work: Callable[..., object], *arguments: object, **options: object) -> float:
    began = time.perf_counter()
    work(*arguments, **options)
    return time.perf_counter() - began


def mid_cycle(name: str, beta: float) -> Network:
    """The model as it is after 30 h, in mid-phosphorylation. The first minutes from T0 are unlike the rest."""
    model = kai.load(name, beta=beta)
    tube = ThinningSimulator(model, np.random.SeedSequence(0))
    tube.advance(np.array([30.0]), [])
    return replace(model, initial={s: Num(x, AMOUNT) for s, x in zip(model.initial, tube.amounts(), strict=True)})


def our_run(model: Network, hours: float, seed: int) -> int:
    tube = ThinningSimulator(model, np.random.SeedSequence(seed))
    tube.advance(np.linspace(0, hours, POINTS), list(model.initial))
    return tube.events


def race(name: str, beta: float, hours: float) -> None:
    loading = timed(lambda: our_run(kai.load(name, beta=beta), 1e-9, 0))
    model = mid_cycle(name, beta)
    events = our_run(model, hours, 1)

    def our_turn() -> float:
        return statistics.mean(timed(our_run, model, hours, seed) for seed in range(OUR_REPEATS))

    speed = events / statistics.median(our_turn() for _ in range(ROUNDS))
    print(f"\n## {name}, beta {beta:g}, {hours:g} h ({events / 1e6:.1f} million events)\n")
    print("| simulator | loading (s) | million events/s | we are faster by |\n|---|---|---|---|")
    print(f"| kai-sbml | {loading:.2f} | {speed / 1e6:.1f} | |")
    for label, load in (PEERS | AS_BUILT).items():
        began = time.perf_counter()
        try:
            run = load(model)
            run(hours / 1e4, 1)
        except Exception as error:  # a peer that does not run here is reported, and the others go on
            print(f"| {label} | did not run: {str(error).splitlines()[0][:60]} | | |")
            continue
        loading, share = time.perf_counter() - began, 1 / 64
        fixed = min(timed(run, hours / 1e6, n) for n in (1, 2))  # what a call costs before its first event
        while share < 1 and timed(run, hours * share, 1) - fixed < max(TURN_SECONDS, 2 * fixed):
            share *= 4
        turns = [((timed(run, hours * share, n) - fixed) / share, our_turn()) for n in range(1, ROUNDS + 1)]
        theirs, ratio = statistics.median(a for a, _ in turns), statistics.median(a / b for a, b in turns)
        scaled = f" (scaled from {hours * share:.2g} h)" if share < 1 else ""
        print(f"| {label} | {loading:.2f} | {events / theirs / 1e6:.3g}{scaled} | {ratio:.0f} x |", flush=True)


def single() -> None:
    race("full", 0.04, 6)
    race("full", 1, 0.3)
    race("minimal", 1, 240)


def ensemble() -> None:
    def ours(model: Network, hours: float, jobs: int) -> float:
        workers = kai.Workers(jobs=jobs)
        return timed(kai.simulate, model, hours=hours, points=POINTS, runs=ENSEMBLE, seed=1, workers=workers)

    model, hours = mid_cycle("full", 0.04), 2.0
    ours(model, 0.01, 1)
    print(f"\n## {ENSEMBLE} runs of full, beta 0.04\n")
    run = PEERS[FASTEST_PEER](model)
    turns = [  # the peer's runs are spread between our ensembles
        (ROUNDS * sum(timed(run, hours, seed) for seed in range(n, ENSEMBLE + 1, ROUNDS)), ours(model, hours, 1))
        for n in range(1, ROUNDS + 1)
    ]
    theirs, mine = np.mean(turns, axis=0)
    print(f"- {hours:g} h each, one core: {mine:.2f} s; {FASTEST_PEER} {theirs:.1f} s; {theirs / mine:.3g} x")
    gains = [ours(model, 24, 1) / ours(model, 24, 2) for _ in range(ROUNDS)]
    print(f"- 24 h each, second core: {statistics.median(gains):.2f} x (rounds: {min(gains):.2f} to {max(gains):.2f})")


def laws() -> None:
    model = kai.load("rust-2007")
    kai.simulate(model, hours=1, seed=1)
    events = kai.simulate(model, hours=240, seed=1).attrs["events"]
    ours, theirs = (
        min(timed(kai.simulate, model, way, hours=240, seed=n) for n in (1, 2)) for way in ("ssa", "gillespie")
    )
    print("\n## rust-2007, by the direct method\n")
    print(f"{events / ours / 1e6:.1f} million events/s; {theirs / ours:.1f} x roadrunner")


def scaling() -> None:
    model = kai.load("full", beta=0.04)
    print("\n## Scaling of full, beta 0.04, one core\n\n| hours | runs | seconds | peak MB |\n|---|---|---|---|")
    kai.simulate(model, hours=1, runs=2, seed=1)
    for hours, runs in ((24, 2), (240, 2), (24, 20)):
        job = {"hours": hours, "runs": runs, "points": POINTS, "seed": 1, "workers": kai.Workers(jobs=1)}
        seconds = timed(kai.simulate, model, **job)
        tracemalloc.start()
        kai.simulate(model, **job)
        print(f"| {hours} | {runs} | {seconds:.2f} | {tracemalloc.get_traced_memory()[1] / 1e6:.1f} |")
        tracemalloc.stop()


def drift() -> None:
    model = kai.load("full")
    tube, worst, checks = ThinningSimulator(model, np.random.SeedSequence(1)), 0, 0
    holds = np.array([[one.holds.get(name, 0) for one in model.species.values()] for name in ("KaiA", "KaiB", "KaiC")])
    before = holds @ tube.amounts()
    while tube.events < 1e9:
        tube.advance(np.array([tube.time_h + 0.1]), [])
        worst, checks = max(worst, kernel.drift(tube.state)), checks + 1
    lost = np.abs(holds @ tube.amounts() - before).max()
    counters = tube.state.counters
    print(f"\n## Drift\n\n{tube.events:,} events: the running sums were off by {worst} at worst in {checks} checks,")
    print(f"and the totals by {lost:g}. Rejections: {counters[kernel.REJECTED] / tube.events:.1%} of events.")
    if worst or lost:
        sys.exit("The engine has drifted.")


def start() -> None:
    print("\n## Start-up, warm\n")
    with tempfile.TemporaryDirectory() as folder:
        for line in ("--help", "list", "build full", "simulate full --beta 0.04 --seed 1 --hours 1"):
            command = [sys.executable, "-m", "kai_sbml", *line.split()]
            times = [timed(subprocess.run, command, cwd=folder, check=True, capture_output=True) for _ in range(6)]
            print(f"- `kai-sbml {line}`: {statistics.median(times[1:]):.2f} s")


PARTS = {part.__name__: part for part in (single, ensemble, laws, scaling, drift, start)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)} (default: all)")
    chosen = parser.parse_args().parts or list(PARTS)
    if unknown := set(chosen) - set(PARTS):
        parser.error(f"unknown part '{unknown.pop()}'")
    warnings.simplefilter("ignore")
    packages = ("numba", "libroadrunner", "python-copasi", "rebop", "bngsim", "gillespy2")
    print(f"{os.cpu_count()} cores, Python {platform.python_version()}, ", end="")
    print(", ".join(f"{name} {metadata.version(name)}" for name in packages))
    for part in chosen:
        PARTS[part]()
