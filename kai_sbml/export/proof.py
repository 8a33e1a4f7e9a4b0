"""Every export proves itself: what a tool's own library reads back from the file has to be our model.

The two are compared at the start, and then at random states and times: each reaction's effect on each species, the
rate rules, the observables and the events. A protocol is taken step by step on both sides.
"""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ..core.arrays import Floats
from ..core.expressions import Expr, Num, Sym, op, substitute
from ..core.growth import AGE_ID, BIRTH_ID
from ..core.network import VOLUME_ID, Event, Model, Network
from ..errors import KaiError, collected_notes, note
from ..importing.sbml import ImportedSbml, read_sbml
from ..loading.protocol import Step
from .cell import in_growing_compartment

if TYPE_CHECKING:
    from .request import Request

POINTS = 48  # random states, each at a random time
UNDERFLOW = 1e-250  # the far tail of a pulse has lost its digits
AGREEMENT = 1e-7  # relative. Tools write 15 digits or more, and a law may lose some by cancellation
MOST_TIMES = 50  # of a protocol's steps, after which it only repeats itself
MOST_SETTINGS = 4  # of its constants, at which all rates are compared again

Effects = dict[tuple[str, str], list[Expr]]  # (reaction, species) -> the terms of its change per hour


class _Differs(Exception):
    """The message names what does."""


def check(request: Request, sbml: str, tool: str, changes: Mapping[str, float] | None = None) -> None:
    """Refuse unless `sbml`, which `tool` has read back, is the model of `request` once it has these `changes`."""
    try:
        theirs = _read(sbml, request.network.hours_per_unit)
    except KaiError as error:
        note(f"the file could not be checked, since we cannot read what {tool} makes of it: {error.message}")
        return
    try:
        with np.errstate(all="ignore"):
            _Comparison(request, theirs.with_values(changes or {})).run()
    except _Differs as difference:
        advice = "Run it with 'kai-sbml simulate'" if tool == "libSBML" else "Export it as SBML instead"
        raise KaiError(
            f"{tool} would not read {difference} as it is meant, so nothing is written. {advice}.", request.network.name
        ) from None


@lru_cache(maxsize=1)
def _read(sbml: str, hours_per_unit: float) -> ImportedSbml:
    """Several time courses may share one file."""
    with collected_notes():
        return read_sbml(sbml, Path("model.xml"), hours_per_unit)


