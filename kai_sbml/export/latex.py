"""A rule file as a methods section, in LaTeX."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

from ..core.expressions import Expr, Num, Op, op
from ..core.network import Family, Network, Side
from ..core.units import in_hours
from ..errors import KaiError
from ..loading.protocol import as_given
from ..rules.parser import parse_quantity, parse_with_templates
from .request import Request
from .tex_mathematics import PRODUCT, Typesetter, as_sum, exactly, with_letters
from .tex_text import code, text

MOST_SPECIES, MOST_TERMS = 30, 400  # of a model whose ODEs are printed
CANCELLED = 1e-12  # weights that add up to less have cancelled, but for rounding
_PREAMBLE = r"""\documentclass[10pt]{article}
\usepackage{amsmath,array,longtable}
\addtolength{\textwidth}{4cm}\addtolength{\oddsidemargin}{-2cm}\addtolength{\textheight}{3cm}\addtolength{\topmargin}{-2cm}
\setlength{\parindent}{0pt}\setlength{\parskip}{1ex}\setlength{\extrarowheight}{3pt}\sloppy
\begin{document}"""


def _table(title: str, widths: Sequence[float], heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Its title is its first row, so that no page ends between the two."""
    if not (lines := [" & ".join(row) + r" \tabularnewline \noalign{\smallskip}" for row in rows]):
        return ""
    columns = "".join(f">{{\\raggedright}}p{{{width}\\textwidth}}" for width in widths)
    head = " & ".join(heads) + r" \tabularnewline \hline \noalign{\smallskip}" if any(heads) else ""
    first = rf"\multicolumn{{{len(widths)}}}{{@{{}}l}}{{\large\bfseries {title}}} \tabularnewline[1ex] {head}"
    begin = f"{{\\small\\begin{{longtable}}[l]{{@{{}}{columns}@{{}}}}"
    return "\n".join([begin, rf"{first} \endfirsthead {head} \endhead", *lines, r"\end{longtable}}"])


def render(request: Request) -> dict[Path, str]:
    model = request.network
    assert isinstance(model, Network)
    maths = Typesetter(model.species, [*model.constants, *model.definitions])
    steps = [
        (f"{one.time_h:g} h", one.action, code(one.target), f"{one.value:.6g}")
        for one in as_given(request.network, request.steps)
    ]
    parts = [
        _PREAMBLE,
        f"\\section*{{{text(model.title)}}}",
        *(text(paragraph) for paragraph in model.notes.split("\n\n")),
        _overview(model, maths),
        *_definitions(model, maths),
        _table(
            "Rules", (0.19, 0.46, 0.18, 0.09), ("family", "rule, and its ranges", "rate", "Eq."), _rules(model, maths)
        ),
        _table(
            "Constants", (0.17, 0.24, 0.27, 0.23), ("name", "as written", "value", "source"), _constants(model, maths)
        ),
        _table("Start", (0.3, 0.3, 0.3), ("species", "formula", "molecules"), _starts(model, maths)),
        "Every other species starts at 0.",
        _table("Protocol", (0.2,) * 4, ("time", "step", "of", "value, in h, fl and molecules"), steps),
        _equations(model, maths),
        r"\end{document}",
    ]
    return {request.path: "\n\n".join(filter(None, parts)) + "\n"}


def _overview(model: Network, maths: Typesetter) -> str:
    words = (
        f"The rules below give {len(model.species)} species and {model.reaction_count}, in one well-mixed volume $V$. "
        "A \\emph{rate} is a mass-action constant $k$: a like pair reacts at $k\\,[X]^2$, with no factor of 1/2. "
        "A \\emph{law} is the whole rate. The outcomes of one meeting share its rate, in proportion to their weights."
    )
    if model.doubling:
        words += (
            f" The starts and the volume are for a newborn cell, which doubles in ${maths.formula(model.doubling)}$, "
            "and the cell then divides; the daughter keeps each molecule with a chance of a half."
        )
    return words


