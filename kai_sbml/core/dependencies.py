"""The order in which formulas that use each other can be worked out."""

from __future__ import annotations

import graphlib
from collections.abc import Iterable, Mapping

from ..errors import KaiError
from .expressions import (
    Expr,
    symbols,
)


def dependency_order(definitions: Mapping[str, Expr], wanted: Iterable[str] | None = None) -> list[str]:
    """The names (all, or those that `wanted` need), each after those that its definition uses."""
    graph: dict[str, list[str]] = {}
    pending = list(definitions) if wanted is None else [name for name in wanted if name in definitions]
    for name in pending:  # grows as names are found
        if name not in graph:
            graph[name] = [used for used in symbols(definitions[name]) if used in definitions]
            pending += graph[name]
    if not any(graph.values()):  # as it mostly is, for each of a search's thousands of models
        return list(graph)
    try:
        return list(graphlib.TopologicalSorter(graph).static_order())
    except graphlib.CycleError as error:
        raise KaiError(f"circular definition: {' -> '.join(error.args[1])}. Give one of them a number.") from None
