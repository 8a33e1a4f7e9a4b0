"""The rhythm of each trace of a bench file."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from threadpoolctl import threadpool_limits

from ..core.files import PathLike
from ..core.records import versions
from ..data import Trace, Traces, read_traces
from ..rhythms import TOO_SHORT, Rhythm, rhythm

if TYPE_CHECKING:
    import pandas as pd

FIGURES = (
    "verdict",
    "oscillates",
    "period_h",
    "period_low_h",
    "period_high_h",
    "amplitude",
    "phase_h",
    "damping_per_h",
    "mean",
)


def rhythms_of(traces: Sequence[Trace]) -> list[Rhythm]:
    import scipy.optimize  # noqa: F401  (so that its BLAS is loaded before the threads are limited)

    with threadpool_limits(1):
        return [
            rhythm(one.time_h, one.values)
            if one.time_h[0] < one.time_h[-1]
            else Rhythm(TOO_SHORT, math.nan, one.values.min(), one.values.max(), one.values.mean())
            for one in traces
        ]


def rhythm_table(traces: Traces, found: Sequence[Rhythm]) -> pd.DataFrame:
    import pandas as pd

    table = pd.DataFrame(
        {"name": trace.name, **{figure: getattr(one, figure) for figure in FIGURES}, "points": len(trace.values)}
        for trace, one in zip(traces, found, strict=True)
    ).astype({"oscillates": "boolean"})
    table.attrs = {"source": traces.taken, "versions": versions()}
    return table


def measure_rhythms(file: PathLike | Traces, **reading: Any) -> pd.DataFrame:
    """A row per trace, as `rhythm` judges it. `reading` goes to `read_traces`.

    The amplitude is from trough to peak, without the trend; `phase_h` is the first peak after time 0.
    """
    traces = file if isinstance(file, Traces) else read_traces(file, **reading)
    return rhythm_table(traces, rhythms_of(traces))
