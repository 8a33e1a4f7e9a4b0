"""A row for each thing that was seen: what was measured, what the model gives, and whether they agree."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from typing import TypedDict

import numpy as np

from ..core.arrays import Floats
from ..dynamics import Undecided
from ..errors import note
from .objective.figures import is_wrong
from .objective.likelihood import Trial
from .problem.definition import TO_TICK, Problem, Series

AGREES, DIFFERS, NOT_APPLICABLE = "agrees", "differs", "not applicable"
UNDECIDED = "undecided"  # the search for where the tube settles could not tell
WITHIN = 2.0  # standard deviations; for a trace, in the root mean square


class Observation(TypedDict):
    """A row of a scorecard. A trace shows its mean."""

    model: str
    experiment: str
    observation: str
    measured: float | str | None  # a text if no model can say what its unit means; True or False for `oscillates`
    sd: float | str | None
    predicted: float | None
    distance: float | None  # in standard deviations
    verdict: str | None  # None if the noise was fitted, since it would then agree by construction
    fitted: bool


COLUMNS = tuple(Observation.__annotations__)


def unjudged(observation: str, measured: float | str | None = None, sd: float | str | None = None) -> Observation:
    return Observation(
        model="",
        experiment="",
        observation=observation,
        measured=measured,
        sd=sd,
        predicted=None,
        distance=None,
        verdict=NOT_APPLICABLE,
        fitted=False,
    )


def verdict_on(distance: float) -> str:
    return AGREES if abs(distance) <= WITHIN else DIFFERS


def reported_levels(problem: Problem, trial: Trial) -> Floats:
    """The period of a ringing guides a search, and is no result. Nor is anything of a tube that has not settled."""
    is_shown = [
        not (found := prediction.found)
        or (found.ticks if series.kind == "period" else not isinstance(found, Undecided))
        for experiment, prediction in zip(problem.experiments, trial.predictions, strict=True)
        for series in experiment.series
    ]
    return np.where(np.repeat(is_shown, [len(one.values) for one in problem.series]), trial.levels, np.nan)


def observations(problem: Problem, trial: Trial, fitted_to: Collection[str]) -> list[Observation]:
    rows, levels = [], problem.by_series(reported_levels(problem, trial))
    expected = zip(levels, problem.by_series(trial.noises), strict=True)
    for experiment, prediction in zip(problem.experiments, trial.predictions, strict=True):
        for series in experiment.series:
            row = _judged(series, *next(expected))
            row |= {"model": problem.model.name, "experiment": experiment.name, "fitted": experiment.name in fitted_to}
            if series.kind == "implied":
                continue
            if isinstance(prediction.found, Undecided):
                row |= {"predicted": None, "distance": None, "verdict": UNDECIDED}
                note(f"{problem.model.name}, in '{experiment.name}', is undecided: {prediction.found.reason}.")
            rows.append(row)
    return rows


def memory_of(traces: Sequence[Floats]) -> float:
    """The correlation of neighbouring residuals, if it is more than chance would give; otherwise 0."""
    memory = sum(float(z[1:] @ z[:-1]) for z in traces) / (sum(float(z @ z) for z in traces) + 1e-300)
    return memory if memory > max(0.3, 3 / math.sqrt(max(1, sum(map(len, traces))))) else 0.0


def _judged(series: Series, level: Floats, noise: Floats) -> Observation:
    if series.kind == "oscillates":
        seen, right = getattr(series.observable, "name", "") == TO_TICK, not is_wrong(level)[0]
        return unjudged(series.kind, seen) | {"predicted": seen == right, "verdict": AGREES if right else DIFFERS}
    z = (level - series.values) / noise
    distance = float(z[0] if len(z) == 1 else np.sqrt(np.mean(z**2)))
    row = unjudged(series.kind or series.name.split(": ", 1)[-1], _finite(series.values.mean()), _finite(noise.mean()))
    verdict = None if "noise" in series.roles else verdict_on(distance)
    return row | {"predicted": _finite(level.mean()), "distance": _finite(distance), "verdict": verdict}


def _finite(number: float) -> float | None:
    return float(number) if math.isfinite(number) else None
