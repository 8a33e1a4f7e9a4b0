"""An SBML file as a `Model`, which reads its laws again when a setting changes what they are."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Self

from ..core.expressions import Expr, Num, Sym, op, symbols
from ..core.network import Channel, Constant, Model, dependency_order, digest
from .laws import Law, LawReader


@dataclass(frozen=True, kw_only=True, repr=False)
class ImportedSbml(Model):
    xml: str
    reaction_channels: Mapping[str, tuple[Channel, ...]]
    local_parameters: Mapping[str, tuple[str, str]]  # constant -> (reaction, parameter)
    follows_the_clock: bool  # whether something can happen with no reaction to set it off
    live: frozenset[str]  # constants that can be changed without reading the laws again
    pinned: frozenset[str]  # constants whose values decided how a law was read
    meanings: Mapping[str, Expr] = field(default_factory=dict)  # each of the file's symbols, in our terms
    laws: tuple[Law, ...] = ()
    macroscopic: Mapping[str, bool] | None = None
    loose: frozenset[str] = frozenset()  # constants that must not decide that

    def with_formulas(self, formulas: Mapping[str, Expr], written: str = "") -> Self:
        model = super().with_formulas(formulas, written)
        return model if self.pinned.isdisjoint(formulas) else model.with_laws_read()

    def with_rule(self, name: str, formula: Expr | None) -> Self:
        model = super().with_rule(name, formula).with_laws_read()
        return replace(model, follows_the_clock=follows_the_clock(model))

    def ready_to_change(self, names: Iterable[str]) -> Self:
        model, names = self, set(names)
        for name in sorted(names.intersection(self.rule_symbols)):
            if (held := f"{name}(held)") not in model.constants:  # a switch, by which a step can overrule the rule
                level = f"{name}(level)"
                switch = dict.fromkeys((held, level), Constant(Num(0), None))
                model = replace(model, constants={**model.constants, **switch}, loose=model.loose | {held, level})
                model = model.with_rule(name, op("if", op(">", Sym(held), Num(0)), Sym(level), model.definitions[name]))
        for name in (name for name in self.rate_rules if f"{name}(moves)" in names - model.constants.keys()):
            moves = f"{name}(moves)"  # a switch, by which a pulse can hold the variable still
            model = replace(
                model,
                constants={**model.constants, moves: Constant(Num(1), None)},
                drifts={**model.rate_rules, name: op("*", Sym(moves), model.rate_rules[name])},
                structure=digest(model.structure, moves),
            )
        loose = model.pinned.intersection(names)
        return replace(model, loose=model.loose | loose).with_laws_read() if loose else model

    def with_laws_read(self) -> Self:
        formulas = {name: constant.value for name, constant in self.constants.items()}
        unsure = {*self.varying, *self.loose}
        for name in dependency_order(formulas):
            if name in unsure or not unsure.isdisjoint(symbols(formulas[name])):
                unsure.add(name)
        fixed = {name: value for name, value in self.values.items() if name not in unsure}
        reader = LawReader(self.macroscopic or {}, self.values, fixed, frozenset((*self.varying, *self.definitions)))
        channels = {law.name: reader.channels(law) for law in self.laws}
        pinned = frozenset(dependency_order({**self.definitions, **self.initial, **formulas}, reader.factoriser.pinned))
        return replace(
            self,
            channels=tuple(channel for found in channels.values() for channel in found),
            reaction_channels=channels,
            is_mass_action=not (self.beyond_reactions or reader.other_laws),
            not_mass_action=self.beyond_reactions or next(iter(reader.other_laws), ""),
            stochastic_remarks=tuple(sorted(reader.remarks)[:3]),
            pinned=pinned,
            live=frozenset(self.constants) - pinned,
        )

    def _check_start(self, species: str, amount: float) -> None:
        """SBML allows a negative amount, and voltages are often written so."""
        if not math.isfinite(amount):
            super()._check_start(species, amount)


def follows_the_clock(model: ImportedSbml) -> bool:
    formulas = [
        *(law.rate for law in model.laws),
        *model.rate_rules.values(),
        *(event.trigger for event in model.events),
    ]
    return model.follows_time(formulas) or any(event.delay for event in model.events)
