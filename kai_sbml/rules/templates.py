"""Names with indices in them, such as T{i+1}{X}, and the terms of a rule. Each text is taken apart once."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ..errors import KaiError
from .multimers import Composition
from .tokens import NAME

Value = int | str | Composition  # of an index, of a set of forms, and of a multimer

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_COUNTED = re.compile(r"\s*(?:([0-9]{1,6})\s*\*?\s*)?(.*?)\s*", re.DOTALL)


class Placeholder(NamedTuple):
    formula: str


Piece = str | Placeholder


@lru_cache(maxsize=4096)
def pieces_of(template: str) -> tuple[Piece, ...]:
    parts = _PLACEHOLDER.split(template)  # plain text and placeholders, in turn
    return tuple(Placeholder(part.strip()) if n % 2 else part for n, part in enumerate(parts) if part or n % 2)


def names_in(template: str) -> list[str]:
    """Those within its {…}."""
    placeholders = [piece for piece in pieces_of(template) if isinstance(piece, Placeholder)]
    return [name for one in placeholders for name in re.findall(NAME, one.formula)]


class Term(NamedTuple):
    """A term of a rule, with the values of its indices in. One of `monomer` still has a gap for its composition."""

    number: int  # of molecules
    start: str  # of the name,
    end: str = ""  # and what follows the gap

    def species(self, composition: Composition | None = None) -> str:
        return f"{self.start}{composition.text}{self.end}" if composition else self.start


def term_of(values: Sequence[Value | None], written: str) -> Term:
    """From the values of its pieces, with None for the gap. A number at the start is a count, as no name has one."""
    first, *rest = [value for value in values if value is None or str(value).strip()] or [""]
    if isinstance(first, int) and first >= 0:
        count, parts = first, [rest[0].lstrip(" *") if isinstance(rest[0], str) else rest[0], *rest[1:]] if rest else []
    elif isinstance(first, str) and (match := _COUNTED.fullmatch(first)):
        count, parts = int(match[1] or 1), [match[2], *rest]
    else:
        count, parts = 1, [first, *rest]
    gap = parts.index(None) if None in parts else len(parts)
    start, end = ("".join(map(str, own)) for own in (parts[:gap], parts[gap + 1 :]))
    if len(f"{start}{end}".split()) != 1:
        raise KaiError(f"cannot read '{written.strip()}'. Write each side like '2 A + B{{i}}', or 0 for nothing.")
    return Term(count, start.strip(), end.strip())
