"""A table of settings, in which each row is a --set."""

from __future__ import annotations

import contextlib
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..core.network import Model
from ..data.numbers import Cell, clean, decimal_mark, number
from ..data.sources import TableLike, is_frame, label_of, sheets_in
from ..errors import KaiError, collected_notes, located
from ..rules.wildcards import for_each, is_pattern
from .settings import (
    Value,
    check_count,
    checked_point,
    configure,
    constant_value,
    definition_of,
    dimension_of,
    formula_of,
    is_scale,
)

LABEL = "set"  # the column that names the rows, here and in results
MAX_SETS = 1_000_000
_HEADING = re.compile(r"(?P<name>[^\s(\[]+)\s*(?:[(\[]\s*(?P<unit>.*?)\s*[)\]])?")
_ROW_NUMBERS = ("", "Unnamed: 0")  # the headings under which pandas and R save theirs


@dataclass(frozen=True)
class Sets:
    names: tuple[str, ...]  # that are set
    labels: tuple[int | str, ...]
    rows: tuple[Mapping[str, Value], ...]  # without their empty cells

    @property
    def summary(self) -> dict[str, object]:
        """For the record of a result."""
        return {"sets": len(self.rows), "set_columns": list(self.names)}


def read_sets(source: TableLike, model: Model) -> Sets:
    """A fault in the headings is refused. One in a cell shows when its row is applied, so that the others can go on."""
    place = label_of(source)
    first_sheet = next(iter(sheets_in(source, [], "\t;,").values()))  # a space parts a number from its unit
    numbered = [(n, [*map(clean, row)]) for n, row in enumerate(first_sheet, start=1)]
    rows = [(n, row) for n, row in numbered if any(cell is not None for cell in row) or is_frame(source)]
    while rows and str(rows[0][1][0]).startswith("#"):
        del rows[0]
    if len(rows) < 2:
        raise KaiError("it needs a row of names, such as N_A or 'N_A (uM)', and a row of values for each set.", place)
    (line, first), *rows = rows
    check_count("the number of sets", len(rows), 1, MAX_SETS)
    width = max(len(row) for _, row in rows)
    headings = ["" if cell is None else str(cell) for cell in (*first, *[None] * (width - len(first)))]
    cells = [[row[n] if n < len(row) else None for _, row in rows] for n in range(len(headings))]
    labels: tuple[int | str, ...] = tuple(range(len(rows)))
    columns: dict[str, tuple[str, list[Cell]]] = {}
    with located(f"{place}:{line}"):
        for n, (heading, own) in enumerate(zip(headings, cells, strict=True)):
            if heading == LABEL and LABEL not in model.constants:
                labels = _labels(own)
            elif heading not in _ROW_NUMBERS:
                name, unit = _name_and_unit(heading, model)
                if name in columns:
                    raise KaiError(f"'{name}' has two columns. Keep one.")
                columns[name] = unit, own
            elif n and any(cell is not None for cell in own):
                raise KaiError(f"column {n + 1} has values and no name. Give it one, and write decimals with a point.")
    if not columns:
        raise KaiError("no column names a constant.", f"{place}:{line}")
    try:
        mark = decimal_mark((cell for _, own in columns.values() for cell in own), place)
    except KaiError:
        raise KaiError("a number such as 1,500 may be a decimal or a thousand. Write 1.5 or 1500.", place) from None
    settings = [
        {name: _value(own[n], unit, mark) for name, (unit, own) in columns.items() if own[n] is not None}
        for n in range(len(rows))
    ]
    sets = Sets(*_spelt_out(columns, labels, settings, model))
    _give_notes(model, sets.rows[0])
    return sets


def _labels(cells: Sequence[Cell]) -> tuple[int | str, ...]:
    texts = [f"{cell:g}" if isinstance(cell, float) else str(cell) for cell in cells]
    if None in cells or len(set(texts)) < len(texts):
        raise KaiError(f"the column '{LABEL}' names the rows, so each needs a name of its own.")
    return tuple(map(int, texts)) if all(re.fullmatch("0|[1-9][0-9]{0,15}", text) for text in texts) else tuple(texts)


def _name_and_unit(heading: str, model: Model) -> tuple[str, str]:
    if not (match := _HEADING.fullmatch(heading)):
        raise KaiError(f"cannot read the heading '{heading}'. Write a name, and any unit in brackets: N_A (uM).")
    name, unit = match["name"], (match["unit"] or "").replace("molecules", "molecule")
    with located("", f"the heading '{heading}'"):
        for one in for_each(name, "1", model.constants, model.units) if is_pattern(name) else [name]:
            formula_of(model, f"1 {unit}", dimension_of(model, one))
    return name, unit


def _value(cell: Cell, unit: str, mark: str) -> Value:
    """A number takes the unit of its heading. Anything else is a value as --set takes it."""
    value = math.nan if str(cell).endswith("%") else number(cell, mark)
    return str(cell) if math.isnan(value) else f"{value!r} {unit}" if unit else value


def _spelt_out(
    columns: Mapping[str, object], labels: tuple[int | str, ...], rows: Sequence[Mapping[str, Value]], model: Model
) -> tuple[tuple[str, ...], tuple[int | str, ...], tuple[Mapping[str, Value], ...]]:
    def each(name: str, value: Value) -> Mapping[str, Value]:
        return for_each(name, value, model.constants, model.units) if is_pattern(name) else {name: value}

    names = tuple(dict.fromkeys(one for name in columns for one in each(name, 1.0)))
    return names, labels, tuple({k: v for pair in row.items() for k, v in each(*pair).items()} for row in rows)


def _give_notes(model: Model, row: Mapping[str, Value]) -> None:
    """Those of one row stand for all."""
    with contextlib.suppress(KaiError):
        configure(model.before_scaling, row)


def with_row(model: Model, row: Mapping[str, Value]) -> Model:
    """The model with these among its last settings. It refuses what --set would."""
    with collected_notes():
        for name, value in row.items():
            if not isinstance(value, str) and not value > 0:
                constant_value(model.before_scaling, name, value)
        return checked_point(model, row)


def numbers_in(model: Model, own: Model, row: Mapping[str, Value], names: Sequence[str]) -> dict[str, float]:
    """What these names come to in `own`, which is `model` with this row, before its alpha and beta."""
    tube = own.before_scaling
    return {
        name: constant_value(model, name, row.get(name, 1.0))
        if is_scale(model, name)
        else tube.at_start(definition_of(tube, name))
        for name in names
    }
