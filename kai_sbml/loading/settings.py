"""`configure`: the one function from a model and its settings to another model.

--set, --alpha and --beta, and an experiment's `base` and `set` go through it, and `with_point` adds to those.
The values in a protocol are read by the same `formula_of`.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from numbers import Integral, Real
from typing import Any, TypeVar

from ..core.dependencies import dependency_order
from ..core.expressions import Celsius, Expr, Num, evaluate, op, substitute, symbols, uses_time
from ..core.fields import Change
from ..core.network import Model, Network
from ..core.signs import check_sign, check_signs
from ..core.units import AMOUNT, CONCENTRATION, NUMBER, TEMPERATURE, Dimension
from ..errors import KaiError, collected_notes, located, note, unknown
from ..rules.quantities import as_molecules, check_celsius, quantity, temperatures_in
from ..rules.quantities import check_positive as check_positive
from ..rules.quantities import hours_in as hours_in
from ..rules.wildcards import for_each, is_pattern
from .scaling import scaled, with_larger_units

M = TypeVar("M", bound=Model)
Value = float | str
SCALES = ("alpha", "beta")


def check_count(name: str, count: int, least: int, most: int) -> None:
    if not isinstance(count, Integral) or not least <= count <= most:
        raise KaiError(f"{name} must be a whole number from {least} to {most:,}, not {count}.")


def formula_of(model: Model, value: Value, needed: Dimension | None, own: str = "", beta: float = 1.0) -> Expr:
    """`value` as a formula of the model's constants, and of the name `own`, in the unit `needed`.

    A bare number is in hours, fl and molecules, as in the SBML. `needed` is None for the numbers of an SBML file, which
    keep that file's units. `beta` multiplies the molecules and volumes that are written in it.
    """
    expr: Expr
    if isinstance(value, Real) and math.isfinite(value):
        expr, found = Num(float(value)), NUMBER
    else:
        dimensions = {name: constant.dimension or NUMBER for name, constant in model.constants.items()}
        dimensions = ({own: needed or NUMBER} if own else {}) | dimensions
        may_follow_time = isinstance(model, Network) and own in model.constants
        expr, found = quantity(str(value), model.units, dimensions, celsius_constants(model), own, may_follow_time)
    if needed is None:
        if found != NUMBER:
            raise KaiError("the numbers of an SBML file are in that file's own units. Leave the unit out.")
        return expr
    if needed == AMOUNT and found == CONCENTRATION:
        if not isinstance(model, Network):
            raise KaiError("for an SBML file, give a number of molecules.")
        volume = model.constants[model.volumes[0]].value
        return _folded(op("*", with_larger_units(expr, beta), volume), needed)
    if needed == AMOUNT:
        expr = as_molecules(expr, found, Num(1))
    elif found == NUMBER != needed:
        expr = _folded(op("*", expr, Num(1, needed)), needed)
    elif found != needed:
        raise KaiError(f"wrong dimension: it has {found.describe()}, but needs {needed.describe()}.")
    # An SBML file does not say by its units what grows with the tube, but its totals and volumes have grown already.
    has_grown = not isinstance(model, Network) and model.behind([expr]) & {*model.totals, *model.volumes}
    return expr if has_grown else with_larger_units(expr, beta)


def is_concentration(model: Model, text: str) -> bool:
    dimensions = {name: constant.dimension or NUMBER for name, constant in model.constants.items()}
    return quantity(text, model.units, dimensions)[1] == CONCENTRATION


def celsius_constants(model: Model) -> set[str]:
    """The temperatures that are written in °C, and those that are formulas of them."""
    formulas = {name: one.value for name, one in model.constants.items() if one.dimension == TEMPERATURE}
    found: set[str] = set()
    for name in dependency_order(formulas):
        if temperatures_in(formulas[name], found) == 1:
            found.add(name)
    return found


def _check_no_difference(model: Model, name: str, formula: Expr) -> None:
    """A constant that the model's formulas use as a difference cannot be given in °C, as in a rule file."""
    celsius = celsius_constants(model)
    if name in model.constants and name not in celsius and temperatures_in(formula, celsius) == 1:
        rates = {id(channel.coefficient): channel.coefficient for channel in model.ode_channels}
        for used in (*(one.value for one in model.constants.values()), *rates.values(), *model.observables.values()):
            check_celsius(used, {*celsius, name})


def _folded(expr: Expr, dimension: Dimension | None) -> Expr:
    """A formula of numbers alone is a number."""
    if isinstance(expr, Num) or symbols(expr) or uses_time(expr):
        return expr
    return Num(evaluate(expr, {}), dimension or NUMBER)


def value_of(model: Model, value: Value, needed: Dimension | None, beta: float = 1.0) -> float:
    """`formula_of`, worked out."""
    formula = formula_of(model, value, needed, beta=beta)
    _check_is_fixed(model, formula)
    number = evaluate(formula, model.values)
    if number < 0 and needed is not None:
        raise KaiError("the value is negative. Give zero or more.")
    return number


