"""The choice of an ODE engine. Each is imported when it is first used."""

from __future__ import annotations

from ..core.arrays import Floats
from ..core.network import Model
from ..errors import KaiError, note, unknown
from .ode import OdeSimulator
from .runs import State

ENGINES = LANES, ROADRUNNER, SCIPY = "lanes", "roadrunner", "scipy"
MANY_REACTIONS = 2000  # roadrunner compiles each one, so from here on even a single run is far sooner done without it
LAW_COST = 3  # a law takes it as long as this many mass-action reactions


def engine_for(model: Model, name: str | None = None, method: str = "ode", single_run: bool = False) -> str:
    """The engine that was asked for, with a note on what it may miss; or else the better one for the job."""
    if name not in (None, "auto", *ENGINES):
        raise unknown("engine", str(name), ["auto", *ENGINES])
    if name in ENGINES:
        if method != "ode":
            raise KaiError("--engine chooses the ODE solver. For a stochastic run, choose with --method alone.")
        if name == ROADRUNNER and (model.timed or model.jumps):
            missed = "a short pulse" if model.timed else "a law's switch that does not last"
            note(f"{model.name}: roadrunner does not look ahead, so it may miss {missed}. --engine scipy does not.")
        return str(name)
    if not single_run:
        return LANES
    # Only our own equations show every moment at which something is timed to happen, or switches. And roadrunner's
    # Jacobian is by differences, which at a jump can hide a wrong step from CVODE.
    size = len(model.ode_channels) * (1 if model.is_mass_action else LAW_COST)
    needs_our_equations = model.pooled or size > MANY_REACTIONS or model.events or model.jumps or model.timed
    return SCIPY if needs_our_equations else ROADRUNNER


def started(model: Model, start: Floats | State | None, engine: str, tolerance: float, patient: bool) -> OdeSimulator:
    simulator: OdeSimulator
    if engine == ROADRUNNER:
        from .roadrunner import RoadrunnerSimulator

        if isinstance(start, State) and model.events:
            raise KaiError("roadrunner cannot go on from the events of another run. Use --engine scipy.", model.name)
        simulator = RoadrunnerSimulator(model, tolerance)
    elif engine == SCIPY:
        from .library import ScipySimulator

        simulator = ScipySimulator(model, tolerance, patient)
    else:
        from .lanes.simulator import LaneSimulator

        simulator = LaneSimulator(model, tolerance, patient)
    if isinstance(start, State):
        simulator.resume(start)
    elif start is not None:
        simulator.set_state(start)
    return simulator
