"""A verdict is about the state. The right answers are closed forms, published periods, and long plain runs."""

import math
import pickle

import numpy as np
import pytest
from slow_variables import is_wrong, plain_run, random_case
from support import CASES, ONE_CORE, antimony, brusselator, mass_action

import kai_sbml as kai
from kai_sbml import dynamics
from kai_sbml.dynamics import EXACT, LimitCycle, Run, SteadyState, Undecided, going_on, long_term, solve

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
RING = "x = 1; y = 0; w = 2 * pi / 24; g := R - x^2 - y^2; x' = g * x - w * y; y' = g * y + w * x"


def scanned(model, observe=None, **vary):
    return kai.scan(model, vary, observe=observe, **ONE_CORE)


def outcome(text, observe="x", **how):
    return long_term([kai.load(antimony(text))], [observe], **how)[0]


@pytest.mark.parametrize(
    ("name", "vary", "periods"),
    [
        ("oregonator", {"s": [77.27]}, [302.86]),
        ("inhibitor-decays", {"kz": [0.003, 0.01]}, [23.856, 23.856]),
        ("doubling", {"c": [4, 6]}, [19.995, 40.210]),
        ("bursts", {"I": [2, 2.5]}, [204.76, 198.10]),
    ],
)
def test_the_period_is_the_time_of_the_states_first_return(name, vary, periods):
    table = scanned(CASES / f"{name}.yaml", **vary)
    assert table.period_h.tolist() == pytest.approx(periods, rel=2e-4)
    assert table.attrs["edges"] == []


def test_a_spike_between_the_rows_has_its_whole_height():
    run = kai.simulate(CASES / "oregonator.yaml", hours=330, points=330_001)
    assert scanned(CASES / "oregonator.yaml", s=[77.27]).p_max[0] == pytest.approx(
        run.p[run.time > 300].max(), rel=3e-3
    )


def test_chaos_has_no_period():
    row = scanned(CASES / "doubling.yaml", c=[18]).iloc[0]
    assert (row.verdict, row.reason.endswith("nothing repeats")) == ("undecided", True)
    assert math.isnan(row.period_h) and math.isnan(row.period_so_far_h)
    for hours in (240, 700):
        run = kai.simulate(kai.load(CASES / "doubling.yaml", {"c": 18}), hours=hours).attrs
        assert (run["oscillates"], run["settled"], math.isnan(run["period_h"])) == (None, False, True)


def test_a_rhythm_that_slowly_loses_its_protein_is_not_sustained():
    table = scanned(CASES / "leak.yaml", decay=[1e-7, 1e-4, 1e-3, 3e-3])
    assert "sustained" not in set(table.verdict)
    assert table.period_so_far_h[0] == pytest.approx(23.257, abs=0.02) and "still" in table.reason[0]


def test_a_plain_decay_is_no_rhythm():
    model = kai.load("phong-2013", {"N_A": 0, "U": 0, "T": 30000})
    table = scanned(model, k0_TU=[0.24, 0.28, 0.37, 0.49])
    assert (set(table.verdict), set(table.p_mean)) == ({"steady"}, {0})


def test_rest_has_to_be_stable_against_a_scarce_species_but_not_against_an_absent_one():
    text = "x = 1; z = {}; x' = 1 - x - 0.5 * z; z' = 0.01 * z * (1 - z)"
    assert outcome(text.format(0)).levels[0] == pytest.approx(1)
    assert outcome(text.format(1e-15)).levels[0] == pytest.approx(0.5)
    assert "z still grows" in outcome(text.format(1e-40)).reason


def test_an_unstable_steady_state_is_no_rest():
    assert "unstable" in outcome("x = 1; y = 3; x' = 1 - 4 * x + x^2 * y; y' = 3 * x - x^2 * y").reason


def test_a_ringing_on_its_way_to_a_cycle_is_not_taken_for_damped():
    """Rest is stable, and so is the ring of radius 1, to which the run falls slowly from outside."""
    ring = "x = 1.3; y = 0; r := x^2 + y^2; g := 0.01 * (r - 0.25) * (1 - r); x' = g * x - y / 4; y' = g * y + x / 4"
    assert outcome(ring).rhythm.amplitude == pytest.approx(2, rel=0.01)


def test_what_is_left_of_a_dying_inhibitor_may_still_act():
    slowed = "z = 1; z' = -0.01 * z; w := 2 * pi / 24 / (1 + z^4 / (1e-24 + z^4))"
    assert outcome(RING.replace("w = 2 * pi / 24", f"R = 1; {slowed}")).period_h == pytest.approx(24, rel=3e-3)


@pytest.mark.parametrize("level", [1, 1e3])
def test_a_small_swing_on_a_large_level_is_a_cycle(level):
    text = f"X = {level} + 0.1; Y = {level}; x := X - {level}; y := Y - {level}; g := 1 - 100 * (x^2 + y^2)"
    found = outcome(f"{text}; X' = g * x - y / 4; Y' = g * y + x / 4", "X")
    assert (found.period_h, found.rhythm.amplitude) == pytest.approx((8 * math.pi, 0.2), rel=3e-3)


def test_a_family_of_cycles_returns_too():
    assert outcome("x = 2; y = 1; x' = 0.3 * (x - x * y); y' = 0.3 * (x * y - y)").period_h == pytest.approx(
        22.03, abs=0.01
    )


def test_only_what_can_affect_the_observable_is_judged():
    text = f"R = 1; {RING}; waste = 0; waste' = x^2; u = 1; u' = c * waste - u; c = 0"
    assert isinstance(outcome(text), LimitCycle) and isinstance(outcome(text, "u"), SteadyState)
    assert "waste still grows" in outcome(text, "waste").reason


