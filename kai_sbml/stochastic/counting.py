"""What a run in whole molecules cannot take."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core.arrays import Floats
from ..core.expressions import Num
from ..core.growth import size_at
from ..core.network import Model, Network, whole_molecules
from ..core.units import AMOUNT
from ..errors import KaiError, note

MAX_MOLECULES = 2.0**52


def check_for_roadrunners_gillespie(model: Model) -> None:
    """At a jump in time it fires nothing more until the next row (seen in roadrunner 2.12), and says nothing."""
    if model.jumps_in_time:
        raise KaiError(
            "a rate jumps with the time, and roadrunner's Gillespie integrator stalls there. "
            "Run it with 'kai-sbml simulate --method ssa', or give the change as a step of a protocol.",
            model.name,
        )


def counted(model: Model, amounts: Floats, is_start: bool = False) -> Floats:
    """Amounts as whole molecules, with a note if that changes one by more than 1 %. What a start deals out is drawn."""
    if model.uncountable:
        raise KaiError(f"{model.uncountable}, which has no meaning in whole molecules. Use --method ode.", model.name)
    whole, names = np.floor(amounts + 0.5), list(model.initial)
    for n in np.flatnonzero(~((amounts > -1e-6) & (amounts <= MAX_MOLECULES))):
        cause = "are too many to simulate one by one" if amounts[n] > 0 else "cannot be counted"
        raise KaiError(f"{amounts[n]:.3g} molecules of '{names[n]}' {cause}. Use --method ode.", model.name)
    is_rounded = np.abs(whole - amounts) > 0.01 * amounts + 1e-12
    for places in model.dealt if is_start and isinstance(model, Network) else ():
        is_rounded[places] = False
    if len(rounded := np.flatnonzero(is_rounded)):
        note(
            f"{model.name}: a stochastic run counts whole molecules, so the amount of '{names[rounded[0]]}' is rounded"
            " by more than 1 %. Check the model's unit of substance, or raise --beta."
        )
    return whole


def dealt_out(model: Model, seed: np.random.SeedSequence) -> Model:
    """The model with a start of its own for this run, if its start deals monomers out at random."""
    if not (isinstance(model, Network) and model.deals):
        return model
    chance = np.random.Generator(np.random.PCG64(seed).jumped(2))  # apart from the streams of firings and of divisions
    names, size, starts = list(model.initial), size_at(model, 0.0), dict[str, Num]()
    means = size * np.array(model.initial_amounts())
    for places in model.dealt:
        if 0 < (total := means[places].sum()) <= MAX_MOLECULES:
            drawn = chance.multinomial(int(whole_molecules(total)), means[places] / total)
            starts |= {names[n]: Num(count / size, AMOUNT) for n, count in zip(places, drawn.tolist(), strict=True)}
    return replace(model, initial={**model.initial, **starts}, deals=())


def negative_law(model: Model, channel: int, time_h: float) -> KaiError:
    return KaiError(
        f"the law of reaction '{model.channels[channel].id}' is negative at {time_h:.4g} h, so it is no rate of "
        "firing. Write each direction as a reaction of its own, or use --method ode.",
        model.name,
    )
