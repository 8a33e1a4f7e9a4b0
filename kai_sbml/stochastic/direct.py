"""A tube for models with rate laws, events, rules or time. `direct_kernel` explains the method.

A rate rule's variable is integrated by a library solver, one step at a time, and within the step the kernel sees it
as a polynomial in time. That part is as exact as the solver's tolerance.
"""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from ..core.arrays import Floats
from ..core.expressions import NOW, Expr, Num, Sym, op
from ..core.network import Constant, Model, digest
from ..equations.event_queue import EventQueue
from ..equations.layout import Layout, layout_of
from ..equations.simulator import Simulator, Tick
from ..equations.system import Equations
from ..equations.tape import TIME
from ..equations.timetable import Timetable
from ..errors import KaiError
from . import direct_kernel as kernel
from .counting import counted, negative_law
from .random_numbers import BATCH, STREAMS

WORK_PER_CALL = 10_000_000  # steps of the machine between two looks at the progress bar and Ctrl-C
DRIFT_TOLERANCE = 1e-9
LOOK_AHEAD_H = 1.0  # how far the timetable is searched for each step, if the step is shorter
DEGREE = 4  # of RK45's interpolant
_NODES = (1 - np.cos(np.linspace(0, np.pi, DEGREE + 1))) / 2
_TO_POWERS = np.linalg.inv(np.vander(_NODES, increasing=True))
_SINCE, _PACE = "(since)", "(pace)"  # a step's start, and 1 / its length


def _powers(name: str) -> list[str]:
    return [f"{name}({power})" for power in range(DEGREE + 1)]


def _with_polynomials(model: Model) -> Model:
    """The model in which each rate rule's variable is a polynomial in time, whose coefficients vary."""
    if not model.rate_rules:
        return model
    share, polynomials = op("*", op("-", NOW, Sym(_SINCE)), Sym(_PACE)), {}
    for name in model.rate_rules:
        polynomial: Expr = Num(0)
        for power in reversed(_powers(name)):
            polynomial = op("+", Sym(power), op("*", share, polynomial))
        polynomials[name] = polynomial
    added = dict.fromkeys([_SINCE, _PACE, *(power for name in model.rate_rules for power in _powers(name))], 0.0)
    values = {name: value for name, value in model.values.items() if name not in model.rate_rules} | added
    return replace(
        model,
        structure=digest(model.structure, "polynomials"),
        constants={name: Constant(Num(value), None) for name, value in values.items()},
        varying=(*(name for name in model.varying if name not in model.rate_rules), *added),
        definitions={**model.definitions, **polynomials},
        drifts={},
    )


@lru_cache(maxsize=2)
def _network(layout: Layout, original: Layout) -> kernel.Network:
    model, tape = original.model, layout.tape
    with layout.lock:
        rates = [tape.add(channel.propensity) for channel in model.channels]
        triggers = [tape.add(event.trigger) for event in model.events]
        state = [tape.add(Sym(name)) for name in model.state]
        read = tape.upstream(tape.add(rate) for rate in model.rate_rules.values())
        code = layout.program([*rates, *triggers, *state])
        timed = TIME in tape.upstream([*rates, *triggers, *state])
    variables, channels, changes = layout.stoichiometry
    return kernel.Network(
        code,
        rates=np.array(rates, np.uint32),
        triggers=np.array(triggers, np.uint32),
        state=np.array(state, np.uint32),
        first_change=np.searchsorted(channels, np.arange(len(rates) + 1)).astype(np.uint32),
        changed=(variables + 1).astype(np.uint32),
        change=changes,
        wakes=np.array([any(tape.named[name] in read for name, _ in one.changes) for one in model.channels], bool),
        inputs=tape.inputs,
        timed=timed,
    )


