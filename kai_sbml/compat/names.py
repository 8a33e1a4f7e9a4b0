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
from ..core.arrays import Floats
from ..core.expressions import Op
from ..core.network import Model
from ..core.outputs import PathLike, check_writable, write
from ..dynamics import FIRST_HOURS, long_term
from ..dynamics.attractors.collocation import MAX_INTERVALS
from ..dynamics.engines import ode_simulator
from ..dynamics.scheduling import alone
from ..dynamics.settling import BY_EYE, MARGIN
from ..equations.protocols import following
from ..equations.simulator import Simulator, Tick
from ..errors import KaiError
from ..export import Request, sedml
from ..loading.protocol import Step, dose_steps
from ..rhythms import Rhythm
from ..simulation import methods
from ..workers import Progress, Workers

METHODS = {name: name for name in methods.METHODS}
STEPS = 3 * MAX_INTERVALS
TOLERANCE = BY_EYE / MARGIN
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
    return lambda model, seed=None: methods.simulator_for(model, method, seed)


def follow(tube: Simulator, times_h: Floats, columns: Sequence[str], steps: Sequence[Step], tick: Tick) -> Floats:
    return alone(following(tube, times_h, columns, steps, tick), tick)


def on_cycle(model: Model, observe: str, hours: float = FIRST_HOURS) -> tuple[Simulator, float]:
    found, simulator = ticking(model, observe, hours, exact=False), ode_simulator(model)
    simulator.set_state(found.after_peak(np.zeros(1))[0])
    return simulator, found.loop_h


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
    return phase_response.pulsed_peak(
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
        return points.stochastic_rhythm(model, progress, how, method, place or (0, 0))
    (found,) = long_term([model], [observe], hours=hours, max_hours=max_hours, patient=True)
    if found.failure:
        raise found.failure
    return points.filtered_rhythm(found, min_swing), found.hours


def _judging(job: Mapping[str, Any]) -> points.Judging:
    return points.Judging(job["observe"], job["hours"], job["max_hours"], job["min_swing"])


def scan_point(model: Model, progress: Progress, *, settings: Mapping[str, float], **job: Any) -> dict[str, Any]:
    if job["method"] == "ode":
        return points.judged_by_ode(model, [settings], _judging(job), Workers(1))[0]
    place = job.get("place") or (0, 0)
    return points.by_run(model, progress, point=settings, how=_judging(job), method=job["method"], place=place)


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
