"""Cells as numbers, with either decimal mark."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable

from ..errors import KaiError

Cell = object  # of a table: text, a number, a date, a span of time, or None

_NUMBER = re.compile(r"[-+]?[0-9.,]*[0-9][0-9.,]*([eE][-+]?[0-9]+)?")
_GROUPED = {mark: re.compile(rf"[-+]?[1-9][0-9]{{0,2}}([{mark}][0-9]{{2}})*([{mark}][0-9]{{3}})+") for mark in ".,"}
_OTHER = {".": ",", ",": "."}


def clean(cell: object) -> Cell:
    """Text without its padding; None for an empty cell."""
    if not isinstance(cell, str):
        return cell
    if not cell.isascii():
        cell = unicodedata.normalize("NFC", re.sub("[\u200b-\u200f\ufeff]", "", cell))
    return " ".join(cell.split()) or None


def _digits(text: str) -> str | None:
    text = text if text.isascii() else unicodedata.normalize("NFKC", text).replace("−", "-").replace("–", "-")
    text = re.sub(r"^\((.*)\)$|^(.*[0-9])-$", r"-\1\2", re.sub(r'^="(.*)"$|^\'', r"\1", text).removesuffix("%").strip())
    text = re.sub(r"(?<=[0-9])[ '’](?=[0-9]{3}(?![0-9]))", "", text)
    return text if _NUMBER.fullmatch(text) else None


def is_number(cell: object) -> bool:
    return (
        _digits(cell) is not None
        if isinstance(cell, str)
        else isinstance(cell, int | float) and not isinstance(cell, bool)
    )


def decimal_mark(cells: Iterable[Cell], where: str) -> str:
    """The mark that the cells show. 1,234 alone does not show which it is."""
    doubtful = ""
    for cell in cells:
        if isinstance(cell, str) and ("," in cell or "." in cell) and (text := _digits(cell)):
            last = max(".,", key=text.rfind)
            if text.count(last) > 1:
                if _GROUPED[last].fullmatch(text):
                    return _OTHER[last]
            elif not _GROUPED[last].fullmatch(text):
                return last
            doubtful = text if last == "," else doubtful
    if doubtful:
        raise KaiError(
            f"'{doubtful}' may be a decimal or a thousand. Give the decimal mark: --decimal , or --decimal .",
            where,
        )
    return "."


def number(cell: Cell, mark: str) -> float:
    """NaN if the cell holds none."""
    if not isinstance(cell, str):
        return float(cell) if isinstance(cell, int | float) and is_number(cell) else math.nan
    if mark == "." and cell.replace(".", "", 1).isdecimal():
        return float(cell)
    if (text := _digits(cell)) is None:
        return math.nan
    other = _OTHER[mark]
    if other in text:  # it groups thousands; or this cell was typed with the other mark
        text = text.replace(other, "") if _GROUPED[other].fullmatch(text.split(mark)[0]) else text.replace(other, mark)
    try:
        return value if math.isfinite(value := float(text.replace(mark, "."))) else math.nan
    except ValueError:
        return math.nan
