"""What a model was fitted to. An experiment is known by what it holds, and not by its name.

A fitted file has a record, `fit`: the `base` that it already holds, its `beta`, and under `experiments` a checksum of
each one that was fitted, with its name and its own constants.
"""

from __future__ import annotations

import json
import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ...core.network import Model, Network, digest
from ...errors import KaiError
from ...rules.parser import parse_quantity
from ...rules.yaml_reader import is_true, plain
from .experiments import OF_THE_RHYTHM, Evidence, read_experiments
from .flags import tubes_in

Entry = Mapping[str, Any]
_NOT_CONTENT = ("sd", "source", "held_out", "free", "traces")  # how it is weighed, and not what was done or seen


def checksum(model: Model, evidence: Evidence, entry: Entry) -> str:
    """Of the base, the settings, the protocol and the measured values. 24 and 24.0 are the same; so are two files."""

    def canonical(value: object) -> Any:
        if isinstance(value, Mapping):
            kept = {str(key): canonical(own) for key, own in value.items() if key not in _NOT_CONTENT}
            return sorted((key, own) for key, own in kept.items() if own not in ([], "False", "None"))
        if isinstance(value, list | tuple):
            return [canonical(own) for own in value]
        try:
            number = getattr(parse_quantity(str(value), model.units), "value", None)
        except KaiError:
            number = None
        return (
            "".join(str(value).split()).replace("true", "True").replace("false", "False")
            if number is None
            else f"{number:.9g}"
        )

    traces = [
        (name, [f"{number:.9g}" for number in (*trace.time_h, *trace.values)])
        for source in entry.get("traces", [])
        for pairs in tubes_in(evidence, source)
        for name, trace in pairs
    ]
    conditions = {**entry, "protocol": evidence.protocol_of(entry), "base": evidence.base}
    return f"sha-{digest(repr(canonical(conditions)), repr(traces))}"


def record_of(model: Model, evidence: Evidence, values: Mapping[str, float]) -> dict[str, Any]:
    """For the file that a fit to all of `evidence` writes. `values` has those of its parameters."""
    experiments = dict(model.fit.get("experiments", {}))
    for name, entry in evidence.experiments.items():
        suffix = f" in {name}"
        own = {key.removesuffix(suffix): repr(value) for key, value in values.items() if key.endswith(suffix)}
        experiments[checksum(model, evidence, entry)] = {"name": str(name), **({"constants": own} if own else {})}
    base = {**model.fit.get("base", {}), **{str(name): str(text) for name, text in plain(evidence.base).items()}}
    record = {"base": base, "beta": repr(model.beta) if model.beta != 1 else None, "experiments": experiments}
    return {key: value for key, value in record.items() if value}


def own_constants(model: Model, evidence: Evidence, entry: Entry) -> dict[str, float]:
    if not (known := model.fit.get("experiments")):
        return {}
    stored = known.get(checksum(model, evidence, entry), {}).get("constants", {})
    try:
        return {name: float(value) for name, value in stored.items()}
    except ValueError:
        raise KaiError("under 'fit', each constant has to be a plain number. Fit it again.", model.name) from None


def was_fitted_to(model: Model, evidence: Evidence, name: str, entry: Entry) -> bool:
    known = model.fit.get("experiments", {})
    if known and checksum(model, evidence, entry) in known:
        return True
    is_named = isinstance(model, Network) and name in model.fitted_to
    return (
        is_named and all(one.get("name") != name for one in known.values()) and _by_name(model, evidence, name, entry)
    )


def _by_name(model: Model, evidence: Evidence, name: str, entry: Entry) -> bool:
    """Files up to 0.2.0 have names alone. The record beside one, or else its title, says whose names they are."""
    assert isinstance(model, Network)
    source = model.title.partition("with constants fitted to ")[2] or "published.yaml"
    if source == "published.yaml":
        published = read_experiments("published")
        own = published.experiments.get(name)
        return own is not None and checksum(model, published, own) == checksum(model, evidence, entry)
    try:
        rows = json.loads((Path(model.source).parent / "fit.csv.json").read_bytes())["observations"]
        measured = {row["observation"]: row["measured"] for row in rows if row["experiment"] == name}
    except (OSError, ValueError, KeyError, TypeError):
        return source == evidence.name
    figures = {
        key: getattr(parse_quantity(str(entry[key]["value"]), model.units), "value", None)
        for key in OF_THE_RHYTHM
        if key in entry
    }
    is_same = all(
        key in measured and (value is None or math.isclose(value, measured[key])) for key, value in figures.items()
    )
    return (
        source == evidence.name
        and is_same
        and measured.get("oscillates", True) == is_true(entry.get("oscillates", True))
    )