class DirectSimulator(Simulator):
    def __init__(self, model: Model, seed: np.random.SeedSequence) -> None:
        self.model, bits = model, np.random.PCG64(seed)
        self.equations = Equations(_with_polynomials(model))
        self.named = self.equations.layout.tape.named
        self.network = _network(self.equations.layout, layout_of(model))
        self.event_queue = EventQueue(model, self.equations, self._assign, np.random.Generator(bits))
        self.rules = Equations(model) if model.rate_rules else None
        self.timetable = Timetable(self.rules, rules_only=True) if self.rules and model.timed else None
        self.step_h: float | None = None
        self.scale = np.zeros(len(model.rate_rules))
        registers = self.equations.registers
        self.state = kernel.State(
            registers,
            registers.copy(),
            registers.copy(),
            self.event_queue.triggered,
            fired=np.zeros(len(model.channels), np.int64),
            generator=bits.random_raw(4 * STREAMS),
            words=np.zeros(BATCH, np.uint64),
            clock=np.array([0.0, 0.0, 1.0]),
            counters=np.array([BATCH, 0, 0]),
        )
        self.change(model, np.array(model.initial_amounts()))

    def change(self, model: Model, amounts: Floats) -> None:
        self.model, equations = model, self.equations
        equations.change(_with_polynomials(model))
        if self.rules:
            self.rules.change(model)
        self.state = state = self.state._replace(r=equations.registers)
        state.r[1 : 1 + len(amounts)] = counted(model, amounts)
        for name in model.rate_rules:
            self._assign(name, model.values[name])
        self.state = state._replace(low=state.r.copy(), high=state.r.copy())
        # The pending wait is known to reach past the present, so it is dropped and a new one starts here.
        state.clock[[kernel.NOW, kernel.HAZARD]] = self.time_h, 0.0
        self._take_stock()

    def _assign(self, name: str, value: float) -> None:
        r = self.equations.registers
        if name in self.model.rate_rules:
            r[[self.named[power] for power in _powers(name)]] = [value, *[0.0] * DEGREE]
            return
        r[self.named[name]] = value
        if name in self.model.initial:
            r[1 : 1 + len(self.model.initial)] = counted(self.model, self.amounts())

    def _take_stock(self) -> None:
        """Carry out the events that are due, and see how far the kernel may go on its own."""
        now = float(self.state.clock[kernel.NOW])
        self.event_queue.settle(now)
        self.limit = self.event_queue.next_due()
        if self.rules:
            self.limit = self._follow_rules(self.rules, now, min(self.limit, 2 * now + 24))

    def _follow_rules(self, rules: Equations, now: float, limit: float) -> float:
        """Take one step of the rate rules at the present amounts, hand it to the kernel, and return its end."""
        from scipy.integrate import RK45

        r, species = self.state.r, len(self.model.initial)
        state = self._state_at(now)
        rules.registers[rules.layout.state] = state
        y, rates = (
            rules.registers[1 : 1 + len(rules.names)].copy(),
            rules.formulas(list(self.model.rate_rules.values())),
        )

        def rhs(time: float, variables: Floats) -> Floats:
            y[species:] = variables
            return rates(time, y).copy()

        last = limit = min(limit, now + max(LOOK_AHEAD_H, 2 * (self.step_h or 0.0)))
        if self.timetable:
            last, limit = self.timetable.next_stop(now, limit)
        start = y[species:].copy()
        self.scale = np.maximum(self.scale, np.abs(start))
        path, end = np.tile(start[:, None], DEGREE + 1), limit
        if last - now > 1e-14 * now:
            scale = self.scale
            if self.timetable:  # a variable that is still 0 takes its scale from what is about to happen to it
                ahead = rhs(last, start + (last - now) * rhs(now, start))
                scale = np.fmax(scale, np.nan_to_num(np.abs(ahead) * (last - now), posinf=0))
            absolute, step = 1e-3 * DRIFT_TOLERANCE * scale + 1e-30, min(self.step_h or 1e-6, last - now)
            solver: Any = RK45(rhs, now, start, last, first_step=step, rtol=DRIFT_TOLERANCE, atol=absolute)  # type: ignore[arg-type]
            if failure := solver.step():
                raise KaiError(f"its rate rules cannot be followed past {now:.4g} h: {failure}", self.model.name)
            end = solver.t
            self.step_h = solver.h_abs if end < last else max(solver.h_abs, self.step_h or 0.0)
            path = solver.dense_output()(now + (end - now) * _NODES)
        for name, value, values in zip(self.model.rate_rules, start, path, strict=True):
            r[[self.named[power] for power in _powers(name)]] = [value, *(_TO_POWERS @ (values - value))[1:]]
        r[[self.named[_SINCE], self.named[_PACE]]] = now, 1 / (end - now)
        return float(end)

    def _state_at(self, time_h: float) -> Floats:
        self.state.r[TIME] = time_h
        kernel.run(self.network.code, self.state.r)
        return self.state.r[self.network.state]

    def amounts(self) -> Floats:
        return self.equations.registers[1 : 1 + len(self.model.initial)].copy()

    def variables(self) -> dict[str, float]:
        return dict(
            zip(self.model.varying, self._state_at(self.time_h)[len(self.model.initial) :].tolist(), strict=True)
        )

    @property
    def events(self) -> int:
        return int(self.state.fired.sum())

    def firings(self) -> Floats:
        """How often each of the model's channels has fired."""
        return self.state.fired.astype(float)

    def sample(self, times_h: Floats, tick: Tick) -> Floats:
        net, done = self.network, 0
        out = np.empty((len(times_h), len(net.state)))
        budget = math.ceil(WORK_PER_CALL / (20 + len(net.code) + len(net.rates)) / (1 + 9 * net.timed))
        while done < len(times_h):
            rows, why = kernel.advance(net, self.state, times_h[done:], out[done:], self.limit, budget)
            done, now = done + rows, float(self.state.clock[kernel.NOW])
            culprit = int(self.state.counters[kernel.CULPRIT])
            if why == kernel.INTERRUPTED:
                self._take_stock()
            elif why == kernel.NEGATIVE:
                raise negative_law(self.model, culprit, now)
            elif why == kernel.UNDEFINED:
                cause = (
                    f"the law of reaction '{self.model.channels[culprit].id}' is not a finite number at {now:.4g} h."
                )
                raise KaiError(f"{cause} Check it for a division by zero.", self.model.name)
            elif why == kernel.STUCK:
                cause = f"a rate or a trigger cannot be bounded in time at {now:.4g} h."
                raise KaiError(f"{cause} Write it so that the time appears once.", self.model.name)
            tick(times_h[-1] if done == len(times_h) else now)
        self.time_h = float(times_h[-1])
        return out
