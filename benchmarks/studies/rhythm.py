"""`rhythm` on real recordings beside two peers, and its false alarms and intervals on traces that we generate.

    pip install --no-deps pyboat
    python benchmarks/studies/rhythm.py real FILE...    your own copies of the recordings
    python benchmarks/studies/rhythm.py simulated

The two plates are 2017-03-07_inVitroPP_PlateReader.xlsx and 2017-03-01_stepUpDown_PlateReader.xlsx, in the GitHub
repository euleip/Simulations_and_analysis_pipelines_github_repo.

A real trace has no true period. So it counts only if two plain methods agree on it within an hour: both leave out the
first 12 h and subtract a running mean of a day; one fits a damped cosine, which is the reference, and one counts
crossings. A file periods.csv beside the data, of file, trace and period_h, takes their place.
"""

from __future__ import annotations

import sys
import time as clock
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import ndimage, signal
from threadpoolctl import threadpool_limits

import kai_sbml as kai

RANGE = (16.0, 36.0)
READING = {  # by a part of the file's name
    "Spots in tracks": {"time": "FRAME", "time_unit": "15min", "by": "TRACK_ID", "value": "MEAN_INTENSITY"},
    "test.csv": {"interval_h": 1.0},
}
chance = np.random.default_rng(1)


def evenly(time: np.ndarray, level: np.ndarray) -> tuple[np.ndarray, np.ndarray, float]:
    step = float(np.median(np.diff(time)))
    even = np.arange(time[0], time[-1] + step / 2, step)
    return even, np.interp(even, time, level), step


def reference(time: np.ndarray, level: np.ndarray) -> float:
    time, level, step = evenly(time, level)
    kept = (time >= time[0] + 12) & (time < time[-1] - 6)
    time, left = time[kept], (level - ndimage.uniform_filter1d(level, round(24 / step), mode="nearest"))[kept]
    if len(time) * step < 48:
        return np.nan

    def misfit(period: float, damping: float) -> float:
        wave = np.exp((2j * np.pi / period - damping) * (time - time[0]))
        return float(np.linalg.lstsq(np.column_stack([wave.real, wave.imag]), left, rcond=None)[1][0])

    period = min((misfit(p, d), p) for p in np.arange(*RANGE, 0.2) for d in (0, 0.01, 0.02, 0.04))[1]
    smooth = ndimage.gaussian_filter1d(left, 1.5 / step)
    crossings = time[1:][smooth[1:] * smooth[:-1] < 0]
    return period if len(crossings) > 3 and abs(2 * np.diff(crossings).mean() - period) < 1 else np.nan


def pyboat(time: np.ndarray, level: np.ndarray) -> float:
    """The median of the wavelet ridge, after its own detrending."""
    from pyboat import core

    _, level, step = evenly(time, level)
    periods = np.linspace(*RANGE, 201)
    modulus, _ = core.compute_spectrum(level - core.sinc_smooth(level, 48, step), step, periods)
    return float(np.median(periods[core.get_maxRidge_ys(modulus)]))


def lomb_scargle(time: np.ndarray, level: np.ndarray) -> float:
    """SciPy's, after a cubic is taken off."""
    periods, left = np.linspace(*RANGE, 801), level - np.polyval(np.polyfit(time, level, 3), time)
    return float(periods[signal.lombscargle(time, left, 2 * np.pi / periods).argmax()])


METHODS = {
    "ours": lambda time, level: kai.rhythm(time, level, measured=True).period_h,
    "ours, told 16 to 36 h": lambda time, level: kai.rhythm(time, level, period_h=RANGE).period_h,
    "pyBOAT": pyboat,
    "Lomb-Scargle": lomb_scargle,
}


CUTS = {
    "whole": lambda time: np.arange(len(time)),
    "every 4 h from 12 to 84 h": lambda time: np.unique(np.abs(time[:, None] - np.arange(12, 85, 4)).argmin(axis=0)),
    "first 52 h": lambda time: time <= time[0] + 52,
    "first 60 h": lambda time: time <= time[0] + 60,
}


def real(paths: list[Path]) -> None:
    print(f"Within 2 h (further off)\n\n| File | Traces | {' | '.join(METHODS)} |\n|---|---|{'---|' * len(METHODS)}")
    for path in paths:
        traces = kai.read_traces(path, **next((how for part, how in READING.items() if part in path.name), {}))
        given = (
            pd.read_csv(listed) if (listed := path.with_name("periods.csv")).exists() else pd.DataFrame({"file": []})
        )
        if len(given := given[given.file == path.name]):
            cases = [(traces[row.trace - 1], row.period_h) for row in given.itertuples()]
        else:
            cases = [(one, reference(one.time_h, one.values)) for one in traces if len(one.values) > 24]
        cases = [(one, period) for one, period in cases if np.isfinite(period)]
        for label, rows in CUTS.items() if cases else ():
            cut = [(one.time_h[kept := rows(one.time_h)], one.values[kept], p) for one, p in cases]
            errors = [np.abs([method(time, level) - p for time, level, p in cut]) for method in METHODS.values()]
            cells = " | ".join(f"{(own <= 2).sum()} ({(own > 2).sum()})" for own in errors)
            print(f"| {path.name}, {label} | {len(cases)} | {cells} |", flush=True)


