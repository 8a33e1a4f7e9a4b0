"""Can a mechanism that is fitted in constant day and constant night predict how the clock follows the days?

    python benchmarks/studies/refits.py FOLDER [--jobs J] [--gels 2016-08-25_all_quants.xlsx] [MODEL ...]
    python benchmarks/studies/refits.py OTHER_FOLDER full-atp --seeds 1 2 3 4 --minutes 3.8    # no trial, but a race
    python benchmarks/studies/refits.py --shipped FILE.yaml

The split. Fitted are the eight periods that kai_sbml/published.yaml does not hold out, its three limits of the rhythm,
and the period and range of its gels by day and at night. Held out are the six lengths of the day, the other five
periods, KaiA + KaiC without KaiB, and, with --gels, the 18 reactions that step between day and night.
Those are scored for the fits that meet all that they were fitted to.

The search. Every constant but the totals, the volume and f_ATP is free within a factor of 10, under a prior of a
factor of 3. Each mechanism gets the global search on seeds 1 and 2, with 120 trials for each free constant and no limit
on its time. Each seed has two independent restarts or more. The cost is chi2 plus the sum of (ln factor / ln 3)^2.

Convergence. The best constants often lie at the onset of a rhythm, where the gradient does not vanish. So the search of
a mechanism has converged if a second of its restarts, of either seed, ended within 2 or a tenth of the best cost,
whichever is more. If the best fit has a tube that ticks or rests wrongly, it has not converged.

The rules. An observation agrees within two standard deviations; a step does by its root mean square, with a noise of
4 percentage points, at its best phase. A mechanism gets two answers.
- Does it fit? "yes" if, on either seed, every fitted observation that applies agrees. Otherwise "no" if the search
  converged, and "undecided" if it did not.
- Does it follow midday? A seed's fit is asked if all its fitted observations agree, or if it is the best of a search
  that converged. It is "yes" if such a fit has all six peaks after dawn, "no" if none has, and "undecided" if none is
  asked. The slope of the peak against the day is given too; the measured one is 0.5.
A refit is better than full-refit if it is asked, and agrees with all that full-refit does and with more.

FOLDER gets each refit, its scores, trial.csv and midday.png. What is there already is not made again, so a race
needs a folder of its own: the trial would take its fits, which were cut short by the clock.
"""

from __future__ import annotations

import argparse
import json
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
TRIALS_EACH, PRIOR, NIGHT = 120, 3, 0.21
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


def refit(name: str, seed: int, path: Path, workers: kai.Workers, minutes: float | None = None) -> dict:
    began, model = time.perf_counter(), kai.load(name)
    fixed = (*model.totals, *model.volumes, "f_ATP")
    free = [key for key, one in model.constants.items() if key not in fixed and not one.derived and model.values[key]]
    how = {"prior": PRIOR, "seed": seed, "search": "global", "trials": TRIALS_EACH * len(free), "workers": workers}
    found = kai.fit(model, evidence(), free=free, rules=path, minutes=minutes, **how).attrs
    moved = np.array([np.log(one["value"] / model.values[key]) for key, one in found["estimates"].items()])
    summary = {key: found[key] for key in ("restarts", "trials", "failed_trials")}
    summary |= {"cost": found["chi2"] + (moved**2).sum() / np.log(PRIOR) ** 2, "is_whole": found["restarts"][0] < 1e6}
    return summary | {"largest_factor": np.exp(np.abs(moved).max()), "seconds": time.perf_counter() - began}


def one_seed(name: str, seed: int, options: argparse.Namespace) -> dict:
    path, workers = options.folder / f"{name}-seed-{seed}.yaml", kai.Workers(options.jobs)
    summary, scores = path.with_suffix(".json"), path.with_suffix(".csv")
    if not summary.exists():
        summary.write_text(json.dumps(refit(name, seed, path, workers, options.minutes)), encoding="utf-8")
    row = {"model": name, "seed": seed} | json.loads(summary.read_text(encoding="utf-8"))
    if not scores.exists():
        table = kai.score([path], evidence(), workers=workers)
        if options.gels and tallied(table)["meets_all"]:
            table = kai.score([path], evidence(options.gels), workers=workers)
        table.to_csv(scores, index=False)
    return row | tallied(pd.read_csv(scores))