def test_a_product_that_nothing_draws_back_rests_where_it_has_got_to():
    """An epidemic leaves s = exp(-2 (1.001 - s)) untouched. A + A -> B has no exponential approach at all."""
    found = outcome("s = 1; i = 0.001; s' = -0.2 * s * i; i' = 0.2 * s * i - 0.1 * i", "s")
    assert found.levels[0] == pytest.approx(math.exp(-2 * (1.001 - found.levels[0])), rel=1e-4)
    (paired,) = long_term([mass_action({"A": 100, "B": 0}, [("AA", "B", 0.1)])], ["B"])
    assert paired.levels[0] == pytest.approx(50, rel=1e-3)


@pytest.mark.parametrize("later", ["piecewise(1, time < 900, {})", "piecewise(1, T < 900, {}); T = 0; T' = 1"])
def test_what_is_timed_to_happen_later_counts(later):
    assert isinstance(outcome(f"R := {later.format(-1)}; {RING}"), SteadyState)
    assert outcome(f"x = 1; x' = R - x; R := {later.format(3)}").levels[0] == pytest.approx(3, rel=1e-4)


@pytest.mark.parametrize(
    "drive",
    [
        "L := 1 + sin(2 * pi * time / 24)",
        "L := 1 + sin(2 * pi * T / 24); T = 0; T' = 1",
        "L := exp(-(time - 24 * floor(time / 24) - 12)^2)",
        "L = 0; next = 12; at time > next: L = 1 - L, next = next + 12",
    ],
)
def test_a_driven_state_returns_with_its_drive(drive):
    found = outcome(f"x = 0; x' = 0.3 * (L - x); {drive}")
    assert found.period_h == pytest.approx(24, rel=1e-4) and found.hours < 1000


def test_a_state_that_events_reset_returns():
    assert outcome("x = 0; x' = 0.1 * (2 - x); at x > 1: x = 0").period_h == pytest.approx(10 * math.log(2), rel=1e-4)


def test_no_verdict_differs_from_a_long_plain_run():
    """Their slow variables settle within a scan's time, so only chaos or a very weak cycle may stay undecided."""
    verdicts = []
    for case in (random_case(seed, slowest=5e-3) for seed in range(1000, 1012)):
        model = kai.load(antimony(case.text))
        row = scanned(model, "x", w=[model.values["w"]]).iloc[0]
        assert not is_wrong(row, *plain_run(case)), case.name
        verdicts.append(row.verdict)
    assert verdicts.count("undecided") <= 2


def test_simulate_takes_its_period_from_the_state_and_says_if_that_has_not_settled(cli):
    bursts = kai.simulate(kai.load(CASES / "bursts.yaml", {"I": 2.5}), hours=3000).attrs
    assert (bursts["period_h"], bursts["settled"]) == (pytest.approx(198.10, abs=0.01), True)
    assert np.diff(bursts["peaks_h"])[-3:] == pytest.approx(198.10, abs=0.05)
    assert "has not settled after 240 h: Z still falls" in cli(["simulate", str(CASES / "inhibitor-decays.yaml")])[0]
    assert "settled" not in cli("simulate minimal")[0]


def test_a_run_with_steps_throughout_is_judged_as_driven():
    model = mass_action({"A": 100}, [("", "A", 100.0), ("A", "", 1.0)])
    steps = [{"at": at, "set": {"k1": 1 + 0.5 * math.sin(2 * math.pi * at / 20)}} for at in np.arange(1, 480) / 2]
    found = kai.simulate(model, observe="A", protocol=[{**one, "at": float(one["at"])} for one in steps]).attrs
    assert (found["verdict"], found["driven"], found["judged_from_h"]) == ("sustained", True, 0.5)
    assert found["period_h"] == pytest.approx(20, abs=1e-3)
    once = kai.simulate(model, observe="A", protocol=[{**one, "at": float(one["at"])} for one in steps[:100]]).attrs
    assert (once["verdict"], once["driven"], once["judged_from_h"]) == ("steady", False, 50)


def test_the_rotation_number_is_within_its_bound():
    """The night only slows the time, so the clock makes (12 + 12 speed) hours' worth of turns in a day."""
    table = kai.entrain(CASES / "rescaled-time.yaml", {"speed": "0.5:0.9:5"}, **ONE_CORE)
    missed = (table.turns_per_cycle - (12 + 12 * table.speed) / 23.257).abs()
    assert (missed <= table.turns_per_cycle_error).all() and table.turns_per_cycle_error.max() <= 2e-3


def test_results_are_plain_values(monkeypatch):
    models = [brusselator().with_values({"b": b}) for b in (1.0, 3.0, 1.9999)]
    found = [*long_term(models, ["p"], max_hours=500), *long_term(models[1:2], ["p"], EXACT)]
    (run,) = solve([Run(models[1], [5.0])], ["p"])
    *found, run = pickle.loads(pickle.dumps([*found, run]))
    assert [type(one) for one in found] == [SteadyState, LimitCycle, Undecided, LimitCycle]
    whole = solve([Run(models[1], [5.0, 30.0])], ["p"])[0].rows[-1]
    for _ in range(2):  # going on from an end does not use it up
        assert solve([going_on(run.end, [30.0])], ["p"])[0].rows[0] == pytest.approx(whole, rel=1e-6)
    monkeypatch.setattr(dynamics.ode.OdeSimulator, "__init__", None)
    hours = np.array([0.0, 7.0])
    assert found[1].loop.after_peak(hours) == pytest.approx(found[3].loop.after_peak(hours), rel=0.01)
