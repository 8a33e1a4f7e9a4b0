"""The manual's links lead somewhere, and its examples are real."""

import re
import shlex

import pytest
from kai_sbml.protocol import read_protocol
from support import CASES, ROOT, written

import kai_sbml as kai
from kai_sbml.cli import build_parser
from kai_sbml.fitting.problem.experiments import read_experiments

PAGES = {
    page: page.read_text(encoding="utf-8") for page in (*ROOT.glob("*.md"), *sorted((ROOT / "docs").rglob("*.md")))
}


def blocks(language):
    return [block for text in PAGES.values() for block in re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)]


def test_every_link_leads_to_a_file():
    links = [(page, link) for page, text in PAGES.items() for link in re.findall(r"\]\((?!http|#)([^)#]+)", text)]
    assert len(links) > 20
    assert [link for page, link in links if not (page.parent / link).exists()] == []


def test_every_command_parses():
    commands = re.findall(r"^kai-sbml (.*)", "".join(blocks("sh")), re.MULTILINE)
    assert len(commands) > 20
    assert "#" not in "".join(blocks("sh"))  # pasted into zsh, it starts no comment
    for command in commands:
        assert callable(build_parser().parse_args(shlex.split(command)).run)


@pytest.mark.filterwarnings("error::kai_sbml.KaiNote")
@pytest.mark.parametrize(
    "text", [block for block in blocks("yaml") if block.startswith("format: 1")], ids=lambda text: str(len(text))
)
def test_every_whole_yaml_example_loads(full, text):
    if re.search("^(steps|mix|follow):", text, re.MULTILINE):
        written(next(block for block in blocks("text") if block.startswith("time (h)")), "logger.csv")
        protocol = read_protocol(written(text), kai.load(CASES / "warm-days.yaml") if "logger" in text else full)
        assert protocol.steps or protocol.mix or protocol.follow
    elif re.search("^base:", text, re.MULTILINE):
        assert read_experiments(written(text)).experiments
    else:
        assert kai.load(written(text)).channels
