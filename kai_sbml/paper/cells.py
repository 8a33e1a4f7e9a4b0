"""Our extension, which has no claims: the paper's question about living cells, in a cell that grows and divides."""

from __future__ import annotations

import math

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from .. import plots
from ..analysis.coherence import coherence
from ..analysis.scan import rhythmic_range, scan
from ..core.network import Model
from ..errors import KaiError
from ..loading import load
from .study import Study, markdown

TUBE, CELLS = "full", ("full-in-a-cell", "full-in-a-cell-feedback")
HEXAMERS, DOUBLING_H = 1500, 24.0  # of a cell at birth; the paper gives 1,000 to 2,000
DOUBLINGS_H = (14.0, 16.0, 20.0, 24.0, 32.0, 48.0, 96.0, 192.0)
CYCLES = 6
FEW_KAIA = (120, 250)  # dimers in a whole cell, as the paper quotes them
MEASURED_DAYS, MEASURED_ERROR = 166.0, 100.0  # Mihalcescu et al. (2004), as the paper quotes it


def cells(study: Study) -> None:
    fastest = pd.DataFrame(_fastest_growth(study, name) for name in CELLS)
    theory = pd.DataFrame(
        [_by_theory(study, TUBE, math.inf), *(_by_theory(study, name, one) for name in CELLS for one in DOUBLINGS_H)]
    )
    settings = [(name, *point) for name in CELLS for point in study.effort.cells]
    runs = pd.DataFrame(_by_runs(study, study.seed + 100 + n, *one) for n, one in enumerate(settings))
    runs = runs.merge(theory[["model", "doubling_h", "n_half"]].rename(columns={"n_half": "theory"}))
    runs["theory"] *= runs.hexamers / HEXAMERS
    few = pd.concat([_with_few_kaia(study, name) for name in (TUBE, *CELLS)])
    figure = plots.figure(13, 4.2)
    left, right = figure.subplots(1, 2, sharey=True)
    _against_hexamers(left, theory, runs)
    _against_doubling(right, theory, runs)
    caption = (
        "**This part is our extension. It is not in the paper, and has no share in the tally of its claims.** Hexamers "
        "are counted at birth, in the standard mixture. The theory is approximate; it includes the noise of making and "
        f"of division. The stochastic points have {study.effort.cell_runs} runs of {CYCLES} cycles each, and so are "
        "extrapolated. The measured band takes a cycle for a day.\n\n"
        f"The shortest doubling time at which each model ticks, by ODE:\n\n{markdown(fastest)}\n\n"
        f"n½ by theory at {HEXAMERS} hexamers, to whose number it is proportional:\n\n{markdown(theory)}\n\n"
        f"n½ in runs, with 95 % intervals:\n\n{markdown(runs)}\n\n"
        f"With the KaiA of a whole cell, and {HEXAMERS} hexamers, by ODE:\n\n{markdown(few)}"
    )
    tables = {"fastest": fastest, "theory": theory, "runs": runs, "few_kaia": few}
    study.publish("cells", "Our extension: the clock in a growing cell", caption, figure, **tables)


def _sized(study: Study, name: str, hexamers: float, doubling_h: float) -> Model:
    model = study.model(name)
    return load(model, {"T_double": doubling_h} if model.doubling else {}, beta=hexamers / model.values["N_C"])


def _fastest_growth(study: Study, name: str) -> dict[str, str | float]:
    table = scan(study.model(name), {"T_double": "6:24:10"}, workers=study.workers)
    return {"model": name, "doubling_h": rhythmic_range(table)[0]}


def _by_theory(study: Study, name: str, doubling_h: float) -> dict[str, str | float]:
    try:
        found = coherence(_sized(study, name, HEXAMERS, doubling_h), "theory").attrs
    except KaiError:  # it has no rhythm there
        found = {"period_h": math.nan, "n_half": math.nan}
    return {"model": name, "doubling_h": doubling_h, "period_h": found["period_h"], "n_half": found["n_half"]}


