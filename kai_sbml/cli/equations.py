"""The commands that work from the equations: bifurcate and sensitivity."""

from __future__ import annotations

from ..core.records import Attrs
from ..errors import KaiError
from .options import (
    Commands,
    Options,
    add_engine,
    add_model,
    add_outputs,
    add_workers,
    check_outputs,
    columns,
    command,
    finish,
    hours,
    model_from,
    pairs,
    shown,
    table_lines,
    workers_from,
)


def register(commands: Commands) -> None:
    summary, example = "follow its steady states and cycles", "bifurcate full --vary N_B=3000:100000 --plot kaib.png"
    bifurcate = command(commands, "bifurcate", run_bifurcate, summary, example)
    described = "a constant, alpha or beta; twice for the Hopf points and folds in the plane"
    bifurcate.add_argument("--vary", action="append", required=True, metavar="NAME=LOW:HIGH", help=described)
    bifurcate.add_argument("--map", type=int, metavar="N", help="with two parameters, draw over an N x N scan")
    bifurcate.add_argument("--no-cycles", action="store_true", help="steady states only, which is much quicker")
    bifurcate.add_argument("--max-hours", type=hours, help="for a first run to settle on a rhythm")
    bifurcate.add_argument("--min-swing", type=float, help="pass over a first run's smaller cycle, and say so")
    bifurcate.add_argument("--method", choices=["ode"], help="there is no other")
    add_engine(bifurcate)
    summary = "rank the constants by their effect on the rhythm"
    sensitivity = command(commands, "sensitivity", run_sensitivity, summary, "sensitivity full --plot causes.png")
    for parser in (bifurcate, sensitivity):
        parser.add_argument("--hours", type=hours, default=120.0, help="a first run, of a few periods (default: 120)")
        add_model(parser)
        add_outputs(parser, units=parser is bifurcate)
    add_workers(bifurcate)


def run_bifurcate(options: Options) -> None:
    from ..analysis.bifurcation import bifurcate
    from ..analysis.scan import scan
    from ..core.display import as_typed

    check_outputs(options, options.output, options.plot)
    model, vary, workers = model_from(options), pairs(options.vary, "--vary", "NAME=LOW:HIGH"), workers_from(options)
    if options.map is not None and (len(vary) != 2 or not options.plot):
        raise KaiError("--map draws a scan beneath the Hopf points of two parameters. Give a second --vary and --plot.")
    chosen = {name: getattr(options, name) for name in ("observe", "hours", "max_hours", "min_swing", "engine")}
    table, beneath = bifurcate(model, vary, cycles=not options.no_cycles, workers=workers, **chosen), None
    if options.map is not None:
        found = table.attrs
        grid = {
            n: f"{low!r}:{high!r}:{options.map}{':log' * (n in found['logarithmic'])}"
            for n, (low, high) in found["ranges"].items()
        }
        beneath = shown(
            options, scan(model, grid, observe=found["observe"], hours=options.hours, workers=workers), model
        )
    table = shown(options, table, model)
    typed = as_typed(table)
    found, name = typed.attrs, typed.attrs["varied"][0]
    counts = table.groupby("kind").branch.nunique()
    branches = ", ".join(f"{n} {kind} branch{'es' * (n > 1)}" for kind, n in counts.items())
    lines = [f"{found['model']}: {branches or 'no Hopf point or fold'}"]
    if len(vary) == 2:
        lines += table_lines(typed.loc[typed.groupby("branch").nth([0, -1]).index]) if len(table) else []
    elif found["points"]:
        keys = ["kind", "criticality", "period_h", "minimum", "maximum"]
        keys += ["end"] if any(point["end"] for point in found["points"]) else []
        rows = [
            (f"{point[name]:.7g}", *("" if point[key] is None else point[key] for key in keys))
            for point in found["points"]
        ]
        lines += columns([(name, *keys), *rows])
    else:
        lines.append("no change of stability was found in this range")
    lines += [
        f"rest and rhythm coexist for {name} from {both['from']:.6g} to {both['to']:.6g}"
        for both in found["coexistence"]
    ]
    lines.append(_searched(found["searched"], len(vary)))
    finish(options, table, lambda plots: plots.bifurcation(table, over=beneath), lines)


def _searched(searched: Attrs, parameters: int) -> str:
    if parameters == 2:
        return "searched: steady states along the edges and the middle lines of the plane"
    what = "steady states and cycles" if searched["cycles"] else "steady states"
    return (
        f"searched: {what}, from {len(searched['runs_at'])} values across the range and from each special point. "
        "A separate branch that lies between two of those values is missed."
    )


def run_sensitivity(options: Options) -> None:
    from ..analysis.sensitivity import sensitivity

    check_outputs(options, options.output, options.plot)
    table = sensitivity(model_from(options), observe=options.observe, hours=options.hours)
    found = table.attrs
    lines = [f"{found['model']}: period {found['period_h']:.5g} h; d ln / d ln for {found['observe']}"]
    rows = [(row.name, f"{row.period:+.4f}", f"{row.amplitude:+.4f}") for row in table.itertuples()]
    finish(
        options, table, lambda plots: plots.sensitivity(table), [*lines, *columns([("", "period", "amplitude"), *rows])]
    )
