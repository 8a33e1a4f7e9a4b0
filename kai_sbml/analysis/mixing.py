"""Mixing samples of different phase."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import asdict, astuple, dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.defaults import default_points
from ..core.network import Model
from ..core.records import attach, record
from ..dynamics import PHASE_PRECISION, Run, asymptotic_phases, engine_for, solve
from ..equations.scheduling import Task
from ..errors import KaiError
from ..loading import ModelLike, load
from ..loading.settings import check_positive
from ..rhythms import simulated_rhythm
from ..simulation import (
    default_method,
    each_run,
    engine_name,
    method_for,
    noisy_tube,
    observed,
    refuse_if_endless,
    stream,
)
from ..simulation.courses import check_constant_conditions
from ..workers import Progress, Workers
from ..workers.checkpoints import TaskResult
from .clock import ticking

if TYPE_CHECKING:
    import pandas as pd


TOLERANCE = 1e-7


@dataclass(frozen=True)
class MixSummary:
    """The `.attrs` of a mixture, beside the record of its model."""

    resynchronises: bool | None  # None if that cannot be told
    amplitude_ratio: float  # the mixture's amplitude at the end, over a sample's
    period_h: float
    reason: str  # why it does not resynchronise, or why that cannot be told
    phase_h: float | None  # of the unmixed sample that would end in step with it
    phase_tolerance_h: float | None  # None unless that is an asymptotic phase
    level_unit: str
    units: dict[str, str]  # of each column


def mix(
    model: ModelLike,
    phases_h: Sequence[float],
    method: str | None = None,
    *,
    hours: float = 240.0,
    seed: int | None = None,
    observe: str | None = None,
    workers: Workers | None = None,
    engine: str | None = None,
) -> pd.DataFrame:
    """Pool equal parts of samples that are out of step, as Ito et al. (2007) did.

    Parameters
    ----------
    model : str, path or Model
        A built-in name, a rule file, an SBML, Antimony or COMBINE file, or the result of `load`.
    phases_h : list of float
        When each sample is taken, in hours after a peak.
    method : str, optional
        "ode", "ssa" (our exact stochastic engine), "gillespie" (roadrunner's) or "leap" (fast, but approximate).
        The default is "ode", or "ssa" once a seed or several runs are given.
    hours : float, default 240
        How long the mixture is followed.
    seed : int, optional
        Of a stochastic method. By default one is drawn, and recorded in ``.attrs``.
    observe : str, optional
        The observable or species whose rhythm is judged. The default is ``p``.
    workers : Workers, optional
        Where the job runs. The default is all local cores.
    engine : str, optional
        Forces the ODE solver: "lanes" (ours), "roadrunner" or "scipy". By default it is chosen for the job.

    Returns
    -------
    pandas.DataFrame
        The columns are ``time``, the ``mixture``, each sample left alone, and their ``average``, which the mixture
        would show if the samples ignored each other. ``.attrs`` says whether it ``resynchronises`` (None if that
        cannot be told, with a ``reason``), and at what ``phase_h``: that of the unmixed sample which would end in
        step with it. It also has ``amplitude_ratio`` and ``period_h``.

    Examples
    --------
    >>> kai.mix("minimal", [0, 6]).attrs["resynchronises"]
    True
    """
    import pandas as pd

    loaded = load(model)
    check_constant_conditions(loaded, "mixing")
    watched = str(observed(loaded, observe))
    if len(set(phases_h)) < 2 or not all(0 <= phase < 1e4 for phase in phases_h):
        raise KaiError("give two or more different phases, in hours after the peak, from 0 up.")
    method = default_method(method, 1, seed)
    engine = engine_for(loaded, engine, method)
    check_positive(hours=hours)
    if loaded.events or loaded.follows_time():
        raise KaiError(f"samples of {loaded.name} cannot be pooled: it has events, or follows the time.")
    method, found = method_for(loaded, method), ticking(loaded, watched, exact=False, engine=engine)
    exact, period = method == "ode" and found.exact is not None, found.period_h
    states = dict(zip(phases_h, found.loop.after_peak(np.array(phases_h, float)), strict=True))
    starts = {"mixture": np.mean([states[phase] for phase in phases_h], axis=0)}
    starts |= {f"sample_{phase:g}h": states[phase] for phase in phases_h}

    with workers or Workers() as workers:
        refuse_if_endless(loaded, method, hours, len(starts), workers)
        seed = None if method == "ode" else workers.seed(seed)
        job: dict[str, Any] = {"method": method, "hours": hours, "observe": watched}
        times = np.linspace(0, hours, default_points(hours))
        if method == "ode":
            runs = solve([Run(loaded, times, start=y) for y in starts.values()], [watched], TOLERANCE, engine=engine)
            levels = [run.checked().rows[:, 0] for run in runs]
        else:
            jobs = [job | {"start": y.tolist(), "place": (seed, n)} for n, y in enumerate(starts.values())]
            pieces = each_run(workers, _noisy_level, loaded, jobs, f"samples of {loaded.name}", method)
            levels = [piece["level"] for piece in pieces]

    table = pd.DataFrame({"time": times} | dict(zip(starts, levels, strict=True)))
    table["average"] = table[[f"sample_{phase:g}h" for phase in phases_h]].mean(axis=1)

    pooled, *alone = (simulated_rhythm(times, table[name].to_numpy(), noisy=method != "ode") for name in starts)
    if exact:
        recovered, phase, reason = astuple(asymptotic_phases(found, [starts["mixture"]])[0])
        recovery = np.ptp(table.mixture[table.time >= hours - period]) / found.rhythm.amplitude
    else:
        full_swing = np.mean([one.amplitude for one in alone])
        recovery = pooled.amplitude / full_swing if full_swing else math.nan
        recovered = None if pooled.oscillates is None else bool(recovery > 0.9)
        phase = -pooled.peaks_h[-1] % period if recovered else math.nan
        reason = "the run is too short; raise --hours" if recovered is None else ""
    unit = loaded.unit_of(watched)
    summary = MixSummary(
        resynchronises=recovered,
        amplitude_ratio=float(recovery),
        period_h=period,
        reason=reason,
        phase_h=phase if recovered else None,
        phase_tolerance_h=PHASE_PRECISION * period if exact else None,
        level_unit=unit,
        units=dict.fromkeys(table.columns, unit) | {"time": "h"},
    )
    details = {"phases_h": list(phases_h), "engine": engine_name(loaded, method, engine), "seed": seed}
    attach(table, asdict(summary), record(loaded, **job, **details))
    return table


def _noisy_level(
    model: Model,
    progress: Progress,
    *,
    method: str,
    hours: float,
    observe: str,
    start: list[float],
    place: tuple[int | None, int],
) -> Task[TaskResult]:
    simulator, y = noisy_tube(model, stream(*place), method), np.array(start)
    y[: len(model.initial)] = y[: len(model.initial)].clip(0).round()
    simulator.set_state(y)
    times = np.linspace(0, hours, default_points(hours))
    return {"level": (yield from simulator.advancing(times, [observe], lambda now: progress(now / hours)))[:, 0]}
