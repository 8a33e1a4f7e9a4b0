"""A tube for mass-action models. `kernel` explains the method."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..core.arrays import Floats
from ..core.network import Model
from ..equations.simulator import Simulator, Tick
from ..errors import KaiError
from . import kernel
from .counting import counted, negative_law
from .plan import ONE, ROW, Plan, make_plan
from .random_numbers import BATCH, STREAMS
from .simd import BLOCK, GROUP

WORK_PER_CALL = 5_000_000  # candidates between two looks at the progress bar and Ctrl-C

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


class ThinningSimulator(Simulator):
    def __init__(self, model: Model, seed: np.random.SeedSequence) -> None:
        self.plan = plan = _plan(model)
        species, lanes, channels = len(plan.is_partner), len(plan.first_channel) - 1, len(plan.channel)
        groups = max(BLOCK, 1 << (lanes // GROUP).bit_length())  # a power of two, with an empty group at the end
        arrays: dict[str, NDArray[Any]] = {
            **{name: np.zeros(species, np.int64) for name in ("x", "ceiling", "weight")},
            **{name: np.zeros(species) for name in ("headroom", "slack")},
            **{name: np.zeros(channels) for name in ("constants", "growth", "bound")},
            "parts": np.zeros(len(plan.moves)),
            "sums": np.zeros(groups * GROUP, np.int32),
            "starts": np.zeros(groups, np.int32),
            "guide": np.zeros(lanes * kernel.GUIDE_ROW, np.int32),
            "moves": plan.moves,
            "generator": np.random.PCG64(seed).random_raw(4 * STREAMS),
            "words": np.zeros(kernel.WORDS, np.uint64),
            "waits": np.zeros(BATCH),
            "counters": np.zeros(kernel.COUNTERS, np.int64),
            "clock": np.zeros(kernel.CLOCKS),
        }
        self.state = kernel.State(**{name: _aligned(array) for name, array in arrays.items()})
        self.change(model, np.array(model.initial_amounts()))

    def change(self, model: Model, amounts: Floats) -> None:
        self.model, state = model, self.state
        state.x[self.plan.position] = counted(model, amounts)
        state.x[ONE] = 1
        constants = np.array(model.coefficients)
        if (constants < 0).any():
            raise negative_law(model, int(constants.argmin()), self.time_h)
        state.constants[:] = self.constants = constants[self.plan.channel]
        state.growth[:], state.clock[kernel.SURE] = 0, 1
        state.ceiling[:] = -1
        state.headroom[:] = np.sqrt(state.x)
        self._wait_afresh()

    def _wait_afresh(self) -> None:
        """The pending wait is known to reach past the present, so it is dropped and a new one starts here."""
        self.state.counters[[kernel.CURSOR, kernel.STALE]] = BATCH, 1
        self.state.clock[kernel.NOW] = self.time_h

    def grow(self, size: float, rate: float, until_h: float) -> None:
        """From now, when it is `size` times the model's, to `until_h`, the volume grows at this rate."""
        state, powers, span_h = self.state, self._powers, until_h - self.time_h
        state.growth[:] = rate * powers
        state.constants[:] = self.constants * size**powers * np.exp(state.growth.clip(0) * span_h)
        sure = np.exp(-np.abs(state.growth).max() * span_h)
        state.clock[[kernel.SURE, kernel.SINCE, kernel.UNTIL]] = sure, self.time_h, until_h
        self._wait_afresh()

    @cached_property
    def _powers(self) -> Floats:
        """Of the volume in each channel's constant."""
        return np.array([1.0 - len(channel.factors) for channel in self.model.channels])[self.plan.channel]

    def amounts(self) -> Floats:
        return self.state.x[self.plan.position].astype(float)

    @property
    def events(self) -> int:
        return int(self.state.counters[kernel.CANDIDATES] - self.state.counters[kernel.REJECTED])

    def firings(self) -> Floats:
        """How often each of the model's channels has fired."""
        counts = np.empty(len(self.plan.channel))
        counts[self.plan.channel] = self.state.parts[kernel.FIRED :: ROW][: len(counts)]
        return counts

    def sample(self, times_h: Floats, tick: Tick) -> Floats:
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
