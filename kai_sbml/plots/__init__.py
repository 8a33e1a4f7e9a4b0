"""Figures for the package's tables. Each function draws on the axes given, or on a new figure, and returns them."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import matplotlib as mpl
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.ticker import FuncFormatter, MultipleLocator, NullFormatter

from ..core.files import EXTENSIONS, PathLike, atomic
from ..errors import KaiError

# Okabe and Ito's colour-blind-safe palette.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")
NO_RHYTHM, UNDECIDED = "#DDDDDD", "#E8A0C8"
LABELS = {
    "p": "phosphorylation level $p$",
    "amplitude": "amplitude",
    "period_h": "period (h)",
    "p_mean": "mean level",
    "alpha": "α (scale of all concentrations)",
    "beta": "β (scale of the volume)",
}
IMAGE_TYPES = EXTENSIONS["image"]
MAX_RUNS_DRAWN = 30


def figure(width: float = 7.0, height: float = 3.6) -> Figure:
    """A figure that needs no display."""
    return Figure(figsize=(width, height), layout="constrained")


def check_image_name(path: PathLike) -> None:
    if Path(path).suffix.lower() not in IMAGE_TYPES:
        raise KaiError(f"a plot's name must end in one of {', '.join(IMAGE_TYPES)}.", str(path))


def save(drawing: Any, path: PathLike) -> None:
    """Write a figure, or the figure of some axes, in the format of the file's extension."""
    check_image_name(path)
    whole = drawing if isinstance(drawing, Figure) else np.ravel(drawing)[0].figure
    suffix = Path(path).suffix.lower()
    undated: Any = {".svg": {"Date": None}, ".pdf": {"CreationDate": None}}.get(suffix)
    with atomic(path) as temporary, mpl.rc_context({"svg.hashsalt": "kai-sbml", "pdf.fonttype": 42}):
        whole.savefig(temporary, dpi=160, format=suffix[1:], metadata=undated)


def literal(text: object) -> str:
    """User text, which matplotlib must not read as mathematics."""
    return str(text).replace("$", r"\$")


def colour(number: int) -> str:
    return COLOURS[number % len(COLOURS)]


def styled(ax: Axes | None, x: str, y: str, title: str = "") -> Axes:
    ax = ax or figure().subplots()
    ax.set(xlabel=LABELS.get(x, x), ylabel=LABELS.get(y, y))
    ax.set_title(title, loc="left", fontsize=10)
    ax.spines[["top", "right"]].set_visible(False)
    return ax


def time_axes(ax: Axes | None, hours: float, y: str = "p", title: str = "") -> Axes:
    ax = styled(ax, "time (h)", y, title)
    ax.set_xlim(0, hours)
    if 48 <= hours <= 1000:
        ax.xaxis.set_major_locator(MultipleLocator(24 * np.ceil(hours / 240)))
    if y == "p":
        ax.set_ylim(0, 1.02)
    return ax


def log_axis(axis: Any) -> None:
    (axis.axes.set_xscale if axis.axis_name == "x" else axis.axes.set_yscale)("log")
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    low, high = axis.get_view_interval()
    digits = "23468" if high < 10 * low else "25"
    some = FuncFormatter(lambda value, _: f"{value:g}" if f"{value:e}"[0] in digits else "")
    axis.set_minor_formatter(some if high < 150 * low else NullFormatter())


def time_course(table: pd.DataFrame, column: str | None = None, ax: Axes | None = None) -> Axes:
    """One run; or an ensemble's runs, their mean, and the band that holds 90 % of them."""
    attrs = table.attrs
    column = column or attrs.get("observe")
    names = [column] if column else [name for name in table if name not in ("run", "time")][: len(COLOURS)]
    title = f"{literal(attrs.get('model', ''))}, {attrs.get('method', '')}".strip(", ")
    if attrs.get("oscillates") and column == attrs.get("observe"):
        title += f": period {attrs['period_h']:.2f} h"
    ax = time_axes(ax, table.time.max(), column or "value", title)
    if column == "p" and not table.p.between(0, 1).all():
        ax.autoscale(axis="y")
    for number, name in enumerate(names):
        if "run" not in table:
            ax.plot(table.time, table[name], color=colour(number), label=name)
            continue
        runs = table.pivot(index="time", columns="run", values=name)
        lines = ax.plot(runs.index, runs.iloc[:, :MAX_RUNS_DRAWN], color="0.55", linewidth=0.4, alpha=0.5)
        low, high = np.percentile(runs, [5, 95], axis=1)
        band = ax.fill_between(runs.index, low, high, color=colour(number), alpha=0.2, linewidth=0)
        ax.plot(runs.index, runs.mean(axis=1), color=colour(number), linewidth=2, label="mean" if column else name)
        if column:
            lines[0].set_label(f"{len(lines)} of {runs.shape[1]} runs")
            band.set_label("5th to 95th percentile")
    for step in attrs.get("protocol", {}).get("steps", ()):
        ax.axvline(step["time_h"], color="0.4", linestyle=":", linewidth=1)
    if "run" in table or not column:
        ax.legend(frameon=False, ncols=4, fontsize=8, loc="upper right")
    return ax


