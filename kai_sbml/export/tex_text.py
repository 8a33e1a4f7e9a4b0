"""A user's words in LaTeX, in which nothing is a command."""

# ruff: noqa: RUF001
from __future__ import annotations

import re
import unicodedata

_ESCAPES = {one: f"\\{one}" for one in "&%$#_{}"} | {
    "\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "<": r"\textless{}",
    ">": r"\textgreater{}", "|": r"\textbar{}", "[": "{[}", "]": "{]}", "*": "{*}", "-": "-{}", "`": "'",
    "°": r"$^\circ$", "µ": r"$\mu$", "×": r"$\times$", "±": r"$\pm$", "→": r"$\to$", "⇌": r"$\rightleftharpoons$",
    "–": "--", "—": "---", "’": "'", "‘": "`", "“": "``", "”": "''", "−": "$-$", "½": "1/2", '"': "''",
    "ø": r"\o{}", "Ø": r"\O{}", "ß": r"\ss{}", "æ": r"\ae{}", "Æ": r"\AE{}", "œ": r"\oe{}", "Œ": r"\OE{}",
    "ł": r"\l{}", "Ł": r"\L{}", "ı": r"\i{}", "§": r"\S{}", "†": r"\dag{}", "…": r"\dots{}", "·": r"$\cdot$",
    "≤": r"$\le$", "≥": r"$\ge$", "≠": r"$\ne$", "≈": r"$\approx$", "∞": r"$\infty$", "∆": r"$\Delta$",
    "←": r"$\leftarrow$", "↔": r"$\leftrightarrow$", "′": "$'$", "ς": r"$\varsigma$", "ο": "$o$",
}  # fmt: skip
_ESCAPES |= {one: f"$^{{{plain}}}$" for one, plain in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+-", strict=True)}
_ESCAPES |= {one: f"$_{{{plain}}}$" for one, plain in zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True)}
_ESCAPES |= dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True))  # Greek capitals that look like Latin ones
_ACCENTS = dict(
    zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327", "`'^~=u.\"rHvc", strict=True)
)
_OPENING_QUOTE = re.compile(r'(?<![^ (])"(?=\w)')
_GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ"


def text(words: object) -> str:
    """A character that plain LaTeX lacks is given by its number."""
    return "".join(map(_character, _OPENING_QUOTE.sub("“", _tidied(words))))


def code(words: object) -> str:
    """In a typewriter font, which has every ASCII character in its own place."""
    own = (f"\\symbol{{{ord(one)}}}" if one in '\\{}_^~<>|"' else _character(one) for one in _tidied(words))
    return f"\\texttt{{{''.join(own)}}}" if str(words) else ""


def _tidied(words: object) -> str:
    return unicodedata.normalize("NFC", " ".join(str(words).split()))


def _character(one: str) -> str:
    if one in _ESCAPES or (one.isascii() and one.isprintable()):
        return _ESCAPES.get(one, one)
    if one in _GREEK:
        name = unicodedata.name(one).split()[-1].lower().replace("lamda", "lambda")
        return f"$\\{name.capitalize() if one.isupper() else name}$"
    letter, *marks = list(unicodedata.normalize("NFD", one))
    if letter.isascii() and letter.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return f"\\{_ACCENTS[marks[0]]}{{{letter}}}"
    return f"(U+{ord(one):04X})"
