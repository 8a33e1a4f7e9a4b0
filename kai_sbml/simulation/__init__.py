"""Time courses: one run or an ensemble, with or without a protocol."""

from __future__ import annotations

import contextlib
import math
import time
from collections.abc import Sequence
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.defaults import DEFAULT_HOURS, default_points
from ..core.network import Model
from ..core.records import record
from ..engines import engine, method_for
from ..engines.base import Floats, Tick, Tube
from ..errors import KaiError, located, note, unknown
from ..loading import ModelLike, load
from ..loading.protocol import Protocol, ProtocolLike, Step, read_protocol
from ..loading.settings import check_count, check_positive, configure
from ..rhythms import Rhythm, pooled, rhythm
from ..workers import Progress, Workers
from ..workers.checkpoints import Piece

if TYPE_CHECKING:
    import pandas as pd

MAX_CELLS = 500_000_000  # numbers in one result


def observed(model: Model, observe: str | None, required: bool = True) -> str | None:
    """The quantity whose rhythm is judged: `observe`, or else p."""
    choices = [*model.observables, *model.initial]
    if observe is not None and observe not in choices:
        raise unknown("observable or species", observe, choices)
    if observe is None and "p" not in choices:
        if required:
            raise KaiError(f"{model.name} has no 'p'. Choose a quantity with --observe: {', '.join(choices[:12])}.")
        return None
    return observe or "p"


def stream(seed: int | None, *place: int) -> np.random.SeedSequence:
    """An independent random stream for each place in a job, whoever runs it."""
    return np.random.SeedSequence(seed or 0, spawn_key=place)


def simulate(
    model: ModelLike,
    method: str | None = None,
    *,
    hours: float = DEFAULT_HOURS,
    points: int | None = None,
    runs: int = 1,
    seed: int | None = None,
    species: bool = False,
    observe: str | None = None,
    protocol: ProtocolLike | None = None,
    workers: Workers | None = None,
) -> pd.DataFrame:
    """A table of `time` (hours) and the observables; `species` adds every species, in molecules.

    `method` is "ode", "ssa" (exact, fast) or "gillespie" (roadrunner's); the default is "ode", or "ssa" when given
    runs or a seed. Several runs add a `run` column. The rhythm and the record of the run are in `.attrs`.
    """
    import pandas as pd

    loaded = load(model)
    check_positive(hours=hours)
    points = default_points(hours) if points is None else points
    check_count("points", points, 2, 10**8)
    check_count("runs", runs, 1, 10**6)
    method = method_for(loaded, default_method(method, runs, seed))
    if method == "ode" and runs > 1:
        raise KaiError("every ODE run is the same. Use --method ssa for an ensemble.")
    bench = read_protocol(protocol, loaded)
    if late := [step for step in bench.steps if step.time_h > hours]:
        note(f"the run ends before the step at {late[0].time_h:g} h. Raise --hours to include it.")
    watched = observed(loaded, observe, required=False)
    everything = species or watched is None or not loaded.observables
    columns = list(
        dict.fromkeys([*filter(None, [watched]), *loaded.observables, *(loaded.initial if everything else ())])
    )
    if clash := {"time", "run"}.intersection(columns):
        raise KaiError(f"'{clash.pop()}' is the name of a result column. Rename it in the model.", loaded.name)
    if runs * points * (len(columns) + 2) > MAX_CELLS:
        raise KaiError(f"the result would hold over {MAX_CELLS:,} numbers. Ask for fewer --points or --runs.")

    job = {"method": method, "hours": hours, "points": points, "columns": columns, "judge": watched is not None}
    with workers or Workers() as workers:
        if method != "ode":
            seed = workers.seed(seed, *([loaded.hash, job, runs, bench] if runs > 1 else []))
        seed = None if method == "ode" else seed
        tasks = [(loaded, {**job, "protocol": bench, "seed": seed, "run": run}) for run in range(runs)]
        pieces = workers.map(trajectory, tasks, loaded.name, threads=method == "ssa")

    table = pd.DataFrame(np.concatenate([piece["table"] for piece in pieces]), columns=columns)
    table.insert(0, "time", np.tile(np.linspace(0, hours, points), runs))
    if runs > 1:
        table.insert(0, "run", np.repeat(np.arange(runs), points))
    table.attrs = summarise(pieces, watched) | record(
        loaded, method=method, hours=hours, points=points, runs=runs, seed=seed, observe=watched
    )
    if protocol is not None:
        table.attrs["protocol"] = asdict(bench)
    return table


def default_method(method: str | None, runs: int, seed: int | None) -> str:
    return method or ("ssa" if runs > 1 or seed is not None else "ode")


