"""`bifurcate`: a model and its ranges -> the table of a diagram."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from threadpoolctl import threadpool_limits

from ...core.network import Model
from ...core.records import record
from ...engines import with_engine
from ...equations.reduced import check_autonomous
from ...errors import KaiError, note
from ...loading import ModelLike, load
from ...loading.settings import check_positive
from ...simulation import observed
from ...workers import Workers
from ..scan import FIRST_HOURS, PATIENCE
from . import line
from .family import Family, read_range
from .plane import hopf_curves
from .steady import SteadyCurve

if TYPE_CHECKING:
    import pandas as pd

SEEDS = (0.0, 0.25, 0.5, 0.75, 1.0)


@threadpool_limits.wrap(limits=1)
def bifurcate(
    model: ModelLike,
    vary: Mapping[str, str | Sequence[float | str]],
    *,
    observe: str | None = None,
    cycles: bool = True,
    hours: float | None = None,
    max_hours: float | None = None,
    min_swing: float = 1e-3,
    engine: str | None = None,
    workers: Workers | None = None,
) -> pd.DataFrame:
    """The steady states and limit cycles along {"N_A": "1000:80000"}, or with two ranges the curves of Hopf points.

    The table has a row per point of each branch. `.attrs` has the special `points`, the ranges of `coexistence` of
    rest and rhythm, and where a branch was `lost`. Branches are sought from a few runs of `hours`, by `engine`. A
    branch is followed step by step, so `workers` has nothing to share out.
    """
    import pandas as pd

    loaded = with_engine(load(model), engine or "scipy")
    check_autonomous(loaded)
    if not 1 <= len(vary) <= 2:
        raise KaiError("vary one or two parameters.")
    ranges = [read_range(loaded, name, text) for name, text in vary.items()]
    hours = FIRST_HOURS["ode"] if hours is None else hours
    job = {"hours": hours, "max_hours": max_hours or hours * PATIENCE["ode"] / 5, "min_swing": min_swing}
    check_positive(**job)
    watched = observed(loaded, observe, required=False) or next(iter([*loaded.observables, *loaded.state]))
    family = Family(loaded, ranges, hours, [[share] for share in SEEDS] if len(ranges) == 1 else [[0.5, 0.5]])
    if not len(family.system.free):
        raise KaiError("nothing in the model changes, so it has no branches to follow.", loaded.name)
    rows, summary = _along_one(family, watched, job if cycles else None) if len(ranges) == 1 else _in_the_plane(family)
    for one in summary["lost"]:
        place = ", ".join(f"{name} = {one[name]:.6g}" for name in vary)
        note(f"a {one['branch']} branch is lost at {place}: {one['reason']}.")
    table = pd.DataFrame(rows, columns=None if rows else ["branch", "kind", *vary, "period_h"])
    details = {"varied": list(vary), "ranges": {one.name: [one.low, one.high] for one in ranges}}
    details |= {"logarithmic": [one.name for one in ranges if one.logarithmic], "level_unit": loaded.unit_of(watched)}  # type: ignore[dict-item]
    table.attrs = summary | details | record(loaded, method="ode", engine=loaded.engine, observe=watched, seed=None)
    table.attrs["units"] = {name: loaded.unit_of(name) for name in vary if name in loaded.constants}
    return table


def _no_steady_state(model: Model) -> KaiError:
    causes = "Something may grow without end, or its steady states may form a continuum"
    return KaiError(f"no steady state was found in this range. {causes}; look with 'kai-sbml simulate'.", model.name)


def _along_one(family: Family, observe: str, job: dict[str, float] | None) -> tuple[list[Any], dict[str, Any]]:
    branches = line.steady_branches(SteadyCurve(family, np.zeros(1), 0), line.seeds_of(family))
    rests = bool(branches)
    branches += line.cycle_branches(family, branches, observe, job) if job else []
    if not any(branch.points for branch in branches):
        raise _no_steady_state(family.model)
    if not rests:
        note("no steady state was found in this range, only a cycle.")
    points: list[dict[str, Any]] = []
    rows, lost, (span,) = [], [], family.ranges
    for number, branch in enumerate(branches):
        for n, point in enumerate(branch.points):
            near = [point] if len(point.spectrum) and not point.kind else branch.points[max(0, n - 1) : n + 2]
            row = {"branch": number, "kind": branch.kind, **family.values(point.u[-1:])}
            row |= {"stable": any(map(line.is_stable, near)), **line.describe(family, branch, point, observe)}
            rows.append(row | {"point": point.kind or "hopf" * (not len(point.spectrum))})
        for kind, point in line.special_points(branch):
            found = {"kind": kind, **family.values(point.u[-1:]), **line.describe(family, branch, point, observe)}
            if not any(_same(found, other, span.name) for other in points):  # where branches meet, each finds it
                points.append(found | {"criticality": point.more.get("criticality"), "branch": number})
        lost += [{"branch": branch.kind, **family.values(end.u[-1:]), "reason": why} for end, why in line.lost(branch)]
    both = [{"from": span.value(low), "to": span.value(high)} for low, high in line.coexistence(branches)]
    return rows, {"points": sorted(points, key=lambda point: point[span.name]), "coexistence": both, "lost": lost}


def _same(one: Mapping[str, Any], other: Mapping[str, Any], name: str) -> bool:
    ours, theirs = ([point[key] for key in (name, "minimum", "maximum")] for point in (one, other))
    slack = 1e-2 * (one["maximum"] - one["minimum"]) + 1e-6
    near = np.isclose(ours, theirs, rtol=[1e-4, 1e-2, 1e-2], atol=[1e-9, slack, slack])
    return bool(one["kind"] == other["kind"] and near.all())


def _in_the_plane(family: Family) -> tuple[list[Any], dict[str, Any]]:
    curves, lines_lost, rests = hopf_curves(family)
    if not rests:
        raise _no_steady_state(family.model)
    rows = [
        {"branch": number, "kind": "hopf", **family.values(point.u[-2:].clip(0, 1))}
        | {"period_h": 2 * math.pi / abs(point.more["eigen"][0].imag)}
        for number, curve in enumerate(curves)
        for point in curve.points
    ]
    lost = [{"branch": "steady", **place, "reason": why} for place, why in lines_lost]
    lost += [
        {"branch": "hopf", **family.values(end.u[-2:]), "reason": why} for c in curves for end, why in line.lost(c)
    ]
    return rows, {"points": rows, "coexistence": [], "lost": lost}
