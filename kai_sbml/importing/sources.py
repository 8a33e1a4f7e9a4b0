"""The SBML in a file: as it is, translated from Antimony, or from inside a COMBINE archive."""

from __future__ import annotations

import contextlib
import re
import zipfile
import zlib
from pathlib import Path
from xml.etree import ElementTree

from ..core.files import decoded, read_bytes, read_text
from ..core.outputs import mark_as_read
from ..errors import KaiError, note, optional
from .document import MAX_BYTES


def sbml_in(path: Path, format: str) -> str:
    if format == "omex":
        return _from_archive(path)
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


def _from_archive(path: Path) -> str:
    """The manifest's master model, or else its first."""

    def member(archive: zipfile.ZipFile, name: str) -> str:
        with archive.open(name.removeprefix("./").removeprefix("/")) as file:
            return decoded(file.read(MAX_BYTES + 1), MAX_BYTES, f"{path}/{name}")

    mark_as_read(path)
    try:
        with zipfile.ZipFile(path) as archive:
            manifest = ElementTree.XML(member(archive, "manifest.xml").lstrip())
            listed = [one.attrib for one in manifest.iter() if one.tag.rpartition("}")[2] == "content"]
            models = [one for one in listed if re.search(r"[/.]sbml\b", one.get("format", ""))]
            if not models:
                raise KaiError("this archive's manifest lists no SBML model.", str(path))
            chosen = next((one for one in models if one.get("master") in ("true", "1")), models[0])["location"]
            if len(models) > 1:
                note(f"{path} holds {len(models)} models, and '{chosen}' is taken. Unzip it to choose another.")
            return member(archive, chosen)
    except (OSError, KeyError, RuntimeError, EOFError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError) as error:
        raise KaiError(
            f"not a whole COMBINE archive: {str(error).strip(chr(34))}. Export it again.", str(path)
        ) from None
