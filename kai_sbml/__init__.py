"""The KaiABC circadian clock from rule files: build SBML, simulate it, and analyse its rhythm.

    import kai_sbml as kai
    table = kai.simulate(kai.load("full", set={"N_A": 15000}))
    table.attrs["period_h"]

Names are imported on first use, which keeps the command line quick to start.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from . import compat
from .errors import KaiError, KaiNote
from .version import __version__

if TYPE_CHECKING:
    from .analysis.bifurcation import bifurcate
    from .analysis.coherence import coherence
    from .analysis.compare import compare
    from .analysis.entrainment import entrain
    from .analysis.mixing import mix
    from .analysis.phase_response import phase_response
    from .analysis.scan import scan
    from .analysis.sensitivity import sensitivity
    from .analysis.traces import measure_rhythms
    from .core.display import in_units
    from .core.network import Model, Network
    from .core.records import save_table
    from .data import read_traces
    from .export import export_model, sbml_text
    from .export.diagram import diagram
    from .fitting import fit
    from .fitting.scorecard import score
    from .loading import load
    from .paper.reproduction import reproduce
    from .rhythms import Rhythm, rhythm
    from .rules.catalog import builtin_models
    from .simulation import simulate
    from .workers import Workers

compat.install()

_HOMES = {
    "analysis.mixing": ("mix",),
    "analysis.phase_response": ("phase_response",),
    "analysis.bifurcation": ("bifurcate",),
    "analysis.coherence": ("coherence",),
    "analysis.compare": ("compare",),
    "analysis.scan": ("scan",),
    "analysis.entrainment": ("entrain",),
    "fitting": ("fit",),
    "fitting.scorecard": ("score",),
    "analysis.sensitivity": ("sensitivity",),
    "analysis.traces": ("measure_rhythms",),
    "data": ("read_traces",),
    "export": ("export_model", "sbml_text"),
    "export.diagram": ("diagram",),
    "loading": ("load",),
    "core.display": ("in_units",),
    "core.network": ("Model", "Network"),
    "paper.reproduction": ("reproduce",),
    "core.records": ("save_table",),
    "rhythms": ("Rhythm", "rhythm"),
    "rules.catalog": ("builtin_models",),
    "simulation": ("simulate",),
    "workers": ("Workers",),
}
__all__ = [
    "KaiError", "KaiNote", "Model", "Network", "Rhythm", "Workers", "__version__", "bifurcate", "builtin_models",
    "coherence", "compare", "diagram", "entrain", "export_model", "fit", "in_units", "load", "measure_rhythms",
    "mix", "phase_response", "read_traces", "reproduce", "rhythm", "save_table", "sbml_text", "scan", "score",
    "sensitivity", "simulate",
]  # fmt: skip


def __getattr__(name: str) -> Any:
    if name == "plots":
        return importlib.import_module(f"{__name__}.plots")
    for module, names in _HOMES.items():
        if name in names:
            return getattr(importlib.import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "plots"]
