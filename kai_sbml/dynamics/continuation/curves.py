"""Pseudo-arclength continuation of any curve: a step along the tangent, and Newton's method back onto the curve."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypedDict

import numpy as np

from ...core.arrays import Complexes, Flags, Floats
from ...errors import KaiError
from ..attractors.tolerances import EXACT, LOCATED, NEGLIGIBLE, NOT_ZERO, SAME

AT_THE_END = 1e-10  # a branch with less room than this, along its length, has reached the end of the range
SHORT_STEP = 2 * SAME  # a shorter step is taken to hide no pair of crossings or turns, or it would be halved for ever
BEND = 0.2  # of a step's length: so far may the curve lie from the tangent
TOO_LONG = 1.1  # the strain of a step that may hide something
EASY, LONGER = 0.35, 1.8  # after a step with less strain than the first, the next is longer by the second
CORNER_STEP, CORNER_STRAIN = SAME / 10, 30  # a shorter step than the first may have a strain of up to the second
SUDDEN_FALL = 0.3  # where a step leaves less of the critical rate of growth, that may have crossed 0 and come back

LEFT, CLOSED = "it leaves the range", "it closes on itself"
STUCK = "lost: no solution is found beyond it, however short the step"
NEGATIVE, SPENT = "an amount would be negative", "lost: the search has used up its budget of steps"


@dataclass
class Budget:
    """How many more times Newton's method may be called on, over all the branches of one kind."""

    left: int
    report: Callable[[Floats], None] = lambda _: None  # told each new point


class Details(TypedDict, total=False):
    """What only some kinds of point have."""

    mesh: Floats  # of a cycle,
    errors: Floats  # with the estimated error on each interval,
    defect: float  # and that of its multipliers
    turns: bool  # the branch turns back here
    criticality: str  # of a Hopf point
    end: str  # how the period becomes infinite
    eigen: tuple[complex, Complexes, Complexes]  # in a plane: the critical eigenvalue, and its right and left vectors
    first: float  # the size of that eigenvalue where the curve started


@dataclass
class Point:
    u: Floats  # the parameters' shares come last
    tangent: Floats
    spectrum: Complexes  # rates of growth: eigenvalues, or logarithms of Floquet multipliers
    kind: str = ""  # of a point at which the stability changes
    doubt: str = ""  # why the second test does not confirm that kind, if it does not
    more: Details = field(default_factory=Details)

    @property
    def unstable(self) -> int:
        return int((self.spectrum.real > 0).sum())

    @property
    def critical(self) -> complex:
        return complex(self.spectrum[np.abs(self.spectrum.real).argmin()]) if len(self.spectrum) else -np.inf


class Curve(ABC):
    parameters = 1
    longest_step = 0.1
    parameter_step = 0.025
    least_step = NEGLIGIBLE
    most_points = 1500
    bisections = 32
    watches_spectrum = True
    watches_turns = False  # whether a fold is sought wherever the branch turns, whatever its stability does
    budget: Budget
    blocked = False  # whether the last attempt failed only because an amount was negative

    @abstractmethod
    def correct(self, base: Point, guess: Floats, row: Floats) -> Point | None:
        """The point near `guess` with row . (u - guess) = 0, and a tangent with row . tangent = 1."""

    @abstractmethod
    def weights(self, point: Point) -> Floats:
        """Of the squares of u, in a length."""

    def is_neutral(self, point: Point) -> bool:
        """Whether it is too near the edge of stability for its side to be told."""
        return False

    def classify(self, before: Point, at: Point, after: Point) -> tuple[str, str]:
        """The kind of the point `at`, and any doubt about it."""
        return "", ""

    def beside(self, start: Point, point: Point) -> tuple[float, bool]:
        """How far `point` is from the curve's start, and whether it goes the same way."""
        weights = self.weights(point)
        return float(np.sqrt(weights @ (point.u - start.u) ** 2)), bool((weights * start.tangent) @ point.tangent > 0)

    def prepared(self, point: Point) -> Point:
        return point

    def ending(self, points: list[Point]) -> str:
        """Why the curve ends at the last of these, if it does."""
        return ""

    def attempt(self, base: Point, guess: Floats, row: Floats) -> Point | None:
        self.budget.left, self.blocked = self.budget.left - 1, False
        try:
            with np.errstate(all="ignore"):
                return self.correct(base, guess, row)
        except (np.linalg.LinAlgError, ValueError, OverflowError, KaiError):
            return None


