"""How a time course changes with the constants: the variational equations, solved beside the model's own."""

from __future__ import annotations

import warnings

import numpy as np
from scipy import integrate

from ..core import odepack
from ..core.arrays import Floats
from . import machine
from .system import Equations


def forward(
    equations: Equations,
    y: Floats,
    slopes: Floats,
    directions: Floats,
    times_h: Floats,
    tolerance: float,
    scale: Floats,
) -> tuple[Floats, Floats] | None:
    """y and its derivatives at `times_h`, the first of which is the start; None if the solver fails.

    Row k of `directions` is the constants' derivative by parameter k, and of `slopes` that of y at the start.
    `scale` is the size of each variable. LSODA is told of the Jacobian's diagonal blocks only, which all are the same.
    """
    n, count, layout = len(y), len(slopes), equations.layout
    by_state, by_constants = layout.slopes(layout.rhs), layout.slopes(layout.rhs, True)
    pushes = layout.columns_of(by_constants, tuple(np.flatnonzero(np.abs(directions).sum(axis=0)).tolist()))
    entries = [(table, equations.function(table)) for table in (by_state, pushes)]
    directions, out = np.ascontiguousarray(directions), np.empty((1 + count, n))
    band = (n - 1 + by_state.rows.astype(np.intp) - by_state.columns, by_state.columns.astype(np.intp))

    def rhs(time: float, flat: Floats) -> Floats:
        both = flat.reshape(1 + count, n)
        out[0], out[1:] = equations.rhs(time, both[0]), 0.0
        for (table, function), vectors in zip(entries, (both[1:], directions), strict=True):
            machine.add_product(table.rows, table.columns, function(time, both[0]), vectors, out[1:])
        return out.ravel()

    def jacobian(time: float, flat: Floats) -> Floats:
        block = np.zeros((2 * n - 1, n))
        block[band] = np.nan_to_num(entries[0][1](time, flat[:n]), posinf=0, neginf=0)
        return np.tile(block, 1 + count)

    relative = np.repeat([tolerance, *[30 * tolerance] * count], n)
    absolute = relative * np.append(1e-4 * scale, np.tile(scale, count))
    options = {"rtol": relative, "atol": absolute, "ml": n - 1, "mu": n - 1, "mxstep": 20_000, "tfirst": True}
    with odepack.LOCK, warnings.catch_warnings(action="ignore"):
        path, report = integrate.odeint(rhs, np.append(y, slopes), times_h, Dfun=jacobian, full_output=True, **options)
    if report["message"] != "Integration successful." or not np.isfinite(path).all():
        return None
    blocks = path.reshape(len(times_h), 1 + count, n)
    return blocks[:, 0], blocks[:, 1:]
