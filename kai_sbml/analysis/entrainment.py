"""The clock under cycles of day and night: whether it locks to them, and at what phase."""

from __future__ import annotations

import itertools
import math
from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..core.arrays import Complexes, Floats
from ..core.causes import causes
from ..core.network import Model
from ..core.records import attach, record
from ..dynamics import (
    EXACT,
    LANES,
    ROADRUNNER,
    LimitCycle,
    Run,
    Switch,
    Trajectory,
    engine_for,
    going_on,
    is_reducible,
    long_term,
    phase_response_of,
    solve,
    variable_names,
)
from ..errors import KaiError, collected_notes, note
from ..loading import ModelLike, load
from ..loading.protocol import setting_step
from ..loading.settings import Value, check_count, check_positive, checked_point, hours_in, spelt_out
from ..rhythms.peaks import refine
from ..simulation import analysed, method_for
from ..simulation.courses import check_constant_conditions
from ..workers import Progress, Workers
from ..workers.batches import in_batches
from ..workers.checkpoints import TaskResult
from .axes import MAX_POINTS, Axis, axis_values, points_of, spaced
from .days import Days, day_and_night
from .rotation import Rotation, rotation_of

if TYPE_CHECKING:
    import pandas as pd

POINTS = 240  # in a cycle
SHARES = np.arange(POINTS + 1) / POINTS
TOLERANCE = 1e-7
SETTLED = 2e-4  # of a cycle: how far the phase may still have to go
MAX_CYCLES = 1000
MOST_DAYS = 3  # the m of a ratio n:m
TRANSIENT = 5  # cycles
SOLVER_NOISE = 1e-6  # a change from dawn to dawn, or a relative swing, that the solver's error alone can give
TRUE_REPEAT = 0.01  # a repeat after several cycles counts if it is this much closer than that after one
SLIP_MARGIN = 0.1  # on the bound 1 / m: both as a share of it and in turns, since turns are measured roughly
# A tube wanders if its change has kept this share of its size over half the run, has gone less than this share of the
# way that steady steps would take it, and is above this many turns.
UNDIMINISHED, GETS_NOWHERE, LEAST_WANDER = 0.8, 0.2, 0.02
LONG_ENOUGH, LATELY = 100, 20  # cycles: before a tube can be said to wander; and over which its change is measured
LEAST_SWING = 1e-4  # of a variable's level: the scale of its changes, if it hardly swings
ROTATION_ERROR, LOOKS_APART = 2e-3, 1.2  # in turns per cycle; and the factor in cycles between two looks at it
FREE_RUN_H = 1200  # within which the clock by itself has to settle


@dataclass(frozen=True)
class EntrainmentSummary:
    """The `.attrs` of a run in days and nights, beside the record of its model."""

    varied: list[str]  # the columns that were given as ranges
    night: dict[str, str]  # each constant's value at night, as given
    by_day: dict[str, float]  # and by day, in hours, fl and molecules


