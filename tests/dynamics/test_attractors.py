"""The reduction, the attractor and the analyses on it, beside closed forms and AUTO-07p, in every spelling."""

import math

import numpy as np
import pytest
from spellings import ONE_AT_A_TIME, System, spelt
from support import CASES, ONE_CORE, antimony, settled

import kai_sbml as kai
from kai_sbml.dynamics import PERTURBATION, SteadyState, Undecided, cycle_derivatives, largest_exponent

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")

# The Brusselator, with b = 3 g: it has a supercritical Hopf point at g = 2/3, where its period is 8 pi.
BRUSSELATOR = System({"X": 1.2, "Y": 1.2}, (("X", "Y", 0.75), ("", "X", 0.25), ("XXY", "XXX", 0.25), ("X", "", 0.25)))
MORRIS_LECAR = {"gca": 4, "v3": 12, "v4": 17.4}


def case(name, **settings):
    return kai.load(CASES / f"{name}.ant", settings)


def points_of(table):
    name = table.attrs["varied"][0]
    return [(point["kind"], pytest.approx(point[name], rel=1e-5, abs=1e-7)) for point in table.attrs["points"]]


@pytest.fixture(scope="module")
def plain_answers():
    return {}


@pytest.mark.parametrize("spelling", ONE_AT_A_TIME, ids=range(len(ONE_AT_A_TIME)))
def test_every_analysis_gives_one_answer_in_every_spelling(spelling, plain_answers):
    def answers(model):
        night = kai.entrain(model, {"g": 0.9}, 28.0, observe="y", **ONE_CORE)
        found = [kai.sensitivity(model, observe="y").attrs["period"]["g"], night.peak_after_dawn_h[0]]
        return [*found, kai.mix(model, [2, 9], observe="y").attrs["phase_h"]]

    if not plain_answers:
        plain_answers["all"] = answers(spelt(BRUSSELATOR, ONE_AT_A_TIME[0]))
    model = spelt(BRUSSELATOR, spelling)
    (hopf,) = kai.bifurcate(model, {"g": "0.4:1"}, observe="y").attrs["points"]
    assert (hopf["g"], hopf["period_h"], hopf["criticality"]) == pytest.approx((2 / 3, 8 * math.pi, "supercritical"))
    assert answers(model) == pytest.approx(plain_answers["all"], abs=0.02)
    if spelling.language in ("rules", "reactions") and not spelling.renamed:
        molecules, plain = spelling.scale * spelling.volume * spelling.beta, spelt(BRUSSELATOR, ONE_AT_A_TIME[0])
        n_half, shifts = zip(
            *(
                (
                    kai.coherence(one, "theory", observe="y").attrs["n_half"] / size,
                    kai.phase_response(one, "Y", 0.1 * size, phases=2, observe="y", **ONE_CORE).shift_h.tolist(),
                )
                for one, size in ((model, molecules), (plain, 1))
            ),
            strict=True,
        )
        assert (n_half[0], *shifts[0]) == pytest.approx((n_half[1], *shifts[1]), rel=1e-3, abs=0.005)


def test_rest_a_cycle_or_neither():
    assert isinstance(settled(case("hidden-moiety"), "a"), SteadyState)
    found = settled(case("ring", g=0.01), "X")
    assert (found.period_h, found.multiplier) == pytest.approx((24, math.exp(-2 * 0.01 * 24)), rel=1e-5)
    assert "grow" in settled(antimony_model("x = 1; x' = x"), "x").reason
    lorenz = antimony_model("x = 1; y = 1; z = 1\nx' = 10 * (y - x); y' = x * (28 - z) - y; z' = x * y - 8 / 3 * z")
    assert isinstance(found := settled(lorenz, "x", 20, 60), Undecided)
    assert largest_exponent(lorenz, "x", found.end.y, 1.0)[0] == pytest.approx(0.906, abs=0.1)  # Sprott 2003


def antimony_model(text):
    return kai.load(antimony(text))