def _check_is_fixed(model: Model, formula: Expr) -> None:
    if isinstance(model, Network) and model.is_input(formula):
        raise KaiError("this follows the time, and here it has to be one number. Change a constant that it is made of.")


def constant_value(model: Model, name: str, value: Value, beta: float = 1.0, at_start: bool = False) -> float:
    """The number that NAME=VALUE stands for. NAME is a constant, alpha, beta, or a species, for its start.

    A value that follows the time is refused, unless the number is wanted `at_start`.
    """
    with located(f"{name}={value}"):
        formula = _new_definition(model, name, value, beta)
        if not at_start and name in model.constants:
            _check_is_fixed(model, formula)
        number = model.at_start(formula)
        _check_value(model, name, number)
        if number < 0 and name in model.constants and isinstance(model, Network):
            check_signs(model.with_values({name: number}))
    return number


def is_scale(model: Model, name: str) -> bool:
    return name in SCALES and name not in (*model.constants, *model.initial, *model.rule_symbols)


def dimension_of(model: Model, name: str) -> Dimension | None:
    """Of anything that can be set."""
    if name in model.constants:
        return model.constants[name].dimension
    if name in model.initial:
        return AMOUNT if isinstance(model, Network) else None
    if name in model.rule_symbols:
        return None
    if name in SCALES:
        return NUMBER
    raise unknown("constant", name, [*model.constants, *model.rule_symbols, *SCALES])


def definition_of(model: Model, name: str) -> Expr:
    """What the name means in its own new value. For a species that is its start, in the file's own terms."""
    if name in model.constants:
        return model.constants[name].value
    if name in model.initial and name in model.file_symbols:
        return op("/", model.initial[name], substitute(model.file_symbols[name], {name: Num(1)}))
    return model.initial.get(name) or model.definitions.get(name) or Num(1)


def _new_definition(model: Model, name: str, value: Value, beta: float) -> Expr:
    dimension = dimension_of(model, name)
    expr = formula_of(model, value, dimension, name, beta)
    if dimension == TEMPERATURE:
        _check_no_difference(model, name, expr)
    if isinstance(expr, Num):
        return model.number_for(name, expr.value) if name in model.constants and isinstance(value, Real) else expr
    # Constants that follow this one are written out as they are now, or the new formula would go round in a circle.
    formulas = {other: one.value for other, one in model.constants.items() if other != name}
    meanings = {name: definition_of(model, name)}
    for other in dependency_order(formulas, symbols(expr)):
        if not meanings.keys().isdisjoint(symbols(formulas[other])):
            meanings[other] = substitute(formulas[other], meanings)
    expr = _folded(substitute(expr, meanings), dimension)
    return Celsius(expr.value, expr.dimension) if model.in_celsius(name) and isinstance(expr, Num) else expr


def _check_value(model: Model, name: str, number: float) -> None:
    if not math.isfinite(number):
        raise KaiError("the value is not a finite number.")
    check_sign(number, dimension_of(model, name), model.in_celsius(name))
    if number <= 0 and (name in model.volumes or is_scale(model, name)):
        raise KaiError("the value must be above zero.")


def _defined(model: M, name: str, formula: Expr, written: str = "") -> M:
    """The model with a new definition of a constant, of a species' start, or of a symbol that has a rule."""
    if name in model.initial:
        start = Num(formula.value, AMOUNT) if isinstance(formula, Num) else formula
        return model.with_starts({name: substitute(model.file_symbols.get(name, start), {name: start})})
    if name in model.rule_symbols:
        if uses_time(formula) or not all(used in model.constants for used in symbols(formula)):
            return model.with_rule(name, formula)
        model = model.with_rule(name, None)
    if name in model.volumes and isinstance(model, Network):  # as in a rule file, the volume is a number
        _check_is_fixed(model, formula)
        formula = model.number_for(name, model.at_start(formula))
    return model.with_formulas({name: formula}, written)


def note_what_is_lost(model: Model, name: str, when: str = "") -> None:
    """For a plain number that takes the place of a formula."""
    old = definition_of(model, name)
    followed = [used for used in symbols(old) if used not in model.volumes] + ["the time"] * uses_time(old)
    if followed:
        what = f"the start of {name}" if name in model.initial else name
        note(
            f"{what} is a plain number{when}, and no longer follows {', '.join(followed[:6])}. To keep its formula, "
            f"give a multiple of it, like {name}=2*{name}."
        )


def with_numbers(model: M, numbers: Mapping[str, float]) -> M:
    """`configure` for numbers that a search tries: they are neither checked nor remarked on."""
    model = model.with_values({name: number for name, number in numbers.items() if name in model.constants})
    for name, number in numbers.items():
        if name not in model.constants and not is_scale(model, name):
            model = _defined(model, name, Num(float(number)))
    return scaled(model, *(numbers[name] if name in numbers and is_scale(model, name) else 1.0 for name in SCALES))


def with_factors(model: M, factors: Mapping[str, float]) -> M:
    """The model with each of these constants multiplied, so that a formula stays one."""
    formulas = {name: op("*", Num(by), model.constants[name].value) for name, by in factors.items()}
    return model.with_formulas(formulas) if formulas else model


