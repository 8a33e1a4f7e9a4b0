"""A picture of the rules: one box per species family, one arrow per way from one to another.

Boxes are grouped by state. Species without a state (free KaiA, say) appear on the arrows.
What happens within a family is written in its box, and meetings of two boxed species
(shuffles) are listed beneath.
"""

from __future__ import annotations

import itertools
import math
import random
import re
import textwrap
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from matplotlib.figure import Figure
from matplotlib.patches import FancyArrowPatch, FancyBboxPatch

from .. import plots
from ..core.expressions import symbols
from ..core.network import Network, Reaction, Side, Species, channels_of_all
from ..core.outputs import PathLike
from ..errors import KaiError
from ..loading import ModelLike, load_network
from ..plots.shared import Picture

BOX_WIDTH, BOX_HEIGHT = 1.5, 0.56  # inches, like every length here
BOX_LETTERS = 24  # the most that fit on a line in a box
COLUMN, ROW = 2.6, 1.45


@dataclass
class _Scheme:
    boxes: dict[str, str] = field(default_factory=dict)  # species family -> state
    inside: dict[str, dict[str, None]] = field(default_factory=lambda: defaultdict(dict))
    arrows: dict[tuple[str, str], dict[str, None]] = field(default_factory=lambda: defaultdict(dict))
    listed: dict[str, str] = field(default_factory=dict)
    meeting: set[str] = field(default_factory=set)


def _scheme(network: Network) -> _Scheme:
    everything = list(network.species.values())
    changing = {name for channel in channels_of_all(network.families) for name, _ in channel.changes}
    boxed = [one for one in everything if one.state] or [one for one in everything if one.id in changing]
    scheme = _Scheme({one.family: one.state for one in boxed})

    def split(side: Side) -> tuple[list[str], list[str]]:
        names = [name for name, count in side for _ in range(count)]
        main = [name for name in names if network.species[name].family in scheme.boxes]
        return main, [name if count == 1 else f"{count} {name}" for name, count in side if name not in main]

    for family in network.families:
        tag = family.equation if re.fullmatch(r"[0-9]+[a-z][-a-z0-9 ]*", family.equation) else family.id
        moves = defaultdict(list)
        for reaction in family.reactions:
            (before, taken), (after, freed) = split(reaction.reactants), split(reaction.products)
            if len(before) == len(after) == 1:
                ends = network.species[before[0]], network.species[after[0]]
                helpers = [name for name in taken if name in freed] + _modifiers(reaction, network)
                words = [*(f"+{n}" for n in taken if n not in helpers), *(f"−{n}" for n in freed if n not in helpers)]
                partners = " ".join([*words, *[f"[{', '.join(helpers)}]"] * bool(helpers)])
                moves[ends[0].family, ends[1].family, partners].append(ends)
                continue
            by = f"  [{', '.join(helpers)}]" if (helpers := _modifiers(reaction, network)) else ""
            number = f"Eq. {family.equation}" if family.equation else ""
            scheme.listed[family.id] = f"{family.id}:  {_plain(family.rule)}{by}   {number}"
            if len(before) > 1:
                scheme.meeting.update(network.species[name].family for name in before)
        for (source, target, partners), pairs in moves.items():
            if source == target:
                for one, other in pairs:
                    label = f"{_gains(one, other, network.components) or partners} {tag if tag != family.id else ''}"
                    scheme.inside[source][label.strip() or tag] = None
            else:
                only = pairs[0][0].id if len(pairs) == 1 and sum(s.family == source for s in everything) > 1 else ""
                loose = [name for name, component in network.components.items() if not component.conserved]
                partners = f"{_gains(*pairs[0], loose)} {partners}".strip()
                words = [only, partners, f"({tag})" if tag != family.id else "" if partners or only else tag]
                scheme.arrows[source, target][" ".join(filter(None, words))] = None
    return scheme


def _modifiers(reaction: Reaction, network: Network) -> list[str]:
    """The species that a law reads and the reaction does not take."""
    names = [
        name for name in symbols(reaction.rate) if name in network.species and name not in dict(reaction.reactants)
    ]
    return names if len(names) <= 4 else [*names[:3], "..."]


