"""The phase response curve: the lasting shift of the clock against the phase at which a pulse begins."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ..core.arrays import Floats
from ..core.expressions import symbols
from ..core.network import Model
from ..core.records import attach, record
from ..core.units import AMOUNT
from ..dynamics import (
    FINE_TOLERANCE,
    LANES,
    PHASE_PRECISION,
    PHASE_TOLERANCE,
    LimitCycle,
    Run,
    Switch,
    asymptotic_phases,
    engine_for,
    going_on,
    solve,
)
from ..equations.protocols import following
from ..equations.scheduling import Task
from ..errors import KaiError, collected_notes, located, note
from ..loading import ModelLike, load
from ..loading.protocol import Step, dose_steps, ready_for, setting_step
from ..loading.settings import Value, check_count, check_positive, spelt_out, value_of
from ..rhythms import SUSTAINED, simulated_rhythm
from ..rules.parser import parse_quantity
from ..simulation import (
    analysed,
    default_method,
    each_run,
    engine_name,
    method_for,
    noisy_tube,
    refuse_if_endless,
    stream,
)
from ..simulation.courses import check_constant_conditions
from ..workers import Progress, Workers
from ..workers.checkpoints import TaskResult
from .clock import ticking

if TYPE_CHECKING:
    import pandas as pd

RECOVERY_CYCLES = 8


@dataclass(frozen=True)
class Pulse:
    """Its steps are taken at its start. At its end what was added is withdrawn, and the constants are as before."""

    steps: tuple[Step, ...]
    duration_h: float

    @property
    def dose(self) -> float:
        return sum(step.value for step in self.steps if step.action == "add")

    def ending(self, before: Model, amounts: Floats, time_h: float) -> tuple[list[Step | Switch], float]:
        """The steps that take it back, and the molecules of the dose that are not free to be withdrawn."""
        free, left = dict(zip(before.initial, amounts.tolist(), strict=True)), 0.0
        steps: list[Step | Switch] = []
        for step in self.steps:
            if step.action == "add":
                there = free.get(step.target, math.inf)
                left += max(0.0, step.value - there)
                steps.append(replace(step, time_h=time_h, action="remove", value=max(0.0, min(step.value, there))))
            elif step.action == "remove":
                steps.append(replace(step, time_h=time_h, action="add"))
        return [*steps, Switch(time_h, before)], left


@dataclass(frozen=True)
class ResponseSummary:
    """The `.attrs` of a phase response curve, beside the record of its model."""

    period_h: float
    protein: str | None  # None for a pulse of constants
    dose: float | None  # in molecules
    pulse: dict[str, str]  # the constants that are held, and their values as given
    duration_h: float
    runs: int
    phase_tolerance_h: float | None  # None unless the shifts are of asymptotic phases
    units: dict[str, str]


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
    pulse: Mapping[str, Value] | None = None,
    for_whole_tube: bool = False,
) -> pd.DataFrame:
    """Measure the lasting shift of the clock against the phase at which a pulse begins.

    Parameters
    ----------
    model : str, path or Model
        A built-in name, a rule file, an SBML, Antimony or COMBINE file, or the result of `load`.
    protein : str, default "N_A"
        The total, species or variable of a rate rule that is added, and then withdrawn.
    dose : float or str, optional
        In molecules, or text with a unit. The default is half of the total.
    method : str, optional
        "ode", "ssa" (our exact stochastic engine), "gillespie" (roadrunner's) or "leap" (fast, but approximate).
        The default is "ode", or "ssa" once a seed or several runs are given.
    duration_h : float, default 4
        The length of the pulse, in hours.
    phases : int, default 24
        The number of phases, spread evenly over the cycle.
    runs : int, optional
        At each phase. The default is 10 for a stochastic method.
    seed : int, optional
        Of a stochastic method. By default one is drawn, and recorded in ``.attrs``.
    observe : str, optional
        The observable or species whose rhythm is judged. The default is ``p``.
    workers : Workers, optional
        Where the job runs. The default is all local cores.
    engine : str, optional
        Forces the ODE solver: "lanes" (ours), "roadrunner" or "scipy". By default it is chosen for the job.
    pulse : dict, optional
        Hold these constants at other values instead of adding a protein: ``{"f_ATP": 0.4}``. The default is none.
    for_whole_tube : bool, default False
        The dose is for the tube as its file has it, so that beta scales it.

    Returns
    -------
    pandas.DataFrame
        A row per ``phase_h``, in hours after a peak, with ``shift_h`` (an advance is positive), the molecules
        ``left_behind`` at the end of the pulse, and the ``reason`` for a missing shift. ``.attrs`` has
        ``period_h``, ``phase_tolerance_h`` and what was given.

    Examples
    --------
    >>> curve = kai.phase_response("minimal", pulse={"k1": "2 * k1"}, phases=2, workers=kai.Workers(jobs=1))
    >>> bool(curve.shift_h.max() > 0)
    True
    """

    loaded = load(model)
    check_constant_conditions(loaded, "a phase response")
    if loaded.events or loaded.follows_time():
        raise KaiError(f"{loaded.name} has events or follows the time, so it has no phase of its own to shift.")
    watched = analysed(loaded, observe)
    check_positive(duration=duration_h)
    check_count("phases", phases, 1, 10_000)
    method = method_for(loaded, default_method(method, runs or 1, seed))
    runs = 1 if method == "ode" else 10 if runs is None else runs
    check_count("runs", runs, 1, 10**6 // phases)
    engine = engine_for(loaded, engine, method)
    if pulse and (dose is not None or protein != "N_A"):
        raise KaiError("give either --pulse, or --protein with its --dose.")
    molecules = 0.0 if pulse else _molecules(loaded, protein, dose, loaded.beta if for_whole_tube else 1.0)
    given = Pulse(_holding(loaded, pulse) if pulse else _adding(loaded, protein, molecules), duration_h)
    found = ticking(loaded, watched, exact=False, engine=engine)
    exact, period = method == "ode" and found.exact is not None, found.period_h
    peak, count = found.loop.after_peak(np.zeros(1))[0], len(loaded.initial)
    start = peak[:count] if method == "ode" else peak[:count].clip(0).round()
    job = {"method": method, "start": start.tolist(), "period_h": period, "observe": watched, "engine": engine}
    job["variables"] = dict(zip(loaded.rate_rules, peak[count:].tolist(), strict=True))
    starts = (period * np.arange(phases) / phases).tolist()
    pulses = [(0.0, replace(given, steps=())), *((start, given) for start in starts)]  # the first is the control

    with workers or Workers() as workers:
        refuse_if_endless(loaded, method, 6 * period, len(pulses) * runs, workers)
        seed = None if method == "ode" else workers.seed(seed, loaded.hash, job, pulses, runs)
        if exact:
            pieces = _pulsed_phases(found, starts, given, engine)
        else:
            jobs = [
                {**job, "at_h": at_h, "pulse": one, "place": (seed, n, run)}
                for n, (at_h, one) in enumerate(pulses)
                for run in range(runs)
            ]
            pieces = each_run(workers, pulsed_peak, loaded, jobs, f"pulses on {loaded.name}", method)
    table = _table(starts, pieces, runs, given, exact)
    added = [step.target for step in given.steps if step.action == "add"]
    summary = ResponseSummary(
        period_h=period,
        protein=None if pulse else protein,
        dose=None if pulse else molecules,
        pulse={name: str(value) for name, value in (pulse or {}).items()},
        duration_h=duration_h,
        runs=runs,
        phase_tolerance_h=PHASE_PRECISION * period if exact else None,
        units={"left_behind": loaded.unit_of(added[0]) if added else "molecule"},
    )
    details = {"method": method, "observe": watched, "seed": seed, "engine": engine_name(loaded, method, engine)}
    attach(table, asdict(summary), record(loaded, **details))
    return table


def _molecules(model: Model, protein: str, dose: Value | None, beta: float) -> float:
    if protein in model.constants and protein not in (*model.totals, *model.rate_rules):
        raise KaiError(f"'{protein}' is a constant. Give --pulse {protein}=VALUE instead.")
    _adding(model, protein, 1.0)  # refuses a name that is unknown
    if dose is None and protein not in model.totals:
        raise KaiError(f"give a dose for '{protein}'.")
    with located(f"{protein}={dose}"):
        if protein in model.rate_rules and protein not in model.boundary:
            return value_of(model, str(dose), None)
        return model.values[protein] / 2 if dose is None else value_of(model, dose, AMOUNT, beta)


def _adding(model: Model, protein: str, molecules: float) -> tuple[Step, ...]:
    if protein in model.rate_rules:
        return (Step(0.0, "add", protein, molecules),)
    return tuple(dose_steps(model, 0.0, protein, molecules))


def _holding(model: Model, pulse: Mapping[str, Value]) -> tuple[Step, ...]:
    """A variable that a rate rule drives is held still, and goes on from that value afterwards."""
    pulse = dict(spelt_out(model, pulse))
    for name in pulse.keys() & {*model.initial, *model.totals}:
        raise KaiError(f"'{name}' is an amount of protein. Give --protein {name} with a --dose instead.")
    with collected_notes():  # a formula is lost for the pulse only
        steps = [setting_step(model, 0.0, name, value) for name, value in pulse.items()]
    for name in pulse.keys() & model.rate_rules.keys():
        if name in symbols(parse_quantity(str(pulse[name]), model.units)):
            raise KaiError(
                f"'{name}' changes all the time, so give a number to hold it at; or add to it with --protein."
            )
        steps.append(Step(0.0, "set", f"{name}(moves)", 0.0))
    return tuple(steps)


def _table(starts: list[float], pieces: Sequence[TaskResult], runs: int, pulse: Pulse, exact: bool) -> pd.DataFrame:
    import pandas as pd

    shifts = np.array([piece["shift_h"] for piece in pieces]) if exact else _shifts_of_peaks(pieces, runs)
    left_behind = np.array([piece["left_behind"] for piece in pieces]).reshape(-1, runs)[-len(starts) :].mean(axis=1)
    reasons = [str(piece["reason"]) for piece in pieces] if exact else ["cannot tell: no clear rhythm"] * len(starts)
    spoiled = left_behind > 0.01 * pulse.dose
    reasons = [
        _LEFT_BEHIND if is_spoiled else reason * math.isnan(shift)
        for is_spoiled, reason, shift in zip(spoiled, reasons, shifts, strict=True)
    ]
    for reason in dict.fromkeys(filter(None, reasons)):
        note(f"at {reasons.count(reason)} phases no shift is given: {reason}.")
    columns = {"phase_h": starts, "shift_h": np.where(spoiled, np.nan, shifts), "left_behind": left_behind}
    return pd.DataFrame(columns | {"reason": reasons})


_LEFT_BEHIND = "too little of the dose was still free to withdraw"


def _shifts_of_peaks(pieces: Sequence[TaskResult], runs: int) -> Floats:
    """From the circular mean of each pulse's late peaks, against that of the control."""
    peaks = np.array([piece["peak_h"] for piece in pieces]).reshape(-1, runs)
    period = float(np.nanmean([piece["period_h"] for piece in pieces[:runs]]))
    turns = np.exp(2j * np.pi * peaks / period)
    mean = np.where(np.isfinite(turns).any(axis=1), np.nansum(turns, axis=1), np.nan)
    return np.asarray(np.angle(mean[0] * mean[1:].conj()) * period / (2 * np.pi))


def _pulsed_phases(found: LimitCycle, starts_h: Sequence[float], pulse: Pulse, engine: str) -> list[TaskResult]:
    """The shift of the asymptotic phase by the pulse at each of these times after a peak, by ODE."""
    model, period, end_h = ready_for(found.model, pulse.steps), found.period_h, pulse.duration_h
    runs = [Run(model, [end_h], pulse.steps, y) for y in found.loop.after_peak(np.array(starts_h))]
    ends = [run.end for run in solve(runs, [], PHASE_TOLERANCE, engine=engine)]
    endings = [pulse.ending(model, end.amounts, end_h) for end in ends]
    runs = [going_on(end, [end_h], steps) for end, (steps, _) in zip(ends, endings, strict=True)]
    phases = asymptotic_phases(found, [run.end.y for run in solve(runs, [], PHASE_TOLERANCE, engine=engine)])
    results: list[TaskResult] = []
    for start_h, (_, left), back in zip(starts_h, endings, phases, strict=True):
        shift = (back.phase_h - start_h - end_h + period / 2) % period - period / 2
        reason = f"cannot tell: {back.reason}" if back.comes_back is None else back.reason
        reason = _LEFT_BEHIND if left and back.comes_back is False else reason
        results.append({"shift_h": shift, "left_behind": left, "reason": reason})
    return results


def pulsed_peak(
    model: Model,
    progress: Progress,
    *,
    method: str,
    start: Sequence[float],
    period_h: float,
    observe: str,
    at_h: float,
    place: tuple[int, int, int],
    variables: Mapping[str, float] | None = None,
    pulse: Pulse,
    engine: str = LANES,
) -> Task[TaskResult]:
    """The time of a late peak in a tube that starts at a peak and takes `pulse`."""
    hours = pulse.duration_h + (1.5 + RECOVERY_CYCLES / (1 if method == "ode" else 2)) * period_h

    def tick(now: float) -> None:
        progress(now / hours)

    model, end_h = ready_for(model, pulse.steps), at_h + pulse.duration_h
    steps, times = [replace(step, time_h=at_h) for step in pulse.steps], np.linspace(end_h, hours, 2001)
    during = at_h + np.linspace(0, pulse.duration_h, 20)[1:]
    if method == "ode":
        y = np.append(start, [(variables or model.values)[name] for name in model.rate_rules])
        end = solve([Run(model, during, steps, y)], [], FINE_TOLERANCE, True, tick, engine)[0].end
        ending, left = pulse.ending(model, end.amounts, end_h)
        level = solve([going_on(end, times, ending)], [observe], FINE_TOLERANCE, True, tick, engine)[0].checked().rows
    else:
        tube = noisy_tube(model, stream(*place), method)
        tube.change(model.under_way(variables or {}), np.array(start))
        yield from following(tube, during, [], steps, tick)
        ending, left = pulse.ending(model, tube.amounts(), end_h)
        level = yield from following(tube, times, [observe], ending, tick)
    found = simulated_rhythm(times, level[:, 0], noisy=method != "ode")
    peak = found.peaks_h[-1] if found.verdict == SUSTAINED else math.nan
    return {"peak_h": peak, "period_h": found.period_h, "left_behind": left}
