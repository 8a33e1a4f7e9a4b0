"""Every trace of a bench file, with its baseline and its fitted curve."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ..data.plate_layout import well_of
from .shared import COLOURS, figure, literal, styled

if TYPE_CHECKING:
    from ..data import Trace
    from ..rhythms import Rhythm

MOST_WITH_AXES = 24  # beyond this, the panels have no scales of their own
STYLES = {"measured": "0.5", "baseline": COLOURS[4], "fitted curve": COLOURS[0]}


def traces(measured: Sequence[Trace], found: Sequence[Rhythm], whole: Figure | None = None) -> Figure:
    """Draw a panel for each trace. Those that are named by their wells lie as on the plate.

    Parameters
    ----------
    measured : list of traces
        The result of `kai_sbml.read_traces`.
    found : list of Rhythm
        The rhythm of each.
    whole : matplotlib.figure.Figure, optional
        An empty figure to draw on. The default is a new one.

    Returns
    -------
    matplotlib.figure.Figure
        The figure that was drawn on.

    Examples
    --------
    >>> kai.save_table(kai.simulate("minimal", hours=96)[["time", "p"]], "run.csv")
    >>> read = kai.read_traces("run.csv")
    >>> picture = kai.plots.traces(read, [kai.rhythm(one.time_h, one.values, measured=True) for one in read])
    """
    places = _places(measured)
    down, across = (1 + max(place[n] for place in places) for n in (0, 1))
    if down * across <= MOST_WITH_AXES:
        whole = whole or figure(max(7, (5.2 if across < 3 else 3.6) * across), max(3.4, 2.1 * down))
        for (row, column), trace, rhythm in zip(places, measured, found, strict=True):
            ax = whole.add_subplot(down, across, row * across + column + 1)
            _panel(styled(ax, "time (h)" if row == down - 1 else "", ""), trace, rhythm)
        whole.supylabel("value, in the file's unit", fontsize=10)
    else:
        width = min(1.7, 30 / across)
        whole = whole or figure(max(7, width * across), 0.8 + 0.7 * width * down)
        _sheet(whole.add_subplot(), places, measured, found)
    key = [Line2D([], [], color=colour, label=name) for name, colour in STYLES.items()]
    whole.legend(handles=key, frameon=False, fontsize=9, ncols=3, loc="outside upper right")
    return whole


def _places(measured: Sequence[Trace]) -> list[tuple[int, int]]:
    wells = [well for trace in measured if (well := well_of(trace.name))]
    if len(set(wells)) == len(measured):
        rows = [ord(row[-1]) - ord("A") + 26 * (len(row) - 1) for row, _ in wells]
        first = min(column for _, column in wells)
        return [(row - min(rows), column - first) for row, (_, column) in zip(rows, wells, strict=True)]
    across = math.ceil(math.sqrt(len(measured) / (2 if len(measured) <= 18 else 1)))
    return [divmod(n, across) for n in range(len(measured))]


def _fitted(trace: Trace, rhythm: Rhythm) -> dict[str, tuple[np.ndarray, np.ndarray]]:
    start = rhythm.fitted_from_h if math.isfinite(rhythm.fitted_from_h) else trace.time_h[0]
    times, parts = (
        np.linspace(start, trace.time_h[-1], 500),
        {"baseline": rhythm.baseline, "fitted curve": rhythm.curve},
    )
    return {name: (times, function(times)) for name, function in parts.items() if function}


def _panel(ax: Axes, trace: Trace, rhythm: Rhythm) -> None:
    period = f", {rhythm.period_h:.1f} h ({rhythm.period_low_h:.1f} to {rhythm.period_high_h:.1f})"
    title = f"{literal(trace.name)}: {rhythm.verdict}{period if math.isfinite(rhythm.period_h) else ''}"
    ax.set_title(title, loc="left", fontsize=9)
    ax.plot(trace.time_h, trace.values, "o", color=STYLES["measured"], markersize=3 if len(trace.values) < 80 else 1.3)
    for name, line in _fitted(trace, rhythm).items():
        ax.plot(*line, color=STYLES[name], linewidth=1.4)


def _sheet(ax: Axes, places: list[tuple[int, int]], measured: Sequence[Trace], found: Sequence[Rhythm]) -> None:
    """All on one pair of axes, since hundreds of them would take minutes to draw."""
    first, last = min(one.time_h[0] for one in measured), max(one.time_h[-1] for one in measured)
    lines: dict[str, list[np.ndarray]] = {name: [] for name in STYLES}
    for (row, column), trace, rhythm in zip(places, measured, found, strict=True):
        low, size = trace.values.min(), np.ptp(trace.values) or 1.0
        for name, (times, values) in {"measured": (trace.time_h, trace.values), **_fitted(trace, rhythm)}.items():
            x, y = (times - first) / (last - first or 1.0), ((values - low) / size).clip(-0.05, 1.05)
            lines[name].append(np.column_stack([column + 0.05 + 0.9 * x, row + 0.94 - 0.68 * y]))
        said = f"{rhythm.period_h:.1f} h" if math.isfinite(rhythm.period_h) else rhythm.verdict
        ax.text(
            column + 0.04,
            row + 0.04,
            f"{literal(_shortened(trace.name))}: {said}",
            fontsize=7,
            va="top",
            in_layout=False,
        )
    for name, own in lines.items():
        ax.add_collection(LineCollection(own, colors=STYLES[name], linewidths=1.6 if name == "measured" else 0.8))
    down, across = (1 + max(place[n] for place in places) for n in (0, 1))
    ax.hlines(range(1, down), 0, across, color="0.88", linewidth=0.6)
    ax.vlines(range(1, across), 0, down, color="0.88", linewidth=0.6)
    ax.set(
        xlim=(0, across),
        ylim=(down, 0),
        xticks=[],
        yticks=[],
        xlabel=f"time, {first:.3g} to {last:.4g} h in each panel",
    )
    ax.set_ylabel("value, from each trace's least to its greatest")


def _shortened(name: str, most: int = 16) -> str:
    """A long name keeps its well, or else its end, which is what tells it from its neighbours."""
    if len(name) <= most:
        return name
    if well := next((word for word in name.split() if well_of(word)), ""):
        return f"{well} {' '.join(word for word in name.split() if word != well)}"[: most - 1] + "…"
    return f"{name[: most // 2 - 1]}…{name[-most // 2 :]}"
