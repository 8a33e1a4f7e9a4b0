"""From the amounts of a leap, which are real numbers with debts, to amounts that can be shown or counted.

`totals` has a row of weights for each total that no reaction changes.
"""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats
from ..errors import KaiError

TOTAL_KEPT, ROUNDING = 1e-6, 1e-13  # molecules, and a share of all that there are: a total off by less is kept
SLACK = 1e-5  # molecules, by which whole numbers may miss a total, since its weights are rounded
SPARE_ROUNDS = 10  # beyond one for each species, which mend the errors of rounding
INFEASIBLE = 2  # a status of SciPy's milp


def without_debts(rows: Floats, totals: Floats) -> Floats:
    """Each debt is made up by the other species of its totals, in proportion to their amounts.

    That is the least change, in the sense of weighted least squares, that keeps the totals and leaves no amount below
    0. Each round is a step of Newton's method towards it, in which a species that is wanted below 0 takes no part.
    """
    if not len(totals):
        return np.maximum(rows, 0.0)
    wanted, weights = np.maximum(rows, 0.0), np.abs(rows)
    pairs = (totals[:, None] * totals[None]).reshape(-1, rows.shape[1])
    tolerance = TOTAL_KEPT + ROUNDING * weights.sum(axis=1)
    for _ in range(rows.shape[1] + SPARE_ROUNDS):
        shown = np.maximum(wanted, 0.0)
        missing = (rows - shown) @ totals.T
        if not (off := np.abs(missing).max(axis=1, initial=0) > tolerance).any():
            return shown
        matrices = ((weights * (wanted >= 0))[off] @ pairs.T).reshape(-1, len(totals), len(totals))
        matrices += np.eye(len(totals)) * tolerance[off, None, None]  # or a total without molecules would be singular
        wanted[off] += weights[off] * (np.linalg.solve(matrices, missing[off, :, None])[..., 0] @ totals)
    raise KaiError("a leap has used more molecules than there are. Use --method ssa.")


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
    if found.status == INFEASIBLE:  # a dose has left a total that is no whole number. The exact engine rounds that too
        return whole
    if not found.success:
        raise KaiError("leaping found no whole numbers of molecules that keep the totals. Use --method ssa.")
    added, taken = np.split(np.round(found.x), 2)
    return np.asarray(whole + added - taken)
