"""Finished pieces of a long job, kept on disk so that the same command can carry on."""

from __future__ import annotations

import contextlib
import io
import secrets
import zipfile
from pathlib import Path
from typing import Any

import numpy as np

from ..core.caches import cache_folder, store
from ..core.outputs import PathLike, make_folder
from ..errors import KaiError, note

TaskResult = dict[str, Any]  # arrays, numbers and strings


def new_seed() -> int:
    return secrets.randbelow(2**31)


class Checkpoints:
    """In a folder that the user names, pieces are kept. In the cache, they go once the whole job has succeeded."""

    def __init__(self, folder: PathLike | None) -> None:
        self.keep = folder is not None
        self.folder = cache_folder("pieces") if folder is None else make_folder(folder)
        self.used: set[Path] = set()
        self.locks: list[Any] = []
        self.writable = True

    def get(self, key: str) -> TaskResult | None:
        path = self.folder / f"{key}.npz"
        try:
            with np.load(path, allow_pickle=False) as stored:
                piece = {name: array.item() if array.ndim == 0 else array for name, array in stored.items()}
        except (OSError, ValueError, EOFError, zipfile.BadZipFile):  # absent or damaged: it is computed again
            return None
        self.used.add(path)
        return piece

    def put(self, key: str, piece: TaskResult) -> None:
        if not self.writable:
            return
        buffer = io.BytesIO()
        np.savez(buffer, **piece)
        try:
            self.used.add(store(make_folder(self.folder) / f"{key}.npz", buffer.getvalue()))
        except (KaiError, OSError) as error:
            self.writable = False
            note(f"finished pieces are not saved ({str(error).rstrip('.')}). Use --checkpoint to name another folder.")

    def seed(self, key: str) -> int:
        """A new seed, or that of an interrupted run of the same job. One that is still running keeps its own."""
        import filelock

        try:
            lock = filelock.FileLock(make_folder(self.folder) / f"{key}.lock", timeout=0)
            lock.acquire()
        except (OSError, KaiError):
            return new_seed()
        self.locks.append(lock)
        if (stored := self.get(key)) is None:
            self.put(key, stored := {"seed": new_seed()})
        return int(stored["seed"])

    def close(self, succeeded: bool) -> None:
        for lock in self.locks:
            lock.release()
        finished = [*self.used, *(Path(lock.lock_file) for lock in self.locks)] if succeeded and not self.keep else []
        for path in finished:
            with contextlib.suppress(OSError):
                path.unlink()
        self.used, self.locks = set(), []
