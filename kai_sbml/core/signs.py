"""What may be negative: any constant, as a free energy is, but no rate, amount or volume."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from ..errors import KaiError, located
from .defaults import default_points
from .expressions import Expr, Sym, evaluate, factors_of, show, symbols, uses_time
from .network import Family, Model, Network
from .units import AMOUNT, CONCENTRATION, VOLUME, Dimension

if TYPE_CHECKING:
    from .arrays import Floats

ROUNDING = 1e-9  # of its largest size, by which an input that touches 0 may seem to fall below it


def check_sign(value: float, dimension: Dimension | None, is_celsius: bool = False) -> None:
    """Of a constant by itself. One with the unit of a rate may be a difference of two, and so `check_rates` decides."""
    if value < 0 and is_celsius:
        raise KaiError("it is below absolute zero. Give the unit: a bare number is in kelvin.")
    if value < 0 and dimension in (AMOUNT, CONCENTRATION, VOLUME):
        raise KaiError(f"the value is negative ({value:g}), which no amount or volume can be. Give zero or more.")


def check_rates(family: Family, values: Mapping[str, float]) -> None:
    """A law may run backwards, as a net rate does, but not because a constant in front of it is negative."""
    has_negative = min(values.values()) < 0
    for rate in family.distinct_rates:
        if family.has_laws and not (has_negative and _has_wrong_sign(rate, values)):
            continue
        if family.has_laws or evaluate(rate, values) < 0:
            cause = f"the rate '{show(rate)[:80]}' of family '{family.id}' is negative."
            raise KaiError(f"{cause} Give its constants other values, or write the reaction the other way round.")


def _has_wrong_sign(law: Expr, values: Mapping[str, float]) -> bool:
    fixed = [one for one in factors_of(law) if all(name in values for name in symbols(one)) and not uses_time(one)]
    reads_negative = any(values[name] < 0 for factor in fixed for name in symbols(factor))
    return reads_negative and math.prod(evaluate(factor, values) for factor in fixed) < 0


def check_signs(network: Network, values: Mapping[str, float] | None = None) -> None:
    """Of a model whose settings have changed; or with other `values` of its constants."""
    values = values or network.values
    for name, constant in network.constants.items():
        if constant.derived and values[name] < 0:
            try:
                check_sign(values[name], constant.dimension)
            except KaiError as error:
                raise KaiError(f"{name}: {error.message}") from None
    for family in network.families:
        check_rates(family, values)


def check_signs_during(model: Model, from_h: float, rows_h: Sequence[float] | Floats) -> None:
    """The same for a model with inputs, from a moment to the last of some rows. Its rates are looked at on a grid."""
    if not (model.inputs and len(rows_h) and isinstance(model, Network)):
        return
    import numpy as np

    times = np.union1d(rows_h, np.linspace(from_h, rows_h[-1], default_points(rows_h[-1] - from_h)))
    rates = [rate for family in model.families if not family.has_laws for rate in family.distinct_rates]
    formulas = [*map(Sym, model.inputs), *dict.fromkeys(filter(model.is_input, rates))]
    courses = [np.broadcast_to(one, times.shape) for one in model.evaluated(formulas, times, [0.0] * len(model.state))]
    suspects = {int(own.argmin()) for own in courses if own.min() < -ROUNDING * np.abs(own).max()}
    for row in sorted(suspects):
        now = {name: float(own[row]) for name, own in zip(model.inputs, courses, strict=False)}
        with located(model.name, f"at {times[row]:.4g} h"):
            check_signs(model, model.values | now)
