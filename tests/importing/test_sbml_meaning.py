"""SBML by its specification: a small model for each way in which one can be misread, with a closed form."""

import math
import zipfile
from pathlib import Path

import numpy as np
import pytest
import roadrunner
from support import CASES, ONE_CORE, antimony, written

import kai_sbml as kai

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
E = math.e
AMOUNT = "substanceOnly species"


def last(model, hours=1, method="ode", **more):
    return kai.simulate(model, method, hours=hours, points=3, species=True, **ONE_CORE, **more).iloc[-1]


MEANINGS = {
    "a law with x (x - 1) keeps it": (f"{AMOUNT} A = 2\nA => ; A * (A - 1)", "A", 1 / (1 - 0.5 / E)),
    "an initial assignment is used once": (f"{AMOUNT} A = 3\nk = A / 3\nA => ; k * A", "A", 3 / E),
    "a rule follows a rate rule": ("x = 1; x' = x; y := 2 * x", "y", 2 * E),
    "a growing compartment dilutes": ("compartment c = 1; c' = 1\nspecies A in c = 1\nA => ; A", "A", 0.5),
    "a boundary species keeps its amount": ("compartment c = 1; c' = 1\nspecies $A in c = 4\ny := A", "y", 2),
    "a stoichiometry may follow time": (f"{AMOUNT} A = 0\nn := 2 * time\n=> n A; 3", "A", 3),
    "a reaction's id is its rate": (f"{AMOUNT} A = 1\nJ: A => ; A\ny := 2 * J", "y", 2 / E),
    "rateOf": (f"{AMOUNT} A = 1\nA => ; A\ny := rateOf(A)", "y", -1 / E),
    "two algebraic rules": ("var x, y\n0 = x + y - 3 * time\n0 = x - 2 * y", "x", 2),
    "a law that jumps": (f"{AMOUNT} A = 1\nA => ; factorial(ceil(4 * A)) / 25", "A", 0.75 - 0.24 * (1 - 0.25 / 0.96)),
    "rem keeps its sign": ("y := rem(-7 * time, 3) + quotient(-7, 2) + log(10, 100)", "y", -2),
    "a negative species": (f"{AMOUNT} v = -70\nv => ; v", "v", -70 / E),
}
EVENTS = {
    "true at the start": ("x = 1\nat (time >= 0), t0 = false: x = 5", "x", 5),
    "true before the start": ("x = 1\nat (time >= 0): x = 5", "x", 1),
    "values from the trigger": ("x = 0; y = 0; x' = 1\nat 0.5 after (x > 0.2): y = x", "y", 0.2),
    "values from the execution": ("x = 0; y = 0; x' = 1\nat 0.5 after (x > 0.2), fromTrigger = false: y = x", "y", 0.7),
    "not persistent": ("y = 0\nat 0.5 after (time > 0.1 && time < 0.3), persistent = false: y = 1", "y", 0),
    "priority": ("y = 1\nat (time > 0.5), priority = 1, fromTrigger = false: y = 2 * y\n"
                 "at (time > 0.5), priority = 2, fromTrigger = false: y = y + 3", "y", 8),
    "resizing dilutes": ("compartment c = 1; c' = 0\nspecies $A in c = 4\nA' = 0\n"
                         "y := A\nat (time > 0.5): c = 2", "y", 2),
}  # fmt: skip


@pytest.mark.parametrize("engine", [None, "scipy"])
@pytest.mark.parametrize("name", MEANINGS)
def test_meaning(name, engine):
    text, column, value = MEANINGS[name]
    assert last(antimony(text), engine=engine)[column] == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize("how", [{}, {"method": "ssa"}, {"engine": "roadrunner"}], ids=str)
@pytest.mark.parametrize("name", list(EVENTS)[:-1])
def test_events_mean_the_same_by_every_engine_and_in_every_run(name, how):
    text, column, value = EVENTS[name]
    model = kai.load(antimony(text))
    assert [last(model, **how)[column] for _ in range(2)] == pytest.approx([value] * 2, abs=1e-6)


