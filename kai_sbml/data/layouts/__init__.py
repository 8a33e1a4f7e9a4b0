"""Finding the tables among a sheet's settings, titles and footers. Each layout is a file, which makes `Block`s."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

from ..blocks import Block, Row
from . import along_a_row, grids, named_time, row_names, unnamed_time


def find_blocks(rows: Iterator[Row], time: str | None) -> Iterator[Block]:
    """A table under a heading that names its time is yielded as soon as it ends. The others need the whole sheet."""
    unused: list[Row] = []
    first = row_names.with_header_shifted(list(itertools.islice(rows, row_names.ROWS_SEEN)))
    found = False
    for block in named_time.blocks(itertools.chain(first, rows), time, unused, named_time.above_rising_times(first)):
        found = True
        yield grids.unstacked(block) or block.finished()
    for layout in () if found else (grids.blocks, along_a_row.blocks, unnamed_time.blocks):
        if blocks := layout(unused, time):
            yield from (block.finished() for block in blocks)
            return