def entrain(
    model: ModelLike,
    night: Mapping[str, Value | Sequence[float]],
    period: float | Axis = 24.0,
    day: float | Axis | None = None,
    *,
    max_cycles: int = MAX_CYCLES,
    observe: str | None = None,
    workers: Workers | None = None,
    engine: str | None = None,
    on_day: int | None = None,
) -> pd.DataFrame:
    """Run a model in days and nights, by ODE, and see whether it locks to them.

    Parameters
    ----------
    model : str, path or Model
        A built-in name, a rule file, an SBML, Antimony or COMBINE file, or the result of `load`.
    night : dict
        The values of some constants at night: ``{"k1": "0.7 * k1"}``. A value may be a range.
    period : float or range, default 24
        The hours of a day and a night together. A range is like "22:26:5". At most two of `period`, `day` and the
        night's values may be ranges.
    day : float or range, optional
        The hours of day. The default is half of the period.
    max_cycles : int, default 1000
        After so many cycles a point is undecided.
    observe : str, optional
        The observable or species whose rhythm is judged. The default is ``p``.
    workers : Workers, optional
        Where the job runs. The default is all local cores.
    engine : str, optional
        Forces the ODE solver: "lanes" (ours), "roadrunner" or "scipy". By default it is chosen for the job.
    on_day : int, optional
        Also fit a sinusoid to 12 samples of the cycle with this number, counted from the mixing at the first dawn.
        Its peak is the column ``sine_peak_after_dawn_h``. The default is not to.

    Returns
    -------
    pandas.DataFrame
        A row per point, with ``period_h``, ``day_h``, the night's values, ``locked``, ``ratio`` (turns of the clock
        to cycles, like "1:1" or "2:1"), ``peak_after_dawn_h``, ``amplitude``, ``cycles``, and the rotation number
        ``turns_per_cycle`` with a bound on its error, ``turns_per_cycle_error``.
        ``locked`` means that the state repeats at every dawn; it is missing if that cannot be told. ``.attrs`` has
        ``varied``, ``night`` and ``by_day``.

    Examples
    --------
    >>> kai.entrain("minimal", {"k1": "0.7 * k1"}, period=26, workers=kai.Workers(jobs=1)).ratio.tolist()
    ['1:1']
    """
    import pandas as pd

    loaded = load(model)
    check_constant_conditions(loaded, "entrainment")
    if (engine := engine_for(loaded, engine)) == ROADRUNNER and loaded.events:
        note("roadrunner cannot carry a model's events from one day to the next, so SciPy's solvers run it.")
        engine = LANES
    method_for(loaded, "ode")
    watched = analysed(loaded, observe)
    check_count("max_cycles", max_cycles, 20, 10**5)
    if not night:
        raise KaiError("say what changes at night, like --set-at-night k_p_T=0.5*k_p_T.")
    night = dict(spelt_out(loaded, night))
    for name in night:
        if name in (*loaded.rule_symbols, *loaded.varying):
            raise KaiError(
                f"'{name}' has a rule of its own. Give it a value for the day first, with --set {name}=VALUE."
            )
        with collected_notes():
            setting_step(loaded, 0.0, name, 0.0)  # refuses what cannot change in mid-run
    timing = {"period_h": _hours(period, "the period"), "day_h": [math.nan] if day is None else _hours(day, "the day")}
    axes = {name: [value] if isinstance(value, int | float) else value for name, value in night.items()}
    counts = {name: len(values) for name, values in timing.items()}
    counts |= {name: len(axis_values(loaded, name, axis)) for name, axis in axes.items()}
    check_positive(period=min(timing["period_h"]))
    varied = [name for name, count in counts.items() if count > 1]
    if len(varied) > 2:
        raise KaiError("give at most two ranges.")
    check_count("the number of points", math.prod(counts.values()), 1, MAX_POINTS)
    of_nights = points_of(loaded, axes)
    grid = [
        {"period_h": period_h, "day_h": day_h, **values}
        for period_h, day_h in itertools.product(*timing.values())
        for values in of_nights
    ]
    grid = [point | ({"day_h": point["period_h"] / 2} if day is None else {}) for point in grid]
    if not (grid := [point for point in grid if point["day_h"] <= point["period_h"]]):
        raise KaiError("the day is longer than the period. Give a shorter --day.")

    with workers or Workers() as workers:
        variables, plane = _clock_plane(loaded, watched)
        job = {"observe": watched, "max_cycles": max_cycles, "variables": variables, "plane": plane, "engine": engine}
        nights = [_at_night(loaded, night, point, varied) for point in grid]
        points = [point | values for point, values in zip(grid, nights, strict=True)]
        pieces = in_batches(
            workers,
            forced,
            loaded.ready_to_change(night),
            points,
            job,
            f"days and nights of {loaded.name}",
            engine == LANES,
        )
    table = pd.DataFrame([point | piece for point, piece in zip(grid, pieces, strict=True)])
    if on_day is not None:
        check_count("on_day", on_day, 1, max_cycles)
        each = [Days(point["day_h"], point["period_h"], on_day) for point in grid]
        runs = [days.run(day_and_night(loaded, values)) for days, values in zip(each, nights, strict=True)]
        samples = [run.checked().rows[:, 0] for run in solve(runs, [watched], TOLERANCE, engine=engine)]
        table["sine_peak_after_dawn_h"] = [days.sine_peak_h(own) for days, own in zip(each, samples, strict=True)]
    if any(undecided := table.pop("undecided").astype(bool)):
        table["locked"] = table.locked.astype("boolean").mask(undecided)
        note(f"{sum(undecided)} points had neither locked nor slipped after {max_cycles} cycles. Raise --max-cycles.")
    summary = EntrainmentSummary(
        varied,
        {name: str(value) for name, value in night.items()},
        {name: loaded.before_scaling.values[name] for name in night},
    )
    attach(table, asdict(summary), record(loaded, method="ode", engine=engine, observe=watched, seed=None))
    return table


def _at_night(
    model: Model, night: Mapping[str, object], point: Mapping[str, float], varied: list[str]
) -> dict[str, float]:
    """What the constants come to in the tube, if the night's values are given to --set."""
    given = {
        name: text if isinstance(text, str) and name not in varied else point[name] for name, text in night.items()
    }
    with collected_notes():  # a formula is lost for the night only
        values = checked_point(model, given).values
    return {name: values[name] for name in night}


