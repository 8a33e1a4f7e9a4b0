"""A rule file as a methods section, in LaTeX."""

from __future__ import annotations

import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

from ..core.expressions import Expr, Num, show
from ..core.network import Network
from ..core.units import in_hours
from ..loading.protocol import as_given
from .request import Request

MOST_SPECIES, MOST_TERMS = 30, 400  # of a model whose ODEs are printed
_ESCAPES = {one: f"\\{one}" for one in "&%$#_{}"} | {
    "\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "<": r"\textless{}",
    ">": r"\textgreater{}", "|": r"\textbar{}", "[": "{[}", "]": "{]}", "*": "{*}", "-": "-{}", "`": "'",
    "°": r"$^\circ$", "µ": r"$\mu$", "×": r"$\times$", "±": r"$\pm$", "→": r"$\to$", "⇌": r"$\rightleftharpoons$",
    "–": "--", "—": "---", "’": "'", "‘": "`", "“": "``", "”": "''", "−": "$-$", "½": "1/2", '"': "''",
}  # fmt: skip
_GREEK = [
    "alpha",
    "beta",
    "gamma",
    "delta",
    "epsilon",
    "zeta",
    "eta",
    "theta",
    "kappa",
    "mu",
    "nu",
    "xi",
    "pi",
    "rho",
    "sigma",
    "tau",
    "phi",
    "chi",
    "psi",
    "omega",
]
_ACCENTS = dict(zip("\u0300\u0301\u0302\u0303\u0308\u0327\u030a\u030c", "`'^~\"crv", strict=True))
_PREAMBLE = r"""\documentclass[10pt]{article}
\usepackage{array,longtable}
\addtolength{\textwidth}{4cm}\addtolength{\oddsidemargin}{-2cm}\addtolength{\textheight}{3cm}\addtolength{\topmargin}{-2cm}
\setlength{\parindent}{0pt}\setlength{\parskip}{1ex}\sloppy
\begin{document}"""


def text(words: object) -> str:
    """Nothing in a user's text is a command. A character that plain LaTeX lacks is given by its number."""
    return "".join(map(_character, " ".join(str(words).split())))


def _character(one: str) -> str:
    if one in _ESCAPES or (one.isascii() and one.isprintable()):
        return _ESCAPES.get(one, one)
    if (name := unicodedata.name(one, "").removeprefix("GREEK SMALL LETTER ").lower()) in _GREEK:
        return f"$\\{name}$"
    letter, *marks = list(unicodedata.normalize("NFD", one))
    if letter.isascii() and letter.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return f"\\{_ACCENTS[marks[0]]}{{{letter}}}"
    return f"(U+{ord(one):04X})"


def code(words: object) -> str:
    """In a typewriter font, which has every ASCII character in its own place."""
    own = (
        f"\\symbol{{{ord(one)}}}" if one in '\\{}_^~<>|"' else _character(one) for one in " ".join(str(words).split())
    )
    return f"\\texttt{{{''.join(own)}}}" if str(words) else ""


