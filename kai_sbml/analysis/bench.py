"""Two bench experiments: mixing samples of different phase, and the phase response to a pulse."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.network import Model
from ..core.records import record
from ..core.units import AMOUNT
from ..engines import engine as tube_for
from ..engines import engine_name, method_for, with_engine
from ..engines.base import Floats
from ..errors import KaiError, located, note
from ..loading import ModelLike, load
from ..loading.protocol import Step, free_form
from ..loading.settings import Value, check_count, check_positive, value_of
from ..rhythms import SUSTAINED, simulated_rhythm
from ..simulation import default_method, follow, observed, refuse_if_endless, simulate, stream
from ..workers import Progress, Workers
from ..workers.checkpoints import Piece
from .cycle import on_cycle

if TYPE_CHECKING:
    import pandas as pd

RECOVERY_CYCLES = 8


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
    """Pool equal parts of samples taken `phases_h` hours after a peak, as Ito et al. (2007) did.

    The table has the `mixture`, each sample left alone, and their average, which is what the mixture would show if
    the samples ignored each other. `.attrs` says whether it `resynchronises`, and to what `phase_h`: the phase at
    which an unmixed sample would have to be taken to peak in step with it.
    """
    loaded = load(model)
    watched = str(observed(loaded, observe))
    if len(set(phases_h)) < 2 or not all(0 <= phase < 1e4 for phase in phases_h):
        raise KaiError("give two or more different phases, in hours after the peak, from 0 up.")
    method = default_method(method, 1, seed)
    loaded = with_engine(loaded, engine, method, analysis=True)
    tube, period = on_cycle(loaded, watched)
    peak_h = tube.time_h
    del tube
    if method != "ode":  # a noisy sample drifts while it waits, so it is taken after the third peak instead
        peak_h = simulate(loaded, hours=5 * period, observe=watched).attrs["peaks_h"][2]

    with workers or Workers() as workers:
        seed = None if method == "ode" else workers.seed(seed)

        def run(phases: Sequence[float]) -> pd.DataFrame:
            protocol = {"mix": [{"age": peak_h + phase} for phase in phases]}
            return simulate(loaded, method, hours=hours, seed=seed, observe=watched, protocol=protocol, workers=workers)

        pooled = run(phases_h)
        alone = {f"sample_{phase:g}h": run([phase]) for phase in dict.fromkeys(phases_h)}
    table = pooled[["time"]].assign(mixture=pooled[watched], **{name: one[watched] for name, one in alone.items()})
    table["average"] = table[[f"sample_{phase:g}h" for phase in phases_h]].mean(axis=1)

    full_swing = np.mean([one.attrs["amplitude"] for one in alone.values()])
    recovery = pooled.attrs["amplitude"] / full_swing if full_swing else math.nan
    recovered = None if pooled.attrs["oscillates"] is None else bool(recovery > 0.9)
    summary: dict[str, Any] = {"resynchronises": recovered, "amplitude_ratio": recovery, "period_h": period}
    summary["phase_h"] = -pooled.attrs["peaks_h"][-1] % period if recovered else None
    details = {key: pooled.attrs[key] for key in ("method", "engine", "hours", "seed", "observe", "level_unit")}
    table.attrs = summary | record(loaded, phases_h=list(phases_h), **details)
    table.attrs["units"] = dict.fromkeys(table, details["level_unit"]) | {"time": "h"}
    return table


def phase_response(
    model: ModelLike,
    protein: str = "N_A",
    dose: Value | None = None,
    method: str | None = None,
    *,
    duration_h: float = 4.0,
    phases: int = 24,
    runs: int | None = None,
    seed: int | None = None,
    observe: str | None = None,
    workers: Workers | None = None,
    engine: str | None = None,
) -> pd.DataFrame:
    """The lasting shift of the clock (an advance is positive) against the phase at which a pulse begins.

    `dose` of the free `protein` (default: half of its total) is added, and after `duration_h` as much is withdrawn.
    Where too little is free by then, `left_behind` says how much stayed, and the shift is NaN: that tube has a new
    mixture and a new period. A stochastic method averages `runs` tubes per phase.
    """
    import pandas as pd

    loaded = load(model)
    if loaded.events or loaded.follows_time():
        raise KaiError(f"{loaded.name} has events or follows the time, so it has no phase of its own to shift.")
    watched = str(observed(loaded, observe))
    if protein in loaded.boundary:
        raise KaiError(f"'{protein}' is a boundary species. Pulse it with 'kai-sbml simulate --protocol'.")
    species = free_form(loaded, protein)
    if dose is None and protein not in loaded.totals:
        raise KaiError(f"give a dose for '{protein}'.")
    with located(f"{protein}={dose}"):
        molecules = loaded.values[protein] / 2 if dose is None else value_of(loaded, dose, AMOUNT)
    check_positive(duration=duration_h)
    check_count("phases", phases, 1, 10_000)
    method = method_for(loaded, default_method(method, runs or 1, seed))
    runs = 1 if method == "ode" else 10 if runs is None else runs
    check_count("runs", runs, 1, 10**6 // phases)
    loaded = with_engine(loaded, engine, method, analysis=True)
    tube, period = on_cycle(loaded, watched)
    start = tube.amounts() if method == "ode" else tube.amounts().clip(0).round()
    job = {"method": method, "start": start.tolist(), "period_h": period, "observe": watched}
    job |= {"variables": tube.variables(), "species": species, "duration_h": duration_h}
    del tube
    starts = (period * np.arange(phases) / phases).tolist()
    pulses = [(0.0, 0.0), *((start, molecules) for start in starts)]  # the first is the control

    with workers or Workers() as workers:
        refuse_if_endless(loaded, method, 6 * period, len(pulses) * runs, workers)
        seed = None if method == "ode" else workers.seed(seed, loaded.hash, job, pulses, runs)
        tasks = [
            (loaded, {**job, "at_h": at_h, "dose": amount, "place": (seed, n, run)})
            for n, (at_h, amount) in enumerate(pulses)
            for run in range(runs)
        ]
        pieces = workers.map(pulsed_peak, tasks, f"pulses on {loaded.name}", threads=method == "ssa")
    peaks, left = (np.array([piece[key] for piece in pieces]).reshape(-1, runs) for key in ("peak_h", "left_behind"))
    own_period = float(np.nanmean([piece["period_h"] for piece in pieces[:runs]]))
    turns = np.exp(2j * np.pi * peaks / own_period)
    counted = np.isfinite(turns).sum(axis=1)
    mean = np.where(counted, np.nansum(turns, axis=1), np.nan)
    shifts = np.angle(mean[0] * mean[1:].conj()) * own_period / (2 * np.pi)
    left_behind = left[1:].mean(axis=1)
    spoiled = left_behind > 0.01 * molecules
    if spoiled.any():
        note(f"at {spoiled.sum()} phases too little of the dose was still free to withdraw, so no shift is given.")
    table = pd.DataFrame({"phase_h": starts, "shift_h": np.where(spoiled, np.nan, shifts), "left_behind": left_behind})
    details = {"protein": protein, "dose": molecules, "duration_h": duration_h, "runs": runs, "seed": seed}
    table.attrs = {"period_h": period} | record(loaded, method=method, observe=watched, **details)
    table.attrs |= {"engine": engine_name(loaded, method), "units": {"left_behind": loaded.unit_of(species)}}
    return table


def pulsed_peak(
    model: Model,
    progress: Progress,
    *,
    method: str,
    start: Sequence[float],
    period_h: float,
    observe: str,
    species: str,
    duration_h: float,
    at_h: float,
    dose: float,
    place: tuple[int, int, int],
    variables: Mapping[str, float] | None = None,
) -> Piece:
    """The time of a late peak in a tube that starts at a peak and takes one pulse."""
    hours = duration_h + (1.5 + RECOVERY_CYCLES / (1 if method == "ode" else 2)) * period_h

    def tick(now: float) -> None:
        progress(now / hours)

    tube = tube_for(method)(model, stream(*place))
    tube.change(model.under_way(variables or {}), np.array(start))
    end = np.array([at_h + duration_h])
    free = follow(tube, end, [species], [Step(at_h, "add", species, dose)], tick)[0, 0]
    times: Floats = np.linspace(end[0], hours, 2001)
    level = follow(tube, times, [observe], [Step(end[0], "remove", species, dose)], tick)[:, 0]
    found = simulated_rhythm(times, level, noisy=method != "ode")
    ticking = found.verdict == SUSTAINED
    return {
        "peak_h": found.peaks_h[-1] if ticking else math.nan,
        "period_h": found.period_h,
        "left_behind": max(0.0, dose - free),
    }
