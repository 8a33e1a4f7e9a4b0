"""A tube on the limit cycle, for the bench experiments that start from it."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..attractors import LimitCycle, limit_cycle
from ..attractors.reduction import MAX_VARIABLES
from ..core.arrays import Floats
from ..core.network import Model
from ..engines import ode_tube, with_engine
from ..engines.base import Tube
from ..errors import KaiError
from ..rhythms import SUSTAINED
from .scan import FIRST_HOURS, PATIENCE, settle


class _ByHash:
    def __init__(self, model: Model) -> None:
        self.model = model

    def __hash__(self) -> int:
        return hash(self.model.hash)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _ByHash) and other.model.hash == self.model.hash


@lru_cache(maxsize=1)
def _remembered(key: _ByHash, observe: str, hours: float) -> LimitCycle:
    return limit_cycle(key.model, observe, hours)


def cycle_of(model: Model, observe: str, hours: float = FIRST_HOURS["ode"]) -> LimitCycle:
    """The pieces of one job ask for it again and again."""
    return _remembered(_ByHash(model), observe, hours)


def has_solvable_cycle(model: Model) -> bool:
    return len(model.state) <= MAX_VARIABLES and not (model.events or model.follows_time())


def put_state(tube: Tube, y: Floats) -> None:
    """`y` is the species, and then the variables that have rate rules."""
    model, count = tube.model, len(tube.model.initial)
    tube.change(model.under_way(dict(zip(model.rate_rules, y[count:].tolist(), strict=True))), y[:count])


def state_of(tube: Tube) -> Floats:
    return np.append(tube.amounts(), [tube.variables()[name] for name in tube.model.rate_rules])


def on_cycle(model: Model, observe: str, hours: float = FIRST_HOURS["ode"]) -> tuple[Tube, float]:
    """A tube whose transient is over and which is at a peak of `observe`, and its period."""
    tube = ode_tube(model := with_engine(model, analysis=True))
    if has_solvable_cycle(model):
        found = cycle_of(model, observe, hours)
        put_state(tube, found.state_at(0))
        return tube, found.period_h
    job = {"hours": hours, "max_hours": hours * PATIENCE["ode"], "min_swing": None}
    rhythm = settle(model, lambda _: None, method="ode", observe=observe, **job)[0]  # type: ignore[arg-type]
    if rhythm.verdict != SUSTAINED and not rhythm.settled:
        raise KaiError(
            f"cannot tell whether {model.name} has a rhythm: it has not settled after {job['max_hours']:g} h."
        )
    if rhythm.verdict != SUSTAINED:
        raise KaiError(f"{model.name} has no sustained rhythm at these settings. Look at it with 'kai-sbml simulate'.")
    tube.advance(np.linspace(0, rhythm.peaks_h[-1], 100), [])
    return tube, rhythm.period_h
