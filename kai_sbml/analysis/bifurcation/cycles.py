"""Limit cycles along one parameter."""

from __future__ import annotations

import numpy as np
from scipy import linalg

from ...equations.system import Floats
from ..collocation import INTERVALS, Cycle, Solved, misfit, times_of
from .continuation import Curve, Point
from .family import Family
from .steady import SMALL

AT_HOPF, ENDLESS = "it ends at a Hopf point", "its period grows without bound"
LONGEST = 30  # times the shortest period on the branch
MOST_UNSTABLE = np.log(1e10)
MAX_INTERVALS = 400
DEFECT = 1e-3  # in the Floquet multiplier of a shift along the cycle, which is 1; above it the mesh is made finer


def cycle_of(point: Point) -> Cycle:
    mesh = point.more["mesh"]
    return Cycle(mesh, point.u[:-2].reshape(len(mesh) - 1, 3, -1), float(np.exp(point.u[-2])))


def swing_of(point: Point) -> Floats:
    """The cycle about its mean, at some even times."""
    path = cycle_of(point).at(np.linspace(0, 1, 64, endpoint=False))
    return (path - path.mean(axis=0)) / (np.abs(path).max(axis=0) + SMALL)


class CycleCurve(Curve):
    """u is the collocation points, ln period, and the parameter."""

    watches_spectrum, bisections, parameter_step, longest_step = False, 9, 0.04, 0.12
    least_step, most_points = 2e-5, 400

    def __init__(self, family: Family) -> None:
        self.family = family

    def weights(self, point: Point) -> Floats:
        cycle = cycle_of(point)
        size = np.abs(cycle.points).max(axis=0) + SMALL
        return np.append(np.outer(cycle.weights, 1 / size**2 / len(size)), [0.05, 1.0])

    def _linearised(self, cycle: Cycle, share: float) -> Solved:
        system, step = self.family.nudged(np.array([share]), 0)
        nudged, system = system.velocity(cycle.stages), self.family.put([share])
        return Solved(system, cycle, (nudged - system.velocity(cycle.stages)) / step)

    def correct(self, base: Point, guess: Floats, row: Floats) -> Point | None:
        point, fresh, last = Point(guess.copy(), guess, np.zeros(0), more={"mesh": base.more["mesh"]}), 0, np.inf
        solved = self._linearised(cycle_of(point), guess[-1])
        # Each linearisation serves several steps. The last is made at the answer, for its stability.
        for _ in range(30):
            cycle = cycle_of(point)
            residual = misfit(cycle, self.family.put(point.u[-1:]).velocity(cycle.stages))
            change = solved.step(residual, row, float(row @ (guess - point.u)))
            size = np.abs(change / (np.abs(point.u) + 1)).max()
            if not size < min(0.6 * last, 1) and not size < 1e-8:
                if (fresh := fresh + 1) > 2 or last == np.inf:
                    return None
                solved, last = self._linearised(cycle, point.u[-1]), np.inf
                continue
            point.u, last = point.u + change, size
            if size < 1e-8:
                break
        else:
            return None
        if np.abs(cycle_of(point).stages - solved.cycle.stages).max() > 1e-7:
            solved = self._linearised(cycle_of(point), point.u[-1])
        n, flow = solved.velocity.shape[-1], solved.cycle.slopes[-1, -1]
        point.more["defect"] = float(np.abs(solved.reach[-1, -n:, :n] @ flow - flow).max() / np.abs(flow).max())
        point.tangent = solved.step(0 * residual, row, 1.0)
        point.spectrum = np.log(solved.multipliers().astype(complex) + 1e-300)
        return point

    def prepared(self, point: Point) -> Point:
        cycle = cycle_of(point)
        count = len(cycle.stages)
        if not len(point.spectrum):
            return point
        growth = np.exp(point.spectrum.real.max().clip(0))
        mesh = cycle.even_mesh(min(MAX_INTERVALS, count * 4 // 3) if point.more["defect"] > DEFECT * growth else count)
        along = Cycle(cycle.mesh, point.tangent[:-2].reshape(cycle.stages.shape), 1.0)
        u, tangent = (
            np.append(one.on(mesh).stages, rest[-2:]) for one, rest in ((cycle, point.u), (along, point.tangent))
        )
        self.longest_step = min(
            type(self).longest_step, max(0.004, 0.6 * float(np.sqrt((swing_of(point) ** 2).mean())))
        )
        return Point(u, tangent, point.spectrum, more=point.more | {"mesh": mesh})

    def is_neutral(self, point: Point) -> bool:
        return not point.kind and abs(point.critical.real) < 1e-6

    def classify(self, before: Point, at: Point, after: Point) -> str:
        turn = abs(at.critical.imag)
        return "period doubling" if turn > np.pi - 1e-6 else "torus" if turn > 1e-6 else "cycle fold"

    def ending(self, points: list[Point]) -> str:
        if points[-1].u[-2] - min(point.u[-2] for point in points) > np.log(LONGEST):
            return ENDLESS
        if points[-1].spectrum.real.max() > MOST_UNSTABLE:
            return "lost: it is too unstable to follow, with a multiplier of over 1e10"
        if np.abs(points[-1].u[:-2]).max() > 1e6:
            return "lost: it grows without bound"
        now, before = swing_of(points[-1]), swing_of(points[-2])
        if len(points) > 2 and (now * before).sum() < 0:  # it has gone through rest, and come out half a turn later
            points.pop()
            while points[-1].kind:
                points.pop()
            return AT_HOPF
        return AT_HOPF if (now**2).mean() < min(0.005**2, (before**2).mean()) else ""

    def at_hopf(self, hopf: Point) -> Point:
        """A cycle of no size, whose tangent is the eigenvector going round."""
        values, vectors = linalg.eig(self.family.put(hopf.u[-1:]).jacobian(hopf.u[:-1]))
        nearest = np.abs(values - 1j * abs(hopf.critical.imag)).argmin()
        mesh = np.linspace(0, 1, INTERVALS * 2 // 3 + 1)
        wave = np.outer(np.exp(2j * np.pi * times_of(mesh)), vectors[:, nearest]).real
        u = np.append(np.tile(hopf.u[:-1], len(wave)), [np.log(2 * np.pi / values[nearest].imag), hopf.u[-1]])
        return Point(u, np.append(wave, [0, 0]), np.zeros(0), more={"mesh": mesh})

    def start(self, cycle: Cycle, share: float) -> Point | None:
        u = np.append(cycle.stages, [np.log(cycle.period_h), share])
        return self.attempt(
            Point(u, u, np.zeros(0), more={"mesh": cycle.mesh}), u, 1.0 * (np.arange(len(u)) == len(u) - 1)
        )
