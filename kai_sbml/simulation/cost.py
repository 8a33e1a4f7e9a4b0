"""How long a job will take, from a short pilot run."""

from __future__ import annotations

import contextlib
import math
import time
from collections.abc import Callable

import numpy as np

from ..core.network import Model
from ..dynamics import FINE_TOLERANCE, Run, engine_for, going_on, solve
from ..equations.simulator import Tick, ignore
from ..errors import KaiError
from ..workers import Workers
from .methods import noisy_tube, stream

LONGEST_JOB_SECONDS = 365 * 86400.0


class _EnoughSeen(Exception):
    pass


def _pilot(model: Model, method: str) -> Callable[[float, Tick], object]:
    """A function that takes one run on to a time."""
    if method != "ode":
        tube = noisy_tube(model, stream(0), method)
        return lambda end_h, tick: tube.advance(np.array([end_h]), [], tick)
    engine, last = engine_for(model, single_run=True), None

    def advance(end_h: float, tick: Tick) -> None:
        nonlocal last
        run = going_on(last, [end_h]) if last else Run(model, [end_h])
        last = solve([run], [], FINE_TOLERANCE, True, tick, engine)[0].end

    return advance


def seconds_per_hour(model: Model, method: str, hours: float, pilot_seconds: float = 0.05) -> float:
    """The wall time that a simulated hour takes, by the end of a pilot of about `pilot_seconds`."""
    advance = _pilot(model, method)
    advance(0.0, ignore)  # compiles the kernel, if need be
    marks = [(time.perf_counter(), 0.0)]

    def tick(now: float) -> None:
        marks.append((time.perf_counter(), now))
        if marks[-1][0] - marks[0][0] > pilot_seconds:
            raise _EnoughSeen

    with contextlib.suppress(_EnoughSeen):
        for end in hours * 0.5 ** np.arange(math.log2(max(1, hours / 24)) if method == "ode" else 0, -1, -1).clip(0):
            advance(end, tick)
        return (time.perf_counter() - marks[0][0]) / hours
    (began, start), (ended, reached) = marks[(len(marks) - 1) // 2], marks[-1]
    return (ended - began) / max(reached - start, 1e-300)


def refuse_if_endless(model: Model, method: str, hours: float, runs: int, workers: Workers) -> None:
    """A job that would take over a year is a slip of the keyboard. A second, longer pilot makes sure."""
    rounds = -(-runs // workers.jobs)
    if workers.scheduler or (method == "ode" and hours * rounds < 1e8):
        return
    if method != "ode" and hours * rounds * max(1.0, sum(model.initial_amounts())) < 1e9:
        return
    for pilot in (0.05, 1.0):
        if (seconds := seconds_per_hour(model, method, hours, pilot) * hours * rounds) < LONGEST_JOB_SECONDS:
            return
    advice = "Ask for fewer hours or runs" + (
        "." if method == "ode" else ", a smaller volume (--beta), or --method ode."
    )
    raise KaiError(f"this job would take about {seconds / LONGEST_JOB_SECONDS:.2g} years. {advice}")
