"""A model whose one or two parameters each run from 0 to 1 along their range."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.network import Model
from ...engines import ode_tube
from ...equations.reduced import Reduced
from ...equations.system import Floats
from ...errors import KaiError, located
from ...loading.settings import constant_value, with_numbers
from ..scan import TOLERANCE

NUDGE = 1e-7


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
            return math.log(max(value, 1e-300) / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)


def read_range(model: Model, name: str, text: str | Sequence[float | str]) -> Range:
    """'LOW:HIGH', a pair, or a range as `scan` takes it. One that spans a factor of 20 or more is logarithmic."""
    parts = [part.strip() for part in text.split(":")] if isinstance(text, str) else list(text)
    with located(f"{name}={text}"):
        if len(parts) < 2 or not all(str(part).isdecimal() or part == "log" for part in parts[2:]) or len(parts) > 4:
            raise KaiError("write a range as NAME=LOW:HIGH, like N_A=1000:80000.")
        low, high = (constant_value(model, name, part) for part in parts[:2])
        if low >= high or ("log" in parts and low <= 0):
            raise KaiError("LOW must be below HIGH, and above zero in a log range.")
    return Range(name, low, high, "log" in parts or 0 < 20 * low <= high)


class Family:
    """`seeds` are places from which a first run of `hours` is made; they give the variables their scales."""

    def __init__(self, model: Model, ranges: Sequence[Range], hours: float, seeds: Sequence[Sequence[float]]) -> None:
        self.model, self.ranges, self.hours = model.ready_to_change(model.constants), ranges, hours
        self.runs: dict[tuple[float, ...], Floats] = {}
        order = [model.state.index(name) for name in (*model.initial, *model.drifts)]
        for shares in seeds:
            try:
                tube = ode_tube(self.at(shares), tolerance=TOLERANCE)
                self.runs[tuple(shares)] = tube.sample(np.linspace(0, hours, 200), lambda _: None)[:, order]
            except KaiError:  # it may blow up from this start, and have a steady state all the same
                here = self.at(shares)
                self.runs[tuple(shares)] = np.tile(
                    [*here.initial_amounts(), *map(here.values.get, here.drifts)], (200, 1)
                )
        paths = np.concatenate(list(self.runs.values()))
        sizes = np.median([np.abs(run[20:]).max(axis=0) for run in self.runs.values()], axis=0)
        sizes = np.maximum(sizes, 1e-4 * np.median([np.abs(run).max(axis=0) for run in self.runs.values()], axis=0))
        self.system = Reduced(self.at([0.4] * len(ranges)), sizes, also=self.at([0.7] * len(ranges)))
        self.shares: tuple[float, ...] = ()
        # A number of molecules cannot be negative, but an SBML file's species that goes below zero is no such thing.
        self.positive = np.flatnonzero(
            (paths.min(axis=0) > -1e-6 * np.abs(paths).max(axis=0) - 1e-300)[: len(model.initial)]
        )
        self.floor = -1e-7 * np.maximum(np.abs(paths).max(axis=0), 1e-6 * sizes.max())[self.positive]

    def values(self, shares: Sequence[float] | Floats) -> dict[str, float]:
        return {one.name: one.value(float(share)) for one, share in zip(self.ranges, shares, strict=True)}

    def at(self, shares: Sequence[float] | Floats) -> Model:
        return with_numbers(self.model, self.values(shares))

    def put(self, shares: Sequence[float] | Floats) -> Reduced:
        """The equations at these parameters, until the next call."""
        if tuple(shares) != self.shares:
            self.shares = ()
            self.system.change(self.at(shares))
            self.shares = tuple(shares)
        return self.system

    def nudged(self, shares: Floats, which: int) -> tuple[Reduced, float]:
        """The equations a little further in, along one parameter, and how far that is."""
        step = NUDGE if shares[which] < 0.5 else -NUDGE
        return self.put(shares + step * (np.arange(len(shares)) == which)), step

    def is_possible(self, x: Floats) -> bool:
        return bool((self.system.full(x)[..., self.positive] >= self.floor).all())
