"""The other exports, in the tools that read them."""

import csv
import sys
import zipfile
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import libsedml
import numpy as np
import pytest
from support import BUILT_IN, written

import kai_sbml as kai


@pytest.fixture
def te():
    import tellurium

    tellurium.setDefaultPlottingEngine("matplotlib")
    return tellurium


def ours(model, hours=24):
    return pytest.approx(kai.simulate(model, hours=hours).p.to_numpy(), abs=1e-4)


@pytest.mark.parametrize("name", ["minimal", "full", "van-zon-2007", "rust-2007"])
def test_antimony_round_trips_through_tellurium(te, name):
    model = kai.load(name, alpha=1.5)
    kai.export_model(model, "model.ant")
    runner = te.loada(Path("model.ant").read_text(encoding="utf-8"))
    assert set(runner.getReactionIds()) == {reaction.id for reaction in model.reactions}
    runner.integrator.relative_tolerance, runner.integrator.absolute_tolerance = 1e-9, 1e-16
    assert runner.simulate(0, 24, 241, ["p"])[:, 0] == ours(model)


@pytest.mark.parametrize("name", ["minimal", "full"])
@pytest.mark.slow
def test_tellurium_executes_the_archive_and_gets_our_numbers(te, name):
    model = kai.load(name)
    if name == "full":  # tellurium compiles it twice for every time course
        model = replace(model, experiments={"alpha 2.5": model.experiments["alpha 2.5"]})
    kai.export_model(model, "clock.omex", hours=24)
    (result,) = te.executeCombineArchive(
        str(Path("clock.omex").resolve()), workingDir=".", createOutputs=False
    ).values()
    for number, settings in enumerate([{}, *model.experiments.values()]):
        assert np.ravel(result["dataGenerators"][f"level_{number}"]) == ours(kai.load(model, settings)), settings


def test_the_archive_lists_all_that_it_holds_and_its_rules_stand_alone():
    kai.export_model("minimal-rr-tt", "clock.omex")
    with zipfile.ZipFile("clock.omex") as archive:
        listed = {entry.get("location").removeprefix("./") for entry in ElementTree.XML(archive.read("manifest.xml"))}
        assert listed - {"."} == set(archive.namelist()) - {"manifest.xml"}
        assert b"arxiv:0805.0835" in archive.read("metadata.rdf")
        assert kai.load(archive.extract("rules.yaml")).channels == kai.load("minimal-rr-tt").channels


def test_sedml_is_valid_and_runs_with_the_model_beside_it(te, cli, minimal, tmp_path):
    cli("export minimal -o clock.sedml --hours 24 --set k2=0.3")
    assert libsedml.readSedMLFromFile("clock.sedml").getNumErrors() == 0
    code = te.sedml.tesedml.SEDMLCodeFactory(
        str(tmp_path / "clock.sedml"), workingDir=str(tmp_path), createOutputs=False
    )
    assert np.ravel(code.executePython()["dataGenerators"]["level_0"]) == ours(kai.load(minimal, {"k2": 0.3}))


def test_the_reaction_table_has_each_reaction_with_its_constant(cli):
    cli("export full -o full.csv")
    with open("full.csv", newline="") as file:
        rows = {row["reaction"]: row for row in csv.DictReader(file)}
    assert len(rows) == 903
    assert float(rows["T0_A -> T1_A"]["value"]) == pytest.approx(1.4e-2 * 105)
    assert float(rows["2 B2 -> B4"]["value"]) == pytest.approx(2e-5 * 105 * 28.5)


def test_a_formula_in_a_label_stays_text_in_the_table():
    kai.export_model(written('{format: 1, extends: minimal, reactions: {R0_flips: {eq: "=1+1"}}}'), "table.csv")
    assert ",'=1+1," in Path("table.csv").read_text()


@pytest.mark.parametrize(("module", "file"), [("basico", "a.cps"), ("antimony", "a.ant"), ("libsedml", "a.omex")])
def test_a_missing_package_gets_its_install_command(cli, monkeypatch, module, file):
    monkeypatch.setitem(sys.modules, module, None)
    assert "pip install" in cli(f"export minimal -o {file}", code=1)[1]
    assert not Path(file).exists()


@pytest.mark.parametrize("name", BUILT_IN)
def test_the_diagram_shows_every_state_and_species_family_but_not_every_reaction(name):
    model = kai.load(name)
    (ax,) = kai.diagram(model, "rules.svg").axes
    stated = [species for species in model.species.values() if species.state]
    wanted = {species.family for species in stated} | {f"{species.state} state" for species in stated}
    assert wanted <= {text.get_text() for text in ax.texts}
    assert 3 < len(ax.patches) < 70
    assert ElementTree.parse("rules.svg").getroot().tag.endswith("svg")


def test_in_a_notebook_a_model_is_a_table_of_its_families(full):
    rows = ElementTree.XML(full._repr_html_()).findall("tbody/tr")
    assert sum(int(row[-1].text) for row in rows) == 903
    assert len(rows) == len(full.families) < 50


def test_an_experiment_may_set_a_derived_constant(te, tmp_path):
    model = written("format: 1\nextends: minimal\nconstants: {k2: k1}\nexperiments: {slow: {k2: 0.1 /h}}")
    kai.export_model(model, "m.omex", hours=48)
    results = te.executeCombineArchive(str(tmp_path / "m.omex"), createOutputs=False)
    (generators,) = (one["dataGenerators"] for one in results.values())
    ours = kai.simulate(kai.load(model, {"k2": 0.1}), hours=48).p
    assert generators["level_1"].ravel() == pytest.approx(ours, abs=1e-4)


def test_the_diagram_names_the_species_that_change_a_rate():
    assert any("[A2, S]" in text.get_text() for text in kai.diagram("rust-2007").axes[0].texts)
