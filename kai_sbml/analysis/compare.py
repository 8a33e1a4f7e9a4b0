"""Models side by side: over what range of KaiA, KaiB and total concentration does each one tick?"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.network import Model
from ..core.records import record
from ..errors import note
from ..loading import ModelLike, load_each
from ..loading.settings import check_count, with_point
from ..simulation import analysed, simulate
from ..workers import Workers
from .scan import rhythmic_range, scan, scan_points

if TYPE_CHECKING:
    import pandas as pd

KAIA_RANGE = (0.02, 20.0)  # N_A / N_C
ALPHA_RANGE = (0.02, 10.0)
COURSE_HOURS = 120.0
# series: (the varied total, the factor on N_B)
SERIES = {"kaia": ("N_A", 1), "kaia_double_kaib": ("N_A", 2), "alpha": ("alpha", 1)}


def compare(
    models: Sequence[ModelLike],
    *,
    points: int = 31,
    observe: str | None = None,
    workers: Workers | None = None,
    min_swing: float | None = None,
) -> tuple[pd.DataFrame, pd.DataFrame, pd.DataFrame]:
    """Scan several models over KaiA and over the total concentration, by ODE.

    Parameters
    ----------
    models : list
        Each is as for `load`.
    points : int, default 31
        In each scan.
    observe : str, optional
        The observable or species whose rhythm is judged. The default is ``p``.
    workers : Workers, optional
        Where the job runs. The default is all local cores.
    min_swing : float, optional
        A rhythm with a smaller amplitude is marked "filtered". By ODE the default is no filter.

    Returns
    -------
    summary : pandas.DataFrame
        A row per ``model``, with ``verdict``, ``period_h``, ``amplitude``, and the ends of each rhythmic range,
        such as ``kaia_from`` and ``alpha_to``. An end is infinite if the rhythm goes on beyond the scan, and NaN if
        there is no rhythm or the model lacks that protein. ``.attrs`` has the records of the ``models``.
    scans : pandas.DataFrame
        With ``model``, ``series``, ``x``, ``verdict``, ``period_h``, ``amplitude`` and ``p_mean``.
    courses : pandas.DataFrame
        With ``model``, ``time`` and ``p``.

    Examples
    --------
    >>> summary, scans, courses = kai.compare(["minimal"], points=3, workers=kai.Workers(jobs=1))
    >>> summary.verdict.tolist()
    ['sustained']
    """
    import pandas as pd

    check_count("points", points, 3, 10_000)
    loaded = load_each(models)
    watched = [analysed(model, observe) for model in loaded]
    labels = labels_of(loaded)
    rows, scans, courses = [], [], []
    with workers or Workers() as workers:
        for model, label, quantity in zip(loaded, labels, watched, strict=True):
            run = simulate(model, hours=COURSE_HOURS, observe=quantity, workers=workers)
            courses.append(pd.DataFrame({"model": label, "time": run["time"], "p": run[quantity]}))
            own = scan_points(model, [{}], workers, quantity, min_swing)[0]
            row: dict[str, Any] = {"model": label} | {key: own[key] for key in ("verdict", "period_h", "amplitude")}
            for series in SERIES:
                table, ends = _series(model, series, points, quantity, workers, min_swing)
                row[f"{series}_from"], row[f"{series}_to"] = ends
                if table is not None:
                    scans.append(table.assign(model=label, series=series))
            rows.append(row)
    columns = ["model", "series", "x", "verdict", "period_h", "amplitude", "p_mean"]
    summary = pd.DataFrame(rows)
    summary.attrs = {"models": [record(model, method="ode", points=points, seed=None) for model in loaded]}
    every_scan = pd.concat(scans, ignore_index=True)[columns] if scans else pd.DataFrame(columns=columns)
    return summary, every_scan, pd.concat(courses, ignore_index=True)


def labels_of(models: Sequence[Model]) -> list[str]:
    """Their names, numbered where two are alike."""
    names = [model.name for model in models]
    return [name if names.count(name) == 1 else f"{name} ({n + 1})" for n, name in enumerate(names)]


def _series(
    model: Model, series: str, points: int, observe: str, workers: Workers, min_swing: float | None
) -> tuple[pd.DataFrame | None, tuple[float, float]]:
    varied, kaib = SERIES[series]
    needed = ["N_A", "N_C"] * (varied == "N_A") + ["N_B"] * (kaib != 1)
    if not model.totals or any(name not in model.totals for name in needed):
        if series != "kaia_double_kaib":
            note(f"{model.name} has no {' or '.join(needed) or 'totals'} to vary; that part is left blank.")
        return None, (math.nan, math.nan)
    if kaib != 1:
        model = with_point(model, {"N_B": kaib * model.before_scaling.values["N_B"]})
    totals = model.before_scaling.values
    unit, own = (totals["N_C"], totals["N_A"]) if varied == "N_A" else (1.0, 1.0)
    grid = unit * np.geomspace(*(KAIA_RANGE if varied == "N_A" else ALPHA_RANGE), points)
    # The model's own mixture is on the grid, so that a narrow range around it cannot be missed.
    table = scan(model, {varied: [*grid.tolist(), own]}, observe=observe, min_swing=min_swing, workers=workers)
    if undecided := int(table.oscillates.isna().sum()):
        note(f"{model.name}: {undecided} points along {varied} are undecided, so its range may be wider than is shown.")
    low, high = rhythmic_range(table)
    table = table.assign(x=table[varied] / unit)
    table.attrs = {}
    return table, (low / unit, high / unit)
