"""Figures 7 and 8: how long the full model keeps time in a small volume."""

from __future__ import annotations

import numpy as np
import pandas as pd

from .. import plots
from ..analysis.coherence import coherence
from ..loading import load
from .claims import Measure
from .study import STOCHASTIC, Study, markdown

FIGURE_7_BETAS = (0.0125, 0.04, 0.398)


def _ensemble(study: Study, beta: float) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The stochastic result at this volume, and the theory's."""
    if ("ensemble", beta) not in study.memo:
        model, cycles = load(study.model("full"), beta=beta), study.effort.cycles[beta]
        seed = study.seed + 1 + list(study.effort.cycles).index(beta)
        table = coherence(model, runs=study.effort.runs, cycles=cycles, seed=seed, workers=study.workers)
        theory = table[["n"]].assign(variance=table.n * _theory(study)["slope"] / beta)
        study.memo["ensemble", beta] = table, theory
    result: tuple[pd.DataFrame, pd.DataFrame] = study.memo["ensemble", beta]
    return result


def _theory(study: Study) -> dict[str, float]:
    """At beta = 1; the variance is inversely proportional to beta."""
    if "theory" not in study.memo:
        study.memo["theory"] = coherence(study.model("full"), "theory").attrs
    return dict(study.memo["theory"])


def figure_7(study: Study) -> None:
    results = {beta: _ensemble(study, beta) for beta in FIGURE_7_BETAS if beta in study.effort.cycles}
    ax = plots.figure(8.5, 4.4).subplots()
    for number, (beta, (table, theory)) in enumerate(results.items()):
        plots.coherence(table, theory, ax, number, f"β = {beta:g}")
    ax.set_title(f"Figure 7 (stochastic, {study.effort.runs} runs each)", loc="left", fontsize=10)
    tables = [table for table, _ in results.values()]
    exponent = np.mean([np.polyfit(np.log(table.n), np.log(table.variance), 1)[0] for table in tables])
    departure = max((table.mean_period_h / table.attrs["period_h"] - 1).abs().max() for table in tables)
    study.measures |= {
        "variance_exponent": Measure(float(exponent), STOCHASTIC),
        "steeper_when_smaller": Measure(bool((np.diff([t.attrs["slope"] for t in tables]) < 0).all()), STOCHASTIC),
        "period_departure": Measure(float(departure), STOCHASTIC),
    }
    data = pd.concat(dict(zip(results, tables, strict=True)), names=["beta"]).reset_index(level=0)
    data.attrs = {"ensembles": [table.attrs for table in tables]}
    caption = "The variance of the time that n cycles take. Bands are 95 % bootstrap intervals; dashes are the theory."
    study.publish("figure-7", "Figure 7", caption, ax.get_figure(root=True), variance=data)


def figure_8(study: Study) -> None:
    per_beta = _theory(study)["n_half"]
    found = {beta: _ensemble(study, beta)[0].attrs for beta in study.effort.cycles}
    data = pd.DataFrame(
        {"beta": beta, "n_half": one["n_half"], "low": one["n_half_interval"][0], "high": one["n_half_interval"][1]}
        | {"extrapolated": one["extrapolated"], "theory": per_beta * beta, "period_h": one["period_h"]}
        for beta, one in found.items()
    )
    data.attrs = {"ensembles": list(found.values()), "theory": _theory(study)}
    study.memo["exact n_half"] = data
    for row in data.to_dict("records"):
        method = f"{STOCHASTIC}, extrapolated" if row["extrapolated"] else STOCHASTIC
        study.measures[f"n_half_{row['beta']:g}"] = Measure(row["n_half"], method, (row["low"], row["high"]))

    figure = plots.figure(12, 4)
    for ax, scale in zip(figure.subplots(1, 2), ("linear", "log"), strict=True):
        plots.styled(ax, "beta", "$n_{1/2}$ (cycles)", f"Figure 8, {scale} scale")
        line = np.array([0.01, 1.1 * data.beta.max()])
        ax.plot(line, per_beta * line, "--", color="0.4", label=f"linear-noise theory, {per_beta:.0f} β (approximate)")
        for extrapolated, part in data.groupby("extrapolated"):
            errors = np.clip([part.n_half - part.low, part.high - part.n_half], 0, 10 * per_beta)
            face, label = ("white", "runs, extrapolated") if extrapolated else (plots.COLOURS[0], "runs")
            ax.errorbar(
                part.beta, part.n_half, errors, fmt="o", color=plots.COLOURS[0], mfc=face, capsize=2, label=label
            )
        ax.plot([0.012, 0.025], [10, 10], color=plots.COLOURS[1], linewidth=2, label="paper: about 10")
        ax.plot(0.1, 100, "^", color=plots.COLOURS[1], label="paper: over 100")
        if scale == "log":
            plots.log_axis(ax.xaxis)
            plots.log_axis(ax.yaxis)
            plots.legend(ax, title="bars are 95 % intervals", title_fontsize=8)

    outside = data[(data.theory < data.low) | (data.theory > data.high)].beta
    slow = data[data.period_h > 1.05 * _theory(study)["period_h"]].beta
    caption = (
        "The correlation number of cycles, with 95 % bootstrap intervals. The theory assumes small fluctuations about "
        "the ODE's cycle. It lies outside the interval at "
        + (f"β = {', '.join(f'{beta:g}' for beta in outside)}" if len(outside) else "none of these volumes")
        + (
            f". At β = {slow.max():g} and below, noise lengthens the period by over 5 %, which the theory cannot do: "
            "its assumption no longer holds there, even where its n½ is close"
            if len(slow)
            else ""
        )
        + f".\n\n{markdown(data)}"
    )
    study.publish("figure-8", "Figure 8", caption, figure, n_half=data)
