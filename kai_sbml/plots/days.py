"""The clock under cycles of day and night."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.patches import Patch

from .scans import cell_edges
from .shared import COLOURS, NO_RHYTHM, UNDECIDED, figure, legend, literal, styled

if TYPE_CHECKING:
    pass

MOST_PANELS = 48


def entrainment(table: pd.DataFrame, ax: Axes | None = None) -> Axes:
    """Draw the time of the peak against the day or the period; with two ranges, the Arnold tongue.

    Parameters
    ----------
    table : pandas.DataFrame
        The result of `kai_sbml.entrain`.
    ax : matplotlib.axes.Axes, optional
        Where to draw. The default is a new figure.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that were drawn on.

    Examples
    --------
    >>> table = kai.entrain("minimal", {"k1": "0.7 * k1"}, period=25, day="10:12:2", workers=kai.Workers(jobs=1))
    >>> ax = kai.plots.entrainment(table)
    """
    attrs = table.attrs
    title = f"{literal(attrs['model'])}: {literal(', '.join(f'{k} = {v}' for k, v in attrs['night'].items()))} at night"
    peak, labels = (
        f"peak of {attrs['observe']} (h after dawn)",
        {"day_h": "day length (h)", "period_h": "length of day and night (h)"},
    )
    varied, undecided = attrs["varied"] or ["day_h"], table.locked.isna()
    table = table.assign(locked=table.locked.fillna(False).astype(bool))
    if len(varied) == 2:
        x, y = varied
        ax = styled(ax or figure(7, 4.4).subplots(), labels.get(x, x), labels.get(y, y), title)
        grid = table.pivot(index=y, columns=x, values="peak_after_dawn_h")
        for _, row in table[table.locked & (table.get("ratio", "1:1") != "1:1")].iterrows():
            ax.text(row[x], row[y], row.ratio, ha="center", va="center", fontsize=6)
        for _, row in table[undecided].iterrows():
            ax.text(row[x], row[y], "?", ha="center", va="center", fontsize=6)
        edges = cell_edges(grid.columns.to_numpy()), cell_edges(grid.index.to_numpy())
        ax.set_facecolor(NO_RHYTHM)
        cyclic: dict[str, Any] = {"cmap": "viridis", "vmin": 0, "vmax": table.period_h.max()}
        ax.figure.colorbar(ax.pcolormesh(*edges, grid.to_numpy(float), **cyclic), ax=ax, label=peak)
        if attrs.get("by_day", {}).get(y, -np.inf) >= grid.index.max():
            ax.invert_yaxis()  # so that the forcing grows upwards
        ax.figure.legend(
            handles=[Patch(color=NO_RHYTHM, label="not locked; or ?, undecided" if undecided.any() else "not locked")],
            frameon=False,
            fontsize=8,
            loc="outside lower right",
        )
        return ax
    ax, x = styled(ax, labels.get(varied[0], varied[0]), peak, title), table[varied[0]]
    ax.fill_between(x, table.day_h, table.period_h, color="0.9", linewidth=0, label="night")
    ax.plot(x, table.peak_after_dawn_h, "o-", color=COLOURS[0], markersize=4, label="locked")
    if len(loose := x[~table.locked & ~undecided]):
        ax.plot(loose, 0 * loose, "x", color=COLOURS[1], clip_on=False, label="not locked")
    if undecided.any():
        ax.plot(x[undecided], 0 * x[undecided], "s", color=UNDECIDED, clip_on=False, label="undecided")
    ax.set_ylim(0, table.period_h.max())
    legend(ax)
    return ax
