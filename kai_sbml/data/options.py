"""The keys by which a YAML file says how a bench file is to be read."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..rules.quantities import hours_in
from ..rules.yaml_reader import plain


def reading_options(entry: Mapping[str, Any]) -> dict[str, Any]:
    """As the arguments of `read_traces`."""
    texts = ("sheet", "time", "value", "by", "where", "decimal", "time_unit")
    options = {key: plain(entry[key]) for key in texts if key in entry}
    options |= {f"{key}_h": hours_in(entry[key], key) for key in ("from", "to", "interval") if key in entry}
    return options | {"block": int(entry.get("block", 1))}
