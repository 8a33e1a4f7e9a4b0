"""The rhythm of each trace of a bench file."""

from __future__ import annotations

import cmath
import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Any, TypedDict

import numpy as np
from threadpoolctl import threadpool_limits

from ..core.outputs import PathLike
from ..core.records import attach, versions
from ..data import Trace, Traces, read_traces
from ..data.plate_layout import with_samples
from ..data.sources import TableLike
from ..rhythms import Rhythm
from ..rhythms.choice import half_interval
from ..rhythms.measured import measured_rhythm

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
LATER_FIGURES = ("phase_low_h", "phase_high_h", "r_squared", "reason")
EVIDENCE = ("amplitude_bound", "candidate_period_h", "evidence", "evidence_needed", "phase_jump_h", "phase_jump_at_h")


class Replicates(TypedDict):
    sample: str
    n: int  # of its traces that have a period
    traces: int
    period_h: float
    period_low_h: float
    period_high_h: float
    phase_h: float
    phase_agreement: float  # from 0 to 1


@dataclass(frozen=True)
class TracesSummary:
    """The `.attrs` of the rhythms of a bench file."""

    source: Mapping[str, object]  # what was read: see `Traces.taken`
    replicates: list[Replicates]
    versions: dict[str, str]


def rhythms_of(traces: Sequence[Trace], period_h: tuple[float, float] | None = None) -> list[Rhythm]:
    import scipy.optimize  # noqa: F401  (so that its BLAS is loaded before the threads are limited)

    with threadpool_limits(1):
        return [measured_rhythm(one.time_h, one.values, period_h=period_h) for one in traces]


def rhythm_table(traces: Traces, found: Sequence[Rhythm], layout: PathLike | None = None) -> pd.DataFrame:
    import pandas as pd

    named = with_samples(traces, layout) if layout else traces
    table = pd.DataFrame(
        {"name": trace.name, **{figure: getattr(one, figure) for figure in FIGURES}, "points": len(trace.values)}
        | {figure: getattr(one, figure) for figure in LATER_FIGURES}
        | {"sample": trace.sample}
        | {figure: getattr(one, figure) for figure in EVIDENCE}
        for trace, one in zip(named, found, strict=True)
    ).astype({"oscillates": "boolean"})
    groups = [(name, rows) for name, rows in table.groupby("sample", sort=False) if name and (layout or len(rows) > 1)]
    replicates = [_summary(str(sample), own) for sample, own in groups]
    attach(table, asdict(TracesSummary(traces.taken, replicates, versions())))
    return table


def _summary(sample: str, rows: pd.DataFrame) -> Replicates:
    """Of the replicates that have a period. Each one's phase is an angle within its own period."""
    periods, phases = (rows[name][rows.period_h.notna()].to_numpy() for name in ("period_h", "phase_h"))
    count, mean, half, turn = len(periods), math.nan, math.nan, complex(math.nan)
    if count:
        mean, turn = float(periods.mean()), complex(np.exp(2j * np.pi * phases / periods).mean())
    if count > 1:
        half = half_interval(periods)
    return {
        "sample": sample,
        "n": count,
        "traces": len(rows),
        "period_h": mean,
        "period_low_h": mean - half,
        "period_high_h": mean + half,
        "phase_h": cmath.phase(turn) / (2 * math.pi) % 1 * mean,
        "phase_agreement": abs(turn),
    }


def measure_rhythms(
    file: TableLike | Traces,
    *,
    period_h: tuple[float, float] | None = None,
    layout: PathLike | None = None,
    **reading: Any,
) -> pd.DataFrame:
    """Find the rhythm of each trace in a bench file.

    Parameters
    ----------
    file : path, pandas.DataFrame or Traces
        A CSV, TSV or xlsx file, a table like one, or the result of `read_traces`.
    period_h : tuple of float, optional
        The shortest and longest period to search, in hours. The default is all that the samples allow.
    layout : path, optional
        A list or grid that names the sample in each well. By default replicates are traces that share a name.
    **reading : dict
        Any argument of `read_traces`.

    Returns
    -------
    pandas.DataFrame
        A row per trace, with ``name``, ``sample``, ``points`` and the attributes of its `Rhythm`: ``verdict``,
        ``reason``, ``period_h``, ``phase_h``, their intervals, ``amplitude`` and more. ``.attrs`` has the
        ``source`` that was read, and a summary of the ``replicates``.

    Examples
    --------
    >>> kai.save_table(kai.simulate("minimal", hours=96)[["time", "p"]], "run.csv")
    >>> kai.measure_rhythms("run.csv").period_h.round().tolist()
    [23.0]
    """
    traces = file if isinstance(file, Traces) else read_traces(file, **reading)
    return rhythm_table(traces, rhythms_of(traces, period_h), layout)
