"""The built-in models, and finding a model by name or path."""

from __future__ import annotations

import re
from pathlib import Path

from ..core.outputs import PathLike
from ..errors import KaiError, unknown

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the models inside the package; a checkout has them beside it.
MODELS = _PACKAGE / "models" if (_PACKAGE / "models").is_dir() else _PACKAGE.parent / "models"


def builtin_models() -> dict[str, str]:
    """List the models that come with the package.

    Returns
    -------
    dict
        The title of each, by its name.

    Examples
    --------
    >>> "full" in kai.builtin_models()
    True
    """
    titles = {}
    for path in sorted(MODELS.glob("*.yaml"), key=lambda path: path.stem):
        title = re.search(r"^title: *\"?(.*?)\"?$", path.read_text(encoding="utf-8"), re.MULTILINE)
        titles[path.stem] = title[1] if title else ""
    return titles


def locate(model: PathLike, folder: Path = Path()) -> Path:
    """The file that a built-in name or a path (relative to `folder`) stands for."""
    name = str(model)
    builtin = [path.stem for path in sorted(MODELS.glob("*.yaml"))]
    if name in builtin:
        return MODELS / f"{name}.yaml"
    try:
        path = folder / Path(name).expanduser()
        for candidate in (path, Path(f"{path}.yaml")):
            if candidate.exists() and not candidate.is_dir():
                return candidate
        nearby = [file.name for file in path.parent.glob("*") if file.suffix in (".yaml", ".yml", ".xml", ".sbml")]
    except (OSError, RuntimeError, ValueError):
        raise KaiError(f"'{name[:80]}' is neither a built-in model nor a usable path.") from None
    if name and path.is_dir():
        raise KaiError(f"'{name}' is a folder. Give a rule file or the name of a built-in model.")
    raise unknown("model or file", name, builtin + [str(Path(name).parent / file) for file in sorted(nearby)])
