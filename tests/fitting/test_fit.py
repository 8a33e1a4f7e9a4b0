"""Fits against known constants, closed-form likelihoods, and the PEtab that they store."""

import json
import math
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, stats
from support import ONE_CORE, antimony, mass_action, written

import kai_sbml as kai
from kai_sbml.data import Trace
from kai_sbml.fitting.objective.accuracy import EXACT
from kai_sbml.fitting.objective.likelihood import Objective
from kai_sbml.fitting.problem.builder import evidence_problem
from kai_sbml.fitting.problem.flags import TraceOptions, evidence_of

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
TIMES = np.arange(0, 73.0)


def noisy(model, size, start=0.0, seed=1, **more):
    run = kai.simulate(model, hours=start + 72, points=round(2 * (start + 72)) + 1, engine="scipy", **more)
    return np.interp(start + TIMES, run.time, run.p) + np.random.default_rng(seed).normal(0, size, len(TIMES))


def stored_llh(folder):
    import petab.v1 as petab

    assert not petab.lint_problem(petab.Problem.from_yaml(f"{folder}/problem.yaml"))
    return kai.fit(f"{folder}/problem.yaml", evaluate=True).attrs["llh"]


def test_three_constants_moved_by_a_third_come_back(cli, minimal):
    moved = kai.load(minimal, {"k1": "k1 * 4/3", "k2": "k2 * 2/3", "kS": "kS * 4/3"})
    pd.DataFrame({"time (h)": TIMES, "gel": 100 * noisy(moved, 0.02)}).to_csv("gel.csv", index=False)
    assert "--percent" in cli("fit minimal gel.csv --match p=gel --free k1", code=1)[1]
    found = json.loads(
        cli("fit minimal gel.csv --match p=gel --percent --free k1 k2 kS --starts 4 --jobs 1 --json --plot f.png")[0]
    )
    for name, one in found["estimates"].items():
        assert one["low"] < moved.values[name] < one["high"] < 1.2 * one["low"]
    fitted = kai.load("minimal-fit/fitted.yaml")
    assert fitted.values == pytest.approx(
        minimal.values | {name: one["value"] for name, one in found["estimates"].items()}
    )
    assert "fitted" in fitted.constants["k1"].source
    assert stored_llh("minimal-fit/petab") == pytest.approx(found["llh"], abs=1e-3)


def test_polarisation_with_an_unknown_scale_offset_drift_and_phase(minimal):
    moved = kai.load(minimal, {"k1": "0.8 * k1"})
    traces = [
        Trace(name, TIMES, 150 + 0.05 * TIMES + gain * noisy(moved, 0.01, start), name)
        for name, gain, start in (("a", 30, 100), ("b", 50, 111))
    ]
    options = {"scale": True, "drift": True, "phase": True, "starts": 3, "petab": "stored"}
    found = kai.fit(minimal, traces, {"p": ["a", "b"]}, ["k1"], **options, **ONE_CORE).attrs
    assert found["estimates"]["k1"]["value"] == pytest.approx(moved.values["k1"], rel=0.01)
    assert [one["value"] for one in found["added"] if one["role"] == "scale"] == pytest.approx([30, 50], rel=0.03)
    assert stored_llh("stored") == pytest.approx(found["llh"], abs=1e-2)


def test_conditions_share_constants_and_have_settings_and_protocols_of_their_own(minimal):
    moved, step = kai.load(minimal, {"k1": "1.2 * k1"}), [{"at": 30, "set": {"k1": "0.5 * k1"}}]
    traces = [
        Trace("thin", TIMES, noisy(kai.load(moved, alpha=0.5), 0.01), "thin"),
        Trace("stepped", TIMES, noisy(moved, 0.01, protocol=step), "stepped"),
    ]
    conditions = {"thin": {"set": {"alpha": 0.5}}, "stepped": {"protocol": step}}
    found = kai.fit(
        minimal,
        traces,
        {"p": ["thin", "stepped"]},
        ["k1"],
        conditions=conditions,
        noise=0.01,
        starts=2,
        petab="stored",
        **ONE_CORE,
    ).attrs
    assert found["estimates"]["k1"]["value"] == pytest.approx(moved.values["k1"], rel=0.005)
    assert found["chi2"] < 146 * 1.3
    assert stored_llh("stored") == pytest.approx(found["llh"], abs=1e-2)


