"""A setting gives a model like any other. test_cross.py has rule files; here are the words, and SBML files."""

import json
import math
import zipfile
from pathlib import Path

import libsbml
import pytest
import roadrunner
from support import CASES, ONE_CORE, antimony, written

import kai_sbml as kai
from kai_sbml.export import antimony as antimony_format
from kai_sbml.export.sbml import problems

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
LIT = "-> X; light; X = 0; light := 2 + sin(time)"


def last(model, column="X", hours=3, **how):
    return kai.simulate(model, hours=hours, points=2, species=True, **how)[column].iloc[-1]


@pytest.mark.parametrize("order", [1, -1])
def test_a_formula_stays_one_in_either_order(order):
    settings = dict([("k1", "1.0*k1"), ("T", "35°C")][::order])
    assert kai.load(CASES / "warm-minimal.yaml", settings).values["k1"] == pytest.approx(1.7e-4 * 3600 * 2**0.5)


def test_a_number_in_place_of_a_formula_says_what_is_no_longer_followed(cli):
    assert "no longer follows Q10, T" in cli(["show", str(CASES / "warm-minimal.yaml"), "--set", "k1=0.5"])[1]


def test_a_new_formula_is_in_the_hash_and_the_record(minimal):
    tied, same = kai.load(minimal, {"k2": "k1"}), kai.load(minimal, {"k2": minimal.values["k1"]})
    assert tied.values == same.values and tied.hash != same.hash
    assert kai.simulate(tied, hours=1).attrs["formulas"] == {"k2": "k1"}


def test_two_settings_that_name_each_other_make_no_circle(minimal):
    values = kai.load(minimal, {"k1": "k2", "k2": "2 * k1"}).values
    assert values["k1"] == values["k2"] == 2 * minimal.values["k2"]


def test_a_setting_is_echoed_in_the_unit_that_was_typed_with_what_it_counts(cli):
    said = cli(["show", str(CASES / "warm-minimal.yaml"), "--set", "N_C=3.5uM", "--set", "T=35°C"])[1]
    assert "3.5 uM of KaiC hexamers, which is 21 uM of monomers" in said and "T = 35 °C (was 30 °C)" in said


def test_a_scan_of_temperatures_stays_in_celsius(cli):
    line = ["scan", str(CASES / "warm-minimal.yaml"), "--vary", "T=25°C,35°C", "--jobs", "1"]
    assert [row.split()[0] for row in cli(line)[0].splitlines()[1:]] == ["T_degC", "25", "35"]
    assert [row["T"] for row in json.loads(cli([*line, "--json"])[0])["points"]] == [298.15, 308.15]


def test_adding_to_a_total_adds_what_it_would_have_started():
    added = kai.simulate("rust-2007", hours=48, protocol=[{"at": 0, "add": {"N_C": 2000}}])
    assert added.p.to_numpy() == pytest.approx(
        kai.simulate(kai.load("rust-2007", {"N_C": 12000}), hours=48).p, abs=1e-6
    )


@pytest.mark.parametrize(("value", "expected"), [(1, 3.0), ("light / 2", (7 - math.cos(3)) / 2)])
def test_a_symbol_with_a_rule_can_be_held_or_scaled_and_written_out(value, expected):
    model = kai.load(antimony(LIT), {"light": value})
    assert last(model) == pytest.approx(expected, rel=1e-6)
    kai.export_model(model, "a.xml")
    assert roadrunner.RoadRunner("a.xml").simulate(0, 3, 2, ["X"])[-1, 0] == pytest.approx(expected, rel=1e-5)


def test_a_protocol_can_hold_a_symbol_that_has_a_rule():
    assert last(antimony(LIT), protocol=[{"at": 2, "set": {"light": 0}}]) == pytest.approx(5 - math.cos(2), rel=1e-6)


def test_formulas_in_an_sbml_file_still_follow_in_another_tool():
    model = kai.load(
        antimony("J: X -> ; d * X; X = 100; d = 1; base = 0.1; start = 50"), {"d": "2*d*base", "X": "start"}
    )
    kai.export_model(model, "a.xml")
    assert last(kai.load("a.xml", {"base": 0.2, "start": 10})) == pytest.approx(10 * math.exp(-1.2), rel=1e-6)


def test_a_pooled_file_is_not_run_stochastically():
    for name in ("a.xml", "a.ant"):
        kai.export_model(CASES / "swapping-dimers.yaml", name, swaps="pooled")
        with pytest.raises(kai.KaiError, match=r"pooled.*method=.ode."):
            kai.simulate(name, seed=1, **ONE_CORE)


def test_an_export_that_its_tool_would_misread_is_refused_by_reaction(monkeypatch):
    monkeypatch.setattr(antimony_format, "_POWERS", ())
    with pytest.raises(kai.KaiError, match="Antimony would not read reaction 'decay_A'"):
        kai.export_model(CASES / "power-of-power.yaml", "a.ant")
    assert not Path("a.ant").exists()


def test_a_converted_sbml_file_has_its_modifiers_its_level_and_its_unit_of_time():
    source = written(
        "unit time_unit = 60 second; unit substance = item\nJ: -> X; k * E; E = 5; X = 0; k = 1; E -> ; k * E", "a.ant"
    )
    kai.export_model(source, "a.xml", stochastic=True)
    assert not [one for one in problems(Path("a.xml").read_text(encoding="utf-8")) if "odifier" in one]
    for level, numbers in {"L3V1": (3, 1), "L3V2": (3, 2), "L2V4": (2, 4)}.items():
        kai.export_model(source, "b.xml", level=level)
        kai.export_model("b.xml", "c.xml", level="L3V2")
        assert [((d := libsbml.readSBML(name)).getLevel(), d.getVersion()) for name in ("b.xml", "c.xml")] == [
            numbers,
            (3, 2),
        ]
    kai.export_model(source, "a.sedml")
    assert 'name="time (min)"' in Path("a.sedml").read_text(encoding="utf-8")


def test_a_manifest_is_read_as_xml():
    with zipfile.ZipFile("a.omex", "w") as archive:
        archive.writestr("R&D.xml", kai.sbml_text("minimal"))
        entries = (
            '<!-- <content location="old.xml" format="x/sbml"/> --><content location="R&amp;D.xml" format="x/sbml"/>'
        )
        archive.writestr("manifest.xml", f"<omexManifest>{entries}</omexManifest>")
    assert len(kai.load("a.omex").initial) == 14


@pytest.mark.parametrize(("name", "says"), [("backward-counts", "left-hand side"), ("law-per-monomer", "once more")])
def test_a_monomer_rate_that_may_not_mean_what_it_seems_to_gets_a_note(name, says):
    with pytest.warns(kai.KaiNote, match=says):
        kai.load(CASES / f"{name}.yaml")
