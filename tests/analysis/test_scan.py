"""Scans, against the Brusselator's known bifurcation."""

import json

import numpy as np
import pytest
from support import ONE_CORE, brusselator

import kai_sbml as kai


def test_the_edge_is_the_hopf_bifurcation():
    table = kai.scan(brusselator(), {"b": "1:3:6"}, min_swing=0.01, **ONE_CORE)
    assert table.oscillates.tolist() == [False] * 3 + [True] * 3
    (edge,) = table.attrs["edges"]
    assert edge["kind"] == "start"
    assert edge["value"] == pytest.approx(2, abs=0.02)
    assert edge["arrhythmic_at"] < 2.001 < edge["rhythmic_at"] + 0.002


def test_levels_and_periods_are_the_closed_forms():
    table = kai.scan(brusselator(), {"b": [1.0, 1.5, 2.03]}, edges=False, **ONE_CORE)
    assert table.p_mean[:2].tolist() == pytest.approx([1 / 2, 1 / 2.5], abs=2e-3)  # X / (X + Y) = 1 / (1 + b)
    assert table.period_h[2] == pytest.approx(8 * np.pi, rel=0.005)


def test_a_slow_transient_is_undecided_until_it_has_had_time():
    slow = {"b": [1.99]}
    assert kai.scan(brusselator(), slow, max_hours=120, **ONE_CORE).verdict.item() == "undecided"
    assert kai.scan(brusselator(), slow, max_hours=50_000, **ONE_CORE).verdict.item() == "damped"


def test_a_two_parameter_scan_keeps_each_point_apart():
    table = kai.scan(brusselator(), {"b": [1.2, 2.03], "k": "0.25:1:3:log"}, workers=kai.Workers(jobs=2))
    ticking = table[table.b > 2]
    assert not table[table.b < 2].oscillates.any()
    assert (ticking.period_h * ticking.k).tolist() == pytest.approx([2 * np.pi] * 3, rel=0.005)


def test_a_stochastic_scan_tells_rhythm_from_noise(minimal):
    table = kai.scan(minimal, {"kS": [0, "kS"]}, "ssa", seed=1, **ONE_CORE)
    assert table.oscillates.tolist() == [False, True]
    assert table.period_h[1] == pytest.approx(23.257, rel=0.05)


def test_the_kaia_range_of_full(full):
    table = kai.scan(full, {"N_A": [4000, 6000, 27_000, 33_000]}, min_swing=0.05, **ONE_CORE)
    assert [edge["value"] / 10_000 for edge in table.attrs["edges"]] == pytest.approx([0.49, 2.98], abs=0.015)


def test_the_command_writes_a_table_a_record_and_a_plot(cli, tmp_path):
    brusselator()
    found = json.loads(
        cli("scan brusselator.yaml --vary b=1:3:2 --vary k=1:2:2 -o s.csv --plot s.png --json --jobs 1")[0]
    )
    assert [point["oscillates"] for point in found["points"]] == [False, False, True, True]
    assert json.loads((tmp_path / "s.csv.json").read_text())["model_hash"] == found["model_hash"]
    assert (tmp_path / "s.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("axis", "says"),
    [("k1=1:2", "LO:HI:N"), ("k1=2:1:5", "below HI"), ("k1=0:1:5:log", "above zero"), ("kk1=1:2:3", "mean 'k1'")],
)
def test_a_bad_range_is_refused(cli, axis, says):
    assert says in cli(f"scan minimal --vary {axis}", code=1)[1]


def test_a_run_that_goes_on_from_rest_is_still_solved_as_stiff(full, monkeypatch):
    """From its own first step, LSODA took two million more at this mixture."""
    from scipy import integrate

    solve, steps = integrate.odeint, []

    def counted(*arguments, **options):
        path, report = solve(*arguments, **options)
        steps.append(report["nst"][-1])
        return path, report

    monkeypatch.setattr(integrate, "odeint", counted)
    table = kai.scan(
        full, {"N_A": [100 * 1000**0.75], "N_B": [1000]}, engine="scipy", hours=20, workers=kai.Workers(jobs=1)
    )
    assert table.verdict.tolist() == ["steady"]
    assert len(steps) > 1
    assert sum(steps) < 10_000
