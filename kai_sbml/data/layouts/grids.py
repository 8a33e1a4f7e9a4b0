"""A grid of the plate for each time."""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Sequence

from ..blocks import Block, Row, cell_at, count_numbers, text_of
from ..numbers import Cell
from ..times import is_time, is_time_heading, time_in_heading

_LETTERS = [*"ABCDEFGHIJKLMNOPQRSTUVWXYZ", *(f"A{letter}" for letter in "ABCDEF")]
_REMARK = "Each time has a grid of the plate."

Reading = tuple[int, Cell, dict[str, Cell]]  # its row in the file, its time, and each well's cell


def _plate_columns(cells: Sequence[Cell]) -> dict[int, str]:
    """The places of the headings 1, 2, 3, ..., if the row has them."""
    found = {n: text for n, cell in enumerate(cells) if (text := text_of(cell)).isdecimal()}
    counts = [int(text) for text in found.values()]
    runs = (
        len(counts) > 1
        and counts == list(range(counts[0], counts[0] + len(counts)))
        and 0 < counts[0] <= counts[-1] <= 48
    )
    return {n: str(int(text)) for n, text in found.items()} if runs else {}


def _block(title: str, heading: str, readings: list[Reading], others: list[Row], last_row: int) -> Block:
    wells = list(dict.fromkeys(well for *_, cells in readings for well in cells))
    rows = [(number, [time, *map(cells.get, wells)]) for number, time, cells in readings]
    names = [[heading], *([well] for well in wells)]
    return Block(title, names, rows, others, (rows[0][0], last_row), time=0, remark=_REMARK)


def unstacked(block: Block) -> Block | None:
    """For a table under one header, in which the time stands only beside the first row of each grid."""
    header = [parts[-1] if parts else None for parts in block.names]
    columns, times = _plate_columns(header), [n for n, name in enumerate(header) if is_time_heading(name)]
    further = [row for row in block.others if times and cell_at(row[1], times[0]) is None and count_numbers([row])]
    if not columns or len(further) < len(block.rows) / 2:
        return None
    starts = {number for number, _ in block.rows}
    readings: list[Reading] = []
    rows = sorted([*block.rows, *further], key=lambda row: row[0])
    # Where the file has an empty line after every row, a row of the plate is two lines on.
    pitch = min(later[0] - earlier[0] for earlier, later in itertools.pairwise(rows))
    used = set()
    for number, cells in rows:
        if number in starts:
            readings.append((number, cells[times[0]], {}))
        labels = [text for cell in cells[: min(columns)] if (text := text_of(cell)) in _LETTERS]
        if readings and (labels or (number - readings[-1][0]) // pitch < len(_LETTERS)):
            letter = labels[0] if labels else _LETTERS[(number - readings[-1][0]) // pitch]
            readings[-1][2].update({f"{letter}{name}": cell_at(cells, n) for n, name in columns.items()})
            used.add(number)
    others = [row for row in block.others if row[0] not in used]
    others += [(number, [c for n, c in enumerate(cells) if n not in (*columns, *times)]) for number, cells in rows]
    return _block(block.title, str(header[times[0]]), readings, others, rows[-1][0]).finished()


def blocks(rows: list[Row], _: str | None) -> list[Block]:
    """Grids that each have a line with their time, a row of column numbers, and rows that start with a letter."""
    readings: list[Reading] = []
    others: list[Row] = []
    columns: dict[int, str] = {}
    headings: Counter[str] = Counter()
    time, last_row = None, 0
    for number, cells in rows:
        letters = [text for cell in cells[: min(columns, default=0)] if (text := text_of(cell)) in _LETTERS]
        if letters and (time is not None or readings):
            if time is not None:
                readings.append((number, time[1], {}))
                headings[time[0]] += 1
            elif f"{letters[0]}{columns[min(columns)]}" in readings[-1][2]:  # a grid that has no time
                readings.append((number, None, {}))
            readings[-1][2].update({f"{letters[0]}{name}": cell_at(cells, n) for n, name in columns.items()})
            time, last_row = None, number
        elif found := _plate_columns(cells):
            columns, time = found, _time_of(cells[: min(found)]) or time
        elif found_time := _time_of(cells):
            time = found_time
        elif columns or time:
            others.append((number, cells))
    if sum(time is not None for _, time, _ in readings) < 3:
        return []
    return [_block("", headings.most_common(1)[0][0], readings, others, last_row)]


def _time_of(cells: list[Cell]) -> tuple[str, Cell] | None:
    """A heading and a time, from a line like 'Time [s], 900' or 'Cycle 2 (0 h 15 min)'."""
    filled = [cell for cell in cells if cell is not None]
    for heading, cell in itertools.pairwise(filled):
        if is_time_heading(heading) and is_time(cell):
            return str(heading), cell
    for cell in filled:
        heading, _, rest = (part.strip() for part in re.sub("=", ":", text_of(cell), count=1).partition(":"))
        if rest and is_time_heading(heading) and is_time(rest):
            return heading, rest
        if not text_of(cell).isdecimal() and (found := time_in_heading(cell)):
            return "time", found[0]
    return None
