"""The one exception that users see, and the one kind of warning."""

from __future__ import annotations

import difflib
import importlib
import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from types import ModuleType
from typing import Any

from .wording import worded


class KaiError(Exception):
    """A fault in the input. The message gives the place, the cause and the fix."""

    def __init__(self, message: str, where: str = "") -> None:
        super().__init__(message, where)
        self.message = message
        self.where = where

    def __str__(self) -> str:
        return f"{self.where}: {worded(self.message)}" if self.where else worded(self.message)

    def _render_traceback_(self) -> list[str]:
        """What a notebook shows."""
        return [f"error: {self}"]


class SolverFailure(KaiError):
    """The solver could not follow the equations. Another one may."""


class KaiNote(UserWarning):
    """Something that the user should know about a run that goes ahead."""


def _as_one_line(message: Warning | str, category: type[Warning], *place: Any, **more: Any) -> str:
    return f"note: {message}\n" if category is KaiNote else _as_usual(message, category, *place, **more)


_as_usual = warnings.formatwarning
if "ipykernel" in sys.modules:  # in a notebook, the line of our source that a note came from is only in the way
    warnings.formatwarning = _as_one_line

_collected: ContextVar[list[str] | None] = ContextVar("collected", default=None)


def note(message: str) -> None:
    if (notes := _collected.get()) is None:
        warnings.warn(worded(message), KaiNote, stacklevel=3)
    elif message not in notes:
        notes.append(message)


@contextmanager
def collected_notes() -> Iterator[list[str]]:
    """In the block, notes go into this list and are not shown."""
    notes: list[str] = []
    token = _collected.set(notes)
    try:
        yield notes
    finally:
        _collected.reset(token)


@contextmanager
def located(where: str, context: str = "") -> Iterator[None]:
    """Give a place to any error raised inside that has none yet."""
    try:
        yield
    except KaiError as error:
        raise placed(error, where, context) from None


def placed(error: KaiError, where: str, context: str = "") -> KaiError:
    return error if error.where else KaiError(f"{context}: {error.message}" if context else error.message, where)


def closest(word: str, choices: Iterable[str], cutoff: float = 0.6) -> str | None:
    options = list(choices)
    if same := [option for option in options if option.lower() == word.lower()]:
        return same[0]
    by_lower = {option.lower(): option for option in options}
    matches = difflib.get_close_matches(word.lower()[:100], by_lower, n=1, cutoff=cutoff)
    return by_lower[matches[0]] if matches else None


def unknown(kind: str, word: str, choices: Iterable[str], where: str = "") -> KaiError:
    """The error for a name that is not among `choices`, with the likeliest correction."""
    options = [str(option) for option in choices]
    if match := closest(word, options):
        hint = f"Did you mean '{match}'?"
    elif options:
        hint = f"Choose from: {', '.join(options[:16])}{', ...' if len(options) > 16 else ''}."
    else:
        hint = "None is defined."
    return KaiError(f"unknown {kind} '{word[:80]}'. {hint}", where)


def optional(module: str, package: str, purpose: str) -> ModuleType:
    """Import an optional package, or say how to install it."""
    try:
        return importlib.import_module(module)
    except ImportError:
        raise KaiError(f"{purpose} needs a package that is not installed. Run: pip install {package}") from None