def _axis_label(table: pd.DataFrame, name: str) -> str:
    unit = table.attrs.get("units", {}).get(name)
    return f"{name} ({unit.replace('molecule', 'molecules') if unit == 'molecule' else unit})" if unit else name


def _is_logarithmic(values: Any) -> bool:
    steps = np.diff(np.unique(values))
    return bool(len(steps) > 1 and values.min() > 0 and steps[-1] > 1.5 * steps[0])


def _cell_edges(values: Any) -> Any:
    logarithmic = _is_logarithmic(values)
    centres = np.log(values) if logarithmic else np.asarray(values, float)
    halves = np.diff(centres) / 2 if len(centres) > 1 else np.array([0.5])
    edges = np.concatenate(
        [[centres[0] - halves[0]], centres[:-1] + halves[: len(centres) - 1], [centres[-1] + halves[-1]]]
    )
    return np.exp(edges) if logarithmic else edges


def heat_map(table: pd.DataFrame, quantity: str = "amplitude", ax: Axes | None = None) -> Axes:
    """One quantity of a two-parameter scan, with the arrhythmic and undecided regions marked."""
    x, y = table.attrs["varied"]
    ax = styled(ax, _axis_label(table, x), _axis_label(table, y))
    grid, verdicts = (table.pivot(index=y, columns=x, values=name) for name in (quantity, "verdict"))
    edges = _cell_edges(grid.columns.to_numpy()), _cell_edges(grid.index.to_numpy())
    shown = verdicts != "undecided" if quantity == "p_mean" else verdicts == "sustained"
    backdrop = mpl.colors.ListedColormap([NO_RHYTHM, UNDECIDED])
    ax.pcolormesh(*edges, (verdicts == "undecided").to_numpy(float), cmap=backdrop, vmin=0, vmax=1, rasterized=True)
    values = grid.where(shown).to_numpy(float)
    wide = quantity == "period_h" and np.isfinite(values).any() and np.nanmax(values) > 5 * np.nanmin(values)
    mesh = ax.pcolormesh(*edges, values, cmap="viridis", norm="log" if wide else None, rasterized=True)
    bar = ax.figure.colorbar(mesh, ax=ax, label=LABELS.get(quantity, quantity))
    if wide:
        log_axis(bar.ax.yaxis)
    for axis, name in ((ax.xaxis, x), (ax.yaxis, y)):
        if _is_logarithmic(table[name]):
            log_axis(axis)
    keys = [] if quantity == "p_mean" else [Patch(color=NO_RHYTHM, label="no rhythm")]
    if (verdicts == "undecided").any(axis=None):
        keys.append(Patch(color=UNDECIDED, label="undecided"))
    ax.legend(handles=keys, frameon=False, fontsize=8, ncols=2, loc="lower right", bbox_to_anchor=(1, 1), borderpad=0)
    return ax


def scan(table: pd.DataFrame, axes: Sequence[Axes] | None = None) -> Sequence[Axes]:
    """Amplitude, period and mean level of a scan, on three axes."""
    axes = figure(13, 3.8).subplots(1, 3) if axes is None else axes
    x, *others = table.attrs["varied"]
    for ax, quantity in zip(axes, ("amplitude", "period_h", "p_mean"), strict=True):
        if others:
            heat_map(table, quantity, ax)
            continue
        styled(ax, _axis_label(table, x), quantity)
        ax.plot(table[x], table[quantity], "o-", color=COLOURS[0], markersize=3)
        edges = _cell_edges(table[x].to_numpy())
        for left, right, verdict in zip(edges, edges[1:], table.verdict, strict=False):
            if verdict != "sustained":
                ax.axvspan(left, right, color=UNDECIDED if verdict == "undecided" else NO_RHYTHM, linewidth=0, zorder=0)
        for edge in table.attrs["edges"]:
            ax.axvline(edge["value"], color=COLOURS[1], linestyle="--", linewidth=1)
        ax.set_xlim(edges[0], edges[-1])
        if _is_logarithmic(table[x]):
            log_axis(ax.xaxis)
    key = "" if others or (table.verdict == "sustained").all() else "; grey: no rhythm, dashed: edge"
    axes[0].set_title(f"{literal(table.attrs['model'])}, {table.attrs['method']}{key}", loc="left", fontsize=10)
    return axes


