"""Three models, with their published constants, beside the gels of reaction sD10 and the period against total protein.

python benchmarks/bench_data/published.py PATH/2016-08-25_all_quants.xlsx PICTURE.png
"""

from __future__ import annotations

import sys

import numpy as np

import kai_sbml as kai

MODELS = ("full", "van-zon-2007", "rust-2007")
PERIODS_H = {0.5: 23.3, 0.75: 22.6, 1.5: 22.6, 2.5: 22.3}  # Li and Subramaniam, GitHub: Alex-ZT-Li/ClockGUV-Model


def rising_share(level: np.ndarray) -> float:
    """Of one cycle: the share from its trough to its peak."""
    return float((level.argmax() - level.argmin()) % len(level) / len(level))


def main(workbook: str, picture: str) -> None:
    (trace,) = kai.read_traces(workbook, sheet="data", time="Actual Time", value="pNet", where={"Rxn": "sD10"})
    gel, figure = kai.rhythm(trace.time_h, trace.values), kai.plots.figure(10.5, 3.4)
    left, right = figure.subplots(1, 2, width_ratios=(2, 1))
    kai.plots.time_axes(left, 72, "phosphorylated (%)", "reaction sD10; each model is shifted to the first peak")
    kai.plots.styled(right, "total protein (×)", "period_h")
    left.plot(trace.time_h, trace.values, "o", color="black", markersize=3, clip_on=False)
    right.plot(list(PERIODS_H), list(PERIODS_H.values()), "o", color="black", markersize=4, label="measured")
    turn = np.linspace(0, 1, 400, endpoint=False)
    shape = rising_share(gel.curve(24 + gel.period_h * turn))
    print(
        f"| measured | {gel.period_h:.1f} | {gel.minimum:.0f} to {gel.maximum:.0f} | {shape:.0%} | "
        f"{', '.join(map(str, PERIODS_H.values()))} |"
    )
    for number, name in enumerate(MODELS):
        run, totals = kai.simulate(name), kai.scan(name, {"alpha": list(PERIODS_H)}, edges=False)
        found, colour = run.attrs, kai.plots.colour(number)
        left.plot(run.time - found["peaks_h"][4] + gel.phase_h, 100 * run.p, color=colour)
        right.plot(totals.alpha, totals.period_h, "s-", color=colour, markersize=3, label=name)
        shape, periods = (
            rising_share(np.interp(150 + found["period_h"] * turn, run.time, run.p)),
            totals.period_h.map("{:.1f}".format),
        )
        span = f"{100 * found['p_min']:.0f} to {100 * found['p_max']:.0f}"
        print(f"| `{name}` | {found['period_h']:.1f} | {span} | {shape:.0%} | {', '.join(periods)} |")
    kai.plots.legend(right)
    kai.plots.save(figure, picture)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
