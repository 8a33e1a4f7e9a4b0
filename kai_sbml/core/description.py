"""A model as plain values, for `show --json`."""

from __future__ import annotations

from typing import Any

from .expressions import show
from .network import Model, Network


def described(model: Model) -> dict[str, Any]:
    """Values are in hours, fl and molecules."""
    constants = {
        name: {"value": model.values[name], "unit": model.unit_of(name), "written": one.written, "source": one.source}
        for name, one in model.constants.items()
        if name.isidentifier()
    }
    families = {
        one.id: {"rule": one.rule, "rate": one.rate, "eq": one.equation, "reactions": one.count, **one.conditions}
        for one in (model.families if isinstance(model, Network) else ())
    }
    return {
        "model": model.name,
        "title": model.title,
        "families": families,
        "constants": constants,
        "initial": dict(zip(model.initial, model.initial_amounts(), strict=True)),
        "observables": {name: show(formula) for name, formula in model.observables.items()},
        "doubling": model.doubling and show(model.doubling),
    }
