"""Which species a run can ever hold."""

from __future__ import annotations

from collections.abc import Sequence

from .expressions import Sym, factors_of
from .network import Model


def never_made(model: Model, amounts: Sequence[float] | None = None) -> set[str]:
    """The species that are absent at the start, or in `amounts`, and that cannot be made from the others."""
    starts = zip(model.initial, model.initial_amounts() if amounts is None else amounts, strict=True)
    absent = {name for name, amount in starts if not amount}
    absent -= {one.target for event in model.events for one in event.assignments}
    names: dict[int, list[str]] = {}  # in each coefficient, of which many channels share one
    waiting: dict[str, list[int]] = {name: [] for name in absent}  # the channels that lack each species
    channels, lacking = list(model.ode_channels), []
    for number, channel in enumerate(channels):
        if id(channel.coefficient) not in names:
            names[id(channel.coefficient)] = [
                one.name for one in factors_of(channel.coefficient) if isinstance(one, Sym)
            ]
        needed = absent.intersection([*(name for name, _ in channel.factors), *names[id(channel.coefficient)]])
        lacking.append(len(needed))
        for name in needed:
            waiting[name].append(number)
    ready = [number for number, count in enumerate(lacking) if not count]
    for number in ready:  # grows as species are made
        for name in absent.intersection(name for name, _ in channels[number].changes):
            absent.remove(name)
            for other in waiting[name]:
                lacking[other] -= 1
                ready += [other] * (not lacking[other])
    return absent
