"""Changing a model's constants: --set, --alpha and --beta."""

from __future__ import annotations

import math
from collections.abc import Mapping
from numbers import Integral
from typing import TypeVar

from ..core.expressions import Num, evaluate, op, substitute
from ..core.network import Model, Network
from ..core.units import AMOUNT, CONCENTRATION, NUMBER, STANDARD_UNITS, TIME, Dimension
from ..errors import KaiError, located, note, unknown
from ..rules.expand import as_molecules, quantity

M = TypeVar("M", bound=Model)
Value = float | str
SCALES = ("alpha", "beta")
_TIME_UNITS = STANDARD_UNITS | {"ms": (1 / 3.6e6, TIME), "week": (168.0, TIME), "year": (8766.0, TIME)}


def check_positive(**numbers: float) -> None:
    for name, number in numbers.items():
        if not (math.isfinite(number) and number > 0):
            raise KaiError(f"{name} must be a finite number above zero, not {number:g}.")


def check_count(name: str, count: int, least: int, most: int) -> None:
    if not isinstance(count, Integral) or not least <= count <= most:
        raise KaiError(f"{name} must be a whole number from {least} to {most:,}, not {count}.")


def hours_in(value: Value, name: str) -> float:
    """A time as users write it: 24, 24h, 3 d, or a unit alone."""
    with located(f"{name} '{value}'"):
        text = str(value).strip()
        expr, found = quantity(f"1 {text}" if text.isalpha() else text, _TIME_UNITS, {})
        if found not in (NUMBER, TIME) or (hours := evaluate(expr, {})) < 0:
            raise KaiError("write a time of zero or more, like 24, 24h, 90min or 3d.")
        return hours


def value_of(model: Model, value: Value, needed: Dimension | None, volume: float | None = None) -> float:
    """`value` as a number. A bare number is in hours, fl and molecules: it is the number in the SBML."""
    dimensions = {name: constant.dimension or NUMBER for name, constant in model.constants.items()}
    expr, found = quantity(str(value), model.units, dimensions)
    if needed is None and found != NUMBER:
        raise KaiError("the numbers of an SBML file are in that file's own units. Leave the unit out.")
    if needed == AMOUNT:
        if found == CONCENTRATION and not isinstance(model, Network):
            raise KaiError("for an SBML file, give a number of molecules.")
        expr = as_molecules(expr, found, Num(volume or model.values[model.volumes[0]] if found == CONCENTRATION else 1))
    elif needed is not None and found not in (NUMBER, needed):
        raise KaiError(f"wrong dimension: it has {found.describe()}, but needs {needed.describe()}.")
    number = evaluate(expr, model.values)
    if number < 0 and needed is not None:
        raise KaiError("the value is negative. Give zero or more.")
    return number


def constant_value(model: Model, name: str, value: Value, volume: float | None = None) -> float:
    """The number that NAME=VALUE stands for. NAME is a constant, alpha, beta, or a species, for its start."""
    with located(f"{name}={value}"):
        if name in model.constants:
            needed = model.constants[name].dimension
        elif name in model.initial:
            needed = AMOUNT if isinstance(model, Network) else None
        elif name in SCALES:
            needed = NUMBER
        else:
            raise unknown("constant", name, [*model.constants, *SCALES])
        number = value_of(model, value, needed, volume)
        if number <= 0 and (name in model.volumes or is_scale(model, name)):
            raise KaiError("the value must be above zero.")
        return number


def is_scale(model: Model, name: str) -> bool:
    return name in SCALES and name not in model.constants and name not in model.initial


def with_numbers(model: M, numbers: Mapping[str, float]) -> M:
    """The model with these values of constants, starts, alpha and beta, taken as they are."""
    model = model.with_values({name: number for name, number in numbers.items() if name in model.constants})
    # The start of a species of an SBML file is in the file's own terms, like all its other numbers.
    symbols = getattr(model, "file_symbols", {})
    starts = {name: Num(number, AMOUNT) for name, number in numbers.items() if name in model.initial}
    if starts:
        model = model.with_starts(
            {name: substitute(symbols.get(name, start), {name: start}) for name, start in starts.items()}
        )
    return _scaled(model, *(numbers[name] if name in numbers and is_scale(model, name) else 1.0 for name in SCALES))


def configure(model: M, settings: Mapping[str, Value] | None = None, alpha: float = 1.0, beta: float = 1.0) -> M:
    """Apply `settings` in order, then scale the totals by alpha, and the totals and the volume by beta.

    An amount that is given as a concentration is one in the volume that the settings end with.
    """
    check_positive(alpha=alpha, beta=beta)
    original, volume, settings = model, None, settings or {}
    for _ in range(1 + (isinstance(model, Network) and model.volumes[0] in settings)):
        model, scales = original, {"alpha": alpha, "beta": beta}
        for name, value in settings.items():
            number = constant_value(model, name, value, volume)
            if is_scale(model, name):
                scales[name] *= number
            else:
                model = with_numbers(model, {name: number})
        volume = model.values[model.volumes[0]] if model.volumes else None
    return _scaled(model, **scales)


def _scaled(model: M, alpha: float, beta: float) -> M:
    """alpha scales the totals, or every start if there are none. beta scales all that grows with the volume."""
    if alpha != 1:
        totals = {name: model.values[name] * alpha for name in model.totals}
        model = model.with_values(totals) if totals else _starting_at(model, model, alpha)
    if beta == 1:
        return model
    powers = dict.fromkeys((*model.totals, *model.volumes), 1)
    for name, constant in model.constants.items():
        if (
            constant.dimension
            and not constant.derived
            and (power := constant.dimension.amount + constant.dimension.volume)
        ):
            powers[name] = power
    scaled = _starting_at(
        model.with_values({n: model.values[n] * beta**power for n, power in powers.items()}), model, beta
    )
    if not isinstance(model, Network) and not _grows_in_step(model, scaled, beta):
        note(f"{model.name}: its rates do not grow in step with its volume, so --beta changes its ODE too.")
    return scaled


def _starting_at(model: M, before: Model, factor: float) -> M:
    """`model`, with every species starting at `factor` times its amount in `before`."""
    amounts = zip(model.initial, model.initial_amounts(), before.initial_amounts(), strict=True)
    starts = {
        name: op("*", Num(factor * old / new), model.initial[name]) if new else Num(factor * old, AMOUNT)
        for name, new, old in amounts
        if not math.isclose(new, factor * old, rel_tol=1e-12)
    }
    return model.with_starts(starts) if starts else model


def _grows_in_step(before: Model, after: Model, beta: float) -> bool:
    rates = []
    for model, size in ((before, 1.0), (after, beta)):
        most = max(before.initial_amounts(), default=0) or 1.0
        state = [size * most * (0.3 + 0.1 * (n % 7)) for n in range(len(model.initial))]
        laws = [channel.macroscopic_rate for channel in model.channels]
        rates.append(
            [rate / size for rate in model.evaluated(laws, 1.0, [*state, *(model.values[n] for n in model.varying)])]
        )
    return all(math.isclose(a, b, rel_tol=1e-6) for a, b in zip(*rates, strict=False))
