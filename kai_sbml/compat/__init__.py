"""Every name that lives only because a release had it. Nothing in the package imports from here.

`install` teaches Python's import two things: the released paths of modules that have moved, and the released names
that a module no longer defines.
"""

from __future__ import annotations

import importlib
import sys
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType
from typing import Any

from .places import GONE, MOVED

_PREFIX = "kai_sbml."


def _old_name(module: str, name: str) -> Any:
    if name not in GONE[module]:
        raise AttributeError(f"module '{_PREFIX}{module}' has no attribute '{name}'")
    home, _, own = GONE[module][name].partition(":")
    return getattr(importlib.import_module(_PREFIX + home), own or name)


def _document(self: object) -> object:
    return importlib.import_module(f"{_PREFIX}importing.settings_in_file").with_settings(self)


class _Finder:
    def find_spec(self, name: str, path: Any = None, target: object = None) -> ModuleSpec | None:
        module = name.removeprefix(_PREFIX)
        if module == name or (module not in MOVED and module not in GONE):
            return None
        spec = None if module in MOVED else PathFinder.find_spec(name, path)
        if spec is None:
            return ModuleSpec(name, self, is_package=module not in MOVED)  # type: ignore[arg-type]
        loader: Any = spec.loader
        execute = loader.exec_module

        def with_old_names(loaded: ModuleType) -> None:
            execute(loaded)
            self.exec_module(loaded)
            if module == "importing.sbml":  # its model had this method
                loaded.ImportedSbml.document = _document

        loader.exec_module = with_old_names
        return spec

    def create_module(self, _: ModuleSpec) -> None:
        return None

    def exec_module(self, loaded: ModuleType) -> None:
        module = loaded.__name__.removeprefix(_PREFIX)
        if module in MOVED:
            sys.modules[loaded.__name__] = importlib.import_module(_PREFIX + MOVED[module])
        else:
            vars(loaded)["__getattr__"] = lambda name: _old_name(module, name)


def install() -> None:
    sys.meta_path.insert(0, _Finder())  # type: ignore[arg-type]
