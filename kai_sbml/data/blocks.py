"""Finding the tables among a sheet's settings, titles and footers."""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from ..errors import KaiError
from .numbers import clean, is_number
from .times import UNITS, is_time, is_time_heading, words_of

MAX_CELLS = 20_000_000
_SUMMARY = re.compile(
    r"((grand|sub) ?)?(totals?|sum|mean|average|avg|median|sd|std|stdev|sem|min|max):?", re.IGNORECASE
)
Row = tuple[int, list[Any]]  # its number in the file, and its cells


@dataclass
class Block:
    title: str
    headings: list[str]
    rows: list[Row] = field(default_factory=list)
    odd_rows: int = 0  # totals, and those with text in place of a time
    span: tuple[int, int] = (0, 0)

    def column(self, place: int) -> list[Any]:
        return [cells[place] if place < len(cells) else None for _, cells in self.rows]


def numbered(rows: Iterable[list[Any]], label: str) -> Iterator[Row]:
    """The rows that hold anything."""
    count = 0
    for number, row in enumerate(rows, start=1):
        if (count := count + len(row) + 1) > MAX_CELLS:
            raise KaiError(f"it has over {MAX_CELLS:,} cells, which is the limit.", label)
        cells = [clean(cell) for cell in row]
        while cells and cells[-1] is None:
            cells.pop()
        if cells:
            yield number, cells


def _text(cell: Any) -> str:
    return "" if cell is None else f"{cell:g}" if isinstance(cell, float) else str(cell)


def _headings(cells: list[Any], width: int) -> list[str]:
    names = [_text(cell) or f"column {n + 1}" for n, cell in enumerate([*cells, *[None] * (width - len(cells))])]
    seen: Counter[str] = Counter()
    for n, name in enumerate(names):
        seen[name] += 1
        names[n] = name if seen[name] == 1 else f"{name} #{seen[name]}"
    return names


def _timed(cells: list[Any], places: list[int]) -> bool:
    return any(n < len(cells) and cells[n] is not None and is_time(cells[n]) for n in places)


def find_blocks(rows: Iterator[Row], time: str | None) -> Iterator[Block]:
    """A block is a header that names a time, and the rows beneath it that have one. It is yielded once it ends."""
    block: Block | None = None
    places: list[int] = []
    title = ""
    header: list[Any] | None = None
    unused: list[Row] = []
    for number, cells in rows:
        if header and _timed(cells, places) and len(cells) > 1:
            again = block and block.headings == _headings(header, len(block.headings)) and not title
            if block and not (again and cells[: places[0] + 1] != block.rows[0][1][: places[0] + 1]):
                yield _finished(block)
                block = None
            block, header, title, unused = block or Block(title, _headings(header, 0)), None, "", []
        if block and not header and _timed(cells, places):
            block.rows.append((number, cells))
            title = ""
            continue
        unused.append((number, cells))
        found = [
            n for n, cell in enumerate(cells) if is_time_heading(cell) or (time and _text(cell).lower() == time.lower())
        ]
        units = header and all(set(words_of(_text(cells[n]))) <= set(UNITS) for n in places if n < len(cells))
        if header and units and not any(map(is_number, cells)) and len(cells) > 1:  # a row of units beneath the names
            pairs = itertools.zip_longest(header, cells)
            header = [
                f"{name} [{unit.strip('[]()')}]" if n in places and unit else name
                for n, (name, unit) in enumerate(pairs)
            ]
        elif found and sum(cell is not None for cell in cells) > 1:
            header, places = cells, found
        elif not (header and len(cells) == 1 and not block):
            header, title = None, _text(cells[0]) if len(cells) == 1 else ""
            if block and any(n < len(cells) and cells[n] is not None for n in places):
                block.odd_rows += 1
    if block:
        yield _finished(block)
    else:
        yield from _otherwise(unused, time)


def _is_summary(cells: list[Any], above: list[Any]) -> bool:
    return cells[0] != above[0] and bool(_SUMMARY.fullmatch(_text(cells[0])))


def _finished(block: Block) -> Block:
    while len(block.rows) > 1 and _is_summary(block.rows[-1][1], block.rows[-2][1]):
        block.rows.pop()
        block.odd_rows += 1
    width = max(len(cells) for _, cells in block.rows)
    block.headings += [f"column {n + 1}" for n in range(len(block.headings), width)]
    block.span = block.rows[0][0], block.rows[-1][0]
    return block


def _otherwise(rows: list[Row], time: str | None) -> Iterator[Block]:
    """Tables whose time runs along a row; or else one whose header names no time, or that has no header."""
    starts = [
        n
        for n, (_, cells) in enumerate(rows)
        if (is_time_heading(cells[0]) or cells[0] == time)
        and len(cells) > 3
        and _timed(cells, [1])
        and _timed(cells, [3])
    ]
    for start, end in itertools.pairwise([*starts, len(rows)]):
        own = [rows[start], *itertools.takewhile(lambda row: len(row[1]) > 2, rows[start + 1 : end])]
        headings, *columns = map(list, itertools.zip_longest(*(cells for _, cells in own)))
        yield Block("", _headings(headings, 0), list(enumerate(columns)), span=(own[0][0], own[-1][0]))
    numeric = [n for n, (_, cells) in enumerate(rows) if sum(map(is_number, cells)) > 1]
    if not starts and len(numeric) > 2:
        yield _finished(
            Block("", _headings(rows[numeric[0] - 1][1] if numeric[0] else [], 0), [rows[n] for n in numeric])
        )
