"""The cycle from which an analysis of a ticking clock starts."""

from __future__ import annotations

from ..core.network import Model
from ..dynamics import EXACT, FIRST_HOURS, UNKNOWN, LongTerm, long_term
from ..dynamics.attractors.reduction import is_reducible
from ..errors import KaiError

WITHOUT_NEWTON = 1e-4  # the accuracy for a model that is too large for Newton's method


def ticking(model: Model, observe: str, hours: float = FIRST_HOURS, exact: bool = True) -> LongTerm:
    """It refuses a model that has no rhythm; and if `exact`, one whose cycle Newton's method cannot take."""
    (found,) = long_term([model], [observe], EXACT if exact or is_reducible(model) else WITHOUT_NEWTON, hours)
    advice = "Look at it with 'kai-sbml simulate', and raise --hours if it is slow."
    if found.failure:
        raise found.failure
    if found.status == UNKNOWN:
        raise KaiError(f"cannot tell whether {model.name} has a single attracting cycle: {found.reason}. {advice}")
    if not found.ticks:
        raise KaiError(f"{model.name} has no sustained rhythm at these settings. {advice}")
    return found