def test_an_event_that_resizes_a_compartment_dilutes_a_concentration_with_a_rate_rule():
    text, column, value = EVENTS["resizing dilutes"]
    assert last(antimony(text))[column] == pytest.approx(value)


def test_a_compartment_may_be_sized_by_a_concentration_inside_it():
    xml = kai.sbml_text(antimony("compartment c = 1 * zz\nspecies A in c = 3\nzz = 1"))
    assert pytest.approx(9) == last(written(xml.replace("<ci> zz </ci>", "<ci> A </ci>"), "sized.xml")).A


def test_a_brief_pulse_is_not_stepped_over():
    model = antimony("x = 0; x' = piecewise(1e4, time > 100 && time < 100.0001, 0)")
    assert last(model, 240).x == pytest.approx(1, rel=1e-6)


@pytest.mark.parametrize(
    ("case", "column", "hours", "value"),
    [
        ("event-at-zero.ant", "A", 10, 18.394),
        ("rule-species.ant", "Both", 2, 6022.1),
        ("algebraic-rule.ant", "B", 2, 6.3212),
    ],
)
def test_values(case, column, hours, value):
    assert last(CASES / case, hours)[column] == pytest.approx(value, rel=1e-4)


def test_a_species_with_a_rule_is_in_molecules_by_every_method():
    assert [last(CASES / "rule-species.ant", 2, method).Both for method in ("ssa", "gillespie")] == pytest.approx(
        [6022] * 2
    )


@pytest.mark.parametrize("engine", ["roadrunner", "scipy"])
@pytest.mark.parametrize(
    ("case", "observe", "hours", "period_h"),
    [
        ("rate-rule.ant", "v", 240, 23.797),
        ("tiny-beside-huge.ant", "X", 480, 25.56),
        ("fast-rhythm.ant", "X", 12, 0.08946),
    ],
)
def test_periods(case, observe, hours, period_h, engine):
    found = kai.simulate(CASES / case, hours=hours, observe=observe, engine=engine).attrs
    assert (found["period_h"], found["engine"]) == (pytest.approx(period_h, rel=1e-4), engine)


def test_a_scan_does_not_take_an_alias_for_the_period():
    table = kai.scan(CASES / "fast-rhythm.ant", {"k": "80,160"}, observe="X", hours=6, **ONE_CORE)
    assert table.period_h.tolist() == pytest.approx([0.08946, 0.04473], rel=1e-3)


def test_a_variable_that_stays_tiny_beside_a_huge_one_keeps_its_accuracy():
    model = antimony(f"{AMOUNT} Pool = 1e12, X = 0\n=> X; 1e-21 * Pool * (1 + cos(40 * time))\nX => ; X")
    exact = 1e-9 * (1 - 1 / E + (math.cos(40) + 40 * math.sin(40) - 1 / E) / 1601)
    assert pytest.approx(exact, rel=1e-5, abs=0) == last(model).X


def test_all_that_varies_is_a_column_with_its_unit():
    table = kai.simulate(
        antimony(f"compartment c = 1; c' = 1\n{AMOUNT} A = 1, $B = 2\nx = 0; x' = 1; k = 3"), hours=1, species=True
    )
    assert set(table) == {"time", "A", "B", "c", "x"}
    assert (table.attrs["units"]["time"], table.attrs["units"]["A"]) == ("h", "molecule")


@pytest.mark.parametrize("method", ["ode", "ssa", "gillespie"])
def test_a_setting_reaches_an_initial_assignment_and_a_step_does_not(method):
    model = antimony(f"{AMOUNT} A = 0\na = 1e4; b = 2 * a; c := 3 * a\n=> A; b + c")
    assert pytest.approx(1e5, rel=0.02) == last(kai.load(model, {"a": 2e4}), method=method).A
    assert pytest.approx(8e4, rel=0.02) == last(model, method=method, protocol=[{"at": 0, "set": {"a": 2e4}}]).A


