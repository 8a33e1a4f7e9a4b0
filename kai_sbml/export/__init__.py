"""Models -> files for other tools. A format is a module with `render(request)`, and a line in FORMATS.

`render` reads what it has made back through the tool's own library, and hands that to `proof.check`.
"""

from __future__ import annotations

import importlib
from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from ..core.defaults import DEFAULT_HOURS, HEARTBEATS_PER_HOUR
from ..core.files import EXTENSIONS
from ..core.outputs import PathLike, check_writable, one_command, plan, together, unnamed_files, write
from ..core.replacing import is_stream
from ..errors import KaiError, note, unknown
from .options import DEFAULT_LEVEL, LEVELS, MANY_REACTIONS, SWAPS, is_pooled
from .request import Request

if TYPE_CHECKING:
    from ..core.network import Model, Network
    from ..importing.model import ImportedSbml
    from ..loading import ModelLike
    from ..loading.protocol import ProtocolLike, Step

__all__ = ["DEFAULT_LEVEL", "FORMATS", "LEVELS", "SWAPS", "Request", "export_model", "format_of", "sbml_text"]

# format: (module, file extensions)
_MODULES = {
    "sbml": "sbml_file",
    "antimony": "antimony",
    "sedml": "sedml",
    "omex": "omex",
    "copasi": "copasi",
    "csv": "table",
    "latex": "latex",
}
TO_READ = {"csv": "a table of reactions", "latex": "a methods section"}  # formats that no simulator runs
FORMATS = {name: (module, EXTENSIONS[name]) for name, module in _MODULES.items()}


def sbml_text(model: ModelLike, stochastic: bool = False, level: str | None = None, swaps: str = "auto") -> str:
    """Give a model as SBML, for ``tellurium.loadSBMLModel`` or roadrunner.

    Parameters
    ----------
    model : str, path or Model
        A built-in name, a rule file, an SBML, Antimony or COMBINE file, or the result of `load`.
    stochastic : bool, default False
        Write the form for Gillespie simulators: whole molecules, and x (x - 1) for a like pair.
    level : str, optional
        Of SBML: "L3V2", "L3V1" or "L2V4". The default is L3V2, or an imported file's own.
    swaps : str, default "auto"
        How swaps of monomers are written: "pairs", "pooled" (for ODEs only), or "auto", which pools them in a model
        of over 5,000 reactions.

    Returns
    -------
    str
        The XML.

    Examples
    --------
    >>> "<sbml" in kai.sbml_text("minimal")
    True
    """
    loaded = _exportable(model)
    return Request(loaded, Path(), stochastic, level, (), DEFAULT_HOURS, is_pooled(loaded, swaps, stochastic)).sbml()


def _exportable(model: ModelLike) -> Network | ImportedSbml:
    from ..importing.model import ImportedSbml
    from ..loading import load, load_network

    loaded = load(model)
    return loaded if isinstance(loaded, ImportedSbml) else load_network(loaded, "exporting")


def format_of(path: PathLike) -> str:
    for name, (_, extensions) in FORMATS.items():
        if Path(path).suffix.lower() in extensions:
            return name
    known = ", ".join(extensions[0] for _, extensions in FORMATS.values())
    raise KaiError(f"cannot tell the format from this name. End it in one of {known}, or give --format.", str(path))


