"""`kai.rhythm` on simulated bench traces, beside pyBOAT and SciPy's Lomb-Scargle on the same traces.

    pip install --no-deps pyboat && python benchmarks/rhythm.py [TRACES]

The peers are told that the period lies between 16 and 32 h, and that there is a rhythm. We are told neither.
"""

from __future__ import annotations

import sys

import numpy as np
from scipy import ndimage, signal
from threadpoolctl import threadpool_limits

import kai_sbml as kai

chance = np.random.default_rng(1)
GRIDS = {
    "plate, 72 h by 15 min": np.arange(0, 72.1, 0.25),
    "gel, 72 h by 3 h": np.arange(0, 72.1, 3.0),
    "two cycles, 48 h by 1 h": np.arange(0, 48.1, 1.0),
}


def memory(time: np.ndarray, hours: float) -> np.ndarray:
    keep = np.exp(-(time[1] - time[0]) / hours)
    return signal.lfilter([np.sqrt(1 - keep**2)], [1, -keep], chance.normal(size=len(time) + 500))[500:]


def smoothed(time: np.ndarray) -> np.ndarray:
    noise = ndimage.gaussian_filter1d(chance.normal(size=len(time) + 200), 2 / (time[1] - time[0]))
    return (noise / noise.std())[100:-100] + 0.1 * chance.normal(size=len(time))


NOISES = {
    "white": lambda time: chance.normal(size=len(time)),
    "memory of 3 h": lambda time: memory(time, 3),
    "random walk": lambda time: np.cumsum(chance.normal(size=len(time))),
    "smoothed over 2 h": smoothed,
    "white on a decay": lambda time: 20 * np.exp(-time / 15) + chance.normal(size=len(time)),
}


def trace(kind: str, time: np.ndarray) -> tuple[np.ndarray, np.ndarray, float]:
    """A wave of amplitude 1 about its mean, with noise of 0.2."""
    period = chance.uniform(20, min(28, time[-1] / 2))
    turn = 2 * np.pi * time / period + chance.uniform(0, 7)
    level = (
        np.sin(turn) + 0.25 * np.sin(2 * turn + 1)
        if kind != "double peak"
        else 0.6 * np.sin(turn) + np.sin(2 * turn + 1)
    )
    level += 0.2 * (memory(time, 3) if kind == "correlated noise" else chance.normal(size=len(time)))
    if kind == "drift":
        level += chance.uniform(-3, 3) * time / time[-1] + 1.5 * np.exp(-time / 30)
    kept = np.ones(len(time), bool)
    if kind == "gaps":
        kept = (np.abs(time - chance.uniform(0.3, 0.7) * time[-1]) > 5) & (chance.random(len(time)) > 0.1)
    return time[kept], 10 + level[kept], period


def pyboat(time: np.ndarray, level: np.ndarray) -> float:
    """The median of the wavelet ridge, after its own detrending."""
    from pyboat import core

    step = np.diff(time).min()
    even = np.interp(np.arange(time[0], time[-1] + step / 2, step), time, level)
    periods = np.linspace(16, 32, 161)
    modulus, _ = core.compute_spectrum(even - core.sinc_smooth(even, 48, step), step, periods)
    return float(np.median(periods[core.get_maxRidge_ys(modulus)]))


def lomb_scargle(time: np.ndarray, level: np.ndarray) -> float:
    periods = np.linspace(16, 32, 801)
    left = level - np.polyval(np.polyfit(time, level, 1), time)
    return float(periods[signal.lombscargle(time, left, 2 * np.pi / periods).argmax()])


def main(count: int) -> None:
    print("| Sampling | Trace | Found | Coverage | Error (h) | pyBOAT | Lomb-Scargle |\n|---|---|---|---|---|---|---|")
    for grid, time in GRIDS.items():
        for kind in ("plain", "drift", "gaps", "correlated noise", "double peak"):
            rows = []
            for t, level, period in (trace(kind, time) for _ in range(count)):
                ours = kai.rhythm(t, level)
                errors = (abs(found - period) for found in (ours.period_h, pyboat(t, level), lomb_scargle(t, level)))
                rows.append([ours.period_low_h <= period <= ours.period_high_h, *errors])
            found = np.array(rows)[np.isfinite(np.array(rows)[:, 1])]
            errors = " | ".join(f"{error:.2f}" for error in np.sqrt((found[:, 1:] ** 2).mean(axis=0)))
            print(f"| {grid} | {kind} | {len(found) / count:.0%} | {found[:, 0].mean():.0%} | {errors} |", flush=True)
    print(f"\n| False alarms | {' | '.join(NOISES)} |\n|---|{'---|' * len(NOISES)}")
    for grid, time in GRIDS.items():
        alarms = [
            np.mean([np.isfinite(kai.rhythm(time, noise(time)).period_h) for _ in range(5 * count)])
            for noise in NOISES.values()
        ]
        print(f"| {grid} | {' | '.join(f'{share:.1%}' for share in alarms)} |", flush=True)


if __name__ == "__main__":
    with threadpool_limits(1):
        main(int(sys.argv[1]) if sys.argv[1:] else 200)
