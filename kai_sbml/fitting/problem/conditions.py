"""An experiment at given values of the parameters: its model, and its steps."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ...core.arrays import Floats
from ...core.expressions import Sym, evaluate
from ...core.network import Model
from ...loading.protocol import Step, protocol_for
from ...loading.settings import configure, with_factors, with_numbers, with_point
from .definition import Experiment, Problem


@dataclass(frozen=True, eq=False)
class Condition:
    experiment: Experiment
    times_h: Floats
    numbers: Mapping[str, float]  # of the parameters
    model: Model

    @property
    def age(self) -> float:
        return self.numbers.get(self.experiment.age, 0.0)


def conditions_at(problem: Problem, numbers: Mapping[str, float]) -> list[Condition]:
    """Of every experiment. Those that are given the same settings share one model, and so settle only once."""
    fitted, found = fitted_model(problem, numbers), list[Condition]()
    for one in problem.experiments:
        twin = next((other for other in found if one.is_set_like(other.experiment)), None)
        found.append(
            Condition(one, one.times_h, numbers, twin.model if twin else model_for(problem, one, numbers, fitted))
        )
    return found


def fitted_model(problem: Problem, numbers: Mapping[str, float]) -> Model:
    """With the constants that all experiments share."""
    shared = {name: value for name, value in numbers.items() if name in problem.model.constants}
    factors = {name: shared.pop(name) / unit for name, unit in problem.formula_values.items() if name in shared}
    return with_point(problem.model, shared, factors)


def model_for(
    problem: Problem, experiment: Experiment, numbers: Mapping[str, float], fitted: Model | None = None
) -> Model:
    """`fitted` is the `fitted_model` of these numbers, if it is at hand."""
    values, factors = {}, {}
    for name, formula in experiment.settings.items():
        if isinstance(formula, Sym) and formula.name in problem.formula_values:
            factors[name] = numbers[formula.name] / problem.formula_values[formula.name]
        else:
            values[name] = evaluate(formula, numbers)
    model = with_numbers(fitted or fitted_model(problem, numbers), values)
    return with_factors(configure(model, experiment.texts, for_whole_tube=True), factors)


def steps_of(experiment: Experiment, model: Model, hours: float | None) -> tuple[Step, ...]:
    return tuple(protocol_for(experiment.protocol, model, hours).all_steps(hours)) if experiment.protocol else ()


def moves(problem: Problem, experiment: Experiment, name: str) -> bool:
    """Whether this parameter can change the experiment's state."""
    formulas = [*experiment.settings.values(), *(experiment.before or {}).values()]
    return name in (experiment.age, *problem.model.constants) or Sym(name) in formulas
