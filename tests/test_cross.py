"""Every feature of the language, with every setting, step and route: see cross.py."""

import cross
import pytest
from support import written

import kai_sbml as kai

SAMPLE = cross.covering_sample()


def test_the_sample_covers_every_pair():
    assert set().union(*(case.pairs() for case in SAMPLE)) >= cross.every_pair()


@pytest.mark.parametrize("case", SAMPLE, ids=lambda case: f"{case.route} {case.seed}")
def test_every_route_gives_the_trajectory_of_the_equations(case):
    assert cross.error_of(case) < 1


@pytest.mark.parametrize(
    ("part", "route", "cause"),
    [(part, "SBML L2V4 in COPASI", "Level 2 cannot order") for part in cross.NEED_AN_ORDER]
    + [(part, "stochastic .cps in COPASI", "follows the time.*method=.ssa.") for part in cross.OF_THE_TIME],
)
def test_what_a_route_cannot_do_is_refused_with_its_cause(part, route, cause):
    with pytest.raises(kai.KaiError, match=cause):
        cross.error_of(cross.Case((part,), route, 0))


def supply(shape):
    rules = "format: 1\nvolume: 1 fl\nspecies: {X: {}}\nconstants: {v: 4000 molecule/h, on: 0.2 h, off: 0.3 h}\n"
    return written(rules + f'reactions: {{r: {{rule: 0 -> X, law: "v * {shape}"}}}}')


@pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
def test_roadrunners_gillespie_sees_a_pulse_of_the_time():
    import roadrunner

    kai.export_model(supply("4 * max(0, min(time - on, off - time)) / (off - on)"), "pulse.xml", stochastic=True)
    runner = roadrunner.RoadRunner("pulse.xml")
    runner.setIntegrator("gillespie")
    runner.integrator.variable_step_size, runner.integrator.seed = False, 1
    assert runner.simulate(0, 0.5, 2, ["X"])[-1, 0] == pytest.approx(400, abs=5 * 20)  # a Poisson count


@pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
@pytest.mark.parametrize("shape", ["if(time > on and time < off, 1, 0)", "floor(time / on)"])
def test_a_jump_in_time_is_kept_from_roadrunners_gillespie_which_would_stall(shape):
    with pytest.raises(kai.KaiError, match=r"jumps with the time.*method=.ssa."):
        kai.export_model(supply(shape), "pulse.xml", stochastic=True)
    with pytest.raises(kai.KaiError, match="jumps with the time"):
        kai.simulate(supply(shape), "gillespie", hours=0.5)


def test_a_dose_reaches_a_tube_in_which_nothing_can_fire():
    for route in ("stochastic .cps in COPASI", "stochastic SBML in roadrunner"):
        assert cross.error_of(cross.Case(("empty_start",), route, 0)) < 1


@pytest.mark.parametrize("route", [".omex in tellurium", ".cps in COPASI", "SBML L3V2 in roadrunner"])
def test_a_lamp_comes_on_in_an_empty_tube(route):
    assert cross.error_of(cross.Case(("window", "days", "empty_start"), route, 0)) < 1
