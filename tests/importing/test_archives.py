"""Archives as other tools write them, and settings in SBML of every level."""

import zipfile

import libsbml
import pytest
from support import from_antimony, written

import kai_sbml as kai

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
PARAMETER = "/sbml:sbml/sbml:model/sbml:listOfParameters/sbml:parameter[@id='k']"


def decay(k):
    with open(from_antimony(f"compartment c = 2; species A in c = 10; r: A -> ; c * k * A; k = {k}; j = 7")) as file:
        return file.read()


def archive(members, master="", kind="application/xml"):
    with zipfile.ZipFile("a.omex", "w") as file:
        for name, text in members.items():
            file.writestr(name, text)
        if kind:
            rows = [f'<content location="./{name}" format="{kind}" master="{name == master}"/>' for name in members]
            file.writestr("manifest.xml", f"<omexManifest>{''.join(rows)}</omexManifest>")
    return "a.omex"


def sedml(models, task="m"):
    tasks = f'<listOfTasks><task id="t" modelReference="{task}"/></listOfTasks>'
    return f'<sedML xmlns="http://sed-ml.org/"><listOfModels>{models}</listOfModels>{tasks}</sedML>'


def model(name, source, *changes):
    return f'<model id="{name}" source="{source}"><listOfChanges>{"".join(changes)}</listOfChanges></model>'


@pytest.mark.parametrize("kind", ["https://identifiers.org/combine.specifications:sbml", "application/xml", ""])
def test_a_model_is_known_by_its_content(kind):
    assert kai.load(archive({"notes.xml": "<notes/>", "models/m.xml": decay(3)}, kind=kind)).values["k"] == 3


def test_the_model_is_that_of_the_master_sedml_with_its_changes():
    start = """<changeAttribute target="//sbml:species[@id='A']/@initialAmount" newValue="8"/>"""
    rate, formula = (
        f'<{tag} target="{PARAMETER}/@value" newValue="5"/>' for tag in ("changeAttribute", "computeChange")
    )
    members = {"draft.xml": decay(1), "models/final.xml": decay(2), "old.sedml": sedml(model("m", "draft.xml"))}
    members["runs/new.xml"] = sedml(model("m", "../models/final.xml", start) + model("n", "#m", rate, formula), "n")
    with pytest.warns(kai.KaiNote, match=r"A = 8; k = 5.*Passed over: the computeChange of 'k'.*draft.*old.sedml"):
        loaded = kai.load(archive(members, master="runs/new.xml"))
    assert (loaded.values["k"], loaded.initial_amounts()) == (5, [8])


def test_a_missing_source_is_not_guessed_among_several_models():
    members = {"a.xml": decay(1), "b.xml": decay(2), "run.sedml": sedml(model("m", "urn:miriam:biomodels.db:12"))}
    with pytest.raises(kai.KaiError, match="not among its SBML files"):
        kai.load(archive(members))


@pytest.mark.parametrize("level", [(1, 2), (2, 1), (2, 2), (2, 5), (3, 1)])
@pytest.mark.parametrize("settings", [{"A": 3}, {"A": "2 * A"}, {"A": "j", "k": "j / 2"}, {"c": 4}, {"alpha": 2}])
def test_a_setting_gives_a_valid_file_of_any_level(level, settings):
    document = libsbml.readSBMLFromString(decay(0.5))
    assert document.setLevelAndVersion(*level, False)
    changed = kai.load(written(libsbml.writeSBMLToString(document), "old.xml"), settings)
    kai.export_model(changed, "new.xml")
    new, back = libsbml.readSBML("new.xml"), kai.load("new.xml")
    new.checkConsistency()
    assert new.getNumErrors(libsbml.LIBSBML_SEV_ERROR) == 0
    assert (back.initial_amounts(), back.values) == (pytest.approx(changed.initial_amounts()), changed.values)


def test_petab_2_is_refused_by_name():
    with pytest.raises(kai.KaiError, match="PEtab version 2"):
        kai.fit(written("format_version: 2.0.0\nparameter_files: [p.tsv]\nmodel_files: {}", "problem.yaml"))


def test_a_change_of_something_that_is_not_there_is_passed_over():
    """`A` is a species, and no parameter."""
    change = f'<changeAttribute target="{PARAMETER.replace("k", "A")}" newValue="5"/>'
    with pytest.warns(kai.KaiNote, match="Passed over: the changeAttribute"):
        loaded = kai.load(archive({"m.xml": decay(1), "run.sedml": sedml(model("m", "m.xml", change))}))
    assert loaded.initial_amounts() == [20]
