"""The cells of an xlsx workbook, sheet by sheet, with the values that its formulas had when it was saved."""

from __future__ import annotations

import contextlib
import io
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from ..errors import KaiError

MAX_UNPACKED_BYTES = 500_000_000


def sheets(data: bytes, label: str) -> dict[str, Iterator[list[Any]]]:
    import openpyxl

    with _reporting(label):
        unpacked = sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist())
        if unpacked > MAX_UNPACKED_BYTES:
            raise KaiError(f"it unpacks to over {MAX_UNPACKED_BYTES // 10**6} MB, which is the limit.", label)
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    return {sheet.title: _rows(sheet, label) for sheet in book.worksheets}


def _rows(sheet: Any, label: str) -> Iterator[list[Any]]:
    sheet.reset_dimensions()  # some instruments state them wrongly
    rows = sheet.iter_rows(values_only=True)
    while True:
        with _reporting(label), warnings.catch_warnings(action="ignore"):
            if (row := next(rows, None)) is None:
                return
        yield list(row)


@contextlib.contextmanager
def _reporting(label: str) -> Iterator[None]:
    try:
        yield
    except (KaiError, MemoryError):
        raise
    except Exception as error:  # a damaged workbook can fail anywhere in zip, XML or openpyxl
        raise KaiError(f"not a whole xlsx workbook ({str(error)[:80]}). Save it again, or as CSV.", label) from None
