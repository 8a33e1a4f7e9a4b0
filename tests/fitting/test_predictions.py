"""What the data allow: correlations, profiles and draws, against closed forms; and Python objects in place of files."""

import ast
import pickle
import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import optimize
from support import ONE_CORE, written

import kai_sbml as kai
from kai_sbml.fitting.optimisers.sampler import mixing_of
from kai_sbml.fitting.uncertainty import draws
from kai_sbml.wording import worded

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")

DECAY = {
    "volume": "1 fl",
    "species": {"X": {}},
    "totals": {"N": 100},
    "initial": {"X": "N"},
    "constants": {"k": "0.1 /h"},
    "reactions": {"lose": {"rule": "X -> 0", "rate": "k"}},
    "observables": {"x": "X"},
}
TIMES = np.arange(0.0, 21, 2)
DATA = pd.DataFrame({"time": TIMES, "x": 100 * np.exp(-0.1 * TIMES) + np.random.default_rng(1).normal(0, 8, 11)})
HOW = {"noise": 8, "starts": 1, **ONE_CORE}
EDGE = 1.959964**2 / 2


def fitted(model=DECAY, free=("k", "N"), **more):
    return kai.fit(model, DATA, {"x": "x"}, free, **HOW | more)


def cost(k, amount):
    return ((DATA.x.to_numpy() - amount[..., None] * np.exp(-k[..., None] * TIMES)) ** 2).sum(axis=-1) / 128


def test_the_correlation_is_that_of_the_closed_form():
    found = fitted()
    k, amount = found.estimates.value
    slopes = np.array([-amount * TIMES * np.exp(-k * TIMES), np.exp(-k * TIMES)])
    covariance = np.linalg.inv(slopes @ slopes.T)
    assert found.attrs["correlation"]["k"]["N"] == pytest.approx(
        covariance[0, 1] / np.sqrt(np.diag(covariance).prod()), 1e-3
    )
    assert found.attrs["confounded"] == []


def test_two_constants_that_only_act_as_a_product_are_named_and_open():
    product = DECAY | {"constants": {"k": "0.1 /h", "f": 1}, "reactions": {"r": {"rule": "X -> 0", "rate": "k * f"}}}
    found = fitted(product, {"k": "0.001:10", "f": "0.1:10", "N": None}, profile=True).attrs
    assert found["confounded"] == [["k", "f"]] and found["correlation"]["k"]["f"] == pytest.approx(-1)
    assert [found["estimates"][name][end] for name in "kf" for end in ("low", "high")] == [None] * 4
    assert found["unidentifiable"] == ["k", "f"]


def test_a_profile_ends_where_the_closed_form_has_risen_by_the_quantile():
    def lowest_at(k):
        shape = np.exp(-k * TIMES)
        return float(cost(np.array(k), np.array(shape @ DATA.x / (shape @ shape))))

    best = optimize.minimize_scalar(lowest_at, (0.05, 0.2))
    ends = [optimize.brentq(lambda k: lowest_at(k) - best.fun - EDGE, best.x, far) for far in (0.01, 1)]
    found = fitted(profile=True)
    assert list(found.estimates.loc["k", ["low", "high"]]) == pytest.approx(ends, rel=2e-4)
    assert len(kai.plots.profiles(found).axes) == 2


def test_a_better_optimum_that_a_profile_finds_is_taken():
    with pytest.warns(kai.KaiNote, match="a profile found a better optimum"):
        found = fitted(kai.load(DECAY, {"k": 0.12}), steps=1, profile=True)
    assert found.attrs["llh"] == pytest.approx(fitted().attrs["llh"], abs=0.01)


def test_the_draws_have_the_quantiles_of_the_posterior_on_a_grid():
    found = fitted(draws=800, prior=1.2, free=["k", "N"])
    k, amount = np.meshgrid(np.geomspace(0.04, 0.25, 400), np.geomspace(60, 160, 400), indexing="ij")
    prior = (np.log(k / 0.1) ** 2 + np.log(amount / 100) ** 2) / (2 * np.log(1.2) ** 2)
    weights = np.exp(-cost(k, amount) - prior).sum(axis=1)
    shares = np.interp(found.draws.k.quantile([0.05, 0.5, 0.95]), k[:, 0], weights.cumsum() / weights.sum())
    assert shares == pytest.approx([0.05, 0.5, 0.95], abs=0.045)
    assert len(found.draws) == 800 and found.attrs["draws"]["converged"] and found.attrs["draws"]["effective"] > 400
    ends = kai.simulate(found, sets=found.draws[:20], hours=30, points=2, **ONE_CORE).query("time == 30")
    assert list(ends.x) == pytest.approx(list((found.draws.N * np.exp(-30 * found.draws.k))[:20]), rel=1e-5)


