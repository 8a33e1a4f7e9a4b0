"""Our own equations under SciPy's solvers: LSODA, or for many species BDF with a sparse Jacobian.

Between two stops the equations are smooth. A stop is a time in the timetable, an event, or a switch in a law. Each
switch is held as it is until the solution has crossed it, so the solver never meets the jump.
"""

from __future__ import annotations

import itertools
import math
import warnings
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

import numpy as np
from scipy import integrate

from ..core import odepack
from ..core.arrays import Floats
from ..core.network import Model
from ..equations.event_queue import EventQueue
from ..equations.simulator import Tick, state_of
from ..equations.system import Equations
from ..equations.timetable import Timetable
from ..errors import SolverFailure
from .krylov import KrylovBdf, would_fill_in
from .ode import TOLERANCE, OdeSimulator
from .runs import State
from .watch import Watch

DENSE_SPECIES = 500
DENSE_POOLED = 2000  # pools leave BDF only a part of the Jacobian, and LSODA needs none until it is stiff
MAX_STEPS = 500_000  # between two output times
STOPS_WATCHED = 5000
CHATTER, NO_TIME = (
    50,
    1e-10,
)  # so many switches in a row, each within this share of the time of the last, will never end
OVERSHOOT = 1e-3  # of the largest amount: a solver may try so much below 0 of a substrate that runs out
ROWS_PER_CALL = 5000
# LSODA starts with a method for equations that are not stiff, and can cut a first step of its own choice only a
# millionfold. Where the fastest reaction is quicker still, it has to be given a shorter one. In hours; 0 is its own.
FIRST_STEPS = (0.0, 1e-14, 1e-26)
STIFF = 2  # LSODA's number for its method


