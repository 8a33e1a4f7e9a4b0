"""The choice of an ODE engine. Each is imported when it is first used."""

from __future__ import annotations

from dataclasses import replace

from ..core.network import Model
from ..errors import KaiError, note, unknown
from .ode import TOLERANCE, OdeSimulator

ENGINES = ("lanes", "roadrunner", "scipy")
MANY_REACTIONS = 2000  # roadrunner compiles each one, so from here on even a single run is far sooner done without it
LAW_COST = 3  # a law takes it as long as this many mass-action reactions


def ode_simulator(model: Model, tolerance: float = TOLERANCE, patient: bool = True) -> OdeSimulator:
    """Of the model's engine. Ours serves if none has been chosen."""
    if model.engine == "roadrunner":
        from .roadrunner import RoadrunnerSimulator

        return RoadrunnerSimulator(model, None, tolerance)
    if model.engine == "scipy":
        from .library import ScipySimulator

        return ScipySimulator(model, None, tolerance, patient)
    from .lanes.simulator import LaneSimulator

    return LaneSimulator(model, None, tolerance, patient)


def with_engine(model: Model, name: str | None = None, method: str = "ode", analysis: bool = False) -> Model:
    """The model with its ODE engine chosen: `name`, the one that it has already, or the better one for the job."""
    if name not in (None, "auto", *ENGINES):
        raise unknown("engine", str(name), ["auto", *ENGINES])
    if name in ENGINES:
        if method != "ode":
            raise KaiError("--engine chooses the ODE solver. For a stochastic run, choose with --method alone.")
        if name == "roadrunner" and model.timed:
            note(
                f"{model.name}: roadrunner does not look ahead, so it may miss a short pulse. --engine scipy does not."
            )
        return replace(model, engine=str(name))
    if model.engine or analysis:
        return replace(model, engine=model.engine or "lanes")
    # Only our own equations show every moment at which something is timed to happen. And roadrunner's Jacobian is by
    # differences, which at a jump can hide a wrong step from CVODE.
    size = len(model.ode_channels) * (LAW_COST if not model.is_mass_action else 1)
    own = model.pooled or size > MANY_REACTIONS or model.events or model.jumps or model.timed
    return replace(model, engine="scipy" if own else "roadrunner")
