"""The cycle from which an analysis of a ticking clock starts."""

from __future__ import annotations

from ..core.network import Model
from ..dynamics import EXACT, FIRST_HOURS, LANES, LimitCycle, Undecided, is_reducible, long_term
from ..errors import KaiError

WITHOUT_NEWTON = 1e-4  # the accuracy for a model that is too large for Newton's method


def ticking(
    model: Model, observe: str, hours: float = FIRST_HOURS, exact: bool = True, engine: str = LANES
) -> LimitCycle:
    """It refuses a model that has no rhythm; and if `exact`, one whose cycle Newton's method cannot take."""
    accuracy = EXACT if exact or is_reducible(model) else WITHOUT_NEWTON
    (found,) = long_term([model], [observe], accuracy, hours, engine=engine)
    advice = "Look at it with 'kai-sbml simulate', and raise --hours if it is slow."
    if isinstance(found, Undecided):
        cause = f"cannot tell whether {model.name} has a single attracting cycle, since {found.reason}."
        raise found.failure or KaiError(f"{cause} {advice}")
    if not (isinstance(found, LimitCycle) and found.ticks):
        raise KaiError(f"{model.name} has no sustained rhythm at these settings. {advice}")
    return found
