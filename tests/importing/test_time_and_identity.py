"""Nothing timed is stepped over, a model's hash covers its formulas, and --alpha and --beta say what they leave."""

import gc
import math
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import pytest
from scipy.integrate import quad
from support import BUILT_IN, CASES, antimony

import kai_sbml as kai

PULSES = {
    "sin(pi * time / 100)^20000": lambda t: math.sin(math.pi * t / 100) ** 20000,
    "tanh(500 * (time - 49.9)) - tanh(500 * (time - 50.1))": lambda t: 2.0 * (49.9 < t < 50.1),
    "1 / (1 + exp(400 * (49.9 - time))) / (1 + exp(400 * (time - 50.1)))": lambda t: 1.0 * (49.9 < t < 50.1),
    "exp(3000 * (ln(time / 50 + 1e-9) + 1 - time / 50))": lambda t: math.exp(3000 * (math.log(t / 50) + 1 - t / 50)),
    "max(0, min(time - 49.9, 50.1 - time))": lambda t: max(0, 0.1 - abs(t - 50)),
}


@pytest.mark.parametrize("clock", ["time", "c"])
@pytest.mark.parametrize("pulse", PULSES)
@pytest.mark.parametrize("method", ["ode", "ssa"])
def test_a_pulse_of_any_shape_is_found_between_two_rows(pulse, clock, method):
    path = antimony(f"c = 0; c' = 1; L = 0; L' = {pulse.replace('time', clock)}; species X = 0; -> X; 1e-9 * L")
    right = quad(PULSES[pulse], 40, 60, points=[49.9, 50, 50.1], epsabs=1e-12)[0]
    assert kai.simulate(path, method, hours=100, points=2).L.iloc[-1] == pytest.approx(right, rel=1e-5)


@pytest.mark.parametrize("points", [2, 241])
def test_a_triangle_adds_its_area_on_any_grid(points):
    assert kai.simulate(CASES / "pulse-tri.yaml", points=points).x.iloc[-1] == pytest.approx(1001, rel=1e-7)


def test_daily_light_is_summed_by_a_rate_rule_in_a_stochastic_run():
    table = kai.simulate(kai.load(CASES / "rule-pulse.ant", time_unit="h"), seed=1, species=True)
    daily = 24 / math.pi * (math.sqrt(1 - 0.81) - 0.9 * math.acos(0.9))
    assert table.L.iloc[-1] == pytest.approx(10 * daily, rel=1e-6)


def test_roadrunner_says_that_it_may_miss_a_pulse():
    with pytest.warns(kai.KaiNote, match="may miss a short pulse"):
        kai.simulate(CASES / "pulse-tri.yaml", points=2, engine="roadrunner")


def test_an_event_fires_on_a_crest_that_only_just_crosses_its_threshold():
    path = antimony("x = 0; v = 1; x' = v; v' = -0.02; n = 0; at x > 24.9999: n = n + 1")  # the crest is 25, at 50 h
    assert kai.simulate(path, hours=240, points=2).n.iloc[-1] == 1


def test_a_checkpoint_tells_a_formula_from_its_value():
    workers = kai.Workers(jobs=1, checkpoint="pieces")
    for settings, right in (({}, [10, 10, 10]), ({"k": 1}, [10, 20, 40])):
        table = kai.scan(kai.load(CASES / "pinned.yaml", settings), {"v": [10, 20, 40]}, workers=workers)
        assert table.p_mean.tolist() == pytest.approx(right, rel=1e-4)


def test_beta_scales_an_amount_within_a_formula_which_stays_a_formula():
    model = kai.load(CASES / "beta-derived.yaml", beta=0.1)
    assert kai.simulate(model).c.iloc[-1] == pytest.approx(100)
    assert kai.simulate(kai.load(model, {"tau": 2})).c.iloc[-1] == pytest.approx(50)


def test_alpha_leaves_a_parameter_alone_that_is_only_named_like_a_total():
    table = kai.simulate(kai.load(CASES / "hill-N.ant", alpha=2, time_unit="h"), hours=5)
    assert table.X.iloc[-1] == pytest.approx(200 / math.e)


@pytest.mark.parametrize(
    ("text", "scale", "said"),
    [
        ("N_A = 5; species A = N_A, B = 3; A -> B; A", "alpha", "scales N_A, and not B"),
        ("species A = 5, $S = 3; S -> A; S", "alpha", "and not S"),
        ("x = 5; x' = -x", "alpha", "and not x"),
        ("compartment c = 1; substanceOnly species X in c = 5; X' = 2 - X", "beta", "changes its ODE too"),
        ("compartment c = 1; species X in c = 5; X -> ; c * X; at time > 1: X = 2", "beta", "leaves its events"),
    ],
)
def test_a_scale_names_what_it_could_not_scale(text, scale, said):
    with pytest.warns(kai.KaiNote, match=said):
        kai.load(antimony(text), **{scale: 2})


@pytest.mark.parametrize("engine", ["roadrunner", "scipy"])
@pytest.mark.parametrize("name", BUILT_IN)
def test_every_model_runs_without_any_one_protein(name, engine):
    model = kai.load(name)
    for total in model.totals:
        emptied = kai.load(model, {total: 0})
        table = kai.simulate(
            emptied, hours=72, points=3, species=True, engine=engine, observe=next(iter(model.initial))
        )
        amounts = table[list(model.initial)]
        assert amounts.min().min() > -1e-6 * max(model.initial_amounts())
        for part in (part for part, component in model.components.items() if component.conserved):
            held = amounts @ [species.holds.get(part, 0) for species in model.species.values()]
            assert held.iloc[-1] == pytest.approx(held.iloc[0], rel=1e-5, abs=1e-9)
        if (name, total) == ("van-zon-2007", "N_B"):
            assert table.p.iloc[-1] > 0.9


def test_a_protein_that_is_added_later_takes_part():
    model, protocol = kai.load("van-zon-2007", {"N_B": 0}), [{"at": 10, "add": {"N_B": 30000}}]
    first, second = (kai.simulate(model, hours=30, protocol=protocol, engine=one).p for one in ("roadrunner", "scipy"))
    assert first.to_numpy() == pytest.approx(second.to_numpy(), abs=1e-5)


def test_a_run_that_is_dosed_daily_to_its_end_gets_a_verdict(minimal):
    assert kai.simulate(minimal, hours=480, protocol=CASES / "daily.yaml").attrs["verdict"] == "sustained"


def test_threads_share_the_solver(minimal):
    with ThreadPoolExecutor(4) as pool:
        ends = list(pool.map(lambda _: kai.simulate(minimal, hours=48, engine="scipy").p.iloc[-1], range(8)))
    assert ends == [ends[0]] * 8


def test_a_run_with_many_stops_gives_back_the_solvers_memory():
    chain = "".join(f"R{n}: x{n} -> x{n + 1}; x{n}; x{n + 1} = 0\n" for n in range(100))
    model = antimony(chain + "x0 = 0; J: -> x0; 1 + sin(10 * time)")
    kai.simulate(model, hours=1, points=2, observe="x0", engine="scipy")
    tracemalloc.start()
    kai.simulate(model, hours=30, points=2, observe="x0", engine="scipy")
    gc.collect()
    kept = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert kept < 2e6  # each of some 100 stops has a matrix of 80 kB
