"""The exact stochastic engine for mass-action models. `kernel` explains the method."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...core.expressions import Sym, evaluate_arrays
from ...core.network import Model
from ...errors import KaiError
from ..base import Floats, Tick, Tube, ignore
from . import kernel
from .plan import ONE, Plan, make_plan
from .random_numbers import BATCH, STREAMS
from .simd import BLOCK, GROUP

WORK_PER_CALL = 5_000_000  # candidates between two looks at the progress bar and Ctrl-C
CELLS_PER_CALL = 500_000  # amounts held at once, however long the run
MAX_MOLECULES = 2.0**52

_last_plan: tuple[object, Plan] | None = None


def _plan(model: Model) -> Plan:
    """The runs of an ensemble, and the points of a scan, share one plan."""
    global _last_plan
    cached = _last_plan
    if cached is None or cached[0] is not model.channels:
        cached = _last_plan = (model.channels, make_plan(list(model.initial), model.channels))
    return cached[1]


def _aligned(values: NDArray[Any]) -> NDArray[Any]:
    """A copy on cache lines of its own: vector loads do not straddle, and threads do not share."""
    raw = np.zeros(values.nbytes + 256, np.uint8)
    start = 64 + -raw.ctypes.data % 64
    copy = raw[start : start + values.nbytes].view(values.dtype).reshape(values.shape)
    copy[...] = values
    return copy


class SsaTube(Tube):
    def __init__(self, model: Model, seed: np.random.SeedSequence) -> None:
        self.plan = plan = _plan(model)
        species, lanes, channels = len(plan.is_partner), len(plan.first_channel) - 1, len(plan.channel)
        groups = max(BLOCK, 1 << (lanes // GROUP).bit_length())  # a power of two, with an empty group at the end
        arrays: dict[str, NDArray[Any]] = {
            **{name: np.zeros(species, np.int64) for name in ("x", "ceiling", "weight")},
            **{name: np.zeros(species) for name in ("headroom", "slack")},
            **{name: np.zeros(channels) for name in ("constants", "bound", "edge")},
            "sums": np.zeros(groups * GROUP, np.int32),
            "starts": np.zeros(groups, np.int32),
            "guide": np.zeros(lanes * kernel.GUIDE_ROW, np.int32),
            "moves": plan.moves,
            "generator": np.random.PCG64(seed).random_raw(4 * STREAMS),
            "words": np.zeros(3 * BATCH, np.uint64),
            "waits": np.zeros(BATCH),
            "counters": np.zeros(kernel.COUNTERS, np.int64),
            "clock": np.zeros(2),
        }
        self.state = kernel.State(**{name: _aligned(array) for name, array in arrays.items()})
        self.change(model, np.array(model.initial_amounts(whole=True)))

    def change(self, model: Model, amounts: Floats) -> None:
        if amounts.max(initial=0) > MAX_MOLECULES:
            raise KaiError(f"{amounts.max():.3g} molecules are too many to simulate one by one. Use the ODE method.")
        self.model, state = model, self.state
        state.x[self.plan.position] = np.floor(amounts + 0.5)
        state.x[ONE] = 1
        constants = np.array(model.coefficients)
        if (constants < 0).any():
            raise KaiError(f"reaction '{model.channels[constants.argmin()].id}' has a negative rate constant.")
        state.constants[:] = constants[self.plan.channel]
        state.ceiling[:] = -1
        state.headroom[:] = np.sqrt(state.x)
        # The pending wait is known to reach past the present, so it is dropped and a new one starts here.
        state.counters[[kernel.CURSOR, kernel.STALE]] = BATCH, 1
        state.clock[kernel.NOW] = self.time_h

    def amounts(self) -> Floats:
        return self.state.x[self.plan.position].astype(float)

    @property
    def events(self) -> int:
        return int(self.state.counters[kernel.EVENTS])

    def advance(self, times_h: Floats, columns: Sequence[str], tick: Tick = ignore) -> Floats:
        model = self.model
        times_h = np.array(times_h, float)
        table = np.empty((len(times_h), len(columns)))
        rows = max(1, CELLS_PER_CALL // max(1, len(model.initial)))
        for start in range(0, len(times_h), rows):
            amounts = self._sample(times_h[start : start + rows], tick)
            values = model.values | dict(zip(model.initial, np.ascontiguousarray(amounts.T), strict=True))
            for n, name in enumerate(columns):
                table[start : start + rows, n] = evaluate_arrays(model.observables.get(name, Sym(name)), values)
        return table

    def _sample(self, times_h: Floats, tick: Tick) -> Floats:
        amounts = np.empty((len(times_h), len(self.plan.position)))
        done = 0
        while done < len(times_h):
            try:
                done += kernel.advance(self.plan, self.state, times_h[done:], amounts[done:], WORK_PER_CALL)
            except OverflowError:
                raise KaiError("a reaction rate has become infinite. Check the constants.", self.model.name) from None
            tick(times_h[-1] if done == len(times_h) else self.state.clock[kernel.NOW])
        self.time_h = float(times_h[-1])
        return amounts
