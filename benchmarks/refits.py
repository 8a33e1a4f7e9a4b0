"""Refit each mechanism to the published evidence, with one prior and one budget, and score it on all of it.

    python benchmarks/refits.py FOLDER [MODEL ...]
    python benchmarks/refits.py --shipped FILE.yaml

The split is `held_out` in kai_sbml/published.yaml. Eight periods are fitted. Held out are five more, of which four lie
between those, and two whole kinds: another laboratory's gel, and KaiA + KaiC without KaiB.

Every constant but the totals and the volume is free within a factor of 10, under a prior of a factor of 3. There is
one start, from the published values, of up to 20 evaluations. A mechanism *can bear* the fitted mixtures if each fitted
observation that applies to it then agrees, which is within two standard deviations. It *predicts* if each held-out
one does too. A failure is that of this search, and no proof that no constants would do.

FOLDER gets each refit as MODEL-trial.yaml, the scorecard and its picture.
One that is there already is not made again.
"""

from __future__ import annotations

import itertools
import sys
import time
from pathlib import Path

import numpy as np
import yaml

import kai_sbml as kai
from kai_sbml.fitting.experiments import PUBLISHED

MODELS = ("full", "van-zon-2007", "rust-2007", "lin-2014", "pittayakanchit-2018", "two-site-attempt")
PRIOR, STEPS = 3, 20
UNTRIED = list(itertools.product((0.5, 2.5), (0.5, 3)))  # times the protein, and times its share of KaiA


def refit(name: str, path: Path) -> None:
    began, model = time.perf_counter(), kai.load(name)
    found = kai.fit(model, "published", free=["*"], prior=PRIOR, steps=STEPS, rules=path).attrs
    moved = max(abs(np.log(one["value"] / model.values[key])) for key, one in found["estimates"].items())
    state = "converged" if found["converged"] else "not converged"
    took = time.perf_counter() - began
    print(f"{name}: {len(found['estimates'])} constants, moved by up to {np.exp(moved):.1f}; {state}; {took:.0f} s")


def shipped(path: Path) -> None:
    """models/full-refit.yaml is no part of the test: it is fitted to twelve periods, with errors of 0.3 h."""
    evidence = yaml.safe_load(PUBLISHED.read_text(encoding="utf-8"))
    evidence["experiments"] = {
        name: {"set": entry.get("set", {}), "period": {"value": entry["period"]["value"], "sd": 0.3}}
        for name, entry in evidence["experiments"].items()
        if entry["source"] == "Li and Subramaniam" and name != "KaiA x 0.25"
    }
    found = kai.fit("full", evidence, free=["k_*"], prior=PRIOR, steps=2 * STEPS, rules=path).attrs
    print(
        *(f"{row['experiment']}: {row['predicted']} h for {row['measured']}" for row in found["observations"]), sep="\n"
    )


def disagreement(survivors: list[Path | str]) -> None:
    """Their periods at mixtures that nobody has measured."""
    base, seen = {"N_A": "0.6 uM", "N_B": "1.75 uM", "N_C": "3.5 uM / 6"}, {"value": 23, "sd": 1}
    experiments = {
        f"protein x {alpha:g}, KaiA x {kaia:g}": {"set": {"N_A": f"{0.6 * kaia} uM", "alpha": alpha}, "period": seen}
        for alpha, kaia in UNTRIED
    }
    table = kai.score(survivors, {"base": base, "experiments": experiments})
    print(table.pivot(index="experiment", columns="model", values="predicted").astype(float).round(1).to_string())


def main(folder: Path, names: list[str]) -> None:
    folder.mkdir(exist_ok=True)
    paths = {name: folder / f"{name}-trial.yaml" for name in names or MODELS}
    for name, path in paths.items():
        if not path.exists():
            refit(name, path)
    table = kai.score(["full-refit", *(model for pair in paths.items() for model in pair)], "published")
    table.to_csv(folder / "scorecard.csv", index=False)
    kai.plots.save(kai.plots.scorecard(table), folder / "scorecard.png")
    survivors = []
    for path in paths.values():
        own = table[(table.model == path.stem) & (table.verdict != "not applicable")]
        missed = own[own.verdict == "differs"]
        print(
            f"{path.stem}: {len(own) - len(missed)} of {len(own)} agree. Not: {'; '.join(missed.experiment.unique())}"
        )
        survivors += [] if missed.fitted.any() else [path]
    disagreement([*survivors, "full-refit"])


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    if sys.argv[1] == "--shipped":
        shipped(Path(sys.argv[2]))
    else:
        main(Path(sys.argv[1]), sys.argv[2:])