def test_walkers_that_stay_apart_have_not_converged():
    chain = np.random.default_rng(0).normal(size=(200, 64, 2))
    assert mixing_of(chain).has_converged
    chain[:, :8, 1] += 10
    assert not mixing_of(chain).has_converged and mixing_of(chain).effective < 1000


def test_draws_obey_the_minutes_and_say_that_they_have_not_converged(cli):
    DATA.to_csv("data.csv", index=False)
    rules = written(kai.load(DECAY | {"constants": {"k0": "0.1 /h", "k": "k0 * 1"}}).rule_text)
    line = (
        f"fit {rules} data.csv --match x=x --free k N --noise 8 --starts 1 --jobs 1 --draws 50 --minutes 0.002 -o out"
    )
    out, err = cli(line)
    assert "has NOT converged" in out and "has NOT converged" in err
    assert len(table := pd.read_csv("out/draws.csv")) == 50 and table.k.str.contains("k0").all()
    assert "50 sets" in cli("simulate out/fitted.yaml --sets out/draws.csv --observe x --hours 1 --jobs 1")[0]


def test_draws_resume(monkeypatch):
    steps, real = [], draws.advance

    def counted(*arguments):
        steps.append(1)
        if len(steps) == 50:
            raise KeyboardInterrupt
        return real(*arguments)

    monkeypatch.setattr(draws, "advance", counted)
    with pytest.raises(KeyboardInterrupt):
        fitted(free=["k"], draws=10)
    resumed, before = fitted(free=["k"], draws=10).draws, len(steps)
    assert resumed.equals(fitted(free=["k"], draws=10).draws)
    assert len(steps) - before == before - 50 + 40  # two stretches of twenty steps were kept


def test_a_fit_is_a_model_and_a_value():
    found = pickle.loads(pickle.dumps(fitted()))
    k, amount = found.estimates.value
    assert kai.simulate(found, hours=5, observe="x").x.iloc[-1] == pytest.approx(amount * np.exp(-5 * k), rel=1e-6)
    assert kai.score(found, DATA, noise=8).verdict.tolist() == ["agrees"]
    assert "<th>N</th>" in found._repr_html_()
    with pytest.raises(kai.KaiError, match="whole result of `load` or `fit`, and not a DataFrame"):
        kai.load(found.head())


@pytest.mark.parametrize(
    "shaped",
    [
        lambda table: table,
        lambda table: table.set_index("time"),
        lambda table: table.set_index("time").x.rename_axis(None),
        lambda table: table.assign(time=pd.to_timedelta(table.time, "h")),
        lambda table: table.assign(time=table.time * 60).rename(columns={"time": "time (min)"}).convert_dtypes(),
        lambda table: pd.concat([table, pd.DataFrame({"time": [30.0]})]).sample(frac=1, random_state=0),
    ],
)
def test_a_dataframe_is_read_as_its_file_would_be(shaped):
    (trace,) = kai.read_traces(shaped(DATA))
    assert (trace.name, list(trace.time_h), list(trace.values)) == ("x", list(TIMES), list(DATA.x))


def test_a_dataframe_goes_into_an_experiment_and_a_measurement_of_rhythm():
    tube = {"traces": [{"file": DATA, "match": {"x": "x"}, "noise": 8}]}
    assert kai.fit(DECAY, {"experiments": {"a": tube}}, evaluate=True).attrs["chi2"] == pytest.approx(
        2 * cost(np.array(0.1), np.array(100.0))
    )
    run = kai.simulate("minimal", hours=120)[["time", "p"]]
    assert kai.measure_rhythms(run, from_h=24).period_h[0] == pytest.approx(23.26, abs=0.1)


def test_a_message_in_python_names_no_flag(cli):
    with pytest.raises(kai.KaiError, match='Use `method="ssa"` for an ensemble'):
        kai.simulate("minimal", "ode", runs=2)
    assert "Use --method ssa for" in cli("simulate minimal --method ode --runs 2", code=1)[1]
    with pytest.warns(kai.KaiNote, match="Raise `hours` to"):
        kai.simulate("minimal", hours=1, protocol=[{"at": 2, "dilute": 2}])


def test_every_flag_in_a_message_has_a_wording_for_python():
    left = set()
    for path in Path(kai.__file__).parent.glob("*/**/*.py"):
        nodes = [] if path.parent.name in ("cli", "paper") else list(ast.walk(ast.parse(path.read_text("utf-8"))))
        docstrings = {id(node.value) for node in nodes if isinstance(node, ast.Expr)}
        texts = [node.value for node in nodes if isinstance(node, ast.Constant) and id(node) not in docstrings]
        left.update(
            flag
            for text in texts
            if isinstance(text, str)
            for flag in re.findall(r"(?<![\w-])--[a-z][a-z-]+", worded(text))
        )
    assert left == set()
