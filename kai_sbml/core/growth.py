"""A cell that grows and divides, as a model like any other.

Its state is the molecules that it has for each volume at birth, which is its concentrations times that volume. Then
growth dilutes every species at one steady rate, and a division changes nothing. The molecules that are really there
are the state times the cell's `size`, which goes from 1 at birth to 2 at division.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from .deferred import Deferred
from .dependencies import dependency_order
from .expressions import NOW, Expr, Num, Sym, op, substitute
from .model import Model, digest
from .network import Network, channels_of_all, pooled_form
from .parts import VOLUME_ID, Channel

AGE_ID = "cell_age"  # a constant: the share of its cycle that the cell has behind it at time 0
BIRTH_ID = "V_birth"  # in an exported file, where V is the present volume
JUST_BEFORE = 1e-9  # of a cycle. A row so near to a division shows the daughter


def doubling_h(model: Model) -> float:
    assert model.doubling
    return model.at_start(model.doubling)


def growth_rate(model: Model) -> Expr:
    assert model.doubling
    return op("/", Num(math.log(2)), model.doubling)


def _generations(model: Model) -> Expr:
    assert model.doubling
    return op("+", Sym(AGE_ID), op("/", NOW, model.doubling))


def age_at(model: Model, time_h: float) -> float:
    """From 0 at birth to 1 at division."""
    generations = model.values[AGE_ID] + time_h / doubling_h(model)
    return generations - math.floor(generations + JUST_BEFORE)


def _size(model: Model) -> Expr:
    generations = _generations(model)
    return op("^", Num(2), op("-", generations, op("floor", op("+", generations, Num(JUST_BEFORE)))))


def _written_out(model: Model, formula: Expr) -> Expr:
    for name in reversed(dependency_order(model.definitions)):
        formula = substitute(formula, {name: model.definitions[name]})
    return formula


def _at_present_size(model: Model, formula: Expr) -> Expr:
    present = {name: op("*", _size(model), Sym(name)) for name in (*model.initial, VOLUME_ID)}
    return substitute(_written_out(model, formula), present)


def _has_a_scale(model: Model, formula: Expr) -> bool:
    """Whether it reads a fixed number of molecules or a fixed volume, and so is no formula of concentrations."""
    names = {node.name for node in model.nodes([formula]) if isinstance(node, Sym)} - {VOLUME_ID}
    dimensions = [model.constants[name].dimension for name in names if name in model.constants]
    return any(one and one.amount + one.volume for one in dimensions)


def as_counted(model: Model, column: str) -> Expr:
    """The formula of a result's column, in the molecules and the volume that are there."""
    formula = model.readout(column)
    if not (model.doubling and isinstance(model, Network)):
        return formula
    dimension = model.observable_dimensions.get(column)
    is_intensive = dimension is not None and not dimension.amount + dimension.volume
    return formula if is_intensive and not _has_a_scale(model, formula) else _at_present_size(model, formula)


def diluted(tube: Network) -> Network:
    """The network of a rule file with `growth`, from that of its reactions alone."""
    rate = growth_rate(tube)
    dilution = [Channel(f"dilution of {name}", rate, ((name, 0),), ((name, -1),)) for name in tube.species]

    def per_volume_at_birth(channels: Sequence[Channel]) -> tuple[Channel, ...]:
        """Mass action needs no change, and nor does a law of concentrations."""
        laws = {one.id for family in tube.families if not family.halves for one in family.reactions if one.is_law}
        return tuple(
            replace(one, coefficient=op("/", _at_present_size(tube, one.coefficient), _size(tube)))
            if one.id in laws and _has_a_scale(tube, one.coefficient)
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
    definitions = {name: substitute(formula, present) for name, formula in tube.definitions.items()}
    structure = digest(cell.structure, "between divisions")
    return replace(tube, channels=tuple(channels), pooled=None, definitions=definitions, structure=structure)
