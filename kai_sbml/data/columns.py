"""What each column of a block is: a time, a label that says whose row it is, or a value."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..core.arrays import Floats
from ..errors import KaiError, unknown
from .blocks import WELL, Block, rises, text_of
from .numbers import is_number
from .times import is_date, is_time, is_time_heading, words_of

_BOOKKEEPING = re.compile(
    r"(cycle|kinetic read|read|row|index|nr|no|id|#|temp|temperature|t ?°)"
    r"(?![a-z0-9_])(\W+(nr|no|number|°?c|[0-9]{3}))*\W*",
    re.IGNORECASE,
)
_TEMPERATURE = re.compile(
    r"t ?[°º].*|temp(erature)?\b.*[(\[].*c[)\]]", re.IGNORECASE
)  # 'T° Lum' is that of the read 'Lum'
_COUNTER = re.compile(r"(frame|cycle|read|reading|row|index|nr|no|n|#|slice|unnamed|column)\b.*", re.IGNORECASE)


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
    if len(places := [n for n, parts in enumerate(block.names) if name in parts]) == 1:
        return places[0]
    raise unknown("column", name, block.headings, where)


def time_places(block: Block) -> list[int]:
    """A date and a clock time side by side become one column. A date beside an elapsed time gives way to it."""
    if block.time is not None:
        return [block.time]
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


def day_beside(block: Block, places: list[int]) -> tuple[int, int] | None:
    """The columns of a day's number and of the hour within it, if those are the two columns of times."""
    days = [
        n
        for n in places
        if {"day", "days", "tag"} & set(words_of(block.headings[n]))
        and all(text_of(cell).isdecimal() for cell in block.column(n) if cell is not None)
    ]
    return (days[0], sum(places) - days[0]) if len(places) == 2 and len(days) == 1 else None


def unnamed_time(block: Block, where: str) -> int:
    """The first column that rises, if no other does and it is no mere count of the rows."""

    def is_counter(n: int) -> bool:
        cells = [text_of(cell).removesuffix(".0") for cell in block.column(n)]
        counts = any(cells == [str(row + first) for row in range(len(cells))] for first in (0, 1))
        return counts and bool(_COUNTER.fullmatch(block.headings[n]))

    def is_clock(n: int) -> bool:
        return all(is_time(cell) and not is_number(cell) for cell in block.column(n) if cell is not None)

    filled = [n for n in range(len(block.headings)) if any(cell is not None for cell in block.column(n))]
    rising = [n for n in filled if rises(block.column(n)) or is_clock(n)] if len(filled) > 1 else []
    plain = [n for n in rising if not is_counter(n)]
    leading = [n for n in filled if n not in rising or n in plain][:1]
    if plain[:1] == leading != [] and len(plain) <= max(1, len(filled) / 2):
        return plain[0]
    choices = f"Choose one with --time: {listed([block.headings[n] for n in rising])}. Or give" if rising else "Give"
    raise KaiError(f"no column is named like a time. {choices} the time between rows, like --interval 30min.", where)


def value_places(block: Block, taken: Sequence[int]) -> list[int]:
    """The columns that hold numbers, but for times and counters. The temperature counts only if there is no other."""
    numbers = [
        n
        for n, name in enumerate(block.headings)
        if n not in taken
        and not is_time_heading(name)
        and not (_is_index(block, n) or (_COUNTER.fullmatch(name) and rises(block.column(n))))
        and any(map(is_number, block.column(n)))
    ]
    headings = {n: block.headings[n] for n in numbers}
    measured = [n for n, name in headings.items() if not (_BOOKKEEPING.fullmatch(name) or _TEMPERATURE.fullmatch(name))]
    return measured or [n for n, name in headings.items() if name.lower().startswith("temp") and len(numbers) == 1]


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
    # Nor does its place say whose a value is, if it stands before all times, or beside two in a row.
    idle += [time for time in times if time + 1 in times]
    rivals = [(n, own, time) for n, own in found.items() for time in (times if n < min(times) else idle) if time != own]
    if any(claim(n, time)[0] >= claim(n, own)[0] for n, own, time in rivals):
        names = listed([block.headings[n] for n in times])
        raise KaiError(f"there are several columns of times. Choose one with --time: {names}.", where)
    return found


def _taking_turns(block: Block, rows: Any, taken: Sequence[int]) -> list[int]:
    """Where each reading has a time of its own: a column of names that change from one row to the next."""
    found = []
    for n in set(range(len(block.headings))) - set(taken):
        cells = block.column(n)
        own = [text_of(cells[row]) for row in rows]
        count, changes = len(set(own)), sum(a != b for a, b in itertools.pairwise(own))
        in_a_round = own[count:] == own[:-count] and not all(map(is_number, own)) if count else False
        named = bool(re.search("well|sample|position|channel|roi", block.headings[n], re.IGNORECASE))
        labels = all(map(WELL.fullmatch, own)) or in_a_round or (named and all(re.fullmatch(r"[^.,]+", x) for x in own))
        is_a_time = is_time_heading(block.headings[n]) or all(is_time(x) and not is_number(x) for x in own)
        if 1 < count <= len(own) / 3 and labels and changes > len(own) / 2 and not is_a_time:
            found.append((-count, n))
    return [n for _, n in sorted(found)[:1]]


def group_places(block: Block, times: Floats, taken: Sequence[int], where: str) -> list[int]:
    """The column, or columns, that say whose row it is. Where times repeat, they do not within its groups."""
    rows = np.flatnonzero(np.isfinite(times))
    if len(np.unique(times[rows])) > 0.75 * len(rows) and (np.diff(times[rows]) < 0).sum() in (0, len(rows) - 1):
        return _taking_turns(block, rows, taken)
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
