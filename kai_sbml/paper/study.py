"""What the parts of a reproduction share: its effort, its workers and its results so far."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from .. import plots
from ..core.network import Model
from ..core.records import Attrs, save_table
from ..loading import load
from ..workers import Workers
from .claims import Measure

ODE, STOCHASTIC, THEORY = "ODE", "stochastic", "linear-noise theory"
NO_RHYTHM = "no rhythm"


@dataclass(frozen=True)
class Effort:
    grid: int  # points along each axis of Figures 4 and 5
    small_grid: int  # the same for the variants
    range_points: int  # before an edge is bisected
    volume: float  # beta of the stochastic time courses
    hours: float
    runs: int
    cycles: Mapping[float, int]  # beta -> cycles
    cuts: tuple[str, ...] = ()
    cells: tuple[tuple[int, float], ...] = ((250, 24.0), (500, 24.0), (1500, 24.0), (500, 96.0))  # hexamers, doubling
    cell_runs: int = 24
    leap_grid: int = 20  # points along each axis of the map by leaps
    edge_runs: int = 8  # of each mixture near an edge
    edge_stride: int = 1  # 2 takes every second mixture
    long_betas: tuple[float, ...] = (0.1, 0.2, 0.398)  # of the runs that are as long as n_1/2


WHOLE = Effort(40, 14, 31, 1.0, 192.0, 50, {0.0125: 20, 0.025: 20, 0.04: 20, 0.1: 10, 0.2: 7, 0.398: 7})
QUICK = Effort(
    10, 5, 9, 0.0625, 168.0, 16, {0.0125: 8, 0.025: 5, 0.04: 5},
    cuts=(
        "The maps of Figures 4 and 5 have 10 x 10 points instead of 40 x 40, and the other scans are coarser too.",
        "Figures 5c and 6 are simulated in a sixteenth of the paper's volume, for 168 h instead of 192 h.",
        "Of the edges, only those of `minimal` are followed.",
        "Figures 7 and 8 have 16 runs of 5 to 8 cycles instead of 50 runs of 7 to 20, and no volume above β = 0.04.",
        "The growing cells have 8 runs of 250 hexamers, instead of 24 runs at each of four settings.",
        "The leaps have a map of 4 x 4, a quarter of the mixtures at the edges with 3 runs each, and one volume.",
    ),
    cells=((250, 24.0),), cell_runs=8, leap_grid=4, edge_runs=3, edge_stride=4, long_betas=(0.2,),
)  # fmt: skip


@dataclass
class Study:
    folder: Path
    effort: Effort
    workers: Workers
    seed: int
    measures: dict[str, Measure] = field(default_factory=dict)
    sections: list[str] = field(default_factory=list)  # of the report, in Markdown
    memo: dict[Any, Any] = field(default_factory=dict)

    def model(self, name: str) -> Model:
        if name not in self.memo:
            self.memo[name] = load(name)
        model: Model = self.memo[name]
        return model

    def publish(self, name: str, title: str, caption: str, figure: Figure | None, **tables: pd.DataFrame) -> None:
        """Write a figure and the data behind it, and give them a section in the report."""
        links = []
        for suffix, table in tables.items():
            file = f"{name}-{suffix.replace('_', '-')}.csv"
            save_table(table, self.folder / "data" / file)
            links.append(f"[{suffix.replace('_', ' ')}](data/{file})")
        picture = ""
        if figure is not None:
            for extension in ("png", "pdf"):
                plots.save(figure, self.folder / f"{name}.{extension}")
            picture = f"![{title}]({name}.png)\n\n"
            links.append(f"[PDF]({name}.pdf)")
        self.sections.append(f"## {title}\n\n{picture}{caption}\n\nFiles: {', '.join(links)}.")


def resting_level(result: Attrs, method: str) -> Measure:
    """The level at which p comes to rest, if it does."""
    other = {"sustained": "it oscillates", "too short": None, "undecided": None}
    return Measure(other.get(result["verdict"], float(result["p_mean"])), method)


def ticks(result: Attrs, method: str) -> Measure:
    return Measure(
        None if result["verdict"] in ("too short", "undecided") else result["verdict"] == "sustained", method
    )


def number_or_no_rhythm(value: float, method: str) -> Measure:
    return Measure(NO_RHYTHM if math.isnan(value) else float(value), method)


def markdown(table: pd.DataFrame) -> str:
    def cell(value: object) -> str:
        return (
            ("" if math.isnan(value) else f"{value:.3g}") if isinstance(value, float) else str(value).replace("|", "/")
        )

    rows = [list(table.columns), ["---"] * len(table.columns), *table.itertuples(index=False)]
    return "\n".join(f"| {' | '.join(map(cell, row))} |" for row in rows)
