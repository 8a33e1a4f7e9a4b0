"""A name, a path or a model -> a model with its settings."""

from __future__ import annotations

import io
import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Protocol, runtime_checkable

from ..core.files import kind_of
from ..core.network import VOLUME_ID, Model, Network
from ..core.outputs import PathLike
from ..errors import KaiError, note
from ..rules.catalog import locate
from ..rules.expand import load_rules, rules_from_python
from .settings import Value, configure, hours_in


@runtime_checkable
class Fitted(Protocol):
    """The result of a fit."""

    fitted_model: Model


ModelLike = PathLike | Model | Mapping[str, Any] | Fitted


def load(
    model: ModelLike,
    set: Mapping[str, Value] | None = None,
    alpha: float = 1.0,
    beta: float = 1.0,
    *,
    time_unit: str | None = None,
) -> Model:
    """Load a model, or change one that is loaded.

    Parameters
    ----------
    model : str, path, dict or Model
        A built-in name, a rule file, an SBML, Antimony or COMBINE file, or the result of `load` or `fit`. A dict has
        the keys of a rule file, and may leave out ``format``.
    set : dict, optional
        New values of constants, totals or starts. A number is in hours, fl and molecules. Text may have a unit,
        "0.9 uM", or be a formula, "2 * N_A". The default is none.
    alpha : float, default 1
        Scales the totals, and so the concentrations. It applies after `set`.
    beta : float, default 1
        Scales the volume and the totals together, which leaves the ODE as it is.
    time_unit : str, optional
        Such as "min". It overrides the unit of time of an SBML file. The default is the file's own.

    Returns
    -------
    Model
        It is immutable. One that was made from a rule file is a `Network`.

    Examples
    --------
    >>> kai.load("full", set={"N_A": "2 * N_A"}).values["N_A"]
    20000.0
    >>> kai.load({"extends": "full", "totals": {"N_A": 5000}}).values["N_A"]
    5000.0
    """
    if isinstance(model, Fitted):
        model = model.fitted_model
    elif isinstance(model, Mapping):
        model = rules_from_python(model)
    elif not isinstance(model, str | os.PathLike | Model):
        kinds = "a name, a file, a dict of rules, or the whole result of `load` or `fit`"
        raise KaiError(f"a model is {kinds}, and not a {type(model).__name__}.")
    path = None if isinstance(model, Model) else locate(model)
    if path is not None and (format := _format_of(path)) != "rules":
        from ..importing.sbml import load_sbml

        model = load_sbml(path, None if time_unit is None else hours_in(time_unit, "the unit of time"), format)
    elif time_unit is not None:
        raise KaiError("--time-unit is for an SBML file as it is loaded. A rule file gives each constant's unit.")
    loaded = model if isinstance(model, Model) else load_rules(path or Path())
    changed = configure(loaded, set, alpha, beta)
    if (
        isinstance(loaded, Network)
        and VOLUME_ID in (set or ())
        and not any(name in loaded.totals for name in set or ())
    ):
        note("setting V keeps the numbers of molecules, and so changes the concentrations. --beta keeps those.")
    return changed


def load_each(models: Iterable[ModelLike] | ModelLike) -> list[Model]:
    """Of a list, or of one alone."""
    is_one = isinstance(models, str | os.PathLike | Mapping | Model | Fitted)
    if not (loaded := [load(model) for model in ([models] if is_one else models)]):  # type: ignore[union-attr,arg-type]
        raise KaiError("name at least one model to compare.")
    return loaded


def load_network(model: ModelLike, purpose: str) -> Network:
    """`load`, for the jobs that need the rules."""
    loaded = load(model)
    if not isinstance(loaded, Network):
        raise KaiError(f"{purpose} needs a rule file or a built-in model, and '{loaded.name}' is an SBML file.")
    return loaded


def _format_of(path: Path) -> str:
    if path.suffix.lower() == ".bngl":
        raise KaiError(
            "this is a BioNetGen file, and we read the SBML that BioNetGen writes. End it with the actions "
            "generate_network({overwrite=>1}) and writeSBML(), run it in BioNetGen, and give the file "
            f"{path.stem}_sbml.xml here, with --time-unit if its rates are not per second.",
            str(path),
        )
    if (kind := kind_of(path)) in ("rules", "sbml", "antimony", "omex", "copasi"):
        return kind
    try:
        with path.open("rb") if path.is_file() else io.BytesIO() as file:
            start = file.read(4096)
    except OSError:
        return "rules"
    if start.startswith(b"PK\3\4"):
        return "omex"
    if start.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<"):
        return "sbml"
    return (
        "antimony"
        if re.search(rb"^\s*(model|function) +\*?\w|[-=]>[^:\n]*;", start, re.MULTILINE) and b"format:" not in start
        else "rules"
    )
