"""Runs in whole molecules: our exact engine, by thinning or the direct method, and roadrunner's as a check on it."""

from __future__ import annotations

import numpy as np

from ..core.network import Model
from ..equations.simulator import Simulator
from .counting import dealt_out


def stochastic_simulator(model: Model, seed: np.random.SeedSequence, method: str = "ssa") -> Simulator:
    """Each engine is imported only when it is used."""
    model = dealt_out(model, seed)
    if method == "gillespie":
        from .gillespie import GillespieSimulator

        return GillespieSimulator(model, seed)
    if model.doubling:
        from .cell import CellSimulator

        return CellSimulator(model, seed)
    if not model.is_mass_action:
        from .direct import DirectSimulator

        return DirectSimulator(model, seed)
    from .thinning import ThinningSimulator

    return ThinningSimulator(model, seed)
