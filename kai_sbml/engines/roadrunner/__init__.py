"""libroadrunner's two integrators: CVODE and Gillespie."""

from __future__ import annotations

import math
import re
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any
from weakref import finalize

import numpy as np
import roadrunner

from ...core.expressions import evaluate
from ...core.network import Model
from ...errors import KaiError
from ...export import sbml_text
from ...importing.sbml import ImportedSbml
from ..base import Floats, Tick, Tube, ignore

roadrunner.Logger.setLevel(roadrunner.Logger.LOG_FATAL)  # failures arrive as exceptions, and are reported once

IDLE_MODELS = 8
HOURS_PER_CALL = 240.0
EVENTS_PER_CALL = 20_000

# Compiling a large model takes seconds, so a finished tube leaves its compiled model here for the next.
_idle: list[tuple[object, Any]] = []
_idle_lock = threading.RLock()


def _borrow(key: object) -> Any:
    with _idle_lock:
        entry = next((entry for entry in _idle if entry[0] == key), None)
        _idle[:] = [other for other in _idle if other is not entry]
    return entry[1] if entry else None


def _give_back(key: object, runner: Any) -> None:
    with _idle_lock:
        _idle[:] = [*_idle, (key, runner)][-IDLE_MODELS:]


class _RoadrunnerTube(Tube):
    stochastic: bool

    def __init__(self, model: Model) -> None:
        self.model = model
        imported = model if isinstance(model, ImportedSbml) else None
        self.hours_per_unit = imported.hours_per_unit if imported else 1.0
        self.sizes = dict(imported.molecules_per_unit) if imported else dict.fromkeys(model.initial, 1.0)
        live = imported is None or (bool(imported.live) and imported.live.issuperset(model.changed))
        formulas = tuple(name for name, constant in model.constants.items() if constant.derived)
        key = (self.stochastic, model.structure, formulas) if live else (self.stochastic, model.hash)
        with self.reporting():
            if (runner := _borrow(key)) is None:  # not `or`: a RoadRunner's truth value takes a second to compute
                runner = roadrunner.RoadRunner(sbml_text(model, self.stochastic))
            self.runner = runner
            finalize(self, _give_back, key, runner)
            runner.resetAll()
            floating = {name: n for n, name in enumerate(runner.model.getFloatingSpeciesIds())}
            self.indices = np.array([floating[name] for name in self.sizes], np.int32)
            self.settable = {*runner.model.getGlobalParameterIds(), *runner.model.getCompartmentIds()}
            self.settable -= set(runner.getAssignmentRuleIds())
            if live:
                self.put({name: model.values[name] for name in model.constants if name in self.settable})
            amounts = np.array(model.initial_amounts()) if live else self.amounts()
            self.set_amounts(amounts)

    @contextmanager
    def reporting(self) -> Iterator[None]:
        try:
            yield
        except RuntimeError as error:
            cause = re.split(r"; In |, at ", " ".join(str(error).split()))[0][:240].rstrip(".")
            advice = "Check for extreme constants, and for laws that divide by zero."
            raise KaiError(f"roadrunner stopped: {cause}. {advice}", self.model.name) from None

    def put(self, values: dict[str, float]) -> None:
        for name, value in values.items():
            self.runner.model[name] = value

    def set_amounts(self, amounts: Floats) -> None:
        if self.stochastic:
            amounts = np.floor(amounts + 0.5)
        if len(amounts):
            self.runner.model.setFloatingSpeciesAmounts(self.indices, amounts / list(self.sizes.values()))

    def amounts(self) -> Floats:
        return np.array(self.runner.model.getFloatingSpeciesAmounts())[self.indices] * list(self.sizes.values())

    def change(self, model: Model, amounts: Floats) -> None:
        values = {name: value for name, value in model.values.items() if value != self.model.values[name]}
        if stuck := [name for name in values if name not in self.settable and not model.constants[name].derived]:
            raise KaiError(f"'{stuck[0]}' cannot be changed during a run: it must be a global parameter with a number.")
        self.put({name: value for name, value in values.items() if name in self.settable})
        self.set_amounts(amounts)
        self.model = model

    def integrate(self, times_h: Floats) -> Floats:
        return np.array(self.runner.simulate(times=times_h / self.hours_per_unit))

    def stride_h(self) -> float:
        """How far to go before the next look at the progress bar and Ctrl-C. It never depends on the wall clock."""
        return max(HOURS_PER_CALL, 0.002 * self.time_h)

    def advance(self, times_h: Floats, columns: Sequence[str], tick: Tick = ignore) -> Floats:
        table, done = np.empty((len(times_h), len(columns))), 0
        with self.reporting():
            self.runner.timeCourseSelections = ["time", *columns]
            while done < len(times_h):
                horizon = max(self.time_h + self.stride_h(), self.time_h * (1 + 1e-9))
                wanted = times_h[done : int(np.searchsorted(times_h, horizon, side="right"))]
                times = np.unique([self.time_h, *(wanted if len(wanted) else [horizon])])
                rows = self.integrate(times) if len(times) > 1 else np.array([self.runner.getSelectedValues()])
                table[done : done + len(wanted)] = rows[np.searchsorted(times, wanted), 1:]
                self.time_h, done = float(times[-1]), done + len(wanted)
                tick(self.time_h)
        return table * [self.sizes.get(name, 1.0) for name in columns]


class OdeTube(_RoadrunnerTube):
    stochastic = False

    def __init__(self, model: Model, seed: np.random.SeedSequence | None = None, tolerance: float = 1e-8) -> None:
        super().__init__(model)
        integrator = self.runner.integrator
        integrator.relative_tolerance = tolerance
        integrator.maximum_num_steps = 1_000_000
        # Given one number, roadrunner scales it by the amounts of whichever model was loaded first.
        if self.sizes and not self.runner.getRateRuleIds():
            negligible = 1e-3 * tolerance * (self.amounts().max() or 1.0)
            # Where binding is very fast, even a trace of a species carries a flux, and must be resolved.
            meetings = {channel.coefficient for channel in model.channels if len(channel.factors) > 1}
            if fastest := max((abs(evaluate(constant, model.values)) for constant in meetings), default=0):
                negligible = min(negligible, max(1e-4 / fastest, 1e-12))
            integrator.absolute_tolerance = [float(negligible / size) for size in self.sizes.values()]

    def integrate(self, times_h: Floats) -> Floats:
        """CVODE can lose its footing at a very sharp switch; a tighter tolerance then gets it across."""
        start, integrator = self.amounts(), self.runner.integrator
        while integrator.relative_tolerance > 1e-11 and not self.model.beyond_reactions:
            try:
                return super().integrate(times_h)
            except RuntimeError:
                self.set_amounts(start)
                integrator.relative_tolerance /= 100
        return super().integrate(times_h)


class GillespieTube(_RoadrunnerTube):
    stochastic = True

    def __init__(self, model: Model, seed: np.random.SeedSequence) -> None:
        super().__init__(model)
        if self.amounts().max(initial=0) > 2.0**52:
            raise KaiError("there are too many molecules to simulate one by one. Use the ODE method.", model.name)
        self.runner.setIntegrator("gillespie")
        self.runner.integrator.variable_step_size = False
        self.runner.integrator.seed = int(seed.generate_state(1)[0])

    def stride_h(self) -> float:
        rate = np.abs(self.runner.model.getReactionRates()).sum() / self.hours_per_unit
        if not math.isfinite(rate):
            raise RuntimeError("a reaction rate is not finite")
        return float(EVENTS_PER_CALL / rate) if rate else math.inf
