"""One step of a protocol, and what it does to a tube."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ..core.expressions import Expr, Num, Op, evaluate, op, substitute, symbols
from ..core.inputs import line
from ..core.network import Model, Network
from ..errors import KaiError, note

SHORTFALL = 1e-6  # of a removal: less may be the solver's error


@dataclass(frozen=True)
class Step:
    time_h: float
    action: Literal["add", "remove", "dilute", "set", "scale"]  # the last multiplies a constant
    target: str  # a species, a constant, or nothing for a dilution
    value: float  # molecules, the constant's new value, or the factor by which the volume grows

    def amounts_after(self, model: Model, amounts: Sequence[float]) -> list[float]:
        change = {"add": self.value, "remove": -self.value}.get(self.action)
        return [
            max(0.0, amount + change) if change is not None and name == self.target else amount
            for name, amount in zip(model.initial, amounts, strict=True)
        ]

    def constants_after(self, model: Model) -> dict[str, float]:
        """`model` has its constants as they are just before the step."""
        values, name = model.values, self.target
        if self.action == "dilute":
            return {name: values[name] * self.value for name in model.volumes}
        if self.action == "scale":
            return {name: values[name] * self.value}
        if name in model.rule_symbols:
            return {f"{name}(held)": 1.0, f"{name}(level)": self.value}
        if name in model.rate_rules and name not in model.boundary and self.action != "set":  # it may have either sign
            return {name: values[name] + (self.value if self.action == "add" else -self.value)}
        if name not in model.boundary:
            return {name: self.value} if self.action == "set" else {}
        # A boundary species is held as a constant. It is set in the file's terms, and added in molecules.
        formula = model.boundary[name] if self.action == "set" else substitute(model.readout(name), {name: Num(1)})
        if not all(used in values for used in symbols(formula)):
            raise KaiError(
                f"'{name}' is a boundary species in a compartment that follows a rule. Change it by an event."
            )
        dose = self.value / evaluate(formula, values)
        return {name: {"set": dose, "add": values[name] + dose, "remove": max(0.0, values[name] - dose)}[self.action]}

    def model_after(self, model: Model) -> Model:
        """A constant that is a formula stays one when it is scaled."""
        model = model.under_way({}) if model.inputs else model
        if self.action == "scale" and (constant := model.constants[self.target]).derived:
            return model.with_formulas({self.target: _times(self.value, constant.value)})
        return model.with_values(self.constants_after(model))


@dataclass(frozen=True)
class Ramp(Step):
    """It sets a constant, which then goes on along a straight line."""

    slope: float  # per hour

    def model_after(self, model: Model) -> Model:
        formula = line(self.value, self.slope, self.time_h) if self.slope else Num(self.value)
        return model.under_way({}).with_formulas({self.target: formula})


class Withdrawal(Step):
    """A removal on which a total's new value counts, so that it must not fall short."""


def check_enough(step: Step, model: Model, amounts: Sequence[float]) -> None:
    """Of a protocol's step, just before it is taken."""
    if step.action != "remove" or step.target not in model.initial:
        return
    there = amounts[list(model.initial).index(step.target)]
    if there < step.value and not math.isclose(there, step.value, rel_tol=SHORTFALL):
        if isinstance(step, Withdrawal):
            raise KaiError(
                f"only {there:.6g} of the {step.value:.6g} molecules are there as '{step.target}', the form in which "
                "the total starts, so the total would not say what the tube holds. Remove fewer, or use 'dilute'."
            )
        note(f"the step at {step.time_h:g} h finds less '{step.target}' than it asks for, and removes what there is.")


def _times(factor: float, formula: Expr) -> Expr:
    """Factors are gathered, since a step may repeat thousands of times."""
    match formula:
        case Op("*", (Num(value, dimension), rest)):
            return op("*", Num(factor * value, dimension), rest)
    return op("*", Num(factor), formula)


def ready_for(model: Model, steps: Sequence[Step]) -> Model:
    """The model in a form in which these steps can be taken."""
    if followed := [step.target for step in steps if isinstance(step, Ramp)]:
        assert isinstance(model, Network)
        model = model.following(dict.fromkeys(followed))
    return model.ready_to_change(
        name for step in steps for name in (model.volumes if step.action == "dilute" else [step.target])
    )
