"""The program that `in_subprocess.py` starts: FOLDER/job.json -> FOLDER/result and back.xml."""

from __future__ import annotations

import json
import os
import sys
from pathlib import Path
from typing import Any


def method_of(job: dict[str, Any]) -> dict[str, Any]:
    if job["stochastic"]:
        return {"name": "Stochastic (Direct method)", "Max Internal Steps": 2**31 - 1}
    return {
        "name": "Deterministic (LSODA)",
        "Relative Tolerance": 1e-8,
        "Max Internal Steps": 10**7,
        "Max Internal Step Size": job["longest_step"],
    }


def converted(job: dict[str, Any]) -> str:
    import basico
    import COPASI

    document = COPASI.CRootContainer.addDatamodel()
    if not document.importSBMLFromString(job["sbml"]):
        sys.exit(" ".join(COPASI.CCopasiMessage.getAllMessageText().split()))
    model = document.getModel()
    if job["has_propensities"]:
        model.setModelType(COPASI.CModel.ModelType_stochastic)
    steps = {"Duration": job["hours"], "StepNumber": job["intervals"], "StepSize": job["hours"] / job["intervals"]}
    task = {"scheduled": True, "problem": steps, "method": method_of(job)}
    basico.set_task_settings(basico.T.TIME_COURSE, task, model=document)
    for entity in (*model.getModelValues(), *model.getMetabolites()):
        if entity.getSBMLId() == job["plotted"]:
            channels = ["Time", entity.getValueReference().getCN().getString()]
            curve = {"name": job["plotted"], "channels": channels, "color": "#0072B2"}
            basico.add_plot(f"{job['plotted']} against time", curves=[curve], model=document)
    document.setSBMLFileName(job["name"])  # without one, COPASI forgets the SBML ids, p among them
    return str(document.saveModelToString())


def read_back(path: Path) -> str:
    import COPASI

    document = COPASI.CRootContainer.addDatamodel()
    if not document.loadModel(str(path)):
        sys.exit(" ".join(COPASI.CCopasiMessage.getAllMessageText().split()))
    return str(document.exportSBMLToString(3, 1))


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    os.chdir(folder)  # COPASI looks for the SBML file that it remembers, and must not find one of the user's
    text = converted(json.loads((folder / "job.json").read_text(encoding="utf-8")))
    (folder / "result").write_text(text, encoding="utf-8")
    (folder / "back.xml").write_text(read_back(folder / "result"), encoding="utf-8")
    os._exit(0)  # COPASI would take its time to free the model
