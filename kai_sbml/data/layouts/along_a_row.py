"""Time runs along a row, and each row beneath it is a trace."""

from __future__ import annotations

import itertools
from dataclasses import dataclass

from ..blocks import REPLICATE, Block, Row, cell_at, count_numbers, is_summary, rises, text_of
from ..numbers import Cell, is_number
from ..times import is_time, is_time_heading, time_in_heading


@dataclass(frozen=True)
class _Times:
    heading: str
    cells: dict[int, Cell]  # by place
    conditions: dict[int, str]  # what else the headings say


def blocks(rows: list[Row], time: str | None) -> list[Block]:
    starts = {n: found for n, (_, cells) in enumerate(rows) if (found := _named(cells, time) or _in_headings(cells))}
    if not starts:
        starts = dict(itertools.islice(((n, found) for n in range(len(rows)) if (found := _unnamed(rows, n))), 1))
    ends = [*list(starts)[1:], len(rows)]
    found_blocks = [_block(starts[n], rows[n], rows[n + 1 : end]) for n, end in zip(starts, ends, strict=False)]
    return [block for block in found_blocks if len(block.names) > 1 + len(block.by)]


def _named(cells: list[Cell], time: str | None) -> _Times | None:
    for n, cell in enumerate(cells[:4]):
        rest = {place: cell for place, cell in enumerate(cells) if place > n and cell is not None}
        named = is_time_heading(cell) or (time and text_of(cell).lower() == time.lower())
        if named and sum(map(is_time, rest.values())) > max(2, 0.8 * len(rest)):
            first = next(place for place, cell in rest.items() if is_time(cell))
            return _Times(text_of(cell), {place: cell_at(cells, place) for place in range(first, len(cells))}, {})
    return None


def _in_headings(cells: list[Cell]) -> _Times | None:
    """Headings like '2 h' or 'ZT4_rep1'."""
    found = {n: parts for n, cell in enumerate(cells) if not is_number(cell) and (parts := time_in_heading(cell))}
    if len({time for time, _ in found.values()}) < 3 or len(found) < len(cells) / 2:
        return None
    rests = {n: REPLICATE.sub("", rest).rstrip("0123456789").strip(" _.-") for n, (_, rest) in found.items()}
    return _Times("time", {n: time for n, (time, _) in found.items()}, rests if len(set(rests.values())) > 1 else {})


def _unnamed(rows: list[Row], at: int) -> _Times | None:
    """Rising numbers under any heading, above rows that start with a name."""
    cells, beneath = rows[at][1], [cells for _, cells in rows[at + 1 : at + 6]]
    first = next((n for n, cell in enumerate(cells) if is_number(cell)), 0)
    if not first or len(cells) < first + 4 or not beneath or not rises(cells[first:]):
        return None
    if any(all(map(is_number, filter(None, row[:first]))) or len(row) > len(cells) for row in beneath):
        return None
    if rises([row[0] for _, row in rows[at + 1 :]]):  # those rows are more headings, and time runs down the side
        return None
    return _Times(text_of(cells[first - 1]) or "time", dict(list(enumerate(cells))[first:]), {})


def _block(times: _Times, header: Row, rows: list[Row]) -> Block:
    labels = range(min(times.cells))
    filled = [n for n, (_, cells) in enumerate(rows) if sum(is_number(cell_at(cells, p)) for p in times.cells) > 1]
    own, others = rows[: filled[-1] + 1] if filled else [], rows[filled[-1] + 1 :] if filled else rows
    while len(own) > 1 and is_summary(own[-1][1], own[-2][1]):
        others.append(own.pop())
    # A first column that only counts the rows is no part of their names.
    kept = [n for n in labels if not all(is_number(cell_at(cells, n)) for _, cells in own)] or list(labels)
    names = [[text for n in kept if (text := text_of(cell_at(cells, n)))] or [f"row {row}"] for row, cells in own]
    by = [times.conditions] if times.conditions else []
    columns = [
        (place, [time, *(one[place] or "-" for one in by), *(cell_at(cells, place) for _, cells in own)])
        for place, time in times.cells.items()
    ]
    beside = [(row, [c for n, c in enumerate(cells) if n not in times.cells and n not in kept]) for row, cells in own]
    return Block(
        "",
        [[times.heading], *[["condition"]] * len(by), *names],
        columns,
        others + [row for row in beside if count_numbers([row])],
        (header[0], own[-1][0] if own else header[0]),
        time=0,
        by=[1] * len(by),
        remark="Time runs along the row.",
    )
