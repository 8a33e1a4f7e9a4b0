"""Bench protocols: what is done to the tube, and when."""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, astuple, dataclass, replace
from pathlib import Path
from typing import Any

from ..core.defaults import DEFAULT_HOURS
from ..core.expressions import (
    evaluate_leniently,
    symbols,
    uses_time,
)
from ..core.growth import AGE_ID, age_at, size_at
from ..core.network import Model, Network
from ..core.outputs import PathLike
from ..core.signs import check_signs
from ..core.units import AMOUNT, NUMBER, TIME
from ..errors import KaiError, located, unknown
from ..rules import yaml_reader
from ..rules.parser import parse_quantity
from ..rules.yaml_reader import where
from .following import Followed, read_followed, with_points_read, with_ramps_begun
from .samples import Sample, is_self_contained, pool_of, read_samples, read_value
from .settings import constant_value, dimension_of, formula_of, is_concentration, note_what_is_lost, spelt_out, value_of
from .steps import Step, Withdrawal, check_enough, ready_for

__all__ = [
    "Protocol",
    "Sample",
    "Step",
    "Withdrawal",
    "check_enough",
    "is_self_contained",
    "read_protocol",
    "ready_for",
]

SCHEMA = Path(__file__).parent.with_name("protocol.schema.json")
MAX_REPEATS = 10_000
FOLLOWED_TO_THE_END = 0.5  # of a run. A record that ends sooner is a treatment, and the run is judged after it
TRAIN = 4  # steps, from which they drive a run, and are no single treatments
_TIMING = ("at", "every", "until")

ProtocolLike = PathLike | Mapping[str, Any] | Sequence[Mapping[str, Any]]


@dataclass(frozen=True)
class Protocol:
    steps: tuple[Step, ...] = ()
    mix: tuple[Sample, ...] = ()
    follow: tuple[Followed, ...] = ()

    def all_steps(self, hours: float | None = None) -> list[Step]:
        """For a run: its steps, and those that take each constant of `follow` along its record up to `hours`."""
        ramps = [ramp for one in self.follow for ramp in one.ramps() if hours is None or ramp.time_h <= hours]
        return sorted([*ramps, *self.steps], key=lambda step: round(step.time_h, 9))

    def as_given(self, model: Model) -> dict[str, Any]:
        """For the record of a run."""
        mix = [
            {"age_h": one.age_h, "share": one.share} | ({"set": dict(one.set)} if one.set else {}) for one in self.mix
        ]
        shown = {"steps": tuple(map(asdict, as_given(model, self.steps))), "mix": tuple(mix)}
        return shown | ({"follow": tuple(map(asdict, self.follow))} if self.follow else {})


def read_protocol(source: ProtocolLike | None, model: Model, hours: float | None = None) -> Protocol:
    """A protocol from a YAML file, from the same structure in Python, or from a list of steps.

    Steps that repeat are written out, up to `hours`.
    """
    return Protocol() if source is None else protocol_for(protocol_document(source), model, hours)


def judged_stretch(document: Mapping[str, Any], model: Model, hours: float) -> tuple[float, bool]:
    """The time from which a run is judged, and whether it is driven from then on.

    It is driven by a step that repeats to the end, by a train of steps that goes on to the end, and by a record that
    it follows for most of the way. Otherwise it is judged from its last step on.
    """
    alone_from, driven_from, every = [0.0], [], set()
    for record in read_followed(document.get("follow", {}), model):
        end_h = record.ramps()[-1].time_h
        if end_h > FOLLOWED_TO_THE_END * hours:
            driven_from.append(0.0)
        else:
            alone_from.append(end_h)
    for entry in document.get("steps", []):
        repeats = [
            time for time in _repeats(model, read_value(model, entry["at"], TIME, "at"), entry, hours) if time <= hours
        ]
        is_endless = len(repeats) > 1 and 2 * repeats[-1] - repeats[-2] > hours
        driven_from += repeats[:1] if is_endless else []
        alone_from += repeats[:1] if is_endless else repeats[-1:]
        every |= set() if is_endless else set(repeats)
    if train := _last_train(sorted(every), hours):
        return max([train[0], *driven_from]), True
    return max(alone_from), bool(driven_from)


