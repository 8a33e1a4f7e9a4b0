"""Released import paths whose modules now live in a folder. Both names give the same module."""

from __future__ import annotations

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType

_FOLDERS = {
    "core": ("defaults", "expressions", "files", "mathml", "network", "records", "units"),
    "loading": ("protocol", "settings"),
    "workers": ("checkpoints", "progress"),
}
HOMES = {f"kai_sbml.{name}": f"kai_sbml.{folder}.{name}" for folder, names in _FOLDERS.items() for name in names}


class _Finder:
    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in HOMES else None  # type: ignore[arg-type]

    def create_module(self, _: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(HOMES[module.__name__])


def install() -> None:
    sys.meta_path.append(_Finder())  # type: ignore[arg-type]
