"""The objective's derivatives against differences, the optimisers on plain functions, and a search's budget."""

import numpy as np
import pytest
from support import CASES, ONE_CORE, antimony, brusselator

import kai_sbml as kai
from kai_sbml.data import Trace
from kai_sbml.fitting.objective.accuracy import EXACT
from kai_sbml.fitting.objective.likelihood import Objective
from kai_sbml.fitting.optimisers import Cloud, Scores
from kai_sbml.fitting.optimisers.annealing import Annealing
from kai_sbml.fitting.optimisers.descent import descend, promised_gain
from kai_sbml.fitting.problem.builder import evidence_problem
from kai_sbml.fitting.problem.experiments import read_experiments
from kai_sbml.fitting.search import SearchOptions
from kai_sbml.fitting.search.job import Job

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
LEVELS = [{"at": at, "value": 0.4, "sd": 0.1} for at in (5, 17, 30)]
DOSES = [{"at": 6, "add": {"N_C": "N_C / 2"}}, {"at": 12, "set": {"k1": "2 * k1"}}, {"at": 20, "dilute": 2}]
GEL = [{"file": "gel.csv", "match": {"p": "p"}, "noise": 0.1}]
EXPERIMENTS = {
    "doses": {"levels": LEVELS, "protocol": DOSES},
    "an age before doses": {"traces": GEL, "phase": True, "protocol": DOSES},
    "a cycle": {"traces": GEL, "settled": True},
    "a cycle before doses": {"traces": GEL, "settled": True, "protocol": DOSES},
    "a cycle after doses": {"period": {"value": 20, "sd": 1}, "maximum": {"value": 0.7, "sd": 0.1}, "protocol": DOSES},
    "days": {"peak_after_dawn": {"value": 5, "sd": 1, "day": 10, "night": {"k?": "0.9 * each"}}},
}


@pytest.mark.parametrize("name", EXPERIMENTS)
def test_the_gradient_is_that_of_differences(minimal, name):
    kai.save_table(kai.simulate(minimal, hours=40, points=21)[["time", "p"]], "gel.csv")
    evidence = read_experiments({"experiments": {"one": EXPERIMENTS[name]}})
    objective = Objective(evidence_problem(minimal, evidence, dict.fromkeys(["k1", "kS", "N_C"])), EXACT)
    u = np.full(len(objective.problem.parameters), 0.03)
    up, down = (np.array([*map(objective.cost, objective.trials(u + h * np.eye(len(u))))]) for h in (1e-4, -1e-4))
    expected = (up - down) / 2e-4
    assert np.abs(expected).min() > 1e-3
    assert objective.derivatives(objective.at(u))[0] == pytest.approx(expected, abs=0.005 * np.abs(expected).max())


def test_a_fit_sees_a_dose_that_a_solver_could_step_over():
    dosed = Trace("x", np.array([10.0, 100, 200, 300]), np.array([1.0, 2001, 2001, 2001]), "x")
    found = kai.fit(CASES / "slow-dose.yaml", [dosed], {"x": "x"}, ["dose"], noise=10, starts=1, **ONE_CORE).attrs
    assert found["estimates"]["dose"]["value"] == pytest.approx(2000, abs=0.5)


def test_a_descent_follows_rosenbrocks_valley_to_a_bound():
    seen, bounds = [], np.array([[-2, -2], [0.5, 2]])

    def function(x):
        r, jacobian = np.array([10 * (x[1] - x[0] ** 2), 1 - x[0]]), np.array([[-20 * x[0], 10], [-1, 0]])
        seen.append((r @ r / 2, x, (jacobian.T @ r, jacobian)))
        return seen[-1][0], lambda: seen[-1][2]

    descend(function, np.array([-1.2, 1.0]), bounds, 1e-10)
    _, end, derivatives = min(seen, key=lambda one: one[0])
    assert end == pytest.approx([0.5, 0.25], abs=1e-4)
    assert promised_gain(derivatives, end, bounds) < 1e-6 < promised_gain(seen[0][2], seen[0][1], bounds)


def annealed(residuals_at, penalty_at, count):
    """Its last centre. The residuals do not show the penalty."""
    spreads, bounds = np.full(count, 0.5), np.outer([-3.0, 3.0], np.ones(count))
    start = Cloud(np.zeros(count), np.diag(spreads**2))
    annealing = Annealing(start, spreads, bounds, 24, np.random.default_rng(0), (8.0, 0.1))
    for generation in range(1, 41):
        residuals = residuals_at(trials := annealing.ask())
        costs = (residuals**2).sum(axis=1) + penalty_at(trials)
        annealing.tell(Scores(costs, residuals, np.ones_like(residuals)), generation / 40)
    assert annealing.has_ended
    return annealing.cloud.centre


def test_annealing_passes_over_ripples_that_stop_a_descent():
    chance = np.random.default_rng(0)
    matrix, goal = 5 * chance.standard_normal((20, 12)), chance.uniform(-1.5, 1.5, 12)

    def rippled(trials):
        return (smooth := (trials - goal) @ matrix.T) + 0.7 * np.sin(9 * smooth)

    assert annealed(rippled, lambda trials: np.where(trials[:, 0] > 2, np.inf, 0), 12) == pytest.approx(goal, abs=0.05)


def test_annealing_follows_the_costs_where_its_residuals_show_nothing():
    end = annealed(np.zeros_like, lambda trials: ((trials - [1.0, -0.5]) ** 2).sum(axis=1), 2)
    assert end == pytest.approx([1, -0.5], abs=0.1)


