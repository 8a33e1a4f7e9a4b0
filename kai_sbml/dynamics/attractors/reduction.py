"""A model's equations in as few variables as decide its course, each of about size 1.

Left out are the variables that feed nothing back, the species that can never be made, and one variable for each
conserved total.
"""

from __future__ import annotations

import copy
from collections.abc import Collection, Sequence
from typing import Any

import numpy as np
from scipy import linalg

from ...core.arrays import Flags, Floats, Integers
from ...core.network import Model
from ...core.reachable import never_made
from ...equations.simulator import Column, formula_for
from ...equations.system import Equations
from ...errors import KaiError
from ..runs import State, variable_names
from .conservation import conserved
from .tolerances import LOCATED, MAX_VARIABLES, NOISE

RUNAWAY = 1e6
DYING = 1e-4  # a variable's scale is at least this share of the most that it has ever been
WORST_ROUNDING = 1e-4  # of the slow rates, by the fast ones


def check_autonomous(model: Model) -> None:
    if model.events or model.follows_time():
        cause = "has events" if model.events else "has rates that follow the time"
        raise KaiError(
            f"this analysis needs equations that stay the same, and the model {cause}. Use 'scan'.", model.name
        )
    if not 0 < len(model.state) <= MAX_VARIABLES:
        raise KaiError(
            f"this analysis takes 1 to {MAX_VARIABLES} species, not {len(model.state)}. Use 'scan'.", model.name
        )