def _written(formula: str, model: Network, maths: Typesetter) -> str:
    """A formula of the rule file, or several with commas between. What is no formula stays as it is."""
    parts = [""]
    for one in formula:
        if one == "," and parts[-1].count("(") == parts[-1].count(")"):
            parts.append("")
        else:
            parts[-1] += one
    try:
        found = [_parsed(part.strip(), model) for part in parts]
    except KaiError:
        return code(formula)
    return ", ".join(f"$\\displaystyle {maths.formula(one)}$" for one in found)


def _parsed(formula: str, model: Network) -> Expr:
    """Without units if it can be, so that the index in `2 * l` is no litre."""
    try:
        return parse_with_templates(formula)
    except KaiError:
        return parse_quantity(formula, model.units, [*model.constants, *model.species], with_templates=True)


def _values(domain: str, model: Network, maths: Typesetter) -> str:
    """Those that an index takes."""
    if domain.startswith(("[", "the ")):
        values = [value.strip('_"').replace("_", ",") or "nothing" for value in domain.strip("[]").split(", ")]
        return "is one of " + text(" / ".join(values))
    return "= " + r", \dots, ".join(_written(end, model, maths) for end in domain.split(".."))


def _definitions(model: Network, maths: Typesetter) -> list[str]:
    """The sections of the rule file that no setting changes."""
    import yaml

    def flat(entry: object) -> str:
        if isinstance(entry, dict):
            return "; ".join(f"{key}: {flat(value)}" for key, value in entry.items() if key not in ("name", "is"))
        return "[" + ", ".join(map(flat, entry)) + "]" if isinstance(entry, list) else str(entry or '""')

    def defined(section: str, entry: object) -> str:
        if section in ("sizes", "indices"):
            return _values(flat(entry), model, maths).removeprefix("= ").removeprefix("is ")
        if section not in ("formulas", "observables"):
            return text(flat(entry))
        entry = entry if isinstance(entry, dict) else {"value": entry}
        rest = [entry.get("name"), flat({key: one for key, one in entry.items() if key != "value"})]
        return ", ".join([_written(flat(entry.get("value")), model, maths), *map(text, filter(None, rest))])

    rules = yaml.load(model.rule_text, yaml.BaseLoader)
    return [
        _table(
            section.capitalize(),
            (0.22, 0.73),
            ("name", "definition"),
            [(f"${maths.name(name)}$", defined(section, entry)) for name, entry in rules[section].items()],
        )
        for section in ("sizes", "units", "indices", "multimers", "species", "formulas", "observables")
        if section in rules
    ]


def _conditions(family: Family, model: Network, maths: Typesetter) -> Iterable[str]:
    for key, value in family.conditions.items():
        if key in ("for", "outcomes"):
            _, *loops = re.split(r"(?:^|, )(\w+) in ", value)
            pairs = zip(loops[::2], loops[1::2], strict=True)
            shown = "; ".join(f"${maths.name(name)}$ {_values(domain, model, maths)}" for name, domain in pairs)
        else:
            shown = _written(value, model, maths) if key in ("where", "weight") else text(value)
        yield f"\\emph{{{key}}} {shown}"


def _rules(model: Network, maths: Typesetter) -> Iterable[Sequence[str]]:
    for family in model.families:
        lines, rate = [f"${maths.rule(family.rule)}$"], _written(family.rate, model, maths)
        if family.has_laws or "(" in family.rate or "/" in family.rate:  # too wide for its column
            lines, rate = [*lines, f"\\emph{{{'law' if family.has_laws else 'rate'}}} {rate}"], ""
        rule = r" \newline ".join([*lines, *_conditions(family, model, maths)])
        yield text(family.id), rule, rate, text(family.equation)


def _constants(model: Network, maths: Typesetter) -> Iterable[Sequence[str]]:
    for name, one in model.constants.items():
        value = in_hours(model.values[name], one.dimension)
        yield f"${maths.name(name)}$", _quantity(one.written), _quantity(value), text(one.source)


