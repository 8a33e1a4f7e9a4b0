"""The clock under cycles of day and night: whether it locks to them, and at what phase."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.network import Model
from ..core.records import record
from ..engines import method_for, ode_tube, with_engine
from ..engines.base import Floats
from ..errors import KaiError, note
from ..loading import ModelLike, load
from ..loading.protocol import read_protocol
from ..loading.settings import Value, check_count, check_positive, hours_in
from ..rhythms.peaks import PROMINENCE, refine, turning_points
from ..simulation import follow, observed
from ..workers import Progress, Workers
from ..workers.checkpoints import Piece
from .scan import MAX_POINTS, Axis, axis_values, spaced

if TYPE_CHECKING:
    import pandas as pd

POINTS = 240  # in a cycle
TOLERANCE = 1e-8
SETTLED = 2e-4  # of a cycle: how far the phase may still have to go
MAX_CYCLES = 1000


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
) -> pd.DataFrame:
    """A row per cycle of `period` hours, whose first `day` hours (default: half) are day. By ODE.

    At night the constants have the values `night`. Any two of `period`, `day` and those values may be ranges, like
    "6:18:7". `locked` means one peak in every cycle, at the same `peak_after_dawn_h`.
    """
    import pandas as pd

    loaded = with_engine(load(model), engine, analysis=True)
    method_for(loaded, "ode")
    watched = str(observed(loaded, observe))
    check_count("max_cycles", max_cycles, 20, 10**5)
    if not night:
        raise KaiError("say what changes at night, like --set-at-night k_p_T=0.5*k_p_T.")
    read_protocol([{"at": 0, "set": dict.fromkeys(night, 0)}], loaded)  # refuses what cannot change in mid-run
    axes = {"period_h": _hours(period, "the period"), "day_h": [math.nan] if day is None else _hours(day, "the day")}
    axes |= {
        name: axis_values(loaded, name, [value] if isinstance(value, int | float) else value)
        for name, value in night.items()
    }
    check_positive(period=min(axes["period_h"]))
    varied = [name for name, values in axes.items() if len(values) > 1]
    if len(varied) > 2:
        raise KaiError("give at most two ranges.")
    check_count("the number of points", math.prod(map(len, axes.values())), 1, MAX_POINTS)
    grid = [dict(zip(axes, values, strict=True)) for values in itertools.product(*axes.values())]
    grid = [point | ({"day_h": point["period_h"] / 2} if day is None else {}) for point in grid]
    if not (grid := [point for point in grid if point["day_h"] <= point["period_h"]]):
        raise KaiError("the day is longer than the period. Give a shorter --day.")

    with workers or Workers() as workers:
        tasks = [(loaded, {"point": point, "observe": watched, "max_cycles": max_cycles}) for point in grid]
        pieces = workers.map(forced, tasks, f"days and nights of {loaded.name}")
    table = pd.DataFrame([point | piece for point, piece in zip(grid, pieces, strict=True)])
    if undecided := int((table.cycles >= max_cycles).sum()):
        note(f"{undecided} points had neither locked nor slipped after {max_cycles} cycles, and count as not locked.")
    table.attrs = {"varied": varied, "night": {name: str(value) for name, value in night.items()}}
    table.attrs |= record(loaded, method="ode", engine=loaded.engine, observe=watched, seed=None)
    return table


def _hours(axis: float | Axis, name: str) -> list[float]:
    return sorted(
        set(spaced([axis] if isinstance(axis, int | float) else axis, name, lambda text: hours_in(text, name)))
    )


def forced(model: Model, progress: Progress, *, point: Mapping[str, float], observe: str, max_cycles: int) -> Piece:
    """Run cycle after cycle, until the phase has settled or has slipped by a whole turn."""
    period, day = point["period_h"], point["day_h"]
    night = {name: value for name, value in point.items() if name not in ("period_h", "day_h")}
    by_day = {name: model.values[name] for name in night}
    steps = read_protocol([{"at": 0, "set": by_day}, {"at": day, "set": night}], model).steps
    tube = ode_tube(model.ready_to_change(night), tolerance=TOLERANCE)
    times, turns, waves = period * np.arange(POINTS) / POINTS, [], []
    forcing = 0 < day < period and night != by_day
    for cycle in range(max_cycles):
        shifted = [replace(step, time_h=step.time_h + cycle * period) for step in steps]
        waves.append(follow(tube, times + cycle * period, [observe], shifted, lambda _: progress(0))[:, 0])
        turns.append(float(np.angle(np.fft.rfft(waves[-1])[1])) / (2 * np.pi))
        drift = np.diff(np.unwrap(turns, period=1))
        if not forcing or (cycle >= 10 and abs(drift[5:].sum()) > 1.1):
            break
        if cycle >= 10 and _has_settled(waves):
            return _peak(times, waves[-1]) | {"cycles": cycle + 1}
        if (
            cycle >= 100
            and abs(drift[cycle // 2 :].sum()) < 0.2 * np.abs(drift[cycle // 2 :]).sum()
            and not _is_calming(waves)
        ):
            break  # it goes to and fro for good
    return {"locked": False, "peak_after_dawn_h": math.nan, "amplitude": float(np.ptp(waves[-1])), "cycles": len(waves)}


def _change(waves: Sequence[Floats], back: int) -> float:
    """From one cycle to the next, in about turns of phase."""
    return float(
        np.abs(waves[-1 - back] - waves[-2 - back]).max()
        / (np.pi * np.ptp(waves[-1]) + 1e-9 * np.abs(waves[-1]).max() + 1e-300)
    )


def _has_settled(waves: Sequence[Floats]) -> bool:
    """The steps left to take add up as a geometric series."""
    now, before = _change(waves, 0), _change(waves, 4)
    return max(now, before) < 1e-6 or (
        now < before and now / (1 - (now / before) ** 0.25) < SETTLED and _change(waves, 1) < 10 * SETTLED
    )


def _is_calming(waves: Sequence[Floats]) -> bool:
    late, early = (max(_change(waves, back + n) for n in range(20)) for back in (0, len(waves) // 2))
    return late < 0.8 * early


def _peak(times: Floats, wave: Floats) -> dict[str, Any]:
    swing, around = float(np.ptp(wave)), np.tile(wave, 3)
    peaks = turning_points(around, PROMINENCE * swing)[0]
    locked = swing > 1e-6 * np.abs(wave).max() and np.count_nonzero(peaks // POINTS == 1) == 1
    peak = refine(np.tile(times, 3), around, np.array([POINTS + wave.argmax()]))[0][0] % (POINTS * times[1])
    return {"locked": bool(locked), "peak_after_dawn_h": float(peak) if locked else math.nan, "amplitude": swing}
