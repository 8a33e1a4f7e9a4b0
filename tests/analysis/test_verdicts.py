"""Yes, no, and cannot tell: a method that fails says so, and every command judges a rhythm alike."""

import math
import random

import numpy as np
import pytest
from support import ONE_CORE, antimony, brusselator, written

import kai_sbml as kai
from kai_sbml.dynamics import Trajectory
from kai_sbml.dynamics.attractors import phase

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
RING = "x = 1; y = 0; f = 0; g := 1 - x^2 - y^2; w = 2 * pi / 24; x' = g * x - (w + f) * y; y' = g * y + (w + f) * x"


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


def test_a_pulse_of_a_constant_shifts_the_phase_by_what_it_adds(cli):
    table = kai.phase_response(antimony(RING), pulse={"f": 0.1}, duration_h=3, phases=3, observe="x", **ONE_CORE)
    assert table.shift_h.tolist() == pytest.approx([0.3 * 24 / (2 * math.pi)] * 3, abs=0.005)
    cli("prc model.ant --observe x --pulse f=0.1 --phases 2 --jobs 1 --plot a.png --units percent")


def test_a_rate_rules_variable_can_be_held():
    """With y held at 0, x stays on its side and the angle is 0 or half a turn when it is let go."""
    table = kai.phase_response(antimony(RING), pulse={"y": 0}, duration_h=2, phases=5, observe="x", **ONE_CORE)
    ends = np.where(np.cos(2 * np.pi * table.phase_h / 24) > 0, 0, 12)
    assert table.shift_h.to_numpy() == pytest.approx((ends - table.phase_h - 2 + 12) % 24 - 12, abs=0.005)
