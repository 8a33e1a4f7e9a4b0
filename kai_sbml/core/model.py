"""What every engine needs of a model: its equations, its settings, and what to tell the user about it."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Self

from ..errors import KaiError
from . import inputs
from .dependencies import dependency_order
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
)
from .fields import Dynamics, FileUnits, Messages, Settings
from .parts import Channel, Constant
from .units import Dimension

_STEPS = (*COMPARISONS, "floor", "ceil", "mod", "if")  # the operations whose value can jump
_NO_HISTORY: dict[str, Any] = {"history": (), "origin": None, "unscaled": None, "scales": (1.0, 1.0)}


@dataclass(frozen=True, kw_only=True, repr=False)
class Model(Dynamics, Settings, Messages, FileUnits):
    """A reaction system with its current settings. `kai_sbml.load` makes one."""

    _known: dict[str, Any] = field(default_factory=dict, compare=False)  # shared with its copies: see `of_equations`

    def of_equations(self, name: str, work: Callable[[], Any]) -> Any:
        """A fact that no setting changes. It is kept for as long as the equations are the very same objects."""
        parts = (self.channels, self.pooled, self.rate_rules, self.definitions, self.events, self.is_mass_action)
        then, fact = self._known.get(name, ((), None))
        if not then or any(old is not new for old, new in zip(then, parts, strict=True)):
            self._known[name] = parts, (fact := work())
        return fact

    def __repr__(self) -> str:
        return f"<model {self.name}: {len(self.initial)} species, {self.reaction_count}>"

    @property
    def reaction_count(self) -> str:
        try:
            return f"{len(self.channels) - self.dilutions} reactions"
        except KaiError:  # too many pairs to write out
            return f"{len(self.ode_channels) - self.dilutions} reactions with its swaps pooled"

    @property
    def dilutions(self) -> int:
        """How many of the channels are no reactions."""
        return len(self.initial) if self.doubling else 0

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

    @cached_property
    def numbers(self) -> dict[str, float]:
        """All that the equations read and that stays the same between two steps: `values`, with the inputs' numbers in
        place of the inputs."""
        if not self.inputs:
            return self.values
        numbers = {name: value for name, value in self.values.items() if name not in self.inputs}
        for name, course in self.inputs.items():
            own = inputs.numbers_for(self.constants[name].value, course)
            assert own, f"'{name}' has changed, and its equation has not"
            numbers |= dict(zip(inputs.names_for(name), own, strict=True))
        return numbers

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
    def doubling_h(self) -> float:
        """Of a cell. A tube never doubles."""
        return self.at_start(self.doubling) if self.doubling else math.inf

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

    def nodes(self, formulas: Iterable[Expr] | None) -> list[Expr]:
        """Every part of these formulas and of the definitions that they use; by default, of the rates."""
        if formulas is None:
            laws = [] if self.is_mass_action else [channel.coefficient for channel in self.ode_channels]
            formulas = [*self.rate_rules.values(), *laws]
        nodes, pending, definitions = {}, list(formulas), self.ode_definitions if self.inputs else self.definitions
        while pending:
            if id(node := pending.pop()) not in nodes:
                nodes[id(node)] = node
                if isinstance(node, Op):
                    pending += node.args
                elif isinstance(node, Sym) and node.name in definitions:
                    pending.append(definitions[node.name])
        return list(nodes.values())

    def _operations(self, formulas: Iterable[Expr] | None) -> set[str]:
        def found() -> set[str]:
            return {node.name for node in self.nodes(formulas) if isinstance(node, Op)}

        return set(self.of_equations("operations", found)) if formulas is None else found()

    def clocks(self) -> dict[str, Expr]:
        """The variables that stand for the time in a law or a trigger, each with the steady rate at which it runs."""
        return {} if self.is_mass_action else dict(self.of_equations("clocks", self._clocks))

    def _clocks(self) -> dict[str, Expr]:
        nodes = [*self.nodes(None), *self.nodes(event.trigger for event in self.events)]
        used, moving = {node.name for node in nodes if isinstance(node, Sym)}, {*self.initial, *self.rate_rules}
        terms: dict[str, list[Expr]] = {name: [rate] for name, rate in self.rate_rules.items()}
        unsteady = {name for channel in self.ode_channels if channel.factors for name, _ in channel.changes}
        for channel in self.ode_channels:
            for name, change in () if channel.factors else channel.changes:
                terms.setdefault(name, []).append(op("*", Num(change), channel.coefficient))
        return {
            name: op("+", *rates)
            for name, rates in terms.items()
            if name in used
            and name not in unsteady
            and not any(isinstance(node, Sym) and node.name in moving for rate in rates for node in self.nodes([rate]))
            and not self.follows_time(rates)
        }

    @property
    def timed(self) -> bool:
        """Whether something is due to happen at a time of its own, which a solver could step over."""

        def is_timed() -> bool:
            triggers = [event.trigger for event in self.events]
            return self.follows_time() or self.follows_time(triggers) or bool(self.clocks())

        return bool(self.of_equations("timed", is_timed))

    def follows_time(self, formulas: Iterable[Expr] | None = None) -> bool:
        """Whether the time of day enters these formulas; by default, the rates."""
        return "time" in self._operations(formulas)

    @property
    def jumps(self) -> bool:
        """Whether a rate can change in a step."""
        return not self._operations(None).isdisjoint(_STEPS)

    @property
    def jumps_in_time(self) -> bool:
        """Whether the time can set off such a step."""
        steps = (one for one in self.nodes(None) if isinstance(one, Op) and one.name in _STEPS)
        return self.follows_time() and any(self.follows_time(one.args[: 1 if one.name == "if" else 2]) for one in steps)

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

    def evaluated(self, formulas: Iterable[Expr], time_h: object, state: Iterable[Any]) -> list[Any]:
        """The formulas at a time and a state, or at arrays of them."""
        formulas = list(formulas)
        values = self.numbers | dict(zip(self.state, state, strict=True)) | {NOW_KEY: time_h}
        if self.definitions:
            for name in dependency_order(self.definitions, (name for expr in formulas for name in symbols(expr))):
                values[name] = evaluate_arrays(self.definitions[name], values)
        return [evaluate_arrays(expr, values) for expr in formulas]

    def with_inputs(self) -> Self:
        """The model with the equations that its constants call for now. Only a rule file's can follow the time."""
        return self

    def initial_amounts(self, whole: bool = False) -> list[float]:
        return list(map(whole_molecules, self._amounts) if whole else self._amounts)

    @cached_property
    def _amounts(self) -> tuple[float, ...]:
        values = self._at_start(self.initial)
        for species in self.initial:
            self._check_start(species, values[species])
        return tuple(values[name] for name in self.initial)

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
        return replace(self, constants=constants, changed=changed, **_NO_HISTORY)

    def _only_starts(self, name: str, formula: Expr) -> bool:
        """Whether the formula cannot hold for the whole run, because it or the constant changes."""
        moving = {*self.varying, *self.boundary, *self.initial, *self.definitions}
        return name in moving or not moving.isdisjoint(symbols(formula))

    def with_starts(self, molecules: Mapping[str, Expr]) -> Self:
        """A copy with these initial amounts."""
        restarted = tuple(dict.fromkeys((*self.restarted, *molecules)))
        return replace(self, initial={**self.initial, **molecules}, restarted=restarted, **_NO_HISTORY)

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
            names = [*rates.values(), *self.ode_definitions.values(), *self.rate_rules.values(), *of_events]
            return [Sym(name) for name in {name for formula in names for name in symbols(formula)}]

        return self.behind([*self.of_equations("names", formulas), *self.observables.values()])

    def under_way(self, now: Mapping[str, float]) -> Self:
        """The model in mid-run: what varies has the value `now`, and what was set at the start stays as it was set."""
        fixed = {name: self.values[name] for name, one in self.constants.items() if one.at_start} | dict(now)
        return replace(self, constants={**self.constants, **{n: Constant(Num(v), None) for n, v in fixed.items()}})

    @property
    def before_scaling(self) -> Self:
        """The model as --set left it, before --alpha and --beta. What is varied or fitted is in its terms."""
        return self.unscaled or self

    def ready_to_vary(self) -> Self:
        """The model in a form that any values of its constants share, so that they can be solved side by side."""
        unscaled = self.unscaled and self.unscaled.ready_to_change(self.constants)
        return replace(self.ready_to_change(self.constants), unscaled=unscaled)

    def ready_to_change(self, names: Iterable[str]) -> Self:
        """The model in a form that holds good when these constants change in mid-run."""
        return self


def digest(*parts: str) -> str:
    return hashlib.sha256("\0".join(parts).encode()).hexdigest()[:20]


def whole_molecules(amount: float) -> float:
    return float(math.floor(amount + 0.5))
