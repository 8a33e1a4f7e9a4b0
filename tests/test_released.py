"""All that commit ede9e2a offered, and what users stored with it, keeps working."""

import importlib
import json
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
# The inside of the biased kernel, whose tables had to change to mend it.
MENDED = {"kai_sbml.engines.ssa.kernel": {"State", "EVENTS", "REJECTED_BY_PARTNER"}}


@pytest.mark.parametrize("path", RELEASED["names"])
def test_every_name_and_argument(path):
    module = importlib.import_module(path)
    for name, before in RELEASED["names"][path].items():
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
    assert {
        name: set(flags) - set(now[name]) for name, flags in RELEASED["commands"].items() if set(flags) - set(now[name])
    } == {}


@pytest.mark.parametrize("line", RELEASED["json"])
def test_every_json_key(cli, line):
    found = json.loads(cli(f"{line} --json --jobs 1")[0])
    inner = [
        f"{key}.{name}"
        for key, rows in found.items()
        if isinstance(rows, list) and rows and isinstance(rows[0], dict)
        for name in rows[0]
    ]
    assert set(RELEASED["json"][line]) <= {*found, *inner}


def test_a_stored_rule_file_and_protocol_give_the_stored_result():
    stored, record = (
        pd.read_csv(STORED / "result.csv"),
        json.loads((STORED / "result.csv.json").read_text(encoding="utf-8")),
    )
    table = kai.simulate(
        STORED / "rules.yaml", hours=record["hours"], points=record["points"], protocol=STORED / "protocol.yaml"
    )
    pd.testing.assert_frame_equal(table, stored, check_dtype=False, rtol=1e-4)
    assert (table.attrs["model_hash"], json.loads(json.dumps(table.attrs["protocol"]))) == (
        record["model_hash"],
        record["protocol"],
    )
    assert kai.plots.time_course(stored).lines
