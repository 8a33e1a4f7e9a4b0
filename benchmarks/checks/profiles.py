"""Our profile intervals beside pyPESTO's, on a PEtab problem, with both times. One core, CPU time.

    python benchmarks/checks/profiles.py Benchmark-Models/Boehm_JProteomeRes2014/Boehm_JProteomeRes2014.yaml

Both start at the nominal values, go down to the minimum, and profile every parameter. pyPESTO has its default options,
with roadrunner and finite differences; it would be quicker with AMICI, which needs a C++ compiler.
"""

import logging
import sys
import time
import warnings

import numpy as np
from threadpoolctl import threadpool_limits

import kai_sbml as kai

FAILED = 1e4  # the cost of a point that cannot be simulated
Intervals = dict[str, tuple[float | None, float | None]]


def ours(path: str) -> tuple[Intervals, float]:
    found = kai.fit(path, starts=1, profile=True, workers=kai.Workers(jobs=1)).attrs
    return {name: (one["low"], one["high"]) for name, one in found["estimates"].items()}, found["llh"]


def theirs(path: str) -> tuple[Intervals, float]:
    import pypesto.optimize
    import pypesto.petab
    import pypesto.profile

    importer = pypesto.petab.PetabImporter.from_yaml(path, simulator_type="roadrunner")
    whole, optimizer = importer.create_problem(), pypesto.optimize.ScipyOptimizer()
    names, scales = ([own[n] for n in whole.x_free_indices] for own in (whole.x_names, whole.x_scales))

    def cost(x: np.ndarray) -> float:
        try:
            return whole.objective(x)
        except RuntimeError:  # roadrunner's, which would end the whole profile
            return FAILED

    problem = pypesto.Problem(pypesto.Objective(cost), whole.lb, whole.ub)
    problem.set_x_guesses([importer.petab_problem.x_nominal_free_scaled])
    result = pypesto.optimize.minimize(problem, optimizer, n_starts=1, progress_bar=False)
    result = pypesto.profile.parameter_profile(problem, result, optimizer, progress_bar=False)
    intervals: Intervals = {}
    for n, profile in enumerate(result.profile_result.list[0]):
        least = pypesto.profile.chi2_quantile_to_ratio(0.95)
        ends = pypesto.profile.calculate_approximate_ci(profile.x_path[n], profile.ratio_path, least)
        unscaled = {"log10": lambda x: 10**x, "log": np.exp, "lin": float}[scales[n]]
        pairs = zip(ends, (problem.lb[n], problem.ub[n]), strict=True)
        low, high = (None if np.isclose(end, bound) else float(unscaled(end)) for end, bound in pairs)
        intervals[names[n]] = low, high
    return intervals, -result.optimize_result[0].fval


def shown(interval: tuple[float | None, float | None]) -> str:
    return " to ".join("open" if end is None else f"{end:.4g}" for end in interval)


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    warnings.simplefilter("ignore", DeprecationWarning)
    found = []
    for label, method in (("ours", ours), ("pyPESTO", theirs)):
        began = time.process_time()
        with threadpool_limits(1):
            intervals, llh = method(sys.argv[1])
        found.append(intervals)
        print(f"{label}: {time.process_time() - began:.0f} s, log likelihood {llh:.3f}", flush=True)
    print("\n| Parameter | Ours | pyPESTO |\n|---|---|---|")
    for name, interval in found[0].items():
        print(f"| {name} | {shown(interval)} | {shown(found[1][name])} |")
