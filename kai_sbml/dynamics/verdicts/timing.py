"""How a model's equations follow the time, and the variables that stand for it."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.expressions import COMPARISONS, NOW_KEY, Expr, Op, Sym
from ...core.network import Model
from ..runs import State

_PERIODIC = ("sin", "cos", "tan", "mod", "floor", "ceil")  # the last two make `mod` by hand


@dataclass(frozen=True)
class Timing:
    """What is neither of these repeats, as days and nights do."""

    ramps: frozenset[str]  # the clocks that a rate reads as they are; and NOW_KEY, if one reads the time so
    deadlines: tuple[Expr, ...]  # comparisons of the time or a clock with a constant

    def passes_a_deadline(self, now: State, since_h: float, until_h: float) -> bool:
        """Whether the equations become others between these times, so that a cycle of the first says nothing."""
        if not self.deadlines:
            return False
        model, clocks = now.model, now.model.clocks()
        present = {**model.values, **dict(zip(model.initial, now.amounts, strict=True))}
        paces = model.evaluated(clocks.values(), now.time_h, [present[name] for name in model.state])

        def conditions_at(time_h: float) -> list[object]:
            then = present | {
                name: present[name] + pace * (time_h - now.time_h) for name, pace in zip(clocks, paces, strict=True)
            }
            return model.evaluated(self.deadlines, time_h, [then[name] for name in model.state])

        return conditions_at(since_h) != conditions_at(until_h)

    def may_change_later(self, now: State, until_h: float) -> bool:
        return NOW_KEY in self.ramps or self.passes_a_deadline(now, now.time_h, until_h)


def _is_a_remainder(model: Model, formula: Op) -> bool:
    """As is time - 24 * floor(time / 24)."""
    taken = formula.args[1:] if formula.name == "-" else ()
    if formula.name == "+":
        taken = tuple(one for one in formula.args if isinstance(one, Op) and one.name == "neg")
    return any(isinstance(one, Op) and one.name == "floor" for one in model.nodes(taken))


def timing_of(model: Model) -> Timing:
    clocks = model.clocks()
    ramps: set[str] = set()
    deadlines: list[Expr] = []
    seen: set[int] = set()

    def visit(formula: Expr) -> None:
        if id(formula) in seen:
            return
        seen.add(id(formula))
        if isinstance(formula, Sym) and formula.name in model.definitions:
            visit(model.definitions[formula.name])
        elif isinstance(formula, Sym) and formula.name in clocks:
            ramps.add(formula.name)
        elif isinstance(formula, Op) and formula.name == "time":
            ramps.add(NOW_KEY)
        elif isinstance(formula, Op) and formula.name in COMPARISONS:
            parts = model.nodes([formula])
            repeats = any(isinstance(one, Op) and one.name in _PERIODIC for one in parts)
            read = {one.name for one in parts if isinstance(one, Sym)}
            if not repeats and read.intersection(model.state) <= clocks.keys():
                deadlines.append(formula)
        elif isinstance(formula, Op) and formula.name not in _PERIODIC and not _is_a_remainder(model, formula):
            for argument in formula.args:
                visit(argument)

    if model.timed:
        laws = [channel.coefficient for channel in model.ode_channels]
        for formula in (*laws, *model.rate_rules.values(), *(event.trigger for event in model.events)):
            visit(formula)
        ramps |= {name for channel in model.ode_channels for name, _ in channel.factors if name in clocks}
    return Timing(frozenset(ramps), tuple(deadlines))
