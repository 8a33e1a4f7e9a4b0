"""Rules and settings as users write them: inherited values, exponents, multimers, time and temperature."""

import json
import math
from collections import Counter
from pathlib import Path

import numpy as np
import pytest
from support import CASES, ONE_CORE, mass_action, written

import kai_sbml as kai
from kai_sbml.export.sbml import problems

DECAY = "format: 1\nvolume: 1 fl\nspecies: {A: {}}\ninitial: {A: 1000}\n"


def left(text, hours=1, **more):
    return kai.simulate(written(text), hours=hours, **more).A.iloc[-1]


def test_outcomes_that_coincide_add_their_shares():
    text = (CASES / "same-outcome.yaml").read_text()
    assert left(text) == pytest.approx(1000 / math.e)
    assert left(text + "    weight: 1 + m") == pytest.approx(1000 / math.e)
    assert left(text.replace("rate: k", "rate: k * (1 + m)")) == pytest.approx(1000 * math.exp(-1.5))


def test_a_name_in_its_own_value_is_the_inherited_value(minimal):
    warmer = kai.load(CASES / "warmer.yaml")
    assert kai.simulate(warmer).attrs["period_h"] == pytest.approx(20.314, abs=1e-3)
    again = kai.load(written(f"format: 1\nextends: {CASES / 'warmer.yaml'}\nconstants: {{k1: k1 / 2}}\nvolume: 2 * V"))
    assert (again.values["k1"], again.values["V"]) == pytest.approx((0.6 * minimal.values["k1"], 57))
    assert kai.load(written(again.rule_text, "whole.yaml")).values == again.values


def test_a_unit_is_not_taken_for_an_inherited_constant_of_its_name():
    model = kai.load(written(f"format: 1\nextends: {CASES / 'hill.yaml'}\nconstants: {{h: h - 1, k: 0.2 /h}}"))
    assert (model.values["h"], model.values["k"]) == (11, 0.2)


def test_an_exponent_may_be_a_constant_if_the_units_cancel():
    assert kai.simulate(CASES / "hill.yaml", hours=600, observe="R").attrs["period_h"] == pytest.approx(24.32, abs=0.01)
    assert problems(kai.sbml_text(CASES / "hill.yaml")) == []
    for wrong in ("KI^2 / (KI^h + [R]^h)", "KI^h / (KI^h + [R]^(h + 1))"):
        with pytest.raises(kai.KaiError, match=r"depends on an exponent|mixes"):
            kai.load(written((CASES / "hill.yaml").read_text().replace("KI^h / (KI^h + [R]^h)", wrong)))


@pytest.mark.parametrize("order", [1, -1])
def test_a_concentration_is_one_in_the_final_volume(minimal, order):
    model = kai.load(minimal, dict([("N_C", "0.58uM"), ("V", "10fl")][::order]))
    assert model.values["N_C"] == pytest.approx(0.58 * 602.214076 * 10)


def test_the_volume_alone_keeps_the_molecules_and_says_so(minimal):
    with pytest.warns(kai.KaiNote, match="`beta` keeps"):
        assert kai.load(minimal, {"V": 10}).values["N_C"] == minimal.values["N_C"]


def test_beta_keeps_the_concentrations_of_a_model_without_totals():
    text = (
        DECAY + "constants: {v: 300 molecule/h, K: 200 molecule}\nreactions: {r: {rule: A -> 0, law: v * A / (K + A)}}"
    )
    assert kai.simulate(kai.load(written(text), beta=0.1), hours=2).A.iloc[-1] == pytest.approx(0.1 * left(text, 2))
    assert kai.load(mass_action({"A": 10}, [("A", "", 1.0)]), alpha=3).initial_amounts() == pytest.approx([30])


def test_a_chain_of_20_files_is_the_longest():
    written(DECAY + "constants: {k: 1 /h}\nreactions: {r: {rule: A -> 0, rate: k}}", "1.yaml")
    for n in range(2, 22):
        written(f"format: 1\nextends: {n - 1}.yaml", f"{n}.yaml")
    assert kai.load("20.yaml").values["k"] == 1
    with pytest.raises(kai.KaiError, match="more than 20 files"):
        kai.load("21.yaml")


def test_a_multimer_gives_the_network_that_was_indexed_by_hand():
    def network(model):
        pairs = zip(model.channels, model.coefficients, strict=True)
        return Counter((frozenset(one.factors), frozenset(one.changes), f"{k:.11g}") for one, k in pairs)

    by_hand, short = kai.load(CASES / "two-site-swap.yaml"), kai.load(CASES / "two-site-multimer.yaml")
    assert (list(short.species), len(short.channels)) == (list(by_hand.species), 18_704)
    assert network(short) == network(by_hand)
    table = kai.simulate(short, hours=24, points=13)
    assert table.attrs["engine"] == "scipy"
    assert table.p[[1, 3, 12]].tolist() == pytest.approx([0.70157, 0.81736, 0.82424], abs=1e-5)


DIMERS = """
    format: 1
    volume: 1 fl
    multimers: {m: {size: 2, states: [U, P]}}
    species: {"X{m}": {}, "Y{m}": {}}
    initial: {X0: 1000}
    constants: {k: 1 /h, back: 3 /h, pair: 1e-3 fl/molecule/h}
    observables: {p: total(P) / 2000, x: X0 + X1 + X2}
    reactions:
    """


