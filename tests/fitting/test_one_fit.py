"""Fits and scores that could be wrong without a message, and the evidence of days and nights."""

import numpy as np
import pandas as pd
import pytest
from support import CASES, ONE_CORE, WITH_ATP, brusselator, written

import kai_sbml as kai
from kai_sbml.data import Trace
from kai_sbml.equations.system import Equations


def period(hours, **more):
    return {"period": {"value": hours, "sd": 0.5}, **more}


def test_freeing_a_formula_fits_a_factor_and_keeps_the_formula():
    model = kai.load(CASES / "warm-minimal.yaml")
    faster = kai.load(model, {"k1": "1.2 * k1"})
    periods = {heat: kai.simulate(kai.load(faster, {"T": heat})).attrs["period_h"] for heat in ("27°C", "33°C")}
    seen = {"experiments": {heat: period(hours, set={"T": heat}) for heat, hours in periods.items()}}
    found = kai.fit(model, seen, free=["k1"], rules="fitted.yaml", **ONE_CORE).attrs
    assert found["estimates"]["k1"]["factor"] == pytest.approx(1.2, rel=0.01)
    assert kai.score(["fitted.yaml"], seen, **ONE_CORE).predicted.tolist() == pytest.approx([*periods.values()], 0.01)


def test_a_prior_does_not_make_a_constant_identifiable():
    found = kai.fit("minimal", {"experiments": {"one": period(24)}}, free=["k*"], prior=3, **ONE_CORE).attrs
    assert found["converged"]
    assert {"k2", "k3", "kS"} <= set(found["unidentifiable"])


def test_a_fit_that_presses_a_resting_tube_towards_its_rhythm_converges_clear_of_the_edge():
    """The Brusselator rests below b = 2, and its damping there is 1 - b / 2. The other tube asks for b = 2.2."""
    model = brusselator()
    hours = kai.simulate(kai.load(model, {"b": 4.4}), hours=600).attrs["period_h"]
    doubled = {"set": {"b": "2 * b"}, "period": {"value": hours, "sd": 2}}
    seen = {"doubled": doubled, "still": {"oscillates": False}}
    found = kai.fit(kai.load(model, {"b": 1.5}), {"experiments": seen}, free=["b"], search="local", **ONE_CORE).attrs
    assert found["converged"]
    assert found["estimates"]["b"]["value"] == pytest.approx(1.9, abs=0.03)
    assert found["observations"][1]["verdict"] == "agrees"


def test_the_base_lies_beneath_beta_and_a_misspelt_name_is_reported():
    seen = {"base": {"N_C": "2 * N_C", "N_c": 1}, "experiments": {"one": period(24)}}
    with pytest.warns(kai.KaiNote, match="no model has 'N_c'"):
        predicted = kai.score([kai.load("minimal", beta=0.5)], seen, **ONE_CORE).predicted[0]
    assert predicted == pytest.approx(kai.simulate(kai.load("minimal", alpha=2)).attrs["period_h"], abs=0.01)


def test_fitted_goes_by_what_an_experiment_holds():
    kai.fit("minimal", {"experiments": {"one": period(24)}}, free=["k1"], rules="fitted.yaml", **ONE_CORE)
    seen = {"experiments": {"one": period(30, set={"alpha": 0.5}), "renamed": period(24)}}
    assert kai.score(["fitted.yaml"], seen, **ONE_CORE).fitted.tolist() == [False, True]


def test_of_two_columns_of_times_the_file_has_to_name_one():
    run = kai.simulate("minimal", hours=48, points=25)
    pd.DataFrame({"planned_time": 0.8 * run.time, "actual_time": run.time, "y": run.p}).to_csv("gel.csv", index=False)
    trace = {"file": "gel.csv", "match": {"p": "y"}, "noise": 0.01}
    with pytest.raises(kai.KaiError, match="'planned_time', 'actual_time'"):
        kai.score(["minimal"], {"experiments": {"gel": {"traces": [trace]}}}, **ONE_CORE)
    named = {"experiments": {"gel": {"traces": [trace | {"time": "actual_time"}]}}}
    assert kai.score(["minimal"], named, **ONE_CORE).verdict.tolist() == ["agrees"]


