"""Ways to lower a function of a vector within bounds. They know nothing of models.

`descent` goes downhill from one start. `annealing` and `evolution` are global, and each is an `Optimiser`.
"""

from __future__ import annotations

from typing import NamedTuple, Protocol

from ...core.arrays import Floats


class Cloud(NamedTuple):
    """The normal distribution from which trials are drawn."""

    centre: Floats
    covariance: Floats


class Scores(NamedTuple):
    """A row for each trial."""

    costs: Floats  # by which they are ranked; infinite for one that could not be run
    residuals: Floats  # whose squares make up the cost, or a smoother likeness of it
    units: Floats  # of each residual, which may be the trial's own, as a fitted noise is


class Optimiser(Protocol):
    """The caller asks for a generation of trials, and tells their scores, until it has ended."""

    has_ended: bool

    @property
    def cloud(self) -> Cloud:
        """Where it would look next."""

    def ask(self) -> Floats: ...

    def tell(self, scores: Scores, progress: float) -> None:
        """`progress` is the share of its budget that is spent. At 1 it ends."""
