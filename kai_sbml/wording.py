"""Messages are written once, with the flags of the command line. In Python they name its arguments instead."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager

_NUMBER_OR_NAME = (
    "alpha", "beta", "block", "by", "checkpoint", "day", "dose", "draws", "hours", "jobs", "level", "max-cycles",
    "min-swing", "minutes", "observe", "points", "protein", "runs", "scheduler", "sets", "sheet", "steps", "time",
    "time-unit", "vary", "swaps", "format", "method", "engine", "search", "decimal", "set", "free", "match", "pulse",
)  # fmt: skip
_SWITCHES = ("evaluate", "percent", "phase", "profile", "scale", "settled", "stochastic")
_ARGUMENTS = (
    {flag: flag.replace("-", "_") for flag in _NUMBER_OR_NAME}
    | {flag: f"{flag}=True" for flag in _SWITCHES}
    | {flag: f"Workers({flag}=...)" for flag in ("jobs", "scheduler", "checkpoint")}
    | {"data-time-unit": "time_unit", "set-at-night": "night", "from": "from_h", "interval": "interval_h"}
    | {"no-annotations": "annotations=False"}
)
_CHOICES = "ode|ssa|leap|gillespie|scipy|lanes|roadrunner|local|global|pairs|pooled|omex"
# What follows a flag as its value: a setting, one of the choices, a decimal mark, or a number.
_FLAG = re.compile(
    rf"(?<![\w-])--(?P<flag>{'|'.join(sorted(_ARGUMENTS, key=len, reverse=True))})(?![\w-])"
    rf"(?: (?P<name>\w+)=(?P<setting>.*?)(?=[.,]?$|[.,] | instead| or )| (?P<choice>(?:{_CHOICES})\b|[.,])"
    r"| (?P<number>[0-9]+(?:\.[0-9]+)?)(?P<minutes>min)?)?"
)
_COMMAND = re.compile(r"'kai-sbml simulate ?(.*?)'")

_at_command_line = False


@contextmanager
def at_command_line(is_so: bool = True) -> Iterator[None]:
    """For the whole process, since a job's threads raise errors too."""
    global _at_command_line
    before, _at_command_line = _at_command_line, is_so
    try:
        yield
    finally:
        _at_command_line = before


def is_at_command_line() -> bool:
    return _at_command_line


def worded(message: str) -> str:
    if _at_command_line:
        return message
    message = _COMMAND.sub(
        lambda match: f"kai.simulate(model{', ' * bool(match[1])}{_FLAG.sub(_bare, match[1])})", message
    )
    return _FLAG.sub(lambda match: f"`{_bare(match)}`", message).replace("'kai-sbml show'", "`model.values`")


def _bare(match: re.Match[str]) -> str:
    argument = _ARGUMENTS[match["flag"]]
    if match["name"]:
        return f'{argument}={{"{match["name"]}": "{match["setting"]}"}}'
    if match["number"]:
        return f"{argument}={float(match['number']) / (60 if match['minutes'] else 1):g}"
    return f'{argument}="{match["choice"]}"' if match["choice"] else argument
