"""The commands that take a bench file: rhythm and fit."""

from __future__ import annotations

import argparse
import math
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..core.files import kind_of
from ..core.outputs import together
from ..core.records import Attrs
from ..core.replacing import is_stream
from ..errors import KaiError
from .options import (
    MODEL_HELP,
    Commands,
    Options,
    Parser,
    add_model,
    add_workers,
    check_outputs,
    columns,
    command,
    finish,
    hours,
    model_from,
    pairs,
    printed_first,
    records,
    save_results,
    say_written,
    table_lines,
    workers_from,
)

if TYPE_CHECKING:
    from ..data import Traces

FILE_HELP = "a CSV, TSV or xlsx file, as it was saved"
MOST_PAIRS = 8  # that are printed
READING = ("sheet", "block", "time", "value", "by", "from_h", "to_h", "decimal", "interval_h")
OF_TRACES = (
    "match", "percent", "scale", "drift", "phase", "settled", "noise", "protocol", "set_for", "protocol_for", "where",
    "data_time_unit", *READING,
)  # fmt: skip


def register(commands: Commands) -> None:
    rhythm = command(
        commands, "rhythm", run_rhythm, "measure the period of your traces", "rhythm plate.xlsx --plot wells.png"
    )
    rhythm.add_argument("file", metavar="FILE", help=FILE_HELP)
    rhythm.add_argument("-o", "--output", metavar="FILE.csv", help="write the table, and its record to FILE.csv.json")
    rhythm.add_argument("--period", type=_period_range, metavar="LOW:HIGH", help="the periods to search (default: all)")
    rhythm.add_argument("--layout", metavar="FILE", help="what is in each well, for the summary of replicates")

    example = "fit full gel.csv --match p=phospho --percent --phase --free k_p_T --plot fit.png"
    fit = command(commands, "fit", run_fit, "fit a model's constants to them", example)
    add_model(fit, f"{MODEL_HELP}; or alone, the YAML file of a PEtab problem")
    fit.add_argument("file", metavar="FILE", nargs="?", help=f"{FILE_HELP}; or an experiments file, or 'published'")
    repeated: dict[str, Any] = {"action": "extend", "nargs": "+", "default": []}
    fit.add_argument(
        "--match", metavar="OBSERVABLE=COLUMN", help="what was measured, in a column or a trace", **repeated
    )
    fit.add_argument(
        "--free",
        metavar="NAME[=LOW:HIGH]",
        help="a constant or a pattern to fit (default: within a factor of 10)",
        **repeated,
    )
    for flag, described in {
        "--percent": "the data are percentages",
        "--scale": "each trace has an unknown scale and offset, as polarisation has",
        "--drift": "each trace has an unknown slope",
        "--phase": "time 0 is not the time of mixing: each tube has an unknown phase",
        "--settled": "each tube is on its limit cycle, at an unknown phase",
        "--evaluate": "only score the present values",
    }.items():
        fit.add_argument(flag, action="store_true", help=described)
    fit.add_argument("--noise", type=float, metavar="SD", help="of a measurement (default: estimated for each trace)")
    fit.add_argument("--protocol", metavar="FILE.yaml", help="things done to every tube")
    for flag, what in (("--set-for", "NAME=VALUE"), ("--protocol-for", "FILE.yaml")):
        described = "for one trace, group or column; repeatable"
        fit.add_argument(flag, nargs=2, action="append", default=[], metavar=("TRACE", what), help=described)
    fit.add_argument("--prior", type=float, metavar="FACTOR", help="hold constants near their values: one deviation")
    fit.add_argument("--starts", type=int, help="taken on from 8 times as many trials (default: 8; on limit cycles, 1)")
    fit.add_argument("--steps", type=int, metavar="N", help="the most evaluations from one start")
    described = "auto goes on to a global search if the local one fails, unless --starts or --steps is given"
    fit.add_argument("--search", choices=["auto", "local", "global"], default="auto", help=described)
    fit.add_argument(
        "--minutes",
        type=float,
        metavar="M",
        help="for the whole fit (default: 5 for the global stage, and 5 for draws)",
    )
    fit.add_argument("--trials", type=int, metavar="N", help="for the global stage, in place of a limit on its time")
    fit.add_argument("--profile", action="store_true", help="take the intervals from the profile likelihood")
    described = "write draws.csv: so many sets of constants that the data allow, for --sets"
    fit.add_argument("--draws", type=int, metavar="N", help=described)
    fit.add_argument("--seed", type=int, default=0, help="of the trials (default: 0)")
    described = "a folder for the rule file, the table and PEtab (default: MODEL-fit); or a .yaml or a .csv alone"
    fit.add_argument("-o", "--output", metavar="DIR", help=described)
    fit.add_argument("--petab", metavar="DIR", help="store the PEtab problem here")
    add_workers(fit)
    for parser in (rhythm, fit):
        parser.add_argument("--plot", metavar="FILE.png", help="draw the data and the fit (.png, .svg or .pdf)")
        parser.add_argument("--json", action="store_true", help="print one JSON object and nothing else")
        _add_reading(parser, *["--time-unit"] * (parser is rhythm))


