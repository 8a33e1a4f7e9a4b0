"""SED-ML: the model's time course, and the further ones that its rule file lists."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ..core.growth import size_at
from ..core.network import VOLUME_ID, Model, Network
from ..errors import KaiError, collected_notes, optional
from ..importing.document import unit_size
from ..importing.model import ImportedSbml
from ..importing.settings_in_file import with_settings
from ..loading.following import with_formulas_for
from ..loading.protocol import read_protocol
from ..loading.settings import configure
from . import proof
from .curation import set_name
from .options import DEFAULT_LEVEL, LEVELS, MANY_REACTIONS
from .request import Request
from .sbml_file import proved_sbml

_CVODE, _GILLESPIE = "KISAO:0000019", "KISAO:0000029"
_RELATIVE_TOLERANCE, _ABSOLUTE_TOLERANCE, _LONGEST_STEP = "KISAO:0000209", "KISAO:0000211", "KISAO:0000467"
_MODEL = "/sbml:sbml/sbml:model"


@dataclass(frozen=True)
class _Case:
    """One time course: the SBML file `source` holds `saved`, and SED-ML's changes make that into `run`."""

    label: str
    source: str
    saved: Request
    run: Request


def render(request: Request) -> dict[Path, str]:
    experiments, models = proved_files(request, f"{request.path.stem}.model")
    return {request.path.with_name(name): text for name, text in models.items()} | {request.path: experiments}


def proved_files(request: Request, stem: str) -> tuple[str, dict[str, str]]:
    """The SED-ML, and its SBML files by name. Each time course is checked with the changes that libSEDML reads."""
    text = sedml_text(request, stem)  # first, since it needs a package that may be missing
    files: dict[str, str] = {}
    document = optional("libsedml", "python-libsedml", "SED-ML export").readSedMLFromString(text)
    if document.getNumErrors():
        raise KaiError(f"libSEDML cannot read the file back: {document.getError(0).getMessage()}")
    for case, model in zip(_cases(request, stem), document.getListOfModels(), strict=True):
        if case.source not in files:
            files[case.source] = proved_sbml(case.saved)
        changes = {one.getTarget().split("'")[1]: float(one.getNewValue()) for one in model.getListOfChanges()}
        if changes and (request.pooled or len(request.network.channels) <= MANY_REACTIONS):
            proof.check(case.run, files[model.getSource()], "libSEDML", changes)
    return text, files


def _cases(request: Request, stem: str) -> Iterator[_Case]:
    network = request.network
    yield _Case("as given", f"{stem}.xml", request, request)
    experiments = network.experiments if isinstance(network, Network) else {}
    for number, (label, settings) in enumerate(experiments.items(), start=1):
        with collected_notes():  # they are the rule file's own settings
            model = configure(network, settings, for_whole_tube=True)
            bench = read_protocol(request.protocol, model, request.hours)
            run = replace(request, network=with_formulas_for(model, bench.follow), steps=bench.steps)
        if _differs_in_numbers_only(request, run):
            yield _Case(label, f"{stem}.xml", request, run)
        else:
            yield _Case(label, f"{stem}-{number}.xml", run, run)


def _changed(saved: Model, run: Model) -> list[str]:
    return [name for name, constant in run.constants.items() if constant.value != saved.constants[name].value]


def _differs_in_numbers_only(saved: Request, run: Request) -> bool:
    """tellurium drops initial assignments when it changes a model, and a rule would overrule a change."""
    models = saved.network, run.network
    fixed = [
        (one.network.initial_amounts(), one.network.values[VOLUME_ID], size_at(one.network, 0), one.steps)
        for one in (saved, run)
    ]
    has_formula = any(model.constants[name].derived for name in _changed(*models) for model in models)
    return fixed[0] == fixed[1] and not has_formula and saved.longest_step_h == run.longest_step_h


def _target(network: Model, name: str) -> str:
    kind = "species" if name in network.initial else "parameter"
    if isinstance(network, ImportedSbml):
        document = with_settings(network)  # its elements last only as long as it does
        kind = document.getModel().getElementBySId(name).getElementName()
    return f"{_MODEL}/sbml:listOf{kind.capitalize().rstrip('s')}s/sbml:{kind}[@id='{name}']"