@pytest.mark.parametrize("method", ["ode", "ssa", "gillespie"])
@pytest.mark.parametrize(
    ("step", "made"), [({"set": {"S": 3e4}}, 3e4), ({"add": {"S": 2e4}}, 2e4), ({"dilute": 4}, 2500)], ids=str
)
def test_steps_act_on_a_boundary_species(method, step, made):
    model = antimony(f"compartment c = 2\nspecies $S in c = 1e4\n{AMOUNT} A in c = 0\n=> A; S")
    assert (
        pytest.approx(made, rel=1e-6 if method == "ode" else 0.07)
        == last(model, method=method, protocol=[{"at": 0, **step}]).A
    )


@pytest.mark.parametrize("method", ["ode", "ssa"])
def test_a_step_can_trigger_an_event_and_leaves_other_variables_alone(method):
    model = antimony(f"{AMOUNT} A = 0\nx = 0; y = 0; x' = 1\nat (A > 5): y = x")
    found = last(model, method=method, protocol=[{"at": 0.5, "add": {"A": 10}}])
    assert (found.x, found.y) == pytest.approx((1, 0.5))


def test_a_step_at_time_0_survives_export_and_import(minimal):
    protocol = [{"at": 0, "add": {"N_C": 5000}}, {"at": 5, "every": 10, "until": 30, "set": {"k1": "1.1 * k1"}}]
    kai.export_model(minimal, "dosed.xml", protocol=protocol)
    ours = kai.simulate(minimal, hours=60, points=60, protocol=protocol).p
    assert kai.simulate("dosed.xml", hours=60, points=60).p.to_numpy() == pytest.approx(ours, abs=1e-6)
    assert roadrunner.RoadRunner("dosed.xml").simulate(0, 60, 60, ["p"])[:, 0] == pytest.approx(ours, abs=1e-3)


def test_the_unit_of_time_can_be_overridden(cli):
    model = antimony("x = 0; x' = 1")
    assert last(kai.load(model, time_unit="min")).x == pytest.approx(60)
    assert "for an SBML file" in cli("simulate minimal --time-unit s", code=1)[1]


@pytest.mark.parametrize("file", ["m.omex", "m.ant"])
def test_a_model_comes_back_from_an_archive_or_antimony_with_its_units(file):
    small = kai.load("rust-2007", beta=0.1)
    kai.export_model(small, file)
    back = kai.load(file)
    assert pytest.approx(last(small, 5).U) == last(back, 5).U
    assert (back.unit_of("U"), back.unit_of("N_C"), back.hours_per_unit) == ("molecule", "item", 1)


def test_a_damaged_archive_is_refused():
    with zipfile.ZipFile("m.omex", "w") as archive:
        archive.writestr("other.txt", "")
    with pytest.raises(kai.KaiError, match="holds no SBML model"):
        kai.load("m.omex")
    Path("m.omex").write_bytes(Path("m.omex").read_bytes()[:-30])
    with pytest.raises(kai.KaiError, match="not a whole COMBINE archive"):
        kai.load("m.omex")


def test_a_submodel_is_written_out():
    text = "model part\n x = 1; x' = -x\nend\nmodel whole\n one: part(); two: part(); two.x = 3\nend"
    assert last(written(text, "whole.ant")).two_x == pytest.approx(3 / E)


def test_a_fault_in_the_notes_is_no_reason_to_refuse():
    xml = kai.sbml_text(antimony("x = 0; x' = 1")).replace(
        "<listOfUnitDef", "<notes><b>no XHTML</b></notes><listOfUnitDef", 1
    )
    assert last(written(xml, "noted.xml")).x == pytest.approx(1)


