"""The user's cache folder, and files in it."""

from __future__ import annotations

import os
from pathlib import Path

from .replacing import Replacement, replace_all


def cache_folder(name: str) -> Path:
    """A folder in the user's cache; KAI_SBML_CACHE moves it."""
    import platformdirs

    return Path(os.environ.get("KAI_SBML_CACHE") or platformdirs.user_cache_dir("kai-sbml")) / name


def store(path: Path, content: bytes) -> Path:
    """At once, whatever results are waiting to be written together. It raises OSError."""
    replace_all([Replacement(path, content)])
    return path
