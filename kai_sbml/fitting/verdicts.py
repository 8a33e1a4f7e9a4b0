"""A row for each thing that was seen: what was measured, what the model gives, and whether they agree."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from ..attractors import Unsettled
from ..core.arrays import Floats
from ..errors import note
from .predictions import Course
from .problem import Problem, Series
from .settled import TO_TICK, Settled, is_wrong

AGREES, DIFFERS, NOT_APPLICABLE = "agrees", "differs", "not applicable"
UNDECIDED = "undecided"  # the search for where the tube settles could not tell
WITHIN = 2.0  # standard deviations; for a trace, in the root mean square
COLUMNS = ("model", "experiment", "observation", "measured", "sd", "predicted", "distance", "verdict", "fitted")


def observations(
    problem: Problem, prediction: Floats, courses: Sequence[Course], fitted_to: Collection[str]
) -> list[dict[str, Any]]:
    rows, start = [], 0
    for experiment, course in zip(problem.experiments, courses, strict=True):
        found = course.settled.found if isinstance(course.settled, Settled) else None
        for series in experiment.series:
            level, noise = prediction[:, start : (start := start + len(series.values))]
            if series.kind != "implied":
                row = {"model": problem.model.name, "experiment": experiment.name} | _judged(series, level, noise)
                if isinstance(found, Unsettled):
                    row |= {"predicted": None, "verdict": UNDECIDED}
                    note(f"{problem.model.name}, in '{experiment.name}', is undecided: {found.reason}.")
                rows.append(row | {"fitted": experiment.name in fitted_to})
    return rows


def memory_of(traces: Sequence[Floats]) -> float:
    """The correlation of neighbouring residuals, if it is more than chance would give; otherwise 0."""
    memory = sum(float(z[1:] @ z[:-1]) for z in traces) / (sum(float(z @ z) for z in traces) + 1e-300)
    return memory if memory > max(0.3, 3 / math.sqrt(max(1, sum(map(len, traces))))) else 0.0


def _judged(series: Series, level: Floats, noise: Floats) -> dict[str, Any]:
    """A trace shows its mean. If its noise was fitted it would agree by construction, so it gets no verdict."""
    if series.kind == "oscillates":
        seen, right = getattr(series.observable, "name", "") == TO_TICK, not is_wrong(level)[0]
        figures: list[Any] = [seen, None, seen == right, None, AGREES if right else DIFFERS]
    else:
        z = (level - series.values) / noise
        distance = float(z[0] if len(z) == 1 else np.sqrt(np.mean(z**2)))
        verdict = None if "noise" in series.roles else AGREES if abs(distance) <= WITHIN else DIFFERS
        numbers = [float(series.values.mean()), float(noise.mean()), float(level.mean()), distance]
        figures = [*(number if math.isfinite(number) else None for number in numbers), verdict]
    return dict(zip(COLUMNS[2:], [series.kind or series.name.split(": ", 1)[-1], *figures], strict=False))
