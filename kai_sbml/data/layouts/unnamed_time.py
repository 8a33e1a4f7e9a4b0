"""Time runs down the rows, but no heading names it. It may be the first column, or not be there at all."""

from __future__ import annotations

from ..blocks import Block, Row, cell_at, names_from, text_of
from ..numbers import Cell, is_number
from ..times import is_time


def blocks(rows: list[Row], _: str | None) -> list[Block]:
    wide = sum(len(cells) > 1 for _, cells in rows) > len(rows) / 2
    numeric = [n for n, (_, cells) in enumerate(rows) if any(map(is_number, cells)) and len(cells) > wide]
    if len(numeric) < 3:
        return []
    # The readings start where the first column becomes what it mostly is: a number or a time, or else a label.
    timed = [n for n in numeric if rows[n][1][0] is not None and is_time(rows[n][1][0])]
    own = timed if len(timed) > len(numeric) / 2 else numeric
    width, start = max(len(rows[n][1]) for n in own), own[0]
    headings: list[list[Cell]] = []
    # Decimals beneath the first row are no headings, but readings that lack their time.
    untimed = [
        n for n in numeric if 0 < n < start and any(is_number(c) and not text_of(c).isdecimal() for c in rows[n][1])
    ]
    for cells in (rows[n][1] for n in reversed(range(max(0, start - 6), start)) if n not in untimed):
        is_setting = text_of(cells[0]).endswith(":") or sum(cell is not None for cell in cells) < min(2, width)
        if is_setting or (headings and len(cells) < width / 2):
            break
        headings.insert(0, cells)
    names = names_from(headings, [0] if own is timed else []) if headings else []
    if len(headings) > 1 and own is timed:  # the first column's cells name the rows of headings, and not the column
        names[0] = [text for cells in headings if (text := text_of(cell_at(cells, 0)))][:1]
    others = sorted({*untimed, *range(start, len(rows))} - set(own))
    return [Block("", names, [rows[n] for n in own], [rows[n] for n in others])]
