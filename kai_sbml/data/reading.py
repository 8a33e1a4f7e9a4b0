"""`read_traces`: a file -> a block -> its traces."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ..core.files import PathLike, read_bytes
from ..errors import KaiError, unknown
from ..loading.settings import hours_in
from . import columns
from .blocks import Block, find_blocks, numbered
from .numbers import decimal_mark, number
from .text import text_rows
from .times import hours_of
from .trace import Trace, Traces
from .workbook import sheets

MAX_BYTES = 100_000_000


def read_traces(
    path: PathLike,
    *,
    sheet: str | None = None,
    block: int = 1,
    time: str | None = None,
    value: str | Sequence[str] | None = None,
    by: str | Sequence[str] | None = None,
    where: Mapping[str, Any] | None = None,
    from_h: float | None = None,
    to_h: float | None = None,
    time_unit: str | None = None,
    decimal: str | None = None,
) -> Traces:
    """The traces of a CSV, TSV or xlsx file, as it was saved; by default, all of the first block of the first sheet.

    `time` and `value` name columns. In a long table, `by` names the column that says whose row it is, and `where`
    keeps the rows with these cells: {"Rxn": "sD10"}. Cells without a number are skipped and counted.
    """
    if decimal not in (None, ".", ","):
        raise KaiError("the decimal mark is . or ,")
    remarks: list[str] = []
    sheet, found = _block(str(path), sheet, block, time, remarks)
    place = f"{path}:{found.span[0]}" + (f" (sheet '{sheet}')" if sheet else "")
    for name, wanted in (where or {}).items():
        labels = [_label(cell) for cell in found.column(columns.place_of(found, name, place))]
        if _label(wanted) not in labels:
            raise unknown(name, str(wanted), dict.fromkeys(labels), place)
        found.rows = list(itertools.compress(found.rows, (label == _label(wanted) for label in labels)))

    def places(names: str | Sequence[str] | None) -> list[int]:
        return [
            columns.place_of(found, name, place)
            for name in dict.fromkeys([names] if isinstance(names, str) else names or ())
        ]

    mark = decimal or decimal_mark((cell for _, cells in found.rows for cell in cells), place)
    clocks, groups, values = places(time) or columns.time_places(found), places(by), places(value)
    if not clocks:
        raise KaiError(
            f"no column is named like a time. Choose one with --time: {columns.listed(found.headings)}.", place
        )
    candidates = columns.value_places(found, [*clocks, *groups, *places(list(where or ()))])
    owners = columns.owners(found, clocks, sorted({*candidates, *values}), place)
    if time and not values:  # other columns may have times of their own
        try:
            own = columns.owners(found, sorted({*clocks, *columns.time_places(found)}), candidates, place)
            candidates = [n for n in candidates if own[n] == clocks[0]]
        except KaiError:
            pass
    unit_h = hours_in(time_unit, "the unit of time") if time_unit else None
    times = {n: hours_of(found.column(n), found.headings[n], mark, unit_h, place) for n in clocks}
    if not groups and len(clocks) == 1:
        groups = columns.group_places(found, times[clocks[0]][0], [*clocks, *values], place)
    labels = [" ".join(map(_label, cells)) for cells in zip(*map(found.column, groups), strict=True)] or [""] * len(
        found.rows
    )
    if not values:
        values = [
            n
            for n in candidates
            if not groups or len(set(zip(labels, found.column(n), strict=True))) > len(set(labels))
        ]

    skipped: Counter[str] = Counter({"rows of totals or text": found.odd_rows})
    traces = list(_traces(found, {n: times[owners[n]][0] for n in values}, labels, mark, (from_h, to_h), skipped))
    if not traces:
        raise KaiError(
            f"no numbers were found at these times. The columns are {columns.listed(found.headings)}.", place
        )
    if any((np.diff(trace.time_h) == 0).any() for trace in traces):
        remarks.append("Times repeat within a trace, and are taken as replicates; --by splits them.")
    left = [
        name
        for n, name in enumerate(found.headings)
        if n not in (*clocks, *groups, *values) and not name.startswith("column ")
    ]
    if left and not value:
        remarks.append(f"Not taken as traces: {columns.listed(left)}.")
    taken = {"file": str(path), "sheet": sheet, "title": found.title, "rows": list(found.span), "decimal": mark}
    taken |= {"time": {found.headings[n]: times[n][1] for n in dict.fromkeys(owners[n] for n in values)}}  # type: ignore[dict-item]
    return Traces(
        traces, taken | {"by": [found.headings[n] for n in groups], "skipped": dict(+skipped), "remarks": remarks}
    )


def _label(cell: Any) -> str:
    return "" if cell is None else f"{cell:.12g}" if isinstance(cell, float) else str(cell)


def _block(path: str, sheet: str | None, number: int, time: str | None, remarks: list[str]) -> tuple[str, Block]:
    data = read_bytes(path, MAX_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise KaiError("this is an old or a locked Excel workbook. Save it as .xlsx, without a password.", path)
    books = sheets(data, path) if data.startswith(b"PK\3\4") else {"": text_rows(data, path, remarks)}
    if sheet is not None and sheet not in books:
        raise unknown("sheet", sheet, filter(None, books), path)
    for name in books if sheet is None else [sheet]:
        rows = numbered(books[name], path)
        seen = list(itertools.islice(find_blocks(rows, time), max(number, 1)))
        if seen and len(seen) != number:
            names = "; ".join(f"{n}: {one.title or 'from'} row {one.span[0]}" for n, one in enumerate(seen, start=1))
            raise KaiError(f"there is no block {number}. Choose from {names}.", path)
        if seen:
            if next(rows, None):
                remarks.append(f"Another block follows (--block {number + 1}).")
            if sheet is None and len(books) > 1:
                remarks.append(
                    f"Other sheets (--sheet): {columns.listed([other for other in books if other != name])}."
                )
            return name, seen[-1]
    raise KaiError(
        "no table of times and values was found. It needs a header such as 'time (h)', with numbers beneath.", path
    )


def _traces(
    block: Block, times: Mapping[int, Any], labels: list[str], mark: str, span: tuple[Any, Any], skipped: Counter[str]
) -> Iterator[Trace]:
    rows: dict[str, list[int]] = {}
    for row, label in enumerate(labels):
        rows.setdefault(label, []).append(row)
    read = {}
    for place, hours in times.items():
        cells = block.column(place)
        numbers = np.array([number(cell, mark) for cell in cells])
        wanted = (hours >= (-np.inf if span[0] is None else span[0] - 1e-9)) & (
            hours <= (np.inf if span[1] is None else span[1] + 1e-9)
        )
        skipped.update(
            "empty" if cells[row] is None else f"'{str(cells[row])[:20]}'"
            for row in np.flatnonzero(wanted & np.isnan(numbers))
        )
        skipped["without a time"] += int((np.isnan(hours) & ~np.isnan(numbers)).sum())
        read[place] = numbers, wanted & ~np.isnan(numbers)
    for (label, own), (place, (numbers, usable)) in itertools.product(rows.items(), read.items()):
        kept = np.array(own)[usable[own]]
        kept, column = kept[np.argsort(times[place][kept], kind="stable")], block.headings[place]
        if len(kept):
            name = column if not label else label if len(times) == 1 else f"{label} {column}"
            yield Trace(name, times[place][kept], numbers[kept], column, label)
