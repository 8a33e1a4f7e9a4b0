"""What the ODE engines share: tolerances that follow each variable's own scale."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Sequence

import numpy as np

from ..core.arrays import Floats
from ..core.network import Model
from ..core.signs import check_signs_during
from ..equations.scheduling import Task
from ..equations.simulator import Column, Simulator, Tick, ignore, state_of
from ..errors import SolverFailure
from .lanes.negligible import NEGLIGIBLE
from .runs import SolverState, State

TOLERANCE = 1e-10
FALLBACK = 1e4
REFINEMENTS = 3


class OdeSimulator(Simulator):
    """A variable's first scale is its start, or if that is 0 the smallest start of any. If a stretch of the run then
    shows that it never comes near that scale, the stretch is solved again with a tolerance to match."""

    # Only our compiled solver has lanes, counts its steps, and can keep in step with the other runs of a group.
    is_in_lane, is_stiff, steps, step_h = False, False, 0, 0.0
    group: object = None
    absolute: Floats  # tolerances,
    tightest: Floats  # and the least that they may become

    def __init__(self, model: Model, tolerance: float) -> None:
        self.model, self.tolerance = model, tolerance
        self.negligible = NEGLIGIBLE * tolerance  # the absolute tolerance, as a share of a variable's scale
        self.y = state_of(model, np.array(model.initial_amounts()))
        self.reset_scales()

    def tighten(self, tolerance: float) -> None:
        """From now on, unless it is finer already."""
        factor = min(1.0, tolerance / self.tolerance)
        self.tolerance, self.negligible = factor * self.tolerance, factor * self.negligible
        self.absolute = np.maximum(factor * self.absolute, self.tightest)

    def reset_scales(self) -> None:
        self.peaks, count = np.abs(self.y), len(self.model.initial)
        scales = self.peaks.copy()
        for part in (scales[:count], scales[count:]):  # molecules are no guide to the scale of a voltage
            part[~(part > 0)] = part[part > 0].min() if (part > 0).any() else 1.0
        self.absolute = np.clip(self.negligible * scales, 1e-200, 1e200)
        self.tightest = 1e-20 * self.absolute

    def amounts(self) -> Floats:
        return self.y[: len(self.model.initial)].copy()

    def variables(self) -> dict[str, float]:
        return dict(zip(self.model.varying, self.y[len(self.model.initial) :].tolist(), strict=True))

    def advancing(self, times_h: Floats, columns: Sequence[Column], tick: Tick = ignore) -> Task[Floats]:
        check_signs_during(self.model, self.time_h, times_h)
        return super().advancing(times_h, columns, tick)

    def snapshot(self) -> State:
        model = self.present() if self.model.varying else self.model
        solver = SolverState(
            self.peaks.copy(), self.absolute.copy(), self.is_in_lane, self.is_stiff, self.step_h, self.steps
        )
        return State(model, self.time_h, self.state_vector(), solver)

    def resume(self, state: State) -> None:
        """Go on from there. The simulator is new."""
        self.time_h = state.time_h
        self.set_state(state.y)
        self.recall(state)

    def recall(self, state: State) -> None:
        self.peaks, self.absolute = state.solver.peaks.copy(), state.solver.absolute.copy()
        self.is_in_lane &= state.solver.is_in_lane
        self.is_stiff, self.step_h, self.steps = state.solver.is_stiff, state.solver.step_h, state.solver.steps

    @abstractmethod
    def solve(self, times_h: Floats, tick: Tick) -> Floats:
        """`sample`, with the tolerances as they stand."""

    @abstractmethod
    def bookmark(self) -> Callable[[], None] | None:
        """A function that returns the run to the present, if it can be returned."""

    def failure(self, cause: str, time_h: float) -> SolverFailure:
        advice = "Check for growth without bound, for extreme constants, and for laws that divide by zero."
        return SolverFailure(f"the solver stopped at {time_h:.4g} h: {cause.rstrip('.')}. {advice}", self.model.name)

    def begin_stretch(self) -> Floats:
        """Return the largest size of each variable so far."""
        before, count = np.fmax(self.peaks, np.abs(self.y)), len(self.model.initial)
        if not before[:count].any():  # in an empty tube, a file's unit of amount is the only guide
            sizes = self.model.molecules_per_unit
            self.absolute[:count] = [self.negligible * sizes.get(name, 1.0) for name in self.model.initial]
        return before

    def follow_scales(self, peaks: Floats) -> bool:
        """Fit the absolute tolerances to these sizes. Return whether one was too loose for the stretch just solved."""
        loose = (peaks > 0) & (self.absolute > max(1e-6, 100 * self.tolerance) * peaks)
        loose &= self.absolute > self.tightest
        wanted = np.maximum(self.negligible * peaks, self.tightest)
        self.peaks, self.absolute = peaks, np.where(loose, wanted, np.maximum(wanted, self.absolute))
        return bool(loose.any())

    def sample(self, times_h: Floats, tick: Tick) -> Floats:
        go_back = self.bookmark()
        before = self.begin_stretch() if go_back else np.fmax(self.peaks, np.abs(self.y))
        try:
            states = self.solve(times_h, tick)
        except SolverFailure:  # a jump in the rate of a variable that is still 0 cannot be crossed so finely
            if not go_back:
                raise
            go_back()
            self.absolute = self.absolute * FALLBACK
            states = self.solve(times_h, tick)
        for refinements_left in reversed(range(REFINEMENTS + 1)):
            used = self.absolute
            if not (self.follow_scales(np.fmax(before, np.abs(states).max(axis=0))) and go_back and refinements_left):
                break
            done = self.bookmark()
            go_back()
            try:
                states = self.solve(times_h, tick)
            except SolverFailure:  # what looked like a tiny variable is the rounding error of a difference
                self.absolute, self.peaks = used, np.fmax(self.peaks, 1e6 * used)
                (done or go_back)()
                break
        return states