def _gains(before: Species, after: Species, parts: Iterable[str]) -> str:
    steps = {part: after.holds.get(part, 0) - before.holds.get(part, 0) for part in parts}
    return " ".join(f"{'+' if step > 0 else '−'}{part}" for part, step in steps.items() if step)


def _plain(template: str) -> str:
    return template.replace("<->", "⇄").replace("->", "→").replace("$", r"\$")


def _places(scheme: _Scheme) -> dict[str, tuple[float, float]]:
    """Each state gets a block of the grid. Boxes are then swapped within it until no swap untangles the arrows."""
    states = list(dict.fromkeys(scheme.boxes.values()))
    members = {state: [box for box, own in scheme.boxes.items() if own == state] for state in states}
    rows = max(1 if len(boxes) == 1 else math.ceil(math.sqrt(len(boxes) + 1)) for boxes in members.values())
    rows = 2 if max(map(len, members.values())) in (2, 3, 4) else rows
    cells: dict[str, list[tuple[float, float]]] = {}
    left = 0.0
    for state, boxes in members.items():
        columns = math.ceil(len(boxes) / rows)
        cells[state] = [(left + COLUMN * c, -ROW * r) for c in range(columns) for r in range(rows)]
        left += COLUMN * columns + 0.5
    links = list(dict.fromkeys(tuple(sorted(pair)) for pair in scheme.arrows))

    def tangle(places: dict[str, tuple[float, float]]) -> float:
        points = {box: complex(x / COLUMN, y / ROW) for box, (x, y) in places.items()}
        lines = [(points[a], points[b]) for a, b in links]

        def side(point: complex, start: complex, end: complex) -> float:
            return ((point - start) / (end - start)).imag

        cost = sum(abs(a - b) ** 2 for a, b in lines)
        for (a, b), point in itertools.product(lines, points.values()):
            along = (point - a) / (b - a)
            cost += 40 * (0.05 < along.real < 0.95 and abs(along.imag * abs(b - a)) < 0.36)
        for (a, b), (c, d) in itertools.combinations(lines, 2):
            cost += 10 * (side(c, a, b) * side(d, a, b) < -1e-9 and side(a, c, d) * side(b, c, d) < -1e-9)
        return cost

    def placed(orders: dict[str, list[Any]]) -> dict[str, tuple[float, float]]:
        return {box: cell for state in states for box, cell in zip(orders[state], cells[state], strict=True) if box}

    rng = random.Random(0)
    orders = {state: [*boxes, *[None] * (len(cells[state]) - len(boxes))] for state, boxes in members.items()}
    best = placed(orders)
    lowest = cost = tangle(best)
    rounds = min(12_000, 8_000_000 // (1 + len(links) * (len(links) + len(best))))
    for step in range(rounds if len(best) > len(states) else 0):  # simulated annealing, from a fixed seed
        order = orders[rng.choice(states)]
        a, b = rng.randrange(len(order)), rng.randrange(len(order))
        order[a], order[b] = order[b], order[a]
        trial = tangle(placed(orders))
        if trial - cost > 20 * (1 - step % 2000 / 2000) ** 2 * rng.expovariate(1):
            order[a], order[b] = order[b], order[a]
        elif (cost := trial) < lowest:
            best, lowest = placed(orders), cost
    return best


def diagram(model: ModelLike, path: PathLike | None = None) -> Figure:
    """Draw a rule file's states and families of reactions.

    Parameters
    ----------
    model : str, path or Model
        A built-in name, a rule file, an SBML, Antimony or COMBINE file, or the result of `load`.
    path : path, optional
        Save the picture as .svg, .png or .pdf. The default is not to.

    Returns
    -------
    matplotlib.figure.Figure
        The picture.

    Examples
    --------
    >>> picture = kai.diagram("minimal", "minimal.svg")
    """
    network = load_network(model, "a diagram")
    scheme = _scheme(network)
    if len(scheme.boxes) > 60:
        raise KaiError(f"{len(scheme.boxes)} species families are too many to draw; the limit is 60.")
    places = _places(scheme)
    states = list(dict.fromkeys(scheme.boxes.values()))
    inside = {box: ",  ".join(scheme.inside[box]) for box in places}
    crowded = {box: steps for box, steps in inside.items() if len(steps) > BOX_LETTERS}
    notes = [*(f"within {box}:  {steps}" for box, steps in crowded.items()), *scheme.listed.values()]
    legend = "In a box: steps within the family. On an arrow: + binds, − leaves; a name limits it to that species."
    notes += [
        legend
        + " [X] changes the rate." * any("[" in word for words in scheme.arrows.values() for word in words)
        + " Heavy boxes also react in pairs." * bool(scheme.meeting)
    ]
    width = max(6.5, max(x for x, _ in places.values()) + BOX_WIDTH + 0.9)
    notes = [line for note in notes for line in textwrap.wrap(note, int(width * 13))]
    bottom = min(y for _, y in places.values()) - BOX_HEIGHT
    height = 1.25 - bottom + 0.22 * len(notes) + 0.2
    figure = Picture(figsize=(width, height))
    ax = figure.add_axes((0, 0, 1, 1))
    left = max(x for x, _ in places.values()) / 2 - width / 2
    ax.set(xlim=(left, left + width), ylim=(1.25 - height, 1.25))
    ax.set_axis_off()
    heading = f"{network.name}: {len(network.species)} species, {network.reaction_count}"
    ax.text(left + 0.2, 0.95, plots.literal(heading), fontsize=12, weight="bold")

    patches = {}
    for box, (x, y) in places.items():
        shade = plots.colour(states.index(scheme.boxes[box]))
        outline: dict[str, Any] = {"facecolor": (shade, 0.14), "edgecolor": shade}
        outline["linewidth"] = 2.8 if box in scheme.meeting else 1
        corner = (x - BOX_WIDTH / 2, y - BOX_HEIGHT / 2)
        patches[box] = ax.add_patch(FancyBboxPatch(corner, BOX_WIDTH, BOX_HEIGHT, boxstyle="round,pad=0.02", **outline))
        steps = "see below" if box in crowded else inside[box]
        ax.text(x, y + 0.1 * bool(steps), _plain(box), ha="center", va="center", fontsize=11)
        ax.text(x, y - 0.15, _plain(steps), ha="center", va="center", fontsize=8, color="0.25")
    for number, state in enumerate(filter(None, states)):
        xs = [x for box, (x, _) in places.items() if scheme.boxes[box] == state]
        style: dict[str, Any] = {"ha": "center", "color": plots.colour(number), "weight": "bold"}
        ax.text((min(xs) + max(xs)) / 2, 0.55, f"{plots.literal(state)} state", **style)

    for (source, target), labels in scheme.arrows.items():
        start, end = complex(*places[source]), complex(*places[target])
        across = (end - start) / abs(end - start) * 1j
        paired = (target, source) in scheme.arrows
        shift = 0.06 * across * paired
        ends = [(point.real, point.imag) for point in (start + shift, end + shift)]
        shade = "0.25" if scheme.boxes[source] == scheme.boxes[target] else plots.COLOURS[2]
        touching: dict[str, Any] = {"patchA": patches[source], "patchB": patches[target]}
        ax.add_patch(FancyArrowPatch(*ends, arrowstyle="-|>", mutation_scale=12, color=shade, **touching))
        middle = (start + end) / 2 + across * (0.11 if paired else 0)
        placing: dict[str, Any] = {"ha": "center", "va": "center"}
        if paired and abs(across.real) > 0.3:
            placing["ha"] = "left" if across.real > 0 else "right"
        if paired and abs(across.imag) > 0.3:
            placing["va"] = "bottom" if across.imag > 0 else "top"
        backing = {"facecolor": "white", "edgecolor": "none", "pad": 0.6}
        ax.text(middle.real, middle.imag, _plain("\n".join(labels)), fontsize=8, color=shade, bbox=backing, **placing)
    for number, line in enumerate(notes):
        ax.text(left + 0.2, bottom - 0.15 - 0.22 * number, line, fontsize=9, color="0.2")
    if path is not None:
        plots.save(figure, path)
    return figure
