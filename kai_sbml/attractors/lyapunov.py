"""The largest Lyapunov exponent, by Benettin's method: two runs, whose distance is set back again and again."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats
from ..core.network import Model
from .reduction import Reduced, sizes_of
from .runs import Run
from .tolerances import NOISE

DISTANCE, TOLERANCE = NOISE, 1e-11
BATCHES, STEPS_EACH = 10, 20


def largest_exponent(model: Model, observe: str, y: Floats, step_h: float) -> tuple[float, float]:
    """Per hour, from the state `y` on, and its standard error. `step_h` should be about one turn of the motion."""
    first = Run(model, TOLERANCE, y)
    system = Reduced(model, sizes_of([first.path(4 * step_h, 200)]), observe)
    second, growths = Run(model, TOLERANCE), []
    apart = np.random.default_rng(0).standard_normal(len(system.free))
    for _ in range((1 + BATCHES) * STEPS_EACH):  # the first batch only turns the difference into the right direction
        x, beside = system.reduce(first.y), first.y
        beside[system.kept] += (system.full(x + DISTANCE * apart / np.linalg.norm(apart)) - system.full(x))[system.kept]
        second.put(beside)
        apart = system.reduce(second.path(step_h, 4)[-1] - first.path(step_h, 4)[-1])
        growths.append(np.log(np.linalg.norm(apart) / DISTANCE) / step_h)
    means = np.reshape(growths, (-1, STEPS_EACH))[1:].mean(axis=1)
    return float(means.mean()), float(means.std(ddof=1) / np.sqrt(BATCHES))
