"""kai-sbml against public collections of SBML, from your own copies of them.

    python benchmarks/checks/suites.py semantic   PATH/sbml-test-suite/cases/semantic
    python benchmarks/checks/suites.py stochastic PATH/sbml-test-suite/cases/stochastic [--engine leap]
    python benchmarks/checks/suites.py biomodels  PATH/BiomodelsStore/biomodels
    python benchmarks/checks/suites.py petab      PATH/petab_test_suite/petabtests/cases/v1.0.0/sbml

Each case that is not right gets a line, and the counts come last. Further arguments name the cases to run.
"""

from __future__ import annotations

import argparse
import multiprocessing
import re
import signal
import sys
import warnings
from collections import Counter
from functools import lru_cache
from pathlib import Path

import libsbml
import numpy as np
import pandas as pd
import yaml

import kai_sbml as kai

ONE_CORE = {"workers": kai.Workers(jobs=1)}
STOCHASTIC_CASES, STOCHASTIC_RUNS = 39, 2000
SECONDS = 300
Outcome = tuple[str, str]


def case_files(folder: Path) -> tuple[Path, dict[str, str], pd.DataFrame]:
    lines = (folder / f"{folder.name}-settings.txt").read_text().splitlines()
    settings = {key: value.strip() for key, _, value in (line.partition(":") for line in lines)}
    expected = pd.read_csv(folder / f"{folder.name}-results.csv", skipinitialspace=True).rename(columns=str.strip)
    return max(folder.glob("*-sbml-l?v?.xml")), settings, expected


def names(text: str) -> list[str]:
    return re.findall(r"\w+", text)


def heading(name: str) -> str:
    return "time_" if name == "time" else name


@lru_cache(maxsize=1)
def parsed(xml: str) -> object:
    return libsbml.readSBMLFromString(xml)


def in_file_terms(model: kai.Model, table: pd.DataFrame, name: str, concentration: bool) -> np.ndarray:
    """A column as the file has it: not in molecules, and perhaps per volume."""
    from kai_sbml.importing.document import unit_size

    values = table[heading(name)].to_numpy()
    sbml = parsed(model.xml).getModel()
    if (species := sbml.getSpecies(name)) is None:
        return values
    substance = species.getSubstanceUnits() or (sbml.getSubstanceUnits() if sbml.getLevel() > 2 else "substance")
    values = values / (unit_size(sbml, substance, of_time=False) or 1)
    home = sbml.getCompartment(species.getCompartment())
    if concentration and home.getSpatialDimensionsAsDouble() != 0:
        return values / (table[home.getId()].to_numpy() if home.getId() in table else model.values[home.getId()])
    return values


def course(model: kai.Model, duration: float, points: int, wanted: list[str], **options: object) -> pd.DataFrame:
    """All that `species=True` gives, and any constant or flux that is wanted besides."""
    job = {"hours": duration * model.hours_per_unit, "points": points, "species": True, **options, **ONE_CORE}
    table = kai.simulate(model, **job)
    missing = [name for name in wanted if heading(name) not in table]
    if not all(name in model.constants for name in missing):
        return kai.simulate(model, observe=missing, **job)
    return table.assign(**{heading(name): model.values[name] for name in missing})


def semantic(folder: Path, engine: str | None) -> Outcome:
    path, settings, expected = case_files(folder)
    model, wanted = kai.load(path), names(settings["variables"])
    table = course(model, float(settings["duration"]), int(settings["steps"]) + 1, wanted, engine=engine)
    for number, name in enumerate(wanted):
        ours = in_file_terms(model, table, name, name in names(settings["concentration"]))
        right = expected.iloc[:, number + 1].to_numpy(float)
        close = np.isclose(ours, right, float(settings["relative"]), float(settings["absolute"]), equal_nan=True)
        if not close.all():
            return (
                "wrong",
                f"{name} in row {close.argmin()}: {ours[close.argmin()]:.8g}, not {right[close.argmin()]:.8g}",
            )
    return "right", ""


def stochastic(folder: Path, method: str | None) -> Outcome:
    """The suite's own statistics. It allows a few of the 50 times to fall outside their range by chance."""
    path, settings, expected = case_files(folder)
    model, wanted, runs = kai.load(path), names(settings["variables"]), STOCHASTIC_RUNS
    duration, points = float(settings["duration"]), int(settings["steps"]) + 1
    table = course(model, duration, points, wanted, method=method, runs=runs, seed=1)
    for name in wanted:
        ours = in_file_terms(model, table, name, False).reshape(runs, -1)
        mean, sd = (expected[f"{name}-{part}"].to_numpy() for part in ("mean", "sd"))
        if not np.allclose(ours[:, sd == 0], mean[sd == 0]):
            return "wrong", f"{name} varies where it should not"
        errors = (ours - mean)[:, sd > 0] / sd[sd > 0]
        # The variance is judged by its own standard error: the suite's formula holds for normal distributions only.
        z = np.sqrt(runs) * np.abs([errors.mean(axis=0), ((errors**2).mean(axis=0) - 1) / (errors**2).std(axis=0)])
        if z.size and z.max() > 4.5:
            return "wrong", f"{name} is {z.max():.1f} standard errors off"
    return "right", ""


