"""What a program can depend on: import paths, names, arguments, commands and flags."""

import argparse
import ast
import importlib
import inspect


def arguments(function):
    """Names in order; a keyword-only one starts with *, and one that has a default ends with =."""
    return [
        f"{'*' * (one.kind is one.KEYWORD_ONLY)}{one.name}{'=' * (one.default is not one.empty)}"
        for one in inspect.signature(function).parameters.values()
        if one.kind not in (one.VAR_KEYWORD, one.VAR_POSITIONAL)
    ]


def names(module_name):
    """{name: its arguments, or None} for all that the module defines without a leading underscore."""
    module, found = importlib.import_module(module_name), {}
    for node in ast.parse(inspect.getsource(module)).body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            thing = getattr(module, node.name)
            found[node.name] = arguments(thing) if inspect.isfunction(thing) or "__init__" in vars(thing) else None
            for part in node.body if isinstance(node, ast.ClassDef) else ():
                if isinstance(part, ast.FunctionDef) and not part.name.startswith("_"):
                    method = getattr(thing, part.name)
                    found[f"{node.name}.{part.name}"] = arguments(method) if inspect.isfunction(method) else None
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            for target in node.targets if isinstance(node, ast.Assign) else [node.target]:
                found |= {leaf.id: None for leaf in ast.walk(target) if isinstance(leaf, ast.Name)}
    return {name: value for name, value in found.items() if not name.startswith("_")}


def commands(parser):
    group = next(action for action in parser._actions if isinstance(action, argparse._SubParsersAction))
    return {name: sorted(command._option_string_actions) for name, command in group.choices.items()}
