"""A PEtab problem of version 1 -> a `Problem`. The petab library reads it, checks it and parses its formulas."""

from __future__ import annotations

import logging
import math
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import libsbml
import numpy as np
import pandas as pd
import yaml

from ...core.expressions import NOW, TRIGONOMETRY, Expr, Num, Sym, op, substitute, symbols
from ...core.files import read_text
from ...core.outputs import mark_as_read
from ...errors import KaiError, located, optional, unknown
from ...importing.sbml import ImportedSbml, load_sbml
from ...importing.sources import sbml_in
from .definition import Experiment, Parameter, Problem, Series
from .priors import Prior

_OPERATIONS = {
    "Add": "+", "Mul": "*", "Pow": "^", "exp": "exp", "log": "ln", "Abs": "abs", "Min": "min", "Max": "max",
    "And": "and", "Or": "or", "Not": "not", "Equality": "==", "Unequality": "!=", "StrictLessThan": "<",
    "LessThan": "<=", "StrictGreaterThan": ">", "GreaterThan": ">=", **{name: name for name in TRIGONOMETRY},
}  # fmt: skip
_GROUPS = ["observableId", "observableParameters", "noiseParameters"]


def petab_library() -> Any:
    return optional("petab.v1", "petab", "PEtab")


def read_petab(path: Path) -> Problem:
    petab, index = petab_library(), _index(path)
    (files,), folder = index["problems"], path.parent
    model = load_sbml(folder / files["sbml_files"][0])
    complaints: list[str] = []
    logger, handler = logging.getLogger("petab"), logging.Handler(logging.ERROR)
    handler.emit = lambda entry: complaints.append(entry.getMessage())  # type: ignore[method-assign,assignment]
    logger.addHandler(handler)
    try:
        # libSBML cannot open every path on Windows, so it gets the text.
        tables = petab.Problem.from_yaml(index | {"problems": [files | {"sbml_files": []}]}, base_path=str(folder))
        document = libsbml.readSBMLFromString(sbml_in(folder / files["sbml_files"][0], "sbml"))
        tables.model = petab.models.sbml_model.SbmlModel(document.getModel(), None, document)
        if petab.lint_problem(tables):
            raise ValueError
    except Exception as error:  # the library raises many kinds
        raise KaiError(f"not valid PEtab: {' '.join([*complaints, str(error)])[:300]}", str(path)) from None
    finally:
        logger.removeHandler(handler)
    with located(str(path)):
        return _Reader(model.ready_to_change(model.constants), tables).problem()


def _index(path: Path) -> dict[str, Any]:
    try:
        index = yaml.safe_load(read_text(path, 1_000_000))
        if str(index["format_version"]).split(".")[0] != "1":
            fix = "Only version 1 is supported, so give the problem in that."
            raise KaiError(f"this is PEtab version {index['format_version']}. {fix}", str(path))
        (files,) = index["problems"]
        names = [index["parameter_file"], *files.values()]
        models = len(files["sbml_files"])
    except (yaml.YAMLError, TypeError, KeyError, ValueError, AttributeError):
        fix = "Give the YAML file of one PEtab problem of version 1, or a MODEL and a FILE of data."
        raise KaiError(f"this is no PEtab problem with one SBML model. {fix}", str(path)) from None
    if models != 1:
        raise KaiError("only a PEtab problem with one SBML model is supported.", str(path))
    if "://" in str(names):
        raise KaiError("it names a file by a URL. Download that, and give its path.", str(path))
    for name in (name for one in names for name in (one if isinstance(one, list) else [one])):
        mark_as_read(path.parent / str(name))
    return dict(index)


def _expression(formula: Any) -> Expr:
    """From the petab library's SymPy form."""
    kind = type(formula).__name__
    if formula.is_Symbol:
        return Sym(formula.name)
    if kind.startswith("Boolean") or (formula.is_number and formula.is_extended_real):
        return Num(float(bool(formula) if kind.startswith("Boolean") else formula))
    if kind == "Piecewise":
        result: Expr = Num(math.nan)
        for value, condition in reversed(formula.args):
            result = op("if", _expression(condition), _expression(value), result)
        return result
    args = [_expression(arg) for arg in formula.args]
    if kind == "log" and len(args) == 2:
        return op("/", op("ln", args[0]), op("ln", args[1]))
    if kind == "sign":
        return op("-", op(">", args[0], Num(0)), op("<", args[0], Num(0)))
    if kind not in _OPERATIONS:
        raise KaiError(f"the function '{kind}' is not supported in a PEtab formula.")
    return op(_OPERATIONS[kind], *args)


def _prior(row: pd.Series) -> tuple[Prior | None, tuple[float, float]]:
    """With the range outside which it is 0."""
    kind, numbers, everything = (
        row.get("objectivePriorType"),
        row.get("objectivePriorParameters"),
        (-math.inf, math.inf),
    )
    if pd.isna(numbers) or not str(numbers).strip():
        if pd.notna(kind) and kind and "niform" not in kind:
            raise KaiError(f"the prior of '{row.name}' has no objectivePriorParameters. Give two.")
        return None, everything
    kind = "parameterScaleUniform" if pd.isna(kind) or not kind else kind
    first, second = map(float, str(numbers).split(";"))
    base = {"log": math.e, "log10": 10.0}.get(row["parameterScale"]) if kind.startswith("parameterScale") else None
    if "niform" in kind:
        return None, (base**first, base**second) if base else (first, second)
    if not second > 0:
        raise KaiError(f"the prior of '{row.name}' needs a width above 0.")
    per_value = kind in ("logNormal", "logLaplace")
    return Prior(first, second, math.e if per_value else base, "aplace" in kind, per_value), everything


