"""The exact stochastic engine: thinning for mass action, and the direct method for all else."""

from __future__ import annotations

import numpy as np

from ...core.network import Model
from ..base import CELLS_PER_CALL, MAX_MOLECULES, Tube
from .thinning import WORK_PER_CALL, SsaTube

__all__ = ["CELLS_PER_CALL", "MAX_MOLECULES", "WORK_PER_CALL", "SsaTube", "exact_tube"]


def exact_tube(model: Model, seed: np.random.SeedSequence) -> Tube:
    if not model.not_mass_action:
        return SsaTube(model, seed)
    from .direct import DirectTube

    return DirectTube(model, seed)
