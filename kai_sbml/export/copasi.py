"""A COPASI file, written by COPASI itself, with a time course and a plot ready to run."""

from __future__ import annotations

import logging
from dataclasses import replace
from pathlib import Path

from ..core.network import whole_molecules
from ..errors import KaiError, optional
from . import Request


def render(request: Request) -> dict[Path, str]:
    basico = optional("basico", "copasi-basico", "COPASI export")
    copasi = optional("COPASI", "python-copasi", "COPASI export")
    network = request.network
    if request.stochastic:
        network = network.with_values({name: whole_molecules(network.values[name]) for name in network.totals})
    # COPASI corrects like pairs to x (x - 1) itself, so it gets the deterministic form for either kind of run.
    sbml = replace(request, network=network, stochastic=False).sbml()
    model = copasi.CRootContainer.addDatamodel()
    logger = logging.getLogger("basico")
    level = logger.level
    try:
        logger.setLevel(logging.ERROR)
        if not model.importSBMLFromString(sbml):
            raise KaiError(f"COPASI cannot import this model: {copasi.CCopasiMessage.getAllMessageText()}")
        steps = {
            "Duration": request.hours,
            "StepNumber": request.intervals,
            "StepSize": request.hours / request.intervals,
        }
        if request.stochastic:
            method = {"name": "Stochastic (Direct method)", "Max Internal Steps": 2**31 - 1}
        else:
            method = {"name": "Deterministic (LSODA)", "Relative Tolerance": 1e-8, "Max Internal Steps": 10**6}
        basico.set_task_settings(
            basico.T.TIME_COURSE, {"scheduled": True, "problem": steps, "method": method}, model=model
        )
        entities = (*model.getModel().getModelValues(), *model.getModel().getMetabolites())
        plotted = next(entity for entity in entities if entity.getSBMLId() == request.plotted)
        channels = ["Time", plotted.getValueReference().getCN().getString()]
        curve = {"name": request.plotted, "channels": channels, "color": "#0072B2"}
        basico.add_plot(f"{request.plotted} against time", curves=[curve], model=model)
        model.setSBMLFileName(f"{request.path.stem}.xml")  # without one, COPASI forgets the SBML ids, p among them
        return {request.path: model.saveModelToString()}
    finally:
        logger.setLevel(level)
        copasi.CCopasiMessage.clearDeque()
        copasi.CRootContainer.removeDatamodel(model)
