"""all(), open families, patterns of names, and laws that read observables and shared sums."""

import math

import libsbml
import pytest
from support import CASES, ONE_CORE, written

import kai_sbml as kai

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")


def variant(text, parent="full"):
    return written(f"format: 1\nextends: {parent}\n{text}\n")


def test_all_runs_over_the_species_that_meet_a_condition(full):
    model = kai.load(CASES / "decay-of-all.yaml")
    decaying = {one.reactants[0][0] for one in model.families[-1].reactions}
    assert decaying == set(full.species) - {"A2", "B2", "B4"}
    assert kai.simulate(model, hours=24).left.iloc[-1] == pytest.approx(10000 * math.exp(-0.24))
    everything = variant('reactions: {out: {rule: "{S} -> 0", for: {S: all()}, rate: k_p_T, open: true}}')
    assert len(kai.load(everything).families[-1].reactions) == 87


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('reactions: {a: {rule: "T0 -> 0", rate: k_p_T, open: true}, b: {rule: "R0 -> 0", rate: k_p_T}}', "'b': unbal"),
        ('reactions: {a: {rule: "T1 -> 0", rate: k_p_T, open: true, conserves: P}}', "1 P on the left"),
        ('reactions: {a: {rule: "{S} -> T0", for: {S: all(KaiD > 0)}, rate: k_p_T}}', "model.yaml:3.*'KaiD'"),
        ('reactions: {a: {rule: "T0 -> R0", rate: p * k_p_T}}', "reads one is a 'law'"),
        ('constants: {"q_*": 2 * each}', "model.yaml:3.*no constant matches"),
        ("growth: {doubling: 3 fl}", "model.yaml:3.*unit of time"),
    ],
)
def test_a_fault_is_refused_with_its_cause(text, words):
    with pytest.raises(kai.KaiError, match=words):
        kai.load(variant(text))


def test_doubling_every_rate_halves_the_period_however_it_is_said(full, cli):
    half = kai.simulate(full).attrs["period_h"] / 2
    assert f"period {half:.3f} h" in cli("simulate full --set k_*=2*each")[0]
    warm = kai.simulate(kai.load(CASES / "warm-full.yaml", {"T": "40 °C"}))
    stepped = kai.simulate(full, protocol=[{"at": 10, "set": {"k_*": "each * 2"}}])
    seen = {"experiments": {"warm": {"set": {"k_*": "2 * each"}, "period": {"value": 12, "sd": 1}}}}
    scored = kai.score([full], seen, **ONE_CORE).predicted[0]
    assert [warm.attrs["period_h"], stepped.attrs["period_h"], scored] == pytest.approx([half] * 3, rel=1e-4)


def test_a_pattern_that_matches_nothing_is_refused(cli):
    assert "no constant matches" in cli("simulate full --set z_*=2*each", code=1)[1]
    with pytest.raises(kai.KaiError, match="no constant matches"):
        kai.simulate("full", protocol=[{"at": 1, "set": {"z?": "each"}}])


def test_a_long_sum_is_one_rule_in_the_sbml():
    document = libsbml.readSBMLFromString(kai.sbml_text(variant(
        'reactions: {a: {rule: "T{i} -> R{i}", law: "k_p_T * T{i} * total(KaiC, R) / N_C * p"}}'
    )))  # fmt: skip
    model = document.getModel()
    laws = [libsbml.formulaToL3String(model.getReaction(f"a_T{i}").getKineticLaw().getMath()) for i in range(7)]
    assert all("sum_1" in law and "R0" not in law for law in laws)
    assert "R0" in libsbml.formulaToL3String(model.getRule("sum_1").getMath()) and not model.getRule("sum_2")


def test_lin_2014_ticks_on_with_turnover_and_still_has_its_tally():
    model = kai.load(CASES / "lin-with-turnover.yaml", {"N_A": "5 uM", "N_C": "3.6 uM"})
    peaks_h = kai.simulate(model, hours=1000, engine="lanes").query("p > p.shift() and p > p.shift(-1)").time
    assert peaks_h.iloc[-1] > 960 and peaks_h.diff().iloc[-1] == pytest.approx(29.4, abs=0.15)
    named = variant('observables: {gap: "H - total(KaiC, with_B)"}', "lin-2014")
    table = kai.simulate(named, hours=30, observe="H", engine="lanes")
    assert table.H.max() > 1000 and table.gap.abs().max() < 1e-6
