"""How what `long_term` has found changes with the parameters: a cycle by its linearisation, rest by Newton's method."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...core.arrays import Complexes, Floats
from ...core.network import Model
from ...equations.simulator import Column
from ..outcomes import CYCLE, SHARES, LongTerm, origin_of
from ..trajectories import PERTURBATION
from .collocation import Cycle, misfit
from .gradients import input_changes, of_levels, of_period
from .reduction import Reduced
from .rest import eigenvectors, steady_state
from .solutions import SteadyState

PHASE_STEP = 1e-4  # for the slope of a level along the cycle


class Sensitivities:
    """Each is an array over the `perturbed` models, in which one parameter after another is larger by PERTURBATION.

    They are 0 for a run that has not settled, and for rest that Newton's method has not found.
    """

    def __init__(self, found: LongTerm, perturbed: Sequence[Model]) -> None:
        self.found, self.perturbed, self.none = found, perturbed, np.zeros(len(perturbed))
        self.rest = found.solution if isinstance(found.solution, SteadyState) and len(found.solution.x) else None

    @cached_property
    def _inputs(self) -> Floats:
        return input_changes(self.found.cycle.system, self.perturbed)

    @cached_property
    def log_period(self) -> Floats:
        return self._inputs @ of_period(self.found.cycle) if self.found.status == CYCLE else self.none

    @cached_property
    def extremes(self) -> Floats:
        """Of the first column's maximum and minimum. When they come does not matter, to first order."""
        if self.found.status != CYCLE:
            return np.array([self._at_rest[0][:, 0]] * 2)
        cycle = self.found.cycle
        return np.array([self._inputs @ of_levels(cycle, cycle.observe, cycle.extremes, one) for one in np.eye(2)])

    @property
    def mode(self) -> Complexes:
        """Of the eigenvalue of rest's least damped mode, if that one rings."""
        return self._at_rest[1]

    def levels(self, columns: Sequence[Column], phase: float, times_h: Floats) -> Floats:
        """Of `LongTerm.levels`, for any columns of a cycle or for those of rest: (parameter, time, column)."""
        if self.found.status != CYCLE:
            return np.repeat(self._at_rest[0][:, None], len(times_h), axis=1)
        if all(map(self._is_the_same, self.perturbed)):  # as for a tube's age. Linearising a large cycle takes seconds
            return np.zeros((len(self.perturbed), len(times_h), len(columns)))
        cycle = self.found.cycle
        first_harmonic = np.mean(cycle.levels(SHARES) * np.exp(2j * np.pi * SHARES))
        turns = times_h / cycle.period_h
        shares = (origin_of(cycle.levels(SHARES)) + phase + turns) % 1
        # A parameter changes the curve; and it moves each time along the curve, by the origin and by the period.
        of_harmonic = np.mean(self._of_curve(cycle.observe, SHARES) * np.exp(2j * np.pi * SHARES), axis=1)
        of_origin = (of_harmonic / first_harmonic).imag / (2 * np.pi)
        shifts = of_origin[:, None] - np.outer(self.log_period, turns)
        parts = []
        for column in columns:
            later, earlier = (
                cycle.system.level(column, cycle.cycle.at((shares + h) % 1)) for h in (PHASE_STEP, -PHASE_STEP)
            )
            parts.append(self._of_curve(column, shares) + shifts * (later - earlier) / (2 * PHASE_STEP))
        return np.stack(parts, axis=-1)

    def _is_the_same(self, other: Model) -> bool:
        return other.values == self.found.model.values and other.initial_amounts() == self.found.model.initial_amounts()

    @cached_property
    def _moved(self) -> list[tuple[Reduced, Cycle]]:
        """Each perturbed model's cycle, by one Newton step. An adjoint would take a solve for each level."""
        found, moved = self.found.cycle, []
        cycle, step = found.cycle, found.linear.stepper()
        here = misfit(cycle, found.system.rhs(cycle.stages))
        for model in self.perturbed:
            system = found.system.copy_for(found.system.equations.model)
            system.change(model)
            change = step(misfit(cycle, system.rhs(cycle.stages)) - here, 0.0)
            of_stages = change[: cycle.stages.size].reshape(cycle.stages.shape)
            moved.append((system, replace(cycle, stages=cycle.stages + of_stages)))
        return moved

    def _of_curve(self, column: Column, shares: Floats) -> Floats:
        """At fixed shares of the period."""
        here = self.found.cycle.system.level(column, self.found.cycle.cycle.at(shares))
        changes = [
            np.broadcast_to(system.level(column, cycle.at(shares)) - here, shares.shape)
            for system, cycle in self._moved
        ]
        return np.array(changes) / PERTURBATION

    @cached_property
    def _at_rest(self) -> tuple[Floats, Complexes]:
        """Of the columns, and of the mode. The steady state is found again in each model, and its mode followed."""
        columns, rest, mode = self.found.columns, self.rest, self.found.slowest_mode
        levels, modes = np.zeros((len(self.perturbed), len(columns))), self.none.astype(complex)
        if rest is None:
            return levels, modes
        work, here = rest.system.copy_for(rest.system.equations.model), self.found.levels(0.0, np.zeros(1))[0]
        if mode.imag:
            mode, right, left = eigenvectors(rest.system.jacobian(rest.x), mode)
        for k, model in enumerate(self.perturbed):
            work.change(model)
            if (x := steady_state(work, rest.x, np.inf, 1e-8)) is not None:
                levels[k] = [work.level(column, x) for column in columns] - here
                if mode.imag:
                    modes[k] = eigenvectors(work.jacobian(x), mode, (right, left))[0] - mode
        return levels / PERTURBATION, modes / PERTURBATION