def spelt_out(model: Model, settings: Mapping[str, Any]) -> list[tuple[str, Any]]:
    """In their order, with a setting for each constant that a pattern of names matches."""
    return [
        pair
        for name, value in settings.items()
        for pair in (
            for_each(name, value, model.constants, model.units).items() if is_pattern(name) else [(name, value)]
        )
    ]


def configure(
    model: M,
    settings: Mapping[str, Value] | None = None,
    alpha: float = 1.0,
    beta: float = 1.0,
    *,
    for_whole_tube: bool = False,
) -> M:
    """Apply `settings` in order, then scale the totals by alpha, and the totals and the volume by beta.

    A formula stays one, and in it the constant's own name means its old definition. The volume is set first, so that
    a concentration is one in the new volume. `for_whole_tube` says that the settings were written for the tube as it
    was before any beta, as an experiment's are, so that their molecules are to be scaled like its own.
    """
    check_positive(alpha=alpha, beta=beta)
    if not settings and alpha == beta == 1:
        return model
    change, before = Change(dict(settings or {}), alpha, beta), model
    scales = {"alpha": alpha, "beta": beta}
    for name, value in sorted(spelt_out(model, change.settings), key=lambda pair: pair[0] not in before.volumes):
        with located(f"{name}={value}"):
            formula = _new_definition(model, name, value, before.beta if for_whole_tube else 1.0)
            _check_value(model, name, number := model.at_start(formula))
            if is_scale(model, name):
                scales[name] *= number
                continue
            if isinstance(formula, Num):
                note_what_is_lost(model, name)
            model = _defined(model, name, formula, str(value))
    with located(", ".join(f"{name}={value}" for name, value in change.settings.items())):
        _check_formulas(model)
    lineage: dict[str, Any] = {"origin": before.origin or before, "history": (*before.history, change)}
    unscaled, earlier = replace(model, **lineage), (1.0, 1.0)
    if model is before:  # it is only scaled, perhaps once more
        unscaled, earlier = before.before_scaling, before.scales
    both = earlier[0] * scales["alpha"], earlier[1] * scales["beta"]
    return replace(scaled(model, **scales), **lineage, unscaled=None if both == (1, 1) else unscaled, scales=both)


def with_point(model: M, point: Mapping[str, Value], factors: Mapping[str, float] | None = None) -> M:
    """The model as it would be with `point` among its last settings, and so before its alpha and beta.

    This is how a scan, a bifurcation diagram, a night and a fit apply their values. Numbers are not checked.
    `factors` multiply constants that are formulas.
    """
    if not point and not factors:
        return model
    base, scales = model.before_scaling, dict(zip(SCALES, model.scales, strict=True))
    own = {name: value for name, value in point.items() if not is_scale(base, name)}
    scales |= {name: scales[name] * constant_value(base, name, point[name]) for name in point.keys() - own.keys()}
    if base.history and isinstance(base, Network) and not own.keys().isdisjoint(base.volumes):
        base = _in_volume(base, {name: own.pop(name) for name in base.volumes})
    texts = {name: value for name, value in own.items() if isinstance(value, str)}
    numbers = {name: value for name, value in own.items() if not isinstance(value, str)}
    changed = configure(with_factors(with_numbers(base, numbers), factors or {}), texts)
    return replace(configure(changed, None, scales["alpha"], scales["beta"]), fit=model.fit)


def checked_point(model: M, point: Mapping[str, Value]) -> M:
    """`with_point`, which refuses what --set would: a constant that follows these may have turned negative."""
    changed = with_point(model, point)
    with located(", ".join(f"{name}={value}" for name, value in point.items())):
        _check_formulas(changed)
    return changed


def _check_formulas(model: Model) -> None:
    if model.doubling and not model.at_start(model.doubling) > 0:
        raise KaiError("the doubling time must be above zero.", model.name)
    for name in (name for name in model.changed if model.constants[name].derived):
        with located(f"{name}={model.constants[name].written}"):
            _check_value(model, name, model.values[name])
    if isinstance(model, Network):
        check_signs(model)


def _in_volume(model: M, volume: Mapping[str, Value]) -> M:
    """Its last settings are made again, since an amount that is set as a concentration is one in the final volume."""
    result: M = model.origin
    with collected_notes():
        for change in model.history[:-1]:
            result = configure(result, change.settings, change.alpha, change.beta)
        last = {name: value for name, value in model.history[-1].settings.items() if not is_scale(model, name)}
        return replace(configure(result, {**last, **volume}), beta=model.beta)


def beneath(model: M, settings: Mapping[str, Value]) -> M:
    """The model as it would be if its file had these settings, with its own settings on top of them."""
    lowest: M = model.origin or model
    own = {*lowest.changed, *lowest.restarted}  # set by other means than `configure`
    result = configure(lowest, {name: value for name, value in settings.items() if name not in own})
    for change in model.history:
        result = configure(result, change.settings, change.alpha, change.beta)
    return replace(result, fit=model.fit)
