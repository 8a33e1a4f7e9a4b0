"""A cell that grows and divides, beside closed forms."""

import math

import numpy as np
import pytest
from scipy import stats
from support import CASES, ONE_CORE, brusselator, mass_action, written

import kai_sbml as kai

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
STABLE = CASES / "stable-protein.yaml"


def growing(tube, doubling="10 h", more=""):
    return kai.load(
        written(f"format: 1\nextends: {tube.source}\ngrowth: {{doubling: {doubling}}}\n{more}", "cell.yaml")
    )


def test_results_count_what_is_there_and_have_the_volume():
    table = kai.simulate(STABLE, hours=55, points=12, observe="x")
    sizes = np.resize([1, math.sqrt(2)], 12)
    assert table[["x", "c", "V"]].to_numpy() == pytest.approx(np.column_stack([100 * sizes, [100] * 12, sizes]))
    assert kai.in_units(table, kai.load(STABLE), "nM").x.tolist() == pytest.approx([100 / 0.602214076] * 12)
    assert 99.99 < table.attrs["p_min"] < table.attrs["p_max"] <= 200


@pytest.mark.parametrize("rate", ["rate: v", "law: v"])
def test_a_stable_protein_is_poisson_since_division_shares_at_random(rate):
    model = written(f"format: 1\nextends: {STABLE}\nreactions: {{make: {{{rate}}}}}")
    x = kai.simulate(model, hours=55, points=2, runs=600, seed=1, **ONE_CORE).query("time == 55").x
    assert (x == x.round()).all()
    assert x.mean() == pytest.approx(141.42, abs=4 * math.sqrt(141.42 / 600))
    assert x.var() == pytest.approx(141.42, rel=4 * math.sqrt(2 / 600))


@pytest.mark.parametrize("law", ["", "reactions: {r0: {law: 'k0 * [A] * [B]'}}"])
def test_a_pair_meets_at_the_rate_of_the_present_volume(law):
    """It is still apart with the chance exp(-k (1 - 2^(-t / T)) / mu)."""
    model = growing(mass_action({"A": 4000, "B": 1, "C": 0}, [("AB", "BC", 0.3)]), more=law)
    left = kai.simulate(model, hours=9, points=4, runs=20, seed=2, **ONE_CORE).groupby("time").A.sum()
    apart = np.exp(-0.3 * (1 - 2 ** (-left.index / 10)) * 10 / math.log(2))
    assert all(stats.binomtest(int(n), 80000, p).pvalue > 1e-4 for n, p in zip(left, apart, strict=True))


def test_a_supply_in_molecules_does_not_grow_with_the_cell():
    tube = mass_action({"A": 0}, [("A", "", 0.0)])
    model = growing(tube, more="constants: {s: 3 molecule/h}\nreactions: {make: {rule: 0 -> A, law: s}}")
    assert kai.simulate(model, hours=25, points=6).A.tolist() == pytest.approx([0, 15, 15, 30, 22.5, 37.5])


def test_the_grid_does_not_change_a_run():
    coarse, fine = (kai.simulate(STABLE, hours=30, points=points, seed=3).x for points in (4, 301))
    assert coarse.tolist() == fine[::100].tolist()


@pytest.mark.parametrize(("doubling", "period"), [(96, 23.859), (24, 25.460), (16, 27.422), (10, math.nan)])
def test_the_full_model_slows_down_in_a_cell_and_then_stops(doubling, period):
    row = kai.scan("full-in-a-cell", {"T_double": [doubling]}, **ONE_CORE).iloc[0]
    assert row.period_h == pytest.approx(period, abs=0.01, nan_ok=True)
    assert doubling > 10 or row.p_mean == pytest.approx(0.4722, abs=1e-4)


@pytest.mark.slow
def test_the_noise_theory_of_a_cell_agrees_with_its_runs():
    model = growing(brusselator(), "61 h")
    theory, runs = kai.coherence(model, "theory").attrs, kai.coherence(model, runs=200, seed=4, **ONE_CORE).attrs
    assert runs["slope"] == pytest.approx(theory["slope"], rel=0.17)  # a fixed volume would give 1.39 times as much


def test_what_cannot_share_molecules_at_random_is_refused(cli):
    for line in ("export full-in-a-cell -o a.cps --stochastic", "simulate full-in-a-cell --method gillespie"):
        assert "--method ssa" in cli(line, code=1)[1]
    with pytest.raises(kai.KaiError, match="own growth"):
        kai.simulate(STABLE, protocol=[{"at": 1, "dilute": 2}])
    assert "zero" in cli("simulate full-in-a-cell --set T_double=0", code=1)[1]


def test_a_law_of_concentrations_leaves_a_cell_open_to_every_analysis():
    """The cell grows, and R settles where v K^h / (K^h + R^h) = mu R."""
    rules = (
        "constants: {v: 9 nM/h, K: 10 nM, h: 2.5}\nreactions: {make: {rule: 0 -> R, law: 'v * K^h / (K^h + [R]^h)'}}"
    )
    model = growing(mass_action({"R": 0}, [("R", "", 0.0)]), more=rules)
    level = kai.bifurcate(model, {"h": "2.5:3"}, observe="R").sort_values("h").maximum.iloc[0] / 0.602214076
    assert 9 / (1 + (level / 10) ** 2.5) == pytest.approx(math.log(2) / 10 * level)


def test_a_fit_finds_the_doubling_time_in_counted_molecules():
    kai.save_table(kai.simulate(STABLE, hours=9, points=10)[["time", "x"]], "cell.csv")
    found = kai.fit(kai.load(STABLE, {"T_double": 12}), "cell.csv", {"x": "x"}, ["T_double"], noise=1, starts=1).attrs
    assert found["estimates"]["T_double"]["value"] == pytest.approx(10, abs=1e-3)
