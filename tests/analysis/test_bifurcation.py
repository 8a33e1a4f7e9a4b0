"""Continuation and sensitivities, against closed forms, long runs and finite differences."""

import json
import math
from pathlib import Path

import numpy as np
import pytest
from support import CASES, ONE_CORE, antimony, brusselator, mass_action

import kai_sbml as kai


def kinds(table, name):
    return [(point["kind"], pytest.approx(point[name], rel=1e-5, abs=1e-6)) for point in table.attrs["points"]]


def test_the_brusselators_hopf_point_and_its_cycle(cli):
    model = brusselator()
    (point,) = json.loads(cli("bifurcate brusselator.yaml --vary b=1:4 --json --plot b.png -o b.csv")[0])["points"]
    assert (point["kind"], point["criticality"]) == ("hopf", "supercritical")
    assert (point["b"], point["period_h"]) == pytest.approx((2, 8 * math.pi), rel=1e-7)
    end, run = kai.bifurcate(model, {"b": (1, 3)}).iloc[-1], kai.simulate(model, hours=600).attrs
    assert (end.b, end.period_h, end.maximum) == pytest.approx((3, run["period_h"], run["p_max"]), rel=2e-4)
    assert Path("b.png").stat().st_size > 5000


def test_goodwins_loop_needs_the_secant_condition():
    """Rest is lost where the loop's gain h R^h / (K^h + R^h) is 8, at the frequency k sqrt(3)."""
    (point,) = kai.bifurcate(CASES / "hill.yaml", {"h": "4:14"}, observe="R", cycles=False).attrs["points"]
    ratio = point["minimum"] / kai.load(CASES / "hill.yaml").values["KI"]
    assert point["h"] * ratio ** point["h"] / (1 + ratio ** point["h"]) == pytest.approx(8, rel=1e-6)
    assert point["period_h"] == pytest.approx(2 * math.pi / (0.16 * math.sqrt(3)), rel=1e-6)


def test_a_subcritical_hopf_point_has_a_cycle_fold_and_coexistence():
    model = antimony("mu = 0.1; x = 0.1; y = 0; g := mu + (x^2 + y^2) - (x^2 + y^2)^2\nx' = g * x - y; y' = g * y + x")
    table = kai.bifurcate(model, {"mu": "-0.5:0.3"}, observe="x")
    assert kinds(table, "mu") == [("cycle fold", -0.25), ("hopf", 0)]
    assert table.attrs["points"][1]["criticality"] == "subcritical"
    assert table.attrs["coexistence"] == [pytest.approx({"from": -0.25, "to": 0}, abs=1e-5)]
    cycle = table[(table.kind == "cycle") & (table.point == "")]
    assert cycle.mu.to_numpy() == pytest.approx(cycle.maximum**4 - cycle.maximum**2, abs=2e-4)
    assert (cycle.stable == (cycle.maximum**2 > 0.5)).all()


def test_a_steady_state_is_followed_round_its_folds():
    table = kai.bifurcate(antimony("a = 0; x = 1; x' = a + x - x^3"), {"a": "-1:1"})
    assert kinds(table, "a") == [("fold", -2 / 27**0.5), ("fold", 2 / 27**0.5)]
    plain = table[table.point == ""]
    assert (plain.stable == (plain.minimum**2 > 1 / 3)).all()


def test_a_cycle_with_no_hopf_point_in_the_range_is_found():
    table = kai.bifurcate(brusselator(), {"b": "2.5:3"})
    assert table.groupby("kind").stable.all().to_dict() == {"cycle": True, "steady": False}


def test_runs_on_each_side_of_a_hopf_point_agree_with_it(minimal):
    (point,) = kai.bifurcate(minimal, {"alpha": "0.05:1"}, cycles=False).attrs["points"]
    table = kai.scan(
        minimal, {"alpha": [0.97 * point["alpha"], 1.03 * point["alpha"]]}, min_swing=0.01, edges=False, **ONE_CORE
    )
    assert table.oscillates.tolist() == [False, True]


def test_the_hopf_curve_in_the_plane_is_the_closed_form(cli):
    antimony("a = 1; b = 3; x = 1; y = 1\nx' = a - (b + 1) * x + x^2 * y; y' = b * x - x^2 * y")
    line = "bifurcate model.ant --vary a=0.5:2 --vary b=1:4 --observe x --map 3 --jobs 1 --plot plane.png --json"
    a, b = np.array([(point["a"], point["b"]) for point in json.loads(cli(line)[0])["points"]]).T
    assert b == pytest.approx(1 + a**2, rel=1e-7)
    assert (a.min(), b.max()) == pytest.approx((0.5, 4))


@pytest.mark.parametrize("rate", ["k", "k * exp(-x)", "k / (1 + x)"])
def test_no_steady_state_is_invented(rate):
    with pytest.raises(kai.KaiError, match="no steady state"):
        kai.bifurcate(antimony(f"k = 1; x = 0; x' = {rate}"), {"k": "1:2"})


def test_a_branch_that_is_lost_says_where_and_why():
    with pytest.warns(kai.KaiNote, match="lost at k = "):
        (lost,) = kai.bifurcate(antimony("k = 1; x = 1; x' = 1 - k * x"), {"k": "-0.001:2"}).attrs["lost"][:1]
    assert (abs(lost["k"]) < 1e-6, lost["reason"]) == (True, "it grows without bound")


