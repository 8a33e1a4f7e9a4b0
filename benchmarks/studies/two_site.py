"""Fit two-site-attempt and rust-2007 to reaction sD10 on their limit cycles, and put the test in docs/evidence.md.

    python benchmarks/studies/two_site.py PATH/2016-08-25_all_quants.xlsx [FOLDER]

The workbook is in the GitHub repository euleip/Simulations_and_analysis_pipelines_github_repo. The fitted rule files
go into FOLDER.
"""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np
import pandas as pd

import kai_sbml as kai

MODELS = {  # each, and its number of starts
    "rust-2007": (Path(__file__).with_name("rust-2007-forms.yaml"), 8),
    "two-site-attempt": ("two-site-attempt", 1),
}
FORMS = {"f_U": "pU", "f_T": "pT", "f_D": "pSpT", "f_S": "pS"}
STEPS_H = {"sD2": 4, "sD3": 8, "sD4": 12, "sD5": 14, "sD6": 16, "sD7": 18, "sD8": 20, "sD9": 24}
NOT_FITTED = ("K_A", "K_B")
NOISE = 2.0  # percentage points; it is the same for every point, so it does not move the fit


def read(workbook: str, reaction: str, **more: float) -> kai.data.Traces:
    return kai.read_traces(workbook, sheet="data", time="Actual Time", where={"Rxn": reaction}, **more)


def fit(gel: kai.data.Traces, name: str, rules: Path) -> pd.DataFrame:
    source, starts = MODELS[name]
    model = kai.load(source)
    free = [key for key in model.constants if key not in (*model.totals, *model.volumes, *NOT_FITTED)]
    options = {"percent": True, "settled": True, "noise": NOISE, "starts": starts, "curve": True, "rules": rules}
    table = kai.fit(model, gel, FORMS, free, steps=40, **options)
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


def rhythms(fitted: kai.Model) -> None:
    shuffles = {name: 0 for name in fitted.constants if name.startswith("k_s_")}
    for label, settings in ({"as fitted": {}} | ({"no shuffling": shuffles} if shuffles else {})).items():
        own = kai.scan(kai.load(fitted, settings), {"alpha": [1]}, min_swing=0.01).iloc[0]
        print(f"  {label}: {own.verdict}, period {own.period_h:.2f} h")


def main(workbook: str, folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    gel = read(workbook, "sD10")
    # A sample at the step's nominal time may have been taken just after it.
    held_out = [trace for name, step in STEPS_H.items() for trace in read(workbook, name, to_h=step - 0.5)]
    for name in MODELS:
        errors(held_out, fit(gel, name, rules := folder / f"{name}-on-its-cycle.yaml"))
        rhythms(kai.load(rules))


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    main(sys.argv[1], Path(*sys.argv[2:]))
