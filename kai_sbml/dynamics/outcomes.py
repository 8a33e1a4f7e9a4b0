"""What `long_term` finds, and what can be read off it."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ..core.arrays import Floats
from ..core.network import Model
from ..core.swing import least_swing_at
from ..errors import KaiError
from ..rhythms.peaks import PROMINENCE, refine, turning_points
from ..rhythms.result import STEADY, SUSTAINED, UNDECIDED, Rhythm
from .trajectories import Run, solve, variables_of

if TYPE_CHECKING:
    from .attractors.sensitivities import Sensitivities
    from .attractors.solutions import LimitCycle, SteadyState

REST, CYCLE, UNKNOWN = "rest", "cycle", "cannot tell"
SHARES = np.arange(64) / 64  # of a period: enough for a cycle's mean and its first harmonics
VISIBLE = 30  # times the least swing that counts: ringing that is fainter may be the solver's
SLOW_MODE = 50.0  # radians in a run: the pace of the modes that could become its rhythm
LOOP_ROWS = 240
NEWTON_UP_TO = 60  # variables, up to which a run's loop is polished before it is linearised
_NO_RHYTHM = Rhythm(UNDECIDED, math.nan, math.nan, math.nan, math.nan)


@dataclass(frozen=True, eq=False)
class LongTerm:
    """A phase is a share of the period, from the peak of the first harmonic of the first column."""

    status: str  # REST, CYCLE or UNKNOWN, which is no evidence for rest, nor against a cycle
    model: Model
    columns: Sequence[str]
    tolerance: float  # the solver's
    reason: str = ""  # why it is UNKNOWN
    failure: KaiError | None = None  # if that is because it could not be run
    hours: float = 0.0  # that were run
    last: Floats = field(default_factory=lambda: np.zeros(0))  # the variables by then
    end: Model | None = None  # the constants by then, where only rest was looked for
    rhythm: Rhythm = _NO_RHYTHM  # of the first column
    times_h: Floats = field(default_factory=lambda: np.zeros(0))  # of a run that was judged by its trace,
    rows: Floats = field(default_factory=lambda: np.zeros((0, 1)))  # with the columns at each
    solution: SteadyState | LimitCycle | None = None  # by Newton's method

    @property
    def ticks(self) -> bool:
        """A cycle may be one that the first column does not show."""
        return self.status == CYCLE and self.rhythm.verdict == SUSTAINED

    def sensitivities(self, perturbed: Sequence[Model]) -> Sensitivities:
        """By the parameter that is larger by PERTURBATION in each of these models."""
        from .attractors.sensitivities import Sensitivities

        return Sensitivities(self, perturbed)

    def with_solution(self, solution: SteadyState | LimitCycle) -> LongTerm:
        from .attractors.solutions import SteadyState

        if isinstance(solution, SteadyState):
            level = float(solution.system.level(self.columns[0], solution.x))
            return replace(self, status=REST, rhythm=Rhythm(STEADY, math.nan, level, level, level), solution=solution)
        (high, low), mean = solution.levels(solution.extremes).tolist(), float(solution.levels(SHARES).mean())
        verdict, period = (SUSTAINED, solution.period_h) if solution.is_seen else (STEADY, math.nan)
        return replace(self, status=CYCLE, rhythm=Rhythm(verdict, period, low, high, mean), solution=solution)

    def polished(self) -> LongTerm:
        """Rest, with the stable steady state that Newton's method finds from the run's end, if it finds one."""
        from ..equations.system import Equations
        from .attractors.reduction import Reduced, is_reducible, sizes_of
        from .attractors.rest import eigenvalues, steady_state
        from .attractors.solutions import SteadyState

        if is_reducible(self.model):
            model = self.model.ready_to_change(self.model.constants)
            sizes = sizes_of([np.array([Equations(model).start, self.last])])
            system = Reduced(model, sizes, self.columns[0], only=len(self.columns) == 1)
            x = steady_state(system, system.reduce(self.last), np.inf, 1e-8) if len(system.free) else None
            if x is not None and (values := eigenvalues(system.jacobian(x))).real.max() < 0:
                return self.with_solution(SteadyState(system, x, values))
        return self

    @cached_property
    def cycle(self) -> LimitCycle:
        """For derivatives and phase responses. Of a cycle that a run has shown, it is one more loop of that run."""
        from .attractors.collocation import through
        from .attractors.linearised import LinearisedCycle, newton
        from .attractors.reduction import Reduced, check_autonomous, sizes_of
        from .attractors.solutions import LimitCycle

        if isinstance(self.solution, LimitCycle):
            return self.solution
        check_autonomous(model := self.model.ready_to_change(self.model.constants))
        path = self._path(np.linspace(0, self.rhythm.period_h, LOOP_ROWS + 1))
        system = Reduced(model, sizes_of([np.concatenate([path, path])]), self.columns[0], only=len(self.columns) == 1)
        loop, linear = through(system.reduce(path), self.rhythm.period_h), None
        if model.has_corners and len(system.free) <= NEWTON_UP_TO / 3:  # a corner costs the mesh its high order
            loop = loop.on(np.linspace(0, 1, LOOP_ROWS + 1))
        if len(system.free) <= NEWTON_UP_TO:  # a very stiff cycle needs it
            with np.errstate(all="ignore"), contextlib.suppress(np.linalg.LinAlgError):
                linear = newton(system, loop, 1e-6)
        return LimitCycle(system, linear or LinearisedCycle(system, loop), self.columns[0], self.last, 1e-6)

    def _path(self, hours_ahead: Floats) -> Floats:
        run = Run(self.model, hours_ahead, start=self.last)
        return solve([run], variables_of(self.model), self.tolerance)[0].checked().rows

    @cached_property
    def ringing(self) -> complex | None:
        """The rate of growth per hour and the angular frequency of the last swings of the trace, if it had any."""
        level = self.rows[:, 0]
        if not len(level):
            return None
        least = max(VISIBLE * least_swing_at(np.abs(level).max()), PROMINENCE * np.ptp(level[-len(level) // 3 :]))
        peaks, troughs = turning_points(level, least)
        if len(peaks) < 3:
            return None
        peaks_h, heights = refine(self.times_h, level, peaks)
        swings = heights[1:] - refine(self.times_h, level, troughs)[1]
        return complex(math.log(swings[-1] / swings[-2]), 2 * math.pi) / (peaks_h[-1] - peaks_h[-2])

    @cached_property
    def slowest_mode(self) -> complex:
        """Of a run that does not tick: the least damped eigenvalue, as well as it is known."""
        from ..equations.system import Equations
        from .attractors.rest import least_damped, slow_eigenvalues
        from .attractors.solutions import SteadyState

        if isinstance(self.solution, SteadyState):
            return least_damped(self.solution.eigenvalues)
        if self.ringing is not None or not len(self.last):
            return self.ringing or -1 + 0j
        values = slow_eigenvalues(Equations(self.model).jacobian(self.hours, self.last), SLOW_MODE / self.hours)
        # A mode that would not have turned once in the run is that of a conserved total, or does not ring.
        return least_damped(values[np.abs(values.imag) * self.hours > 2 * math.pi])

    @property
    def extremes(self) -> tuple[float, float]:
        """The first column's highest and lowest: on its cycle, or in its last swing, or at rest."""
        if self.ticks:
            return self.rhythm.maximum, self.rhythm.minimum
        levels = self._around(SHARES)[:, 0]
        return float(levels.max()), float(levels.min())

    @property
    def loop_h(self) -> float:
        """The period of a cycle, or of the last swing of a run that has not settled. Otherwise NaN."""
        if self.status == CYCLE:
            return self.cycle.period_h if self.solution else self.rhythm.period_h
        return 2 * math.pi / self.ringing.imag if self.status == UNKNOWN and self.ringing else math.nan

    @cached_property
    def _around(self) -> Callable[[Floats], Floats]:
        """Shares of the period, from any one point -> (share, column)."""
        from scipy.interpolate import CubicSpline

        from .attractors.solutions import SteadyState

        solution, columns = self.solution, self.columns
        if solution:
            x = (lambda _: solution.x) if isinstance(solution, SteadyState) else solution.cycle.at
            return lambda shares: np.column_stack(
                [np.broadcast_to(solution.system.level(one, x(shares)), len(shares)) for one in columns]
            )
        if math.isnan(self.loop_h):
            late = self.rows[-1] if len(self.rows) else np.full(len(columns), math.nan)
            return lambda shares: np.tile(late, (len(shares), 1))
        first = max(0, int(np.searchsorted(self.times_h, self.hours - self.loop_h)) - 3)
        curve = CubicSpline(self.times_h[first:], np.nan_to_num(self.rows[first:]))
        return lambda shares: curve(self.hours + (shares - 1) * self.loop_h)

    @cached_property
    def _origin(self) -> float:
        return origin_of(self._around(SHARES)[:, 0])

    def levels(self, phase: float, times_h: Floats) -> Floats:
        """(time, column), for a tube that has this phase at time 0."""
        turns = np.nan_to_num(times_h / self.loop_h)
        return self._around((self._origin + phase + turns) % 1)

    def state_at(self, phase: float) -> Floats:
        """The variables at this phase of a cycle."""
        share = (self._origin + phase) % 1
        if self.solution:
            return self.cycle.state_at((share - self.cycle.extremes[0]) * self.loop_h)
        return self._path(np.array([share * self.loop_h]))[0]

    def after_peak(self, hours: Floats) -> Floats:
        """The variables, a row for each of so many hours after a peak of a cycle."""
        if self.solution:
            return np.array([self.cycle.state_at(one) for one in hours])
        ahead = (self.rhythm.peaks_h[-1] - self.hours + hours) % self.loop_h
        return self._path(np.sort(ahead))[np.argsort(np.argsort(ahead))]


def damping_of(mode: complex) -> float:
    """1 for a mode that decays without turning, and 0 for one that neither grows nor decays."""
    return -mode.real / abs(mode) if mode else 1.0


def origin_of(levels: Floats) -> float:
    """The share of the period at which the first harmonic of levels at SHARES has its peak."""
    return float(np.nan_to_num(np.angle(np.mean(levels * np.exp(2j * np.pi * SHARES))))) / (2 * math.pi)
