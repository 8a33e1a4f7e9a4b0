"""The deterministic limit cycle, for the analyses that start from it."""

from __future__ import annotations

import numpy as np

from ..core.network import Model
from ..engines.roadrunner import OdeTube
from ..errors import KaiError
from ..rhythms import SUSTAINED, simulated_rhythm
from .scan import FIRST_HOURS, PATIENCE, settle


def on_cycle(model: Model, observe: str, hours: float = FIRST_HOURS["ode"]) -> tuple[OdeTube, float]:
    """A tube whose transient is over and which is at a peak of `observe`, and its period."""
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
    tube = OdeTube(model, tolerance=1e-10)
    times = np.linspace(2 * needed, 2 * needed + 5 * found.period_h, 5001)
    peaks = simulated_rhythm(times, tube.advance(times, [observe])[:, 0], noisy=False).peaks_h
    period = peaks[-1] - peaks[-2]
    tube.advance(np.array([peaks[-1] + 2 * period]), [])
    return tube, period
