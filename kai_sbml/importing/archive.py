"""The model of a COMBINE archive: the one that its master SED-ML runs, with that file's plain changes of values.

Manifests spell formats in many ways, or are missing. So a member is known by its root element, and the manifest only
says which comes first.
"""

from __future__ import annotations

import posixpath
import re
import zipfile
import zlib
from pathlib import Path
from urllib.parse import unquote
from xml.parsers import expat

from ..core.files import decoded
from ..core.outputs import mark_as_read
from ..errors import KaiError, note
from . import sedml
from .document import MAX_BYTES

HEAD_BYTES = 100_000  # within which a member's root element has to start
_ROOT = re.compile(r"<(?![?!])(?:[\w.-]+:)?([\w.-]+)")


def sbml_in_archive(path: Path) -> str:
    mark_as_read(path)
    try:
        with zipfile.ZipFile(path) as file:
            return _Archive(file, path).sbml()
    except (OSError, RuntimeError, EOFError, NotImplementedError, zipfile.BadZipFile, zlib.error) as error:
        raise KaiError(f"not a whole COMBINE archive: {error}. Export it again.", str(path)) from None


def _plain_name(name: str) -> str:
    return posixpath.normpath(name.replace("\\", "/")).lstrip("/")


class _Archive:
    def __init__(self, file: zipfile.ZipFile, path: Path) -> None:
        self.file, self.path = file, path
        self.members = {_plain_name(one.filename): one for one in file.infolist() if not one.is_dir()}
        self.roots = {name: self.root_of(name) for name in self.members}

    def root_of(self, name: str) -> str:
        with self.file.open(self.members[name]) as member:
            head = member.read(HEAD_BYTES).replace(b"\0", b"").decode("latin-1").lstrip("\xef\xbb\xbf\xff\xfe \t\r\n")
        match = _ROOT.search(re.sub(r"<!--.*?(-->|$)", "", head, flags=re.DOTALL)) if head.startswith("<") else None
        return match[1] if match else ""

    def text(self, name: str) -> str:
        with self.file.open(self.members[name]) as member:
            return decoded(member.read(MAX_BYTES + 1), MAX_BYTES, f"{self.path}/{name}")

    def of_kind(self, root: str) -> list[str]:
        """The manifest's master first, then the others that it lists, in its order."""
        ranks: dict[str, tuple[bool, int]] = {}
        for manifest in (name for name, own in self.roots.items() if own == "omexManifest"):
            try:
                entries = sedml.elements(sedml.parsed(self.text(manifest)), "content")
            except expat.ExpatError:
                entries = []
            for number, entry in enumerate(entries):
                name = self.member_at(entry.getAttribute("location"), manifest)
                ranks.setdefault(name, (entry.getAttribute("master").lower() not in ("true", "1"), number))
        names = [name for name, own in self.roots.items() if own == root]
        return sorted(names, key=lambda name: ranks.get(name, (True, len(self.members))))

    def member_at(self, location: str, beside: str) -> str:
        """The member that another one refers to; or nothing."""
        folders = (posixpath.dirname(beside), "")
        names = [_plain_name(posixpath.join(one, own)) for one in folders for own in (location, unquote(location))]
        return next((name for name in names if name in self.members), "")

    def sbml(self) -> str:
        models, experiments = self.of_kind("sbml"), self.of_kind("sedML")
        if not models:
            other = " Its models are CellML, which is not supported." if "model" in self.roots.values() else ""
            if experiments and not other:
                other = f" Its SED-ML refers to '{sedml.first_task(self.text(experiments[0])).source}'. Download that."
            raise KaiError(f"this archive holds no SBML model.{other}", str(self.path))
        chosen, passed_over = "", []
        if experiments:
            first = sedml.first_task(self.text(experiments[0]))
            chosen, passed_over = self.member_at(first.source, experiments[0]), first.passed_over
            if first.source and chosen not in models:
                if len(models) > 1:
                    cause = f"'{experiments[0]}' runs '{first.source}', which is not among its SBML files."
                    raise KaiError(f"{cause} Unzip it, and give one of those.", str(self.path))
                passed_over.append(f"the source '{first.source}', which is no SBML file of the archive")
        chosen = chosen if chosen in models else models[0]
        text, said = self.text(chosen), f"{self.path}: '{chosen}' is taken"
        if experiments and first.changes:
            text, made, left = sedml.with_changes(text, first.changes, f"{self.path}/{chosen}")
            said += f", with the changes of '{experiments[0]}' ({_listed(made)})" if made else ""
            passed_over += left
        passed_over += [f"'{name}'" for name in (*models, *experiments[1:]) if name != chosen]
        if passed_over or (experiments and first.changes):
            note(f"{said}. Passed over: {_listed(passed_over)}." if passed_over else f"{said}.")
        return text


def _listed(things: list[str], most: int = 12) -> str:
    return "; ".join(things[:most]) + (f"; and {len(things) - most} more" if len(things) > most else "")
