"""How each edge of Figures 4 to 6 arises, from the bifurcations of the ODE."""

from __future__ import annotations

import numpy as np
import pandas as pd

from .. import plots
from ..analysis.bifurcation import bifurcate
from ..loading import load
from .study import Study, markdown

PAPERS_KAIB_EDGE = 1.9  # per KaiC
# The axis: (figure, model, settings, parameter, the formula of its unit, range in that unit)
CUTS = {
    "kS C0 / k1": ("4", "minimal", {}, "kS", "k1 * V / N_C", 0.1, 1000),
    "k3 / k1": ("4", "minimal", {}, "k3", "k1", 1e-4, 100),
    "KaiA / KaiC": ("5", "full", {}, "N_A", "N_C", 0.1, 10),
    "KaiA / KaiC, KaiB doubled": ("5", "full", {"N_B": "2 * N_B"}, "N_A", "N_C", 0.1, 20),
    "KaiB / KaiC": ("5", "full", {}, "N_B", "N_C", 0.3, 10),
    "α": ("6", "full", {}, "alpha", "1", 0.025, 5),
}


def edges(study: Study) -> None:
    cuts = {axis: cut for axis, cut in CUTS.items() if cut[1] == "minimal" or not study.effort.cuts}
    figure, rows, tables = plots.figure(12, 0.5 + 3.4 * -(-len(cuts) // 3)), [], {}
    for number, (axis, (part, name, settings, varied, formula, low, high)) in enumerate(cuts.items(), start=1):
        model = load(study.model(name), settings)
        unit = 1.0 if varied == "alpha" else load(model, {varied: formula}).values[varied]
        table = bifurcate(model, {varied: (low * unit, high * unit)})
        found = table.attrs
        table = tables[axis] = table.rename(columns={varied: "x"}).assign(x=table[varied] / unit)
        table.attrs = found
        both = [{end: value / unit for end, value in one.items()} for one in found["coexistence"]]
        shown = table.rename(columns={"x": axis})
        shown.attrs = found | {
            "varied": [axis],
            "logarithmic": [axis],
            "coexistence": both,
            "points": [point | {axis: point[varied] / unit} for point in found["points"]],
            "ranges": {axis: [low, high]},
        }
        ax = plots.bifurcation(shown, figure.add_subplot(-(-len(cuts) // 3), 3, number), key=False)
        ax.set_title(f"{name}, Figure {part}", loc="left", fontsize=10)
        for point in found["points"]:
            kind = " ".join(filter(None, (point["criticality"], point["kind"].replace("hopf", "Hopf"))))
            rows.append(
                {
                    "Figure": part,
                    "along": axis,
                    "point": kind,
                    "at": f"{point[varied] / unit:.4g}",
                    "period (h)": point["period_h"],
                }
            )
        for one in both:
            rows.append(
                {
                    "Figure": part,
                    "along": axis,
                    "point": "rest and rhythm coexist",
                    "at": f"{one['from']:.4g} to {one['to']:.4g}",
                }
            )
        rows += [
            {"Figure": part, "along": axis, "point": f"branch lost: {one['reason']}", "at": f"{one[varied] / unit:.4g}"}
            for one in found["lost"]
        ]
    key = {label: mark for ax in figure.axes for mark, label in zip(*ax.get_legend_handles_labels(), strict=True)}
    figure.legend(list(key.values()), list(key), loc="outside lower center", ncols=5, frameon=False, fontsize=9)
    data = pd.concat({axis: pd.DataFrame(table.to_dict("list")) for axis, table in tables.items()}, names=["along"])
    data = data.reset_index(level=0)
    data.attrs = {"diagrams": {axis: table.attrs for axis, table in tables.items()}}
    caption = (
        "Cuts through the paper's mixture, by `kai-sbml bifurcate`. At a supercritical Hopf point the rhythm shrinks "
        "to nothing. At a subcritical one it ends abruptly, at a cycle fold further out, and between the two the "
        f"start decides whether the tube ticks.\n\n{markdown(pd.DataFrame(rows))}"
    )
    if "KaiB / KaiC" in tables:
        caption += f"\n\n{_kaib_edge(tables['KaiB / KaiC'])}"
    study.publish("edges", "How the edges arise", caption, figure, branches=data)


def _kaib_edge(table: pd.DataFrame) -> str:
    """Hysteresis could put a stochastic edge anywhere that rest is stable; a faint rhythm could be lost in noise."""
    cycle = table[(table.kind == "cycle") & table.stable].sort_values("x")
    swing, standard = np.interp([PAPERS_KAIB_EDGE, 3], cycle.x, cycle.maximum - cycle.minimum)
    rest = table[(table.kind == "steady") & table.stable].x.max()
    explains = rest >= 0.9 * PAPERS_KAIB_EDGE or swing < 0.05
    return (
        f"**This {'may explain' if explains else 'does not explain'} the paper's KaiB edge of {PAPERS_KAIB_EDGE}.** "
        f"Rest is stable up to {rest:.3g} KaiB per KaiC, and the rhythm from {cycle.x.min():.3g} on. "
        f"At {PAPERS_KAIB_EDGE} its swing is {swing:.2f}, against {standard:.2f} in the paper's mixture."
    )
