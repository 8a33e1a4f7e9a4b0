"""`long_term`: where each of many models settles, to a stated accuracy.

A run goes on, stretch by stretch, until its state is at rest or returns: see `verdicts/`. Where more digits are asked
of a cycle than a run gives cheaply, Newton's method finds it from a loop that nearly closes: see
`attractors/polishing.py`.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..core.arrays import Floats
from ..core.network import Model
from ..equations.scheduling import Task, side_by_side
from ..equations.simulator import Tick, ignore
from ..errors import KaiError
from ..rhythms.result import DAMPED, STEADY, SUSTAINED
from ..rhythms.smooth import smooth_rhythm
from .attractors.tolerances import MAX_VARIABLES
from .engines import LANES
from .outcomes import LimitCycle, Outcome, Undecided
from .recorder import Question, Recorder
from .verdicts import judging
from .verdicts.accuracy import (
    BY_EYE,
    EXACT,
    PRECISE,
    first_tolerance,
    is_small,
    tolerance_for,
)
from .verdicts.resting import Rest, rest_of
from .verdicts.timing import timing_of

FIRST_HOURS, PATIENCE = 120.0, 50  # by default a run is given up after this many times its first stretch


def long_term(
    models: Sequence[Model],
    columns: Sequence[str],
    accuracy: float = BY_EYE,
    hours: float = FIRST_HOURS,
    max_hours: float | None = None,
    *,
    starts: Sequence[Floats] | None = None,
    whole: bool = False,
    patient: bool = False,
    tick: Tick = ignore,
    presume: bool = False,
    engine: str = LANES,
) -> list[Outcome]:
    """An outcome for each model. The package's docstring has the contract.

    The verdict is about the variables that can affect the `columns`; about all but waste products, if the `whole` model
    is asked for; and with no columns, about every one. `hours` is a first run of a few periods. EXACT needs a model
    that `is_reducible`.

    With `presume`, a run stops as soon as its first column shows where it is heading, and is Undecided with that guess.
    """
    max_hours = max_hours or hours * PATIENCE
    question = Question(columns, accuracy, min(hours, max_hours), max_hours, whole, patient, tick, engine)

    def outcome(model: Model, start: Floats | None) -> Task[Outcome]:
        try:
            return (yield from (_presumed if presume else _settled)(model, start, question))
        except KaiError as error:
            return Undecided(model=model, columns=columns, hours=0.0, reason=error.message.rstrip("."), failure=error)

    given = [None] * len(models) if starts is None else starts
    return side_by_side([outcome(model, start) for model, start in zip(models, given, strict=True)], tick)


def is_reducible(model: Model) -> bool:
    """Whether Newton's method can take its cycles."""
    return 0 < len(model.state) <= MAX_VARIABLES and not (model.events or model.follows_time())


def _settled(model: Model, start: Floats | None, question: Question) -> Task[Outcome]:
    is_exact = question.accuracy <= EXACT and bool(question.columns)
    if is_exact:
        from .attractors.reduction import check_autonomous

        check_autonomous(model := model.ready_to_change(model.constants))
    may_polish = question.accuracy < PRECISE and is_reducible(model) and bool(question.columns)
    always_polishes = is_exact or (may_polish and is_small(model) and not model.has_corners)
    accuracy = BY_EYE if is_exact else question.accuracy
    tolerance = first_tolerance(model, accuracy)
    recorder, timing = Recorder(model, start, question, tolerance), timing_of(model)
    while True:
        record = yield from recorder.next_stretch()
        is_last = recorder.has_ended
        # Something may be timed to disturb a rest at any moment. Newton's method makes one exact that is only near.
        nearness = max(accuracy, BY_EYE) if may_polish else accuracy
        rest = rest_of(record, nearness) if is_last or not model.timed else ""
        if isinstance(rest, Rest):
            return judging.steady_state(model, record, rest, np.concatenate(recorder.traces).ravel())
        back = judging.cycle_in(record, accuracy)
        is_cycle = back is not None and not back.unsettled
        if is_cycle and model.timed and not is_last and timing.may_change_later(record.end, question.max_hours):
            continue
        # Near the onset of a rhythm a run takes ever longer to settle, and Newton's method does not.
        if back and (always_polishes or (may_polish and is_last and not is_cycle)):
            from .attractors.polishing import FAMILY, polished

            exact = polished(model, record, back, question.whole, question.hours)
            if isinstance(exact, LimitCycle):
                return exact
            if is_exact and (exact == FAMILY or is_last):
                return judging.undecided(model, record, back, exact)
        if back and is_cycle and not is_exact:
            if not question.columns:
                return judging.undecided(model, record, None, "it keeps going round")
            return judging.limit_cycle(model, (yield from recorder.closer_look(record, back.period_h, accuracy)), back)
        if is_last:
            return judging.undecided(model, record, back, rest)
        recorder.adapt(record, back, accuracy)


def _presumed(model: Model, start: Floats | None, question: Question) -> Task[Outcome]:
    """By the look of one curve, which a slow variable can fool."""
    recorder = Recorder(model, start, question, tolerance_for(question.accuracy))
    while True:
        record = yield from recorder.next_stretch()
        seen = smooth_rhythm(record.times_h, record.levels[:, 0], question.accuracy)
        ticks = {SUSTAINED: True, DAMPED: False, STEADY: False}.get(seen.verdict)
        if ticks is None and isinstance(rest_of(record, question.accuracy), Rest):  # the state may tell sooner
            ticks = False
        if ticks is not None or recorder.has_ended:
            break
    found = Undecided(
        model=model,
        columns=question.columns,
        hours=record.end.time_h,
        reason="it was only presumed",
        end=record.end,
        levels=record.levels[-1].copy(),
        presumed_to_tick=ticks,
    )
    if ticks:
        return replace(found, last_swing=record.last_loop(seen.period_h))
    return judging.with_last_swing(found, record)
