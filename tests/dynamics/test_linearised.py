"""A cycle's linear equations, which are solved piece by piece, beside one dense matrix of finite differences."""

from dataclasses import replace

import numpy as np
import pytest
from support import settled

import kai_sbml as kai
from kai_sbml.dynamics.attractors import intervals, linearised
from kai_sbml.dynamics.attractors.collocation import Cycle, misfit
from kai_sbml.dynamics.attractors.linearised import LinearisedCycle, newton
from kai_sbml.dynamics.attractors.orbit import orbit_of


@pytest.fixture(scope="module")
def found():
    return orbit_of(settled(kai.load("rust-2007"), "p"))


def test_a_step_and_the_adjoint_are_those_of_the_whole_matrix(found):
    system, cycle, chance = found.system, found.cycle.on(np.linspace(0, 1, 13)), np.random.default_rng(0)
    shape, count = cycle.stages.shape, cycle.stages.size
    by_parameter, misfits, row = chance.normal(size=shape), chance.normal(size=shape), chance.normal(size=count + 2)
    along = (cycle.tangents * cycle.weights.reshape(-1, 3, 1)).ravel()

    def equations(change, push=0.0):
        moved = Cycle(cycle.mesh, cycle.stages + change[:-2].reshape(shape), cycle.period_h * np.exp(change[-2]))
        rhs = system.rhs(moved.stages) + change[-1] * by_parameter + push
        return np.append(misfit(moved, rhs), [along @ change[:-2], row @ change])

    whole = np.array([equations(step) - equations(-step) for step in 1e-6 * np.eye(count + 2)]).T / 2e-6
    linear = LinearisedCycle(system, cycle, by_parameter)
    expected = np.linalg.solve(whole, np.append(-misfits, [0, 0.7]))
    assert linear.stepper(row)(misfits, 0.7) == pytest.approx(expected, abs=1e-6 * np.abs(expected).max())

    push, still = chance.normal(size=shape), np.zeros(count + 2)
    moved = np.linalg.solve(whole[:-1, :-1], (equations(still) - equations(still, push))[:-1])
    slopes = linear.adjoint(row[:-2].reshape(-1, shape[-1]), row[-2])
    assert np.vdot(slopes, push) == pytest.approx(row[:-1] @ moved, rel=1e-5)


def test_newtons_method_gives_up_a_loop_that_shrinks_to_rest(found, monkeypatch):
    resting = settled(kai.load("rust-2007", {"N_A": "0.3 * N_A"}), "p")
    system = found.system.copy_for(resting.model)
    stages = system.reduce(resting.end.y) + 0.02 * (found.cycle.stages - found.cycle.points.mean(axis=0))
    made = []
    monkeypatch.setattr(linearised, "LinearisedCycle", lambda *given: made.append(1) or LinearisedCycle(*given))
    assert newton(system, replace(found.cycle, stages=stages), 1e-9) is None
    assert len(made) < linearised.MAX_LINEARISATIONS / 2


def test_threads_change_no_number(found, monkeypatch):
    alone = LinearisedCycle(found.system, found.cycle)
    monkeypatch.setattr(intervals, "ENTRIES_AT_ONCE", 30)
    assert (LinearisedCycle(found.system, found.cycle, threads=3).monodromy == alone.monodromy).all()
