"""A rule file and everything that it extends, merged into one document."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..core.network import VOLUME_ID
from ..core.units import NUMBER, STANDARD_UNITS, Unit
from ..errors import KaiError, located, unknown
from . import yaml_reader
from .catalog import MODELS, locate
from .parser import parse_quantity, with_name_replaced
from .quantities import check_new_temperature
from .sites import amended_multimer, sites_in
from .wildcards import for_each, is_pattern
from .yaml_reader import Table, Text, plain, table_at, text_at, where

SCHEMA = Path(__file__).with_name("rules.schema.json")
MAX_EXTENDS = 20

SECTIONS = (
    "annotations", "sizes", "indices", "multimers", "units", "components", "totals",
    "constants", "formulas", "species", "initial", "reactions", "observables", "experiments",
)  # fmt: skip
_WITH_UNITS = ("volume", "totals", "constants", "initial")
_VALUES = (*_WITH_UNITS, "sizes", "formulas", "observables")


def read_rules(path: Path, children: tuple[Path, ...] = ()) -> Table:
    """The merged document. Every section is present, and every entry remembers the file that it came from."""
    return merged_rules(document_in(path), path, children)


def document_in(path: Path) -> Table:
    return yaml_reader.read(path, None if path.parent == MODELS else SCHEMA)  # the tests check the built-in ones


def merged_rules(document: Table, path: Path, children: tuple[Path, ...] = ()) -> Table:
    """`read_rules`, for the document that is at `path`, or that stands for one there."""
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
    for name, entry in (document.get("multimers") or {}).items():  # first, since it may amend what is inherited
        with located(where(name), f"multimer '{name}'"):
            inherited = merged["multimers"].get(name)
            merged["multimers"][name] = own = amended_multimer(merged, name, entry, inherited) if inherited else entry
        if "size" not in own or not sites_in(own):
            missing = "'states' or 'sites'" if "size" in own else "'size'"
            raise KaiError(f"'{name}' has no {missing}, and inherits none. Add it.", where(entry))
    for key, value in document.items():
        if key == "multimers":
            continue
        if key in SECTIONS:
            for name, entry in (value or {}).items():
                for one, own in _for_each(merged, key, name, entry).items():
                    merged[key][one] = _entry(merged, key, one, own, merged[key].get(one))
        elif key == "volume":
            merged[key] = _entry(merged, key, VOLUME_ID, value, merged.get(key))
        elif key == "notes" and "notes" in merged:
            merged[key] = f"{value}\n\n{merged[key]}"
        elif key not in ("extends", "remove"):
            merged[key] = value
    return merged


def annotations_of(merged: Table) -> dict[str, str]:
    """A paper that a variant inherits does not describe it: the variant is derived from that paper."""
    annotations = plain(merged["annotations"])
    if isinstance(merged["annotations"].get("publication"), _Inherited):
        paper = annotations.pop("publication")
        return {"derived_from": paper} | annotations
    return dict(annotations)


class _Inherited(Text):
    """It is the same text, so a model's hash, which stored results have, does not depend on this mark."""


def _for_each(merged: Table, section: str, name: str, entry: Any) -> dict[str, Any]:
    """A pattern amends the constants that are inherited or stand above it."""
    if section not in ("constants", "totals") or not is_pattern(name):
        return {name: entry}
    keys = entry if isinstance(entry, dict) else {"value": entry}
    with located(where(name), f"'{name}'"):
        texts = for_each(name, keys.get("value", "each"), merged[section], _units_in(merged))
    return {one: table_at(keys | {"value": text_at(text, where(name))}, where(name)) for one, text in texts.items()}


def _units_in(merged: Table) -> dict[str, Unit]:
    """Enough to tell a unit from a name."""
    return STANDARD_UNITS | dict.fromkeys(merged["units"], (1.0, NUMBER))


def _entry(merged: Table, section: str, name: str, entry: Any, inherited: Any) -> Any:
    """An entry that amends an inherited one keeps all of that which it does not name."""
    if section == "reactions":
        return entry if "rule" in entry else _amended_family(merged[section], name, entry)
    if inherited is not None and section in _VALUES:
        return _amended_value(merged, section, name, entry, inherited)
    if isinstance(inherited, dict) and section in ("components", "species"):
        entry = table_at(inherited | (entry or {}), where(entry))
    if section in _VALUES and isinstance(entry, dict) and "value" not in entry:
        raise KaiError(f"'{name}' has no 'value', and inherits none. Add it.", where(entry))
    return entry


def _amended_value(merged: Table, section: str, name: str, entry: Any, inherited: Any) -> Any:
    """In a new value, the entry's own name means the old one. The old value's source is not that of the new."""
    old, new = (dict(one) if isinstance(one, dict) else {"value": one} for one in (inherited, entry))
    if "value" in new:
        units = _units_in(merged) if section in _WITH_UNITS else None
        text = text_at(with_name_replaced(new["value"], name, old["value"], units), where(new["value"]))
        if units and text != new["value"]:
            with located(text.where, f"'{name}'"):
                check_new_temperature(parse_quantity(new["value"], units, [name]), (), name)
        new["value"] = text
        old.pop("source", None)
    if "monomers" in new or "where" in new:
        old.pop("only", None)
    kept = table_at(old | new, where(entry))
    return kept if isinstance(entry, dict) or len(kept) > 1 else kept["value"]


def _demote_parent(merged: Table, parent: str) -> None:
    """A variant is not its parent: it drops the title, the creators and the experiments, and quotes the notes."""
    for key in ("title", "creators", "date"):
        merged.pop(key, None)
    merged["experiments"] = Table()
    if paper := merged["annotations"].get("publication"):
        merged["annotations"]["publication"] = _Inherited(paper)
    if "notes" in merged:
        merged["notes"] = f"This model extends '{parent}', whose notes follow.\n\n{merged['notes']}"


def _remove(merged: Table, name: str) -> None:
    sections = [merged[section] for section in SECTIONS] + [merged] * (name == "growth")
    if not any(name in section for section in sections):
        raise unknown("entry to remove", name, [key for section in sections for key in section], where(name))
    for section in sections:
        section.pop(name, None)


def _amended_family(families: Table, name: str, entry: Any) -> Table:
    if name not in families:
        hint = unknown("family", name, families).message if families else ""
        raise KaiError(f"'{name}' has no 'rule', and amends no inherited family. {hint}".strip(), where(name))
    replaced = {"rate": "law", "law": "rate"}
    kept = {key: value for key, value in families[name].items() if replaced.get(key) not in entry}
    # A family's errors are placed at its rule, and now are the variant's.
    return table_at(kept | entry | {"rule": text_at(kept["rule"], entry.where)}, entry.where)
