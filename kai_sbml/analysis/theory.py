"""Phase diffusion in the linear-noise approximation.

A firing of reaction r shifts the clock's phase by Z(t) . v_r hours, where v_r is its stoichiometry and Z the limit
cycle's phase response. Firings are Poisson at the rates a_r(t), so one cycle adds the variance

    integral over the cycle of  sum_r a_r(t) (Z(t) . v_r)^2 dt.

Z is the periodic solution of the adjoint equation, scaled so that Z . dx/dt = 1. The result is exact only in the
limit of many molecules, where it is inversely proportional to the volume.

In a cell of size s, a reaction fires s times as often and shifts the concentrations 1 / s as far, and over a cell cycle
the mean of 1 / s is 1 / (2 ln 2). A division, once in each doubling time T, gives each amount x the variance x / 2.
That is just what a dilution at the rate x ln 2 / T would add, if it fired at random and had the same factor. So one
factor takes in growth and division. It is an average over the phases of the clock at which divisions fall.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from threadpoolctl import threadpool_limits

from ..core.network import Model
from ..dynamics import LimitCycle, phase_response_of
from ..equations.system import Equations
from ..errors import KaiError
from .clock import ticking


@threadpool_limits.wrap(limits=1)  # threads slow thousands of small matrix products down many times
def phase_diffusion(model: Model, observe: str, hours: float) -> tuple[float, float]:
    """The period in hours, and the growth of sigma^2 / L^2 per cycle."""
    if model.uncountable:
        raise KaiError(f"{model.uncountable}, which has no meaning in whole molecules.", model.name)
    found = ticking(model, observe, hours)
    return found.period_h, spread_per_cycle(found)


def spread_per_cycle(found: LimitCycle) -> float:
    model, response = found.model, phase_response_of(found)
    events, firing = Equations(replace(model, pooled=None)), len(model.channels)  # a swap is one event
    changes, variance = events.stoichiometry()[:, :firing], 0.0
    for y, advances_h, share in zip(response.states, response.advances_h, response.weights, strict=True):
        variance += share * found.period_h * np.abs(events.rates(0.0, y)[:firing]) @ (changes.T @ advances_h) ** 2
    if not variance > 0:
        cause = "no reaction moves its clock, so it has no noise: rate rules are exact in any volume."
        raise KaiError(f"{cause} Write them as reactions.", model.name)
    variance /= 2 * math.log(2) if model.doubling else 1
    return float(variance / found.period_h**2)
