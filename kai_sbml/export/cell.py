"""A cell as a file has it: the molecules that are there, in a compartment that grows by a rate rule."""

from __future__ import annotations

from dataclasses import replace

from ..core.expressions import Expr, Num, Sym, op, substitute
from ..core.growth import AGE_ID, BIRTH_ID, growth_rate, size_at, undiluted
from ..core.network import VOLUME_ID, Constant, Network, channels_of_all
from ..core.units import VOLUME


def in_growing_compartment(cell: Network, keeps_age: bool = False) -> Network:
    """A tube is returned as it is. Only laws and observables follow the present volume.

    If it `keeps_age`, its starts are formulas of that, so that another tool can change it.
    """
    if not cell.doubling:
        return cell

    def at_birth(formula: Expr) -> Expr:
        return substitute(formula, {VOLUME_ID: Sym(BIRTH_ID)})

    def at_first(formula: Expr) -> Expr:
        if keeps_age:
            return op("*", op("^", Num(2), op("-", Sym(AGE_ID), op("floor", Sym(AGE_ID)))), formula)
        size = size_at(cell, 0.0)
        return formula if size == 1 else op("*", Num(size), formula)

    constants = {
        name: replace(one, value=at_birth(one.value))
        for name, one in cell.constants.items()
        if keeps_age or name != AGE_ID
    }
    constants[BIRTH_ID] = constants[VOLUME_ID]
    constants[VOLUME_ID] = Constant(at_first(Sym(BIRTH_ID)), VOLUME, at_start=True)
    families = tuple(
        replace(own, reactions=[one if one.is_law else replace(one, rate=at_birth(one.rate)) for one in own.reactions])
        for own in cell.families
    )
    tube = replace(
        undiluted(cell),
        constants=constants,
        initial={name: at_first(at_birth(start)) for name, start in cell.initial.items()},
        families=families,
        channels=channels_of_all(families),
        pooled=None,
        varying=(VOLUME_ID,),
        drifts={VOLUME_ID: op("*", at_birth(growth_rate(cell)), Sym(VOLUME_ID))},
        changed=tuple(name for name in cell.changed if name != AGE_ID),
    )
    return tube.with_inputs()


def as_dosed(written: Network, dose: Expr) -> Expr:
    """The molecules that a step adds to a network from `in_growing_compartment`.

    They follow the volume, so that a dose at the moment of a division is the daughter's whichever event fires first.
    """
    return op("*", dose, op("/", Sym(VOLUME_ID), Sym(BIRTH_ID))) if written.rate_rules else dose
