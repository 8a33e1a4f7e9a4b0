"""The diagram along one parameter: its branches, their special points, and where rest and rhythm coexist."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...equations.system import Floats
from ...errors import KaiError
from ...rhythms import SUSTAINED, simulated_rhythm
from ..collocation import converged, through
from ..cycle import one_period
from ..scan import settle
from .continuation import LEFT, Point, both_ways, follow
from .cycles import AT_HOPF, ENDLESS, CycleCurve, cycle_of
from .family import Family
from .steady import SMALL, SteadyCurve, steady_state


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


def steady_branches(curve: SteadyCurve, seeds: list[tuple[float, Floats]]) -> list[Branch]:
    """Every branch through a steady state that is found from one of these (share, x)."""
    branches: list[Branch] = []
    for share, guess in seeds:
        system = curve.family.put(curve.shares(np.array([share])))
        if (x := steady_state(system, guess, curve.family.hours)) is None or (start := curve.start(x, share)) is None:
            continue
        if not any(lies_on(branch, start.u, curve) for branch in branches):
            branches.append(Branch("steady", *both_ways(curve, start)))
    return branches


def lies_on(branch: Branch, u: Floats, curve: Any, within: float = 0.12) -> bool:
    """Whether `u` is on one of the branch's chords, as nearly as a chord follows the curve."""
    path, root = np.array([point.u for point in branch.points]), np.sqrt(curve.weights(Point(u, u, np.zeros(0))))
    chords, offsets = np.diff(path, axis=0, append=path[-1:]) * root, (u - path) * root
    lengths = np.linalg.norm(chords, axis=1)
    along = ((chords * offsets).sum(axis=1) / (lengths**2 + 1e-300)).clip(0, 1)
    return bool((np.linalg.norm(offsets - along[:, None] * chords, axis=1) <= within * lengths + 1e-6).any())


def seeds_of(family: Family) -> list[tuple[float, Floats]]:
    """Where each first run ended, its mean, and its start; then a state that is far from all of them."""
    reduce = family.system.reduce
    picks = (
        lambda run: run[100:].mean(axis=0),
        lambda run: run[-1],
        lambda run: run[0],
        lambda run: 30 * run.max(axis=0),
    )
    picks = picks[:2] if len(family.system.free) > 30 else picks  # type: ignore[assignment]
    return [(shares[0], reduce(pick(run))) for pick in picks for shares, run in family.runs.items()]


def cycle_branches(family: Family, steady: list[Branch], observe: str, job: dict[str, float]) -> list[Branch]:
    """From each Hopf point, and from any rhythm that a run shows and no branch accounts for."""
    branches: list[Branch] = []
    waiting = [point for branch in steady for point in branch.points if point.kind == "hopf"]
    while waiting:
        hopf, curve = waiting.pop(0), CycleCurve(family)
        points, why = follow(curve, curve.at_hopf(hopf), 0.004)
        end, points = points[-1], [point for point in points if not curve.is_neutral(point)]
        branches.append(Branch("cycle", points, [(end, why)]))
        _note_criticality(hopf, points[1:], steady)
        if why == AT_HOPF and waiting:
            distances = [np.abs(curve.at_hopf(other).u[-2:] - points[-1].u[-2:]).sum() for other in waiting]
            if min(distances) < 0.1:
                other = waiting.pop(int(np.argmin(distances)))
                _note_criticality(other, points[:0:-1], steady)
                points.append(curve.at_hopf(other))
    for (share,), run in family.runs.items():
        if not any(low <= share <= high for branch in branches for low, high in branch.stretches()):
            branches += _from_a_run(family, share, run, observe, job)
    return branches


def _note_criticality(hopf: Point, cycles: list[Point], steady: list[Branch]) -> None:
    """Supercritical: the small cycle lies on the side where the pair of eigenvalues has become unstable."""
    points = next(branch.points for branch in steady if any(point is hopf for point in branch.points))
    place = next(n for n, point in enumerate(points) if point is hopf)
    if cycles and 0 < place < len(points) - 1 and abs(shift := cycles[0].u[-1] - hopf.u[-1]) > 1e-7:
        before, after = points[place - 1], points[place + 1]
        rising = (after.unstable - before.unstable) * (after.u[-1] - before.u[-1])
        hopf.more["criticality"] = "supercritical" if rising * shift > 0 else "subcritical"


def _from_a_run(family: Family, share: float, run: Floats, observe: str, job: dict[str, float]) -> list[Branch]:
    system = family.put([share])
    level = system.level(observe, system.reduce(run))
    if not np.isfinite(level).all() or np.ptp(system.reduce(run[150:]), axis=0).max() < 1e-4 * SMALL:
        return []
    if simulated_rhythm(np.arange(len(level), dtype=np.float64), np.array(level), False).verdict == "steady":
        return []
    try:
        found, hours = settle(model := family.at([share]), lambda _: None, method="ode", observe=observe, **job)  # type: ignore[arg-type]
        if found.verdict != SUSTAINED or not found.settled:
            return []
        guess = through(system, one_period(model, hours, found.period_h), found.period_h)
    except KaiError:
        return []
    curve = CycleCurve(family)
    start = curve.start(guess, share)
    if start is None and (solved := converged(family.put([share]), guess)):
        start = curve.start(solved.cycle, share)
    if start is None:
        end = Point(np.array([share]), np.zeros(1), np.zeros(0))
        return [
            Branch("cycle", [], [(end, "lost: a run has a rhythm here that is no single cycle; it may be chaotic")])
        ]
    return [Branch("cycle", *both_ways(curve, start))]


def describe(family: Family, branch: Branch, point: Point, observe: str) -> dict[str, Any]:
    system = family.put(point.u[-1:].clip(0, 1))
    if branch.kind == "steady":
        levels, period = system.level(observe, point.u[None, :-1]), math.nan
    else:
        cycle = cycle_of(point)
        levels, period = system.level(observe, cycle.at(cycle.fine_times())), cycle.period_h
    if point.kind == "hopf":
        period = 2 * math.pi / abs(point.critical.imag)
    return {"minimum": float(levels.min()), "maximum": float(levels.max()), "period_h": period}


def special_points(branch: Branch) -> list[tuple[str, Point]]:
    endless = [("infinite period", point) for point, why in branch.ends if why == ENDLESS]
    return [(point.kind, point) for point in branch.points if point.kind] + endless


def lost(branch: Branch) -> list[tuple[Point, str]]:
    return [(point, why.removeprefix("lost: ")) for point, why in branch.ends if why != LEFT and why.startswith("lost")]


def coexistence(branches: list[Branch]) -> list[tuple[float, float]]:
    rest, rhythm = ([s for b in branches if b.kind == kind for s in b.stretches()] for kind in ("steady", "cycle"))
    merged: list[tuple[float, float]] = []
    for low, high in sorted((max(a, c), min(b, d)) for a, b in rest for c, d in rhythm if max(a, c) < min(b, d)):
        if merged and low <= merged[-1][1] + 1e-9:
            merged[-1] = merged[-1][0], max(high, merged[-1][1])
        else:
            merged.append((low, high))
    return [(low, high) for low, high in merged if high - low > 1e-6]
