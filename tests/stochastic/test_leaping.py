"""Leaps beside closed forms and the ODE. Bounds are about four standard errors."""

import math
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal
from support import ONE_CORE, from_antimony, mass_action, written

import kai_sbml as kai
from kai_sbml import plots
from kai_sbml.leaping.amounts import without_debts
from kai_sbml.paper.leaps import edge
from kai_sbml.simulation import refuse_if_endless
from kai_sbml.simulation.methods import noisy_tube, stream

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
RUNS = 400


def ends(model, hours, runs=RUNS, **options):
    table = kai.simulate(model, "leap", hours=hours, points=2, runs=runs, seed=1, species=True, **ONE_CORE, **options)
    return table[table.time == hours]


def beside_a_buffer(initial, reactions):
    """The buffer fires so often that leaping seems worth while."""
    return mass_action(initial | {"U": 2000, "W": 2000}, [*reactions, ("U", "W", 5.0), ("W", "U", 5.0)])


def test_decay_is_binomial_and_is_not_done_in_exact_steps():
    left, share = ends(mass_action({"X": 100_000}, [("X", "", 0.5)]), 2).X, math.exp(-1)
    assert left.mean() == pytest.approx(1e5 * share, rel=1e-3)
    assert left.std() == pytest.approx(math.sqrt(1e5 * share * (1 - share)), rel=0.15)
    assert (left % 1 > 0).any()


def test_a_row_soon_after_the_start_has_the_tails_of_a_count():
    lost = 1e7 - ends(mass_action({"X": 10**7}, [("X", "", 1.0)]), 0.01).X
    assert (abs(lost - lost.mean()) > 1.5 * math.sqrt(1e5)).mean() == pytest.approx(0.134, abs=0.06)


def test_a_fast_step_passes_its_noise_on_to_a_slow_species():
    """Every arrival reaches X, so X is a Poisson count."""
    model = mass_action({"S": 10**10, "F": 10, "X": 0}, [("S", "F", 1e-5), ("F", "X", 1e4)])
    made = ends(model, 5).X
    assert made.mean() == pytest.approx(5e5, rel=5e-4)
    assert made.std() == pytest.approx(math.sqrt(5e5), rel=0.15)
    assert (made % 1 > 0).all()


def test_a_population_dies_out_as_often_as_it_should():
    birth, death, hours, start = 2.0, 3.0, 5, 300
    left = ends(beside_a_buffer({"X": start}, [("X", "XX", birth), ("X", "", death)]), hours).X
    growth = math.exp((birth - death) * hours)
    assert (left == 0).mean() == pytest.approx((death * (growth - 1) / (birth * growth - death)) ** start, abs=0.1)


def test_a_gene_with_one_copy_has_the_variance_of_the_telegraph_model():
    on, made, lost = 0.5, 500.0, 1.0
    steps = [("A", "B", on), ("B", "A", on), ("B", "BX", made), ("X", "", lost)]
    with pytest.warns(kai.KaiNote, match="taken exact steps"):
        found = ends(beside_a_buffer({"A": 1, "B": 0, "X": 250}, steps), 8, runs=200)
    mean = made / lost / 2
    assert found.X.mean() == pytest.approx(mean, abs=50)
    assert found.X.std() == pytest.approx(math.sqrt(mean + mean**2 * lost / (lost + 2 * on)), rel=0.12)
    assert set(found.B) == {0, 1}


def test_a_cell_shares_its_molecules_out_at_random():
    """Nothing is made or lost, so a daughter's count is binomial."""
    tube = mass_action({"U": 20_000, "W": 20_000}, [("U", "W", 5.0), ("W", "U", 5.0)])
    found = ends(written(f"format: 1\nextends: {tube.source}\ngrowth: {{doubling: 2 h}}\n", "cell.yaml"), 3)
    assert (found.U + found.W).mean() == pytest.approx(20_000, abs=20)
    assert (found.U + found.W).std() == pytest.approx(100, rel=0.15)


def test_laws_inputs_and_protocols_follow_the_ode_in_a_large_volume():
    model = written("""
        format: 1
        volume: 1 fl
        species: {X: {}}
        initial: {X: 1000000}
        constants: {K: 1000000 molecule, top: 1000000 molecule/h, v: "top * if(time < 3 h, 1, 2)", k: 1 /h}
        reactions:
          made: {rule: 0 -> X, law: v * K / (K + X)}
          lost: {rule: X -> 0, rate: k}
    """)
    steps = written("format: 1\nsteps: [{at: 2 h, add: {X: 500000}}, {at: 4 h, set: {k: 0.2 /h}}]", "steps.yaml")
    runs = [kai.simulate(model, way, hours=6, points=25, protocol=steps, species=True) for way in ("ode", "leap")]
    assert runs[1].X.to_numpy() == pytest.approx(runs[0].X.to_numpy(), rel=0.01)


