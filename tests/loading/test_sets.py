"""A table of settings, in which each row is a --set."""

import numpy as np
import pandas as pd
import pytest
from support import ONE_CORE, written

import kai_sbml as kai

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")

DECAY = """
format: 1
volume: 1 fl
species: {X: {}}
totals: {N: 100}
initial: {X: N}
constants: {k: 0.1 /h}
reactions: {lose: {rule: X -> 0, rate: k}}
observables: {p: X}
"""


def ends(sets, model=None, **how):
    table = kai.simulate(model or written(DECAY), hours=10, points=2, sets=sets, **ONE_CORE, **how)
    return table[table.time == 10]


@pytest.mark.parametrize(
    "text",
    [
        "k,N\n0.06,602.214076\n0.2,100\n",
        "k (1/min);N [µM]\n0,001;1\n2 * k;100 molecule\n",
        ",set,k (/h),N\n0,slow,0.06,1 uM\n\n1,fast,0.2,\n",
        "k*\talpha\n0.6 * each\t6.02214076\n2 * each\t1\n",
    ],
)
def test_a_row_is_a_set_however_the_table_is_written(text):
    found = ends(written(text, "sets.csv"))
    assert list(found.p) == pytest.approx([602.214076 * np.exp(-0.6), 100 * np.exp(-2)], rel=1e-5)
    assert list(found["set"]) == (["slow", "fast"] if "slow" in text else [0, 1])


def test_rows_come_before_the_scaling_and_a_protocol_reads_their_constants():
    model, steps = kai.load(written(DECAY), alpha=2), [{"at": 5, "set": {"k": "3 * k"}}]
    found = ends(pd.DataFrame({"k": [0.1, 0.2], "N": [10, 20]}), model, protocol=steps)
    assert list(found.p) == pytest.approx([20 * np.exp(-2), 40 * np.exp(-4)], rel=1e-5)


@pytest.mark.parametrize("method", ["ode", "ssa"])
def test_a_row_that_fails_is_marked_and_the_others_go_on(method):
    with pytest.warns(kai.KaiNote, match="3 of 4 sets could not be run"):
        found = ends(pd.DataFrame({"k": [-1, "fast", 0, "1 uM"]}), method=method)
    assert list(found.p.fillna(-1)) == [-1, -1, 100, -1]
    assert [one["set"] for one in found.attrs["failed_sets"]] == [0, 1, 3]
    assert "negative" in found.attrs["failed_sets"][0]["reason"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("kk\n1\n", "sets.csv:1: the heading 'kk': unknown constant 'kk'. Did you mean 'k'"),
        ("k (uM)\n1\n", "wrong dimension"),
        ("k,k (/h)\n1,2\n", "two columns"),
        ("k\n", "a row of values"),
        ("k\n-1\n", "no set could be run"),
    ],
)
def test_a_faulty_table_is_refused(text, cause):
    with pytest.raises(kai.KaiError, match=cause):
        ends(written(text, "sets.csv"))


def test_cells_that_differ_have_streams_of_their_own():
    sets = pd.DataFrame({"k": [0.1, 0.1, 0.2]})
    found = ends(sets, runs=60, seed=1)
    assert list(found.groupby("set").p.mean()) == pytest.approx(100 * np.exp(-10 * sets.k), abs=2.5)
    assert list(found.p[found["set"] == 0]) != list(found.p[found["set"] == 1])
    assert list(ends(sets[:2], runs=3, seed=1).p) == list(found.query("set < 2 and run < 3").p)


def test_a_scan_judges_each_row_and_each_point_of_it():
    sets = pd.DataFrame({"k1": [0.612, 0.5, -1]})
    table = kai.scan("minimal", {"alpha": [0.5, 1]}, sets=sets, **ONE_CORE)
    alone = kai.scan(kai.load("minimal", {"k1": 0.5}), {"alpha": [0.5, 1]}, **ONE_CORE)
    assert list(table.columns[:4]) == ["set", "k1", "alpha", "verdict"]
    assert list(table.period_h[2:4]) == pytest.approx(list(alone.period_h), rel=1e-4)
    assert list(table.verdict[4:]) == ["undecided"] * 2 and "negative" in table.reason[4]
    assert kai.plots.scan(table)[1].lines[0].get_ydata()[1] == pytest.approx(table.period_h[[1, 3]].median())


def test_many_sets_are_drawn_as_a_median_and_a_band_and_courses_get_a_colour_each():
    table = kai.simulate(written(DECAY), hours=1, sets=pd.DataFrame({"N": range(201)}), **ONE_CORE)
    ax = kai.plots.time_course(table, label="predicted")
    assert ax.lines[0].get_ydata()[0] == 100
    assert sorted({y for x, y in ax.collections[0].get_paths()[0].vertices if x == 0}) == pytest.approx([5, 195])
    kai.plots.time_course(kai.simulate(kai.load("model.yaml", {"N": 7}), hours=1), ax=ax)
    assert ax.lines[0].get_color() != ax.lines[1].get_color()
    assert {"predicted, median", "model, N = 7"} < {text.get_text() for text in ax.get_legend().get_texts()}


def test_the_table_of_sets_is_never_replaced_by_a_result(cli):
    written("k\n1\n", "sets.csv")
    assert "sets.csv" in cli(f"simulate {written(DECAY)} --sets sets.csv -o sets.csv", code=1)[1]
    assert pd.read_csv("sets.csv").k[0] == 1
