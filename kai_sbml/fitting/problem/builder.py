"""The one builder: a model and an experiments file -> a `Problem`. The flags of `fit` become such a file first."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...analysis.days import Days
from ...core.arrays import are_fractions
from ...core.defaults import DEFAULT_HOURS
from ...core.expressions import Expr, Num, Sym, evaluate, symbols
from ...core.growth import as_counted, follows_size
from ...core.network import Model, Network
from ...core.units import AMOUNT, NUMBER
from ...data import Trace
from ...dynamics import Run, solve
from ...errors import KaiError, closest, collected_notes, located, note
from ...loading.protocol import protocol_for, setting_step
from ...loading.settings import SCALES, beneath, configure, hours_in, spelt_out, value_of
from ...rules.parser import parse_quantity
from ...rules.wildcards import is_pattern, matches
from ...rules.yaml_reader import is_true, plain, where
from ...simulation import analysed, observed
from . import provenance
from .definition import PEAK, Experiment, Parameter, Problem, Series
from .experiments import OF_THE_RHYTHM, Evidence
from .flags import Pair, TraceOptions, tubes_in
from .parameters import ADDED, age_for, free_constants, period_for_ages, series_of, verdict_of

FEW_POINTS = 5  # a trace with fewer cannot show its own noise

Entry = Mapping[str, Any]  # one experiment, as it was parsed


def _settable(model: Model) -> set[str]:
    return {*model.constants, *model.initial, *model.rule_symbols, *(SCALES if model.totals else ["beta"])}


def _has(model: Model, name: str) -> bool:
    return bool(matches(name, model.constants)) if is_pattern(name) else name in _settable(model)


def lacks(model: Model, evidence: Evidence, entry: Entry) -> str:
    """The first thing that the experiment sets or sees and the model has not, if any."""
    protocol = evidence.protocol_of(entry) or {}
    changes = [entry.get("set", {}), entry.get("peak_after_dawn", {}).get("night", {}), entry.get("free", [])]
    changes += [step.get(key, {}) for step in protocol.get("steps", []) for key in ("add", "remove", "set")]
    changes.append(protocol.get("follow", {}))
    seen = [level.get("of", entry.get("observe", "p")) for level in entry.get("levels", [])]
    seen += [name for one in entry.get("traces", []) for name in one["match"]]
    if any(key in entry for key in (*OF_THE_RHYTHM, "oscillates", "peak_after_dawn")):
        seen.append(entry.get("observe", "p"))
    visible = {*model.observables, *model.initial, *model.extras, *model.definitions, *model.constants}
    missing = [name for one in changes for name in one if not _has(model, name)]
    return str(next(iter([*missing, *(name for name in seen if name not in visible)]), ""))


def check_base(models: Sequence[Model], evidence: Evidence) -> None:
    """A name that no model has may be misspelt."""
    known = {*SCALES}.union(*map(_settable, models))
    for name in (name for name in evidence.base if name not in known and not matches(name, known)):
        hint = f" Did you mean '{match}'?" if (match := closest(name, sorted(known), 0.9)) else ""
        note(f"{evidence.name}: no model has '{name}', so that part of the base is left out.{hint}")


def at_base(model: Model, evidence: Evidence) -> Model:
    """The base lies beneath the model's settings, and so beneath a fit. A fitted file already holds its own."""
    held = model.fit.get("base", {})
    base = {
        str(name): str(text)
        for name, text in evidence.base.items()
        if (name in SCALES or _has(model, name)) and held.get(name) != str(text)
    }
    with located(where(evidence.base), "base"):
        model = beneath(model, base) if base else model
    earlier = float(model.fit.get("beta", 1))
    unscaled = model.unscaled and replace(model.unscaled, beta=model.unscaled.beta * earlier)
    return replace(model, beta=model.beta * earlier, unscaled=unscaled)


def evidence_problem(model: Model, evidence: Evidence, free: Mapping[str, Any], prior: float | None = None) -> Problem:
    """Of every experiment in `evidence`; each has to apply to the model."""
    model = at_base(model, evidence)
    builder = _Builder(model, evidence, prior, free_constants(model.before_scaling, free, prior))
    for name, entry in evidence.experiments.items():
        try:
            builder.add(str(name), entry)
        except KaiError as error:
            if (where(name) and str(error).startswith(where(name).rpartition(":")[0])) or evidence.from_flags:
                raise
            raise KaiError(f"experiment '{name}': {error}", where(name)) from None
    parameters = tuple(builder.parameters)
    if clash := [one.name for one in parameters if one.role != "constant" and one.name in model.constants]:
        raise KaiError(f"the fit needs the name '{clash[0]}'. Rename that constant.", model.name)
    series = [one for experiment in builder.experiments for one in experiment.series if not one.is_verdict]
    points = sum(len(one.values) for one in series)
    if not prior and series and not any(one.kind for one in series) and points <= len(parameters):
        raise KaiError(f"{points} measurements cannot fix {len(parameters)} parameters. Free fewer.")
    readouts = {f"({column})": as_counted(model, column) for one in builder.experiments for column in one.columns}
    formulas = {one.name: one.formula_value for one in parameters if one.formula_value}
    return Problem(model.ready_to_vary(), parameters, tuple(builder.experiments), readouts, {}, formulas)


