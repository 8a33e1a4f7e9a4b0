"""Plant a small bias in each line of the thinning loop, in a copy of the project, and see that the tests notice.

python benchmarks/checks/planted_biases.py
"""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parents[2]
# A piece of a line of `_thin`, and what is put in its place.
BIASES = [
    ("words[TICKET_WORDS + cursor], tickets)", "words[TICKET_WORDS + cursor], tickets - (tickets >> 16))"),
    ("moves, blank, ticket)", "moves, blank, max(0, ticket - 1))"),
    ("fresh = moves[_U(pending + GAINED)]", "fresh = moves[_U(pending + GAINED)] * 255 // 256"),
    ("((tickets + fresh) * quantum)", "((tickets + fresh) * quantum * 1.000001)"),
    ("if then > until:", "if now > until:"),
    ("        now = then\n", "        now = then + 1e-6 * (then - now)\n"),
    ("np.uint32(moves[_U(pending + SOURCE)]))", "np.uint32(moves[_U(pending + TARGET)]))"),
    ("sums[source] - 1 - ticket", "sums[source] - ticket"),
    ("_U(from_end) < _U(moves", "_U(from_end) <= _U(moves"),
    ("tickets + fresh) < fresh", "tickets + fresh) < fresh - 1"),
    ("choose(on_the_side, moves[_U(pending + TARGET)]", "choose(on_the_side, moves[_U(pending + SOURCE)]"),
    ("tickets += moves[_U(pending + NET)]", "tickets += min(0, moves[_U(pending + NET)])"),
    ("words[_U(POINT_WORDS + cursor)]", "words[_U(TICKET_WORDS + cursor)]"),
    ("point, row = uniform(word),", "point, row = uniform(word) * 0.999999,"),
    ("while point >= parts[_U(row + END)]", "while point >= parts[_U(row + END)] + 1e-6"),
    ("row, x[np.uint32(moves[_U(row + PARTNER)])]", "row, 1.000001 * x[np.uint32(moves[_U(row + PARTNER)])]"),
    ("point, sure * partner)", "point, sure**0.5 * partner)"),
    ("row // ROW, now) * partner", "row // ROW, now) * 0.999999 * partner"),
    ("plan.partners, x, channel) * _share", "plan.partners, ceiling, channel) * _share"),
    ("_accepts(parts, row, point, partners) and", "_accepts(parts, row, point, 0.999999 * partners) and"),
    ("tickets = _fire(plan, state, channel, tickets)", "tickets = min(tickets, _fire(plan, state, channel, tickets))"),
    ("words[_U(TICKET_WORDS + cursor)], tickets)", "words[_U(TICKET_WORDS + cursor)], tickets - (tickets >> 16))"),
    ("moves, older, ticket)", "moves, older, max(0, ticket - 1))"),
    ("moves[_U(pending + SOURCE)])] -= 1", "moves[_U(pending + SOURCE)])] -= cursor % 4096 != 7"),
    ("_add(x, ceiling, moves[_U(pending + TARGET)], 1)", "abs(_add(x, ceiling, moves[_U(pending + TARGET)], 1))"),
    ("room |= _add(x, ceiling, moves[_U(pending + SIDE_1)]", "_add(x, ceiling, moves[_U(pending + SIDE_1)]"),
    ("moves[_U(pending + CHANGE_2)]) < 0:", "moves[_U(pending + CHANGE_2)]) < -1:"),
]


def main() -> int:
    source, missed = (ROOT / "kai_sbml/stochastic/kernel.py").read_text(encoding="utf-8"), 0
    start = source.index("def _thin(")
    with tempfile.TemporaryDirectory() as name:
        copy = Path(name)
        for folder in ("kai_sbml", "models", "tests"):
            shutil.copytree(ROOT / folder, copy / folder)
        for old, new in BIASES:
            assert old in source[start:], old
            biased = source[:start] + source[start:].replace(old, new, 1)
            (copy / "kai_sbml/stochastic/kernel.py").write_text(biased, encoding="utf-8")
            tests = [
                sys.executable,
                "-m",
                "pytest",
                "-xq",
                "tests/stochastic/test_firing_rates.py",
                "tests/stochastic/test_exactness.py",
            ]
            tests.append("--hypothesis-profile=no shrinking")
            environment = os.environ | {"PYTHONPATH": name}
            try:
                passed = not subprocess.run(
                    tests, cwd=copy, env=environment, capture_output=True, timeout=900
                ).returncode
            except subprocess.TimeoutExpired:  # with its sums awry, the kernel may never arrive
                passed = False
            print(f"{'MISSED' if passed else 'caught'}  {new.strip()}", flush=True)
            missed += passed
    print(f"{missed} missed")
    return missed


if __name__ == "__main__":
    sys.exit(main())
