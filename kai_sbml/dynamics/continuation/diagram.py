"""`follow_branches`: a model and its ranges -> the rows and the special points of a diagram."""

from __future__ import annotations

import math
import sys
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from operator import itemgetter

import numpy as np

from ...core.arrays import Floats
from ...core.network import Model
from ...errors import KaiError, note
from ..attractors.reduction import check_autonomous
from ..attractors.tolerances import LOCATED, NOISE
from . import line
from .curves import Budget
from .cycle_search import CycleSearch
from .family import Family, Range
from .plane import curves_in_the_plane
from .steady import SteadyCurve

SEEDS = tuple(n / 12 for n in (0, 3, 6, 9, 12, 1, 2, 4, 5, 7, 8, 10, 11))  # under a tenth of the range apart
STEADY_STEPS, CYCLE_STEPS = 40_000, 2_500  # the budgets of one diagram
QUIET_SECONDS = 10


Entry = Mapping[str, float | str | None]  # some of its keys are the names of the parameters
Entries = list[Entry]


@dataclass(frozen=True)
class Findings:
    points: Entries  # the special ones: kind, the parameter's value, period_h, criticality, end
    unsure: Entries  # points that a second test did not confirm, each with a reason
    coexistence: Entries  # the ranges, from and to, in which rest and a rhythm are both stable
    lost: Entries  # where a branch could not be followed further, each with a reason


@dataclass(frozen=True)
class Diagram:
    rows: Entries  # a point of a branch in each
    findings: Findings
    runs_at: list[dict[str, float]]  # the places from which branches were sought,
    runs_failed_at: list[dict[str, float]]  # and those of them at which the solver could not follow the run


def follow_branches(
    model: Model,
    ranges: Sequence[Range],
    observe: str,
    hours: float,
    cycles: Mapping[str, float] | None,
    threads: int = 1,
    progress: bool = False,
) -> Diagram:
    """Along one range, or in the plane of two. To follow `cycles`, give their `max_hours` and `min_swing`."""
    check_autonomous(model)
    seeds = [[share] for share in SEEDS] if len(ranges) == 1 else [[0.5, 0.5]]
    family = Family(model, ranges, hours, seeds, observe, threads)
    if not len(family.system.free):
        raise KaiError("nothing in the model changes, so it has no branches to follow.", model.name)
    budgets = {
        kind: _budget(family, kind, steps, progress)
        for kind, steps in (("steady", STEADY_STEPS), ("cycle", CYCLE_STEPS))
    }
    if len(ranges) == 1:
        rows, found = _along_one(family, budgets, observe, cycles)
    else:
        rows, found = _in_the_plane(family, budgets["steady"])
    return Diagram(rows, found, [family.values(shares) for shares in sorted(seeds)], family.failed)


def _no_steady_state(model: Model) -> KaiError:
    causes = "Something may grow without end, or its steady states may form a continuum"
    return KaiError(f"no steady state was found in this range. {causes}; look with 'kai-sbml simulate'.", model.name)


def _budget(family: Family, kind: str, steps: int, progress: bool) -> Budget:
    due = time.monotonic() + QUIET_SECONDS

    def report(u: Floats) -> None:
        nonlocal due
        if progress and time.monotonic() > due:
            due, span = time.monotonic() + QUIET_SECONDS, family.ranges[-1]
            place = f", now at {span.name} = {span.value(u[-1]):.4g}" if len(family.ranges) == 1 else ""
            print(
                f"{kind} branches: {steps - budget.left} steps of at most {steps}{place}", file=sys.stderr, flush=True
            )

    budget = Budget(steps, report)
    return budget


def _along_one(
    family: Family, budgets: Mapping[str, Budget], observe: str, job: Mapping[str, float] | None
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
