"""All that the releases offered, and what users stored with them, keeps working."""

import importlib
import json
import shutil
from functools import reduce

import pandas as pd
import pytest
import surface
import yaml
from support import ROOT

import kai_sbml as kai
from kai_sbml.cli import build_parser

STORED = ROOT / "tests" / "released"
RELEASED = yaml.safe_load((STORED / "surface.yaml").read_text(encoding="utf-8"))
LATER = [yaml.safe_load(path.read_text(encoding="utf-8")) for path in sorted(STORED.glob("*/surface.yaml"))]


def of_later(key):
    return [entry for release in LATER for entry in release[key].items()]


# The inside of the biased kernel, whose tables had to change to mend it.
MENDED = {"kai_sbml.engines.ssa.kernel": {"State", "EVENTS", "REJECTED_BY_PARTNER"}}


@pytest.mark.parametrize(
    ("path", "names"), [*RELEASED["names"].items(), *of_later("names")], ids=lambda x: f"{x!s:.30}"
)
def test_every_name_and_argument(path, names):
    module = importlib.import_module(path)
    for name, before in names.items():
        if name in MENDED.get(path, ()):
            continue
        thing = reduce(getattr, name.split("."), module)
        if before is not None:
            now = surface.arguments(thing)
            positional = [one.rstrip("=") for one in before if one[0] != "*"]
            assert [one.rstrip("=") for one in now[: len(positional)]] == positional, name
            assert all(one in now or f"{one}=" in now for one in before), name
            assert all(one in before or one.endswith("=") for one in now), name


def test_every_top_level_name_command_and_flag():
    assert all(getattr(kai, name) is not None for name in RELEASED["top"])
    now = surface.commands(build_parser())
    for name, flags in (*RELEASED["commands"].items(), *of_later("commands")):
        assert set(flags) <= set(now[name]), name


def keys_of(found):
    inner = [
        f"{key}.{name}"
        for key, rows in found.items()
        if isinstance(rows, list) and rows and isinstance(rows[0], dict)
        for name in rows[0]
    ]
    return {*found, *inner}


@pytest.mark.parametrize("line", RELEASED["json"])
def test_every_json_key(cli, line):
    assert set(RELEASED["json"][line]) <= keys_of(json.loads(cli(f"{line} --json --jobs 1")[0]))


@pytest.mark.parametrize("line", dict(of_later("results")))
def test_every_later_json_key_and_csv_column(cli, line):
    shutil.copytree(STORED, ".", dirs_exist_ok=True)
    shutil.copy(STORED / "efe76fd" / "data.csv", ".")
    jobs = "" if line.startswith(("rhythm", "sensitivity")) else "--jobs 1"
    keys = keys_of(json.loads(cli(f"{line} --json -o out.csv {jobs}")[0]))
    for pinned in (release["results"][line] for release in LATER if line in release["results"]):
        assert set(pinned["json"]) <= keys and set(pinned["csv"]) <= set(pd.read_csv("out.csv").columns)


def test_every_public_attribute(minimal):
    traces = kai.read_traces(STORED / "efe76fd" / "data.csv")
    rhythm = kai.rhythm(traces[0].time_h, traces[0].values)
    things = {"model": minimal, "rhythm": rhythm, "traces": traces, "trace": traces[0], "workers": kai.Workers()}
    for kind, names in of_later("attributes"):
        assert [name for name in names if not hasattr(things[kind], name)] == [], kind


@pytest.mark.parametrize(
    ("folder", "rules", "protocol"),
    [(STORED, "rules.yaml", "protocol.yaml"), (STORED / "efe76fd", "multimers.yaml", "repeats.yaml")],
    ids=["ede9e2a", "efe76fd"],
)
def test_a_stored_rule_file_and_protocol_give_the_stored_result(folder, rules, protocol):
    stored = pd.read_csv(folder / "result.csv")
    record = json.loads((folder / "result.csv.json").read_text(encoding="utf-8"))
    table = kai.simulate(folder / rules, hours=record["hours"], points=record["points"], protocol=folder / protocol)
    pd.testing.assert_frame_equal(table, stored, check_dtype=False, rtol=1e-4)
    assert table.attrs["model_hash"] == record["model_hash"]
    assert json.loads(json.dumps(table.attrs["protocol"])) == record["protocol"]
    assert kai.plots.time_course(stored).lines


def test_a_stored_fit_opens_whole():
    folder = STORED / "efe76fd" / "fit"
    stored, record = pd.read_csv(folder / "fit.csv"), json.loads((folder / "fit.csv.json").read_text(encoding="utf-8"))
    fitted = kai.simulate(folder / "fitted.yaml", hours=48, points=17)
    assert fitted.p.to_numpy() == pytest.approx(stored.simulation.to_numpy(), abs=1e-5)
    assert kai.fit(folder / "petab" / "problem.yaml", evaluate=True).attrs["llh"] == pytest.approx(
        record["llh"], abs=1e-3
    )
    assert kai.load("minimal").hash == record["model_hash"]


def test_a_stored_experiments_file_and_its_fit_give_the_stored_scores():
    folder = STORED / "448a14d"
    stored = pd.read_csv(folder / "scores.csv")
    table = kai.score(["minimal", folder / "fit" / "fitted.yaml"], folder / "seen.yaml", workers=kai.Workers(1))
    for column in ("model", "experiment", "observation", "verdict", "fitted"):
        assert table[column].tolist() == stored[column].tolist()
    measured = stored.observation != "oscillates"
    assert table.predicted[measured].tolist() == pytest.approx(stored.predicted[measured].astype(float), rel=1e-3)


def test_a_stored_folder_is_known_as_ours(cli):
    shutil.copytree(STORED, ".", dirs_exist_ok=True)
    assert "in the way" not in cli("fit minimal 448a14d/seen.yaml --free k1 --steps 2 -o 448a14d/fit --jobs 1")[1]


@pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
@pytest.mark.parametrize("release", ["4c9d2ff", "64fb1ea"])
def test_a_stored_fit_and_a_stored_archive_give_the_stored_numbers(release):
    """The first of the two fits is in a smaller tube."""
    folder = STORED / release
    stored = pd.read_csv(folder / "scores.csv").query("observation != 'oscillates'")
    table = kai.score([folder / "fit" / "fitted.yaml"], STORED / "448a14d" / "seen.yaml", workers=kai.Workers(1))
    assert table.predicted[stored.index].tolist() == pytest.approx(stored.predicted.astype(float), rel=1e-3)
    assert table.fitted[stored.index].tolist() == stored.fitted.tolist()
    run = kai.simulate(folder / "minimal.omex", hours=48, points=9)
    assert run.p.tolist() == pytest.approx(pd.read_csv(folder / "result.csv").p, rel=1e-5)


def test_a_stored_run_of_a_cell_comes_out_again():
    stored = pd.read_csv(STORED / "64fb1ea" / "cell.csv")
    table = kai.simulate(kai.load("full-in-a-cell", {"cell_age": 0.25}), hours=36, points=7)
    pd.testing.assert_frame_equal(table, stored, check_dtype=False, rtol=1e-5)
