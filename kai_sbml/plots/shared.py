"""What all figures share: colours, axes, labels and saving."""

from __future__ import annotations

import io
from pathlib import Path
from typing import Any

import matplotlib as mpl
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MultipleLocator, NullFormatter

from ..core.arrays import are_fractions
from ..core.files import EXTENSIONS
from ..core.outputs import PathLike, check_writable, write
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
_APPROXIMATE = "approximate: by leaping"
IMAGE_TYPES = EXTENSIONS["image"]


class _Panels(np.ndarray):
    """An array of axes that a notebook shows as their picture."""

    def _repr_png_(self) -> bytes:
        return bytes(self.flat[0].figure._repr_png_())


class Picture(Figure):
    """A notebook shows it, or any of its axes, at the end of a cell, whether or not pyplot has been set up."""

    def _repr_png_(self) -> bytes:
        self.savefig(image := io.BytesIO(), format="png", dpi=100)
        return image.getvalue()

    def subplots(self, *grid: Any, **details: Any) -> Any:
        made = super().subplots(*grid, **details)
        for ax in np.ravel(made):
            ax._repr_png_ = self._repr_png_
        return made.view(_Panels) if isinstance(made, np.ndarray) else made


def figure(width: float = 7.0, height: float = 3.6) -> Figure:
    """Make a figure that needs no display, and that a notebook shows at the end of a cell.

    Parameters
    ----------
    width, height : float, default 7 and 3.6
        In inches.

    Returns
    -------
    matplotlib.figure.Figure
        It is empty.

    Examples
    --------
    >>> left, right = kai.plots.figure(9, 3).subplots(1, 2)
    """
    return Picture(figsize=(width, height), layout="constrained")


def check_image_name(path: PathLike) -> None:
    """Raise `KaiError` unless `save` can write this kind of file.

    Parameters
    ----------
    path : path
        The name of a picture.

    Examples
    --------
    >>> kai.plots.check_image_name("p.svg")
    """
    if Path(path).suffix.lower() not in IMAGE_TYPES:
        raise KaiError(f"a plot's name must end in one of {', '.join(IMAGE_TYPES)}.", str(path))


def save(drawing: Any, path: PathLike) -> None:
    """Write a picture to a file.

    Parameters
    ----------
    drawing : Figure, Axes or list of Axes
        What any plot returns.
    path : path
        It ends in .png, .svg or .pdf, which sets the format.

    Examples
    --------
    >>> kai.plots.save(kai.plots.time_course(kai.simulate("minimal")), "p.png")
    """
    check_image_name(path)
    whole = drawing if isinstance(drawing, Figure) else np.ravel(drawing)[0].figure
    suffix = Path(path).suffix.lower()
    undated: Any = {".svg": {"Date": None}, ".pdf": {"CreationDate": None}}.get(suffix)
    picture = io.BytesIO()
    with mpl.rc_context({"svg.hashsalt": "kai-sbml", "pdf.fonttype": 42}):
        whole.savefig(picture, dpi=160, format=suffix[1:], metadata=undated)
    check_writable(path)
    write(path, picture.getvalue())


def literal(text: object) -> str:
    """Escape text, so that matplotlib does not read it as mathematics.

    Parameters
    ----------
    text : object
        A label.

    Returns
    -------
    str
        The label with each $ escaped.

    Examples
    --------
    >>> print(kai.plots.literal("5 $"))
    5 \\$
    """
    return str(text).replace("$", r"\$")


def colour(number: int) -> str:
    """Give a colour of Okabe and Ito's colour-blind-safe palette.

    Parameters
    ----------
    number : int
        Counted from 0. The palette repeats after seven.

    Returns
    -------
    str
        The colour, in hexadecimal.

    Examples
    --------
    >>> kai.plots.colour(0)
    '#0072B2'
    """
    return COLOURS[number % len(COLOURS)]


def styled(ax: Axes | None, x: str, y: str, title: str = "") -> Axes:
    """Label some axes, in the style of the other plots.

    Parameters
    ----------
    ax : matplotlib.axes.Axes or None
        None makes a new figure.
    x, y : str
        The labels, or keys of ``LABELS``.
    title : str, optional
        The default is none.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that were drawn on.

    Examples
    --------
    >>> kai.plots.styled(None, "KaiA", "period_h").get_ylabel()
    'period (h)'
    """
    ax = ax or figure().subplots()
    ax.set(xlabel=LABELS.get(x, x), ylabel=LABELS.get(y, y))
    ax.set_title(title, loc="left", fontsize=10)
    ax.spines[["top", "right"]].set_visible(False)
    return ax


