"""Many reactions from few: libSBML writes one blank reaction of each shape, and the ids are filled in as text.

It needs some 30 kB of memory for each reaction that it holds, which a large network cannot afford.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from ..core.expressions import Sym
from ..core.network import Network, Reaction
from .curation import reaction_term

_REACTION = re.compile(r" *<reaction .*?</reaction>\n", re.DOTALL)
_MEMBER = re.compile(r'( *<groups:member groups:idRef=")\w+("/>\n)')


def shape_of(reaction: Reaction, network: Network) -> object:
    if reaction.is_law:
        return reaction.id
    counts = [tuple([count for _, count in side]) for side in (reaction.reactants, reaction.products)]
    return *counts, reaction_term(reaction, network)


def blank(reaction: Reaction) -> Reaction:
    """A law stays as it is. Otherwise its id, its constant and its species become _0_, _2_, and _3_ onwards."""
    if reaction.is_law:
        return reaction
    terms = [(f"_{n}_", count) for n, (_, count) in enumerate(reaction.reactants + reaction.products, start=3)]
    left = len(reaction.reactants)
    return replace(
        reaction, id="_0_", rate=Sym("_2_"), weight=1.0, reactants=tuple(terms[:left]), products=tuple(terms[left:])
    )


def filled(xml: str, network: Network, fillings: Sequence[tuple[int, str]]) -> str:
    """Users' text is escaped in `xml`, so it cannot be taken for one of these tags."""
    start, end = (
        xml.index("<listOfReactions>\n") + len("<listOfReactions>\n"),
        xml.rindex("</reaction>\n") + len("</reaction>\n"),
    )
    written = _REACTION.findall(xml, start, end)
    forms = [re.sub(r"\b_([0-9]+)_\b", r"{\1}", re.sub(r' name="[^"]*"', ' name="_1_"', text)) for text in written]
    parts = [xml[:start]]
    for reaction, (place, constant) in zip(network.reactions, fillings, strict=True):
        names = [name for name, _ in reaction.reactants + reaction.products]
        equation = reaction.equation.replace(">", "&gt;")
        parts.append(
            written[place] if reaction.is_law else forms[place].format(reaction.id, equation, constant, *names)
        )
    families = iter(network.families)

    def members(match: re.Match[str]) -> str:
        return "".join([f"{match[1]}{reaction.id}{match[2]}" for reaction in next(families).reactions])

    return "".join([*parts, _MEMBER.sub(members, xml[end:])])
