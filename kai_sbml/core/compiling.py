"""numba, with a cache that is never stale and never fatal.

numba's own cache watches only the file that defines a function, not those that it calls into, and raises if a cache
file is damaged or no folder is writable. Ours is built on numba's private names. Where those are gone, the code is
compiled afresh in each process, which only costs time.
"""

from __future__ import annotations

import contextlib
import functools
import sys
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from typing import Any

from numba import njit

from .sources import fingerprint

# Compiled code holds nothing from outside these folders.
SOURCES = ("stochastic", "dynamics/lanes", "leaping/kernel", "equations", "core/compiling")
_to_announce: ContextVar[str] = ContextVar("to_announce", default="")
_announced: set[str] = set()


@functools.cache
def _options() -> dict[str, Any]:
    """Nothing compiled here allocates, so reference counting, an atomic operation per array and call, is off."""
    try:
        from numba.core.cpu import CPUTargetOptions

        counting = {"_nrt": False} if hasattr(CPUTargetOptions, "_nrt") else {}
    except ImportError:
        counting = {}
    return {"error_model": "numpy", **counting}


@functools.cache
def _cache_class() -> Any:
    from numba.core import caching
    from numba.core.runtime import rtsys

    class Cache(caching.FunctionCache):
        def __init__(self, function: Any) -> None:
            super().__init__(function)
            name = f"{self._impl.filename_base}.{fingerprint(*SOURCES)}"
            self._cache_file = caching.IndexDataCacheFile(self._cache_path, name, source_stamp=name)

        def load_overload(self, signature: Any, context: Any) -> Any:
            try:
                rtsys.initialize(context)  # all that loading needs; numba would import its whole compiler here
                loaded = self._load_overload(signature, context)
            except Exception:  # a damaged pickle can raise anything
                loaded = None
                with contextlib.suppress(Exception):
                    self.flush()
            if loaded is None:
                _announce()
            return loaded

        def save_overload(self, signature: Any, compiled: Any) -> None:
            with contextlib.suppress(Exception):
                super().save_overload(signature, compiled)

    return Cache


def compiled(function: Callable[..., Any], **options: Any) -> Any:
    """Compile on first use, keep the result on disk if any folder allows, and release the GIL."""
    dispatcher = njit(nogil=True, **_options(), **options)(function)
    with contextlib.suppress(RuntimeError, OSError, ImportError, AttributeError, TypeError):
        dispatcher._cache = _cache_class()(function)
    return dispatcher


@contextlib.contextmanager
def announced(what: str) -> Iterator[None]:
    """If anything has to be compiled in the block, say so, once."""
    token = _to_announce.set(what)
    try:
        yield
    finally:
        _to_announce.reset(token)


def _announce() -> None:
    if (what := _to_announce.get()) and what not in _announced:
        _announced.add(what)
        print(f"note: {what} is being compiled for this machine. That takes some seconds, once.", file=sys.stderr)


def inlined(function: Callable[..., Any]) -> Any:
    return njit(forceinline=True, **_options())(function)
