"""Our attempt at the two-site cycle: the paper's three observations, and where its rhythm comes from."""

import numpy as np
import pytest
from support import ONE_CORE

import kai_sbml as kai


@pytest.fixture(scope="module")
def model():
    return kai.load("two-site-attempt")


@pytest.mark.parametrize("kaib", [0, "N_B"])
def test_d_goes_to_s_at_one_rate_whatever_kaib_and_shuffling_do(model, kaib):
    run = kai.simulate(kai.load(model, {"N_A": 0, "N_B": kaib, "T000": 0, "T060": 10_000, "R060": 20_000}), hours=6)
    assert run.f_D.to_numpy() == pytest.approx(np.exp(-model.values["k_DS"] * run.time.to_numpy()), abs=1e-7)
    assert (run.f_U + run.f_T + run.f_D + run.f_S).to_numpy() == pytest.approx(1)
    assert run.f_T.max() == 0


def test_kaib_slows_u_to_s_alone_and_sees_d_as_it_sees_s(model):
    def rates(kaib):
        loaded = kai.load(model, {"N_B": kaib})
        state = [loaded.values[{"A2": "N_A", "B2": "N_B"}[s]] if s in ("A2", "B2") else 1.0 for s in loaded.initial]
        steps = [(family.id, one) for family in loaded.families if "_to_" in family.id for one in family.reactions]
        values = loaded.evaluated([channel.propensity for channel in loaded.channels[: len(steps)]], 0.0, state)
        return {(name, one.reactants[0][0]): value for (name, one), value in zip(steps, values, strict=True)}

    without, bound = rates(0), rates("N_B")
    assert {name for name, hexamer in bound if bound[name, hexamer] != without[name, hexamer]} == {
        "tense_U_to_S",
        "relaxed_U_to_S",
    }
    assert bound["tense_U_to_S", "T020"] == bound["tense_U_to_S", "T002"] < without["tense_U_to_S", "T002"]


def test_it_ticks_by_shuffling_and_uses_up_no_kaia(model):
    run = kai.simulate(model, hours=24, species=True)
    assert run.A2.to_numpy() == pytest.approx(model.values["N_A"])
    ticking, still = (
        kai.scan(kai.load(model, settings), {"alpha": [1]}, **ONE_CORE).iloc[0]
        for settings in ({}, model.experiments["no shuffling"])
    )
    assert (ticking.verdict, still.oscillates) == ("sustained", False)
    assert ticking.period_h == pytest.approx(23.1, abs=1)  # the gel's
