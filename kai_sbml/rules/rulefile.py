"""A rule file and everything that it extends, merged into one document."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..core.network import VOLUME_ID
from ..core.units import NUMBER, STANDARD_UNITS
from ..errors import KaiError, located, unknown
from . import yaml_reader
from .catalog import MODELS, locate
from .parser import with_name_replaced
from .yaml_reader import Table, Text, where

SCHEMA = Path(__file__).with_name("rules.schema.json")
MAX_EXTENDS = 20

SECTIONS = (
    "annotations", "sizes", "indices", "multimers", "units", "components", "totals",
    "constants", "formulas", "species", "initial", "reactions", "observables", "experiments",
)  # fmt: skip
_VALUES = ("sizes", "totals", "constants", "formulas", "initial", "observables")


def read_rules(path: Path, children: tuple[Path, ...] = ()) -> Table:
    """The merged document. Every section is present, and every entry remembers the file that it came from."""
    document = yaml_reader.read(path, None if path.parent == MODELS else SCHEMA)  # the tests check the built-in ones
    merged = Table({section: Table() for section in SECTIONS})
    if parent_name := document.get("extends"):
        with located(where(parent_name)):
            parent = locate(parent_name, path.parent)
            chain = (*children, path)
            if parent.resolve() in [link.resolve() for link in chain]:
                names = " -> ".join(link.name for link in (*chain, parent))
                raise KaiError(f"'extends' goes round in a cycle: {names}. Remove one link.")
            if len(chain) >= MAX_EXTENDS:
                raise KaiError(f"more than {MAX_EXTENDS} files extend one another, which is the limit.")
        merged = read_rules(parent, chain)
        _demote_parent(merged, parent.stem)
    merged.where = document.where
    for name in document.get("remove") or []:
        _remove(merged, name)
    for key, value in document.items():
        if key in SECTIONS:
            for name, entry in (value or {}).items():
                if key in _VALUES and name in merged[key]:
                    entry = _inheriting(entry, name, merged[key][name], merged["units"])
                _put(merged[key], key, name, entry)
        elif key == "volume" and key in merged:
            merged[key] = _inheriting(value, VOLUME_ID, merged[key], merged["units"])
        elif key == "notes" and "notes" in merged:
            merged[key] = f"{value}\n\n{merged[key]}"
        elif key not in ("extends", "remove"):
            merged[key] = value
    return merged


def _inheriting(entry: Any, name: str, inherited: Any, units: Table) -> Any:
    """In the new value of an entry, its own name means the value that it inherits."""
    if isinstance(entry, dict):
        entry["value"] = _inheriting(entry["value"], name, inherited, units)
        return entry
    known = STANDARD_UNITS | dict.fromkeys(units, (1.0, NUMBER))
    text = Text(
        with_name_replaced(entry, name, inherited["value"] if isinstance(inherited, dict) else inherited, known)
    )
    text.where = where(entry)
    return text


def _demote_parent(merged: Table, parent: str) -> None:
    """A variant is not its parent: it drops the title and experiments, and keeps the notes as a quotation."""
    merged.pop("title", None)
    merged["experiments"] = Table()
    if "notes" in merged:
        merged["notes"] = f"This model extends '{parent}', whose notes follow.\n\n{merged['notes']}"


def _remove(merged: Table, name: str) -> None:
    sections = [merged[section] for section in SECTIONS]
    if not any(name in section for section in sections):
        raise unknown("entry to remove", name, [key for section in sections for key in section], where(name))
    for section in sections:
        section.pop(name, None)


def _put(section: Table, kind: str, name: str, entry: Any) -> None:
    if kind == "reactions" and "rule" not in entry:  # without a rule, the entry amends an inherited family
        if name not in section:
            hint = unknown("family", name, section).message if section else ""
            raise KaiError(f"'{name}' has no 'rule', and amends no inherited family. {hint}".strip(), where(name))
        replaced = {"rate": "law", "law": "rate"}
        kept = {key: value for key, value in section[name].items() if replaced.get(key) not in entry}
        amended = Table(kept | entry)
        amended.where = entry.where
        amended["rule"] = Text(amended["rule"])  # a family's errors are placed at its rule, and now are the variant's
        amended["rule"].where = entry.where
        entry = amended
    section[name] = entry
