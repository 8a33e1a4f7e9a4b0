"""The one place where a user's files are written, and so the one guard against losing any.

1. A command replaces the files that it writes, all of them or none, and touches no other.
2. Nothing that a command has read is replaced.
3. Where we chose a file's name, one that is in the way is kept as NAME.replaced-1, unless it is ours and unedited.
"""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import KaiError, note
from . import ownership
from .replacing import Replacement, is_stream, probe, replace_all, write_to_stream

PathLike = str | os.PathLike[str]


@dataclass
class _Command:
    read: set[Path] = field(default_factory=set)
    planned: set[Path] = field(default_factory=set)


@dataclass(frozen=True)
class _Output:
    content: bytes
    home: Path | None  # the folder that lists it as ours, if one does
    is_named: bool  # by the user


_command: ContextVar[_Command | None] = ContextVar("command", default=None)
_waiting: ContextVar[dict[Path, _Output] | None] = ContextVar("waiting", default=None)
_home: ContextVar[Path | None] = ContextVar("home", default=None)


@contextmanager
def _setting(variable: ContextVar, value: object) -> Iterator[None]:
    token = variable.set(value)
    try:
        yield
    finally:
        variable.reset(token)


@contextmanager
def one_command() -> Iterator[None]:
    """Within the block, no file that is read may be written, whichever of the two comes first."""
    with _setting(_command, _command.get() or _Command()):
        yield


def mark_as_read(path: PathLike) -> None:
    if (command := _command.get()) is not None and os.path.isfile(path):
        command.read.add(Path(path))
        for output in command.planned:
            _check_not_an_input(output)


def plan(outputs: Iterable[PathLike]) -> None:
    """Refuse bad outputs before any time is spent on them, or as soon as one of them is read."""
    files: list[Path] = []
    for path in (Path(one) for one in outputs if not is_stream(Path(one))):
        check_writable(path)
        if other := next((one for one in files if _same_file(path, one)), None):
            raise KaiError(f"writing here would replace another output, '{other}'. Choose another name.", str(path))
        files.append(path)
    if command := _command.get():
        command.planned.update(files)


def plan_folder(folder: PathLike, patterns: Iterable[str]) -> None:
    """`plan`, for the files that match `patterns` in a folder of results, which need not exist yet."""
    for pattern in patterns:
        inside = Path(folder, pattern).absolute()
        nearest = next(one for one in inside.parents if os.path.lexists(one))
        if not nearest.is_dir():
            raise KaiError("this is a file, and the results need a folder. Choose another name.", str(nearest))
        plan(sorted(Path(folder).glob(pattern)) or [nearest / ownership.LIST_NAME])


def check_writable(path: PathLike) -> None:
    target = Path(path)
    if target.is_dir():
        raise KaiError("this is a folder. Give a file name.", str(path))
    if not target.parent.is_dir():
        raise KaiError(f"the folder '{target.parent}' does not exist. Create it first.", str(path))
    try:
        probe(target)
    except OSError as error:
        advice = "Close any program that has it open, or choose another name."
        raise KaiError(f"cannot write this file: {error.strerror}. {advice}", str(path)) from None
    _check_not_an_input(target)


def _check_not_an_input(path: Path) -> None:
    command = _command.get()
    if other := next((one for one in sorted(command.read if command else ()) if _same_file(path, one)), None):
        raise KaiError(f"writing here would replace an input, '{other}'. Choose another name.", str(path))


def _same_file(first: Path, second: Path) -> bool:
    if first.exists() and second.exists():
        return first.samefile(second)
    return os.path.normcase(os.path.realpath(first)) == os.path.normcase(os.path.realpath(second))


def make_folder(path: PathLike) -> Path:
    try:
        Path(path).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise KaiError(f"cannot create this folder: {error.strerror}.", str(path)) from None
    return Path(path)


@contextmanager
def together() -> Iterator[None]:
    """What is written in the block is put in place at its end, whole or not at all."""
    if _waiting.get() is not None:
        yield
        return
    outputs: dict[Path, _Output] = {}
    with _setting(_waiting, outputs):
        yield
    try:
        _put_in_place(outputs)
    except OSError as error:
        cause = f"cannot write this file: {error.strerror}. No file was changed.{_rescued(outputs)}"
        raise KaiError(cause, str(error.filename)) from None


@contextmanager
def unnamed_files(folder: PathLike) -> Iterator[Path]:
    """In the block, the names of the files are our choice. They lie in `folder`, or in one inside it."""
    with together(), _setting(_home, _home.get() or Path(folder)):
        yield Path(folder)


def write(path: PathLike, content: str | bytes, listed: bool = False) -> Path:
    """`listed` marks a file as ours although the user named it, since we may choose that name another time."""
    path, data = Path(path), content.encode(errors="replace") if isinstance(content, str) else content
    if is_stream(path):
        write_to_stream(path, data)
        return path
    _check_not_an_input(path)
    with together():
        waiting, home = _waiting.get(), _home.get()
        assert waiting is not None
        own_home = home or ownership.home_of(path) or (path.parent if listed else None)
        waiting[path] = _Output(data, own_home, is_named=home is None)
    return path


def _put_in_place(outputs: dict[Path, _Output]) -> None:
    with ownership.locked() if any(one.home for one in outputs.values()) else nullcontext():
        kept = {
            path: ownership.name_to_keep(path)
            for path, one in outputs.items()
            if not one.is_named and ownership.is_in_the_way(path, one.content)
        }
        causes = {path: "has been edited" if ownership.home_of(path) else "is not kai-sbml's own" for path in kept}
        replace_all([Replacement(path, one.content, kept.get(path)) for path, one in outputs.items()])
        for path, one in outputs.items():
            if one.home:
                ownership.add(one.home, path, one.content)
    for path, name in kept.items():
        note(f"'{path}' was in the way, and {causes[path]}. It is kept as '{name}'.")


def _rescued(outputs: dict[Path, _Output]) -> str:
    """Where the result is kept instead, if the folder for temporary files has room."""
    with suppress(OSError, ValueError):
        folder = Path(tempfile.mkdtemp(prefix="kai-sbml-"))
        top = os.path.commonpath([os.path.abspath(path.parent) for path in outputs])
        for path, one in outputs.items():
            copy = folder / os.path.relpath(path, top)
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(one.content)
        return f" The result is kept in '{folder}'."
    return ""
