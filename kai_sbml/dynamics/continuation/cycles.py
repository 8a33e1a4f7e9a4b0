"""Limit cycles along one parameter."""

from __future__ import annotations

import itertools
from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ..attractors.collocation import INTERVALS, Cycle, misfit, times_of
from ..attractors.linearised import LinearisedCycle, doubt_about
from ..attractors.mesh import errors_of, fitted_mesh, most_intervals, sizes_on
from ..attractors.rest import eigenvalues, eigenvectors, steady_state
from ..attractors.tolerances import MESH, MULTIPLIERS, NEAR, NEGLIGIBLE, NOISE, SAME
from .curves import Budget, Curve, Point
from .family import FEW_VARIABLES, Family, Range

AT_HOPF, HOMOCLINIC, ON_A_FOLD = "it ends at a Hopf point", "homoclinic", "fold on the cycle"
HALVED = "it ends at the period doubling of a cycle of half its period"
LONGEST = 30  # times the shortest period on the branch
MOST_UNSTABLE = np.log(1e10)
PARAMETER_ERROR = MESH / 3  # of its range, or of its size: by so much may a change of the mesh move a branch
REAL = NOISE  # a multiplier whose angle is this near to 0 or to pi is real
STALLED = 2e-6  # of the parameter's change to that of ln period: below it only the period still grows
TOUCHES = 1e-2  # of the swing: how near a cycle has to come to a saddle, or its two loops to one another
LINGERS = 0.2  # of its period: so long does a cycle stay that near to the saddle at which it ends
CRAWLS = 1e-2  # of its greatest speed: so slowly does a cycle pass where a fold is about to appear


def cycle_of(point: Point) -> Cycle:
    mesh = point.more["mesh"]
    return Cycle(mesh, point.u[:-2].reshape(len(mesh) - 1, 3, -1), float(np.exp(point.u[-2])))


def with_true_folds(points: list[Point], span: Range) -> list[Point]:
    """In a canard or near a homoclinic orbit, the parameter stays within its own error for long, and turns at random.

    Each such stretch has one fold if the branch leaves it the way it came, or if it ends there with another stability.
    """
    points, n = list(points), 0
    while n < len(points):
        if points[n].kind != "cycle fold":
            n += 1
            continue
        here = span.value(points[n].u[-1])
        error = PARAMETER_ERROR * max(abs(here), 0.0 if span.logarithmic else span.high - span.low)
        apart = [k for k, point in enumerate(points) if abs(span.value(point.u[-1]) - here) > error]
        first, last = (
            max((k for k in apart if k < n), default=0),
            min((k for k in apart if k > n), default=len(points) - 1),
        )
        folds = [k for k in range(n, last + 1) if points[k].kind == "cycle fold"]
        turns = [k for k in folds if points[k].more.get("turns") and not points[k].doubt]
        if turns:
            before, after = (points[k].u[-1] - points[n].u[-1] for k in (first, last))
            plain = [point for point in points[first : last + 1] if len(point.spectrum) and not point.kind]
            is_fold = before * after > 0 if {first, last} <= set(apart) else plain[0].unstable != plain[-1].unstable
            kept = min(turns, key=lambda k: before * points[k].u[-1]) if is_fold else None
            for k in (k for k in folds if k != kept):
                points[k] = replace(points[k], kind="", doubt="")
        n = max(folds) + 1
    return points


