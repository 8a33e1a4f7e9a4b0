"""A column of times, in hours: numbers with the header's unit, h:mm:ss, or dates."""

from __future__ import annotations

import datetime as dt
import math
import re
import warnings
from collections.abc import Sequence

import numpy as np

from ..core.arrays import Floats
from ..errors import KaiError
from .numbers import Cell, is_number, number

_UNITS = {
    "hours": ("h hr hrs hour hours std stunden heures horas zt ct", 1.0),
    "minutes": ("min mins minute minutes minuten", 1 / 60),
    "seconds": ("s sec secs second seconds sek sekunden", 1 / 3600),
    "milliseconds": ("ms msec milliseconds", 1 / 3.6e6),
    "days": ("d day days tage", 24.0),
}
UNITS = {word: (name, size) for name, (words, size) in _UNITS.items() for word in words.split()}
_TIME_WORDS = {"time", "times", "timepoint", "timestamp", "datetime", "date", "elapsed", "zeit", "temps", "tiempo"}
_CLOCK = re.compile(
    r"(?:([0-9]+)(?:\.| ?d(?:ays?)?,? ?))?(-?[0-9]+):([0-5][0-9])(?::([0-5][0-9](?:[.,][0-9]+)?))? ?([ap]m)?",
    re.IGNORECASE,
)
_SPOKEN = re.compile(
    rf"([-+]?[0-9][0-9.,]*) ?({'|'.join(sorted(UNITS, key=len, reverse=True))})(?![a-z]) ?", re.IGNORECASE
)
_DATE = re.compile(
    r"[0-9]{1,4}[-/. ]+([0-9]{1,2}|[a-z]{3,9})[-/., ]+[0-9]{2,4}|[a-z]{3,9}\.? [0-9]{1,2},? [0-9]{4}", re.IGNORECASE
)
_PREFIXED = re.compile(
    r"(?<![a-z])(zt|ct|time|hours?|hr|day|tp?(?=[0-9]))[ _.=:-]?([0-9]+(?:[.,][0-9]+)?)", re.IGNORECASE
)
_EXCEL_ZERO = dt.datetime(1899, 12, 31)


def words_of(heading: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|[0-9]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading).lower())


def is_time_heading(heading: object) -> bool:
    words = words_of(heading) if isinstance(heading, str) else []
    if not words or not _TIME_WORDS.isdisjoint(words):
        return bool(words)
    # T is a form of KaiC, and S, D and H name wells, so a letter alone counts only as a small t or h.
    return heading in ("t", "h") or (all(word in ("t", "in", *UNITS) for word in words) and len("".join(words)) > 1)


def is_time(cell: object) -> bool:
    if isinstance(cell, str):
        return bool(is_number(cell) or _CLOCK.fullmatch(cell) or _DATE.match(cell) or not _SPOKEN.sub("", cell))
    return is_number(cell) or isinstance(cell, dt.date | dt.time | dt.timedelta)


def time_in_heading(heading: object) -> tuple[Cell, str] | None:
    """The time in a heading like '2 h', 'WT_ZT4_rep1' or '0:30:00', as a cell that `hours_of` reads; and the rest."""
    if isinstance(heading, dt.time | dt.timedelta | dt.datetime):
        return heading, ""
    if not isinstance(heading, str) or len(heading) > 80:
        return None
    if _CLOCK.fullmatch(heading):
        return heading, ""
    spoken = [one for one in _SPOKEN.finditer(heading) if one[2].lower() not in ("zt", "ct") and one[2] not in "DHS"]
    if spoken:
        time = " ".join(f"{one[1].lstrip('+-')} {one[2]}" for one in spoken)
        return f"-{time}" if heading.startswith("-") else time, _SPOKEN.sub("", heading).strip()
    if prefixed := list(_PREFIXED.finditer(heading)):
        time = " ".join(f"{one[2]} {'d' if one[1].lower() == 'day' else 'h'}" for one in prefixed)
        return time, _PREFIXED.sub("", heading).strip()
    return None


def is_date(cell: object) -> bool:
    if isinstance(cell, str):
        return bool(_DATE.match(cell)) and not is_number(cell.replace(".", "x", cell.count(".") == 2))
    return isinstance(cell, dt.date) and cell.year > 1904


