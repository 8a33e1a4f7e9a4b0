"""The simulators. Each is a `Tube`, imported when first used."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING

from ..errors import note, unknown

if TYPE_CHECKING:
    from ..core.network import Model
    from .base import Tube

METHODS = {"ode": "roadrunner.OdeTube", "ssa": "ssa.SsaTube", "gillespie": "roadrunner.GillespieTube"}


def engine(method: str) -> type[Tube]:
    module, name = METHODS[method].split(".")
    tube: type[Tube] = getattr(importlib.import_module(f"{__name__}.{module}"), name)
    return tube


def method_for(model: Model, method: str) -> str:
    """The method that will run, with a note on whatever the user might not expect."""
    if method not in METHODS:
        raise unknown("method", method, METHODS)
    for remark in model.remarks + (model.stochastic_remarks if method != "ode" else ()):
        note(f"{model.name}: {remark}")
    if method == "ssa" and model.not_mass_action:
        note(f"{model.name}: {model.not_mass_action}, so roadrunner's Gillespie integrator runs it, which is slower.")
        return "gillespie"
    return method
