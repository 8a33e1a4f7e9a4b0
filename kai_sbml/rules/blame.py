"""The line of a variant that has broken something which it inherits.

Such a fault shows in the parent's file, where the user has nothing to mend. So the variant is built again with one
entry after another left out, until the fault has gone.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import partial

from ..errors import KaiError, collected_notes
from .rulefile import SECTIONS
from .yaml_reader import Table, table_at, where

_SUGGESTION = re.compile(r" (Did you mean '.*'\?|Choose from: .*|None is defined\.)$")  # the parent has no misspelling


def blamed(
    error: KaiError, variant: Table, build: Callable[[Table], object], load_parent: Callable[[], object]
) -> KaiError:
    """The error at the variant's own line. One that the parent has by itself stays where it is."""

    parent = variant["extends"]
    if str(_fault_of(partial(build, table_at({"extends": parent}, variant.where)))) == str(error):
        return _fault_of(load_parent) or error
    words = set(re.findall(r"\w+", error.message))
    culprit = None
    for name, without in sorted(
        _each_left_out(variant), key=lambda pair: words.isdisjoint(re.findall(r"\w+", pair[0]))
    ):
        if not (fault := _fault_of(partial(build, without))):
            culprit = name
            break
        culprit = culprit or (name if str(fault) != str(error) else None)
    cause = f"'{culprit}' here breaks what this file inherits" if culprit else "this file breaks what it inherits"
    message, had_suggestion = _SUGGESTION.subn("", error.message)
    advice = " Keep that name, or amend what uses it." * had_suggestion
    return KaiError(f"{cause}: {message}{advice}", where(culprit or parent))


def _fault_of(build: Callable[[], object]) -> KaiError | None:
    try:
        with collected_notes():
            build()
    except KaiError as error:
        return error
    return None


def _each_left_out(variant: Table) -> Iterator[tuple[str, Table]]:
    for key, value in variant.items():
        if key == "remove":
            for name in value:
                yield name, table_at(variant | {key: [other for other in value if other != name]}, variant.where)
        elif key in SECTIONS:
            for name in value or {}:
                rest = {other: entry for other, entry in value.items() if other != name}
                yield name, table_at(variant | {key: rest}, variant.where)
        elif key in ("volume", "growth"):
            yield key, table_at({other: own for other, own in variant.items() if other != key}, variant.where)
