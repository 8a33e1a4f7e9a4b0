"""Phase diffusion in the linear-noise approximation.

A firing of reaction r shifts the clock's phase by Z(t) . v_r hours, where v_r is its stoichiometry and Z the limit
cycle's phase response. Firings are Poisson at the rates a_r(t), so one cycle adds the variance

    integral over the cycle of  sum_r a_r(t) (Z(t) . v_r)^2 dt.

Z is the periodic solution of the adjoint equation, scaled so that Z . dx/dt = 1. The result is exact only in the
limit of many molecules, where it is inversely proportional to the volume.
"""

from __future__ import annotations

import numpy as np
from scipy import linalg, sparse
from threadpoolctl import threadpool_limits

from ..core.expressions import evaluate_arrays, symbols
from ..core.network import Model
from ..errors import KaiError
from .cycle import on_cycle

STEPS = 2000
MAX_SPECIES = 400


@threadpool_limits.wrap(limits=1)  # threads slow thousands of small matrix products down many times
def phase_diffusion(model: Model, observe: str, hours: float) -> tuple[float, float]:
    """The period in hours, and the growth of sigma^2 / L^2 per cycle."""
    species = list(model.initial)
    if model.beyond_reactions:
        raise KaiError(f"the theory covers reactions alone, and {model.beyond_reactions}. Use --method gillespie.")
    if len(species) > MAX_SPECIES:
        raise KaiError(f"the theory is limited to {MAX_SPECIES} species. Use --method ssa.")
    tube, period = on_cycle(model, observe, hours)
    dt = period / STEPS
    path = tube.advance(tube.time_h + dt / 2 * np.arange(2 * STEPS + 1), species)
    middles, velocities = path[1::2], np.diff(path[::2], axis=0) / dt
    values = model.values | dict(zip(species, middles.T, strict=True))

    stoichiometry = np.zeros((len(species), len(model.channels)))
    rates = np.zeros((STEPS, len(model.channels)))
    entries, slopes = [], []  # of d(rate) / d(species)
    for r, channel in enumerate(model.channels):
        for name, change in channel.changes:
            stoichiometry[species.index(name), r] = change
        rate = channel.macroscopic_rate
        rates[:, r] = evaluate_arrays(rate, values)
        for name in (name for name in symbols(rate) if name in model.initial):
            nudge = 1e-6 * (np.abs(values[name]).max() or 1.0)
            up, down = (evaluate_arrays(rate, values | {name: values[name] + d}) for d in (nudge, -nudge))
            entries.append((r, species.index(name)))
            slopes.append((up - down) / (2 * nudge))

    # Conserved totals also have a Floquet multiplier of 1, so we work in the space that reactions can reach.
    basis = linalg.orth(stoichiometry)
    reduced = basis.T @ stoichiometry
    shape, where = (len(model.channels), len(species)), tuple(np.array(entries).T)
    jacobians = (reduced @ (sparse.csr_array((row, where), shape=shape) @ basis) for row in np.array(slopes).T)
    propagators = [linalg.expm(jacobian * dt) for jacobian in jacobians]
    monodromy = np.eye(basis.shape[1])
    for propagator in propagators:
        monodromy = propagator @ monodromy
    multipliers, vectors = linalg.eig(monodromy.T)
    nearest = np.abs(multipliers - 1).argmin()
    if abs(multipliers[nearest] - 1) > 0.05:
        raise KaiError(
            "the cycle does not close on itself after one peak, so it has no single phase. Use --method ssa."
        )

    response, variance = vectors[:, nearest].real, 0.0
    for step in reversed(range(STEPS)):
        earlier = propagators[step].T @ response
        middle = (earlier + response) / 2
        shifts = middle @ reduced / (middle @ basis.T @ velocities[step])
        variance += dt * np.abs(rates[step]) @ shifts**2
        response = earlier
    return period, float(variance / period**2)
