"""The one place where files are written, and so the one guard against losing any.

1. A file is replaced only once the new one is complete, and it keeps its permissions.
2. Nothing that a command has read is replaced.
3. A file that the user did not name is replaced only if it is ours and unedited. Otherwise it is kept under another
   name. We know our own by a list of their checksums, `.kai-sbml.json`, in their folder or the one above it.
"""

from __future__ import annotations

import hashlib
import itertools
import json
import os
import secrets
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import KaiError, note

PathLike = str | os.PathLike[str]
LIST_NAME = ".kai-sbml.json"


@dataclass
class _Command:
    read: set[Path] = field(default_factory=set)
    planned: set[Path] = field(default_factory=set)


@dataclass
class _Unnamed:
    """Files in `folder` whose names we chose. `aside` is the folder for those in the way, if they get one."""

    folder: Path
    patterns: list[str]
    aside: Path | None
    written: set[Path] = field(default_factory=set)

    def present(self) -> list[Path]:
        return sorted({path for pattern in self.patterns for path in self.folder.glob(pattern) if path.is_file()})

    def has(self, path: Path) -> bool:
        if self.folder not in path.parents:
            return False
        inside = path.relative_to(self.folder)
        return any(inside.match(pattern) and len(inside.parts) == pattern.count("/") + 1 for pattern in self.patterns)


_command: ContextVar[_Command | None] = ContextVar("command", default=None)
_unnamed: ContextVar[tuple[_Unnamed, ...]] = ContextVar("unnamed", default=())


@contextmanager
def one_command() -> Iterator[None]:
    """Within the block, no file that is read may be written, whichever of the two comes first."""
    token = _command.set(_command.get() or _Command())
    try:
        yield
    finally:
        _command.reset(token)


def mark_as_read(path: PathLike) -> None:
    if (command := _command.get()) is not None and os.path.isfile(path):
        command.read.add(Path(path))
        for output in command.planned:
            _check_not_an_input(output)


def plan(outputs: Iterable[PathLike]) -> None:
    """Refuse bad outputs before any time is spent on them, or as soon as one of them is read."""
    files: list[Path] = []
    for path in map(Path, outputs):
        check_writable(path)
        if is_stream(path):
            continue
        if other := next((one for one in files if _same_file(path, one)), None):
            raise KaiError(f"writing here would replace another output, '{other}'. Choose another name.", str(path))
        files.append(path)
    if command := _command.get():
        command.planned.update(files)


def plan_folder(folder: PathLike, patterns: Iterable[str]) -> None:
    """`plan`, for the files that match `patterns` in a folder of results, which need not exist yet."""
    folder = Path(folder)
    nearest = next(one for one in (folder, *folder.absolute().parents) if os.path.lexists(one))
    if not nearest.is_dir():
        raise KaiError("this is a file, and the results need a folder. Choose another name.", str(nearest))
    if not os.access(nearest, os.W_OK | os.X_OK | (os.R_OK if nearest == folder else 0)):
        raise KaiError("this folder cannot be read and written. Choose another.", str(nearest))
    plan(dict.fromkeys(path for pattern in patterns for path in sorted(folder.glob(pattern))))


def check_writable(path: PathLike) -> None:
    target = Path(path)
    if target.is_dir():
        raise KaiError("this is a folder. Give a file name.", str(path))
    if not target.parent.is_dir():
        raise KaiError(f"the folder '{target.parent}' does not exist. Create it first.", str(path))
    if not is_stream(target) and not os.access(target.parent, os.W_OK):
        raise KaiError("this folder is not writable. Choose another.", str(path))
    if target.exists() and not os.access(target, os.W_OK):
        raise KaiError("this file is read-only. Choose another name.", str(path))
    _check_not_an_input(target)


def _input_at(path: Path) -> Path | None:
    command = _command.get()
    return next((one for one in sorted(command.read if command else ()) if _same_file(path, one)), None)


def _check_not_an_input(path: Path) -> None:
    if other := _input_at(path):
        raise KaiError(f"writing here would replace an input, '{other}'. Choose another name.", str(path))


def _same_file(first: Path, second: Path) -> bool:
    if first.exists() and second.exists():
        return first.samefile(second)
    return os.path.normcase(first.resolve()) == os.path.normcase(second.resolve())


def is_stream(path: Path) -> bool:
    """A pipe or a device. /dev/stdout is one even where the shell has pointed it at a file."""
    return (path.exists() and not path.is_file()) or path.parent == Path("/dev")


def make_folder(path: PathLike) -> Path:
    try:
        Path(path).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise KaiError(f"cannot create this folder: {error.strerror}.", str(path)) from None
    return Path(path)