def _quantity(written: object) -> str:
    """With powers of ten, and raised exponents."""
    shown = re.sub(r"(?<=\d)e(-\{\}|\+)?0*(\d+)\b", r"$\\times 10^{\1\2}$", text(written).replace("uM", r"$\mu$M"))
    return re.sub(r"\\textasciicircum\{\}((?:-\{\})?\d+)(?![.\d])", r"$^{\1}$", shown)


def _starts(model: Network, maths: Typesetter) -> Iterable[Sequence[str]]:
    for (name, start), amount in zip(model.initial.items(), model.initial_amounts(), strict=True):
        if amount or not isinstance(start, Num):
            yield (
                f"${maths.name(name)}$",
                "" if isinstance(start, Num) else f"${maths.formula(start)}$",
                f"{amount:.6g}",
            )


def like_terms(model: Network) -> dict[str, dict[tuple[Expr, Side | None], float]]:
    """For each species, the factor on each rate constant with its reactants. A law has None for those."""
    terms: dict[str, dict[tuple[Expr, Side | None], float]] = {name: defaultdict(float) for name in model.species}
    for reaction in model.reactions:
        reactants = None if reaction.is_law else tuple(sorted(reaction.reactants))
        for name, change in reaction.channel().changes:
            terms[name][reaction.rate, reactants] += change * reaction.weight
    return {name: {key: size for key, size in own.items() if abs(size) > CANCELLED} for name, own in terms.items()}


def _multiplied(expr: Expr) -> list[Expr]:
    """The factors of a product. A fraction is one factor."""
    if isinstance(expr, Op) and expr.name == "*":
        return [one for arg in expr.args for one in _multiplied(arg)]
    return [expr]


def _term(size: float, rate: Expr, reactants: Side | None, maths: Typesetter) -> str:
    """With its sign. A law gives molecules per hour, so it, or a species among its factors, is divided by V."""
    factor = exactly(abs(size))
    if factor == "1":
        factor = ""
    elif isinstance(rate, Num):
        factor += r" \cdot "
    if reactants is None:
        factors = _multiplied(rate)
        if species := next(filter(maths.is_species, factors), None):
            factors[factors.index(species)] = op("concentration", species)
            rate = Op("*", tuple(factors))
        else:
            factor += r"\frac{1}{V}\,"
    amounts = "".join(
        f"[{maths.name(name)}]" + (f"^{{{count}}}" if count > 1 else "") for name, count in reactants or ()
    )
    return f"{'+' if size > 0 else '-'} {factor}{maths.formula(rate, PRODUCT)}{amounts}"


def _equations(model: Network, maths: Typesetter) -> str:
    """In concentrations."""
    is_large = len(model.species) > MOST_SPECIES or bool(model.pooled)
    if is_large or sum(map(len, (terms := like_terms(model)).values())) > MOST_TERMS:
        return f"The {len(model.species)} differential equations are too long to print. They follow from the rules."

    rates = list(dict.fromkeys(rate for own in terms.values() for rate, _ in own))
    taken, letter = [*model.species, *model.constants, *model.definitions], "u"
    while any(re.fullmatch(rf"{letter}_?\d+", name) for name in taken):
        letter += "u"
    shortened, letters = with_letters([as_sum(rate) for rate in rates], letter)
    shown = dict(zip(rates, shortened, strict=True))

    rows = []
    for name, own in terms.items():
        amount = f"[{maths.name(name)}]"
        parts = [_term(size, shown[rate], side, maths) for (rate, side), size in own.items()]
        parts += [rf"- \frac{{\ln 2}}{{{maths.formula(model.doubling)}}}{amount}"] if model.doubling else []
        rows.append((rf"\frac{{d{amount}}}{{dt}}", " ".join(parts).removeprefix("+ ") or "0"))
    rows += [(maths.name(name), maths.formula(as_sum(total))) for name, total in {**letters, **model.sums}.items()]
    cells = [(f"$\\displaystyle {left}$", "=", f"$\\displaystyle {right}$") for left, right in rows]
    equations = _table("Differential equations", (0.12, 0.02, 0.78), ("", "", ""), cells)
    return f"{equations}\n\n[X] is a concentration, and X a number of molecules."
