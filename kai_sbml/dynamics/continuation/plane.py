"""The curves of Hopf points and of folds, in the plane of two parameters."""

from __future__ import annotations

import numpy as np

from .curves import Budget, both_ways
from .family import FEW_VARIABLES, Family
from .line import Branch, lies_on, lost, steady_branches
from .steady import FoldCurve, HopfCurve, SteadyCurve

LINES = (0.5, 0.0, 1.0)  # searched in both directions; a closed curve that crosses none of them is missed
MORE_LINES = (0.25, 0.75)  # in a small model


def curves_in_the_plane(
    family: Family, budget: Budget
) -> tuple[list[Branch], list[tuple[dict[str, float], str]], bool]:
    """The curves; where a line of the search was lost, and why; and whether there is any steady state."""
    curves: list[Branch] = []
    lines_lost, followers = [], {one.kind: one for one in (HopfCurve(family, budget), FoldCurve(family, budget))}
    known = {shares: family.system.reduce(run[100:].mean(axis=0)) for shares, run in family.runs.items()}
    found, few = False, len(family.system.free) <= FEW_VARIABLES
    for place, which in ((place, which) for place in (LINES + MORE_LINES if few else LINES) for which in (0, 1)):
        line = SteadyCurve(family, budget, np.full(2, place), which)
        if not few:  # a rough place is enough to start a curve from
            line.parameter_step, line.longest_step, line.bisections = 0.07, 0.3, 3
        nearest = sorted(known, key=lambda shares: abs(shares[1 - which] - place))[: 4 if few else 1]
        for branch in steady_branches(line, [(shares[which], known[shares]) for shares in nearest], crossing=few):
            found = True
            lines_lost += [(family.values(line.shares(end.u)), why) for end, why in lost(branch)]
            known |= {tuple(line.shares(end.u)): end.u[:-1] for end, _ in branch.ends}
            for point in (point for point in branch.points if point.kind in followers and not point.doubt):
                curve = followers[point.kind]
                start = curve.start(point.u[:-1], line.shares(point.u), point.critical, fixed=1 - which)
                if start and not any(one.kind == point.kind and lies_on(one, start.u, curve) for one in curves):
                    curves.append(Branch(point.kind, *both_ways(curve, start)))
    return curves, lines_lost, found
