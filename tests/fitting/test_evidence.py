"""Experiments files: scores and fits on the limit cycle, against a clock whose cycle is known in closed form."""

import json
import math
from pathlib import Path

import jsonschema
import numpy as np
import pytest
import yaml
from scipy import stats

import kai_sbml as kai
from kai_sbml.fitting.objective.accuracy import EXACT
from kai_sbml.fitting.objective.likelihood import Objective
from kai_sbml.fitting.problem.builder import evidence_problem
from kai_sbml.fitting.problem.experiments import PUBLISHED, SCHEMA, read_experiments
from kai_sbml.fitting.problem.priors import Prior

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
ONE_CORE = {"workers": kai.Workers(1)}


def clock(**settings):
    """Hopf's normal form about 1: for g > d a circle of radius sqrt(g - d), which takes 2 pi / w; otherwise rest."""
    Path("clock.ant").write_text(
        "g = 0.14; d = 0.1; w = 0.25; p = 1.1; y = 1; r2 := (p - 1)^2 + (y - 1)^2\n"
        "p' = (g - d - r2) * (p - 1) - w * (y - 1); y' = (g - d - r2) * (y - 1) + w * (p - 1)\n"
    )
    return kai.load("clock.ant", settings, time_unit="h")


def figure(value, sd):
    return {"value": value, "sd": sd}


def test_each_kind_of_observation_is_scored_as_the_closed_form_says():
    experiments = {
        "plain": {"period": figure("24 h", "1 h"), "amplitude": figure(0.5, 0.04), "minimum": figure(0.8, 0.01)},
        "faster from then on": {"protocol": [{"at": 5, "set": {"w": 0.5}}], "period": figure("750 min", 1)},
        "damped": {"set": {"d": 0.3}, "oscillates": False, "maximum": figure(1, 0.01)},
        "no period": {"set": {"d": 0.3}, "period": figure(24, 100)},
        "on the circle": {"set": {"g": 0.11}, "levels": [{"at": 4, "of": "y", "value": 1.08, "sd": 0.01}]},
        "other protein": {"set": {"N_B": 0}, "oscillates": True},
    }
    table = kai.score([clock()], {"experiments": experiments}, **ONE_CORE)
    rows = [(row["predicted"], row["verdict"]) for row in table.attrs["observations"]]
    assert rows == [
        (pytest.approx(8 * math.pi), "agrees"),
        (pytest.approx(0.4, rel=1e-4), "differs"),
        (pytest.approx(0.8, rel=1e-4), "agrees"),
        (pytest.approx(4 * math.pi), "agrees"),
        (pytest.approx(1), "agrees"),
        (False, "agrees"),
        (None, "differs"),
        (pytest.approx(1 + 0.1 * math.sin(1), rel=1e-5), "agrees"),
        (None, "not applicable"),
    ]


@pytest.mark.parametrize("g", [0.14, 0.05])
def test_a_fit_finds_the_constants_even_from_a_start_that_rests(g):
    seen = {"period": figure(20, 0.01), "amplitude": figure(0.6, 0.001)}
    found = kai.fit(clock(g=g), {"experiments": {"one": seen}}, free=["[gw]"], **ONE_CORE).attrs
    assert [found["estimates"][name]["value"] for name in "gw"] == pytest.approx([0.19, math.pi / 10], rel=1e-3)
    assert (found["rhythm"]["verdict"], found["rhythm"]["period_h"]) == ("sustained", pytest.approx(20, rel=2e-3))


def test_a_prior_weighs_in_as_bayes_says_and_stays_out_of_the_likelihood():
    experiments = {"one": {"period": figure(20, 2)}, "unseen": {"period": figure(90, 1), "held_out": True}}
    found = kai.fit(clock(), {"experiments": experiments}, free=["w"], prior=1.1, **ONE_CORE).attrs
    w = np.linspace(0.2, 0.4, 20001)
    likelihood = stats.norm.logpdf(2 * math.pi / w, 20, 2)
    best = (likelihood + stats.norm.logpdf(np.log(w / 0.25), 0, math.log(1.1))).argmax()
    assert found["estimates"]["w"]["value"] == pytest.approx(w[best], rel=3e-3)
    assert found["llh"] == pytest.approx(likelihood[best], abs=0.05)


def test_petabs_densities():
    assert Prior(1, 2).log_density(3) == pytest.approx(stats.norm.logpdf(3, 1, 2))
    assert Prior(1, 2, 10.0, laplace=True).log_density(3) == pytest.approx(stats.laplace.logpdf(math.log10(3), 1, 2))
    assert Prior(1, 2, math.e, per_value=True).log_density(3) == pytest.approx(stats.lognorm.logpdf(3, 2, 0, math.e))


def write_trace(name, radius, w, phase, fading=0.0):
    time = np.arange(0, 72, 3.0)
    level = 1 + radius * np.exp(-fading * time) * np.cos(w * time + phase) + 1e-3 * (-1) ** np.arange(len(time))
    Path(name).write_text("time (h),y\n" + "".join(f"{t},{y}\n" for t, y in zip(time, level, strict=True)))
    return {"file": name, "match": {"p": "y"}, "noise": "gel"}


def test_settled_traces_have_their_own_phases_and_constants_and_one_noise():
    experiments = {
        "a": {"settled": True, "traces": [write_trace("a.csv", 0.3, 0.26, 2.0)]},
        "b": {"settled": True, "traces": [write_trace("b.csv", 0.3, 0.24, 4.5)], "free": ["w"]},
    }
    found = kai.fit(clock(), {"experiments": experiments}, free=["g", "w"], **ONE_CORE).attrs
    values = {name: one["value"] for name, one in found["estimates"].items()}
    assert values == pytest.approx({"g": 0.19, "w": 0.26, "w in b": 0.24}, rel=2e-3)
    assert [one["value"] for one in found["added"] if one["role"] == "noise"] == [pytest.approx(1e-3, rel=0.1)]
    assert [row["verdict"] for row in found["observations"]] == [None, None]  # a fitted noise would always agree


