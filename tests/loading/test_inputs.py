"""Constants that follow the time or a record, negative constants, and samples with settings of their own."""

import math
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import roadrunner
from scipy.integrate import quad
from support import CASES, ONE_CORE, written

import kai_sbml as kai

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")

WARM = CASES / "warm-days.yaml"
LOGGED = {"follow": {"T": {"file": str(CASES / "logger.csv")}}}
RECORD = [0, 6, 6.5, 12, 20, 30], [30, 30, 38, 36, 25, 28]


def wave(hours):
    return 30 + 4 * math.sin(2 * math.pi * hours / 24)


def logged(hours):
    return np.interp(hours, *RECORD)


def left(celsius, hours=36.0, k=0.02):
    """Of 1,000 molecules, by the closed form."""
    return 1000 * math.exp(-k * quad(lambda t: 3 ** ((celsius(t) - 30) / 10), 0, hours, points=RECORD[0], limit=200)[0])


def end_of(model, **how):
    return kai.simulate(model, hours=36, observe="x", **how).x.iloc[-1]


@pytest.mark.parametrize("engine", ["lanes", "scipy", "roadrunner"])
def test_all_that_reads_an_input_follows_it(engine):
    assert end_of(WARM, engine=engine) == pytest.approx(left(wave), rel=1e-6)
    assert end_of(WARM, engine=engine, protocol=LOGGED) == pytest.approx(left(logged), rel=1e-6)
    steps = [{"at": 6, "set": {"k": "2 * k"}}, {"at": 12, "set": {"T": "40 °C"}}]
    expected = left(lambda t: (wave(t) if t < 12 else 40) + 10 * math.log(2, 3) * (t > 6))
    assert end_of(WARM, engine=engine, protocol=steps) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(("protocol", "celsius"), [(None, wave), (LOGGED, logged)])
def test_a_stochastic_run_follows_an_input(protocol, celsius):
    runs = kai.simulate(WARM, hours=36, points=2, runs=200, seed=1, protocol=protocol, **ONE_CORE).query("time > 0")
    assert runs.x.mean() == pytest.approx(left(celsius), abs=4 * math.sqrt(250 / 200))


def test_a_setting_makes_a_constant_an_input_and_holds_one_still():
    held = kai.load(WARM, {"T": "40 °C"})
    assert held.is_mass_action and end_of(held) == pytest.approx(left(lambda _: 40))
    cooled = kai.load(held, {"T": "T0 - swing * time / day"})
    assert end_of(cooled) == pytest.approx(left(lambda t: 30 - t / 6), rel=1e-6)


def test_a_pooled_swap_follows_an_input():
    slow = {"extends": str(CASES / "mutant.yaml"), "constants": {"pace": "1 + time / (10 h)", "k*": "each * pace"}}
    clock = kai.simulate(CASES / "mutant.yaml", hours=40, points=2)  # 20 h, at a mean pace of 2
    assert kai.simulate(slow, hours=20, points=2).p[1] == pytest.approx(clock.p[1], rel=1e-5)


def test_a_record_is_read_as_any_bench_file_and_is_level_beyond_its_ends():
    Path("lab").mkdir()
    written("Logger 7\nMinutes;Probe [K];Humidity\n120;303,15;1\n600;313,15;2\n600;293,15;2\n", "lab/log.csv")
    protocol = written('format: 1\nfollow: {T: {file: log.csv, value: "Probe [K]"}}', "lab/p.yaml")
    run = kai.simulate(WARM, hours=12, points=7, observe="T", protocol=protocol)
    assert list(run["T"] - 273.15) == pytest.approx([30, 30, 32.5, 35, 37.5, 20, 20])
    assert run.attrs["protocol"]["follow"][0]["times_h"] == (0, 2, 10, 10) and not run.attrs["protocol"]["steps"]


def test_a_clock_is_judged_once_its_record_has_ended():
    dip = {"follow": {"k1": {"points": [[0, 0.612], [5, 0.3], [10, 0.612]], "unit": "/h"}}}
    found = kai.simulate("minimal", hours=400, protocol=dip).attrs
    assert (found["judged_from_h"], found["settled"], round(found["period_h"], 3)) == (10, True, 23.257)


@pytest.mark.parametrize("name", ["a.xml", "a.ant", "a.omex"])
def test_an_export_holds_a_record(name):
    kai.export_model(WARM, name, protocol=LOGGED | {"steps": [{"at": 30, "add": {"X": 0}}]}, hours=36)
    assert end_of(name) == pytest.approx(left(logged), rel=1e-6)


def test_a_fit_follows_each_tubes_own_record_and_so_does_its_petab():
    times = np.arange(3.0, 37, 3)
    for name, celsius in {"wave": wave, "logged": logged}.items():
        pd.DataFrame({"time": times, "x": [left(celsius, t) for t in times]}).to_csv(f"{name}.csv", index=False)
    tubes = {
        name: {"traces": [{"file": f"{name}.csv", "match": {"x": "x"}, "noise": 1}]} for name in ("wave", "logged")
    }
    tubes["logged"]["protocol"] = LOGGED
    start = kai.load(WARM, {"k": 0.03, "Q10": 2})
    how = {"search": "local", "starts": 1, "petab": "petab", **ONE_CORE}
    found = kai.fit(start, {"experiments": tubes}, free=["k", "Q10"], **how).attrs["estimates"]
    assert (found["k"]["value"], found["Q10"]["value"]) == pytest.approx((0.02, 3), rel=1e-4)
    assert kai.fit("petab/problem.yaml", evaluate=True, **ONE_CORE).attrs["chi2"] < 1e-3


