"""Models by observations."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle

from .shared import UNDECIDED, figure, literal

if TYPE_CHECKING:
    import pandas as pd

SHADES = {"agrees": "#9ecae8", "differs": "#f2a96b", "not applicable": "#f0f0f0", "undecided": UNDECIDED}


def cell_text(row: dict[str, Any], key: str) -> str:
    if isinstance(value := row[key], bool):
        return "ticks" if value else "rests"
    if value is None:
        return "" if row["verdict"] in ("not applicable", "undecided") or key == "measured" else "none"
    return f"{value:.3g}" if isinstance(value, float) else str(value)


def scorecard(table: pd.DataFrame, whole: Figure | None = None) -> Figure:
    """Draw each model's prediction, shaded by its verdict, and in a frame if it was fitted.

    Parameters
    ----------
    table : pandas.DataFrame
        The result of `kai_sbml.score`.
    whole : matplotlib.figure.Figure, optional
        An empty figure to draw on. The default is a new one.

    Returns
    -------
    matplotlib.figure.Figure
        The figure that was drawn on.

    Examples
    --------
    >>> seen = {"experiments": {"my tube": {"period": {"value": "23 h", "sd": "1 h"}}}}
    >>> picture = kai.plots.scorecard(kai.score(["minimal"], seen))
    """
    rows = [*table.attrs.get("constant_guess", ()), *table.attrs["observations"]]
    models = list(dict.fromkeys(row["model"] for row in rows))
    lines = {(row["experiment"], row["observation"]): row for row in reversed(rows)}
    places = {key: n for n, key in enumerate(dict.fromkeys((row["experiment"], row["observation"]) for row in rows))}
    whole = whole or figure(4.4 + 0.62 * len(models), min(60, 1.9 + 0.22 * len(places)))
    ax = whole.subplots()
    for row in rows:
        x, y = models.index(row["model"]), places[row["experiment"], row["observation"]]
        edge = "0.15" if row["fitted"] else "none"
        ax.add_patch(
            Rectangle(
                (x - 0.46, y - 0.42), 0.92, 0.84, facecolor=SHADES.get(row["verdict"], "white"), edgecolor=edge, lw=0.7
            )
        )
        ax.text(x, y, cell_text(row, "predicted"), ha="center", va="center", fontsize=7)
    for key, y in places.items():
        sd = f" ± {lines[key]['sd']:.2g}" if isinstance(lines[key]["sd"], float) else ""
        ax.text(-1.2, y, literal(cell_text(lines[key], "measured") + sd), ha="center", va="center", fontsize=7)
    ax.set_xticks([-1.2, *range(len(models))], ["measured", *map(literal, models)], rotation=40, ha="left", fontsize=8)
    ax.set_yticks(range(len(places)), [literal(": ".join(key)) for key in places], fontsize=8)
    ax.set(xlim=(-1.9, len(models) - 0.5), ylim=(len(places) - 0.5, -0.5))
    ax.tick_params(length=0, top=True, labeltop=True, labelbottom=False)
    ax.spines[:].set_visible(False)
    key_marks = [Patch(facecolor=shade, label=verdict) for verdict, shade in SHADES.items()]
    key_marks.append(Patch(facecolor="none", edgecolor="0.15", label="fitted to it"))
    whole.legend(handles=key_marks, loc="outside lower center", ncols=5, frameon=False, fontsize=8)
    return whole
