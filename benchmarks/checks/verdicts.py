"""The verdicts of `scan` beside long plain runs, on random small models with a slow variable added.

    python benchmarks/checks/verdicts.py [COUNT [FIRST_SEED]]

The models are those of tests/slow_variables.py, which we generate. It fails if any verdict is wrong.
"""

import sys
import tempfile
import warnings
from collections import Counter
from pathlib import Path

import kai_sbml as kai

sys.path.insert(0, str(Path(__file__).parents[2] / "tests"))
from slow_variables import is_wrong, plain_run, random_case


def main(count: int = 300, first: int = 0) -> None:
    tally: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(first, first + count):
            case = random_case(seed)
            (path := Path(folder, f"case{seed}.ant")).write_text(f"unit time_unit = 3600 second\n{case.text}\n")
            model = kai.load(path)
            row = kai.scan(model, {"w": [model.values["w"]]}, observe="x", workers=kai.Workers(1)).iloc[0]
            kind, figure = plain_run(case)
            outcome = "wrong" if is_wrong(row, kind, figure) else "undecided" if row.verdict == "undecided" else "right"
            tally[outcome] += 1
            if outcome != "right":
                ours = f"{row.verdict} {row.period_h:.5g} {row.p_mean:.4g}"
                print(f"{seed}, {case.name}: {outcome}: {kind} {figure:.5g}; ours is {ours}: {row.reason}", flush=True)
    print(dict(tally))
    sys.exit(bool(tally["wrong"]))


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    main(*map(int, sys.argv[1:]))
