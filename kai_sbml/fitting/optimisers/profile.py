"""The profile of a cost: one coordinate is moved away from the minimum, and the others are fitted again at each step.

The 95 % interval ends where the profile has risen by 1.92, half the chi-squared quantile of one degree of freedom
(Raue et al. 2009, Bioinformatics 25:1923). The walk is steered by the *distance* sqrt(2 * rise), which counts standard
deviations, and is a straight line in the coordinate if the cost is quadratic.
"""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache

import numpy as np

from ...core.arrays import Floats
from .descent import Derivatives, Function, Stop, descend, promised_gain

EDGE = 1.959964  # the distance at which the interval ends
CLOSE, NEAR_ENOUGH = 0.0005, 0.03  # to that: as is aimed for, and as will do where the cost is rough
STRIDE = 0.5  # the distance that a step aims to add. One that adds over three times as much may have left the valley
LONGEST_STEP, SHORTEST_STEP = 1.0, 1e-3  # in the coordinate; and as a share of the first step
MOST_STEPS, MOST_EVALUATIONS = 100, 60  # of a walk, and of each of its descents
GAIN, REFUSED = 1e-3, 4  # as for `descend`
SETTLED = 0.1  # the most that a descent may leave to be gained, and still count as converged
BETTER = 0.05  # a cost that is so much lower is another minimum

CLOSED, OPEN, BY_A_BOUND, UNSURE, FAILED, IMPROVED, CUT_SHORT = (
    "closed", "open", "held by the range of another", "not converged", "cannot be run", "improved", "cut short",
)  # fmt: skip


@dataclass(frozen=True)
class Point:
    place: Floats
    rise: float  # of the cost above the minimum
    gain_within: float = 0.0  # what a further step of the others promises, within their bounds,
    gain_beyond: float = 0.0  # and if those were wider

    @property
    def distance(self) -> float:
        return math.sqrt(2 * max(self.rise, 0.0))


class _Improved(Exception):
    pass


class OutOfTime(Exception):
    """The function may raise it to end a walk."""


@dataclass
class Walk:
    """Along one coordinate, in one direction. Its last point is the end, or the better minimum."""

    function: Function
    least: float  # the cost at the minimum
    along: int
    bounds: Floats
    wider: Floats  # bounds that tell whether the others' are in the way
    points: list[Point] = field(default_factory=list)

    def run(self, minimum: Floats, first_step: Floats) -> str:
        """`first_step` is for all coordinates, and says which way to go. Return how it has ended."""
        try:
            self.points = [self._lowest_from(minimum)]
            return self._outwards(first_step)
        except _Improved:
            return IMPROVED
        except OutOfTime:
            return CUT_SHORT

    def _outwards(self, step: Floats) -> str:
        k, (low, high) = self.along, self.bounds
        end, shortest = (high if step[k] > 0 else low)[k], SHORTEST_STEP * abs(step[k])
        for _ in range(MOST_STEPS):
            last = self.points[-1]
            if math.isclose(last.place[k], end, abs_tol=1e-6):
                return OPEN
            step = step * min(1.0, LONGEST_STEP / abs(step[k]), abs((end - last.place[k]) / step[k]))
            point = self._lowest_from(last.place + step)
            if (added := point.distance - last.distance) > 3 * STRIDE:
                if abs(step[k]) > shortest:
                    step = step / 4
                    continue
                if point.distance > EDGE:  # a wall
                    return CLOSED if math.isfinite(point.rise) else FAILED
            if point.distance > EDGE:
                return self._closing_in(last, point)
            self.points.append(point)
            step = (point.place - last.place) * min(2.0, STRIDE / max(added, 1e-9))
        return CUT_SHORT

    def _closing_in(self, inside: Point, outside: Point) -> str:
        """By false position."""
        for _ in range(MOST_STEPS // 10):
            share = (EDGE - inside.distance) / (outside.distance - inside.distance)
            point = self._lowest_from(inside.place + share * (outside.place - inside.place))
            if abs(point.distance - EDGE) < CLOSE or not math.isfinite(point.rise):
                break
            inside, outside = (point, outside) if point.distance < EDGE else (inside, point)
        self.points.append(point)
        if point.gain_within > SETTLED or abs(point.distance - EDGE) > NEAR_ENOUGH:
            return UNSURE
        return BY_A_BOUND if point.gain_beyond > self.points[0].gain_beyond + 2 * SETTLED else CLOSED

    def _lowest_from(self, start: Floats) -> Point:
        """With the one coordinate held."""
        start, others = start.clip(*self.bounds), np.arange(len(start)) != self.along
        tried: list[tuple[float, Floats, Callable[[], Derivatives]]] = []

        def of_the_others(x: Floats) -> tuple[float, Callable[[], Derivatives]]:
            if len(tried) >= MOST_EVALUATIONS:
                raise Stop
            place = start.copy()
            place[others] = x
            cost, derivatives = self.function(place)

            @cache
            def without_the_one() -> Derivatives:
                gradient, root = derivatives()
                return gradient[others], root[:, others]

            tried.append((math.inf if math.isnan(cost) else cost, place, without_the_one))
            return cost, without_the_one

        if others.any():
            descend(of_the_others, start[others], self.bounds[:, others], GAIN, REFUSED)
        else:
            of_the_others(start[others])
        cost, place, derivatives = min(tried, key=lambda one: one[0])
        gains = [0.0, 0.0] if not others.any() else [math.inf, 0.0]
        if others.any() and math.isfinite(cost):
            with contextlib.suppress(Stop):
                gains = [
                    promised_gain(derivatives(), place[others], one[:, others]) for one in (self.bounds, self.wider)
                ]
        point = Point(place, cost - self.least, *gains)
        if point.rise < -BETTER:
            self.points.append(point)
            raise _Improved
        return point
