"""Imports point one way."""

import ast

from support import ROOT

ORDER = [
    "version",
    "errors",
    "core",
    "rules",
    "importing",
    "loading",
    "rhythms",
    "dynamics",
    "stochastic",
    "data",
    "plots",
]
ORDER += ["export", "workers", "simulation", "analysis", "fitting", "paper", "cli", "compat"]


def test_a_folder_imports_only_from_those_before_it():
    wrong = []
    for path in (ROOT / "kai_sbml").glob("*/**/*.py"):
        parts = path.relative_to(ROOT / "kai_sbml").parts
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level == len(parts):
                other = (node.module or node.names[0].name).split(".")[0]
                wrong += [(str(path), other)] * (ORDER.index(other) > ORDER.index(parts[0]))
    assert wrong == []


def imported(folder):
    """What a folder's modules take from outside it, but for annotations."""
    trees = [ast.parse(path.read_text(encoding="utf-8")) for path in (ROOT / "kai_sbml" / folder).glob("*.py")]
    for tree in trees:
        tree.body = [node for node in tree.body if not ast.unparse(node).startswith("if TYPE_CHECKING")]
    nodes = [node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)]
    return {node.module for node in nodes if node.level > 1}


def test_optimisers_know_no_models_and_the_objective_no_solvers():
    assert imported("fitting/optimisers") == {"core.arrays"}
    assert {name for name in imported("fitting/objective") if name.startswith("dynamics")} == {"dynamics"}
