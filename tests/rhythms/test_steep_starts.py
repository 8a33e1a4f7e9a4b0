"""Simulated wells of 25 h that begin with a steep fall, as luminescence does after a change of medium."""

import pytest
from support import CASES

import kai_sbml as kai
from kai_sbml.rhythms.measured import measured_rhythm


def rhythms(name):
    return [measured_rhythm(one.time_h, one.values) for one in kai.read_traces(CASES / name)]


def test_a_steady_swing_is_sustained():
    found = rhythms("steep-start.csv")
    assert [one.verdict for one in found] == ["sustained"] * 8
    assert [one.period_h for one in found] == pytest.approx([25] * 8, abs=0.2)


def test_a_wave_that_soon_dies_has_its_period_or_none():
    found = rhythms("two-cycles.csv")
    assert all(one.verdict == "undecided" or abs(one.period_h - 25) < 0.7 for one in found)
    assert any("cycles above the noise" in one.reason for one in found)
