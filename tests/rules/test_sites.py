"""Monomers with several sites, starts that deal them out, and variants that add a site or a state."""

import math
from collections import Counter

import numpy as np
import pytest
import roadrunner
import yaml
from scipy.linalg import expm
from support import CASES, ONE_CORE, written

import kai_sbml as kai

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")

TRIMERS = {
    "volume": "1 fl",
    "multimers": {"m": {"size": 3, "states": ["U", "P"]}},
    "totals": {"N": 1000},
    "species": {"H{m}": {}, "Z": {}},
    "initial": {"H0": "N", "H{m}": {"value": "10 * P", "where": "P > 1"}},
    "constants": {"k": "0.3 /h", "v": "20 molecule/fl/h", "ks": "1e-4 fl/molecule/h"},
    "reactions": {
        "site": {"rule": "H{m} <-> H{m}", "monomer": "U -> P", "rate": ["k", "k / 2"]},
        "swap": {"rule": "H{m} + H{m} -> H{m} + H{m}", "monomer": "swap", "rate": "ks"},
        "by_name": {"rule": "H3 -> Z", "law": "k * H3"},
        "made": {"rule": "0 -> H{m}", "where": "P == 1", "rate": "v"},
        "made_by_name": {"rule": "Z -> H0", "rate": "k"},
        "catalysed": {"rule": "H2 -> H2 + Z", "rate": "k"},
    },
    "observables": {"p": "total(P)", "full": "H3", "z": "Z"},
}
TAG = {"multimers": {"m": {"sites": {"tag": ["plain", "tagged"]}}}}
TAGGING = {"reactions": {"tagging": {"rule": "H{m} -> H{m}", "monomer": "plain -> tagged", "rate": "k"}}}


def saved(rules, name="parent.yaml"):
    return written(yaml.safe_dump({"format": 1, **rules}, sort_keys=False), name)


def course(model, columns=("p", "full", "z")):
    return kai.simulate(model, hours=6, points=7, engine="scipy")[list(columns)].to_numpy()


def reactions_of(model):
    pairs = zip(model.channels, model.coefficients, strict=True)
    return Counter((one.factors, tuple(sorted(one.changes)), f"{constant:.10g}") for one, constant in pairs)


def test_two_sites_are_the_network_of_eight_invented_states():
    def of_trimers(name):
        text = (CASES / name).read_text().replace("size: 6", "size: 3")
        return kai.load(written(text))

    by_sites, by_states = of_trimers("ring-with-sites.yaml"), of_trimers("ring.yaml")
    assert by_sites.initial_amounts() == by_states.initial_amounts()
    assert reactions_of(by_sites) == reactions_of(by_states)


def test_each_monomer_is_a_markov_chain_of_its_own():
    model = {
        "volume": "1 fl",
        "multimers": {"m": {"size": 2, "sites": {"a": ["U", "T"], "b": ["atp", "adp"]}}},
        "species": {"H{m}": {}},
        "initial": {"H{m}": {"value": 500, "monomers": {"atp": 0.75, "adp": 0.25}}},
        "constants": {"k": "1 /h"},
        "reactions": {
            "both": {"rule": "H{m} <-> H{m}", "monomer": "U atp -> T adp", "rate": ["k", "0.2 * k"]},
            "one": {"rule": "H{m} -> H{m}", "monomer": "adp -> atp", "rate": "0.5 * k"},
            "if_atp": {"rule": "H{m} -> H{m}", "monomer": "T atp -> U", "rate": "0.1 * k"},
        },
        "observables": {"t": "total(T)", "d": "total(adp)"},
    }
    rates = np.zeros((4, 4))  # U atp, T atp, U adp, T adp
    for old, new, rate in [(0, 3, 1), (3, 0, 0.2), (2, 0, 0.5), (3, 1, 0.5), (1, 0, 0.1)]:
        rates[old, [old, new]] += -rate, rate
    shares = np.array([[750, 0, 250, 0] @ expm(rates * hours) for hours in range(7)])
    assert course(model, "td") == pytest.approx(shares @ [[0, 0], [1, 0], [0, 1], [1, 1]], rel=1e-6)