def sizes_of(runs: Sequence[Floats]) -> Floats:
    """Each variable's scale, from runs with a row for each time: its late size, unless it dies out."""
    late = np.median([np.abs(run[len(run) // 2 :]).max(axis=0) for run in runs], axis=0)
    sizes = np.maximum(late, DYING * np.median([np.abs(run).max(axis=0) for run in runs], axis=0))
    return np.where(sizes > 0, sizes, np.median(sizes[sizes > 0]) if (sizes > 0).any() else 1.0)


def places_of(model: Model, names: Collection[str]) -> Integers:
    """Among the variables."""
    wanted = set(names)
    return np.array([n for n, name in enumerate(variable_names(model)) if name in wanted], np.intp)


def sizes_beside(end: State, states: Floats) -> Floats:
    """`sizes_of` a run that ended so, with these late states."""
    ever = np.tile(end.peaks[: len(end.y)], (len(states), 1))
    return sizes_of([np.concatenate([ever, states])])


class Reduced:
    """x is the `free` variables over their `scale`. Each `bound` one is its total, less what the free ones hold of it:

        y[bound] = totals - link @ y[free]

    `sizes` are typical values of all the variables, and `kept` those to keep. A reaction is ignored if its constant
    is 0 here and in `also`. The totals are those of `start`, by default the model's own.
    """

    def __init__(
        self, model: Model, sizes: Floats, kept: Integers, also: Model | None = None, start: Floats | None = None
    ) -> None:
        self.equations = equations = Equations(model)
        self.sizes, self._live = sizes, _can_fire(equations) | (_can_fire(Equations(also)) if also else False)
        # A species that can never be made is no variable, and no total. Another setting may start it, though.
        if also is None and start is None and (absent := never_made(model)):
            kept = np.setdiff1d(kept, places_of(model, absent))
            self._live &= [absent.isdisjoint(name for name, _ in one.factors) for one in equations.layout.channels]
        self.kept, laws = kept, conserved(equations, kept, sizes, self._live)
        # The most plentiful species of each total is the one to work out by subtraction.
        order = np.arange(len(self.kept))
        if len(laws):
            plenty = np.maximum(sizes[self.kept] / sizes[self.kept].max(), NOISE)
            order = linalg.qr(laws / np.abs(laws).max(axis=1, keepdims=True) * plenty, pivoting=True)[2]
        self._bound, self._free = order[: len(laws)], np.sort(order[len(laws) :])
        self.bound, self.free, self.scale = self.kept[self._bound], self.kept[self._free], sizes[self.kept[self._free]]
        self.link = self._link_of(laws)
        self._start_from(equations.start if start is None else start)

    def _link_of(self, laws: Floats) -> Floats:
        if len(laws) != len(self._bound):
            cause = "what it conserves changes with its constants, so it has no one set of steady states."
            raise KaiError(f"{cause} Use 'scan'.", self.equations.model.name)
        link = np.asarray(np.linalg.solve(laws[:, self._bound], laws[:, self._free]), float)
        return np.where(np.abs(link - link.round()) < LOCATED * self._resolution(link), link.round(), link)

    def _resolution(self, link: Floats) -> Floats:
        """A share of a total counts by the sizes of the two variables, which may be in unlike units."""
        ratios = self.sizes[self.bound, None] / self.scale if self.equations.model.rate_rules else np.ones(link.shape)
        return np.asarray(np.minimum(ratios, 1.0))

    def change(self, model: Model) -> None:
        """Take the constants and the initial amounts of `model`."""
        self.equations.change(model)
        if len(self.bound) and model.rate_rules:  # the weights in a total may be constants, such as two volumes
            self.link = self._link_of(conserved(self.equations, self.kept, self.sizes, self._live))
        self._start_from(self.equations.start)

    def _start_from(self, y: Floats) -> None:
        self.start = y
        self.totals = self.start[self.bound] + self.link @ self.start[self.free]

    def copy_for(self, model: Model) -> Reduced:
        """The same reduction of the same equations, at the settings of `model`."""
        other = copy.copy(self)
        other.equations = Equations(model)
        other.change(model)
        return other

    def reduce(self, y: Floats) -> Floats:
        return y[..., self.free] / self.scale

    def full(self, x: Floats) -> Floats:
        """All the variables. Those that were left out are at their start."""
        y = np.empty((*x.shape[:-1], len(self.start)))
        y[...] = self.start
        y[..., self.free] = free = x * self.scale
        y[..., self.bound] = self.totals - free @ self.link.T
        return y

    def rhs(self, x: Floats) -> Floats:
        """dx/dt at one point, or at each row."""
        return self.reduce(self.equations.at_each(self.equations.layout.rhs, self.full(x)))

    def by_free(self, gradients: Floats) -> Floats:
        """Derivatives by all the variables -> by x."""
        return (gradients.take(self.free, axis=-1) - gradients[..., self.bound] @ self.link) * self.scale

    def jacobian(self, x: Floats) -> Floats:
        """At one point, or at each row."""
        return self.by_free(self.equations.jacobians(self.full(x)).take(self.free, axis=-2)) / self.scale[:, None]

    def level(self, column: Column, x: Floats) -> Floats:
        model = self.equations.model
        values = model.evaluated([formula_for(model, column)], 0.0, self.state(self.full(x)))[0]
        return np.broadcast_to(values, x.shape[:-1])

    def state(self, y: Floats) -> list[Any]:
        """The variables in the order of the model's `state`."""
        named = dict(zip(self.equations.names, np.moveaxis(y, -1, 0), strict=True))
        return [named[name] for name in self.equations.model.state]

    def rounding(self, y: Floats, hours: float) -> float:
        """How much of the slow rates is lost in the rounding of the fast ones, near the state `y`. Too much is refused.

        A reaction's rate has an error of one part in 1e16, which builds up in the largest pool that it touches.
        """
        equations, changes = self.equations, abs(self.equations.stoichiometry()[self.kept])
        rates = np.nan_to_num(np.abs(equations.rates(0.0, y)), posinf=0)
        turnover = changes @ rates / self.sizes[self.kept]
        if not turnover.any():
            return 0.0
        pools = changes.multiply(np.maximum(self.sizes, np.abs(y))[self.kept, None]).max(axis=0).toarray().ravel()
        speeds = np.divide(rates, pools, out=np.zeros(len(rates)), where=pools > 0)
        lost = float(np.finfo(float).eps * speeds.max() / max(turnover[turnover > 0].min(), 1 / hours))
        if lost > WORST_ROUNDING:
            name = equations.layout.channels[int(speeds.argmax())].id
            raise KaiError(
                f"reaction '{name}' turns its species over {speeds.max():.1g} times an hour, so that the slow rates "
                "are lost in its rounding. Make it and its reverse slower by one factor; a million times the rest "
                "is as good as instant.",
                equations.model.name,
            )
        return lost


def _can_fire(equations: Equations) -> Flags:
    """False for a channel whose coefficient is a constant 0."""
    layout = equations.layout
    coefficients = layout.factors[:, 0]
    equations.cover()
    live = np.asarray(layout.has_a_law | (equations.registers[coefficients] != 0))
    if pooled := equations.model.pooled:  # the coefficient of half a swap is a sum of species, each times a constant
        live[len(pooled.plain) :] = equations.rates(0.0, np.ones(len(layout.names)))[len(pooled.plain) :] != 0
    return live


def runs_away(path: Floats) -> bool:
    """Whether it is still growing at its end, and has left all its earlier sizes far behind."""
    sizes = np.abs(path).max(axis=1, initial=0)
    return bool(sizes[-1] > RUNAWAY * sizes[: max(2, len(path) // 20)].max() and sizes[-1] > 2 * sizes[len(path) // 2])