@pytest.mark.parametrize(
    ("text", "says"),
    [("x = 1; x' = -delay(x, 1)", "the delay function"), ("var x = 1\n0 = x^2 - time - 1", "not linear in 'x'")],
)
def test_the_rest_is_refused_by_the_features_name(text, says):
    with pytest.raises(kai.KaiError, match=says):
        kai.load(antimony(text))


def test_a_column_named_time_does_not_hide_the_time():
    xml = Path(written(kai.sbml_text(antimony("zz = 5; zz' = 1")), "t.xml")).read_text()
    table = kai.simulate(written(xml.replace("zz", "time"), "t.xml"), hours=1)
    assert np.allclose(table.time_, 5 + table.time)


@pytest.mark.parametrize("dense", [500, 0], ids=["dense", "sparse"])
@pytest.mark.parametrize("pull", [7, 300, 1e4])
def test_a_species_that_needs_itself_does_not_grow_from_rounding(monkeypatch, dense, pull):
    monkeypatch.setattr("kai_sbml.dynamics.library.DENSE_SPECIES", dense)
    stiff = f"A => B; 1e3 * A\nB => A; 700 * B^2\n=> A; 1.3\nB => ; B\nA => B; {pull} * X * A"
    loop = "=> Y; 9 * X / (1 + X)\n=> X; 11 * Y / (1 + Y)\nX => ; X\nY => ; Y"
    end = last(antimony(f"{AMOUNT} X = 0, Y = 0, A = 1, B = 0.3\n{stiff}\n{loop}"), 100, engine="scipy")
    assert [0, 0, pytest.approx(1.3)] == [end.X, end.Y, end.B]


@pytest.mark.parametrize("level", [2, 3])
def test_a_faulty_drawing_is_no_reason_to_refuse(level):
    layout, render = (f"http://www.sbml.org/sbml/level3/version1/{name}/version1" for name in ("layout", "render"))
    core = {2: 'level2/version4" level="2" version="4"', 3: 'level3/version1/core" level="3" version="1"'}[level]
    packages = f'xmlns:layout="{layout}" layout:required="false" xmlns:render="{render}" render:required="false"'
    drawing = (
        "<layout:listOfLayouts><render:listOfGlobalRenderInformation><render:globalRenderInformation/>"
        "</render:listOfGlobalRenderInformation></layout:listOfLayouts>"
    )
    Path("drawn.xml").write_text(
        f"""<sbml xmlns="http://www.sbml.org/sbml/{core} {packages}><model>
        <listOfParameters><parameter id="x" value="2" constant="false"/></listOfParameters>
        <listOfRules><rateRule variable="x"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>3</cn></math></rateRule>
        </listOfRules>{drawing * (level == 3)}</model></sbml>"""
    )
    assert last(kai.load("drawn.xml", time_unit="h")).x == pytest.approx(5)


@pytest.mark.parametrize("engine", ["scipy", "roadrunner"])
@pytest.mark.parametrize("moles", [1, 1e-20])
def test_an_empty_tube_fills_in_moles_or_in_traces(engine, moles):
    text = f"unit substance = mole\n{AMOUNT} A = 0\nA has mole\n=> A; {moles} * (exp(-time) - exp(-2 * time))"
    model = kai.load(antimony(text))
    filled = last(model, engine=engine).A / model.molecules_per_unit["A"]
    assert filled / moles == pytest.approx(0.5 - 1 / E + 0.5 / E**2, rel=1e-7)


def test_a_transient_far_briefer_than_the_last_digit_of_the_time_is_solved(monkeypatch):
    monkeypatch.setattr("kai_sbml.dynamics.library.DENSE_SPECIES", 0)
    model = antimony(f"{AMOUNT} A = 0, B = 1\nA => B; 1e18 * A\nB => ; 0.01 * B")
    end = last(model, 300, engine="scipy", protocol=[{"at": 200, "add": {"A": 5}}])
    assert pytest.approx(E**-3 + 5 / E, rel=1e-7) == end.B