def follow(curve: Curve, start: Point, step: float = 0.01) -> tuple[list[Point], str]:
    """The points from `start` along its tangent, those of a change of stability among them, and why they end."""
    points, k, farthest = [start], curve.parameters, 0.0
    while len(points) < curve.most_points:
        if curve.budget.left <= 0:
            return points, SPENT
        curve.budget.report(points[-1].u)
        base = curve.prepared(points[-1])
        weights = curve.weights(base)
        tangent = base.tangent / np.sqrt(weights @ base.tangent**2)
        with np.errstate(all="ignore"):
            room = np.where(tangent[-k:] > 0, 1 - base.u[-k:], base.u[-k:]) / (np.abs(tangent[-k:]) + NOT_ZERO)
        if room.min() < AT_THE_END and np.abs(tangent[-k:])[room.argmin()] > LOCATED:
            return points, LEFT
        step = min(step, curve.longest_step, curve.parameter_step / (np.abs(tangent[-k:]).max() + NOT_ZERO))
        while True:
            length = min(step, room.min()) or step
            guess, row = base.u + length * tangent, weights * tangent
            if length < step:  # land on the end of the range
                edge = len(guess) - k + room.argmin()
                guess[edge], row = round(guess[edge]), np.sign(tangent[edge]) * (np.arange(len(guess)) == edge)
            new = curve.attempt(base, guess, row)
            strain = np.inf if new is None else _strain(curve, base, new, guess, weights, length)
            # A corner, where a law has a kink, stays a corner however short the step.
            if new is not None and (strain < 1 or (length < CORNER_STEP and strain < CORNER_STRAIN)):
                break
            if (step := length / 2) < curve.least_step:
                return (
                    points,
                    NEGATIVE if curve.blocked else STUCK,
                )
        points += _special_points(curve, base, new, weights * tangent)
        points.append(new)
        if ending := curve.ending(points):
            return points, ending
        apart, is_alongside = curve.beside(start, new)
        if is_alongside and apart < length < farthest / 2:
            return [*points, start], CLOSED
        farthest = max(farthest, apart)
        step = length * (LONGER if strain < EASY else 1.0 if length == step else step / length)
    return points, f"lost: it has not ended after {curve.most_points} steps"


def is_in_range(shares: Floats) -> Flags:
    """Whether each lies between 0 and 1, but for rounding."""
    return np.asarray((shares >= -EXACT) & (shares <= 1 + EXACT))


def _strain(curve: Curve, base: Point, new: Point, guess: Floats, weights: Floats, length: float) -> float:
    """Above 1 if the step was too long to be sure of what lies along it."""
    if not is_in_range(new.u[-curve.parameters :]).all():
        return np.inf
    strain = float(np.sqrt(weights @ (new.u - guess) ** 2) / (BEND * length))
    if curve.watches_spectrum and length > SHORT_STEP and new.unstable == base.unstable:
        before, after = abs(base.critical.real), abs(new.critical.real)
        if LOCATED < after < SUDDEN_FALL * before:  # a pair of eigenvalues may have crossed over and back
            return max(strain, TOO_LONG)
    if curve.watches_turns and length > SHORT_STEP and _may_turn_twice(base, new, weights):
        return max(strain, TOO_LONG)
    return strain


def _may_turn_twice(base: Point, new: Point, weights: Floats) -> bool:
    """Whether the cubic through the parameter's values and slopes at both ends goes back in between."""
    length = np.sqrt(weights @ (new.u - base.u) ** 2)
    first, last = (length * one.tangent[-1] / np.sqrt(weights @ one.tangent**2) for one in (base, new))
    middle = 1.5 * (new.u[-1] - base.u[-1]) - (first + last) / 4
    return bool(first * last > 0 > first * middle and abs(middle) > NEGLIGIBLE)


def _special_points(curve: Curve, base: Point, new: Point, row: Floats) -> list[Point]:
    """Those within one step, in their order."""
    if not len(base.spectrum) or curve.is_neutral(base) or curve.is_neutral(new):
        return []
    found = _changes(curve, base, row, base, new, curve.bisections) if new.unstable != base.unstable else []
    if curve.watches_turns and base.tangent[-1] * new.tangent[-1] < 0:
        fold = _turn(curve, base, row, new)
        found = [fold, *(point for point in found if point.kind != fold.kind)]
    return sorted(found, key=lambda point: float(row @ point.u))


def _turn(curve: Curve, base: Point, row: Floats, new: Point) -> Point:
    """Where the parameter's slope is 0, by bisection."""
    before, after = base, new
    for _ in range(curve.bisections):
        if (middle := curve.attempt(base, (before.u + after.u) / 2, row)) is None:
            break
        before, after = (middle, after) if middle.tangent[-1] * base.tangent[-1] > 0 else (before, middle)
    at = max(before, after, key=lambda point: point.u[-1] * base.tangent[-1])
    at = Point(at.u, at.tangent, at.spectrum, more=at.more | {"turns": True})
    at.kind, at.doubt = curve.classify(base, at, new)
    return at


def _changes(
    curve: Curve, base: Point, row: Floats, before: Point, after: Point, depth: int, forks: int = 3
) -> list[Point]:
    """By bisection. Two changes within one step are told apart on the way."""
    ends = before, after
    for left in reversed(range(depth)):
        if (middle := curve.attempt(base, (before.u + after.u) / 2, row)) is None:
            break
        if middle.unstable not in (before.unstable, after.unstable):
            if (forks := forks - 1) < 0:  # rounding, not a change
                break
            return _changes(curve, base, row, before, middle, left, forks) + _changes(
                curve, base, row, middle, after, left, forks
            )
        before, after = (middle, after) if middle.unstable == before.unstable else (before, middle)
    at = min(before, after, key=lambda point: abs(point.critical.real))
    at = Point(at.u, at.tangent, at.spectrum, more=at.more.copy())
    at.kind, at.doubt = curve.classify(ends[0], at, ends[1])
    return [at]


def both_ways(curve: Curve, start: Point) -> tuple[list[Point], list[tuple[Point, str]]]:
    """The whole curve through `start`, and each of its ends with the reason for it."""
    ahead, why = follow(curve, start)
    if why == CLOSED:
        return ahead, []
    behind, other = follow(curve, Point(start.u, -start.tangent, start.spectrum, more=start.more))
    return [*behind[:0:-1], *ahead], [(behind[-1], other), (ahead[-1], why)]
