"""The program that `in_subprocess.py` starts: FOLDER/job.json -> FOLDER/result and back.xml."""

from __future__ import annotations

import json
import sys
from pathlib import Path

if __name__ == "__main__":
    import antimony

    folder = Path(sys.argv[1])
    if antimony.loadSBMLString(json.loads((folder / "job.json").read_text(encoding="utf-8"))["sbml"]) < 0:
        sys.exit(" ".join(antimony.getLastError().split()))
    text = antimony.getAntimonyString(antimony.getMainModuleName())
    antimony.clearPreviousLoads()
    if antimony.loadAntimonyString(text) < 0:
        sys.exit(" ".join(antimony.getLastError().split()))
    (folder / "result").write_text(text, encoding="utf-8")
    (folder / "back.xml").write_text(antimony.getSBMLString(antimony.getMainModuleName()), encoding="utf-8")
