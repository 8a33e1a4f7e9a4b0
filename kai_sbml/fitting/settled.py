"""A tube that has settled: its rhythm, its levels round the cycle, and their derivatives from the cycle's adjoint."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..attractors import Attractor, LimitCycle, Reduced, Rest, Unsettled, attractor
from ..attractors.gradients import DIFFERENCE_STEP, input_changes, of_levels, of_period
from ..attractors.linearised import newton
from ..attractors.rest import eigenvalues, eigenvectors, steady_state
from ..core.arrays import Complexes, Flags, Floats
from ..core.network import Model
from ..errors import KaiError

# What a series can ask of a settled tube. The last two say how far it is from doing that: see BEYOND.
PERIOD, MINIMUM, MAXIMUM, AMPLITUDE, TO_TICK, TO_REST = FEATURES = (
    "(period)", "(minimum)", "(maximum)", "(amplitude)", "(to tick)", "(to rest)",
)  # fmt: skip
# A search aims this far past the edge of the rhythm, in damping or in relative swing. So a tube that does the wrong
# thing is at least this far off. One that must rest is pushed on until its swing loses a quarter in each cycle. Else
# the best constants would often lie on the very edge, where no run can tell rest from rhythm, and no descent converges.
BEYOND = 0.05
# The hours within which a tube has to settle, and the share of its swing to which its last loop has to close.
IN_A_SEARCH, IN_A_RESULT = (800.0, 1e-3), (6000.0, 3e-5)
TINY = 20  # variables, up to which a smooth cycle is solved by Newton's method instead
FEW_VARIABLES = 60  # up to which Newton's method is cheap; a very stiff cycle needs it before its adjoint is of use
CORNER_INTERVALS = 240
SHARES, HARMONICS = np.arange(64) / 64, 8  # the derivatives of a level round the cycle are a Fourier series


@dataclass(frozen=True)
class Settled:
    """`columns[0]` is the quantity whose rhythm is described. A phase is in cycles from its first harmonic's peak."""

    model: Model
    columns: Sequence[str]
    found: Attractor

    @property
    def cycle(self) -> LimitCycle | None:
        """If the observed quantity swings enough for `simulate` to call it a rhythm."""
        if not isinstance(self.found, LimitCycle):
            return None
        return self.found if self.found.is_seen else None

    def features(self) -> dict[str, float]:
        found, period = self.found, math.nan
        if isinstance(found, LimitCycle):
            (high, low), damping = found.levels(found.extremes), 0.0
        elif isinstance(found, Rest):
            high = low = float(found.system.level(self.columns[0], found.x))
            damping = damping_of(least_damped(found.eigenvalues))
        else:
            high, low, damping = math.nan, math.nan, 0.0
        to_tick = BEYOND + max(0.0, damping)
        to_rest = short_of_rest(damping) if damping > 0 or isinstance(found, Unsettled) else 0.0
        if cycle := self.cycle:
            period, to_tick, to_rest = cycle.period_h, 0.0, BEYOND + (high - low) / max(abs(high), abs(low))
        return dict(zip(FEATURES, map(float, (period, low, high, high - low, to_tick, to_rest)), strict=True))

    def _origin(self, cycle: LimitCycle) -> complex:
        return complex(np.mean(cycle.levels(SHARES) * np.exp(2j * np.pi * SHARES)))

    def shares(self, cycle: LimitCycle, phase: float, times_h: Floats) -> Floats:
        return np.asarray((np.angle(self._origin(cycle)) / (2 * np.pi) + phase + times_h / cycle.period_h) % 1)

    def levels(self, column: str, phase: float, times_h: Floats) -> Floats:
        found = self.found
        if isinstance(found, Unsettled) or column not in self.columns:
            return np.full(len(times_h), math.nan)
        if isinstance(found, Rest):
            return np.full(len(times_h), found.system.level(column, found.x))
        return found.system.level(column, found.cycle.at(self.shares(found, phase, times_h)))

    def state_at(self, phase: float) -> dict[str, float]:
        if not (cycle := self.cycle):
            raise KaiError("it has no rhythm before its protocol, where a settled tube has one.", self.model.name)
        hours = (self.shares(cycle, phase, np.zeros(1))[0] - cycle.extremes[0]) * cycle.period_h
        return dict(zip(cycle.system.equations.names, cycle.state_at(hours).tolist(), strict=True))

    def slopes(
        self, models: Sequence[Callable[[float], Model]], wanted: set[str], phase: float, times_h: Floats
    ) -> dict[str, Floats]:
        """Of each wanted feature and column, by each parameter. `models` take a small change of one to the model."""
        found = self.found
        if isinstance(found, Unsettled):
            return {}
        if isinstance(found, Rest):
            return self._slopes_at_rest(found, [shifted(DIFFERENCE_STEP) for shifted in models], wanted, times_h)
        if len(found.system.free) <= FEW_VARIABLES:
            cycle = found.cycle
            if self.model.has_corners and len(found.system.free) <= TINY:  # a corner costs the mesh its high order
                cycle = cycle.on(np.linspace(0, 1, CORNER_INTERVALS + 1))
            with np.errstate(all="ignore"), contextlib.suppress(np.linalg.LinAlgError):
                found = replace(found, linear=newton(found.system, cycle, max(1e-6, found.precision)) or found.linear)
        changes, slopes = input_changes(found.system, models), {}
        log_period = changes @ of_period(found)
        slopes[PERIOD] = found.period_h * log_period
        if not wanted.isdisjoint((MINIMUM, MAXIMUM, AMPLITUDE, TO_REST)):
            high, low = (changes @ of_levels(found, self.columns[0], found.extremes, one) for one in np.eye(2))
            ends = found.levels(found.extremes)
            size, of_size = (ends[0], high) if abs(ends[0]) >= abs(ends[1]) else (-ends[1], -low)
            slopes |= {MAXIMUM: high, MINIMUM: low, AMPLITUDE: high - low}
            if self.cycle:  # the quotient rule, for swing / size
                slopes[TO_REST] = (high - low) / size - np.ptp(ends) * of_size / size**2
        if wanted.isdisjoint(self.columns):
            return slopes

        def harmonic(column: str, k: int) -> Floats:
            wave = np.exp(2j * np.pi * k * SHARES) / len(SHARES)
            real, imaginary = (changes @ of_levels(found, column, SHARES, part) for part in (wave.real, wave.imag))
            return np.asarray(real + 1j * imaginary)

        of_origin = (harmonic(self.columns[0], 1) / self._origin(found)).imag / (2 * np.pi)
        shares = self.shares(found, phase, times_h)
        shifts = of_origin[:, None] - log_period[:, None] * times_h / found.period_h
        for column in wanted.intersection(self.columns):
            later, earlier = (self.levels(column, phase + sign * 1e-4, times_h) for sign in (1, -1))
            slopes[column] = shifts * (later - earlier) / 2e-4
            for k in range(HARMONICS + 1):
                terms = 2 if k else 1  # harmonics k and -k are conjugates
                slopes[column] += terms * np.outer(harmonic(column, k), np.exp(-2j * np.pi * k * shares)).real
        return slopes

    def _slopes_at_rest(self, rest: Rest, models: list[Model], wanted: set[str], times_h: Floats) -> dict[str, Floats]:
        """The steady state is found again at each shifted model, and its least damped eigenvalue followed."""
        here, value = rest.system, least_damped(rest.eigenvalues)
        slopes = {name: np.zeros(len(models)) for name in (TO_TICK, *self.columns)}
        if not len(rest.x):
            return {}
        jacobian, work = here.jacobian(rest.x), here.copy_for(self.model)
        if follows := not wanted.isdisjoint((TO_TICK, TO_REST)) and value.imag > 0:
            value, right, left = eigenvectors(jacobian, value)
        for k, model in enumerate(models):
            work.change(model)
            if (x := steady_state(work, rest.x, np.inf, 1e-8)) is None:
                continue
            for column in self.columns:
                slopes[column][k] = (work.level(column, x) - here.level(column, rest.x)) / DIFFERENCE_STEP
            if follows:
                moved = eigenvectors(work.jacobian(x), value, (right, left))[0]
                slopes[TO_TICK][k] = (damping_of(moved) - damping_of(value)) / DIFFERENCE_STEP
        own = slopes[self.columns[0]]
        levels = {column: np.outer(slopes[column], np.ones(len(times_h))) for column in self.columns}
        to_rest = -slopes[TO_TICK] if 0 < damping_of(value) < BEYOND else np.zeros(len(models))
        return {MINIMUM: own, MAXIMUM: own, TO_TICK: slopes[TO_TICK], TO_REST: to_rest, **levels}


