"""The rhythm over one or two parameters."""

from __future__ import annotations

from collections.abc import Sequence

import matplotlib as mpl
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from ..core.arrays import Floats
from ..core.display import as_typed
from ..core.records import method_of
from ..errors import KaiError
from .shared import (
    COLOURS,
    LABELS,
    NO_RHYTHM,
    UNDECIDED,
    figure,
    label_for,
    legend,
    level_label,
    literal,
    log_axis,
    mark_if_approximate,
    styled,
)


def _meaning_of_grey(table: pd.DataFrame) -> str:
    return "no rhythm, or too small" if (table.verdict == "filtered").any() else "no rhythm"


def _is_logarithmic(values: Floats) -> bool:
    steps = np.diff(np.unique(values))
    return bool(len(steps) > 1 and values.min() > 0 and steps[-1] > 1.5 * steps[0])


def cell_edges(values: Floats) -> Floats:
    logarithmic = _is_logarithmic(values)
    centres = np.log(values) if logarithmic else np.asarray(values, float)
    halves = np.diff(centres) / 2 if len(centres) > 1 else np.array([0.5])
    edges = np.concatenate(
        [[centres[0] - halves[0]], centres[:-1] + halves[: len(centres) - 1], [centres[-1] + halves[-1]]]
    )
    return np.exp(edges) if logarithmic else edges


def heat_map(table: pd.DataFrame, quantity: str = "amplitude", ax: Axes | None = None) -> Axes:
    """Draw one quantity of a scan of two parameters, and mark where there is no rhythm or no verdict.

    Parameters
    ----------
    table : pandas.DataFrame
        The result of `kai_sbml.scan`.
    quantity : str, default "amplitude"
        Or "period_h", or "p_mean".
    ax : matplotlib.axes.Axes, optional
        Where to draw. The default is a new figure.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that were drawn on.

    Examples
    --------
    >>> table = kai.scan("minimal", {"alpha": [0.5, 1], "k1": [0.5, 0.6]}, workers=kai.Workers(jobs=1))
    >>> ax = kai.plots.heat_map(table, "period_h")
    """
    if "sets" in table.attrs or len(table.attrs["varied"]) != 2:
        raise KaiError("a heat map is of one model, over two parameters.")
    x, y = (table := as_typed(table)).attrs["varied"]
    ax = styled(ax, label_for(table, x), label_for(table, y))
    mark_if_approximate(ax, table)
    grid, verdicts = (table.pivot(index=y, columns=x, values=name) for name in (quantity, "verdict"))
    edges = cell_edges(grid.columns.to_numpy()), cell_edges(grid.index.to_numpy())
    shown = verdicts != "undecided" if quantity == "p_mean" else verdicts == "sustained"
    backdrop = mpl.colors.ListedColormap([NO_RHYTHM, UNDECIDED])
    # Where one axis follows the other, as a concentration does the volume, some cells have no point, and stay blank.
    is_undecided = np.where(verdicts.isna(), np.nan, verdicts == "undecided")
    ax.pcolormesh(*edges, is_undecided, cmap=backdrop, vmin=0, vmax=1, rasterized=True)
    values = grid.where(shown).to_numpy(float)
    wide = quantity == "period_h" and np.isfinite(values).any() and np.nanmax(values) > 5 * np.nanmin(values)
    mesh = ax.pcolormesh(*edges, values, cmap="viridis", norm="log" if wide else None, rasterized=True)
    bar = ax.figure.colorbar(mesh, ax=ax, label=LABELS.get(name := level_label(table, quantity), name))
    if wide:
        log_axis(bar.ax.yaxis)
    for axis, name in ((ax.xaxis, x), (ax.yaxis, y)):
        if _is_logarithmic(table[name]):
            log_axis(axis)
    keys = [] if quantity == "p_mean" else [Patch(color=NO_RHYTHM, label=_meaning_of_grey(table))]
    if (verdicts == "undecided").any(axis=None):
        keys.append(Patch(color=UNDECIDED, label="undecided"))
    ax.legend(handles=keys, frameon=False, fontsize=8, ncols=2, loc="lower right", bbox_to_anchor=(1, 1), borderpad=0)
    return ax