class _Comparison:
    """States are rows of variables and columns of points. `to_theirs` converts our numbers to those of their file."""

    def __init__(self, request: Request, theirs: ImportedSbml) -> None:
        self.request, self.theirs = request, theirs
        ours: Model = request.network
        self.ours = ours.with_halves() if request.pooled and isinstance(ours, Network) else ours
        self.is_cell = bool(ours.doubling)
        if isinstance(self.ours, Network):
            self.ours = in_growing_compartment(self.ours)
        self.rng = np.random.default_rng(0)
        self.times = np.append(0.0, self.rng.uniform(0, request.hours, POINTS - 1))
        self.to_theirs = {name: self.conversion(name) for name in self.ours.state}

    def name(self, ours: str, among: Iterable[str] | None = None) -> str:
        """Antimony puts a _ after a name that is one of its own words."""
        known = self.theirs.meanings if among is None else among
        if (found := next((one for one in (ours, f"{ours}_") if one in known), None)) is None:
            raise _Differs(f"'{ours}'")
        return found

    def conversion(self, name: str) -> float:
        """A tool may give a file without units some of its own, or write an amount for a concentration."""
        ours, theirs, other = self.ours, self.theirs, self.name(name)
        if name not in ours.molecules_per_unit:
            return 1.0
        sizes = theirs.molecules_per_unit[other] / ours.molecules_per_unit[name]
        if name in ours.initial:
            return sizes
        ours_each = ours.at_start(substitute(ours.file_symbols[name], {name: Num(1)}))
        return sizes * ours_each / theirs.at_start(substitute(theirs.file_symbols[other], {other: Num(1)}))

    def run(self) -> None:
        ours, theirs = self.ours, self.theirs
        start = np.array([*ours.initial_amounts(self.request.stochastic), *(ours.values[n] for n in ours.varying)])
        their_start = dict(zip(theirs.initial, theirs.initial_amounts(), strict=True)) | theirs.values
        for name, value in zip(ours.state, start, strict=True):
            _same(f"the start of '{name}'", value * self.to_theirs[name], their_start[self.name(name)])
        state = self.random_states(start)
        their_state = {name: np.full(POINTS, their_start[name]) for name in theirs.state}
        their_state |= {self.name(n): row * self.to_theirs[n] for n, row in zip(ours.state, state, strict=True)}
        self.compare_rates(ours, state, their_state)
        if isinstance(ours, Network):
            self.compare_steps(state, dict(their_state))
            if self.is_cell:
                self.compare_division(state, their_state)
        else:
            self.compare_events(state, their_state)

    def random_states(self, start: Floats) -> Floats:
        """Around the start. A species that starts empty is drawn around the largest, and far below it."""
        species = np.arange(len(start)) < len(self.ours.initial)
        largest = np.abs(start[species]).max(initial=0) or 100.0
        sizes = np.where(start != 0, start, np.where(species, largest, 1.0))[:, None]
        state = sizes * 10 ** self.rng.uniform(-3 * (np.arange(POINTS) % 2), 0.3, (len(start), POINTS))
        if self.request.stochastic:  # few molecules show how like pairs are counted
            state[species] = np.round(state[species])
            state[species, ::4] = self.rng.integers(0, 4, state[species, ::4].shape)
        return np.asarray(state)

    def of_theirs(
        self, formulas: Iterable[Expr], state: Mapping[str, Floats], times: Floats | None = None
    ) -> list[Floats]:
        rows = [state[name] for name in self.theirs.state]
        return self.theirs.evaluated(formulas, self.times if times is None else times, rows)

    def compare_rates(self, ours: Model, state: Floats, their_state: Mapping[str, Floats]) -> None:
        wanted, found = self.our_effects(), self.their_effects()
        keys = list(wanted | found)
        expected = ours.evaluated([op("+", Num(0), *wanted.get(key, ())) for key in keys], self.times, state)
        read = self.of_theirs([op("+", Num(0), *found.get(key, ())) for key in keys], their_state)
        for (reaction, species), a, b in zip(keys, expected, read, strict=True):
            _same(f"reaction '{reaction}'" if reaction else f"the rate of '{species}'", a * self.to_theirs[species], b)
        names = [name for name in ours.observables if name not in ours.molecules_per_unit]
        expected = ours.evaluated(map(ours.readout, names), self.times, state)
        read = self.of_theirs([self.theirs.meanings[self.name(name)] for name in names], their_state)
        for name, a, b in zip(names, expected, read, strict=True):
            _same(f"the formula of '{name}'", a, b)

    def our_effects(self) -> Effects:
        ours, stochastic = self.ours, self.request.stochastic
        effects: Effects = defaultdict(list, {("", name): [rate] for name, rate in ours.rate_rules.items()})
        if isinstance(ours, ImportedSbml) and not stochastic:
            for law in ours.laws:
                for species, change in law.changes:
                    effects[law.name, species].append(op("*", change, law.rate))
            return effects
        if isinstance(ours, ImportedSbml):
            named = [(name, one) for name, channels in ours.reaction_channels.items() for one in channels]
        else:
            named = [(channel.id, channel) for channel in ours.channels]
        for name, channel in named:
            rate = channel.propensity if stochastic else channel.macroscopic_rate
            for species, count in channel.changes:
                effects[name, species].append(op("*", Num(count), rate))
        return effects

    def their_effects(self) -> Effects:
        """Under our names. What changes only things that we do not have, as a heartbeat does, is left out."""
        variables = {self.name(name): name for name in self.ours.state}
        reactions = {reaction for reaction, _ in self.our_effects()}
        effects: Effects = defaultdict(list)
        for name, rate in self.theirs.rate_rules.items():
            if name in variables:
                effects["", variables[name]].append(rate)
        for law in self.theirs.laws:
            spellings = (law.name, law.name.removesuffix("_"), law.name.rpartition("__")[0])  # the last is a direction
            reaction = next((one for one in spellings if one and one in reactions), law.name)
            for species, change in law.changes:
                if species in variables:
                    effects[reaction, variables[species]].append(op("*", change, law.rate))
        return effects

    def compare_steps(self, state: Floats, their_state: dict[str, Floats]) -> None:
        ours, settings = self.ours, 0
        changing = [one for one in self.theirs.events if not one.assignments[0].target.startswith("next_look")]
        moments = itertools.groupby(
            (one for one in self.request.steps if one.target != AGE_ID or not self.is_cell), lambda step: step.time_h
        )
        for time_h, group in itertools.islice(moments, MOST_TIMES):
            what, steps = f"the step at {time_h:g} h", list(group)
            for step in steps:
                state, ours = self.after(step, ours, state), step.model_after(ours)
            for event in self.due(changing, time_h, their_state):
                their_state |= self.assigned(event, their_state)
            for name, row in zip(ours.state, state, strict=True):
                _same(what, row, their_state[self.name(name)])
            for name in {name for step in steps for name in step.constants_after(ours)}:
                _same(
                    what,
                    ours.evaluated([Sym(name)], self.times, state)[0],
                    self.of_theirs([Sym(self.name(name))], their_state)[0],
                )
            if (
                any(step.action not in ("add", "remove") for step in steps)
                and (settings := settings + 1) <= MOST_SETTINGS
            ):
                self.compare_rates(ours, state, their_state)

    def after(self, step: Step, ours: Model, state: Floats) -> Floats:
        size = state[-1] / ours.values[BIRTH_ID] if self.is_cell else 1.0
        amounts, volume = np.split(state, [len(ours.initial)])
        amounts = size * np.array([step.amounts_after(ours, point) for point in (amounts / size).T.tolist()]).T
        return np.vstack([np.floor(amounts + 0.5) if self.request.stochastic else amounts, volume])

    def assigned(self, event: Event, their_state: Mapping[str, Floats]) -> dict[str, Floats]:
        values = self.of_theirs([op("*", one.value, one.factor) for one in event.assignments], their_state)
        return {one.target: value for one, value in zip(event.assignments, values, strict=True)}

    def compare_division(self, state: Floats, their_state: dict[str, Floats]) -> None:
        """Just above twice the volume at birth, and not just below it, everything is halved."""
        state[-1] = 2 * self.ours.values[BIRTH_ID] * np.resize([1 - 1e-9, 1 + 1e-9], POINTS)
        their_state[self.name(VOLUME_ID)] = state[-1]
        triggers = self.of_theirs([event.trigger for event in self.theirs.events], their_state, np.zeros(POINTS))
        due = [one for one, fires in zip(self.theirs.events, triggers, strict=True) if fires[1] and not fires[0]]
        for event in sorted(due, key=lambda event: -self.theirs.at_start(event.priority or Num(0))):
            their_state |= self.assigned(event, their_state)
        for name, row in zip(self.ours.state, state, strict=True):
            _same("the division", row / 2, their_state[self.name(name)])

    def due(self, events: Sequence[Event], time_h: float, state: Mapping[str, Floats]) -> list[Event]:
        """Those whose triggers turn true at that time, in the order in which they fire."""
        margin = 1e-10 * max(1.0, time_h)
        times = np.resize([time_h - margin, time_h + margin], POINTS)
        triggers = self.of_theirs([event.trigger for event in events], state, times)
        due = [
            event
            for event, is_true in zip(events, triggers, strict=True)
            if is_true[1] and not is_true[0] and not event.delay and (time_h > 0 or not event.initially_true)
        ]
        return sorted(due, key=lambda event: -self.theirs.at_start(event.priority or Num(0)))

    def compare_events(self, state: Floats, their_state: Mapping[str, Floats]) -> None:
        """A tool may put them in another order, and name those that have no id."""
        left = [event for event in self.theirs.events if event.assignments]
        for event in (event for event in self.ours.events if event.assignments):
            if (twin := next((one for one in left if self.is_alike(event, one, state, their_state)), None)) is None:
                raise _Differs(f"event '{event.id}'")
            left.remove(twin)
        if left:
            raise _Differs(f"event '{left[0].id}'")

    def is_alike(self, ours: Event, theirs: Event, state: Floats, their_state: Mapping[str, Floats]) -> bool:
        assigned = {one.target: op("*", one.value, one.factor) for one in theirs.assignments}
        pairs = [(op("!=", ours.trigger, Num(0)), op("!=", theirs.trigger, Num(0)))]
        pairs += [(a or Num(0), b or Num(0)) for a, b in ((ours.delay, theirs.delay), (ours.priority, theirs.priority))]
        for one in ours.assignments:
            value = op("*", one.value, one.factor, Num(self.to_theirs[one.target]))
            pairs.append((value, assigned.pop(self.name(one.target), Num(np.inf))))
        flags = [(one.initially_true, one.persistent, one.values_from_trigger) for one in (ours, theirs)]
        matter = 3 if ours.delay or len(self.ours.events) > 1 else 1  # the last two need something to come between
        expected = self.ours.evaluated([a for a, _ in pairs], self.times, state)
        read = self.of_theirs([b for _, b in pairs], their_state)
        return not assigned and flags[0][:matter] == flags[1][:matter] and all(map(_agree, expected, read))


def _agree(a: Floats | float, b: Floats | float) -> bool:
    """Where ours is undefined, theirs may be anything."""
    close = np.abs(a - b) <= AGREEMENT * (np.abs(a) + 1e-3 * np.median(np.abs(np.nan_to_num(a)))) + UNDERFLOW
    return bool(np.all(close | (a == b) | np.isnan(a)))


def _same(what: str, a: Floats | float, b: Floats | float) -> None:
    if not _agree(a, b):
        raise _Differs(what)
