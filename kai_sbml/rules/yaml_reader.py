"""YAML -> dicts, lists and text that remember their file and line.

Every scalar stays text, so `NO`, `1e-4` and `010` mean what they say, and no tag builds an object.
"""

from __future__ import annotations

import datetime
import json
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Set
from itertools import islice
from numbers import Number
from pathlib import Path
from typing import Any

import yaml

from ..core.files import read_text
from ..core.outputs import PathLike
from ..errors import KaiError, unknown

MAX_BYTES = 1_000_000
MAX_DEPTH = 20
MAX_NODES = 50_000  # counted with every alias expanded
_TOO_DEEP = f"nested more than {MAX_DEPTH} levels deep, which is the limit."
_CONTROL = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Text(str):
    where = ""


class Items(list[Any]):
    where = ""


class Table(dict[str, Any]):
    where = ""


def where(value: object) -> str:
    return str(getattr(value, "where", ""))


def text_at(text: str, place: str) -> Text:
    placed = Text(text)
    placed.where = place
    return placed


def table_at(entries: Mapping[str, Any], place: str) -> Table:
    table = Table(entries)
    table.where = place
    return table


def from_python(value: object, label: str, keys: tuple[str, ...] = ()) -> Any:
    """What a file with this content would give. The place of each part is the keys that lead to it."""
    place = f"{label}:{'.'.join(keys)}" if keys else label
    if len(keys) > MAX_DEPTH:
        raise KaiError(_TOO_DEEP, label)
    if isinstance(value, Mapping):
        names = [from_python(key, label, (*keys, str(key))) for key in value]
        parts = [from_python(item, label, (*keys, str(key))) for key, item in value.items()]
        return table_at(dict(zip(map(_as_key, names), parts, strict=True)), place)
    if isinstance(value, str | Number | os.PathLike | datetime.date) or value is None:
        if _CONTROL.search(text := "" if value is None else str(value)):
            raise KaiError("this text holds a control character. Remove it.", place)
        return text_at(text.strip(), place)
    if not isinstance(value, Iterable) or isinstance(value, Set | bytes):
        raise KaiError(f"give text, a number, a list or a dict here, and not a {type(value).__name__}.", place)
    items = Items(from_python(item, label, (*keys, str(n))) for n, item in enumerate(islice(value, MAX_NODES)))
    items.where = place
    return items


def _as_key(key: object) -> Text:
    if not isinstance(key, Text):
        raise KaiError("a key must be text.", where(key))
    return key


def plain(value: object) -> Any:
    """The same data without the places."""
    if isinstance(value, dict):
        return {str(key): plain(item) for key, item in value.items()}
    return [plain(item) for item in value] if isinstance(value, list) else str(value)


class _Builder:
    def __init__(self, events: Iterator[Any], label: str) -> None:
        self.events, self.label = events, label
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.nodes = 0
        self.deepest = 0

    def node(self, event: Any, depth: int) -> Any:
        place = f"{self.label}:{event.start_mark.line + 1}"
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise unknown("anchor", event.anchor or "", self.anchors, place)
            value, size, height = self.anchors[event.anchor]
            self.count(size, depth + height, place)
            return value
        nodes_before, deepest_before, self.deepest = self.nodes, self.deepest, depth
        self.count(1, depth, place)
        if event.tag and not re.fullmatch(r"!|tag:yaml.org,2002:(str|int|float|bool|map|seq)", event.tag):
            raise KaiError(f"the YAML tag '{event.tag}' is not allowed. Remove it.", place)
        if isinstance(event, yaml.ScalarEvent):
            if _CONTROL.search(event.value):
                raise KaiError("this text holds a control character. Remove it.", place)
            value = Text(event.value.strip())
        elif isinstance(event, yaml.SequenceStartEvent):
            value = Items(self.node(item, depth + 1) for item in self.until(yaml.SequenceEndEvent))
        else:
            value = self.table(depth)
        value.where = place
        if event.anchor:
            self.anchors[event.anchor] = (value, self.nodes - nodes_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return value

    def count(self, nodes: int, depth: int, place: str) -> None:
        self.nodes += nodes
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            raise KaiError(_TOO_DEEP, place)
        if self.nodes > MAX_NODES:
            raise KaiError(f"more than {MAX_NODES:,} entries once aliases are expanded, which is the limit.", place)

    def until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.events), end):
            yield event

    def table(self, depth: int) -> Table:
        table = Table()
        places: dict[str, str] = {}
        for event in self.until(yaml.MappingEndEvent):
            key = self.node(event, depth + 1)
            if not isinstance(key, Text):
                raise KaiError("a key must be text. Put quotes around anything that starts with { or [.", where(key))
            if key in places:
                raise KaiError(f"duplicate key '{key}', first given at {places[key]}. Remove one.", key.where)
            places[key] = key.where
            table[key] = self.node(next(self.events), depth + 1)
        merged = table.pop("<<", [])
        for base in merged if isinstance(merged, list) else [merged]:
            if not isinstance(base, dict):
                raise KaiError("'<<' merges mappings only.", where(base))
            table.update({key: value for key, value in base.items() if key not in table})
        return table


