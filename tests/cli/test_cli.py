"""The command line, as a user meets it."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
from support import BUILT_IN, COMMAND, ROOT

import kai_sbml as kai

COMMANDS = [
    "list",
    "show",
    "new",
    "check",
    "build",
    "export",
    "simulate",
    "mix",
    "prc",
    "scan",
    "coherence",
    "compare",
    "reproduce",
]


def test_build_writes_the_committed_sbml_by_default(cli):
    assert "87 species, 903 reactions" in cli("build full")[0]
    assert Path("full.xml").read_bytes() == (ROOT / "models" / "sbml" / "full.xml").read_bytes()


def test_simulate_prints_period_and_range_and_writes_its_files(cli):
    assert "period 23.25" in cli("simulate minimal --points 25 --species -o run.csv --plot run.svg")[0]
    table = pd.read_csv("run.csv")
    assert list(table.columns[:2]) == ["time", "p"]
    assert table.time.tolist() == list(range(0, 241, 10))
    assert table.filter(regex=r"^[TR]\d$").sum(axis=1).to_numpy() == pytest.approx(0.58e-6 * 28.5e-15 * 6.02214076e23)
    assert "<svg" in Path("run.svg").read_text(encoding="utf-8")


def test_json_is_all_that_is_printed(cli):
    found = json.loads(cli("simulate minimal --set kS=0 --json -o run.csv")[0])
    assert (found["oscillates"], found["period_h"]) == (False, None)
    assert found["p_max"] == pytest.approx(0.9931, abs=0.002)
    found = json.loads(cli("simulate minimal --beta 0.1 --runs 3 --json -o runs.csv --plot runs.png")[0])
    assert (found["method"], found["events"] > 0, found["seed"] >= 0) == ("ssa", True, True)
    assert pd.read_csv("runs.csv").run.unique().tolist() == [0, 1, 2]


def test_show_has_family_counts_and_both_unit_systems(cli):
    lines = {line.split()[0]: line for line in cli("show full")[0].splitlines() if line}
    assert lines["B_pairs"].split()[1:3] == ["7", "2"]
    assert all(part in lines["k_p_T"] for part in ("1.4e-2 /dt", "1.47 /h", "/s"))


@pytest.mark.parametrize("copy", ["", "--copy"])
@pytest.mark.parametrize("parent", ["minimal", "minimal-rr-tt", "rust-2007"])
def test_a_starter_file_is_its_parent_and_is_never_overwritten(cli, parent, copy):
    cli(f"new mine --from {parent} {copy}")
    cli("check mine.yaml")
    assert kai.load("mine.yaml").channels == kai.load(parent).channels
    assert "exists already" in cli("new mine", code=1)[1]


def test_list_help_and_version_need_no_heavy_library():
    script = (
        "import sys; from kai_sbml.cli import main; main(['list']); main([])\n"
        "sys.exit(', '.join({'numpy', 'libsbml', 'yaml', 'roadrunner'} & set(sys.modules)) or 0)"
    )
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    assert all(name in result.stdout for name in (*BUILT_IN, *COMMANDS))


@pytest.mark.parametrize("command", COMMANDS)
def test_each_help_ends_with_an_example_that_parses(cli, command):
    from kai_sbml.cli import build_parser

    example = cli([command, "--help"])[0].split("Example: kai-sbml ")[1].split()
    assert example[0] == command
    assert callable(build_parser().parse_args(example).run)


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("simulate ful", "Did you mean 'full'"),
        ("simulat full", "Did you mean 'simulate'"),
        ("simulate minimal --hour 5", "Did you mean '--hours'"),
        ("simulate minimal --method sssa", "Did you mean 'ssa'"),
        ("simulate minimal --hours -1", "above zero"),
        ("simulate minimal --hours nan", "finite"),
        ("simulate minimal --points 1", "whole number from 2"),
        ("simulate minimal --beta 0", "above zero"),
        ("simulate minimal --seed -1", "seed must be"),
        ("simulate minimal --jobs 0", "jobs must be"),
        ("simulate minimal --method ode --runs 2", "--method ssa"),
        ("simulate minimal --observe P", "Did you mean 'p'"),
        ("simulate minimal --set k1", "NAME=VALUE"),
        ("simulate minimal --set ks=1", "Did you mean 'kS'"),
        ("simulate minimal --set k1=1uM", "wrong dimension"),
        ("simulate minimal --set k1=-1", "negative"),
        ("simulate minimal --plot old.csv", "must end in"),
        ("simulate minimal -o missing/run.csv", "does not exist"),
        ("simulate minimal --protocol none.yaml -o old.csv", "cannot read"),
        ("build minimal -o rules.yaml", "would replace"),
        ("build minimal -o model.cps", "kai-sbml export"),
        ("simulate minimal -o run.png", "use --plot"),
        ("export minimal -o model.docx", "--format"),
        ("mix minimal --phases 3", "two or more"),
        ("prc minimal", "'N_C'"),
        ("simulate minimal --hours 2uM", "write a time"),
        ("simulate minimal --runs 1000000000", "whole number from 1"),
        ("simulate minimal --points 1000000000", "whole number from 2"),
        ("simulate minimal --beta 1e6 --hours 1e6 --points 2 --runs 1000", "years"),
        ("simulate minimal --hours 1e14 --points 2", "years"),
        ("simulate minimal --units furlongs", "unknown unit"),
        ("build minimal -o model.antimony", "kai-sbml export"),
        ("reproduce 9", "unknown figure"),
    ],
)
def test_a_mistake_gets_one_message_and_loses_nothing(capsys, line, says):
    from kai_sbml.cli import main

    Path("old.csv").write_text("kept")
    with pytest.raises(SystemExit) as stop:
        sys.exit(main(line.split()))
    out, err = capsys.readouterr()
    assert stop.value.code in (1, 2)
    assert (out, err.count("\n")) == ("", 1)
    assert says in err
    assert [path.name for path in Path().iterdir() if path.is_file()] == ["old.csv"]
    assert Path("old.csv").read_text() == "kept"


def test_each_observed_quantity_is_judged(cli):
    found = json.loads(cli("simulate minimal --hours 10d --observe R6 --observe p --json --plot both.png")[0])
    assert [one["period_h"] for one in found["rhythms"].values()] == pytest.approx([23.257] * 2, abs=2e-3)
    assert (found["observe"], found["hours"]) == ("R6", 240)


def test_an_ascii_locale_takes_any_name_and_unit():
    Path("é.yaml").write_text("format: 1\nextends: minimal\ntitle: Décroissance", encoding="utf-8")
    locale = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    subprocess.run([*COMMAND, "build", "é.yaml", "--set", "N_C=0.5µM"], env=locale, check=True)
    assert "Décroissance" in Path("é.xml").read_text(encoding="utf-8")


def test_the_readmes_first_command_does_not_wait_for_the_compiler():
    script = "import sys; from kai_sbml.cli import main; main(['build', 'minimal']); main(['simulate', 'minimal'])\n"
    script += "assert 'numba' not in sys.modules"
    subprocess.run([sys.executable, "-c", script], check=True)
