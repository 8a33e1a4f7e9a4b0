"""The largest Lyapunov exponent, by Benettin's method: two runs, whose distance is set back again and again."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.causes import causes
from ...core.network import Model
from ..runs import PERTURBATION, Run, variables_of
from ..trajectories import solve
from .reduction import Reduced, places_of, sizes_of

TOLERANCE = 1e-7
BATCHES, STEPS_EACH = 10, 20


def largest_exponent(model: Model, observe: str, y: Floats, step_h: float) -> tuple[float, float]:
    """Per hour, from the state `y` on, and its standard error. `step_h` should be about one turn of the motion."""
    columns, ahead = variables_of(model), np.linspace(0, step_h, 5)
    path = solve([Run(model, np.linspace(0, 4 * step_h, 201), start=y)], columns, TOLERANCE)[0].checked().rows
    system, y, growths = Reduced(model, sizes_of([path]), places_of(model, causes(model, [observe]))), path[-1], []
    apart = np.random.default_rng(0).standard_normal(len(system.free))
    for _ in range((1 + BATCHES) * STEPS_EACH):  # the first batch only turns the difference into the right direction
        x = system.reduce(y)
        beside = y + system.full(x + PERTURBATION * apart / np.linalg.norm(apart)) - system.full(x)
        run = Run(model, ahead, start=y, perturbed=[Run(model, ahead, start=beside)])
        end = solve([run], columns, TOLERANCE)[0].checked()
        assert end.sensitivities is not None
        y, apart = end.rows[-1], system.reduce(end.sensitivities[0, -1])
        growths.append(np.log(np.linalg.norm(apart)) / step_h)
    means = np.reshape(growths, (-1, STEPS_EACH))[1:].mean(axis=1)
    return float(means.mean()), float(means.std(ddof=1) / np.sqrt(BATCHES))
