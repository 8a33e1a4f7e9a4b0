"""Figures 5 and 8 again, by leaping, which is approximate. No claim is judged by it."""

from __future__ import annotations

import math

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from .. import plots
from ..analysis.coherence import coherence
from ..analysis.scan import MIN_SWING, scan
from ..core.records import attach, record
from ..loading import load
from .full_model import KAIA, KAIB
from .study import Study, markdown

LINES = {"N_B": np.linspace(1.0, 2.2, 25), "N_A": np.linspace(0.3, 0.7, 21)}  # for each KaiC hexamer
PROTEINS, AXES = {"N_B": "KaiB", "N_A": "KaiA"}, {"N_B": KAIB, "N_A": KAIA}
PAPER = {"N_B": "1.9", "N_A": "0.5 to 0.6"}
METHODS = {"ode": "ODE", "leap": "leaps (approximate)"}
BEYOND_N_HALF = 1.3  # the length of a long run, over the theory's n_1/2
MAJORITY = 0.5  # a mixture is called what more than this share of its runs are
RULE = (
    f"A run ticks if `scan` finds a sustained rhythm with a swing of at least {MIN_SWING}. It is irregular if it does "
    "not tick, though p still spans that much late in the run. A mixture ticks, or is irregular, if over half of its "
    "runs are. The edge lies between the highest mixture that does not tick and the next one up. Noise moves it if "
    "that bracket has no point in common with the ODE's, which is found by the same rule."
)


def leaps(study: Study) -> None:
    figure = plots.figure(10.5, 11)
    maps, lines, coherences = figure.subplots(3, 2)
    plane = _maps(study, list(maps))
    shares = pd.concat([_line(study, name, method) for name in LINES for method in METHODS], ignore_index=True)
    attach(shares, record(study.model("full"), method="leap", seed=study.seed, runs=study.effort.edge_runs))
    for ax, name in zip(lines, LINES, strict=True):
        _draw_line(ax, name, shares[shares.varied == name])
    long = _long_runs(study, coherences[0])
    _draw_n_half(study, coherences[1], long)
    caption = [
        "The paper's simulations are stochastic throughout. Leaping lets us afford that too. It is **approximate**, "
        "and the claims above do not use it. The maps and the edges are for the paper's volume.",
        f"**Does noise move the edges?** Each mixture has {study.effort.edge_runs} runs. {RULE}",
        "\n".join(f"- {_finding(name, shares[shares.varied == name])}" for name in LINES),
        "**Runs as long as n½ itself.** `crossing` is the cycle at which the variance does reach 1/4, if it does "
        "within the runs. `n_half` is from the line through short spans of the same runs, as in Figure 8, with its "
        "95 % interval.",
        markdown(long),
    ]
    title = "Figures 5 and 8 by leaping (approximate)"
    study.publish("leaps", title, "\n\n".join(caption), figure, map=plane, edges=shares, n_half=long)


def _maps(study: Study, axes: list[Axes]) -> pd.DataFrame:
    """Draw the swing by either method, on one grid. Return the leaps' scan."""
    model, span = study.model("full"), np.geomspace(0.1, 10, study.effort.leap_grid)
    grid, kaic = {name: (model.values[name] * span).tolist() for name in ("N_A", "N_B")}, model.values["N_C"]
    for ax, (method, label) in zip(axes, METHODS.items(), strict=True):
        seed = study.seed if method == "leap" else None
        plane = scan(model, grid, method, min_swing=MIN_SWING, seed=seed, workers=study.workers)
        shown = plane.assign(**{KAIA: plane.N_A / kaic, KAIB: plane.N_B / kaic})
        shown.attrs = {"varied": [KAIA, KAIB], "observe": "p"}
        plots.heat_map(shown, "amplitude", ax).set_title(f"Figure 5a\nby {label}", loc="left", fontsize=10)
    return plane


def _line(study: Study, name: str, method: str) -> pd.DataFrame:
    """The shares of the runs that tick and that are irregular, as one protein is varied about its least."""
    model, is_noisy = study.model("full"), method == "leap"
    ratios = np.repeat(LINES[name][:: study.effort.edge_stride], study.effort.edge_runs if is_noisy else 1)
    sets = pd.DataFrame({name: np.round(ratios * model.values["N_C"])})
    seed = study.seed + 1 + list(LINES).index(name) if is_noisy else None
    runs = scan(model, method=method, sets=sets, min_swing=MIN_SWING, seed=seed, workers=study.workers)
    ticks, span = runs.verdict == "sustained", runs.p_max - runs.p_min
    found = pd.DataFrame({"ratio": ratios.round(6), "ticking": ticks, "irregular": ~ticks & (span >= MIN_SWING)})
    return found.assign(span=span).groupby("ratio", as_index=False).mean().assign(varied=name, method=METHODS[method])


