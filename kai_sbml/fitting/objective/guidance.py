"""Residuals that guide a global search. Unlike the likelihood they are finite everywhere, and no one tube decides."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from .likelihood import Objective, Trial

# In standard deviations: where a verdict's loss turns linear; the most that it counts; and what a missing value is.
SOFT, FAR_OFF, NO_PREDICTION = 3.0, 40.0, 10.0


class Guidance(NamedTuple):
    soft: float  # where a measurement's loss turns linear
    of_verdicts: float  # their weight


FAR = Guidance(SOFT, 1.0)
NEAR = Guidance(30.0, 2.0)  # near an optimum the measurements pull with their true force, so verdicts need more


def softened(z: Floats, soft: float) -> Floats:
    """z near 0. Far out its square grows only in proportion to z (Huber's loss, smoothed)."""
    return np.asarray(np.sign(z) * soft * np.sqrt(2 * (np.hypot(1, z / soft) - 1)))


def guiding_residuals(objective: Objective, trial: Trial, off_beat: Floats, guidance: Guidance) -> Floats:
    """Of the measurements and verdicts, then of each prior, and then the tubes' `off_beat` from `aligned`.

    A wrong verdict is a step with a slope, and not a wall. Together the verdicts weigh as much as the measurements.
    """
    z = np.nan_to_num(objective.residuals(trial), nan=NO_PREDICTION, posinf=NO_PREDICTION, neginf=-NO_PREDICTION)
    verdicts = objective.verdicts
    weight = guidance.of_verdicts * math.sqrt(max(1.0, (~verdicts).sum() / max(1, verdicts.sum())))
    z = np.where(verdicts, weight * softened(np.minimum(np.abs(z), FAR_OFF), SOFT), softened(z, guidance.soft))
    pairs = zip(objective.problem.parameters, trial.u, strict=True)
    priors = [one.prior.distance(one.at(place)) for one, place in pairs if one.prior]
    return np.concatenate([z, priors, softened(off_beat, guidance.soft)])
