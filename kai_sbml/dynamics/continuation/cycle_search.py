"""Finding the branches of cycles: from each Hopf point, and from any rhythm that a run shows and no branch has."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ...core.arrays import Floats
from ...errors import note
from ..attractors.reduction import sizes_beside
from ..attractors.rest import steady_state
from ..attractors.tolerances import SAME, SMALL
from ..outcomes import LimitCycle, Outcome, Undecided
from ..settling import EXACT, long_term
from .curves import LEFT, SPENT, STUCK, Budget, Point, both_ways, follow
from .cycles import AT_HOPF, CycleCurve, cycle_of, with_true_folds
from .family import Family
from .line import Branch, hopf_points

STRIDE = 0.04  # of the range, from one run to the next
RUN_COST = 5  # steps of the budget
# By `_apart`. A branch is stopped short of its last Hopf point, so that is looked for further off.
SAME_CYCLE, SAME_HOPF = 0.02, 0.2
PERIOD_JUMP = 0.25  # in ln period: a run that differs by more from its neighbour has found another cycle
STILL = 1e-4 * SMALL  # a first run that ends with less swing than this has no cycle to look for
NEARLY_AT_REST = 0.05  # relative distance from a steady state


@dataclass
class CycleSearch:
    family: Family
    budget: Budget
    observe: str
    max_hours: float
    min_swing: float
    branches: list[Branch] = field(default_factory=list)

    def all_branches(self, steady: list[Branch]) -> list[Branch]:
        waiting = hopf_points(steady)
        while waiting:
            hopf, curve = waiting.pop(0), CycleCurve(self.family, self.budget)
            points, why = follow(curve, curve.at_hopf(hopf), 0.004)
            end, points = points[-1], [point for point in points if not curve.is_neutral(point)]
            self.branches.append(Branch("cycle", points, [(end, why)]))
            if why == AT_HOPF and waiting:
                distances = [_apart(curve.at_hopf(other), end) for other in waiting]
                if min(distances) < SAME_HOPF:
                    points.append(curve.at_hopf(waiting.pop(int(np.argmin(distances)))))
        self._walk_on()
        for (share,), run in self.family.runs.items():
            moves = np.ptp(self.family.system.reduce(run[150:]), axis=0).max() > STILL
            is_at_an_edge = any(abs(point.u[-1] - share) < SAME for point in hopf_points(steady))  # and endlessly slow
            if moves and not is_at_an_edge and not self._covering(share):
                self._from_a_run(share)
                self._walk_on()
        return [
            replace(branch, points=with_true_folds(branch.points, self.family.ranges[0])) for branch in self.branches
        ]

    def _covering(self, share: float) -> list[Branch]:
        return [one for one in self.branches if any(low <= share <= high for low, high in one.stretches())]

    def _run(self, share: float) -> tuple[Outcome, Point | None]:
        """What a run settles on, and if that is a cycle, the same as a point of a branch."""
        self.budget.left -= RUN_COST
        self.budget.report(np.array([share]))
        model, hours = self.family.at([share]), self.family.hours
        (found,) = long_term([model], [self.observe], EXACT, hours, self.max_hours, whole=True)
        if not isinstance(found, LimitCycle):
            return found, None
        assert found.exact and found.exponents is not None
        if (np.ptp(found.exact.points, axis=0) / sizes_beside(found.end, found.exact.points)).max() < self.min_swing:
            note("a run has a cycle that swings less than --min-swing asks for, so its branch is not followed.")
            return found, None
        u = np.append(self.family.put([share]).reduce(found.exact.stages), [np.log(found.period_h), share])
        return found, Point(u, 0 * u, found.exponents, more={"mesh": found.exact.mesh})

    def _from_a_run(self, share: float) -> None:
        found, point = self._run(share)
        if isinstance(found, Undecided) and found.end and not self._is_only_slow(share, found.end.y):
            place = Point(np.array([share]), np.zeros(1), np.zeros(0))
            why = f"lost: a run from the start finds no cycle here: {found.reason}"
            self.branches.append(Branch("cycle", [], [(place, why)]))
        if point is None or any(_apart(point, one) < SAME_CYCLE for branch in self.branches for one in branch.points):
            return
        curve, cycle = CycleCurve(self.family, self.budget), cycle_of(point)
        if start := curve.start(cycle, share):
            self.branches.append(Branch("cycle", *both_ways(curve, start)))
        else:
            ends = [replace(point, tangent=np.append(0 * point.u[1:], way)) for way in (-1, 1)]
            self.branches.append(Branch("cycle", ends, [(end, STUCK) for end in ends]))

    def _is_only_slow(self, share: float, y: Floats) -> bool:
        """Whether a run that has not settled is near a steady state all the same."""
        x = (system := self.family.put([share])).reduce(y)
        steady = steady_state(system, x, np.inf, self.family.precision)
        return steady is not None and bool(np.abs((steady - x) / (np.abs(x) + SMALL)).max() < NEARLY_AT_REST)

    def _walk_on(self) -> None:
        """Newton's method is at a loss where a cycle has a corner that moves, as when a protein that binds at once
        runs out. A stable cycle is then carried on by runs, each of which is solved on a mesh of its own."""
        for branch in list(self.branches):
            for n, (end, why) in enumerate(branch.ends):
                if why == STUCK and len(end.spectrum) and not end.unstable and end.tangent[-1]:
                    branch.ends[n] = self._walk(branch, end, forwards=n == len(branch.ends) - 1)

    def _walk(self, branch: Branch, end: Point, forwards: bool) -> tuple[Point, str]:
        way = np.sign(end.tangent[-1])
        while self.budget.left > 0:
            if (share := float(np.clip(end.u[-1] + way * STRIDE, 0, 1))) == end.u[-1]:
                return end, LEFT
            for other in self._covering(share):
                stuck = [
                    n
                    for n, (one, why) in enumerate(other.ends)
                    if why == STUCK and abs(one.u[-1] - end.u[-1]) <= STRIDE
                ]
                if other is not branch and stuck and abs(other.ends[stuck[0]][0].u[-2] - end.u[-2]) < PERIOD_JUMP:
                    other.ends[stuck[0]] = met = other.ends[stuck[0]][0], "it meets another branch"
                    branch.points.insert(len(branch.points) if forwards else 0, met[0])
                    return met
            point = self._run(share)[1]
            if point is None or abs(point.u[-2] - end.u[-2]) > PERIOD_JUMP:  # no cycle, or another one
                return end, "lost: neither Newton's method nor a run finds the cycle beyond it"
            branch.points.insert(len(branch.points) if forwards else 0, end := point)
        return end, SPENT


def _apart(first: Point, second: Point) -> float:
    """Of two cycles: in the period, the parameter and the mean state."""
    one, other = (cycle.weights @ cycle.points for cycle in (cycle_of(first), cycle_of(second)))
    return float(np.abs(first.u[-2:] - second.u[-2:]).sum() + np.abs((one - other) / (np.abs(one) + 1)).max())