def time_axes(ax: Axes | None, hours: float, y: str = "p", title: str = "") -> Axes:
    """Make axes for a time course, with a tick for each day.

    Parameters
    ----------
    ax : matplotlib.axes.Axes or None
        None makes a new figure.
    hours : float
        Where the time ends.
    y : str, default "p"
        The vertical label, or a key of ``LABELS``.
    title : str, optional
        The default is none.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that were drawn on.

    Examples
    --------
    >>> float(kai.plots.time_axes(None, 96).get_xlim()[1])
    96.0
    """
    ax = styled(ax, "time (h)", y, title)
    ax.set_xlim(0, hours)
    if 48 <= hours <= 1000:
        ax.xaxis.set_major_locator(MultipleLocator(24 * np.ceil(hours / 240)))
    if y == "p":
        ax.set_ylim(0, 1.02)
    return ax


def log_axis(axis: Any) -> None:
    """Make an axis logarithmic, with plain numbers at its ticks.

    Parameters
    ----------
    axis : matplotlib.axis.Axis
        Such as ``ax.xaxis``.

    Examples
    --------
    >>> ax = kai.plots.styled(None, "alpha", "period_h")
    >>> _ = ax.plot([0.1, 10], [20, 25])
    >>> kai.plots.log_axis(ax.xaxis)
    """
    (axis.axes.set_xscale if axis.axis_name == "x" else axis.axes.set_yscale)("log")
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    low, high = axis.get_view_interval()
    digits = "23468" if high < 10 * low else "25"
    some = FuncFormatter(lambda value, _: f"{value:g}" if f"{value:e}"[0] in digits else "")
    axis.set_minor_formatter(some if high < 150 * low else NullFormatter())


def legend(ax: Axes, **details: Any) -> None:
    """Put the legend beside the axes, where it hides no data.

    Parameters
    ----------
    ax : matplotlib.axes.Axes
        With labelled lines.
    **details : dict
        Any other argument of ``Axes.legend``.

    Examples
    --------
    >>> ax = kai.plots.time_axes(None, 96)
    >>> _ = ax.plot([0, 96], [0.5, 0.5], label="half")
    >>> kai.plots.legend(ax)
    """
    ax.legend(frameon=False, fontsize=8, loc="upper left", bbox_to_anchor=(1.01, 1), borderaxespad=0, **details)


def with_unit(label: str, unit: str | None) -> str:
    if not unit or unit == "1":
        return label
    return f"{label} ({literal({'molecule': 'molecules', 'uM': 'µM', 'percent': '%'}.get(unit, unit))})"


def _caption(table: pd.DataFrame, name: str, unit: str | None) -> str:
    """A name or a key of ``LABELS``, with its unit. Only a fraction that is called p is the phosphorylation level."""
    if name != "p":
        return with_unit(LABELS.get(name, name), unit) if unit else name
    levels = table[table.columns.intersection(["p", "p_mean", "mixture", "minimum", "maximum"])].astype(float)
    is_fraction = unit in (None, "", "1") and are_fractions(levels.to_numpy())
    return "p" if is_fraction else with_unit(LABELS["p"] if unit == "percent" else "$p$", unit)


def label_for(table: pd.DataFrame, name: str) -> str:
    """For the axis of a column."""
    if name.endswith("_degC"):
        return with_unit(name.removesuffix("_degC"), "°C")
    return _caption(table, name, table.attrs.get("units", {}).get(name))


def level_label(table: pd.DataFrame, quantity: str = "") -> str:
    """For the axis of the observed quantity, or of its amplitude or mean."""
    name, unit = table.attrs.get("observe") or "level", table.attrs.get("level_unit")
    if not quantity:
        return _caption(table, name, unit)
    if quantity == "period_h" or (name == "p" and not unit):
        return quantity
    return with_unit(f"{LABELS[quantity]} of {name}", unit)


def mark_if_approximate(ax: Axes, table: pd.DataFrame) -> None:
    """Whatever else the axes show, or will be titled."""
    if table.attrs.get("approximate") and not any(text.get_text() == _APPROXIMATE for text in ax.texts):
        ax.text(0.99, 0.01, _APPROXIMATE, transform=ax.transAxes, ha="right", va="bottom", fontsize=8, color="0.3")
