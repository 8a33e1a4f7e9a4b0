"""What a fit leaves on disk: the fitted model, and the problem as PEtab."""

from __future__ import annotations

import glob
from collections.abc import Mapping
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...core.files import PathLike, make_folder, write
from ...core.network import Network
from ...core.outputs import is_listed, plan, plan_folder, unnamed_files
from ...engines.base import Floats
from ...errors import KaiError, note
from ...loading.settings import configure
from .estimates import rule_file
from .problem import Problem

PETAB_FILES = ("model.xml", "conditions.tsv", "measurements.tsv", "parameters.tsv", "observables.tsv", "problem.yaml")
FOLDER_FILES = ("fitted.yaml", "fitted.xml", "fit.csv", "fit.csv.json", *(f"petab/{name}" for name in PETAB_FILES))


@dataclass
class Store:
    """`folder` holds `rules` and the table, if they go into one. With `later`, it is the caller who calls `write`."""

    rules: PathLike | None = None
    petab: PathLike | None = None
    folder: PathLike | None = None
    later: bool = False
    model_file: dict[Path, str] = field(default_factory=dict)
    petab_files: dict[str, str] = field(default_factory=dict)

    def check(self, problem: Problem) -> None:
        if self.folder:
            plan_folder(self.folder, FOLDER_FILES)
        elif self.rules and (path := self._model_path(problem)).parent.exists():
            plan([path])
            # Releases up to 0.2.0 listed no file outside a folder of results, so there the title has to say.
            is_a_fit = not path.exists() or is_listed(path) or b"with constants fitted to" in path.read_bytes()
            if isinstance(problem.model, Network) and not is_a_fit:
                raise KaiError("writing here would replace a rule file that no fit wrote. Choose another.", str(path))
        if self.petab:
            plan_folder(self.petab, PETAB_FILES)

    def guarded(self) -> AbstractContextManager[object]:
        """The block in which the folder's files are written."""
        return unnamed_files(self.folder, FOLDER_FILES, own_folder=True) if self.folder else nullcontext()

    def _model_path(self, problem: Problem) -> Path:
        path = Path(self.rules or "")
        return path if isinstance(problem.model, Network) else path.with_suffix(".xml")

    def prepare(
        self, problem: Problem, u: Floats, found: Mapping[str, Any], bench: bool, ties: Mapping[str, str]
    ) -> list[str]:
        """Make the files' texts, and return the paths that a user will want to open."""
        numbers, model, path = problem.numbers(u), problem.model, self._model_path(problem) if self.rules else None
        shared = {name: value for name, value in numbers.items() if name in model.constants}
        tied = configure(model.with_values(shared), ties).values if ties else {}
        model = model.with_values({name: tied[name] for name in ties if name in tied})
        if path and isinstance(model, Network):
            data = Path(found["source"].get("file", "data")).name
            estimates = {name: one for name, one in found["estimates"].items() if name in shared}
            fitted_to = [row["experiment"] for row in found.get("observations", ())]
            self.model_file = {path: rule_file(model, estimates, path, data, fitted_to)}
        elif path:
            from ...export import sbml_text

            self.model_file = {path: sbml_text(model.with_values(shared))}
        if self.petab and bench:
            from .petab_out import petab_files

            try:
                if any(one.settled or one.settings or one.series[0].kind for one in problem.experiments):
                    raise KaiError("it has figures of a rhythm, single levels, or constants of one experiment")
                if any(one.prior for one in problem.parameters):
                    raise KaiError("its prior would be left out")
                self.petab_files = petab_files(problem, numbers)
            except KaiError as error:
                note(f"the problem is not stored as PEtab: {str(error).rstrip('.')}.")
        index = [Path(self.petab or "") / "problem.yaml"] if self.petab_files else []
        return [str(one) for one in (*self.model_file, *index)]

    def write(self) -> None:
        for path, text in self.model_file.items():
            # Only an earlier fit may be lost under this name: a rule file is a user's work, even where it is named.
            with nullcontext() if self.folder else unnamed_files(make_folder(path.parent), [glob.escape(path.name)]):
                write(path, text)
        if self.petab and self.petab_files:
            is_inside = bool(self.folder) and Path(self.petab) == Path(self.folder or "") / "petab"
            with nullcontext() if is_inside else unnamed_files(self.petab, PETAB_FILES, own_folder=True):
                for name, text in self.petab_files.items():
                    write(make_folder(self.petab) / name, text)
