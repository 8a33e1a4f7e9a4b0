"""A cell that grows and divides, as a model like any other.

Its state is the molecules that it has for each volume at birth, which is its concentrations times that volume. Then
growth dilutes every species at one steady rate, and a division changes nothing. The molecules that are really there
are the state times the cell's `size`, which goes from 1 at birth to 2 at division.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from .deferred import Deferred
from .dependencies import dependency_order
from .expressions import COMPARISONS, NOW, Expr, Num, Sym, op, substitute
from .model import Model, digest
from .network import Network, channels_of_all, pooled_form
from .parts import VOLUME_ID, Channel

AGE_ID = "cell_age"  # a constant: the share of its cycle that the cell has behind it at time 0
BIRTH_ID = "V_birth"  # in an exported file, where V is the present volume
JUST_BEFORE = 1e-9  # of a cycle. A row so near to a division shows the daughter
_OF_LIKE_TERMS = ("+", "total", "-", "neg", "abs", "min", "max", "mod", "%")


def growth_rate(model: Model) -> Expr:
    assert model.doubling
    return op("/", Num(math.log(2)), model.doubling)


def _generations(model: Model) -> Expr:
    assert model.doubling
    return op("+", Sym(AGE_ID), op("/", NOW, model.doubling))


def age_at(model: Model, time_h: float) -> float:
    """From 0 at birth to 1 at division."""
    generations = model.values[AGE_ID] + time_h / model.doubling_h
    return generations - math.floor(generations + JUST_BEFORE)


def _size(model: Model) -> Expr:
    generations = _generations(model)
    return op("^", Num(2), op("-", generations, op("floor", op("+", generations, Num(JUST_BEFORE)))))


def _of_the_state(model: Model) -> dict[str, Expr]:
    """Its definitions, but for the inputs: like any constant, those read the volume at birth."""
    return {name: formula for name, formula in model.definitions.items() if name not in model.inputs}


def _written_out(model: Model, formula: Expr) -> Expr:
    for name in reversed(dependency_order(_of_the_state(model))):
        formula = substitute(formula, {name: model.definitions[name]})
    return formula


def _at_present_size(model: Model, formula: Expr) -> Expr:
    size = _size(model)
    present = {name: op("*", size, Sym(name)) for name in (*model.initial, VOLUME_ID)}
    return substitute(_written_out(model, formula), present)


def _follows_size_as(model: Model, formula: Expr, power: int) -> bool:
    """Whether it goes as this power of the cell's size, at fixed concentrations. A fixed number of molecules in a sum,
    or the `floor` of a count, goes as no power."""
    powers: dict[str, float] = dict.fromkeys((*model.initial, VOLUME_ID), 1.0)
    for name in dependency_order(_of_the_state(model)):
        powers[name] = _power(model.definitions[name], powers)
    return _power(formula, powers) == power


def _power(formula: Expr, powers: Mapping[str, float]) -> float:
    """The degree to which a formula is homogeneous, or NaN."""
    if isinstance(formula, Num):
        return 0.0
    if isinstance(formula, Sym):
        return powers.get(formula.name, 0.0)
    name, args, own = formula.name, formula.args, [_power(one, powers) for one in formula.args]
    if name == "*":
        return sum(own)
    if name == "/":
        return own[0] - own[1]
    if name == "sqrt":
        return own[0] / 2
    if name == "^" and isinstance(args[1], Num):
        return own[0] * args[1].value
    if name not in ("if", *_OF_LIKE_TERMS, *COMPARISONS):
        return math.nan if any(own) else 0.0
    if name == "if":
        if own[0] != 0:
            return math.nan
        args, own = args[1:], own[1:]
    is_zero = [isinstance(one, Num) and one.value == 0 for one in args]  # which goes as any power
    terms = [power for power, skipped in zip(own, is_zero, strict=True) if not skipped]
    common = terms[0] if terms else 0.0
    if not all(power == common for power in terms):
        return math.nan
    return 0.0 if name in COMPARISONS else common


def follows_size(model: Model, column: str) -> bool:
    """Whether a result's column is another in a grown cell than in a newborn one of the same concentrations."""
    return bool(model.doubling) and not _follows_size_as(model, model.readout(column), 0)


def as_counted(model: Model, column: str) -> Expr:
    """The formula of a result's column, in the molecules and the volume that are there."""
    formula = model.readout(column)
    if not follows_size(model, column):
        return formula
    if _follows_size_as(model, formula, 1):  # the same, with the size worked out once
        return op("*", _size(model), _written_out(model, formula))
    return _at_present_size(model, formula)


def size_at(model: Model, time_h: float) -> float:
    """The molecules that are there for each one of the state. A tube has 1."""
    return float(2 ** age_at(model, time_h)) if model.doubling else 1.0


def diluted(tube: Network) -> Network:
    """The network of a rule file with `growth`, from that of its reactions alone."""
    rate = growth_rate(tube)
    dilution = [Channel(f"dilution of {name}", rate, ((name, 0),), ((name, -1),)) for name in tube.species]

    def per_volume_at_birth(channels: Sequence[Channel]) -> tuple[Channel, ...]:
        """Mass action needs no change, and nor does a law of concentrations."""
        laws = {one.id for family in tube.families if not family.halves for one in family.reactions if one.is_law}
        return tuple(
            replace(one, coefficient=op("/", _at_present_size(tube, one.coefficient), _size(tube)))
            if one.id in laws and not _follows_size_as(tube, one.coefficient, 1)
            else one
            for one in channels
        ) + tuple(dilution)

    if not tube.pooled:
        return replace(tube, channels=per_volume_at_birth(tube.channels))
    plain = per_volume_at_birth(tube.pooled.plain)
    pairs = Deferred(partial(_with_pairs, plain, tube))
    return replace(tube, channels=pairs, pooled=replace(tube.pooled, plain=plain))


def _with_pairs(plain: Sequence[Channel], tube: Network) -> tuple[Channel, ...]:
    return (*channels_of_all(family for family in tube.families if family.halves), *plain)


def undiluted(cell: Network) -> Network:
    """Its reactions alone, in the molecules that are there."""
    pooled = pooled_form(cell.families)
    channels = Deferred(partial(channels_of_all, cell.families)) if pooled else channels_of_all(cell.families)
    structure = digest(cell.structure, "undiluted")
    return replace(cell, channels=channels, pooled=pooled, doubling=None, structure=structure, _known={})


def between_divisions(cell: Network) -> Network:
    """`undiluted`, with rates that follow the growing volume. The age has to be lowered by 1 at each division."""
    tube, size = undiluted(cell), op("^", Num(2), _generations(cell))
    present = {VOLUME_ID: op("*", size, Sym(VOLUME_ID))}
    channels = [
        replace(one, coefficient=substitute(one.coefficient, present))
        if reaction.is_law
        else replace(one, coefficient=op("*", one.coefficient, op("^", size, Num(1 - reaction.order))))
        for one, reaction in zip(tube.channels, tube.reactions, strict=True)
    ]
    definitions = {**tube.definitions, **{name: substitute(one, present) for name, one in _of_the_state(tube).items()}}
    structure = digest(cell.structure, "between divisions")
    return replace(tube, channels=tuple(channels), pooled=None, definitions=definitions, structure=structure)