@pytest.mark.parametrize(
    "variant",
    [
        TAG,
        TAG | TAGGING,
        {"multimers": {"m": {"states": ["U", "P", "M"]}}},
        {"multimers": {"m": {"states": ["M", "P", "U"]}}},
        {"multimers": {"m": {"sites": {"tag": ["plain", "tagged"], "phosphate": ["U", "P", "M"]}}}} | TAGGING,
    ],
)
def test_all_that_a_variant_inherits_keeps_its_meaning(variant):
    expected, child = course(TRIMERS), kai.load({"extends": saved(TRIMERS), **variant})
    assert course(child) == pytest.approx(expected, rel=1e-6)
    assert kai.load(written(child.rule_text)).hash == child.hash
    grandchild = {"extends": written(child.rule_text), "multimers": {"m": {"sites": {"dye": ["dark", "lit"]}}}}
    assert sum(kai.load(grandchild).initial_amounts()) == 1050


def test_a_rule_that_cannot_say_what_becomes_of_a_new_site_is_refused_at_the_variant():
    rules = TRIMERS | {"reactions": {"reset": {"rule": "H3 -> H0", "rate": "k"}}}
    with pytest.raises(kai.KaiError, match=r"child.yaml:4: 'm' here breaks.*'H3', whose monomers have gained a site"):
        kai.load(saved({"extends": saved(rules), **TAG}, "child.yaml"))


def test_a_mixture_starts_binomially_and_a_tag_changes_nothing():
    run = kai.simulate(CASES / "mutant.yaml", hours=600)
    assert (run.pure[0], run.attrs["period_h"]) == pytest.approx((0.8**6, 18.448), rel=1e-4)
    assert kai.simulate(kai.load(CASES / "mutant.yaml", {"f": 0.5}), hours=1).pure[0] == pytest.approx(0.5**6)
    tagged = kai.simulate(CASES / "tagged.yaml", hours=6, points=61)
    assert tagged.p.to_numpy() == pytest.approx(run.p[:61].to_numpy(), abs=1e-6)
    assert tagged.share_tagged.to_numpy() == pytest.approx(0.3)


DEALT = TRIMERS | {
    "initial": {"H{m}": {"value": 10, "monomers": {"U": "a", "P": "b"}}},
    "constants": TRIMERS["constants"] | {"a": 0.9, "b": 0.1},
}


def test_each_stochastic_run_deals_anew_and_loses_no_multimer():
    starts = kai.simulate(DEALT, runs=400, seed=1, hours=0.01, points=2, species=True, **ONE_CORE).query("time == 0")
    assert set(starts.H0 + starts.H1 + starts.H2 + starts.H3) == {10}
    assert starts.p.mean() == pytest.approx(3, abs=4 * math.sqrt(2.7 / 400))  # binomial, of 30 monomers
    assert starts.p.var() == pytest.approx(2.7, rel=0.3)
    kai.export_model(DEALT, "a.xml", stochastic=True)
    assert sum(roadrunner.RoadRunner("a.xml")[f"H{n}"] for n in range(4)) == 10


@pytest.mark.parametrize("settings", [{"a": 0.5}, {"a": 1.2, "b": -0.2}])
def test_shares_that_do_not_add_up_are_refused(settings):
    with pytest.raises(kai.KaiError, match="must be 0 or more and add up to 1"):
        kai.simulate(kai.load(DEALT, settings))
    with pytest.raises(kai.KaiError, match=r"model:initial.H{m}.monomers: the shares"):
        kai.load(DEALT | {"constants": DEALT["constants"] | settings})


def test_a_start_takes_for_and_where():
    rules = {"extends": "minimal", "remove": ["T0"]}
    starts = {"{X}{i}": {"value": "64 * choose(n, i) / 2^n", "for": {"X": ["T", "R"]}, "where": "i < 3"}}
    assert kai.load(rules | {"initial": starts}).initial_amounts() == [1, 6, 15, 0, 0, 0, 0] * 2


def with_sites(size, *lengths):
    sites = {f"site{n}": [f"s{n}_{k}" for k in range(length)] for n, length in enumerate(lengths)}
    return {
        "volume": "1 fl",
        "multimers": {"m": {"size": size, "sites": sites}},
        "species": {"A{m}": {}, "B{m}": {}},
        "constants": {"k": "1 /h"},
        "reactions": {"r": {"rule": "A{m} -> B{m}", "monomer": "s0_0 -> s0_1", "rate": "k"}},
    }


