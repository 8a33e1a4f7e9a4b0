"""Random models, settings and protocols through every route, against equations that are written by hand.

    python benchmarks/combinations.py [COUNT [JOBS]]

The cases are those of tests/cross.py, which we generate. It fails if any route gives another trajectory.
"""

from __future__ import annotations

import contextlib
import sys
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))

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


def main(count=2000, jobs=2):
    tally = Counter()
    with ProcessPoolExecutor(jobs, max_tasks_per_child=200) as pool:
        for case, verdict, detail in pool.map(outcome, range(count)):
            tally[case.route, verdict] += 1
            if verdict != "agrees":
                print(case, verdict, detail, file=sys.stderr, flush=True)
    verdicts = ("agrees", "refused", "differs")
    print("| Route |", " | ".join(verdicts), "|\n|---|---|---|---|")
    for route in cross.ROUTES:
        print(f"| {route} |", " | ".join(str(tally[route, verdict]) for verdict in verdicts), "|")
    return int(any(verdict == "differs" for _, verdict in tally))


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
