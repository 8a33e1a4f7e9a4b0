"""The manual's two pictures of the mechanisms against the published evidence.

python benchmarks/studies/scorecard.py [FOLDER]
"""

from __future__ import annotations

import sys
from pathlib import Path

from refits import MODELS

import kai_sbml as kai

if __name__ == "__main__":
    folder = Path(sys.argv[1] if sys.argv[1:] else "docs")
    table = kai.score(["full-atp", "full-refit", *(name for name in MODELS if name != "full-atp")], "published")
    kai.plots.save(kai.plots.scorecard(table), folder / "scorecard.png")
    kai.plots.save(kai.plots.scorecard(table, by_kind=True), folder / "agreements.png")
    print(table.pivot(index=["experiment", "observation"], columns="model", values="predicted").to_string())
