"""The cells of a CSV or TSV file, whatever its encoding, separator and line ends."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Sequence
from typing import Any

from ..core.files import decoded
from ..errors import KaiError
from .numbers import Cell

SEPARATORS = ("\t", ";", ",", "|", " ")
_NUMBER = re.compile(r"\s*[-+−]?[0-9][0-9.,:' ]*([eE][-+]?[0-9]+)?\s*%?\s*")
_SEPARATING_COMMA = re.compile(r"(?<![0-9]),|,(?![0-9])")
_ONE_NUMBER = re.compile(r"-?[0-9]+(,[0-9]+)?")


def text_rows(
    data: bytes, label: str, remarks: list[str], separators: Sequence[str] = SEPARATORS
) -> Iterator[list[Cell]]:
    try:
        text = decoded(data, len(data), label)
    except KaiError:
        if b"\0" in data[:4096]:
            raise KaiError("this is neither text nor an xlsx workbook. Save it as CSV.", label) from None
        text = data.decode("cp1252", "replace").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
        remarks.append("It is not UTF-8, so its names are read as Windows-1252.")
    declared = re.match(r'"?sep=(.)"?\n', text)
    sample = text[:400_000].split("\n")[:500]
    separator = declared[1] if declared else max(separators, key=lambda separator: _score(sample, separator))
    if separator == "," and "," not in sample[0] and all(map(_ONE_NUMBER.fullmatch, filter(None, sample[1:-1]))):
        separator = "\t"  # one column, with decimal commas
    reader = _reader(io.StringIO(text), separator)
    try:
        yield from reader
    except csv.Error as error:
        raise KaiError(f"cannot read this line: {error}. Check its quotes.", f"{label}:{reader.line_num}") from None


def _reader(lines: Any, separator: str) -> Any:
    lines = (line.strip(" \n") + "\n" for line in lines) if separator == " " else lines
    return csv.reader(lines, delimiter=separator, skipinitialspace=True)


def _score(lines: list[str], separator: str) -> float:
    """The right separator leaves whole numbers in the cells, and as many cells in the header as beneath it."""
    try:
        rows = [row for row in _reader(lines, separator) if len(row) > 1]
    except csv.Error:
        return -1
    others = "".join(SEPARATORS[: SEPARATORS.index(separator)]).replace(",", "")
    whole = [row for row in rows if not any(mark in cell for cell in row for mark in others)]
    if separator == " ":  # headings have spaces too, so any comma that is no decimal mark speaks against it
        whole = [row for row in whole if not any(map(_SEPARATING_COMMA.search, row))]
    numeric = [row for row in whole if any(_NUMBER.fullmatch(cell) for cell in row)]
    return len(numeric) + 0.5 * (len(whole) > len(numeric))
