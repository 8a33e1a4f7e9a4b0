"""A fitted model as a rule file, which extends the one that was fitted."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from ..core.expressions import Celsius, Expr, Num, Op, Sym, show
from ..core.files import reference_to
from ..core.network import VOLUME_ID, Network
from ..core.units import NUMBER, ZERO_CELSIUS
from ..loading.echo import in_unit_of
from ..rules.catalog import MODELS
from .objective.estimates import Estimate


def rule_file(
    model: Network,
    file: Network,
    estimates: Mapping[str, Estimate],
    path: Path,
    data: str,
    names: Sequence[str],
) -> str:
    """`model` has the settings and the estimates; `file` has neither. `names` are those of the fitted experiments."""
    sections: dict[str, dict[str, object]] = {"totals": {}, "constants": {}}
    has_new_volume = VOLUME_ID in model.changed  # then the totals keep their molecules, however they were written
    for name in dict.fromkeys([*model.changed, *(model.totals if has_new_volume else ())]):
        written = "" if has_new_volume else file.constants[name].written
        entry = {"value": _value(model, name, written), "source": _source(estimates.get(name), model.scales != (1, 1))}
        if name == VOLUME_ID:
            sections["volume"] = {**entry}
        else:
            sections["totals" if name in model.totals else "constants"][name] = entry
    sections["initial"] = {name: formula_text(model.initial[name]) for name in model.restarted}
    parent = Path(model.source)
    extends = parent.stem if parent.parent == MODELS else reference_to(parent, path.parent)
    document = {
        "format": 1,
        "title": f"{model.name}, with constants fitted to {data}",
        **({"extends": extends} if model.source else {}),
        **({"fitted_to": list(dict.fromkeys([*model.fitted_to, *names]))} if names else {}),
        **{key: entries for key, entries in (sections | {"fit": dict(model.fit)}).items() if entries},
    }
    document = document if model.source else _with_rules_of(model, document)
    return yaml.safe_dump(document, sort_keys=False, allow_unicode=True, default_flow_style=None, width=120)


def _with_rules_of(model: Network, changes: dict[str, Any]) -> dict[str, Any]:
    """A model that came from a dict has no file to extend, so its rules are written out."""
    rules = yaml.load(model.rule_text, yaml.BaseLoader)
    merged = {key: rules.get(key, {}) | changes[key] for key in ("totals", "constants", "initial") if key in changes}
    return {"format": 1, "title": changes["title"]} | rules | changes | merged


def _source(estimate: Estimate | None, is_scaled: bool) -> str:
    if estimate is None:
        return "set for the fit"
    if estimate["identifiable"] is None:
        return "fitted; it has no interval"
    if not estimate["identifiable"]:
        return "fitted; not fixed by the data"
    interval = "{low:.4g} to {high:.4g} {unit}".format(**estimate["as_written"]).strip()
    return f"fitted; 95 % interval {interval}{', before alpha and beta' if is_scaled else ''}"


def _value(model: Network, name: str, written: str) -> str:
    if model.constants[name].derived:
        return formula_text(model.constants[name].value)
    number, unit = in_unit_of(model, name, model.values[name], written)
    return f"{number:.12g} {unit}".strip()


def formula_text(formula: Expr) -> str:
    """A number with a unit gets brackets, or a name after it could be read as more of its unit."""

    def bracketed(expr: Expr) -> Expr:
        if isinstance(expr, Op):
            return Op(expr.name, tuple(map(bracketed, expr.args)))
        if isinstance(expr, Celsius):
            return Sym(f"({expr.value - ZERO_CELSIUS:.12g} °C)")
        return (
            Sym(f"({show(expr)})") if isinstance(expr, Num) and (expr.dimension != NUMBER or expr.value < 0) else expr
        )

    return show(formula if isinstance(formula, Num) else bracketed(formula))
