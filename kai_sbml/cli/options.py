"""The options that several commands share, and what they turn into."""

from __future__ import annotations

import argparse
import contextlib
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NoReturn, TypeAlias

from ..core.files import EXTENSIONS, kind_of
from ..core.outputs import plan, together
from ..errors import KaiError, closest

if TYPE_CHECKING:
    import pandas as pd

    from ..core.network import Model
    from ..workers import Workers

Options = argparse.Namespace
MODEL_HELP = "a built-in model (see 'kai-sbml list'), a rule file, or an SBML, Antimony or COMBINE file"
RULES_HELP = "a built-in model (see 'kai-sbml list') or a rule file"
NOT_CSV = tuple(suffix for known in EXTENSIONS.values() for suffix in known if suffix not in (".csv", ".txt"))


class _LastWins(argparse.Action):
    """As argparse does, but not in silence."""

    def __call__(self, parser: object, options: Options, value: object, flag: str | None = None) -> None:
        given = vars(options).setdefault("given", {})
        if self.dest in given and given[self.dest] != value:
            print(f"note: {flag} is given more than once, and the last value is used.", file=sys.stderr)
        given[self.dest] = value
        setattr(options, self.dest, value)


def hours(text: str) -> float:
    """24, 24h, 90min or 3d."""
    try:
        return float(text)
    except ValueError:
        from ..loading.settings import hours_in

    try:
        return hours_in(text, "the time")
    except KaiError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


class Parser(argparse.ArgumentParser):
    def __init__(self, **details: Any) -> None:
        super().__init__(allow_abbrev=False, **details)
        self.register("action", None, _LastWins)

    def parse_known_args(self, args: Any = None, namespace: Any = None) -> Any:  # type: ignore[override]
        options, extra = super().parse_known_args(args, namespace)
        if extra:
            match = closest(extra[0].split("=")[0], self._option_string_actions) if extra[0].startswith("-") else None
            hint = f"Did you mean '{match}'?" if match else "Put quotes around a value that holds a space."
            self.error(f"unexpected argument '{extra[0]}'. {hint}")
        return options, extra

    def error(self, message: str) -> NoReturn:
        if wrong := re.search(r"invalid choice: '(.*?)' \(choose from (.*)\)", message):
            match = closest(wrong[1], wrong[2].replace("'", "").split(", "))
            message = f"{message[: wrong.start()]}unknown '{wrong[1]}'. Did you mean '{match}'?" if match else message
        self.exit(2, f"error: {message}{'' if message[-1] in '.?' else '.'} See '{self.prog} --help'.\n")


Commands: TypeAlias = "argparse._SubParsersAction[Parser]"


def command(commands: Commands, name: str, run: Callable[[Options], None], summary: str, example: str) -> Parser:
    parser = commands.add_parser(
        name, description=f"{summary[0].upper()}{summary[1:]}.", epilog=f"Example: kai-sbml {example}"
    )
    parser.set_defaults(run=run, summary=summary)
    return parser


def add_model(parser: Parser, description: str = MODEL_HELP, several: bool = False) -> None:
    parser.add_argument("model", metavar="MODEL", help=description, **({"nargs": "+"} if several else {}))  # type: ignore[arg-type]
    group = parser.add_argument_group("changing the model")
    group.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="replace a constant or a total; repeatable. VALUE may have a unit ('2e-4/s', '0.6uM') or be a formula "
        "('2*N_A'); a bare number is in hours, fl and molecules, as in the SBML",
    )
    group.add_argument("--alpha", type=float, default=1.0, help="scale the totals")
    group.add_argument("--beta", type=float, default=1.0, help="scale the totals and the volume")
    group.add_argument(
        "--time-unit", metavar="UNIT", help="of an SBML file whose own is missing or wrong: s, min, h, d"
    )


def add_outputs(parser: Parser, units: bool = False, several: bool = False) -> None:
    group = parser.add_argument_group("results")
    group.add_argument("-o", "--output", metavar="FILE.csv", help="write the table, and its record to FILE.csv.json")
    group.add_argument("--plot", metavar="FILE.png", help="draw the result (.png, .svg or .pdf)")
    group.add_argument("--json", action="store_true", help="print one JSON object and nothing else")
    again: dict[str, Any] = {"action": "append"} if several else {}
    described = f"the observable, species or parameter to judge (default: p){'; repeatable' * several}"
    group.add_argument("--observe", metavar="ID", help=described, **again)
    if units:
        described = "for the table and the plot: uM (or nM, mM, M), percent, or both: uM,percent"
        group.add_argument("--units", action="append", default=[], metavar="UNITS", help=described)


def add_sets(parser: Parser) -> None:
    described = "a table in which each row is a --set; a heading may have a unit, like 'N_A (uM)'"
    parser.add_argument("--sets", metavar="FILE.csv", help=described)


def count_of_sets(options: Options, model: Model) -> int:
    """Reading the file also keeps any output from replacing it."""
    from ..loading.sets import read_sets

    return len(read_sets(options.sets, model).rows) if options.sets else 1


def spread(values: Any, unit: str = "") -> str:
    """Of one figure over many sets."""
    low, median, high = (f"{value:.5g}" for value in values.quantile([0.025, 0.5, 0.975]))
    return f"median {median}{unit}, and 95 % of the sets from {low} to {high}{unit}"


