"""The pooled form of a swap, against the same swap written out for every pair."""

import pickle
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import roadrunner
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import kai_sbml as kai
from kai_sbml.dynamics.attractors.conservation import conserved
from kai_sbml.equations.system import Equations

pytestmark = pytest.mark.filterwarnings("ignore:.*nothing uses")

RULES = [
    "R{m} + R{m} -> R{m} + R{m}",
    "R{m} + T{m} -> R{m} + R{m}",
    "T{m} + R{m} -> R{m} + T{m}",
    "R{m} + R{m} -> R{m} + T{m}",
    "{X}{m} + {Y}{m} -> {X}{m} + {Y}{m}",
    "{X}{m} + {Y}{m} -> {X}{m} + {X}{m}",
    "R{m} + E + T{m} -> E + R{m} + R{m}",
    "R{m} + R{m} + E -> R{m} + R{m} + F",
    "L{m} + R{m} -> R{m} + R{m}",
]
CONDITIONS = ["1", "P >= 1", "P >= 1 and Q2 <= 1", "P > P2", "U + U2 >= 2 or Q == 0", "P * Q2 != 1"]
FACTORS = ["1", "(1 + P)", "q^P2 * (1 + Q)", "(P + 2 * U2 + 1)", "q^abs(P - P2)", "if(U > 0, q, 1) / (1 + Q2)"]


def rule_file(path, rule=RULES[0], where="1", factor="1", size=3, start=None):
    swap = {"rule": rule, "monomer": "swap", "where": where, "rate": f"{'k3' if 'E' in rule else 'k2'} * {factor}"}
    swap |= {"for": {"X": ["R", "T"], "Y": ["R", "T"]}} if "{X}" in rule else {"frees": "A"} if "L" in rule else {}
    text = {
        "format": 1,
        "volume": "2 fl",
        "components": {"KaiA": {}},
        "multimers": {"m": {"size": size, "states": ["U", "P", "Q"]}},
        "species": {
            "R{m}": {},
            "T{m}": {},
            "L{m}": {"holds": {"KaiA": 2}},
            "A": {"holds": {"KaiA": 1}},
            "E": {},
            "F": {},
        },
        "constants": {"k2": "0.003 fl/molecule/h", "k3": "1e-4 fl^2/molecule^2/h", "q": 0.6},
        "initial": start or {"R00": 70, f"R{size}0": 50, "R11": 30, "T01": 40, "E": 20},
        "reactions": {"swap": swap},
        "observables": {"p": "R10 / total(U)"},
    }
    Path(path).write_text(yaml.safe_dump(text, sort_keys=False))
    return kai.load(path)


@settings(max_examples=40, deadline=None, derandomize=True)
@given(st.sampled_from(RULES), st.sampled_from(CONDITIONS), st.sampled_from(FACTORS), st.integers(2, 4))
def test_rates_jacobians_and_totals_are_those_of_the_pairs(tmp_path_factory, rule, where, factor, size):
    model = rule_file(tmp_path_factory.mktemp("swap") / "m.yaml", rule, where, factor, size)
    assert model.pooled
    pooled, pairs = Equations(model), Equations(replace(model, pooled=None))
    y = np.random.default_rng(size).uniform(1, 100, len(model.initial))
    for name in ("rhs", "jacobian", "by_constants"):
        expected = getattr(pairs, name)(0.0, y)
        assert getattr(pooled, name)(0.0, y) == pytest.approx(expected, abs=1e-11 * np.abs(expected).max())
    ours, theirs = (
        conserved(one, np.arange(len(y)), y, np.ones(len(one.layout.channels), bool)) for one in (pooled, pairs)
    )
    assert ours.T @ ours == pytest.approx(theirs.T @ theirs, abs=1e-8)


