"""The cells of a table, from a text file, a workbook or a DataFrame."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, TypeAlias, TypeGuard

from ..core.files import read_bytes
from ..core.outputs import PathLike
from ..errors import KaiError
from .numbers import Cell
from .text import SEPARATORS, text_rows
from .workbook import sheets

if TYPE_CHECKING:
    import pandas as pd

MAX_BYTES = 100_000_000

TableLike: TypeAlias = "PathLike | pd.DataFrame"


def is_frame(thing: object) -> TypeGuard[pd.DataFrame]:
    """Or a Series. Nobody has either unless pandas is imported."""
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(thing, pandas.DataFrame | pandas.Series)


def label_of(source: TableLike) -> str:
    """For messages."""
    return "the DataFrame" if is_frame(source) else str(source)


def sheets_in(
    source: TableLike, remarks: list[str], separators: Sequence[str] = SEPARATORS
) -> dict[str, Iterator[list[Cell]]]:
    """The rows of each. Only a workbook's sheets have names."""
    if is_frame(source):
        return {"": _rows_of(source)}
    if not isinstance(source, str) and not hasattr(source, "__fspath__"):
        raise KaiError(f"give the name of a file or a DataFrame, and not a {type(source).__name__}.")
    data = read_bytes(path := str(source), MAX_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise KaiError("this is an old or a locked Excel workbook. Save it as .xlsx, without a password.", path)
    return sheets(data, path) if data.startswith(b"PK\3\4") else {"": text_rows(data, path, remarks, separators)}


def _rows_of(frame: pd.DataFrame) -> Iterator[list[Cell]]:
    """Its headings and its cells. An index is a column if it has a name, or if it holds times."""
    import pandas as pd

    frame = pd.DataFrame(frame)
    holds_times = frame.index.dtype.kind in "fmM" and not any("time" in str(name).lower() for name in frame.columns)
    if holds_times and frame.index.name is None:
        frame = frame.rename_axis("time")
    if any(name is not None and name not in frame.columns for name in frame.index.names):
        frame = frame.reset_index(allow_duplicates=True)
    yield [" ".join(map(str, name)).strip() if isinstance(name, tuple) else str(name) for name in frame.columns]
    for row in frame.astype(object).where(frame.notna(), None).to_numpy().tolist():
        yield [cell.item() if hasattr(cell, "item") else cell for cell in row]
