"""Can a mechanism that is fitted in constant day and constant night predict how the clock follows the days?

    python benchmarks/refits.py FOLDER [--minutes 10] [--jobs J] [--gels 2016-08-25_all_quants.xlsx] [MODEL ...]
    python benchmarks/refits.py --shipped FILE.yaml

The split. Fitted are the eight periods that kai_sbml/published.yaml does not hold out, its three limits of the rhythm,
and the period and range of its gels by day and at night. Held out are the six lengths of the day, the other five
periods, KaiA + KaiC without KaiB, and, with --gels, the 18 reactions that step between day and night.

The search. Every constant but the totals, the volume and f_ATP is free within a factor of 10, under a prior of a
factor of 3. Each mechanism gets the default search on seeds 1 and 2, with the same minutes and cores. A fit that takes
twice its minutes is stopped.

The rules. An observation agrees within two standard deviations; a step does by its root mean square, with a noise of
4 percentage points, at its best phase. Each seed gets two answers.
- Does it fit? "yes" if every fitted observation that applies agrees. Otherwise "no" if the search converged, and
  "undecided" if it did not.
- Does it follow midday? Only a fit that converged is asked; any other is "undecided". It is "yes" if all six peaks
  after dawn agree, and otherwise "no". The slope of the peak against the day is given too; the measured one is 0.5.
A mechanism's answer is "yes" if either seed's is, "no" if both are, and otherwise "undecided".
A refit is better than full-refit if it converged, and agrees with all that full-refit does and with more.

FOLDER gets each refit, its scores and trial.csv. What is there already is not made again.
"""

from __future__ import annotations

import argparse
import contextlib
import json
import multiprocessing
import time
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import yaml

import kai_sbml as kai
from kai_sbml.fitting.problem.experiments import PUBLISHED

MODELS = (
    "phong-2013",
    "rust-2007-atp",
    "pittayakanchit-2018-atp",
    "van-zon-2007-atp",
    "full-atp",
    "lin-2014-atp",
    "two-site-attempt-atp",
)
SEEDS, PRIOR, NIGHT = (1, 2), 3, 0.21
ALSO_FITTED = ("KaiA x 6", "KaiB x 0.25", "protein x 0.25", "the gel", "the gel at night")
STEPS_H = {"sD": (0, 4, 8, 12, 14, 16, 18, 20, 24), "sU": (0, 2, 4, 6, 8, 12, 16, 20, 24)}  # into night; into day


def evidence(gels: Path | None = None) -> dict:
    whole = yaml.safe_load(PUBLISHED.read_text(encoding="utf-8"))
    for name in ALSO_FITTED:
        del whole["experiments"][name]["held_out"]
    for series, times in STEPS_H.items() if gels else ():
        before, step = (1, {"set": {"f_ATP": NIGHT}}) if series == "sD" else (NIGHT, {"set": {"f_ATP": 1}})
        for number, at in enumerate(times, start=1):
            trace = {"file": str(gels), "sheet": "data", "time": "Actual Time", "where": {"Rxn": f"{series}{number}"}}
            whole["experiments"][f"step {series}{number}"] = {
                "set": {"N_A": "0.75 uM", "alpha": 3, "f_ATP": before},
                "protocol": [{"at": at, **step}] + [{"at": at, "dilute": 1.1}] * (series == "sU"),
                "settled": True,
                "traces": [trace | {"match": {"p": "pNet"}, "percent": True, "noise": 4}],
                "held_out": True,
            }
    return whole


def refit(name: str, seed: int, path: Path, options: argparse.Namespace) -> None:
    warnings.simplefilter("ignore")
    began, model = time.perf_counter(), kai.load(name)
    fixed = (*model.totals, *model.volumes, "f_ATP")
    free = [key for key, one in model.constants.items() if key not in fixed and not one.derived and model.values[key]]
    how = {"prior": PRIOR, "seed": seed, "minutes": options.minutes, "workers": kai.Workers(options.jobs)}
    found = kai.fit(model, evidence(), free=free, rules=path, **how).attrs
    moved = max(abs(np.log(one["value"] / model.values[key])) for key, one in found["estimates"].items())
    summary = {"converged": found["converged"], "chi2": found["chi2"], "largest_factor": float(np.exp(moved))}
    summary |= {"global_evaluations": found["global_evaluations"], "seconds": time.perf_counter() - began}
    path.with_suffix(".json").write_text(json.dumps(summary), encoding="utf-8")


