"""Levels against time: runs, mixtures, and the response to a pulse."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from ..core.records import Attrs, method_of
from .shared import (
    COLOURS,
    colour,
    label_for,
    legend,
    level_label,
    literal,
    mark_if_approximate,
    styled,
    time_axes,
    with_unit,
)

MAX_RUNS_DRAWN = 30
MAX_STEPS_LABELLED = 8
MAX_SETTINGS_NAMED = 3
MIXING_CYCLES = 5
_COURSE = "time course: "  # starts the id of a line, which goes on with its name among others


def time_course(
    table: pd.DataFrame, column: str | None = None, ax: Axes | None = None, label: str | None = None
) -> Axes:
    """Draw one run; several, with their mean and a 90 % band; or many sets, with their median and a 95 % band.

    Parameters
    ----------
    table : pandas.DataFrame
        The result of `kai_sbml.simulate`.
    column : str, optional
        The default is the quantity whose rhythm was judged.
    ax : matplotlib.axes.Axes, optional
        Where to draw. The default is a new figure. A time course that is drawn over another gets the next colour.
    label : str, optional
        Its name in the legend. The default, once there are two, is the model with its settings.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that were drawn on.

    Examples
    --------
    >>> ax = kai.plots.time_course(kai.simulate("minimal"), label="as published")
    >>> kai.plots.time_course(kai.simulate(kai.load("minimal", alpha=0.5)), ax=ax, label="diluted").get_xlabel()
    'time (h)'
    """
    attrs = table.attrs
    several = [] if column else list(attrs.get("rhythms", ()))
    column = None if several else column or attrs.get("observe")
    others = [name for name in table.columns if name not in ("set", "run", "time")]
    names = [column] if column else several or others[: len(COLOURS)]
    units = {name: attrs.get("units", {}).get(name) for name in names}
    shared = next(iter(units.values())) if len(set(units.values())) == 1 else None
    earlier = [line for line in ax.lines if str(line.get_gid()).startswith(_COURSE)] if ax else []
    hours = max(table.time.max(), ax.get_xlim()[1]) if ax and earlier else table.time.max()
    vertical = label_for(table, column) if column else with_unit("value", shared)
    ax = time_axes(ax, hours, vertical, "" if earlier else _title(attrs, column))
    own = literal(label or _described(attrs))
    for number, name in enumerate(names):
        of_column = "" if column else literal(name) if shared else label_for(table, name)
        lines = _drawn(ax, table, name, len(earlier) + number, is_alone=bool(column and not earlier))
        for line, detail in lines:
            line.set_gid(f"{_COURSE}{', '.join(filter(None, (own, of_column, detail)))}")
            line.set_label(
                ", ".join(filter(None, (own if label or earlier else "", of_column, detail))) or literal(name)
            )
    for line in earlier:
        line.set_label(str(line.get_gid()).removeprefix(_COURSE))
    _mark_steps(ax, attrs.get("protocol", {}).get("steps", ()))
    records = attrs.get("protocol", {}).get("follow", ())
    for record in records:
        _shade_record(ax, record)
    if "run" in table or "sets" in attrs or not column or records or label or earlier:
        legend(ax)
    return ax


def _title(attrs: Attrs, column: str | None) -> str:
    title = f"{literal(attrs.get('model', ''))}, {method_of(attrs)}".strip(", ")
    has_period = attrs.get("oscillates") and column == attrs.get("observe")
    return f"{title}: period {attrs['period_h']:.2f} h" if has_period else title


def _described(attrs: Attrs) -> str:
    """The model, and the first of its settings."""
    settings = [f"{name} = {value:.4g}" for name, value in list(attrs.get("settings", {}).items())[:MAX_SETTINGS_NAMED]]
    method = [method_of(attrs)] * (attrs.get("method", "ode") != "ode")
    return ", ".join([attrs.get("model", "run"), *settings, *method, *["with a protocol"] * ("protocol" in attrs)])


def _drawn(ax: Axes, table: pd.DataFrame, name: str, number: int, is_alone: bool) -> list[tuple[Line2D, str]]:
    """Draw one column from colour `number` on. Return the lines that stand for it, each with what it is."""
    keys = [key for key in ("set", "run") if key in table and (key == "run" or "sets" in table.attrs)]
    if not keys:
        return [(ax.plot(table.time, table[name], color=colour(number))[0], "")]
    runs = table.pivot(index="time", columns=keys, values=name).dropna(axis=1, how="all")
    if keys == ["set"] and runs.shape[1] <= len(COLOURS) and is_alone:
        return [(ax.plot(runs[own], color=colour(number + n))[0], literal(f"set {own}")) for n, own in enumerate(runs)]
    of_sets = "set" in keys
    lines = (
        [] if of_sets else ax.plot(runs.index, runs.iloc[:, :MAX_RUNS_DRAWN], color="0.55", linewidth=0.4, alpha=0.5)
    )
    low, high = np.nanpercentile(runs, [2.5, 97.5] if of_sets else [5, 95], axis=1)
    band = ax.fill_between(runs.index, low, high, color=colour(number), alpha=0.2, linewidth=0)
    middle = runs.median(axis=1) if of_sets else runs.mean(axis=1)
    (line,) = ax.plot(runs.index, middle, color=colour(number), linewidth=2)
    if is_alone and not of_sets:
        lines[0].set_label(f"{len(lines)} of {runs.shape[1]} runs")
    if is_alone:
        band.set_label(
            f"95 % of {runs.shape[1]} {'runs' if 'run' in keys else 'sets'}" if of_sets else "5th to 95th percentile"
        )
    return [(line, "median" if of_sets else "mean")]


def _shade_record(ax: Axes, record: Mapping[str, Any]) -> None:
    """From the first change of a constant that follows a record, to the last."""
    times_h, changes = record["times_h"], np.flatnonzero(np.diff(record["values"]))
    if len(changes):
        label = literal(f"{record['constant']} varies")
        ax.axvspan(times_h[changes[0]], times_h[changes[-1] + 1], color="0.92", zorder=0, label=label)


def _mark_steps(ax: Axes, steps: Sequence[Any]) -> None:
    """A dotted line for each, and above it what was done. A step that repeats is named once."""
    words: dict[float, list[str]] = {}
    seen: set[str] = set()
    for step in (step for step in steps if step["time_h"] <= ax.get_xlim()[1]):
        ax.axvline(step["time_h"], color="0.4", linestyle=":", linewidth=1)
        action, target, value = step["action"], step["target"], f"{step['value']:.4g}"
        word = {"set": f"{target} = {value}", "dilute": f"dilute × {value}"}.get(action, f"{action} {value} {target}")
        if word not in seen and len(seen) < MAX_STEPS_LABELLED:
            seen.add(word)
            words.setdefault(step["time_h"], []).append(word)
    for time_h, texts in words.items():
        placing: dict[str, Any] = {"xycoords": ("data", "axes fraction"), "textcoords": "offset points", "va": "top"}
        backing = {"facecolor": "white", "edgecolor": "none", "alpha": 0.7, "pad": 0.5}
        ax.annotate(
            literal("\n".join(texts)),
            (time_h, 1),
            (2, 0),
            rotation=90,
            fontsize=7,
            color="0.3",
            bbox=backing,
            **placing,
        )


def mixing(table: pd.DataFrame, ax: Axes | None = None) -> Axes:
    """Draw the first cycles of a mixture, in which its samples fall into step.

    Parameters
    ----------
    table : pandas.DataFrame
        The result of `kai_sbml.mix`.
    ax : matplotlib.axes.Axes, optional
        Where to draw. The default is a new figure.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that were drawn on.

    Examples
    --------
    >>> ax = kai.plots.mixing(kai.mix("minimal", [0, 6]))
    """
    hours = min(table.time.max(), MIXING_CYCLES * table.attrs["period_h"])
    ax = time_axes(ax, hours, level_label(table), f"{literal(table.attrs['model'])}: samples mixed at time 0")
    mark_if_approximate(ax, table)
    for number, name in enumerate(name for name in table.columns if name.startswith("sample_")):
        ax.plot(table.time, table[name], color=colour(number), linewidth=0.9, label=f"taken at {name[7:-1]} h, alone")
    ax.plot(table.time, table.average, ":", color="0.4", label="their average")
    ax.plot(table.time, table.mixture, color="black", linewidth=2, label="mixture")
    legend(ax)
    return ax


def phase_response(table: pd.DataFrame, ax: Axes | None = None) -> Axes:
    """Draw the shift of the clock against the phase of the pulse.

    Parameters
    ----------
    table : pandas.DataFrame
        The result of `kai_sbml.phase_response`.
    ax : matplotlib.axes.Axes, optional
        Where to draw. The default is a new figure.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that were drawn on.

    Examples
    --------
    >>> curve = kai.phase_response("minimal", pulse={"k1": 0}, phases=2, workers=kai.Workers(jobs=1))
    >>> ax = kai.plots.phase_response(curve)
    """
    attrs = table.attrs
    if held := attrs.get("pulse"):
        pulse = (
            f"{literal(', '.join(f'{name} = {value}' for name, value in held.items()))} for {attrs['duration_h']:g} h"
        )
    else:
        dose = re.sub(
            "[()]", "", with_unit(f"{attrs['dose']:.4g}", attrs.get("units", {}).get("left_behind", "molecule"))
        )
        pulse = f"{dose} of {attrs['protein']}, added and withdrawn {attrs['duration_h']:g} h later"
    title = f"{literal(attrs['model'])}: phase response to {pulse}"
    ax = styled(ax, "start of the pulse (h after the peak)", "phase shift (h), advance up", title)
    mark_if_approximate(ax, table)
    ax.axhline(0, color="0.6", linewidth=0.8)
    ax.plot(table.phase_h, table.shift_h, "o-", color=COLOURS[0], markersize=4)
    if table.shift_h.isna().all():
        ax.text(0.5, 0.6, "no shift is given: see the column reason", ha="center", transform=ax.transAxes)
    ax.set_xlim(0, attrs["period_h"])
    return ax