class CycleCurve(Curve):
    """u is the collocation points, ln period, and the parameter."""

    watches_spectrum, bisections, parameter_step, longest_step = False, 9, 0.04, 0.12
    least_step, most_points, watches_turns = 2e-5, 600, True

    def __init__(self, family: Family, budget: Budget) -> None:
        self.family, self.budget, self.precision = family, budget, max(1e-8, family.precision)
        self.tolerance = MESH
        if len(family.system.free) > FEW_VARIABLES:  # each attempt is dear, and a stable cycle can be walked on by runs
            self.least_step = 2 * SAME

    def sizes(self, cycle: Cycle) -> Floats:
        return sizes_on(self.family.system, cycle)

    def swing_of(self, point: Point) -> Floats:
        """The cycle about its mean, at some even times."""
        path = (cycle := cycle_of(point)).at(np.linspace(0, 1, 64, endpoint=False))
        return (path - path.mean(axis=0)) / self.sizes(cycle)

    def weights(self, point: Point) -> Floats:
        size = self.sizes(cycle := cycle_of(point))
        return np.append(np.outer(cycle.weights, 1 / size**2 / len(size)), [0.05, 1.0])

    def beside(self, start: Point, point: Point) -> tuple[float, bool]:
        """Two cycles have meshes and phases of their own, so they are compared by their ranges and periods."""
        size = self.sizes(cycle_of(point))
        ends = [np.array([c.points.min(axis=0), c.points.max(axis=0)]) / size for c in map(cycle_of, (start, point))]
        apart = np.mean((ends[0] - ends[1]) ** 2) + self.weights(point)[-2:] @ (point.u[-2:] - start.u[-2:]) ** 2
        is_alike = len(start.spectrum) > 0 and start.unstable == point.unstable
        return float(np.sqrt(apart)), bool(is_alike and start.tangent[-1] * point.tangent[-1] > 0)

    def _linearised(self, cycle: Cycle, share: float) -> LinearisedCycle:
        system, step = self.family.shifted(np.array([share]), 0)
        shifted, system = system.rhs(cycle.stages), self.family.put([share])
        return LinearisedCycle(system, cycle, (shifted - system.rhs(cycle.stages)) / step, self.family.threads)

    def correct(self, base: Point, guess: Floats, row: Floats) -> Point | None:
        point, fresh, last = Point(guess.copy(), guess, np.zeros(0), more={"mesh": base.more["mesh"]}), 0, np.inf
        solved = self._linearised(cycle_of(point), guess[-1])
        step = solved.stepper(row)
        sizes = np.append(np.broadcast_to(self.sizes(solved.cycle) + 1, solved.cycle.stages.shape), [3.0, 1.0])
        # Each linearisation serves several steps. The last is made at the answer, for its stability.
        for _ in range(30):
            cycle = cycle_of(point)
            residual = misfit(cycle, self.family.put(point.u[-1:]).rhs(cycle.stages))
            change = step(residual, float(row @ (guess - point.u)))
            size = np.abs(change / sizes).max()
            if not size < min(0.6 * last, 1) and not size < self.precision:
                if (fresh := fresh + 1) > 2 or last == np.inf:
                    return None
                solved, last = self._linearised(cycle, point.u[-1]), np.inf
                step = solved.stepper(row)
                continue
            point.u, last = point.u + change, size
            if size < self.precision:
                break
        else:
            return None
        if np.abs(cycle_of(point).stages - solved.cycle.stages).max() > NEGLIGIBLE:
            solved = self._linearised(cycle_of(point), point.u[-1])
        point.tangent, point.spectrum = solved.stepper(row)(0 * residual, 1.0), solved.exponents
        point.more |= {"defect": solved.defect, "errors": errors_of(self.family.put(point.u[-1:]), cycle_of(point))}
        return point

    def prepared(self, point: Point) -> Point:
        cycle = cycle_of(point)
        if "errors" not in point.more:
            return point
        # Where the multipliers are poor though the curve is good, the mesh has to be finer still.
        growth = np.exp(point.spectrum.real.max().clip(0, 50))
        is_poor = point.more["defect"] > MULTIPLIERS / 3 * growth
        self.tolerance = max(self.tolerance / 3, MESH / 300) if is_poor else min(MESH, 1.2 * self.tolerance)
        mesh = fitted_mesh(cycle.mesh, point.more["errors"], self.tolerance, most_intervals(self.family.system))
        along = Cycle(cycle.mesh, point.tangent[:-2].reshape(cycle.stages.shape), 1.0)
        u, tangent = (
            np.append(one.on(mesh).stages, rest[-2:]) for one, rest in ((cycle, point.u), (along, point.tangent))
        )
        self.longest_step = min(
            type(self).longest_step, max(0.004, 0.6 * float(np.sqrt((self.swing_of(point) ** 2).mean())))
        )
        return Point(u, tangent, point.spectrum, more=point.more | {"mesh": mesh})

    def is_neutral(self, point: Point) -> bool:
        return not point.kind and abs(point.critical.real) < NOISE

    def classify(self, before: Point, at: Point, after: Point) -> tuple[str, str]:
        """A fold is where the branch turns. The other kinds rest on the multipliers, which have to be believed."""
        turn, errors = abs(at.critical.imag), max(one.more["errors"].max() for one in (before, after))
        if at.more.get("turns"):  # see `with_true_folds`
            return "cycle fold", doubt_about(errors, 0)
        kind = "period doubling" if turn > np.pi - REAL else "torus" if turn > REAL else "cycle fold"
        if doubt := doubt_about(errors, max(before.more["defect"], after.more["defect"])):
            return kind, doubt
        if kind == "cycle fold":
            return kind, "the branch does not turn; another cycle may branch off"
        return kind, "" if abs(at.critical.real) < NEAR else "a multiplier jumps there, and none is on the unit circle"

    def _endless(self, points: list[Point]) -> str:
        """The period grows without bound where the cycle runs into a steady state, or into the ghost of one."""
        last, grown = points[-1], points[-1].u[-2] - min(point.u[-2] for point in points)
        if grown < np.log(2):
            return ""
        cycle, system = cycle_of(last), self.family.put(last.u[-1:])
        sizes = np.ptp(cycle.points, axis=0) + SAME * cycle.swing
        speeds = np.abs(cycle.tangents.reshape(cycle.points.shape) / sizes).max(axis=1)
        if grown > np.log(LONGEST) or abs(last.tangent[-1]) < STALLED * abs(last.tangent[-2]):
            x = steady_state(system, cycle.points[speeds.argmin()], np.inf, self.precision)
            if x is not None and (apart := np.abs((cycle.points - x) / sizes).max(axis=1)).min() < TOUCHES:
                # A canard too passes close to a steady state while the parameter stalls. But it does not linger there.
                rates = eigenvalues(system.jacobian(x)).real
                lingers = cycle.weights[apart < TOUCHES].sum() > LINGERS
                return HOMOCLINIC if rates.min() < 0 < rates.max() and lingers else ""
        return ON_A_FOLD if grown > np.log(LONGEST) and speeds.min() < CRAWLS * speeds.max() else ""

    def ending(self, points: list[Point]) -> str:
        if endless := self._endless(points):
            return endless
        if len(points[-1].spectrum) > 1 and points[-1].spectrum.real.max() > MOST_UNSTABLE:
            return "lost: it is too unstable to follow, with a multiplier of over 1e10"
        if np.abs(points[-1].u[:-2]).max() > 1e6:
            return "lost: it grows without bound"
        now, before = self.swing_of(points[-1]), self.swing_of(points[-2])
        if len(points) > 2 and (now * before).sum() < 0:  # it has gone through rest, and come out half a turn later
            points.pop()
            while points[-1].kind:
                points.pop()
            return AT_HOPF
        if len(points) > 2 and self._has_halved(points):
            return HALVED
        return AT_HOPF if (now**2).mean() < min(0.005**2, (before**2).mean()) else ""

    def _has_halved(self, points: list[Point]) -> bool:
        """A doubled cycle ends where its two loops come to coincide. That is the single cycle's period doubling.

        The mesh blurs that point. The branch then goes on as the single cycle taken twice; or it turns, with no change
        of stability, and comes back as itself half a period later. The points from such a turn on are dropped.
        """
        splits = [cycle_of(point).split(2) for point in points[-3:]]
        before, at, after = points[-3:]
        comes_back = at.kind == "cycle fold" and splits[1] < NEAR and before.unstable == after.unstable
        if not (comes_back or any(later < min(earlier, TOUCHES) for earlier, later in itertools.pairwise(splits))):
            return False
        near = itertools.takewhile(lambda n: cycle_of(points[n]).split(2) < NEAR, reversed(range(1, len(points) - 1)))
        end = min((n for n in near if points[n].kind == "cycle fold"), default=len(points) - 1)
        points[end:] = [replace(points[end], kind="", doubt="", spectrum=np.zeros(0))]
        return True

    def at_hopf(self, hopf: Point) -> Point:
        """A cycle of no size, whose tangent is the eigenvector going round."""
        value, vector, _ = eigenvectors(
            self.family.put(hopf.u[-1:]).jacobian(hopf.u[:-1]), 1j * abs(hopf.critical.imag)
        )
        mesh = np.linspace(0, 1, INTERVALS + 1)
        wave = np.outer(np.exp(2j * np.pi * times_of(mesh)), vector).real
        u = np.append(np.tile(hopf.u[:-1], len(wave)), [np.log(2 * np.pi / value.imag), hopf.u[-1]])
        return Point(u, np.append(wave, [0, 0]), np.zeros(0), more={"mesh": mesh})

    def start(self, cycle: Cycle, share: float) -> Point | None:
        u = np.append(cycle.stages, [np.log(cycle.period_h), share])
        return self.attempt(
            Point(u, u, np.zeros(0), more={"mesh": cycle.mesh}), u, 1.0 * (np.arange(len(u)) == len(u) - 1)
        )