@pytest.mark.parametrize("engine", ["scipy", "roadrunner"])
def test_an_ode_run_does_not_write_out_the_pairs_and_a_stochastic_one_keeps_the_monomers(engine):
    model = pickle.loads(pickle.dumps(rule_file("m.yaml", RULES[1], "P >= 1", FACTORS[2], 4)))
    run = kai.simulate(model, hours=5, engine=engine)
    assert model.channels._items is None and model.families[0].reactions._items is None
    assert run.p.to_numpy() == pytest.approx(kai.simulate(replace(model, pooled=None), hours=5).p, rel=1e-5, abs=1e-9)
    noisy = kai.simulate(model, hours=5, method="ssa", seed=1, species=True)
    held = sum(noisy[name] * one.holds.get("P", 0) for name, one in model.species.items())
    assert noisy.R10.nunique() > 1 and held.nunique() == 1


def test_twelve_monomers_run_though_their_pairs_cannot_be_written_out():
    Path("m.yaml").write_text(
        "format: 1\nvolume: 1 fl\nmultimers: {m: {size: 12, states: [U, T, D, S]}}\nspecies: {'H{m}': {}}\n"
        "initial: {H0_0_0: 50, H12_0_0: 50}\nconstants: {k: 1e-2 fl/molecule/h}\n"
        "reactions: {swap: {rule: 'H{m} + H{m} -> H{m} + H{m}', monomer: swap, rate: k}}\n"
    )
    run = kai.simulate("m.yaml", hours=5, species=True)
    assert run.H6_0_0.iloc[-1] == pytest.approx(100 * 924 / 4096, rel=1e-5)  # the binomial distribution
    with pytest.raises(kai.KaiError, match=r"written out in pairs.*more than 500,000"):
        kai.simulate("m.yaml", hours=1, method="ssa")


@pytest.mark.parametrize("level", ["L3V2", "L2V4"])
def test_both_forms_of_file_give_the_same_run_in_roadrunner(cli, level):
    model = rule_file("m.yaml", RULES[6], "P >= 1", FACTORS[2])
    assert "ODEs only" in cli(f"build m.yaml --swaps pooled -o pooled.xml --level {level}")[1]
    cli("build m.yaml -o pairs.xml")
    texts = [Path(name).read_text(encoding="utf-8") for name in ("pooled.xml", "pairs.xml")]
    assert ["For ODEs only" in text for text in texts] == [True, False]
    assert kai.export.sbml.problems(texts[0]) == []
    for text in texts:
        theirs = roadrunner.RoadRunner(text).simulate(0, 5, 11, ["p"])[:, 0]
        assert theirs == pytest.approx(kai.simulate(model, hours=5, points=11).p.to_numpy(), abs=1e-5)
    with pytest.raises(kai.KaiError, match="ODEs only"):
        kai.export_model(model, "x.xml", stochastic=True, swaps="pooled")


@pytest.mark.parametrize("extension", [".xml", ".ant", ".omex", ".sedml", ".cps"])
def test_an_antimony_file_in_minutes_converts_to_each_format(cli, extension):
    Path("decay.ant").write_text(
        "unit minute = 60 second; unit time_unit = minute\n"
        "compartment c = 2; species p in c; p = 3; k = 0.01\np => ; c * k * p\n"
    )
    cli(f"export decay.ant --set k=0.02 --hours 2 -o out{extension}")
    expected = 3 * np.exp(-0.02 * 120)
    if extension == ".cps":
        import basico

        course = basico.run_time_course(model=basico.load_model("out.cps"), use_sbml_id=True)
        assert course.p.iloc[-1] == pytest.approx(expected, rel=1e-5)
        return
    if extension == ".sedml":
        assert 'outputEndTime="120"' in Path("out.sedml").read_text(encoding="utf-8")
    back = kai.simulate("out.model.xml" if extension == ".sedml" else f"out{extension}", hours=2, observe="p")
    assert back.p.iloc[-1] / back.p.iloc[0] == pytest.approx(expected / 3, rel=1e-6)
