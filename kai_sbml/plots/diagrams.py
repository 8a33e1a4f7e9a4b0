"""What the equations say: bifurcation diagrams, and ranked sensitivities."""

from __future__ import annotations

import itertools
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from ..core.display import as_typed
from .scans import heat_map
from .shared import COLOURS, figure, label_for, legend, level_label, literal, log_axis, styled

MARKERS = {  # label: the marker, and whether it is filled
    "supercritical Hopf point": ("o", True),
    "subcritical Hopf point": ("o", False),
    "Hopf point": ("h", False),
    "fold": ("s", True),
    "cycle fold": ("D", True),
    "period doubling": ("v", True),
    "torus": ("^", True),
    "branch point": ("P", True),
    "kink": ("X", True),
    "infinite period": ("*", True),
}
CURVES = {"hopf": ("Hopf points", COLOURS[1], "-"), "fold": ("folds", COLOURS[2], "--")}
MOST_BARS = 45


def bifurcation(
    table: pd.DataFrame, ax: Axes | None = None, over: pd.DataFrame | None = None, key: bool = True
) -> Axes:
    """Draw each steady state and the extremes of each cycle; or in a plane, the Hopf and fold curves.

    Parameters
    ----------
    table : pandas.DataFrame
        The result of `kai_sbml.bifurcate`.
    ax : matplotlib.axes.Axes, optional
        Where to draw. The default is a new figure, with a second panel for the periods.
    over : pandas.DataFrame, optional
        A scan of the same plane, to lie under the curves. The default is none.
    key : bool, default True
        Draw the legend.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that were drawn on.

    Examples
    --------
    >>> ax = kai.plots.bifurcation(kai.bifurcate("minimal", {"alpha": "0.01:1"}, cycles=False))
    """
    attrs = (table := as_typed(table)).attrs
    x, *others = attrs["varied"]
    title = f"{literal(attrs['model'])}: {'where rest changes' if others else 'steady states and cycles'}"
    periods = None
    if ax is None and not others and (table.kind == "cycle").any():
        ax, periods = figure(8.4, 5.6).subplots(2, sharex=True, height_ratios=(2, 1))
    vertical = label_for(table, others[0]) if others else level_label(table)
    ax = styled(ax or figure(8, 4.2).subplots(), "" if periods else label_for(table, x), vertical, title)
    for axis, name in zip((ax.xaxis, ax.yaxis), attrs["varied"], strict=False):
        ax.set(**{"xlim" if axis is ax.xaxis else "ylim": attrs["ranges"][name]})
        if name in attrs["logarithmic"]:
            log_axis(axis)
    if others:
        if over is not None:
            heat_map(over, ax=ax).set_title(title, loc="left", fontsize=10)
        for (_, kind), curve in table.groupby(["branch", "kind"]):
            label, colour, dashes = CURVES[str(kind)]
            ax.plot(*_smooth(ax, curve[x], curve[others[0]]), dashes, color=colour, linewidth=1.8, label=label)
    else:
        _branches(table, x, ax, ("minimum", "maximum"))
    if periods:
        _branches(table[table.kind == "cycle"], x, styled(periods, label_for(table, x), "period_h"), ("period_h",))
    if key and len(table):
        handles, labels = ax.get_legend_handles_labels()
        unique = dict(zip(labels, handles, strict=True))
        if over is None:
            legend(ax, handles=list(unique.values()), labels=list(unique))
        else:  # the scan's colour bar is beside the axes
            ax.legend(list(unique.values()), list(unique), fontsize=8)
    return ax


def _smooth(ax: Axes, x: pd.Series, y: pd.Series) -> tuple[np.ndarray, np.ndarray]:
    """A curve through the points, by the length of arc as it is drawn. It never overshoots them."""
    from scipy.interpolate import PchipInterpolator

    drawn = ax.transScale.transform(np.column_stack([x, y]))
    arc = np.append(0, np.cumsum(np.linalg.norm(np.diff(drawn, axis=0) / (np.ptp(drawn, axis=0) + 1e-300), axis=1)))
    apart = np.diff(arc, prepend=-1) > 1e-9
    if apart.sum() < 3 or not np.isfinite(arc).all():
        return x.to_numpy(), y.to_numpy()
    fine = np.interp(np.arange(8 * (apart.sum() - 1) + 1) / 8, np.arange(apart.sum()), arc[apart])
    return tuple(ax.transScale.inverted().transform(PchipInterpolator(arc[apart], drawn[apart])(fine)).T)  # type: ignore[return-value]


