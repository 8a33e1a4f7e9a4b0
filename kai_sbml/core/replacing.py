"""Putting new files in place of old ones, all or none; and writing to pipes and devices, which cannot be replaced."""

from __future__ import annotations

import errno
import os
import re
import secrets
import shutil
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

_ACCESS_LIST = "system.posix_acl_access"
_STANDARD = {"stdin": 0, "stdout": 1, "stderr": 2}
IS_WINDOWS = os.name == "nt"
MOST_LINKS = 40  # in a row, as Linux allows


class Replacement(NamedTuple):
    path: Path
    content: bytes
    keep_as: Path | None = None  # the name under which what was there stays

    @property
    def target(self) -> Path:
        """A link is followed. One that is merely in the way may lead to anything, and is kept itself."""
        return self.path if self.keep_as else Path(os.path.realpath(self.path))


def descriptor_of(path: Path) -> int | None:
    """The stream of this process that a name such as /dev/stdout stands for, even if the shell points it at a file."""
    for _ in range(MOST_LINKS):
        if match := re.fullmatch(r"/dev/(stdin|stdout|stderr)|/(?:dev|proc/self)/fd/([0-9]+)", os.path.abspath(path)):
            return _STANDARD[match[1]] if match[1] else int(match[2])
        if not os.path.islink(path):
            break
        path = path.parent / os.readlink(path)
    return None


def is_stream(path: Path) -> bool:
    is_device = os.path.exists(path) and not os.path.isfile(path) and not os.path.isdir(path)
    return is_device or descriptor_of(path) is not None


def write_to_stream(path: Path, content: bytes) -> None:
    """An open stream is not opened again, which would erase a file that it appends to."""
    descriptor = descriptor_of(path)
    with open(path if descriptor is None else os.dup(descriptor), "wb") as stream:
        stream.write(content)


def _hidden_beside(path: Path) -> Path:
    return path.with_name(f".{secrets.token_hex(6)}.partial")


def probe(path: Path) -> None:
    """Raise the OSError that replacing this file would, as far as that can be known beforehand. It changes nothing."""
    if is_stream(path):
        return
    with suppress(FileNotFoundError):
        path.open("r+b").close()  # fails if it is read-only, a loop of links, or held by a spreadsheet on Windows
        if IS_WINDOWS:  # there a program that merely reads a file keeps it from being renamed, and so replaced
            os.rename(path, path)
    trial = _hidden_beside(Path(os.path.realpath(path)))
    try:
        trial.write_bytes(b"room")
    finally:
        _discard(trial)


def replace_all(files: Sequence[Replacement]) -> None:
    """All are written under hidden names, and only then take their places. If one cannot, the old ones come back."""
    new = {one.path: _hidden_beside(one.target) for one in files}
    old = {one.path: one.keep_as or _hidden_beside(one.target) for one in files}
    placed: list[Replacement] = []
    try:
        for one in files:
            _write_like(new[one.path], one.content, one.target)
            if os.path.lexists(one.target) and (one.keep_as or len(files) > 1):
                _second_name(one.target, old[one.path])
        for one in files:
            os.replace(new[one.path], one.target)
            placed.append(one)
    except BaseException as error:
        for back in placed:
            if os.path.lexists(old[back.path]):
                os.replace(old[back.path], back.target)
            elif len(files) > 1:
                back.target.unlink()
        for path in (*new.values(), *old.values()):
            _discard(path)
        if isinstance(error, OSError):
            raise OSError(error.errno or errno.EIO, error.strerror or str(error), str(one.path)) from None
        raise
    for one in files:
        if not one.keep_as:
            _discard(old[one.path])


def _discard(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


def _second_name(path: Path, name: Path) -> None:
    """Some drives have no hard links. On Windows, a link to a file that is held open could not be removed again."""
    if not IS_WINDOWS:
        with suppress(OSError, NotImplementedError):
            return os.link(path, name, follow_symlinks=False)
    shutil.copy2(path, name, follow_symlinks=False)


def _write_like(new: Path, content: bytes, old: Path) -> None:
    """It gets the old file's owner and access before any content, so that a private file is never open to others."""
    if old.exists():
        status, mode = old.stat(), old.stat().st_mode & 0o7777
        new.touch(0o600)
        if hasattr(os, "chown"):
            for owner in (-1, status.st_uid):  # anyone may pass a file to a group of theirs, but only root to a user
                with suppress(OSError):
                    os.chown(new, owner, status.st_gid)
        if new.stat().st_gid != status.st_gid:
            mode &= ~0o070
        if hasattr(os, "getxattr"):
            with suppress(OSError):  # it may have got a list from its folder
                os.removexattr(new, _ACCESS_LIST)
            with suppress(OSError):
                os.setxattr(new, _ACCESS_LIST, os.getxattr(old, _ACCESS_LIST))
        with suppress(OSError):  # some drives have no permissions
            new.chmod(mode)
    new.write_bytes(content)
