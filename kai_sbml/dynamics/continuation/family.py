"""A model whose one or two parameters each run from 0 to 1 along their range."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats
from ...core.causes import all_but_waste
from ...core.network import Model
from ...equations.system import Equations
from ...loading.settings import with_point
from ..attractors.reduction import Reduced, places_of, runs_away, sizes_of
from ..attractors.tolerances import NEGLIGIBLE, NEWTON, NOISE, NOT_ZERO, SOLVER
from ..runs import Run, variables_of
from ..trajectories import solve

DIFFERENCE_STEP = NEGLIGIBLE
FEW_VARIABLES = 30  # up to which a search can afford to be thorough


@dataclass(frozen=True)
class Range:
    name: str
    low: float
    high: float
    logarithmic: bool

    def value(self, share: float) -> float:
        if share in (0, 1):
            return self.high if share else self.low
        return float(
            self.low * (self.high / self.low) ** share
            if self.logarithmic
            else self.low + share * (self.high - self.low)
        )

    def share(self, value: float) -> float:
        if self.logarithmic:
            return math.log(max(value, NOT_ZERO) / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)


class Family:
    """`seeds` are places from which a first run of `hours` is made; they give the variables their scales."""

    def __init__(
        self,
        model: Model,
        ranges: Sequence[Range],
        hours: float,
        seeds: Sequence[Sequence[float]],
        observe: str,
        threads: int,
    ) -> None:
        self.model, self.ranges, self.hours = model.ready_to_vary(), ranges, hours
        self.threads = threads  # for the linear equations of a cycle
        self.runs: dict[tuple[float, ...], Floats] = {}
        self.failed: list[dict[str, float]] = []  # the places at which the solver could not follow a first run
        runs = [Run(self.at(shares), np.linspace(0, hours, 200)) for shares in seeds]
        for shares, run, end in zip(seeds, runs, solve(runs, variables_of(model), 100 * SOLVER, False), strict=True):
            if end.failure:  # it may blow up from this start, and have a steady state all the same
                self.failed.append(self.values(shares))
            is_lost = end.failure or runs_away(end.rows)
            self.runs[tuple(shares)] = np.tile(Equations(run.model).start, (200, 1)) if is_lost else end.rows
        paths, inside = np.concatenate(list(self.runs.values())), [0.4] * len(ranges)
        sizes = np.maximum(
            sizes_of(list(self.runs.values())), 0.01 * np.abs(paths[np.arange(len(paths)) % 200 > 100]).max(axis=0)
        )
        # A variable that takes both signs may rest at 0, and swing far to either side of it.
        sizes = np.where(paths.min(axis=0) < -0.01 * sizes, np.maximum(sizes, 0.1 * np.abs(paths).max(axis=0)), sizes)
        kept = places_of(model, all_but_waste(self.model, [observe]))
        self.system = Reduced(self.at(inside), sizes, kept, also=self.at([0.7] * len(ranges)))
        self.shares: tuple[float, ...] = ()
        rounding = max(self.put(shares).rounding(run[-1], hours) for shares, run in self.runs.items())
        self.precision, self.nudge = max(NEWTON, 3 * rounding), max(DIFFERENCE_STEP, math.sqrt(rounding) / 10)
        # An amount cannot be negative, but an SBML file's species that goes below zero in a run is no amount.
        species = [name in model.initial or name in model.boundary for name in self.system.equations.names]
        stays = paths.min(axis=0) > -NOISE * np.abs(paths).max(axis=0) - NOT_ZERO
        self.positive = np.intersect1d(np.flatnonzero(stays & species), self.system.kept)
        self.floor = -NEGLIGIBLE * np.maximum(np.abs(paths).max(axis=0), sizes)[self.positive]

    def values(self, shares: Sequence[float] | Floats) -> dict[str, float]:
        return {one.name: one.value(float(share)) for one, share in zip(self.ranges, shares, strict=True)}

    def at(self, shares: Sequence[float] | Floats) -> Model:
        return with_point(self.model, self.values(shares))

    def put(self, shares: Sequence[float] | Floats) -> Reduced:
        """The equations at these parameters, until the next call."""
        if tuple(shares) != self.shares:
            self.shares = ()
            self.system.change(self.at(shares))
            self.shares = tuple(shares)
        return self.system

    def shifted(self, shares: Floats, which: int) -> tuple[Reduced, float]:
        """The equations a little further in, along one parameter, and how far that is."""
        step = self.nudge if shares[which] < 0.5 else -self.nudge
        return self.put(shares + step * (np.arange(len(shares)) == which)), step

    def is_possible(self, x: Floats) -> bool:
        return bool((self.system.full(x)[..., self.positive] >= self.floor).all())
