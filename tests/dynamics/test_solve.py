"""`solve` and `long_term` keep their contract, and our compiled solver agrees with closed forms and with roadrunner."""

import math
import os
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import CASES, ONE_CORE, antimony, brusselator, mass_action

import kai_sbml as kai
from kai_sbml.dynamics import (
    EXACT,
    PERTURBATION,
    LimitCycle,
    Run,
    SteadyState,
    Undecided,
    long_term,
    slowest_mode,
    solve,
)
from kai_sbml.dynamics.lanes import methods
from kai_sbml.equations.layout import layout_of
from kai_sbml.loading.protocol import read_protocol

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
TIMES = np.linspace(0, 48, 25)


def one_step(method, h):
    """Of y' = t - y^2 + g(t), with g such that y = 1 + sin t, from t = 0.3: the errors at its end and half-way."""

    def f(t, y):
        return math.cos(t) + (1 + math.sin(t)) ** 2 - y * y

    t, y, k = 0.3, 1 + math.sin(0.3), np.zeros(methods.STAGES)
    by_y, by_t = -2 * y, 2 * y * math.cos(t) - math.sin(t)
    for i in range(method.stages):
        slope = f(t + method.nodes[i] * h, y + method.a[i] @ k)
        if method.gamma:
            k[i] = (slope + method.c[i] @ k / h + h * method.drift[i] * by_t) / (1 / (method.gamma * h) - by_y)
        else:
            k[i] = h * slope
    change, _, first, second, third, _ = method.weights @ k
    middle = y + 0.5 * (change + 0.5 * (first + 0.5 * (second + 0.5 * third)))
    return np.abs([y + change - 1 - math.sin(t + h), middle - 1 - math.sin(t + h / 2)])


@pytest.mark.parametrize("method", [one for one in vars(methods).values() if isinstance(one, methods.Method)])
def test_each_method_has_order_five_and_its_curve_order_four(method):
    at_end, half_way = np.log2(one_step(method, 0.02) / one_step(method, 0.01)) - 1
    assert at_end == pytest.approx(5, abs=0.35)
    assert half_way > 3.7


@pytest.mark.parametrize("fast", [1.0, 1e6])
def test_the_compiled_error_follows_the_tolerance_and_the_steps_its_fifth_root(fast):
    """A + A -> B at k has A = 1 / (1 / A0 + 2 k t). Beside it, a fast exchange makes the equations stiff."""
    model = mass_action({"A": 100, "B": 0, "C": 5, "D": 1}, [("AA", "B", 0.01), ("C", "D", fast), ("D", "C", fast)])
    steps = []
    for tolerance in (1e-5, 1e-10):
        (found,) = solve([Run(model, TIMES)], ["A"], tolerance)
        assert found.rows[:, 0] == pytest.approx(1 / (0.01 + 0.02 * TIMES), rel=30 * tolerance)
        assert found.end.solver.is_in_lane and found.end.solver.is_stiff == (fast > 1)
        steps.append(found.end.solver.steps)
    assert steps[1] / steps[0] < 1.5 * 10


@st.composite
def networks(draw):
    """No reaction makes more molecules than it uses, but for steady supplies, so nothing blows up."""
    sides = st.tuples(st.text("ABCDE", max_size=3), st.text("ABCDE", max_size=3))
    tame = sides.filter(
        lambda pair: sorted(pair[0]) != sorted(pair[1]) and (len(pair[1]) <= len(pair[0]) or not pair[0])
    )
    reactions = [(*pair, 10.0 ** draw(st.integers(-3, 3))) for pair in draw(st.lists(tame, min_size=1, max_size=8))]
    return {name: draw(st.sampled_from([0, 1, 7, 300])) for name in "ABCDE"}, reactions


@settings(max_examples=40)
@given(networks())
def test_a_random_network_follows_roadrunner(network):
    model = mass_action(*network)
    ours, theirs = (solve([Run(model, TIMES)], list("ABCDE"), engine=one)[0] for one in ("lanes", "roadrunner"))
    assert ours.checked().rows == pytest.approx(theirs.checked().rows, rel=1e-5, abs=1e-6 * theirs.rows.max())


@pytest.mark.parametrize("name", ["full", "van-zon-2007", "rust-2007", "lin-2014", "two-site-attempt"])
def test_a_runs_numbers_do_not_depend_on_its_neighbours(name):
    model = kai.load(name)
    runs = [Run(kai.load(model, alpha=alpha), TIMES * length) for alpha in (0.3, 1, 4) for length in (0.1, 0.5, 1)]
    together, backwards = solve(runs, ["p"], 1e-6), solve(runs[::-1], ["p"], 1e-6)[::-1]
    assert all(
        one.end.solver.is_in_lane and (one.rows == other.rows).all()
        for one, other in zip(together, backwards, strict=True)
    )
    assert (solve(runs[4:5], ["p"], 1e-6)[0].rows == together[4].rows).all()
    reference = solve(runs[5:6], ["p"], engine="scipy")[0].rows
    assert together[5].rows == pytest.approx(reference, abs=2e-5)


def test_a_run_that_blows_up_says_so_and_its_neighbours_go_on():
    model = mass_action({"A": 1}, [("AA", "AAA", 0.001)])
    slow, fast = solve([Run(model, TIMES), Run(model.with_values({"k0": 1.0}), TIMES)], ["A"], patient=False)
    assert slow.rows[:, 0] == pytest.approx(1 / (1 - 0.001 * TIMES))
    assert fast.failure and np.isnan(fast.rows).all()


