"""The correlation number, on synthetic clocks whose phase diffusion is known, and the theory against the runs."""

import numpy as np
import pytest
from support import ONE_CORE, brusselator, mass_action

import kai_sbml as kai
from kai_sbml.analysis.coherence import phase_spread


def random_walk(n_half, runs, cycles, jitter_h=0.0, seed=0):
    rng = np.random.default_rng(seed)
    lengths = 24 * (1 + np.sqrt(0.25 / n_half) * rng.normal(size=(runs, cycles + 1)))
    return lengths.cumsum(axis=1) + jitter_h * rng.normal(size=lengths.shape)


@pytest.mark.parametrize(("n_half", "extrapolated"), [(6, False), (300, True)])
def test_n_half_of_a_random_walk(n_half, extrapolated):
    table = phase_spread(random_walk(n_half, 1000, 10))
    assert table.attrs["n_half"] == pytest.approx(n_half, rel=0.08)
    assert table.attrs["extrapolated"] is extrapolated
    assert table.variance.to_numpy() == pytest.approx(0.25 * table.n.to_numpy() / n_half, rel=0.15)


def test_jitter_of_single_peaks_is_not_taken_for_diffusion():
    assert phase_spread(random_walk(100, 1000, 10, jitter_h=1.0)).attrs["n_half"] == pytest.approx(100, rel=0.1)


def test_the_interval_holds_the_truth_about_as_often_as_it_says():
    intervals = [phase_spread(random_walk(30, 50, 10, seed=seed)).attrs["n_half_interval"] for seed in range(20)]
    assert sum(low < 30 < high for low, high in intervals) >= 16
    assert np.median([high / low for low, high in intervals]) < 2


def test_the_interval_of_a_few_long_runs_lies_about_the_estimate():
    found = phase_spread(random_walk(100, 8, 1000)).attrs
    low, high = found["n_half_interval"]
    assert low < found["n_half"] < high


def test_at_125_hexamers_noise_neither_adds_nor_drops_a_peak():
    """Traces with n_1/2 = 10, the full model's swing, and the sampling noise of 125 hexamers."""
    rng, time = np.random.default_rng(5), np.arange(0, 400, 0.1)
    found = []
    for truth in random_walk(10, 100, 25):
        truth = np.append(truth[0] - 24, truth)
        level = 0.4 + 0.22 * np.cos(2 * np.pi * np.interp(time, truth, np.arange(len(truth))))
        noise = np.repeat(rng.binomial(125, level[::10]) / 125 - level[::10], 10)
        peaks = np.array(kai.rhythm(time, level + noise).peaks_h)
        wanted = truth[(truth > 12) & (truth < 385)]
        nearest = np.abs(peaks - wanted[0]).argmin()
        assert peaks[nearest : nearest + len(wanted)] == pytest.approx(wanted, abs=4)
        found.append(peaks[nearest : nearest + 11])
    assert phase_spread(np.array(found)).attrs["n_half"] == pytest.approx(10, rel=0.2)


def test_the_theory_gives_the_reference_value_for_full(full):
    assert kai.coherence(kai.load(full, beta=0.04), "theory").attrs["n_half"] == pytest.approx(692 * 0.04, rel=0.02)


@pytest.mark.slow
def test_the_theory_and_the_runs_agree_in_a_large_volume():
    model = brusselator()
    runs = kai.coherence(model, runs=300, cycles=6, seed=3, **ONE_CORE).attrs
    assert runs["n_half"] == pytest.approx(kai.coherence(model, "theory").attrs["n_half"], rel=0.2)
    assert runs["extrapolated"]


@pytest.mark.slow
def test_full_at_125_hexamers_keeps_time_for_about_ten_cycles(full):
    found = kai.coherence(kai.load(full, beta=0.0125), runs=24, cycles=5, seed=1).attrs
    assert found["period_h"] == pytest.approx(27.2, abs=1.2)
    assert 5 < found["n_half"] < 20


@pytest.mark.parametrize("method", ["ssa", "theory"])
def test_a_model_without_a_rhythm_has_no_correlation_number(method):
    model = mass_action({"A": 50}, [([], ["A"], 50.0), (["A"], [], 1.0)])
    with pytest.raises(kai.KaiError, match=r"no (clear|sustained) rhythm"):
        kai.coherence(model, method, runs=4, observe="A", seed=1, **ONE_CORE)
