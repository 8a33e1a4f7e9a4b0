"""What runs ask of the leaping kernel -> its arrays, and back."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from ..core.arrays import Floats, Words
from ..core.compiling import announced
from ..core.expressions import Sym, factors_of
from ..dynamics.lanes.batch import WORK_PER_CALL, aligned_vectors
from ..dynamics.lanes.matrix import pattern_of
from ..dynamics.lanes.vectors import LANES
from ..equations.layout import Layout
from ..equations.simulator import Tick
from ..equations.system import Equations
from . import kernel

# A leap costs about as much as so many exact firings, and one more for each reaction. It has to save five times that.
LEAST_COST, LEAST_GAIN = 50, 5


@dataclass(eq=False)
class Leaps:
    """From `y` at `time_h` through the rising `times_h`, with no jump in time and no division between."""

    equations: Equations
    times_h: Floats
    size: float  # of a cell at first, against that at birth,
    growth: float  # and the rate at which that grows
    # The kernel replaces these four by their values where it stops, and fills in the rest.
    time_h: float
    y: Floats
    step_h: float
    generator: Words
    rows: Floats = field(default_factory=lambda: np.zeros(0))  # as far as it has got
    status: int = kernel.LEAPING

    @property
    def kind(self) -> Hashable:
        return Leaps, id(self.equations.layout)

    @staticmethod
    def solve_all(requests: Sequence[Leaps], tick: Tick) -> None:
        for first in range(0, len(requests), LANES):
            _in_lanes(requests[first : first + LANES], tick)


def _in_lanes(requests: Sequence[Leaps], tick: Tick) -> None:
    layout = requests[0].equations.layout
    net = network_of(layout)
    runs, row = _workspace(layout, net, np.concatenate([one.times_h for one in requests])), 0
    runs.figures[kernel.STATUS], runs.figures[kernel.SIZE] = kernel.DONE, 1.0
    for lane, one in enumerate(requests):
        end_row = row + len(one.times_h)
        runs.figures[:, lane] = one.time_h, *[one.step_h] * 2, one.size, one.growth, kernel.LEAPING, 0, row, end_row
        one.equations.cover()
        runs.registers[:, lane] = one.equations.registers[: len(runs.registers)]
        runs.y[:, lane], runs.generator[:, lane], row = one.y, one.generator, end_row
    work = sum(len(table.code) + len(table.term) for table in (net.rates, net.rhs, net.rhs, net.jacobian)) + 200
    while (runs.figures[kernel.STATUS] == kernel.LEAPING).any():
        with announced("the leaping engine"):
            kernel.advance(net, runs, 1 + int(WORK_PER_CALL / (2 * work)))
        tick(float(runs.figures[kernel.TIME, : len(requests)].min()))
    for lane, one in enumerate(requests):
        own = runs.figures[:, lane].tolist()
        one.time_h, one.step_h, one.status = own[kernel.TIME], own[kernel.STEP], int(own[kernel.STATUS])
        one.y, one.generator = runs.y[:, lane].copy(), runs.generator[:, lane].copy()
        one.rows = runs.rows[int(own[kernel.END_ROW]) - len(one.times_h) : int(own[kernel.ROW])]


@lru_cache(maxsize=4)
def network_of(layout: Layout) -> kernel.Network:
    size, jacobian = len(layout.names), layout.bordered
    reactions = layout.channels[: len(layout.channels) - layout.model.dilutions]
    place = {name: n for n, name in enumerate(layout.names)}
    changed, channels, change = layout.stoichiometry
    needs = [
        [place[name] for name, _ in (*one.factors, *one.needs)]
        + [place[part.name] for part in factors_of(one.coefficient) if isinstance(part, Sym) and part.name in place]
        for one in reactions
    ]
    read = layout.tape.upstream(layout.rates.factors[: len(reactions)].ravel().tolist())
    driving = {
        n
        for one, own in zip(reactions, needs, strict=True)
        for n in own
        if dict(one.changes).get(layout.names[n], 0) >= 0
    }
    diagonal = {int(jacobian.rows[k]): k for k in np.flatnonzero(jacobian.rows == jacobian.columns)}
    places = (
        np.searchsorted(channels, np.arange(len(reactions) + 1)),
        changed,
        np.cumsum([0, *map(len, needs)]),
        [n for own in needs for n in own],
    )
    first_change, changed, first_need, needed = (np.array(one, np.uint32) for one in places)
    return kernel.Network(
        rates=layout.rates,
        rhs=layout.rhs,
        jacobian=jacobian,
        pattern=pattern_of(jacobian.rows, jacobian.columns, size + len(layout.hubs)),
        first_change=first_change,
        changed=changed,
        change=change,
        first_need=first_need,
        needed=needed,
        converts=np.array([any(count < 0 for _, count in one.changes) for one in reactions], bool),
        matters=np.array([1 + n in read for n in range(size)], bool),
        multipliers=np.array(sorted(driving), np.uint32),
        own_slopes=np.array([diagonal.get(n, -1) for n in sorted(driving)], np.int64),
        fewest_firings=float(LEAST_GAIN * (LEAST_COST + len(reactions))),
    )


def _workspace(layout: Layout, net: kernel.Network, times_h: Floats) -> kernel.Runs:
    size, tables = len(layout.names), (net.rates, net.rhs, net.jacobian)
    counts = {
        "figures": kernel.FIGURES,
        "notes": kernel.NOTES,
        **dict.fromkeys(("y", "forcing", "change", "scarce"), size),
        "registers": len(layout.tape.numbers),
        "rates": len(net.rates.rows),
        "uniform": len(net.converts),
        "products": max(len(one.factors) for one in tables),
        "out": max(len(one.rows) for one in tables),
        "unknowns": len(net.pattern.order),
        "lu": len(net.pattern.column),
    }
    generator, rows = np.zeros((4, LANES), np.uint64), np.empty((len(times_h), size))
    return kernel.Runs(generator=generator, times=times_h, rows=rows, **aligned_vectors(counts))
