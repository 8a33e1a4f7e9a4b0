"""The commands that follow tubes through time: simulate, mix, prc and entrain."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING

from ..core.defaults import DEFAULT_HOURS
from ..core.records import Attrs, method_of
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
    command,
    count_of_sets,
    finish,
    hours,
    level,
    model_from,
    pairs,
    records,
    shown,
    spread,
    table_lines,
    workers_from,
)

if TYPE_CHECKING:
    import pandas as pd

    from ..core.network import Model
    from ..workers import Workers

LONG_SECONDS = 60
ROWS_PRINTED = 60


def register(commands: Commands) -> None:
    simulate = command(
        commands, "simulate", run_simulate, "run a model and judge its rhythm", "simulate full --plot p.png"
    )
    simulate.add_argument("--points", type=int, help="rows per run (default: one every 0.1 h)")
    simulate.add_argument("--runs", type=int, default=1, help="stochastic runs (default: 1)")
    add_sets(simulate)
    simulate.add_argument("--species", action="store_true", help="add every species, and all else that varies")
    simulate.add_argument("--protocol", metavar="FILE.yaml", help="things done to the tube: add, dilute, set or mix")

    mix = command(commands, "mix", run_mix, "mix samples of different phase", "mix full --phases 0 12 --plot mix.png")
    mix.add_argument("--phases", type=hours, nargs="+", required=True, metavar="H", help="hours after a peak")
    for parser in (simulate, mix):
        parser.add_argument("--hours", type=hours, default=DEFAULT_HOURS, help="default: %(default)g")

    prc = command(commands, "prc", run_prc, "the phase response curve to a pulse", "prc full --plot prc.png")
    prc.add_argument("--protein", default="N_A", help="a total or a species (default: %(default)s)")
    prc.add_argument("--dose", help="molecules or a concentration (default: half of the total)")
    described = "instead of a protein: hold a constant, or a rate rule's variable, at this value; repeatable"
    prc.add_argument("--pulse", action="append", default=[], metavar="NAME=VALUE", help=described)
    prc.add_argument("--duration", type=hours, default=4.0, metavar="H", help="of the pulse (default: 4)")
    prc.add_argument("--phases", type=int, default=24, metavar="N", help="pulses per cycle (default: 24)")
    prc.add_argument("--runs", type=int, help="stochastic runs per phase (default: 10)")
    for parser in (simulate, mix, prc):
        add_method(parser)
        add_model(parser)
        add_outputs(parser, units=True, several=parser is simulate)
        add_workers(parser)

    example = "entrain minimal --set-at-night k1=0.6*k1 --day 6:18:7 --plot days.png"
    entrain = command(commands, "entrain", run_entrain, "see whether it locks to day and night", example)
    described = "a constant's value at night, or a range LO:HI:N of them; repeatable"
    entrain.add_argument("--set-at-night", action="append", required=True, metavar="NAME=VALUE", help=described)
    entrain.add_argument("--period", default="24", metavar="H", help="of day and night, or a range (default: 24)")
    entrain.add_argument("--day", metavar="H", help="its length, or a range like 6:18:7 (default: half the period)")
    entrain.add_argument("--max-cycles", type=int, default=1000, metavar="N", help="to wait for it (default: 1000)")
    described = "add the peak of a sinusoid through that day's samples, as a gel gives it"
    entrain.add_argument("--on-day", type=int, metavar="N", help=described)
    for add in (add_model, add_outputs, add_workers):
        add(entrain)
    for parser in (simulate, mix, prc, entrain):
        add_engine(parser)


def warn_if_long(model: Model, method: str, hours: float, runs: int, workers: Workers) -> None:
    from ..simulation.cost import LONGEST_JOB_SECONDS, seconds_per_hour

    if method not in ("ssa", "gillespie") or workers.scheduler or not 0 < hours < float("inf") or not 0 < runs <= 10**6:
        return
    seconds = seconds_per_hour(model, method, hours) * hours * -(-runs // workers.jobs)
    if LONG_SECONDS < seconds < LONGEST_JOB_SECONDS:  # a longer job is refused
        time = f"{seconds / 60:.0f} min" if seconds < 7200 else f"{seconds / 3600:.3g} hours"
        faster = ", or --method ssa" if method == "gillespie" else ", or --method leap, which is approximate"
        advice = (
            f"To shorten it, use a smaller volume (--beta 0.1 is ten times faster), a shorter or fewer runs{faster}."
        )
        print(f"note: this will take about {time}. {advice} Ctrl-C stops it.", file=sys.stderr)


def describe(found: Attrs) -> str:
    name, verdict = found["observe"], found["verdict"]
    if verdict is None:
        return "no rhythm was judged" + ("" if name else "; choose a quantity with --observe")
    unit = {"molecule": " molecules", "percent": " %", "": ""}.get(unit := found.get("level_unit", ""), f" {unit}")
    low, high, mean = (level(found[key]) for key in ("p_min", "p_max", "p_mean"))
    if verdict == "sustained":
        period = f"{found['period_h']:.3f}" if found["period_h"] >= 1 else f"{found['period_h']:.4g}"
        return f"sustained rhythm, period {period} h, {name} from {low} to {high}{unit}"
    if verdict == "filtered":
        return f"a faint rhythm (filtered), period {found['period_h']:.4g} h, {name} from {low} to {high}{unit}"
    if verdict == "too short":
        return f"too short to tell whether there is a rhythm ({name} from {low} to {high}{unit}); raise --hours"
    if verdict == "undecided":
        return f"cannot tell whether there is a rhythm ({name} from {low} to {high}{unit})"
    return f"no rhythm ({verdict}); {name} ends near {mean}{unit} ({low} to {high})"


def unsettled(found: Attrs) -> list[str]:
    return [f"This is only so far, since {found['reason']}."] if found["settled"] is False else []


def how(found: Attrs) -> str:
    return f"{found['model']}, {method_of(found)}" + ("" if found["seed"] is None else f", seed {found['seed']}")


def run_simulate(options: Options) -> None:
    from ..simulation import default_method, observed, simulate

    check_outputs(options, options.output, options.plot)
    model, workers = model_from(options), workers_from(options)
    for name in options.observe or ():
        observed(model, name)
    count = options.runs * count_of_sets(options, model)
    warn_if_long(model, default_method(options.method, options.runs, options.seed), options.hours, count, workers)
    chosen = {
        name: getattr(options, name)
        for name in ("hours", "points", "runs", "seed", "species", "observe", "protocol", "sets")
    }
    table = shown(options, simulate(model, options.method, workers=workers, engine=options.engine, **chosen), model)
    found = table.attrs
    lines = [f"{how(found)}, {options.hours:g} h: {_of_sets(table) if options.sets else describe(found)}"]
    if options.sets and found["verdict"]:
        lines.append(f"most runs: {describe(found)}")
    if found.get("driven") and found["verdict"]:
        lines[0] += f"; judged as driven by its protocol, from {found['judged_from_h']:g} h on"
    elif found.get("judged_from_h") and found["verdict"]:
        lines[0] += f"; judged only after the last step, from {found['judged_from_h']:g} h on"
    lines += unsettled(found)
    for record in found.get("protocol", {}).get("follow", ()):
        end_h = record["times_h"][-1]
        level = f", and stays level from its end at {end_h:g} h" * (end_h < options.hours)
        lines.append(f"{record['constant']} follows {record['source']}{level}")
    for other in list(found.get("rhythms", {}).values())[1:] if found["verdict"] or not options.sets else ():
        lines += [describe(other), *unsettled(other)]
    if "runs_oscillating" in found:
        lines.append(f"{found['runs_oscillating']} of {count} runs have a sustained rhythm")
    if found["events"] is not None:
        lines.append(f"{found['events']:,} events")
    finish(options, table, lambda plots: plots.time_course(table), lines)


def _of_sets(table: pd.DataFrame) -> str:
    found = table.attrs
    text = f"{found['sets']} sets" + f", of which {len(found['failed_sets'])} failed" * bool(found["failed_sets"])
    if name := found["observe"]:
        text += f". At the end, {name} has {spread(table[name][table.time == table.time.max()])}"
    return text + ". 'scan --sets' judges the rhythm of each" * (found["method"] == "ode")


def run_mix(options: Options) -> None:
    from ..analysis.mixing import mix
    from ..simulation import default_method

    check_outputs(options, options.output, options.plot)
    model, workers = model_from(options), workers_from(options)
    hours = (options.hours + 72) * (len(options.phases) + 1)
    warn_if_long(model, default_method(options.method, 1, options.seed), hours, 1, workers)
    chosen = {name: getattr(options, name) for name in ("hours", "seed", "observe")}
    table = shown(
        options, mix(model, options.phases, options.method, workers=workers, engine=options.engine, **chosen), model
    )
    found = table.attrs
    if found["resynchronises"]:
        outcome = f"it resynchronises, in step with a sample taken {found['phase_h']:.2f} h after the peak"
    elif found["resynchronises"] is None:
        outcome = f"cannot tell whether it resynchronises: {found['reason']}"
    elif found["phase_tolerance_h"]:
        outcome = f"it does not come back to the cycle: {found['reason']}"
    else:
        outcome = f"it has only {found['amplitude_ratio']:.0%} of a sample's amplitude after {options.hours:g} h"
    finish(options, table, lambda plots: plots.mixing(table), [f"{how(found)}: {outcome}"])


def run_prc(options: Options) -> None:
    from ..analysis.phase_response import phase_response
    from ..simulation import default_method

    check_outputs(options, options.output, options.plot)
    model, workers = model_from(options), workers_from(options)
    method = default_method(options.method, options.runs or 1, options.seed)
    warn_if_long(model, method, 140, (options.runs or 10) * (options.phases + 1), workers)
    chosen = {name: getattr(options, name) for name in ("phases", "runs", "seed", "observe")}
    table = phase_response(
        model,
        options.protein,
        options.dose,
        method,
        duration_h=options.duration,
        for_whole_tube=True,
        pulse=pairs(options.pulse, "--pulse", "NAME=VALUE"),
        workers=workers,
        engine=options.engine,
        **chosen,
    )
    table = shown(options, table, model)
    lines = [f"{how(table.attrs)}: an advance is positive", *table_lines(table.drop(columns="reason").round(3))]
    finish(options, table, lambda plots: plots.phase_response(table), lines, points=table.to_dict("records"))


def run_entrain(options: Options) -> None:
    from ..analysis.entrainment import entrain

    check_outputs(options, options.output, options.plot)
    model, night = model_from(options), pairs(options.set_at_night, "--set-at-night", "NAME=VALUE")
    chosen = {name: getattr(options, name) for name in ("period", "day", "max_cycles", "observe", "engine", "on_day")}
    table = entrain(model, night, workers=workers_from(options), **chosen)
    lines = [f"{how(table.attrs)}: locked at {table.locked.sum()} of {len(table)} points"]
    lines[0] += f", and undecided at {table.locked.isna().sum()}" * bool(table.locked.isna().any())
    lines += table_lines(table) if len(table) <= ROWS_PRINTED else []
    finish(options, table, lambda plots: plots.entrainment(table), lines, points=records(table))
