"""What each column of a block is: a time, a label that says whose row it is, or a value."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..errors import KaiError, unknown
from .blocks import Block
from .numbers import is_number
from .times import is_date, is_time, is_time_heading, words_of

_BOOKKEEPING = re.compile(
    r"(cycle|kinetic read|read|row|index|nr|no|id|#|temp|temperature|t ?°)"
    r"(?![a-z0-9_])(\W+(nr|no|number|°?c|[0-9]{3}))*\W*",
    re.IGNORECASE,
)


def listed(names: Sequence[str]) -> str:
    return ", ".join(f"'{name}'" for name in names[:12]) + ", ..." * (len(names) > 12)


def place_of(block: Block, name: str, where: str) -> int:
    for simplified in (
        str,
        lambda text: " ".join(text.lower().split()),
        lambda text: re.sub(r" ?[(\[].*", "", text.lower()),
    ):
        places = [n for n, heading in enumerate(block.headings) if simplified(heading) == simplified(name)]  # type: ignore[operator]
        if len(places) == 1:
            return places[0]
    raise unknown("column", name, block.headings, where)


def time_places(block: Block) -> list[int]:
    """A date and a clock time side by side become one column. A date beside an elapsed time gives way to it."""
    places = [
        n
        for n, name in enumerate(block.headings)
        if is_time_heading(name) and any(c is not None and is_time(c) for c in block.column(n))
    ]
    dates = [n for n in places if any(map(is_date, block.column(n)))]
    if len(places) == 2 and len(dates) == 1:
        date, other = dates[0], sum(places) - dates[0]
        days, clocks = block.column(date), block.column(other)
        bare = not any(":" in str(day).removesuffix(" 00:00:00") for day in days)
        if bare and all(re.match(r"([01]?[0-9]|2[0-3]):", str(cell)) for cell in clocks if cell is not None):
            for (_, cells), day, clock in zip(block.rows, days, clocks, strict=True):
                if day is not None and clock is not None:
                    cells[other] = f"{str(day).removesuffix(' 00:00:00')} {clock}"
        return [other]
    return places


def value_places(block: Block, taken: Sequence[int]) -> list[int]:
    """The columns that hold numbers, but for times, counters and the temperature."""
    return [
        n
        for n, name in enumerate(block.headings)
        if n not in taken
        and not (is_time_heading(name) or _BOOKKEEPING.fullmatch(name) or _is_index(block, n))
        and any(map(is_number, block.column(n)))
    ]


def _is_index(block: Block, place: int) -> bool:
    if not re.fullmatch(r"column 1|Unnamed: 0", block.headings[place]):
        return False
    return any(
        [str(cell) for cell in block.column(place)] == [str(n + first) for n in range(len(block.rows))]
        for first in (0, 1)
    )


def owners(block: Block, times: list[int], values: list[int], where: str) -> dict[int, int]:
    """Each value's time column: the one with the most words of its heading, or else the nearest on its left."""

    def claim(value: int, time: int) -> tuple[int, bool, int]:
        shared = set(words_of(block.headings[value])) & set(words_of(block.headings[time]))
        return len(shared), time < value, -abs(value - time)

    found = {value: max(times, key=lambda time: claim(value, time)) for value in values}
    # A column of times may be left over only if the headings say plainly that the values are another's.
    idle = [time for time in times if time not in found.values()]
    if len(times) > 1 and any(claim(n, time)[0] >= claim(n, own)[0] for time in idle for n, own in found.items()):
        names = listed([block.headings[n] for n in times])
        raise KaiError(f"there are several columns of times. Choose one with --time: {names}.", where)
    return found


def group_places(block: Block, times: Any, taken: Sequence[int], where: str) -> list[int]:
    """Where times repeat: the column, or columns, within whose groups they do not."""
    rows = np.flatnonzero(np.isfinite(times))
    if len(np.unique(times[rows])) > 0.75 * len(rows) and (np.diff(times[rows]) < 0).sum() in (0, len(rows) - 1):
        return []
    labels = {}
    for n in range(len(block.headings)):
        cells = block.column(n)
        own = [str(cells[row]) for row in rows]
        if n not in taken and not is_time_heading(block.headings[n]) and 1 < len(set(own)) <= len(own) / 3:
            labels[n] = own

    def repeats(places: Sequence[int]) -> int:
        return len(rows) - len(set(zip(times[rows].tolist(), *(labels[n] for n in places), strict=True)))

    def is_label(n: int) -> bool:
        """Text, or numbers that come in runs or in a fixed round, as measurements do not."""
        own, count = labels[n], len(set(labels[n]))
        runs = 1 + sum(a != b for a, b in itertools.pairwise(own))
        numeric = sum(map(is_number, own)) > len(own) / 2
        return (
            (not numeric and "None" not in own) or runs <= 1.5 * count or (repeats([n]) == 0 and count <= len(own) / 6)
        )

    places = [n for n in labels if is_label(n) and "None" not in labels[n]]
    if len(np.unique(times[rows])) == len(rows):  # each group has times of its own
        places = [n for n in places if not any(map(is_number, labels[n]))]
    whole = [n for n in places if repeats([n]) <= max(repeats(places), 0.02 * len(rows))]
    if whole and len(set(zip(*(labels[n] for n in whole), strict=True))) == len(set(labels[whole[0]])):
        return whole[:1]
    if whole or len(places) > 3:
        names = listed([block.headings[n] for n in whole or places])
        raise KaiError(
            f"times repeat, so the rows are of several traces. Choose their column with --by: {names}.", where
        )
    return places
