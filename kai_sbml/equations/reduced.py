"""A model's equations with its conservation laws taken out, in variables of about size 1."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import linalg

from ..core.network import Model
from ..errors import KaiError
from .system import Equations, Floats

MAX_VARIABLES = 400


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


class Reduced:
    """x is the `free` variables over their `scale`. Each `bound` one is its law's total, less what the free ones hold.

    `sizes` are typical values of all the variables. `only_for` leaves out those that cannot affect that column, such
    as a waste product that piles up for ever. A reaction whose constant is 0 in the model and in `also` is ignored.
    """

    def __init__(self, model: Model, sizes: Floats, only_for: str | None = None, also: Model | None = None) -> None:
        self.equations = equations = Equations(model)
        kept = self._causes(only_for) if only_for else np.arange(len(sizes))
        sizes = np.where(sizes > 0, sizes, sizes[sizes > 0].min() if (sizes > 0).any() else 1.0)
        changes = equations.stoichiometry()[kept]
        if not model.not_mass_action:
            changes = changes[:, np.flatnonzero(np.abs([model.coefficients, (also or model).coefficients]).sum(axis=0))]
        lengths = np.sqrt((changes**2).sum(axis=0)).clip(1e-300)
        changes = changes * (1 / lengths)
        laws = linalg.null_space((changes @ changes.T).toarray(), rcond=1e-13).T
        # The most plentiful species of each law is the one to work out by subtraction.
        order = (
            linalg.qr(laws * np.maximum(sizes[kept] / sizes.max(), 1e-6), pivoting=True)[2]
            if len(laws)
            else np.arange(len(kept))
        )
        bound, free = order[: len(laws)], np.sort(order[len(laws) :])
        self.link = np.linalg.solve(laws[:, bound], laws[:, free])
        self.link = np.where(np.abs(self.link - self.link.round()) < 1e-9, self.link.round(), self.link)
        self.bound, self.free, self.scale = kept[bound], kept[free], sizes[kept[free]]
        self.change(model)

    def _causes(self, column: str) -> Any:
        layout = self.equations.layout
        slopes = layout.slopes(layout.velocity)
        kept = np.unique(layout.slopes(layout.formulas([self.equations.model.readout(column)])).columns)
        while len(more := np.union1d(kept, slopes.columns[np.isin(slopes.rows, kept)])) > len(kept):
            kept = more
        return kept.astype(int)

    def change(self, model: Model) -> None:
        self.equations.change(model)
        self.start = self.equations.start
        self.totals = self.totals_of(self.start)

    def totals_of(self, y: Floats) -> Floats:
        return y[self.bound] + self.link @ y[self.free]

    def reduce(self, y: Floats) -> Floats:
        return y[..., self.free] / self.scale

    def full(self, x: Floats) -> Floats:
        y = np.empty((*x.shape[:-1], len(self.start)))
        y[...] = self.start
        y[..., self.free] = free = x * self.scale
        y[..., self.bound] = self.totals - free @ self.link.T
        return y

    def velocity(self, x: Floats) -> Floats:
        """At one point, or at each row."""
        return self.reduce(self.equations.at_each(self.equations.layout.velocity, self.full(x)))

    def by_free(self, slopes: Floats) -> Floats:
        """Derivatives by all the variables -> by x."""
        return (slopes[..., self.free] - slopes[..., self.bound] @ self.link) * self.scale

    def jacobian(self, x: Floats) -> Floats:
        """At one point, or at each row."""
        layout = self.equations.layout
        table, slopes = layout.slopes(layout.velocity), np.zeros((*x.shape[:-1], len(self.start), len(self.start)))
        entries = self.equations.at_each(table, self.full(x))
        slopes[..., table.rows, table.columns] = np.where(np.isfinite(entries), entries, 0.0)
        return self.by_free(slopes[..., self.free, :]) / self.scale[:, None]

    def level(self, column: str, x: Floats) -> Floats:
        model = self.equations.model
        values = model.evaluated([model.readout(column)], 0.0, self._state(self.full(x)))[0]
        return np.broadcast_to(values, x.shape[:-1])

    def _state(self, y: Floats) -> list[Any]:
        named = dict(zip(self.equations.names, np.moveaxis(y, -1, 0), strict=True))
        return [named[name] for name in self.equations.model.state]