def test_a_doubled_cycle_is_not_taken_for_the_single_one_beside_it():
    rossler = antimony_model("x = 1; y = 1; z = 0.1\nx' = -y - z; y' = x + 0.2 * y; z' = 0.2 + z * (x - 3.2)")
    assert settled(rossler, "x").period_h == pytest.approx(2 * 5.78, rel=0.01)


def test_a_cycle_with_its_derivatives(minimal):
    found = settled(minimal, "p")
    (change,) = cycle_derivatives(found, [kai.load(minimal, alpha=1 + PERTURBATION)]).log_period
    longer = settled(kai.load(minimal, alpha=1.001), "p").period_h / found.period_h
    assert change == pytest.approx(math.log(longer) / 0.001, rel=0.01)


def test_a_species_that_dies_out_keeps_a_scale():
    assert kai.sensitivity(case("dark-protein"), observe="X").attrs["period"]["light"] == pytest.approx(1.398, abs=1e-3)


def test_a_total_that_rate_rules_conserve_is_taken_out():
    table = kai.bifurcate(case("hidden-moiety"), {"k": "0.5:2"}, observe="a")
    assert (table.attrs["points"], table.attrs["unsure"]) == ([], [])
    assert table.minimum.to_numpy() == pytest.approx(1 / (1 + table.k))


def test_the_weights_of_a_total_may_follow_the_parameter():
    table = kai.bifurcate(antimony("V = 1; a = 1; b = 0; a' = (b - a) / V; b' = a - b"), {"V": "0.5:3"}, observe="a")
    assert table.minimum.to_numpy() == pytest.approx(table.V / (1 + table.V))


def test_a_waste_product_is_left_out_and_amounts_stay_positive():
    assert points_of(kai.bifurcate(case("sink"), {"b": "1:4"}, observe="X")) == [("hopf", 2)]
    table = kai.bifurcate(case("negative"), {"q": "0:0.5"}, observe="N")
    assert (points_of(table), table.minimum.min() > -1e-6) == ([("branch", 0.2), ("fold", 0.36)], True)


def test_fast_binding_works_or_is_refused_by_name():
    table = kai.bifurcate(case("fast-binding", K=1e7), {"b": "1:4"}, observe="X", cycles=False)
    assert points_of(table) == [("hopf", 11 / 6)]
    with pytest.raises(kai.KaiError, match=r"reaction '_J[4-7]' turns its species over"):
        kai.bifurcate(case("fast-binding"), {"b": "1:4"}, observe="X")


@pytest.mark.parametrize("span", ["0.5:5", "3:5"])
def test_both_states_of_a_switch_are_found_once(span):
    table = kai.bifurcate(case("toggle"), {"a": span}, observe="U")
    stable = table[table.stable & (table.a == 5)]
    assert sorted(stable.minimum) == pytest.approx([(5 - 21**0.5) / 2, (5 + 21**0.5) / 2])
    assert (table.a == 5).sum() == 3


def test_a_homoclinic_end_is_no_fold_and_no_cycle_doubles_in_a_plane():
    table = kai.bifurcate(case("ml", phi=0.23, **MORRIS_LECAR), {"I": "-20:150"}, observe="V")
    cycles = [point for point in table.attrs["points"] if point["kind"] not in ("fold", "hopf")]
    assert [(one["kind"], one["end"], round(one["I"], 4)) for one in cycles] == [
        ("infinite period", "homoclinic", 35.0067),
        ("cycle fold", None, 40.5933),
    ]
    assert len(kai.plots.bifurcation(table).figure.axes) == 2
    kinds = {point["kind"] for point in kai.bifurcate(case("ab"), {"D": "0:0.2"}, observe="v").attrs["points"]}
    assert kinds == {"fold", "hopf", "infinite period"}


def test_an_infinite_period_on_a_fold_is_placed_there():
    table = kai.bifurcate(case("ml", phi=0.067, **MORRIS_LECAR), {"I": "-20:150"}, observe="V")
    assert ("infinite period", 39.9632) in points_of(table)


