"""Every built-in model through every format, and back through the tool that the format is for.

    python benchmarks/checks/round_trip.py [MODEL ...]

A cell is the largest difference from our own p over 48 h, with the seconds to write the file and to run it. A MODEL
may also be a file. It fails if a difference is over 1e-4.
"""

from __future__ import annotations

import contextlib
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import kai_sbml as kai
from kai_sbml.rules.catalog import builtin_models

HOURS, POINTS, WITHIN = 48, 481, 1e-4


def in_roadrunner(path, text=None):
    import roadrunner

    runner = roadrunner.RoadRunner(text or str(path))
    runner.integrator.relative_tolerance, runner.integrator.absolute_tolerance = 1e-9, 1e-12
    return runner.simulate(0, HOURS, POINTS, ["p"])[:, 0]


def as_antimony(path):
    import tellurium

    return in_roadrunner(path, tellurium.antimonyToSBML(path.read_text(encoding="utf-8")))


def in_copasi(path):
    import basico

    model = basico.load_model(str(path))
    (name,) = [one.getObjectDisplayName() for one in model.getModel().getModelValues() if one.getSBMLId() == "p"]
    return basico.run_time_course(model=model)[name].to_numpy()


def as_experiment(path):
    """The first time course of the SED-ML, as tellurium runs it."""
    from tellurium.sedml.tesedml import SEDMLCodeFactory
    from tellurium.utils import omex

    if path.suffix == ".omex":
        omex.extractCombineArchive(str(path), str(folder := path.with_suffix("")))
        path = folder / "time-courses.sedml"
    factory = SEDMLCodeFactory(path.read_text(encoding="utf-8"), workingDir=str(path.parent), createOutputs=False)
    return np.ravel(factory.executePython()["dataGenerators"]["level_0"])


CLIENTS = {
    "SBML, roadrunner": (".xml", in_roadrunner),
    "COPASI": (".cps", in_copasi),
    "Antimony, tellurium": (".ant", as_antimony),
    "SED-ML, tellurium": (".sedml", as_experiment),
    "archive, tellurium": (".omex", as_experiment),
}


def main(names):
    from dataclasses import replace

    worst = 0.0
    print("| Model |", " | ".join(CLIENTS), "|\n" + "|---" * (1 + len(CLIENTS)) + "|")
    for name in names or builtin_models():
        model, cells = kai.load(name), []
        model = replace(model, experiments={}) if hasattr(model, "experiments") else model  # as given only
        ours = kai.simulate(model, hours=HOURS, points=POINTS).p.to_numpy()
        for extension, client in CLIENTS.values():
            with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stdout(sys.stderr):
                start = time.perf_counter()
                kai.export_model(model, path := Path(folder) / f"model{extension}", hours=HOURS)
                written = time.perf_counter()
                theirs = client(path)
            theirs = np.interp(np.linspace(0, 1, POINTS), np.linspace(0, 1, len(theirs)), theirs)
            worst = np.maximum(worst, difference := np.abs(theirs - ours).max())
            cells.append(f"{difference:.0e} ({written - start:.0f} + {time.perf_counter() - written:.0f} s)")
        print(f"| `{Path(name).stem}` |", " | ".join(cells), "|", flush=True)
    return 0 if worst < WITHIN else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