def scan(table: pd.DataFrame, axes: Sequence[Axes] | None = None) -> Sequence[Axes]:
    """Draw the amplitude, period and mean level of a scan. Of many sets, it shows the median and a 95 % band.

    Parameters
    ----------
    table : pandas.DataFrame
        The result of `kai_sbml.scan`.
    axes : list of matplotlib.axes.Axes, optional
        Three axes to draw on. The default is a new figure.

    Returns
    -------
    sequence of matplotlib.axes.Axes
        The three axes.

    Examples
    --------
    >>> len(kai.plots.scan(kai.scan("minimal", {"alpha": [0.5, 1]}, workers=kai.Workers(jobs=1))))
    3
    """
    axes = figure(13, 3.8).subplots(1, 3) if axes is None else axes
    if "sets" in table.attrs:
        return _of_sets(as_typed(table), axes)
    x, *others = (table := as_typed(table)).attrs["varied"]
    for ax, quantity in zip(axes, ("amplitude", "period_h", "p_mean"), strict=True):
        if others:
            heat_map(table, quantity, ax)
            continue
        styled(ax, label_for(table, x), level_label(table, quantity))
        ax.plot(table[x], table[quantity], "o-", color=COLOURS[0], markersize=3)
        edges = cell_edges(table[x].to_numpy())
        for edge in table.attrs["edges"]:  # the shading ends where the edge was found, not half-way between points
            edges[np.searchsorted(table[x], edge["value"])] = edge["value"]
        for left, right, verdict in zip(edges, edges[1:], table.verdict, strict=False):
            if verdict != "sustained":
                ax.axvspan(left, right, color=UNDECIDED if verdict == "undecided" else NO_RHYTHM, linewidth=0, zorder=0)
        for edge in table.attrs["edges"]:
            ax.axvline(edge["value"], color=COLOURS[1], linestyle="--", linewidth=1)
        ax.set_xlim(edges[0], edges[-1])
        if _is_logarithmic(table[x]):
            log_axis(ax.xaxis)
    key = "" if others or (table.verdict == "sustained").all() else f"; grey: {_meaning_of_grey(table)}, dashed: edge"
    axes[0].set_title(f"{literal(table.attrs['model'])}, {method_of(table.attrs)}{key}", loc="left", fontsize=10)
    return axes


def _of_sets(table: pd.DataFrame, axes: Sequence[Axes]) -> Sequence[Axes]:
    """Along the varied parameter, or else set by set. A period is that of the sets which have one."""
    if len(varied := table.attrs["varied"]) > 1:
        raise KaiError("sets can be drawn along one parameter, and not two. Use the table.")
    for ax, quantity in zip(axes, ("amplitude", "period_h", "p_mean"), strict=True):
        styled(ax, label_for(table, varied[0]) if varied else "set", level_label(table, quantity))
        own = table[table.verdict != "undecided"].dropna(subset=quantity)
        if not varied:
            names = [literal(str(label)) for label in own["set"]] if table["set"].dtype.kind not in "iu" else own["set"]
            ax.plot(names, own[quantity], "o", color="0.3", markersize=3)
            ax.xaxis.set_major_locator(MaxNLocator(integer=True))
        if own.empty or (not varied and len(table) <= len(COLOURS)):
            continue
        groups = [*own.groupby(varied[0])[quantity]] if varied else [(end, own[quantity]) for end in ax.get_xlim()]
        places, (low, median, high) = (
            [x for x, _ in groups],
            np.array([np.percentile(y, [2.5, 50, 97.5]) for _, y in groups]).T,
        )
        ax.fill_between(places, low, high, color=COLOURS[0], alpha=0.2, linewidth=0, label="95 % of the sets")
        ax.plot(places, median, color=COLOURS[0], marker="o" * bool(varied), markersize=3, label="median")
        if varied and _is_logarithmic(table[varied[0]]):
            log_axis(ax.xaxis)
    if axes[-1].collections:
        legend(axes[-1])
    ticking = f"{(table.verdict == 'sustained').sum()} of {len(table)} have a rhythm"
    axes[0].set_title(f"{literal(table.attrs['model'])}, {method_of(table.attrs)}: {ticking}", loc="left", fontsize=10)
    return axes
