"""Small models and files for the tests."""

import sys
import textwrap
from pathlib import Path

import pytest
import yaml

import kai_sbml as kai
from kai_sbml.dynamics import EXACT, long_term

ROOT = Path(__file__).parent.parent
COMMAND = [sys.executable, "-m", "kai_sbml"]
CASES = ROOT / "tests" / "cases"
CELLS = ("full-in-a-cell", "full-in-a-cell-feedback")
LARGE = ("two-site-attempt", "lin-2014", "full-refit")  # these have tests of their own, or the reactions of another
WITH_ATP = [name for name in kai.builtin_models() if name.endswith("-atp")]  # likewise
BUILT_IN = [name for name in kai.builtin_models() if name not in (*LARGE, *WITH_ATP, *CELLS)]
WITH_LAWS = ("rust-2007", "pittayakanchit-2018", "phong-2013")
ONE_CORE = {"workers": kai.Workers(jobs=1)}


def slow_if_like_full(names):
    """The variants of full take seconds each, and differ from it by a family or two."""
    return [pytest.param(name, marks=pytest.mark.slow) if name.startswith("full-") else name for name in names]


def settled(model, observe, *hours):
    return long_term([model], [observe], EXACT, *hours)[0]


def written(text, name="model.yaml"):
    Path(name).write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return name


def mass_action(initial, reactions, name="model.yaml"):
    """A model in 1 fl from {species: molecules} and [(reactants, products, constant per hour)]."""
    rules = {"format": 1, "volume": "1 fl", "species": {s: {} for s in initial}, "initial": initial}
    rules |= {"constants": {}, "reactions": {}}
    for n, (left, right, constant) in enumerate(reactions):
        rules["constants"][f"k{n}"] = f"{constant!r} /h * (1 fl/molecule)^({len(left) - 1})"
        rules["reactions"][f"r{n}"] = {"rule": f"{' + '.join(left)} -> {' + '.join(right)}", "rate": f"k{n}"}
    return kai.load(written(yaml.safe_dump(rules, sort_keys=False), name))


def from_antimony(text, name="model.xml"):
    """An SBML file that another tool wrote."""
    import antimony

    antimony.clearPreviousLoads()
    assert antimony.loadAntimonyString(textwrap.dedent(text)) >= 0, antimony.getLastError()
    return written(antimony.getSBMLString(antimony.getMainModuleName()), name)


def antimony(text):
    """An Antimony file in hours and molecules."""
    return written(f"unit time_unit = 3600 second; unit substance = item\n{text}\n", "model.ant")


def brusselator():
    """Its steady state loses stability at b = 1 + a^2 = 2, where the period is 2 pi times the 4 h time scale."""
    return kai.load(
        written(
            """
            format: 1
            volume: 1 fl
            totals: {N_X: 1200}
            species: {X: {}, Y: {}}
            initial: {X: N_X, Y: N_X}
            constants: {b: 3, k: 0.25 /h, c: 1000 molecule/fl}
            reactions:
              feed: {rule: 0 -> X, rate: k * c}
              copy: {rule: 2 X + Y -> 3 X, rate: k / c^2}
              turn: {rule: X -> Y, rate: b * k}
              drain: {rule: X -> 0, rate: k}
            observables:
              p: X / (X + Y)
            """,
            "brusselator.yaml",
        )
    )
