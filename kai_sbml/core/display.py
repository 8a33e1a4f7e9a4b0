"""A result in the units that people think in: concentrations for molecules, and percent for fractions."""

from __future__ import annotations

import copy
import math
import re
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from ..errors import KaiError, unknown
from .network import Model
from .units import CONCENTRATION, STANDARD_UNITS, ZERO_CELSIUS

if TYPE_CHECKING:
    import pandas as pd

LEVELS = (
    "amplitude",
    "amplitude_so_far",
    "p_min",
    "p_max",
    "p_mean",
    "minimum",
    "maximum",
)  # in the unit of what is observed
_CONCENTRATIONS = {name: size for name, (size, dimension) in STANDARD_UNITS.items() if dimension == CONCENTRATION}


def chosen_units(model: Model, units: Iterable[str]) -> dict[str, tuple[str, float]]:
    """Our unit -> the user's, and the factor between them."""
    chosen = {}
    for unit in (word for text in units for word in re.split("[, ]+", re.sub("[µμ]", "u", text).strip())):
        if unit in ("percent", "%"):
            chosen[""] = "percent", 100.0
        elif unit in _CONCENTRATIONS:
            if len(model.volumes) != 1 or model.unit_of(model.volumes[0]) != "fl" or model.volumes[0] in model.varying:
                raise KaiError(f"{unit} needs a rule file, or SBML with one fixed compartment in fl.", model.name)
            chosen["molecule/fl"] = unit, 1 / _CONCENTRATIONS[unit]
            chosen["molecule"] = unit, 1 / _CONCENTRATIONS[unit] / model.values[model.volumes[0]]
        elif unit not in ("molecule", "molecules", "fraction"):
            raise unknown("unit", unit, [*_CONCENTRATIONS, "percent", "molecules", "fraction"])
    return chosen


def in_units(table: pd.DataFrame, model: Model, *units: str) -> pd.DataFrame:
    """Give a result in the units of the bench.

    Parameters
    ----------
    table : pandas.DataFrame
        A result of `model`, in molecules and fractions.
    model : Model
        The model that made it.
    *units : str
        "uM" or another concentration, "percent", or both.

    Returns
    -------
    pandas.DataFrame
        A copy, whose ``.attrs`` are in those units too.

    Examples
    --------
    >>> model = kai.load("minimal")
    >>> run = kai.in_units(kai.simulate(model), model, "uM", "percent")
    >>> round(run.attrs["p_max"])
    85
    """
    if not (chosen := chosen_units(model, units)):
        return table
    shown, attrs = table.copy(), copy.deepcopy(table.attrs)
    if "molecule" in chosen and {"beta", *model.volumes} & {*attrs.get("varied", ()), *attrs.get("set_columns", ())}:
        raise KaiError("the volume is varied, so molecules have no one concentration. Leave that unit out.")
    is_growing = bool(model.doubling) and "time" in table and model.volumes[0] in table
    dilutions = [
        step
        for step in attrs.get("protocol", {}).get("steps", ())
        if step["action"] == "dilute" and step["time_h"] <= attrs["hours"]
    ]

    def diluted(time_h: object) -> Any:
        if is_growing:
            return table[model.volumes[0]] / model.values[model.volumes[0]]
        return math.prod(step["value"] ** (time_h >= step["time_h"] - 1e-9) for step in dilutions)

    own = {
        name: unit
        for name, unit in attrs.get("units", {}).items()
        if unit in chosen and (unit or _is_fraction(model, name))
    }
    factors = {name: chosen[unit][1] for name, unit in own.items()}
    for name in (*attrs["varied"], *attrs.get("set_columns", ())) if "varied" in attrs else ():
        if own.get(name) == "molecule":  # it was counted in the volume before --beta
            factors[name] *= model.scales[1]
    attrs["units"] = attrs.get("units", {}) | {name: chosen[unit][0] for name, unit in own.items()}
    for summary in (*attrs.get("rhythms", {}).values(), attrs):
        if (unit := summary.get("level_unit")) == "molecule" and is_growing:
            continue  # the least and the most molecules are not the least and the greatest concentration
        if unit in chosen and (unit or _is_fraction(model, summary["observe"])):
            summary["level_unit"], factor = chosen[unit]
            factor /= diluted(attrs.get("hours", 0)) if unit == "molecule" else 1
            _scale(summary, dict.fromkeys(LEVELS, factor))
            factors |= dict.fromkeys(LEVELS, factor) if summary is attrs and "time" not in table else {}
    for name in factors.keys() & set(table):
        shown[name] = (
            table[name]
            * factors[name]
            / (diluted(table.time) if (dilutions or is_growing) and own[name] == "molecule" else 1)
        )
    first = factors.get(next(iter(attrs.get("varied", ())), ""), 1)
    along = dict.fromkeys(("value", "rhythmic_at", "arrhythmic_at", "from", "to"), first)
    lists = [attrs.get(key) for key in ("edges", "points", "coexistence", "lost")]
    for entry in (entry for entries in lists if isinstance(entries, list) for entry in entries):
        _scale(entry, along | factors)
    for name, ends in attrs.get("ranges", {}).items():
        ends[:] = [end * factors.get(name, 1) for end in ends]
    _scale(attrs, {"dose": factors.get("left_behind", 1)})
    shown.attrs = attrs
    return shown


def add_celsius(table: pd.DataFrame, model: Model, typed: Mapping[str, object]) -> None:
    """Beside each varied temperature that was written in °C, a column NAME_degC. The column NAME is in kelvin."""
    names = [name for name, text in typed.items() if model.in_celsius(name) or re.search("[°º] ?C|degC|℃", str(text))]
    for name in names:
        table[f"{name}_degC"] = (table[name] - ZERO_CELSIUS).round(10)
    if names:
        table.attrs["celsius"] = names


def as_typed(table: pd.DataFrame) -> pd.DataFrame:
    """For printing and drawing: with those temperatures in °C alone, under the names NAME_degC."""
    if not (names := table.attrs.get("celsius")):
        return table
    new = {name: f"{name}_degC" for name in names}
    shown = table.assign(**{name: table[new[name]] for name in names}).drop(columns=[*new.values()]).rename(columns=new)
    attrs = copy.deepcopy(table.attrs)
    along = ("value", "rhythmic_at", "arrhythmic_at", "from", "to") if attrs["varied"][:1] == names[:1] else ()
    for entries in (attrs.get(key) for key in ("edges", "points", "coexistence", "lost")):
        for entry in entries if isinstance(entries, list) else ():
            entry.update({key: entry[key] - ZERO_CELSIUS for key in along if entry.get(key) is not None})
            entry.update({new[name]: entry.pop(name) - ZERO_CELSIUS for name in names if name in entry})
            entry.update({"parameter": new[entry["parameter"]]} if entry.get("parameter") in new else {})
    for name in new.keys() & attrs.get("ranges", {}):
        attrs["ranges"][new[name]] = [end - ZERO_CELSIUS for end in attrs["ranges"].pop(name)]
    shown.attrs = attrs | {"varied": [new.get(name, name) for name in attrs["varied"]], "celsius": []}
    return shown


def _is_fraction(model: Model, name: str) -> bool:
    """An observable with no unit, or a column that stands for one. A plain constant or a species is not."""
    return name in model.observables or name not in (*model.constants, *model.initial)


def _scale(entry: dict[Any, Any], factors: dict[str, float]) -> None:
    entry.update({key: entry[key] * factor for key, factor in factors.items() if entry.get(key) is not None})
