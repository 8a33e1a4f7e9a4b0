"""The paper's models against its equations, and against values from a separate transcription solved with LSODA."""

import math
from collections import Counter

import numpy as np
import pytest
import roadrunner
from support import written

import kai_sbml as kai


@pytest.mark.parametrize(
    ("name", "species", "reactions"), [("minimal", 14, 74), ("full", 87, 903), ("full-as-printed", 87, 897)]
)
def test_counts(name, species, reactions):
    model = kai.load(name)
    assert (len(model.species), len(model.reactions)) == (species, reactions)


def test_full_has_229_reactions_besides_shuffles_and_39_constants(full):
    assert sum(not reaction.family.startswith("shuffle") for reaction in full.reactions) == 229
    sources = [constant.source for name, constant in full.constants.items() if name.startswith("k_")]
    assert sources == [f"table row {row}" for row in range(1, 40)]


@pytest.mark.parametrize(
    ("name", "period_h", "low", "high"), [("minimal", 23.257, 0.2185, 0.8540), ("full", 23.545, 0.1745, 0.6280)]
)
def test_period_and_range(name, period_h, low, high):
    found = kai.simulate(name).attrs
    assert found["oscillates"] is True
    assert found["period_h"] == pytest.approx(period_h, abs=0.005)
    assert (found["p_min"], found["p_max"]) == pytest.approx((low, high), abs=2e-4)


def test_time_course_of_full(full):
    table = kai.simulate(full, hours=48, points=9).set_index("time")
    assert table.p[[6, 12, 24, 48]].tolist() == pytest.approx([0.3394, 0.5729, 0.1730, 0.1770], abs=2e-4)


@pytest.mark.parametrize(
    ("name", "settings", "level"),
    [
        ("minimal", {"kS": 0}, 0.9931),
        ("minimal", {"k3": "k1"}, 0.3772),
        ("minimal", {"kS": 0, "k3": "k1"}, 0.5),
        ("minimal-no-shuffling", {}, 0.9931),
        ("full-as-printed", {}, 0.8853),
    ],
)
def test_levels_without_a_rhythm(name, settings, level):
    table = kai.simulate(kai.load(name, settings), hours=600)
    assert table.attrs["oscillates"] is False
    assert table.p.iloc[-1] == pytest.approx(level, abs=2e-4)


def appendix_w(r, t):
    """W_0 to W_6, term by term as the appendix prints them."""
    r0, r1, r2, r3, r4, r5, r6 = r
    t0, t1, t2, t3, t4, t5, t6 = t
    c20, c21, c30, c31, c40, c41, c42 = 1 / 3, 2 / 3, 1 / 4, 3 / 4, 1 / 11, 4 / 11, 6 / 11
    c50, c51, c52, c60, c61, c62, c63 = 1 / 16, 5 / 16, 10 / 16, 1 / 42, 6 / 42, 15 / 42, 20 / 42
    # fmt: off
    return np.array([
        c60*(t0 + r0)*r6 + (c60*r1 + c50*r0)*r5 + (c60*r2 + c50*r1 + c40*r0)*r4
        + (c60*r3 + c50*r2 + c40*r1 + c30*r0)*r3 + (c40*r2 + c30*r1 + c20*r0)*r2 + (c20*r1 + r0)*r1 + 2*r0**2,

        (c50*t1 + c61*t0 + c50*r1 + c61*r0)*r6 + (c50*r2 + c61*r1 + c51*r0)*r5
        + (c50*r3 + c61*r2 + c51*r1 + c41*r0)*r4 + (c61*r3 + c51*r2 + c41*r1 + c31*r0)*r3
        + (c41*r2 + c31*r1 + 2*c21*r0)*r2 + (2*c21*r1 + r0)*r1,

        (c40*t2 + c51*t1 + c62*t0 + c40*r2 + c51*r1 + c62*r0)*r6 + (c40*r3 + c51*r2 + c62*r1 + c52*r0)*r5
        + (c40*r4 + c51*r3 + c62*r2 + c52*r1 + 2*c42*r0)*r4 + (c62*r3 + c52*r2 + 2*c42*r1 + c31*r0)*r3
        + (2*c42*r2 + c31*r1 + c20*r0)*r2 + c20*r1**2,

        (c30*t3 + c41*t2 + c52*t1 + 2*c63*t0)*r6 + (c30*r3 + c41*r2 + c52*r1 + 2*c63*r0)*r6
        + (c30*r4 + c41*r3 + c52*r2 + 2*c63*r1 + c52*r0)*r5 + (c41*r4 + c52*r3 + 2*c63*r2 + c52*r1 + c41*r0)*r4
        + (2*c63*r3 + c52*r2 + c41*r1 + c30*r0)*r3 + (c41*r2 + c30*r1)*r2,

        (c20*t4 + c31*t3 + 2*c42*t2 + c52*t1 + c62*t0)*r6 + (c20*r4 + c31*r3 + 2*c42*r2 + c52*r1 + c62*r0)*r6
        + (c20*r5 + c31*r4 + 2*c42*r3 + c52*r2 + c62*r1 + c51*r0)*r5
        + (2*c42*r4 + c52*r3 + c62*r2 + c51*r1 + c40*r0)*r4 + (c62*r3 + c51*r2 + c40*r1)*r3 + c40*r2**2,

        (t5 + 2*c21*t4 + c31*t3 + c41*t2 + c51*t1 + c61*t0)*r6 + (r5 + 2*c21*r4 + c31*r3 + c41*r2 + c51*r1 + c61*r0)*r6
        + (2*c21*r5 + c31*r4 + c41*r3 + c51*r2 + c61*r1 + c50*r0)*r5 + (c41*r4 + c51*r3 + c61*r2 + c50*r1)*r4
        + (c61*r3 + c50*r2)*r3,

        (2*t6 + t5 + c20*t4 + c30*t3 + c40*t2 + c50*t1 + c60*t0)*r6
        + (2*r6 + r5 + c20*r4 + c30*r3 + c40*r2 + c50*r1 + c60*r0)*r6
        + (c20*r5 + c30*r4 + c40*r3 + c50*r2 + c60*r1)*r5 + (c40*r4 + c50*r3 + c60*r2)*r4 + c60*r3**2,
    ])
    # fmt: on