def test_a_settled_fit_cannot_gain_by_stopping():
    write_trace("a.csv", 0.3, 0.25, 0.0, fading=0.03)
    job = {"match": {"p": "y"}, "free": ["g"], "starts": 1, **ONE_CORE}
    assert kai.fit(clock(p=1.3), "a.csv", **job).attrs["estimates"]["g"]["value"] < 0.1
    assert kai.fit(clock(p=1.3), "a.csv", settled=True, **job).attrs["estimates"]["g"]["value"] > 0.1


STEPS = [{"at": 7, "dilute": 1.5}, {"at": 11, "add": {"T0": "0.2 * N_C"}, "set": {"k2": "2 * k2"}}]
LEVELS = [{"at": at, "value": 0.5, "sd": 0.1} for at in (3, 7, 9, 20)]


@pytest.mark.parametrize(
    "entry",
    [
        {"protocol": STEPS, "levels": LEVELS},
        {"period": figure(20, 1), "minimum": figure(0.1, 0.1), "amplitude": figure(0.3, 0.1)},
        {"protocol": STEPS, "period": figure(30, 1)},
        {"set": {"k3": "k3 * 1000"}, "oscillates": True, "maximum": figure(0.9, 0.1)},
        {"oscillates": False},
        {"settled": True, "traces": [{"file": "a.csv", "match": {"p": "y"}, "noise": 1}]},
    ],
)
def test_the_gradient_is_that_of_differences(minimal, entry):
    write_trace("a.csv", 0.3, 0.25, 0.0)
    problem = evidence_problem(minimal, read_experiments({"experiments": {"one": entry}}), dict.fromkeys(["k2", "N_C"]))
    objective, u = Objective(problem, EXACT), np.zeros(len(problem.parameters))
    up, down = (np.array([*map(objective.cost, objective.trials(u + h * np.eye(len(u))))]) for h in (1e-3, -1e-3))
    expected = (up - down) / 2e-3
    assert np.abs(expected).max() > 1e-3
    assert objective.derivatives(objective.at(u))[0] == pytest.approx(expected, abs=0.01 * np.abs(expected).max())


def test_the_commands_fit_mark_and_score(cli):
    Path("seen.yaml").write_text(
        "format: 1\nbase: {N_B: 5}\nexperiments:\n"
        "  double: {set: {alpha: 2}, period: {value: 30 h, sd: 0.1 h}}\n"
        "  no KaiA: {set: {N_A: 0}, oscillates: false}\n"
    )
    out, err = cli("fit minimal seen.yaml --free k[12] --prior 3 -o out --plot fit.png --jobs 1")
    assert "sustained, with a period of" in out and "'no KaiA' is left out" in err
    found = json.loads(cli("compare minimal out/fitted.yaml --against seen.yaml --json --plot s.png --jobs 1")[0])
    rows = [(row["verdict"], row["fitted"]) for row in found["observations"]]
    assert rows == [("differs", False), ("not applicable", False), ("agrees", True), ("not applicable", False)]
    run = kai.simulate(kai.load("out/fitted.yaml", alpha=2), hours=900)
    assert found["observations"][2]["predicted"] == pytest.approx(run.attrs["period_h"], rel=1e-3)
    assert "says that itself" in cli("fit minimal seen.yaml --free k1 --percent", code=1)[1]


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("{perod: {value: 1, sd: 1}}", "period"),
        ("{period: {value: 24}}", "sd"),
        ("{period: {value: 24, sd: 0}}", "above zero"),
        ("{period: {value: 24 uM, sd: 1}}", "time"),
        ("{set: {k1: 1}}", "nothing was seen"),
        ("{amplitude: {value: 40, sd: 1}}", "fraction"),
        ("{oscillates: false, period: {value: 24, sd: 1}}", "Remove one"),
    ],
)
def test_a_faulty_experiment_is_refused_at_its_line(entry, words):
    Path("seen.yaml").write_text(f"format: 1\nexperiments:\n  one: {entry}\n")
    with pytest.raises(kai.KaiError, match=rf"seen\.yaml:3.*{words}"):
        kai.score(["minimal"], "seen.yaml", **ONE_CORE)


@pytest.mark.parametrize(
    ("name", "kaia", "period_h"),
    [("lin-2014", "0.6 uM", 24.207), ("lin-2014", "1.2 uM", 26.600), ("pittayakanchit-2018", "0.6 uM", 24.440)],
)
def test_the_two_transcribed_models_have_the_periods_of_a_separate_solution(name, kaia, period_h):
    experiment = {"set": {"N_A": kaia, "N_C": "3.5 uM / 6"}, "period": figure(period_h, 0.002)}
    assert kai.score([name], {"experiments": {"one": experiment}}, **ONE_CORE).verdict.tolist() == ["agrees"]


def test_full_refit_has_the_measured_periods_at_the_ends_of_their_ranges():
    published = yaml.safe_load(PUBLISHED.read_text(encoding="utf-8"))
    jsonschema.validate(published, json.loads(SCHEMA.read_text(encoding="utf-8")))
    for name in ("protein x 0.5", "protein x 2.5", "KaiA x 0.5", "KaiA x 3", "KaiB x 0.5", "KaiB x 5"):
        entry = published["experiments"][name]
        run = kai.simulate(kai.load("full-refit", entry["set"]), hours=480, points=2, engine="scipy")
        assert run.attrs["period_h"] == pytest.approx(float(entry["period"]["value"].split()[0]), abs=1.5)
