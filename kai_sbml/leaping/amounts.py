"""From the amounts of a leap, which are real numbers with debts, to amounts that can be shown or counted."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats
from ..equations.system import Equations

ZERO_EIGENVALUE = 1e-11  # of the largest: what is less is rounding, and its direction a conserved total
TOTAL_KEPT = 1e-6  # molecules: a total that is off by less is off by rounding
SLACK = 1e-5  # molecules, by which whole numbers may miss a total, since its weights are rounded


def conserved_totals(equations: Equations) -> Floats:
    """A row of weights for each total that no reaction changes."""

    def found() -> Floats:
        changes = equations.stoichiometry()
        sizes, directions = np.linalg.eigh((changes @ changes.T).toarray())
        return np.asarray(directions[:, sizes < ZERO_EIGENVALUE * max(1.0, sizes.max())].T)

    return np.asarray(equations.model.of_equations("totals for leaps", found))


def without_debts(rows: Floats, totals: Floats) -> Floats:
    """Each debt is taken from the other species of its totals, in proportion to their amounts."""
    shown = np.maximum(rows, 0.0)
    if not len(totals) or not (rows < 0).any():
        return shown
    pairs = (totals[:, None] * totals[None]).reshape(-1, totals.shape[1])
    for _ in range(totals.shape[1]):  # a species that this empties is left out of the next round
        matrices = (shown @ pairs.T).reshape(len(rows), len(totals), len(totals))
        matrices += np.eye(len(totals)) * (1e-13 * np.trace(matrices, axis1=1, axis2=2)[:, None, None] + 1e-300)
        shares = np.linalg.solve(matrices, ((rows - shown) @ totals.T)[..., None])[..., 0] @ totals
        shown *= np.maximum(1 + shares, 0.0)
        if shares.min() >= -1:
            break
    return shown


def whole_numbers(amounts: Floats, totals: Floats, chance: np.random.Generator) -> Floats:
    """Each is rounded up or down at random, without bias. The most plentiful then make up the totals."""
    whole = np.floor(amounts + chance.random(len(amounts)))
    if not np.abs(missing := totals @ (amounts - whole)).max(initial=0) > TOTAL_KEPT:
        return whole
    from scipy import optimize

    costs, most = np.tile(1 / np.sqrt(amounts + 1), 2), np.concatenate([np.full(len(whole), np.inf), whole])
    kept = optimize.LinearConstraint(np.hstack([totals, -totals]), missing - SLACK, missing + SLACK)
    all_whole = np.ones(len(costs), int)
    found = optimize.milp(costs, integrality=all_whole, bounds=optimize.Bounds(0, most), constraints=kept)
    if found.x is None:  # a dose has left a total that is no whole number
        return whole
    added, taken = np.split(np.round(found.x), 2)
    return np.asarray(whole + added - taken)
