"""A fingerprint of the code itself, so that nothing kept on disk outlives the code that made it."""

from __future__ import annotations

import hashlib
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).parent.parent
PRESENTATION = ("cli/", "plots/")  # these show numbers, and compute none


@cache
def fingerprint(*places: str) -> str:
    """A hash of the source files whose path in the package starts with one of `places`; by default, of all."""
    paths = PACKAGE.rglob("*.py")
    hashed = hashlib.sha256()
    for name, path in sorted((path.relative_to(PACKAGE).as_posix(), path) for path in paths):
        if name.startswith(places or "") and not name.startswith(PRESENTATION):
            hashed.update(b"\0".join((name.encode(), path.read_bytes().replace(b"\r\n", b"\n"), b"")))
    return hashed.hexdigest()[:20]