def test_a_sensitivity_sees_a_protocol_and_a_brief_dose():
    model = kai.load(CASES / "slow-dose.yaml", {"w": "0.01 h"})

    def run(dose):
        own = model.with_values({"dose": dose})
        return Run(own, [40, 60, 80], read_protocol([{"at": 70, "add": {"X": "dose / 4"}}], own).steps)

    base = run(1000)
    (found,) = solve([Run(base.model, base.times_h, base.steps, perturbed=[run(1000 + 1000 * PERTURBATION)])], ["x"])
    assert found.sensitivities[0, :, 0] == pytest.approx([0, 1000, 1250], abs=0.01)


@pytest.mark.parametrize("accuracy", [3e-3, 1e-4, EXACT])
def test_each_setting_gets_its_own_status(accuracy):
    model = brusselator()
    rest, cycle = long_term([model.with_values({"b": b}) for b in (1.0, 2.1)], ["p"], accuracy)
    assert (type(rest), type(cycle)) == (SteadyState, LimitCycle)
    assert rest.rhythm.mean == pytest.approx(0.5, abs=1e-4)
    assert cycle.rhythm.period_h == pytest.approx(8 * math.pi, rel=0.01)
    (unknown,) = long_term([kai.load(antimony("x = 1; x' = 1"))], ["x"], accuracy, max_hours=300)
    assert isinstance(unknown, Undecided) and "x still grows" in unknown.reason


def test_a_search_may_presume_where_a_slow_tube_is_heading():
    """Hopf's normal form, whose radius follows a variable that takes 500 h to settle."""
    ring = "x = 1; y = 0; w = 0.3; g := R * (1 + s / 20) - x^2 - y^2; x' = g * x - w * y; y' = g * y + w * x"
    model = kai.load(antimony(f"{ring}; R = 1; s = 0; s' = (1 - s) / 500; p := 2 + x"))
    models = [model.with_values({"R": radius}) for radius in (-0.1, 1.0)]
    waited, presumed = (long_term(models, ["p"], 3e-2, 170, presume=one) for one in (False, True))
    assert [one.presumed_to_tick for one in presumed] == [one.ticks for one in waited] == [False, True]
    assert all(isinstance(one, Undecided) for one in presumed)
    assert presumed[1].hours == 170 < waited[1].hours


def test_a_very_fast_exchange_does_not_hide_the_slowest_mode():
    """x and y ring at -0.1 + 0.3 i, and a and b have a conserved total and a mode at -2e13."""
    ringing = "x' = -0.1 * x - 0.3 * y + 1e-3 * a; y' = 0.3 * x - 0.1 * y; x = 0; y = 0"
    model = kai.load(antimony(f"{ringing}; a' = 1e13 * (b - a) + x - y; b' = 1e13 * (a - b) - x + y; a = 1; b = 1"))
    (found,) = long_term([model], ["a"], 3e-2, 170)
    assert isinstance(found, SteadyState) and slowest_mode(found) == pytest.approx(-0.1 + 0.3j, abs=1e-3)


def test_a_stiff_network_whose_rates_all_read_one_total_keeps_a_sparse_matrix():
    """By symmetry x' = k (1 - x total) with total = 30 x, so x = tanh(30^0.5 k t) / 30^0.5."""
    names = [f"x{n}" for n in range(30)]
    rules = "; ".join(f"{name} = 0; {name}' = k * (1 - {name} * total)" for name in names)
    model = kai.load(antimony(f"k = 1e6; total := {' + '.join(names)}; {rules}"))
    times = np.append(np.geomspace(1e-8, 1e-6, 5), 1e3)
    (found,) = solve([Run(model, times)], ["x0"], 1e-8, patient=False)
    assert found.checked().rows[:, 0] == pytest.approx(np.tanh(30**0.5 * 1e6 * times) / 30**0.5, rel=1e-6)
    layout = layout_of(model)
    assert found.end.solver.is_in_lane and len(layout.bordered.rows) == 3 * 30  # not 30 * 30


def test_our_solver_takes_over_where_roadrunner_fails(cli):
    out, err = cli(["simulate", str(CASES / "ladder.yaml")])
    assert "period 21.198 h" in out and "our own solver" in err


def test_a_species_that_is_never_made_is_no_conserved_total(cli):
    table = kai.phase_response(CASES / "ladder.yaml", pulse={"kp": 0.1}, duration_h=4, phases=4, **ONE_CORE)
    assert table.shift_h.tolist() == pytest.approx([-4.62, 2.41, -4.52, -7.13], abs=0.01)
    assert "make them: ABC0, AC5, BC0, C5." in cli(["check", str(CASES / "ladder.yaml")])[0]


ON_ANOTHER_PROCESSOR = """
import llvmlite.binding as llvm, numba, kai_sbml as kai
from kai_sbml.dynamics.lanes import kernel
print(kai.simulate("van-zon-2007", hours=48, engine="lanes").p.iloc[-1])
llvm.initialize_all_targets(), llvm.initialize_all_asmprinters()
(text,) = kernel.advance.inspect_llvm().values()
assert "llvm.x86" not in text
module = llvm.parse_assembly(text)
machine = llvm.Target.from_triple(triple := "aarch64-unknown-linux-gnu").create_target_machine(opt=0)
module.triple, module.data_layout = triple, str(machine.target_data)
assert "fmul\\tv" in machine.emit_assembly(module)
"""


@pytest.mark.slow
def test_the_solver_runs_on_plain_sse2_and_compiles_for_arm(tmp_path):
    plain = {"NUMBA_CPU_NAME": "generic", "NUMBA_CPU_FEATURES": "", "NUMBA_CACHE_DIR": str(tmp_path)}
    done = subprocess.run([sys.executable, "-c", ON_ANOTHER_PROCESSOR], env=os.environ | plain, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    assert float(done.stdout) == pytest.approx(kai.simulate("van-zon-2007", hours=48).p.iloc[-1], abs=1e-6)