def _period_range(text: str) -> tuple[float, float]:
    ends = [hours(end) for end in text.split(":")]
    if len(ends) != 2 or not 0 <= ends[0] < ends[1]:
        raise argparse.ArgumentTypeError("write LOW:HIGH, like 16:36, with LOW below HIGH")
    return ends[0], ends[1]


def _add_reading(parser: Parser, *aliases: str) -> None:
    group = parser.add_argument_group("reading the file")
    group.add_argument("--sheet", metavar="S", help="default: the first that has a table")
    group.add_argument("--block", type=int, default=1, metavar="N", help="which of the sheet's tables (default: 1)")
    group.add_argument("--time", metavar="COLUMN", help="default: the one that is named like a time")
    group.add_argument("--value", action="append", metavar="COLUMN", help="repeatable (default: all that hold numbers)")
    group.add_argument("--by", action="append", metavar="COLUMN", help="in a long table, says whose row it is")
    group.add_argument("--where", action="append", default=[], metavar="COLUMN=TEXT", help="keep these rows only")
    group.add_argument("--from", dest="from_h", type=hours, metavar="H", help="leave out what is earlier")
    group.add_argument("--to", dest="to_h", type=hours, metavar="H", help="leave out what is later")
    group.add_argument("--data-time-unit", *aliases, metavar="UNIT", help="s, min, h or d (default: from the header)")
    group.add_argument("--interval", dest="interval_h", type=hours, metavar="H", help="between rows that have no time")
    group.add_argument("--decimal", choices=[".", ","], metavar="MARK", help="where the numbers do not show it")


def _traces(options: Options) -> Traces:
    from ..data import read_traces

    chosen = {name: getattr(options, name) for name in READING}
    where = pairs(options.where, "--where", "COLUMN=TEXT")
    traces = read_traces(options.file, where=where, time_unit=options.data_time_unit, **chosen)
    print(f"read {traces.summary}", file=sys.stderr)
    return traces


def run_rhythm(options: Options) -> None:
    from ..analysis.traces import EVIDENCE, rhythm_table, rhythms_of
    from ..data.plate_layout import with_samples

    check_outputs(options, options.output, options.plot)
    traces = _traces(options)
    if options.layout:
        with_samples(traces, options.layout)  # a fault in it is told before the work
    table = rhythm_table(traces, found := rhythms_of(traces, options.period), options.layout)
    brief = table.drop(columns=["oscillates", "points", "sample", *EVIDENCE])
    lines = table_lines(
        brief.round({name: 2 for name in brief.columns if name.endswith(("_h", "squared"))} | {"damping_per_h": 4})
    )
    if replicates := table.attrs["replicates"]:
        rows = [[round(cell, 2) if isinstance(cell, float) else cell for cell in one.values()] for one in replicates]
        lines += ["", *columns([list(replicates[0]), *rows])]
    finish(options, table, lambda plots: plots.traces(traces, found), lines, traces=records(table))


