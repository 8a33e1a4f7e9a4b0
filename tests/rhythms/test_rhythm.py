import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import signal
from support import CASES, mass_action

import kai_sbml as kai

TIME = np.linspace(0, 240, 2401)


def wave(period_h, phase=0.0, time=TIME):
    return np.sin(2 * np.pi * time / period_h + phase)


def wander(seed, size, memory_h):
    """Noise with a standard deviation of `size` and a correlation time of `memory_h`."""
    keep = np.exp(-0.1 / memory_h)
    kicks = np.random.default_rng(seed).normal(0, size * np.sqrt(1 - keep**2), len(TIME))
    return signal.lfilter([1], [1, -keep], kicks)


@settings(max_examples=40)
@given(st.floats(5, 55), st.floats(0, 6.3), st.floats(0.01, 0.4))
def test_a_sine_gives_back_its_period_and_range(period_h, phase, half):
    found = kai.rhythm(TIME, 0.5 + half * wave(period_h, phase))
    assert found.verdict == "sustained"
    assert found.period_h == pytest.approx(period_h, abs=1e-3)
    assert (found.minimum, found.maximum) == pytest.approx((0.5 - half, 0.5 + half), abs=1e-4)


def test_the_transient_is_left_out():
    found = kai.rhythm(TIME, 0.5 + (0.2 + 0.25 * np.exp(-TIME / 15)) * wave(24))
    assert (found.minimum, found.maximum, found.period_h) == pytest.approx((0.3, 0.7, 24), abs=2e-3)


@pytest.mark.parametrize(
    ("level", "verdict"),
    [
        (0.5 + 0.3 * np.exp(-TIME / 30) * wave(24), "damped"),
        (0.5 + 0.3 * np.exp(-TIME / 400) * wave(24), "damped"),
        (1 - np.exp(-TIME / 10), "steady"),
        (0 * TIME, "steady"),
        (TIME / 240, "too short"),
        (0.5 + 0.3 * wave(150), "too short"),
    ],
    ids=range(6),
)
def test_verdicts_on_smooth_traces(level, verdict):
    found = kai.rhythm(TIME, level)
    assert found.verdict == verdict
    assert found.oscillates is (None if verdict == "too short" else False)
    assert np.isnan(found.period_h)


@pytest.mark.parametrize("seed", range(10))
def test_noise_neither_hides_a_rhythm_nor_adds_peaks(seed):
    found = kai.rhythm(TIME, 0.4 + 0.2 * wave(24) + wander(seed, 0.03, 0.5))
    assert found.verdict == "sustained"
    assert found.period_h == pytest.approx(24, abs=0.4)
    assert np.abs((np.array(found.peaks_h) - 6 + 12) % 24 - 12).max() < 2.5
    assert len(found.peaks_h) in (9, 10)


@pytest.mark.parametrize("memory_h", [0.1, 2, 10])
def test_noise_alone_is_no_rhythm(memory_h):
    verdicts = [kai.rhythm(TIME, 0.4 + wander(seed, 0.05, memory_h)).verdict for seed in range(40)]
    assert verdicts.count("sustained") <= 1


@pytest.mark.parametrize("hours", [1, 12, 30, 50])
def test_a_short_run_of_a_clock_is_too_short_to_tell(minimal, hours):
    assert kai.simulate(minimal, hours=hours).attrs["oscillates"] is None
    assert kai.simulate(minimal, hours=hours, seed=1).attrs["oscillates"] is None


def test_the_verdict_does_not_depend_on_the_rows_asked_for(minimal):
    assert kai.simulate(minimal, points=3).attrs["period_h"] == pytest.approx(23.257, abs=0.005)


def test_slow_wandering_within_a_narrow_band_is_no_rhythm():
    level = 0.09 * (1 - np.exp(-TIME / 8)) + 0.008 * (np.sin(TIME / 3.1) + np.sin(TIME / 7.7))
    assert kai.rhythm(TIME, level, noisy=True).oscillates is False


