"""A model that starts where it would settle, so that a run of it has no transient."""

from __future__ import annotations

from dataclasses import replace
from typing import TypeVar

import numpy as np

from ..core.expressions import Num
from ..core.network import Model, Network
from ..core.units import AMOUNT
from ..dynamics import EXACT, SteadyState, Undecided, long_term
from ..errors import KaiError, note

M = TypeVar("M", bound=Model)


def at_its_attractor(model: M) -> M:
    """On its limit cycle at the peak of p, or of its first observable; or at rest."""
    if model.inputs:
        raise KaiError(f"--settled needs constant conditions, and '{next(iter(model.inputs))}' follows the time.")
    observe = "p" if "p" in (*model.observables, *model.state) else next(iter([*model.observables, *model.state]))
    (found,) = long_term([model], [observe], EXACT, whole=True)
    if isinstance(found, Undecided):
        raise KaiError(f"--settled finds neither rest nor a cycle, since {found.reason}. Leave it out.", model.name)
    state = found.end.y if isinstance(found, SteadyState) else found.loop.after_peak(np.zeros(1))[0]
    where = "at rest" if isinstance(found, SteadyState) else f"at the peak of {observe}"
    note(f"{model.name} starts {where}. Its starts are now numbers, and no longer follow its totals.")
    amounts, ruled = np.split(state, [len(model.initial)])
    amounts = amounts.clip(0) if isinstance(model, Network) else amounts
    model = model.with_starts(
        {name: Num(one, AMOUNT) for name, one in zip(model.initial, amounts.tolist(), strict=True)}
    )
    model = model.with_values(dict(zip(model.rate_rules, ruled.tolist(), strict=True)))
    return replace(model, experiments={}) if isinstance(model, Network) else model