def hours_of(
    cells: Sequence[Cell], heading: str, mark: str, unit_h: float | None, where: str, carry: bool = True
) -> tuple[Floats, str]:
    """The times, NaN where a cell has none, and how they were read. `carry` takes a clock on past midnight."""
    if any(map(is_date, cells)):
        return _dates(cells, where)
    hours = np.array([_duration(cell, mark, bool(re.search(r"(?<![h:])\bm+:s+", heading.lower()))) for cell in cells])
    numbers = np.array([number(cell, mark) for cell in cells])
    if np.isfinite(hours).sum() > np.isfinite(numbers).sum():
        clock = any(":" in str(cell) for cell in cells)
        known = np.flatnonzero(np.isfinite(hours := np.where(numbers == 0, 0.0, hours)))
        steps = np.diff(hours[known])
        if clock and carry and hours[known].max() < 24 and (steps < -12).any():
            hours[known[1:]] += 24 * np.cumsum(steps < -12)
            return hours - hours[known[0]], "clock time from the first row, carried past midnight"
        return hours, "h:mm:ss" if clock else "the units of its cells"
    if unit_h is not None:
        return numbers * unit_h, f"units of {unit_h:.6g} h, as given"
    bracketed = words_of(" ".join(re.findall(r"[(\[]([^)\]]*)", heading)))
    words = words_of(heading)
    named = [word for word in bracketed if word in UNITS] or [word for word in words if word in UNITS and len(word) > 1]
    named = named or [word for word in words[-1:] if word in UNITS and (heading[-1].islower() or word != "d")]
    if named:
        return numbers * UNITS[named[-1]][1], UNITS[named[-1]][0]
    steps = np.diff(np.unique(numbers[np.isfinite(numbers)]))
    if len(steps) and (np.median(steps) > 12 or steps.sum() > 2000 or np.nanmin(numbers) > 2000):
        cause = f"'{heading}' names no unit, and its numbers, up to {np.nanmax(numbers):g}, do not look like hours."
        raise KaiError(f"{cause} Choose --data-time-unit s, min, h or d.", where)
    return numbers, "hours (assumed: it names no unit; --data-time-unit gives another)"


def _duration(cell: object, mark: str, minutes_first: bool) -> float:
    if isinstance(cell, dt.datetime):  # a spreadsheet's h:mm:ss of a day or more
        cell = cell - _EXCEL_ZERO
    elif isinstance(cell, dt.time):
        cell = dt.datetime.combine(_EXCEL_ZERO, cell) - _EXCEL_ZERO
    if isinstance(cell, dt.timedelta):
        return cell.total_seconds() / 3600
    if not isinstance(cell, str):
        return math.nan
    if clock := _CLOCK.fullmatch(cell):
        hours = abs(int(clock[2])) if not clock[5] else int(clock[2]) % 12 + 12 * (clock[5].lower() == "pm")
        hours += int(clock[3]) / 60 + float((clock[4] or "0").replace(",", ".")) / 3600  # type: ignore[assignment]
        return (
            (24 * int(clock[1] or 0) + hours)
            * (-1 if cell[0] == "-" else 1)
            / (60 if minutes_first and not clock[4] else 1)
        )
    parts = _SPOKEN.findall(cell)
    return (
        sum(number(n, mark) * UNITS[unit.lower()][1] for n, unit in parts)
        if parts and not _SPOKEN.sub("", cell)
        else math.nan
    )


def _dates(cells: Sequence[Cell], where: str) -> tuple[Floats, str]:
    import pandas as pd

    texts = pd.Series([str(cell) if is_date(cell) else None for cell in cells])
    doubtful = texts.str.match(r"[0-9]{1,2}[-/.] ?[0-9]{1,2}[-/.]", na=False).any()
    readings: dict[str, Floats] = {}
    for order in ("month first", "day first")[: 1 + doubtful]:
        with warnings.catch_warnings(action="ignore"):
            dates = pd.to_datetime(texts, format="mixed", dayfirst=order == "day first", errors="coerce", utc=True)
        readings[order] = np.array((dates - dates.min()) / pd.Timedelta(hours=1), float)
    if not all(np.isfinite(hours).any() for hours in readings.values()):
        raise KaiError(f"cannot read the date '{texts.dropna().iloc[0]}'. Write it like 2024-03-25 14:30.", where)
    (order, best), *rest = sorted(readings.items(), key=lambda pair: np.nanmax(pair[1]))
    if not rest or np.allclose(best, rest[0][1], equal_nan=True):
        return best, "dates, from the first"
    if np.nanmax(rest[0][1]) < 2 * np.nanmax(best):
        raise KaiError(
            f"'{texts.dropna().iloc[0]}' may have the day or the month first. Write it like 2024-03-25.", where
        )
    return best, f"dates, from the first ({order}: the other order leaves gaps of months)"
