"""Bench protocols: what is done to the tube, and when."""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import astuple, dataclass, replace
from pathlib import Path
from typing import Any, Literal

from ..core.defaults import DEFAULT_HOURS
from ..core.expressions import Expr, Num, Op, evaluate, evaluate_leniently, op, substitute, symbols
from ..core.growth import AGE_ID, age_at, doubling_h, size_at
from ..core.network import Model
from ..core.outputs import PathLike
from ..core.units import AMOUNT, NUMBER, TIME
from ..errors import KaiError, located, note, unknown
from ..rules import yaml_reader
from ..rules.parser import parse_quantity
from ..rules.yaml_reader import where
from .settings import constant_value, formula_of, is_concentration, note_what_is_lost, spelt_out, value_of

SCHEMA = Path(__file__).parent.with_name("protocol.schema.json")
MAX_REPEATS = 10_000
TRAIN = 4  # steps, from which they drive a run, and are no single treatments
SHORTFALL = 1e-6  # of a removal: less may be the solver's error
_TIMING = ("at", "every", "until")

ProtocolLike = PathLike | Mapping[str, Any] | Sequence[Mapping[str, Any]]


@dataclass(frozen=True)
class Step:
    time_h: float
    action: Literal["add", "remove", "dilute", "set", "scale"]  # the last multiplies a constant
    target: str  # a species, a constant, or nothing for a dilution
    value: float  # molecules, the constant's new value, or the factor by which the volume grows

    def amounts_after(self, model: Model, amounts: Sequence[float]) -> list[float]:
        change = {"add": self.value, "remove": -self.value}.get(self.action)
        return [
            max(0.0, amount + change) if change is not None and name == self.target else amount
            for name, amount in zip(model.initial, amounts, strict=True)
        ]

    def constants_after(self, model: Model) -> dict[str, float]:
        """`model` has its constants as they are just before the step."""
        values, name = model.values, self.target
        if self.action == "dilute":
            return {name: values[name] * self.value for name in model.volumes}
        if self.action == "scale":
            return {name: values[name] * self.value}
        if name in model.rule_symbols:
            return {f"{name}(held)": 1.0, f"{name}(level)": self.value}
        if name in model.rate_rules and name not in model.boundary and self.action != "set":  # it may have either sign
            return {name: values[name] + (self.value if self.action == "add" else -self.value)}
        if name not in model.boundary:
            return {name: self.value} if self.action == "set" else {}
        # A boundary species is held as a constant. It is set in the file's terms, and added in molecules.
        formula = model.boundary[name] if self.action == "set" else substitute(model.readout(name), {name: Num(1)})
        if not all(used in values for used in symbols(formula)):
            raise KaiError(
                f"'{name}' is a boundary species in a compartment that follows a rule. Change it by an event."
            )
        dose = self.value / evaluate(formula, values)
        return {name: {"set": dose, "add": values[name] + dose, "remove": max(0.0, values[name] - dose)}[self.action]}

    def model_after(self, model: Model) -> Model:
        """A constant that is a formula stays one when it is scaled."""
        if self.action == "scale" and (constant := model.constants[self.target]).derived:
            return model.with_formulas({self.target: _times(self.value, constant.value)})
        return model.with_values(self.constants_after(model))


class Withdrawal(Step):
    """A removal on which a total's new value counts, so that it must not fall short."""


def check_enough(step: Step, model: Model, amounts: Sequence[float]) -> None:
    """Of a protocol's step, just before it is taken."""
    if step.action != "remove" or step.target not in model.initial:
        return
    there = amounts[list(model.initial).index(step.target)]
    if there < step.value and not math.isclose(there, step.value, rel_tol=SHORTFALL):
        if isinstance(step, Withdrawal):
            raise KaiError(
                f"only {there:.6g} of the {step.value:.6g} molecules are there as '{step.target}', the form in which "
                "the total starts, so the total would not say what the tube holds. Remove fewer, or use 'dilute'."
            )
        note(f"the step at {step.time_h:g} h finds less '{step.target}' than it asks for, and removes what there is.")


def _times(factor: float, formula: Expr) -> Expr:
    """Factors are gathered, since a step may repeat thousands of times."""
    match formula:
        case Op("*", (Num(value, dimension), rest)):
            return op("*", Num(factor * value, dimension), rest)
    return op("*", Num(factor), formula)


def ready_for(model: Model, steps: Iterable[Step]) -> Model:
    """The model in a form in which these steps can be taken."""
    return model.ready_to_change(
        name for step in steps for name in (model.volumes if step.action == "dilute" else [step.target])
    )


@dataclass(frozen=True)
class Sample:
    age_h: float  # how long it was incubated before mixing
    share: float  # of the mixture's volume


@dataclass(frozen=True)
class Protocol:
    steps: tuple[Step, ...] = ()
    mix: tuple[Sample, ...] = ()


