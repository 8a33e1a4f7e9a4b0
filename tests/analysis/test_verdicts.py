"""Yes, no, and cannot tell: a method that fails says so, and every command judges a rhythm alike."""

import math
import random

import numpy as np
import openpyxl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from support import CASES, ONE_CORE, antimony, brusselator, written

import kai_sbml as kai
from kai_sbml.dynamics import Trajectory
from kai_sbml.dynamics.attractors import phase

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
RING = "x = 1; y = 0; f = 0; g := 1 - x^2 - y^2; w = 2 * pi / 24; x' = g * x - (w + f) * y; y' = g * y + (w + f) * x"
SPARSE = np.arange(0, 72.1, 4)


def noise(seed, size, time):
    return np.random.default_rng(seed).normal(0, size, len(time))


@pytest.mark.parametrize("seed", range(6))
def test_every_command_judges_a_random_oscillator_alike_on_any_scale(seed):
    chance = random.Random(seed)
    b, scale = chance.uniform(*((2.2, 3), (1, 1.6))[seed % 2]), 10 ** chance.uniform(-9, 6)
    brusselator()
    model = kai.load(
        written(f"format: 1\nextends: brusselator.yaml\nobservables: {{p: {scale!r} * X / (X + Y)}}"), {"b": b}
    )
    run = kai.simulate(model, hours=600).attrs
    row = kai.scan(model, {"b": [b]}, **ONE_CORE).iloc[0]
    summary = kai.compare([model], points=3, **ONE_CORE)[0].iloc[0]
    diagram = kai.bifurcate(model, {"b": (b, 1.01 * b)})
    cycle = diagram[(diagram.kind == "cycle") & diagram.stable & (diagram.b == b)]
    seen = {"experiments": {"tube": {"oscillates": True, "period": {"value": 25, "sd": 1}}}}
    period, ticks = kai.score([model], seen, **ONE_CORE).predicted
    assert [run["oscillates"], row.oscillates, summary.verdict == "sustained", len(cycle) > 0, ticks] == [b > 2] * 5
    if b > 2:
        assert [row.period_h, summary.period_h, cycle.period_h.iloc[0], period] == pytest.approx(
            [run["period_h"]] * 4, rel=1e-3
        )


def test_a_filtered_row_says_so_and_keeps_its_figures(minimal):
    whole, filtered = (kai.scan(minimal, {"alpha": [1]}, min_swing=least, **ONE_CORE).iloc[0] for least in (None, 0.9))
    assert (whole.verdict, filtered.verdict) == ("sustained", "filtered")
    assert (filtered.period_h, filtered.amplitude) == (whole.period_h, whole.amplitude)


def test_a_solver_that_gives_up_is_no_answer(monkeypatch, minimal):
    def gives_up(runs, *_, **__):
        return [Trajectory(np.zeros(0), None, kai.KaiError("the solver stopped")) for _ in runs]

    monkeypatch.setattr(phase, "solve", gives_up)
    found = kai.mix(minimal, [0, 8], hours=48).attrs
    assert (found["resynchronises"], found["reason"]) == (None, "the solver stopped")


def test_a_mixture_that_comes_to_rest_is_a_no():
    model = antimony("x = 1; y = 0; r := x^2 + y^2; g := (r - 0.25) * (1 - r); x' = g * x - y / 4; y' = g * y + x / 4")
    found = kai.mix(model, [0, 11], observe="x").attrs
    assert (found["resynchronises"], found["reason"]) == (False, "it comes to rest")


def test_days_that_run_out_leave_locking_undecided():
    table = kai.entrain(antimony(RING), {"f": 1e-3}, max_cycles=20, observe="x", **ONE_CORE)
    assert table.locked.isna().all() and kai.plots.entrainment(table)


def test_a_relaxation_oscillator_is_solved():
    found = kai.sensitivity(antimony("x = 2; y = 0; mu = 100; x' = mu * (x - x^3 / 3 - y); y' = x / mu"), observe="x")
    assert (found.attrs["period_h"], found.attrs["period"]["mu"]) == pytest.approx((162.837, 0.988), abs=1e-3)


def test_a_canard_is_no_homoclinic_orbit_and_has_no_folds():
    model = antimony("a = 1.05; x = 1; y = 0; x' = 20 * (y - x^3 / 3 + x); y' = a - x")
    assert [one["kind"] for one in kai.bifurcate(model, {"a": "0.98:1.01"}, observe="x", hours=30).attrs["points"]] == [
        "hopf"
    ]


def test_an_isola_is_found_and_closed():
    found = kai.bifurcate(antimony("x = 4; a = 0; x' = (4 - x) * ((x - 1.5)^2 + (a - 3)^2 - 0.25)"), {"a": "0:8"}).attrs
    assert ([one["a"] for one in found["points"]], found["lost"]) == (pytest.approx([2.5, 3.5]), [])
    assert len(found["searched"]["runs_at"]) > 10


def test_a_pulse_of_a_constant_shifts_the_phase_by_what_it_adds(cli):
    table = kai.phase_response(antimony(RING), pulse={"f": 0.1}, duration_h=3, phases=3, observe="x", **ONE_CORE)
    assert table.shift_h.tolist() == pytest.approx([0.3 * 24 / (2 * math.pi)] * 3, abs=0.005)
    cli("prc model.ant --observe x --pulse f=0.1 --phases 2 --jobs 1 --plot a.png --units percent")


def test_a_rate_rules_variable_can_be_held():
    """With y held at 0, x stays on its side and the angle is 0 or half a turn when it is let go."""
    table = kai.phase_response(antimony(RING), pulse={"y": 0}, duration_h=2, phases=5, observe="x", **ONE_CORE)
    ends = np.where(np.cos(2 * np.pi * table.phase_h / 24) > 0, 0, 12)
    assert table.shift_h.to_numpy() == pytest.approx((ends - table.phase_h - 2 + 12) % 24 - 12, abs=0.005)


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


def test_a_time_column_that_rises_wins_over_times_in_headings():
    assert len(kai.read_traces(CASES / "traces" / "hours-in-headings.csv")) == 6


def test_a_workbook_is_read_as_it_is_shown():
    book = openpyxl.Workbook()
    book.epoch = CALENDAR_MAC_1904
    for row in [["Setting", "Value"], ["Gain", 80], ["Cycles", 30], ["Flashes", 25], ["Wavelength", 485]]:
        book.active.append(row)
    sheet = book.create_sheet("data")
    sheet.append(["strain", "time", "share"])
    for row in range(60):
        sheet.append([{0: "wild", 30: "short"}.get(row), 4 * (row % 30) / 24, 0.25 + row / 1000])
        sheet.cell(row + 2, 2).number_format, sheet.cell(row + 2, 3).number_format = "h:mm:ss", "0.0%"
    sheet.merge_cells("A2:A31")
    sheet.merge_cells("A32:A61")
    book.save("a.xlsx")
    traces = kai.read_traces("a.xlsx")
    assert [(one.name, one.time_h[-1], one.values[0]) for one in traces] == [("wild", 116, 25), ("short", 116, 28)]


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


@pytest.mark.parametrize("row", ["{}, {}, 7", "{} h,{},7"])
def test_numbers_in_headings_do_not_make_a_space_the_separator(row):
    lines = ["time (h), pulse at 4 h, pulse at 8 h", *(row.format(hour, 2 * hour) for hour in range(12))]
    traces = kai.read_traces(written("\n".join(lines), "wells.csv"))
    assert [one.name for one in traces] == ["pulse at 4 h", "pulse at 8 h"]
    assert traces[0].values.tolist() == list(range(0, 24, 2))
