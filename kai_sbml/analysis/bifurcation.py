"""`bifurcate`: a model and its ranges -> the table of a diagram."""

from __future__ import annotations

import math
import sys
import time
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from operator import itemgetter
from typing import TYPE_CHECKING, TypedDict

import numpy as np
from threadpoolctl import threadpool_limits

from ..core.arrays import Floats
from ..core.display import add_celsius
from ..core.network import Model
from ..core.records import attach, record
from ..dynamics import FIRST_HOURS, PATIENCE
from ..dynamics.attractors.reduction import check_autonomous
from ..dynamics.attractors.tolerances import LOCATED, NOISE
from ..dynamics.continuation import line
from ..dynamics.continuation.curves import Budget
from ..dynamics.continuation.cycle_search import CycleSearch
from ..dynamics.continuation.family import Family, read_range
from ..dynamics.continuation.plane import curves_in_the_plane
from ..dynamics.continuation.steady import SteadyCurve
from ..dynamics.engines import with_engine
from ..errors import KaiError, note
from ..loading import ModelLike, load
from ..loading.settings import check_positive
from ..simulation import observed
from ..workers import Workers

if TYPE_CHECKING:
    import pandas as pd

SEEDS = tuple(n / 12 for n in (0, 3, 6, 9, 12, 1, 2, 4, 5, 7, 8, 10, 11))  # under a tenth of the range apart
STEADY_STEPS, CYCLE_STEPS = 40_000, 2_500  # the budgets of one diagram
QUIET_SECONDS = 10


Entry = Mapping[str, float | str | None]  # some of its keys are the names of the parameters
Entries = list[Entry]


class Coverage(TypedDict):
    runs_at: list[dict[str, float]]
    runs_failed_at: list[dict[str, float]]
    hours: float
    cycles: bool  # whether they were followed