def test_the_full_model_keeps_its_period_and_its_kaic_and_has_no_negative_amount(full):
    table = kai.simulate(full, "leap", hours=240, runs=8, seed=1, species=True, **ONE_CORE)
    assert table.attrs["period_h"] == pytest.approx(kai.simulate(full, hours=240).attrs["period_h"], rel=0.005)
    amounts = table[list(full.initial)]
    assert amounts.min(axis=None) >= 0
    hexamers = amounts.drop(columns=["A2", "B2", "B4"]).sum(axis=1)
    assert hexamers.to_numpy() == pytest.approx(10_000, abs=1e-4)


@pytest.mark.parametrize(
    ("totals", "amounts", "shown"),
    [
        ([[1, 1, 1]], [-2, 9, 3], [0, 7.5, 2.5]),
        ([[1, -1, 0]], [-3, -1, 5], [0, 2, 5]),  # A + B -> 0 keeps A - B, also while both are in debt
        ([[1, 1, 0], [0, 0, 1]], [-0.5, 1.5, 1e10], [0, 1, 1e10]),
        ([[1, 1, 0], [0, 0, 1]], [-1, 3, 0], [0, 2, 0]),
    ],
)
def test_debts_are_paid_within_their_totals(totals, amounts, shown):
    assert without_debts(np.array([amounts], float), np.array(totals, float))[0] == pytest.approx(shown, abs=1e-3)


def test_debts_that_cannot_be_paid_are_refused():
    with pytest.raises(kai.KaiError, match="ssa"):
        without_debts(np.array([[-3.0, 1.0]]), np.ones((1, 2)))


def test_a_run_depends_only_on_its_seed_and_number():
    cell = kai.load("full-in-a-cell", beta=0.15)
    few = kai.simulate(cell, "leap", hours=30, runs=3, seed=5, **ONE_CORE)
    many = kai.simulate(cell, "leap", hours=30, runs=11, seed=5, workers=kai.Workers(2))
    assert_frame_equal(few, many[: len(few)], check_exact=True)
    assert many[many.time == 30].p.nunique() == 11


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("X -> ; X; X = 100; at (X < 50): X = 100", "has events"),
        ("X -> ; k * X; X = 100; k = 1; k' = 1", "has rate rules"),
        ("X -> ; floor(X / 10); X = 100", "switches on a species"),
    ],
)
def test_what_it_cannot_take_is_refused_by_name(text, cause):
    with pytest.raises(kai.KaiError, match=f"{cause}.*ssa"):
        kai.simulate(from_antimony(text), "leap")


@pytest.mark.parametrize(
    "command",
    [
        "simulate minimal",
        "scan minimal --vary alpha=1,2",
        "scan minimal --vary alpha=1,2 --vary k1=0.5,0.6",
        "coherence minimal --runs 4 --cycles 2",
        "mix minimal --phases 0 6",
        "prc minimal --pulse k1=0.1 --phases 2",
    ],
)
def test_every_summary_record_and_plot_says_approximate(cli, command, monkeypatch):
    drawn = []
    monkeypatch.setattr(plots, "save", lambda what, path: drawn.append(what) or Path(path).touch())
    out, _ = cli(f"{command} --method leap --seed 1 --jobs 1 -o found.csv --plot found.png")
    assert "leap (approximate)" in out
    assert '"approximate": true' in Path("found.csv.json").read_text(encoding="utf-8")
    texts = np.ravel(drawn[0])[0].figure.findobj(lambda one: hasattr(one, "get_text"))
    assert any("approximate" in text.get_text() for text in texts)


def test_a_noisy_edge_lies_above_the_highest_mixture_that_does_not_tick():
    line = pd.DataFrame({"ratio": [1, 2, 3, 4, 5], "ticking": [0, 0.75, 0.5, 0.625, 1]})
    assert edge(line) == (3, 4)
    assert edge(line[3:]) == (-np.inf, 4)


@pytest.mark.parametrize("gap_h", [2e-16, 1e-9])
def test_a_row_that_is_a_hair_after_the_last_is_reached(full, gap_h):
    tube = noisy_tube(full, stream(1), "leap")
    rows = tube.advance(np.array([1.0, 1.0 + gap_h, 2.0]), ["p"])
    assert rows[1] == pytest.approx(rows[0], abs=1e-3)


def test_only_an_endless_job_is_refused(full):
    refuse_if_endless(full, "leap", 5000, 1000, kai.Workers(1))
    with pytest.raises(kai.KaiError, match="years"):
        refuse_if_endless(full, "leap", 1e12, 1000, kai.Workers(1))