def _time_label(network: Model) -> str:
    """A simulator reports the time in the file's own unit."""
    if isinstance(network, ImportedSbml) and network.hours_per_unit == 1:
        sbml = (document := with_settings(network)).getModel()
        if not unit_size(sbml, sbml.getTimeUnits() if document.getLevel() >= 3 else "time", of_time=True):
            return "time"
    units = {"s": 1 / 3600, "min": 1 / 60, "h": 1.0, "d": 24.0}
    named = [name for name, hours in units.items() if math.isclose(hours, network.hours_per_unit)]
    return f"time ({named[0] if named else f'units of {network.hours_per_unit:.6g} h'})"


def sedml_text(request: Request, stem: str) -> str:
    libsedml = optional("libsedml", "python-libsedml", "SED-ML export")
    network, document = request.network, libsedml.SedDocument(1, 3)
    level, version = LEVELS[request.level or DEFAULT_LEVEL]
    if isinstance(network, ImportedSbml) and request.level is None:
        level, version = (own := with_settings(network)).getLevel(), own.getVersion()
    namespace = f"http://www.sbml.org/sbml/level{level}/version{version}{'/core' if level == 3 else ''}"
    document.getNamespaces().add(namespace, "sbml")
    _add_simulation(document, request)
    report, plot = document.createReport(), document.createPlot2D()
    report.setId("report")
    plot.setId("plot")
    plot.setName(f"{request.plotted} against {_time_label(network)}")

    for number, case in enumerate(_cases(request, stem)):
        label, run = case.label, case.run.network
        model = document.createModel()
        model.setId(f"model_{number}")
        model.setLanguage(f"urn:sedml:language:sbml.level-{level}.version-{version}")
        model.setSource(case.source)
        for name in _changed(case.saved.network, run):
            change = model.createChangeAttribute()
            change.setTarget(f"{_target(network, name)}/@value")
            change.setNewValue(repr(run.values[name]))
        task = document.createTask()
        task.setId(f"task_{number}")
        task.setModelReference(model.getId())
        task.setSimulationReference("time_course")

        for name, title in ((f"time_{number}", _time_label(network)), (f"level_{number}", label)):
            generator = document.createDataGenerator()
            generator.setId(name)
            set_name(generator, title)
            variable = generator.createVariable()
            variable.setId(f"{name}_value")
            variable.setTaskReference(task.getId())
            if name.startswith("time"):
                variable.setSymbol("urn:sedml:symbol:time")
            else:
                variable.setTarget(_target(network, request.plotted))
            generator.setMath(libsedml.parseL3Formula(variable.getId()))
            if number == 0 or not name.startswith("time"):
                column = report.createDataSet()
                column.setId(f"column_{name}")
                column.setLabel(
                    "time" if name.startswith("time") else f"{request.plotted}_{number}" if number else request.plotted
                )
                set_name(column, title)
                column.setDataReference(name)
        curve = plot.createCurve()
        curve.setId(f"curve_{number}")
        set_name(curve, label)
        curve.setLogX(False)
        curve.setLogY(False)
        curve.setXDataReference(f"time_{number}")
        curve.setYDataReference(f"level_{number}")
    return str(libsedml.writeSedMLToString(document))


def _negligible(network: Model) -> str:
    """The absolute tolerance. A rule file counts molecules, and a finer one stops CVODE where a rate jumps while its
    product is still 0. Another file's unit may be a mole."""
    return "1e-9" if isinstance(network, Network) else "1e-12"


def _add_simulation(document: Any, request: Request) -> None:
    course = document.createUniformTimeCourse()
    course.setId("time_course")
    course.setInitialTime(0)
    course.setOutputStartTime(0)
    course.setOutputEndTime(request.duration)
    course.setNumberOfPoints(request.intervals)
    algorithm = course.createAlgorithm()
    algorithm.setKisaoID(_GILLESPIE if request.stochastic else _CVODE)
    parameters = (
        {} if request.stochastic else {_RELATIVE_TOLERANCE: "1e-9", _ABSOLUTE_TOLERANCE: _negligible(request.network)}
    )
    if request.longest_step_h and not request.stochastic:
        parameters[_LONGEST_STEP] = repr(request.longest_step_h / request.network.hours_per_unit)
    for term, value in parameters.items():
        parameter = algorithm.createAlgorithmParameter()
        parameter.setKisaoID(term)
        parameter.setValue(value)
