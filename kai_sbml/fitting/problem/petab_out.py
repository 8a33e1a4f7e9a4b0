"""A bench problem as PEtab, version 1.

PEtab has no run of unknown length before time 0, and no protocols, so both go into the SBML. For a age, all times
move up by a fixed span, during which every rate is multiplied by age / span. A protocol's events have the number of
their condition in their triggers.
"""

from __future__ import annotations

import math
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import libsbml
import pandas as pd

from ...core.expressions import NOW, NOW_KEY, Expr, Num, Sym, op, show, substitute
from ...core.growth import AGE_ID
from ...core.mathml import to_ast
from ...core.network import VOLUME_ID, Constant, Model, Network
from ...core.units import NUMBER
from ...errors import KaiError
from ...export import sbml_text
from ...export.sbml import network_to_sbml
from ...loading.following import Followed
from ...loading.protocol import Step, protocol_for
from .conditions import fitted_model, model_for
from .definition import Experiment, Problem
from .parameters import ADDED
from .petab_in import petab_library

PETAB_FILES = ("model.xml", "conditions.tsv", "measurements.tsv", "parameters.tsv", "observables.tsv", "problem.yaml")
CONDITION, LEAD, PACE = (f"{ADDED}{name}" for name in ("condition", "lead", "pace"))


def petab_files(problem: Problem, numbers: Mapping[str, float]) -> dict[str, str]:
    """Each file's name and text. `numbers` become the nominal values."""
    problem, numbers = _after_scaling(problem, numbers)
    petab, model = petab_library(), problem.model
    unit = model.hours_per_unit
    span = next((one.value for one in problem.parameters if one.role == "lead"), 0.0)
    free = [one.name for one in problem.parameters if one.role == "constant"]
    base = model.with_values({name: numbers[name] for name in free})
    settings = [_settings(problem, experiment, numbers, free) for experiment in problem.experiments]
    steps = [_steps(problem, experiment, numbers, free) for experiment in problem.experiments]
    if model.doubling:  # a file has the volume itself, and so needs no new age when the growth changes
        steps = [[step for step in own if step.target != AGE_ID] for own in steps]
    stepped = {name for own in steps for step in own for name in step.constants_after(base)}
    changed = list(dict.fromkeys(name for own in settings for name in own))
    if derived := [name for name in changed if model.constants[name].derived]:
        raise KaiError(f"a condition sets '{derived[0]}', which is a formula")
    records = [protocol_for(one.protocol or {}, base).follow for one in problem.experiments]
    if any(records):
        if span or not {one.constant for own in records for one in own}.isdisjoint([*free, *changed, *stepped]):
            raise KaiError("a constant follows a record in one tube, and is fitted or set too, or has an unknown phase")
        base = _following_by_condition(base, records)
    # A free constant that an event or a rule changes cannot itself be in the table of parameters.
    ids = {
        name: f"{ADDED}first_{name}" if name in (*stepped, *model.varying, *model.volumes, *model.boundary) else name
        for name in free
    }

    observables: list[dict[str, str]] = []
    conditions, measurements = [], []
    for number, (experiment, own) in enumerate(zip(problem.experiments, settings, strict=True), start=1):
        row: dict[str, Any] = {"conditionId": f"tube_{number}"} | {
            name: own.get(name, base.values[name]) for name in changed
        }
        row |= {name: other for name, other in ids.items() if name != other}
        conditions.append(
            row | ({CONDITION: number} if any([*steps, *records]) else {}) | ({LEAD: experiment.age} if span else {})
        )
        for series in experiment.series:
            terms = {name: _in_file_terms(model, name[1:-1]) for name in problem.readouts}
            terms[NOW_KEY] = op("-", op("*", NOW, Num(unit)), Num(span))
            name = f"trace_{len(observables) + 1}"
            formulas = {
                "observableFormula": _text(substitute(series.observable, terms)),
                "noiseFormula": _text(series.noise),
            }
            observables.append(
                {"observableId": name, "observableName": f"trace {' '.join(series.name.split())}", **formulas}
            )
            rows = {
                "simulationConditionId": row["conditionId"],
                "time": (series.times_h + span) / unit,
                "measurement": series.values,
            }
            measurements.append(pd.DataFrame({"observableId": name, **rows}))
    parameters = [
        {"parameterId": ids.get(one.name, one.name), "parameterScale": "log10" if one.logarithmic else "lin"}
        | {"lowerBound": one.low, "upperBound": one.high, "nominalValue": numbers[one.name], "estimate": 1}
        for one in problem.parameters
    ]
    for row in parameters:  # other tools draw their starts from the whole range
        if str(row["parameterId"]).startswith(f"{ADDED}scale"):
            row |= {"lowerBound": row["nominalValue"] / 100, "upperBound": row["nominalValue"] * 100}  # type: ignore[operator]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "model.xml").write_text(_sbml(base, steps, span, unit), encoding="utf-8")
        petab.write_condition_df(pd.DataFrame(conditions).set_index("conditionId"), folder / "conditions.tsv")
        petab.write_observable_df(pd.DataFrame(observables).set_index("observableId"), folder / "observables.tsv")
        petab.write_measurement_df(pd.concat(measurements), folder / "measurements.tsv")
        columns = ["parameterId", "parameterScale", "lowerBound", "upperBound", "nominalValue", "estimate"]
        petab.write_parameter_df(
            pd.DataFrame(parameters, columns=columns).set_index("parameterId"), folder / "parameters.tsv"
        )
        petab.create_problem_yaml(*(str(folder / file) for file in PETAB_FILES))
        return {file: (folder / file).read_text(encoding="utf-8") for file in PETAB_FILES}