@contextmanager
def atomic(path: PathLike) -> Iterator[Path]:
    """Yield a temporary path, which replaces `path` only if the block succeeds."""
    check_writable(path)
    if is_stream(Path(path)):  # a pipe or a device is written to, not replaced
        yield Path(path)
        return
    place = Path(path).parent.resolve() / Path(path).name
    groups = [group for group in _unnamed.get() if group.has(place)]
    # A link that the user named is followed. One that is merely in the way may lead to anything.
    target = place if groups and not (place.exists() and _is_ours(place)) else place.resolve()
    temporary = target.with_name(f".{secrets.token_hex(6)}.partial{target.suffix}")
    try:
        if target.exists():
            _touch_like(temporary, target)
        yield temporary
        if groups and place.exists() and not _is_ours(place) and _checksum(place) != _checksum(temporary):
            _set_aside(place, groups[0])
        os.replace(temporary, target)
    except OSError as error:
        raise KaiError(f"cannot write this file: {error.strerror}.", str(path)) from None
    finally:
        temporary.unlink(missing_ok=True)
    for group in groups:
        group.written.add(place)
    if groups:
        _update_list(groups[0].folder, place, _checksum(place))


def _touch_like(new: Path, old: Path) -> None:
    """Before anything is written into it, so that a private file is never open to others."""
    new.touch(0o600)
    if hasattr(os, "chown"):
        with suppress(OSError):
            os.chown(new, old.stat().st_uid, old.stat().st_gid)
    with suppress(OSError):  # some drives have no permissions
        shutil.copymode(old, new)


def write(path: PathLike, content: str | bytes) -> Path:
    with atomic(path) as temporary:
        temporary.write_bytes(content.encode(errors="replace") if isinstance(content, str) else content)
    return Path(path)


@contextmanager
def unnamed_files(folder: PathLike, patterns: Iterable[str], own_folder: bool = False) -> Iterator[Path]:
    """In the block, the files in `folder` that match these glob patterns are ones that the user did not name.

    If it ends well, those that an earlier run wrote and this one did not are taken away. `own_folder` says that the
    folder is for these results alone.
    """
    root = (make_folder(folder) if own_folder else Path(folder)).resolve()
    group = _Unnamed(root, list(patterns), root / f"replaced-{secrets.token_hex(3)}" if own_folder else None)
    is_older_than_lists = own_folder and not (root / LIST_NAME).exists()
    token = _unnamed.set((*_unnamed.get(), group))
    try:
        yield Path(folder)
    finally:
        _unnamed.reset(token)
    stale = [path for path in group.present() if path not in group.written and not _input_at(path)]
    _clear_away([path for path in stale if _listed_checksums(path) or is_older_than_lists], group)


def _clear_away(stale: list[Path], group: _Unnamed) -> None:
    removed = [path for path in stale if _is_ours(path)]
    for path in stale:
        if path in removed:
            path.unlink()
        else:
            _set_aside(path, group)
        for folder in path.parents[:2]:
            _update_list(folder, path, None)
        if path.parent != group.folder and not any(path.parent.iterdir()):
            path.parent.rmdir()
    if removed:
        names = ", ".join(path.name for path in removed[:3]) + (", ..." if len(removed) > 3 else "")
        note(f"removed what an earlier run left in '{_shown(group.folder)}', and this one did not write: {names}")


def _set_aside(path: Path, group: _Unnamed) -> None:
    if group.aside:
        kept = group.aside / path.relative_to(group.folder)
        make_folder(kept.parent)
    else:
        names = (path.with_name(f"{path.stem}.replaced-{n}{path.suffix}") for n in itertools.count(1))
        kept = next(name for name in names if not os.path.lexists(name))
    cause = "has been edited since kai-sbml wrote it" if _listed_checksums(path) else "is not known as kai-sbml's own"
    path.rename(kept)
    note(f"'{_shown(path)}' was in the way, and {cause}. It is kept as '{_shown(kept)}'.")


def _shown(path: Path) -> Path:
    here = Path().resolve()
    return path.relative_to(here) if path.is_relative_to(here) else path


def is_listed(path: Path) -> bool:
    """Whether we wrote a file of this name, whatever has been done to it since."""
    return bool(_listed_checksums(path.resolve()))


def _is_ours(path: Path) -> bool:
    return _checksum(path) in _listed_checksums(path)


def _listed_checksums(path: Path) -> list[str]:
    entries = (_read_list(folder).get(path.relative_to(folder).as_posix()) for folder in path.parents[:2])
    return [entry for entry in entries if entry]


def _read_list(folder: Path) -> dict[str, str]:
    try:
        return dict(json.loads((folder / LIST_NAME).read_bytes())["sha256"])
    except (OSError, ValueError, KeyError, TypeError):
        return {}


def _update_list(folder: Path, path: Path, checksum: str | None) -> None:
    """A list that cannot be written costs nothing: the file will be kept aside the next time."""
    before, name = _read_list(folder), path.relative_to(folder).as_posix()
    after = before | {name: checksum} if checksum else {key: value for key, value in before.items() if key != name}
    with suppress(KaiError, OSError):
        if after and after != before:
            write(folder / LIST_NAME, json.dumps({"format": 1, "sha256": after}, indent=1) + "\n")
        elif before and not after:
            (folder / LIST_NAME).unlink()


def _checksum(path: Path) -> str:
    """Line ends do not count, since git may change them."""
    return hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).hexdigest()