class _Reader:
    def __init__(self, model: ImportedSbml, tables: Any) -> None:
        self.model, self.tables = model, tables
        self.readouts: dict[str, Expr] = {}

    def problem(self) -> Problem:
        parameters, fixed = [], {}
        for name, row in self.tables.parameter_df.iterrows():
            value, low, high = (float(row.get(key, math.nan)) for key in ("nominalValue", "lowerBound", "upperBound"))
            if int(row["estimate"]) and low < high:
                prior, (least, most) = _prior(row)
                if (low := max(low, least)) >= (high := min(high, most)):
                    raise KaiError(f"the prior of '{name}' lies outside its bounds. Widen one of them.")
                has_value = not math.isnan(value)
                value = value if has_value else math.sqrt(low * high) if low > 0 else (low + high) / 2
                logarithmic = (row["parameterScale"] != "lin" or high > 1e3 * low) and min(low, value) > 0
                size = (high - low) / 10 if math.isfinite(high - low) else max(abs(value), 1.0)
                parameters.append(Parameter(name, value, low, high, logarithmic, size, "constant", prior, has_value))
            else:
                fixed[name] = low if math.isnan(value) else value
        self.names = {*fixed, *(one.name for one in parameters)}
        rows = self.tables.measurement_df.copy()
        for key in ("preequilibrationConditionId", *_GROUPS):
            rows[key] = rows[key].astype(object).where(rows[key].notna(), "").map(str) if key in rows else ""
        experiments = [
            Experiment(
                f"{first} {name}".strip(),
                tuple(self.series(name, keys, part) for keys, part in own.groupby(_GROUPS, sort=False)),
                self.settings(name),
                before=self.settings(first) if first else None,
            )
            for (first, name), own in rows.groupby(["preequilibrationConditionId", "simulationConditionId"], sort=False)
        ]
        return Problem(self.model, tuple(parameters), tuple(experiments), self.readouts, fixed)

    def value(self, cell: Any) -> Expr:
        try:
            return Num(float(cell))
        except ValueError:
            if cell not in self.names and cell in self.model.constants:
                return Num(self.model.values[cell])
            if cell not in self.names:
                raise unknown("parameter", cell, self.names) from None
            return Sym(cell)

    def cells(self, condition: str) -> dict[str, Expr]:
        if condition not in self.tables.condition_df.index:
            raise unknown("condition", condition, self.tables.condition_df.index)
        row = self.tables.condition_df.loc[condition].drop("conditionName", errors="ignore").dropna()
        return {name: self.value(cell) for name, cell in row.items()}

    def settings(self, condition: str) -> dict[str, Expr]:
        settings = {name: value for name, value in self.cells(condition).items() if name in self.model.meanings}
        for name in settings.keys() - {*self.model.constants, *self.model.initial}:
            raise KaiError(f"the condition '{condition}' sets '{name}', which a rule defines.")
        return settings

    def series(self, condition: str, keys: tuple[str, str, str], rows: pd.DataFrame) -> Series:
        name, of_level, of_noise = keys
        row = self.tables.observable_df.loc[name]
        # A condition may set a parameter that only a formula has.
        given = {key: value for key, value in self.cells(condition).items() if key not in self.model.meanings}
        for kind, cells in (("observable", of_level), ("noise", of_noise)):
            given |= {
                f"{kind}Parameter{n}_{name}": self.value(cell.strip())
                for n, cell in enumerate(re.findall("[^;]+", cells), 1)
            }
        level = self.formula(row["observableFormula"], given)
        noise = self.formula(row["noiseFormula"], given | {name: level})
        if ((times := rows["time"].to_numpy(float)) < 0).any():
            raise KaiError(f"a measurement of '{name}' is before time 0.")
        scale, spread = (
            row[key] if pd.notna(row.get(key)) else "" for key in ("observableTransformation", "noiseDistribution")
        )
        values = np.array(rows["measurement"], float)
        return Series(
            f"{name} {condition}",
            times * self.model.hours_per_unit,
            values,
            level,
            noise,
            scale or "lin",
            spread == "laplace",
        )

    def formula(self, text: Any, given: Mapping[str, Expr]) -> Expr:
        from petab.v1.math import sympify_petab

        try:
            expr = _expression(sympify_petab(text))
        except (ValueError, TypeError) as error:
            raise KaiError(f"cannot read the formula '{text}': {error}") from None
        meanings = dict(given)
        for name in symbols(expr):
            if name == "time" and name not in given:
                meanings[name] = op("/", NOW, Num(self.model.hours_per_unit))
            elif name in self.model.meanings and name not in given:
                self.readouts[f"({name})"], meanings[name] = self.model.meanings[name], Sym(f"({name})")
            elif name not in (*given, *self.names):
                raise unknown("symbol", name, [*self.model.meanings, *self.names])
        return substitute(expr, meanings)