def summarise(pieces: Sequence[Piece], watched: str | None) -> dict[str, Any]:
    summary: dict[str, Any] = dict.fromkeys(Rhythm("", 0, 0, 0, 0).summary())
    rhythms = [Rhythm(p["verdict"], *p["figures"].tolist()) for p in pieces if "verdict" in p]
    if rhythms:
        summary = pooled(rhythms).summary()
        if len(pieces) > 1:
            summary["runs_oscillating"] = sum(one.oscillates is True for one in rhythms)
        else:
            summary["peaks_h"] = pieces[0]["peaks_h"].tolist()
    elif watched:
        note(f"'{watched}' is undefined in this run, perhaps because a total is zero, so no rhythm is judged.")
    return summary | {"events": sum(piece["events"] for piece in pieces) if "events" in pieces[0] else None}


def trajectory(
    model: Model,
    progress: Progress,
    *,
    method: str,
    hours: float,
    points: int,
    columns: Sequence[str],
    judge: bool,
    protocol: Protocol,
    seed: int | None,
    run: int,
) -> Piece:
    """One run. Its rhythm, in the first column, is judged on a grid fine enough for that, and after the last step."""
    finer = math.ceil((default_points(hours) - 1) / (points - 1)) if judge else 1
    times = np.linspace(0, hours, (points - 1) * finer + 1)
    tube = open_tube(model, method, protocol, stream(seed, run), lambda _: progress(0))
    steps = [step for step in protocol.steps if step.time_h <= hours]
    table = follow(tube, times, columns, steps, lambda now: progress(now / hours))
    piece: Piece = {"table": table[::finer].copy()}
    if tube.events is not None:
        piece["events"] = tube.events
    first = min(int(np.searchsorted(times, steps[-1].time_h)), len(times) - 2) if steps else 0
    if judge and np.isfinite(table[first:, 0]).all():
        found = rhythm(times[first:], table[first:, 0], noisy=method != "ode")
        figures = np.array([found.period_h, found.minimum, found.maximum, found.mean])
        piece |= {"verdict": found.verdict, "figures": figures, "peaks_h": np.array(found.peaks_h)}
    return piece


def open_tube(model: Model, method: str, protocol: Protocol, seed: np.random.SeedSequence, tick: Tick) -> Tube:
    """A tube at time 0, holding the model's initial amounts or the protocol's pooled samples."""
    if not protocol.mix:
        return engine(method)(model, seed)
    mixture = 0.0 * np.array(model.initial_amounts())
    for sample, own_seed in zip(protocol.mix, seed.spawn(len(protocol.mix)), strict=True):
        tube = engine(method)(configure(model, beta=sample.share), own_seed)
        tube.advance(np.linspace(0, sample.age_h, 2 + int(sample.age_h))[1:], [], tick)
        mixture += tube.amounts()
        del tube  # frees the compiled model for the next sample
    tube = engine(method)(model, seed)
    tube.change(model, mixture)
    return tube


def follow(tube: Tube, times_h: Floats, columns: Sequence[str], steps: Sequence[Step], tick: Tick) -> Floats:
    """Advance through `times_h`, taking each step on the way. A row at a step's time shows the state after it."""
    parts, done = [], 0
    for step in steps:
        before = int(np.searchsorted(times_h, step.time_h - 1e-9))
        parts.append(tube.advance(np.append(times_h[done:before], step.time_h), columns, tick)[:-1])
        done = before
        amounts = tube.amounts()
        if step.action in ("add", "remove"):
            index = list(tube.model.initial).index(step.target)
            amounts[index] = max(0.0, amounts[index] + (step.value if step.action == "add" else -step.value))
        with located(f"the step at {step.time_h:g} h"):
            tube.change(tube.model.with_values(step.constants_after(tube.model)), amounts)
    return np.concatenate([*parts, tube.advance(np.maximum(times_h[done:], tube.time_h), columns, tick)])


class _EnoughSeen(Exception):
    pass


def seconds_per_hour(model: Model, method: str, hours: float) -> float:
    """The wall time that a simulated hour of a stochastic run takes, from a pilot of about a tenth of a second."""
    tube = engine("gillespie" if model.not_mass_action else method)(model, stream(0))
    tube.advance(np.zeros(1), [])  # compiles the kernel, if need be
    began, reached = time.perf_counter(), hours

    def tick(now: float) -> None:
        nonlocal reached
        reached = now
        if time.perf_counter() - began > 0.05:
            raise _EnoughSeen

    with contextlib.suppress(_EnoughSeen):
        tube.advance(np.array([hours]), [], tick)
    return (time.perf_counter() - began) / max(reached, 1e-300)
