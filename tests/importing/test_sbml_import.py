"""SBML files that other tools wrote, against closed forms and against the rule files that they came from."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from support import ONE_CORE, from_antimony, written

import kai_sbml as kai

HOURS = "unit time_unit = 3600 second; unit substance = item\n"


def final(model, method, column, hours, runs=1, **more):
    table = kai.simulate(model, method, hours=hours, points=2, runs=runs, seed=1, species=True, **ONE_CORE, **more)
    return table[table.time == hours][column]


@pytest.mark.parametrize("stochastic", [False, True])
@pytest.mark.parametrize("level", ["L3V2", "L2V4"])
def test_our_own_sbml_comes_back_as_the_same_propensities(minimal, stochastic, level):
    small = kai.load(minimal, beta=0.01)
    kai.export_model(small, "back.xml", stochastic=stochastic, level=level)
    back = kai.load("back.xml")
    assert not back.not_mass_action

    def propensities(model):
        pairs = zip(model.channels, model.coefficients, strict=True)
        return {(frozenset(one.factors), frozenset(one.changes)): constant for one, constant in pairs}

    assert propensities(back) == pytest.approx(propensities(small), rel=1e-12)
    assert back.initial_amounts(whole=True) == small.initial_amounts(whole=True)


@pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
def test_settings_act_on_an_sbml_file_as_on_its_rules(minimal):
    kai.export_model(minimal, "back.xml")
    change = {"set": {"k1": 0.5}, "alpha": 2, "beta": 0.1}
    ours, back = (kai.simulate(kai.load(source, **change), hours=60) for source in (minimal, "back.xml"))
    assert back.p.to_numpy() == pytest.approx(ours.p.to_numpy(), abs=1e-5)
    assert kai.simulate(kai.load("back.xml", beta=0.05), "ssa", hours=10, seed=1).attrs["events"] > 0


@pytest.mark.parametrize(
    "law", ["k * A", "A * k / 2 * 2", "decay(k, A)", "k * A / 4 + 3 * A * k / 4", "(A * k^0.5) * k^0.5"]
)
def test_mass_action_is_recognised_however_it_is_written(law):
    body = f"{HOURS}substanceOnly species A = 400\nk = 0.7\nA => ; {law}"
    model = kai.load(from_antimony(f"function decay(a, b)\n a * b\nend\nmodel m()\n{body}\nend"))
    assert not model.not_mass_action
    left, survival = final(model, "ssa", "A", 1, runs=400), np.exp(-0.7)
    assert left.mean() == pytest.approx(400 * survival, abs=2)
    assert left.var() == pytest.approx(400 * survival * (1 - survival), rel=0.25)


def test_a_reversible_law_fires_in_both_directions():
    model = kai.load(from_antimony(f"{HOURS}substanceOnly species A = 100, B = 0\nA -> B; 3 * A - 1 * B"))
    bound = final(model, "ssa", "B", 5, runs=600)
    assert (bound.mean(), bound.var()) == pytest.approx((75, 18.75), rel=0.15)  # binomial


def test_a_square_in_molecules_keeps_its_meaning():
    """With 2 molecules the wait is exponential at k * 4 as written, not at k * 2."""
    model = kai.load(from_antimony(f"{HOURS}substanceOnly species A = 2\n2 A => ; 0.25 * A^2"))
    with pytest.warns(kai.KaiNote, match="runs as written"):
        assert (final(model, "ssa", "A", 1, runs=3000) == 2).mean() == pytest.approx(np.exp(-1), abs=0.03)


@pytest.mark.parametrize("method", ["ode", "ssa"])
def test_time_in_minutes_and_amounts_in_moles_are_converted(method):
    text = "unit time_unit = 60 second; unit substance = mole\n"
    text += "compartment c = 1e-15\nspecies A in c = 1e-4\nA => ; c * 0.01 * A"
    left = final(from_antimony(text), method, "A", 2).item()
    assert left == pytest.approx(1e-19 * 6.02214076e23 * np.exp(-1.2), rel=1e-5 if method == "ode" else 0.03)


def test_a_saturating_law_runs_at_its_rate():
    model = from_antimony(f"{HOURS}substanceOnly species A = 10000\nA => ; 1000 * A / (1 + A)")
    assert final(model, "ssa", "A", 5).item() == pytest.approx(5000, abs=300)


def test_the_order_in_which_sbml_libraries_are_imported_does_not_matter():
    script = "import libsbml, libsedml, kai_sbml as k; k.export_model('minimal', 'm.ant'); "
    script += "k.load(k.export_model('minimal', 'm.xml')[0])"
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (result.returncode, result.stdout, result.stderr) == (0, "", "")


def test_without_p_the_run_still_writes_its_table_and_observe_picks_a_quantity(cli):
    from_antimony(f"{HOURS}species X = 1, Y = 1.1\n=> X; 1\n2 X + Y => 3 X; X^2 * Y\nX => Y; 3 * X\nX => ; X")
    assert "--observe" in cli("simulate model.xml -o run.csv")[0]
    assert Path("run.csv").read_text().startswith("time,X,Y\n")
    assert "period 7.15" in cli("simulate model.xml --observe X --hours 100")[0]  # the Brusselator at a = 1, b = 3


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("", "not well-formed"),
        ("<sbml><model>", "not well-formed"),
        ("<COPASI/>", "Export SBML"),
        ('<!DOCTYPE sbml [<!ENTITY a "b">]><sbml/>', "entity"),
        ("<sbml>" + "<a>" * 400, "limit"),
    ],
    ids=range(5),
)
def test_a_file_that_is_not_sbml_is_refused_with_its_line(text, says):
    with pytest.raises(kai.KaiError, match=rf"bad\.xml:1: .*{says}"):
        kai.load(written(text, "bad.xml"))
