"""Which species a run can ever hold."""

from __future__ import annotations

from collections.abc import Sequence

from .expressions import Expr, Op, Sym
from .network import Model


def never_made(model: Model, amounts: Sequence[float] | None = None) -> set[str]:
    """The species that are absent at the start, or in `amounts`, and that cannot be made from the others."""
    starts = zip(model.initial, model.initial_amounts() if amounts is None else amounts, strict=True)
    absent = {name for name, amount in starts if not amount}
    absent -= {one.target for event in model.events for one in event.assignments}
    waiting = [
        ({*(name for name, _ in channel.factors), *_factors(channel.coefficient)}, channel.changes)
        for channel in model.ode_channels
    ]
    while ready := [changes for needed, changes in waiting if absent.isdisjoint(needed)]:
        waiting = [(needed, changes) for needed, changes in waiting if not absent.isdisjoint(needed)]
        absent -= {name for changes in ready for name, _ in changes}
    return absent


def _factors(rate: Expr) -> list[str]:
    """The names without which a rate is 0."""
    match rate:
        case Op("*", factors):
            return [name for factor in factors for name in _factors(factor)]
        case Op("/", (numerator, _)):
            return _factors(numerator)
    return [rate.name] if isinstance(rate, Sym) else []
