"""A file of SBML, read back before it is written."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ..core.network import Network, channels_of_all
from . import proof
from .options import MANY_REACTIONS
from .request import Request


def render(request: Request) -> dict[Path, str]:
    return {request.path: proved_sbml(request)}


def proved_sbml(request: Request) -> str:
    """libSBML needs minutes and gigabytes to read a very large file, so of that it reads a part, written alike."""
    text, network = request.sbml(), request.network
    if isinstance(network, Network) and not request.pooled and len(network.channels) > MANY_REACTIONS:
        every = 1 + len(network.channels) // 1000
        families = tuple(replace(one, reactions=one.reactions[::every], halves=None) for one in network.families)
        part = replace(network, families=families, channels=channels_of_all(families), pooled=None)
        proof.check(sample := replace(request, network=part), sample.sbml(), "libSBML")
    else:
        proof.check(request, text, "libSBML")
    return text
