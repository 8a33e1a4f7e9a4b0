"""The deterministic limit cycle, for the analyses that start from it."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..core.network import Model
from ..engines import ode_tube, with_engine
from ..engines.base import Floats, Tube
from ..errors import KaiError
from ..rhythms import SUSTAINED, Rhythm, simulated_rhythm
from .scan import FIRST_HOURS, PATIENCE, TOLERANCE, settle

if TYPE_CHECKING:
    from .collocation import Solved


def _sustained(model: Model, observe: str, hours: float) -> tuple[Rhythm, float]:
    found, needed = settle(
        model,
        lambda _: None,
        method="ode",
        hours=hours,
        max_hours=hours * PATIENCE["ode"],
        min_swing=1e-3,
        observe=observe,
    )
    if found.verdict != SUSTAINED:
        raise KaiError(f"{model.name} has no sustained rhythm at these settings. Look at it with 'kai-sbml simulate'.")
    return found, needed


def on_cycle(model: Model, observe: str, hours: float = FIRST_HOURS["ode"]) -> tuple[Tube, float]:
    """A tube whose transient is over and which is at a peak of `observe`, and its period."""
    model = with_engine(model, analysis=True)
    found, needed = _sustained(model, observe, hours)
    tube = ode_tube(model)
    times = np.linspace(2 * needed, 2 * needed + 5 * found.period_h, 5001)
    peaks = simulated_rhythm(times, tube.advance(times, [observe])[:, 0], noisy=False).peaks_h
    period = peaks[-1] - peaks[-2]
    tube.advance(np.array([peaks[-1] + 2 * period]), [])
    return tube, period


def one_period(model: Model, after_h: float, period_h: float) -> Floats:
    """A row of the equations' variables at each of some thousand even times through one period."""
    tube = ode_tube(model, tolerance=TOLERANCE)
    tube.advance(np.linspace(0, after_h, 50), [])
    states = tube.sample(after_h + np.linspace(0, period_h, 2001), lambda _: None)
    return states[:, [model.state.index(name) for name in (*model.initial, *model.drifts)]]


def limit_cycle(model: Model, observe: str, hours: float = FIRST_HOURS["ode"]) -> Solved:
    """The cycle that the model settles on, solved from its equations, with what its adjoint needs."""
    from ..equations.reduced import Reduced, check_autonomous
    from .collocation import converged, through

    check_autonomous(model)
    model = with_engine(model.ready_to_change(model.constants), "scipy")
    found, needed = _sustained(model, observe, hours)
    path = one_period(model, needed, found.period_h)
    system = Reduced(model, np.abs(path).max(axis=0), only_for=observe)
    solved = converged(system, through(system, path, found.period_h))
    if solved is None or np.abs(solved.multipliers()).max(initial=0) > 1 - 1e-5:
        raise KaiError(
            f"the rhythm of {model.name} is no single attracting cycle: it may be chaotic, drifting, or one of a "
            "family. Look at it with 'kai-sbml simulate'."
        )
    return solved
