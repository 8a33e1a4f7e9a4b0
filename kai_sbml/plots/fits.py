"""A model's fit to measurements."""

from __future__ import annotations

import math

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ..errors import KaiError
from .shared import colour, figure, legend, literal, styled, time_axes, with_unit

MOST_PANELS = 48
PROFILES_ACROSS = 4
EDGE_OF_INTERVAL = 1.92  # half the 95 % quantile of chi-squared with one degree of freedom


def fit(table: pd.DataFrame, whole: Figure | None = None) -> Figure:
    """Draw the data over the model, the residuals, and the starts by rank.

    Parameters
    ----------
    table : pandas.DataFrame
        The result of `kai_sbml.fit`.
    whole : matplotlib.figure.Figure, optional
        An empty figure to draw on. The default is a new one.

    Returns
    -------
    matplotlib.figure.Figure
        The figure that was drawn on.

    Examples
    --------
    >>> kai.save_table(kai.simulate("minimal", hours=96)[["time", "p"]], "run.csv")
    >>> picture = kai.plots.fit(kai.fit("minimal", "run.csv", {"p": "p"}, noise=0.01, evaluate=True))
    """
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


def profiles(table: pd.DataFrame, whole: Figure | None = None) -> Figure:
    """Draw each constant's profile likelihood, with the level at which its 95 % interval ends.

    Parameters
    ----------
    table : pandas.DataFrame
        The result of `kai_sbml.fit` with ``profile=True``.
    whole : matplotlib.figure.Figure, optional
        An empty figure to draw on. The default is a new one.

    Returns
    -------
    matplotlib.figure.Figure
        The figure that was drawn on.

    Examples
    --------
    >>> run = kai.simulate("minimal", hours=48, points=25)
    >>> fitted = kai.fit("minimal", run, {"p": "p"}, ["k1"], noise=0.01, starts=1, profile=True)
    >>> picture = kai.plots.profiles(fitted)
    """
    if not (found := table.attrs.get("profiles")):
        raise KaiError("this fit has no profiles. Make it with --profile.")
    across, down = min(len(found), PROFILES_ACROSS), math.ceil(len(found) / PROFILES_ACROSS)
    whole = whole or figure(1.5 + 2.4 * across, 2.6 * down)
    for number, (name, profile) in enumerate(found.items(), start=1):
        label = with_unit(literal(name), table.attrs["units"][name])
        ax = styled(
            whole.add_subplot(down, across, number), label, "log likelihood lost" * (number % across == 1 % across)
        )
        ax.plot(profile["values"], profile["rises"], "o-", color=colour(0), markersize=3, label="profile")
        ax.axhline(EDGE_OF_INTERVAL, color=colour(1), linestyle="--", linewidth=1, label="95 % interval ends")
        ax.axvline(table.attrs["estimates"][name]["value"], color="0.5", linestyle=":", linewidth=1, label="best fit")
        ax.set_ylim(-0.1, 1.25 * EDGE_OF_INTERVAL)
        if 0 < 10 * min(profile["values"]) < max(profile["values"]):
            ax.set_xscale("log")
        if number == across:
            legend(ax)
    return whole
