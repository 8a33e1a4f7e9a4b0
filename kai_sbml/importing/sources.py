"""The SBML in a file: as it is, translated from Antimony, or from inside a COMBINE archive."""

from __future__ import annotations

import contextlib
import re
from pathlib import Path

from ..core.files import read_bytes, read_text
from ..errors import KaiError, optional
from .archive import sbml_in_archive
from .document import MAX_BYTES


def sbml_in(path: Path, format: str) -> str:
    if format == "omex":
        return sbml_in_archive(path)
    text = read_text(path, MAX_BYTES)
    return _from_antimony(text, path) if format == "antimony" else text


def _from_antimony(text: str, path: Path) -> str:
    antimony = optional("antimony", "antimony", "reading Antimony")
    _mark_imports(text, path.parent, path.parent, set())
    antimony.clearPreviousLoads()
    with contextlib.suppress(AttributeError):
        antimony.clearDirectories()
        antimony.addDirectory(str(path.parent))
    if antimony.loadAntimonyString(text) < 0:
        cause = " ".join(antimony.getLastError().split())
        line = re.search(r"line ([0-9]+): *(.*)", cause)
        raise KaiError(
            f"not valid Antimony: {(line[2] if line else cause)[:300]}", f"{path}:{line[1]}" if line else str(path)
        )
    return str(antimony.getSBMLString(antimony.getMainModuleName()))  # flat: its comp form can lose a value


def _mark_imports(text: str, folder: Path, top: Path, seen: set[Path]) -> None:
    """Antimony opens these files itself, in the first of several places that has them."""
    for name in re.findall(r'\bimport\s+"([^"\n]+)"', text):
        for path in {(place / name).resolve() for place in (Path(), folder, top)} - seen:
            seen.add(path)
            if path.is_file():
                inner = read_bytes(path, MAX_BYTES).decode(errors="replace")
                _mark_imports(inner, path.parent, top, seen)
