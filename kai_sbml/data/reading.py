"""`read_traces`: a file -> a block -> its traces."""

from __future__ import annotations

import contextlib
import itertools
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ..core.arrays import Floats
from ..errors import KaiError, unknown
from ..rules.quantities import check_positive, hours_in
from . import columns
from .blocks import Block, Row, count_numbers, numbered, rises, sample_name, text_of
from .layouts import find_blocks
from .numbers import Cell, decimal_mark, is_number, number
from .sources import TableLike, label_of, sheets_in
from .times import hours_of, is_time, is_time_heading
from .trace import Trace, Traces

NO_COLUMN = -1  # in place of a column of times


def read_traces(
    path: TableLike,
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
    interval_h: float | None = None,
) -> Traces:
    """Read the traces of a CSV, TSV or xlsx file, as it was saved.

    Parameters
    ----------
    path : path or pandas.DataFrame
        The file. A DataFrame is read as if it had been saved as one; an index with a name is a column.
    sheet : str, optional
        The default is the first sheet that has a table against time.
    block : int, default 1
        Which of the sheet's tables.
    time : str, optional
        The column of times. By default it is found by its heading.
    value : str or list of str, optional
        The columns of measurements. The default is all.
    by : str or list of str, optional
        In a long table, the columns that say whose row it is. By default they are found, if only one fits.
    where : dict, optional
        Keep only the rows with these cells: ``{"Rxn": "sD10"}``. The default is all rows.
    from_h, to_h : float, optional
        Keep only the times between these hours. The default is all.
    time_unit : str, optional
        Such as "min". The default is the unit in the heading, or hours.
    decimal : str, optional
        "." or ",". By default it is found from the cells.
    interval_h : float, optional
        The hours between rows, for a table that has no times.

    Returns
    -------
    Traces
        A list that can also be indexed by name. Each trace has ``name``, ``time_h`` and ``values``. ``.summary``
        says in words what was read and skipped, ``.taken`` has the same as data, and ``.to_frame()`` gives one long
        table.

    Examples
    --------
    >>> kai.save_table(kai.simulate("minimal", hours=96)[["time", "p"]], "run.csv")
    >>> traces = kai.read_traces("run.csv", to_h=48)
    >>> float(traces["p"].time_h[-1])
    48.0
    """
    if decimal not in (None, ".", ","):
        raise KaiError("the decimal mark is . or ,")
    remarks: list[str] = []
    sheet, found = _block(path, sheet, block, time, remarks)
    place = f"{label_of(path)}:{found.span[0]}" + (f" (sheet '{sheet}')" if sheet else "")
    _keep_rows(found, where or {}, place)

    def places(names: str | Sequence[str] | None) -> list[int]:
        return [
            columns.place_of(found, name, place)
            for name in dict.fromkeys([names] if isinstance(names, str) else names or ())
        ]

    mark = decimal or decimal_mark((cell for _, cells in found.rows for cell in cells), place)
    groups, values = places(by) or found.by, places(value)
    clocks = [] if interval_h is not None else places(time) or columns.time_places(found)
    day = None if time else columns.day_beside(found, clocks)
    if interval_h is None:
        clocks = [day[1]] if day else clocks or [columns.unnamed_time(found, place)]
    candidates = columns.value_places(found, [*clocks, *groups, *places(list(where or ()))])
    if interval_h is not None:
        check_positive(interval=interval_h)
        owners = dict.fromkeys([*candidates, *values], NO_COLUMN)
        times = {NO_COLUMN: (interval_h * _readings(found, groups), f"steps of {interval_h:.6g} h, as given")}
    else:
        owners = columns.owners(found, clocks, sorted({*candidates, *values}), place)
        if time and not values:  # other columns may have times of their own
            with contextlib.suppress(KaiError):
                own = columns.owners(found, sorted({*clocks, *columns.time_places(found)}), candidates, place)
                candidates = [n for n in candidates if own[n] == clocks[0]] or candidates
        times = _times(found, clocks, day, owners, time_unit, mark, place)
        if not groups and len(clocks) == 1 and found.time is None:
            groups = columns.group_places(found, times[clocks[0]][0], [*clocks, *(day or ()), *values], place)
    labels = _labels(found, groups)
    if not values:
        values = [
            n
            for n in candidates
            if not groups or len(set(zip(labels, found.column(n), strict=True))) > len(set(labels))
        ]

    skipped: Counter[str] = Counter({"numbers in other rows": count_numbers(found.others)})
    traces = list(_traces(found, {n: times[owners[n]][0] for n in values}, labels, mark, (from_h, to_h), skipped))
    if not traces:
        raise KaiError(
            f"no numbers were found at these times. The columns are {columns.listed(found.headings)}.", place
        )
    left = [n for n in range(len(found.headings)) if n not in (*clocks, *(day or ()), *groups, *values)]
    numbers = {n: sum(map(is_number, found.column(n))) for n in left if not value}
    skipped["numbers in other columns"] = sum(numbers.values())
    remarks += _remarks(found, traces, numbers)
    headings = dict(enumerate(found.headings)) | {NO_COLUMN: "the rows"}
    taken = {"file": label_of(path), "sheet": sheet, "title": found.title, "rows": list(found.span), "decimal": mark}
    taken |= {"time": {headings[n]: times[n][1] for n in dict.fromkeys(owners[n] for n in values)}}  # type: ignore[dict-item]
    return Traces(
        traces, taken | {"by": [found.headings[n] for n in groups], "skipped": dict(+skipped), "remarks": remarks}
    )


