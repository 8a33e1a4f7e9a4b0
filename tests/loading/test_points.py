"""Settings mean the same wherever they are given, and no name has a meaning of its own."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from support import CASES, ONE_CORE, written

import kai_sbml as kai

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")


@pytest.mark.parametrize("vary", [{"V": "28.5,57", "N_C": "0.58uM,1uM"}, {"N_C": "0.58uM:1uM:2", "V": "28.5,57"}])
def test_a_scanned_concentration_is_one_in_the_volume_of_its_point(vary):
    table = kai.scan("minimal", vary, **ONE_CORE)
    assert sorted(table.N_C / table.V / 602.214076) == pytest.approx([0.58, 0.58, 1, 1])
    assert table.query("V == 57").period_h.iloc[0] == pytest.approx(23.257, abs=0.002)
    assert kai.plots.heat_map(table, "period_h").collections[0].get_array().count() == 4


def test_a_fraction_is_known_by_its_unit_and_its_values():
    time = np.arange(1.0, 48)
    pd.DataFrame({"time": time, "y": 2.5 + 0.5 * np.cos(2 * np.pi * time / 24)}).to_csv("y.csv", index=False)
    text = (CASES / "not-a-fraction.yaml").read_text().replace("2 + cos", "2.5 + 0.5 * cos")
    assert kai.fit(written(text), "y.csv", {"p": "y"}, noise=0.001, evaluate=True).attrs["chi2"] < 0.1
    share = written("format: 1\nextends: minimal\nobservables: {share: 1 - p}\n", "share.yaml")
    with pytest.raises(kai.KaiError, match="share is a fraction"):
        kai.fit(share, "y.csv", {"share": "y"}, noise=0.001, evaluate=True)


def test_petab_opens_in_a_folder_of_any_name(cli):
    kai.save_table(kai.simulate("minimal", hours=48, points=25)[["time", "p"]], "run.csv")
    cli("fit minimal run.csv --match p=p --noise 0.01 --free k1 --starts 1 --jobs 1 --petab données")
    (problem,) = Path("données").rglob("problem.yaml")
    assert kai.fit(problem, evaluate=True).attrs["chi2"] < 0.01


def test_two_values_of_a_night_are_read_together():
    night = {"k1": "0.5 * k1,0.8 * k1", "k2": "k1 / 4"}
    table = kai.entrain("minimal", night, max_cycles=20, **ONE_CORE)
    assert list(table.k1) == pytest.approx(np.array([0.5, 0.8]) * kai.load("minimal").values["k1"])
    assert list(table.k2) == pytest.approx(list(table.k1 / 4))


def test_only_a_fraction_is_drawn_as_the_phosphorylation_level():
    ax = kai.plots.time_course(kai.simulate(CASES / "not-a-fraction.yaml", hours=24))
    assert "phosphorylation" not in ax.get_ylabel() and ax.get_ylim()[1] > 2
    assert "phosphorylation" in kai.plots.time_course(kai.simulate("minimal", hours=24)).get_ylabel()
