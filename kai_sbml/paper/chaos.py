"""The paper's claim that p is chaotic just below the least KaiA, judged by what the ODE settles on."""

from __future__ import annotations

import math

import numpy as np
import pandas as pd

from .. import plots
from ..analysis.theory import spread_per_cycle
from ..core.network import Model
from ..dynamics import EXACT, LimitCycle, SteadyState, largest_exponent, long_term
from ..loading import load
from ..simulation import simulate
from ..workers import Progress
from ..workers.checkpoints import TaskResult
from .claims import Measure
from .study import ODE, Study, markdown

SPAN = (0.45, 0.6)  # KaiA per KaiC
TURN_H = 24.0


def settled_on(model: Model, _: Progress, *, kaia: float) -> TaskResult:
    """Its largest Lyapunov exponent is an eigenvalue at rest, and on a cycle that of a Floquet multiplier."""
    model = load(model, {"N_A": kaia * model.values["N_C"]})
    (found,) = long_term([model], ["p"], EXACT)
    blank = dict.fromkeys(("period_h", "swing", "multiplier", "n_half"), math.nan)
    if isinstance(found, SteadyState):
        return blank | {
            "state": "rest",
            "exponent_per_h": math.nan if found.eigenvalues is None else float(found.eigenvalues.real.max()),
        }
    if isinstance(found, LimitCycle):
        figures = {"period_h": found.period_h, "swing": found.rhythm.amplitude}
        figures |= {"multiplier": found.multiplier, "n_half": 0.25 / spread_per_cycle(found)}
        return figures | {"state": "cycle", "exponent_per_h": math.log(found.multiplier) / found.period_h}
    exponent, error = largest_exponent(model, "p", found.end.y, TURN_H) if found.end else (math.nan, math.nan)
    state = "chaos" if exponent > 3 * error else "unsettled, but no chaos" if exponent < 3 * error else "unknown"
    return blank | {"state": state, "exponent_per_h": exponent}


def chaos(study: Study) -> None:
    model, places = study.model("full"), np.linspace(*SPAN, study.effort.range_points).round(4).tolist()
    pieces = study.workers.map(settled_on, [(model, {"kaia": kaia}) for kaia in places], "KaiA from 0.45 to 0.6")
    table = pd.DataFrame([{"KaiA / KaiC": kaia} | piece for kaia, piece in zip(places, pieces, strict=True)])
    states = set(table.state)
    study.measures["chaotic"] = Measure("chaos" in states or (None if "unknown" in states else False), ODE)

    # Where the theory says that noise has most to add, one run of the whole tube shows what it does.
    cycles = table[table.state == "cycle"]
    worst = cycles.iloc[int(cycles.n_half.argmin())]
    noisy = load(model, {"N_A": worst["KaiA / KaiC"] * model.values["N_C"]}, beta=study.effort.volume)
    run = simulate(noisy, hours=2 * study.effort.hours, seed=study.seed, workers=study.workers)
    gaps = np.diff(run.attrs["peaks_h"][1:])

    figure = plots.figure(12, 3.2)
    left, middle, right = figure.subplots(1, 3)
    for ax, column, label in ((left, "period_h", "period_h"), (middle, "exponent_per_h", "largest exponent (/h)")):
        plots.styled(ax, "KaiA / KaiC", label, "ODE").plot(table["KaiA / KaiC"], table[column], "o-", markersize=3)
        ax.set_xlim(*SPAN)
    middle.axhline(0, color="0.5", linewidth=0.8)
    title = f"one stochastic run at {worst['KaiA / KaiC']:g}, β = {study.effort.volume:g}"
    plots.time_axes(right, run.time.max(), title=title).plot(run.time, run.p, linewidth=1)
    counts = ", ".join(f"{state} at {count}" for state, count in table.state.value_counts().items())
    spread = (
        f"its peaks are {gaps.min():.0f} to {gaps.max():.0f} h apart" if len(gaps) > 1 else "it has hardly any peaks"
    )
    last, shown = cycles.iloc[-1], table.iloc[:: max(1, len(table) // 10)]
    caption = (
        f"Of {len(table)} mixtures, the ODE from the model's start settles on {counts}. Chaos needs a positive "
        "Lyapunov exponent, leaving out the 0 of a shift along a cycle; the largest here is "
        f"{table.exponent_per_h.max():.2g} /h. The period runs from {cycles.period_h.min():.1f} to "
        f"{cycles.period_h.max():.1f} h.\n\nWhat noise adds: at {worst['KaiA / KaiC']:g} KaiA per KaiC, the "
        f"linear-noise theory lets the paper's tube keep time for {worst.n_half:.2g} cycles, against "
        f"{last.n_half:.0f} at {last['KaiA / KaiC']:g}. The ODE's period there is {worst.period_h:.1f} h; in the run "
        f"shown, {spread}.\n\n" + markdown(shown[["KaiA / KaiC", "state", "period_h", "swing", "multiplier", "n_half"]])
    )
    study.publish("chaos", "Is there chaos below the least KaiA?", caption, figure, states=table)
