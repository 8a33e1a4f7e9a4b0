"""Measurements with their fitted curves, a model's fit, and the clock under cycles of day and night."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from .scans import cell_edges
from .shared import COLOURS, NO_RHYTHM, UNDECIDED, colour, figure, legend, literal, styled, time_axes

if TYPE_CHECKING:
    pass

MOST_PANELS = 48


def fit(table: pd.DataFrame, whole: Figure | None = None) -> Figure:
    """The data over the model, the residuals, and the starts by rank."""
    table = table[np.isfinite(table.time)]
    groups, starts = list(table.groupby("trace", sort=False))[: MOST_PANELS // 4], table.attrs.get("starts", [])
    whole = whole or figure(10, 5.8)
    grid = whole.add_gridspec(2, 3, height_ratios=(3, 2))
    top = time_axes(
        whole.add_subplot(grid[0, :]),
        table.time.max(),
        "measured value",
        f"{literal(table.attrs['model'])}: data and model",
    )
    left = time_axes(whole.add_subplot(grid[1, :2] if starts else grid[1, :]), table.time.max(), "residual / noise")
    left.axhline(0, color="0.6", linewidth=0.8)
    for number, (name, rows) in enumerate(groups):
        top.plot(
            rows.time,
            rows.measurement,
            "o",
            color=colour(number),
            markersize=3,
            alpha=0.7,
            clip_on=False,
            label=literal(name),
        )
        line = rows.sort_values("time")
        top.plot(line.time, line.simulation, color=colour(number), linewidth=1.3)
        left.plot(rows.time, rows.residual, "o", color=colour(number), markersize=2.5)
    legend(top)
    if starts:
        ax = styled(whole.add_subplot(grid[1, 2]), "starts, best first", "log likelihood lost")
        ax.plot(
            np.arange(1, len(starts) + 1), starts[0] - np.array(starts), "o-", color="0.2", markersize=3, linewidth=0.8
        )
        ax.set_yscale("symlog", linthresh=1)
        ax.set_ylim(-0.1, max(1.0, 1.5 * np.ptp([one for one in starts if np.isfinite(one)])))
        ax.xaxis.get_major_locator().set_params(integer=True)  # type: ignore[call-arg]
    return whole


def entrainment(table: pd.DataFrame, ax: Axes | None = None) -> Axes:
    """The time of the peak against day length or period; with both varied, the Arnold tongue."""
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