def run_fit(options: Options) -> None:
    from ..core.records import to_json
    from ..fitting import fit
    from ..fitting.problem.experiments import is_experiments_file
    from ..fitting.store import Store

    target, bench, kind = options.output, options.file is not None, kind_of(options.output or "")
    if target and is_stream(Path(target)):
        kind = "csv"
    if kind not in ("rules", "csv", ""):
        raise KaiError("-o takes a folder, a .yaml or a .csv. Use --plot for a picture.", target)
    folder = None if kind else target or (None if options.evaluate else f"{Path(options.model).stem}-fit")
    if options.draws and kind:
        raise KaiError("--draws writes draws.csv into the fit's folder. Give -o a folder.", target)
    rules = target if kind == "rules" else folder and Path(folder) / "fitted.yaml"
    petab = (options.petab or (folder and Path(folder) / "petab")) if bench else None
    store = Store(None if options.evaluate else rules, petab, folder, later=True)
    check_outputs(options, options.plot, target if kind == "csv" else None)
    chosen = {
        name: getattr(options, name) for name in ("evaluate", "starts", "seed", "steps", "search", "minutes", "trials")
    } | {"profile": options.profile, "draws": options.draws}
    from_file = is_experiments_file(options.file)
    if not bench and (
        flag := _given(options, (*OF_TRACES, "free", "prior", "set", "time_unit", "alpha", "beta", "petab"))
    ):
        raise KaiError(f"{flag} needs a FILE of data. A PEtab problem says all that itself.")
    if from_file and (flag := _given(options, OF_TRACES)):
        raise KaiError(f"{flag} is for a bench file. An experiments file says that itself.")
    if bench:
        chosen |= _bench_options(options)
    model = model_from(options) if bench else options.model
    data = _traces(options) if bench and not from_file else options.file
    table = fit(model, data, curve=bool(options.plot), store=store, workers=workers_from(options), **chosen)
    options.output = target if kind == "csv" else None
    measured = table[table.measurement.notna()]
    with printed_first(to_json(table.attrs) if options.json else "\n".join(_report(table.attrs))), together():
        store.write(measured)
        written = save_results(options, measured, lambda plots: _drawn(plots, table))
    say_written(options, [*table.attrs["written"], *([str(Path(folder) / "fit.csv")] if folder else []), *written])


def _given(options: Options, names: Sequence[str]) -> str:
    """The first of these flags that is not at its default."""
    unset = {"block": 1, "alpha": 1, "beta": 1}
    for name in names:
        if (value := getattr(options, name)) not in (None, [], unset.get(name)) and value is not False:
            return f"--{name.removesuffix('_h').replace('_', '-')}"
    return ""


def _drawn(plots: Any, table: Any) -> Any:
    has_curves = table.measurement.isna().any()
    draw = plots.fit if has_curves or "observations" not in table.attrs else plots.scorecard
    if "profiles" not in table.attrs:
        return draw(table)
    if draw is plots.scorecard:
        return plots.profiles(table)
    rows = math.ceil(len(table.attrs["profiles"]) / 4)
    whole = plots.figure(10, 5.8 + 2.4 * rows)
    above, below = whole.subfigures(2, height_ratios=(5.8, 2.4 * rows))
    draw(table, above)
    plots.profiles(table, below)
    return whole


