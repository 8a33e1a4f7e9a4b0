"""A name, a path or a model -> a model with its settings."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from ..core.files import PathLike
from ..core.network import Model, Network
from ..errors import KaiError
from ..rules.catalog import locate
from ..rules.expand import load_rules
from .settings import Value, configure

ModelLike = PathLike | Model


def load(model: ModelLike, set: Mapping[str, Value] | None = None, alpha: float = 1.0, beta: float = 1.0) -> Model:
    """Load a built-in model, a rule file or an SBML file, or change a model that is already loaded.

    `set` replaces constants: numbers in hours, fl and molecules, or text with a unit. After that, `alpha` scales the
    totals, and `beta` the totals and the volume.
    """
    if not isinstance(model, Model):
        path = locate(model)
        if _is_xml(path):
            from ..importing.sbml import load_sbml

            model = load_sbml(path)
        else:
            model = load_rules(path)
    return configure(model, set, alpha, beta)


def load_network(model: ModelLike, purpose: str) -> Network:
    """`load`, for the jobs that need the rules."""
    loaded = load(model)
    if not isinstance(loaded, Network):
        raise KaiError(f"{purpose} needs a rule file or a built-in model, and '{loaded.name}' is an SBML file.")
    return loaded


def _is_xml(path: Path) -> bool:
    if path.suffix.lower() in (".xml", ".sbml", ".cps"):
        return True
    if path.suffix.lower() in (".yaml", ".yml") or not path.is_file():
        return False
    try:
        with path.open("rb") as file:
            return file.read(64).lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<")
    except OSError:
        return False
