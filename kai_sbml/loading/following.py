"""A protocol's `follow`: a constant takes its course from a column of a bench file."""

from __future__ import annotations

import bisect
import functools
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

from ..core.expressions import NOW, Expr, Num, op
from ..core.network import Model, Network
from ..core.signs import check_signs
from ..core.units import NUMBER, TEMPERATURE, TIME, Dimension
from ..errors import KaiError, located, note, unknown
from ..rules.yaml_reader import Table, plain, table_at, where
from .settings import constant_value, formula_of
from .steps import Ramp, ready_for

M = TypeVar("M", bound=Model)
_UNIT_IN_HEADING = re.compile(r"[(\[]([^()\[\]]+)[)\]]\s*$")


@dataclass(frozen=True)
class Followed:
    """Straight lines between the points, and level beyond their ends. Two points at one time are a jump."""

    constant: str
    source: str  # in words
    times_h: tuple[float, ...]  # from 0
    values: tuple[float, ...]

    def ramps(self) -> list[Ramp]:
        """One from each point to the next, and a level one from the last. A line that goes on needs no new one."""
        ramps: list[Ramp] = []
        for n, (time_h, value) in enumerate(zip(self.times_h, self.values, strict=True)):
            if (is_last := n + 1 == len(self.times_h)) or self.times_h[n + 1] > time_h:
                slope = 0.0 if is_last else (self.values[n + 1] - value) / (self.times_h[n + 1] - time_h)
                if not (ramps and ramps[-1].slope == slope == 0 and ramps[-1].value == value):
                    ramps.append(Ramp(time_h, "set", self.constant, value, slope))
        return ramps

    def formula(self, dimension: Dimension, ramps: Sequence[Ramp] = ()) -> Expr:
        """The same as one formula of the time. It is halved again and again, so that it is not deeply nested."""
        first, *others = ramps = ramps or self.ramps()
        if others:
            early, late = ramps[: len(ramps) // 2], ramps[len(ramps) // 2 :]
            is_early = op("<", NOW, Num(late[0].time_h, TIME))
            return op("if", is_early, self.formula(dimension, early), self.formula(dimension, late))
        rise = op("*", Num(first.slope, dimension / TIME), op("-", NOW, Num(first.time_h, TIME)))
        return op("+", Num(first.value, dimension), rise) if first.slope else Num(first.value, dimension)


def with_points_read(entries: Mapping[str, Any], folder: Path) -> Table:
    """`follow`, with its `points` in place of each file, so that a job holds all that it needs."""
    read = {}
    for name, entry in entries.items():
        with located(where(entry), f"follow '{name}'"):
            if ("file" in entry) == ("points" in entry):
                raise KaiError("give either a 'file', or 'points' like [[0, 30], [12, 37]].")
            read[name] = entry if "points" in entry else table_at(_points_in(entry, folder), where(entry))
    return table_at(read, where(entries))


def _points_in(entry: Mapping[str, Any], folder: Path) -> dict[str, Any]:
    from ..data import read_traces
    from ..data.options import reading_options

    traces = read_traces(folder / entry["file"], **reading_options(entry))
    if len(traces) != 1:
        names = ", ".join(f"'{trace.name}'" for trace in traces[:8])
        raise KaiError(f"the file has {len(traces)} traces: {names}. Choose one with 'value' or 'where'.")
    (trace,) = traces
    if traces.taken["skipped"].get("numbers in other columns"):
        raise KaiError(f"the file has other columns of numbers beside '{trace.name}'. Choose one with 'value'.")
    if traces.taken["skipped"]:
        note(f"read {traces.summary}")
    in_heading = _UNIT_IN_HEADING.search(trace.column or trace.name)
    unit = plain(entry["unit"]) if "unit" in entry else in_heading[1] if in_heading else ""
    points = [
        [repr(time_h), repr(value)] for time_h, value in zip(trace.time_h.tolist(), trace.values.tolist(), strict=True)
    ]
    return {"points": points, "unit": unit, "source": f"'{trace.name}' in {Path(entry['file']).name}"}


def read_followed(entries: Mapping[str, Any], model: Model) -> tuple[Followed, ...]:
    """Of a `follow` whose points are read."""
    found = []
    for name, entry in entries.items():
        with located(where(entry), f"follow '{name}'"):
            if not isinstance(model, Network):
                raise KaiError(f"this needs a rule file or a built-in model, and '{model.name}' is an SBML file.")
            if name not in model.constants:
                raise unknown("constant", name, model.constants)
            model.following([name])  # refuses a total, and what one is made of
            times_h, numbers = _from_time_zero(entry["points"])
            offset, size = _conversion(model, name, str(entry.get("unit", "")))
            values = tuple(offset + size * number for number in numbers)
            for extreme in (min(values), max(values)):
                check_signs(model.with_values({name: constant_value(model, name, extreme)}))
            found.append(Followed(str(name), str(entry.get("source", f"{len(values)} points")), times_h, values))
    return tuple(found)


def _conversion(model: Model, name: str, unit: str) -> tuple[float, float]:
    """What 0 of the file's unit comes to, and what each one more adds."""
    dimension = model.constants[name].dimension
    if not unit and dimension != NUMBER:
        raise KaiError(
            f"the numbers need their unit. Add it, like 'unit: {'°C' if dimension == TEMPERATURE else dimension}'."
        )
    if unit == "%" and dimension == NUMBER:
        return 0.0, 0.01
    try:
        zero, one = (model.at_start(formula_of(model, f"{n} {unit}", dimension, beta=model.beta)) for n in (0, 1))
    except KaiError as error:
        raise KaiError(f"its unit is '{unit}': {error.message} 'unit' overrides the one in a heading.") from None
    return zero, one - zero


def _from_time_zero(points: Sequence[Sequence[Any]]) -> tuple[tuple[float, ...], tuple[float, ...]]:
    times, values = ([float(point[n]) for point in points] for n in (0, 1))
    if times != sorted(times) or not all(abs(number) < 1e300 for number in (*times, *values)):
        raise KaiError("the points have to be finite numbers, in the order of their times.")
    later = bisect.bisect_right(times, 0.0)
    at_zero = values[max(0, later - 1)]
    if 0 < later < len(times):
        at_zero += (values[later] - at_zero) * -times[later - 1] / (times[later] - times[later - 1])
    return (0.0, *times[later:]), (at_zero, *values[later:])


def with_ramps_begun(model: Model, follow: Sequence[Followed]) -> Model:
    """The model as it is just after time 0."""
    firsts = [one.ramps()[0] for one in follow]
    return (
        functools.reduce(lambda before, ramp: ramp.model_after(before), firsts, ready_for(model, firsts))
        if follow
        else model
    )


def with_formulas_for(model: M, follow: Sequence[Followed]) -> M:
    """For an export: the model in which each of these constants is a formula of the time."""
    for one in follow:
        formula = one.formula(model.constants[one.constant].dimension or NUMBER)
        model = model.with_formulas({one.constant: formula}, f"straight lines through {one.source}")
        constant = replace(model.constants[one.constant], source="the protocol")
        model = replace(model, constants={**model.constants, one.constant: constant})
    return model
