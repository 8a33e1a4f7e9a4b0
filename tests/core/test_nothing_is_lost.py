"""No command replaces an input or a user's file, and a failed write loses neither the result nor the work."""

import errno
import os
import re
import struct
import subprocess
import sys
import tempfile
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
    assert "has been edited" in cli(f"fit minimal data.csv {FIT} -o res")[1]
    assert [path.read_text(encoding="utf-8") for path in Path("res").glob("fitted.replaced-*")] == [edited]


def test_a_fit_leaves_the_files_that_it_does_not_write(cli):
    data_in("data.csv")
    cli(f"fit minimal data.csv {FIT} -o res")
    before = {path: path.read_bytes() for path in Path("res/petab").iterdir()}
    assert "from an earlier fit" in cli(f"fit minimal data.csv {FIT} -o res --prior 3")[1]  # which has no PEtab form
    assert before and {path: path.read_bytes() for path in Path("res/petab").iterdir()} == before


def test_a_set_of_files_is_replaced_whole_or_not_at_all_and_the_result_is_kept(cli, monkeypatch):
    def contents():
        return {path: path.read_bytes() for path in Path("res").rglob("*") if path.is_file()}

    def held_by_excel(source, target, replace=os.replace):
        if Path(target).name == "fit.csv":
            raise PermissionError(errno.EACCES, "Permission denied")
        replace(source, target)

    data_in("data.csv")
    cli(f"fit minimal data.csv {FIT} -o res")
    before = contents()
    monkeypatch.setattr(os, "replace", held_by_excel)
    monkeypatch.setattr(tempfile, "tempdir", str(Path.cwd()))
    error = cli(f"fit minimal data.csv {FIT} -o res --set k2=0.5", 1)[1]
    assert contents() == before
    assert kai.load(Path(re.search("kept in '(.*)'", error)[1], "fitted.yaml")).values["k2"] == pytest.approx(0.5)


def test_a_file_that_cannot_be_replaced_is_found_before_the_work(cli, monkeypatch):
    def held_by_excel(path, mode="r", *more, open=Path.open, **others):
        if path.name == "scan.csv" and "+" in mode:
            raise PermissionError(errno.EACCES, "Permission denied")
        return open(path, mode, *more, **others)

    written("old", "scan.csv")
    monkeypatch.setattr(Path, "open", held_by_excel)
    out, error = cli("scan minimal --vary k1=0.5,0.6 -o scan.csv", 1)
    assert out == "" and "Close any program" in error


def test_our_own_files_are_never_kept_aside(cli):
    for number, name in enumerate(["-o minimal.xml", "", "-o minimal.xml", ""], start=2):
        cli(f"build minimal {name} --alpha {number}")
    both = [subprocess.Popen([*COMMAND, "build", "minimal", "--beta", str(beta)]) for beta in (2, 3, 4)]
    assert [process.wait() for process in both] == [0, 0, 0]
    assert sorted(path.name for path in Path().glob("*.xml")) == ["minimal.xml"]


@pytest.mark.skipif(os.name != "posix", reason="needs /dev/stdout")
def test_standard_output_is_appended_to_and_holds_the_table_alone(cli):
    with open(written("earlier\n", "log.txt"), "a") as log:
        line = ["simulate", "minimal", "--points", "3", "-o", "/dev/stdout"]
        done = subprocess.run([*COMMAND, *line], stdout=log, stderr=subprocess.PIPE, text=True)
    lines = Path("log.txt").read_text(encoding="utf-8").splitlines()
    assert (lines[0], lines[1][:6], len(lines)) == ("earlier", "time,p", 5) and "sustained" in done.stderr
    assert "beside it" in cli("export minimal --format sedml -o /dev/stdout", 1)[1]


@pytest.mark.skipif(os.name != "posix", reason="needs links")
def test_a_link_to_itself_gets_a_message(cli):
    os.symlink("loop.csv", "loop.csv")
    assert "symbolic links" in cli("simulate minimal -o loop.csv", 1)[1]


@pytest.mark.skipif(not hasattr(os, "setxattr"), reason="needs access control lists")
def test_an_access_control_list_is_kept(cli):
    owner, one_user, group, mask, others = (1, 6, -1), (2, 6, 4321), (4, 0, -1), (16, 6, -1), (32, 0, -1)
    access = struct.pack("<I", 2) + b"".join(
        struct.pack("<HHi", *one) for one in (owner, one_user, group, mask, others)
    )
    try:
        os.setxattr(written("old", "a.xml"), "system.posix_acl_access", access)
    except OSError:
        pytest.skip("this drive has no access control lists")
    cli("build minimal -o a.xml")
    assert os.getxattr("a.xml", "system.posix_acl_access") == access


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
    assert "has been edited" in cli(line)[1]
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
    assert [path.read_text(encoding="utf-8") for path in Path("out").glob("report.replaced-*")] == ["my report"]


def test_a_full_disk_leaves_the_result_printed_and_the_pieces_kept(cli, monkeypatch):
    line, replace = "scan minimal --vary k1=0.4:0.6:70 --jobs 1 -o scan.csv", os.replace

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


@pytest.mark.skipif(sys.platform != "linux", reason="needs a device that is always full")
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