def _after_scaling(problem: Problem, numbers: Mapping[str, float]) -> tuple[Problem, dict[str, float]]:
    """PEtab has no alpha and beta, so its parameters are the constants that the tube has after those."""
    values, parameters, scaled = fitted_model(problem, numbers).values, [], dict(numbers)
    for one in problem.parameters:
        factor = values[one.name] / numbers[one.name] if one.role == "constant" and numbers[one.name] else 1.0
        parameters.append(replace(one, value=factor * one.value, low=factor * one.low, high=factor * one.high))
        scaled[one.name] *= factor
    return replace(problem, model=problem.model.with_values({}), parameters=tuple(parameters)), scaled


def _text(expr: Expr) -> str:
    return show(expr, digits=17)


def _in_file_terms(model: Model, name: str) -> Expr:
    if isinstance(model, Network):
        return op("*", Sym(name), Sym(VOLUME_ID)) if name in model.species else Sym(name)
    return model.file_symbols.get(name, Sym(name))


def _variants(problem: Problem, experiment: Experiment, numbers: Mapping[str, float], free: list[str]) -> list[Model]:
    """The experiment's model, and then the same with each free constant doubled."""
    return [
        model_for(problem, experiment, {**numbers, **own})
        for own in [{}, *({name: 2 * numbers[name]} for name in free)]
    ]


def _settings(
    problem: Problem, experiment: Experiment, numbers: Mapping[str, float], free: list[str]
) -> dict[str, float]:
    model, *others = _variants(problem, experiment, numbers, free)
    base = model_for(problem, replace(experiment, texts={}), numbers)
    own = {name: model.values[name] for name in model.changed if model.values[name] != base.values[name]}
    follows = any(other.values[name] != value for other in others for name, value in own.items())
    if follows or set(own) & set(free) or model.initial != base.initial:
        raise KaiError(f"the settings of '{experiment.name}' change a free constant, follow one, or change a start")
    return own


def _steps(problem: Problem, experiment: Experiment, numbers: Mapping[str, float], free: list[str]) -> list[Step]:
    if not experiment.protocol:
        return []
    if not isinstance(problem.model, Network):
        raise KaiError("a protocol is written as events for rule files only")
    models = _variants(problem, experiment, numbers, free)
    steps, *others = (protocol_for(experiment.protocol, one, experiment.times_h[-1] or 1e-9).steps for one in models)
    written, now = [], dict(models[0].values)
    for n, step in enumerate(steps):
        moved = {name: other[n].value for name, other in zip(free, others, strict=True) if other[n] != step}
        if moved and not (
            list(moved) == [step.target] and math.isclose(moved[step.target], 2 * step.value) and now[step.target]
        ):
            raise KaiError(f"the step at {step.time_h:g} h is a formula of a free constant")
        written.append(Step(step.time_h, "scale", step.target, step.value / now[step.target]) if moved else step)
        now |= {step.target: step.value} if step.action == "set" else {}
        now |= {step.target: step.value * now[step.target]} if step.action == "scale" else {}
    return written


def _following_by_condition(model: Model, records: Sequence[Sequence[Followed]]) -> Model:
    """Each constant takes the course that it has in the tube whose number is `CONDITION`."""
    model = replace(model, constants={**model.constants, CONDITION: Constant(Num(1), NUMBER)})
    for number, own in enumerate(records, start=1):
        for one in own:
            constant = model.constants[one.constant]
            course = one.formula(constant.dimension or NUMBER)
            is_this_tube = op("==", Sym(CONDITION), Num(number))
            model = model.with_formulas({one.constant: op("if", is_this_tube, course, constant.value)})
    return model


def _sbml(model: Model, steps: list[list[Step]], span: float, unit: float) -> str:
    if any(step.action == "set" and model.constants[step.target].derived for own in steps for step in own):
        raise KaiError("a step gives a number to a constant that is a formula")
    every = [replace(step, time_h=step.time_h + span) for own in steps for step in own]
    text = (
        network_to_sbml(model, level="L3V1", steps=every, keeps_age=True)
        if isinstance(model, Network)
        else sbml_text(model)
    )
    document = libsbml.readSBMLFromString(text)
    sbml = document.getModel()

    def parameter(name: str, constant: bool = True) -> None:
        added = sbml.createParameter()
        added.setId(name)
        added.setValue(1)
        added.setConstant(constant)

    def combine(element: Any, kind: str, other: Expr) -> None:
        node = to_ast(op(kind, other, other))
        node.replaceChild(1, element.getMath().deepCopy())
        element.setMath(node)

    if every:
        if CONDITION not in model.constants:
            parameter(CONDITION)
        owners = [number for number, own in enumerate(steps, start=1) for _ in own]
        events = [*sbml.getListOfEvents()][: len(owners)]  # a cell's division comes after them
        for event, number in zip(events, owners, strict=True):
            combine(event.getTrigger(), "and", op("==", Sym(CONDITION), Num(number)))
    if span:
        parameter(LEAD)
        parameter(PACE, constant=False)
        rule = sbml.createAssignmentRule()
        rule.setVariable(PACE)
        rule.setMath(to_ast(op("if", op("<", NOW, Num(span / unit)), op("/", Sym(LEAD), Num(span)), Num(1))))
        laws = [reaction.getKineticLaw() for reaction in sbml.getListOfReactions()]
        for element in [*laws, *(rule for rule in sbml.getListOfRules() if rule.isRate())]:
            if element is not None and element.isSetMath():
                combine(element, "*", Sym(PACE))
    return str(libsbml.writeSBMLToString(document))
