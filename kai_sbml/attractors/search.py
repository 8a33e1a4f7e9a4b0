"""Where a model settles. It is run, stretch by stretch, and after each the end of the run is put to two tests.

Rest: Newton's method finds a steady state right beside it. A cycle: the run has come back to near where it was, and
from that loop Newton's method finds an attracting cycle close by. Neither test looks at any one observable.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.arrays import Complexes, Floats
from ..core.network import Model
from ..core.swing import swings
from ..errors import KaiError
from .collocation import Cycle, through
from .linearised import NO_SWING, LinearisedCycle, LinearisedLater, converged, doubt_about, newton
from .mesh import along_a_run, errors_of
from .reduction import Reduced, check_autonomous, sizes_of
from .rest import eigenvalues, steady_state
from .runs import Run, runs_away
from .tolerances import EXACT, MESH, NEAR, NEWTON, NOISE, SAME, SMALL, SOLVER

FIRST_HOURS, PATIENCE = 120.0, 50  # the search ends after this many times the first stretch
ROWS, MOST_ROWS = 600, 300_000  # of a stretch
MOST_LOOPS = 8  # in one period
NEUTRAL = 1e-5  # a Floquet exponent nearer to 0 than this neither attracts nor repels
UNMOVED = EXACT  # a run that moves less has stayed exactly where it started
COARSE = 0.35  # of second differences to first: a sine has this with about 18 rows in a cycle
CLOSING_HOURS = 900.0  # a run that has not closed by then attracts so weakly that Newton's method is quicker


@dataclass(frozen=True)
class Rest:
    system: Reduced
    x: Floats
    eigenvalues: Complexes


@dataclass(frozen=True)
class LimitCycle:
    system: Reduced
    linear: LinearisedCycle
    observe: str
    last: Floats  # the run's last state, for the variables that the system leaves out
    precision: float

    @property
    def cycle(self) -> Cycle:
        return self.linear.cycle

    @property
    def period_h(self) -> float:
        return self.cycle.period_h

    @property
    def multiplier(self) -> float:
        """The size of the largest: the share of a small disturbance that is left after one period."""
        return float(np.exp(self.linear.exponents.real.max(initial=-np.inf)))

    @cached_property
    def extremes(self) -> Floats:
        """The shares of the period at which the observed quantity has its peak and its trough."""
        times, found = self.cycle.fine_times(), []
        for sign in (1, -1):
            best, reach = times[(sign * self.levels(times)).argmax()], np.diff(times).max()
            for _ in range(3):
                near = best + reach * np.linspace(-1, 1, 41)
                best, reach = near[(sign * self.levels(near)).argmax()], reach / 20
            found.append(best % 1)
        return np.array(found)

    @property
    def is_seen(self) -> bool:
        """Whether the observed quantity shows the cycle."""
        return swings(*self.levels(self.extremes))

    def levels(self, shares: Floats) -> Floats:
        return self.system.level(self.observe, self.cycle.at(shares % 1))

    def state_at(self, hours: float) -> Floats:
        """All the variables, so many hours after a peak."""
        share = (self.extremes[:1] + hours / self.period_h) % 1
        y, kept = self.last.copy(), self.system.kept
        y[kept] = self.system.full(self.cycle.at(share))[0, kept]
        return y


@dataclass(frozen=True)
class Unsettled:
    """The search cannot tell. That is no evidence for rest, nor against a cycle."""

    reason: str
    last: Floats | None = None  # the run's last state, unless it failed


Attractor = Rest | LimitCycle | Unsettled


def attractor(
    model: Model,
    observe: str,
    hours: float = FIRST_HOURS,
    max_hours: float | None = None,
    near: LimitCycle | None = None,
    only: bool = True,
    closure: float | None = None,
    start: Floats | None = None,
) -> Attractor:
    """What the variables that affect `observe` settle on, from `start` or the model's own. `hours` is a first run.

    With `near`, the cycle of the same equations at other settings, the search starts from that instead. Unless
    `only`, every variable counts that is no waste product.

    With `closure`, a loop of the run that closes to that share of its swing is taken as the cycle, without Newton's
    method, whose cost grows with the cube of the variables. That is for jobs that need many cycles, to a few digits.
    """
    check_autonomous(model)
    model = model.ready_to_change(model.constants)
    if near and not closure and (found := _from_nearby(model, near)):
        return found
    run, paths, rows, spent = (
        Run(model, max(SOLVER, (closure or 0) / 300), start),
        [],
        ROWS * (3 if closure else 1),
        0.0,
    )
    if near and closure:
        start = near.system.copy_for(model).full(near.system.reduce(near.last))
        if (start[near.last >= 0] > -NOISE * np.abs(start).max()).all():
            run.put(np.where(near.last >= 0, np.maximum(start, 0), start))
            hours = 3.5 * near.period_h
    reason, max_hours = "", max_hours or hours * PATIENCE
    while spent < max_hours:
        try:
            paths.append(path := run.path(stretch := min(max(hours, spent / (2 if closure else 1)), max_hours), rows))
        except KaiError as error:
            return Unsettled(error.message.rstrip("."))
        spent += stretch
        reduced = Reduced(model, sizes_of([np.concatenate([paths[0][::10], path, path])]), observe, only)
        if runs_away(path[:, reduced.kept]):
            return Unsettled("it grows without bound")
        precision = max(10 * NEWTON, 3 * reduced.rounding(path[-1], hours))
        x = reduced.reduce(path)
        if rest := _rest_beside(reduced, x, precision):
            return rest
        if _is_too_coarse(x):
            rows = min(8 * rows, MOST_ROWS)
            continue
        if closure and (closed := _closed_loop(x, stretch / rows, closure)):
            return LimitCycle(reduced, LinearisedLater(reduced, closed), observe, path[-1], precision)
        if closure and spent < min(CLOSING_HOURS, max_hours):
            paths = [paths[0]]
            continue
        cycle = _cycle_beside(reduced, path, stretch / rows, precision)
        if isinstance(cycle, LinearisedCycle):
            return LimitCycle(reduced, cycle, observe, path[-1], precision)
        reason, paths = cycle or reason, [paths[0]]
        if reason == _FAMILY:
            break
    return Unsettled(reason or f"after {spent:.4g} h it has neither come to rest nor repeated itself", run.y)


def limit_cycle(model: Model, observe: str, hours: float = FIRST_HOURS) -> LimitCycle:
    """`attractor`, for the analyses that need a rhythm."""
    found, advice = (
        attractor(model, observe, hours),
        "Look at it with 'kai-sbml simulate', and raise --hours if it is slow.",
    )
    if isinstance(found, Unsettled):
        raise KaiError(f"cannot tell whether {model.name} has a single attracting cycle: {found.reason}. {advice}")
    if isinstance(found, LimitCycle) and found.is_seen:
        return found
    raise KaiError(f"{model.name} has no sustained rhythm at these settings. {advice}")


def _from_nearby(model: Model, near: LimitCycle) -> LimitCycle | None:
    """The first steps use the nearby cycle's own linearisation, so that only one new one is needed."""
    system = near.system.copy_for(model)
    try:
        with np.errstate(all="ignore"):
            linear = newton(system, near.cycle, near.precision, earlier=near.linear)
            if linear and (
                errors_of(system, linear.cycle).max() > MESH or linear.defect > max(MESH, 3 * near.linear.defect)
            ):
                linear = converged(system, linear.cycle, near.precision)  # the mesh no longer suits it
    except np.linalg.LinAlgError:
        return None
    if linear is None or linear.cycle.swing < NO_SWING or _fault(system, linear):
        return None
    return LimitCycle(system, linear, near.observe, near.last, near.precision)


