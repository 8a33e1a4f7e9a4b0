"""How exactly a model is solved, at each stage of a fit."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Accuracy:
    tolerance: float  # of a time course
    rhythm: float  # as for `long_term`
    periods: int  # within which a tube has to settle
    presumes: bool = False  # as for `long_term`
    is_patient: bool = False


# Each gives a tube longer than the one before it. So what has settled for one, settles for the next.
ROUGH = Accuracy(1e-4, 3e-2, 12, presumes=True)  # to rank thousands of trials
SURE = Accuracy(1e-5, 3e-3, 40)  # to rank those near an optimum, where a guess at a verdict would be played upon
FINE = Accuracy(1e-7, 2e-4, 80)  # for a descent
EXACT = Accuracy(1e-9, 1e-5, 250, is_patient=True)  # for what is reported
