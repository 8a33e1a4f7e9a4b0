"""Traces that are sparse, faint, or start with a fall. All are simulated."""

import numpy as np
import pytest
from support import CASES, written

import kai_sbml as kai

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
SPARSE = np.arange(0, 72.1, 4)


def noise(seed, size, time):
    return np.random.default_rng(seed).normal(0, size, len(time))


def test_three_days_read_every_four_hours_are_enough():
    baseline = 3 * np.exp(-SPARSE / 12) + SPARSE / 30
    waves = [np.exp(-SPARSE / 50) * np.cos(2 * np.pi * SPARSE / 24.5 + seed) for seed in range(20)]
    found = [kai.rhythm(SPARSE, baseline + wave + noise(n, 0.08, SPARSE)) for n, wave in enumerate(waves)]
    assert sum(abs(one.period_h - 24.5) < 2 for one in found) >= 19


def test_steady_gives_the_swing_that_it_rules_out_and_a_faint_wave_is_within_it():
    time = np.arange(0, 96, 0.5)
    found = [kai.rhythm(time, 0.2 * np.sin(time / 3.8) + noise(seed, 1, time), measured=True) for seed in range(20)]
    steady = [one for one in found if one.verdict == "steady"]
    assert len(steady) > 10 and all(one.amplitude == 0 and 0.4 < one.amplitude_bound < 2 for one in steady)


def test_few_noisy_points_cannot_tell_and_name_their_best_candidate():
    found = [kai.rhythm(SPARSE, np.sin(SPARSE / 3.8) + noise(seed, 1, SPARSE)) for seed in range(20)]
    assert not any(one.verdict == "steady" for one in found)
    assert all(one.evidence < one.evidence_needed for one in found if one.verdict == "undecided")


def test_a_first_fall_is_no_fall_of_the_swing():
    time = np.arange(0, 120, 0.5)
    level = 25 * np.exp(-time / 7) + noise(0, 0.1, time)
    found = [kai.rhythm(time, level + np.cos(2 * np.pi * time / 24 + turn), measured=True) for turn in range(6)]
    assert [one.verdict for one in found] == ["sustained"] * 6
    assert [one.period_h for one in found] == pytest.approx([24] * 6, abs=0.15)


@pytest.mark.parametrize("time", [np.arange(0, 48.1), SPARSE], ids=["two days", "sparse"])
@pytest.mark.parametrize("fall_h", [4, 11])
def test_a_first_fall_does_not_bend_the_period_of_a_short_trace(time, fall_h):
    level = 18 * np.exp(-time / fall_h) + noise(0, 0.1, time)
    found = [kai.rhythm(time, level + np.cos(2 * np.pi * time / 22 + turn), measured=True) for turn in range(6)]
    periods = [one.period_h for one in found if one.curve]
    assert len(periods) >= 4  # two cycles are the least that can be judged
    assert periods == pytest.approx([22] * len(periods), abs=1)


def test_half_a_period_is_not_given_in_silence():
    turn = 2 * np.pi * SPARSE / 24
    level = 0.45 * np.sin(turn) + np.sin(2 * turn + 1)
    found = [kai.rhythm(SPARSE, level + noise(seed, 0.2, SPARSE), measured=True) for seed in range(12)]
    halves = [one for one in found if abs(one.period_h - 12) < 1]
    assert halves
    assert all("may be twice" in one.reason for one in halves)


def test_a_slope_that_wanders_is_seldom_a_rhythm():
    time = np.arange(0, 72.1, 0.5)
    traces = [noise(seed, 1, time).cumsum().cumsum() + noise(seed + 100, 1, time) for seed in range(80)]
    assert sum(kai.rhythm(time, level, measured=True).curve is not None for level in traces) <= 3


def test_a_jump_in_phase_is_named_and_does_not_bend_the_period():
    table = kai.measure_rhythms(CASES / "traces" / "phase-step.csv")
    assert table[["period_h", "phase_jump_h"]].to_numpy() == pytest.approx(np.tile([24, -8], (4, 1)), abs=0.3)
    assert table.reason.str.contains("jump in phase").all()


def test_a_well_keeps_its_name_in_the_picture_and_an_empty_cell_is_empty(cli):
    names = [f"Luminescence of plate one {row}{column}" for row in "ABCDE" for column in range(1, 7)]
    traces = kai.read_traces(
        written("\n".join([",".join(["time", *names]), *(f"{t}" + ",1" * 30 for t in range(9))]), "a.csv")
    )
    (ax,) = kai.plots.traces(traces, [kai.rhythm(one.time_h, one.values) for one in traces]).axes
    assert [text.get_text().split()[0] for text in ax.texts] == [name.split()[-1] for name in names]
    cli("compare minimal --against published -o b.csv --jobs 1")
    assert "None" not in open("b.csv").read()  # noqa: SIM115


def test_two_unlike_peaks_are_one_cycle_in_a_gel_that_is_read_every_four_hours():
    time, noise = np.arange(0, 73, 4.0), np.random.default_rng(0).normal(0, 0.1, 19)
    level = 0.6 * np.sin(2 * np.pi * time / 25) + np.sin(4 * np.pi * time / 25 + 1)
    assert kai.rhythm(time, level + noise, measured=True).period_h == pytest.approx(25, abs=0.5)
