"""The plainest SBML that has a model's dynamics, for roadrunner to compile.

Every part of the state is a species in a unit volume, time is in hours, and every coefficient that does not vary is
one parameter. All that the user's own file meant has been worked out before, so every engine runs the same model.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...core.defaults import HEARTBEATS_PER_HOUR
from ...core.expressions import TRIGONOMETRY, Expr, Num, Sym, evaluate_leniently, op, symbols, uses_time
from ...core.network import Channel, Event, Model, dependency_order

_TAGS = {
    "+": "plus", "total": "plus", "-": "minus", "neg": "minus", "*": "times", "/": "divide", "^": "power",
    "ceil": "ceiling", "<": "lt", "<=": "leq", ">": "gt", ">=": "geq", "==": "eq", "!=": "neq",
    **{name: f"arc{name[1:]}" for name in TRIGONOMETRY if name[0] == "a"},
}  # fmt: skip
_CONDITIONS = ("<", "<=", ">", ">=", "==", "!=", "and", "or", "not")
_TIME = '<csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time">t</csymbol>'


def _number(value: float) -> str:
    if not math.isfinite(value):
        return (
            "<notanumber/>" if math.isnan(value) else f"<apply><{'plus' if value > 0 else 'minus'}/><infinity/></apply>"
        )
    digits, _, power = repr(float(value)).partition("e")
    return f'<cn type="e-notation">{digits}<sep/>{int(power)}</cn>' if power else f"<cn>{digits}</cn>"


def _listed(name: str, parts: Iterable[str]) -> str:
    return f"<listOf{name}>{text}</listOf{name}>" if (text := "".join(parts)) else ""


class Document:
    """With `stochastic`, one more species follows the state: the number of a reaction whose law has turned negative."""

    def __init__(self, model: Model, stochastic: bool) -> None:
        self.model, self.stochastic = model, stochastic
        self.ids = {name: f"s{n}" for n, name in enumerate(model.state)}
        self.ids |= {name: f"d{n}" for n, name in enumerate(model.definitions)}
        self.parameters: dict[Expr, str] = {}  # formulas of constants
        self._written: dict[int, tuple[Expr, str]] = {}
        self.size = len(model.state) + 2 * stochastic  # the other is the heartbeat's

        channels = [*model.channels, *(Channel(n, rate, (), ((n, 1),)) for n, rate in model.rate_rules.items())]
        laws = [self._law(channel) for channel in channels]
        reactions = [
            self._reaction(n, law, one.changes) for n, (law, one) in enumerate(zip(laws, channels, strict=True))
        ]
        events = [self._event(event) for event in model.events]
        if stochastic and needs_heartbeat(model):
            self.ids["(beats)"] = f"s{self.size - 1}"
            reactions.append(self._reaction(len(laws), Num(HEARTBEATS_PER_HOUR), [("(beats)", 1)]))
        if stochastic:
            events += self._alarms(channels)
        formulas = [*laws, *(expr for event in model.events for expr in event.formulas)]
        used = (
            dependency_order(model.definitions, (n for expr in formulas for n in symbols(expr)))
            if model.definitions
            else []
        )
        rules = [
            f'<assignmentRule variable="{self.ids[n]}">{self._math(model.definitions[n])}</assignmentRule>'
            for n in used
        ]
        self._defined = "".join(f'<parameter id="{self.ids[name]}" constant="false"/>' for name in used)
        self._dynamics = _listed("Rules", rules) + _listed("Reactions", reactions) + _listed("Events", events)

    def values(self, model: Model) -> list[float]:
        return [evaluate_leniently(expr, model.numbers) for expr in self.parameters]

    def text(self, state: Sequence[float] = (), values: Sequence[float] = ()) -> str:
        """Without numbers, it is the same for every setting of the model."""

        def attribute(numbers: Sequence[float], n: int) -> str:
            return repr(float(numbers[n]) if n < len(numbers) else 0.0).replace("inf", "INF").replace("nan", "NaN")

        species = (
            f'<species id="s{n}" compartment="c" initialAmount="{attribute(state, n)}" hasOnlySubstanceUnits="true" '
            'boundaryCondition="false" constant="false"/>'
            for n in range(self.size)
        )
        parameters = (
            f'<parameter id="k{n}" value="{attribute(values, n)}" constant="true"/>'
            for n in range(len(self.parameters))
        )
        return (
            '<?xml version="1.0" encoding="UTF-8"?>\n'
            '<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2"><model id="m">'
            + _listed("Compartments", ['<compartment id="c" spatialDimensions="3" size="1" constant="true"/>'])
            + _listed("Species", species)
            + _listed("Parameters", [*parameters, self._defined])
            + f"{self._dynamics}</model></sbml>"
        )

    def _law(self, channel: Channel) -> Expr:
        if not self.stochastic:
            return channel.macroscopic_rate
        return channel.propensity if self._is_fixed(channel.coefficient) else op("max", channel.propensity, Num(0))

    def _alarms(self, channels: Sequence[Channel]) -> list[str]:
        """roadrunner would fire a negative law backwards, so an event reports it instead."""
        culprit: Expr = Num(0)
        laws = {n: one for n, one in enumerate(channels) if not self._is_fixed(one.coefficient)}
        tests = [op("*", Num(n + 1), op("<", replace(one, needs=()).propensity, Num(-1e-9))) for n, one in laws.items()]
        if not tests:
            return []
        culprit = op("max", culprit, *tests)
        trigger = (
            f'<trigger initialValue="true" persistent="true">{self._math(op(">", culprit, Num(0)), True)}</trigger>'
        )
        assignment = f'<eventAssignment variable="s{self.size - 2}">{self._math(culprit)}</eventAssignment>'
        return [f'<event useValuesFromTriggerTime="true">{trigger}{_listed("EventAssignments", [assignment])}</event>']

    def _reaction(self, number: int, law: Expr, changes: Iterable[tuple[str, float]]) -> str:
        sides: tuple[list[str], list[str]] = [], []
        for name, change in changes:
            reference = (
                f'<speciesReference species="{self.ids[name]}" stoichiometry="{abs(change)!r}" constant="true"/>'
            )
            sides[change > 0].append(reference)
        inside = (
            f"{_listed('Reactants', sides[0])}{_listed('Products', sides[1])}<kineticLaw>{self._math(law)}</kineticLaw>"
        )
        return f'<reaction id="r{number}" reversible="false">{inside}</reaction>'

    def _event(self, event: Event) -> str:
        flags = f'initialValue="{event.initially_true}" persistent="{event.persistent}"'.replace(
            "True", "true"
        ).replace("False", "false")
        parts = [f"<trigger {flags}>{self._math(event.trigger, True)}</trigger>"]
        parts += [
            f"<{tag}>{self._math(expr)}</{tag}>"
            for tag, expr in (("priority", event.priority), ("delay", event.delay))
            if expr
        ]
        assignments = []
        for one in event.assignments:
            value = op("*", one.value, one.factor)
            if self.stochastic and one.target in self.model.initial:
                value = op("floor", op("+", value, Num(0.5)))
            assignments.append(
                f'<eventAssignment variable="{self.ids[one.target]}">{self._math(value)}</eventAssignment>'
            )
        inside = "".join(parts) + _listed("EventAssignments", assignments)
        return f'<event useValuesFromTriggerTime="{str(event.values_from_trigger).lower()}">{inside}</event>'

    def _is_fixed(self, expr: Expr) -> bool:
        return self.ids.keys().isdisjoint(symbols(expr)) and not uses_time(expr)

    def _math(self, expr: Expr, condition: bool = False) -> str:
        inside = self._test(expr) if condition else self._term(expr)
        return f'<math xmlns="http://www.w3.org/1998/Math/MathML">{inside}</math>'

    def _test(self, expr: Expr) -> str:
        if isinstance(expr, Num | Sym) or expr.name not in _CONDITIONS:
            return f"<apply><neq/>{self._term(expr)}<cn>0</cn></apply>"
        inside = "".join(map(self._test if expr.name.isalpha() else self._term, expr.args))
        return f"<apply><{_TAGS.get(expr.name, expr.name)}/>{inside}</apply>"

    def _term(self, expr: Expr) -> str:
        if id(expr) not in self._written:
            self._written[id(expr)] = expr, self._write(expr)
        return self._written[id(expr)][1]

    def _write(self, expr: Expr) -> str:
        if isinstance(expr, Num):
            return _number(expr.value)
        if self._is_fixed(expr):
            return f"<ci>{self.parameters.setdefault(expr, f'k{len(self.parameters)}')}</ci>"
        if isinstance(expr, Sym):
            return f"<ci>{self.ids[expr.name]}</ci>"
        name, args = expr.name, expr.args
        if name == "time":
            return _TIME
        if name in _CONDITIONS:
            name, args = "if", (expr, Num(1), Num(0))
        if name == "if":
            piece = f"<piece>{self._term(args[1])}{self._test(args[0])}</piece>"
            return f"<piecewise>{piece}<otherwise>{self._term(args[2])}</otherwise></piecewise>"
        if name == "mod":
            return self._term(op("-", args[0], op("*", args[1], op("floor", op("/", *args)))))
        if name == "sqrt":
            return self._term(op("^", args[0], Num(0.5)))
        if name == "gamma":
            name, args = "factorial", (op("-", args[0], Num(1)),)
        return f"<apply><{_TAGS.get(name, name)}/>{''.join(map(self._term, args))}</apply>"


def needs_heartbeat(model: Model) -> bool:
    """roadrunner looks at triggers and rates only after a firing, so in a quiet tube it would sleep through them."""
    triggers = [event.trigger for event in model.events]
    return model.follows_time() or model.follows_time(triggers) or any(event.delay for event in model.events)
