"""A small part of a model's SBML, for libSBML's consistency checks, whose time grows by the square of a model's size.

It has one reaction of each form in each family, one species of each family, and whatever those name. The others
differ from these only in their ids and numbers.
"""

from __future__ import annotations

from dataclasses import replace

from ..core.dependencies import dependency_order
from ..core.expressions import Expr, Num, Op, Sym, symbols
from ..core.network import Network, Reaction, channels_of_all
from .options import is_pooled
from .sbml import network_to_sbml
from .stencil import shape_of

TERMS_KEPT = 3  # of a total, whose terms are all multiples of species


def sample_sbml(whole: Network) -> tuple[str, int]:
    """The SBML of the sample, and how many reactions it has."""
    network = whole.with_halves() if is_pooled(whole) else whole
    families = []
    for family in network.families:
        first = {_form_of(one, network): one for one in reversed(family.reactions)}
        reactions = tuple(replace(one, rate=_shortened(one.rate)) for one in first.values())
        families.append(replace(family, reactions=reactions, halves=None))
    reactions = tuple(one for family in families for one in family.reactions)
    named = {name: _shortened(formula) for name, formula in {**network.observables, **network.sums}.items()}
    read = dependency_order(named, [*whole.observables, *(name for one in reactions for name in symbols(one.rate))])
    used = {
        name
        for formula in [*(one.rate for one in reactions), *(named[name] for name in read)]
        for name in symbols(formula)
    }
    used |= {name for one in reactions for name, _ in one.reactants + one.products}
    used.update({species.family: species.id for species in network.species.values()}.values())
    sample = replace(
        network,
        families=tuple(families),
        channels=channels_of_all(families),
        pooled=None,
        species={name: one for name, one in network.species.items() if name in used},
        initial={name: start for name, start in network.initial.items() if name in used},
        deals=(),
        observables={name: named[name] for name in network.observables if name in read},
        sums={name: named[name] for name in network.sums if name in read},
    )
    return network_to_sbml(sample), len(reactions)


def _form_of(reaction: Reaction, network: Network) -> object:
    """Two laws have one form if they differ only in their species and their numbers."""

    def blank(formula: Expr) -> object:
        if isinstance(formula, Op):
            return formula.name, *map(blank, formula.args[: TERMS_KEPT if formula.name == "total" else None])
        return formula.dimension if isinstance(formula, Num) else "" if formula.name in network.species else formula

    return shape_of(replace(reaction, is_law=False), network), blank(reaction.rate) if reaction.is_law else None


def _shortened(formula: Expr) -> Expr:
    if isinstance(formula, Num | Sym):
        return formula
    return Op(formula.name, tuple(map(_shortened, formula.args[: TERMS_KEPT if formula.name == "total" else None])))
