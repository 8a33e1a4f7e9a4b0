"""Verdicts follow from the numbers, and the committed report follows from its data."""

import json
import math
import re
import shutil
from pathlib import Path

import pandas as pd
import pytest
from support import ROOT

import kai_sbml as kai
from kai_sbml.paper.claims import Measure, read_claims, verdict
from kai_sbml.paper.leaps import _draw_n_half
from kai_sbml.paper.study import QUICK, Study

REPORT = ROOT / "docs" / "reproduction"


@pytest.mark.parametrize(
    ("claim", "value", "interval", "expected"),
    [
        ({"is": 86}, 86, None, "agrees"),
        ({"is": 86}, 87, None, "differs"),
        ({"is": True}, None, None, "cannot be judged"),
        ({"value": 22, "within": 0.05}, 23.0, None, "agrees"),
        ({"value": 22, "within": 0.05}, 23.2, None, "differs"),
        ({"value": 3, "within": 0.1}, "no rhythm", None, "differs"),
        ({"value": 3, "within": 0.1}, math.inf, None, "differs"),
        ({"above": 100}, 120.0, (105, 140), "agrees"),
        ({"above": 100}, 120.0, (90, 140), "cannot be judged"),
        ({"between": [5, 20]}, 30.0, (22, 40), "differs"),
    ],
)
def test_verdicts(claim, value, interval, expected):
    assert verdict(claim, Measure(value, "", interval)) == expected


def test_counts_and_figure_3_show_agreement_and_difference_alike(cli):
    found = json.loads(cli("reproduce counts fig3 -o out --json")[0])
    rows = {row["claim"]: (row["ours"], row["verdict"]) for row in found["claims"]}
    assert rows["Rate constants of the full model"] == ("39", "agrees")
    assert rows["Reactions of the full model"] == ("903", "differs")
    assert rows["Its period, h"] == ("23.3", "differs")
    assert rows["With kS = 0, p comes to rest at a high level"] == ("0.993", "agrees")
    report = Path("out/report.md").read_text(encoding="utf-8")
    assert "| 358 | 903 |" in report
    assert all((Path("out") / link).is_file() for link in re.findall(r"\]\((.*?)\)", report))


def test_the_committed_report_is_whole_and_about_todays_models_and_claims():
    claims = pd.read_csv(REPORT / "data" / "claims.csv")
    record = json.loads((REPORT / "data" / "claims.csv.json").read_text(encoding="utf-8"))
    assert claims.claim.tolist() == [claim["claim"] for claim in read_claims()]
    assert "not run" not in set(claims.ours)
    assert record["cuts"] == []
    assert record["model_hashes"] == {name: kai.load(name).hash for name in record["model_hashes"]}


def test_the_readme_carries_the_reports_tally():
    tally = pd.read_csv(REPORT / "data" / "claims.csv").verdict.value_counts()
    words = f"{tally['agrees']} agree, {tally['differs']} differ and {tally['cannot be judged']} cannot be judged"
    assert words in " ".join((ROOT / "README.md").read_text(encoding="utf-8").split())


def test_a_run_of_some_parts_keeps_the_others_and_their_share_of_the_report(cli):
    shutil.copytree(REPORT, "out")
    Path("out/figure-9.png").write_text("mine", encoding="utf-8")
    before = {path: path.read_bytes() for path in Path("out").rglob("*.*")}
    assert len(kai.reproduce(["counts"], "out")) < 10
    after = {path: path.read_bytes() for path in Path("out").rglob("*.*")}
    changed = {path.name for path in before if after[path] != before[path]}
    assert after.keys() == before.keys() and changed <= {"report.md", "claims.csv.json", ".kai-sbml.json"}
    old, new = (one[Path("out/report.md")].decode().partition("## The claims") for one in (before, after))
    assert new[2] == old[2] and "`kai-sbml reproduce counts`" in new[0] and "`kai-sbml reproduce 3 4 5" in new[0]


def test_the_leaps_stand_beside_the_exact_points_of_the_same_run():
    points = pd.DataFrame({"beta": [0.1], "n_half": 70, "low": 60, "high": 80, "theory": 69, "crossing": 65})
    study, ax = Study(Path("empty"), QUICK, kai.Workers(1), 1, memo={"exact n_half": points}), kai.plots.figure().gca()
    _draw_n_half(study, ax, points)
    assert "exact runs" in ax.get_legend_handles_labels()[1]
