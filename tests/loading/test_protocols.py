"""Bench protocols, against closed forms."""

import numpy as np
import pytest
import roadrunner
from support import ONE_CORE, brusselator, mass_action, written

import kai_sbml as kai

METHODS = [("ode", 1e-6), ("ssa", 0.02), ("gillespie", 0.02)]


def run(model, method, protocol, hours):
    job = {"hours": hours, "points": hours + 1, "seed": 1, "species": True, "protocol": protocol}
    return kai.simulate(model, method, **job, **ONE_CORE)


@pytest.mark.parametrize(("method", "within"), METHODS)
def test_adding_removing_and_setting(method, within):
    decay = mass_action({"A": 100_000}, [(["A"], [], 0.5)])
    steps = [{"at": 1, "add": {"A": 50_000}}, {"at": "120 min", "set": {"k0": 0}}, {"at": 3, "remove": {"A": 20_000}}]
    first = 100_000 * np.exp(-0.5) + 50_000
    second = first * np.exp(-0.5)
    expected = [100_000, first, second, second - 20_000, second - 20_000]
    assert run(decay, method, steps, 4).A.tolist() == pytest.approx(expected, rel=within)


@pytest.mark.parametrize(("method", "within"), METHODS)
def test_dilution_slows_a_pairing_by_its_factor(method, within):
    pairing = mass_action({"A": 100_000}, [(["A", "A"], [], 5e-6)])  # 1 / x grows by 2 k / V an hour
    table = run(pairing, method, written("{format: 1, steps: [{at: 1 h, dilute: 4}]}", "bench.yaml"), 5)
    assert table.A[[1, 5]].tolist() == pytest.approx([1 / 2e-5, 1 / 3e-5], rel=within)


@pytest.mark.parametrize(("method", "within"), METHODS)
def test_a_mixture_is_the_weighted_sum_of_its_samples(method, within):
    rules = """
        {format: 1, volume: 1 fl, totals: {N_A: 100000}, species: {A: {}}, initial: {A: N_A},
         constants: {k: 0.5 /h}, reactions: {decay: {rule: A -> 0, rate: k}}}"""
    table = run(written(rules), method, {"mix": [{"age": 0}, {"age": 2, "parts": 3}]}, 1)
    start = 25_000 + 75_000 * np.exp(-1)
    assert table.A.tolist() == pytest.approx([start, start * np.exp(-0.5)], rel=within)


def test_exported_events_give_the_same_course_in_roadrunner(minimal):
    steps = [{"at": 0, "add": {"R6": 2000}}, {"at": 10.25, "dilute": 3, "add": {"N_C": "0.1 uM"}, "set": {"k2": 0.1}}]
    kai.export_model(minimal, "bench.xml", protocol=steps)
    theirs = roadrunner.RoadRunner("bench.xml").simulate(0, 48, 49, ["p"])[1:, 0]
    assert theirs == pytest.approx(run(minimal, "ode", steps, 48).p[1:].to_numpy(), abs=1e-3)


@pytest.mark.parametrize(
    ("step", "says"),
    [
        ("{at: 1 h, ad: {T0: 1}}", "Did you mean 'add'"),
        ("{at: 1 h, add: {N_c: 1}}", "Did you mean 'N_C'"),
        ("{at: 1 uM, dilute: 2}", "wrong dimension"),
        ("{at: -1 h, dilute: 2}", "negative"),
        ("{at: 1 h, dilute: 0.5}", "volume grows"),
        ("{at: 1 h, set: {N_C: 5}}", "Use 'add'"),
        ("{at: 1 h}", "does nothing"),
    ],
)
def test_a_mistake_is_refused_with_its_line(minimal, step, says):
    with pytest.raises(kai.KaiError, match=rf"bench\.yaml:3: .*{says}"):
        kai.simulate(minimal, protocol=written(f"format: 1\nsteps:\n  - {step}", "bench.yaml"))


def test_samples_of_nearly_the_same_phase_meet_half_way(minimal):
    assert kai.mix(minimal, [5, 5.2]).attrs["phase_h"] == pytest.approx(5.1, abs=0.02)


@pytest.mark.parametrize("method", ["ode", "ssa"])
def test_opposite_samples_resynchronise_and_then_outswing_their_average(minimal, method):
    large = kai.load(minimal, beta=10)  # at beta 1, noise adds 0.03 to the swing
    table = kai.mix(large, [0, 12], method, seed=1 if method == "ssa" else None, **ONE_CORE)
    assert table.attrs["resynchronises"]
    late = table[table.time > 190]
    assert np.ptp(late.mixture) == pytest.approx(0.854 - 0.2185, abs=0.05)
    assert np.ptp(late.average) < 0.7 * np.ptp(late.mixture)


def test_the_phase_response_is_what_the_same_pulse_does_in_a_protocol():
    model = brusselator()
    curve = kai.phase_response(model, "Y", 300, duration_h=1, phases=4, **ONE_CORE)
    free = kai.simulate(model, hours=600).attrs
    for phase, shift in zip(curve.phase_h, curve.shift_h, strict=True):
        at = free["peaks_h"][6] + phase
        pulse = [{"at": at, "add": {"Y": 300}}, {"at": at + 1, "remove": {"Y": 300}}]
        peak = kai.simulate(model, hours=600, protocol=pulse).attrs["peaks_h"][-2]
        assert min((before - peak for before in free["peaks_h"]), key=abs) == pytest.approx(shift, abs=0.02)
    assert curve.shift_h.abs().max() > 0.2


@pytest.mark.slow
def test_a_stochastic_phase_response_is_near_the_ode():
    model = kai.load(brusselator(), beta=20)
    smooth, noisy = (kai.phase_response(model, "Y", 20_000, method, phases=3, seed=1) for method in ("ode", "ssa"))
    assert noisy.shift_h.to_numpy() == pytest.approx(smooth.shift_h.to_numpy(), abs=0.5, nan_ok=True)
    assert smooth.shift_h.abs().max() > 1
