"""The command line: parse arguments, call the API, print. Heavy imports wait until a command needs them."""

from __future__ import annotations

import argparse
import gc
import io
import os
import sys
import warnings
from collections.abc import Sequence
from contextlib import ExitStack, redirect_stdout
from pathlib import Path
from typing import Any

from ..core.outputs import one_command
from ..core.replacing import descriptor_of
from ..errors import KaiError, KaiNote
from ..version import __version__
from ..wording import at_command_line
from . import analyses, equations, measurements, models, runs
from .options import Parser

STANDARD_OUTPUT = 1
GROUPS = {
    "Get a model, or write your own": ("list", "show", "new", "check", "build", "export"),
    "Run it, as at the bench": ("simulate", "mix", "prc", "entrain"),
    "Find out where and why it ticks": ("scan", "bifurcate", "sensitivity", "coherence", "compare"),
    "Hold it against your data": ("rhythm", "fit"),
    "Check the paper": ("reproduce",),
}


def build_parser() -> argparse.ArgumentParser:
    parser = Parser(prog="kai-sbml", usage="%(prog)s COMMAND ...", formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--version", action="version", version=f"kai-sbml {__version__}")
    commands = parser.add_subparsers(metavar="COMMAND", prog="kai-sbml", help=argparse.SUPPRESS)
    for module in (models, runs, analyses, equations, measurements):
        module.register(commands)
    lines = ["The KaiABC circadian clock of Eguchi et al. (2008): rule files in, SBML and rhythms out."]
    for purpose, names in GROUPS.items():
        lines += [f"\n{purpose}:", *(f"  {name:12} {commands.choices[name].get_default('summary')}" for name in names)]
    parser.description = "\n".join(lines)
    parser.epilog = "Each command has its own --help. Start with: kai-sbml simulate full --plot full.png"
    return parser


def program() -> int:
    """`main`, in a process of its own. Searching fresh imports for garbage would take a fifth of a short run."""
    if sys.getfilesystemencoding() == "ascii" and sys.executable:  # names and arguments with a µ would not survive
        os.execve(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]], os.environ | {"PYTHONUTF8": "1"})
    gc.set_threshold(100_000, 20, 100)
    # JupyterLab brings this module. jsonschema would take a second to import it, for a format that we never check.
    sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
    code = main()
    gc.freeze()
    return code


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    parser = build_parser()
    options = parser.parse_args(arguments)
    if "run" not in options:
        parser.print_help()
        return 0
    with at_command_line():
        return _run(options)


def _run(options: argparse.Namespace) -> int:
    said = set()

    def show(message: object, category: type[Warning], *_: Any, **__: Any) -> None:
        if str(message) not in said and not issubclass(category, DeprecationWarning):  # those are between libraries
            said.add(str(message))
            print(f"{'note' if category is KaiNote else 'warning'}: {message}", file=sys.stderr)

    try:
        with warnings.catch_warnings(action="always", category=KaiNote), one_command(), ExitStack() as until_done:
            warnings.showwarning, options.until_done = show, until_done
            if descriptor_of(Path(vars(options).get("output") or "")) == STANDARD_OUTPUT:
                until_done.enter_context(redirect_stdout(sys.stderr))
            options.run(options)
            sys.stdout.flush()
    except KaiError as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    except MemoryError:
        print("error: out of memory. Ask for fewer points, runs or hours.", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        again = " The same command carries on from any pieces that were finished." * ("checkpoint" in options)
        print(f"\nStopped.{again}", file=sys.stderr)
        return 130
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except OSError as error:
        cause = f"{error.filename or 'input or output'}: {error.strerror or error}."
        print(f"error: {cause} Check the permissions, and that the disk has room.", file=sys.stderr)
        try:
            sys.stdout.flush()
        except OSError:  # or Python would try again as it ends, with a traceback
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    return 0