def _table(title: str, widths: Sequence[float], heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    if not (lines := [" & ".join(row) + r" \tabularnewline" for row in rows]):
        return ""
    columns = "".join(f">{{\\raggedright}}p{{{width}\\textwidth}}" for width in widths)
    head = " & ".join(heads) + r" \tabularnewline \hline \endhead"
    begin = f"\\subsection*{{{title}}}\n{{\\small\\begin{{longtable}}{{@{{}}{columns}@{{}}}}"
    return "\n".join([begin, head, *lines, r"\end{longtable}}"])


def render(request: Request) -> dict[Path, str]:
    model = request.network
    assert isinstance(model, Network)
    steps = [
        (f"{one.time_h:g} h", one.action, code(one.target), f"{one.value:.6g}")
        for one in as_given(request.network, request.steps)
    ]
    parts = [
        _PREAMBLE,
        f"\\section*{{{text(model.title)}}}",
        *(text(paragraph) for paragraph in model.notes.split("\n\n")),
        _overview(model),
        *_definitions(model),
        _table("Rules", (0.2, 0.44, 0.2, 0.07), ("family", "rule, and its ranges", "rate", "Eq."), _rules(model)),
        _table("Constants", (0.17, 0.24, 0.27, 0.23), ("name", "as written", "value", "source"), _constants(model)),
        _table("Start", (0.3, 0.3, 0.3), ("species", "formula", "molecules"), _starts(model)),
        "Every other species starts at 0.",
        _table("Protocol", (0.2,) * 4, ("time", "step", "of", "value, in h, fl and molecules"), steps),
        _equations(model),
        r"\end{document}",
    ]
    return {request.path: "\n\n".join(filter(None, parts)) + "\n"}


def _overview(model: Network) -> str:
    words = (
        f"The rules below give {len(model.species)} species and {model.reaction_count}, in one well-mixed volume $V$. "
        "A \\emph{rate} is a mass-action constant $k$: a like pair reacts at $k\\,[X]^2$, with no factor of 1/2. "
        "A \\emph{law} is the whole rate. The outcomes of one meeting share its rate, in proportion to their weights."
    )
    if model.doubling:
        words += (
            f" The starts and the volume are for a newborn cell, which doubles in {code(show(model.doubling))}, "
            "and the cell then divides; the daughter keeps each molecule with a chance of a half."
        )
    return words


def _definitions(model: Network) -> list[str]:
    """The sections of the rule file that no setting changes, as they were written."""
    import yaml

    def flat(entry: object) -> str:
        if isinstance(entry, dict):
            return "; ".join(f"{key}: {flat(value)}" for key, value in entry.items() if key not in ("name", "is"))
        return "[" + ", ".join(map(flat, entry)) + "]" if isinstance(entry, list) else str(entry or '""')

    rules = yaml.load(model.rule_text, yaml.BaseLoader)
    titles = {"sizes": "Sizes", "units": "Units", "indices": "Indices", "multimers": "Multimers", "species": "Species"}
    titles |= {"formulas": "Formulas", "observables": "Observables"}
    return [
        _table(title, (0.22, 0.73), ("name", "definition"), [(code(k), code(flat(v))) for k, v in rules[key].items()])
        for key, title in titles.items()
        if key in rules
    ]


def _rules(model: Network) -> Iterable[Sequence[str]]:
    for family in model.families:
        conditions = [f"\\emph{{{key}}} {code(value)}" for key, value in family.conditions.items()]
        kind = "law " if not family.halves and family.reactions[0].is_law else ""
        rule = r" \newline ".join([code(family.rule), *conditions])
        yield code(family.id), rule, kind + code(family.rate), text(family.equation)


def _constants(model: Network) -> Iterable[Sequence[str]]:
    for name, one in model.constants.items():
        yield code(name), code(one.written), code(in_hours(model.values[name], one.dimension)), text(one.source)


def _starts(model: Network) -> Iterable[Sequence[str]]:
    for (name, start), amount in zip(model.initial.items(), model.initial_amounts(), strict=True):
        if amount or not isinstance(start, Num):
            yield code(name), "" if isinstance(start, Num) else code(show(start)), f"{amount:.6g}"


def _equations(model: Network) -> str:
    """In concentrations."""
    is_large = len(model.species) > MOST_SPECIES or bool(model.pooled)
    if is_large or sum(len(one.channel().changes) for one in model.reactions) > MOST_TERMS:
        return f"The {len(model.species)} differential equations are too long to print. They follow from the rules."
    terms: dict[str, list[str]] = defaultdict(list)
    for reaction in model.reactions:
        factors = "".join(f" [{name}]" + f"^{count}" * (count > 1) for name, count in reaction.reactants)
        rate = f"({_plain(reaction.rate)}) / V" if reaction.is_law else _plain(reaction.rate, True) + factors
        for name, change in reaction.channel().changes:
            size = abs(change) * reaction.weight
            terms[name].append(f"{'+' if change > 0 else '-'} {f'{size:.4g} ' * (size != 1)}{rate}")
    for name in model.species if model.doubling else ():
        terms[name].append(f"- ln(2) / {_plain(model.doubling, True)} [{name}]")  # type: ignore[arg-type]
    rows = [(code(f"d[{name}]/dt"), "=", code(" ".join(terms[name]).removeprefix("+ ") or 0)) for name in model.species]
    rows += [(code(name), "=", code(_plain(total))) for name, total in model.sums.items()]
    equations = _table("Differential equations", (0.15, 0.02, 0.75), ("", "", ""), rows)
    return f"{equations}\n\n{code('[X]')} is a concentration, and {code('X')} a number of molecules."


def _plain(formula: Expr, nested: bool = False) -> str:
    return show(formula, nested, digits=6)