def _bench_options(options: Options) -> dict[str, Any]:
    conditions: dict[str, dict[str, Any]] = {}
    for name in dict.fromkeys(name for name, _ in options.set_for):
        conditions[name] = {
            "set": pairs((text for own, text in options.set_for if own == name), "--set-for", "TRACE NAME=VALUE")
        }
    for name, path in options.protocol_for:
        if conditions.setdefault(name, {}).setdefault("protocol", path) != path:
            raise KaiError(f"'{name}' is given two protocols. Keep one.", "--protocol-for")
    match = [pair for text in options.match for pair in pairs([text], "--match", "OBSERVABLE=COLUMN").items()]
    free = pairs([text if "=" in text else f"{text}=:" for text in options.free], "--free", "NAME or NAME=LOW:HIGH")
    chosen = {
        name: getattr(options, name)
        for name in ("percent", "scale", "drift", "phase", "settled", "noise", "protocol", "prior")
    }
    return chosen | {
        "match": match,
        "free": {name: span.strip(":") and span for name, span in free.items()},
        "conditions": conditions,
    }


def _report(found: Attrs) -> list[str]:
    reached = f"; {found['starts_at_best']} of {len(found['starts'])} starts reached it" * bool(found["starts"])
    reached = "; not converged" if found["converged"] is False else reached
    rows = [
        (
            name + (f" ({one['factor']:.4g} times its formula)" if "factor" in one else ""),
            one.get("as_written", {}).get("unit", found["units"][name]),
            one | one.get("as_written", {}),
        )
        for name, one in found["estimates"].items()
    ]
    rows += [(f"{one['role']} of {one['of']}", "h" * (one["role"] == "lead"), one) for one in found["added"]]
    cells = [
        (
            name,
            one["value"],
            unit,
            _interval(one, "profiles" in found),
            "not fixed by the data" * (one["identifiable"] is False),
        )
        for name, unit, one in rows
    ]
    heading = "95 % interval" + ", by the profile" * ("profiles" in found)
    lines = columns([("", "value", "unit", heading * bool(found["starts"]), ""), *cells]) if cells else []
    chi2 = "" if found["noise_is_fitted"] else f", chi2 {found['chi2']:.6g}"  # else it is the number of points
    prior = f", log prior {found['log_prior']:.6g}" if found["log_prior"] else ""
    lines.insert(0, f"{found['model']}: log likelihood {found['llh']:.6g}{prior}{chi2}{reached}")
    for one, other in found["confounded"][:MOST_PAIRS]:
        lines.append(
            f"The data cannot tell {one} and {other} apart (correlation {found['correlation'][one][other]:.3f})."
        )
    if more := found["confounded"][MOST_PAIRS:]:
        lines.append(f"Nor {len(more)} more pairs, which --json lists.")
    if drawn := found.get("draws"):
        state = "has converged" if drawn["converged"] else "has NOT converged"
        lines.append(
            f"{drawn['count']} draws, with an effective sample size of {drawn['effective']:.0f}. The sampler {state}."
        )
    if found["failed_trials"]:
        lines.append(f"{found['failed_trials']} of {found['trials']} trials could not be run.")
    if seen := found.get("observations"):
        lines += ["", *observation_lines(seen, ("experiment", "observation", "measured", "sd", "predicted", "verdict"))]
    if rhythm := found.get("rhythm"):
        period = f", with a period of {rhythm['period_h']:.3f} h" if (rhythm["period_h"] or 0) > 0 else ""
        lines.append(
            f"The {'fitted ' * bool(found['starts'])}model's {rhythm['observe']} is {rhythm['verdict']}{period}."
        )
    return lines


def _interval(estimate: Attrs, is_profiled: bool) -> str:
    if estimate["low"] is None and not is_profiled:
        return ""
    return " to ".join("open" if estimate[end] is None else f"{estimate[end]:.4g}" for end in ("low", "high"))


def observation_lines(rows: Sequence[Attrs], keys: Sequence[str]) -> list[str]:
    words = {None: "", True: "yes", False: "no"}
    cells = [[words[row[key]] if isinstance(row[key], bool | None) else row[key] for key in keys] for row in rows]
    return list(columns([keys, *cells]))
