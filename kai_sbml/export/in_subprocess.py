"""Another tool's converter, in a process of its own: it keeps global state, can crash, and cannot be interrupted."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..errors import KaiError

QUIET_SECONDS = 10  # between two signs of life


def converted(tool: str, job: Mapping[str, Any]) -> tuple[str, str]:
    """What `TOOL_process.py` makes of the job, and the SBML that the tool reads back from that."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "job.json").write_text(json.dumps(job), encoding="utf-8")
        _run(tool, folder)
        return (folder / "result").read_text(encoding="utf-8"), (folder / "back.xml").read_text(encoding="utf-8")


def _run(tool: str, folder: Path) -> None:
    command = [sys.executable, "-P", str(Path(__file__).with_name(f"{tool.lower()}_process.py")), str(folder)]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    with (folder / "log").open("wb") as log:
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log, env=environment)
    with process:
        try:
            waited = 0
            while process.poll() is None:
                try:
                    process.wait(QUIET_SECONDS)
                except subprocess.TimeoutExpired:
                    waited += QUIET_SECONDS
                    print(f"{tool} is still at work, after {waited} s. Ctrl-C stops it.", file=sys.stderr, flush=True)
        finally:
            process.kill()
    if process.returncode:
        said = (folder / "log").read_text(encoding="utf-8", errors="replace").strip().splitlines()
        cause = said[-1][:300] if said and process.returncode > 0 else "it crashed"
        raise KaiError(f"{tool} cannot import this model: {cause.rstrip('.')}. Try its SBML instead.")
