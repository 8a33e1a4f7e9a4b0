"""Where a model settles, exactly. It is run, stretch by stretch, and after each the end of the run is put to two tests.

Rest: Newton's method finds a steady state right beside it. A cycle: the run has come back to near where it was, and
from that loop Newton's method finds an attracting cycle close by. Neither test looks at any one observable.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...errors import KaiError
from ..ode import OdeSimulator
from ..scheduling import Task
from ..trajectories import Run, path_of, solve, variables_of
from .collocation import through
from .linearised import LinearisedCycle, converged, doubt_about
from .mesh import along_a_run, errors_of
from .reduction import Reduced, runs_away, sizes_of
from .rest import eigenvalues, steady_state
from .solutions import LimitCycle, SteadyState
from .tolerances import EXACT, NEAR, NEWTON, SAME, SMALL, SOLVER

ROWS, MOST_ROWS = 600, 300_000  # of a stretch
MOST_LOOPS = 8  # in one period
NEUTRAL = 1e-5  # a Floquet exponent nearer to 0 than this neither attracts nor repels
UNMOVED = EXACT  # a run that moves less has stayed exactly where it started
COARSE = 0.35  # of second differences to first: a sine has this with about 18 rows in a cycle


class Searched(NamedTuple):
    solution: SteadyState | LimitCycle | None
    reason: str  # why there is none. That is no evidence for rest, nor against a cycle
    last: Floats  # the run's last state


def search(simulator: OdeSimulator, observe: str, hours: float, max_hours: float, only: bool) -> Task[Searched]:
    """What the variables that affect `observe` settle on; or unless `only`, all that are no waste product."""
    model, first, rows, reason = simulator.model, None, ROWS, ""
    while (spent := simulator.time_h) < max_hours:
        stretch = min(max(hours, spent), max_hours)
        path = yield from path_of(simulator, np.linspace(0, stretch, rows + 1))
        first = path[::10] if first is None else first
        reduced = Reduced(model, sizes_of([np.concatenate([first, path, path])]), observe, only)
        if runs_away(path[:, reduced.kept]):
            return Searched(None, "it grows without bound", path[-1])
        precision = max(10 * NEWTON, 3 * reduced.rounding(path[-1], hours))
        x = reduced.reduce(path)
        if rest := _rest_beside(reduced, x, precision):
            return Searched(rest, "", path[-1])
        if _is_too_coarse(x):
            rows = min(8 * rows, MOST_ROWS)
            continue
        cycle = _cycle_beside(reduced, path, stretch / rows, precision)
        if isinstance(cycle, LinearisedCycle):
            return Searched(LimitCycle(reduced, cycle, observe, path[-1], precision), "", path[-1])
        if (reason := cycle or reason) == _FAMILY:
            break
    return Searched(None, reason or f"after {spent:.4g} h it has neither come to rest nor repeated itself", path[-1])


def _rest_beside(system: Reduced, x: Floats, precision: float) -> SteadyState | None:
    """A run that started on an unstable state, and has stayed there, is at rest too."""
    late = x[-len(x) // 10 :]
    if not x.size:
        return SteadyState(system, x[-1], np.zeros(0))
    if (np.ptp(late, axis=0) > 2 * SAME * (np.abs(x[-1]) + SMALL)).any():
        return None
    steady = steady_state(system, x[-1], np.inf, precision)
    if steady is None or (np.abs(late - steady) > SAME * (np.abs(steady) + SMALL)).any():
        return None
    values = eigenvalues(system.jacobian(steady))
    return (
        SteadyState(system, steady, values)
        if values.real.max() < 0 or not np.ptp(late, axis=0).max() > UNMOVED
        else None
    )


def _is_too_coarse(x: Floats) -> bool:
    """Whether the rows miss the turns of the path: its bends are then as large as its steps, in most of the rows.

    A few jumps do not count. A relaxation oscillator has them on any grid.
    """
    late = x[len(x) // 2 :]
    bends, steps = (np.sort(np.abs(np.diff(late, order, axis=0)).sum(axis=1)) for order in (2, 1))
    return bool(bends[: -len(late) // 20].sum() > COARSE * steps[: -len(late) // 20].sum())


def _loop_rows(x: Floats) -> Iterator[tuple[int, int]]:
    """Earlier rows at which the run was near to a late one, and going the same way; the shortest loop first."""
    late = x[len(x) // 2 :]
    end = (
        len(x)
        - 2
        - int(np.linalg.norm(np.diff(late, axis=0), axis=1)[::-1][: len(late) // 4].argsort()[len(late) // 8])
    )
    heights = (x[:end] - x[end]) @ (x[end + 1] - x[end - 1])  # above the plane through that row, across the flow
    crossings = np.flatnonzero((heights[:-1] < 0) & (heights[1:] >= 0))[::-1][: 4 * MOST_LOOPS]
    gaps: list[float] = []
    for row in crossings:
        share = heights[row] / (heights[row] - heights[row + 1])
        gap = np.abs(x[row] + share * (x[row + 1] - x[row]) - x[end]).max() / np.ptp(x[row : end + 1], axis=0).max()
        # A longer loop is of interest only if it closes much better than the shorter ones.
        if gap < NEAR and gap < min(gaps, default=np.inf) / 10 and end - row > 10:
            gaps.append(gap)
            yield int(row + round(share)), end


_FAMILY = "its cycle neither attracts nor repels, as one of a family does"


def _fault(system: Reduced, linear: LinearisedCycle) -> str:
    if doubt := doubt_about(errors_of(system, linear.cycle).max(), linear.defect):
        return doubt
    growth = linear.exponents.real.max()
    if abs(growth) < NEUTRAL:
        return _FAMILY
    return "it stays near a cycle that is unstable, and may be chaotic" if growth > 0 else ""


def _cycle_beside(system: Reduced, path: Floats, step_h: float, precision: float) -> LinearisedCycle | str:
    """The cycle, or else what was wrong with the last one tried."""
    fault, x = "", system.reduce(path)
    for first, last in _loop_rows(x):

        def again(hours: Floats, start: Floats = path[first]) -> Floats:
            model = system.equations.model
            (loop,) = solve([Run(model, hours, start=start)], variables_of(model), SOLVER, patient=False)
            return system.reduce(loop.checked().rows)

        try:
            guess = along_a_run(
                system, again, through(x[first : last + 1], _return_time_h(again, last - first, step_h))
            )
        except (KaiError, np.linalg.LinAlgError):
            fault = "the solver cannot follow its last loop closely"
            continue
        if (linear := converged(system, guess, precision)) is None:
            continue
        ends = [np.array([points.min(axis=0), points.max(axis=0)]) for points in (guess.points, linear.cycle.points)]
        if np.abs(ends[0] - ends[1]).max() < NEAR * guess.swing and not (fault := _fault(system, linear)):
            return linear
    return fault


def _return_time_h(run: Callable[[Floats], Floats], rows: int, step_h: float) -> float:
    """When, within a step or two of so many rows, the run is nearest to its start."""
    hours = step_h * (rows + np.linspace(-1.5, 1.5, 301))
    x = run(np.concatenate([step_h * np.arange(rows - 2), hours]))
    return float(hours[np.linalg.norm(x[-len(hours) :] - x[0], axis=1).argmin()])
