"""The commands that follow tubes through time: simulate, mix and prc."""

from __future__ import annotations

import sys
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from ..core.defaults import DEFAULT_HOURS
from .options import (
    Options,
    add_method,
    add_model,
    add_outputs,
    add_workers,
    check_outputs,
    command,
    finish,
    model_from,
    table_lines,
    workers_from,
)

if TYPE_CHECKING:
    from ..core.network import Model
    from ..workers import Workers

LONG_SECONDS = 60


def register(commands: Any) -> None:
    simulate = command(
        commands, "simulate", run_simulate, "run a model and judge its rhythm", "simulate full --plot p.png"
    )
    simulate.add_argument("--points", type=int, help="rows per run (default: one every 0.1 h)")
    simulate.add_argument("--runs", type=int, default=1, help="stochastic runs (default: 1)")
    simulate.add_argument("--species", action="store_true", help="add every species to the table, in molecules")
    simulate.add_argument("--protocol", metavar="FILE.yaml", help="things done to the tube: add, dilute, set or mix")

    mix = command(commands, "mix", run_mix, "mix samples of different phase", "mix full --phases 0 12 --plot mix.png")
    mix.add_argument("--phases", type=float, nargs="+", required=True, metavar="H", help="hours after a peak")
    for parser in (simulate, mix):
        parser.add_argument("--hours", type=float, default=DEFAULT_HOURS, help="default: %(default)g")

    prc = command(commands, "prc", run_prc, "the phase response curve to a pulse of protein", "prc full --plot prc.png")
    prc.add_argument("--protein", default="N_A", help="a total or a species (default: %(default)s)")
    prc.add_argument("--dose", help="molecules or a concentration (default: half of the total)")
    prc.add_argument("--duration", type=float, default=4.0, metavar="H", help="until it is withdrawn (default: 4)")
    prc.add_argument("--phases", type=int, default=24, metavar="N", help="pulses per cycle (default: 24)")
    prc.add_argument("--runs", type=int, help="stochastic runs per phase (default: 10)")
    for parser in (simulate, mix, prc):
        add_method(parser)
        add_model(parser)
        add_outputs(parser)
        add_workers(parser)


def warn_if_long(model: Model, method: str, hours: float, runs: int, workers: Workers) -> None:
    from ..simulation import seconds_per_hour

    if method not in ("ssa", "gillespie") or workers.scheduler or not 0 < hours < float("inf") or runs < 1:
        return
    seconds = seconds_per_hour(model, method, hours) * hours * -(-runs // workers.jobs)
    if seconds > LONG_SECONDS:
        time = f"{seconds / 60:.0f} min" if seconds < 7200 else f"{seconds / 3600:.3g} hours"
        faster = ", or --method ssa" if method == "gillespie" and not model.not_mass_action else ""
        advice = (
            f"To shorten it, use a smaller volume (--beta 0.1 is ten times faster), a shorter or fewer runs{faster}."
        )
        print(f"note: this will take about {time}. {advice} Ctrl-C stops it.", file=sys.stderr)


def describe(found: Mapping[str, Any]) -> str:
    name, verdict = found["observe"], found["verdict"]
    if verdict is None:
        return "no rhythm was judged" + ("" if name else "; choose a quantity with --observe")
    span = f"{name} from {found['p_min']:.4f} to {found['p_max']:.4f}"
    if verdict == "sustained":
        return f"sustained rhythm, period {found['period_h']:.3f} h, {span}"
    if verdict == "too short":
        return f"too short to tell whether there is a rhythm ({span}); raise --hours"
    return (
        f"no rhythm ({verdict}); {name} ends near {found['p_mean']:.4f} ({found['p_min']:.4f} to {found['p_max']:.4f})"
    )


def how(found: Mapping[str, Any]) -> str:
    return f"{found['model']}, {found['method']}" + ("" if found["seed"] is None else f", seed {found['seed']}")


def run_simulate(options: Options) -> None:
    from ..simulation import default_method, observed, simulate

    check_outputs(options, options.output, options.plot)
    model, workers = model_from(options), workers_from(options)
    observed(model, options.observe, required=False)
    warn_if_long(
        model, default_method(options.method, options.runs, options.seed), options.hours, options.runs, workers
    )
    chosen = {
        name: getattr(options, name) for name in ("hours", "points", "runs", "seed", "species", "observe", "protocol")
    }
    table = simulate(model, options.method, workers=workers, **chosen)
    found = table.attrs
    lines = [f"{how(found)}, {options.hours:g} h: {describe(found)}"]
    if "runs_oscillating" in found:
        lines.append(f"{found['runs_oscillating']} of {options.runs} runs have a sustained rhythm")
    if found["events"] is not None:
        lines.append(f"{found['events']:,} events")
    finish(options, table, lambda plots: plots.time_course(table), lines)


def run_mix(options: Options) -> None:
    from ..analysis.bench import mix
    from ..simulation import default_method

    check_outputs(options, options.output, options.plot)
    model, workers = model_from(options), workers_from(options)
    hours = (options.hours + 72) * (len(options.phases) + 1)
    warn_if_long(model, default_method(options.method, 1, options.seed), hours, 1, workers)
    chosen = {name: getattr(options, name) for name in ("hours", "seed", "observe")}
    table = mix(model, options.phases, options.method, workers=workers, **chosen)
    found = table.attrs
    if found["resynchronises"]:
        outcome = f"it resynchronises, in step with a sample taken {found['phase_h']:.2f} h after the peak"
    elif found["resynchronises"] is None:
        outcome = "too short to tell; raise --hours"
    else:
        outcome = f"it has only {found['amplitude_ratio']:.0%} of a sample's amplitude after {options.hours:g} h"
    finish(options, table, lambda plots: plots.mixing(table), [f"{how(found)}: {outcome}"])


def run_prc(options: Options) -> None:
    from ..analysis.bench import phase_response
    from ..simulation import default_method

    check_outputs(options, options.output, options.plot)
    model, workers = model_from(options), workers_from(options)
    method = default_method(options.method, options.runs or 1, options.seed)
    warn_if_long(model, method, 140, (options.runs or 10) * (options.phases + 1), workers)
    chosen = {name: getattr(options, name) for name in ("phases", "runs", "seed", "observe")}
    table = phase_response(
        model, options.protein, options.dose, method, duration_h=options.duration, workers=workers, **chosen
    )
    lines = [f"{how(table.attrs)}: an advance is positive", *table_lines(table.round(3))]
    finish(options, table, lambda plots: plots.phase_response(table), lines, points=table.to_dict("records"))