@pytest.mark.parametrize(
    "analysis",
    [
        kai.sensitivity,
        kai.coherence,
        kai.phase_response,
        lambda model: kai.mix(model, [0, 6]),
        lambda model: kai.bifurcate(model, {"k2": "0.1:1"}),
        lambda model: kai.entrain(model, {"k2": 0.1}),
    ],
)
def test_an_analysis_that_needs_constant_conditions_names_the_input(analysis):
    with pytest.raises(kai.KaiError, match="needs constant conditions, and 'k1' follows the time"):
        analysis(kai.load("minimal", {"k1": "k1 * (1 + sin(time / (4 h)) / 9)"}))


@pytest.mark.parametrize(
    ("job", "cause"),
    [
        (lambda: kai.load("minimal", {"N_C": "N_C * time / (1 h)"}), "'N_C' would follow the time"),
        (lambda: kai.scan(WARM, {"T": "T:T + 5 K:3"}, observe="x"), "has to be one number"),
        (lambda: end_of(WARM, protocol=[{"at": 1, "set": {"T": "T + 5 K"}}]), "a number or a multiple of itself"),
        (lambda: end_of(WARM, protocol=[{"at": 1, "set": {"T0": "T"}}]), "'T' changes during the run"),
        (lambda: end_of(WARM, protocol=LOGGED | {"steps": [{"at": 1, "set": {"T": "T0"}}]}), "follows a record"),
        (lambda: end_of(WARM, protocol={"follow": {"T": {"points": [[0, 30]]}}}), "need their unit.*°C"),
        (lambda: end_of(WARM, protocol={"follow": {"k": LOGGED["follow"]["T"]}}), "its unit is '°C': wrong dimension"),
        (lambda: end_of(WARM, protocol={"follow": {"k": {"points": [[0, -1]], "unit": "/h"}}}), "is negative"),
        (lambda: end_of(kai.load(WARM, {"k": "k * cos(time / day * 4)"})), r"at 18.\d+ h: the rate .* is negative"),
    ],
)
def test_what_an_input_cannot_do_is_refused(job, cause):
    with pytest.raises(kai.KaiError, match=cause):
        job()


def test_a_free_energy_may_be_negative():
    for energy in (-2, -5):
        model = kai.load(CASES / "negative-energy.yaml", {"dG": f"{energy} kJ/mol"})
        expected = 1 / (1 + math.exp(energy * 1000 / 8.314462618 / 303.15))
        assert kai.simulate(model, hours=20).p.iloc[-1] == pytest.approx(expected)
    assert roadrunner.RoadRunner(kai.sbml_text(model)).simulate(0, 20, 2, ["p"])[-1, 0] == pytest.approx(expected, 1e-4)


SIGNED = {
    "volume": "1 fl",
    "species": {"X": {}},
    "constants": {"k": "1 /h", "less": "-0.5 /h", "kl": "1 /h", "K": "1 uM"},
    "reactions": {"a": {"rule": "X -> 0", "rate": "k + less"}, "b": {"rule": "X -> 0", "law": "kl * X * [X] / K"}},
}


@pytest.mark.parametrize("change", [{"k": "0.1 /h"}, {"less": "-2 /h"}, {"kl": "-1 /h"}, {"K": "-1 uM"}])
def test_no_rate_or_amount_may_be_negative_however_it_is_set(change):
    model = kai.load(SIGNED)
    for job in (
        lambda: kai.load(SIGNED | {"constants": SIGNED["constants"] | change}),
        lambda: kai.load(model, change),
        lambda: kai.simulate(model, protocol=[{"at": 1, "set": change}]),
        lambda: kai.scan(model, change, observe="X", **ONE_CORE),
    ):
        with pytest.raises(kai.KaiError, match="is negative"):
            job()


@pytest.mark.parametrize("method", ["ode", "ssa"])
def test_a_pool_has_the_models_constants_and_the_totals_that_were_pooled(method):
    model = {
        "volume": "1 fl",
        "totals": {"N": 1e5},
        "species": {"X": {}, "Y": {}},
        "initial": {"X": "N"},
        "constants": {"k": "0.1 /h"},
        "reactions": {"r": {"rule": "X -> Y", "rate": "k"}},
        "observables": {"p": "X / N"},
    }
    samples = [{"age": 2, "set": {"k": "1 /h", "N": "3 * N"}}, {"age": 0, "parts": 3, "set": {"V": "2 * V"}}]
    run = kai.simulate(model, method, hours=5, points=2, protocol={"mix": samples}, seed=1)
    first = (3 * math.exp(-2) / 4 + 3 / 8) / (3 / 4 + 3 / 8)
    assert list(run.p) == pytest.approx([first, first * math.exp(-0.5)], rel=1e-6 if method == "ode" else 0.02)


def test_wild_type_and_mutant_tubes_can_be_pooled():
    samples = [{"age": "60 h", "set": {"f": 0}, "parts": 4}, {"age": 0, "set": {"f": 1}}]
    assert kai.simulate(CASES / "mutant.yaml", hours=1, protocol={"mix": samples}).pure[0] == pytest.approx(0.8)
