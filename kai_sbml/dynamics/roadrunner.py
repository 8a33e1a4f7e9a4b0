"""roadrunner's CVODE."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..core.arrays import Floats
from ..core.network import Channel, Model
from ..core.reachable import never_made
from ..equations.roadrunner.loading import Runner, cause_of
from ..equations.simulator import Tick, state_of
from .ode import FALLBACK, TOLERANCE, OdeSimulator

HOURS_PER_CALL = 240.0
WORK_PER_CALL = 20_000_000  # steps times reactions. roadrunner cannot be interrupted, so Ctrl-C waits for this much
MAX_SETBACKS = 60  # between two output times


def possible_channels(model: Model, amounts: Floats) -> tuple[Channel, ...]:
    """Without the mass-action channels that need a species which is absent and which nothing can make.

    roadrunner takes its Jacobian by differences, and so puts a trace of every absent species into the tube. With very
    fast binding, that trace swamps the iteration.
    """
    if not model.is_mass_action or model.pooled:
        return tuple(model.ode_channels)
    absent = never_made(model, amounts.tolist())
    return tuple(one for one in model.channels if absent.isdisjoint(name for name, _ in one.factors))


class RoadrunnerSimulator(OdeSimulator):
    def __init__(self, model: Model, tolerance: float = TOLERANCE) -> None:
        super().__init__(model, tolerance)
        self._load(model, possible_channels(model, self.amounts()))
        self.absolute *= FALLBACK if model.events else 1

    def _load(self, model: Model, channels: tuple[Channel, ...]) -> None:
        loaded = replace(model, channels=channels, definitions=model.ode_definitions, pooled=None)
        self.channels, self.loaded = channels, Runner(loaded, False, self.y)
        self.runner, self.y = self.loaded.simulator, self.loaded.state()
        steps = max(500, WORK_PER_CALL // (100 + len(channels)))
        self.runner.integrator.maximum_num_steps = 1_000_000 if model.events else steps

    def change(self, model: Model, amounts: Floats) -> None:
        self.y = state_of(model, amounts)
        if (channels := possible_channels(model, amounts)) != self.channels:
            self._load(model, channels)
        self.loaded.step(model, self.model, self.time_h, self.y)
        self.model = model

    def bookmark(self) -> Callable[[], None] | None:
        time_h, y = self.time_h, self.y.copy()

        def go_back() -> None:
            self.time_h, self.y = time_h, y.copy()

        return None if self.model.events else go_back

    def _restart(self, tolerance: float) -> None:
        self.loaded.put(self.model, self.y)
        self.runner.integrator.relative_tolerance = tolerance
        if len(self.y):  # given one number, roadrunner would scale it by the amounts of whichever model came first
            self.runner.integrator.absolute_tolerance = self.absolute[np.argsort(self.loaded.species)].tolist()

    def solve(self, times_h: Floats, tick: Tick) -> Floats:
        out, tolerance, stride, fresh = np.empty((len(times_h), len(self.y))), self.tolerance, np.inf, True
        self._restart(tolerance)
        for row, goal in enumerate(times_h.tolist()):
            setbacks = 0
            while goal - self.time_h > 1e-14 * goal:
                step = min(goal - self.time_h, stride, max(HOURS_PER_CALL, 0.01 * self.time_h))
                try:
                    self.runner.oneStep(self.time_h, step, fresh)
                    if not np.isfinite((y := self.loaded.state()).sum()):
                        raise RuntimeError("an amount is no longer a finite number")
                    self.y, self.time_h, stride, fresh = y, self.time_h + step, 1.05 * stride, False
                except RuntimeError as error:
                    slow, setbacks = "TOO_MUCH_WORK" in str(error), setbacks + 1
                    if (
                        self.model.events
                        or setbacks > MAX_SETBACKS
                        or (step < 1e-6 * goal if slow else tolerance < 1e-11)
                    ):
                        raise self.failure(cause_of(error), self.time_h) from None
                    # CVODE can lose its footing at a very sharp switch; a tighter tolerance then gets it across.
                    stride, tolerance, fresh = (step / 16, tolerance, True) if slow else (stride, tolerance / 100, True)
                    self._restart(tolerance)
                if row % 256 == 0 or self.time_h < goal * (1 - 1e-14):
                    tick(self.time_h)
            out[row], self.time_h = self.y, goal
        tick(self.time_h)
        return out
