"""The simulators. Each is a `Tube`, imported when first used."""

from __future__ import annotations

import importlib
from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

from ..errors import KaiError, note, unknown

if TYPE_CHECKING:
    from ..core.network import Model
    from .base import Tube

METHODS = {"ode": ".ode_tube", "ssa": "ssa.exact_tube", "gillespie": "roadrunner.GillespieTube"}
ODE_ENGINES = {"roadrunner": "roadrunner.OdeTube", "scipy": "scipy_ode.ScipyTube"}
MANY_REACTIONS = 2000  # roadrunner compiles each one, so from here on even a single run is far sooner done without it
LAW_COST = 3  # a law takes it as long as this many mass-action reactions


def _imported(path: str) -> Callable[..., Tube]:
    module, name = path.split(".")
    tube: Callable[..., Tube] = getattr(importlib.import_module(f"{__name__}.{module}".rstrip(".")), name)
    return tube


def engine(method: str) -> Callable[..., Tube]:
    """(model, seed) -> a tube."""
    return _imported(METHODS[method])


def ode_tube(model: Model, seed: object = None, **options: float) -> Tube:
    return _imported(ODE_ENGINES[with_engine(model).engine])(model, seed, **options)


def with_engine(model: Model, name: str | None = None, method: str = "ode", analysis: bool = False) -> Model:
    """The model with its ODE engine chosen: `name`, the one that it has already, or the better one for it."""
    if name not in (None, "auto", *ODE_ENGINES):
        raise unknown("engine", str(name), ["auto", *ODE_ENGINES])
    if name in ODE_ENGINES:
        if method != "ode":
            raise KaiError("--engine chooses the ODE solver. For a stochastic run, choose with --method alone.")
        if name == "roadrunner" and model.timed:
            note(
                f"{model.name}: roadrunner does not look ahead, so it may miss a short pulse. --engine scipy does not."
            )
        return replace(model, engine=str(name))
    if model.engine:
        return model
    # Only our own engine finds every moment at which something is timed to happen. And roadrunner's Jacobian is by
    # differences, which at a jump can hide a wrong step from CVODE.
    size = len(model.ode_channels) * (LAW_COST if model.not_mass_action else 1)
    own = analysis or model.pooled or size > MANY_REACTIONS or model.events or model.jumps or model.timed
    return replace(model, engine="scipy" if own else "roadrunner")


def engine_name(model: Model, method: str) -> str:
    """For the record."""
    if method == "ssa":
        return "direct" if model.not_mass_action else "thinning"
    return with_engine(model).engine if method == "ode" else "roadrunner"


def method_for(model: Model, method: str) -> str:
    """The method that will run, with a note on whatever the user might not expect."""
    if method not in METHODS:
        raise unknown("method", method, METHODS)
    if method != "ode":
        import numpy as np

        from .base import counted

        counted(model, np.array(model.initial_amounts()))
    for remark in model.remarks + (model.stochastic_remarks if method != "ode" else ()):
        note(f"{model.name}: {remark}")
    if method == "gillespie" and model.not_mass_action:
        from .roadrunner.document import HEARTBEATS_PER_HOUR, needs_heartbeat

        if needs_heartbeat(model):
            note(
                f"{model.name}: roadrunner's Gillespie integrator is not exact here. It notices the time only after a "
                f"firing, on average up to {3600 / HEARTBEATS_PER_HOUR:g} s late. --method ssa is exact."
            )
    return method
