"""The curves of Hopf points in the plane of two parameters."""

from __future__ import annotations

import numpy as np

from .continuation import both_ways
from .family import Family
from .line import Branch, lies_on, steady_branches
from .steady import HopfCurve, SteadyCurve

LINES = (0.0, 0.5, 1.0)  # searched in both directions; a closed curve that crosses none of them is missed


def hopf_curves(family: Family) -> tuple[list[Branch], list[tuple[dict[str, float], str]], bool]:
    """The curves; where a line of the search was lost, and why; and whether there is any steady state."""
    curves: list[Branch] = []
    lost, hopf = [], HopfCurve(family)
    known = {shares: family.system.reduce(run[100:].mean(axis=0)) for shares, run in family.runs.items()}
    found = False
    for place, which in ((place, which) for place in sorted(LINES, key=lambda place: place != 0.5) for which in (0, 1)):
        line = SteadyCurve(family, np.full(2, place), which)
        line.parameter_step, line.longest_step, line.bisections = 0.07, 0.3, 3
        nearest = min(known, key=lambda shares: abs(shares[1 - which] - place))
        for branch in steady_branches(line, [(nearest[which], known[nearest])]):
            found = True
            lost += [(family.values(line.shares(end.u)), why[6:]) for end, why in branch.ends if why.startswith("lost")]
            known |= {tuple(line.shares(end.u)): end.u[:-1] for end, _ in branch.ends}
            for point in (point for point in branch.points if point.kind and point.critical.imag):
                start = hopf.start(point.u[:-1], line.shares(point.u), point.critical, fixed=1 - which)
                if start is not None and not any(lies_on(curve, start.u, hopf) for curve in curves):
                    curves.append(Branch("hopf", *both_ways(hopf, start)))
    return curves, lost, found
