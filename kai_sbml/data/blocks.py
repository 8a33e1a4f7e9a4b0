"""A table as every layout hands it on: named columns, with time running down the rows."""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from ..errors import KaiError
from .numbers import Cell, clean, is_number

MAX_CELLS = 20_000_000
WELL = re.compile(r"([A-P]|A[A-F])0?([1-9]|[1-3][0-9]|4[0-8])")
_SUMMARY = re.compile(
    r"((grand|sub) ?)?(totals?|sum|mean|average|avg|median|sd|std|stdev|sem|min|max):?", re.IGNORECASE
)
REPLICATE = re.compile(r"[ _.-]*(?<![a-z])(rep(licate)?|r(?=[0-9]+$))[ _.#-]*[0-9]*$", re.IGNORECASE)
Held = TypeVar("Held")
Row = tuple[int, list[Cell]]  # its number in the file, and its cells


@dataclass
class Block:
    title: str
    names: list[list[str]]  # of each column: its part from each row of headings
    rows: list[Row] = field(default_factory=list)
    others: list[Row] = field(default_factory=list)  # rows among and after them that are no readings
    span: tuple[int, int] = (0, 0)
    time: int | None = None  # the column of times, where the layout says which it is
    by: list[int] = field(default_factory=list)  # likewise the columns that say whose row it is
    remark: str = ""
    headings: list[str] = field(default_factory=list)

    def column(self, place: int) -> list[Cell]:
        return [cells[place] if place < len(cells) else None for _, cells in self.rows]

    def finished(self) -> Block:
        """Without the totals at its foot, and with a heading of its own for every column."""
        while len(self.rows) > 1 and is_summary(self.rows[-1][1], self.rows[-2][1]):
            self.others.append(self.rows.pop())
        self.names += [[] for _ in range(len(self.names), max(len(cells) for _, cells in self.rows))]
        seen: Counter[str] = Counter()
        for n, parts in enumerate(self.names):
            seen[name := " ".join(parts) or f"column {n + 1}"] += 1
            self.headings.append(name if seen[name] == 1 else f"{name} #{seen[name]}")
        self.span = self.span if any(self.span) else (self.rows[0][0], self.rows[-1][0])
        return self

    def sample_of(self, place: int) -> str:
        """The name that a column shares with its replicates: its own, less its well and its replicate's number."""
        parts = self.names[place]
        return sample_name(" ".join([part for part in parts if not WELL.fullmatch(part)] or parts))


def sample_name(name: str) -> str:
    return REPLICATE.sub("", name).strip() or name


def is_summary(cells: list[Cell], above: list[Cell]) -> bool:
    return cells[0] != above[0] and bool(_SUMMARY.fullmatch(text_of(cells[0])))


def numbered(rows: Iterable[list[Cell]], label: str) -> Iterator[Row]:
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


def text_of(cell: object) -> str:
    return "" if cell is None else f"{cell:.12g}" if isinstance(cell, float) else str(cell)


def cell_at(cells: Sequence[Held], place: int) -> Held | None:
    return cells[place] if place < len(cells) else None


def count_numbers(rows: Iterable[Row]) -> int:
    return sum(is_number(cell) for _, cells in rows for cell in cells)


def names_from(rows: Sequence[list[Cell]], labels: Sequence[int] = ()) -> list[list[str]]:
    """Each column's name, from rows of headings. The columns `labels` hold the names of those rows themselves.

    Above the last row, a heading goes on to the right until the next one, as a merged cell does.
    """
    texts = [list(map(text_of, row)) for row in zip(*itertools.zip_longest(*rows), strict=True)]
    for row in texts[:-1]:
        for n in range(1, len(row)):
            if not row[n] and texts[-1][n] and n not in labels and n - 1 not in labels:
                row[n] = row[n - 1]
    counting = [row for row in texts if any(REPLICATE.fullmatch(cell_at(row, n) or "") for n in labels)]
    for row in counting if len(counting) < len(texts) else ():
        row[:] = [f"rep {text}" if is_number(text) else text for text in row]
        texts.append(texts.pop(texts.index(row)))
    return [[part for part in parts if part] for parts in zip(*texts, strict=True)]


def rises(cells: Sequence[Cell], share: float = 1.0) -> bool:
    """Whether these are numbers, of which at least that share is above the one before, or on a level with it."""
    known = [cell for cell in cells if cell is not None]
    values = [float(str(cell).replace(",", ".")) for cell in known if re.fullmatch(r"-?[0-9]+([.,][0-9]+)?", str(cell))]
    steps = [later - earlier for earlier, later in itertools.pairwise(values)]
    return (
        len(values) > max(2, 0.8 * len(known))
        and sum(step >= 0 for step in steps) >= share * len(steps)
        and len(set(values)) > max(2, len(values) / 20)
    )
