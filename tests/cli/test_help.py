"""help() is enough to use a public function."""

import doctest
import inspect
import re

import pytest

import kai_sbml as kai

PUBLIC = {
    f"{module.__name__}.{name}": getattr(module, name)
    for module in (kai, kai.plots)
    for name in module.__all__
    if inspect.isfunction(getattr(module, name)) or name == "Workers"
}


@pytest.mark.parametrize("name", PUBLIC)
def test_help_names_every_argument_and_its_example_runs(name):
    text = inspect.getdoc(PUBLIC[name])
    documented = re.findall(r"\w+", " ".join(re.findall(r"^([\w*, ]+) : ", text.split("Returns\n")[0], re.MULTILINE)))
    assert documented == list(inspect.signature(PUBLIC[name]).parameters)
    example = doctest.DocTestParser().get_doctest(text, {"kai": kai}, name, None, 0)
    failed, tried = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(example, clear_globs=False)
    assert tried
    assert not failed
    for drawn in filter(lambda one: one is not None, map(example.globs.get, ("ax", "picture"))):
        assert drawn._repr_png_().startswith(b"\x89PNG")  # so a notebook shows it
