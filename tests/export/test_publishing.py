"""What a researcher publishes: a methods section, a settled start, and the model's creators."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import libsbml
import pytest
from support import written

import kai_sbml as kai

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
AWKWARD = r"""
format: 1
extends: minimal
title: '50% of \input{secret} & $x_1^2$ ~ #1 <b> é α 中'
constants: {k1: {value: 0.5 /h, source: '[1] \end{longtable} }'}}
creators: [{given: A & B, family: <C>}]
date: 2026-03-01
"""


def test_a_methods_section_has_the_rules_and_keeps_text_as_text():
    kai.export_model(written(AWKWARD), "methods.tex")
    text = Path("methods.tex").read_text(encoding="ascii")
    assert r"\input" not in text and r"50\% of \textbackslash{}input\{secret\}" in text
    assert text.count(r"\begin{longtable}") == text.count(r"\end{longtable}")
    assert all(words in text for words in ("0.5 /h", r"\emph{where}", r"\text{T}_{i} \rightarrow \text{T}_{i+1}"))
    if shutil.which("pdflatex"):
        subprocess.run(["pdflatex", "-halt-on-error", "methods.tex"], check=True, stdin=subprocess.DEVNULL)


def printed(model):
    kai.export_model(model, "methods.tex")
    return re.sub(r"\\(?:text\b|displaystyle|left\b|right\b|,)|[{} $]", "", Path("methods.tex").read_text("ascii"))


def test_the_odes_have_like_terms_collected_and_exact_weights():
    """d[T0]/dt is the paper's Eq. 1. Of the 1 + 6 + 15 + 20 ways for R6 and T0, the first gives an R0."""
    text = printed("minimal")
    assert r"\fracd[T_0]dt&=&-k_1[T_0]+k_2[R_0]-k_S[R_6][T_0]\tabularnewline" in text
    assert r"+\tfrac142k_S[R_6][T_0]" in text
    assert r"\binom\operatornamemin(i+j,2n-i-j)" in text


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("a - (b - c)", "a-(b-c)"),
        ("(a + b) * c / a", r"\frac(a+b)ca"),
        ("(-a)^2 * 3", r"(-a)^2\cdot3"),
        ("(a^b)^c", "(a^b)^c"),
        ("k1 * k_1 * k2", r"k1k\_1k_2"),
    ],
)
def test_a_formula_keeps_its_brackets_and_its_names_apart(formula, expected):
    constants = dict.fromkeys(("a", "b", "c", "k1", "k_1", "k2"), 2) | {"k": "1 /h"}
    rules = {"volume": "1 fl", "species": {"X": {}}, "constants": constants, "formulas": {"f": formula}}
    assert f"f&{expected}\\tabularnewline" in printed(
        kai.load(rules | {"reactions": {"r": {"rule": "X -> 0", "rate": "k"}}})
    )


def test_a_long_part_that_laws_share_is_written_once():
    rules = {"volume": "1 fl", "species": {"X": {}, "Y": {}}, "constants": {"k": "1 /h", "K": "1 uM", "u1": 2}}
    rules |= {"formulas": {"on": "[Y] / (u1 * K + [Y])"}, "observables": {"p": "X"}}
    reactions = {"a": {"rule": "X -> Y", "law": "k * on * X"}, "b": {"rule": "Y -> 0", "law": "k * on * V * K"}}
    text = printed(kai.load(rules | {"reactions": reactions | {"c": {"rule": "X -> 0", "law": "k * X / u1"}}}))
    assert r"-\frac1V\frackXu_1\tabularnewline" in text
    assert r"\fracd[Y]dt&=&k\mathituu_1[X]-\frac1Vk\mathituu_1VK\tabularnewline" in text
    assert r"\mathituu_1&=&\frac[Y]u_1K+[Y]\tabularnewline" in text


def test_two_subscripts_are_kept_apart_and_a_quotation_opens():
    text = printed("full")
    assert r"T_i,X\rightarrowT_i-1,X" in text and "``Mechanism" in text


def test_greek_and_nordic_letters_are_letters():
    text = printed(kai.load({"extends": "minimal", "title": "ΔkaiB, λ = 2, after Sørensen and Weiß"}))
    assert r"\DeltakaiB,\lambda=2,afterS\orensenandWei\ss" in text


def test_show_defines_each_family(cli):
    family = json.loads(cli("show full --json")[0])["families"]["shuffle_RR"]
    assert (family["where"], family["outcomes"]) == ("k <= l <= n", "k in 0..n, l in i + j - k")
    assert "where k <= l <= n" in cli("show full")[0]


@pytest.mark.parametrize("name", ["minimal", "minimal-no-shuffling"])
def test_a_settled_model_has_no_transient(cli, name):
    cli(f"build {name} --settled -o settled.xml")
    late, now = kai.simulate(name, hours=2000).attrs, kai.simulate("settled.xml", hours=72).p
    assert [now[0], now.max(), now.min()] == pytest.approx([late["p_max"]] * 2 + [late["p_min"]], abs=2e-4)


def test_creators_go_into_the_sbml_and_not_into_a_variant():
    document = libsbml.readSBMLFromString(kai.sbml_text(written(AWKWARD)))
    history = document.getModel().getModelHistory()
    assert (history.getCreator(0).getGivenName(), history.getCreator(0).getFamilyName()) == ("A & B", "<C>")
    assert history.getCreatedDate().getDateAsString().startswith("2026-03-01")
    assert "A &amp; B" not in kai.sbml_text(written("format: 1\nextends: model.yaml", "variant.yaml"))
    with pytest.raises(kai.KaiError, match="no day"):
        kai.load(written(AWKWARD.replace("03-01", "02-30")))


def test_a_variant_is_derived_from_its_parents_paper_and_not_described_by_it():
    def sources(model):
        document = libsbml.readSBMLFromString(kai.sbml_text(model))
        terms = [one for one in document.getModel().getCVTerms() if one.getQualifierType() == libsbml.MODEL_QUALIFIER]
        return {one.getModelQualifierType(): one.getResourceURI(0).partition(".org/")[2] for one in terms}

    described, derived, paper = libsbml.BQM_IS_DESCRIBED_BY, libsbml.BQM_IS_DERIVED_FROM, "arxiv:0805.0835"
    variant = "format: 1\nextends: minimal\n"
    assert sources("minimal") == {described: paper}
    assert sources(written(variant)) == {derived: paper}
    assert sources(written(variant + "annotations: {publication: 'doi:10.1/x'}")) == {described: "doi:10.1/x"}
    assert sources(written(variant + "remove: [publication]")) == {}
