"""How often the 95 % band of a prediction holds the truth, in fits to data that we generate.

    python benchmarks/studies/bands.py [FITS]

Each time, three constants of `minimal` are moved at random by up to a factor of 1.3, and three days of p are read every
2 h with a noise of 0.02. The three are fitted from their published values, 200 sets are drawn, and each gives a period
at half the protein, which was not fitted. The band is from their 2.5th to their 97.5th percentile. Every fit counts.
"""

import sys
import warnings

import numpy as np
from threadpoolctl import threadpool_limits

import kai_sbml as kai

FREE, NOISE, MIXTURE = ["k1", "k2", "kS"], 0.02, {"alpha": [0.5]}


def trial(seed: int, workers: kai.Workers) -> tuple[bool, float, bool]:
    """Whether the band holds the true period, its width, and whether the sampler has converged."""
    chance, published = np.random.default_rng(seed), kai.load("minimal")
    true = kai.load(published, {name: published.values[name] * 1.3 ** chance.uniform(-1, 1) for name in FREE})
    data = kai.simulate(true, hours=72, points=37, engine="lanes")[["time", "p"]]
    data["p"] += chance.normal(0, NOISE, len(data))
    fitted = kai.fit(published, data, {"p": "p"}, FREE, noise=NOISE, draws=200, seed=seed, workers=workers)
    periods = kai.scan(fitted, MIXTURE, sets=fitted.draws, workers=workers).period_h
    low, high = periods.quantile([0.025, 0.975])
    period = kai.scan(true, MIXTURE, workers=workers).period_h[0]
    return bool(low <= period <= high), high - low, fitted.attrs["draws"]["converged"]


if __name__ == "__main__":
    results = []
    with threadpool_limits(1), warnings.catch_warnings(action="ignore", category=kai.KaiNote):
        for number in range(int(sys.argv[1]) if sys.argv[1:] else 100):
            results.append(trial(number, kai.Workers(jobs=1)))
            print(number, *results[-1], flush=True)
    held, widths, converged = np.array(results).T
    print(f"The band holds the period in {held.sum():.0f} of {len(held)} fits. Its median width is", end=" ")
    print(f"{np.median(widths):.2f} h, and {converged.sum():.0f} samplers have converged.")
