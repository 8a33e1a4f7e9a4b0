"""A layout file, which says what is in each well."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..core.files import read_bytes
from ..core.outputs import PathLike
from ..errors import KaiError, note
from .blocks import WELL, cell_at, numbered, text_of
from .text import text_rows
from .trace import Trace
from .workbook import sheets

MAX_BYTES = 5_000_000


def well_of(name: str) -> tuple[str, int] | None:
    """The row and the column of the one well that a name holds: A01, or 'B7 wild type'."""
    wells = [found for word in name.split() if (found := WELL.fullmatch(word))]
    return (wells[0][1], int(wells[0][2])) if len(wells) == 1 else None


def with_samples(traces: Sequence[Trace], path: PathLike) -> list[Trace]:
    """The file is a grid of the plate with a name in each well; or rows of a well or a trace, and then its name."""
    data = read_bytes(path, MAX_BYTES)
    cells = (
        next(iter(sheets(data, str(path)).values())) if data.startswith(b"PK\3\4") else text_rows(data, str(path), [])
    )
    rows = [(number, [text_of(cell) for cell in row]) for number, row in numbered(cells, str(path))]
    entries: list[tuple[int, object, str]] = []
    if rows and len(rows[0][1]) > 1 and all(text.isdecimal() for text in rows[0][1][1:]):
        for number, row in rows[1:]:
            places = enumerate(rows[0][1][1:], start=1)
            entries += [(number, (row[0].upper(), int(column)), cell_at(row, n) or "") for n, column in places]
    else:
        entries = [(number, _key(row[0]), " ".join(filter(None, row[1:]))) for number, row in rows]
    samples: dict[object, str] = {}
    for number, key, sample in entries:
        if sample and samples.setdefault(key, sample) != sample:
            raise KaiError(f"this well is both '{samples[key]}' and '{sample}'. Keep one.", f"{path}:{number}")
    found = [samples.get(_key(trace.name)) or samples.get(well_of(trace.name), "") for trace in traces]
    if not any(found):
        fix = f"Write rows like '{traces[0].name},wild type', or a grid of the plate."
        raise KaiError(f"this layout names none of the traces. {fix}", str(path))
    if missing := [trace.name for trace, sample in zip(traces, found, strict=True) if not sample]:
        note(f"{path} leaves out {len(missing)} traces, '{missing[0]}' first. They are in no summary.")
    return [replace(trace, sample=sample) for trace, sample in zip(traces, found, strict=True)]


def _key(name: str) -> object:
    return well_of(name.upper()) if WELL.fullmatch(name.upper()) else name
