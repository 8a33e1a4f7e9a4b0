"""Which constants set the period and the amplitude: d ln / d ln, from the adjoint of the limit cycle."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING

import numpy as np
from threadpoolctl import threadpool_limits

from ..core.network import Model
from ..core.records import attach, record
from ..dynamics import FIRST_HOURS, PERTURBATION, period_and_swing_derivatives
from ..loading import ModelLike, load
from ..loading.settings import check_positive, with_numbers
from ..simulation import analysed
from ..simulation.courses import check_constant_conditions
from .clock import ticking

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class SensitivitySummary:
    """The `.attrs` of a table of sensitivities, beside the record of its model."""

    period: dict[str, float]  # d ln(period) / d ln(value), by constant
    amplitude: dict[str, float]  # likewise
    period_h: float
    swing: float  # the amplitude itself


@threadpool_limits.wrap(limits=1)
def sensitivity(model: ModelLike, *, observe: str | None = None, hours: float = FIRST_HOURS) -> pd.DataFrame:
    """Rank the constants and totals by their effect on the period.

    Parameters
    ----------
    model : str, path or Model
        A built-in name, a rule file, an SBML, Antimony or COMBINE file, or the result of `load`.
    observe : str, optional
        The observable or species whose rhythm is judged. The default is ``p``.
    hours : float, default 120
        A first run, of a few periods.

    Returns
    -------
    pandas.DataFrame
        A row per constant, with its ``name`` and ``value``, and d ln / d ln of the ``period`` and of the
        ``amplitude``: 0.5 means 0.5 % more for 1 % more. A constant that is a formula follows those in it, and has
        no row. ``.attrs`` has ``period`` and ``amplitude`` by name, ``period_h`` and ``swing``.

    Examples
    --------
    >>> effects = kai.sensitivity("minimal").attrs["period"]
    >>> round(float(sum(effects[name] for name in ("k1", "k2", "k3", "kS"))), 3)
    -1.0
    """
    import pandas as pd

    loaded = load(model)
    check_constant_conditions(loaded, "a sensitivity")
    check_positive(hours=hours)
    watched = analysed(loaded, observe)
    found = ticking(loaded, watched, hours)
    ready, swing = found.model, found.rhythm.amplitude
    names = [
        name
        for name, constant in loaded.constants.items()
        if not constant.derived and name not in loaded.volumes and np.isfinite(loaded.values[name])
    ]

    def changed(name: str, sign: int) -> Model:
        return with_numbers(ready, {name: (1 + sign * PERTURBATION) * ready.values[name]})

    effects = period_and_swing_derivatives(found, *([changed(name, sign) for name in names] for sign in (1, -1)))
    rows = [(name, loaded.values[name], *own) for name, own in zip(names, effects, strict=True)]
    table = pd.DataFrame(rows, columns=["name", "value", "period", "amplitude"])
    table = table.sort_values("period", key=abs, ascending=False, kind="stable", ignore_index=True)
    by_name = [dict(zip(table.name, table[column], strict=True)) for column in ("period", "amplitude")]
    summary = SensitivitySummary(by_name[0], by_name[1], found.period_h, swing)
    attach(table, asdict(summary), record(loaded, method="ode", engine="lanes", observe=watched, seed=None))
    return table
