"""A pattern of names, such as k_*, stands for every constant that it matches. In its value, `each` is that constant."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fnmatch import fnmatchcase

from ..core.units import Unit
from ..errors import KaiError
from .parser import with_name_replaced


def is_pattern(name: str) -> bool:
    return not set(name).isdisjoint("*?[")


def matches(pattern: str, names: Iterable[str]) -> list[str]:
    return [name for name in names if fnmatchcase(name, pattern) and name.isidentifier()]


def for_each(pattern: str, text: object, names: Iterable[str], units: Mapping[str, Unit]) -> dict[str, str]:
    """The value for each name that matches, in which that name stands for its old definition."""
    if not (found := matches(pattern, names)):
        raise KaiError(f"no constant matches '{pattern}'. 'kai-sbml show' lists them.")
    return {name: with_name_replaced(str(text), "each", name, units) for name in found}
