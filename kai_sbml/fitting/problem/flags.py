"""Traces and the flags of `fit` -> an experiments file in memory, with one experiment for each tube."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...data import Trace
from ...errors import KaiError, unknown
from ...loading.protocol import ProtocolLike, protocol_document
from ...loading.settings import check_positive
from .experiments import Evidence

Pair = tuple[str, Trace]  # an observable, and a trace of it
Condition = Mapping[str, Any]  # of `set` and `protocol`


@dataclass(frozen=True)
class TraceOptions:
    """How traces were measured, and what was done to their tubes. Each is a key of an experiments file too."""

    percent: bool = False
    scale: bool = False
    drift: bool = False
    phase: bool = False
    settled: bool = False
    noise: float | None = None
    protocol: ProtocolLike | None = None
    conditions: Mapping[str, Condition] = field(default_factory=dict)


def evidence_of(traces: Sequence[Trace], match: Sequence[tuple[str, str]], options: TraceOptions) -> Evidence:
    if not match:
        raise KaiError(f"say what was measured, like --match p={traces[0].column}.")
    if options.noise is not None:
        check_positive(noise=options.noise)
    measuring = {key: getattr(options, key) for key in ("percent", "scale", "drift", "noise")}
    experiments: dict[str, dict[str, Any]] = {}
    for condition, pairs in tubes_of(traces, match, options.conditions):
        name, protocol = pairs[0][1].group or pairs[0][1].name, condition.get("protocol", options.protocol)
        experiments[name if name not in experiments else f"{name} ({len(experiments) + 1})"] = {
            "set": condition["set"],
            "protocol": None if protocol is None else protocol_document(protocol),
            "phase": options.phase,
            "settled": options.settled,
            "traces": [{"pairs": pairs, "match": dict.fromkeys(one for one, _ in pairs), **measuring}],
        }
    return Evidence("", Path(), {}, experiments, from_flags=True)


def tubes_of(
    traces: Sequence[Trace], match: Sequence[tuple[str, str]], conditions: Mapping[str, Condition]
) -> list[tuple[Condition, list[Pair]]]:
    """Traces come from one tube if they have the same group and condition, and measure different things."""
    names = [name for trace in traces for name in (trace.name, trace.group, trace.column) if name]
    for key, given in conditions.items():
        if key not in names:
            raise unknown("trace", key, dict.fromkeys(names))
        if wrong := set(given) - {"set", "protocol"}:
            raise unknown("key of a condition", wrong.pop(), ["set", "protocol"])
    tubes: dict[tuple[str, str, int], tuple[Condition, list[Pair]]] = {}
    seen: Counter[tuple[str, str, str]] = Counter()
    for observable, column in match:
        if not (found := [trace for trace in traces if column in (trace.name, trace.column)]):
            raise unknown("column or trace", column, dict.fromkeys(name for t in traces for name in (t.column, t.name)))
        for trace in found:
            own = [
                conditions[key] for key in dict.fromkeys((trace.group, trace.column, trace.name)) if key in conditions
            ]
            condition = {key: value for one in own for key, value in one.items()}
            condition["set"] = {name: value for one in own for name, value in one.get("set", {}).items()}
            seen[kind := (trace.group, repr(condition), observable)] += 1
            tubes.setdefault((*kind[:2], seen[kind]), (condition, []))[1].append((observable, trace))
    return list(tubes.values())


def tubes_in(evidence: Evidence, source: Mapping[str, Any]) -> list[list[Pair]]:
    """Of one entry of `traces`."""
    if "pairs" in source:
        return [source["pairs"]]
    match = [(str(name), str(column)) for name, column in source["match"].items()]
    return [pairs for _, pairs in tubes_of(evidence.traces_of(source), match, {})]
