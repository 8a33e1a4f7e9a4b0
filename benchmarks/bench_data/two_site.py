"""Fit the two-site model and rust-2007 to reaction sD10, and hold both to the test in docs/models.md.

    python benchmarks/bench_data/two_site.py PATH/2016-08-25_all_quants.xlsx [FOLDER]

The workbook is in the GitHub repository euleip/Simulations_and_analysis_pipelines_github_repo. The fitted rule files
and a figure go into FOLDER. The two-site model starts from its shipped constants, which a wider search found.
"""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np

import kai_sbml as kai
from kai_sbml.analysis.scan import rhythmic_range

TWO_SITE = next(name for name in kai.builtin_models() if name.startswith("two-site"))
MODELS = {TWO_SITE: (TWO_SITE, 1), "rust-2007": (Path(__file__).with_name("rust-2007-forms.yaml"), 16)}  # and starts
FORMS = {"f_U": "pU", "f_T": "pT", "f_D": "pSpT", "f_S": "pS"}
STEPS_H = {"sD2": 4, "sD3": 8, "sD4": 12, "sD5": 14, "sD6": 16, "sD7": 18, "sD8": 20, "sD9": 24}
NOT_FITTED = ("K_A", "K_B")
NOISE = 2.0  # percentage points; it is the same for every point, so it does not move the fit
ONE_TIMES = {"N_A": "0.6 uM", "N_B": "1.75 uM", "N_C": "3.5 uM / 6"}  # Li and Subramaniam's mixture


def at_one_times(model: kai.Model) -> kai.Model:
    return kai.load(model, {name: value for name, value in ONE_TIMES.items() if name in model.totals})


def main(workbook: str, folder: Path) -> None:
    def read(reaction: str, **more: float) -> kai.data.Traces:
        return kai.read_traces(workbook, sheet="data", time="Actual Time", where={"Rxn": reaction}, **more)

    # A sample at the step's nominal time may have been taken just after it.
    held_out = [trace for name, step in STEPS_H.items() for trace in read(name, to_h=step - 0.5)]
    figure = kai.plots.figure(9, 5.6)
    for ax, (name, (source, starts)) in zip(figure.subplots(2), MODELS.items(), strict=True):
        model, rules = kai.load(source), folder / f"{name}-fitted.yaml"
        free = [key for key in model.constants if key not in (*model.totals, *model.volumes, *NOT_FITTED)]
        table = kai.fit(
            model,
            read("sD10"),
            FORMS,
            free,
            percent=True,
            phase=True,
            noise=NOISE,
            starts=starts,
            curve=True,
            rules=rules,
        )
        found, fitted = table.attrs, kai.load(rules)
        curves = dict(list(table[table.measurement.isna()].groupby("trace")))
        errors = np.concatenate(
            [
                t.values - np.interp(t.time_h, curves[t.column].time, curves[t.column].simulation)
                for t in held_out
                if t.column in curves
            ]
        )
        print(f"{name}: {len(free)} free constants, {len(found['unidentifiable'])} of them not fixed by the data")
        print(
            f"  error on sD10 {NOISE * np.sqrt(found['chi2'] / table.measurement.count()):.2f}, "
            f"on {len(errors)} held-out numbers {np.sqrt((errors**2).mean()):.2f}"
        )
        for label, settings in {"as fitted": {}, **model.experiments}.items():
            own = kai.scan(kai.load(fitted, settings), {"alpha": [1]}, min_swing=0.01).iloc[0]
            print(f"  {label}: {own.verdict}, period {own.period_h:.2f} h", flush=True)
        diluted = at_one_times(fitted)
        totals = kai.scan(diluted, {"alpha": [0.5, 0.75, 1.5, 2.5]}, edges=False, max_hours=1500)
        print(
            "  total protein:", ", ".join(f"{r.alpha:g}x {r.verdict} {r.period_h:.1f} h" for r in totals.itertuples())
        )
        kaic = diluted.values["N_C"]
        ends = rhythmic_range(kai.scan(diluted, {"N_A": (kaic * np.geomspace(0.05, 12.8, 9)).tolist()}, max_hours=1500))
        print(f"  KaiA per KaiC with a rhythm, at 1x: {ends[0] / kaic:.2f} to {ends[1] / kaic:.2f}", flush=True)

        kai.plots.time_axes(ax, 72, "share of KaiC monomers (%)", f"{name}, fitted to sD10")
        for number, (form, rows) in enumerate(table.groupby("trace", sort=False)):
            ax.plot(rows.time, rows.measurement, "o", color=kai.plots.colour(number), markersize=3, clip_on=False)
            ax.plot(
                curves[form].time,
                curves[form].simulation,
                color=kai.plots.colour(number),
                label={"pSpT": "D"}.get(form, form[1]),
            )
        kai.plots.legend(ax)
    kai.plots.save(figure, folder / "two-site.png")


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    main(sys.argv[1], Path(*sys.argv[2:]))
