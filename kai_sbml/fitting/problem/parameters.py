"""What a fit varies: the free constants, and what it adds for a tube's age and for each trace."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.expressions import NOW, Expr, Num, Sym, op
from ...core.network import Model
from ...data import Trace
from ...dynamics import LimitCycle, Undecided, long_term
from ...errors import KaiError, located, unknown
from ...loading.protocol import is_self_contained
from ...loading.settings import constant_value
from ...rules.wildcards import is_pattern, matches
from .definition import TO_REST, TO_TICK, Parameter, Series
from .flags import TraceOptions
from .priors import Prior

REACH = 10  # a constant without a range may be this many times smaller or larger
LEAD = (1.5, 4.5)  # in periods: how long a tube of unknown phase may have run before time 0
GUIDE = 0.01  # how far from the edge of the rhythm counts as one deviation, in the search for the right side of it
ADDED = "fit_"  # starts the name of each parameter that is no constant of the model


def free_constants(model: Model, free: Mapping[str, Any], prior: float | None) -> list[Parameter]:
    """A pattern such as k_* frees each constant that it fits, unless that is 0, a formula, a volume or a total."""
    spans: dict[str, Any] = {}
    for pattern, span in free.items():
        if pattern in model.constants or not is_pattern(pattern):
            spans[pattern] = span
            continue
        names = [name for name in matches(pattern, model.constants) if not model.constants[name].derived]
        names = [name for name in names if (model.values[name] or span) and name not in model.volumes]
        if not (names := [name for name in names if name not in model.totals] or names):
            raise KaiError(f"no constant that can be fitted matches '{pattern}'. 'kai-sbml show' lists them.")
        spans = dict.fromkeys(names, span) | spans
    parameters = [_constant(model, name, span) for name, span in spans.items()]
    if prior is None:
        return parameters
    if not 1 < prior < math.inf:
        raise KaiError(f"the prior is a factor above 1, not {prior:g}: with 3, a threefold change is one deviation.")
    if none := [one.name for one in parameters if model.values[one.name] <= 0]:
        raise KaiError(f"a prior holds a constant within a factor of its value, and '{none[0]}' has none above 0.")
    return [replace(one, prior=Prior(math.log(model.values[one.name]), math.log(prior), math.e)) for one in parameters]


def age_for(number: int, period_h: float | None) -> Parameter:
    """How long a tube has run before time 0; or with no period, the phase of a settled one, in cycles."""
    if period_h is None:
        return Parameter(f"{ADDED}phase_{number}", 0.5, -1.0, 2.0, False, 1.0, "phase")
    low, high = (ends * period_h for ends in LEAD)
    return Parameter(f"{ADDED}lead_{number}", 2.5 * period_h, low, high, False, period_h, "lead")


def verdict_of(name: str, ticks: bool, kind: str) -> Series:
    return Series(
        f"{name}: {kind}", np.zeros(1), np.zeros(1), Sym(TO_TICK if ticks else TO_REST), Num(GUIDE), kind=kind
    )


def _constant(model: Model, name: str, span: Any) -> Parameter:
    if name not in model.constants:
        raise unknown("constant", name, model.constants)
    value = model.values[name]
    with located(f"{name}={span}" if span else name):
        if not span and not value:
            raise KaiError(f"it is 0, so it needs a range: --free {name}=LOW:HIGH.")
        ends = span.split(":") if isinstance(span, str) else span
        if span and len(ends) != 2:
            raise KaiError("write --free NAME or --free NAME=LOW:HIGH.")
        low, high = (
            [constant_value(model, name, end, at_start=True) for end in ends]
            if span
            else sorted((value / REACH, value * REACH))
        )
        if low >= high:
            raise KaiError("LOW must be below HIGH.")
    if not low < value < high:
        value = math.sqrt(low * high) if low > 0 else (low + high) / 2
    unit = model.values[name] if model.constants[name].derived else None
    if unit == 0:
        raise KaiError(f"'{name}' is a formula that comes to 0, so no factor changes it. Give it a number with --set.")
    return Parameter(name, value, low, high, low > 0, (high - low) / 10, formula_value=unit)


def period_for_ages(model: Model, observable: str) -> float:
    if not is_self_contained(model) and (model.events or model.follows_time()):
        raise KaiError("--phase needs a model with no events and no clock of its own.", model.name)
    (found,) = long_term([model], [observable], hours=240, max_hours=240)
    loop = found.near_return if isinstance(found, Undecided) else found.loop if isinstance(found, LimitCycle) else None
    return float(f"{loop.period_h:.3g}") if loop else 24.0


def series_of(
    number: int, observable: str, trace: Trace, options: TraceOptions, shared_noise: str = ""
) -> tuple[Series, list[Parameter]]:
    spread, middle, span = float(trace.values.std()) or 1.0, float(trace.values.mean()), float(trace.time_h[-1]) or 1.0
    far = 1e3 * spread + abs(middle)
    kinds = {
        "scale": (options.scale, 1.0, 1e-40, 1e40, True, 1.0),
        "offset": (options.scale, middle, -far, far, False, 5 * spread),
        "drift": (options.drift, 0.0, -far / span, far / span, False, 5 * spread / span),
        "noise": (options.noise is None, spread, 1e-6 * spread, far, True, 1.0),
    }
    own = [Parameter(f"{ADDED}{role}_{number}", *rest, role) for role, (wanted, *rest) in kinds.items() if wanted]  # type: ignore[arg-type,call-arg]
    own = [replace(one, name=shared_noise) if shared_noise and one.role == "noise" else one for one in own]
    roles = {one.role: one.name for one in own}
    level: Expr = op("*", Num(100), Sym(f"({observable})")) if options.percent else Sym(f"({observable})")
    if options.scale:
        level = op("+", op("*", Sym(roles["scale"]), level), Sym(roles["offset"]))
    if options.drift:
        level = op("+", level, op("*", Sym(roles["drift"]), NOW))
    noise = Num(options.noise) if options.noise else Sym(roles["noise"])
    return Series(trace.name, trace.time_h, trace.values, level, noise, roles=roles), own