def test_runs_that_blow_up_do_not_hold_the_search_up():
    assert ("hopf", 0) in points_of(kai.bifurcate(case("homoclinic"), {"a": "-0.5:0.2"}, observe="x"))


def test_a_search_that_runs_out_of_steps_says_so(monkeypatch):
    monkeypatch.setattr("kai_sbml.dynamics.continuation.diagram.CYCLE_STEPS", 5)
    assert "budget" in kai.bifurcate(case("sink"), {"b": "1:4"}, observe="X").attrs["lost"][0]["reason"]


@pytest.mark.parametrize(("cubic", "kind"), [(-1, "supercritical"), (0.01, "subcritical"), (0, "degenerate")])
def test_criticality_needs_no_cycle(cubic, kind):
    model = antimony(f"mu = -1; x = 0.1; y = 0; g := mu + {cubic} * (x^2 + y^2); x' = g * x - y; y' = g * y + x")
    (point,) = kai.bifurcate(model, {"mu": "-1:0.3"}, observe="x", cycles=False, hours=5).attrs["points"]
    assert point["criticality"] == kind


def test_the_folds_of_the_cusp():
    table = kai.bifurcate(antimony("a = 0; b = 1; x = 1; x' = a + b * x - x^3"), {"a": "-1:1", "b": "-1:1.5"})
    assert set(table.kind) == {"fold"} and table.a.min() < -0.5 < 0.5 < table.a.max()
    assert (27 * table.a**2).to_numpy() == pytest.approx(4 * table.b**3, abs=1e-6)


@pytest.mark.parametrize("pull", [0.1, 1e-4])
def test_a_mixture_has_its_asymptotic_phase_however_weak_the_pull(pull):
    """The samples' mean lies at half the radius, and half-way between them. The phase is angle + s ln r."""
    found = kai.mix(case("ring", g=pull, s=0.5), [0, 8], observe="X").attrs
    assert found["phase_h"] == pytest.approx(
        4 + 0.5 * math.log(0.5) * 24 / (2 * math.pi), abs=found["phase_tolerance_h"]
    )


def test_the_phase_response_of_a_weakly_attracting_cycle():
    table = kai.phase_response(case("ring", s=2, g=0.002), "X", 0.3, phases=6, observe="X", **ONE_CORE)
    assert table.shift_h.tolist() == pytest.approx([2.132, 2.016, 0.407, -2.016, -2.713, 0.239], abs=0.003)


def test_locking_is_judged_by_the_state_and_has_a_ratio():
    assert kai.entrain(case("dawn-peak"), {"dark": 1}, observe="R", **ONE_CORE).ratio.tolist() == ["1:1"]
    table = kai.entrain(case("ring"), {"F": 0.05}, [48, 54], 12, observe="X", **ONE_CORE)
    assert (table.ratio.tolist(), table.locked.tolist()) == (["2:1", ""], [True, False])
    assert table.turns_per_cycle[1] == pytest.approx(54 / 24, abs=0.05)


def test_rate_rules_have_no_noise():
    with pytest.raises(kai.KaiError, match="no noise"):
        kai.coherence(case("ring-par"), "theory", observe="x")


def test_the_stiffest_built_in_model_has_a_phase_response():
    assert np.isfinite(kai.phase_response("van-zon-2007", phases=4, **ONE_CORE).shift_h).any()


@pytest.mark.parametrize("span", ["2.2:3.4", "2.5:3.3"])
def test_a_doubled_branch_ends_at_the_doubling_and_has_no_fold_there(span):
    rossler = antimony("c = 2; x = 1; y = 1; z = 0.1; x' = -y - z; y' = x + 0.2 * y; z' = 0.2 + z * (x - c)")
    table = kai.bifurcate(rossler, {"c": span}, observe="x", hours=40)
    assert [(one["kind"], one["c"]) for one in table.attrs["points"]] == [
        ("period doubling", pytest.approx(2.832, abs=1e-3))
    ]
    assert table[(table.kind == "cycle") & (table.c < 2.8)].period_h.max() < 6
