"""Help for other tools' solvers, which do not look ahead as ours do, with things that are timed to happen."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..core.defaults import DEFAULT_HOURS, HEARTBEATS_PER_HOUR
from ..core.expressions import Num
from ..core.network import Family, Model, Network, Reaction, Species
from ..core.units import AMOUNT, TIME
from ..errors import KaiError, collected_notes
from ..loading.protocol import Step

MOST_STOPS = 400  # that are looked at; what repeats has shown its shortest stretch long before
MOST_SETTINGS = 10  # that a protocol goes through, likewise
SAME_MOMENT_H = 1e-7
MOST_STEPS = 10**7  # that a solver is asked to take
SHARE = 0.309  # of the shortest stretch. It is no simple fraction, so that a solver is not stopped just at a jump


def longest_step_h(model: Model, steps: Sequence[Step], hours: float) -> float | None:
    """A part of the shortest stretch between two timed changes, or of the narrowest peak. None if there is neither.

    A user may run the file for longer than `hours`, so the search goes further.
    """
    models = [model]
    for step in [step for step in steps if step.action in ("set", "scale")][:MOST_SETTINGS]:
        models.append(step.model_after(models[-1]))
    shortest = min(_shortest_stretch_h(one, max(hours, 10 * DEFAULT_HOURS)) for one in models)
    if hours / shortest > MOST_STEPS * SHARE:
        raise KaiError(
            f"it has a timed change that lasts only {shortest:.3g} h, which other tools' solvers would stride over. "
            "Give it as a step of a protocol, or run it with 'kai-sbml simulate'.",
            model.name,
        )
    return float(f"{SHARE * shortest:.4g}") if math.isfinite(shortest) else None


def _shortest_stretch_h(model: Model, hours: float) -> float:
    from ..equations.system import Equations
    from ..equations.timetable import Timetable

    equations = Equations(model)
    state = np.where(equations.start > 0, equations.start, 1.0)  # a law has to be seen even if it starts at 0
    clocks = [equations.names.index(name) for name in model.clocks()]
    state[clocks] = equations.start[clocks]
    pace = np.zeros(len(state))
    pace[clocks] = equations.rhs(0.0, state)[clocks]

    def rates(time_h: float) -> np.ndarray:
        return np.nan_to_num(equations.rates(time_h, state + pace * time_h))

    stops: list[float] = []
    timetable, now = Timetable(equations), 0.0
    with collected_notes():
        while now < hours and len(stops) < MOST_STOPS:
            rates(now)  # the timetable reads the state from the equations
            now = max(timetable.next_stop(now, hours)[1], math.nextafter(now, math.inf))
            stops += [now] * (now < hours)
    gaps = [later - earlier for earlier, later in itertools.pairwise(stops) if later - earlier > SAME_MOMENT_H]

    def width(stop: float) -> float:
        """Of a peak or a trough: the least distance at which a rate has gone half its way, on both sides alike."""
        distances = hours * 0.5 ** np.arange(32, -1, -1)
        before, after = (
            np.array([rates(max(0.0, stop + sign * d)) for d in distances]) - rates(stop) for sign in (-1, 1)
        )
        reach = np.maximum(np.abs(before).max(axis=0), np.abs(after).max(axis=0))
        gone = (before * after > 0) & (np.minimum(np.abs(before), np.abs(after)) > reach / 2)
        return float(distances[gone.any(axis=1)].min(initial=math.inf))

    return min([*gaps, *(one for one in map(width, stops[:50]) if one > SAME_MOMENT_H)], default=math.inf)


def with_heartbeat(network: Network) -> Network:
    """With one more reaction, which does nothing but wake a simulator that looks at the time only after a firing."""
    name, taken = "heartbeat", {*network.constants, *network.species, *network.observables}
    taken |= {family.id for family in network.families}
    while {name, f"{name}s"} & taken:
        name += "_"
    beats = Species(f"{name}s", "firings that only let a simulator notice the time", "", "", {})
    reaction = Reaction(name, name, (), ((beats.id, 1),), Num(HEARTBEATS_PER_HOUR, AMOUNT / TIME), is_law=True)
    return replace(
        network,
        species={**network.species, beats.id: beats},
        initial={**network.initial, beats.id: Num(0, AMOUNT)},
        channels=(*network.channels, reaction.channel()),
        families=(*network.families, Family(name, reaction.equation, "", str(HEARTBEATS_PER_HOUR), (reaction,))),
    )
