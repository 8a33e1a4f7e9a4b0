import json
import math
import tracemalloc
from pathlib import Path

import jsonschema
import numpy as np
import pytest
import yaml
from support import BUILT_IN, CASES, ROOT, written

import kai_sbml as kai
from kai_sbml.rules.rulefile import SCHEMA

BASE = """\
format: 1
title: Décroissance
volume: 2 fl
totals: {N_X: 100}
components: {X: {}}
indices: {i: 0..2}
species:
  S{i}: {holds: {X: 1}}
  NO: {holds: {X: 1}}
  Y: {holds: {X: 2}}
initial: {S0: N_X}
constants:
  k_step: 1e-4 /s
  k_pair: 0.5 /µM/h
reactions:
  step: {rule: "S{i} -> S{i+1}", rate: k_step, where: i < 2}
  last: {rule: S2 -> NO, rate: k_step}
  pair: {rule: 2 NO -> Y, rate: k_pair}
observables:
  p: S0 / total(X)
"""


def refusal(text):
    with pytest.raises(kai.KaiError) as caught:
        kai.load(written(text))
    return str(caught.value)


def test_a_first_order_chain_follows_its_closed_form():
    table = kai.simulate(written(BASE), hours=10, species=True)
    kt = 0.36 * table.time
    assert np.allclose(table.p, np.exp(-kt), atol=1e-6)
    assert np.allclose(table.S2, 100 * kt**2 / 2 * np.exp(-kt), atol=1e-4)


@pytest.mark.parametrize(
    "saved",
    [
        BASE.encode("utf-8-sig"),
        BASE.encode("utf-16"),
        BASE.encode("utf-16-be"),
        BASE.replace("\n", "\r\n").encode(),
        BASE.replace("\n", "\r").encode(),
        BASE.replace("µM", "uM").encode(),
        BASE.replace("µM", "\u03bcM").encode(),
        BASE.replace("1e-4 /s", "1.0 × 10⁻⁴ s⁻¹").encode(),
        BASE.replace("1e-4 /s", "0.006 per min").encode(),
        BASE.replace("->", "→").encode(),
        f"---\n{BASE}...\n".encode(),
    ],
    ids=range(11),
)
def test_files_as_people_save_them(saved):
    Path("saved.yaml").write_bytes(saved)
    model = kai.load("saved.yaml")
    assert model.title == "Décroissance"
    assert list(model.species) == ["S0", "S1", "S2", "NO", "Y"]
    assert model.values == pytest.approx({"V": 2, "N_X": 100, "k_step": 0.36, "k_pair": 0.5 / 602.214076})


@pytest.mark.parametrize(
    ("right", "wrong", "line", "says"),
    [
        ("constants:", "constans:", 12, "Did you mean 'constants'?"),
        ("rate: k_pair", "rat: k_pair", 18, "Did you mean 'rate'?"),
        ("rate: k_pair", "rate: k_piar", 18, "Did you mean 'k_pair'?"),
        ("S2 -> NO", "S2 -> No", 17, "Did you mean 'NO'?"),
        ("1e-4 /s", "1e-4 /secnd", 13, "Did you mean 'second'?"),
        ("title: Décroissance", "extends: ful", 2, "Did you mean 'full'?"),
        ("title: Décroissance", "extends: model.yaml", 2, "cycle: model.yaml -> model.yaml"),
        ("  k_pair:", "  k_step:", 14, "duplicate key 'k_step'"),
        ("1e-4 /s", "-1e-4 /s", 13, "negative"),
        ("1e-4 /s", "1e999 /s", 13, "finite"),
        ("1e-4 /s", ".nan", 13, "finite"),
        ("1e-4 /s", "1/0", 13, "zero"),
        ("/µM/h", "/h", 18, "wrong dimension"),
        ("2 fl", "2 h", 3, "unit of volume"),
        ("i < 2", "i < 3", 16, "index out of range: with i = 2, 'S{i+1}' is 'S3'"),
        ("2 NO -> Y", "NO + S0 -> 2 Y", 18, "unbalanced reaction 'NO + S0 -> 2 Y': 2 X on the left, 4 on the right"),
        ("2 NO -> Y", "2 NO = Y", 18, "exactly one arrow"),
        ("2 NO -> Y", "2 NO <-> Y", 18, "takes two"),
        ("format: 1", "format: 2", 1, "upgrade"),
        ("format: 1", "notes: none", 1, "Add format: 1"),
        ("  k_pair", "\tk_pair", 14, "not tabs"),
        ("  p:", "  S0:", 20, "already taken"),
        ("1e-4 /s", "__import__('os').mkdir('ran')", 13, "k_step"),
        ("1e-4 /s", "!!python/object/apply:os.mkdir [ran]", 13, "tag"),
    ],
)
def test_a_mistake_is_refused_with_its_line_and_cause(right, wrong, line, says):
    message = refusal(BASE.replace(right, wrong))
    assert message.startswith(f"model.yaml:{line}: ")
    assert says in message
    assert not Path("ran").exists()