def _keep_rows(block: Block, where: Mapping[str, object], place: str) -> None:
    for name, wanted in where.items():
        labels = [text_of(cell) for cell in block.column(columns.place_of(block, name, place))]
        if text_of(wanted) not in labels:
            raise unknown(name, str(wanted), dict.fromkeys(labels), place)
        block.rows = list(itertools.compress(block.rows, (label == text_of(wanted) for label in labels)))


def _times(
    block: Block,
    clocks: list[int],
    day: tuple[int, int] | None,
    owners: Mapping[int, int],
    time_unit: str | None,
    mark: str,
    place: str,
) -> dict[int, tuple[Floats, str]]:
    """The hours in each column of times, and how they were read. `day` is a column of days and that of its hours."""
    unit_h, times = hours_in(time_unit, "the unit of time") if time_unit else None, {}
    for n in clocks:
        cells = _of_rows_read(block, n, [value for value, owner in owners.items() if owner == n])
        times[n] = hours_of(cells, block.headings[n], mark, unit_h, place, carry=not day)
    if day:
        times[day[1]] = _with_days(block, day[0], *times[day[1]])
    return times


def _remarks(block: Block, traces: Sequence[Trace], unread: Mapping[int, int]) -> list[str]:
    """`unread` counts the numbers in each column that was not taken."""
    remarks = []
    if any((np.diff(trace.time_h) == 0).any() for trace in traces):
        remarks.append("Times repeat within a trace, and are taken as replicates; --by splits them.")
    if named := [block.headings[n] for n, count in unread.items() if count or block.names[n]]:
        remarks.append(f"Not taken as traces: {columns.listed(named)}.")
    if rows := sorted({row[0] for row in block.others if count_numbers([row])}):
        listed = ", ".join(map(str, rows[:8])) + ", ..." * (len(rows) > 8)
        remarks.append(f"Rows with numbers that are no readings: {listed}.")
    return [*remarks, *filter(None, [block.remark])]


def _labels(block: Block, groups: list[int]) -> list[str]:
    cells = zip(*map(block.column, groups), strict=True)
    return [" ".join(map(text_of, own)) for own in cells] if groups else [""] * len(block.rows)


