"""What a format is asked to write."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from ..core.defaults import default_points
from ..errors import KaiError
from .options import DEFAULT_LEVEL

if TYPE_CHECKING:
    from ..core.network import Network
    from ..importing.model import ImportedSbml
    from ..loading.protocol import ProtocolLike, Step


@dataclass(frozen=True)
class Request:
    network: Network | ImportedSbml
    path: Path
    stochastic: bool
    level: str | None  # None for the default, or for an SBML file's own
    steps: tuple[Step, ...]
    hours: float
    pooled: bool = False
    protocol: ProtocolLike | None = None  # that `steps` came from
    own_solver: bool = False  # whether the format chooses its solver, so that the model needs no help to be run right

    def __post_init__(self) -> None:
        if self.stochastic and self.network.doubling:
            cause = "no other tool can share a cell's molecules out at random when it divides."
            raise KaiError(f"{cause} Run 'kai-sbml simulate --method ssa', or drop --stochastic.", self.network.name)

    def sbml(self) -> str:
        from ..core.network import Network
        from .imported import imported_to_sbml
        from .sbml import network_to_sbml
        from .timing import with_heartbeat

        if not isinstance(self.network, Network):
            return imported_to_sbml(self.network, self.stochastic, self.level, self.needs_heartbeat)
        network = with_heartbeat(self.network) if self.needs_heartbeat else self.network
        look_every_h = None if self.own_solver or self.stochastic else self.longest_step_h
        level = self.level or DEFAULT_LEVEL
        return network_to_sbml(network, self.stochastic, level, self.steps, self.pooled, look_every_h)

    @property
    def needs_heartbeat(self) -> bool:
        """Whether something can happen with no reaction to set it off. roadrunner's Gillespie would miss that, and so
        would COPASI's while nothing can fire."""
        timed = bool(self.steps) or getattr(self.network, "follows_the_clock", False) or self.network.follows_time()
        return self.stochastic and timed

    @cached_property
    def longest_step_h(self) -> float | None:
        """That a solver may take without striding over something that is timed to happen. None if any will do."""
        from ..core.growth import undiluted
        from ..core.network import Network

        network = self.network  # a cell's divisions are events, which no solver strides over
        network = undiluted(network) if isinstance(network, Network) and network.doubling else network
        if not network.timed:
            return None
        from .timing import longest_step_h

        return longest_step_h(network, self.steps, self.hours)

    @property
    def duration(self) -> float:
        """In the file's own unit of time."""
        return self.hours / self.network.hours_per_unit

    @property
    def intervals(self) -> int:
        return default_points(self.hours) - 1

    @property
    def plotted(self) -> str:
        names = [*self.network.observables, *self.network.state]
        return "p" if "p" in names else next(iter(names), "")
