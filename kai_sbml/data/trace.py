"""Measurements against time, and where they came from."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ..core.arrays import Floats
from ..errors import unknown
from ..wording import worded

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, eq=False)
class Trace:
    name: str
    time_h: Floats  # rising; a time may repeat
    values: Floats
    column: str = ""
    group: str = ""  # in a long table
    sample: str = ""  # the name that it shares with its replicates


class Traces(list[Trace]):
    """A list, which can also be indexed by name. `taken` says what was read, and `summary` says it in words."""

    def __init__(self, traces: Iterable[Trace], taken: dict[str, Any]) -> None:
        super().__init__(traces)
        self.taken = taken

    def __getitem__(self, key: Any) -> Any:
        if not isinstance(key, str):
            return super().__getitem__(key)
        if (found := next((trace for trace in self if trace.name == key), None)) is None:
            raise unknown("trace", key, [trace.name for trace in self])
        return found

    @property
    def summary(self) -> str:
        taken = self.taken
        place = ", ".join(filter(None, (taken["file"], taken["sheet"] and f"sheet '{taken['sheet']}'", taken["title"])))
        times = ", ".join(f"'{name}' in {unit}" for name, unit in list(taken["time"].items())[:3])
        kinds = sorted(taken["skipped"].items(), key=lambda kind: kind[0].startswith("'"))
        skipped = ", ".join(f"{count} {text}" for text, count in kinds[:8]) or "none"
        skipped += f", and {sum(count for _, count in kinds[8:])} others" if kinds[8:] else ""
        parts = [f"{place}, rows {taken['rows'][0]} to {taken['rows'][1]}: {len(self)} trace{'s' * (len(self) != 1)}"]
        parts += [f"by {', '.join(map(repr, taken['by']))}"] * bool(taken["by"])
        return worded(" ".join([f"{' '.join(parts)}; time from {times}; cells skipped: {skipped}.", *taken["remarks"]]))

    def to_frame(self) -> pd.DataFrame:
        """One long table of `name`, `time` in hours and `value`."""
        import pandas as pd

        parts = [pd.DataFrame({"name": trace.name, "time": trace.time_h, "value": trace.values}) for trace in self]
        return pd.concat(parts, ignore_index=True)