def test_conserved_totals_are_taken_out():
    table = kai.bifurcate(
        mass_action({"A": 100, "B": 0}, [("A", "B", 1.0), ("B", "A", 1.0)]), {"k0": "0.5:4"}, observe="B"
    )
    assert table.minimum.to_numpy() == pytest.approx(100 * table.k0 / (1 + table.k0))
    assert table.stable.all()


@pytest.mark.slow
def test_lorenzs_and_rosslers_known_points():
    lorenz = antimony("r = 10; x = 1; y = 1; z = 1\nx' = 10 * (y - x); y' = x * (r - z) - y; z' = x * y - 8 / 3 * z")
    assert kinds(kai.bifurcate(lorenz, {"r": "0.5:28"}, hours=30), "r") == [("branch", 1), *[("hopf", 470 / 19)] * 2]
    rossler = antimony("c = 3; x = 1; y = 1; z = 0.1\nx' = -y - z; y' = x + 0.2 * y; z' = 0.2 + z * (x - c)")
    (point,) = kai.bifurcate(rossler, {"c": "2:2.9"}).attrs["points"]
    assert (point["kind"], point["c"]) == ("period doubling", pytest.approx(2.832, abs=1e-3))


def test_rates_twenty_orders_apart_leave_the_hopf_points_at_a_scans_edges():
    points = kai.bifurcate("van-zon-2007", {"N_A": "3000:15000"}, cycles=False).attrs["points"]
    edges = kai.scan("van-zon-2007", {"N_A": [3000, 8000, 15000]}, **ONE_CORE).attrs["edges"]
    assert [point["N_A"] for point in points] == pytest.approx([edge["value"] for edge in edges], rel=0.02)


def test_a_model_with_events_is_refused():
    with pytest.raises(kai.KaiError, match="has events"):
        kai.bifurcate(CASES / "exponent-changes.ant", {"k": "1:2"})


@pytest.mark.parametrize(
    ("name", "constants"),
    [
        ("full", ["k_p_T", "k_s_RT", "N_A", "N_C"]),
        ("minimal", ["k2", "k3", "N_C"]),
        ("rust-2007", ["K_half", "N_A"]),
        ("van-zon-2007", ["N_A"]),
    ],
)
def test_sensitivities_are_the_finite_differences(name, constants):
    model, found = kai.load(name), kai.sensitivity(name).attrs
    for constant in constants:
        runs = [
            kai.simulate(kai.load(model, {constant: f"{f} * {constant}"}), hours=500, points=25_001)
            for f in (1.002, 1 / 1.002)
        ]
        for key, figure in (("period", "period_h"), ("amplitude", "amplitude")):
            slope = math.log(runs[0].attrs[figure] / runs[1].attrs[figure]) / (2 * math.log(1.002))
            assert found[key][constant] == pytest.approx(slope, rel=0.01, abs=1e-4)


def test_the_summation_theorem(cli):
    found = json.loads(cli("sensitivity full --json --plot s.png")[0])
    rates = [name for name in found["period"] if name.startswith("k_")]
    assert len(rates) == 39
    assert [sum(found[key][name] for name in rates) for key in ("period", "amplitude")] == pytest.approx(
        [-1, 0], abs=1e-4
    )


def test_a_species_that_takes_no_part_does_not_spoil_the_cycle():
    found = kai.sensitivity(CASES / "tiny-beside-huge.ant", observe="X").attrs
    assert (found["period"]["k"], found["amplitude"]["u"]) == pytest.approx((-1, 1), abs=1e-4)


def test_a_family_of_cycles_has_no_sensitivities():
    with pytest.raises(kai.KaiError, match=r"single attracting cycle.*neither attracts"):
        kai.sensitivity(antimony("k = 0.3; x = 2; y = 1\nx' = k * (x - x * y); y' = k * (x * y - y)"), observe="x")


def test_a_relaxation_oscillator_is_solved():
    found = kai.sensitivity(antimony("x = 2; y = 0; mu = 100; x' = mu * (x - x^3 / 3 - y); y' = x / mu"), observe="x")
    assert (found.attrs["period_h"], found.attrs["period"]["mu"]) == pytest.approx((162.837, 0.988), abs=1e-3)


def test_a_canard_is_no_homoclinic_orbit_and_has_no_folds():
    model = antimony("a = 1.05; x = 1; y = 0; x' = 20 * (y - x^3 / 3 + x); y' = a - x")
    assert [one["kind"] for one in kai.bifurcate(model, {"a": "0.98:1.01"}, observe="x", hours=30).attrs["points"]] == [
        "hopf"
    ]


def test_an_isola_is_found_and_closed():
    found = kai.bifurcate(antimony("x = 4; a = 0; x' = (4 - x) * ((x - 1.5)^2 + (a - 3)^2 - 0.25)"), {"a": "0:8"}).attrs
    assert ([one["a"] for one in found["points"]], found["lost"]) == (pytest.approx([2.5, 3.5]), [])
    assert len(found["searched"]["runs_at"]) > 10
