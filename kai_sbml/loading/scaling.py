"""--alpha and --beta: more protein in the same volume, and more of the same mixture."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import TypeVar

from ..core.expressions import Expr, Num, Op, Sym, op
from ..core.network import Model, Network, dependency_order
from ..core.units import AMOUNT
from ..errors import note

M = TypeVar("M", bound=Model)


def scaled(model: M, alpha: float, beta: float) -> M:
    """A constant that is a formula stays one, so that it still follows whatever is changed afterwards."""
    if alpha != 1:
        model = _more_protein(model, alpha)
    return model if beta == 1 else replace(_more_mixture(model, beta), beta=model.beta * beta)


def _more_protein(before: M, alpha: float) -> M:
    """The totals; or if there are none, the start of every species that can change."""
    if before.totals:
        after = _multiplied(before, before, before.totals, alpha)
    else:
        followed = [name for name in before.boundary if name in before.varying]
        after = _holding(_starting_at(before, before, alpha), before, followed, alpha)
    old, new = _molecules(before), _molecules(after)
    done = f"--alpha scales {_listed(before.totals) if before.totals else 'the initial amounts'}"
    left = [name for name in old if not _same(new[name], alpha * old[name])]
    left += [name for name in before.rate_rules if name not in old and _same(after.values[name], before.values[name])]
    if left:
        note(f"{before.name}: {done}, and not {_listed(left)}. Use --set for those.")
    elif not before.totals and not any(old.values()):
        note(f"{before.name}: it has no totals and starts empty, so --alpha changes nothing. Use --set.")
    return after


def _more_mixture(before: M, beta: float) -> M:
    """All that grows with the volume. A rule file says by its units what does; an SBML file may not."""
    if isinstance(before, Network):
        formulas = {name: with_larger_units(constant.value, beta) for name, constant in before.constants.items()}
        larger = {name: one for name, one in formulas.items() if one != before.constants[name].value}
        return _starting_at(before.with_formulas(larger), before, beta)
    after = _multiplied(before, before, (*before.totals, *before.volumes), beta)
    after = _holding(_starting_at(after, before, beta), before, before.boundary, beta)
    if not _grows_in_step(before, after, beta):
        note(f"{before.name}: its rates do not grow in step with its volume, so --beta changes its ODE too.")
    elif before.events:
        note(f"{before.name}: --beta leaves its events as they are written, with any amounts in them.")
    return after


def with_larger_units(expr: Expr, beta: float) -> Expr:
    """Every number of molecules and every volume that is written in `expr`, times beta."""
    if isinstance(expr, Op):
        return Op(expr.name, tuple(with_larger_units(arg, beta) for arg in expr.args))
    if isinstance(expr, Num) and (power := expr.dimension.amount + expr.dimension.volume):
        return Num(expr.value * beta**power, expr.dimension)
    return expr


def _multiplied(model: M, before: Model, names: Iterable[str], factor: float) -> M:
    """`model`, with these constants at `factor` times their values in `before`."""
    names = list(names)
    model = model.with_values({n: factor * before.values[n] for n in names if not model.constants[n].derived})
    derived = {name: one.value for name, one in model.constants.items() if one.derived}
    for name in (name for name in dependency_order(derived, names) if name in names):
        if not _same(model.values[name], wanted := factor * before.values[name]) and model.values[name]:
            model = model.with_formulas({name: op("*", Num(wanted / model.values[name]), derived[name])})
    return model


def _starting_at(model: M, before: Model, factor: float) -> M:
    """`model`, with every species starting at `factor` times its amount in `before`."""
    amounts = zip(model.initial, model.initial_amounts(), before.initial_amounts(), strict=True)
    starts = {
        name: op("*", Num(factor * old / new), model.initial[name]) if new else Num(factor * old, AMOUNT)
        for name, new, old in amounts
        if not _same(new, factor * old)
    }
    return model.with_starts(starts) if starts else model


def _holding(model: M, before: Model, names: Iterable[str], factor: float) -> M:
    """The same for these species, which no reaction changes and which are held as constants."""
    old = _molecules(before)
    for name in names:
        if (new := _molecules(model)[name]) and math.isfinite(new) and not _same(new, factor * old[name]):
            model = _multiplied(model, model, [name], factor * old[name] / new)
    return model


def _molecules(model: Model) -> dict[str, float]:
    """Of every species at the start."""
    state = [*model.initial_amounts(), *(model.values[name] for name in model.varying)]
    held = model.evaluated(map(model.readout, model.boundary), 0.0, state)
    return dict(zip(model.initial, state, strict=False)) | dict(zip(model.boundary, map(float, held), strict=True))


def _grows_in_step(before: Model, after: Model, beta: float) -> bool:
    """Whether, at one state that is nothing special, every variable changes at the same relative rate."""
    most = max(before.initial_amounts(), default=0) or 1.0
    sizes = [beta] * len(before.initial) + [_growth(before, after, name, beta) for name in before.varying]
    state = [most * (0.3 + 0.1 * (n % 7)) for n in range(len(before.initial))]
    state += [before.values[name] or 0.7 for name in before.varying]
    rates = [
        [c.macroscopic_rate for c in (one.pooled.plain if one.pooled else one.channels)] for one in (before, after)
    ]
    old = before.evaluated([*rates[0], *before.rate_rules.values()], 1.0, state)
    new = after.evaluated(
        [*rates[1], *after.rate_rules.values()], 1.0, [a * b for a, b in zip(sizes, state, strict=True)]
    )
    growths = [beta] * len(rates[0]) + [sizes[before.state.index(name)] for name in before.rate_rules]
    return all(math.isclose(a * growth, b, rel_tol=1e-6) for a, b, growth in zip(old, new, growths, strict=False))


def _growth(before: Model, after: Model, name: str, beta: float) -> float:
    """By what factor a variable's number has to grow: beta for an amount, and 1 for a concentration."""
    if name not in before.boundary:
        return beta if name in before.volumes else 1.0
    per_unit = [
        model.evaluated(
            [op("/", model.readout(name), Sym(name))],
            0.0,
            [*model.initial_amounts(), *(1.0 if other == name else model.values[other] for other in model.varying)],
        )[0]
        for model in (before, after)
    ]
    return float(beta * per_unit[0] / per_unit[1])


def _same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-12)


def _listed(names: Iterable[str]) -> str:
    names = list(names)
    return ", ".join(names[:6]) + (f" and {len(names) - 6} more" if len(names) > 6 else "")
