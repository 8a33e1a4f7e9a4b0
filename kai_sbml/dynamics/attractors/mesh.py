"""How well a mesh resolves a cycle, and a mesh that resolves it well enough.

On each interval the curve is a cubic, which obeys the equations at the three collocation points. Between them it
misses by a defect d. The error that this leaves is about (1 / step - GAMMA * Jacobian)^-1 d, in which the inverse
keeps a fast reaction from counting for more than it can do (Hairer and Wanner, Solving ODEs II, section IV.8).
That error goes as the fourth power of the step, which says how to share out the intervals.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ...core.arrays import Floats
from .collocation import INTERVALS, MAX_INTERVALS, TO_POWERS, Cycle, times_of
from .reduction import Reduced
from .tolerances import MESH, SMALL

GAMMA = 0.275  # the real eigenvalue of the Butcher matrix
PROBES = np.array([0.0, 0.4, 0.85])  # shares of an interval, between its collocation points
SCARCE = 0.1  # of the largest swing of any species
MOST_ENTRIES = 2e7  # in all the matrices M of a linearisation, which then takes about 100 MB
MOST_ROUNDS = 12


def most_intervals(system: Reduced) -> int:
    return max(INTERVALS, min(MAX_INTERVALS, int(MOST_ENTRIES / (3 * len(system.free)) ** 2)))


def sizes_on(system: Reduced, cycle: Cycle) -> Floats:
    """What each variable's errors and changes are measured against. A scarce species is given little say: a free
    protein may jump a thousandfold when its partner runs out, and everything would have to follow that jump."""
    own = np.abs(cycle.points).max(axis=0) + SMALL
    if system.equations.model.rate_rules:  # they may be in unlike units
        return np.asarray(own)
    return np.asarray(np.maximum(own, SCARCE * (np.ptp(cycle.points, axis=0) * system.scale).max() / system.scale))


def errors_of(system: Reduced, cycle: Cycle, first: Floats | None = None, strict: bool = False) -> Floats:
    """The estimated error on each interval, relative to `sizes_on`; or if `strict`, to each variable's own size.

    `first` is the start of a curve that is open.
    """
    sizes = np.abs(cycle.points).max(axis=0) + MESH**2 if strict else sizes_on(system, cycle)
    knots = cycle.with_starts()
    if first is not None:
        knots[0, 0] = first
    powers, steps = TO_POWERS @ knots, cycle.period_h * np.diff(cycle.mesh)[:, None, None]
    values = np.vander(PROBES, 4, increasing=True) @ powers
    slopes = (np.vander(PROBES, 3, increasing=True) * [1, 2, 3]) @ powers[:, 1:]
    with np.errstate(all="ignore"):
        defects = (slopes - steps * system.rhs(values)).swapaxes(1, 2)  # times the step
        matrices = np.eye(knots.shape[-1]) - GAMMA * steps * system.jacobian(values[:, 1])
        rows = np.abs(matrices).max(axis=2, keepdims=True)
        errors = GAMMA * np.linalg.solve(matrices / rows, defects / rows)
    return np.nan_to_num(np.abs(errors / sizes[:, None]).max(axis=(1, 2)), nan=1.0).clip(0, 1)


def fitted_mesh(mesh: Floats, errors: Floats, tolerance: float, most: int, fewest: int = INTERVALS) -> Floats:
    """A mesh on which every interval should have a third of the tolerance; or the best one of `most` intervals."""
    parts = (3 * errors / tolerance) ** 0.25  # into which each interval should be cut
    widths = np.diff(mesh)
    parts = np.maximum(parts, min(0.5, 0.3 * parts.max()))  # an error that is small by chance must not merge many
    for shift in (1, -1):  # a sharp turn moves a little before the mesh is next fitted
        parts = np.maximum(parts, np.minimum(0.5 * np.roll(parts / widths, shift) * widths, parts + 1))
    total = np.append(0, np.cumsum(parts))
    count = min(most, max(fewest, math.ceil(total[-1])))
    return np.interp(np.linspace(0, total[-1], count + 1), total, mesh)


def along_a_run(system: Reduced, run: Callable[[Floats], Floats], guess: Cycle) -> Cycle:
    """One loop of a run as a guess, on a mesh that resolves it. `run` takes hours from the loop's start to rows of x.

    A relaxation oscillator's jumps fall between the rows of any even grid, and Newton's method cannot find them.
    """
    mesh, most = guess.mesh, most_intervals(system)
    for _ in range(MOST_ROUNDS):
        rows = run(guess.period_h * np.append(0, times_of(mesh)))
        loop = Cycle(mesh, rows[1:].reshape(len(mesh) - 1, 3, -1), guess.period_h)
        errors = errors_of(system, loop, rows[0])
        if errors.max() < MESH or len(errors) == most:
            break
        mesh = fitted_mesh(mesh, errors, MESH, most)
    gap = np.outer(times_of(loop.mesh), rows[-1] - rows[0]).reshape(loop.stages.shape)
    return Cycle(loop.mesh, loop.stages - gap, loop.period_h)
