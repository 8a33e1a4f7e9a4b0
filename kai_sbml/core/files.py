"""Reading text as people save it, and what a file's name says."""

from __future__ import annotations

import codecs
import os
import re
from pathlib import Path

from ..errors import KaiError
from .outputs import PathLike, mark_as_read

# The one table of what a file's name promises. The first extension of each kind is the usual one.
EXTENSIONS = {
    "rules": (".yaml", ".yml"),
    "sbml": (".xml", ".sbml"),
    "antimony": (".ant", ".antimony", ".txt"),
    "sedml": (".sedml",),
    "omex": (".omex",),
    "copasi": (".cps",),
    "csv": (".csv",),
    "latex": (".tex",),
    "image": (".png", ".svg", ".pdf", ".jpg", ".jpeg", ".eps"),
    "workbook": (".xlsx", ".xlsm", ".xls"),
    "json": (".json",),
}

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def kind_of(path: PathLike) -> str:
    """What the name promises, or nothing. Any text may be in a .txt file."""
    suffix = Path(path).suffix.lower()
    return next((kind for kind, known in EXTENSIONS.items() if suffix in known and suffix != ".txt"), "")


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if b"\0" in data[:2]:  # UTF-16 without a mark: these files start with an ASCII character
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    declared = re.match(rb"<\?xml[^>]*encoding=[\"']([\w-]+)", data)
    if declared and not declared[1].lower().startswith(b"utf"):
        return declared[1].decode()
    return "utf-8-sig"


def read_bytes(path: PathLike, max_bytes: int) -> bytes:
    mark_as_read(path)
    try:
        with open(path, "rb") as file:
            data = file.read(max_bytes + 1)
    except OSError as error:
        raise KaiError(f"cannot read this file: {error.strerror}.", str(path)) from None
    return _limited(data, max_bytes, path)


def _limited(data: bytes, max_bytes: int, path: PathLike) -> bytes:
    if len(data) > max_bytes:
        raise KaiError(f"the file is over the limit of {max_bytes // 10**6} MB.", str(path))
    return data


def read_text(path: PathLike, max_bytes: int) -> str:
    """The file's text, decoded, with Unix line ends."""
    return decoded(read_bytes(path, max_bytes), max_bytes, path)


def decoded(data: bytes, max_bytes: int, path: PathLike) -> str:
    _limited(data, max_bytes, path)
    try:
        text = data.decode(_encoding(data))
    except LookupError:
        raise KaiError("the file declares an unknown encoding. Save it as UTF-8.", f"{path}:1") from None
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise KaiError("this is not UTF-8 or UTF-16 text. Save the file as UTF-8.", f"{path}:{line}") from None
    return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")


def name_of(path: Path) -> str:
    """The file's stem as text, whatever the locale made of its bytes."""
    return os.fsencode(path.stem).decode(errors="replace")


def reference_to(target: PathLike, folder: PathLike) -> str:
    """How a file in `folder` refers to `target`: by a relative path, unless the two are on different drives."""
    try:
        return Path(os.path.relpath(Path(target).resolve(), Path(folder).resolve())).as_posix()
    except ValueError:
        return Path(target).resolve().as_posix()


def spreadsheet_text(text: str) -> str:
    """`text` as a CSV cell that a spreadsheet will not run as a formula."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
