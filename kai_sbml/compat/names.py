"""Released functions and constants, each in terms of what has replaced it."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from ..analysis import phase_response, points
from ..analysis.clock import ticking
from ..analysis.coherence import timed_peaks
from ..core.arrays import Floats
from ..core.expressions import Op
from ..core.network import Model
from ..core.outputs import PathLike, check_writable, write
from ..dynamics import BY_EYE, FINE_TOLERANCE, FIRST_HOURS, LANES, Undecided, engine_for, long_term, tolerance_for
from ..dynamics.attractors.collocation import MAX_INTERVALS
from ..dynamics.engines import started
from ..equations.protocols import following
from ..equations.scheduling import alone
from ..equations.simulator import Simulator, Tick, ignore
from ..errors import KaiError
from ..export import Request, sedml
from ..loading.protocol import Protocol, dose_steps, ready_for
from ..loading.steps import Step
from ..rhythms import Rhythm
from ..simulation import methods
from ..simulation.judgement import judgement_in
from ..simulation.one_run import one_run
from ..workers import Progress, Workers

METHODS = {name: name for name in methods.METHODS}
STEPS = 3 * MAX_INTERVALS
TOLERANCE = tolerance_for(BY_EYE)
UNKNOWN = Op("unknown", ())


@contextmanager
def atomic(path: PathLike) -> Iterator[Path]:
    check_writable(path)
    with tempfile.TemporaryDirectory() as folder:
        yield (temporary := Path(folder) / Path(path).name)
        write(path, temporary.read_bytes())


def free_form(model: Model, name: str) -> str:
    species = [step.target for step in dose_steps(model, 0.0, name, 1.0) if step.action != "set"]
    if len(species) != 1:
        raise KaiError(f"'{name}' does not start in one single species. Name the species instead.")
    return species[0]


def model_files(request: Request, stem: str) -> dict[str, str]:
    return sedml.proved_files(request, stem)[1]


def engine(method: str) -> Callable[..., Simulator]:
    return lambda model, seed=None: open_tube(model, method, Protocol(), seed, ignore)


def open_tube(model: Model, method: str, protocol: Protocol, seed: np.random.SeedSequence, tick: Tick) -> Simulator:
    if method != "ode":
        return methods.open_tube(model, method, protocol, seed, tick)
    model = ready_for(model, protocol.steps)
    solver = engine_for(model, single_run=True)
    return started(model, methods.pooled_start(model, protocol, solver, tick), solver, FINE_TOLERANCE, patient=True)


def trajectory(
    model: Model,
    progress: Progress,
    *,
    method: str,
    hours: float,
    points: int,
    columns: Sequence[str],
    judge: int,
    protocol: Protocol,
    seed: int | None,
    run: int,
    judge_from_h: float | None = None,
) -> dict[str, Any]:
    if judge_from_h is None:
        judge_from_h = max((step.time_h for step in protocol.steps if step.time_h <= hours), default=0.0)
    job: dict[str, Any] = {"method": method, "hours": hours, "points": points, "columns": columns, "judge": judge}
    result = alone(one_run(model, progress, **job, protocol=protocol, seed=seed, run=run, judge_from_h=judge_from_h))
    if found := judgement_in(result, 0):
        figures = np.array([found.period_h, found.minimum, found.maximum, found.mean])
        result |= {"verdict": found.verdict, "figures": figures, "peaks_h": np.array(found.peaks_h)}
    return result


def on_cycle(model: Model, observe: str, hours: float = FIRST_HOURS) -> tuple[Simulator, float]:
    found = ticking(model, observe, hours, exact=False)
    return started(model, found.loop.after_peak(np.zeros(1))[0], LANES, FINE_TOLERANCE, patient=True), found.period_h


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
) -> dict[str, Any]:
    pulse = phase_response.Pulse(tuple(dose_steps(model, 0.0, species, dose)), duration_h)
    task = phase_response.pulsed_peak(
        model,
        progress,
        method=method,
        start=start,
        period_h=period_h,
        observe=observe,
        at_h=at_h,
        place=place,
        pulse=pulse,
    )
    return alone(task)


def follow(tube: Simulator, times_h: Floats, columns: Sequence[str], steps: Sequence[Step], tick: Tick) -> Floats:
    return alone(following(tube, times_h, columns, steps, tick), tick)


def peak_times(
    model: Model, progress: Progress, *, method: str, cycles: int, hours: float, observe: str, seed: int, run: int
) -> dict[str, Any]:
    job: dict[str, Any] = {"method": method, "cycles": cycles, "hours": hours, "observe": observe}
    return alone(timed_peaks(model, progress, **job, seed=seed, run=run))


def settle(
    model: Model,
    progress: Progress,
    *,
    method: str,
    hours: float,
    max_hours: float,
    min_swing: float | None,
    observe: str,
    place: tuple[int, int] | None = None,
) -> tuple[Rhythm, float]:
    if method != "ode":
        how = points.Judging(observe, hours, max_hours, min_swing)
        return alone(points.stochastic_rhythm(model, progress, how, method, place or (0, 0)))
    (found,) = long_term([model], [observe], hours=hours, max_hours=max_hours, patient=True)
    if isinstance(found, Undecided) and found.failure:
        raise found.failure
    return points.filtered_rhythm(found, min_swing), found.hours


def _judging(job: Mapping[str, Any]) -> points.Judging:
    return points.Judging(job["observe"], job["hours"], job["max_hours"], job["min_swing"])


def scan_point(model: Model, progress: Progress, *, settings: Mapping[str, float], **job: Any) -> dict[str, Any]:
    if job["method"] == "ode":
        return points.judged_by_ode(model, [settings], _judging(job), Workers(1))[0]
    place = job.get("place") or (0, 0)
    return alone(points.by_run(model, progress, point=settings, how=_judging(job), method=job["method"], place=place))


def bisect_edge(
    model: Model,
    progress: Progress,
    *,
    fixed: Mapping[str, float],
    name: str,
    inside: float,
    outside: float,
    **job: Any,
) -> dict[str, Any]:
    return points.narrowed(model, name, [(fixed, inside, outside)], _judging(job), Workers(1))[0]
