"""An experiments file: what was done to each tube, and what was seen."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...core.outputs import PathLike
from ...data import Traces, read_traces
from ...data.options import reading_options
from ...data.sources import is_frame
from ...errors import KaiError, located
from ...loading.protocol import protocol_document
from ...rules import yaml_reader
from ...rules.yaml_reader import is_true, where

PACKAGE = Path(__file__).parents[2]
SCHEMA, PUBLISHED = PACKAGE / "experiments.schema.json", PACKAGE / "published.yaml"
OF_THE_RHYTHM = ("period", "amplitude", "minimum", "maximum")

EvidenceLike = PathLike | Mapping[str, Any]


@dataclass(frozen=True)
class Evidence:
    name: str
    folder: Path  # that its files are named from
    base: Mapping[str, Any]
    experiments: Mapping[str, Mapping[str, Any]]
    from_flags: bool = False  # then a trace keeps its own name, and each entry of `traces` has its `pairs` already
    frames: Mapping[str, Any] = field(default_factory=dict, compare=False, repr=False)  # that stand for files, by name
    _read: dict[str, Traces] = field(default_factory=dict, compare=False, repr=False)

    def protocol_of(self, entry: Mapping[str, Any]) -> Mapping[str, Any] | None:
        if (given := entry.get("protocol")) is None:
            return None
        with located(where(given)):
            return protocol_document(self.folder / given if isinstance(given, str) else given, self.folder)

    def traces_of(self, entry: Mapping[str, Any]) -> Traces:
        with located(where(entry)):
            reading = reading_options(entry)
            if (key := repr((entry["file"], reading))) not in self._read:
                self._read[key] = read_traces(self.frames.get(entry["file"], self.folder / entry["file"]), **reading)
            return self._read[key]


def is_experiments_file(data: object) -> bool:
    if isinstance(data, str | Path):
        return str(data) == "published" or Path(data).suffix.lower() in (".yaml", ".yml")
    return isinstance(data, Mapping)


def _with_frames_named(value: Any, frames: dict[str, Any]) -> Any:
    """A name takes the place of each DataFrame, which goes into `frames`."""
    if is_frame(value):
        frames[name := f"<DataFrame {len(frames) + 1}>"] = value
        return name
    if isinstance(value, Mapping):
        return {key: _with_frames_named(item, frames) for key, item in value.items()}
    return [_with_frames_named(item, frames) for item in value] if isinstance(value, list | tuple) else value


def read_experiments(source: EvidenceLike) -> Evidence:
    """From a file, from the same structure in Python, or from "published", which is the file that we ship."""
    document: Any
    frames: dict[str, Any] = {}
    if isinstance(source, Mapping):
        path, document = Path("experiments"), yaml_reader.plain(_with_frames_named({"format": 1, **source}, frames))
        yaml_reader.validate(document, SCHEMA)
    else:
        path = PUBLISHED if str(source) == "published" else Path(source)
        document = yaml_reader.read(path, SCHEMA)
    for name, entry in document["experiments"].items():
        with located(where(name), f"experiment '{name}'"):
            if not any(key in entry for key in (*OF_THE_RHYTHM, "oscillates", "levels", "traces", "peak_after_dawn")):
                raise KaiError("nothing was seen. Give a period, an amplitude, oscillates, levels, traces or a peak.")
            if "period" in entry and not is_true(entry.get("oscillates", True)):
                raise KaiError("it has a period, and is said not to oscillate. Remove one of the two.")
    return Evidence(path.name, path.parent, document.get("base", {}), document["experiments"], frames=frames)
