"""From a model to its time courses."""

from .cost import refuse_if_endless, seconds_per_hour
from .courses import MAX_CELLS, analysed, default_method, observed, simulate, summarise
from .ensembles import each_run
from .methods import engine_name, method_for, noisy_tube, stream

__all__ = [
    "MAX_CELLS", "analysed", "default_method", "each_run", "engine_name", "method_for", "noisy_tube", "observed",
    "refuse_if_endless", "seconds_per_hour", "simulate", "stream", "summarise",
]  # fmt: skip
