"""Time runs down a column whose heading says so. Further rows of headings may lie above and beneath that one."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator
from dataclasses import dataclass, field

from ..blocks import Block, Row, cell_at, names_from, rises, text_of
from ..numbers import Cell, is_number
from ..times import UNITS, is_date, is_time, is_time_heading, time_in_heading, words_of

_MISSING = re.compile(r"#?n/?a|nan|null|none|missing|[-–—?.]+|#[a-z/0]+[!?]", re.IGNORECASE)


@dataclass
class _Header:
    number: int
    cells: list[Cell]
    places: list[int]  # of the times
    above: list[list[Cell]]
    beneath: list[list[Cell]] = field(default_factory=list)
    untimed: list[Row] = field(default_factory=list)  # first readings that lack their time

    def is_timed(self, cells: list[Cell]) -> bool:
        return any(cell_at(cells, n) is not None and is_time(cells[n]) for n in self.places)

    def has_units(self, cells: list[Cell]) -> bool:
        labels = [text_of(cell_at(cells, n)) for n in self.places]
        return any(labels) and not any(map(is_number, cells)) and all(set(words_of(x)) <= set(UNITS) for x in labels)

    def take(self, row: Row) -> None:
        """A row between this one and the first time: units, more headings, or a reading."""
        cells, labels = row[1], [text_of(cell_at(row[1], n)) for n in self.places]
        numbers = [text_of(cell) for cell in cells if is_number(cell)]
        # Numbers in a heading are whole; and unless the row has a name, they count no further than the columns.
        named = all(number.isdecimal() and (any(labels) or int(number) < len(cells)) for number in numbers)
        if self.has_units(cells):
            for n, unit in zip(self.places, labels, strict=True):
                self.cells[n] = f"{self.cells[n]} [{unit.strip('[]()')}]" if unit else self.cells[n]
        elif self.untimed or any(map(_MISSING.fullmatch, labels)) or not named:
            self.untimed.append(row)
        else:
            self.beneath.append(cells)

    def names(self) -> list[list[str]]:
        names = names_from([*self.above, self.cells, *self.beneath], self.places)
        for n in self.places:
            names[n] = [text_of(self.cells[n])]
        return names


def blocks(rows: Iterator[Row], time: str | None, unused: list[Row], sure: Container[int] = ()) -> Iterator[Block]:
    """Each is a header, and the rows beneath it. Until there is one, the rows are kept in `unused`.

    `sure` has the numbers of rows that are headers even if their other headings hold times.
    """
    block: Block | None = None
    header: _Header | None = None  # one that has no rows yet
    last: _Header | None = None
    title = ""
    for row in rows:
        number, cells = row
        if header and header.is_timed(cells) and len(cells) > 1:
            names, first = header.names(), slice(header.places[0] + 1)
            # A header that only comes again, as on a new page, goes on with the same table.
            if block and (title or names != block.names or cells[first] == block.rows[0][1][first]):
                block.others = [other for other in block.others if other[0] < header.number - len(header.above)]
                yield block
                block = None
            block = block or Block(title, names)
            block.others = [other for other in block.others if other[0] < header.number]
            block.rows += header.untimed
            last, header, title = header, None, ""
        if block and last and not header and last.is_timed(cells):
            block.rows.append(row)
            title = ""
            continue
        if not (header and header.has_units(cells)) and (places := _time_places(cells, time, number in sure)):
            header = _Header(
                number, list(cells), places, _headings_above(block.others if block else unused, row, places)
            )
        elif header and len(cells) > 1 and len(header.beneath) + len(header.untimed) < 20:
            header.take(row)
        elif block or not header or len(cells) > 1:
            header, title = None, text_of(cells[0]) if len(cells) == 1 else ""
        (block.others if block else unused).append(row)
    if block:
        yield block


def above_rising_times(rows: list[Row]) -> set[int]:
    """The rows in which a heading names the time, and has rising numbers beneath it."""
    return {
        number
        for at, (number, cells) in enumerate(rows)
        for n, cell in enumerate(cells[:8])
        if is_time_heading(cell) and rises([cell_at(later, n) for _, later in rows[at + 1 : at + 30]])
    }


def _time_places(cells: list[Cell], time: str | None, is_sure: bool) -> list[int]:
    filled = [cell for cell in cells if cell is not None]
    has_times = sum(time_in_heading(cell) is not None for cell in filled[:12] if not is_number(cell)) > 2
    if len(filled) < 2 or (has_times and not is_sure):
        return []
    return [
        n
        for n, cell in enumerate(cells)
        if (is_time_heading(cell) and not (has_times and time_in_heading(cell)))
        or (time and text_of(cell).lower() == time.lower())
    ]


def _headings_above(earlier: list[Row], header: Row, places: list[int]) -> list[list[Cell]]:
    """The rows that lie directly above, and that have a heading over two or more of the other columns."""
    found: list[list[Cell]] = []
    for number, cells in reversed(earlier[-6:]):
        over = [cell for n, cell in enumerate(cells) if cell is not None and n > places[0]]
        is_setting = text_of(cells[0]).endswith(":") or any(map(is_date, cells)) or len(cells) > len(header[1])
        if number != header[0] - 1 - len(found) or len(over) < 2 or is_setting or not cell_at(cells, places[0] + 1):
            break
        found.insert(0, cells)
    return found