def _readings(block: Block, groups: list[int]) -> Any:
    """Each row's place in its trace. Where rows mostly follow one another, an empty one is a missing reading."""
    lines = np.array([line for line, _ in block.rows])
    if not groups and len(lines) > 1 and np.median(np.diff(lines)) == 1:
        return (lines - lines[0]).astype(float)
    seen: Counter[str] = Counter()
    places = []
    for label in _labels(block, groups):
        places.append(float(seen[label]))
        seen[label] += 1
    return np.array(places)


def _of_rows_read(block: Block, time: int, values: list[int]) -> list[Cell]:
    """The cells of a column of times. A reader fills the rows of reads that it never made with 0:00:00."""
    return [
        None if ":" in str(cell) and all(n >= len(cells) or cells[n] is None for n in values) else cell
        for cell, (_, cells) in zip(block.column(time), block.rows, strict=True)
    ]


def _with_days(block: Block, day: int, hours: Floats, how: str) -> tuple[Floats, str]:
    """Hours that start again each day, counted from the first day. A day may stand only beside its first row."""
    cells: Iterator[Cell] = itertools.accumulate(
        block.column(day), lambda before, cell: before if cell is None else cell
    )
    days = np.array([number(cell, ".") for cell in cells])
    days -= np.nanmin(days)
    later = (days > 0) & np.isfinite(hours)
    if not later.any() or np.nanmax(hours[later]) > 24 + np.nanmin(hours):  # they run on by themselves
        return hours, how
    return hours + 24 * days, f"{how}, after the days of '{block.headings[day]}'"


def _block(
    source: TableLike, sheet: str | None, number: int, time: str | None, remarks: list[str]
) -> tuple[str, Block]:
    books, path = sheets_in(source, remarks), label_of(source)
    if sheet is not None and sheet not in books:
        raise unknown("sheet", sheet, filter(None, books), path)
    tables = (_Table(name, numbered(books[name], path), time, number) for name in ([sheet] if sheet else books))
    first = chosen = None
    for table in (table for table in tables if table.seen):
        first = first or table
        if table.has_readings:
            chosen = table
            break
    if not (chosen := chosen or first):
        raise KaiError(
            "no table of times and values was found. It needs a header such as 'time (h)', with numbers beneath.", path
        )
    if len(chosen.seen) != number:
        names = "; ".join(f"{n}: {one.title or 'from'} row {one.span[0]}" for n, one in enumerate(chosen.seen, start=1))
        raise KaiError(f"there is no block {number}. Choose from {names}.", path)
    if next(chosen.rows, None) or next(chosen.blocks, None):
        remarks.append(f"Another block follows (--block {number + 1}).")
    if sheet is None and len(books) > 1:
        remarks.append(f"Other sheets (--sheet): {columns.listed([name for name in books if name != chosen.sheet])}.")
    return chosen.sheet, chosen.seen[-1]


class _Table:
    """A sheet, read as far as its block `number`."""

    def __init__(self, sheet: str, rows: Iterator[Row], time: str | None, number: int) -> None:
        self.sheet, self.rows, self.blocks = sheet, rows, find_blocks(rows, time)
        self.seen = list(itertools.islice(self.blocks, max(number, 1)))

    @property
    def has_readings(self) -> bool:
        """A sheet of settings has numbers too, but beside their names, and no column of them is a time."""
        block = self.seen[-1]
        of_times = [n for n in range(len(block.headings)) if all(map(is_time, filter(None, block.column(n))))]
        named = block.time is not None or any(is_time_heading(block.headings[n]) for n in of_times)
        return len(block.rows) > 2 and (named or 0 in of_times or any(rises(block.column(n)) for n in of_times))


def _traces(
    block: Block,
    times: Mapping[int, Floats],
    labels: list[str],
    mark: str,
    span: tuple[float | None, float | None],
    skipped: Counter[str],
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
            own_sample = block.sample_of(place) or column
            sample = own_sample if not label else sample_name(label) + f" {own_sample}" * (len(times) > 1)
            yield Trace(name, times[place][kept], numbers[kept], column, label, sample)
