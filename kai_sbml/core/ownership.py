"""Which files are ours and unedited: a folder's `.kai-sbml.json` has their checksums, and those one level down."""

from __future__ import annotations

import hashlib
import itertools
import json
import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from .caches import cache_folder
from .replacing import Replacement, replace_all

LIST_NAME = ".kai-sbml.json"


def _checksum(content: bytes) -> str:
    """Line ends do not count, since git may change them."""
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()


def _read(folder: Path) -> dict[str, str]:
    try:
        return dict(json.loads((folder / LIST_NAME).read_bytes())["sha256"])
    except (OSError, ValueError, KeyError, TypeError):
        return {}


def _entries(path: Path) -> dict[Path, str]:
    """The file's checksum in each folder that lists it."""
    path = Path(os.path.abspath(path))
    found = {folder: _read(folder).get(path.relative_to(folder).as_posix()) for folder in path.parents[:2]}
    return {folder: checksum for folder, checksum in found.items() if checksum}


def home_of(path: Path) -> Path | None:
    """The folder that lists a file of this name, whatever has been done to it since."""
    return next(iter(_entries(path)), None)


def is_in_the_way(path: Path, content: bytes) -> bool:
    """Whether something would be lost if it got this content."""
    if not path.exists():
        return path.is_symlink()
    return _checksum(path.read_bytes()) not in (_checksum(content), *_entries(path).values())


def name_to_keep(path: Path) -> Path:
    names = (path.with_name(f"{path.stem}.replaced-{n}{path.suffix}") for n in itertools.count(1))
    return next(name for name in names if not os.path.lexists(name))


def add(home: Path, path: Path, content: bytes) -> None:
    """A list that cannot be written loses nothing: the file will be kept aside the next time."""
    listed = _read(home) | {Path(os.path.relpath(path, home)).as_posix(): _checksum(content)}
    text = json.dumps({"format": 1, "sha256": listed}, indent=1) + "\n"
    with suppress(OSError):
        replace_all([Replacement(home / LIST_NAME, text.encode())])


@contextmanager
def locked() -> Iterator[None]:
    """Two commands take turns, or one could find the other's new file before it is listed."""
    import filelock

    with ExitStack() as locks:
        with suppress(OSError):
            cache_folder("locks").mkdir(parents=True, exist_ok=True)
            locks.enter_context(filelock.FileLock(cache_folder("locks") / "outputs.lock", timeout=60))
        yield
