"""Which constants set the period and the amplitude: d ln / d ln, from the adjoint of the limit cycle."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from threadpoolctl import threadpool_limits

from ..core.records import record
from ..equations import Equations
from ..equations.system import Floats
from ..loading import ModelLike, load
from ..loading.settings import check_positive, with_numbers
from ..simulation import observed
from .collocation import Solved
from .cycle import limit_cycle
from .scan import FIRST_HOURS

if TYPE_CHECKING:
    import pandas as pd

NUDGE = 1e-5  # only for the formulas by which a constant enters other constants and the initial amounts


@threadpool_limits.wrap(limits=1)
def sensitivity(model: ModelLike, *, observe: str | None = None, hours: float = FIRST_HOURS["ode"]) -> pd.DataFrame:
    """A row per constant and total, ranked by its effect on the period: 0.5 means 0.5 % longer for 1 % more.

    A constant that is a formula follows those in it, and has no row. `hours` is a first run of a few periods.
    """
    import pandas as pd

    loaded = load(model)
    check_positive(hours=hours)
    watched = str(observed(loaded, observe))
    solved = limit_cycle(loaded, watched, hours)
    system, ready = solved.system, solved.system.equations.model
    amplitude, of_amplitude = _amplitude(solved, watched)
    gradients = np.array([_through_velocity(solved, np.zeros_like(solved.cycle.points), 1.0), of_amplitude / amplitude])

    def inputs(name: str, factor: float) -> Floats:
        equations = Equations(with_numbers(ready, {name: factor * ready.values[name]}))
        return np.append(
            [equations.model.values[one] for one in equations.constants], system.totals_of(equations.start)
        )

    rows = []
    for name, constant in loaded.constants.items():
        if not constant.derived and name not in loaded.volumes and np.isfinite(loaded.values[name]):
            change = np.nan_to_num(inputs(name, 1 + NUDGE) - inputs(name, 1 - NUDGE)) / (2 * NUDGE)
            rows.append((name, loaded.values[name], *gradients @ change))
    table = pd.DataFrame(rows, columns=["name", "value", "period", "amplitude"])
    table = table.sort_values("period", key=abs, ascending=False, kind="stable", ignore_index=True)
    table.attrs = {
        "period": dict(zip(table.name, table.period, strict=True)),
        "amplitude": dict(zip(table.name, table.amplitude, strict=True)),
        "period_h": solved.cycle.period_h,
        "swing": amplitude,
    } | record(loaded, method="ode", engine="scipy", observe=watched, seed=None)
    return table


def _through_velocity(solved: Solved, by_points: Floats, by_period: float) -> Floats:
    """A quantity's derivatives by the constants, and then by the conserved totals."""
    system, total = solved.system, 0.0
    for y, weights in zip(system.full(solved.cycle.points), solved.adjoint(by_points, by_period), strict=True):
        slopes = np.hstack([system.equations.by_constants(0.0, y), system.equations.jacobian(0.0, y)[:, system.bound]])
        total = total + (weights / system.scale) @ slopes[system.free]
    return np.asarray(total)


def _amplitude(solved: Solved, observe: str) -> tuple[float, Floats]:
    """Maximum minus minimum, and its derivatives. When the extremes come does not matter to first order."""
    system, cycle, equations = solved.system, solved.cycle, solved.system.equations
    times = cycle.fine_times(100)
    levels = system.level(observe, cycle.at(times))
    table = equations.layout.formulas([equations.model.readout(observe)])
    extremes = times[[levels.argmax(), levels.argmin()]]
    by_points, direct = np.zeros_like(cycle.points), 0.0
    for sign, y, interval, weights in zip(
        (1, -1), system.full(cycle.at(extremes)), *cycle.basis(extremes), strict=True
    ):
        slopes = sign * equations.slopes(table)(0.0, y)[0]
        by_points[3 * int(interval) + np.arange(-1, 3)] += np.outer(weights, system.by_free(slopes))
        direct = direct + np.append(sign * equations.slopes(table, by_constants=True)(0.0, y)[0], slopes[system.bound])
    return float(np.ptp(levels)), direct + _through_velocity(solved, by_points, 0.0)
