"""Growth, crossed with every command.

In concentrations a cell is a tube in which every species decays at the rate of growth. So each command has to say the
same of both, whatever the cell's age.
"""

import numpy as np
import pandas as pd
import pytest
from support import written

from kai_sbml.cli import GROUPS

pytestmark = pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")

BRUSSELATOR = """
format: 1
volume: 1 fl
totals: {N_X: 1000}
species: {X: {}, Y: {}}
initial: {X: N_X, Y: 1000}
constants: {Td: 30 h, a: 300 molecule/fl/h, b: 1 /h, k: 3e-7 fl^2/molecule^2/h, d: 0.3 /h}
observables: {p: "[X]"}
reactions:
  feed: {rule: 0 -> X, rate: a}
  turn: {rule: X -> Y, rate: b}
  copy: {rule: 2 X + Y -> 3 X, rate: k}
  drain: {rule: X -> 0, rate: d}
"""
CELL = BRUSSELATOR + "growth: {doubling: Td}"
TUBE = BRUSSELATOR + '  dilution: {rule: "{S} -> 0", for: {S: all()}, rate: ln(2) / Td, open: true}'

# The flags of each command, and the columns to compare.
ALIKE = {
    "simulate": ("--hours 60", ["p"]),
    "scan": ("--vary Td=30,60 --jobs 1", ["period_h", "amplitude", "p_mean"]),
    "sensitivity": ("", ["period"]),
    "bifurcate": ("--vary b=0.3:0.9 --no-cycles --jobs 1", ["b", "minimum"]),
    "entrain": ("--set-at-night b=0.9*b --period 24 --max-cycles 20 --jobs 1", ["turns_per_cycle"]),
    "prc": ("--pulse b=0.5*b --phases 2 --jobs 1", ["shift_h"]),
    "mix": ("--phases 0 6 --jobs 1", ["mixture"]),
    "compare": ("--jobs 1", ["period_h"]),
    "fit": ("data.csv --match p=p --noise 10 --evaluate", ["simulation"]),
}
# tests/cross.py has the exports, and tests/stochastic/test_cells.py the noise, which a division adds to.
ELSEWHERE = {"export", "build", "coherence"}
READ_NO_MODEL = {"list", "new", "rhythm", "reproduce"}


def test_no_command_is_left_out():
    assert {*ALIKE, *ELSEWHERE, *READ_NO_MODEL, "show", "check"} == set().union(*GROUPS.values())


@pytest.mark.parametrize("command", ALIKE)
def test_a_cell_has_the_concentrations_of_a_tube_that_is_diluted(command, cli):
    flags, columns = ALIKE[command]
    pd.DataFrame({"time": np.arange(40.0), "p": 1000.0}).to_csv("data.csv", index=False)
    cli(f"{command} {written(CELL, 'cell.yaml')} {flags} --set cell_age=0.5 -o cell.csv")
    cli(f"{command} {written(TUBE, 'tube.yaml')} {flags} -o tube.csv")
    cell, tube = (pd.read_csv(name)[columns].dropna() for name in ("cell.csv", "tube.csv"))
    cell = cell[:-1] if command == "sensitivity" else cell  # the last row is for the cell's age
    assert len(tube) and cell.to_numpy() == pytest.approx(tube.to_numpy(), rel=2e-3, abs=2e-3)


def test_a_cell_is_shown_and_checked(cli):
    assert "30 h" in cli(f"show {written(CELL)}")[0]
    assert "valid" in cli("check model.yaml")[0]
