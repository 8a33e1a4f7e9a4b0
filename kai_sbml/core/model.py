"""What every engine needs of a model: its equations, its settings, and what to tell the user about it."""

from __future__ import annotations

import graphlib
import hashlib
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Self

from ..errors import KaiError
from .expressions import (
    COMPARISONS,
    NOW_KEY,
    Celsius,
    Expr,
    Num,
    Op,
    Sym,
    evaluate,
    evaluate_arrays,
    evaluate_leniently,
    op,
    symbols,
    walk,
)
from .units import AMOUNT, TIME, Dimension, Unit

VOLUME_ID = "V"

Side = tuple[tuple[str, int], ...]  # (species, how many)


@dataclass(frozen=True)
class Constant:
    value: Expr  # a number, or a formula of other constants
    dimension: Dimension | None  # None in an SBML file, whose numbers keep the file's own units
    written: str = ""
    source: str = ""
    at_start: bool = False  # its formula gives its value at time 0, and is not followed afterwards
    replaces: Expr | None = None  # the file's formula, where a setting has taken its place

    @property
    def derived(self) -> bool:
        return not isinstance(self.value, Num)


@dataclass(frozen=True, slots=True)
class Channel:
    """One direction of one reaction, in molecules and hours.

    Its rate is `coefficient` times its factors. Under mass action the coefficient holds constants only.
    """

    id: str
    coefficient: Expr
    factors: tuple[tuple[str, int], ...]  # (species, offset)
    changes: tuple[tuple[str, float], ...]
    needs: Side = ()  # the molecules without which it cannot fire, where its factors do not say so
    literal: bool = False  # whether the ODE keeps the offsets too, because a file has written them

    @property
    def counts(self) -> list[Expr]:
        return [op("-", Sym(name), Num(n, AMOUNT)) if n else Sym(name) for name, n in self.factors]

    @property
    def macroscopic_rate(self) -> Expr:
        return op("*", self.coefficient, *(self.counts if self.literal else (Sym(name) for name, _ in self.factors)))

    @property
    def propensity(self) -> Expr:
        """Firings per hour, at whole numbers of molecules. A law that is negative stays so."""
        rate = op("*", self.coefficient, *self.counts)
        if not self.needs:
            return rate
        none = Num(0, AMOUNT / TIME)
        enough = op("and", *(op(">=", Sym(name), Num(count, AMOUNT)) for name, count in self.needs))
        return op("if", enough, rate, op("min", rate, none))


@dataclass(frozen=True)
class Assignment:
    target: str  # a species, or a constant that varies
    value: Expr
    factor: Expr  # what `value` is multiplied by when the event takes effect: molecules per concentration, say


@dataclass(frozen=True)
class Event:
    """An SBML event. Its delay is in hours."""

    id: str
    trigger: Expr
    assignments: tuple[Assignment, ...]
    delay: Expr | None = None
    priority: Expr | None = None
    persistent: bool = True
    initially_true: bool = True
    values_from_trigger: bool = True

    @property
    def formulas(self) -> list[Expr]:
        parts = [part for one in self.assignments for part in (one.value, one.factor)]
        return [self.trigger, *filter(None, (self.delay, self.priority)), *parts]


@dataclass(frozen=True)
class Pooled:
    """The same ODE as a model's channels, with each swap of monomers as two one-sided steps against pooled totals."""

    plain: tuple[Channel, ...]  # all that are no such swap
    halves: tuple[Channel, ...]
    definitions: Mapping[str, Expr]  # the pools, and the sums over them that drive the halves
    # Any of the first halves happens together with any of the second. -1 is a half that changes nothing.
    couples: tuple[tuple[tuple[int, ...], tuple[int, ...]], ...]


@dataclass(frozen=True, kw_only=True, repr=False)
class Dynamics:
    """How the state changes, whatever the numbers."""

    structure: str  # a hash of everything but the settings
    channels: Sequence[Channel]  # with `pooled`, they are written out only when something looks at them
    pooled: Pooled | None = None
    observables: Mapping[str, Expr]
    varying: tuple[str, ...] = ()  # the constants that only start at their value: events or `drifts` change them
    drifts: Mapping[str, Expr] = field(default_factory=dict)  # rate rules, per hour
    definitions: Mapping[str, Expr] = field(default_factory=dict)  # formulas that vary, which others use by name
    events: tuple[Event, ...] = ()
    extras: Mapping[str, Expr] = field(default_factory=dict)  # further results, which come with the species
    # Species that no reaction changes are constants. Each has this factor, by which it has been diluted since time 0.
    boundary: Mapping[str, Expr] = field(default_factory=dict)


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
    engine: str = ""  # the ODE engine, once it is chosen


