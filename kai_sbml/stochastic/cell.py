"""A run in a cell that grows and divides. It follows one daughter, which keeps each molecule with a chance of a half.

Another engine fires the reactions between two divisions. Outwards, amounts are for each volume at birth, as they are
in the ODE: see `core/growth.py`.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..core.arrays import Floats
from ..core.growth import AGE_ID, JUST_BEFORE, age_at, between_divisions, undiluted
from ..core.network import Model, Network
from ..equations.scheduling import Task
from ..equations.simulator import Column, Simulator, Tick, ignore
from .direct import DirectSimulator
from .thinning import ThinningSimulator

STAGES = 32  # of a cycle. Thinning bounds each rate over one stage: their number changes its speed, and nothing else


class CellSimulator(Simulator):
    def __init__(self, model: Model, seed: np.random.SeedSequence) -> None:
        assert isinstance(model, Network)
        form = undiluted if model.is_mass_action else between_divisions
        self.reactions: Network = model.of_equations(form.__name__, lambda: form(model))
        self.model, age = model, age_at(model, 0.0)
        self.stage = math.floor((age + JUST_BEFORE) * STAGES)
        self.born_h = -age * self.model.doubling_h  # as it would be had it always grown at its present rate
        self.chance = np.random.Generator(np.random.PCG64(seed).jumped())
        engine = ThinningSimulator if model.is_mass_action else DirectSimulator
        self.engine = engine(replace(self._tube(), initial=model.initial), seed)
        self._restart(np.array(model.initial_amounts()) * self._size(0.0))

    def _size(self, time_h: Floats | float) -> Floats:
        return np.asarray(2 ** ((time_h - self.born_h) / self.model.doubling_h))

    def _tube(self) -> Model:
        tube = replace(self.reactions, constants=self.model.constants).under_way({})
        return tube.with_values({AGE_ID: -self.born_h / self.model.doubling_h})

    @property
    def _stage_end_h(self) -> float:
        return self.born_h + (self.stage + 1) / STAGES * self.model.doubling_h

    def _restart(self, molecules: Floats) -> None:
        self.engine.change(self._tube(), molecules)
        self._begin_stage()

    def _begin_stage(self) -> None:
        if isinstance(self.engine, ThinningSimulator):
            self.engine.grow(float(self._size(self.time_h)), math.log(2) / self.model.doubling_h, self._stage_end_h)

    def sample(self, times_h: Floats, tick: Tick) -> Floats:
        parts, done = [], 0
        while done < len(times_h):
            end_h = max(self.time_h, self._stage_end_h)
            own = times_h[done : np.searchsorted(times_h, end_h - JUST_BEFORE * self.model.doubling_h)]
            done += len(own)
            stops = np.maximum(own if done == len(times_h) else np.append(own, end_h), self.time_h)
            parts.append(self.engine.sample(stops, tick)[: len(own)] / self._size(own)[:, None])
            self.time_h = float(stops[-1])
            if done < len(times_h):
                self._next_stage()
        return np.concatenate(parts)

    def _next_stage(self) -> None:
        self.stage += 1
        if self.stage < STAGES:
            self._begin_stage()
            return
        self.stage, self.born_h = 0, self.born_h + self.model.doubling_h
        self._restart(self.chance.binomial(self.engine.amounts().astype(np.int64), 0.5).astype(float))

    def advancing(self, times_h: Floats, columns: Sequence[Column], tick: Tick = ignore) -> Task[Floats]:
        """A count that was divided by the size, and multiplied by it again, is whole."""
        table = yield from super().advancing(times_h, columns, tick)
        return np.where(np.isclose(table, table.round(), rtol=1e-8, atol=0), table.round(), table)

    def amounts(self) -> Floats:
        return self.engine.amounts() / self._size(self.time_h)

    def change(self, model: Model, amounts: Floats) -> None:
        age, molecules = (self.time_h - self.born_h) / self.model.doubling_h, amounts * self._size(self.time_h)
        self.model = model
        self.born_h = self.time_h - age * self.model.doubling_h
        self._restart(molecules)

    def restart(self, model: Model, amounts: Floats, time_h: float) -> None:
        self.model, age = model, age_at(model, time_h)
        self.stage, self.born_h = math.floor((age + JUST_BEFORE) * STAGES), time_h - age * self.model.doubling_h
        self.time_h = self.engine.time_h = time_h
        self._restart(amounts * self._size(time_h))

    @property
    def events(self) -> int:
        return self.engine.events

    def firings(self) -> Floats:
        """How often each of the model's reactions has fired."""
        return self.engine.firings()
