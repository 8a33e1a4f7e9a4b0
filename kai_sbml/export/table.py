"""The reactions as a CSV table."""

from __future__ import annotations

import csv
import io
from pathlib import Path

from ..core.expressions import evaluate, show
from ..core.files import spreadsheet_text
from ..core.growth import growth_rate
from ..core.network import Network
from ..core.units import rate_constant_dimension
from .request import Request


def render(request: Request) -> dict[Path, str]:
    network, text = request.network, io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(["id", "family", "equation_number", "reaction", "kind", "rate", "weight", "value", "unit"])
    assert isinstance(network, Network)
    for family in network.families:
        for reaction in family.reactions:
            value, unit = "", "molecule/h"
            if not reaction.is_law:
                value = (
                    ""
                    if network.is_input(reaction.rate)
                    else f"{evaluate(reaction.weighted_rate, network.values):.12g}"
                )
                unit = str(rate_constant_dimension(reaction.order))
            kind = "law" if reaction.is_law else "mass action"
            cells = [reaction.id, family.id, family.equation, reaction.equation, kind, show(reaction.rate)]
            writer.writerow([*map(spreadsheet_text, cells), f"{reaction.weight:.12g}", value, unit])
    for name in network.inputs:
        formula = network.constants[name].written or show(network.constants[name].value)
        cells = [f"({name})", "", "", f"{name} follows the time", "input", formula]
        writer.writerow([*map(spreadsheet_text, cells), "1", "", network.unit_of(name)])
    if network.doubling:
        what = "V grows; when it has doubled, the daughter keeps each molecule with a chance of a half"
        value, unit = f"{network.at_start(growth_rate(network)):.12g}", str(rate_constant_dimension(1))
        cells = ["(growth)", "", "", what, "growth", f"ln(2) / {show(network.doubling, nested=True)}"]
        writer.writerow([*map(spreadsheet_text, cells), "1", value, unit])
    return {request.path: text.getvalue()}
