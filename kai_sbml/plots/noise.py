"""How a noisy clock loses its phase."""

from __future__ import annotations

import pandas as pd
from matplotlib.axes import Axes

from .shared import (
    colour,
    legend,
    mark_if_approximate,
    styled,
)


def coherence(
    table: pd.DataFrame, theory: pd.DataFrame | None = None, ax: Axes | None = None, number: int = 0, label: str = ""
) -> Axes:
    """Draw the growth of the variance of the phase, with its bootstrap band.

    Parameters
    ----------
    table : pandas.DataFrame
        The result of `kai_sbml.coherence`.
    theory : pandas.DataFrame, optional
        The same by the method "theory", for a line. The default is none.
    ax : matplotlib.axes.Axes, optional
        Where to draw. The default is a new figure.
    number : int, default 0
        Which colour to use.
    label : str, optional
        For the legend, where several share the axes.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that were drawn on.

    Examples
    --------
    >>> ax = kai.plots.coherence(kai.coherence("minimal", "theory"))
    """
    ax = styled(ax, "cycles $n$", r"$\sigma(n)^2 / L^2$")
    mark_if_approximate(ax, table)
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
    ax.set_xlim(left=0, auto=None)
    ax.set_ylim(bottom=0, auto=None)
    ax.xaxis.get_major_locator().set_params(integer=True)  # type: ignore[call-arg]
    legend(ax)
    return ax
