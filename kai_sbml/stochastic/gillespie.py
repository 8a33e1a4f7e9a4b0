"""roadrunner's Gillespie integrator: the independent check on our own stochastic engine."""

from __future__ import annotations

import math

import numpy as np

from ..core.arrays import Floats
from ..core.network import Model
from ..equations.roadrunner.loading import Runner
from ..equations.simulator import Simulator, Tick, state_of
from ..errors import KaiError
from .counting import check_for_roadrunners_gillespie, counted, negative_law

EVENTS_PER_CALL = 20_000


class GillespieSimulator(Simulator):
    stochastic = True

    def __init__(self, model: Model, seed: np.random.SeedSequence) -> None:
        if model.rate_rules:
            raise KaiError("roadrunner's Gillespie integrator ignores rate rules. Use --method ssa.", model.name)
        check_for_roadrunners_gillespie(model)
        self.model = model
        self.loaded = Runner(model, True, state_of(model, counted(model, np.array(model.initial_amounts()))))
        self.runner = self.loaded.simulator
        self.runner.setIntegrator("gillespie")
        self.runner.timeCourseSelections = ["time"]
        self.runner.integrator.variable_step_size = False
        self.runner.integrator.seed = int(seed.generate_state(1)[0]) >> 1  # on Windows it takes a signed 32-bit number
        self._check_signs()

    def _check_signs(self) -> None:
        self.firings, self.rate = 1.0, 0.0  # expected in the next call; and per hour, before the last one
        channels, state = self.model.channels, self.loaded.state()[: self.loaded.count]
        if not self.model.is_mass_action:
            rates = self.model.evaluated([channel.propensity for channel in channels], self.time_h, state)
        else:
            rates = list(self.model.coefficients)
        if min(rates, default=0) < -1e-9:
            raise negative_law(self.model, int(np.argmin(rates)), self.time_h)

    def amounts(self) -> Floats:
        return self.loaded.state()[: len(self.model.initial)]

    def variables(self) -> dict[str, float]:
        return dict(zip(self.model.varying, self.loaded.state()[len(self.model.initial) :].tolist(), strict=False))

    def change(self, model: Model, amounts: Floats) -> None:
        check_for_roadrunners_gillespie(model)
        self.loaded.step(model, self.model, self.time_h, state_of(model, counted(model, amounts)))
        self.model = model
        self._check_signs()

    def stride_h(self) -> float:
        """How far to go before the next look at Ctrl-C: a short way while the rate grows. It ignores the wall clock."""
        rate = float(np.sum(self.loaded.compiled.getReactionRates()))
        if not math.isfinite(rate):
            raise RuntimeError("a reaction rate is not finite")
        most = min(EVENTS_PER_CALL, 1 + 1000 * EVENTS_PER_CALL / (1 + len(self.model.channels)))
        self.firings, self.rate = min(most, self.firings * (2 if rate < 1.5 * self.rate else 0.5) + 1), rate
        return self.firings / rate if rate else math.inf

    def sample(self, times_h: Floats, tick: Tick) -> Floats:
        count = self.loaded.count
        out = np.empty((len(times_h), count))
        with self.loaded.reporting():
            for row, goal in enumerate(times_h.tolist()):
                while self.time_h < goal:
                    end = min(goal, max(self.time_h + self.stride_h(), self.time_h * (1 + 1e-9)))
                    if self.rate:
                        self.runner.simulate(times=[self.time_h, end])
                    self.time_h = end
                    tick(end)
                state = self.loaded.state()
                if state[count]:
                    raise negative_law(self.model, int(state[count]) - 1, goal)
                out[row] = state[:count]
        return out