def tallied(table: pd.DataFrame) -> dict:
    table = table[table.verdict != "not applicable"]
    fitted, days = table[table.fitted], table[table.observation == "peak after dawn"]
    steps = table[table.experiment.str.startswith("step ")]
    parts = {"fitted": fitted, "days": days, "steps": steps}
    parts["others"] = table.drop([*fitted.index, *days.index, *steps.index])
    row: dict = {key: f"{(own.verdict == 'agrees').sum()} of {len(own)}" for key, own in parts.items()}
    row |= {"meets_all": (fitted.verdict == "agrees").all(), "has_the_peaks": (days.verdict == "agrees").all()}
    peaks = days.predicted.astype(float).to_numpy()
    if len(peaks) and np.isfinite(peaks).all():
        lengths = days.experiment.str.extract(r"(\d+)")[0].astype(float)
        row["slope"] = np.polyfit(lengths, np.unwrap(peaks, period=24), 1)[0]
    return row


def answers(seeds: list[dict]) -> dict:
    best = min(seeds, key=lambda row: row["restarts"][0])
    first, second, *_ = sorted(end for row in seeds for end in row["restarts"])
    converged = best["is_whole"] and np.isfinite(best["cost"]) and 2 * (second - first) <= max(2, best["cost"] / 10)
    asked = [row for row in seeds if row["meets_all"] or (converged and row is best)]
    return {
        "converged": bool(converged),
        "fits": "yes" if any(row["meets_all"] for row in seeds) else "no" if converged else "undecided",
        "follows_midday": "yes" if any(row["has_the_peaks"] for row in asked) else "no" if asked else "undecided",
    }


def scores_of(row: dict, folder: Path) -> pd.DataFrame:
    return pd.read_csv(folder / f"{row['model']}-seed-{row['seed']}.csv")


def agreements(table: pd.DataFrame) -> set[tuple[str, str]]:
    agreeing = table[table.verdict == "agrees"]
    return set(zip(agreeing.experiment, agreeing.observation, strict=True))


def picture(rows: list[dict], folder: Path) -> None:
    """The held-out peaks, by the best fit of each mechanism that has an answer."""
    figure = kai.plots.figure(8, 4)
    ax = kai.plots.styled(figure.gca(), "length of the day (h)", "peak of phosphorylation (h after dawn)")
    decided = sorted((row for row in rows if row["follows_midday"] != "undecided"), key=lambda row: -row["cost"])
    best = sorted({row["model"]: row for row in decided}.items())
    for colour, (name, row) in zip(kai.plots.COLOURS, best, strict=False):
        days = scores_of(row, folder).query("observation == 'peak after dawn'")
        lengths, peaks = days.experiment.str.extract(r"(\d+)")[0].astype(float), days.predicted.astype(float)
        peaks = np.unwrap(peaks, period=24)
        peaks -= 24 * np.round((peaks.mean() - 9) / 24)  # a peak at 23 h is one at -1 h
        ax.plot(lengths, peaks, "o-", color=colour, markersize=4, label=f"{name}, refitted")
    if best:
        measured, bars = days.measured.astype(float), 2 * days.sd
        ax.errorbar(lengths, measured, bars, fmt="ks", capsize=3, label="measured, with two standard deviations")
        kai.plots.legend(ax)
    kai.plots.save(figure, folder / "midday.png")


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
    parser.add_argument("--seeds", type=int, nargs="+", default=(1, 2))
    parser.add_argument("--jobs", type=int)
    parser.add_argument("--minutes", type=float)
    parser.add_argument("--gels", type=lambda name: Path(name).resolve())
    parser.add_argument("--shipped", action="store_true")
    given = parser.parse_intermixed_args()
    if given.shipped:
        shipped(given.folder)
    else:
        warnings.simplefilter("ignore")
        given.folder.mkdir(exist_ok=True)
        rows = []
        for mechanism in given.models:
            own = [one_seed(mechanism, number, given) for number in given.seeds]
            rows += [row | answers(own) for row in own]
            print(*rows[-len(own) :], sep="\n", flush=True)
        to_beat = agreements(kai.score(["full-refit"], evidence()))
        for row in rows:
            row["beats_full_refit"] = agreements(scores_of(row, given.folder)) > to_beat
        pd.DataFrame(rows).to_csv(given.folder / "trial.csv", index=False)
        picture(rows, given.folder)