GRIDS = {
    "72 h by 15 min": np.arange(0, 72.1, 0.25),
    "72 h by 3 h": np.arange(0, 72.1, 3.0),
    "72 h by 4 h": np.arange(0, 72.1, 4.0),
    "48 h by 1 h": np.arange(0, 48.1, 1.0),
}


def memory(time: np.ndarray, hours: float) -> np.ndarray:
    keep = np.exp(-(time[1] - time[0]) / hours)
    return signal.lfilter([np.sqrt(1 - keep**2)], [1, -keep], chance.normal(size=len(time) + 500))[500:]


def smoothed(time: np.ndarray) -> np.ndarray:
    noise = ndimage.gaussian_filter1d(chance.normal(size=len(time) + 200), 2 / (time[1] - time[0]))
    return (noise / noise.std())[100:-100] + 0.1 * chance.normal(size=len(time))


def very_smooth(time: np.ndarray) -> np.ndarray:
    """Blurred over 6 to 12 h, with little noise of measurement."""
    noise = ndimage.gaussian_filter1d(chance.normal(size=len(time) + 800), chance.uniform(6, 12) / (time[1] - time[0]))
    return (noise / noise.std())[400:-400] + 10 ** chance.uniform(-2.5, -1.3) * chance.normal(size=len(time))


def bump(time: np.ndarray) -> np.ndarray:
    shape = np.exp(-(((time - chance.uniform(0, time[-1])) / chance.uniform(2, 10)) ** 2) / 2)
    return chance.uniform(10, 200) * shape + chance.normal(size=len(time))


NOISES = {
    "white": lambda time: chance.normal(size=len(time)),
    "memory of 3 h": lambda time: memory(time, 3),
    "random walk": lambda time: np.cumsum(chance.normal(size=len(time))),
    "smoothed over 2 h": smoothed,
    "a wandering slope": lambda time: (
        np.cumsum(np.cumsum(chance.normal(size=len(time)))) + chance.normal(size=len(time))
    ),
    "on a decay": lambda time: 20 * np.exp(-time / 15) + chance.normal(size=len(time)),
    "one bump": bump,
    "a very smooth baseline": very_smooth,
}


def trace(kind: str, time: np.ndarray) -> tuple[np.ndarray, np.ndarray, float]:
    """A wave of amplitude 1 about its mean, with noise of 0.2."""
    period = chance.uniform(20, min(28, time[-1] / 2))
    turn = 2 * np.pi * time / period + chance.uniform(0, 7)
    first, second = (0.6, 1) if kind == "double peak" else (1, 0.25)
    level = first * np.sin(turn) + second * np.sin(2 * turn + 1)
    level += 0.2 * (memory(time, 3) if kind == "correlated noise" else chance.normal(size=len(time)))
    if kind == "drift":
        level += chance.uniform(-3, 3) * time / time[-1] + 1.5 * np.exp(-time / 30)
    if kind == "first fall":
        level += chance.uniform(5, 25) * np.exp(-time / chance.uniform(3, 12))
    kept = np.ones(len(time), bool)
    if kind == "gaps":
        kept = (np.abs(time - chance.uniform(0.3, 0.7) * time[-1]) > 5) & (chance.random(len(time)) > 0.1)
    return time[kept], 10 + level[kept], period


def simulated(count: int = 200) -> None:
    print("| Sampling | Trace | Within 2 h | Interval holds the period | Error (h) |\n|---|---|---|---|---|")
    for grid, time in GRIDS.items():
        for kind in ("plain", "drift", "gaps", "correlated noise", "double peak", "first fall"):
            fits = [
                (kai.rhythm(t, y, measured=True), period) for t, y, period in (trace(kind, time) for _ in range(count))
            ]
            errors = np.array([one.period_h - period for one, period in fits])
            held = np.mean([one.period_low_h <= period <= one.period_high_h for one, period in fits if one.curve])
            near = np.abs(errors) < 2
            print(f"| {grid} | {kind} | {near.mean():.0%} | {held:.0%} | {np.sqrt(np.mean(errors[near] ** 2)):.2f} |")
    print(f"\n| False alarms | {' | '.join(NOISES)} |\n|---|{'---|' * len(NOISES)}")
    for grid, time in GRIDS.items():
        shares = [
            np.mean([np.isfinite(METHODS["ours"](time, noise(time))) for _ in range(3 * count)])
            for noise in NOISES.values()
        ]
        print(f"| {grid} | {' | '.join(f'{share:.1%}' for share in shares)} |", flush=True)
    plate, began = [trace("plain", GRIDS["72 h by 15 min"]) for _ in range(384)], clock.perf_counter()
    for time, level, _ in plate:
        kai.rhythm(time, level, measured=True)
    print(f"\n384 wells of 289 readings: {clock.perf_counter() - began:.1f} s")


if __name__ == "__main__":
    with threadpool_limits(1):
        real(list(map(Path, sys.argv[2:]))) if sys.argv[1:2] == ["real"] else simulated()
