"""Figures 5 and 6, the counts, and the four readings of the full model."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import SubFigure
from matplotlib.lines import Line2D

from .. import plots
from ..analysis.bifurcation import bifurcate
from ..analysis.coherence import coherence
from ..analysis.scan import MIN_SWING, rhythmic_range, scan, scan_points
from ..core.defaults import default_points
from ..core.network import Model
from ..core.records import record
from ..core.units import MOLAR
from ..equations.scheduling import alone
from ..loading import load
from ..loading.protocol import Protocol
from ..simulation import summarise
from ..simulation.one_run import one_run
from ..workers import Progress
from ..workers.checkpoints import TaskResult
from .claims import AGREES, DIFFERS, Measure, read_claims, verdict
from .study import NO_RHYTHM, ODE, STOCHASTIC, THEORY, WHOLE, Study, markdown, number_or_no_rhythm, resting_level, ticks

# Factors on the standard KaiA and KaiB. The first six are the panels of Figure 5c; the rest straddle our edges.
MIXTURES = {
    "low_kaia": (0.126, 1),
    "half_kaia": (0.5, 1),
    "standard": (1, 1),
    "high_kaia": (7.94, 1),
    "low_kaib": (1, 0.126),
    "high_kaib": (1, 7.94),
    "both_high": (5, 5),
    "below_kaia_edge": (0.4, 1),
    "above_kaia_edge": (0.6, 1),
    "below_upper_kaia_edge": (2.5, 1),
    "above_upper_kaia_edge": (3.5, 1),
    "below_kaib_edge": (1, 0.33),
    "above_kaib_edge": (1, 0.55),
}
ALPHAS = (5, 2.5, 1, 0.1, 0.05, 0.025)
READINGS = {
    "full-as-printed": "as printed",
    "full-choice-1-only": "choice 1 only",
    "full-choice-2-only": "choice 2 only",
    "full": "both (`full`)",
}
KAIA, KAIB = "$N_A / N_C^0$", "$N_B / N_C^0$"

Results = Mapping[str, Mapping[str, Any]]


def _mixture_settings(model: Model) -> dict[str, dict[str, float]]:
    return {key: {"N_A": a * model.values["N_A"], "N_B": b * model.values["N_B"]} for key, (a, b) in MIXTURES.items()}


def _alpha_settings() -> dict[str, dict[str, float]]:
    return {f"alpha_{alpha:g}": {"alpha": alpha} for alpha in ALPHAS}


def _count_measures(model: Model) -> dict[str, Measure]:
    constants = len(model.constants) - len(model.totals) - len(model.volumes)
    found = {"species": len(model.initial), "reactions": len(model.channels), "constants": constants}
    return {key: Measure(count, "counted") for key, count in found.items()}


def _mixture_measures(results: Results, method: str) -> dict[str, Measure]:
    return (
        {f"{key}_ticks": ticks(results[key], method) for key in results}
        | {f"rest_{key}": resting_level(results[key], method) for key in results}
        | {f"{key}_period": number_or_no_rhythm(results[key]["period_h"], method) for key in results}
    )


def _range_measures(study: Study, model: Model) -> dict[str, Measure]:
    if ("ranges", model.name) not in study.memo:
        kaic = model.values["N_C"]
        measures: dict[str, Measure] = {}
        series = {"kaia": ("N_A", {}), "kaia_double_kaib": ("N_A", {"N_B": "2 * N_B"}), "kaib": ("N_B", {})}
        for key, (name, settings) in series.items():
            grid = kaic * np.geomspace(0.1, 25, study.effort.range_points)
            ends = rhythmic_range(
                scan(load(model, settings), {name: grid.tolist()}, min_swing=MIN_SWING, workers=study.workers)
            )
            measures |= {
                f"{key}_{end}": number_or_no_rhythm(at / kaic, ODE)
                for end, at in zip(("from", "to"), ends, strict=True)
            }
        study.memo["ranges", model.name] = measures
    return dict(study.memo["ranges", model.name])


def _by_ode(study: Study, model: Model, cases: Mapping[str, Mapping[str, float]]) -> Results:
    return dict(zip(cases, scan_points(model, list(cases.values()), study.workers), strict=True))


def _stochastically(study: Study, cases: Mapping[str, Mapping[str, float]]) -> tuple[pd.DataFrame, Results, str]:
    """One exact run of each case: the time courses, their rhythms, and a name for the method."""
    hours, beta = study.effort.hours, study.effort.volume
    points = default_points(hours)
    models = {key: load(study.model("full"), settings, beta=beta) for key, settings in cases.items()}
    job = {"method": "ssa", "hours": hours, "points": points, "columns": ["p"], "judge": True, "protocol": Protocol()}
    tasks = [(model, {**job, "seed": study.seed, "run": n}) for n, model in enumerate(models.values())]
    pieces = dict(zip(cases, study.workers.map(_exact_run, tasks, "time courses", threads=True), strict=True))
    table = pd.DataFrame(
        {"time": np.linspace(0, hours, points)} | {key: p["table"][:, 0].round(5) for key, p in pieces.items()}
    )
    results = {key: summarise([piece], "p") for key, piece in pieces.items()}
    table.attrs = {
        key: results[key] | record(models[key], method="ssa", seed=study.seed, run=n) for n, key in enumerate(cases)
    }
    return table, results, STOCHASTIC if beta == 1 else f"{STOCHASTIC}, β = {beta:g}"


def _exact_run(model: Model, progress: Progress, **job: Any) -> TaskResult:
    return alone(one_run(model, progress, **job))


def counts(study: Study) -> None:
    full = study.model("full")
    micromolar = 1e6 / (MOLAR * full.values["V"])
    study.measures |= _count_measures(full)
    study.measures |= {f"minimal_{key}": measure for key, measure in _count_measures(study.model("minimal")).items()}
    study.measures["kaic_micromolar"] = Measure(6 * full.values["N_C"] * micromolar, "counted")
    study.measures["kaia_micromolar"] = Measure(2 * full.values["N_A"] * micromolar, "counted")


def _key_of_figure_5(panels: SubFigure) -> None:
    marks = {"stochastic run: rhythm": "o", "no rhythm": "X", "unclear": "s", "mixture of a panel in c": "$1$"}
    key = [Line2D([], [], color=plots.COLOURS[1], label="Hopf points of the ODE")]
    key += [Line2D([], [], ls="", marker=mark, mfc="white", mec="black", label=text) for text, mark in marks.items()]
    panels.legend(handles=key, loc="outside lower center", ncols=len(key), frameon=False, fontsize=8)


def figure_5(study: Study) -> None:
    model, effort = study.model("full"), study.effort
    kaic, span = model.values["N_C"], np.geomspace(0.1, 10, effort.grid)
    plane = scan(
        model,
        {name: (model.values[name] * span).tolist() for name in ("N_A", "N_B")},
        min_swing=MIN_SWING,
        workers=study.workers,
    )
    boundary = bifurcate(model, {name: (plane[name].min(), plane[name].max()) for name in ("N_A", "N_B")})
    settings = _mixture_settings(model)
    courses, noisy, method = _stochastically(study, settings)
    smooth = _by_ode(study, model, settings)
    study.measures |= _range_measures(study, model) | _mixture_measures(noisy, method)

    figure = plots.figure(10.5, 8.6)
    top, bottom = np.ravel(np.array(figure.subfigures(2, 1, height_ratios=(1.05, 1))))
    shown = plane.assign(**{KAIA: plane.N_A / kaic, KAIB: plane.N_B / kaic})
    shown.attrs = {"varied": [KAIA, KAIB], "observe": "p"}
    for ax, quantity, letter in zip(top.subplots(1, 2), ("amplitude", "period_h"), "ab", strict=True):
        plots.heat_map(shown, quantity, ax).set_title(f"Figure 5{letter} (ODE)", loc="left", fontsize=10)
        for _, curve in boundary[boundary.kind == "hopf"].groupby("branch"):
            ax.plot(curve.N_A / kaic, curve.N_B / kaic, color=plots.COLOURS[1], linewidth=1.2)
        for number, (key, point) in enumerate(settings.items(), start=1):
            x, y = point["N_A"] / kaic, point["N_B"] / kaic
            if letter == "a":
                marker = {True: "o", False: "X", None: "s"}[noisy[key]["oscillates"]]
                ax.plot(x, y, marker, color="white", markeredgecolor="black", markersize=7)
            elif number <= 6:
                circle = {"boxstyle": "circle,pad=0.15", "facecolor": "white"}
                ax.text(x, y, str(number), ha="center", va="center", fontsize=8, bbox=circle)
    _key_of_figure_5(top)
    bottom.suptitle(f"Figure 5c ({method})", x=0.01, ha="left", fontsize=10)
    panels = bottom.subplots(2, 3, sharex=True, sharey=True).flat
    for number, (ax, (key, (a, b))) in enumerate(zip(panels, MIXTURES.items(), strict=False), start=1):
        plots.time_axes(ax, effort.hours, title=f"{number}: KaiA × {a:g}, KaiB × {b:g}").set_ylabel("$p$")
        ax.plot(courses.time, courses[key], color=plots.COLOURS[0], linewidth=1)
        ax.label_outer()

    checks = pd.DataFrame(
        {"KaiA ×": float(a), "KaiB ×": float(b)}
        | {
            f"{label} {name}": found[key][field]
            for label, found in (("ODE", smooth), ("stochastic", noisy))
            for name, field in (("verdict", "verdict"), ("period (h)", "period_h"), ("mean p", "p_mean"))
        }
        for key, (a, b) in MIXTURES.items()
    )
    caption = (
        f"The maps are by ODE, on {effort.grid} x {effort.grid} points; the paper's are stochastic. "
        "The line is the Hopf points. The marks in (a) "
        "are stochastic spot checks: a circle for a rhythm, a cross for none, a square for too short to tell. The "
        f"numbers in (b) are the mixtures of (c). Each stochastic run lasts {effort.hours:g} h.\n\n{markdown(checks)}"
    )
    study.publish("figure-5", "Figure 5", caption, figure, plane=plane, hopf=boundary, time_courses=courses)


def figure_6(study: Study) -> None:
    courses, results, method = _stochastically(study, _alpha_settings())
    study.measures |= _mixture_measures(results, method)
    ax = plots.time_axes(plots.figure(8, 4).subplots(), study.effort.hours, title=f"Figure 6 ({method})")
    for number, (alpha, key) in enumerate(zip(ALPHAS, results, strict=True)):
        ax.plot(courses.time, courses[key], color=plots.colour(number), linewidth=1.1, label=f"α = {alpha:g}")
    plots.legend(ax)
    periods = [f"{found['period_h']:.1f} h at α = {key[6:]}" for key, found in results.items() if found["oscillates"]]
    caption = f"All three proteins scaled together by α. The period is {', '.join(periods)}."
    study.publish("figure-6", "Figure 6", caption, ax.get_figure(root=True), time_courses=courses)


def _reading_measures(study: Study, model: Model) -> dict[str, Measure]:
    cases = dict(list(_mixture_settings(model).items())[:7]) | _alpha_settings()
    measures = (
        _count_measures(model) | _range_measures(study, model) | _mixture_measures(_by_ode(study, model, cases), ODE)
    )
    per_beta = coherence(model, "theory").attrs["n_half"] if measures["standard_ticks"].value else None
    return measures | {
        f"n_half_{beta:g}": Measure(beta * per_beta if per_beta else NO_RHYTHM, THEORY) for beta in WHOLE.cycles
    }


def readings(study: Study) -> None:
    claims = [claim for claim in read_claims() if claim.get("reading")]
    table = pd.DataFrame(
        {"claim": [c["claim"] for c in claims] + ["**Claims met**"], "paper": [c["paper"] for c in claims] + [""]}
    )
    for name, label in READINGS.items():
        measures = _reading_measures(study, study.model(name))
        verdicts = [verdict(claim, measures[claim["measure"]]) for claim in claims]
        marks = [{AGREES: "✓", DIFFERS: "✗"}.get(found, "?") for found in verdicts]
        cells = [f"{mark} {measures[claim['measure']]}" for mark, claim in zip(marks, claims, strict=True)]
        table[label] = [*cells, f"**{verdicts.count(AGREES)} of {len(claims)}**"]
    table.attrs = {"models": [record(study.model(name), method="ode and theory", seed=None) for name in READINGS]}
    caption = (
        "Choice 1: T6~B4 and T6~A2~B4 shuffle with R6. Choice 2: the outcomes of a shuffle are equally likely. All "
        "four combinations are held to the same claims and tolerances, by ODE and, for n½, by the linear-noise theory. "
        f"✓ agrees, ✗ differs, ? cannot be judged.\n\n{markdown(table)}"
    )
    study.publish("readings", "The four readings of the full model", caption, None, claims=table)
