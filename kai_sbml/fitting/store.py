"""What a fit leaves on disk: the fitted model, and the problem as PEtab."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import cast

import pandas as pd

from ..core.network import Model, Network
from ..core.outputs import PathLike, make_folder, plan, plan_folder, together, unnamed_files, write
from ..core.ownership import home_of
from ..core.records import Attrs, save_table
from ..errors import KaiError, note
from .problem.definition import Problem
from .problem.experiments import Evidence
from .problem.petab_out import PETAB_FILES, petab_files
from .rule_file import rule_file

FOLDER_FILES = (
    "fitted.yaml",
    "fitted.xml",
    "fit.csv",
    "fit.csv.json",
    "draws.csv",
    *(f"petab/{name}" for name in PETAB_FILES),
)


@dataclass
class Store:
    """`folder` holds `rules` and the table, if they go into one. With `later`, it is the caller who calls `write`."""

    rules: PathLike | None = None
    petab: PathLike | None = None
    folder: PathLike | None = None
    later: bool = False
    model_file: dict[Path, str] = field(default_factory=dict)
    draws: pd.DataFrame | None = None
    petab_files: dict[str, str] = field(default_factory=dict)

    def check(self, problem: Problem) -> None:
        if self.folder:
            plan_folder(self.folder, FOLDER_FILES)
        elif self.rules and (path := self._model_path(problem)).parent.exists():
            plan([path])
            # Releases up to 0.2.0 listed no file outside a folder of results, so there the title has to say.
            is_a_fit = not path.exists() or home_of(path) or b"with constants fitted to" in path.read_bytes()
            if isinstance(problem.model, Network) and not is_a_fit:
                raise KaiError("writing here would replace a rule file that no fit wrote. Choose another.", str(path))
        if self.petab:
            plan_folder(self.petab, PETAB_FILES)

    def _model_path(self, problem: Problem) -> Path:
        path = Path(self.rules or "")
        return path if isinstance(problem.model, Network) else path.with_suffix(".xml")

    @property
    def _draws_path(self) -> Path:
        return Path(self.folder or "") / "draws.csv"

    def prepare(
        self,
        problem: Problem,
        model: Model,
        numbers: Mapping[str, float],
        found: Attrs,
        evidence: Evidence | None,
        draws: pd.DataFrame | None,
    ) -> list[str]:
        """Make the files' texts, and return the paths that a user will want to open. PEtab has no `evidence`."""
        path, self.draws = self._model_path(problem) if self.rules else None, draws if self.folder else None
        if path and isinstance(model, Network):
            data = Path(found["source"].get("file", "data")).name
            names = [row["experiment"] for row in found.get("observations", ())]
            file = cast(Network, problem.model.origin or problem.model)
            self.model_file = {path: rule_file(model, file, found["estimates"], path, data, names)}
        elif path:
            from ..export import sbml_text

            self.model_file = {path: sbml_text(model)}
        if self.petab and evidence:
            try:
                if any(one.settled or one.settings or one.series[0].kind for one in problem.experiments):
                    raise KaiError("it has figures of a rhythm, single levels, or constants of one experiment")
                if any(one.prior for one in problem.parameters):
                    raise KaiError("its prior would be left out")
                if problem.formula_values:
                    raise KaiError("it fits a factor before a formula")
                self.petab_files = petab_files(problem, numbers)
            except KaiError as error:
                note(f"the problem is not stored as PEtab: {str(error).rstrip('.')}.")
        index = [Path(self.petab or "") / "problem.yaml"] if self.petab_files else []
        return [str(one) for one in (*self.model_file, *index, *([] if self.draws is None else [self._draws_path]))]

    def write(self, table: pd.DataFrame | None = None) -> None:
        """A folder gets the `table` too. A rule file is a user's work, so one that is in the way is always kept."""
        with together():
            for path, text in self.model_file.items():
                with unnamed_files(make_folder(path.parent)):
                    write(path, text)
            if self.folder and table is not None:
                with unnamed_files(make_folder(self.folder)):
                    save_table(table, Path(self.folder) / "fit.csv")
                    if self.draws is not None:
                        save_table(self.draws, self._draws_path)
            if self.petab and self.petab_files:
                is_inside = self.folder and Path(self.petab).parent == Path(self.folder)
                with unnamed_files(Path(self.petab).parent if is_inside else self.petab):
                    for name, text in self.petab_files.items():
                        write(make_folder(self.petab) / name, text)
        if self.folder and self.draws is None and self._draws_path.exists():
            note(f"'{self._draws_path}' is from an earlier fit, and is left as it is.")
        if self.petab and not self.petab_files and (Path(self.petab) / "problem.yaml").exists():
            note(f"'{self.petab}' is from an earlier fit, and is left as it is.")
