"""The choices that an SBML file leaves: its level, and the form of its swaps."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..errors import KaiError, note, unknown

if TYPE_CHECKING:
    from ..core.network import Model

LEVELS = {"L3V2": (3, 2), "L3V1": (3, 1), "L2V4": (2, 4)}
DEFAULT_LEVEL = "L3V2"
SWAPS = ("auto", "pairs", "pooled")
MANY_REACTIONS = 5000  # with more, COPASI and roadrunner take minutes to load a file


def is_pooled(model: Model, swaps: str = "auto", stochastic: bool = False) -> bool:
    """Whether a file of the model has its swaps as one-sided steps."""
    from ..core.network import Network

    if swaps not in SWAPS:
        raise unknown("form of swaps", swaps, SWAPS)
    if swaps == "pooled" and stochastic:
        raise KaiError("the pooled form is for ODEs only: a swap is one event. Leave out --swaps or --stochastic.")
    if not (isinstance(model, Network) and model.pooled):
        if swaps == "pooled":
            note(f"{model.name} has no swap that can be pooled, so it is written as it is.")
        return False
    if swaps != "auto" or stochastic:
        return swaps == "pooled"
    most_pairs = sum(family.halves.most_pairs for family in model.families if family.halves)
    return most_pairs > 5 * MANY_REACTIONS or len(model.channels) > MANY_REACTIONS
