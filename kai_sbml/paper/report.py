"""The report of a reproduction. A run of some parts keeps what the folder's report says of the others."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

import pandas as pd

from ..core.records import attach
from .claims import AGREES, DIFFERS, UNJUDGED
from .study import markdown

COLUMNS = ["part", "claim", "paper", "ours", "method", "tolerance", "verdict", "independent"]


@dataclass(frozen=True)
class Run:
    parts: list[str]
    cuts: list[str]  # of a quick run
    seed: int
    model_hashes: dict[str, str]
    versions: dict[str, str]

    def described(self, all_parts: Sequence[str]) -> str:
        words = ["kai-sbml reproduce", *(self.parts if set(self.parts) != set(all_parts) else ())]
        command = " ".join([*words, "--quick"] if self.cuts else words)
        software = ", ".join(f"{name} {version}" for name, version in self.versions.items())
        text = f"Written by `{command}`, with seed {self.seed} and {software}."
        cuts = "\n".join(f"- {cut}" for cut in self.cuts)
        return f"{text}\n\n**That is a quick run.** It cuts:\n\n{cuts}" if cuts else text


@dataclass(frozen=True)
class Report:
    runs: list[Run]  # the latest comes last
    claims: list[dict[str, Any]]
    sections: list[str]  # in Markdown

    def after(self, earlier: Report, order: Sequence[str]) -> Report:
        """With the parts of `earlier` that this one lacks."""
        made = {part for run in self.runs for part in run.parts}
        runs = [replace(run, parts=[part for part in run.parts if part in set(order) - made]) for run in earlier.runs]
        kept = {part for run in runs for part in run.parts}
        claims = [*(claim for claim in earlier.claims if claim["part"] in kept), *self.claims]
        sections = [*(section for section in earlier.sections if part_of(section) in kept), *self.sections]
        return Report(
            [*(run for run in runs if run.parts), *self.runs],
            sorted(claims, key=lambda claim: order.index(claim["part"])),
            sorted(sections, key=lambda section: order.index(part_of(section))),
        )

    def table(self) -> pd.DataFrame:
        table, runs = pd.DataFrame(self.claims, columns=COLUMNS), self.runs
        record: dict[str, object] = {
            "tally": {name: int((table.verdict == name).sum()) for name in (AGREES, DIFFERS, UNJUDGED)},
            **asdict(runs[-1]),
            "parts": [part for run in runs for part in run.parts],
            "cuts": list(dict.fromkeys(cut for run in runs for cut in run.cuts)),
            "model_hashes": {name: own for run in runs for name, own in run.model_hashes.items()},
            "runs": [asdict(run) for run in runs],
        }
        attach(table, record)
        return table

    def text(self, all_parts: Sequence[str]) -> str:
        text = [
            "# Eguchi et al. (2008), recomputed",
            *(run.described(all_parts) for run in self.runs),
            "Beside each data file, a `.json` file records the model's hash and settings. We have the paper's text and "
            "table but not its figure images, so the claims come from its words, and the axes are our choice.",
        ]
        return "\n\n".join([*text, *(_claims_section(self.table()) if self.claims else ()), *self.sections]) + "\n"


def _claims_section(claims: pd.DataFrame) -> list[str]:
    tally = claims.attrs["tally"]
    guided = int(((claims.verdict == AGREES) & ~claims.independent).sum())
    shown = claims.drop(columns="independent").assign(
        part=claims.part.map(lambda part: f"Fig. {part}" if part.isdigit() else part),
        verdict=claims.verdict.replace(DIFFERS, f"**{DIFFERS}**") + claims.independent.map({True: "", False: " †"}),
    )
    return [
        "## The claims",
        f"Of {len(claims)} claims, **{tally[AGREES]} agree, {tally[DIFFERS]} differ and {tally[UNJUDGED]} cannot "
        "be judged**. The full model is `full`, our reading; as printed it has no rhythm. † marks claims that "
        f"guided that reading or our own constants, so {guided} of the agreements are not independent evidence. An "
        "estimate is followed by its 95 % interval, and cannot be judged if that lies on both sides of a bound.",
        markdown(shown),
    ]


def part_of(section: str) -> str:
    """A section is known by its data files, which are named for its part."""
    match = re.search(r"\]\(data/(?:figure-)?(\w+)-", section)
    return match[1] if match else ""


def read_report(folder: Path) -> Report:
    """It is empty if the folder has none, or one that cannot be read."""
    try:
        record = json.loads((folder / "data" / "claims.csv.json").read_bytes())
        runs = [Run(*(run[key] for key in Run.__annotations__)) for run in record.get("runs", [record])]
        rows = pd.read_csv(folder / "data" / "claims.csv", dtype=str, keep_default_na=False)[COLUMNS]
        text = (folder / "report.md").read_text(encoding="utf-8")
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return Report([], [], [])
    rows = rows.replace(r"^'(?=\s*[-=+@])", "", regex=True).assign(independent=rows.independent == "True")
    claims: list[dict[Any, Any]] = rows.to_dict("records")
    return Report(runs, claims, [section.strip() for section in re.split(r"(?m)^(?=## )", text)[1:]])
