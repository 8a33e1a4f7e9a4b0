"""A rule file's `initial`: the amount of each species at time 0."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..core.expressions import Expr, Num, Sym, evaluate, op, symbols
from ..core.network import VOLUME_ID, Deal
from ..core.units import AMOUNT, NUMBER, Dimension, Unit
from ..errors import KaiError, located, unknown
from .multimers import Composition, Multimer
from .parser import parse_quantity
from .quantities import as_molecules, checked_quantity
from .scope import Binding, Scope
from .yaml_reader import where

Shares = dict[str, Expr]  # of the monomers, by the states of one site


@dataclass
class Starts:
    scope: Scope
    units: Mapping[str, Unit]
    values: Mapping[str, float]  # of the constants
    amounts: dict[str, Expr] = field(default_factory=dict)
    _dealt: dict[str, tuple[str, tuple[Any, ...]]] = field(default_factory=dict)  # a species -> its entry and indices
    _shares: dict[tuple[str, tuple[Any, ...]], list[Shares]] = field(default_factory=dict)
    _quantities: dict[Expr, tuple[Expr, Dimension]] = field(default_factory=dict)

    def read(self, entries: Mapping[str, Any]) -> None:
        """Where two entries name one species, the later one holds."""
        self.amounts = dict.fromkeys(self.scope.species, Num(0, AMOUNT))
        for template, entry in entries.items():
            keys = entry if isinstance(entry, dict) else {"value": entry}
            with located(where(keys["value"]), f"initial amount of '{template}'"):
                self._read_entry(template, keys)

    @property
    def deals(self) -> tuple[Deal, ...]:
        return tuple(
            Deal(key[0], tuple(name for name, own in self._dealt.items() if own == key), tuple(shares))
            for key, shares in self._shares.items()
        )

    def _read_entry(self, template: str, keys: Mapping[str, Any]) -> None:
        scope = self.scope
        loops = scope.loops(template, keys.get("for") or {}, {})
        multimers = [domain for domain in loops.values() if isinstance(domain, Multimer)]
        if "monomers" in keys and len(multimers) != 1:
            raise KaiError("'monomers' needs a name with one multimer in it, like 'H{m}'.")
        conditions = [keys[key] for key in ("where", "only") if key in keys]
        bindings = [one for one in scope.bindings(loops, {}) if all(scope.number(text, one) for text in conditions)]
        if not bindings:
            raise KaiError("it fits no species. Check its 'for' and its 'where'.")
        for binding in bindings:
            name, deal = scope.fill(template, binding), None
            amount = as_molecules(*self._quantity(keys["value"], binding), Sym(VOLUME_ID))
            if (molecules := evaluate(amount, self.values)) < 0:
                raise KaiError(f"the value is negative ({molecules:g}). Give zero or more.")
            if "monomers" in keys:
                others = {index: value for index, value in binding.items() if index != multimers[0].name}
                if (deal := (str(template), tuple(others.values()))) not in self._shares:
                    self._shares[deal] = self._read_shares(keys["monomers"], multimers[0], others)
                factors = _chance_of(binding[multimers[0].name], multimers[0], self._shares[deal])
                amount = op("*", amount, *factors) if factors is not None else Num(0, AMOUNT)
            if name in scope.former:
                name = next(iter(scope.former[name].forms.values()))
            if name not in self.amounts:
                if deal and isinstance(amount, Num):
                    continue
                raise unknown("species", name, self.amounts)
            self.amounts[name] = amount
            self._dealt.pop(name, None)
            self._dealt |= {name: deal} if deal else {}

    def _quantity(self, text: str, binding: Binding) -> tuple[Expr, Dimension]:
        scope = self.scope
        expr = scope.with_indices(parse_quantity(text, self.units, scope.dimensions, with_templates=True), binding)
        if expr not in self._quantities:
            self._quantities[expr] = checked_quantity(expr, text, self.units, scope.dimensions)
            scope.used.update(symbols(expr))
        return self._quantities[expr]

    def _read_shares(self, texts: Mapping[str, str], multimer: Multimer, binding: Binding) -> list[Shares]:
        """For each site. One that is not named is in its first state."""
        sites: list[Shares] = [{} for _ in multimer.sites]
        for state, text in texts.items():
            with located(where(text), f"the share of '{state}'"):
                share, dimension = self._quantity(text, binding)
                if dimension != NUMBER:
                    raise KaiError(f"a share is a plain number from 0 to 1, and this has {dimension.describe()}.")
                sites[multimer.site_of(state)][str(state)] = share
        shares = [own or {site[0]: Num(1)} for own, site in zip(sites, multimer.sites, strict=True)]
        with located(where(texts)):
            Deal("", (), tuple(shares)).check(self.values)
        return shares


def _chance_of(composition: object, multimer: Multimer, sites: list[Shares]) -> list[Expr] | None:
    """The factors of the multinomial law, where each site of each monomer is drawn by itself. None if it cannot be."""
    assert isinstance(composition, Composition)
    shares = {state: share for site in sites for state, share in site.items() if share != Num(0)}
    held = {state: count for state, count in composition.counts.items() if count}
    if not held.keys() <= shares.keys():
        return None
    orders = math.factorial(multimer.size) // math.prod(math.factorial(count) for _, count in composition.present)
    if orders > 1e300:
        raise KaiError("this multimer is too large for 'monomers'. Give the amounts of its forms.")
    powers = [
        shares[state] if count == 1 else op("^", shares[state], Num(count))
        for state, count in held.items()
        if shares[state] != Num(1)
    ]
    return [Num(float(orders)), *powers] if orders > 1 or not powers else powers