def test_the_estimate_interval_and_likelihood_are_those_of_plain_least_squares():
    times = np.linspace(0, 5, 30)
    values = 1000 * np.exp(-0.7 * times) + np.random.default_rng(0).normal(0, 20, 30)
    model = mass_action({"A": 1000, "B": 0}, [("A", "", 1.0), ("B", "", 1.0)])
    found = kai.fit(model, [Trace("A", times, values, "A")], {"A": "A"}, ["k0"], starts=2, **ONE_CORE).attrs
    (k,), ((variance,),) = optimize.curve_fit(lambda t, k: 1000 * np.exp(-k * t), times, values)
    one, left = found["estimates"]["k0"], values - 1000 * np.exp(-k * times)
    assert one["value"] == pytest.approx(k, rel=1e-4)
    assert (one["high"] - one["low"]) / 2 == pytest.approx(stats.t.ppf(0.975, 29) * math.sqrt(variance), rel=0.01)
    assert found["llh"] == pytest.approx(stats.norm.logpdf(left, scale=np.sqrt((left**2).mean())).sum(), abs=0.01)


def test_constants_that_the_data_cannot_fix_are_named():
    model = antimony("substanceOnly species A = 10, B = 0\na = 1; b = 1; c = 1; idle = 1\nA => ; a * b * A\n=> B; c")
    times = np.linspace(0, 3, 20)
    traces = [Trace("A", times, 10 * np.exp(-0.5 * times), "A"), Trace("B", times, 2 * times, "B")]
    found = kai.fit(model, traces, {"A": "A", "B": "B"}, ["a", "b", "c", "idle"], noise=0.1, starts=2, **ONE_CORE).attrs
    assert found["unidentifiable"] == ["a", "b", "idle"]


def test_the_gradient_from_the_variational_equations_is_the_finite_difference(minimal):
    trace = Trace("p", TIMES, noisy(minimal, 0.02), "p")
    problem = evidence_problem(
        minimal, evidence_of([trace], [("p", "p")], TraceOptions(phase=True)), dict.fromkeys(["k1", "kS", "N_C"])
    )
    objective, u = Objective(problem, EXACT), np.full(len(problem.parameters), 0.05)
    up, down = (np.array([*map(objective.cost, objective.trials(u + h * np.eye(len(u))))]) for h in (1e-5, -1e-5))
    assert objective.derivatives(objective.at(u))[0] == pytest.approx((up - down) / 2e-5, rel=2e-3)


def test_a_petab_problem_made_elsewhere(cli):
    """It comes to rest at A = s / k, then decays with a new supply of 0; measured on a log scale, with a gain."""
    Path("m.xml").write_text(kai.sbml_text(antimony("species A = 0\ns = 1; k = 1\n=> A; s\nA => ; k * A")))
    written("conditionId\ts\nfed\t4\nstarved\t0\n", "c.tsv")
    written(
        "observableId\tobservableFormula\tnoiseFormula\tobservableTransformation\n"
        "o\tobservableParameter1_o * A\t0.1\tlog\n",
        "o.tsv",
    )
    rows = "".join(f"o\tfed\tstarved\t{t}\t{3 * 2 * math.exp(-2 * t)}\tgain\n" for t in (0, 0.5, 1))
    written(
        f"observableId\tpreequilibrationConditionId\tsimulationConditionId\ttime\tmeasurement\tobservableParameters\n{rows}",
        "m.tsv",
    )
    written(
        "parameterId\tparameterScale\tlowerBound\tupperBound\tnominalValue\testimate\nk\tlog10\t0.1\t10\t1\t1\ngain\tlin\t0\t9\t3\t0\n",
        "p.tsv",
    )
    files = "{sbml_files: [m.xml], condition_files: [c.tsv], observable_files: [o.tsv], measurement_files: [m.tsv]}"
    written(f"format_version: 1\nparameter_file: p.tsv\nproblems: [{files}]\n", "problem.yaml")
    scored = json.loads(cli("fit problem.yaml --evaluate --json")[0])
    assert scored["chi2"] == pytest.approx(sum((math.log(2) + t) ** 2 for t in (0, 0.5, 1)) / 0.01, rel=1e-6)
    assert json.loads(cli("fit problem.yaml --starts 2 --jobs 1 --json")[0])["estimates"]["k"][
        "value"
    ] == pytest.approx(2, rel=1e-3)
    written("format_version: 1\nparameter_file: none.tsv\nproblems: [" + files + "]\n", "problem.yaml")
    assert "not valid PEtab" in cli("fit problem.yaml", code=1)[1]


def test_a_fit_never_replaces_a_rule_file_of_the_users(cli):
    written("format: 1\nextends: minimal", "mine.yaml")
    written("time (h),p\n0,0\n1,0.1\n2,0.2", "d.csv")
    assert "would replace" in cli("fit minimal d.csv --match p=p --free k1 -o mine.yaml", code=1)[1]