def _by_runs(study: Study, seed: int, name: str, hexamers: int, doubling_h: float) -> dict[str, str | float]:
    model, runs = _sized(study, name, hexamers, doubling_h), study.effort.cell_runs
    found = coherence(model, runs=runs, cycles=CYCLES, seed=seed, workers=study.workers).attrs
    low, high = found["n_half_interval"]
    row: dict[str, str | float] = {"model": name, "hexamers": hexamers, "doubling_h": doubling_h}
    return row | {"n_half": found["n_half"], "low": low, "high": high, "runs": found["runs_used"]}


def _with_few_kaia(study: Study, name: str) -> pd.DataFrame:
    model = load(_sized(study, name, HEXAMERS, DOUBLING_H), {"N_A": FEW_KAIA[0]})
    table = scan(model, {"N_A": FEW_KAIA}, edges=False, workers=study.workers)
    return pd.DataFrame({"model": name, "KaiA dimers": FEW_KAIA, "verdict": table.verdict, "p_mean": table.p_mean})


def _against_hexamers(ax: Axes, theory: pd.DataFrame, runs: pd.DataFrame) -> None:
    plots.styled(ax, "KaiC hexamers at birth", "$n_{1/2}$ (cycles)", f"At a doubling time of {DOUBLING_H:g} h")
    hexamers = np.array([100, 5000])
    for colour, name in zip(("0.4", *plots.COLOURS), (TUBE, *CELLS), strict=False):
        own = theory[(theory.model == name) & theory.doubling_h.isin([DOUBLING_H, math.inf])]
        ax.plot(hexamers, own.n_half.iloc[0] * hexamers / HEXAMERS, "--", color=colour)
        _points(ax, runs[(runs.model == name) & (runs.doubling_h == DOUBLING_H)], "hexamers", colour)
    _finish(ax)


def _against_doubling(ax: Axes, theory: pd.DataFrame, runs: pd.DataFrame) -> None:
    plots.styled(ax, "doubling time (h)", "", f"At {HEXAMERS} hexamers; runs with fewer are scaled up to that")
    ax.axhline(theory.n_half.iloc[0], linestyle="--", color="0.4", label="the tube, by theory")
    for colour, name in zip(plots.COLOURS, CELLS, strict=False):
        own, largest = theory[theory.model == name], runs[runs.model == name].sort_values("hexamers")
        points = largest.drop_duplicates("doubling_h", keep="last").copy()
        points[["n_half", "low", "high"]] *= HEXAMERS / points[["hexamers"]].to_numpy()
        ax.plot(own.doubling_h, own.n_half, "--", color=colour, label=f"{name}, by theory")
        _points(ax, points, "doubling_h", colour, f"{name}, in runs, with 95 % intervals")
    _finish(ax)
    plots.legend(ax)


def _points(ax: Axes, runs: pd.DataFrame, x: str, colour: str, label: str = "") -> None:
    """The second model's are a little to the right, so that both can be seen."""
    errors = np.clip([runs.n_half - runs.low, runs.high - runs.n_half], 0, 1e4)
    places = runs[x] * np.where(runs.model == CELLS[0], 1, 1.04)
    ax.errorbar(places, runs.n_half, errors, fmt="o", color=colour, capsize=2, markersize=4, label=label)


def _finish(ax: Axes) -> None:
    low, high = MEASURED_DAYS - MEASURED_ERROR, MEASURED_DAYS + MEASURED_ERROR
    ax.axhspan(low, high, color="0.9", zorder=0, label=f"measured, {MEASURED_DAYS:g} ± {MEASURED_ERROR:g} days")
    plots.log_axis(ax.xaxis)
    plots.log_axis(ax.yaxis)
    ax.set_ylim(2, 500)
    ax.set_yticks(ticks := [3, 10, 30, 100, 300], map(str, ticks))