def parse(text: str, label: str) -> Table:
    """The one mapping that `text` holds."""
    text = text.replace("\u00a0", " ")  # no-break spaces come with text pasted from a web page
    try:
        events = yaml.parse(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        builder = _Builder(iter(events), label)
        documents = [builder.node(event, 0) for event in builder.events if isinstance(event, yaml.NodeEvent)]
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line if error.problem_mark else 0
        if "nesting depth" in str(error.problem):  # the parser looks ahead, and can meet its own limit first
            raise KaiError(_TOO_DEEP, f"{label}:{line + 1}") from None
        source = "".join(text.split("\n")[line : line + 1])
        if "\t" in source:
            fix = "Indent with spaces, not tabs."
        elif source.startswith("```"):
            fix = "Remove the ``` lines that came with the pasted text."
        else:
            fix = "Check the indentation, and put straight quotes around text that holds { } [ ] : or a comma."
        raise KaiError(f"not valid YAML: {error.problem}. {fix}", f"{label}:{line + 1}") from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise KaiError("this line holds a control character. Remove it.", f"{label}:{line}") from None
    documents = [document for document in documents if document != ""]
    if len(documents) > 1:
        raise KaiError("a second YAML document starts here. Keep one per file.", where(documents[1]))
    if not documents or not isinstance(documents[0], Table):
        raise KaiError("expected 'key: value' lines, starting with 'format: 1'.", f"{label}:1")
    return documents[0]


def read(path: PathLike, schema: Path | None) -> Table:
    """Read a `format: 1` file and check its keys and shapes against a JSON Schema."""
    return checked(parse(read_text(path, MAX_BYTES), str(path)), schema)


def checked(document: Table, schema: Path | None) -> Table:
    version = document.get("format")
    if version is not None and version != "1":
        raise KaiError("this release reads 'format: 1' only. Correct the number, or upgrade kai-sbml.", where(version))
    if schema:
        validate(document, schema)
    return document


def validate(document: object, schema: Path) -> None:
    import jsonschema

    validator = jsonschema.Draft202012Validator(json.loads(schema.read_text(encoding="utf-8")))
    # A misspelt key also shows as a missing one; the misspelling is the better message.
    error = min(validator.iter_errors(document), key=lambda e: e.validator != "additionalProperties", default=None)
    if error is None:
        return
    inside = f"'{error.path[-1]}'" if error.path and isinstance(error.path[-1], str) else "this entry"
    place = where(error.instance)
    if error.validator == "additionalProperties":
        allowed = error.schema["properties"]
        key = next(key for key in error.instance if key not in allowed)
        if error.instance[key] == "" and " " in key:
            raise KaiError(f"'{key}' is cut off from its text by a comma. Put quotes around the text.", where(key))
        raise unknown("key", key, allowed, where(key))
    if error.validator == "required":
        key = next(key for key in error.validator_value if key not in error.instance)
        raise KaiError(f"the key '{key}' is missing. Add {'format: 1' if key == 'format' else 'it'}.", place)
    if error.validator == "enum":
        words = [word for word in error.validator_value if isinstance(word, str)]
        raise unknown("value", str(error.instance), words, place)
    if error.validator == "type":
        kinds = {"object": "'key: value' entries", "array": "a list, like [a, b]", "string": "one value"}
        wanted = " or ".join(text for kind, text in kinds.items() if kind in error.validator_value)
        quote = " Put quotes around text that starts with { or [." if "string" in error.validator_value else ""
        raise KaiError(f"{inside} must be {wanted}.{quote}", place)
    raise KaiError(f"{inside} is not valid: {error.schema.get('description', error.message)}", place)


def is_true(value: object) -> bool:
    return str(value).lower() in ("true", "yes")
