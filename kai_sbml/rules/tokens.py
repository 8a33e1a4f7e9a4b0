"""A formula's text -> its numbers, names and signs, in any spelling that papers and keyboards give them."""

from __future__ import annotations

import re
import unicodedata
from typing import Literal, NamedTuple

from ..errors import KaiError

NAME = r"[A-Za-z_][A-Za-z0-9_]*"
_RAISED = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
_LOOKALIKES = str.maketrans("μµ−–×·⋅º", "uu--***°")
_SIGNS = {"**": "^", "≤": "<=", "≥": ">=", "x": "*"}
_TOKEN = re.compile(
    r"(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)"
    r"|(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)"
    r"|(?P<name>° ?C|℃|[A-Za-z_][A-Za-z0-9_₀-₉]*)"
    r"|(?P<sign>\*\*|[<>=!]=|[-+*/%^(),<>\[\]≤≥])"
)
_TEMPLATE = re.compile(r"[A-Za-z0-9_.]*(?:\{[^{}]*\}[A-Za-z0-9_.]*)+")
_LETTER_FOR_TIMES = re.compile(r"(?P<sign>x)(?=\s*10\s*(?:\^|\*\*|[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]))")  # after a number: 2 x 10^3


class Token(NamedTuple):
    kind: Literal["number", "name", "sign", "raised", "end"]
    text: str  # in plain ASCII
    start: int  # in the text as it was written
    end: int


def _plain(character: str) -> str:
    """One character for one, so that places in the text hold. A raised or lowered digit is no digit."""
    if unicodedata.decomposition(character).startswith(("<wide>", "<font>", "<noBreak>")) or character == "\u212a":
        character = unicodedata.normalize("NFKC", character)[0]
    return character.translate(_LOOKALIKES)


def tokens_of(written: str, with_templates: bool = False) -> list[Token]:
    """The last is always the end. `with_templates`, a name may have indices in it: k{i+1}."""
    text = written if written.isascii() else "".join(map(_plain, written))
    tokens: list[Token] = []
    position = 0
    while position < len(text):
        if text[position].isspace():
            position += 1
            continue
        if with_templates and (match := _TEMPLATE.match(text, position)):
            tokens.append(Token("name", match[0], position, position := match.end()))
            continue
        is_after_number = bool(tokens) and tokens[-1].kind == "number"
        match = (is_after_number and _LETTER_FOR_TIMES.match(text, position)) or _TOKEN.match(text, position)
        if not match:
            fix = "Compare with ==." if text[position] == "=" else "Remove it."
            raise KaiError(f"unexpected '{written[position]}' in '{written}'. {fix}")
        tokens.append(_token(match))
        position = match.end()
    return [*tokens, Token("end", "", position, position)]


def _token(match: re.Match[str]) -> Token:
    text, span = match[0], match.span()
    if match.lastgroup == "raised":
        return Token("raised", text.translate(_RAISED), *span)
    if match.lastgroup == "number":
        return Token("number", text, *span)
    if match.lastgroup == "sign" or text in ("and", "or", "not"):
        return Token("sign", _SIGNS.get(text, text), *span)
    return Token("name", "degC" if text[0] in "°℃" else unicodedata.normalize("NFKC", text), *span)


def normalise(text: str) -> str:
    """Plain ASCII for µM, s⁻¹ and °C, to compare and to show texts. No value is read from it."""
    text = re.sub("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda match: "^" + match[0].translate(_RAISED), text)
    return re.sub("° ?C|℃", " degC", "".join(map(_plain, text))).strip()


def check_name(name: str, place: str) -> None:
    if not re.fullmatch(NAME, name) or len(name) > 100:
        raise KaiError(
            f"'{name[:80]}' is not a valid name. Use up to 100 letters, digits and _, and start with a letter.", place
        )
