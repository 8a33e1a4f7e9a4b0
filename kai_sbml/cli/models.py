"""The commands that deal with a model without running it: list, show, new, check, build and export."""

from __future__ import annotations

from contextlib import nullcontext

from ..core.defaults import DEFAULT_HOURS
from ..core.files import kind_of
from ..core.outputs import unnamed_files
from ..core.replacing import is_stream
from ..errors import KaiError
from ..export import DEFAULT_LEVEL, FORMATS, LEVELS, SWAPS, TO_READ, export_model, format_of, is_pooled
from .options import (
    MODEL_HELP,
    RULES_HELP,
    Commands,
    Options,
    add_model,
    check_outputs,
    columns,
    command,
    hours,
    model_from,
)


def register(commands: Commands) -> None:
    command(commands, "list", run_list, "list the built-in models", "list")

    show = command(commands, "show", run_show, "show a model's families and constants", "show full")
    add_model(show)
    show.add_argument("--diagram", metavar="FILE.svg", help="draw its states and families instead (.svg, .png or .pdf)")
    show.add_argument("--json", action="store_true", help="print it as JSON")

    new = command(commands, "new", run_new, "write a starter rule file", "new my-clock --from full")
    new.add_argument("name", metavar="NAME", help="the file to write, NAME.yaml")
    new.add_argument("--from", dest="parent", default="full", metavar="MODEL", help=f"{RULES_HELP} (default: full)")
    new.add_argument("--copy", action="store_true", help="copy the whole file instead of extending it")

    check = command(commands, "check", run_check, "check a rule file and the SBML built from it", "check my-clock.yaml")
    check.add_argument("model", metavar="FILE", help=MODEL_HELP)

    build = command(commands, "build", run_build, "write a model's SBML", "build full")
    build.add_argument("-o", "--output", metavar="FILE", help="default: MODEL.xml")
    build.set_defaults(format="sbml", hours=DEFAULT_HOURS)
    export = command(commands, "export", run_export, "write a model for another tool", "export full -o full.cps")
    export.add_argument("-o", "--output", metavar="FILE", help="default: MODEL, with the format's extension")
    export.add_argument("--format", choices=list(FORMATS), help="default: from the file's extension")
    export.add_argument("--hours", type=hours, default=DEFAULT_HOURS, help="of the time course (default: %(default)g)")
    for parser in (build, export):
        add_model(parser)
        parser.add_argument(
            "--swaps", choices=SWAPS, default="auto", help="pooled is for ODEs only (default: where pairs are too many)"
        )
        parser.add_argument("--stochastic", action="store_true", help="for Gillespie simulators: whole molecules")
        parser.add_argument(
            "--level", type=str.upper, choices=list(LEVELS), help=f"default: {DEFAULT_LEVEL}, or an SBML file's own"
        )
        parser.add_argument("--protocol", metavar="FILE.yaml", help="timed steps, written as SBML events")
        parser.add_argument("--settled", action="store_true", help="start at the peak of the limit cycle, or at rest")
        parser.add_argument("--no-annotations", action="store_true", help="leave the MIRIAM references out")


def run_list(_: Options) -> None:
    from ..rules.catalog import builtin_models

    print("\n".join(columns(builtin_models().items())))


def run_show(options: Options) -> None:
    from ..core.description import described
    from ..core.network import Network
    from ..core.records import to_json
    from ..core.units import in_hours, in_si

    check_outputs(options, options.diagram)
    model = model_from(options)
    if options.diagram:
        from ..export.diagram import diagram

        diagram(model, options.diagram)
        print(f"wrote {options.diagram}")
        return
    if options.json:
        print(to_json(described(model)))
        return
    lines = [model.title, f"{len(model.initial)} species, {model.reaction_count}", ""]
    if isinstance(model, Network):
        families = [(f.id, f.equation, f.count, f.rule, f.rate) for f in model.families]
        head, *rows = columns([("family", "Eq.", "reactions", "rule", "rate"), *families])
        lines.append(head)
        for row, family in zip(rows, model.families, strict=True):
            lines += [row, *(f"{' ' * head.index('rule')}  {key} {text}" for key, text in family.conditions.items())]
        lines.append("")
    constants = [
        (
            name,
            one.written,
            in_hours(value, one.dimension),
            in_si(value, one.dimension) if one.dimension else "",
            one.source,
        )
        for (name, one), value in zip(model.constants.items(), model.values.values(), strict=True)
        if name.isidentifier()
    ]
    lines += columns([("constant", "as written", "in the SBML", "in M and s", "source"), *constants])
    print("\n".join([*lines, "", f"observables: {', '.join(model.observables) or 'none'}"]))


def run_new(options: Options) -> None:
    from ..rules.starter import write_starter

    path = write_starter(options.name, options.parent, options.copy)
    print(f"wrote {path}. Edit it, then run: kai-sbml simulate {path}")


def run_check(options: Options) -> None:
    from ..core.network import Network
    from ..core.reachable import never_made
    from ..export.sample import sample_sbml
    from ..export.sbml import problems
    from ..loading import load

    model = load(options.model)
    lines = [f"{options.model} is valid: {len(model.initial)} species, {model.reaction_count}."]
    if isinstance(model, Network):
        text, checked = sample_sbml(model)
        if found := problems(text):
            raise KaiError(f"libSBML has {len(found)} complaints about the SBML. The first: {found[0]}", options.model)
        if conserved := [name for name, component in model.components.items() if component.conserved]:
            opened = [family.id for family in model.families if family.is_open]
            but = f", but for the open families {', '.join(opened)}" if opened else ""
            lines.append(f"Every reaction conserves {', '.join(conserved)}{but}.")
        sample = f", on one reaction of each form in each family ({checked})" * (checked < len(model.ode_channels))
        lines.append(f"Its SBML passes libSBML's consistency checks, units included{sample}.")
    else:
        lines[0] = lines[0].replace("is valid", "can be read")
    if absent := sorted(never_made(model)):
        lines.append(
            f"These start at 0, and nothing can make them: {', '.join(absent[:20])}{', ...' * (len(absent) > 20)}."
        )
    if not model.is_mass_action:
        lines.append(f"Stochastic runs take the direct method, because {model.not_mass_action}.")
    print("\n".join(lines))


def run_build(options: Options) -> None:
    if kind_of(options.output or "") not in ("", "sbml", "rules"):
        raise KaiError("'build' writes SBML. For this format, use 'kai-sbml export'.", options.output)
    run_export(options)


def run_export(options: Options) -> None:
    network = model_from(options)
    path = options.output or f"{network.name}{FORMATS[options.format or 'sbml'][1][0]}"
    check_outputs(options, path)
    with nullcontext() if options.output else unnamed_files("."):
        written = export_model(
            network,
            path,
            options.format,
            stochastic=options.stochastic,
            level=options.level,
            protocol=options.protocol,
            hours=options.hours,
            annotations=not options.no_annotations,
            swaps=options.swaps,
            settled=options.settled,
        )
    if not is_stream(written[0]):
        is_table = (options.format or format_of(path)) in TO_READ
        pooled = network.pooled and not is_table and is_pooled(network, options.swaps, options.stochastic)
        count = len(network.ode_channels if pooled else network.channels)
        size = f"{len(network.initial)} species, {count - network.dilutions} reactions"
        print(f"wrote {', '.join(map(str, written))}: {size}")
