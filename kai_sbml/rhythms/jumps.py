"""A jump in phase, as after a pulse. One period through the whole trace would be bent to bridge it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats
from .evidence import Candidate, needed

EACH_SIDE = 1.5  # cycles, at least
LEAST_SHIFT = 0.08  # of a cycle; about two hours
MOST_LEFT = 0.6  # of the misfit that a wave leaves whose phase drifts smoothly


@dataclass(frozen=True)
class Jump:
    """Times are shares of the trace."""

    cycles: float
    at: float
    shift: float  # of a cycle; an advance is positive
    evidence: float  # beyond what noise could give a jump


def jump_in(candidate: Candidate, y: Floats) -> Jump | None:
    """It has to fit much better than a period that changes gradually, or a swing that does."""
    share, baseline, noise = candidate.band.share, candidate.band.baseline, candidate.noise
    if candidate.cycles < 2 * EACH_SIDE or len(y) < 24:
        return None
    level = np.linalg.qr(baseline / noise[:, None])[0]
    frequencies = candidate.cycles + np.arange(-0.8, 0.81, 0.02)
    turns = 2 * np.pi * np.outer(frequencies, share)
    rows = np.stack([np.cos(turns), np.sin(turns)], axis=1) * (candidate.amplitude / noise)  # [frequency, 2, point]
    left = y / noise - level @ (level.T @ (y / noise))

    def fitted(*factors: Floats) -> tuple[float, int, Floats]:
        """With a wave for each factor: the least misfit, at which frequency, and the coefficients there."""
        design = np.concatenate([rows * factor for factor in factors], axis=1)
        on_baseline = design @ level
        products, seen = design @ design.swapaxes(1, 2) - on_baseline @ on_baseline.swapaxes(1, 2), design @ left
        values = np.linalg.solve(products + 1e-12 * np.eye(seen.shape[1]), seen[..., None])[..., 0]
        best = int((explained := (values * seen).sum(axis=1)).argmax())
        return max(float(left @ left - explained[best]), 1e-300), best, values[best].view(complex)

    drifting = fitted(*(share**power for power in range(3)))[0]
    margin = EACH_SIDE / candidate.cycles
    places = np.linspace(margin, 1 - margin, 2 + int(min(30, 4 * (candidate.cycles - 2 * EACH_SIDE))))
    least, at = min((fitted(share < at, share >= at)[0], at) for at in places)
    if least > drifting:
        return None
    near = share[np.abs(share - at) <= 0.3 / candidate.cycles]
    at = min([at, *near], key=lambda at: fitted(share < at, share >= at)[0])
    misfit, best, (before, after) = fitted(share < at, share >= at)
    evidence = min(len(y), 8 * candidate.cycles) * np.log(drifting / misfit)  # closer points are not independent
    shift = float(np.angle(before / after)) / (2 * np.pi)
    if misfit > MOST_LEFT * drifting or evidence < needed(len(y)) or abs(shift) < LEAST_SHIFT:
        return None
    return Jump(float(frequencies[best]), float(at), shift, float(evidence - needed(len(y))))