def read_protocol(source: ProtocolLike | None, model: Model, hours: float | None = None) -> Protocol:
    """A protocol from a YAML file, from the same structure in Python, or from a list of steps.

    Steps that repeat are written out, up to `hours`.
    """
    return Protocol() if source is None else protocol_for(protocol_document(source), model, hours)


def judged_stretch(source: ProtocolLike | None, model: Model, hours: float) -> tuple[float, bool]:
    """The time from which a run is judged, and whether it is driven from then on.

    It is driven by a step that repeats to the end, and by a train of steps that goes on to the end. Otherwise it is
    judged from its last step on.
    """
    alone_from, driven_from, every = [0.0], [], set()
    for entry in [] if source is None else protocol_document(source).get("steps", []):
        repeats = [
            time for time in _repeats(model, _read(model, entry["at"], TIME, "at"), entry, hours) if time <= hours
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


def protocol_document(source: ProtocolLike) -> Mapping[str, Any]:
    if not isinstance(source, Mapping | list | tuple):
        return yaml_reader.read(str(source), SCHEMA)
    document = {"format": 1, **(source if isinstance(source, Mapping) else {"steps": list(source)})}
    yaml_reader.validate(document, SCHEMA)
    return document


def protocol_for(document: Mapping[str, Any], model: Model, hours: float | None = None) -> Protocol:
    """Its formulas are worked out with the constants of `model`."""
    return Protocol(_steps(document.get("steps", []), model, hours), _samples(document.get("mix", []), model))


def _read(model: Model, text: Any, needed: Any, context: str) -> float:
    with located(where(text), context):
        return value_of(model, text, needed)


def is_self_contained(model: Model) -> bool:
    """Whether its amounts alone say how it goes on."""
    return not (model.varying or model.events or model.follows_time())


def _samples(entries: Sequence[Mapping[str, Any]], model: Model) -> tuple[Sample, ...]:
    if entries and model.doubling:
        raise KaiError("cells cannot be pooled as samples of a tube are. Leave 'mix' out.", where(entries))
    if entries and not is_self_contained(model):
        raise KaiError(
            f"samples of {model.name} cannot be pooled: it has events, rate rules or a clock.", where(entries)
        )
    parts = [_read(model, entry.get("parts", 1), NUMBER, "parts") for entry in entries]
    if not all(parts):
        raise KaiError("every sample needs more than 0 parts. Remove the empty one.", where(entries))
    ages = [_read(model, entry["age"], TIME, "age") for entry in entries]
    return tuple(Sample(age, part / math.fsum(parts)) for age, part in zip(ages, parts, strict=True))


def _repeats(model: Model, first_h: float, entry: Mapping[str, Any], hours: float | None) -> list[float]:
    if "every" not in entry:
        if "until" in entry:
            raise KaiError("'until' ends a step that repeats. Add 'every'.", where(entry))
        return [first_h]
    every = _read(model, entry["every"], TIME, "every")
    until = _read(model, entry["until"], TIME, "until") if "until" in entry else math.inf
    if not every or until < first_h:
        raise KaiError("'every' must be above zero, and 'until' no earlier than 'at'.", where(entry))
    end = min(until, max(first_h, hours or DEFAULT_HOURS)) if hours or until == math.inf else until
    if (count := (end - first_h) / every) > MAX_REPEATS:
        raise KaiError(f"the step repeats over {MAX_REPEATS:,} times, which is the limit.", where(entry))
    return [round(first_h + n * every, 12) for n in range(1 + math.floor(count + 1e-9))]


def _steps(entries: Sequence[Mapping[str, Any]], model: Model, hours: float | None) -> tuple[Step, ...]:
    steps: list[Step] = []
    timed = [(_read(model, entry["at"], TIME, "at"), entry) for entry in entries]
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
                    new += _keeping_its_size(model, time_h, new) if model.doubling else []
                for step in new:
                    model = step.model_after(ready_for(model, [step]) if name in model.rule_symbols else model)
                steps += new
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
    if not doubling_h(after) > 0:
        raise KaiError("the doubling time must be above zero.")
    if doubling_h(after) == doubling_h(cell):
        return []
    return [Step(time_h, "set", AGE_ID, (age_at(cell, time_h) - time_h / doubling_h(after)) % 1)]


def _steps_for(model: Model, time_h: float, action: str, name: str, text: str) -> list[Step]:
    changing = (*model.varying, *model.rule_symbols)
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
        number = constant_value(model, name, value, model.beta)
    except KaiError as error:
        raise KaiError(str(error)) from None
    if name in model.constants and model.constants[name].derived:
        formula = formula_of(model, value, model.constants[name].dimension, name, model.beta)
        at_zero, at_one, at_three = (evaluate_leniently(formula, model.values | {name: x}) for x in (0.0, 1.0, 3.0))
        if at_zero == 0 and at_one > 0 and math.isclose(at_three, 3 * at_one):
            return Step(time_h, "scale", name, at_one)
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