def equation_1(t, r, k1, k2, k3, ks):
    dt = np.array([k2 * r[0] - k1 * t[0], *(k1 * (t[i - 1] - t[i]) for i in range(1, 6)), k1 * t[5] - k3 * t[6]])
    dr = np.array([k1 * r[1] - k2 * r[0], *(k1 * (r[i + 1] - r[i]) for i in range(1, 6)), k3 * t[6] - k1 * r[6]])
    dt -= ks * t * r[6]
    dr += ks * (appendix_w(r, t) - (r.sum() - r) * r - 2 * r**2)
    dr[6] -= ks * t.sum() * r[6]
    return np.concatenate([dt, dr])


def test_sbml_of_minimal_has_the_right_hand_side_of_equation_1(minimal):
    constants = {"k1": 0.7, "k2": 1.3, "k3": 0.11, "kS": 0.05}
    runner = roadrunner.RoadRunner(kai.sbml_text(kai.load(minimal, constants)))
    names = [f"{state}{i}" for state in "TR" for i in range(7)]
    for concentrations in np.random.default_rng(1).uniform(0, 50, (20, 14)):
        for name, value in zip(names, concentrations, strict=True):
            runner[f"[{name}]"] = value
        ours = [runner[f"{name}'"] / runner["V"] for name in names]
        expected = equation_1(concentrations[:7], concentrations[7:], *constants.values())
        assert ours == pytest.approx(expected, rel=1e-10, abs=1e-10)


def test_outcomes_of_a_shuffle_in_full_are_equally_likely(full):
    shuffles = [reaction for reaction in full.reactions if reaction.family.startswith("shuffle")]
    for reaction in shuffles:
        phosphates = sum(count * full.species[name].holds["P"] for name, count in reaction.reactants)
        assert reaction.weight == pytest.approx(1 / (min(phosphates, 12 - phosphates) // 2 + 1))
    assert len(shuffles) == 674


def test_every_reaction_conserves_proteins_and_shuffles_conserve_phosphate(full):
    for reaction in full.reactions:
        net = Counter()
        for sign, side in ((-1, reaction.reactants), (1, reaction.products)):
            for name, count in side:
                net.update({part: sign * count * held for part, held in full.species[name].holds.items()})
        assert net["KaiA"] == net["KaiB"] == net["KaiC"] == 0
        assert abs(net["P"]) == ("phosphorylate" in reaction.family)


def test_observables_add_up(full):
    table = kai.simulate(full, hours=30, species=True)
    assert np.allclose(table.T_total + table.R_total, 10_000)
    assert np.allclose(table.free_A + 10_000 * (table.bound_A + table.bound_AB), 10_000)
    assert np.allclose(table.free_B + 20_000 * (table.bound_B + table.bound_AB), 30_000)
    phosphates = sum(int(name[1]) * table[name] for name in full.species if name[0] in "TR")
    assert np.allclose(table.p, phosphates / 60_000)


def test_the_size_of_the_hexamer_is_a_number_in_the_rule_file():
    tetramer = kai.load(written("{format: 1, extends: minimal, sizes: {n: 4}}"))
    assert list(tetramer.species) == [f"{state}{i}" for state in "TR" for i in range(5)]
    # Until a tetramer is full, each gains phosphate at k1.
    assert kai.simulate(tetramer, hours=0.1).p.iloc[-1] == pytest.approx(0.1 * 0.612 / 4, rel=1e-4)


def test_beta_leaves_the_ode_alone_and_alpha_does_not(minimal):
    plain, small, dilute = (
        kai.simulate(kai.load(minimal, **scale)).p for scale in ({}, {"beta": 0.01}, {"alpha": 0.5})
    )
    assert np.allclose(plain, small, atol=1e-5)
    assert np.allclose(dilute, kai.simulate(kai.load(minimal, {"kS": "kS / 2"})).p, atol=1e-5)
    assert np.abs(plain - dilute).max() > 0.1


def test_units_of_the_table(full):
    assert full.values["k_p_T"] == pytest.approx(1.4e-2 * 105)
    assert full.values["k_s_RR"] == pytest.approx(1e-4 * 105 * 28.5)
    assert math.isclose(kai.load(full, {"N_A": "1 µM"}).values["N_A"], 1e-6 * 6.02214076e23 * 28.5e-15)
