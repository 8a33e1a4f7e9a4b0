"""How what `long_term` has found changes with the parameters: a cycle by its linearisation, rest by Newton's method.

The first axis of each result runs over the `perturbed` models, in which one parameter after another is larger by
PERTURBATION. A derivative that cannot be had raises a KaiError. It is never given as 0.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Complexes, Floats
from ...core.causes import causes
from ...core.network import Model
from ...equations.simulator import Column
from ...equations.system import Equations
from ...errors import KaiError
from ..outcomes import SHARES, LimitCycle, SteadyState, Undecided, origin_of
from ..runs import PERTURBATION
from ..verdicts.resting import SLOW_MODE
from .collocation import misfit
from .gradients import input_changes, of_levels, of_period, of_swing, on_fine_mesh
from .orbit import Orbit, orbit_of
from .reduction import Reduced, check_autonomous, places_of, sizes_beside
from .rest import eigenvectors, slow_eigenvalues, steady_state

PHASE_STEP = 1e-4  # for the slope of a level along the cycle
PRECISION = 1e-8  # of Newton's last step to a steady state, after which the error is about its square


@dataclass(frozen=True)
class CycleDerivatives:
    log_period: Floats
    extremes: Floats | None  # (parameter, maximum or minimum), of the first column
    levels: Floats  # (parameter, time, column)


@dataclass(frozen=True)
class RestDerivatives:
    levels: Floats  # (parameter, column)
    mode: Complexes  # of the `slowest_mode`


def cycle_derivatives(
    found: LimitCycle,
    perturbed: Sequence[Model],
    extremes: bool = False,
    columns: Sequence[Column] = (),
    phase: float = 0.0,
    times_h: Floats | Sequence[float] = (),
) -> CycleDerivatives:
    """Of the period; of the `extremes`, if asked; and of `columns` at these times, from this phase at time 0."""
    count, times_h = len(perturbed), np.asarray(times_h, float)
    levels = np.zeros((count, len(times_h), len(columns)))
    if all(_is_the_same(found.model, other) for other in perturbed):  # linearising a large cycle takes seconds
        return CycleDerivatives(np.zeros(count), np.zeros((count, 2)) if extremes else None, levels)
    orbit = _smooth_orbit(found)
    try:
        changes = input_changes(orbit.system, perturbed)
        log_period, of_extremes = changes @ of_period(orbit), None
        if extremes:  # when they come does not matter, to first order
            of_extremes = changes @ np.column_stack(
                [of_levels(orbit, orbit.observe, orbit.extremes, one) for one in np.eye(2)]
            )
        if levels.size:
            levels = _of_levels(orbit, perturbed, log_period, columns, phase, times_h)
    except np.linalg.LinAlgError:
        raise _missing(found.model, "its cycle neither attracts nor repels") from None
    if not all(np.isfinite(one).all() for one in (log_period, levels, 0.0 if of_extremes is None else of_extremes)):
        raise _missing(found.model, "one is undefined on its cycle")
    return CycleDerivatives(log_period, of_extremes, levels)


def period_and_swing_derivatives(found: LimitCycle, ups: Sequence[Model], downs: Sequence[Model]) -> Floats:
    """(parameter, ln period or ln swing), to many digits: by central differences of the inputs, on finer meshes."""
    orbit, swing = _smooth_orbit(found), found.loop.high - found.loop.low
    changes = (input_changes(orbit.system, ups) - input_changes(orbit.system, downs)) / 2
    return on_fine_mesh(orbit, lambda one: changes @ np.column_stack([of_period(one), of_swing(one) / swing]))


def _missing(model: Model, cause: str) -> KaiError:
    return KaiError(f"its derivatives by the constants cannot be had: {cause}.", model.name)


def _is_the_same(model: Model, other: Model) -> bool:
    return (other.structure, other.values, other.initial_amounts()) == (
        model.structure,
        model.values,
        model.initial_amounts(),
    )


def _smooth_orbit(found: LimitCycle) -> Orbit:
    """The linearised equations do not see that a constant moves the moment at which a rate jumps."""
    orbit = orbit_of(found)
    if orbit.system.equations.jumps_along(found.loop.states):
        raise _missing(found.model, "a rate jumps on its cycle. Write a steep smooth law in place of the switch")
    return orbit


def _of_levels(
    orbit: Orbit,
    perturbed: Sequence[Model],
    log_period: Floats,
    columns: Sequence[Column],
    phase: float,
    times_h: Floats,
) -> Floats:
    """A parameter changes the curve; and it moves each time along the curve, by the origin and by the period."""
    cycle, step = orbit.cycle, orbit.linear.stepper()
    here, moved = misfit(cycle, orbit.system.rhs(cycle.stages)), []
    for model in perturbed:  # each one's cycle, by one Newton step. An adjoint would take a solve for each level
        system = orbit.system.copy_for(model)
        change = step(misfit(cycle, system.rhs(cycle.stages)) - here, 0.0)[: cycle.stages.size]
        moved.append((system, replace(cycle, stages=cycle.stages + change.reshape(cycle.stages.shape))))

    def level(column: Column, shares: Floats) -> Floats:
        return orbit.system.level(column, cycle.at(shares % 1))

    def of_curve(column: Column, shares: Floats) -> Floats:
        there = np.array([system.level(column, curve.at(shares)) for system, curve in moved])
        return np.asarray((there - level(column, shares)) / PERTURBATION)

    wave, turns = np.exp(2j * np.pi * SHARES), times_h / orbit.period_h
    of_origin = (of_curve(orbit.observe, SHARES) @ wave / (orbit.levels(SHARES) @ wave)).imag / (2 * np.pi)
    shares = (origin_of(orbit.levels(SHARES)) + phase + turns) % 1
    shifts = of_origin[:, None] - np.outer(log_period, turns)
    along = [(level(one, shares + PHASE_STEP) - level(one, shares - PHASE_STEP)) / (2 * PHASE_STEP) for one in columns]
    return np.stack(
        [of_curve(one, shares) + shifts * slope for one, slope in zip(columns, along, strict=True)], axis=-1
    )


def rest_derivatives(found: SteadyState, perturbed: Sequence[Model]) -> RestDerivatives:
    """The steady state is found again in each model, and its slowest mode is followed if that rings."""
    check_autonomous(model := found.model.ready_to_change(found.model.constants))
    kept = places_of(model, causes(model, found.columns))
    system = Reduced(model, sizes_beside(found.end, found.end.y[None]), kept)
    if len(system.free) and found.eigenvalues is not None and not found.is_isolated:
        raise _missing(model, "where it comes to rest depends on the way there")
    mode, vectors = slowest_mode(found), None
    levels, modes = [], []
    for other in (model, *perturbed):
        system.change(other)
        if (
            x := steady_state(system, system.reduce(found.end.y), np.inf, PRECISION)
            if len(system.free)
            else np.zeros(0)
        ) is None:
            raise _missing(model, "Newton's method does not find its steady state")
        levels.append([system.level(column, x) for column in found.columns])
        if mode.imag:
            mode, right, left = eigenvectors(system.jacobian(x), mode, vectors)
            vectors = right, left
        modes.append(mode)
    of_levels, of_mode = ((np.array(own[1:]) - own[0]) / PERTURBATION for own in (levels, modes))
    if not (np.isfinite(of_levels).all() and np.isfinite(of_mode).all()):
        raise _missing(model, "one is undefined at its steady state")
    return RestDerivatives(of_levels, of_mode)


def damping_of(mode: complex) -> float:
    """1 for a mode that decays without turning, and 0 for one that neither grows nor decays."""
    return -mode.real / abs(mode) if mode else 1.0


def slowest_mode(found: SteadyState | Undecided) -> complex:
    """The least damped eigenvalue, as well as it is known: its rate of growth per hour, and its angular frequency."""
    if isinstance(found, Undecided) and found.last_swing:
        return complex(found.growth_per_h, 2 * math.pi / found.last_swing.period_h)
    values = found.eigenvalues if isinstance(found, SteadyState) else None
    if values is None and found.end and len(found.end.y):
        values = slow_eigenvalues(
            Equations(found.end.model).jacobian(found.hours, found.end.y), SLOW_MODE / found.hours
        )
        # A mode that would not have turned once in the run is that of a conserved total, or does not ring.
        values = values[np.abs(values.imag) * found.hours > 2 * math.pi]
    modes = [] if values is None else [complex(one.real, abs(one.imag)) for one in values]
    return min(modes, key=damping_of, default=-1 + 0j)
