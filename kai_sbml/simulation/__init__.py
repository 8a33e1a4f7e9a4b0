"""From a model to its time courses."""

from .cost import refuse_if_endless, seconds_per_hour
from .courses import MAX_CELLS, default_method, observed, simulate, summarise, trajectory
from .tubes import follow, open_tube, stream

__all__ = [
    "MAX_CELLS", "default_method", "follow", "observed", "open_tube", "refuse_if_endless", "seconds_per_hour",
    "simulate", "stream", "summarise", "trajectory",
]  # fmt: skip
