"""The libraries behind the formats each bring a copy of libSBML, and some versions of them clash."""

import subprocess
import sys
import zipfile
from pathlib import Path

from support import written

import kai_sbml as kai

FILES = ("a.cps", "a.omex", "a.ant")


def test_one_process_writes_every_format_that_needs_a_library():
    subprocess.run(
        [sys.executable, "-c", f"import kai_sbml\nfor name in {FILES}: kai_sbml.export_model('minimal', name)"],
        check=True,
    )
    assert "<COPASI" in Path("a.cps").read_text(encoding="utf-8")
    assert "k1" in Path("a.ant").read_text(encoding="utf-8")
    assert zipfile.is_zipfile("a.omex")


def test_an_archive_has_its_date_where_biosimulations_looks():
    kai.export_model(
        written('format: 1\nextends: minimal\ndate: "2008-05-07"\ncreators: [{given: The, family: project}]\n'),
        "a.omex",
    )
    with zipfile.ZipFile("a.omex") as archive:
        assert b"<dc:created>" in archive.read("metadata.rdf")


def test_a_users_own_roadrunner_model_with_a_symbol_called_model_does_no_harm():
    """roadrunner 2.8 makes an attribute of each symbol, and deletes those at the next load, even its `model`."""
    written("format: 1\nextends: minimal\nspecies: {model: {}}\ninitial: {model: 1}\n")
    code = (
        "import roadrunner, kai_sbml as kai\n"
        "roadrunner.RoadRunner(kai.sbml_text('model.yaml'))\n"
        "print(round(kai.simulate('minimal', engine='roadrunner').attrs['period_h'], 1))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "23.3"
