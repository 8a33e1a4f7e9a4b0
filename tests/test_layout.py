"""Imports point one way."""

import ast
import graphlib

from support import ROOT

PACKAGE = ROOT / "kai_sbml"
ORDER = [
    "version",
    "wording",
    "errors",
    "core",
    "rules",
    "importing",
    "data",
    "loading",
    "rhythms",
    "equations",
    "dynamics",
]
ORDER += [
    "stochastic",
    "leaping",
    "plots",
    "export",
    "workers",
    "simulation",
    "analysis",
    "fitting",
    "paper",
    "cli",
    "compat",
]
FILES = {
    ".".join(part for part in path.relative_to(PACKAGE).with_suffix("").parts if part != "__init__"): path
    for path in PACKAGE.glob("*/**/*.py")
}


def imports_of(module):
    """The package's modules that it names anywhere, in a function or for annotations too."""
    folders = FILES[module].relative_to(PACKAGE).parts[:-1]
    for node in ast.walk(ast.parse(FILES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            source = [*folders[: len(folders) + 1 - node.level], *filter(None, [node.module])]
            for name in node.names:
                inner = ".".join([*source, name.name])
                yield inner if inner in FILES or not source else ".".join(source)


IMPORTS = {module: set(imports_of(module)) for module in FILES}
PAIRS = [(module, other) for module, others in IMPORTS.items() for other in others]


def folder_of(module):
    return module.split(".")[0]


def test_a_folder_imports_only_from_those_before_it():
    assert [pair for pair in PAIRS if ORDER.index(folder_of(pair[1])) > ORDER.index(folder_of(pair[0]))] == []


def test_no_modules_import_each_other_in_a_circle():
    assert len(list(graphlib.TopologicalSorter(IMPORTS).static_order())) >= len(FILES)


def test_nothing_outside_dynamics_imports_below_its_front():
    """Released classes were the engines themselves, so their aliases in compat/ have to. Leaping uses the lanes."""
    inside = ("dynamics", "leaping", "compat")
    assert [pair for pair in PAIRS if pair[1].startswith("dynamics.") and folder_of(pair[0]) not in inside] == []


def test_the_stochastic_engines_need_no_ode_solver():
    assert [pair for pair in PAIRS if (folder_of(pair[0]), folder_of(pair[1])) == ("stochastic", "dynamics")] == []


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
