"""Models side by side."""

from __future__ import annotations

import pandas as pd
from matplotlib.figure import Figure

from .shared import (
    colour,
    figure,
    literal,
    log_axis,
    styled,
    time_axes,
)


def comparison(scans: pd.DataFrame, courses: pd.DataFrame, whole: Figure | None = None) -> Figure:
    """Draw the time courses of several models, above their amplitudes and periods.

    Parameters
    ----------
    scans, courses : pandas.DataFrame
        The second and third results of `kai_sbml.compare`.
    whole : matplotlib.figure.Figure, optional
        An empty figure to draw on. The default is a new one.

    Returns
    -------
    matplotlib.figure.Figure
        The figure that was drawn on.

    Examples
    --------
    >>> _, scans, courses = kai.compare(["minimal"], points=3, workers=kai.Workers(jobs=1))
    >>> picture = kai.plots.comparison(scans, courses)
    """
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