@dataclass(frozen=True, kw_only=True, repr=False)
class Messages:
    """What to call the model, and what to say about it."""

    name: str
    title: str
    not_mass_action: str = ""  # why the mass-action kernel cannot take this model, if it cannot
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


@dataclass(frozen=True, kw_only=True, repr=False)
class Model(Dynamics, Settings, Messages, FileUnits):
    """A reaction system with its current settings. `kai_sbml.load` makes one."""

    _known: dict[str, Any] = field(default_factory=dict, compare=False)  # shared with its copies: see `_of_equations`

    def _of_equations(self, name: str, work: Callable[[], Any]) -> Any:
        """A fact that no setting changes. It is kept for as long as the equations are the very same objects."""
        parts = (self.channels, self.pooled, self.drifts, self.definitions, self.events, self.not_mass_action)
        then, fact = self._known.get(name, ((), None))
        if not then or any(old is not new for old, new in zip(then, parts, strict=True)):
            self._known[name] = parts, (fact := work())
        return fact

    def __repr__(self) -> str:
        return f"<model {self.name}: {len(self.initial)} species, {self.reaction_count}>"

    @property
    def reaction_count(self) -> str:
        try:
            return f"{len(self.channels)} reactions"
        except KaiError:  # too many pairs to write out
            return f"{len(self.ode_channels)} reactions with its swaps pooled"

    @property
    def ode_channels(self) -> Sequence[Channel]:
        return self.pooled.plain + self.pooled.halves if self.pooled else self.channels

    @property
    def ode_definitions(self) -> Mapping[str, Expr]:
        return {**self.definitions, **self.pooled.definitions} if self.pooled else self.definitions

    @cached_property
    def values(self) -> dict[str, float]:
        """Every constant as a number."""
        values = self._at_start(self.constants)
        return {name: values[name] for name in self.constants}

    def at_start(self, formula: Expr) -> float:
        """The value of a formula at time 0."""
        return formula.value if isinstance(formula, Num) else evaluate(formula, self._at_start(symbols(formula)))

    def _at_start(self, names: Iterable[str]) -> dict[str, float]:
        """These and all that they need, at time 0, when constants, species and definitions may use one another."""
        formulas = {**self.definitions, **self.initial, **{name: one.value for name, one in self.constants.items()}}
        values = {name: formula.value for name, formula in formulas.items() if isinstance(formula, Num)}
        formulas, values[NOW_KEY] = {name: one for name, one in formulas.items() if name not in values}, 0.0
        for name in dependency_order(formulas, names):
            strict = name in self.constants and self.constants[name].dimension is not None
            values[name] = (evaluate if strict else evaluate_leniently)(formulas[name], values)
        return values

    @cached_property
    def coefficients(self) -> tuple[float, ...]:
        """Each channel's coefficient as a number. For mass-action models only."""
        distinct = {id(channel.coefficient): channel.coefficient for channel in self.channels}
        numbers = {key: evaluate(coefficient, self.values) for key, coefficient in distinct.items()}
        return tuple(numbers[id(channel.coefficient)] for channel in self.channels)

    @property
    def hash(self) -> str:
        """Equal only for the same reactions with the same settings, and the same formulas between them."""
        starts = (repr((name, self.initial[name])) for name in self.restarted)
        hidden = (repr((name, self.constants[name].value)) for name in self.constants if self._hides_a_change(name))
        return digest(self.structure, repr(list(self.values.items())), *starts, *hidden)

    def _hides_a_change(self, name: str) -> bool:
        """Whether the constant has lost or gained a formula, and the values alone would not show what it is now."""
        constant = self.constants[name]
        if constant.replaces is None:
            return constant.derived and name in self.changed
        if constant.derived or not all(used in self.values for used in symbols(constant.replaces)):
            return True
        return evaluate_leniently(constant.replaces, self.values | {NOW_KEY: 0.0}) == self.values[name]

    @property
    def settings(self) -> dict[str, float]:
        starts = self._at_start(self.restarted) if self.restarted else {}
        return {name: self.values[name] for name in self.changed} | {name: starts[name] for name in self.restarted}

    @property
    def state(self) -> list[str]:
        """All that a run has to keep track of."""
        return [*self.initial, *self.varying]

    def _nodes(self, formulas: Iterable[Expr] | None) -> list[Expr]:
        """Every part of these formulas and of the definitions that they use; by default, of the rates."""
        if formulas is None:
            laws = self.ode_channels if self.not_mass_action else ()
            formulas = [*self.drifts.values(), *(channel.coefficient for channel in laws)]
        formulas = list({id(expr): expr for expr in formulas}.values())
        used = dependency_order(self.definitions, (name for expr in formulas for name in symbols(expr)))
        formulas += [self.definitions[name] for name in used]
        return [node for expr in formulas for node in walk(expr)]

    def _operations(self, formulas: Iterable[Expr] | None) -> set[str]:
        def found() -> set[str]:
            return {node.name for node in self._nodes(formulas) if isinstance(node, Op)}

        return set(self._of_equations("operations", found)) if formulas is None else found()

    def clocks(self) -> dict[str, Expr]:
        """The variables that stand for the time in a law or a trigger, each with the steady rate at which it runs."""
        return dict(self._of_equations("clocks", self._clocks)) if self.not_mass_action else {}

    def _clocks(self) -> dict[str, Expr]:
        nodes = [*self._nodes(None), *self._nodes(event.trigger for event in self.events)]
        used, moving = {node.name for node in nodes if isinstance(node, Sym)}, {*self.initial, *self.drifts}
        terms: dict[str, list[Expr]] = {name: [rate] for name, rate in self.drifts.items()}
        unsteady = {name for channel in self.ode_channels if channel.factors for name, _ in channel.changes}
        for channel in self.ode_channels:
            for name, change in () if channel.factors else channel.changes:
                terms.setdefault(name, []).append(op("*", Num(change), channel.coefficient))
        return {
            name: op("+", *rates)
            for name, rates in terms.items()
            if name in used - unsteady
            and not self.follows_time(rates)
            and not any(isinstance(node, Sym) and node.name in moving for node in self._nodes(rates))
        }

    @property
    def timed(self) -> bool:
        """Whether something is due to happen at a time of its own, which a solver could step over."""
        triggers = [event.trigger for event in self.events]
        return self.follows_time() or self.follows_time(triggers) or bool(self.clocks())

    def follows_time(self, formulas: Iterable[Expr] | None = None) -> bool:
        """Whether the time of day enters these formulas; by default, the rates."""
        return "time" in self._operations(formulas)

    @property
    def jumps(self) -> bool:
        """Whether a rate can change in a step."""
        return not self._operations(None).isdisjoint((*COMPARISONS, "floor", "ceil", "mod", "if"))

    @property
    def has_corners(self) -> bool:
        return self.jumps or not self._operations(None).isdisjoint(("min", "max", "abs"))

    def readout(self, name: str) -> Expr:
        """The formula of a result column. A species is in molecules."""
        return self.observables.get(name) or self.extras.get(name) or Sym(name)

    def unit_of(self, name: str) -> str:
        if name in self.column_units or name not in self.constants:
            return self.column_units.get(name, "molecule" if name in self.initial else "")
        return str(self.constants[name].dimension or "")

    def evaluated(self, formulas: Iterable[Expr], time_h: Any, state: Iterable[Any]) -> list[Any]:
        """The formulas at a time and a state, or at arrays of them."""
        formulas = list(formulas)
        values = self.values | dict(zip(self.state, state, strict=True)) | {NOW_KEY: time_h}
        if self.definitions:
            for name in dependency_order(self.definitions, (name for expr in formulas for name in symbols(expr))):
                values[name] = evaluate_arrays(self.definitions[name], values)
        return [evaluate_arrays(expr, values) for expr in formulas]

    def initial_amounts(self, whole: bool = False) -> list[float]:
        values = self._at_start(self.initial)
        for species in self.initial:
            self._check_start(species, values[species])
        return [whole_molecules(values[name]) if whole else values[name] for name in self.initial]

    def _check_start(self, species: str, amount: float) -> None:
        if not 0 <= amount < math.inf:
            cause = f"it comes to {amount:g} molecules. Change the settings so that it is finite and not negative."
            raise KaiError(f"initial amount of {species}: {cause}", self.name)

    def in_celsius(self, name: str) -> bool:
        return name in self.constants and isinstance(self.constants[name].value, Celsius)

    def number_for(self, name: str, value: float) -> Num:
        """A new value of a constant, with its unit."""
        return (Celsius if self.in_celsius(name) else Num)(float(value), self.constants[name].dimension or Dimension())

    def with_values(self, values: Mapping[str, float]) -> Self:
        """A copy with these constants replaced; the numbers are taken as they are."""
        return self.with_formulas({name: self.number_for(name, value) for name, value in values.items()})

    def with_formulas(self, formulas: Mapping[str, Expr], written: str = "") -> Self:
        constants = dict(self.constants)
        for name, formula in formulas.items():
            old = constants[name]
            constants[name] = Constant(
                formula,
                old.dimension,
                written,
                source="set by the user",
                at_start=not isinstance(formula, Num) and (old.at_start or self._only_starts(name, formula)),
                replaces=old.replaces or (old.value if old.derived else None),
            )
        changed = tuple(dict.fromkeys((*self.changed, *formulas)))
        return replace(self, constants=constants, changed=changed, history=(), origin=None)

    def _only_starts(self, name: str, formula: Expr) -> bool:
        """Whether the formula cannot hold for the whole run, because it or the constant changes."""
        moving = {*self.varying, *self.boundary, *self.initial, *self.definitions}
        return name in moving or not moving.isdisjoint(symbols(formula))

    def with_starts(self, molecules: Mapping[str, Expr]) -> Self:
        """A copy with these initial amounts."""
        restarted = tuple(dict.fromkeys((*self.restarted, *molecules)))
        return replace(self, initial={**self.initial, **molecules}, restarted=restarted, history=(), origin=None)

    @property
    def rule_symbols(self) -> list[str]:
        """The symbols that an SBML file defines by rules of things that vary. A setting can hold or change them."""
        return [name for name in self.definitions if name in self.observables]

    def with_rule(self, name: str, formula: Expr | None) -> Self:
        """A copy in which one of `rule_symbols` has this rule. With None it becomes a constant, yet to be set."""
        definitions, constants = dict(self.definitions), dict(self.constants)
        if formula is None:
            constants[name] = Constant(definitions.pop(name), None, at_start=True)
        else:
            definitions[name] = formula
        return replace(
            self,
            definitions=definitions,
            constants=constants,
            structure=digest(self.structure, name, repr(formula)),
            redefined=tuple(other for other in dict.fromkeys((*self.redefined, name)) if other in definitions),
        )

    def behind(self, formulas: Iterable[Expr]) -> set[str]:
        """Every name that these formulas use, directly or through constants and definitions."""
        known = {**self.definitions, **{name: one.value for name, one in self.constants.items() if not one.at_start}}
        names = {name for formula in formulas for name in symbols(formula)}
        return names.union(*(symbols(known[name]) for name in dependency_order(known, names)))

    def read_in_mid_run(self) -> set[str]:
        """The names that rates, events or results use. A constant that is not among them only says how it starts."""

        def formulas() -> list[Expr]:
            rates = {id(channel.coefficient): channel.coefficient for channel in self.ode_channels}
            of_events = [formula for event in self.events for formula in event.formulas]
            names = [*rates.values(), *self.ode_definitions.values(), *self.drifts.values(), *of_events]
            return [Sym(name) for name in {name for formula in names for name in symbols(formula)}]

        return self.behind([*self._of_equations("names", formulas), *self.observables.values()])

    def under_way(self, now: Mapping[str, float]) -> Self:
        """The model in mid-run: what varies has the value `now`, and what was set at the start stays as it was set."""
        fixed = {name: self.values[name] for name, one in self.constants.items() if one.at_start} | dict(now)
        return replace(self, constants={**self.constants, **{n: Constant(Num(v), None) for n, v in fixed.items()}})

    def ready_to_change(self, names: Iterable[str]) -> Self:
        """The model in a form that holds good when these constants change in mid-run."""
        return self


def dependency_order(definitions: Mapping[str, Expr], wanted: Iterable[str] | None = None) -> list[str]:
    """The names (all, or those that `wanted` need), each after those that its definition uses."""
    graph: dict[str, list[str]] = {}
    pending = list(definitions) if wanted is None else [name for name in wanted if name in definitions]
    for name in pending:  # grows as names are found
        if name not in graph:
            graph[name] = [used for used in symbols(definitions[name]) if used in definitions]
            pending += graph[name]
    try:
        return list(graphlib.TopologicalSorter(graph).static_order())
    except graphlib.CycleError as error:
        raise KaiError(f"circular definition: {' -> '.join(error.args[1])}. Give one of them a number.") from None


def digest(*parts: str) -> str:
    return hashlib.sha256("\0".join(parts).encode()).hexdigest()[:20]


def whole_molecules(amount: float) -> float:
    return float(math.floor(amount + 0.5))
