"""A fitting problem as a plain value, in PEtab's terms: parameters, experiments, and series of measurements."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...analysis.days import Days
from ...core.arrays import Floats
from ...core.expressions import Expr, symbols
from ...core.network import Model, digest
from .priors import Prior

# What a series can ask of a settled tube. The last two say how far it is from doing that: see `figures.py`.
PERIOD, MINIMUM, MAXIMUM, AMPLITUDE = "(period)", "(minimum)", "(maximum)", "(amplitude)"
TO_TICK, TO_REST = "(to tick)", "(to rest)"
PEAK = "(peak after dawn)"  # of a tube in days and nights
CONSTANTS = ("constant", "own")  # the roles of the model's constants
FURTHEST = 20.0  # in ln, or in units of a parameter's size


@dataclass(frozen=True)
class Parameter:
    """The optimiser sees it as a number that is 0 at `value`: its logarithm, or its change in units of `size`."""

    name: str
    value: float
    low: float
    high: float
    logarithmic: bool
    size: float = 1.0
    role: str = "constant"  # "own" to one experiment; or added: lead (an age), phase, scale, offset, drift or noise
    prior: Prior | None = None
    has_value: bool = True  # False if `value` is only a place to start
    # A constant that is a formula keeps it, and a factor before it is fitted: its value over this, the formula's.
    formula_value: float | None = None

    def fineness(self, u: float) -> float:
        """By how much a small step has to be shortened, to be small beside the value too."""
        if self.logarithmic or self.role not in CONSTANTS:
            return 1.0
        return min(1.0, max(abs(self.at(u)) / self.size, 1e-3))

    def at(self, u: float) -> float:
        return float(self.value * math.exp(min(u, 600)) if self.logarithmic else self.value + u * self.size)

    def derivative_at(self, u: float) -> float:
        """Of `at`."""
        return self.at(u) if self.logarithmic else self.size

    def place(self, value: float) -> float:
        if not self.logarithmic:
            return (value - self.value) / self.size
        return math.log(value / self.value) if value > 0 else -math.inf


@dataclass(frozen=True, eq=False)
class Series:
    """Its formulas are of parameters, of the problem's `readouts`, and of the time."""

    name: str
    times_h: Floats  # infinite for a steady state
    values: Floats
    observable: Expr
    noise: Expr
    transformation: str = "lin"
    laplace: bool = False
    roles: Mapping[str, str] = field(default_factory=dict)  # its own parameters, by role
    kind: str = ""  # what a single figure is of; "oscillates", or "implied" by a period, says only whether it ticks

    @property
    def is_verdict(self) -> bool:
        return self.kind in ("oscillates", "implied")


@dataclass(frozen=True, eq=False)
class Experiment:
    """One tube. Its settings are formulas of parameters; `texts` are further ones, as users write them."""

    name: str
    series: tuple[Series, ...]
    settings: Mapping[str, Expr] = field(default_factory=dict)
    texts: Mapping[str, Any] = field(default_factory=dict)
    before: Mapping[str, Expr] | None = None  # the settings at which it first comes to rest
    protocol: Mapping[str, Any] | None = None
    age: str = ""  # the parameter that says how long it has run before time 0; if settled, its phase
    # A settled tube with traces is on its attractor at time 0. With figures of its rhythm, it is so after any protocol.
    settled: bool = False
    columns: tuple[str, ...] = ()  # what is seen of a settled tube
    days: Days | None = None  # if it is kept in days and nights, with the settings `night`
    night: Mapping[str, Any] = field(default_factory=dict)

    @cached_property
    def times_h(self) -> Floats:
        """At which anything is seen."""
        return np.unique(np.concatenate([series.times_h for series in self.series]))

    @cached_property
    def seen(self) -> frozenset[str]:
        """The readouts, the figures and the parameters in its series."""
        return frozenset(
            name for one in self.series for formula in (one.observable, one.noise) for name in symbols(formula)
        )

    def is_set_like(self, other: Experiment) -> bool:
        """In the same order too, since one setting may be a formula of another."""
        return self.settings == other.settings and list(self.texts.items()) == list(other.texts.items())

    @property
    def is_on_its_cycle(self) -> bool:
        """Whether all that is seen of it is seen on its attractor."""
        return self.settled and not (self.protocol and self.age)


@dataclass(frozen=True, eq=False, repr=False)
class Problem:
    model: Model
    parameters: tuple[Parameter, ...]
    experiments: tuple[Experiment, ...]
    readouts: Mapping[str, Expr]  # formulas of the model
    fixed: Mapping[str, float] = field(default_factory=dict)
    formula_values: Mapping[str, float] = field(default_factory=dict)  # of its parameters, and of any that are held

    def __repr__(self) -> str:
        """It names the job's checkpoints, so it has to tell any two problems apart."""
        with np.printoptions(threshold=10**9, precision=17):
            parts = map(repr, (self.parameters, self.experiments, self.readouts, self.fixed, self.model.beta))
            return f"<problem {digest(self.model.hash, *parts)}>"

    def numbers(self, u: Floats) -> dict[str, float]:
        return {**self.fixed, **{one.name: one.at(place) for one, place in zip(self.parameters, u, strict=True)}}

    def by_series(self, values: Floats) -> list[Floats]:
        """From a value for each measurement."""
        return np.split(values, np.cumsum([len(one.values) for one in self.series])[:-1])

    def has_fitted_noise(self, series: Series) -> bool:
        return not {one.name for one in self.parameters}.isdisjoint(symbols(series.noise))

    @property
    def bounds(self) -> Floats:
        return np.array([[one.place(one.low), one.place(one.high)] for one in self.parameters]).reshape(-1, 2).T

    @property
    def finite_bounds(self) -> Floats:
        """Within which trials are drawn."""
        return self.bounds.clip(-FURTHEST, FURTHEST)

    @property
    def series(self) -> list[Series]:
        return [series for experiment in self.experiments for series in experiment.series]


class Named:
    """A problem without its model, which the workers are sent once."""

    def __init__(self, problem: Problem) -> None:
        self.bare, self.name = replace(problem, model=None), repr(problem)  # type: ignore[arg-type]

    def __repr__(self) -> str:
        return self.name

    def with_model(self, model: Model) -> Problem:
        return replace(self.bare, model=model)