def _hours(axis: float | Axis, name: str) -> list[float]:
    return sorted(
        set(spaced([axis] if isinstance(axis, int | float) else axis, name, lambda text: hours_in(text, name)))
    )


def _clock_plane(model: Model, observe: str) -> tuple[list[str], list[list[float]]]:
    """The variables that affect `observe`, and two weighted sums of them that go round once as the clock does.

    The weights are the first Fourier mode of the phase response, so a reporter that only follows the clock has none.
    """
    kept, weights = causes(model, [observe]), dict.fromkeys(model.state, 0j)
    kept = [name for name in variable_names(model) if name in kept]
    free = long_term([model], [observe], EXACT, max_hours=FREE_RUN_H)[0] if is_reducible(model) else None
    if isinstance(free, LimitCycle):
        response = phase_response_of(free)
        first_mode = (response.weights * np.exp(2j * np.pi * response.shares)) @ response.advances_h
        weights |= dict(zip(variable_names(model), first_mode.tolist(), strict=True))
    return kept, [[weights[name].real for name in kept], [weights[name].imag for name in kept]]


def forced(
    model: Model,
    progress: Progress,
    points: Sequence[Mapping[str, float]],
    observe: str,
    max_cycles: int,
    variables: Sequence[str],
    plane: Sequence[Sequence[float]],
    engine: str,
) -> list[TaskResult]:
    """Run cycle after cycle, until the state at dawn repeats, or the clock has slipped past every simple ratio."""
    clocks = [_Clock(model, point, np.array(plane[0]) + 1j * np.array(plane[1])) for point in points]
    columns, rows = [observe, *variables], {}
    ends: dict[int, Trajectory] = {}
    for cycle in range(max_cycles):
        runs = {n: clock.next_cycle(cycle, ends.get(n)) for n, clock in enumerate(clocks) if n not in rows}
        if not runs:
            break
        ends = dict(
            zip(
                runs,
                solve(list(runs.values()), columns, TOLERANCE, tick=lambda _: progress(0), engine=engine),
                strict=True,
            )
        )
        for n, end in ends.items():
            clocks[n].add(end.checked().rows)
            if verdict := clocks[n].verdict():
                rows[n] = verdict
    return [rows.get(n) or clock.unlocked() | {"undecided": not clock.is_free} for n, clock in enumerate(clocks)]


