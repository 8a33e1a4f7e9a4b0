import os
from xml.etree import ElementTree

import libsbml
import numpy as np
import pytest
import roadrunner
from support import BUILT_IN, CELLS, LARGE, ROOT, written

import kai_sbml as kai
from kai_sbml.export.sample import sample_sbml


def complaints(xml):
    document = libsbml.readSBMLFromString(xml)
    document.checkConsistency()
    return [document.getError(n).getMessage() for n in range(document.getNumErrors())]


@pytest.mark.parametrize("name", [*BUILT_IN, *CELLS, *(pytest.param(one, marks=pytest.mark.slow) for one in LARGE)])
def test_committed_sbml_is_current_and_passes_every_consistency_check(name):
    xml = kai.sbml_text(name)
    current = (ROOT / "models" / "sbml" / f"{name}.xml").read_bytes() == xml.encode()
    assert current, f"stale: run kai-sbml build {name} -o models/sbml/{name}.xml"
    is_sampled = name in LARGE or name.startswith("full-")  # the check takes time by the square of the reactions
    assert complaints(sample_sbml(kai.load(name))[0] if is_sampled else xml) == []


@pytest.mark.parametrize("level", ["L3V2", "L3V1", "L2V4"])
@pytest.mark.parametrize("stochastic", [False, True])
@pytest.mark.parametrize("name", ["minimal", "rust-2007", "van-zon-2007"])
def test_every_level_and_form_is_valid(name, stochastic, level):
    assert complaints(kai.sbml_text(name, stochastic, level)) == []


def test_stochastic_form_of_full_is_valid(full):
    assert complaints(kai.sbml_text(full, stochastic=True)) == []


@pytest.mark.parametrize("level", ["L3V1", "L2V4"])
def test_every_level_has_the_same_time_course(minimal, level):
    runner = roadrunner.RoadRunner(kai.sbml_text(minimal, level=level))
    theirs = runner.simulate(0, 48, 49, ["p"])[:, 0]
    assert np.allclose(theirs, kai.simulate(minimal, hours=48, points=49).p, atol=1e-4)


@pytest.mark.parametrize(("name", "value"), [("N_C", 5000), ("V", 10), ("kS", 0.03)])
def test_a_number_edited_in_the_sbml_acts_like_set(minimal, name, value):
    document = libsbml.readSBMLFromString(kai.sbml_text(minimal))
    element = document.getElementBySId(name)
    (element.setSize if name == "V" else element.setValue)(value)
    theirs = roadrunner.RoadRunner(libsbml.writeSBMLToString(document)).simulate(0, 48, 49, ["p"])[:, 0]
    assert np.allclose(theirs, kai.simulate(kai.load(minimal, {name: value}), hours=48, points=49).p, atol=2e-4)
    assert not np.allclose(theirs, kai.simulate(minimal, hours=48, points=49).p, atol=0.02)


def test_stochastic_form_has_whole_molecules_and_falling_like_pairs(minimal):
    runner = roadrunner.RoadRunner(kai.sbml_text(minimal, stochastic=True))
    assert runner["T0"] == 9955
    for count in (0, 1, 2, 7):
        runner["R1"] = count
        share = 1 / 3  # C20
        assert runner["shuffle_RR_R1_to_R0_R2"] == pytest.approx(share * runner["kS"] / 28.5 * count * (count - 1))


def test_full_is_curated(full):
    document = libsbml.readSBMLFromString(kai.sbml_text(full))
    model = document.getModel()

    def resources(element):
        return {term.getResourceURI(n) for term in element.getCVTerms() for n in range(term.getNumResources())}

    def identifiers(element):
        return {uri.removeprefix("https://identifiers.org/") for uri in resources(element)}

    assert identifiers(model) >= {"arxiv:0805.0835", "taxonomy:1140", "GO:0007623"}
    assert identifiers(model.getSpecies("T3_A_B")) == {"uniprot:Q79PF4", "uniprot:Q79PF5", "uniprot:Q79PF6"}
    laws = [reaction.getKineticLaw() for reaction in model.getListOfReactions()]
    for element in (*model.getListOfSpecies(), *model.getListOfReactions(), *model.getListOfParameters(), *laws):
        assert element.isSetSBOTerm()
    groups = model.getPlugin("groups").getListOfGroups()
    assert {group.getId(): group.getNumMembers() for group in groups} == {f.id: len(f.reactions) for f in full.families}
    assert model.getAssignmentRuleByVariable("p") is not None
    assert "our inference" in " ".join(model.getNotesString().split())


def test_text_stays_text():
    text = "</p><script>a & b &amp; ]]> <!-- é"
    name = "a &b;.yaml" if os.name == "nt" else "a <b>.yaml"
    model = kai.load(written(f"format: 1\nextends: minimal\ntitle: '{text}'\nnotes: '{text}'", name))
    xml = kai.sbml_text(model)
    root = ElementTree.fromstring(xml)
    assert root[0].get("name") == text
    assert text in "".join(root.itertext())
    assert complaints(xml) == []
    assert "<b>" not in model._repr_html_()
