"""`bifurcate`: a model and its ranges -> the table of a diagram."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, TypedDict

from threadpoolctl import threadpool_limits

from ..core.display import add_celsius
from ..core.network import Model
from ..core.records import attach, record
from ..dynamics import FIRST_HOURS, LANES, PATIENCE, Findings, Range, engine_for, follow_branches
from ..errors import KaiError, located, note
from ..loading import ModelLike, load
from ..loading.settings import check_positive, constant_value
from ..simulation import analysed, observed
from ..simulation.courses import check_constant_conditions
from ..workers import Workers

if TYPE_CHECKING:
    import pandas as pd


class Coverage(TypedDict):
    runs_at: list[dict[str, float]]
    runs_failed_at: list[dict[str, float]]
    hours: float
    cycles: bool  # whether they were followed


@dataclass(frozen=True)
class DiagramSummary(Findings):
    """The `.attrs` of a bifurcation diagram, beside the record of its model."""

    searched: Coverage
    varied: list[str]
    ranges: dict[str, list[float]]
    logarithmic: list[str]
    level_unit: str
    units: dict[str, str]  # of each varied constant


@threadpool_limits.wrap(limits=1)
def bifurcate(
    model: ModelLike,
    vary: Mapping[str, str | Sequence[float | str]],
    *,
    observe: str | None = None,
    cycles: bool = True,
    hours: float | None = None,
    max_hours: float | None = None,
    min_swing: float | None = None,
    engine: str | None = None,
    workers: Workers | None = None,
) -> pd.DataFrame:
    """Follow the steady states and limit cycles along a parameter, or the Hopf points and folds in a plane.

    Parameters
    ----------
    model : str, path or Model
        A built-in name, a rule file, an SBML, Antimony or COMBINE file, or the result of `load`.
    vary : dict
        One or two ranges: ``{"N_A": "1000:80000"}``. The ends may have units.
    observe : str, optional
        The observable or species whose rhythm is judged. The default is ``p``.
    cycles : bool, default True
        Follow the limit cycles too.
    hours : float, default 120
        The length of the runs from which branches are sought.
    max_hours : float, optional
        How long such a run may take to reach a cycle. The default is 10 times `hours`.
    min_swing : float, optional
        A run that swings less starts no branch of cycles. The default is no filter.
    engine : str, optional
        It has no effect, since branches are followed on our own equations.
    workers : Workers, optional
        How many local cores share the work on a large model's cycles, and whether progress is shown. The default
        is every core, and none.

    Returns
    -------
    pandas.DataFrame
        A row per point of each branch, with ``branch``, ``kind``, the parameter, ``stable``, ``minimum``,
        ``maximum``, ``period_h`` and the kind of special ``point``. ``.attrs`` has the special ``points``, those
        that are ``unsure``, the ranges of ``coexistence`` of rest and rhythm, where a branch was ``lost``, and what
        was ``searched``.

    Examples
    --------
    >>> table = kai.bifurcate("minimal", {"alpha": "0.01:1"}, cycles=False)
    >>> [point["kind"] for point in table.attrs["points"]]
    ['hopf']
    """
    import pandas as pd

    loaded = load(model)
    check_constant_conditions(loaded, "a bifurcation diagram")
    engine_for(loaded, engine)  # refuses one that is unknown
    if not 1 <= len(vary) <= 2:
        raise KaiError("vary one or two parameters.")
    ranges = [read_range(loaded, name, text) for name, text in vary.items()]
    if not set(vary).isdisjoint(loaded.volumes) and (amounts := [name for name in vary if name in loaded.totals]):
        note(f"{amounts[0]} is varied in molecules at every volume. A concentration is read in the model's own volume.")
    hours = FIRST_HOURS if hours is None else hours
    job = {"hours": hours, "max_hours": max_hours or hours * PATIENCE / 5}
    check_positive(**job, min_swing=1 if min_swing is None else min_swing)
    job["min_swing"] = min_swing or 0.0
    watched = analysed(loaded, observed(loaded, observe, required=False) or [*loaded.observables, *loaded.state][0])
    workers = workers or Workers()
    diagram = follow_branches(loaded, ranges, watched, hours, job if cycles else None, workers.jobs, workers.progress)
    rows, found = diagram.rows, diagram.findings
    searched: Coverage = {
        "runs_at": diagram.runs_at,
        "runs_failed_at": diagram.runs_failed_at,
        "hours": hours,
        "cycles": cycles and len(ranges) == 1,
    }
    if diagram.runs_failed_at:
        note(
            f"the solver could not follow {len(diagram.runs_failed_at)} of the {len(diagram.runs_at)} runs from which "
            "branches are sought."
        )
    for one in found.lost:
        place = ", ".join(f"{name} = {one[name]:.6g}" for name in vary)
        note(f"a {one['branch']} branch is lost at {place}: {one['reason']}.")
    for one in found.unsure[:5]:
        place = ", ".join(f"{name} = {one[name]:.6g}" for name in vary)
        note(f"unsure of a point of the kind '{one['kind']}' at {place}: {one['reason']}.")
    table = pd.DataFrame(rows, columns=None if rows else ["branch", "kind", *vary, "period_h"])
    summary = DiagramSummary(
        **vars(found),
        searched=searched,
        varied=list(vary),
        ranges={one.name: [one.low, one.high] for one in ranges},
        logarithmic=[one.name for one in ranges if one.logarithmic],
        level_unit=loaded.unit_of(watched),
        units={name: loaded.unit_of(name) for name in vary if name in loaded.constants},
    )
    attach(table, asdict(summary), record(loaded, method="ode", engine=LANES, observe=watched, seed=None))
    add_celsius(table, loaded, vary)
    return table


def read_range(model: Model, name: str, text: str | Sequence[float | str]) -> Range:
    """'LOW:HIGH', a pair, or a range as `scan` takes it. One that spans a factor of 20 or more is logarithmic."""
    parts = [part.strip() for part in text.split(":")] if isinstance(text, str) else list(text)
    with located(f"{name}={text}"):
        if len(parts) < 2 or not all(str(part).isdecimal() or part == "log" for part in parts[2:]) or len(parts) > 4:
            raise KaiError("write a range as NAME=LOW:HIGH, like N_A=1000:80000.")
        low, high = (constant_value(model.before_scaling, name, part) for part in parts[:2])
        if low >= high or ("log" in parts and low <= 0):
            raise KaiError("LOW must be below HIGH, and above zero in a log range.")
    return Range(name, low, high, "log" in parts or 0 < 20 * low <= high)
