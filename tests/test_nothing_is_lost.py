"""No command replaces an input or a user's file, and a failed write loses neither the result nor the work."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest
from support import COMMAND, written

import kai_sbml as kai
from kai_sbml.core import files

FIT = "--match p=p --free k1 --starts 1 --jobs 1"


def data_in(name):
    Path(name).parent.mkdir(exist_ok=True)
    kai.simulate("minimal", hours=24, points=13)[["time", "p"]].round(3).to_csv(name, index=False)
    return Path(name).read_bytes()


@pytest.mark.parametrize(("name", "flag"), [("fit.csv", "-o res"), ("measurements.tsv", "--petab res")])
def test_a_fit_does_not_replace_its_data(cli, name, flag):
    before = data_in(f"res/{name}")
    assert "would replace an input" in cli(f"fit minimal res/{name} {FIT} {flag}", 1)[1]
    assert Path("res", name).read_bytes() == before


def test_an_input_is_known_by_any_of_its_names(cli):
    data_in("data.csv")
    os.link("data.csv", "other.csv")
    assert "would replace an input" in cli("rhythm data.csv -o other.csv", 1)[1]
    written("format: 1\nextends: minimal", "parent.csv.json")
    written("format: 1\nextends: parent.csv.json", "child.yaml")
    assert "would replace an input" in cli("simulate child.yaml -o parent.csv", 1)[1]


def test_a_file_that_was_edited_in_our_folder_is_kept_aside(cli):
    data_in("data.csv")
    for _ in range(2):
        assert "in the way" not in cli(f"fit minimal data.csv {FIT} -o res")[1]
    edited = Path("res/fitted.yaml").read_text(encoding="utf-8") + "# my notes\n"
    written(edited, "res/fitted.yaml")
    assert "edited since" in cli(f"fit minimal data.csv {FIT} -o res")[1]
    assert [path.read_text(encoding="utf-8") for path in Path("res").glob("replaced-*/fitted.yaml")] == [edited]


def test_a_folder_holds_no_stale_part_of_an_earlier_run(cli):
    data_in("data.csv")
    cli(f"fit minimal data.csv {FIT} -o res")
    assert Path("res/petab/problem.yaml").exists()
    cli(f"fit minimal data.csv {FIT} -o res --prior 3")  # which has no PEtab form
    assert not Path("res/petab").exists()
    cli("export minimal -o a.sedml --hours 1")
    assert list(Path().glob("a.model*.xml"))
    written("format: 1\nextends: minimal\nexperiments: {more: {alpha: 2}}", "two.yaml")
    cli("export two.yaml -o a.sedml --hours 1")
    cli("export minimal-rr-tt -o a.sedml --hours 1")
    assert [path.name for path in Path().glob("a.model*.xml")] == ["a.model.xml"]


@pytest.mark.parametrize("command", ["compare minimal --against seen.yaml", "fit minimal seen.yaml --free k1"])
def test_data_that_an_experiments_file_names_are_not_replaced(cli, command):
    before = data_in("gel.csv")
    written("{format: 1, experiments: {a: {traces: [{file: gel.csv, match: {p: p}, noise: 0.1}]}}}", "seen.yaml")
    assert "would replace an input" in cli(f"{command} -o gel.csv --jobs 1", 1)[1]
    assert Path("gel.csv").read_bytes() == before


def test_a_file_that_antimony_imports_is_not_replaced(cli):
    written("model inner()\nA -> ; k * A; A = 1; k = 1\nend\n", "base.ant")
    written('import "base.ant"\n', "middle.ant")
    written('import "middle.ant"\nmodel outer()\nM: inner()\nend\n', "top.ant")
    assert "would replace an input" in cli("export top.ant -o base.ant", 1)[1]


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("build minimal", "minimal.xml"),
        ("simulate minimal --hours 1 -o run.csv", "run.csv.json"),
        ("export minimal-rr-tt -o a.sedml", "a.model.xml"),
    ],
)
def test_a_file_that_the_user_did_not_name_is_replaced_only_if_it_is_ours_and_unedited(cli, line, name):
    written("mine", name)
    assert "in the way" in cli(line)[1]
    assert "in the way" not in cli(f"{line} --alpha 2")[1]
    written(edited := Path(name).read_text(encoding="utf-8") + "mine", name)
    assert "edited since" in cli(line)[1]
    assert [path.read_text(encoding="utf-8") for path in sorted(Path().glob("*.replaced-*"))] == ["mine", edited]


@pytest.mark.skipif(os.name != "posix", reason="needs permission bits")
def test_permissions_are_kept(cli):
    Path(written("old", "a.xml")).chmod(0o600)
    cli("build minimal -o a.xml")
    assert Path("a.xml").stat().st_mode & 0o777 == 0o600


def test_a_file_that_we_know_nothing_of_is_set_aside(cli):
    Path("out").mkdir()
    written("my report", "out/report.md")
    assert "in the way" in cli("reproduce counts -o out")[1]
    assert [path.read_text(encoding="utf-8") for path in Path("out").glob("replaced-*/report.md")] == ["my report"]


def test_a_full_disk_leaves_the_result_printed_and_the_pieces_kept(cli, monkeypatch):
    line, replace = "scan minimal --vary k1=0.4:0.6:3 --jobs 1 -o scan.csv", os.replace

    def full_disk(source, target):
        if Path(target).name == "scan.csv":
            raise OSError(errno.ENOSPC, "No space left on device")
        replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", full_disk)
        out, err = cli(line, 1)
    assert "sustained" in out and "No space left" in err
    assert "3 of 3 pieces were already done" in cli(line)[1]
    assert not list(Path("cache/pieces").glob("*.npz"))


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_an_output_stream_that_is_full_gets_a_message_and_the_files_are_written():
    with open("/dev/full", "w") as full:
        done = subprocess.run([*COMMAND, "simulate", "minimal", "-o", "a.csv"], stdout=full, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr.count(b"\n"), Path("a.csv").exists()) == (1, 1, True)


def test_an_unreadable_folder_gets_a_message(cli, monkeypatch):
    def refused(path):
        raise PermissionError(errno.EACCES, "Permission denied", str(path))

    monkeypatch.setattr(Path, "is_dir", refused)
    assert "Permission denied" in cli("simulate minimal -o locked/a.csv", 1)[1]


def test_copasi_can_be_used_after_an_export():
    program = "import kai_sbml, basico; kai_sbml.export_model('rust-2007', 'a.cps'); basico.load_model('a.cps')"
    assert subprocess.run([sys.executable, "-c", program], capture_output=True).returncode == 0


def test_the_last_value_of_a_flag_wins(cli):
    out, err = cli("simulate minimal --hours 48 --hours 120")
    assert "120 h" in out and "the last value is used" in err


def test_a_file_on_another_drive_is_named_in_full(monkeypatch):
    def other_drive(*_):
        raise ValueError("path is on mount 'C:', start on mount 'D:'")

    monkeypatch.setattr(os.path, "relpath", other_drive)
    assert files.reference_to("a.yaml", "out") == Path("a.yaml").resolve().as_posix()


def test_without_the_private_names_of_numba_and_loky():
    program = """
import numba.core.caching, loky, kai_sbml as kai
del numba.core.caching.Cache._load_overload
from kai_sbml.equations import machine
from kai_sbml.workers import local
assert machine._function(machine.ABS, -2.0) == 2
class Pool:
    def __init__(self, pool): self.shutdown, self.lifeline = pool.shutdown, pool.lifeline
pool = local.start(1)
assert pool.submit(abs, -1).result() == 1
local.stop(Pool(pool))
"""
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, timeout=120).returncode == 0
