"""The tutorial's commands run in order in an empty folder, and print what it says that they do."""

import os
import re
import runpy
import shlex
import shutil
import subprocess
import sys
from itertools import pairwise
from pathlib import Path

import pytest
from support import ROOT, written

import kai_sbml as kai

pytestmark = pytest.mark.slow

TUTORIAL = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
NUMBER = r"\d+(?:\.\d+)?(?:e[-+]\d+)?"


def blocks(language, text=TUTORIAL):
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


def is_printed(line, output):
    """The same words, and numbers within 3 %, since another kind of processor gives other stochastic runs."""
    pattern = r"\s+".join(f"({NUMBER})".join(map(re.escape, re.split(NUMBER, word))) for word in line.split())
    wanted = [float(number) for number in re.findall(NUMBER, line)]
    found = (map(float, match.groups()) for match in re.finditer(pattern, output))
    return any(list(numbers) == pytest.approx(wanted, rel=0.03) for numbers in found)


@pytest.mark.skipif(not shutil.which("sh"), reason="its blocks are for a Unix shell")
def test_the_tutorial_runs_and_prints_what_it_shows(capsys):
    environment = os.environ | {"PATH": os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])}
    for commands, shown in zip(blocks("sh"), blocks("text"), strict=True):
        done = subprocess.run(["sh", "-ec", f"exec 2>&1\n{commands}"], capture_output=True, text=True, env=environment)
        assert done.returncode == 0, done.stdout
        assert [line for line in shown.splitlines() if line != "..." and not is_printed(line, done.stdout)] == []
    pictures = re.findall(r"\]\((?:tutorial/)?(\w+\.png)\)", TUTORIAL)
    assert len(pictures) == 5
    assert all(Path(name).exists() for name in pictures)
    runpy.run_path(written(blocks("python")[0], "in_tellurium.py"))
    assert float(capsys.readouterr().out) == pytest.approx(0.628, abs=1e-3)


def test_the_examples_of_the_python_page_run():
    names = runpy.run_path(written("".join(blocks("python", (ROOT / "docs/api.md").read_text("utf-8"))), "page.py"))
    assert Path("p.png").exists()
    assert len(names["table"]) == 20


def test_the_new_protein_of_the_manual_weakens_the_rhythm():
    text = next(one for one in blocks("yaml", (ROOT / "docs/rule-language.md").read_text("utf-8")) if "ProtX" in one)
    weakened = kai.simulate(kai.load(written(text), {"N_X": 4000}), engine="scipy").attrs
    assert weakened["amplitude"] < 0.8 * kai.simulate("full", engine="scipy").attrs["amplitude"]


@pytest.mark.parametrize("page", ["simulating", "analyses", "other-tools", "rule-language", "evidence"])
def test_the_commands_of_a_page_run_in_order(cli, page):
    """All but `reproduce`, which takes minutes and has tests of its own."""
    text = (ROOT / "docs" / f"{page}.md").read_text(encoding="utf-8")
    for rules in (one for one in blocks("yaml", text) if "ProtX" in one):
        written(rules, "with-x.yaml")
    written("N_A,N_B\n10000,30000\n8000,30000\n", "mixtures.csv")
    commands = re.findall(r"^kai-sbml (?!reproduce)(.*)", "".join(blocks("sh", text)), re.MULTILINE)
    assert commands
    for command in commands:
        words = shlex.split(command)
        assert cli(words)[0]
        assert all(Path(name).exists() for flag, name in pairwise(words) if flag in ("-o", "--plot", "--diagram"))
