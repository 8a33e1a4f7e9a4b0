"""The totals that a model's equations conserve.

The equations are dy/dt = S r(y), with a column of S for each reaction or rate rule. A total w . y is conserved if
w S = 0. It is so too if w S r(y) = 0 only because some rates are multiples or sums of others, as when two rate rules
spell out one reaction. So such rates are first written in terms of the others.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import linalg, sparse

from ...core.arrays import Flags, Floats, Integers
from ...core.parts import Pooled
from ...equations.system import Equations
from .tolerances import NEGLIGIBLE, NOT_ZERO

MOST_COMPARED = 400  # rates; among more, no dependent ones are sought
ROUNDING = 1e-10


def conserved(equations: Equations, kept: Integers, sizes: Floats, live: Flags) -> Floats:
    """A row w for each total of the variables `kept`. `live` says which reactions can fire at all."""
    if equations.model.rate_rules:
        return _conserved(equations, kept, sizes, live)
    # Those of reactions do not depend on the constants, and a scan asks for them at every point.
    key = f"totals of {kept.tobytes().hex()} under {np.packbits(live).tobytes().hex()}"
    return np.asarray(equations.model.of_equations(key, lambda: _conserved(equations, kept, sizes, live)))


def conserved_by_reactions(equations: Equations) -> Floats:
    """The totals of all the species of a model without rate rules, whatever its constants and its start."""
    species, channels = len(equations.layout.names), len(equations.layout.channels)
    return conserved(equations, np.arange(species), np.ones(species), np.ones(channels, bool))


def _conserved(equations: Equations, kept: Integers, sizes: Floats, live: Flags) -> Floats:
    changes = sparse.csc_array(equations.stoichiometry()[kept])
    if equations.model.pooled:
        changes = sparse.csc_array(changes @ _whole_events(equations.model.pooled, live))
        live = np.ones(changes.shape[1], bool)
        changes.eliminate_zeros()
    live = live & (np.diff(changes.indptr) > 0)
    if equations.model.rate_rules and live.sum() <= MOST_COMPARED:
        dense = _with_independent_rates(changes[:, live].toarray(), _sampled_rates(equations, sizes)[:, live])
        units = np.abs(dense).max(axis=1, initial=0)  # a rate rule's variable may be in any unit
        units[units == 0] = 1.0
        columns = sparse.csc_array(dense / units[:, None])
    else:
        columns, units = changes[:, live], np.ones(len(kept))
    lengths = np.sqrt((columns**2).sum(axis=0))
    columns = columns[:, lengths > 0] * (1 / lengths[lengths > 0])
    return np.asarray(linalg.null_space((columns @ columns.T).toarray(), rcond=1e-13).T / units)


def _whole_events(pooled: Pooled, live: Flags) -> Any:
    """Channels by events. Half a swap conserves less than a whole one, so each is joined to one that it goes with."""
    start = len(pooled.plain)
    events = [[n] for n in range(start) if live[n]]
    for couple in pooled.couples:
        firsts, seconds = ([n for n in side if n < 0 or live[start + n]] for side in couple)
        if firsts and seconds:
            pairs = [*((n, seconds[0]) for n in firsts), *((firsts[0], n) for n in seconds)]
            events += [[start + n for n in pair if n >= 0] for pair in pairs]
    places = [n for event in events for n in event], [k for k, event in enumerate(events) for _ in event]
    return sparse.csc_array((np.ones(len(places[0])), places), shape=(len(live), len(events)))


def _sampled_rates(equations: Equations, sizes: Floats) -> Floats:
    """A row of the rates at each of many states, from far below the variables' usual sizes to well above them."""
    rng, count = np.random.default_rng(0), 3 * len(equations.layout.channels) + 30
    states = sizes * 10 ** rng.uniform(-1, 0.3, (count, len(sizes)))
    states[::3] *= 10 ** rng.uniform(-2, 0.5, states[::3].shape)
    states[1::3] *= rng.choice([-1.0, 1.0], states[1::3].shape)
    with np.errstate(all="ignore"):
        rates = equations.at_each(equations.layout.rates, states)
    return np.asarray(rates[np.isfinite(rates).all(axis=1)])


def _with_independent_rates(changes: Floats, rates: Floats) -> Floats:
    """The columns of S that go with a set of rates of which none is a combination of the others."""
    typical = np.median(np.abs(rates), axis=0) if len(rates) else np.zeros(rates.shape[1])
    typical = np.where(typical > 0, typical, np.abs(rates).max(axis=0, initial=0))
    if len(rates) < rates.shape[1] + 5:  # too few states to tell which are dependent
        return changes
    if not typical.any():
        return changes[:, :0]
    changes, rates, typical = changes[:, typical > 0], rates[:, typical > 0], typical[typical > 0]
    rates = rates / typical
    rates /= np.abs(rates).max(axis=1, keepdims=True) + NOT_ZERO  # every state has an equal say
    triangle, order = linalg.qr(rates, mode="r", pivoting=True)
    rank = int((np.abs(np.diag(triangle)) > ROUNDING * abs(triangle[0, 0])).sum())
    basis, others = order[:rank], order[rank:]
    shares = linalg.solve_triangular(triangle[:rank, :rank], triangle[:rank, rank:])
    shares = np.where(np.abs(shares) > NEGLIGIBLE, shares, 0) * typical[others] / typical[basis, None]
    # Beside a rate a million times as fast, a slow one would be lost in the sum, so it keeps a column of its own.
    apart = ((shares != 0) & (np.abs(np.log10(np.abs(shares) + NOT_ZERO)) > 6)).any(axis=0)
    apart &= np.count_nonzero(changes[:, others], axis=0) > 1
    summed = changes[:, basis] + changes[:, others[~apart]] @ shares[:, ~apart].T
    gross = np.abs(changes[:, basis]) + np.abs(changes[:, others[~apart]]) @ np.abs(shares[:, ~apart].T)
    return np.hstack([np.where(np.abs(summed) > NEGLIGIBLE * gross, summed, 0), changes[:, others[apart]]])