def test_monomers_change_on_their_own_in_both_directions():
    table = kai.simulate(
        written(DIMERS + '  r: {rule: "X{m} <-> X{m}", monomer: U -> P, rate: [k, back]}'), hours=1, species=True
    )
    p = (1 - np.exp(-4 * table.time)) / 4
    assert np.allclose([table.p, table.X2 / 1000], [p, p**2], atol=1e-7)


def test_a_swap_of_like_monomers_counts_each_pair_of_them_once():
    table = kai.simulate(
        written(DIMERS + '  r: {rule: "X{m} + X{m} -> Y{m} + Y{m}", monomer: swap, rate: pair}'), hours=1
    )
    assert np.allclose(table.x, 1000 / (1 + 4 * table.time), rtol=1e-6)  # x^2 / 2 pairs, 4 ways, 2 lost


@pytest.mark.parametrize(
    ("family", "says"),
    [('"X{m} -> X{m}", monomer: U -> Q', "unknown state"), ('"X{m} -> X{m}", monomer: swap', "twice for a swap")],
)
def test_a_wrong_monomer_step_is_refused(family, says):
    with pytest.raises(kai.KaiError, match=says):
        kai.load(written(DIMERS + f"  r: {{rule: {family}, rate: k}}"))


@pytest.mark.parametrize(
    ("factor", "integral"),
    [
        ("1 + sin(2 * pi * time / day)", 6 + 12 / math.pi),
        ("if(mod(time, day / 6) < day / 24, 1, 0)", 2),
        ("cos(0 * time / day)", 6),
    ],
)
def test_a_law_may_follow_the_time(factor, integral):
    text = DECAY + f'constants: {{k: 0.1 /h, day: 24 h}}\nreactions: {{r: {{rule: A -> 0, law: "k * A * ({factor})"}}}}'
    assert left(text, 6) == pytest.approx(1000 * math.exp(-0.1 * integral), rel=1e-6)
    kai.export_model("model.yaml", "model.xml")
    assert kai.simulate("model.xml", hours=6).A.iloc[-1] == pytest.approx(left(text, 6), rel=1e-6)
    assert problems(Path("model.xml").read_text()) == []


@pytest.mark.parametrize(
    ("constants", "rate", "value"),
    [
        ("T: 35 °C, T0: 298.15 K, ten: 10 K", "k * 2^((T - T0) / ten)", 2),
        ("T: 35 degC, T0: 25 °C, E: 50 kJ/mol, R: 8.314 J/mol/K", "k * exp(E / R * (1 / T0 - 1 / T))", 1.92436),
        ("K: 3, twice: 2 * K, T: 300 K", "k * twice * T / T", 6),
    ],
)
def test_temperature(constants, rate, value):
    model = kai.load(
        written(DECAY + f'constants: {{k: 1 /h, {constants}}}\nreactions: {{r: {{rule: A -> 0, rate: "{rate}"}}}}')
    )
    assert model.coefficients[0] == pytest.approx(value, rel=1e-4)
    assert kai.load(model, {"T": "30°C"}).values["T"] == 303.15


def test_ten_degrees_celsius_is_not_taken_for_a_difference():
    with pytest.raises(kai.KaiError, match="like 10 K"):
        kai.load(
            written(
                DECAY + "constants: {k: 2^((35 °C - 25 °C) / 10 °C) * 1 /h}\nreactions: {r: {rule: A -> 0, rate: k}}"
            )
        )


@pytest.mark.parametrize("method", ["ode", "ssa"])
def test_a_step_repeats_until_its_end_or_the_runs(method):
    model = mass_action({"A": 0, "B": 0}, [("B", "", 1.0)])
    for until, doses in (({}, 13), ({"until": "2 d"}, 2)):
        protocol = [{"at": 6, "every": "1 d", "add": {"A": 1}, **until}]
        assert kai.simulate(model, method, hours=300, protocol=protocol).A.iloc[-1] == doses


def test_units_can_be_chosen_and_follow_a_dilution(cli):
    written("format: 1\nsteps: [{at: 5, dilute: 2}]", "thin.yaml")
    found = json.loads(cli("simulate minimal --hours 10h --protocol thin.yaml --units uM,percent -o t.csv --json")[0])
    first, *_, final = np.loadtxt("t.csv", delimiter=",", skiprows=1)
    assert (first[2] + first[3], final[2] + final[3]) == pytest.approx((0.58, 0.29))
    assert final[1] > 50
    assert (found["units"]["p"], found["units"]["T_total"]) == ("percent", "uM")


def test_a_scan_takes_a_list_and_its_units(minimal):
    table = kai.in_units(kai.scan(minimal, {"N_C": "0.02uM,0.58uM"}, **ONE_CORE), minimal, "uM", "percent")
    assert table.N_C.tolist() == pytest.approx([0.02, 0.58])
    assert table.p_max[1] == pytest.approx(85.4, abs=0.1)
    assert 0.02 < table.attrs["edges"][0]["value"] < 0.58
