"""The commands that run many simulations: scan, coherence, compare and reproduce."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from ..core.network import Model
from ..errors import KaiError, note
from .options import (
    Commands,
    Options,
    add_engine,
    add_method,
    add_model,
    add_outputs,
    add_sets,
    add_workers,
    check_outputs,
    columns,
    command,
    count_of_sets,
    finish,
    hours,
    model_from,
    pairs,
    records,
    shown,
    spread,
    table_lines,
    workers_from,
)
from .runs import ROWS_PRINTED, how, warn_if_long

FEW_SETS = 7  # of which percentiles say no more than the table


def register(commands: Commands) -> None:
    scan = command(
        commands,
        "scan",
        run_scan,
        "map the rhythm over one or two parameters",
        "scan full --vary N_A=1000:80000:20:log",
    )
    scan.add_argument(
        "--vary",
        action="append",
        default=[],
        metavar="NAME=LO:HI:N[:log]",
        help="a constant, alpha or beta, with a range or a list A,B,C; once or twice",
    )
    add_sets(scan)
    scan.add_argument("--hours", type=hours, help="a point's first run (default: 120 by ODE, else 240)")
    scan.add_argument("--max-hours", type=hours, help="after which it is undecided (default: 50 or 4 times --hours)")
    scan.add_argument(
        "--min-swing",
        type=float,
        help="mark smaller rhythms as filtered (default: none by ODE, else 5 %%)",
    )
    scan.add_argument("--edges", action="store_const", const=True, help="bisect edges in a two-parameter scan too")
    add_method(scan)
    add_engine(scan)

    coherence = command(
        commands,
        "coherence",
        run_coherence,
        "how many cycles a noisy clock keeps time for",
        "coherence full --beta 0.04",
    )
    coherence.add_argument("--runs", type=int, default=50, help="default: %(default)s")
    coherence.add_argument("--cycles", type=int, default=10, help="default: %(default)s")
    coherence.add_argument("--hours", type=hours, default=120.0, help="about five periods (default: %(default)g)")
    add_method(coherence, "theory", default="ssa")

    compare = command(
        commands, "compare", run_compare, "put models side by side", "compare full van-zon-2007 --plot compare.png"
    )
    compare.add_argument("--points", type=int, default=31, help="in each scan (default: %(default)s)")
    compare.add_argument("--against", metavar="FILE", help="score them on an experiments file, or on 'published'")
    for parser in (scan, coherence, compare):
        add_model(parser, several=parser is compare)
        add_outputs(parser, units=parser is scan)
        add_workers(parser)

    reproduce = command(
        commands, "reproduce", run_reproduce, "recompute and judge the paper's results", "reproduce --quick"
    )
    reproduce.add_argument(
        "figures", nargs="*", metavar="FIGURE", help="3 to 8, counts, chaos, edges, leaps, readings, compare, cells"
    )
    reproduce.add_argument("-o", "--output", default="reproduction", metavar="DIR", help="default: %(default)s")
    reproduce.add_argument("--quick", action="store_true", help="a few minutes' version, which says what it cut")
    reproduce.add_argument("--seed", type=int, default=2008, help="default: %(default)s")
    reproduce.add_argument("--json", action="store_true", help="print one JSON object and nothing else")
    add_workers(reproduce)


def run_scan(options: Options) -> None:
    from ..analysis.axes import axis_values
    from ..analysis.scan import FIRST_HOURS, scan
    from ..core.display import as_typed
    from ..simulation import default_method

    check_outputs(options, options.output, options.plot)
    model, workers = model_from(options), workers_from(options)
    vary = pairs(options.vary, "--vary", "NAME=LO:HI:N")
    method = default_method(options.method, 1, options.seed)
    points = count_of_sets(options, model) * math.prod(
        len(axis_values(model, name, axis)) for name, axis in vary.items()
    )
    warn_if_long(model, method, options.hours or FIRST_HOURS[method], points, workers)
    chosen = {
        name: getattr(options, name) for name in ("hours", "max_hours", "min_swing", "edges", "seed", "observe", "sets")
    }
    table = shown(options, scan(model, vary, method, workers=workers, engine=options.engine, **chosen), model)
    tally = ", ".join(f"{count} {verdict}" for verdict, count in table.verdict.value_counts().items())
    lines = [f"{how(table.attrs)}: {tally}"]
    typed = as_typed(table)
    if len(table) <= ROWS_PRINTED:
        lines += table_lines(
            typed[[*typed.columns[: list(typed).index("verdict")], "verdict", "amplitude", "period_h", "p_mean"]]
        )
    elif not options.output:
        lines.append("Use -o FILE.csv for the table, or --plot FILE.png for a picture.")
    if options.sets and not vary and (ticks := table.verdict == "sustained").sum() > FEW_SETS:
        lines.append(f"Where there is a rhythm, its period has {spread(table.period_h[ticks], ' h')}.")
    for edge in typed.attrs["edges"]:
        fixed = "".join(f" at {name} = {edge[name]:.5g}" for name in typed.attrs["varied"][1:])
        bracket = f"rhythm at {edge['rhythmic_at']:.5g}, none at {edge['arrhythmic_at']:.5g}"
        lines.append(f"the rhythm {edge['kind']}s at {edge['parameter']} = {edge['value']:.4g}{fixed} ({bracket})")
    finish(options, table, lambda plots: plots.scan(table), lines, points=records(table))


def run_coherence(options: Options) -> None:
    from ..analysis.coherence import coherence

    check_outputs(options, options.output, options.plot)
    model, workers = model_from(options), workers_from(options)
    warn_if_long(model, options.method, options.hours * (options.cycles + 3) / 5, options.runs, workers)
    chosen = {name: getattr(options, name) for name in ("cycles", "hours", "observe")}
    table = coherence(model, options.method, runs=options.runs, seed=options.seed, workers=workers, **chosen)
    found = table.attrs
    headline = f"{how(found)}: n_1/2 = {found['n_half']:.3g} cycles"
    if options.method == "theory":
        lines = [f"{headline}, period {found['period_h']:.2f} h", "This is an approximation for many molecules."]
        if found["n_half"] < 30:
            lines[-1] += " Here the noise is large enough to change the cycle itself."
        lines[-1] += " Check it with --method ssa."
    else:
        interval = "95 % interval {:.3g} to {:.3g}".format(*found["n_half_interval"])
        beyond = f", extrapolated beyond the {options.cycles} cycles run" * found["extrapolated"]
        lines = [f"{headline} ({interval}){beyond}; mean period {found['period_h']:.2f} h"]
        lines += table_lines(table.head(ROWS_PRINTED))

    def draw(plots: Any) -> Any:
        try:
            return plots.coherence(table, None if options.method == "theory" else coherence(model, "theory", **chosen))
        except KaiError as error:
            note(f"the plot has no theory line: {error}")
            return plots.coherence(table)

    finish(options, table, draw, lines, points=table.to_dict("records"))


def _span(low: float, high: float) -> str:
    if math.isnan(low):
        return "-"
    if math.isinf(low) and math.isinf(high):
        return "whole scan"
    return (
        f"up to {high:.3g}"
        if math.isinf(low)
        else f"from {low:.3g}"
        if math.isinf(high)
        else f"{low:.3g} to {high:.3g}"
    )


def _run_against(options: Options, models: list[Model]) -> None:
    from ..fitting.scorecard import GUESS, score, tally_of
    from ..fitting.verdicts import COLUMNS
    from .measurements import observation_lines

    if options.observe:
        raise KaiError("an experiments file says itself what was observed. Leave out --observe.")
    table = score(models, options.against, workers=workers_from(options))
    lines = [*observation_lines(table.attrs["observations"], [key for key in COLUMNS if key != "distance"]), ""]
    for name, tally in (table.attrs["tally"] | {GUESS: tally_of(table.attrs["constant_guess"], GUESS)}).items():
        counts = f"{tally['agrees']} agree, {tally['differs']} differ, {tally['not applicable']} not applicable"
        lines.append(f"{name}: {counts}" + (f", {tally['undecided']} undecided" if "undecided" in tally else ""))
    finish(options, table, lambda plots: plots.scorecard(table), lines)


def run_compare(options: Options) -> None:
    from ..analysis.compare import SERIES, compare

    check_outputs(options, options.output, options.plot)
    models = [model_from(options, name) for name in options.model]
    if options.against:
        _run_against(options, models)
        return
    summary, scans, courses = compare(
        models, points=options.points, observe=options.observe, workers=workers_from(options)
    )
    rows = summary.to_dict("records")
    header = ("model", "own mixture", "period_h", "amplitude", "KaiA/KaiC", "with 2 x KaiB", "alpha")
    cells = [
        (
            *(row[key] for key in ("model", "verdict", "period_h", "amplitude")),
            *(_span(row[f"{s}_from"], row[f"{s}_to"]) for s in SERIES),
        )
        for row in rows
    ]
    lines = [*columns([header, *cells]), "The last three columns are the ranges with a rhythm, by ODE."]
    finish(
        options,
        summary,
        lambda plots: plots.comparison(scans, courses),
        lines,
        summary=rows,
        scans=scans.to_dict("records"),
    )


def run_reproduce(options: Options) -> None:
    from ..core.records import to_json
    from ..paper.reproduction import reproduce

    if not options.quick and (not options.figures or any(set(name) & set("5678") for name in options.figures)):
        note("the stochastic figures take about half an hour on two cores; --quick takes minutes. Ctrl-C loses little.")
    claims = reproduce(
        options.figures, options.output, quick=options.quick, seed=options.seed, workers=workers_from(options)
    )
    if options.json:
        print(to_json(claims.attrs | {"claims": claims.to_dict("records")}))
        return
    lines = [f"cut: {cut}" for cut in claims.attrs["cuts"]]
    if len(claims):
        lines += table_lines(claims[["part", "verdict", "claim", "paper", "ours"]])
        lines.append(", ".join(f"{verdict}: {count}" for verdict, count in claims.attrs["tally"].items()))
    print("\n".join([*lines, f"wrote {Path(options.output) / 'report.md'}"]))
