"""The rival mechanisms, and what every built-in model must do."""

import json

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from support import BUILT_IN, ONE_CORE

import kai_sbml as kai


@pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
@pytest.mark.parametrize("name", BUILT_IN)
def test_a_stochastic_run_follows_the_ode(name):
    model = kai.load(name, beta=0.2)
    assert {"N_C"} <= set(model.totals)
    smooth, noisy = (kai.simulate(model, method, hours=4, points=5, seed=1).p for method in ("ode", "ssa"))
    assert noisy.to_numpy() == pytest.approx(smooth.to_numpy(), abs=0.025)
    assert smooth.iloc[-1] > 0.1


def test_rust_2007_is_its_three_equations_in_micromolar():
    basal = {"TU": 0.21, "DS": 0.31, "SU": 0.11}
    driven = {"UT": 0.479077, "TD": 0.212923, "SD": 0.505692, "US": 0.0532308}
    driven |= {"TU": 0.0798462, "DT": 0.173, "DS": -0.319385, "SU": -0.133077}

    def slope(_, y):
        level = dict(zip("UTDS", (3.4 - y.sum(), *y), strict=True))
        active = max(0, 1.3 - 2 * level["S"])
        flux = {
            step: (basal.get(step, 0) + k * active / (0.43 + active)) * level[step[0]] for step, k in driven.items()
        }
        return [sum(f * ((step[1] == x) - (step[0] == x)) for step, f in flux.items()) for x in "TDS"]

    table = kai.simulate(kai.load("rust-2007", {"N_A": "1.3 uM / 2", "N_C": "3.4 uM / 6"}), hours=120)
    solved = solve_ivp(slope, (0, 120), np.zeros(3), t_eval=table.time, rtol=1e-9, atol=1e-11)
    assert table.p.to_numpy() == pytest.approx(solved.y.sum(axis=0) / 3.4, abs=1e-4)


def test_van_zon_ticks_from_about_0_4_to_1_2_whatever_the_kaib():
    for kaib in (30_000, 60_000):
        table = kai.scan(
            kai.load("van-zon-2007", {"N_B": kaib}), {"N_A": [3600, 4600, 11_000, 13_000]}, edges=False, **ONE_CORE
        )
        assert table.oscillates.tolist() == [False, True, True, False]


def test_differential_affinity_ticks_at_a_tenth_of_the_kaia_and_needs_the_difference():
    table = kai.scan("differential-affinity", {"N_A": [1000, 10_000], "affinity_step": [1, 5]}, **ONE_CORE)
    assert table.oscillates.tolist() == [False, True, False, False]


def test_compare_puts_models_side_by_side(cli, tmp_path):
    out, err = cli("compare minimal rust-2007 --points 5 --json -o c.csv --plot c.png --jobs 1")
    minimal, rust = json.loads(out)["summary"]
    assert minimal["period_h"] == pytest.approx(23.257, abs=0.05)
    assert minimal["kaia_from"] is None
    assert "minimal has no N_A" in err
    assert rust["kaia_double_kaib_to"] is None
    for kaia, ticks in ((rust["kaia_from"] * 0.95, False), (rust["kaia_from"] * 1.05, True)):
        assert kai.simulate(kai.load("rust-2007", {"N_A": kaia * 10_000}), hours=2000).attrs["oscillates"] is ticks
    assert (tmp_path / "c.png").stat().st_size > 10_000