def one_trial(name: str, seed: int, options: argparse.Namespace) -> dict:
    path = options.folder / f"{name}-seed-{seed}.yaml"
    summary, scores = path.with_suffix(".json"), path.with_suffix(".csv")
    if not summary.exists():
        process = multiprocessing.get_context("spawn").Process(target=refit, args=(name, seed, path, options))
        process.start()
        process.join(120 * options.minutes)
        process.kill()
        if not summary.exists():
            summary.write_text(json.dumps({"converged": False, "stopped": True}), encoding="utf-8")
    row = {"model": name, "seed": seed, "fits": "undecided", "follows_midday": "undecided"}
    row |= json.loads(summary.read_text(encoding="utf-8"))
    if path.exists() and not scores.exists():
        gels = options.gels if row["converged"] else None
        with contextlib.suppress(kai.KaiError):  # it then stays undecided
            kai.score([path], evidence(gels), workers=kai.Workers(options.jobs)).to_csv(scores, index=False)
    return row | (judged(pd.read_csv(scores), row["converged"]) if scores.exists() else {})


def judged(table: pd.DataFrame, converged: bool) -> dict:
    table = table[table.verdict != "not applicable"]
    fitted, days = table[table.fitted], table[table.observation == "peak after dawn"]
    steps = table[table.experiment.str.startswith("step ")]
    parts = {"fitted": fitted, "days": days, "steps": steps}
    parts["others"] = table.drop([*fitted.index, *days.index, *steps.index])
    row: dict = {key: f"{(own.verdict == 'agrees').sum()} of {len(own)}" for key, own in parts.items()}
    row["fits"] = "yes" if (fitted.verdict == "agrees").all() else "no" if converged else "undecided"
    if converged:
        row["follows_midday"] = "yes" if (days.verdict == "agrees").all() else "no"
    peaks = days.predicted.astype(float).to_numpy()
    if len(peaks) and np.isfinite(peaks).all():
        lengths = days.experiment.str.extract(r"(\d+)")[0].astype(float)
        row["slope"] = np.polyfit(lengths, np.unwrap(peaks, period=24), 1)[0]
    return row


def shipped(path: Path) -> None:
    """models/full-refit.yaml is no part of the test: it is fitted to twelve periods, with errors of 0.3 h."""
    evidence = yaml.safe_load(PUBLISHED.read_text(encoding="utf-8"))
    evidence["experiments"] = {
        name: {"set": entry.get("set", {}), "period": {"value": entry["period"]["value"], "sd": 0.3}}
        for name, entry in evidence["experiments"].items()
        if entry["source"] == "Li and Subramaniam" and "period" in entry and name != "KaiA x 0.25"
    }
    found = kai.fit("full", evidence, free=["k_*"], prior=PRIOR, steps=40, rules=path).attrs
    print(
        *(f"{row['experiment']}: {row['predicted']} h for {row['measured']}" for row in found["observations"]), sep="\n"
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("models", nargs="*", default=MODELS)
    parser.add_argument("--minutes", type=float, default=10)
    parser.add_argument("--jobs", type=int)
    parser.add_argument("--gels", type=lambda name: Path(name).resolve())
    parser.add_argument("--shipped", action="store_true")
    given = parser.parse_intermixed_args()
    if given.shipped:
        shipped(given.folder)
    else:
        given.folder.mkdir(exist_ok=True)
        rows = []
        for mechanism in given.models:
            for number in SEEDS:
                rows.append(one_trial(mechanism, number, given))
                print(rows[-1], flush=True)
        pd.DataFrame(rows).to_csv(given.folder / "trial.csv", index=False)