def _rest_beside(system: Reduced, x: Floats, precision: float) -> Rest | None:
    """A run that started on an unstable state, and has stayed there, is at rest too."""
    late = x[-len(x) // 10 :]
    if not x.size:
        return Rest(system, x[-1], np.zeros(0))
    if (np.ptp(late, axis=0) > 2 * SAME * (np.abs(x[-1]) + SMALL)).any():
        return None
    steady = steady_state(system, x[-1], np.inf, precision)
    if steady is None or (np.abs(late - steady) > SAME * (np.abs(steady) + SMALL)).any():
        return None
    values = eigenvalues(system.jacobian(steady))
    return Rest(system, steady, values) if values.real.max() < 0 or not np.ptp(late, axis=0).max() > UNMOVED else None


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


def _closed_loop(x: Floats, step_h: float, closure: float) -> Cycle | None:
    """The last loop, with its start found between two rows by a spline, if it ends where it began."""
    from scipy.interpolate import CubicSpline

    for first, last in _loop_rows(x):
        rows = np.arange(max(0, first - 4), first + 5)
        spline, across = CubicSpline(rows, x[rows]), x[last + 1] - x[last - 1]
        for start in CubicSpline(rows, (x[rows] - x[last]) @ across).roots(extrapolate=False):
            if np.abs(spline(start) - x[last]).max() < closure * np.ptp(x[first : last + 1], axis=0).max():
                loop = CubicSpline(np.arange(len(x)), x)(np.linspace(start, last, last - first + 1))
                return through(loop, step_h * float(last - start))
    return None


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
            return system.reduce(Run(system.equations.model, SOLVER / 10, start).through(hours))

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
