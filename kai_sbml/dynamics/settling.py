"""`long_term`: where each of many models settles, to a stated accuracy.

A run goes on, stretch by stretch, until its trace has the verdict that `simulate` would give, and is sure of it. That
needs nothing but the run, and serves any model. Where more digits are asked for than a run gives cheaply, Newton's
method finds the steady state or the cycle beside it instead: see `attractors/search.py`.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..core.arrays import Floats
from ..core.defaults import default_points
from ..core.network import Model
from ..core.swing import least_swing_at
from ..equations.simulator import Tick, ignore
from ..errors import KaiError
from ..rhythms.result import DAMPED, STEADY, SUSTAINED, Rhythm
from ..rhythms.smooth import SETTLED, smooth_rhythm
from .ode import OdeSimulator, SolverFailure
from .outcomes import CYCLE, REST, UNKNOWN, LongTerm
from .sampling import MAX_POINTS, REFINEMENT, UNRESOLVED, needs_refining, probed
from .scheduling import Task, side_by_side
from .trajectories import path_of, started

# Accuracies, relative to the period and to the swing.
BY_EYE = SETTLED  # as `simulate` judges a run
PRECISE = 1e-3  # below this, a run's figures have to come out the same twice, and Newton's method polishes rest
EXACT = 1e-7  # by Newton's method, whatever that costs
FEW_VARIABLES = 20  # with no more, and no corners, Newton's method is the quicker way to any precise cycle
MARGIN = 100  # the solver's tolerance is this many times finer than the accuracy,
LOOSEST, FINEST = 3e-4, 1e-11  # within these bounds
FIRST_HOURS, PATIENCE = 120.0, 50  # by default a run is given up after this many times its first stretch
LONGER = 1.5  # each stretch makes a run this many times as long
STILL_GROWING, A_TRACE = 0.02, 1e-7  # of a variable in one stretch; and of the largest, which counts as nothing
UNDIMINISHED = 0.9  # a swing that keeps this share of its size over three stretches is not dying out
HEADING_FOR = {SUSTAINED: CYCLE, DAMPED: REST, STEADY: REST}  # by the verdict on a trace that has not settled


def long_term(
    models: Sequence[Model],
    columns: Sequence[str],
    accuracy: float = BY_EYE,
    hours: float = FIRST_HOURS,
    max_hours: float | None = None,
    starts: Sequence[Floats] | None = None,
    whole: bool = False,
    patient: bool = False,
    tick: Tick = ignore,
    presume: bool = False,
) -> list[LongTerm]:
    """A result for each model. The package's docstring has the contract.

    The rhythm is that of the first of `columns`, and `hours` is a first run of a few periods. With no columns only
    rest is looked for, of all the variables, and on any scale of time. EXACT needs a model that `is_reducible`. It
    leaves out the variables that cannot affect the first column, unless the `whole` model is asked for.

    With `presume`, a run does not wait until it has settled, and is taken for what its swings are heading for. That
    is a guess, which a slowly dying rhythm can fool. It may guide a search, and must not be reported.
    """
    from .attractors.reduction import is_reducible

    tolerance = min(LOOSEST, max(FINEST, accuracy / MARGIN))
    max_hours = max_hours or hours * PATIENCE

    def settling(model: Model, start: Floats | None) -> Task[LongTerm]:
        unknown = LongTerm(UNKNOWN, model, columns, tolerance)
        try:
            if not columns:
                return (yield from _to_rest(started(model, start, tolerance, patient), unknown, accuracy))
            if accuracy <= EXACT or (accuracy < PRECISE and _is_small_and_smooth(model)):
                return (yield from _by_newton(unknown, start, hours, max_hours, whole or len(columns) > 1))
            begin = partial(started, model, start, tolerance, patient)
            found = yield from _by_run(begin, unknown, accuracy, min(hours, max_hours), max_hours, presume, tick)
            if accuracy >= PRECISE or found.status == CYCLE or not is_reducible(model):
                return found
            if found.status == REST:
                return found.polished()
            # Near the onset of a rhythm a run takes ever longer to settle, and Newton's method does not.
            beside = yield from _by_newton(unknown, found.last, hours, hours, whole or len(columns) > 1)
            return found if beside.status == UNKNOWN else beside
        except KaiError as error:
            return replace(unknown, reason=error.message.rstrip("."), failure=error)

    given = [None] * len(models) if starts is None else starts
    return side_by_side([settling(model, start) for model, start in zip(models, given, strict=True)], tick)


def _is_small_and_smooth(model: Model) -> bool:
    return 0 < len(model.state) <= FEW_VARIABLES and not (model.events or model.follows_time() or model.has_corners)


def _by_newton(unknown: LongTerm, start: Floats | None, hours: float, max_hours: float, whole: bool) -> Task[LongTerm]:
    from .attractors.reduction import check_autonomous
    from .attractors.search import search
    from .attractors.tolerances import SOLVER

    check_autonomous(model := unknown.model.ready_to_change(unknown.model.constants))
    simulator = started(model, start, 10 * SOLVER, patient=False)
    solution, reason, last = yield from search(simulator, unknown.columns[0], hours, max_hours, not whole)
    found = replace(unknown, reason=reason, last=last, hours=simulator.time_h)
    return found.with_solution(solution) if solution else found


def _by_run(
    begin: partial[OdeSimulator],
    unknown: LongTerm,
    accuracy: float,
    hours: float,
    max_hours: float,
    presume: bool,
    tick: Tick,
) -> Task[LongTerm]:
    """The first stretch is run again on finer grids until one resolves it."""
    columns, count = unknown.columns, default_points(hours)
    for refinements in range(10):
        simulator, times = begin(), np.linspace(0, hours, count)
        state, advance = simulator.y.copy(), partial(simulator.advancing, columns=columns, tick=tick)
        rows, missed = yield from probed(times, advance)
        if not needs_refining(missed, refinements) or count * REFINEMENT > MAX_POINTS:
            break
        count = (count - 1) * REFINEMENT + 1
    if missed > UNRESOLVED:
        raise KaiError(f"'{columns[0]}' changes too fast for a run this long. Ask for fewer --hours.")
    before: Rhythm | None = None
    while True:
        if not np.isfinite(rows[:, 0]).all():
            raise KaiError(f"'{columns[0]}' is undefined in this run, perhaps because a total is zero.")
        rhythm = smooth_rhythm(times, rows[:, 0], max(accuracy, PRECISE))
        status = _status(rhythm, before, _is_growing(state, simulator.y), accuracy)
        if status == UNKNOWN and presume:
            status = HEADING_FOR.get(rhythm.verdict, UNKNOWN)
        if _may_be_the_solvers(rows[:, 0], simulator.tolerance):
            status, simulator.tolerance = UNKNOWN, simulator.tolerance / MARGIN
        if status != UNKNOWN or hours >= max_hours or len(times) > 5 * MAX_POINTS:
            reason = f"it has not settled after {times[-1]:g} h" if status == UNKNOWN else ""
            course = {"times_h": times, "rows": rows, "last": simulator.state_vector(), "hours": float(times[-1])}
            return replace(unknown, status=status, reason=reason, rhythm=rhythm, **course)  # type: ignore[arg-type]
        before, state, hours = rhythm, simulator.y.copy(), min(LONGER * hours, max_hours)
        times = times[1] * np.arange(round(hours / times[1]) + 1, dtype=np.float64)
        rows = np.concatenate([rows, (yield from advance(times[len(rows) :]))])


def _may_be_the_solvers(level: Floats, tolerance: float) -> bool:
    """Round a steady state, an explicit method takes the longest step that is stable, and hums at its tolerance."""
    third, fourth = (np.ptp(part) for part in np.array_split(level, 4)[2:])
    return bool(max(least_swing_at(level[-1]) / 10, third / 2) < fourth < MARGIN * tolerance * abs(level[-1]))


def _is_growing(before: Floats, now: Floats) -> bool:
    """A flat trace may be a long plateau, on which a rare species is quietly growing towards the switch."""
    return bool((now - before > STILL_GROWING * np.abs(now) + A_TRACE * np.abs(now).max(initial=0)).any())


def _status(rhythm: Rhythm, before: Rhythm | None, is_growing: bool, accuracy: float) -> str:
    if not rhythm.settled:
        return UNKNOWN
    if rhythm.verdict != SUSTAINED:
        is_confirmed = before is not None and before.verdict in (STEADY, DAMPED)
        return REST if is_confirmed and (rhythm.verdict == DAMPED or not is_growing) else UNKNOWN
    if accuracy >= PRECISE:
        return CYCLE
    is_alike = before is not None and (
        math.isclose(rhythm.period_h, before.period_h, rel_tol=accuracy)
        and math.isclose(rhythm.amplitude, before.amplitude, rel_tol=10 * accuracy)  # a peak is flat, and so less sure
    )
    return CYCLE if is_alike else UNKNOWN


def _to_rest(simulator: OdeSimulator, unknown: LongTerm, accuracy: float) -> Task[LongTerm]:
    """The time is doubled until no variable moves, or until one keeps going to and fro no less widely."""
    unit, swings = unknown.model.hours_per_unit, [0.0]
    peaks = np.abs(before := (yield from path_of(simulator, np.array([unit])))[0])
    while simulator.time_h < 1e12 * unit and not (len(swings) > 4 and swings[-1] > UNDIMINISHED * max(swings[-4:-1])):
        path = yield from path_of(simulator, np.linspace(0, 1.3, 38)[1:] * simulator.time_h)
        peaks = np.maximum(peaks, np.abs(path).max(axis=0))
        sizes = np.abs(before) + 1e-3 * peaks
        if (np.abs(path - before) <= accuracy * sizes).all() and simulator.time_h > 1e3 * unit:
            return replace(unknown, status=REST, last=path[-1], hours=simulator.time_h, end=simulator.present())
        spans = np.ptp(path, axis=0)
        turning = (np.abs(np.diff(path, axis=0)).sum(axis=0) > 3 * spans) & (spans > 1e-3 * sizes)
        swings = [*swings, float((spans[turning] / peaks[turning]).max())] if turning.any() else [0.0]
        before = path[-1]
    raise SolverFailure(
        "it does not come to rest, as a steady-state measurement or a pre-equilibration needs.", unknown.model.name
    )