def coherence(
    table: pd.DataFrame, theory: pd.DataFrame | None = None, ax: Axes | None = None, number: int = 0, label: str = ""
) -> Axes:
    """The growth of the phase variance, with its bootstrap band, and the theory's line if given."""
    ax = styled(ax, "cycles $n$", r"$\sigma(n)^2 / L^2$")
    shade = colour(number)
    if "variance_low" in table:
        ax.fill_between(table.n, table.variance_low, table.variance_high, color=shade, alpha=0.15, linewidth=0)
        label = label or f"{table.attrs['runs_used']} runs, with 95 % interval"
        ax.plot(table.n, table.variance, "osD^v"[number % 5], color=shade, markersize=4, label=label)
    else:
        theory = table
    if theory is not None:
        name = "linear-noise theory (approximate)" if number == 0 else None
        ax.plot([0, *theory.n], [0, *theory.variance], "--", color=shade, linewidth=1, label=name)
    if number == 0 and table.variance.max() > 0.1:
        ax.axhline(0.25, color="0.5", linestyle=":", linewidth=1, label="half a cycle")
    ax.set_xlim(left=0)
    ax.set_ylim(bottom=0, auto=None)
    ax.xaxis.get_major_locator().set_params(integer=True)  # type: ignore[call-arg]
    ax.legend(frameon=False, fontsize=8, loc="upper left")
    return ax


def comparison(scans: pd.DataFrame, courses: pd.DataFrame, whole: Figure | None = None) -> Figure:
    """The result of `compare`: time courses above; amplitude and period in three series below."""
    whole = whole or figure(11, 8.5)
    grid = whole.add_gridspec(3, 3)
    top = time_axes(whole.add_subplot(grid[0, :]), courses.time.max(), title="each model at its own mixture (ODE)")
    names = list(dict.fromkeys(courses.model))
    for number, name in enumerate(names):
        course = courses[courses.model == name]
        top.plot(course.time, course.p, color=colour(number), label=literal(name))
    if not courses.p.between(0, 1).all():
        top.autoscale(axis="y")
    top.legend(frameon=False, loc="center left", bbox_to_anchor=(1, 0.5), fontsize=9)
    series = {
        "kaia": ("$N_A / N_C$", "KaiA varied"),
        "kaia_double_kaib": ("$N_A / N_C$", "KaiA varied, KaiB doubled"),
        "alpha": ("alpha", "all proteins varied together"),
    }
    for row, quantity in enumerate(("amplitude", "period_h"), start=1):
        first = None
        for column, (key, (x, title)) in enumerate(series.items()):
            ax = styled(whole.add_subplot(grid[row, column], sharey=first), x, quantity, title if row == 1 else "")
            first = first or ax
            here = scans[scans.series == key]
            for number, name in enumerate(names):
                part = here[here.model == name]
                ax.plot(part.x, part[quantity], "o-", color=colour(number), markersize=2.5, linewidth=1.2)
            if len(here):
                ax.set_xlim(here.x.min(), here.x.max())
                log_axis(ax.xaxis)
    return whole


def mixing(table: pd.DataFrame, ax: Axes | None = None) -> Axes:
    ax = time_axes(ax, table.time.max(), table.attrs["observe"], f"{literal(table.attrs['model'])}: mixed at time 0")
    for number, name in enumerate(name for name in table if name.startswith("sample_")):
        ax.plot(table.time, table[name], color=colour(number), linewidth=0.9, label=f"alone, {name[7:-1]} h")
    ax.plot(table.time, table.average, ":", color="0.4", label="their average")
    ax.plot(table.time, table.mixture, color="black", linewidth=2, label="mixture")
    ax.legend(frameon=False, ncols=4, fontsize=8, loc="upper right")
    return ax


def phase_response(table: pd.DataFrame, ax: Axes | None = None) -> Axes:
    attrs = table.attrs
    title = f"{literal(attrs['model'])}: {attrs['dose']:g} more {attrs['protein']} for {attrs['duration_h']:g} h"
    ax = styled(ax, "start of the pulse (h after the peak)", "phase shift (h), advance up", title)
    ax.axhline(0, color="0.6", linewidth=0.8)
    ax.plot(table.phase_h, table.shift_h, "o-", color=COLOURS[0], markersize=4)
    ax.set_xlim(0, attrs["period_h"])
    return ax