@one_command()
def export_model(
    model: ModelLike,
    path: PathLike,
    format: str | None = None,
    *,
    stochastic: bool = False,
    level: str | None = None,
    protocol: ProtocolLike | None = None,
    hours: float = DEFAULT_HOURS,
    annotations: bool = True,
    swaps: str = "auto",
    settled: bool = False,
) -> list[Path]:
    """Write a model for another tool, after checking that the tool reads it as we do.

    Parameters
    ----------
    model : str, path or Model
        A built-in name, a rule file, an SBML, Antimony or COMBINE file, or the result of `load`.
    path : path
        The file to write.
    format : str, optional
        "sbml", "copasi", "antimony", "sedml", "omex", "csv" or "latex". The default follows the extension.
    stochastic : bool, default False
        Write the form for Gillespie simulators: whole molecules, and x (x - 1) for a like pair.
    level : str, optional
        Of SBML: "L3V2", "L3V1" or "L2V4". The default is L3V2, or an imported file's own.
    protocol : path, list or dict, optional
        A bench protocol, whose timed steps become events, and whose records formulas of the time. The default is none.
    hours : float, default 240
        The length of the time course, in formats that hold one.
    annotations : bool, default True
        Write the notes and the links to databases.
    swaps : str, default "auto"
        How swaps of monomers are written: "pairs", "pooled" (for ODEs only), or "auto", which pools them in a model
        of over 5,000 reactions.
    settled : bool, default False
        Start the model on its limit cycle at the peak of p, or at rest, so that a run has no transient.

    Returns
    -------
    list of pathlib.Path
        The files that were written.

    Examples
    --------
    >>> [file.name for file in kai.export_model("minimal", "minimal.xml")]
    ['minimal.xml']
    """
    from ..core.network import Network
    from ..core.signs import check_signs_during
    from ..loading.following import with_formulas_for
    from ..loading.protocol import read_protocol
    from ..loading.settings import check_positive

    format = format or format_of(path)
    if format not in FORMATS:
        raise unknown("format", format, FORMATS)
    if level is not None and level not in LEVELS:
        raise unknown("SBML level", level, LEVELS)
    check_positive(hours=hours)
    network = _exportable(model)
    bench = read_protocol(protocol, network, hours)
    check_writable(path)
    if bench.mix:
        raise KaiError("a protocol that mixes samples has no SBML form. Export one that has timed steps only.")
    if not isinstance(network, Network):
        if format in TO_READ or bench.steps or not annotations:
            what = TO_READ.get(format, "a protocol" if bench.steps else "--no-annotations")
            raise KaiError(f"{what} needs a rule file or a built-in model, and '{network.name}' is an SBML file.")
    elif not annotations:
        components = {name: replace(component, identifier="") for name, component in network.components.items()}
        network = replace(network, annotations={}, components=components)
    if format == "csv" and swaps == "pooled":
        raise KaiError("a table gives each reaction's constant, which a pooled step has not. Leave out --swaps.")
    if pooled := format not in TO_READ and is_pooled(network, swaps, stochastic):
        note(
            f"the swaps are pooled, which gives the same ODE in {len(network.ode_channels)} reactions. The file is for "
            "ODEs only; --stochastic or --swaps pairs writes out every pair."
        )
    elif format not in TO_READ and len(network.channels) > MANY_REACTIONS:
        slow = "this will take" if format in ("copasi", "antimony") else "other tools will take"
        note(f"with {len(network.channels):,} reactions, {slow} many minutes and much memory. Ctrl-C stops an export.")
    if stochastic and isinstance(network, Network) and network.deals:
        note("a file cannot deal monomers out at random, so it starts with their mean numbers, in whole molecules.")
    if settled:
        from .settled import at_its_attractor

        network = at_its_attractor(network)
    network = with_formulas_for(network, bench.follow)
    check_signs_during(network, 0.0, [hours])
    _check_withdrawals(network, bench.steps)
    request = Request(network, Path(path), stochastic, level, bench.steps, float(hours), pooled, protocol)
    if format not in (*TO_READ, "copasi"):
        _remark_on_timing(request, has_task=format in ("sedml", "omex"))
    module = importlib.import_module(f"{__name__}.{FORMATS[format][0]}")
    files = module.render(request)
    if len(files) > 1 and is_stream(request.path):
        raise KaiError("this format needs a model file beside it. Give a file name, or --format omex.", str(path))
    plan(files)
    with together():
        for target, content in files.items():
            with nullcontext() if target == request.path else unnamed_files(target.parent):
                write(target, content, listed=True)
    return list(files)


def _check_withdrawals(model: Model, steps: Sequence[Step]) -> None:
    """An event cannot refuse a shortfall as a run does, so the ODE is run to find one."""
    from ..loading.protocol import Withdrawal

    if any(isinstance(step, Withdrawal) for step in steps):
        from ..dynamics import Run, solve

        solve([Run(model, [steps[-1].time_h], steps)], [])[0].checked()


def _remark_on_timing(request: Request, has_task: bool) -> None:
    from ..core.network import Network

    if request.needs_heartbeat:
        from ..stochastic.counting import check_for_roadrunners_gillespie

        check_for_roadrunners_gillespie(request.network)
        note(
            "roadrunner's Gillespie integrator notices the time only when a reaction fires, so the file has one more "
            f"that does nothing. A timed change then comes about {3600 / HEARTBEATS_PER_HOUR:g} s late, so it is not "
            "exact. 'kai-sbml simulate --method ssa' is."
        )
    elif not (has_task or request.stochastic or isinstance(request.network, Network)) and request.longest_step_h:
        step = request.longest_step_h / request.network.hours_per_unit
        note(f"a solver may stride over a timed change in this model. Limit its step to {step:.3g}, or export a .cps.")