def test_a_legacy_code_page_is_refused_rather_than_guessed():
    Path("old.yaml").write_bytes(BASE.encode("cp1252"))
    with pytest.raises(kai.KaiError, match=r"old\.yaml:2: .*Save the file as UTF-8"):
        kai.load("old.yaml")


def test_a_shuffle_that_loses_phosphate_is_refused():
    amended = '{format: 1, extends: minimal, reactions: {shuffle_RR: {outcomes: {k: 0..n, l: "i + j - k - 1"}}}}'
    assert "P on the left" in refusal(amended)


OVERSIZED = {
    "file": BASE + "#" * 1_000_000,
    "nesting": BASE + "notes: " + "[" * 5000 + "]" * 5000,
    "aliases": BASE + "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}x]\n" for n in range(1, 12)),
    "expression": BASE.replace("1e-4 /s", "1 + " * 1000 + "1"),
    "brackets": BASE.replace("1e-4 /s", "-(" * 300 + "1" + ")" * 300),
    "formulas": BASE + "formulas:\n  f0: k_step\n" + "".join(f"  f{n}: f{n - 1} + f{n - 1}\n" for n in range(1, 60)),
    "species": BASE.replace("0..2", "0..1000000000"),
    "reactions": BASE.replace("0..2", "0..4000").replace("S2 -> NO,", '"S{i} -> S{j}", for: {j: 0..4000},'),
}


@pytest.mark.parametrize("kind", OVERSIZED)
def test_past_a_limit_the_refusal_takes_little_memory(kind):
    tracemalloc.start()
    message = refusal(OVERSIZED[kind])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert "limit" in message
    assert peak < 100e6


def test_extends_adds_replaces_amends_and_removes():
    written(BASE, "base.yaml")
    variant = kai.load(
        written("""
        format: 1
        extends: base.yaml
        remove: [pair, k_pair]
        constants: {k_step: 2 /h, k_back: k_step / 4}
        reactions:
          step: {where: i < 1}
          last: {rule: S1 -> NO, rate: k_step}
          back: {rule: NO -> S0, rate: k_back}
        """)
    )
    assert [reaction.equation for reaction in variant.reactions] == ["S0 -> S1", "S1 -> NO", "NO -> S0"]
    assert variant.values == {"V": 2, "N_X": 100, "k_step": 2, "k_back": 0.5}
    assert kai.load(variant, {"k_step": 8}).values["k_back"] == 2


def test_a_misspelt_override_is_not_taken_for_a_new_constant():
    assert "Did you mean 'k_dp_T'?" in refusal("{format: 1, extends: full, constants: {k_dp_t: 1 /h}}")


def test_a_rate_law_follows_the_michaelis_menten_solution():
    model = written("""
        format: 1
        volume: 1 fl
        species: {S: {}}
        initial: {S: 2 uM}
        constants: {v_max: 0.5 uM/h, K: 1 uM}
        reactions:
          use: {rule: S -> 0, law: "v_max * [S] / (K + [S])"}
        """)
    table = kai.simulate(model, hours=5)
    micromolar = table.S / 602.214076
    assert np.allclose(2 - micromolar + np.log(2 / micromolar), 0.5 * table.time, atol=1e-5)


@pytest.mark.parametrize(
    ("text", "value"),
    [("2^3^2", 512), ("-2^2 + 5", 1), ("choose(6, 2)", 15), ("if(1 < 2 <= 2, 3, 4)", 3), ("ln(8) / 3", math.log(2))],
)
def test_arithmetic(minimal, text, value):
    assert kai.load(minimal, {"k1": text}).values["k1"] == pytest.approx(value)


@pytest.mark.parametrize("name", BUILT_IN)
def test_built_in_models_fit_the_schema_as_an_editor_reads_them(name):
    schema = json.loads(SCHEMA.read_text(encoding="utf-8"))
    document = yaml.safe_load((ROOT / "models" / f"{name}.yaml").read_text(encoding="utf-8"))
    jsonschema.validate(document, schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(document | {"reaction": {}}, schema)


@pytest.mark.parametrize("name", ["full-as-printed", "van-zon-2007"])
def test_merged_rules_are_a_rule_file_for_the_same_model(name):
    model = kai.load(name)
    again = kai.load(written(model.rule_text))
    assert (again.channels, again.values) == (model.channels, model.values)


def test_swaps_that_change_nothing_do_not_count_toward_the_limit(monkeypatch):
    monkeypatch.setattr("kai_sbml.rules.families.COUNT_FIRST", 100)
    monkeypatch.setattr("kai_sbml.rules.families.MAX_REACTIONS", 18_704)
    rules = (CASES / "two-site-multimer.yaml").read_text()
    assert len(kai.load(written(f"{rules}notes: at the limit\n")).channels) == 18_704
