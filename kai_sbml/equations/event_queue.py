"""SBML's events: which are triggered, which are due, and in what order. The engines say when to look."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats
from ..core.expressions import Num
from ..core.network import Model
from ..errors import KaiError
from .system import Equations

MAX_CASCADE = 100_000  # events at one instant
SAME_TIME = 1e-14  # relative: sums of delays that differ only by rounding
_NO_STATE = np.zeros(0)


@dataclass(frozen=True, eq=False)
class Pending:
    event: int
    due_h: float
    values: Floats | None  # of its assignments, if they date from the trigger


class EventQueue:
    """It reads the state from the registers of `equations`, and changes it through `assign`."""

    def __init__(
        self, model: Model, equations: Equations, assign: Callable[[str, float], None], rng: np.random.Generator | None
    ) -> None:
        self.name, self.events, self.assign, self.rng = model.name, model.events, assign, rng
        self.triggered = np.array([event.initially_true for event in self.events], bool)
        self.pending: list[Pending] = []
        formulas = [event.trigger for event in self.events]
        formulas += [event.delay or Num(0) for event in self.events]
        formulas += [event.priority or Num(-math.inf) for event in self.events]
        self.places = []  # of each event's values; their factors follow
        for event in self.events:
            self.places.append(slice(len(formulas), len(formulas) + len(event.assignments)))
            formulas += [*(one.value for one in event.assignments), *(one.factor for one in event.assignments)]
        self.formulas = equations.formulas(formulas)

    def next_due(self) -> float:
        return min((one.due_h for one in self.pending), default=math.inf)

    def settle(self, now: float) -> None:
        """Carry out all that is due, and all that this sets off in turn."""
        if not (count := len(self.events)):
            return
        for _ in range(MAX_CASCADE):
            numbers = self.formulas(now, _NO_STATE).copy()
            self._notice(now, numbers)
            if not (due := [one for one in self.pending if one.due_h <= now * (1 + SAME_TIME)]):
                return
            priorities = np.nan_to_num(numbers[[2 * count + one.event for one in due]], nan=-np.inf, neginf=-np.inf)
            first = np.flatnonzero(priorities == priorities.max())
            is_a_tie = len(first) > 1 and priorities.max() > -np.inf
            chosen = due[self.rng.choice(first) if self.rng and is_a_tie else first[0]]
            self.pending.remove(chosen)
            place = self.places[chosen.event]
            values = numbers[place] if chosen.values is None else chosen.values
            for one, value, factor in zip(
                self.events[chosen.event].assignments, values, numbers[place.stop :], strict=False
            ):
                self.assign(one.target, float(value * factor))
        raise KaiError(f"its events set one another off without end at {now:.4g} h. Check their triggers.", self.name)

    def _notice(self, now: float, numbers: Floats) -> None:
        count = len(self.events)
        for n in np.flatnonzero((numbers[:count] != 0) != self.triggered).tolist():
            event, delay = self.events[n], float(numbers[count + n])
            self.triggered[n] ^= True
            if self.triggered[n]:
                if not delay >= 0:
                    raise KaiError(f"the delay of event '{event.id}' is {delay:g} h. Make it 0 or more.", self.name)
                self.pending.append(
                    Pending(n, now + delay, numbers[self.places[n]] if event.values_from_trigger else None)
                )
            elif not event.persistent:
                self.pending = [one for one in self.pending if one.event != n]
