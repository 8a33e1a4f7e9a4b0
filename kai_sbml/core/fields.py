"""What a `Model` holds, in four groups: its equations, its settings, its messages, and its file's units."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import InitVar, dataclass, field
from typing import Any

from ..errors import note
from .expressions import (
    Expr,
)
from .parts import Channel, Constant, Event, Pooled
from .units import Unit


@dataclass(frozen=True, kw_only=True, repr=False)
class Dynamics:
    """How the state changes, whatever the numbers."""

    structure: str  # a hash of everything but the settings
    channels: Sequence[Channel]  # with `pooled`, they are written out only when something looks at them
    pooled: Pooled | None = None
    is_mass_action: bool = True  # whether it is nothing but channels whose coefficients are constant
    observables: Mapping[str, Expr]
    varying: tuple[str, ...] = ()  # the constants that only start at their value: events or rate rules change them
    drifts: Mapping[str, Expr] = field(default_factory=dict)  # the released name of `rate_rules`; per hour
    definitions: Mapping[str, Expr] = field(default_factory=dict)  # formulas that vary, which others use by name
    inputs: Mapping[str, Expr] = field(default_factory=dict)  # constants that are definitions too: see `inputs.py`
    events: tuple[Event, ...] = ()
    extras: Mapping[str, Expr] = field(default_factory=dict)  # further results, which come with the species
    # Species that no reaction changes are constants. Each has this factor, by which it has been diluted since time 0.
    boundary: Mapping[str, Expr] = field(default_factory=dict)
    doubling: Expr | None = None  # the doubling time of a cell, whose channels then include dilution: see `growth.py`

    @property
    def rate_rules(self) -> Mapping[str, Expr]:
        return self.drifts


@dataclass(frozen=True)
class Change:
    """The arguments of one call of `configure`."""

    settings: Mapping[str, float | str]
    alpha: float = 1.0
    beta: float = 1.0


@dataclass(frozen=True, kw_only=True, repr=False)
class Settings:
    """What a user can change without changing the equations."""

    constants: Mapping[str, Constant]
    initial: Mapping[str, Expr]  # every species, in molecules
    totals: tuple[str, ...]  # the constants that alpha scales
    volumes: tuple[str, ...]  # beta scales these as well
    changed: tuple[str, ...] = ()  # the constants that differ from the file
    restarted: tuple[str, ...] = ()  # the species whose initial amounts do
    redefined: tuple[str, ...] = ()  # the rules of an SBML file that do
    beta: float = 1.0  # how many times larger the tube is than the one that protocols and experiments are written for
    # What `configure` has done, and to which model. They serve only to put other settings beneath a user's own.
    history: tuple[Change, ...] = field(default=(), compare=False)
    origin: Any = field(default=None, compare=False)
    unscaled: Any = field(default=None, compare=False)  # the model before its last alpha and beta, if it has any
    scales: tuple[float, float] = field(default=(1.0, 1.0), compare=False)  # those two
    engine: InitVar[str] = ""  # a released argument, which is no field

    def __post_init__(self, engine: str) -> None:
        if engine:
            note(f"a model no longer holds an engine. Give engine='{engine}' to the function that runs it.")


@dataclass(frozen=True, kw_only=True, repr=False)
class Messages:
    """What to call the model, and what to say about it."""

    name: str
    title: str
    not_mass_action: str = ""  # why not, unless it `is_mass_action`
    beyond_reactions: str = ""  # what else it holds, if `channels` are not the whole of its dynamics
    uncountable: str = ""  # why it has no meaning in whole molecules, if it has none
    remarks: tuple[str, ...] = ()  # what a user should be told about any run
    stochastic_remarks: tuple[str, ...] = ()
    fit: Mapping[str, Any] = field(default_factory=dict)  # if a fit wrote its file: see `fitting.provenance`


@dataclass(frozen=True, kw_only=True, repr=False)
class FileUnits:
    """How the file's own numbers relate to hours and molecules. The defaults are those of a rule file."""

    units: Mapping[str, Unit]
    column_units: Mapping[str, str] = field(default_factory=dict)
    hours_per_unit: float = 1.0
    molecules_per_unit: Mapping[str, float] = field(default_factory=dict)  # per species
    file_symbols: Mapping[str, Expr] = field(default_factory=dict)  # a species' molecules, in the file's own symbols