def test_an_undefined_trace_is_refused():
    with pytest.raises(kai.KaiError, match="undefined at 1 h"):
        kai.rhythm([0, 1, 2], [0, np.inf, 1])


BENCH = np.arange(0, 72.1, 0.5)


def jitter(size, time=BENCH, seed=0):
    return np.random.default_rng(seed).normal(0, size, len(time))


@pytest.mark.parametrize("size", [0, 0.02])
@pytest.mark.parametrize("time", [TIME, BENCH, np.arange(0, 100.0, 3)], ids=len)
@pytest.mark.parametrize("fault", ["gap", "missing", "double peak", "drift"])
def test_a_gap_a_missing_value_a_double_peak_or_a_drift_changes_nothing(fault, time, size):
    def shape(t):
        return 0.1 * wave(24, time=t) + 0.17 * wave(12, 1, t) if fault == "double peak" else 0.2 * wave(24, time=t)

    level = 0.5 + shape(time) + jitter(size, time) + (0.3 * time / time[-1] if fault == "drift" else 0)
    level[5] = np.nan if fault == "missing" else level[5]
    kept = np.abs(time - time[-1] / 2) > time[-1] / 12 if fault == "gap" else time >= 0
    found = kai.rhythm(time[kept], level[kept])
    assert found.verdict == "sustained"
    assert (found.period_h, found.amplitude) == pytest.approx(
        (24, np.ptp(shape(TIME))), rel=0.015 if not size else 0.09
    )
    assert abs(found.period_h - 24) < 0.3


def test_two_cycles_are_enough_and_damping_is_measured():
    two = BENCH[BENCH <= 48]
    assert kai.rhythm(two, 150 + 10 * wave(24, time=two) + jitter(1, two)).period_h == pytest.approx(24, abs=0.4)
    found = kai.rhythm(BENCH, 150 + 30 * np.exp(-0.025 * BENCH) * wave(22, time=BENCH) + jitter(1))
    assert (found.verdict, found.period_h, found.damping_per_h) == (
        "damped",
        pytest.approx(22, abs=0.3),
        pytest.approx(0.025, rel=0.15),
    )


def test_the_interval_holds_the_period_under_correlated_noise():
    fits = [kai.rhythm(BENCH, wave(25, seed, BENCH) + wander(seed, 0.2, 3)[:721:5]) for seed in range(100)]
    assert sum(one.period_low_h < 25 < one.period_high_h for one in fits) >= 90
    assert np.nanmedian([one.period_high_h - one.period_low_h for one in fits]) < 1.6


@pytest.mark.parametrize("points", [15, 40, 150])
def test_white_noise_is_seldom_a_rhythm(points):
    time = np.linspace(0, 72, points)
    assert sum(kai.rhythm(time, jitter(1, time, seed)).oscillates is True for seed in range(150)) <= 2


def test_a_stochastic_run_is_judged_the_same_from_its_table(minimal):
    table = kai.simulate(kai.load(minimal, beta=0.1), seed=1)
    assert kai.rhythm(table.time, table.p).period_h == table.attrs["period_h"]


def test_steady_means_coming_back_to_one_level():
    assert kai.rhythm(TIME, 0.4 + wander(1, 0.004, 1), noisy=True).verdict == "steady"
    assert kai.rhythm(TIME, 0.4 + 1e-4 * TIME + wander(1, 0.0004, 1), noisy=True).verdict == "too short"


def test_the_fitted_curve_lies_on_the_points_though_the_noise_wanders():
    noise = np.cumsum(np.random.default_rng(3).normal(0, 0.02, len(BENCH)))
    level = 5 + np.sin(2 * np.pi * BENCH / 24) + noise + 0.4 * (BENCH > 4)
    assert np.mean(level - kai.rhythm(BENCH, level).curve(BENCH)) == pytest.approx(0, abs=0.02)


