"""Models by observations."""

from __future__ import annotations

from collections import defaultdict
from typing import TYPE_CHECKING, Any

from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle

from .shared import UNDECIDED, figure, literal

if TYPE_CHECKING:
    import pandas as pd

SHADES = {"agrees": "#9ecae8", "differs": "#f2a96b", "not applicable": "#f0f0f0", "undecided": UNDECIDED}
KINDS = {
    "period": "periods",
    "oscillates": "rhythm or none",
    **dict.fromkeys(("minimum", "maximum", "amplitude"), "peaks and\ntroughs"),
    "peak after dawn": "time of the peak\nafter dawn",
}


def cell_text(row: dict[str, Any], key: str) -> str:
    if isinstance(value := row[key], bool):
        return "ticks" if value else "rests"
    if value is None:
        return "" if row["verdict"] in ("not applicable", "undecided") or key == "measured" else "none"
    return f"{value:.3g}" if isinstance(value, float) else str(value)


def scorecard(table: pd.DataFrame, whole: Figure | None = None, by_kind: bool = False) -> Figure:
    """Draw each model's prediction, shaded by its verdict, and in a frame if it was fitted.

    Parameters
    ----------
    table : pandas.DataFrame
        The result of `kai_sbml.score`.
    whole : matplotlib.figure.Figure, optional
        An empty figure to draw on. The default is a new one.
    by_kind : bool, default False
        Only count each model's agreements, for each kind of observation.

    Returns
    -------
    matplotlib.figure.Figure
        The figure that was drawn on.

    Examples
    --------
    >>> seen = {"experiments": {"my tube": {"period": {"value": "23 h", "sd": "1 h"}}}}
    >>> picture = kai.plots.scorecard(kai.score(["minimal"], seen), by_kind=True)
    """
    rows = [*table.attrs.get("constant_guess", ()), *table.attrs["observations"]]
    models = list(dict.fromkeys(row["model"] for row in rows))
    if by_kind:
        return _counts(rows, models, whole)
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


def _counts(rows: list[dict[str, Any]], models: list[str], whole: Figure | None) -> Figure:
    cells: dict[tuple[str, str], list[dict[str, Any]]] = defaultdict(list)
    for row in (row for row in rows if row["verdict"] != "not applicable"):
        cells[row["model"], KINDS.get(row["observation"], "time courses")].append(row)
    kinds = list(dict.fromkeys(kind for _, kind in cells))
    whole = whole or figure(2.2 + 1.3 * len(kinds), 1.3 + 0.36 * len(models))
    ax = whole.subplots()
    for (model, kind), own in cells.items():
        x, y, agreeing = kinds.index(kind), models.index(model), sum(row["verdict"] == "agrees" for row in own)
        ax.barh(y, 0.9, 0.8, x - 0.45, color=SHADES["differs"])
        undecided = sum(row["verdict"] == "undecided" for row in own)
        for count, verdict in ((agreeing + undecided, "undecided"), (agreeing, "agrees")):
            ax.barh(y, 0.9 * count / len(own), 0.8, x - 0.45, color=SHADES[verdict])
        star = " *" if any(row["fitted"] for row in own) else ""
        ax.text(x, y, f"{agreeing} of {len(own)}{star}", ha="center", va="center")
    ax.set_xticks(range(len(kinds)), kinds)
    ax.set_yticks(range(len(models)), [literal(model) for model in models])
    ax.set(xlim=(-0.5, len(kinds) - 0.5), ylim=(len(models) - 0.5, -0.5))
    ax.tick_params(length=0, labeltop=True, labelbottom=False)
    ax.spines[:].set_visible(False)
    key = [Patch(facecolor=SHADES[verdict], label=verdict) for verdict in ("agrees", "differs", "undecided")]
    key.append(Patch(facecolor="none", label="* fitted to some;  blank: does not apply"))
    whole.legend(handles=key, loc="outside lower center", ncols=4, frameon=False, fontsize=9)
    return whole