@dataclass
class _Builder:
    model: Model
    evidence: Evidence
    prior: float | None
    parameters: list[Parameter]
    experiments: list[Experiment] = field(default_factory=list)
    count: int = 0  # of traces
    period_h: float | None = None  # by which the ages of tubes are bounded

    def add(self, name: str, entry: Entry) -> None:
        texts, protocol = plain(entry.get("set", {})), self.evidence.protocol_of(entry)
        there = configure(self.model, texts, for_whole_tube=True)
        if protocol_for(protocol or {}, there).mix:
            raise KaiError("a fit cannot start from mixed samples. Use a protocol of timed steps.")
        tube = self._with_own_constants(Experiment(name, (), {}, texts, protocol=protocol), entry)
        observe = str(entry.get("observe", "p"))
        if rhythm := self._rhythm(name, entry, there, observe):
            if "follow" in (protocol or {}):
                raise KaiError("a rhythm's figures need constant conditions, and 'follow' varies them. Give traces.")
            if any("every" in step and "until" not in step for step in (protocol or {}).get("steps", [])):
                raise KaiError("a tube that is treated without end does not settle by itself. Give its levels.")
            self._keep(replace(tube, series=tuple(rhythm), settled=True), [analysed(there, observe)])
        if levels := [self._level(name, level, there, observe) for level in entry.get("levels", [])]:
            self._keep(replace(tube, series=tuple(levels)), [str(one.get("of", observe)) for one in entry["levels"]])
        if "peak_after_dawn" in entry:
            self._keep(self._in_days(tube, entry["peak_after_dawn"], there), [observe])
        for source in entry.get("traces", []):
            with located(where(source)):
                for pairs in tubes_in(self.evidence, source):
                    self._traces(tube, pairs, source, entry)

    def _keep(self, experiment: Experiment, columns: list[str]) -> None:
        self.experiments.append(replace(experiment, columns=tuple(dict.fromkeys(columns))))

    def _with_own_constants(self, tube: Experiment, entry: Entry) -> Experiment:
        """They start where the experiment sets them, before its alpha and beta, or where an earlier fit left them."""
        if not entry.get("free"):
            return tube
        texts, settings = dict(tube.texts), {}
        unscaled = configure(self.model, {key: texts[key] for key in texts if key not in SCALES}, for_whole_tube=True)
        stored = provenance.own_constants(self.model, self.evidence, entry)
        for own in free_constants(unscaled, dict.fromkeys(plain(entry["free"])), self.prior):
            value = stored.get(own.name, own.value)
            bounds = {"value": value, "low": min(own.low, value), "high": max(own.high, value)}
            self.parameters.append(replace(own, name=f"{own.name} in {tube.name}", role="own", **bounds))  # type: ignore[arg-type]
            settings[own.name] = Sym(self.parameters[-1].name)
            if not own.formula_value:
                texts.pop(own.name, None)
        return replace(tube, settings=settings, texts=texts)

    def _rhythm(self, name: str, entry: Entry, model: Model, observe: str) -> list[Series]:
        found = [
            _measured(name, key, Sym(f"({key})"), entry[key], 0.0, model, None if key == "period" else observe)
            for key in OF_THE_RHYTHM
            if key in entry
        ]
        if "oscillates" in entry:
            found.append(verdict_of(name, is_true(entry["oscillates"]), "oscillates"))
        elif any(one.kind in ("period", "amplitude") and one.values[0] > 0 for one in found):
            found.append(verdict_of(name, True, "implied"))
        return found

    def _level(self, name: str, entry: Entry, model: Model, observe: str) -> Series:
        column, time_h = str(entry.get("of", observe)), hours_in(entry["at"], "at")
        return _measured(name, f"{column} at {time_h:g} h", Sym(f"({column})"), entry, time_h, model, column)

    def _in_days(self, tube: Experiment, entry: Entry, model: Model) -> Experiment:
        days = Days(
            hours_in(entry["day"], "day"), hours_in(entry.get("period", 24), "period"), int(entry.get("on_day", 3))
        )
        if tube.protocol or not 0 < days.day_h < days.period_h:
            raise KaiError("a peak after dawn needs a day that is a part of the period, and no protocol.", where(entry))
        night = dict(spelt_out(model, plain(entry["night"])))
        with collected_notes():
            for name, text in night.items():
                if name in model.rule_symbols:
                    raise KaiError(f"'{name}' has a rule of its own. Give it a value for the day under 'set'.")
                setting_step(model, 0.0, name, text)  # refuses what cannot change in mid-run
        series = _measured(tube.name, "peak after dawn", Sym(PEAK), entry, 0.0, model, None)
        return replace(tube, series=(series,), days=days, night=night)

    def _traces(self, tube: Experiment, pairs: list[Pair], source: Entry, entry: Entry) -> None:
        """Of one tube."""
        noise = source.get("noise")
        named = f"{ADDED}noise_{noise}" if noise is not None and str(noise).isidentifier() else ""
        percent, scale, drift = (is_true(source.get(key, False)) for key in ("percent", "scale", "drift"))
        known = None if noise is None or named else _positive(self.model, noise, "observable")
        options, series = TraceOptions(percent, scale, drift, noise=known), []
        for observable, trace in pairs:
            _check_trace(self.model, observable, trace, options)
            self.count += 1
            shared = named or (self._noise_of_longest(observable) if len(trace.values) < FEW_POINTS else "")
            one, own = series_of(self.count, observable, trace, options, shared)
            series.append(one if self.evidence.from_flags else replace(one, name=f"{tube.name}: {one.name}"))
            self.parameters += [new for new in own if all(new.name != old.name for old in self.parameters)]
        settled, age = is_true(entry.get("settled", False)), ""
        if settled and (counts := [name for name, _ in pairs if follows_size(self.model, name)]):
            raise KaiError(
                f"'{counts[0]}' rises and halves with the cell cycle, so it does not settle. Match a concentration "
                "or a ratio, or leave 'settled' out and free the starts."
            )
        if settled or is_true(entry.get("phase", False)):
            if not settled:
                self.period_h = self.period_h or period_for_ages(self.model, pairs[0][0])
            self.parameters.append(age_for(len(self.experiments) + 1, None if settled else self.period_h))
            age = self.parameters[-1].name
        if settled and not tube.protocol and is_true(entry.get("oscillates", True)):
            series.append(verdict_of(tube.name, True, "implied"))
        self._keep(replace(tube, series=tuple(series), age=age, settled=settled), [name for name, _ in pairs])

    def _noise_of_longest(self, observable: str) -> str:
        """The name of the noise of the longest trace of this observable, among those that have one of their own."""
        sources = [source for entry in self.evidence.experiments.values() for source in entry.get("traces", [])]
        every = [(source, *pair) for source in sources for pairs in tubes_in(self.evidence, source) for pair in pairs]
        alike = [
            (len(trace.values), -number)
            for number, (source, name, trace) in enumerate(every, start=1)
            if name == observable and source.get("noise") is None
        ]
        return f"{ADDED}noise_{-max(alike)[1]}" if alike else ""