@dataclass(frozen=True)
class Findings:
    points: Entries  # the special ones: kind, the parameter's value, period_h, criticality, end
    unsure: Entries  # points that a second test did not confirm, each with a reason
    coexistence: Entries  # the ranges, from and to, in which rest and a rhythm are both stable
    lost: Entries  # where a branch could not be followed further, each with a reason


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

    loaded = with_engine(with_engine(load(model), engine), "lanes")
    check_autonomous(loaded)
    if not 1 <= len(vary) <= 2:
        raise KaiError("vary one or two parameters.")
    ranges = [read_range(loaded, name, text) for name, text in vary.items()]
    hours = FIRST_HOURS if hours is None else hours
    job = {"hours": hours, "max_hours": max_hours or hours * PATIENCE / 5}
    check_positive(**job, min_swing=1 if min_swing is None else min_swing)
    job["min_swing"] = min_swing or 0.0
    watched = observed(loaded, observe, required=False) or next(iter([*loaded.observables, *loaded.state]))
    seeds = [[share] for share in SEEDS] if len(ranges) == 1 else [[0.5, 0.5]]
    family = Family(loaded, ranges, hours, seeds, watched, (workers or Workers()).jobs)
    if not len(family.system.free):
        raise KaiError("nothing in the model changes, so it has no branches to follow.", loaded.name)
    budgets = {
        kind: _budget(family, kind, steps, workers)
        for kind, steps in (("steady", STEADY_STEPS), ("cycle", CYCLE_STEPS))
    }
    if len(ranges) == 1:
        rows, found = _along_one(family, budgets, watched, job if cycles else None)
    else:
        rows, found = _in_the_plane(family, budgets["steady"])
    searched: Coverage = {
        "runs_at": [family.values(shares) for shares in sorted(seeds)],
        "runs_failed_at": family.failed,
        "hours": hours,
        "cycles": cycles and len(ranges) == 1,
    }
    if family.failed:
        note(
            f"the solver could not follow {len(family.failed)} of the {len(seeds)} runs from which branches are sought."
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
    attach(table, asdict(summary), record(loaded, method="ode", engine=loaded.engine, observe=watched, seed=None))
    add_celsius(table, loaded, vary)
    return table


def _no_steady_state(model: Model) -> KaiError:
    causes = "Something may grow without end, or its steady states may form a continuum"
    return KaiError(f"no steady state was found in this range. {causes}; look with 'kai-sbml simulate'.", model.name)


def _budget(family: Family, kind: str, steps: int, workers: Workers | None) -> Budget:
    due = time.monotonic() + QUIET_SECONDS

    def report(u: Floats) -> None:
        nonlocal due
        if workers and workers.progress and time.monotonic() > due:
            due, span = time.monotonic() + QUIET_SECONDS, family.ranges[-1]
            place = f", now at {span.name} = {span.value(u[-1]):.4g}" if len(family.ranges) == 1 else ""
            print(
                f"{kind} branches: {steps - budget.left} steps of at most {steps}{place}", file=sys.stderr, flush=True
            )

    budget = Budget(steps, report)
    return budget


def _along_one(
    family: Family, budgets: Mapping[str, Budget], observe: str, job: dict[str, float] | None
) -> tuple[Entries, Findings]:
    steady = line.steady_branches(SteadyCurve(family, budgets["steady"], np.zeros(1), 0), line.seeds_of(family))
    branches, rests = list(steady), bool(steady)
    if job:
        branches += CycleSearch(family, budgets["cycle"], observe, job["max_hours"], job["min_swing"]).all_branches(
            steady
        )
    if not any(branch.points for branch in branches):
        raise _no_steady_state(family.model)
    if not rests:
        note("no steady state was found in this range, only a cycle.")
    rows: Entries = []
    points: Entries = []
    unsure: Entries = []
    lost: Entries = []
    (span,) = family.ranges

    for number, branch in enumerate(branches):
        for n, point in enumerate(branch.points):
            near = [point] if len(point.spectrum) and not point.kind else branch.points[max(0, n - 1) : n + 2]
            place, stable = family.values(point.u[-1:].clip(0, 1)), any(map(line.is_stable, near))
            mark = "unsure" if point.doubt else point.kind if len(point.spectrum) else "hopf"
            figures = line.describe(family, branch, point, observe)
            rows.append({"branch": number, "kind": branch.kind, **place, "stable": stable, **figures, "point": mark})
        for point in line.special_points(family, branch, steady):
            place = family.values(point.u[-1:].clip(0, 1))
            found: Entry = {"kind": point.kind, **place, **line.describe(family, branch, point, observe)}
            if point.doubt:
                unsure.append({**found, "reason": point.doubt, "branch": number})
            elif not any(_same(found, other, span.name) for other in points):  # where branches meet, each finds it
                details = {"criticality": point.more.get("criticality"), "end": point.more.get("end")}
                points.append({**found, **details, "branch": number})
        lost += [{"branch": branch.kind, **family.values(end.u[-1:]), "reason": why} for end, why in line.lost(branch)]
    both: Entries = [{"from": span.value(low), "to": span.value(high)} for low, high in line.coexistence(branches)]
    unsure = [one for one in unsure if not any(_same(one, other, span.name) for other in points)]
    points.sort(key=itemgetter(span.name))
    return rows, Findings(points, unsure, both, lost)


def _same(one: Entry, other: Entry, name: str) -> bool:
    ours, theirs = (np.array([point[key] for key in (name, "minimum", "maximum")], float) for point in (one, other))
    slack = 1e-2 * (ours[2] - ours[1]) + NOISE
    near = np.isclose(ours, theirs, rtol=[1e-4, 1e-2, 1e-2], atol=[LOCATED, slack, slack])
    return bool(one["kind"] == other["kind"] and near.all())


def _in_the_plane(family: Family, budget: Budget) -> tuple[Entries, Findings]:
    curves, lines_lost, rests = curves_in_the_plane(family, budget)
    if not rests:
        raise _no_steady_state(family.model)
    rows: Entries = [
        {
            "branch": number,
            "kind": curve.kind,
            **family.values(point.u[-2:].clip(0, 1)),
            "period_h": 2 * math.pi / abs(point.more["eigen"][0].imag) if curve.kind == "hopf" else math.nan,
        }
        for number, curve in enumerate(curves)
        for point in curve.points
    ]
    lost: Entries = [{"branch": "steady", **place, "reason": why} for place, why in lines_lost]
    lost += [
        {"branch": c.kind, **family.values(end.u[-2:]), "reason": why} for c in curves for end, why in line.lost(c)
    ]
    return rows, Findings(rows, [], [], lost)