def test_the_limit_is_on_species_and_a_refusal_gives_their_number():
    assert len(kai.load(with_sites(2, 12)).species) == 2 * math.comb(13, 2)
    assert len(kai.load(with_sites(1, *[2] * 8)).channels) == 128
    for size, lengths in [(6, (3, 3)), (6, (4, 2, 2, 2))]:
        count = 2 * math.comb(size + math.prod(lengths) - 1, size)
        with pytest.raises(kai.KaiError, match=f"would have {count:,} species, and the limit is 5,000"):
            kai.load(with_sites(size, *lengths))


@pytest.mark.parametrize(
    ("step", "cause"),
    [("s0_0 s0_1 -> s1_1", "states of one site"), ("s0_0 -> s1_1", "has to say what that site held: s1_0")],
)
def test_a_step_that_is_unclear_about_a_site_is_refused(step, cause):
    with pytest.raises(kai.KaiError, match=cause):
        kai.load(with_sites(2, 2, 2) | {"reactions": {"r": {"rule": "A{m} -> A{m}", "monomer": step, "rate": "k"}}})


@pytest.mark.parametrize(
    ("lines", "line"),
    [
        ("indices: {d: 0..n}\nspecies:\n  T{i}: {holds: {KaiC: 1, P: i, Dead: d}}\ncomponents: {Dead: {}}", 6),
        ("constants:\n  k_p_T: 1 /h\nremove:\n  - k_dp_T", 7),
        ("constants:\n  k_p_R: 2 /h\n  k_p_T: 1 uM", 6),
        ("sizes:\n  n: 0", 5),
        ("species:\n  A2: {holds: {KaiA: 2}}", 5),
    ],
)
def test_a_fault_that_a_variant_causes_is_at_the_variants_line(lines, line):
    child = written(f"format: 1\ntitle: a variant\nextends: full\n{lines}\n", "child.yaml")
    for name in (child, written("format: 1\nextends: child.yaml\nconstants: {k_b_B4: 2 * k_b_B4}", "grandchild.yaml")):
        with pytest.raises(kai.KaiError) as caught:
            kai.load(name)
        assert caught.value.where == f"child.yaml:{line}"
        assert not any(word in str(caught.value) for word in ("full.yaml", "Did you mean", "Choose from"))


def test_a_dict_is_a_model_like_any_other():
    rules = {"extends": "minimal", "constants": {"k1": "0.7 /h", "half": np.float64(0.5), "k2": "half * k1"}}
    model = kai.load(rules)
    assert model.values["k2"] == pytest.approx(0.35)
    kai.export_model(rules, "a.omex")
    run = kai.simulate(rules, hours=30, points=31)
    assert kai.simulate("a.omex", hours=30, points=31).p.to_numpy() == pytest.approx(run.p.to_numpy(), abs=1e-6)
    kai.save_table(run[["time", "p"]], "run.csv")
    start = kai.load(rules, {"k1": 0.68})
    kai.fit(start, "run.csv", {"p": "p"}, ["k1"], noise=0.01, search="local", starts=1, rules="fitted.yaml", **ONE_CORE)
    assert kai.load("fitted.yaml").values == pytest.approx(model.values, rel=1e-4)
    with pytest.raises(kai.KaiError, match=r"^model:constants.k1: .*unknown unit 'fortnight'"):
        kai.load({"extends": "minimal", "constants": {"k1": "1 fortnight"}})


def test_a_bionetgen_file_is_told_how_to_become_sbml(cli):
    assert "writeSBML()" in cli(f"check {written('begin model', 'a.bngl')}", code=1)[1]


def test_sbml_with_empty_lists_is_read_as_bionetgen_writes_it():
    text = kai.sbml_text(CASES / "negative-energy.yaml", level="L2V4")
    text = text.replace("<listOfRules>", "<listOfInitialAssignments></listOfInitialAssignments><listOfRules>")
    text = text.replace("</listOfProducts>", "</listOfProducts><listOfModifiers></listOfModifiers>")
    assert kai.simulate(written(text, "a.xml"), hours=20).p.iloc[-1] == pytest.approx(0.68858, abs=1e-5)
