"""A multimer's reactions against a count over labelled monomers, and the names that its rules can see."""

import itertools
import random
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
import yaml
from support import CASES, written

import kai_sbml as kai
from kai_sbml.equations.system import Equations

# The two reactants' forms, the products', and a condition and a factor of the rate, each in YAML and in Python.
FORMS = [("HH", "HH"), ("HH", "RH"), ("HH", "RR"), ("RH", "RR"), ("RH", "HR"), ("HR", "HR")]
CONDITIONS = [("1", lambda a, b: True), ("U > U2", lambda a, b: a > b), ("U + U2 >= 2", lambda a, b: a + b >= 2)]
FACTORS = [("1", lambda a, b: 1), ("(1 + U)", lambda a, b: 1 + a), ("2^(U - U2)", lambda a, b: 2.0 ** (a - b))]


def swap_model(states, size, forms, condition, factor, catalyst_at):
    sides = [[f"{form}{{m}}" for form in side] for side in forms]
    for side, place in zip(sides, catalyst_at or (), strict=False):
        side.insert(place, "E")
    rules = {
        "format": 1,
        "volume": "1 fl",
        "multimers": {"m": {"size": size, "states": states}},
        "species": {"H{m}": {}, "R{m}": {}, "E": {}},
        "constants": {"k": f"0.01 /h * (1 fl/molecule)^{len(sides[0]) - 1}"},
        "reactions": {
            "swap": {
                "rule": " -> ".join(" + ".join(side) for side in sides),
                "monomer": "swap",
                "where": condition,
                "rate": f"k * {factor}",
            }
        },
    }
    return kai.load(written(yaml.safe_dump(rules, sort_keys=False)))


def name_of(form, monomers, states):
    return form + "".join(str(monomers.count(state)) for state in states[1:])


def counted_drift(tube, states, forms, condition, factor):
    """Every two molecules and every monomer of each, one by one."""
    drift = Counter()
    for pair in itertools.combinations(tube, 2):
        orders = [
            (a, b)
            for a, b in (pair, pair[::-1])
            if a[0] + b[0] == forms[0] and condition(a[1].count("U"), b[1].count("U"))
        ]
        for (form_a, a), (form_b, b) in orders:
            rate = 0.01 * factor(a.count("U"), b.count("U")) / len(orders)
            for i, j in itertools.product(range(len(a)), repeat=2):
                drift[name_of(form_a, a, states)] -= rate
                drift[name_of(form_b, b, states)] -= rate
                drift[name_of(forms[1][0], [*a[:i], b[j], *a[i + 1 :]], states)] += rate
                drift[name_of(forms[1][1], [*b[:j], a[i], *b[j + 1 :]], states)] += rate
    return drift


@pytest.mark.parametrize("seed", range(54))
def test_a_swap_fires_as_a_count_over_labelled_monomers_says(seed):
    chance = random.Random(seed)
    forms, condition, factor = list(itertools.product(FORMS, CONDITIONS, FACTORS))[seed]
    states, size = chance.choice([["U", "P"], ["U", "P", "P2"], ["U", "T", "D", "S"]]), chance.randint(2, 3)
    catalyst_at = chance.choice([None, (chance.randint(0, 2), chance.randint(0, 2))])
    model = swap_model(states, size, forms, condition[0], factor[0], catalyst_at)
    tube = [(chance.choice("HR"), chance.choices(states, k=size)) for _ in range(30)]
    amounts = Counter(name_of(*molecule, states) for molecule in tube) + Counter(E=1)
    rates = model.evaluated([one.propensity for one in model.channels], 0, [amounts[name] for name in model.initial])
    expected = counted_drift(tube, states, forms, condition[1], factor[1])
    assert max(map(abs, expected.values())) > 0.01
    assert Equations(replace(model, pooled=None)).stoichiometry() @ np.array(rates, float) == pytest.approx(
        [expected[name] for name in model.initial], abs=1e-10
    )


def test_a_total_counts_the_species_and_not_the_reactant():
    assert kai.simulate(CASES / "total-in-multimer.yaml", hours=5).u.iloc[-1] == pytest.approx(100, rel=1e-7)


@pytest.mark.parametrize("name", ["catalysed-swap", "state-names"])
def test_dimers_mix_as_the_closed_form_says(name):
    mixed = 100 * (1 - np.exp(-0.8))
    assert kai.simulate(CASES / f"{name}.yaml", hours=1).mixed.iloc[-1] == pytest.approx(mixed, rel=1e-7)


@pytest.mark.parametrize("start", [{"H0": 200}, {"H0": 0, "H1": 200}, {"H0": 100, "H2": 100}])
def test_a_change_of_form_does_not_depend_on_the_monomers(start):
    table = kai.simulate(kai.load(CASES / "asymmetric-swap.yaml", start), hours=10)
    assert table.H.iloc[-1] == pytest.approx(200 / (1 + 2e-4 * 200 * 10), rel=1e-7)


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("state-names", "rate: k}", "rate: k, where: P2 > 0}", "'P2' has two meanings"),
        ("state-names", "rate: k}", "rate: k, for: {m2: 0..1}}", "Give the index another name"),
        ("state-names", '"H{m} + H{m} ->', '"2 H{m} + H{m} ->', "Leave the number out"),
        ("catalysed-swap", "[U, P]}}", "[U, E]}}\nformulas: {f: E}", None),
        ("total-in-multimer", "Inert: {}}", "Inert: {}, P: {}}\nformulas: {f: P}", None),
        ("total-in-multimer", "* total(U)", "* total(U) * Inert / Inert", None),
    ],
)
def test_a_name_with_two_meanings_is_refused_only_where_it_is_used(name, old, new, message):
    path = written((CASES / f"{name}.yaml").read_text(encoding="utf-8").replace(old, new))
    if message is None:
        assert kai.load(path).reactions
    else:
        with pytest.raises(kai.KaiError, match=message):
            kai.load(path).reactions  # noqa: B018


def test_a_species_that_is_named_like_a_state_is_not_taken_for_a_count():
    text = (CASES / "total-in-multimer.yaml").read_text(encoding="utf-8")
    with pytest.raises(kai.KaiError, match="'P' has two meanings"):
        kai.load(written(text.replace("Inert", "P").replace("* total(U)", "* P")))


def test_a_clash_with_an_inherited_name_is_blamed_on_the_variant(cli):
    error = cli(["check", str(CASES / "warm.yaml")], 1)[1]
    assert "warm.yaml:6: the name 'T0' is already taken by the species" in error
    assert "Rename this constant" in error
