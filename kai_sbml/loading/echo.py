"""A value in the words and the unit in which a user wrote it."""

from __future__ import annotations

import re

from ..core.expressions import evaluate, symbols
from ..core.growth import AGE_ID, size_at
from ..core.network import Model, Network
from ..core.units import CONCENTRATION, NUMBER, TEMPERATURE, ZERO_CELSIUS, in_hours
from ..errors import KaiError
from ..rules.quantities import quantity
from ..rules.tokens import normalise
from ..rules.wildcards import is_pattern, matches
from .settings import dimension_of, is_scale

MONOMERS = {"monomer": 1, "dimer": 2, "trimer": 3, "tetramer": 4, "pentamer": 5, "hexamer": 6}
_WITH_UNIT = re.compile(r"[0-9.]+(?:[eE][+-]?[0-9]+)?\s*([A-Za-z/].*?)(?:\s*/\s*[0-9.]+)?")


def in_unit_of(model: Model, name: str, value: float, text: str | None = None) -> tuple[float, str]:
    """A value of a constant or a start, in the unit of `text`; by default, in the unit that it was last written in.

    Where that has no plain unit, it is in hours, fl and molecules.
    """
    if text is None:
        text = model.constants[name].written if name in model.constants else ""
    ours = dimension_of(model, name)
    if ours == TEMPERATURE and ("degC" in normalise(text) or (model.in_celsius(name) and not text.endswith("K"))):
        return value - ZERO_CELSIUS, "°C"
    if ours and (match := _WITH_UNIT.fullmatch(normalise(text))):
        try:
            unit, dimension = quantity(f"1 {match[1]}", model.units, {})
        except KaiError:  # it is a formula of constants
            return value, str(ours)
        if dimension == ours != NUMBER:
            return value / evaluate(unit, {}), match[1]
        if dimension == CONCENTRATION:
            return value / model.values[model.volumes[0]] / evaluate(unit, {}), match[1]
    return value, str(ours or "")


def _shown(value: float, unit: str) -> str:
    return f"{value:.6g} {unit}".strip()


def what_it_counts(model: Model, name: str) -> tuple[str, int]:
    """For a total: words such as "KaiC hexamers", and the monomers in each, as its source or its component says."""
    if not isinstance(model, Network) or name not in model.totals:
        return "", 1
    holders = [model.species[species] for species, start in model.initial.items() if symbols(start) == [name]]
    held = [model.components[part].name for species in holders for part, count in species.holds.items() if count]
    for text in (model.constants[name].source, *held):
        if match := re.search(rf"(\w+ )?({'|'.join(MONOMERS)})", text):
            return f"{match[0]}s", MONOMERS[match[2]]
    return "", 1


def echo(before: Model, after: Model, name: str, text: str) -> str:
    """What the setting NAME=TEXT came to, since a bare number can surprise."""
    if is_pattern(name):
        return f"{name} = {text}, for {', '.join(matches(name, before.constants))}"
    if is_scale(before, name) or name in after.rule_symbols or (name in after.initial and name in after.file_symbols):
        return f"{name} = {text}"
    if name in after.inputs:
        return f"{name} = {text}, which follows the time"
    value = after.settings[name]
    number, unit = in_unit_of(after, name, value, text)
    line, remarks = f"{name} = {_shown(number, unit)}", []
    counted, monomers = what_it_counts(before, name)
    if counted:
        line += f" of {counted}" + f", which is {_shown(monomers * number, unit)} of monomers" * (monomers > 1)
    if (plain := in_hours(value, dimension_of(after, name))) != _shown(number, unit) and unit != "°C":
        remarks.append(plain)
    if name in before.constants:
        old = before.constants[name]
        was = _shown(*in_unit_of(before, name, before.values[name], text))
        is_news = old.written and not was.startswith(old.written) and normalise(was) != normalise(old.written)
        remarks.append(f"was {was}" + f", written {old.written}" * bool(is_news))
    if (size := size_at(after, 0.0)) != 1:
        if name in (*after.initial, *after.totals, *after.volumes):
            line += f" in a newborn cell, and {_shown(size * value, str(dimension_of(after, name)))} in this one"
        elif name == AGE_ID:
            remarks.append(f"the starts are those of a newborn cell, and this one has {size:.4g} times as much")
    line = f"{line} ({'; '.join(remarks)})" if remarks else line
    return re.sub(r"(?<=\d) molecule(?![\w/^*])", " molecules", line)
