"""Our own equations under SciPy's solvers: LSODA, or for many species BDF with a sparse Jacobian."""

from __future__ import annotations

import itertools
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from scipy import integrate

from ..core.network import Model
from ..equations import Equations
from .agenda import Agenda
from .base import Floats, Tick
from .smooth import TOLERANCE, SmoothTube

DENSE_SPECIES = 500
MAX_STEPS = 500_000  # between two output times
STOPS_WATCHED = 5000
ROWS_PER_CALL = 5000


class ScipyTube(SmoothTube):
    def __init__(self, model: Model, seed: np.random.SeedSequence | None = None, tolerance: float = TOLERANCE) -> None:
        super().__init__(model, tolerance)
        self.equations = equations = Equations(model)
        self.state = equations.layout.state  # the registers of the model's state
        self.solved = np.argsort(self.state)[: len(equations.names)]  # where in the state the solver's variables are
        self.agenda = Agenda(model, equations, self._assign, np.random.default_rng(0))
        self.conditions = equations.function(equations.layout.conditions)
        self.change(model, self.amounts())

    def _assign(self, name: str, value: float) -> None:
        self.equations.registers[self.equations.layout.tape.named[name]] = value

    def _settle(self) -> None:
        self.equations.registers[self.state] = self.y
        self.agenda.settle(self.time_h)
        self.y = self.equations.registers[self.state]

    def change(self, model: Model, amounts: Floats) -> None:
        self.model, self.y = model, self.state_of(model, amounts)
        self.equations.change(model)
        self._settle()

    def bookmark(self) -> Callable[[], None]:
        agenda = self.agenda
        time_h, y, triggered, pending = self.time_h, self.y.copy(), agenda.triggered.copy(), list(agenda.pending)

        def go_back() -> None:
            self.time_h, self.y, agenda.triggered[:], agenda.pending = time_h, y.copy(), triggered, list(pending)
            self.equations.registers[self.state] = y

        return go_back

    def solve(self, times_h: Floats, tick: Tick) -> Floats:
        # From a flat state, a solver would stride over anything that is timed to happen.
        timed = self.equations.layout.timed or bool(self.model.events)
        self.longest = np.diff(times_h, prepend=self.time_h).max() if timed else 0.0
        self.longest = min(self.longest, (times_h[-1] - self.time_h) / 100)
        plain = not timed and 0 < len(self.solved) <= DENSE_SPECIES
        methods = ["odeint"] * plain + ["LSODA"] * (not plain and len(self.solved) <= DENSE_SPECIES) + ["BDF"]
        # Unless the time matters, the clock starts at 0: a stiff model's first steps may be below the last digit of it.
        go_back, origin = self.bookmark(), 0.0 if timed else self.time_h
        with warnings.catch_warnings(), np.errstate(all="ignore"):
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
                    return out
        go_back()
        raise failure

    def _jacobian(self, time_h: float, y: Floats) -> Any:
        """Without the columns of the variables that are exactly 0. Pivoting on those would round a trace of the others
        into them, from which an absent species could grow. The matrix steers only the iteration, not its answer."""
        if len(y) > DENSE_SPECIES:
            matrix = self.equations.sparse_jacobian(time_h, y)
            matrix.data[np.repeat(y == 0, np.diff(matrix.indptr))] = 0
            matrix.eliminate_zeros()
            return matrix
        matrix = self.equations.jacobian(time_h, y)
        if not y.all():
            matrix[:, y == 0] = 0
        return matrix

    def _straight(self, times_h: Floats, tick: Tick) -> Floats:
        out, equations = np.tile(self.y, (len(times_h), 1)), self.equations
        options = {"rtol": self.tolerance, "atol": self.absolute[self.solved], "mxstep": MAX_STEPS, "tfirst": True}
        first = int(np.searchsorted(times_h, self.time_h * (1 + 1e-14), "right"))
        for start in range(first, len(times_h), ROWS_PER_CALL):
            rows = slice(start, start + ROWS_PER_CALL)
            times = np.append(self.time_h, times_h[rows])
            path, report = integrate.odeint(
                equations.velocity, self.y[self.solved], times, Dfun=self._jacobian, full_output=True, **options
            )
            if report["message"] != "Integration successful." or not np.isfinite(path).all():
                raise _Failed(report["message"], self.time_h)
            out[rows, self.solved] = path[1:]
            self.y, self.time_h = out[rows][-1].copy(), float(times[-1])
            tick(self.time_h)
        self.time_h = float(times_h[-1])
        return out

    def _stepwise(self, method: str, times_h: Floats, tick: Tick) -> Floats:
        """From one stop to the next. A stop is an event, or a time at which a formula jumps."""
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
            due = self.agenda.next_due()
            last, stop = self.equations.unswitched(self.time_h, end if due > end * (1 - 1e-14) else due)
            if last - self.time_h > 1e-13 * last + 1e-25:
                done, stop = self._run(method, last, stop, times_h, out, done, tick)
            reached = int(np.searchsorted(times_h, stop * (1 - 1e-14 * (stop == due))))
            out[done:reached], done = self.y, max(done, reached)
            self.time_h = stop
            self._settle()
            tick(stop)
        return out

    def _run(self, method: str, last: float, stop: float, times: Floats, out: Floats, done: int, tick: Tick) -> Any:
        """Solve up to `last`, or to where a trigger changes. Return the rows written, and the time to stop at."""
        equations, solved = self.equations, self.solved
        options = {"rtol": self.tolerance, "atol": self.absolute[solved], "max_step": self.longest or np.inf}
        options["jac"] = self._jacobian
        seen, steps = self.conditions(self.time_h, self.y[solved]).copy(), 0
        try:
            solver = getattr(integrate, method)(
                lambda time, y: equations.velocity(time, y).copy(), self.time_h, self.y[solved], last, **options
            )
            while solver.status == "running":
                failure, steps = solver.step(), steps + 1
                if failure or steps > MAX_STEPS or not np.isfinite(solver.y).all():
                    raise _Failed(failure or "it takes ever smaller steps, or a rate is undefined", solver.t)
                fired = self._first_trigger(solver, seen) if len(seen) else None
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
        self.y[solved] = solver.y
        return done, stop

    def _first_trigger(self, solver: Any, seen: Floats) -> float | None:
        """When in the last step a trigger changed. Each comparison within the triggers is watched on its own."""
        early, count = solver.t_old, len(self.model.events)
        while ((self.conditions(solver.t, solver.y) != seen) & (seen == seen)).any() and early < solver.t:
            path, late = solver.dense_output(), solver.t
            while early < (middle := early + (late - early) / 2) < late and late - early > 1e-16 * solver.t:
                changed = ((self.conditions(middle, path(middle)) != seen) & (seen == seen)).any()
                early, late = (early, middle) if changed else (middle, late)
            early, seen[:] = late, self.conditions(late, path(late))
            if ((seen[:count] != 0) != self.agenda.triggered).any():
                return float(late)
        return None


class _Failed(Exception):
    pass
