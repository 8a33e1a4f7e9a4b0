"""How many cycles a noisy clock keeps time for: the paper's sigma(n)^2 / L^2 and n_1/2."""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..core.arrays import Floats
from ..core.defaults import default_points
from ..core.network import Model
from ..core.records import attach, record
from ..equations.scheduling import Task
from ..errors import KaiError, note
from ..loading import ModelLike, load
from ..loading.settings import check_count, check_positive
from ..rhythms import SUSTAINED, TOO_SHORT, simulated_rhythm
from ..simulation import analysed, each_run, method_for, noisy_tube, refuse_if_endless, stream
from ..simulation.courses import check_constant_conditions
from ..workers import Progress, Workers
from ..workers.checkpoints import TaskResult

if TYPE_CHECKING:
    import pandas as pd

HALF_CYCLE = 0.25  # sigma^2 / L^2 at n_1/2
FIRST_PEAK = 1  # the paper starts its clock at the second peak
FITTED_SPANS = 5
RESAMPLES = 1000
FIRST_HOURS = 120.0


@dataclass(frozen=True)
class CoherenceSummary:
    """The `.attrs` of coherence that is measured in runs, beside the record of its model."""

    n_half: float  # the cycles after which the variance reaches a quarter, by a line through short spans
    n_half_interval: list[float]  # 95 %, by bootstrap
    extrapolated: bool  # whether n_half lies beyond the cycles that were run
    n_half_crossing: float | None  # where the curve itself reaches a quarter, if it does
    slope: float  # of that line, per cycle
    intercept: float
    period_h: float


@dataclass(frozen=True)
class TheorySummary:
    """The `.attrs` of coherence by the linear-noise approximation."""

    n_half: float
    slope: float
    period_h: float
    approximate: bool = True


def coherence(
    model: ModelLike,
    method: str = "ssa",
    *,
    runs: int = 50,
    cycles: int = 10,
    hours: float = FIRST_HOURS,
    seed: int | None = None,
    observe: str | None = None,
    workers: Workers | None = None,
) -> pd.DataFrame:
    """Measure for how many cycles a noisy clock keeps time.

    Parameters
    ----------
    model : str, path or Model
        A built-in name, a rule file, an SBML, Antimony or COMBINE file, or the result of `load`.
    method : str, default "ssa"
        "ssa" or "gillespie", which are exact; "leap", which is fast but approximate; or "theory" for the linear-noise
        approximation, which needs no runs.
    runs : int, default 50
        The number of stochastic runs.
    cycles : int, default 10
        The number of cycles that are timed in each.
    hours : float, default 120
        A first stretch of about five cycles, from which the length of each run is worked out.
    seed : int, optional
        Of a stochastic method. By default one is drawn, and recorded in ``.attrs``.
    observe : str, optional
        The observable or species whose rhythm is judged. The default is ``p``.
    workers : Workers, optional
        Where the job runs. The default is all local cores.

    Returns
    -------
    pandas.DataFrame
        A row for each number of cycles ``n``, with the ``variance`` of their duration over the squared period; from
        runs also ``variance_low``, ``variance_high`` and ``mean_period_h``. ``.attrs`` has ``n_half``, the n at
        which that reaches 1/4, with ``slope`` and ``period_h``; from runs also ``n_half_interval``,
        ``n_half_crossing`` and ``extrapolated``.

    Examples
    --------
    >>> bool(kai.coherence("minimal", "theory").attrs["n_half"] > 100)
    True
    """
    import pandas as pd

    loaded = load(model)
    check_constant_conditions(loaded, "coherence")
    watched = analysed(loaded, observe)
    check_count("cycles", cycles, 2, 100_000)
    check_positive(hours=hours)
    if method == "theory":
        from .theory import phase_diffusion

        period, slope = phase_diffusion(loaded, watched, hours)
        n = np.arange(1, cycles + 1)
        table = pd.DataFrame({"n": n, "variance": slope * n})
        summary = TheorySummary(HALF_CYCLE / slope, slope, period)
        attach(table, asdict(summary), record(loaded, method=method, cycles=cycles, seed=None, observe=watched))
        return table
    if method == "ode":
        raise KaiError("an ODE has no noise. Use the method ssa, leap, gillespie or theory.")

    method = method_for(loaded, method)
    check_count("runs", runs, 3, 10**6)
    job = {"method": method, "cycles": cycles, "hours": hours, "observe": watched}
    with workers or Workers() as workers:
        refuse_if_endless(loaded, method, hours * (cycles + 3) / 5, runs, workers)
        seed = workers.seed(seed, loaded.hash, job, runs)
        jobs = [{**job, "seed": seed, "run": run} for run in range(runs)]
        pieces = each_run(workers, timed_peaks, loaded, jobs, f"coherence of {loaded.name}", method)
    # Irregular runs stay in: leaving them out would flatter the clock.
    complete = [piece["peaks_h"] for piece in pieces if len(piece["peaks_h"]) == cycles + 1]
    if sum(piece["verdict"] == SUSTAINED for piece in pieces) < runs / 4 or len(complete) < 3:
        raise KaiError(f"{loaded.name} has no clear rhythm at these settings. Look at it with 'kai-sbml simulate'.")
    if len(complete) < runs:
        note(f"{runs - len(complete)} of {runs} runs stopped ticking and are left out, so n_1/2 is too high.")
    table = phase_spread(np.array(complete), seed)
    table.attrs |= {"runs_used": len(complete)} | record(loaded, **job, runs=runs, seed=seed)
    return table


