"""The cells of an xlsx workbook, sheet by sheet, with the values that its formulas had when it was saved."""

from __future__ import annotations

import contextlib
import datetime as dt
import io
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import Any
from xml.parsers import expat

from ..errors import KaiError
from .numbers import Cell

MAX_UNPACKED_BYTES = 500_000_000


def sheets(data: bytes, label: str) -> dict[str, Iterator[list[Cell]]]:
    import openpyxl

    with _reporting(label):
        unpacked = sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist())
        if unpacked > MAX_UNPACKED_BYTES:
            raise KaiError(f"it unpacks to over {MAX_UNPACKED_BYTES // 10**6} MB, which is the limit.", label)
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    return {sheet.title: _unmerged(_rows(sheet, book.epoch, label), sheet, data, label) for sheet in book.worksheets}


def _rows(sheet: Any, epoch: dt.datetime, label: str) -> Iterator[list[Cell]]:
    sheet.reset_dimensions()  # some instruments state them wrongly
    rows = sheet.iter_rows()
    while True:
        with _reporting(label), warnings.catch_warnings(action="ignore"):
            if (row := next(rows, None)) is None:
                return
            cells = [_as_shown(cell, epoch) for cell in row]
        yield cells


def _as_shown(cell: Any, epoch: dt.datetime) -> Cell:
    """A cell shown as 45 % is 45, as it would be in a CSV. In the Mac's date system, a date in 1904 is a duration."""
    value = cell.value
    if isinstance(value, dt.datetime) and value.year == epoch.year == 1904:
        return value - epoch
    if isinstance(value, int | float) and not isinstance(value, bool) and _is_percent(cell.number_format):
        return float(f"{100 * value:.15g}")
    return value


@cache
def _is_percent(number_format: str | None) -> bool:
    return "%" in re.sub(r'"[^"]*"|\\.|\[[^\]]*\]', "", number_format or "")  # in quotes it is only text


def _unmerged(rows: Iterator[list[Cell]], sheet: Any, data: bytes, label: str) -> Iterator[list[Cell]]:
    """A merged cell stands for each of its cells. Only a title across the top of a table, and a number, do not spread
    to the right."""
    starting: dict[int, list[tuple[int, int, int]]] = defaultdict(list)
    with _reporting(label):
        for left, top, right, bottom in _merged_ranges(data, sheet._worksheet_path):
            starting[top].append((left, right, bottom))
    spreading: list[tuple[int, int, int, Cell]] = []
    for number, row in enumerate(rows, start=1):
        is_alone = sum(cell is not None for cell in row) == 1
        for left, right, bottom in starting.get(number, ()):
            if (value := row[left - 1] if left <= len(row) else None) is not None:
                spreads = isinstance(value, str) and not (is_alone and left == 1)
                spreading.append((left, right if spreads else left, bottom, value))
        spreading = [one for one in spreading if one[2] >= number]
        for left, right, _, value in spreading:
            row += [None] * (right - len(row))
            row[left - 1 : right] = [value] * (right - left + 1)
        yield row


def _merged_ranges(data: bytes, path: str) -> list[tuple[int, int, int, int]]:
    """openpyxl does not give them for a sheet that it reads row by row."""
    from openpyxl.utils import range_boundaries

    found: list[Any] = []
    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda tag, details: tag.endswith("mergeCell") and found.append(details["ref"])  # type: ignore[func-returns-value]
    with zipfile.ZipFile(io.BytesIO(data)) as archive, archive.open(path) as file:
        parser.ParseFile(file)
    return [bounds for bounds in map(range_boundaries, found) if None not in bounds]


@contextlib.contextmanager
def _reporting(label: str) -> Iterator[None]:
    try:
        yield
    except (KaiError, MemoryError):
        raise
    except Exception as error:  # a damaged workbook can fail anywhere in zip, XML or openpyxl
        raise KaiError(f"not a whole xlsx workbook ({str(error)[:80]}). Save it again, or as CSV.", label) from None
