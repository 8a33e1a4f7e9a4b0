"""What a user writes or reads as molecules of a cell is the molecules that are there."""

import math
import zipfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import roadrunner
from scipy.integrate import quad
from support import CASES, ONE_CORE, written

import kai_sbml as kai

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
CELL = CASES / "older-cell.yaml"
FUNCTIONS = {
    "floor(G)": math.floor,
    "ceil(G)": math.ceil,
    "G": lambda g: g,
    "max(G, two)": lambda g: max(g, 2),
    "if(G > two, G, 0 * G)": lambda g: g * (g > 2),
    "mod(G, two)": lambda g: g % 2,
    "abs(G - two)": lambda g: abs(g - 2),
    "sqrt(G * two)": lambda g: math.sqrt(2 * g),
    "two * exp(G / two)": lambda g: 2 * math.exp(g / 2),
}


@pytest.mark.parametrize("age", [0, 0.3])
@pytest.mark.parametrize("law", FUNCTIONS)
def test_each_function_of_a_law_reads_the_copies_that_are_there(law, age):
    text = (CASES / "gene-copies.yaml").read_text().replace("{k: 1", "{two: 2 molecule, k: 1")
    text = text.replace("k * floor(G)", f'"k * {law}"').replace("s: floor(G)", f's: "{law}"')
    model = kai.load(written(text), {"cell_age": age})

    def made(t):
        return FUNCTIONS[law](1.5 * 2 ** (age + t / 10))

    expected = quad(made, 0, 6, points=[10 * (math.log2(2 / 1.5) - age)])[0]
    end = kai.simulate(model, hours=6, observe="m").iloc[-1]
    assert (end.m, end.copies) == pytest.approx((expected, made(6)), rel=1e-5)
    assert roadrunner.RoadRunner(kai.sbml_text(model)).simulate(0, 6, 61, ["m"])[-1, 0] == pytest.approx(
        expected, rel=1e-3
    )


def test_starts_and_analyses_say_that_they_are_for_a_newborn_cell(cli):
    _, said = cli(["simulate", str(CELL), "--set", "cell_age=0.5", "--set", "X=40", "--observe", "x"])
    assert f"40 molecules in a newborn cell, and {40 * 2**0.5:.6g} molecules in this one" in said
    with pytest.warns(kai.KaiNote, match="'x' is given for the cell's volume at birth"):
        kai.scan(CELL, {"level": [100]}, observe="x", **ONE_CORE)


def test_a_dose_is_shown_as_it_was_given_and_the_table_has_the_growth():
    model, dose = kai.load(CELL, {"cell_age": 0.5}), [{"at": 2, "add": {"X": 50}}]
    kai.export_model(model, "a.tex", protocol=dose)
    assert "& 50 " in Path("a.tex").read_text()
    assert kai.simulate(model, hours=4, protocol=dose).attrs["protocol"]["steps"][0]["value"] == 50
    kai.export_model(model, "a.csv")
    assert pd.read_csv("a.csv").set_index("kind").value["growth"] == pytest.approx(math.log(2) / 10)


def test_an_archive_has_an_older_cell_as_a_model_of_its_own():
    kai.export_model(CELL, "a.omex")
    with zipfile.ZipFile("a.omex") as archive:
        texts = [archive.read(name).decode() for name in archive.namelist()]
    runs = [roadrunner.RoadRunner(text) for text in texts if "<listOfSpecies>" in text]
    assert sorted(run["x"] for run in runs) == pytest.approx([100, 100 * 2**0.5])


def counts(path="counts.csv"):
    time = np.arange(0.2, 30, 1.0)
    pd.DataFrame({"time": time, "x": 100 * 2 ** ((0.3 + time / 10) % 1)}).to_csv(path, index=False)
    return path


def test_counts_do_not_settle():
    with pytest.raises(kai.KaiError, match=r"halves with the cell cycle.*Match a concentration"):
        kai.fit(CELL, counts(), {"x": "x"}, noise=3, settled=True, evaluate=True)


def test_petab_keeps_a_free_age(cli):
    fit = ["fit", str(CELL), counts(), "--match", "x=x", "--noise", "3", "--set", "cell_age=0.29"]
    cli([*fit, "--free", "cell_age=0.01:0.5", "--starts", "1", "--jobs", "1", "--petab", "out"])
    (problem,) = Path("out").rglob("problem.yaml")
    assert kai.fit(problem, evaluate=True).attrs["chi2"] < 0.01
