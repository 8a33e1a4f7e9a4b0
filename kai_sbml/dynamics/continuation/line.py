"""The diagram along one parameter: its branches, their special points, and where rest and rhythm coexist."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, field

import numpy as np

from ...core.arrays import Floats
from ...errors import KaiError
from ..attractors.rest import steady_state
from ..attractors.tolerances import EXACT, LOCATED, NOISE, NOT_ZERO, SMALL
from .curves import Curve, Point, both_ways
from .cycles import HOMOCLINIC, ON_A_FOLD, cycle_of
from .family import FEW_VARIABLES, Family
from .steady import SteadyCurve, criticality

MOST_BRANCHES = 40
SCATTERED = 12  # further starts at each place of a first run; a quarter as many in a larger model
OVERHANG, BULGE = 0.01, 0.3  # of a chord's length: how far beyond its ends, and beside it, its arc may lie
SAME_POINT = 1e-10  # a squared distance

Seed = tuple[float, Floats]  # the parameter's share, and x


@dataclass
class Branch:
    kind: str  # steady, cycle or hopf
    points: list[Point]
    ends: list[tuple[Point, str]] = field(default_factory=list)

    def stretches(self) -> list[tuple[float, float]]:
        """The parameter's shares between which it is stable."""
        pairs = itertools.pairwise(self.points)
        return [(min(a.u[-1], b.u[-1]), max(a.u[-1], b.u[-1])) for a, b in pairs if is_stable(a, b)]


def is_stable(*ends: Point) -> bool:
    """A special point is on the edge, and takes the side of its neighbour."""
    plain = [point for point in ends if not point.kind and len(point.spectrum)]
    return bool(plain) and not any(point.unstable for point in plain)


def steady_branches(curve: SteadyCurve, seeds: list[Seed], crossing: bool = True) -> list[Branch]:
    """Every branch through a steady state that is found from a seed; and with `crossing`, all that cross those."""
    branches: list[Branch] = []
    family, waiting = curve.family, []

    def is_new(start: Point) -> bool:
        return len(branches) < MOST_BRANCHES and not any(is_on(branch, start, curve) for branch in branches)

    for share, guess in seeds:
        for first_step_h in (family.hours / 10, family.hours / 1e4, np.inf):
            system = family.put(curve.shares(np.array([share])))
            x = steady_state(system, guess, first_step_h, family.precision)
            if x is not None and (start := curve.start(x, share)) and not curve.is_singular(start):
                waiting.append(start)
                if len(x) > FEW_VARIABLES:
                    break
        while waiting:
            if is_new(start := waiting.pop(0)):
                branches.append(branch := Branch("steady", *both_ways(curve, start)))
                for before, at, after in zip(branch.points, branch.points[1:], branch.points[2:], strict=False):
                    if crossing and at.kind == "branch" and not at.doubt:
                        waiting += curve.other_branches(before, at, after)
    return branches


def is_on(branch: Branch, start: Point, curve: SteadyCurve) -> bool:
    """From each chord that passes near `start`, the branch itself is found beside it, and compared with it."""
    weights = curve.weights(start)
    for first, second in itertools.pairwise(branch.points):
        chord = second.u - first.u
        length = weights @ chord**2
        if not length or not -OVERHANG <= (along := (weights * chord) @ (start.u - first.u) / length) <= 1 + OVERHANG:
            continue
        foot = first.u + along * chord
        if weights @ (start.u - foot) ** 2 < BULGE**2 * length + EXACT:
            beside = curve.attempt(first, foot, weights * chord)
            if beside is None or weights @ (start.u - beside.u) ** 2 < SAME_POINT:
                return True
    return any(weights @ (start.u - point.u) ** 2 < SAME_POINT for point in branch.points)


def lies_on(branch: Branch, u: Floats, curve: Curve, within: float = 0.12) -> bool:
    """Whether `u` is on one of the branch's chords, as nearly as a chord follows the curve."""
    path, root = np.array([point.u for point in branch.points]), np.sqrt(curve.weights(Point(u, u, np.zeros(0))))
    chords, offsets = np.diff(path, axis=0, append=path[-1:]) * root, (u - path) * root
    lengths = np.linalg.norm(chords, axis=1)
    along = ((chords * offsets).sum(axis=1) / (lengths**2 + NOT_ZERO)).clip(0, 1)
    return bool((np.linalg.norm(offsets - along[:, None] * chords, axis=1) <= within * lengths + NOISE).any())