class _Clock:
    """The state at each dawn, and how far the clock has turned in each cycle."""

    def __init__(self, model: Model, point: Mapping[str, float], plane: Complexes) -> None:
        night = {name: value for name, value in point.items() if name not in ("period_h", "day_h")}
        self.days, self.models = Days(point["day_h"], point["period_h"], 0), day_and_night(model, night)
        self.is_forced = 0 < point["day_h"] < point["period_h"] and night != {
            name: model.values[name] for name in night
        }
        self.plane = plane
        self.dawns = np.zeros((0, len(plane)))
        self.turns: list[float] = []  # roughly, about a centre that follows the clock
        self.projections: list[Complexes] = []  # of each cycle's states on the plane
        self.is_free, self.next_look = False, 2 * TRANSIENT  # whether it is known not to lock
        self.lately: deque[tuple[Floats, ...]] = deque(maxlen=2 * MOST_DAYS)  # a turn may take several cycles

    def next_cycle(self, cycle: int, before: Trajectory | None) -> Run:
        times, dawn = self.days.period_h * (cycle + SHARES), self.days.period_h * cycle
        steps = Switch(dawn + self.days.day_h, self.models[1]), Switch(times[-1], self.models[0])
        return going_on(before.end, times, steps) if before else Run(self.models[0], times, steps)

    def add(self, rows: Floats) -> None:
        """Of one cycle, from a dawn to a dawn: the observed level, and then the state."""
        states, self.last_day = np.ascontiguousarray(rows[:, 1:].T), rows[:, 0]
        self.lately.append((states.min(axis=1), states.max(axis=1), states.mean(axis=1)))
        lows, highs, means = np.swapaxes(self.lately, 0, 1)
        low, high = lows.min(axis=0), highs.max(axis=0)
        self.swings = high - low + LEAST_SWING * np.maximum(np.abs(low), np.abs(high)) + 1e-300
        self.dawns = np.concatenate([self.dawns, rows[-1:, 1:]])
        self.projections.append(self.plane @ states)
        around = self.plane @ (states - means.mean(axis=0)[:, None])
        self.turns.append(abs(float(np.angle(around[1:] * around[:-1].conj()).sum())) / (2 * math.pi))

    def verdict(self) -> TaskResult | None:
        """A clock that is not locked runs on until its rotation number is known."""
        count = next((count for count in range(1, MOST_DAYS + 1) if self.is_forced and self.repeats_after(count)), 0)
        if count:
            return self.locked(count, self.days.period_h * SHARES)
        self.is_free = self.is_free or not self.is_forced or self.has_slipped()
        if not self.is_free:
            return self.unlocked() if self.wanders() else None
        if len(self.dawns) < self.next_look:
            return None
        self.next_look = math.ceil(LOOKS_APART * len(self.dawns))
        found = self.unlocked()
        return None if found["turns_per_cycle_error"] > ROTATION_ERROR else found

    def rotation(self) -> Rotation:
        """Without the first quarter of the days, which may be a transient."""
        if not self.plane.any():
            return Rotation(math.nan, math.nan)
        days = np.array(self.projections[len(self.projections) // 4 :])
        around = days - days.mean()
        angles = np.append(0.0, np.cumsum(np.angle(around[:, 1:] * around[:, :-1].conj()).sum(axis=1))) / (2 * math.pi)
        return rotation_of(angles * np.sign(angles[-1]))

    def changes(self, count: int, last: int, back: int = 0) -> Floats:
        """Of the state over `count` cycles, in about turns of phase: the `last` few, up to `back` cycles ago."""
        end = len(self.dawns) - back
        steps = self.dawns[end - last : end] - self.dawns[end - last - count : end - count]
        return np.asarray((np.abs(steps) / self.swings).max(axis=1, initial=0) / np.pi)

    def change(self, count: int) -> float:
        return float(self.changes(count, 1)[0])

    def repeats_after(self, count: int) -> bool:
        """The steps that are left to take add up as a geometric series."""
        if len(self.dawns) < TRANSIENT + 6 * count:
            return False
        steps = self.changes(count, 5 * count + 1)[::count].tolist()
        before, now = max(steps[:2]), max(steps[-2:])
        if before < SOLVER_NOISE:
            left = now
        elif now < before:
            ratio = (now / before) ** 0.25  # of one step to the last, since these two are four apart
            left = now / (1 - ratio)
        else:
            return False
        return left < SETTLED and (count == 1 or left < TRUE_REPEAT * self.change(1))

    def has_slipped(self) -> bool:
        """On its way to n turns in m cycles, the phase slips by less than 1 / m of a turn."""
        turns, cycles = sum(self.turns[TRANSIENT:]), len(self.turns) - TRANSIENT
        if cycles < TRANSIENT or not self.plane.any():
            return False
        counts = range(1, MOST_DAYS + 1)
        return all(
            abs(turns - cycles * round(turns / cycles * m) / m) > (1 + SLIP_MARGIN) / m + SLIP_MARGIN for m in counts
        )

    def wanders(self) -> bool:
        """Whether it goes to and fro for good: the state changes as much as ever, and gets nowhere."""
        if len(self.dawns) < LONG_ENOUGH:
            return False
        half = len(self.dawns) // 2
        late, early = (self.changes(1, LATELY, back).max() for back in (0, half))
        return (
            late > UNDIMINISHED * early
            and self.change(half) < GETS_NOWHERE * half * late
            and all(
                self.change(count) > UNDIMINISHED * self.changes(count, 5, half - 4).min()
                and self.change(count) > LEAST_WANDER
                for count in range(1, MOST_DAYS + 1)
            )
        )

    def unlocked(self) -> TaskResult:
        turns, error = self.rotation()
        found = {"locked": False, "peak_after_dawn_h": math.nan, "amplitude": float(np.ptp(self.last_day))}
        return found | {
            "cycles": len(self.dawns),
            "ratio": "",
            "turns_per_cycle": turns,
            "turns_per_cycle_error": error,
            "undecided": False,
        }

    def locked(self, count: int, times: Floats) -> TaskResult:
        wave, found = self.last_day[:-1], self.unlocked()
        if not np.ptp(wave) > SOLVER_NOISE * np.abs(wave).max():  # nothing moves
            return found
        # A clock that the nights have stopped, or that never ticked by itself, just follows them.
        turns = round(sum(self.turns[-count:])) or 1
        peak = refine(np.tile(times[:-1], 3), np.tile(wave, 3), np.array([POINTS + wave.argmax()]))[0][0] % times[-1]
        found |= {
            "locked": True,
            "ratio": f"{turns}:{count}",
            "turns_per_cycle": turns / count,
            "turns_per_cycle_error": 0.0,
        }
        return found | {"peak_after_dawn_h": float(peak) if count == 1 else math.nan}
