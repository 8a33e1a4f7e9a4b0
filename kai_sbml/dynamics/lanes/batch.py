"""Many stretches of one model's equations -> the kernel's arrays, and back."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from ...core.arrays import Floats
from ...core.compiling import announced
from ...core.network import Model, Network
from ...equations.layout import Layout, Table
from ...equations.simulator import Tick
from ...equations.system import Equations
from . import kernel
from .matrix import pattern_of
from .methods import DORMAND_PRINCE, RODAS, STAGES
from .vectors import LANES

FIRST_STEP = 1e-6  # of the span, in a run that has taken none yet
WORK_PER_CALL = 2e8  # vector operations, which take about a tenth of a second. Ctrl-C waits for one call
CACHE_LINE = 64  # bytes
_FAILURES = {
    kernel.STALLED: "it takes ever smaller steps, or a rate is undefined",
    kernel.SLOW: "it needs too many steps",
}


@dataclass(eq=False)
class Stretch:
    """From `y` at `start_h` to `end_h`, with no jump in time between."""

    equations: Equations
    start_h: float
    end_h: float
    times_h: Floats  # of the rows that are wanted,
    columns: Table  # and what is in each
    tolerance: float
    absolute: Floats
    most_steps: int  # from one row to the next
    group: object  # unless it is None, the stretches that share it take the same steps
    # The solver replaces these three by their values at the end, and fills in the rest.
    y: Floats
    step_h: float  # 0 before the first
    is_stiff: bool
    rows: Floats = field(default_factory=lambda: np.zeros(0))
    peaks: Floats = field(default_factory=lambda: np.zeros(0))
    steps: int = 0
    failure: str = ""

    @property
    def kind(self) -> Hashable:
        return id(self.equations.layout), id(self.columns), self.group is not None

    @staticmethod
    def solve_all(stretches: Sequence[Stretch], tick: Tick) -> None:
        together = stretches[0].group is not None
        integrate(_in_groups(stretches) if together else stretches, together, tick)


def _in_groups(stretches: Sequence[Stretch]) -> list[Stretch | None]:
    """Each group fills all the lanes."""
    groups: dict[int, list[Stretch]] = defaultdict(list)
    for stretch in stretches:
        groups[id(stretch.group)].append(stretch)
    return [one for group in groups.values() for one in (*group, *[None] * (LANES - len(group)))]


def integrate(stretches: Sequence[Stretch | None], together: bool, tick: Tick) -> None:
    """Solve them, and fill in their results. They have one layout and one table of columns. None fills up a group."""
    given = [(n, one) for n, one in enumerate(stretches) if one]
    layout, columns, size = given[0][1].equations.layout, given[0][1].columns, len(given[0][1].y)
    figures, (y, absolute) = np.zeros((len(stretches), kernel.FIGURES)), np.zeros((2, len(stretches), size))
    figures[:, kernel.STATUS], row = kernel.DONE, 0
    for n, one in given:
        leader = stretches[n - n % LANES] if together else one
        assert leader
        step = leader.step_h / (leader.end_h - leader.start_h) or FIRST_STEP
        status = kernel.STIFF if leader.is_stiff else kernel.EXPLICIT
        figures[n, : kernel.DROUGHT] = (
            one.start_h,
            one.end_h,
            0,
            step,
            one.tolerance,
            0,
            status,
            row,
            row + len(one.times_h),
        )
        figures[n, kernel.PATIENCE], y[n], absolute[n] = one.most_steps, one.y, one.absolute
        figures[n, kernel.FLOOR] = 0.0 if _stays_positive(one.equations.model) else -np.inf
        row += len(one.times_h)
    times, peaks = np.concatenate([one.times_h for _, one in given]), np.abs(y)
    rows, was_stiff = np.empty((row, len(columns.rows))), figures[:, kernel.STATUS] == kernel.STIFF

    for method, status in ((DORMAND_PRINCE, kernel.EXPLICIT), (RODAS, kernel.STIFF)):
        if not (waiting := figures[:, kernel.STATUS] == status).any():
            continue
        was_stiff |= waiting & (status == kernel.STIFF)
        equations, work = _equations(layout, _ByIdentity(columns), status == kernel.STIFF)
        constants = np.zeros((len(stretches), len(equations.constants)))
        for n, one in given:
            one.equations.cover()
            constants[n] = one.equations.registers[equations.constants]
        jobs, lanes = kernel.Jobs(figures, y, peaks, absolute, constants, times, rows), _workspace(layout, equations)
        while (figures[:, kernel.STATUS] == status).any():
            with announced("the ODE solver"):
                kernel.advance(method, equations, jobs, lanes, together, 1 + int(WORK_PER_CALL / work))
            start, end, share = figures[[n for n, _ in given]].T[[kernel.START, kernel.END, kernel.SHARE]]
            tick(float((start + share * (end - start)).min()))

    for n, one in given:
        own, span = figures[n].tolist(), one.end_h - one.start_h
        one.y, one.peaks, one.is_stiff, one.step_h = y[n], peaks[n], bool(was_stiff[n]), own[kernel.STEP] * span
        one.rows = rows[int(own[kernel.END_ROW]) - len(one.times_h) : int(own[kernel.END_ROW])]
        one.steps, one.failure = int(own[kernel.STEPS]), _FAILURES.get(int(own[kernel.STATUS]), "")


def _stays_positive(model: Model) -> bool:
    """Mass action does, with the constants and starts that a rule file allows."""
    return isinstance(model, Network) and model.is_mass_action


class _ByIdentity:
    """A table as a key. Its layout keeps one object for each."""

    def __init__(self, table: Table) -> None:
        self.table = table

    def __hash__(self) -> int:
        return id(self.table)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _ByIdentity) and other.table is self.table


def _operations(table: Table) -> int:
    return len(table.code) + len(table.factors) + len(table.term)


@lru_cache(maxsize=16)
def _equations(layout: Layout, columns: _ByIdentity, is_stiff: bool) -> tuple[kernel.Equations, float]:
    """With the operations in a step. A Jacobian can be costly to lay out, so that waits until a run is stiff."""
    size, empty = len(layout.names), layout.formulas([])
    jacobian, by_time = (layout.bordered, layout.by_time) if is_stiff else (empty, empty)
    pattern = pattern_of(jacobian.rows, jacobian.columns, size + len(layout.hubs) if is_stiff else 0)
    tables = layout.rhs, jacobian, by_time, columns.table
    read = np.concatenate([part.ravel() for one in tables for part in (one.factors, one.code[:, 2:])])
    constants = np.setdiff1d(read, np.concatenate([np.arange(1 + size), *(one.code[:, 1] for one in tables)]))
    explicit = STAGES * (_operations(layout.rhs) + STAGES * size + 100)
    work = explicit + _operations(jacobian) + len(pattern.column) ** 2 / size / 2
    return kernel.Equations(layout.rhs, jacobian, by_time, pattern, columns.table, constants.astype(np.uint32)), work


def aligned_vectors(counts: Mapping[str, int]) -> dict[str, Floats]:
    """For each name, an array of so many vectors. They follow one another, each within one line of the cache."""
    memory = np.zeros((sum(counts.values()) + 1) * LANES)
    skip = -memory.ctypes.data % CACHE_LINE // memory.itemsize
    vectors, ends = memory[skip : skip - LANES].reshape(-1, LANES), itertools.accumulate(counts.values())
    return {name: vectors[end - count : end] for (name, count), end in zip(counts.items(), ends, strict=True)}


def _workspace(layout: Layout, equations: kernel.Equations) -> kernel.Lanes:
    size, tables = len(layout.names), (equations.rhs, equations.jacobian, equations.by_time, equations.columns)
    counts = {
        "figures": kernel.FIGURES,
        **dict.fromkeys(("y", "peaks", "absolute", "by_time"), size),
        "registers": len(layout.tape.numbers),
        "notes": kernel.NOTES,
        "k": STAGES * size,
        "curve": 4 * size,
        "products": max(len(one.factors) for one in tables),
        "out": max(len(one.rows) for one in tables),
        "unknowns": len(equations.pattern.order),
        "lu": len(equations.pattern.column),
    }
    return kernel.Lanes(np.zeros(LANES, np.int64), **aligned_vectors(counts))
