"""What the equations say: bifurcation diagrams, and ranked sensitivities."""

from __future__ import annotations

import itertools

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from .scans import heat_map
from .shared import COLOURS, figure, label_for, legend, level_label, literal, log_axis, styled

MARKERS = {
    "hopf": "o",
    "fold": "s",
    "cycle fold": "D",
    "period doubling": "v",
    "torus": "^",
    "branch": "P",
    "kink": "X",
}
MOST_BARS = 45


def bifurcation(
    table: pd.DataFrame, ax: Axes | None = None, over: pd.DataFrame | None = None, key: bool = True
) -> Axes:
    """The level of each steady state and the extremes of each cycle; or the Hopf curves, `over` a scan if given."""
    attrs = table.attrs
    x, *others = attrs["varied"]
    title = f"{literal(attrs['model'])}: {'Hopf points' if others else 'steady states and cycles'}"
    ax = styled(
        ax or figure(8, 4.2).subplots(),
        label_for(table, x),
        label_for(table, others[0]) if others else level_label(table),
        title,
    )
    if others:
        if over is not None:
            heat_map(over, ax=ax).set_title(title, loc="left", fontsize=10)
        for _, curve in table.groupby("branch"):
            ax.plot(curve[x], curve[others[0]], color=COLOURS[1], linewidth=1.8)
    else:
        _branches(table, x, ax)
        if key:
            handles, labels = ax.get_legend_handles_labels()
            unique = dict(zip(labels, handles, strict=True))
            legend(ax, handles=list(unique.values()), labels=list(unique))
    for axis, name in zip((ax.xaxis, ax.yaxis), attrs["varied"], strict=False):
        ax.set(**{"xlim" if axis is ax.xaxis else "ylim": attrs["ranges"][name]})
        if name in attrs["logarithmic"]:
            log_axis(axis)
    return ax


def _branches(table: pd.DataFrame, x: str, ax: Axes) -> None:
    for (_, kind), branch in table.groupby(["branch", "kind"]):
        # A special point belongs to the stretches on both of its sides.
        stable = branch.stable.to_numpy()
        start = 0
        for steady, run in itertools.groupby(stable[1:] & stable[:-1]):
            part = branch.iloc[start : (start := start + len(list(run))) + 1]
            label = (
                f"{'stable' if steady else 'unstable'} {'cycle: its extremes' if kind == 'cycle' else 'steady state'}"
            )
            for column in ("minimum", "maximum")[: 1 + (kind == "cycle")]:
                ax.plot(
                    part[x],
                    part[column],
                    "-" if steady else "--",
                    color=COLOURS[0] if kind == "cycle" else "black",
                    linewidth=1.5 if steady else 1,
                    label=label,
                )
    for kind, marked in table[table.point.isin(list(MARKERS))].groupby("point"):
        places = np.tile(marked[x], 2), np.append(marked.minimum, marked.maximum)
        ax.plot(*places, MARKERS[kind], color=COLOURS[1], markersize=5, label=kind.replace("hopf", "Hopf point"))
    for both in table.attrs["coexistence"]:
        ax.axvspan(both["from"], both["to"], color=COLOURS[4], alpha=0.2, linewidth=0, label="rest and rhythm coexist")


def sensitivity(table: pd.DataFrame, ax: Axes | None = None) -> Axes:
    shown = table.head(MOST_BARS)
    title = f"{literal(table.attrs['model'])}: what sets the period and the amplitude of {table.attrs['observe']}"
    ax = styled(ax or figure(7.5, 1.3 + 0.22 * len(shown)).subplots(), "d ln / d ln: % change for 1 % more", "", title)
    for number, name in enumerate(("period", "amplitude")):
        ax.barh(np.arange(len(shown)) + 0.4 * number - 0.2, shown[name], 0.4, color=COLOURS[number], label=name)
    ax.set_yticks(range(len(shown)), map(literal, shown.name), fontsize=8)
    ax.set_ylim(len(shown) - 0.5, -0.5)
    ax.axvline(0, color="0.4", linewidth=0.8)
    legend(ax)
    return ax