def for_roadrunner(path: Path) -> str:
    """roadrunner steps over a trigger `time == x`, so it gets `time >= x`, which fires at the same moment."""
    document = libsbml.readSBMLFromFile(str(path))
    changed = False
    for event in document.getModel().getListOfEvents() if document.getModel() else ():
        trigger = libsbml.formulaToL3String(event.getTrigger().getMath()) or ""
        if "time == " in trigger and "||" not in trigger:
            event.getTrigger().setMath(libsbml.parseL3Formula(trigger.replace("time == ", "time >= ")))
            changed = True
    return libsbml.writeSBMLToString(document) if changed else str(path)


def biomodels(folder: Path, engine: str | None) -> Outcome:
    """100 of the file's units of time, against roadrunner on the file itself, where two tight tolerances agree."""
    import roadrunner

    from kai_sbml.equations.roadrunner.loading import without_attributes

    if not (path := min(folder.glob("*.xml"), default=None)):
        return "without a file", ""
    runs = []
    try:
        reference = for_roadrunner(path)
        for tolerance in (1e-10, 1e-12):
            with without_attributes():
                runner = roadrunner.RoadRunner(reference)
            wanted = [*runner.model.getFloatingSpeciesIds(), *runner.getRateRuleIds()]
            runner.integrator.relative_tolerance, runner.integrator.absolute_tolerance = tolerance, tolerance * 1e-6
            runner.integrator.maximum_num_steps = 200_000
            runs.append(np.array(runner.simulate(0, 100, 101, ["time", *wanted]))[:, 1:])
    except RuntimeError:
        runs = []
    try:
        model = kai.load(path)
        table = course(model, 100, 101, wanted if runs else [], engine=engine)
    except kai.KaiError as error:
        return "refused" if runs and np.isfinite(runs).all() else "refused, as by roadrunner", str(error)
    if len(table.columns) < 2:
        return "empty", ""
    scale = np.abs(runs[1]).max(axis=0) + 1e-14 if runs else 0
    if not runs or not (np.abs(runs[0] - runs[1]) <= 1e-4 * scale).all():
        return "runs, with no converged reference", ""
    for name, right, size in zip(wanted, runs[1].T, scale, strict=True):
        if not (error := np.abs(in_file_terms(model, table, name, False) - right) / size).max() < 1e-3:
            return "wrong", f"{name} is off by {error.max():.2g} of its range, first in row {(error > 1e-3).argmax()}"
    return "right", ""


def petab(folder: Path, _: str | None) -> Outcome:
    solution = yaml.safe_load((folder / f"_{folder.name}_solution.yaml").read_text())
    found = kai.fit(folder / f"_{folder.name}.yaml", evaluate=True, **ONE_CORE).attrs
    wrong = [name for name in ("llh", "chi2") if not abs(found[name] - solution[name]) < solution[f"tol_{name}"]]
    return ("wrong", f"{wrong[0]} is {found[wrong[0]]}, not {solution[wrong[0]]}") if wrong else ("right", "")


SUITES = {suite.__name__: suite for suite in (semantic, stochastic, biomodels, petab)}


def judge(suite: str, folder: Path, engine: str | None) -> tuple[str, str, str]:
    def give_up(*_: object) -> None:
        raise TimeoutError

    warnings.simplefilter("ignore")
    signal.signal(signal.SIGALRM, give_up)
    signal.alarm(SECONDS)
    try:
        return folder.name, *SUITES[suite](folder, engine)
    except kai.KaiError as error:
        return folder.name, "refused", error.message
    except TimeoutError:
        return folder.name, "unfinished", ""
    except Exception as error:
        return folder.name, "crashed", repr(error)
    finally:
        signal.alarm(0)


def _judge(task: tuple[str, Path, str | None]) -> tuple[str, str, str]:
    return judge(*task)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("suite", choices=SUITES)
    parser.add_argument("path", type=Path)
    parser.add_argument("cases", nargs="*")
    parser.add_argument("--engine", choices=["lanes", "roadrunner", "scipy", "leap"], help="leap is for stochastic")
    parser.add_argument("--jobs", type=int, default=2)
    options = parser.parse_args()
    folders = sorted(folder for folder in options.path.iterdir() if folder.is_dir() and folder.name[-1].isdigit())
    folders = folders[:STOCHASTIC_CASES] if options.suite == "stochastic" else folders
    tasks = [(options.suite, f, options.engine) for f in folders if f.name.endswith(tuple(options.cases) or "")]
    counts: Counter[str] = Counter()
    with multiprocessing.Pool(options.jobs, maxtasksperchild=200) as pool:
        for name, outcome, detail in pool.imap_unordered(_judge, tasks):
            counts[outcome] += 1
            if outcome != "right":
                print(name, outcome, detail[-230:], sep="\t", flush=True)
    print(", ".join(f"{count} {outcome}" for outcome, count in counts.most_common()))
    sys.exit(any(outcome in counts for outcome in ("wrong", "crashed", "empty")))
