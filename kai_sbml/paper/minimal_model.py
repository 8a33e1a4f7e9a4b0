"""Figures 3 and 4, and the variants of the minimal model."""

from __future__ import annotations

import numpy as np
import pandas as pd

from .. import plots
from ..analysis.bifurcation import bifurcate
from ..analysis.scan import scan
from ..core.network import Model
from ..loading import load
from ..simulation import simulate
from .claims import Measure
from .study import ODE, Study, number_or_no_rhythm, resting_level, ticks

SWITCH, SHUFFLING = "$k_3 / k_1$", "$k_S C_0 / k_1$"
MIN_SWING = 0.01  # low enough to show the weak, rapid rhythm that the paper mentions


def figure_3(study: Study) -> None:
    cases = {
        "standard": ("as given", "-", {}),
        "no_shuffling": ("$k_S = 0$", "--", {"kS": "0"}),
        "fast_switch": ("$k_3 = k_1$", ":", {"k3": "k1"}),
        "both": ("$k_S = 0$ and $k_3 = k_1$", "-.", {"kS": "0", "k3": "k1"}),
    }
    model = study.model("minimal")
    runs = {key: simulate(load(model, settings), species=True) for key, (*_, settings) in cases.items()}
    ax = plots.time_axes(None, 120, title="Figure 3: the minimal model (ODE)")
    for number, (key, (label, line, _)) in enumerate(cases.items()):
        ax.plot(runs[key].time, runs[key].p, line, color=plots.colour(number), label=label)
    plots.legend(ax)
    study.measures |= {
        "minimal_ticks": ticks(runs["standard"].attrs, ODE),
        "minimal_period": number_or_no_rhythm(runs["standard"].attrs["period_h"], ODE),
        "commonest_no_shuffling": Measure(str(runs["no_shuffling"][list(model.initial)].iloc[-1].idxmax()), ODE),
        "verdict_fast_switch": Measure(runs["fast_switch"].attrs["verdict"], ODE),
    } | {f"rest_{key}": resting_level(runs[key].attrs, ODE) for key in list(cases)[1:]}
    table = pd.DataFrame({"time": runs["standard"].time} | {key: run.p for key, run in runs.items()})
    table.attrs = {"runs": {key: run.attrs for key, run in runs.items()}}
    caption = "The minimal model with the paper's constants, without shuffling, with a fast switch, and with both."
    study.publish("figure-3", "Figure 3", caption, ax.get_figure(root=True), time_courses=table)


def _plane(study: Study, model: Model, points: int) -> pd.DataFrame:
    """A scan over the plane of Figure 4, with the paper's two ratios as further columns."""
    k1, concentration = model.values["k1"], model.values["N_C"] / model.values["V"]
    vary = {"k3": (k1 * np.geomspace(1e-4, 1e2, points)).tolist()}
    if "kS" in model.constants:
        vary["kS"] = (k1 / concentration * np.geomspace(1e-1, 1e3, points)).tolist()
    table = scan(model, vary, min_swing=MIN_SWING, edges=False, workers=study.workers)
    return table.assign(k3_over_k1=table.k3 / k1, kS_C0_over_k1=table.get("kS", 0.0) * concentration / k1)


def figure_4(study: Study) -> None:
    model, effort = study.model("minimal"), study.effort
    plane = _plane(study, model, effort.grid)
    shown = plane.rename(columns={"k3_over_k1": SWITCH, "kS_C0_over_k1": SHUFFLING})
    shown.attrs = {"varied": [SWITCH, SHUFFLING], "observe": "p"}
    k1, concentration = model.values["k1"], model.values["N_C"] / model.values["V"]
    boundary = bifurcate(model, {name: (plane[name].min(), plane[name].max()) for name in ("k3", "kS")})
    figure = plots.figure(10, 4.2)
    for ax, quantity, letter in zip(figure.subplots(1, 2), ("amplitude", "period_h"), "ab", strict=True):
        plots.heat_map(shown, quantity, ax).set_title(f"Figure 4{letter} (ODE)", loc="left", fontsize=10)
        for _, curve in boundary.groupby("branch"):
            ax.plot(curve.k3 / k1, curve.kS * concentration / k1, color=plots.COLOURS[1], linewidth=1.2)
        ax.plot(1e-3, 10, "*", color="white", markeredgecolor="black", markersize=11)

    rhythmic = plane[plane.verdict == "sustained"]
    fast = rhythmic[rhythmic.k3_over_k1 > 1]
    found = {
        "least_shuffling": rhythmic.kS_C0_over_k1.min(),
        "least_shuffling_per_switch": (rhythmic.kS_C0_over_k1 / rhythmic.k3_over_k1).min(),
        "fast_switch_period": fast.period_h.max(),
        "fast_switch_amplitude": fast.amplitude.max() / simulate(model).attrs["amplitude"],
    }
    study.measures |= {key: number_or_no_rhythm(value, ODE) for key, value in found.items()}
    study.measures["ticks_with_fast_switch"] = Measure(not fast.empty, ODE)

    others = {"as given": _plane(study, model, effort.small_grid)}
    for key, factor in (("slow", 0.1), ("fast", 10)):
        other = others[f"k2 x {factor:g}"] = _plane(study, load(model, {"k2": f"{factor} * k2"}), effort.small_grid)
        same = (other.oscillates == others["as given"].oscillates).mean()
        study.measures[f"same_with_{key}_k2"] = Measure(float(same), ODE)
    for name in ("minimal-no-shuffling", "minimal-rr-only", "minimal-rr-tt"):
        others[name] = _plane(study, study.model(name), effort.small_grid)
        study.measures[name] = Measure(int((others[name].verdict == "sustained").sum()), ODE)
    variants = pd.concat(others, names=["case"]).reset_index(level=0)
    variants.attrs = {"scans": {key: table.attrs for key, table in others.items()}}
    caption = (
        f"Amplitude and period of the minimal model on {effort.grid} x {effort.grid} points; the star marks Figure 3's "
        "constants, and the line the Hopf points. "
        f"Here a swing of {MIN_SWING} counts as a rhythm. The variants and the changes of k2 are scanned on "
        f"{effort.small_grid} x {effort.small_grid} points of the same plane, of which "
        f"{(variants.verdict == 'undecided').sum()} in all are undecided."
    )
    study.publish("figure-4", "Figure 4", caption, figure, plane=plane, hopf=boundary, variants=variants)
