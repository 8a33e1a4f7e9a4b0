"""Bench protocols: what is done to the tube, and when."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from ..core.expressions import symbols
from ..core.files import PathLike
from ..core.network import Model
from ..core.units import AMOUNT, NUMBER, TIME
from ..errors import KaiError, located, unknown
from ..rules import yaml_reader
from ..rules.yaml_reader import where
from .settings import constant_value, value_of

SCHEMA = Path(__file__).parent.with_name("protocol.schema.json")

ProtocolLike = PathLike | Mapping[str, Any] | Sequence[Mapping[str, Any]]


@dataclass(frozen=True)
class Step:
    time_h: float
    action: Literal["add", "remove", "dilute", "set"]
    target: str  # a species, a constant, or nothing for a dilution
    value: float  # molecules, the constant's new value, or the factor by which the volume grows

    def constants_after(self, model: Model) -> dict[str, float]:
        if self.action == "dilute":
            return {name: model.values[name] * self.value for name in model.volumes}
        return {self.target: self.value} if self.action == "set" else {}


@dataclass(frozen=True)
class Sample:
    age_h: float  # how long it was incubated before mixing
    share: float  # of the mixture's volume


@dataclass(frozen=True)
class Protocol:
    steps: tuple[Step, ...] = ()
    mix: tuple[Sample, ...] = ()


def read_protocol(source: ProtocolLike | None, model: Model) -> Protocol:
    """A protocol from a YAML file, from the same structure in Python, or from a list of steps."""
    if source is None:
        return Protocol()
    document: Mapping[str, Any]
    if isinstance(source, Mapping | list | tuple):
        document = {"format": 1, **(source if isinstance(source, Mapping) else {"steps": list(source)})}
        yaml_reader.validate(document, SCHEMA)
    else:
        document = yaml_reader.read(str(source), SCHEMA)
    return Protocol(_steps(document.get("steps", []), model), _samples(document.get("mix", []), model))


def _read(model: Model, text: Any, needed: Any, context: str) -> float:
    with located(where(text), context):
        return value_of(model, text, needed)


def _samples(entries: Sequence[Mapping[str, Any]], model: Model) -> tuple[Sample, ...]:
    if entries and not model.totals:
        raise KaiError(f"mixing divides the totals among samples, and {model.name} has none.", where(entries))
    parts = [_read(model, entry.get("parts", 1), NUMBER, "parts") for entry in entries]
    if not all(parts):
        raise KaiError("every sample needs more than 0 parts. Remove the empty one.", where(entries))
    ages = [_read(model, entry["age"], TIME, "age") for entry in entries]
    return tuple(Sample(age, part / math.fsum(parts)) for age, part in zip(ages, parts, strict=True))


def _steps(entries: Sequence[Mapping[str, Any]], model: Model) -> tuple[Step, ...]:
    steps: list[Step] = []
    timed = [(_read(model, entry["at"], TIME, "at"), entry) for entry in entries]
    for time_h, entry in sorted(timed, key=lambda pair: pair[0]):
        if len(entry) == 1:
            raise KaiError("this step does nothing. Give it 'add', 'remove', 'dilute' or 'set'.", where(entry))
        for action in (key for key in entry if key != "at"):
            for name, text in [("", entry[action])] if action == "dilute" else entry[action].items():
                with located(where(text), f"{action} at {time_h:g} h"):
                    steps.append(_step(model, time_h, action, str(name), str(text)))
                model = model.with_values(steps[-1].constants_after(model))
    return tuple(steps)


def _step(model: Model, time_h: float, action: str, name: str, text: str) -> Step:
    if action == "dilute":
        factor = value_of(model, text, NUMBER)
        if factor < 1:
            raise KaiError("give the factor by which the volume grows: 2 halves every concentration.")
        return Step(time_h, "dilute", "", factor)
    if action == "set":
        if name not in model.constants:
            raise unknown("constant", name, model.constants)
        if name in (*model.totals, *model.volumes):
            raise KaiError(f"'{name}' describes the start of the run. Use 'add', 'remove' or 'dilute' instead.")
        try:
            return Step(time_h, "set", name, constant_value(model, name, text))
        except KaiError as error:
            raise KaiError(str(error)) from None
    return Step(time_h, "add" if action == "add" else "remove", free_form(model, name), value_of(model, text, AMOUNT))


def free_form(model: Model, name: str) -> str:
    """The species that `name` means: itself, or the one species that a total starts in."""
    if name in model.initial:
        return name
    if name not in model.totals:
        raise unknown("species or total", name, [*model.totals, *model.initial])
    holders = [species for species, amount in model.initial.items() if name in symbols(amount)]
    if len(holders) != 1:
        raise KaiError(f"'{name}' does not start in one single species. Name the species instead.")
    return holders[0]
