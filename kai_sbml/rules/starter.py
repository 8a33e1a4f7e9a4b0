"""A first rule file for a user to edit."""

from __future__ import annotations

import json
import os
import re
from pathlib import Path

from ..core.files import read_text, reference_to
from ..core.outputs import write
from ..errors import KaiError
from .catalog import MODELS, locate
from .expand import load_rules
from .rulefile import SCHEMA
from .yaml_reader import MAX_BYTES


def write_starter(name: str, parent: str, copy: bool = False) -> Path:
    """Write NAME.yaml, which extends `parent` or is a copy of it. An existing file is never replaced."""
    path = Path(name if name.lower().endswith((".yaml", ".yml")) else f"{name}.yaml")
    if os.path.lexists(path):
        raise KaiError("this file exists already. Choose another name, or delete it first.", str(path))
    if path.parent == Path() and (MODELS / f"{path.stem}.yaml").exists():
        raise KaiError(f"'{path.stem}' is the name of a built-in model. Choose another.")
    source = locate(parent)
    network = load_rules(source)
    builtin = source.parent == MODELS
    header = f"# yaml-language-server: $schema={SCHEMA.as_uri()}\n"
    if copy:
        text = re.sub(r"\A# yaml-language-server.*\n", "", read_text(source, MAX_BYTES))
        return write(path, header + (network.rule_text if re.search("^extends:", text, re.MULTILINE) else text))
    reference = source.stem if builtin else reference_to(source, path.parent)
    constant = next((key for key in network.constants if key not in (*network.totals, *network.volumes)), "k")
    written = network.constants[constant].written if constant in network.constants else "1 /h"
    first, last = network.families[0], network.families[-1]
    rate = "law" if not first.halves and first.reactions[0].is_law else "rate"
    rates = f"[{first.rate}]" if "<" in first.rule else json.dumps(f"2 * ({first.rate})")
    return write(
        path,
        f"""{header}format: 1
title: {json.dumps(f"{path.stem}: a variant of {network.name}", ensure_ascii=False)}
extends: {json.dumps(reference, ensure_ascii=False)}

# As it stands, this is the model that it extends. 'kai-sbml show' lists what there is to change.

# Give a constant a new value, or add one:
# constants:
#   {constant}: {json.dumps(written, ensure_ascii=False)}

# Amend a family by naming it; with a 'rule', replace it or add a new one:
# reactions:
#   {first.id}: {{{rate}: {rates}}}

# Drop a family:
# remove: [{last.id}]
""",
    )
