"""A protocol's `mix`: samples that are incubated apart, and pooled at time 0."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..core.network import Model
from ..core.units import NUMBER, TIME
from ..errors import KaiError, collected_notes, located
from ..rules.yaml_reader import plain, where
from .settings import configure, value_of


@dataclass(frozen=True)
class Sample:
    age_h: float  # how long it was incubated before mixing
    share: float  # of the mixture's volume
    set: tuple[tuple[str, str], ...] = ()  # its own settings, as written

    def tube(self, model: Model) -> Model:
        """A whole tube of what it is taken from."""
        with collected_notes():  # they were given as the protocol was read
            return configure(model, dict(self.set), for_whole_tube=True)

    def part_of(self, tube: Model, model: Model) -> float:
        """How much of that tube it is."""
        return self.share * math.prod(model.values[name] / tube.values[name] for name in model.volumes[:1])


def is_self_contained(model: Model) -> bool:
    """Whether its amounts alone say how it goes on."""
    return not (model.varying or model.events or model.follows_time())


def read_samples(entries: Sequence[Mapping[str, Any]], model: Model) -> tuple[Sample, ...]:
    if entries and model.doubling:
        raise KaiError("cells cannot be pooled as samples of a tube are. Leave 'mix' out.", where(entries))
    parts = [read_value(model, entry.get("parts", 1), NUMBER, "parts") for entry in entries]
    if not all(parts):
        raise KaiError("every sample needs more than 0 parts. Remove the empty one.", where(entries))
    samples = []
    for entry, part in zip(entries, parts, strict=True):
        settings = plain(entry.get("set", {}))
        try:
            tube = configure(model, settings, for_whole_tube=True)
        except KaiError as error:
            raise KaiError(str(error), where(entry.get("set"))) from None
        if not (is_self_contained(model) and is_self_contained(tube)):
            cause = "it has events, rate rules or a clock"
            raise KaiError(f"samples of {model.name} cannot be pooled: {cause}.", where(entries))
        if differing := _unpooled(model, tube):
            cause = f"'{differing[0]}' is a boundary species, or one of several compartments, and so cannot be pooled"
            raise KaiError(f"{cause}. Give all samples the same.", where(entry.get("set")))
        age_h = read_value(model, entry["age"], TIME, "age")
        samples.append(Sample(age_h, part / math.fsum(parts), tuple(settings.items())))
    return tuple(samples)


def _unpooled(model: Model, tube: Model) -> list[str]:
    fixed = [*model.boundary, *(model.volumes if len(model.volumes) > 1 else ())]
    return [name for name in fixed if name in model.values and tube.values[name] != model.values[name]]


def pool_of(model: Model, samples: Sequence[Sample]) -> Model:
    """The mixture has the model's constants, and the totals that its samples bring."""
    if not any(sample.set for sample in samples):
        return model
    tubes = [sample.tube(model) for sample in samples]
    parts = [sample.part_of(tube, model) for sample, tube in zip(samples, tubes, strict=True)]
    totals = {
        name: math.fsum(part * tube.values[name] for part, tube in zip(parts, tubes, strict=True))
        for name in model.totals
    }
    return (
        model if all(math.isclose(totals[name], model.values[name]) for name in totals) else model.with_values(totals)
    )


def read_value(model: Model, text: Any, needed: Any, context: str) -> float:
    with located(where(text), context):
        return value_of(model, text, needed)
