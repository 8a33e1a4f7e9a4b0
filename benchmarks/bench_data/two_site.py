"""Fit two-site-attempt and rust-2007 to reaction sD10, and hold both to the test in docs/models.md.

    python benchmarks/bench_data/two_site.py PATH/2016-08-25_all_quants.xlsx [FOLDER]

The workbook is in the GitHub repository euleip/Simulations_and_analysis_pipelines_github_repo. The fitted rule files
and a figure go into FOLDER. It takes about 20 minutes. The settled fit of the two-site model is the shipped one.
"""

from __future__ import annotations

import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

import kai_sbml as kai
from kai_sbml.analysis.scan import rhythmic_range

# Each model, and its number of starts
MODELS = {
    "two-site-attempt": (Path(__file__).with_name("two-site-start.yaml"), 1),
    "rust-2007": (Path(__file__).with_name("rust-2007-forms.yaml"), 16),
}
# Hours that the tube runs first, beside its unknown phase. Ten days make it hard for a fading rhythm to fit.
AGES_H = {"settled": 240, "young": 0}
FORMS = {"f_U": "pU", "f_T": "pT", "f_D": "pSpT", "f_S": "pS"}
STEPS_H = {"sD2": 4, "sD3": 8, "sD4": 12, "sD5": 14, "sD6": 16, "sD7": 18, "sD8": 20, "sD9": 24}
NOT_FITTED = ("K_A", "K_B")
NOISE = 2.0  # percentage points; it is the same for every point, so it does not move the fit
ONE_TIMES = {"N_A": "0.6 uM", "N_B": "1.75 uM", "N_C": "3.5 uM / 6"}  # Li and Subramaniam's mixture


def read(workbook: str, reaction: str, **more: float) -> kai.data.Traces:
    return kai.read_traces(workbook, sheet="data", time="Actual Time", where={"Rxn": reaction}, **more)


def fit(gel: kai.data.Traces, name: str, age_h: float, rules: Path) -> pd.DataFrame:
    source, starts = MODELS[name]
    model = kai.load(source)
    free = [key for key in model.constants if key not in (*model.totals, *model.volumes, *NOT_FITTED)]
    data = [replace(trace, time_h=trace.time_h + age_h) for trace in gel]
    options = {"percent": True, "phase": True, "noise": NOISE, "starts": starts, "curve": True, "rules": rules}
    table = kai.fit(model, data, FORMS, free, **options)
    table["time"] -= age_h
    print(f"{rules.stem}: {len(free)} free constants, {len(table.attrs['unidentifiable'])} not fixed by the data")
    return table


def errors(held_out: list[kai.data.Trace], table: pd.DataFrame) -> None:
    curves = dict(list(table[table.measurement.isna()].groupby("trace")))
    off = np.concatenate(
        [
            trace.values - np.interp(trace.time_h, curves[trace.column].time, curves[trace.column].simulation)
            for trace in held_out
            if trace.column in curves
        ]
    )
    own = NOISE * np.sqrt(table.attrs["chi2"] / table.measurement.count())
    print(f"  error on sD10 {own:.2f}, on {len(off)} held-out numbers {np.sqrt((off**2).mean()):.2f}")


def robustness(fitted: kai.Model) -> None:
    shuffles = {name: 0 for name in fitted.constants if name.startswith("k_s_")}
    for label, settings in ({"as fitted": {}} | ({"no shuffling": shuffles} if shuffles else {})).items():
        own = kai.scan(kai.load(fitted, settings), {"alpha": [1]}, min_swing=0.01).iloc[0]
        print(f"  {label}: {own.verdict}, period {own.period_h:.2f} h")
    diluted = kai.load(fitted, {name: value for name, value in ONE_TIMES.items() if name in fitted.totals})
    totals = kai.scan(diluted, {"alpha": [0.5, 0.75, 1.5, 2.5]}, edges=False, max_hours=1500)
    print("  total protein:", ", ".join(f"{r.alpha:g}x {r.verdict} {r.period_h:.1f} h" for r in totals.itertuples()))
    kaic = diluted.values["N_C"]
    ends = rhythmic_range(kai.scan(diluted, {"N_A": (kaic * np.geomspace(0.05, 12.8, 9)).tolist()}, max_hours=1500))
    print(f"  KaiA per KaiC with a rhythm, at 1x: {ends[0] / kaic:.2f} to {ends[1] / kaic:.2f}", flush=True)


def draw(ax: object, table: pd.DataFrame, title: str) -> None:
    kai.plots.time_axes(ax, 72, "share of KaiC monomers (%)", title)
    for number, (form, rows) in enumerate(table.groupby("trace", sort=False)):
        colour, line = kai.plots.colour(number), rows[rows.measurement.isna() & (rows.time > -1)]
        ax.plot(rows.time, rows.measurement, "o", color=colour, markersize=3, clip_on=False)
        ax.plot(line.time, line.simulation, color=colour, label={"pSpT": "D"}.get(form, form[1]))


def main(workbook: str, folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    gel = read(workbook, "sD10")
    # A sample at the step's nominal time may have been taken just after it.
    held_out = [trace for name, step in STEPS_H.items() for trace in read(workbook, name, to_h=step - 0.5)]
    figure = kai.plots.figure(11, 5.6)
    for row, (age, age_h) in zip(figure.subplots(2, 2, sharey=True), AGES_H.items(), strict=True):
        for ax, name in zip(row, MODELS, strict=True):
            rules = folder / f"{name}-{age}.yaml"
            table = fit(gel, name, age_h, rules)
            errors(held_out, table)
            robustness(kai.load(rules))
            draw(ax, table, f"{name}, {age}")
            ax.label_outer()
        kai.plots.legend(row[-1])
    kai.plots.save(figure, folder / "two-site.png")


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    main(sys.argv[1], Path(*sys.argv[2:]))