def seeds_of(family: Family) -> list[Seed]:
    """Each first run's mean, end and start. Then states scattered about those, which hold the same totals."""
    system, rng = family.system, np.random.default_rng(0)
    means = [(shares[0], system.reduce(run[100:].mean(axis=0))) for shares, run in family.runs.items()]
    seeds = means + [(shares[0], system.reduce(run[-1])) for shares, run in family.runs.items()]
    few = len(system.free) <= FEW_VARIABLES
    seeds += [(shares[0], system.reduce(run[0])) for shares, run in family.runs.items() if few]
    signed = ~np.isin(system.free, family.positive)
    for share, mean in means if few else means[::2]:
        family.put([share])
        for _ in range(SCATTERED if few else SCATTERED // 4):
            x = np.maximum(np.abs(mean), SMALL) * 10 ** rng.uniform(-1.5, 1.5, len(mean))
            x *= np.where(signed, rng.choice([-1, 1], len(mean)), 1)
            # The totals are kept by the species that are worked out from them, so long as enough is left for those.
            shrunk = (mean + (x - mean) * 0.7**n for n in range(30))
            seeds += [(share, one) for one in itertools.islice(filter(family.is_possible, shrunk), 1)]
    return seeds


def hopf_points(steady: list[Branch]) -> list[Point]:
    return [point for branch in steady for point in branch.points if point.kind == "hopf" and not point.doubt]


def describe(family: Family, branch: Branch, point: Point, observe: str) -> dict[str, float]:
    system = family.put(point.u[-1:].clip(0, 1))
    if branch.kind == "steady":
        levels, period = system.level(observe, point.u[None, :-1]), math.nan
    else:
        cycle = cycle_of(point)
        levels, period = system.level(observe, cycle.at(cycle.fine_times())), cycle.period_h
    if point.kind == "hopf":
        period = 2 * math.pi / abs(point.critical.imag)
    return {"minimum": float(levels.min()), "maximum": float(levels.max()), "period_h": period}


def special_points(family: Family, branch: Branch, steady: list[Branch]) -> list[Point]:
    """With the criticality of each Hopf point, and with the ends at which the period becomes infinite."""
    points = [point for point in branch.points if point.kind]
    for point in hopf_points([branch]):
        try:
            with np.errstate(all="ignore"):
                system = family.put(point.u[-1:])
                point.more["criticality"] = criticality(system, point.u[:-1], abs(point.critical.imag))
        except (np.linalg.LinAlgError, KaiError):
            point.more["criticality"] = "degenerate"
    for end, why in branch.ends:
        if why in (HOMOCLINIC, ON_A_FOLD):
            points.append(
                limit := Point(end.u.copy(), end.tangent, end.spectrum, "infinite period", more=end.more.copy())
            )
            limit.more["end"] = why
            if why == ON_A_FOLD:
                _place_on_its_fold(limit, steady)
    return points


def _place_on_its_fold(end: Point, steady: list[Branch]) -> None:
    """Near a fold on the cycle, the parameter's distance from it goes as 1 / period^2. The fold has to be there."""
    left = end.tangent[-1] / end.tangent[-2] / 2
    folds = [point.u[-1] for branch in steady for point in branch.points if point.kind == "fold"]
    nearest = min(folds, key=lambda share: abs(end.u[-1] + left - share), default=math.inf)
    if abs(end.u[-1] + left - nearest) < abs(left) + NOISE:
        end.u[-1] = nearest
    else:
        end.doubt = "its period is long and grows, but no fold or saddle was found at its end"


def lost(branch: Branch) -> list[tuple[Point, str]]:
    return [(point, why.removeprefix("lost: ")) for point, why in branch.ends if why.startswith("lost")]


def coexistence(branches: list[Branch]) -> list[tuple[float, float]]:
    rest, rhythm = ([s for b in branches if b.kind == kind for s in b.stretches()] for kind in ("steady", "cycle"))
    merged: list[tuple[float, float]] = []
    for low, high in sorted((max(a, c), min(b, d)) for a, b in rest for c, d in rhythm if max(a, c) < min(b, d)):
        if merged and low <= merged[-1][1] + LOCATED:
            merged[-1] = merged[-1][0], max(high, merged[-1][1])
        else:
            merged.append((low, high))
    return [(low, high) for low, high in merged if high - low > NOISE]