def test_the_global_search_finds_a_rhythm_from_a_model_at_rest_and_is_seeded():
    resting, seen = kai.load("phong-2013", {"f_ATP": 0.2}), {"experiments": {"one": period(20.525)}}
    assert not kai.simulate(resting).attrs["oscillates"]
    first, second = (kai.fit(resting, seen, free=["f_ATP"], search="global", **ONE_CORE).attrs for _ in range(2))
    assert first["converged"] and first["global_evaluations"] > 0
    assert first["estimates"]["f_ATP"]["value"] == pytest.approx(0.75, abs=0.02)
    assert first["estimates"] == second["estimates"]


def test_a_search_that_is_cut_short_has_not_converged():
    run = kai.simulate(kai.load("minimal", {"k1": "1.1 * k1"}), hours=48, points=25)
    trace = [Trace("p", run.time.to_numpy(), run.p.to_numpy(), "p")]
    with pytest.warns(kai.KaiNote):
        found = kai.fit("minimal", trace, {"p": "p"}, ["k1"], noise=0.01, starts=1, steps=1, **ONE_CORE).attrs
    assert found["converged"] is False


@pytest.mark.parametrize(("share", "hours"), [(1, 23.207), (0.75, 20.525), (0.5, 17.679)])
def test_phong_2013_has_the_periods_of_its_source(share, hours):
    run = kai.simulate(kai.load("phong-2013", {"f_ATP": share}), hours=480, engine="scipy")
    assert run.attrs["period_h"] == pytest.approx(hours, abs=0.005)


def test_the_peak_after_dawn_is_that_of_a_sinusoid_through_the_third_day():
    nights = [{"at": 10, "every": 24, "set": {"f_ATP": 0.3}}, {"at": 24, "every": 24, "set": {"f_ATP": 1}}]
    third = kai.simulate("phong-2013", hours=72, points=37, protocol=nights, engine="scipy").tail(12)
    angle = 2 * np.pi * third.time / 24
    _, cosine, sine = np.linalg.lstsq(np.column_stack([0 * angle + 1, np.cos(angle), np.sin(angle)]), third.p)[0]
    expected = np.arctan2(sine, cosine) / (2 * np.pi) % 1 * 24
    seen = {"peak_after_dawn": {"value": 8, "sd": 1, "day": 10, "night": {"f_ATP": 0.3}}}
    scored = kai.score(["phong-2013"], {"experiments": {"days": seen}}, **ONE_CORE).predicted[0]
    entrained = kai.entrain("phong-2013", {"f_ATP": 0.3}, day=10, on_day=3, **ONE_CORE).sine_peak_after_dawn_h[0]
    assert [scored, entrained] == pytest.approx([expected] * 2, abs=1e-3)


@pytest.mark.parametrize("name", WITH_ATP)
def test_an_atp_variant_is_its_parent_by_day_and_cannot_phosphorylate_without_atp(name):
    ours, parent = Equations(kai.load(name)), Equations(kai.load(name.removesuffix("-atp")))
    state = np.random.default_rng(0).uniform(0, 10, len(ours.names))
    assert ours.rhs(0.0, state) == pytest.approx(parent.rhs(0.0, state))
    assert kai.simulate(kai.load(name, {"f_ATP": 0}), hours=2, engine="scipy").p.max() == pytest.approx(0, abs=1e-9)


def test_an_error_in_an_amended_family_names_the_variant():
    with pytest.raises(kai.KaiError, match=r"^mine.yaml:4: .*k_nowhere"):
        kai.load(written("format: 1\nextends: minimal\nreactions:\n  shuffle_RT: {rate: k_nowhere}", "mine.yaml"))
