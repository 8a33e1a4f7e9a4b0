"""The methods of a time course: by ODE, or by one of the stochastic engines."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats
from ..core.defaults import HEARTBEATS_PER_HOUR
from ..core.network import Model
from ..dynamics import FINE_TOLERANCE, Run, solve
from ..equations.simulator import Simulator, Tick
from ..errors import KaiError, note, unknown
from ..loading.protocol import Protocol, ready_for
from ..loading.samples import pool_of
from ..loading.settings import configure
from ..stochastic import stochastic_simulator
from ..stochastic.counting import counted

METHODS = ("ode", "ssa", "gillespie", "leap")


def stream(seed: int | None, *place: int) -> np.random.SeedSequence:
    """An independent random stream for each place in a job, whoever runs it."""
    return np.random.SeedSequence(seed or 0, spawn_key=place)


def engine_name(model: Model, method: str, ode_engine: str) -> str:
    """For the record."""
    if method == "leap":
        return "leaping"
    if method == "ssa":
        return "thinning" if model.is_mass_action else "direct"
    return ode_engine if method == "ode" else "roadrunner"


def method_for(model: Model, method: str) -> str:
    """The method that will run, with a note on whatever the user might not expect."""
    if method not in METHODS:
        raise unknown("method", method, METHODS)
    if method == "gillespie" and model.doubling:
        raise KaiError("roadrunner cannot share a cell's molecules out at random. Use --method ssa.", model.name)
    if method != "ode":
        counted(model, np.array(model.initial_amounts()), is_start=True)
    if method == "leap":
        from ..leaping.simulator import check_can_leap

        check_can_leap(model)
        note(
            "leaping is approximate. It smooths away fluctuations that are quicker than its step, of up to 0.1 h, so "
            "a short-lived species shows too little spread, and a scarce one has no whole numbers. --method ssa is "
            "exact."
        )
    for remark in model.remarks + (model.stochastic_remarks if method != "ode" else ()):
        note(f"{model.name}: {remark}")
    if method == "gillespie" and not model.is_mass_action:
        from ..equations.roadrunner.document import needs_heartbeat

        if needs_heartbeat(model):
            note(
                f"{model.name}: roadrunner's Gillespie integrator is not exact here. It notices the time only after a "
                f"firing, on average up to {3600 / HEARTBEATS_PER_HOUR:g} s late. --method ssa is exact."
            )
    return method


def noisy_tube(model: Model, seed: np.random.SeedSequence, method: str) -> Simulator:
    """A stochastic run at time 0."""
    if method != "leap":
        return stochastic_simulator(model, seed, method)
    from ..leaping.simulator import LeapSimulator

    return LeapSimulator(model, seed)


def open_tube(model: Model, method: str, protocol: Protocol, seed: np.random.SeedSequence, tick: Tick) -> Simulator:
    """A stochastic run at time 0, holding the model's initial amounts or the protocol's pooled samples."""
    pool = ready_for(pool_of(model, protocol.mix), protocol.all_steps())
    if not protocol.mix:
        return noisy_tube(pool, seed, method)
    mixture = 0.0 * np.array(model.initial_amounts())
    for sample, own_seed in zip(protocol.mix, seed.spawn(len(protocol.mix)), strict=True):
        tube = sample.tube(model)
        simulator = noisy_tube(configure(tube, beta=sample.part_of(tube, model)), own_seed, method)
        simulator.advance(hourly(sample.age_h), [], tick)
        mixture += simulator.amounts()
        del simulator  # frees the compiled model for the next sample
    simulator = noisy_tube(pool, seed, method)
    simulator.change(pool, mixture)
    return simulator


def pooled_start(model: Model, protocol: Protocol, engine: str, tick: Tick) -> Floats | None:
    """By ODE, the protocol's pooled samples, if it has any. Only chance depends on a sample's size, so each is a
    share of a whole tube, whatever --beta can scale."""
    if not protocol.mix:
        return None
    tubes = [sample.tube(model) for sample in protocol.mix]
    runs = [Run(tube, hourly(sample.age_h)) for sample, tube in zip(protocol.mix, tubes, strict=True)]
    ends = [run.end.y for run in solve(runs, [], FINE_TOLERANCE, True, tick, engine)]
    parts = [sample.part_of(tube, model) for sample, tube in zip(protocol.mix, tubes, strict=True)]
    return np.sum([part * end for part, end in zip(parts, ends, strict=True)], axis=0)


def hourly(hours: float) -> Floats:
    return np.linspace(0, hours, 2 + int(hours))[1:]
