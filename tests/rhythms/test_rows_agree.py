"""A verdict agrees with the figures in its own row. All traces are simulated."""

import numpy as np
import pytest
from support import written

import kai_sbml as kai


def test_a_ripple_at_the_end_is_not_the_period_of_the_record():
    time, noise = np.arange(0, 120, 1 / 3), np.random.default_rng(0).normal(0, 0.1, 360)
    ripple = 2 * np.sin(2 * np.pi * time / 3.6)
    assert kai.rhythm(time, ripple + noise, measured=True).period_h == pytest.approx(3.6, abs=0.05)
    late = kai.rhythm(time, ripple * (time > 90) + np.sin(2 * np.pi * time / 24) + noise, measured=True)
    assert late.period_h == pytest.approx(24, abs=1.5)


def test_bursts_of_counts_are_not_steady_on_a_bound_above_their_mean():
    time = np.arange(0, 58, 1 / 60)
    for rng in map(np.random.default_rng, range(4)):
        awake = np.repeat(rng.random(len(time) // 30) < 0.25 + 0.15 * np.sin(2 * np.pi * time[::30] / 24), 30)
        found = kai.rhythm(time, rng.poisson(4.0 * awake), measured=True)
        assert found.verdict == "undecided" or abs(found.period_h - 24) < 3


def test_a_swing_that_falls_by_half_is_not_sustained():
    time, halved = np.arange(0, 72, 1.5), 0
    for seed in range(30):
        noise = np.random.default_rng(seed).normal(0, 0.04, len(time))
        found = kai.rhythm(time, np.exp(-0.07 * time) * np.cos(time / 3.8 + seed) + noise, measured=True)
        halved += found.damping_per_h * np.ptp(time) > np.log(2)
        assert found.verdict != "sustained"
    assert halved > 5


def test_the_verdict_on_a_noisy_run_is_the_same_in_any_unit():
    time = np.arange(0, 240, 0.1)
    level = 1 + 0.1 * np.sin(time / 3.8) + np.random.default_rng(0).normal(0, 0.005, len(time))
    assert {kai.rhythm(time, unit * level, noisy=True).verdict for unit in (1e-9, 0.02, 0.1, 1, 1e6)} == {"sustained"}


def test_another_column_of_times_splits_no_trace():
    rows = [f"{n * 4 % 24}:00,{n / 6:.4f},{np.cos(n)}" for n in range(60)]
    path = written("\n".join(["Time (hr:min),Time (days),counts", *rows]), "dish.csv")
    assert [len(trace.values) for trace in kai.read_traces(path, time="Time (days)", value="counts")] == [60]
