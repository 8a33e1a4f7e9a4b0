"""Our own rates and derivatives, the machine that computes them, and the caches of what is compiled."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import roadrunner
from hypothesis import given, settings
from hypothesis import strategies as st
from support import CASES, ROOT, mass_action

import kai_sbml as kai
from kai_sbml.core.expressions import NOW, NOW_KEY, TRIGONOMETRY, Num, Op, Sym, evaluate_arrays
from kai_sbml.equations import machine
from kai_sbml.equations.roadrunner import loading
from kai_sbml.equations.system import Equations
from kai_sbml.equations.tape import Tape

ARITY = dict.fromkeys((*TRIGONOMETRY, "neg", "abs", "exp", "ln", "sqrt", "floor", "ceil", "not"), 1)
ARITY |= dict.fromkeys(("+", "-", "*", "/", "^", "min", "max", "mod", "<", ">=", "and", "or"), 2) | {"if": 3}
formulas = st.recursive(
    st.sampled_from([NOW, NOW, Sym("x"), Num(2.0), Num(0.37), Num(-1.5)]),
    lambda inner: st.sampled_from(list(ARITY)).flatmap(
        lambda name: st.tuples(*[inner] * ARITY[name]).map(lambda args: Op(name, args))
    ),
    max_leaves=6,
)


@settings(max_examples=600)
@given(formulas, st.floats(-7, 7), st.sampled_from([1e-3, 0.3, 5]))
def test_the_machine_computes_a_formula_bounds_it_and_differentiates_it(formula, start, width):
    tape = Tape(["x"], {})
    result = tape.add(formula)
    slope = tape.derivatives([result], [0]).get(result, {}).get(0, tape.zero)
    code, times = tape.program(tape.steps), start + 0.0123 + width * np.linspace(0, 1, 9)

    def numpy(time):
        return evaluate_arrays(formula, {NOW_KEY: np.float64(time), "x": np.float64(0.8)})

    low, high = (np.array([time, 0.8, *tape.numbers[2:]]) for time in times[[0, -1]])
    machine.enclose(code, low, high)
    for time in times:
        r = np.array([time, 0.8, *tape.numbers[2:]])
        machine.run(code, r)
        if np.isfinite(r[: result + 1]).all() and np.abs(r[: result + 1]).max() < 1e4:
            assert r[result] == pytest.approx(numpy(time), abs=1e-9)
            assert low[result] - 1e-9 <= r[result] <= high[result] + 1e-9
            before, after = ((numpy(time + step) - numpy(time)) / step for step in (-1e-7, 1e-7))
            if abs(before - after) < 1e-4 and np.isfinite(r[slope]):
                assert r[slope] == pytest.approx(after, rel=1e-3, abs=1e-3)


@pytest.mark.parametrize("name", ["minimal", "van-zon-2007", "rust-2007", CASES / "hill.yaml"], ids=str)
def test_rates_are_roadrunners_and_derivatives_are_their_differences(name):
    model = kai.load(name)
    equations, runner = Equations(model), roadrunner.RoadRunner(kai.sbml_text(model))
    y = np.random.default_rng(0).uniform(5, 9, len(model.initial)) * (1 if "hill" in str(name) else 100)
    runner.model.setFloatingSpeciesAmounts(y)
    here = equations.rhs(0.0, y).copy()
    assert here == pytest.approx(np.array(runner.getRatesOfChange()), rel=1e-9, abs=1e-9)
    nudges = 1e-5 * np.diag(y)
    derivatives = np.array([equations.rhs(0.0, y + n).copy() - equations.rhs(0.0, y - n) for n in nudges]).T / (
        2e-5 * y
    )
    assert equations.jacobian(0.0, y) == pytest.approx(derivatives, rel=1e-5, abs=1e-8 * np.abs(derivatives).max())
    assert (equations.steering_matrix(0.0, y).toarray() == equations.jacobian(0.0, y)).all()
    for constant, column in zip(equations.constants, equations.by_constants(0.0, y).T, strict=True):
        value = model.values[constant]
        up, down = (Equations(model.with_values({constant: value * f})).rhs(0.0, y) for f in (1 + 1e-5, 1 - 1e-5))
        if not any(one.derived for one in model.constants.values()):
            assert value * column == pytest.approx((up - down) / 2e-5, rel=1e-5, abs=1e-8 * np.abs(here).max())


def test_a_long_stiff_chain_is_solved_with_the_sparse_jacobian():
    from scipy import stats

    steps = [([f"S{n}"], [f"S{n + 1}"], 1.0) for n in range(600)] + [(["F"], ["S0"], 1e9)]
    model = mass_action({"F": 1000} | {f"S{n}": 0 for n in range(601)}, steps)
    found = kai.simulate(model, hours=5, points=2, engine="scipy").iloc[-1, 2:].to_numpy()
    assert found == pytest.approx(1000 * stats.poisson.pmf(np.arange(601), 5), abs=1e-4)


def test_what_roadrunner_compiled_is_used_again_only_if_it_is_whole(minimal, monkeypatch):
    monkeypatch.setattr(loading, "WORTH_SAVING_SECONDS", 0)
    monkeypatch.setattr(loading, "cache_folder", Path("cache").absolute().joinpath)  # not the one that tests share
    sizes = []
    for damage in (None, None, lambda data: data[:500], lambda data: data[:-1] + b"x"):
        monkeypatch.setattr(loading, "_idle", [])
        for path in Path("cache/roadrunner").glob("*") if damage else ():
            path.write_bytes(damage(path.read_bytes()))
        assert kai.simulate(kai.load(minimal, {"k1": 0.612})).attrs["period_h"] == pytest.approx(23.257, abs=1e-3)
        (path,) = Path("cache/roadrunner").glob("*")
        sizes.append(path.stat().st_ino)
    assert sizes[0] == sizes[1] != sizes[2]


def test_compiled_code_and_pieces_go_stale_with_any_file_and_survive_damage():
    """In a copy of the package, a file that a compiled function only calls into is edited."""
    shutil.copytree(ROOT / "kai_sbml", "kai_sbml", ignore=shutil.ignore_patterns("__pycache__"))
    helper, user = Path("kai_sbml/stochastic/helper.py"), Path("kai_sbml/stochastic/user.py")
    helper.write_text("from ..core.compiling import inlined\n@inlined\ndef inner():\n    return 1\n")
    user.write_text(
        "from ..core.compiling import compiled\nfrom .helper import inner\n"
        "@compiled\ndef outer():\n    return inner()\n"
    )
    script = "from kai_sbml.stochastic.user import outer; from kai_sbml.workers.jobs import _key\n"
    script += "print(outer(), sum(outer.stats.cache_hits.values()), _key())"

    def run(**variables):
        environment = {name: value for name, value in os.environ.items() if name != "NUMBA_CACHE_DIR"} | variables
        return subprocess.run(
            [sys.executable, "-c", script], capture_output=True, text=True, check=True, env=environment
        ).stdout.split()

    first = run()
    assert run() == ["1", "1", first[2]]
    for path in Path("kai_sbml").rglob("*.nb?"):
        path.write_bytes(path.read_bytes()[:40])
    assert run() == first
    helper.write_text(helper.read_text().replace("1", "2"))
    value, hits, key = run()
    assert (value, hits, key == first[2]) == ("2", "0", False)
    shutil.rmtree(folder := "kai_sbml/stochastic/__pycache__")
    Path(folder).touch()  # no folder can be made there, nor beneath it
    assert run(XDG_CACHE_HOME=folder, HOME=folder)[:2] == ["2", "0"]
