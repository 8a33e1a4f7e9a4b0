"""Changing a model's constants: --set, --alpha and --beta."""

from __future__ import annotations

import math
from collections.abc import Mapping
from numbers import Integral
from typing import TypeVar

from ..core.expressions import Num, evaluate
from ..core.network import Model
from ..core.units import AMOUNT, NUMBER, Dimension
from ..errors import KaiError, located, unknown
from ..rules.expand import as_molecules, quantity

M = TypeVar("M", bound=Model)
Value = float | str
SCALES = ("alpha", "beta")


def check_positive(**numbers: float) -> None:
    for name, number in numbers.items():
        if not (math.isfinite(number) and number > 0):
            raise KaiError(f"{name} must be a finite number above zero, not {number:g}.")


def check_count(name: str, count: int, least: int, most: int) -> None:
    if not isinstance(count, Integral) or not least <= count <= most:
        raise KaiError(f"{name} must be a whole number from {least} to {most:,}, not {count}.")


def value_of(model: Model, value: Value, needed: Dimension | None) -> float:
    """`value` as a number. A bare number is in hours, fl and molecules: it is the number in the SBML."""
    dimensions = {name: constant.dimension or NUMBER for name, constant in model.constants.items()}
    expr, found = quantity(str(value), model.units, dimensions)
    if needed is None and found != NUMBER:
        raise KaiError("the numbers of an SBML file are in that file's own units. Leave the unit out.")
    if needed == AMOUNT:
        expr = as_molecules(expr, found, Num(model.values[model.volumes[0]]))
    elif needed is not None and found not in (NUMBER, needed):
        raise KaiError(f"wrong dimension: it has {found.describe()}, but needs {needed.describe()}.")
    number = evaluate(expr, model.values)
    if number < 0 and needed is not None:
        raise KaiError("the value is negative. Give zero or more.")
    return number


def constant_value(model: Model, name: str, value: Value) -> float:
    """The number that NAME=VALUE stands for. NAME is a constant, alpha or beta."""
    with located(f"{name}={value}"):
        if name not in model.constants and name not in SCALES:
            raise unknown("constant", name, [*model.constants, *SCALES])
        number = value_of(model, value, model.constants[name].dimension if name in model.constants else NUMBER)
        if number <= 0 and (name in model.volumes or name not in model.constants):
            raise KaiError("the value must be above zero.")
        return number


def configure(model: M, settings: Mapping[str, Value] | None = None, alpha: float = 1.0, beta: float = 1.0) -> M:
    """Apply `settings` in order, then scale the totals by alpha, and the totals and the volume by beta."""
    check_positive(alpha=alpha, beta=beta)
    for name, value in (settings or {}).items():
        number = constant_value(model, name, value)
        if name in model.constants:
            model = model.with_values({name: number})
        elif name == "alpha":
            alpha *= number
        else:
            beta *= number
    if alpha == beta == 1:
        return model
    if not model.totals:
        raise KaiError(f"alpha and beta scale the totals (such as N_C), and {model.name} has none. Use --set instead.")
    scaled = {name: model.values[name] * alpha * beta for name in model.totals}
    if beta != 1:
        scaled |= {name: model.values[name] * beta for name in model.volumes}
    return model.with_values(scaled)
