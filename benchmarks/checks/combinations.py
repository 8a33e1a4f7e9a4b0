"""Random models, settings and protocols through every route, against equations that are written by hand.

    python benchmarks/checks/combinations.py [COUNT [JOBS]]

The cases are those of tests/cross.py, which we generate. It fails if any route gives another trajectory.
"""

from __future__ import annotations

import contextlib
import multiprocessing
import sys
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2] / "tests"))

import cross

import kai_sbml as kai


def outcome(seed):
    case = cross.drawn(10**6 + seed)
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        try:
            error = cross.error_of(case)
        except kai.KaiError as refusal:
            return case, "refused", str(refusal)
    return case, "agrees" if error < 1 else "differs", f"by {error:.3g} times what is allowed"


def in_turn(seeds):
    """In one process after another, since a client may crash it."""
    found, left = [], list(seeds)
    while left:
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
            for _ in range(min(200, len(left))):
                seed = left.pop(0)
                try:
                    found.append(pool.submit(outcome, seed).result())
                except BrokenProcessPool:
                    found.append((cross.drawn(10**6 + seed), "crashed", ""))
                if found[-1][1] != "agrees" or seed % 100 == 99:
                    print(*found[-1], file=sys.stderr, flush=True)
                if found[-1][1] == "crashed":
                    break
    return found


def main(count=2000, jobs=2):
    with ThreadPoolExecutor(jobs) as threads:
        parts = threads.map(in_turn, [range(job, count, jobs) for job in range(jobs)])
        tally = Counter((case.route, verdict) for part in parts for case, verdict, _ in part)
    verdicts = ("agrees", "refused", "differs", "crashed")
    print("| Route |", " | ".join(verdicts), "|\n|---|---|---|---|---|")
    for route in cross.ROUTES:
        print(f"| {route} |", " | ".join(str(tally[route, verdict]) for verdict in verdicts), "|")
    return int(any(verdict == "differs" for _, verdict in tally))


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