NO_FRACTION = 2  # noise may lift a measured fraction above 1, but not above this


def _is_fraction(model: Model, column: str) -> bool:
    """It has no unit, no constant but a total or the volume scales it, and it stays between 0 and 1 for some days."""
    if not isinstance(model, Network) or model.observable_dimensions.get(column) != NUMBER:
        return False
    formula = as_counted(model, column)
    read = {node.name for node in model.nodes([model.readout(column)]) if isinstance(node, Sym)}
    if read.intersection(model.constants) - {*model.totals, *model.volumes}:
        return False
    with collected_notes():
        (run,) = solve([Run(model, np.linspace(0, DEFAULT_HOURS, 101))], [formula])
    return not run.failure and are_fractions(run.rows)


def _check_trace(model: Model, observable: str, trace: Trace, options: TraceOptions) -> None:
    observed(model, observable)
    if trace.time_h[0] < 0:
        raise KaiError(f"'{trace.name}' starts before time 0, when the model does. Give --from 0.")
    if (
        not (options.percent or options.scale)
        and np.median(trace.values) > NO_FRACTION
        and _is_fraction(model, observable)
    ):
        raise KaiError(
            f"{observable} is a fraction, and '{trace.name}' is not. Give --percent, or --scale for other units."
        )


def _measured(
    name: str, kind: str, level: Expr, entry: Mapping[str, Any], time_h: float, model: Model, column: str | None
) -> Series:
    """`column` is None for a time."""
    with located(where(entry), kind):
        value, sd = _number(model, entry["value"], column), _positive(model, entry["sd"], column)
        if column and value > NO_FRACTION and _is_fraction(model, column):
            raise KaiError(f"{column} is a fraction. Write 0.4 for 40 %.")
    return Series(f"{name}: {kind}", np.array([time_h]), np.array([value]), level, Num(sd), kind=kind)


def _number(model: Model, text: Any, column: str | None) -> float:
    if column is None:
        return hours_in(text, "the time")
    if not symbols(expr := parse_quantity(str(text), model.units)) and getattr(expr, "dimension", None) == NUMBER:
        return evaluate(expr, {})
    dimensions = getattr(model, "observable_dimensions", {})
    return value_of(model, text, dimensions.get(column, AMOUNT if column in model.initial else None))


def _positive(model: Model, text: object, column: str | None) -> float:
    if not 0 < (number := _number(model, text, column)) < math.inf:
        raise KaiError("a standard deviation must be above zero.", where(text))
    return number