def add_engine(parser: Parser) -> None:
    described = "the ODE solver: our compiled one, roadrunner's, or SciPy's (default: the better one for the job)"
    parser.add_argument("--engine", choices=["auto", "lanes", "roadrunner", "scipy"], help=described)


def shown(options: Options, table: pd.DataFrame, model: Model) -> pd.DataFrame:
    from ..core.display import in_units

    return in_units(table, model, *options.units)


def add_workers(parser: Parser) -> None:
    group = parser.add_argument_group("long jobs")
    group.add_argument("--jobs", type=int, metavar="J", help="local cores to use (default: all)")
    group.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler instead")
    group.add_argument("--checkpoint", metavar="DIR", help="keep finished pieces here (default: cached until done)")


def add_method(parser: Parser, *extra: str, default: str | None = None) -> None:
    choices = ["ssa", "leap", "gillespie", *extra] if default else ["ode", "ssa", "leap", "gillespie"]
    fallback = default or "ode, or ssa if the other options call for chance"
    parser.add_argument(
        "--method",
        choices=choices,
        default=default,
        help=f"ssa is exact, leap is fast but approximate, gillespie is roadrunner's (default: {fallback})",
    )
    parser.add_argument("--seed", type=int, help="makes a stochastic run repeatable (default: a new one, reported)")


def pairs(texts: Iterable[str], flag: str, form: str) -> dict[str, str]:
    found: dict[str, str] = {}
    for text in texts:
        name, equals, value = (part.strip() for part in text.partition("="))
        if not (name and equals and value):
            raise KaiError(f"write {flag} {form}, with no space around '='.", f"{flag} {text}")
        if name in found:
            raise KaiError(f"'{name}' is given twice. Keep one.", flag)
        found[name] = value
    return found


def model_from(options: Options, name: str | None = None) -> Model:
    """Load MODEL with its settings, and say what each --set came to."""
    from ..loading import load
    from ..loading.echo import echo

    settings = pairs(options.set, "--set", "NAME=VALUE")
    original = load(name or options.model, time_unit=options.time_unit)
    changed = load(original, settings)
    for constant, text in settings.items():
        print(echo(original, changed, constant, text), file=sys.stderr)
    if getattr(options, "units", None):
        from ..core.display import chosen_units

        chosen_units(changed, options.units)
    return load(changed, alpha=options.alpha, beta=options.beta)


def workers_from(options: Options) -> Workers:
    """They stay open, and keep their finished pieces, until the command has written its outputs."""
    from ..workers import Workers

    workers = Workers(options.jobs, options.scheduler, options.checkpoint, progress=True)
    if "until_done" in options:
        options.until_done.enter_context(workers)
    return workers


def check_outputs(options: Options, *paths: str | None) -> None:
    """Refuse a bad output before the work starts, above all one that would replace an input or another output."""
    from ..core.records import with_record

    table = options.output if "plot" in options and options.output in paths else None
    plan(one for path in paths if path for one in (with_record(path) if path == table else [path]))
    for path in filter(None, paths):
        if kind_of(path) == "rules":
            raise KaiError("writing here would replace a rule file, or pass for one. Choose another name.", path)
    if table and Path(table).suffix.lower() in NOT_CSV:
        raise KaiError("-o writes a CSV table. End its name in .csv, and use --plot for a picture.", table)
    if plot := vars(options).get("plot"):
        from ..plots import check_image_name

        check_image_name(plot)


@contextlib.contextmanager
def printed_first(text: str) -> Iterator[None]:
    """Print a result, and then write its files in the block, even if the reader has gone away."""
    try:
        print(text, flush=True)
    except OSError:
        yield
        raise
    yield


def finish(
    options: Options, table: pd.DataFrame, draw: Callable[[Any], Any], lines: Sequence[str], **extra: Any
) -> None:
    """Print the lines or the JSON, and then write the table and the plot."""
    from ..core.records import to_json

    with printed_first(to_json(table.attrs | extra) if options.json else "\n".join(lines)):
        written = save_results(options, table, draw)
    say_written(options, written)


def save_results(options: Options, table: pd.DataFrame, draw: Callable[[Any], Any]) -> list[str]:
    from ..core.records import save_table

    with together():
        if options.output:
            save_table(table, options.output)
        if options.plot:
            from .. import plots

            plots.save(draw(plots), options.plot)
    return [path for path in (options.output, options.plot) if path]


def say_written(options: Options, paths: Iterable[str]) -> None:
    for path in () if options.json else paths:
        print(f"wrote {path}")


def records(table: pd.DataFrame) -> list[dict[str, Any]]:
    """For JSON, in which a missing value is null."""
    rows: list[dict[Any, Any]] = table.astype(object).where(table.notna(), None).to_dict("records")
    return rows


def level(value: float) -> str:
    return f"{value:.4f}" if 0.001 <= abs(value) < 100 or not value else f"{value:.5g}"


def columns(rows: Iterable[Sequence[object]]) -> list[str]:
    cells = [
        [("" if cell != cell else f"{cell:.5g}") if isinstance(cell, float) else str(cell) for cell in row]
        for row in rows
    ]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in cells]


def table_lines(table: pd.DataFrame) -> list[str]:
    return columns([list(table.columns), *table.astype(object).where(table.notna(), "").itertuples(index=False)])
