"""A COPASI file, written by COPASI itself, with a time course and a plot ready to run."""

from __future__ import annotations

import importlib.util
from dataclasses import replace
from pathlib import Path

from ..core.expressions import Num
from ..core.network import Network, whole_molecules
from ..core.units import AMOUNT
from ..errors import KaiError
from . import proof
from .in_subprocess import converted
from .request import Request
from .timing import with_heartbeat


def render(request: Request) -> dict[Path, str]:
    if not all(importlib.util.find_spec(name) for name in ("basico", "COPASI")):
        raise KaiError("COPASI export needs a package that is not installed. Run: pip install copasi-basico")
    network, written = request.network, replace(request, own_solver=True)
    if request.stochastic and network.follows_time():  # its hybrid method follows the time, but can crash on such laws
        raise KaiError(
            "a rate follows the time, and COPASI's stochastic methods hold a rate still between two firings. "
            "Run it with 'kai-sbml simulate --method ssa', or leave out --stochastic.",
            network.name,
        )
    # COPASI knows mass action, and corrects its like pairs to x (x - 1) itself. It would do that to any other law too,
    # so a model with such laws is given its propensities, and COPASI is told to take them as they are.
    if request.stochastic and isinstance(network, Network) and network.is_mass_action:
        awake = with_heartbeat(network) if request.needs_heartbeat else network
        written = _in_whole_molecules(replace(written, stochastic=False), awake)
    job = {
        "sbml": written.sbml(),
        "hours": request.duration,
        "intervals": request.intervals,
        "stochastic": request.stochastic,
        "has_propensities": written.stochastic,
        "longest_step": (request.longest_step_h or 0) / network.hours_per_unit,
        "plotted": request.plotted,
        "name": f"{request.path.stem}.xml",
    }
    text, read_back = converted("COPASI", job)
    proof.check(written, read_back, "COPASI")
    return {request.path: text}


def _in_whole_molecules(request: Request, network: Network) -> Request:
    """The totals are rounded where that is enough, so that the starts still follow them in COPASI."""
    wanted = network.initial_amounts(whole=True)
    read = network.read_in_mid_run()
    rounded = network.with_values({n: whole_molecules(network.values[n]) for n in network.totals if n not in read})
    amounts = zip(network.initial, rounded.initial_amounts(), wanted, strict=True)
    rounded = rounded.with_starts({name: Num(whole, AMOUNT) for name, now, whole in amounts if now != whole})
    signs = {"add": 1, "remove": -1}
    steps = [
        replace(step, value=abs(whole_molecules(signs[step.action] * step.value))) if step.action in signs else step
        for step in request.steps
    ]
    return replace(request, network=rounded, steps=tuple(steps))
