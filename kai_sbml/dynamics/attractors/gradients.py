"""How a limit cycle changes with the constants. One adjoint solve gives a quantity's derivative by all of them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.network import Model
from ...equations.simulator import Column, formula_for
from ...errors import note
from ..runs import PERTURBATION
from .linearised import newton
from .mesh import most_intervals
from .orbit import Orbit
from .reduction import Reduced
from .tolerances import MULTIPLIERS, SMALL


def inputs(system: Reduced) -> Floats:
    """All that the reduced equations take from the model: its constants, its totals, and the weights in those."""
    equations = system.equations
    constants = [equations.model.values[name] for name in equations.constants]
    return np.concatenate([constants, system.totals, system.link.ravel()])


def input_changes(system: Reduced, perturbed: Sequence[Model]) -> Floats:
    """A row of the derivatives of `inputs` for each model, in which one parameter is larger by PERTURBATION."""
    work, here, rows = system.copy_for(system.equations.model), inputs(system), []
    for model in perturbed:
        work.change(model)
        there = inputs(work)
        is_same = (there == here) | (np.isnan(there) & np.isnan(here))  # a constant that is not used may be undefined
        rows.append(np.subtract(there, here, out=np.zeros(len(here)), where=~is_same) / PERTURBATION)
    return np.array(rows).reshape(len(perturbed), len(here))


def _by_inputs(system: Reduced, y: Floats, by_constants: Floats, by_variables: Floats) -> Floats:
    """From derivatives by the constants, and by the variables at each of the states `y`, at a fixed x."""
    by_bound = by_variables[:, system.bound]
    return np.concatenate([by_constants, by_bound.sum(axis=0), -(by_bound.T @ y[:, system.free]).ravel()])


def through_rhs(system: Reduced, x: Floats, by_rhs: Floats) -> Floats:
    """From a quantity's derivatives by the right-hand side at the points `x`, its derivatives by `inputs`."""
    y, weights = system.full(x), np.zeros((len(x), len(system.start)))
    weights[:, system.free] = by_rhs / system.scale
    by_variables = system.equations.times_jacobians(y, weights)
    return _by_inputs(system, y, system.equations.pulled_back(y, weights), by_variables)


def of_period(found: Orbit) -> Floats:
    """The derivatives of ln period by `inputs`."""
    points = found.cycle.points
    return through_rhs(found.system, points, found.linear.adjoint(np.zeros_like(points), 1.0))


def of_levels(found: Orbit, column: Column, shares: Floats, weights: Floats) -> Floats:
    """Those of a weighted sum of a quantity's levels, at fixed shares of the period."""
    system, cycle, equations = found.system, found.cycle, found.system.equations
    table, y = equations.layout.formulas([formula_for(equations.model, column)]), system.full(cycle.at(shares))
    of_variables, of_constants = equations.derivatives(table), equations.derivatives(table, by_constants=True)
    by_variables = np.array([of_variables(0.0, row)[0] for row in y]) * weights[:, None]
    by_constants = weights @ np.array([of_constants(0.0, row)[0] for row in y])
    by_points, (intervals, basis) = np.zeros_like(cycle.points), cycle.basis(shares)
    np.add.at(
        by_points, 3 * intervals[:, None] + np.arange(-1, 3), basis[..., None] * system.by_free(by_variables)[:, None]
    )
    direct = _by_inputs(system, y, by_constants, by_variables)
    return direct + through_rhs(system, cycle.points, found.linear.adjoint(by_points, 0.0))


def of_swing(found: Orbit) -> Floats:
    """Those of the maximum less the minimum. When the extremes come does not matter, to first order."""
    return of_levels(found, found.observe, found.extremes, np.array([1.0, -1.0]))


def on_fine_mesh(found: Orbit, derivatives_of: Callable[[Orbit], Floats]) -> Floats:
    """Derivatives of logarithms, on a mesh that is halved until they stay as they are.

    A mesh that resolves a cycle need not resolve its adjoint, which can change sharply where the cycle does not.
    """
    derivatives, change = derivatives_of(found), 0.0
    while 2 * (len(mesh := found.cycle.mesh) - 1) <= most_intervals(found.system):
        halved = np.union1d(mesh, (mesh[1:] + mesh[:-1]) / 2)
        if (linear := newton(found.system, found.cycle.on(halved), found.precision)) is None:
            break
        found = replace(found, linear=linear)
        before, derivatives = derivatives, derivatives_of(found)
        if (
            change := np.abs(derivatives - before).max(initial=0) / np.abs(derivatives).max(initial=SMALL)
        ) < MULTIPLIERS:
            return derivatives  # whose own error is some 15 times less
    if change:
        note(f"the sensitivities still changed by {change:.0%} of the largest on the finest mesh that fits in memory.")
    return derivatives