def test_noise_with_a_memory_does_not_double_a_short_period():
    time = np.arange(0, 72.1, 0.25)
    keep = np.exp(-0.25 / 3)
    for seed in (6, 32, 64):  # draws whose noise looks like a wave of 41 h
        noise = signal.lfilter([np.sqrt(1 - keep**2)], [1, -keep], np.random.default_rng(seed).normal(size=len(time)))
        assert kai.rhythm(time, np.sin(2 * np.pi * time / 20.5) + 0.2 * noise).period_h == pytest.approx(20.5, abs=1)


@pytest.mark.parametrize("name", ["warm-up", "first-burst", "little-noise", "slow-baseline"])
def test_what_real_recordings_have_does_not_throw_the_period(name):
    assert kai.measure_rhythms(CASES / "traces" / f"{name}.csv").period_h.tolist() == pytest.approx([24] * 8, abs=0.5)


def test_one_bump_is_no_rhythm_and_the_mean_is_that_of_the_whole_trace():
    assert kai.measure_rhythms(CASES / "traces" / "one-bump.csv").period_h.isna().all()
    assert kai.measure_rhythms(CASES / "traces" / "ramp.csv")["mean"][0] == pytest.approx(60, abs=0.2)


@pytest.mark.parametrize("fault", ["spikes", "change of medium", "growth"])
def test_a_disturbance_in_mid_trace_does_not_throw_the_period(fault):
    time = np.arange(0, 144, 0.5)
    level = wave(25, time=time) + jitter(0.15, time)
    if fault == "spikes":
        level[[20, 111, 112, 250]] += 40
    level += (time > 70) * (3 + 8 * np.exp((70 - time) / 4)) if fault == "change of medium" else 0
    level = (level + 3) * np.exp(time / 35) if fault == "growth" else level
    assert kai.rhythm(time, level, measured=True).period_h == pytest.approx(25, abs=0.3)


@pytest.mark.parametrize("period_h", [0.9, 4, 60])
def test_periods_far_from_a_day(period_h):
    time = np.arange(0, 150, 1 / 6)
    found = kai.rhythm(time, wave(period_h, time=time) + jitter(0.2, time), measured=True)
    assert found.period_h == pytest.approx(period_h, rel=0.02)


def test_a_range_chooses_between_two_waves():
    time = np.arange(0, 168, 0.5)
    level = 0.3 * wave(7, time=time) + wave(31, time=time) + jitter(0.1, time)
    assert [kai.rhythm(time, level, period_h=span).period_h for span in ((5, 10), (16, 36))] == pytest.approx(
        [7, 31], abs=0.4
    )
    assert np.isnan(kai.rhythm(time, level, period_h=(10, 12)).period_h)


def test_the_interval_of_the_phase_holds_it():
    fits = [kai.rhythm(BENCH, np.cos(2 * np.pi * (BENCH - 9) / 23) + jitter(0.3, seed=seed)) for seed in range(60)]
    assert sum(one.phase_low_h < 9 < one.phase_high_h for one in fits) >= 54
    assert np.median([one.phase_error_h for one in fits]) < 0.7
    assert np.median([one.r_squared for one in fits]) == pytest.approx(0.5 / (0.5 + 0.09 / 2), abs=0.03)  # in bins of 2


@pytest.mark.parametrize(("start", "decay", "verdict"), [(10_000, 0.05, "steady"), (0, 0.005, "too short")])
def test_a_noisy_run_is_at_rest_unless_it_drifts_beyond_its_fluctuation(start, decay, verdict):
    model = mass_action({"X": start}, [("", "X", 10_000 * decay), ("X", "", decay)])
    verdicts = [kai.simulate(model, hours=200, seed=seed, observe="X").attrs["verdict"] for seed in range(10)]
    assert verdicts.count(verdict) >= 9
