"""What differs on Windows. `.ci/windows` runs the tests there."""

import io
import os
import sys
from pathlib import Path

import pytest

from kai_sbml.core.replacing import Replacement, probe, replace_all
from kai_sbml.workers import progress


@pytest.mark.skipif(os.name != "nt", reason="elsewhere a file that is open can be replaced")
def test_a_file_that_is_being_read_is_found_beforehand_and_nothing_is_left_beside_it():
    Path("out").mkdir()
    (held := Path("out/held.csv")).write_text("old")
    with held.open():
        with pytest.raises(PermissionError):
            probe(held)
        with pytest.raises(PermissionError):
            replace_all([Replacement(Path("out/other.csv"), b"new"), Replacement(held, b"new")])
    assert (os.listdir("out"), held.read_text()) == (["held.csv"], "old")


def test_a_redirected_bar_keeps_to_what_its_file_can_hold(monkeypatch):
    log = io.TextIOWrapper(io.BytesIO(), "cp1252", "replace")
    monkeypatch.setattr(sys, "stderr", log)
    monkeypatch.setattr(progress, "FIRST_SECONDS", 0)
    with progress.progress_bar("scan", 4, 0, True) as show:
        show(2, {})
    assert b"50% |############ " in log.buffer.getvalue()
