"""The solver sees what the equations do: switches, substrates that run out, fast followers, large networks."""

import math

import numpy as np
import pytest
from scipy import linalg
from support import CASES, ONE_CORE, antimony, written

import kai_sbml as kai
from kai_sbml.dynamics import PERTURBATION, Run, going_on, krylov, solve

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
ENGINES = pytest.mark.parametrize("engine", [None, "lanes", "scipy"])


def inside_h(low, high):
    """The time that S = 200 (1 - exp(-t / 200)) spends between these."""
    return 200 * math.log((200 - low) / (200 - high))


@ENGINES
def test_a_narrow_window_in_a_species_is_not_stridden_over(engine):
    assert kai.simulate(CASES / "window.yaml", observe="y", engine=engine).y.iloc[-1] == pytest.approx(
        10 * inside_h(50, 51)
    )


def test_a_scan_and_a_sensitivity_see_the_window():
    model = kai.load(CASES / "window.yaml", {"hi": 60})
    assert kai.scan(model, {"w": [10, 20]}, observe="y", **ONE_CORE).p_mean.tolist() == pytest.approx(
        [137.99, 275.97], abs=0.01
    )
    wider = Run(model.with_values({"hi": 60 + PERTURBATION}), [240])
    (found,) = solve([Run(model, [240], perturbed=[wider])], ["y"])
    assert found.sensitivities.item() == pytest.approx(10 * 200 / 140, rel=1e-3)


@pytest.mark.parametrize(
    ("law", "expected"),
    [
        ("piecewise(1, floor(s) == 50, 0)", inside_h(50, 51)),
        ("piecewise(1, s - 40 * floor(s / 40) > 39.9, 0)", sum(inside_h(end - 0.1, end) for end in (40, 80, 120))),
        ("piecewise(sqrt(s - 50) / sqrt(s - 50), s > 50 && s < 51, 0)", inside_h(50, 51)),
        ("piecewise(1, s > 50 && s < 51 && time > 58, 0)", inside_h(0, 51) - 58),
    ],
)
def test_every_kind_of_switch_stops_the_step(law, expected):
    model = kai.load(antimony(f"s = 0; y = 0; s' = 1 - 0.005 * s; y' = {law}"))
    (first,) = solve([Run(model, [58.2])], ["y"])
    assert solve([going_on(first.end, [240])], ["y"])[0].checked().rows.item() == pytest.approx(expected, rel=1e-5)


def test_a_switch_that_holds_the_state_on_its_edge_is_refused_by_name():
    with pytest.raises(kai.KaiError, match=r"at 16.67 h a law switches back and forth.*steep smooth law"):
        kai.simulate(antimony("a = 100; a' = 4 - piecewise(10, a > 0, 0)"), observe="a")


@ENGINES
@pytest.mark.parametrize("order", [0.1, 0.5, 0.8])
def test_a_substrate_runs_out_under_an_order_below_one(engine, order):
    run = kai.simulate(kai.load(CASES / "half-order.yaml", {"h": order}), observe="a", hours=72, engine=engine)
    expected = 100 * (1 - (1 - order) * run.time / 10).clip(0) ** (1 / (1 - order))
    assert run.a.to_numpy() == pytest.approx(expected, abs=1e-5)
    assert run.a.min() >= 0 and (run.a + run.b).to_numpy() == pytest.approx(100)


def test_a_root_of_what_is_truly_negative_is_still_refused():
    with pytest.raises(kai.KaiError, match="the solver stopped"):
        kai.simulate(antimony("x = 1; y = 0; x' = -1; y' = sqrt(x)"), observe="y")


@pytest.mark.parametrize(("pace", "tolerance"), [(1e9, 1e-10), (1e6, 1e-5), (1e3, 1e-7)])
def test_rows_between_a_stiff_lanes_steps_keep_to_the_tolerance(pace, tolerance):
    times, turn = np.linspace(1, 100, 1000), 2 * math.pi / 24
    (found,) = solve([Run(kai.load(CASES / "fast-follower.yaml", {"a": pace}), times)], ["x"], tolerance)
    expected = 100 * (2 + (np.exp(1j * turn * times) / (1 + 1j * turn / pace)).real)
    assert found.end.solver.is_in_lane and found.rows[:, 0] == pytest.approx(expected, rel=10 * tolerance)


def test_a_network_that_would_fill_in_is_solved_without_a_factorisation(monkeypatch):
    """Its six monomers change independently, so each follows the master equation of one."""
    made = []
    prepare = krylov.KrylovBdf._prepared
    monkeypatch.setattr(krylov.KrylovBdf, "_prepared", lambda *given: made.append(1) or prepare(*given))
    states, rates = "UTDSVWXY", 10.0 ** np.array([3, 0, -1, 2, 0, 1, -1, 0])
    steps = "".join(
        f"  r{n}: {{rule: 'H{{m}} -> H{{m}}', monomer: {states[n]} -> {states[(n + 1) % 8]}, rate: k{n}}}\n"
        for n in range(8)
    )
    constants = ", ".join(f"k{n}: {rate} /h" for n, rate in enumerate(rates))
    model = written(
        f"format: 1\nvolume: 1 fl\nmultimers: {{m: {{size: 6, states: [{', '.join(states)}]}}}}\n"
        "species: {'H{m}': {}}\n"
        f"initial: {{H0000000: 1000}}\nconstants: {{{constants}}}\nreactions:\n{steps}observables: {{d: total(D)}}\n"
    )
    (found,) = solve([Run(kai.load(model), [1.0, 24.0])], ["d"], 1e-7)
    one = np.roll(np.diag(rates), 1, axis=0) - np.diag(rates)
    assert found.checked().rows[:, 0] == pytest.approx([6000 * linalg.expm(one * t)[2, 0] for t in (1, 24)], rel=1e-5)
    assert made


def test_a_chain_with_a_hub_does_not_fill_in():
    links = np.arange(1, 2999)
    rows, columns = (
        np.concatenate([links, links + 1, 0 * links, links]),
        np.concatenate([links + 1, links, links, 0 * links]),
    )
    assert not krylov.would_fill_in(rows, columns, 3000)


@pytest.mark.slow
def test_the_ring_of_3433_species():
    run = kai.simulate(CASES / "ring.yaml", hours=24, points=13).set_index("time").p
    assert run[[2, 6, 12, 24]].tolist() == pytest.approx([0.52395, 0.75804, 0.81935, 0.83039], abs=1e-5)