def timed_peaks(
    model: Model, progress: Progress, *, method: str, cycles: int, hours: float, observe: str, seed: int, run: int
) -> Task[TaskResult]:
    """Run until there are enough peaks, or until it is plain that they will not come."""
    tube = noisy_tube(model, stream(seed, run), method)
    step, wanted = hours / (default_points(hours) - 1), FIRST_PEAK + cycles + 1
    level, expected, limit = np.empty(0), hours * (wanted + 1) / 5, hours * (wanted + 2)
    while True:
        times = step * np.arange(round(hours / step) + 1, dtype=np.float64)
        more = yield from tube.advancing(times[len(level) :], [observe], lambda now: progress(min(1.0, now / expected)))
        level = np.append(level, more)
        found = simulated_rhythm(times, level, noisy=True)
        peaks = np.array(found.peaks_h)
        cycle = np.diff(peaks).mean() if len(peaks) > 1 else hours
        stopped = found.verdict not in (SUSTAINED, TOO_SHORT) and len(peaks) < 3 and hours > limit / 4
        # The last peak counts once its fall is in the trace; nearer the end, smoothing would shift it.
        if (len(peaks) >= wanted and peaks[wanted - 1] < hours - cycle / 3) or stopped or hours >= limit:
            return {"peaks_h": peaks[FIRST_PEAK:wanted], "verdict": found.verdict}
        ahead = peaks[-1] + (wanted - len(peaks) + 0.4) * cycle if len(peaks) > 1 else 0
        hours = min(limit, max(ahead, hours + cycle / 2))


def _line(peaks_h: Floats) -> tuple[float, float]:
    """Slope and intercept of sigma(n)^2 / L^2.

    Phase is a random walk, so every span of n cycles measures sigma(n)^2, not only the first. The intercept takes
    up the jitter of single peaks, which does not accumulate.
    """
    cycles = peaks_h.shape[1] - 1
    period = (peaks_h[:, -1] - peaks_h[:, 0]).mean() / cycles
    spans = np.arange(1, min(cycles, FITTED_SPANS) + 1)
    variances = [(peaks_h[:, n:] - peaks_h[:, :-n]).var(axis=0, ddof=1).mean() / period**2 for n in spans]
    slope, intercept = np.polyfit(spans, variances, 1, w=1 / spans)
    return float(slope), float(intercept)


def _n_half(slope: float, intercept: float) -> float:
    return max(0.0, (HALF_CYCLE - intercept) / slope) if slope > 0 else math.inf


def phase_spread(peaks_h: Floats, seed: int = 0) -> pd.DataFrame:
    """The table and summary for a matrix of peak times, one row per run."""
    import pandas as pd

    runs, cycles = peaks_h.shape[0], peaks_h.shape[1] - 1
    n = np.arange(1, cycles + 1)

    def curve(peaks: Floats) -> tuple[Floats, float]:
        durations = peaks[:, 1:] - peaks[:, :1]
        period = float(durations[:, -1].mean() / cycles)
        return durations.var(axis=0) / period**2, period

    variance, period = curve(peaks_h)
    samples = [peaks_h[rows] for rows in np.random.default_rng(seed).integers(runs, size=(RESAMPLES, runs))]
    low, high = np.percentile([curve(sample)[0] for sample in samples], [2.5, 97.5], axis=0)
    # A resample repeats some runs, which lowers its variance by (runs - 1) / runs on average.
    lines = np.array([_line(sample) for sample in samples]) * runs / (runs - 1)
    interval = np.percentile([_n_half(*line) for line in lines], [2.5, 97.5], method="nearest")
    slope, intercept = _line(peaks_h)
    n_half = _n_half(slope, intercept)

    crossing = None
    if (variance >= HALF_CYCLE).any():
        after = int(np.argmax(variance >= HALF_CYCLE))
        crossing = float(
            np.interp(HALF_CYCLE, [variance[after - 1] if after else 0, variance[after]], [after, after + 1])
        )
    table = pd.DataFrame({"n": n, "variance": variance, "variance_low": low, "variance_high": high})
    table["mean_period_h"] = (peaks_h[:, 1:] - peaks_h[:, :1]).mean(axis=0) / n
    summary = CoherenceSummary(n_half, interval.tolist(), bool(n_half > cycles), crossing, slope, intercept, period)
    attach(table, asdict(summary))
    return table