def settle(model: Model, columns: Sequence[str], near: Settled | None, searching: bool) -> Settled:
    """From the model's start, or from where the same tube settled at nearby constants."""
    before = near.found if near else None
    if isinstance(before, Rest) and (rest := _still_at_rest(before.system.copy_for(model), before.x)):
        return Settled(model, columns, rest)
    cycle = before if isinstance(before, LimitCycle) else None
    max_hours, closure = IN_A_SEARCH if searching else IN_A_RESULT
    if is_tiny := len(model.state) <= TINY:  # it costs little, and a rough loop would blur a search's last steps
        closure = IN_A_RESULT[1]
    by_newton = is_tiny and not model.has_corners
    found = attractor(
        model,
        columns[0],
        max_hours=max_hours,
        near=cycle,
        only=len(columns) == 1,
        closure=None if by_newton else closure,
    )
    if not isinstance(found, Unsettled):
        for column in columns:
            if not np.isin(found.system.equations.reads(model.readout(column)), found.system.kept).all():
                raise KaiError(f"'{column}' only piles up, so it has no level in a settled tube.", model.name)
    return Settled(model, columns, found)


def _still_at_rest(system: Reduced, x: Floats) -> Rest | None:
    if not len(x) or (steady := steady_state(system, x, np.inf, 1e-8)) is None:
        return None
    values = eigenvalues(system.jacobian(steady))
    return Rest(system, steady, values) if values.real.max() < 0 and system.full(steady).min() > -1e-6 else None


def least_damped(values: Sequence[complex] | Complexes) -> complex:
    return min((complex(one.real, abs(one.imag)) for one in values), key=damping_of, default=-1 + 0j)


def damping_of(value: complex) -> float:
    """1 for a mode that decays without turning, and 0 for one that neither grows nor decays."""
    return -value.real / abs(value) if value else 1.0


def short_of_rest(damping: float) -> float:
    return max(0.0, BEYOND - damping)


def is_wrong(distance: Floats) -> Flags:
    """Of values of TO_TICK and TO_REST: whether the tube is not known to do what it should."""
    return np.asarray(~(distance < BEYOND))


def shifted_features(
    features: Mapping[str, float], slopes: Mapping[str, Floats], k: int, step: float
) -> dict[str, float]:
    return {name: value + (step * slopes[name][k] if name in slopes else 0.0) for name, value in features.items()}