class ScipySimulator(OdeSimulator):
    def __init__(
        self,
        model: Model,
        tolerance: float = TOLERANCE,
        patient: bool = True,
    ) -> None:
        """Unless `patient`, each solver gives up after few steps, as a search should on a run that blows up."""
        self.most_steps = MAX_STEPS if patient else MAX_STEPS // 25
        self.stiff_step_h = 0.0  # LSODA's last step, if it had turned to its method for stiff equations
        super().__init__(model, tolerance)
        self.equations = equations = Equations(model)
        self.state = equations.layout.state  # the registers of the model's state
        self.solved = np.argsort(self.state)[: len(equations.names)]  # where in the state the solver's variables are
        self.event_queue = EventQueue(
            model, equations, self._assign, np.random.default_rng(0) if model.events else None
        )
        self.timetable = Timetable(equations) if model.timed else None
        self.change(model, self.amounts())

    def is_ahead(self, time_h: float) -> bool:
        """Whether it is later than the present by more than rounding."""
        return time_h - self.time_h > 1e-13 * time_h + 1e-25

    def _assign(self, name: str, value: float) -> None:
        self.equations.registers[self.equations.layout.tape.named[name]] = value

    def _settle(self) -> None:
        self.equations.registers[self.state] = self.y
        self.event_queue.settle(self.time_h)
        self.y = self.equations.registers[self.state]

    def change(self, model: Model, amounts: Floats) -> None:
        self.model, self.y = model, state_of(model, amounts)
        self.equations.change(model)
        self._settle()

    def snapshot(self) -> State:
        return replace(
            super().snapshot(), triggered=self.event_queue.triggered.copy(), pending=tuple(self.event_queue.pending)
        )

    def resume(self, state: State) -> None:
        self.time_h, self.y = state.time_h, state_of(self.model, state.amounts)
        self.y[self.solved] = state.y
        self.equations.registers[self.state] = self.y
        self.event_queue.triggered[:], self.event_queue.pending = state.triggered, list(state.pending)
        self.recall(state)

    def bookmark(self) -> Callable[[], None]:
        event_queue = self.event_queue
        time_h, y, triggered, pending = (
            self.time_h,
            self.y.copy(),
            event_queue.triggered.copy(),
            list(event_queue.pending),
        )

        def go_back() -> None:
            self.time_h, self.y, event_queue.triggered[:], event_queue.pending = (
                time_h,
                y.copy(),
                triggered,
                list(pending),
            )
            self.equations.registers[self.state] = y

        return go_back

    def solve(self, times_h: Floats, tick: Tick) -> Floats:
        timed = bool(self.timetable or self.model.events or self.equations.layout.switches)
        if len(self.solved) > (DENSE_POOLED if self.model.pooled else DENSE_SPECIES):
            methods = ["BDF"]
        else:  # odeint is LSODA without a return to Python at each step
            methods = ["LSODA" if timed or not len(self.solved) else "odeint", "BDF"]
        # Unless the time matters, the clock starts at 0: a stiff model's first steps may be below the last digit of it.
        go_back, origin = self.bookmark(), 0.0 if timed else self.time_h
        with odepack.LOCK, warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.filterwarnings("ignore", "lsoda|.*Run with full_output|.*singular")
            for method in methods:
                go_back()
                self.time_h -= origin
                run = self._straight if method == "odeint" else partial(self._stepwise, method)
                try:
                    out = run(times_h - origin, lambda now: tick(now + origin))
                except _Failed as failed:
                    failure = self.failure(failed.args[0], failed.args[1] + origin)
                else:
                    self.time_h = float(times_h[-1])
                    return self._run_out(times_h, out)
        go_back()
        raise failure

    def _rhs(self) -> Callable[[float, Floats], Floats]:
        """From here to the next stop."""
        equations = self.equations
        if not (equations.layout.switches or len(equations.layout.under_powers)):
            return equations.rhs
        held = equations.rhs_with_switches_held(self.time_h, self.y[self.solved])

        def rhs(time_h: float, y: Floats) -> Floats:
            """A law may be undefined beyond its switch, or below 0. There it is taken as written, and at 0."""
            rates = held(time_h, y)
            return rates if math.isfinite(rates.sum()) else equations.rhs(time_h, self._without_overshoot(y))

        return rhs

    def _without_overshoot(self, y: Floats) -> Floats:
        """Under a law of an order below one, a substrate runs out at a definite time. The solver steps past that."""
        roots, y = self.equations.layout.under_powers, y.copy()
        y[roots[(y[roots] < 0) & (y[roots] > -OVERSHOOT * max(self.peaks.max(), np.abs(y).max()))]] = 0.0
        return y

    def _run_out(self, times_h: Floats, states: Floats) -> Floats:
        """The rows, in which a substrate that has run out is 0."""
        solved = self.solved
        for row in np.flatnonzero((states[:, solved[self.equations.layout.under_powers]] < 0).any(axis=1)):
            if not math.isfinite(self.equations.rhs(times_h[row], states[row, solved]).sum()):
                states[row, solved] = self._without_overshoot(states[row, solved])
        self.y = states[-1].copy()
        return states

    @cached_property
    def _bdf(self) -> Any:
        size, layout = len(self.solved), self.equations.layout
        is_sparse = size > (DENSE_POOLED if self.model.pooled else DENSE_SPECIES)
        return (
            KrylovBdf
            if is_sparse and would_fill_in(layout.steering.rows, layout.steering.columns, size)
            else integrate.BDF
        )

    def _jacobian(self, time_h: float, y: Floats) -> Any:
        """Without the columns of the variables that are exactly 0. Pivoting on those would round a trace of the others
        into them, from which an absent species could grow. The matrix steers only the iteration, not its answer."""
        if len(y) > DENSE_SPECIES:
            matrix = self.equations.steering_matrix(time_h, y)
            matrix.data[np.repeat(y == 0, np.diff(matrix.indptr))] = 0
            matrix.eliminate_zeros()
            return matrix.toarray() if self.model.pooled and len(y) <= DENSE_POOLED else matrix
        matrix = self.equations.jacobian(time_h, y)
        if not y.all():
            matrix[:, y == 0] = 0
        return matrix

    def _straight(self, times_h: Floats, tick: Tick) -> Floats:
        """Where the solver fails, it starts again from the last row that it reached, with its clock at 0.

        A stiff run goes on with its last step. From a short one, at rest, LSODA may never see that it is stiff.
        """
        carried = [self.stiff_step_h] if self.stiff_step_h else []
        out, first_steps = np.tile(self.y, (len(times_h), 1)), iter([*carried, *FIRST_STEPS])
        done, first_step = int(np.searchsorted(times_h, self.time_h * (1 + 1e-14), "right")), next(first_steps)
        while done < len(times_h):
            path, message = self._odeint(times_h[done : done + ROWS_PER_CALL] - self.time_h, first_step)
            if len(path):
                out[done : done + len(path), self.solved], done = path, done + len(path)
                self.y, self.time_h = out[done - 1].copy(), float(times_h[done - 1])
                tick(self.time_h)
            elif "Excess work" in message or (first_step := next(first_steps, -1.0)) < 0:
                raise _Failed(message, self.time_h)
        self.time_h = float(times_h[-1])
        return out

    def _odeint(self, ahead_h: Floats, first_step: float) -> tuple[Floats, str]:
        """The rows that it reached, and its reason for stopping."""
        options = {"rtol": self.tolerance, "atol": self.absolute[self.solved], "h0": min(first_step, ahead_h[0])}
        options["mxstep"] = self.most_steps
        path, report = integrate.odeint(
            self._rhs(),
            self.y[self.solved],
            np.append(0.0, ahead_h),
            Dfun=self._jacobian,
            tfirst=True,
            full_output=True,
            **options,
        )
        good = np.asarray(np.isfinite(path[1:]).all(axis=1))
        if report["message"] != "Integration successful.":
            good &= report["tcur"] >= ahead_h
            good[-1] = False
        self.stiff_step_h = float(report["hu"][-1]) if good[-1] and report["mused"][-1] == STIFF else 0.0
        return path[1 : 1 + int(np.append(good, False).argmin())], report["message"]

    def _stepwise(self, method: str, times_h: Floats, tick: Tick) -> Floats:
        """From one stop to the next."""
        at_once = 0
        out, done, end, mark = np.empty((len(times_h), len(self.y))), 0, float(times_h[-1]), self.time_h
        for stops in itertools.count(1):
            reached = int(np.searchsorted(times_h, self.time_h, "right"))
            out[done:reached], done = self.y, max(done, reached)
            if done == len(times_h):
                break
            if stops % STOPS_WATCHED == 0:
                if self.time_h - mark < 1e-4 * end:
                    raise self.failure("events follow one another ever more closely", self.time_h)
                mark = self.time_h
            due = self.event_queue.next_due()
            last = stop = end if due > end * (1 - 1e-14) else due
            if self.timetable:
                last, stop = self.timetable.next_stop(self.time_h, stop)
            if self.is_ahead(last):
                done, stop = self._run(method, last, stop, times_h, out, done, tick)
                at_once = at_once + 1 if stop - self.time_h < NO_TIME * stop else 0
                if at_once > CHATTER and self.equations.layout.switches:
                    raise SolverFailure(
                        f"at {stop:.4g} h a law switches back and forth without end, since each side of its condition "
                        "drives the state to the other. Write a steep smooth law instead, such as v * S / (K + S).",
                        self.model.name,
                    )
            reached = int(np.searchsorted(times_h, stop * (1 - 1e-14 * (stop == due))))
            out[done:reached], done = self.y, max(done, reached)
            self.time_h = stop
            self._settle()
            tick(stop)
        return out

    def _run(self, method: str, last: float, stop: float, times: Floats, out: Floats, done: int, tick: Tick) -> Any:
        """Solve up to `last`, or until a trigger or a switch changes. Return the rows written, and where to stop."""
        equations, solved = self.equations, self.solved
        options: dict[str, Any] = {"rtol": self.tolerance, "atol": self.absolute[solved], "jac": self._jacobian}
        watch, solver, steps = None, None, 0
        rhs = self._rhs()
        if self.model.events or equations.layout.switches:
            watch = Watch(equations, self.event_queue.triggered, self.time_h, self.y[solved])
        try:
            solver = (self._bdf if method == "BDF" else integrate.LSODA)(
                lambda time, y: rhs(time, y).copy(), self.time_h, self.y[solved], last, **options
            )
            while solver.status == "running":
                failure, steps = solver.step(), steps + 1
                if failure or steps > self.most_steps or not np.isfinite(solver.y).all():
                    raise _Failed(failure or "it takes ever smaller steps, or a rate is undefined", solver.t)
                fired = watch.first_change(solver.dense_output(), solver.t_old, solver.t) if watch else None
                if times[done] < (until := solver.t if fired is None else fired) * (1 - 1e-14):
                    reached = int(np.searchsorted(times, until * (1 - 1e-14)))
                    out[done:reached] = self.y
                    out[done:reached, solved] = solver.dense_output()(times[done:reached]).T
                    done, steps = reached, 0
                    tick(until)
                if fired is not None:
                    self.y[solved] = solver.dense_output()(fired)
                    return done, fired
        except (ValueError, RuntimeError) as error:  # from a matrix that is singular or not finite
            raise _Failed(str(error), self.time_h) from None
        finally:
            odepack.release(solver)
        self.y[solved] = solver.y
        return done, stop


class _Failed(Exception):
    pass