def _branches(table: pd.DataFrame, x: str, ax: Axes, columns: tuple[str, ...]) -> None:
    for (_, kind), branch in table.groupby(["branch", "kind"]):
        # A special point belongs to the stretches on both of its sides.
        stable, start = branch.stable.to_numpy(), 0
        for steady, run in itertools.groupby(stable[1:] & stable[:-1]):
            part = branch.iloc[start : (start := start + len(list(run))) + 1]
            style: dict[str, Any] = {
                "linestyle": "-" if steady else "--",
                "color": COLOURS[0] if kind == "cycle" else "black",
                "linewidth": 1.5 if steady else 1,
                "label": f"{'stable' if steady else 'unstable'} {'cycle' if kind == 'cycle' else 'steady state'}",
            }
            for column in columns if kind == "cycle" else columns[:1]:
                ax.plot(*_smooth(ax, part[x], part[column]), **style)
    points = [point for point in table.attrs["points"] if x in point and np.isfinite(point[columns[0]] or 0)]
    low, high = _span_of(table, x, ax, columns, [point for point in points if point["kind"] != "infinite period"])
    ax.set_ylim(low, high)
    for point in points:
        label = {"hopf": f"{point['criticality']} Hopf point", "branch": "branch point"}.get(
            point["kind"], point["kind"]
        )
        label = label if label in MARKERS else "Hopf point"
        levels, (marker, filled) = [point[column] for column in columns], MARKERS[label]
        levels = [high] if columns == ("period_h",) and point["kind"] == "infinite period" else levels
        marks: dict[str, Any] = {
            "color": COLOURS[1],
            "markerfacecolor": COLOURS[1] if filled else "white",
            "clip_on": False,
        }
        ax.plot([point[x]] * len(levels), levels, marker, markersize=9 if marker == "*" else 6, label=label, **marks)
    for both in table.attrs["coexistence"]:
        ax.axvspan(both["from"], both["to"], color=COLOURS[4], alpha=0.2, linewidth=0, label="rest and rhythm coexist")


def _span_of(
    table: pd.DataFrame, x: str, ax: Axes, columns: tuple[str, ...], points: list[dict]
) -> tuple[float, float]:
    """The limits of the axis. A branch that runs away covers little of the width, and is left to go off the edge."""
    places = ax.transScale.transform(np.column_stack([table[x], np.ones(len(table))]))[:, 0]
    widths = pd.Series(places, table.index).groupby(table.branch).diff().abs().fillna(0).to_numpy() + 1e-12
    values = table[list(columns)].to_numpy().ravel()
    order = np.argsort(values)
    shares = np.cumsum(np.repeat(widths, len(columns))[order])
    low, high = values[order][np.searchsorted(shares, np.array([0.03, 0.97]) * shares[-1])]
    marked = [point[column] for point in points for column in columns]
    reach = (high - low) / 2 or abs(high) / 2 or 1.0
    low, high = min([max(values.min(), low - reach), *marked]), max([min(values.max(), high + reach), *marked])
    margin = 0.06 * (high - low) or reach
    return low - margin, high + margin


def sensitivity(table: pd.DataFrame, ax: Axes | None = None) -> Axes:
    """Draw the effects of the constants on the period and the amplitude, as bars.

    Parameters
    ----------
    table : pandas.DataFrame
        The result of `kai_sbml.sensitivity`.
    ax : matplotlib.axes.Axes, optional
        Where to draw. The default is a new figure.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that were drawn on.

    Examples
    --------
    >>> ax = kai.plots.sensitivity(kai.sensitivity("minimal"))
    """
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