def test_a_descent_that_crawls_far_from_the_data_gives_way_to_a_global_search():
    """No decay can follow a wave, and its steps gain ever less."""
    levels = [{"at": at, "of": "x", "value": 1 + np.sin(at), "sd": 0.001} for at in range(1, 12)]
    model = kai.load(antimony("x = 1; k = 0.1; s = 0.2; x' = s - k * x"))
    evidence = {"experiments": {"one": {"levels": levels}}}
    problem = evidence_problem(model, read_experiments(evidence), {"k": None, "s": None})
    job = Job(problem, SearchOptions(), kai.Workers(1))
    for may_give_up in (False, True):
        job.descend([np.zeros(2)], "fit", may_give_up)
    whole, short = job.found.ends
    assert (whole["gave_up"], short["gave_up"]) == (False, True) and short["evaluations"] < whole["evaluations"]
    found = kai.fit(model, evidence, free=["k", "s"], trials=64, **ONE_CORE).attrs
    assert -found["llh"] == pytest.approx(whole["cost"], abs=0.5)


def test_a_budget_of_trials_gives_one_fit_on_any_number_of_workers(minimal):
    seen = {"experiments": {"one": {"period": {"value": 31, "sd": 0.1}}}}
    how = {"free": ["k1", "k2"], "prior": 3, "search": "global", "trials": 128, "seed": 5}
    first, second = (kai.fit(minimal, seen, workers=kai.Workers(jobs), **how).attrs for jobs in (1, 2))
    assert first["estimates"] == second["estimates"] and first["restarts"] == second["restarts"]
    assert first["global_evaluations"] == 128 and not first["out_of_time"] and first["chi2"] < 1


def test_a_fit_says_how_many_trials_could_not_be_run():
    times = np.arange(10.0)
    model, data = antimony("x = 1; k = 0.05; x' = k * x^2"), [Trace("x", times, 1 / (1 - 0.08 * times), "x")]
    with pytest.warns(kai.KaiNote, match="trials could not be run"):
        found = kai.fit(model, data, {"x": "x"}, {"k": "0.04:4"}, noise=0.01, starts=4, **ONE_CORE).attrs
    assert 10 < found["failed_trials"] < found["trials"]
    assert found["estimates"]["k"]["value"] == pytest.approx(0.08, rel=1e-4)


AT_REST = {
    "a level": {"maximum": {"value": 0.3, "sd": 0.1}},
    "a ringing that should tick": {"period": {"value": 20, "sd": 1}},
    "near the edge": {"oscillates": False},
    "a cycle that should rest": {"oscillates": False, "set": {"b": "1.5 * b"}},
}


@pytest.mark.parametrize("name", AT_REST)
def test_the_gradient_of_a_verdict_is_that_of_differences(name):
    evidence = read_experiments({"experiments": {"one": AT_REST[name]}})
    objective = Objective(evidence_problem(kai.load(brusselator(), {"b": 1.93}), evidence, {"b": None}), EXACT)
    up, down = (objective.cost(objective.at(np.array([h]))) for h in (1e-3, -1e-3))
    assert abs(up - down) > 1e-4
    assert objective.derivatives(objective.at(np.zeros(1)))[0][0] == pytest.approx((up - down) / 2e-3, rel=0.01)


@pytest.mark.parametrize(
    ("equations", "seen", "cause"),
    [
        ("x = 1; z = 0; z' = 1e-5 * (1 - z); x' = k + z - x", {"maximum": {"value": 9, "sd": 0.1}}, "z still grows"),
        (
            "x = 1; y = 0; w := piecewise(0.4, x > k - 1, 0.2); g := 1 - x^2 - y^2\n"
            "x' = g * x - w * y; y' = g * y + w * x",
            {"period": {"value": 20, "sd": 0.1}},
            "a rate jumps",
        ),
    ],
)
def test_a_missing_derivative_is_not_taken_for_convergence(equations, seen, cause):
    evidence = {"experiments": {"one": {"observe": "x", **seen}}}
    with pytest.warns(kai.KaiNote, match=f"no intervals.*{cause}"):
        found = kai.fit(antimony(f"k = 1; {equations}"), evidence, free=["k"], search="local", **ONE_CORE).attrs
    assert found["converged"] is False and found["estimates"]["k"]["low"] is None


def test_two_settings_of_a_rule_are_two_tubes():
    table = kai.score([CASES / "period-by-a-rule.ant"], CASES / "twice-as-fast.yaml", **ONE_CORE)
    assert table.predicted.tolist() == pytest.approx([23.106, 11.553], abs=1e-3)


def test_a_step_that_the_library_refuses_does_not_end_the_descent():
    costs = []

    def function(x):
        r, jacobian = np.array([100 * (x[1] - x[0] ** 2), 10 * (1 - x[0])]), np.array([[-200 * x[0], 100], [-10, 0]])
        costs.append(r @ r / 2)
        return costs[-1], lambda: (jacobian.T @ r, jacobian)

    descend(function, np.array([2.41504463, 3.38824128]), np.array([[-5.0, -5], [5, 5]]), 1e-6)
    assert min(costs) < 1e-6


@pytest.mark.parametrize("error", [RuntimeError, np.linalg.LinAlgError])
def test_a_descent_does_not_swallow_the_errors_of_its_function(error):
    def function(x):
        raise error("mine")

    with pytest.raises(error, match="mine"):
        descend(function, np.zeros(1), np.array([[-1.0], [1]]), 1e-6)
