"""One run by leaps. Wherever the kernel declines, the exact engine takes it on for a while."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..core.arrays import Floats
from ..core.growth import JUST_BEFORE, age_at, size_at
from ..core.network import Model, digest
from ..dynamics.attractors.conservation import conserved_by_reactions
from ..equations.layout import layout_of
from ..equations.scheduling import Task, alone
from ..equations.simulator import Simulator, Tick
from ..equations.system import Equations
from ..equations.timetable import Timetable
from ..errors import KaiError, note
from ..stochastic import stochastic_simulator
from ..stochastic.counting import counted, dealt_out
from . import kernel
from .amounts import whole_numbers, without_debts
from .batch import Leaps

MOST_SPECIES = 500  # beyond which the lanes' LU is too slow to lay out
FIRST_EXACT_H, LONGEST_EXACT_H = 0.02, 10.0  # a stint of exact steps. It doubles for as long as leaps soon fail again
_WHY_EXACT = {
    kernel.FEW_MOLECULES: "a few molecules decide the outcome",
    kernel.FEW_FIRINGS: "too few reactions fire for a leap to save much",
    kernel.UNDEFINED: "a leap has made a rate negative or undefined",
}
FIRST_LEAPS = 16  # the first leap is so many times as short as the way to the first row
NOTED_FROM = 0.1  # the share of a run's time in exact steps


def check_can_leap(model: Model) -> None:
    unfit = {
        "has events": model.events,
        "has rate rules": model.rate_rules,
        f"has over {MOST_SPECIES} species": len(model.initial) > MOST_SPECIES,
        "has no species": not model.initial,
    }
    cause = next((text for text, holds in unfit.items() if holds), "")
    if not cause and layout_of(_in_pairs(model)).switches:
        cause = "has a law that switches on a species, by if, floor or mod"
    if cause:
        raise KaiError(f"it {cause}, which leaping does not take. Use --method ssa.", model.name)


def _in_pairs(model: Model) -> Model:
    """The two halves of a pooled swap would each draw their own noise, and so lose monomers."""
    return replace(model, pooled=None, structure=digest(model.structure, "in pairs")) if model.pooled else model


class LeapSimulator(Simulator):
    """As in the ODE, a cell's amounts are for each volume at birth."""

    def __init__(self, model: Model, seed: np.random.SeedSequence) -> None:
        check_can_leap(model)
        self.model = model = dealt_out(model, seed)
        self.seed, self.chance = seed, np.random.Generator(np.random.PCG64(seed).jumped(3))
        self.generator = np.random.PCG64(seed).jumped(4).random_raw(4)
        self.equations = Equations(_in_pairs(model))
        self.totals = conserved_by_reactions(self.equations)
        self.timetable = Timetable(self.equations) if model.timed else None
        self.exact: Simulator | None = None
        self.step_h, self.stint_h = kernel.LONGEST_H, FIRST_EXACT_H
        self.exact_until_h = self.leaping_since_h = self.exact_h = 0.0
        self.division_h, self.why_exact = math.inf, ""
        size = size_at(model, 0.0)
        self.change(model, counted(model, size * np.array(model.initial_amounts())) / size)

    def change(self, model: Model, amounts: Floats) -> None:
        self.model, self.y, self.exact_until_h = model, np.array(amounts, float), self.time_h
        self.equations.change(_in_pairs(model))
        self._find_division()

    def _find_division(self) -> None:
        if self.model.doubling:
            self.division_h = self.time_h + (1 - age_at(self.model, self.time_h)) * self.model.doubling_h

    def amounts(self) -> Floats:
        return without_debts(self.y[None], self.totals)[0]

    def sample(self, times_h: Floats, tick: Tick) -> Floats:
        return alone(self.sampling(times_h, tick), tick)

    def sampling(self, times_h: Floats, tick: Tick) -> Task[Floats]:
        parts, done = [np.zeros((0, len(self.y)))], 0
        while done < len(times_h):
            is_exact = self.time_h < self.exact_until_h
            parts.append(
                self._exactly(times_h[done:], tick) if is_exact else (yield from self._by_leaps(times_h[done:]))
            )
            done += len(parts[-1])
            tick(self.time_h)
        if self.exact_h > NOTED_FROM * self.time_h:
            note(f"{self.model.name}: leaping has taken exact steps for much of the time, since {self.why_exact}.")
        return without_debts(np.concatenate(parts), self.totals)

    def _by_leaps(self, times_h: Floats) -> Task[Floats]:
        """To the last of these rows, or to what comes first: a division, a timed change, or the kernel's refusal."""
        cell = self.model.doubling_h
        is_division = self.division_h - JUST_BEFORE * min(cell, 1e300) <= times_h[-1]
        last = stop = self.division_h if is_division else float(times_h[-1])
        if self.timetable and self.time_h < last:
            self.equations.registers[self.equations.layout.state] = self.amounts()
            last, stop = self.timetable.next_stop(self.time_h, last)
        divides = is_division and stop >= self.division_h - JUST_BEFORE * cell
        own = times_h[: np.searchsorted(times_h, self.division_h - JUST_BEFORE * cell if divides else stop, "right")]
        if self.time_h == 0 < last:  # one leap has only two outcomes, so the first row must be the sum of several
            self.step_h = min(self.step_h, min(last, *own[own > 0][:1], math.inf) / FIRST_LEAPS)
        leaps = Leaps(
            self.equations,
            np.append(np.minimum(own, last), last),
            size_at(self.model, self.time_h),
            math.log(2) / cell,
            self.time_h,
            self.y,
            self.step_h,
            self.generator,
        )
        yield leaps
        self.y, self.step_h, self.generator = leaps.y, leaps.step_h, leaps.generator
        self.time_h = stop if leaps.status == kernel.DONE else leaps.time_h
        if leaps.status != kernel.DONE:
            self._hand_over(leaps.status)
        elif divides:
            self._divide()
        return leaps.rows[: len(own)]

    def _divide(self) -> None:
        """The daughter keeps each molecule with a chance of a half, and half of what is no whole molecule."""
        whole = np.floor(np.maximum(2 * self.y, 0.0))
        self.y = self.y + self.chance.binomial(whole.astype(np.int64), 0.5) - whole / 2
        self.time_h = self.division_h
        self.division_h += self.model.doubling_h

    def _hand_over(self, status: int) -> None:
        has_lasted = self.time_h - self.leaping_since_h > self.stint_h
        self.stint_h = FIRST_EXACT_H if has_lasted else min(2 * self.stint_h, LONGEST_EXACT_H)
        self.exact_until_h, self.why_exact = self.time_h + self.stint_h, _WHY_EXACT[status]
        size = size_at(self.model, self.time_h)
        self.exact = self.exact or stochastic_simulator(self.model, self.seed)
        self.exact.restart(
            self.model, whole_numbers(size * self.amounts(), self.totals, self.chance) / size, self.time_h
        )

    def _exactly(self, times_h: Floats, tick: Tick) -> Floats:
        assert self.exact
        end_h = min(self.exact_until_h, float(times_h[-1]))
        own = times_h[: np.searchsorted(times_h, end_h, "right")]
        rows = self.exact.sample(np.append(own, end_h), tick)
        self.exact_h += end_h - self.time_h
        self.y, self.time_h, self.leaping_since_h, self.step_h = rows[-1], end_h, end_h, kernel.LONGEST_H
        self._find_division()
        return rows[:-1]
