"""Run the parts of the reproduction, and write its report."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

import pandas as pd

from ..core.outputs import PathLike, make_folder, plan_folder, unnamed_files, write
from ..core.records import save_table, versions
from ..errors import unknown
from ..workers import Workers
from . import chaos, edges, full_model, minimal_model, noise, rivals
from .claims import AGREES, DIFFERS, UNJUDGED, judged, read_claims
from .study import QUICK, WHOLE, Study, markdown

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
    "readings": full_model.readings,
    "compare": rivals.rivals,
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
        Any of 3 to 8, "counts", "chaos", "edges", "readings" and "compare". The default is all, which takes about
        half an hour on two cores.
    folder : path, default "reproduction"
        It gets the figures, their data and report.md.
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
    with workers or Workers() as workers, unnamed_files(folder, _files_of(list(PARTS)), own_folder=True) as root:
        study = Study(root, QUICK if quick else WHOLE, workers, workers.seed(seed))
        make_folder(study.folder / "data")
        for name in chosen:
            PARTS[name](study)
        claims = pd.DataFrame(judged(claim, study.measures) for claim in read_claims() if claim["part"] in chosen)
        tally = {name: int((claims.get("verdict", pd.Series()) == name).sum()) for name in (AGREES, DIFFERS, UNJUDGED)}
        models = {name: model.hash for name, model in study.memo.items() if hasattr(model, "channels")}
        claims.attrs = {"tally": tally, "parts": chosen, "cuts": list(study.effort.cuts), "seed": seed}
        claims.attrs |= {"model_hashes": models, "versions": versions()}
        if len(claims):
            save_table(claims, study.folder / "data" / "claims.csv")
        write(study.folder / "report.md", _report(study, claims, quick))
    return claims


def _files_of(parts: Sequence[str]) -> list[str]:
    stems = [f"figure-{name}" if name.isdigit() else name for name in parts]
    own = [name for stem in stems for name in (f"{stem}.png", f"{stem}.pdf", f"data/{stem}-*.csv*")]
    return ["report.md", "data/claims.csv*", *own]


def _report(study: Study, claims: pd.DataFrame, quick: bool) -> str:
    parts = claims.attrs["parts"]
    command = " ".join(["kai-sbml reproduce", *(parts if len(parts) < len(PARTS) else ()), *["--quick"] * quick])
    software = ", ".join(f"{name} {version}" for name, version in versions().items())
    text = [
        "# Eguchi et al. (2008), recomputed",
        f"Written by `{command}`, with seed {study.seed} and {software}. Beside each data file, a `.json` file records "
        "the model's hash and settings. We have the paper's text and table but not its figure images, so the claims "
        "come from its words, and the axes are our choice.",
    ]
    if quick:
        text.append("**This is a quick run.** It cuts:\n\n" + "\n".join(f"- {cut}" for cut in study.effort.cuts))
    if len(claims):
        tally = claims.attrs["tally"]
        guided = int(((claims.verdict == AGREES) & ~claims.independent).sum())
        shown = claims.drop(columns="independent").assign(
            part=claims.part.map(lambda part: f"Fig. {part}" if part.isdigit() else part),
            verdict=claims.verdict.replace(DIFFERS, f"**{DIFFERS}**") + claims.independent.map({True: "", False: " †"}),
        )
        text += [
            "## The claims",
            f"Of {len(claims)} claims, **{tally[AGREES]} agree, {tally[DIFFERS]} differ and {tally[UNJUDGED]} cannot "
            "be judged**. The full model is `full`, our reading; as printed it has no rhythm. † marks claims that "
            f"guided that reading or our own constants, so {guided} of the agreements are not independent evidence. An "
            "estimate is followed by its 95 % interval, and cannot be judged if that lies on both sides of a bound.",
            markdown(shown),
        ]
    return "\n\n".join([*text, *study.sections]) + "\n"