def _last_train(times: Sequence[float], hours: float) -> Sequence[float]:
    """The last steps, if there are several and the run ends before one more would be overdue. A pause that is twice the
    longest of theirs parts them from earlier ones."""
    gaps = [later - earlier for earlier, later in itertools.pairwise(times)]
    if len(times) < TRAIN or hours - times[-1] > (longest := max(gaps[len(gaps) // 2 :])) * (1 + 1e-9):
        return ()
    pauses = [n + 1 for n, gap in enumerate(gaps) if gap > 2 * longest]
    train = times[max(pauses, default=0) :]
    return train if len(train) >= TRAIN else ()


def protocol_document(source: ProtocolLike, folder: Path = Path()) -> Mapping[str, Any]:
    """With the files that it follows read. They are named from its own folder, or if it is no file from `folder`."""
    document: Mapping[str, Any]
    if isinstance(source, Mapping | list | tuple):
        document = {"format": 1, **(source if isinstance(source, Mapping) else {"steps": list(source)})}
        if "follow" in document and not where(document["follow"]):
            document = {**document, "follow": yaml_reader.from_python(document["follow"], "protocol", ("follow",))}
        yaml_reader.validate(document, SCHEMA)
    else:
        document, folder = yaml_reader.read(str(source), SCHEMA), Path(str(source)).parent
    return {**document, "follow": with_points_read(document["follow"], folder)} if "follow" in document else document


def protocol_for(document: Mapping[str, Any], model: Model, hours: float | None = None) -> Protocol:
    """Its formulas are worked out with the constants of `model`."""
    samples, follow = read_samples(document.get("mix", []), model), read_followed(document.get("follow", {}), model)
    tube = with_ramps_begun(pool_of(model, samples), follow)
    return Protocol(_steps(document.get("steps", []), tube, hours, [one.constant for one in follow]), samples, follow)


def _repeats(model: Model, first_h: float, entry: Mapping[str, Any], hours: float | None) -> list[float]:
    if "every" not in entry:
        if "until" in entry:
            raise KaiError("'until' ends a step that repeats. Add 'every'.", where(entry))
        return [first_h]
    every = read_value(model, entry["every"], TIME, "every")
    until = read_value(model, entry["until"], TIME, "until") if "until" in entry else math.inf
    if not every or until < first_h:
        raise KaiError("'every' must be above zero, and 'until' no earlier than 'at'.", where(entry))
    end = min(until, max(first_h, hours or DEFAULT_HOURS)) if hours or until == math.inf else until
    if (count := (end - first_h) / every) > MAX_REPEATS:
        raise KaiError(f"the step repeats over {MAX_REPEATS:,} times, which is the limit.", where(entry))
    return [round(first_h + n * every, 12) for n in range(1 + math.floor(count + 1e-9))]


def _steps(
    entries: Sequence[Mapping[str, Any]], model: Model, hours: float | None, followed: Sequence[str]
) -> tuple[Step, ...]:
    steps: list[Step] = []
    timed = [(read_value(model, entry["at"], TIME, "at"), entry) for entry in entries]
    timed = [(time_h, entry) for first, entry in timed for time_h in _repeats(model, first, entry, hours)]
    model = model.under_way({})
    for time_h, entry in sorted(timed, key=lambda pair: round(pair[0], 9)):
        if entry.keys() <= set(_TIMING):
            raise KaiError("this step does nothing. Give it 'add', 'remove', 'dilute' or 'set'.", where(entry))
        for action in (key for key in entry if key not in _TIMING):
            with located(where(entry), f"{action} at {time_h:g} h"):
                given = {"": entry[action]} if action == "dilute" else entry[action]
                changes = spelt_out(model, given) if action == "set" else given.items()
            for name, text in changes:
                with located(where(text) or where(entry), f"{action} at {time_h:g} h"):
                    new = _steps_for(model, time_h, action, str(name), str(text))
                    if set_twice := [step.target for step in new if step.target in followed]:
                        raise KaiError(f"'{set_twice[0]}' follows a record, so a step cannot set it.")
                    new += _keeping_its_size(model, time_h, new) if model.doubling else []
                for step in new:
                    model = step.model_after(ready_for(model, [step]) if name in model.rule_symbols else model)
                steps += new
            if action == "set" and isinstance(model, Network):
                with located(where(entry), f"set at {time_h:g} h"):
                    check_signs(model)
    return tuple(steps)


def as_given(model: Model, steps: Sequence[Step]) -> tuple[Step, ...]:
    """The steps for a reader, with a cell's doses in the molecules that are put in or taken out."""
    if not model.doubling:
        return tuple(steps)
    shown, model = [], model.under_way({})
    for step in steps:
        if step.action in ("add", "remove"):
            shown.append(replace(step, value=float(f"{step.value * size_at(model, step.time_h):.14g}")))
        elif step.target != AGE_ID:
            shown.append(step)
        model = step.model_after(model)
    return tuple(shown)


def _keeping_its_size(cell: Model, time_h: float, steps: Sequence[Step]) -> list[Step]:
    """A cell whose doubling time changes goes on from the age that it has."""
    after = functools.reduce(lambda model, step: step.model_after(model), steps, cell)
    if not after.doubling_h > 0:
        raise KaiError("the doubling time must be above zero.")
    if after.doubling_h == cell.doubling_h:
        return []
    return [Step(time_h, "set", AGE_ID, (age_at(cell, time_h) - time_h / after.doubling_h) % 1)]


def _steps_for(model: Model, time_h: float, action: str, name: str, text: str) -> list[Step]:
    changing = (*model.varying, *model.rule_symbols, *model.inputs.keys() - {name})
    if moving := [used for used in symbols(parse_quantity(text, model.units)) if used in changing]:
        raise KaiError(f"'{moving[0]}' changes during the run, so a step cannot be a formula of it. Give a number.")
    if action == "dilute":
        if model.doubling:
            raise KaiError("a cell is diluted by its own growth, and cannot be by a step. Use 'remove' instead.")
        if not model.volumes:
            raise KaiError(f"{model.name} has no compartment whose size can be set. Use 'remove' instead.")
        factor = value_of(model, text, NUMBER)
        if factor < 1:
            raise KaiError("give the factor by which the volume grows: 2 halves every concentration.")
        return [Step(time_h, "dilute", "", factor)]
    if action == "set":
        return [setting_step(model, time_h, name, text)]
    molecules = value_of(model, text, AMOUNT, model.beta)
    if model.doubling and not is_concentration(model, text):  # its state is for each volume at birth
        molecules /= size_at(model, time_h)
    return dose_steps(model, time_h, name, molecules if action == "add" else -molecules)


def setting_step(model: Model, time_h: float, name: str, value: float | str) -> Step:
    """Other constants in `value` count as they are just before the step."""
    if name not in (*model.constants, *model.rule_symbols):
        raise unknown("constant", name, [*model.constants, *model.rule_symbols])
    if name in (*model.totals, *model.volumes) or (model.doubling and name == AGE_ID):
        raise KaiError(f"'{name}' describes the start of the run. Use 'add', 'remove' or 'dilute' instead.")
    try:
        number = constant_value(model, name, value, model.beta, at_start=True)
    except KaiError as error:
        raise KaiError(str(error)) from None
    formula = formula_of(model, value, dimension_of(model, name), name, model.beta)
    if uses_time(formula):
        raise KaiError("a step sets a number. Give a formula of the time with --set, or in the rule file.")
    if name in model.constants and model.constants[name].derived:
        at_zero, at_one, at_three = (evaluate_leniently(formula, model.values | {name: x}) for x in (0.0, 1.0, 3.0))
        if at_zero == 0 and at_one > 0 and math.isclose(at_three, 3 * at_one):
            return Step(time_h, "scale", name, at_one)
        if name in model.inputs and name in symbols(formula):
            raise KaiError(f"'{name}' follows the time, so a step can give it a number or a multiple of itself only.")
        note_what_is_lost(model, name, f" from {time_h:g} h on")
    return Step(time_h, "set", name, number)


def dose_steps(model: Model, time_h: float, name: str, molecules: float) -> list[Step]:
    """Add so many molecules of a species or a total, or with a negative number remove them.

    More of a total is whatever it would have started, with the other totals as they are. If a rate or an observable
    reads the total itself, that grows too.
    """

    def moved(species: str, change: float) -> Step:
        return Step(time_h, "remove" if math.copysign(1, change) < 0 else "add", species, abs(change))

    if name in model.initial or name in model.boundary:
        return [moved(name, molecules)]
    if name not in model.totals:
        raise unknown("species or total", name, [*model.totals, *model.initial])
    totals, size = {total: model.values[total] for total in model.totals}, abs(molecules) or 1.0
    before, after = (model.with_values(totals | {name: totals[name] + more}) for more in (0.0, size))
    growth = {
        species: (after.at_start(start) - before.at_start(start)) / size
        for species, start in model.initial.items()
        if symbols(start)
    }
    steps = [moved(species, round(share, 12) * molecules) for species, share in growth.items() if abs(share) > 1e-9]
    if name in (read := model.read_in_mid_run()):
        steps = [Withdrawal(*astuple(step)) if step.action == "remove" else step for step in steps]
        steps.append(Step(time_h, "set", name, max(0.0, totals[name] + molecules)))
        following = [
            other for other in read.intersection(totals) if name in model.behind([model.constants[other].value])
        ]
        steps += [Step(time_h, "set", other, totals[other]) for other in sorted(following)]
    if not steps:
        raise KaiError(f"nothing starts from '{name}', and nothing reads it. Name a species instead.")
    return steps
