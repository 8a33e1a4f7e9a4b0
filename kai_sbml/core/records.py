"""Where a result came from: model hash, settings, seed and versions."""

from __future__ import annotations

import json
import math
import platform
from collections.abc import Mapping
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..version import __version__
from .expressions import show
from .files import spreadsheet_text
from .network import Model
from .outputs import PathLike, together, unnamed_files, write
from .ownership import home_of
from .replacing import is_stream

if TYPE_CHECKING:
    import pandas as pd

Attrs = Mapping[Any, Any]  # a table's `.attrs`, which pandas leaves untyped


@cache
def versions() -> dict[str, str]:
    names = ("libroadrunner", "python-libsbml", "numba", "numpy", "scipy")
    libraries = {name: metadata.version(name) for name in names}
    return {"kai-sbml": __version__, "python": platform.python_version(), **libraries}


def record(model: Model, **details: Any) -> dict[str, Any]:
    return {
        "model": model.name,
        "model_hash": model.hash,
        "settings": model.settings,
        **({"formulas": formulas} if (formulas := _formulas_set(model)) else {}),
        **details,
        **({"approximate": True} if details.get("method") == "leap" else {}),
        "versions": dict(versions()),
    }


def method_of(found: Attrs) -> str:
    """For a summary or a title."""
    return f"{found.get('method', '')}{' (approximate)' * bool(found.get('approximate'))}"


def attach(table: pd.DataFrame, *parts: Mapping[str, object]) -> None:
    """Make these its `.attrs`: usually the fields of its summary, and its record."""
    table.attrs = {key: value for part in parts for key, value in part.items()}


def _formulas_set(model: Model) -> dict[str, str]:
    """The settings that a number does not describe."""
    formulas = {name: model.constants[name].value for name in model.changed if model.constants[name].derived}
    formulas |= {name: model.definitions[name] for name in model.redefined}
    return {name: show(formula) for name, formula in formulas.items()}


def _json_ready(value: object) -> Any:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, dict):
        return {key: _json_ready(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_json_ready(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def to_json(value: object) -> str:
    """Strict JSON: a missing number is null."""
    return json.dumps(_json_ready(value), indent=2, allow_nan=False, default=str)


def with_record(path: PathLike) -> list[Path]:
    """A table, and the record that goes beside it."""
    return [Path(path)] if is_stream(Path(path)) else [Path(path), Path(f"{path}.json")]


def save_table(table: pd.DataFrame, path: PathLike) -> None:
    """Write a result as plain CSV, and its ``.attrs`` beside it as JSON.

    Parameters
    ----------
    table : pandas.DataFrame
        Any result.
    path : path
        The CSV file. The record goes to that name with ".json" added.

    Examples
    --------
    >>> kai.save_table(kai.simulate("minimal"), "run.csv")
    """
    texts = table.select_dtypes(exclude=["number", "bool", "boolean"]).columns
    cells = {name: table[name].astype(object).where(table[name].notna(), "") for name in texts}
    safe = table.assign(**{name: own.map(lambda cell: spreadsheet_text(str(cell))) for name, own in cells.items()})
    safe = safe.rename(columns=lambda name: spreadsheet_text(str(name)))
    with together():
        write(path, safe.to_csv(index=False, float_format="%.12g", lineterminator="\n"))
        for beside in with_record(path)[1:]:
            if table.attrs or home_of(beside):  # an earlier table's record must not pass for this one's
                with unnamed_files(beside.parent):
                    write(beside, to_json({"format": 1, **table.attrs}) + "\n")
