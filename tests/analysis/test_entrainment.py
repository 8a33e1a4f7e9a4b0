"""Entrainment against the phase response, for a clock whose response is known in closed form."""

import json
import math

import pytest
from support import ONE_CORE, antimony

import kai_sbml as kai

# On its circle, a push f along x turns the angle at -f sin(angle). Over a night of half the cycle, that averages to
# (f / pi) cos(the angle at dawn), which must make up for the difference between the two frequencies.
CLOCK = "f = 0; w = 2 * pi / 24; x = 1; y = 0; g := 2 * (1 - x^2 - y^2)\nx' = g * x - w * y + f; y' = g * y + w * x"
PUSH = 0.01


def test_weak_forcing_locks_where_and_as_the_phase_response_says():
    shares = [-1.3, -0.7, 0, 0.7, 1.3]
    periods = [2 * math.pi / (2 * math.pi / 24 + share * PUSH / math.pi) for share in shares]
    table = kai.entrain(antimony(CLOCK), {"f": PUSH}, periods, observe="x", **ONE_CORE).sort_values(
        "period_h", ascending=False
    )
    assert table.locked.tolist() == [abs(share) < 1 for share in shares]
    for share, row in zip(shares[1:4], table[table.locked].itertuples(), strict=True):
        assert row.peak_after_dawn_h == pytest.approx((1 - math.acos(share) / (2 * math.pi)) * row.period_h, abs=0.2)


def test_the_locked_phase_is_that_of_the_same_days_in_a_protocol(cli, minimal):
    line = "entrain minimal --set-at-night k1=0.8*k1 --period 24h --day 6:18:2 --jobs 1 --json --plot days.png"
    short, long = json.loads(cli(line)[0])["points"]
    assert (short["locked"], short["peak_after_dawn_h"], long["locked"]) == (False, None, True)
    steps = [{"at": 18, "every": 24, "set": {"k1": "0.8 * k1"}}, {"at": 24, "every": 24, "set": {"k1": "k1 / 0.8"}}]
    day = kai.simulate(minimal, hours=24 * 60, protocol=steps, engine="scipy").iloc[-241:]
    assert day.time[day.p.idxmax()] % 24 == pytest.approx(long["peak_after_dawn_h"], abs=0.1)


def test_two_ranges_draw_the_tongue_which_widens_with_the_forcing(cli):
    antimony(CLOCK)
    line = "entrain model.ant --observe x --set-at-night f=0.02,0.1 --period 22:26:3 --jobs 1 --json --plot tongue.png"
    assert [point["locked"] for point in json.loads(cli(line)[0])["points"]] == [False, True, True, True, False, True]
