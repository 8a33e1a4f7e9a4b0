import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import linalg
from support import mass_action

import kai_sbml as kai
from kai_sbml.simulation import stream
from kai_sbml.stochastic import kernel
from kai_sbml.stochastic.thinning import ThinningSimulator


@pytest.fixture(scope="module")
def small(minimal):
    return kai.load(minimal, beta=0.02)


@pytest.mark.parametrize("method", ["ssa", "gillespie"])
def test_a_seed_gives_the_same_runs_on_any_number_of_cores(small, method):
    def run(jobs, seed=5, runs=4):
        return kai.simulate(small, method, hours=30, runs=runs, seed=seed, workers=kai.Workers(jobs))

    alone = run(1)
    assert alone.equals(run(3))
    assert alone.p[alone.run == 0].tolist() == run(1, runs=1).p.tolist()
    assert not alone.equals(run(1, seed=6))


def test_an_unseeded_run_reports_a_seed_that_repeats_it(small):
    first = kai.simulate(small, "ssa", hours=30)
    assert first.equals(kai.simulate(small, "ssa", hours=30, seed=first.attrs["seed"]))
    assert not first.equals(kai.simulate(small, "ssa", hours=30))


def test_streams_are_independent():
    noise = mass_action({"X": 100}, [("", "X", 100.0), ("X", "", 1.0)])
    tables = [kai.simulate(noise, hours=20_000, points=2001, runs=4, seed=seed) for seed in (0, 1)]
    traces = np.concatenate([table.X.to_numpy().reshape(4, -1) for table in tables])
    assert np.abs(np.corrcoef(traces) - np.eye(8)).max() < 4 / np.sqrt(2000)


def test_neither_the_grid_nor_a_pause_changes_a_trajectory(full, monkeypatch):
    def final(points):
        tube = ThinningSimulator(kai.load(full, beta=0.01), stream(3))
        tube.advance(np.linspace(0, 20, points), [])
        return tube.events, tube.amounts().tolist()

    expected = final(2)
    assert final(1001) == expected
    monkeypatch.setattr("kai_sbml.stochastic.thinning.WORK_PER_CALL", 1000)
    assert final(2) == expected


@pytest.mark.parametrize("method", ["ssa", "gillespie"])
def test_a_network_that_runs_out_of_reactions_ends(method):
    table = kai.simulate(mass_action({"A": 101, "D": 0}, [("AA", "D", 1.0)]), method, hours=1e6, points=3, seed=1)
    assert table[["A", "D"]].iloc[-1].tolist() == [1, 50]
    assert table.attrs["events"] == (50 if method == "ssa" else None)


def test_rates_many_orders_apart_keep_the_slow_one():
    model = mass_action({"A": 1000, "B": 0, "C": 0}, [("A", "B", 1e-3), ("B", "C", 1e15)])
    table = kai.simulate(model, hours=1000, points=2, runs=40, seed=1)
    assert table.A[table.time > 0].mean() == pytest.approx(1000 / np.e, abs=10)


def test_a_model_with_rate_laws_stays_on_the_exact_engine():
    found = kai.simulate(kai.load("rust-2007", beta=0.01), "ssa", hours=2, seed=1).attrs
    assert (found["method"], found["engine"]) == ("ssa", "direct")


@st.composite
def networks(draw):
    """Reactions that never raise the number of molecules, so that none explodes."""
    reactions = []
    for _ in range(draw(st.integers(1, 8))):
        left = draw(st.text("ABCDE", min_size=1, max_size=3))
        right = draw(
            st.text("ABCDE", min_size=len(left) - 1, max_size=len(left)).filter(
                lambda r, left=left: sorted(r) != sorted(left)
            )
        )
        reactions.append((left, right, 10.0 ** draw(st.integers(-3, 1)) / 20 ** (len(left) - 1)))
    return {name: draw(st.sampled_from([0, 1, 2, 5, 40, 300])) for name in "ABCDE"}, reactions


@settings(max_examples=150)
@given(networks(), st.integers(0, 1000))
def test_random_networks_stay_non_negative_and_keep_every_conservation_law(network, seed):
    initial, reactions = network
    tube = ThinningSimulator(mass_action(initial, reactions), stream(seed))
    amounts = tube.advance(np.linspace(0, 10, 200), list(initial))
    assert (amounts >= 0).all()
    assert (amounts == amounts.round()).all()
    changes = [[right.count(name) - left.count(name) for name in initial] for left, right, _ in reactions]
    assert np.abs((amounts - list(initial.values())) @ linalg.null_space(changes)).max(initial=0) < 1e-9
    assert kernel.drift(tube.state) == 0
