"""Run the parts of the reproduction, and write its report."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

import pandas as pd

from ..core.outputs import PathLike, make_folder, plan_folder, unnamed_files, write
from ..core.records import save_table, versions
from ..errors import unknown
from ..workers import Workers
from . import cells, chaos, edges, full_model, leaps, minimal_model, noise, rivals
from .claims import judged, read_claims
from .report import Report, Run, read_report
from .study import QUICK, WHOLE, Study

PARTS: dict[str, Callable[[Study], None]] = {
    "counts": full_model.counts,
    "3": minimal_model.figure_3,
    "4": minimal_model.figure_4,
    "5": full_model.figure_5,
    "chaos": chaos.chaos,
    "6": full_model.figure_6,
    "edges": edges.edges,
    "7": noise.figure_7,
    "8": noise.figure_8,
    "leaps": leaps.leaps,
    "readings": full_model.readings,
    "compare": rivals.rivals,
    "cells": cells.cells,
}


def reproduce(
    figures: Sequence[str | int] = (),
    folder: PathLike = "reproduction",
    *,
    quick: bool = False,
    seed: int = 2008,
    workers: Workers | None = None,
) -> pd.DataFrame:
    """Make the paper's figures again, and judge its claims.

    Parameters
    ----------
    figures : list, optional
        Any of 3 to 8, "counts", "chaos", "edges", "leaps", "readings", "compare" and "cells". The default is all,
        which takes over half an hour on two cores.
    folder : path, default "reproduction"
        It gets the figures, their data and report.md. The parts that an earlier run left there are kept.
    quick : bool, default False
        A few minutes' version, which says what it cut.
    seed : int, default 2008
        Of the stochastic runs.
    workers : Workers, optional
        Where the job runs. The default is all local cores.

    Returns
    -------
    pandas.DataFrame
        A row per claim, with the paper's figure, ours and the ``verdict``. ``.attrs`` has their ``tally``, the
        ``parts`` that ran, and the ``cuts``.

    Examples
    --------
    >>> kai.reproduce(["counts"], "counts").attrs["parts"]
    ['counts']
    """
    names = [
        re.sub(r"^(?:fig(?:ure)?[-. ]*)?([0-9])(?:[a-c](?:-?[a-c])*)?$", r"\1", str(name).lower()) for name in figures
    ]
    for name in names:
        if name not in PARTS:
            raise unknown("figure", name, PARTS)
    chosen = [name for name in PARTS if name in names or not names]
    plan_folder(folder, _files_of(chosen))
    with workers or Workers() as workers, unnamed_files(folder) as root:
        study = Study(root, QUICK if quick else WHOLE, workers, workers.seed(seed))
        make_folder(root / "data")
        for name in chosen:
            PARTS[name](study)
        claims = [judged(claim, study.measures) for claim in read_claims() if claim["part"] in chosen]
        hashes = {name: model.hash for name, model in study.memo.items() if hasattr(model, "channels")}
        run = Run(chosen, list(study.effort.cuts), study.seed, hashes, versions())
        own = Report([run], claims, study.sections)
        whole = own.after(read_report(root), list(PARTS))
        save_table(whole.table(), root / "data" / "claims.csv")
        write(root / "report.md", whole.text(list(PARTS)))
    return own.table()


def _files_of(parts: Sequence[str]) -> list[str]:
    stems = [f"figure-{name}" if name.isdigit() else name for name in parts]
    own = [name for stem in stems for name in (f"{stem}.png", f"{stem}.pdf", f"data/{stem}-*.csv*")]
    return ["report.md", "data/claims.csv*", *own]