def edge(line: pd.DataFrame) -> tuple[float, float]:
    """The highest ratio that does not tick, and the next. An end beyond the line is infinite."""
    below = max(line.ratio[line.ticking <= MAJORITY], default=-math.inf)
    return below, min(line.ratio[line.ratio > below], default=math.inf)


def _finding(name: str, shares: pd.DataFrame) -> str:
    smooth, noisy = (shares[shares.method == label] for label in METHODS.values())
    (low, high), (noisy_low, noisy_high) = edge(smooth), edge(noisy)
    moved = "Noise raises it" if noisy_low > high else "Noise lowers it" if noisy_high < low else "No move is seen"
    by_ode, by_leaps = (
        ", ".join(f"{ratio:g}" for ratio in line.ratio[line.irregular > MAJORITY]) or "none of these mixtures"
        for line in (smooth, noisy)
    )
    return (
        f"The least {PROTEINS[name]} per KaiC is {noisy_low:g} to {noisy_high:g} by leaps, {low:g} to {high:g} by ODE, "
        f"and {PAPER[name]} in the paper. {moved}. The leaps are irregular at {by_leaps}, and the ODE at {by_ode}."
    )


def _draw_line(ax: Axes, name: str, shares: pd.DataFrame) -> None:
    plots.styled(ax, AXES[name], "share of the runs", f"The least {PROTEINS[name]} (paper: {PAPER[name]})")
    for colour, (label, line) in zip(plots.COLOURS, shares.groupby("method"), strict=False):
        ax.plot(line.ratio, line.ticking, "o-", color=colour, markersize=3, label=f"{label}: ticking")
        ax.plot(line.ratio, line.irregular, ":", color=colour, label="irregular")
    ax.legend(frameon=False, fontsize=8, ncols=2, loc="upper center", bbox_to_anchor=(0.5, -0.18))


def _long_runs(study: Study, ax: Axes) -> pd.DataFrame:
    per_beta, rows, records = coherence(study.model("full"), "theory").attrs["n_half"], [], []
    for number, beta in enumerate(study.effort.long_betas):
        model, cycles = load(study.model("full"), beta=beta), math.ceil(BEYOND_N_HALF * per_beta * beta)
        seed = study.seed + 10 + number
        table = coherence(model, "leap", runs=study.effort.runs, cycles=cycles, seed=seed, workers=study.workers)
        plots.coherence(table, None, ax, number, f"β = {beta:g}")
        records.append(found := table.attrs)
        rows.append(
            {
                "beta": beta,
                "cycles": cycles,
                "crossing": found["n_half_crossing"] or math.nan,
                "n_half": found["n_half"],
            }
            | dict(zip(("low", "high"), found["n_half_interval"], strict=True))
            | {"theory": per_beta * beta, "period_h": found["period_h"]}
        )
    ax.set_title(f"Figure 7 by {METHODS['leap']}, {study.effort.runs} runs each", loc="left", fontsize=10)
    ax.legend(frameon=False, fontsize=8)
    data = pd.DataFrame(rows)
    data.attrs = {"ensembles": records, "approximate": True}
    return data


def _draw_n_half(study: Study, ax: Axes, long: pd.DataFrame) -> None:
    """With the exact points of this run, whose files are not written yet, or else with those that the folder has."""
    plots.styled(ax, "beta", "$n_{1/2}$ (cycles)", "Figure 8")
    tables, earlier = {"long runs by leaps (approximate)": long}, study.folder / "data" / "figure-8-n-half.csv"
    if "exact n_half" in study.memo:
        tables["exact runs"] = study.memo["exact n_half"]
    elif earlier.exists():
        tables["exact runs"] = pd.read_csv(earlier)
    for colour, (label, table) in zip(plots.COLOURS, tables.items(), strict=False):
        errors = np.clip([table.n_half - table.low, table.high - table.n_half], 0, 10 * long.theory.max())
        ax.errorbar(table.beta, table.n_half, errors, fmt="o", color=colour, capsize=2, markersize=4, label=label)
    ax.plot(long.beta, long.crossing, "x", color="black", label="where the long runs cross 1/4")
    ax.plot([0, *long.beta], [0, *long.theory], "--", color="0.4", label="linear-noise theory (approximate)")
    ax.legend(frameon=False, fontsize=8)
