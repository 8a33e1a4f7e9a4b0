"""The end of a search as a table, with what a user should be told about it."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from itertools import compress

import numpy as np
import pandas as pd
from scipy import special

from ..core.arrays import Floats
from ..core.records import attach
from ..dynamics import Undecided, long_term
from ..errors import KaiError, note
from .objective.accuracy import EXACT
from .objective.estimates import (
    WIDE,
    Added,
    Estimate,
    as_written,
    confounded_in,
    correlations,
    information_root,
    intervals,
)
from .objective.likelihood import Objective
from .problem.conditions import fitted_model
from .problem.definition import CONSTANTS, Problem
from .problem.experiments import Evidence
from .search import Searched
from .uncertainty.profiles import Profile, interval_of
from .verdicts import memory_of, observations, reported_levels

RHYTHM_HOURS = 480.0
MANY = 0.1  # the share of trials that could not be run, above which it is remarked on
UNLIKELY = 0.002  # the chance of so many residuals of one sign, below which it is remarked on


@dataclass(frozen=True)
class FitSummary:
    """The `.attrs` of a fit, beside the record of its model."""

    llh: float  # the log likelihood alone; minus infinity if a tube that should tick has no period
    log_prior: float
    chi2: float
    noise_is_fitted: bool  # then chi2 says nothing
    estimates: dict[str, Estimate]
    unidentifiable: list[str]
    correlation: dict[str, dict[str, float]]  # empty if there are no derivatives
    confounded: list[list[str]]  # the pairs that cannot be told apart
    added: list[Added]
    starts: list[float]  # the log likelihood at the end of each descent
    starts_at_best: int
    converged: bool | None  # None if nothing was searched
    units: dict[str, str]  # of each estimate's value
    global_evaluations: int  # 0 if the search was local alone
    out_of_time: bool
    restarts: list[float]  # where each global search ended: minus the log of the likelihood and the prior
    trials: int  # the sets of constants that were tried,
    failed_trials: int  # and those of them that could not be run


def result(
    problem: Problem, u: Floats, searched: Searched, evidence: Evidence | None, profiles: Mapping[str, Profile]
) -> pd.DataFrame:
    """PEtab has no `evidence`."""
    ends, series, objective = searched.ends, problem.series, Objective(problem, EXACT)
    trial = objective.at(u).checked()
    levels = reported_levels(problem, trial)
    residuals, measured = objective.residuals(trial), ~objective.verdicts
    table = pd.DataFrame(
        {
            "trace": [one.name for one in series for _ in one.values],
            "time": np.concatenate([one.times_h for one in series]),
            "measurement": objective.measured,
            "simulation": levels,
            "residual": np.where(np.isnan(levels), np.nan, residuals),
        }
    )[measured].reset_index(drop=True)
    try:
        root = information_root(objective, trial) if ends else None
    except KaiError as error:
        root = None
        note(f"the estimates have no {'correlations' if profiles else 'intervals'}: {error.message}")
    estimates, added = _estimates(objective, u, root, profiles)
    correlation = {} if root is None else correlations(problem, root)
    has_all = not np.isnan(levels[objective.of_rhythm & measured]).any()
    summary = FitSummary(
        llh=objective.log_likelihood(trial) if has_all else -math.inf,
        log_prior=objective.log_prior(u),
        chi2=float(residuals[measured] @ residuals[measured]) if has_all else math.inf,
        noise_is_fitted=any(map(problem.has_fitted_noise, series)) and bool(evidence or ends),
        estimates=estimates,
        unidentifiable=[name for name, one in estimates.items() if one["identifiable"] is False],
        correlation=correlation,
        confounded=confounded_in(correlation),
        added=added,
        starts=[float(end["llh"]) for end in ends],
        starts_at_best=len(searched.at_best),
        converged=bool(searched.converged and objective.is_whole(trial)) if ends else None,
        units={name: problem.model.unit_of(name.partition(" in ")[0]) for name in estimates},
        global_evaluations=searched.global_evaluations,
        out_of_time=searched.out_of_time,
        restarts=[float(end["cost"]) for end in ends if end["is_global"]],
        trials=searched.trials,
        failed_trials=len(searched.failures),
    )
    attach(table, asdict(summary), {"profiles": dict(profiles)} if profiles else {})
    if evidence and not evidence.from_flags:
        fitted = [one.name for one in problem.experiments if ends]
        table.attrs["observations"] = observations(problem, trial, fitted)
    names = (one.name.rpartition(": ")[0] for one in series for _ in one.values)
    if wrong := list(dict.fromkeys(compress(names, objective.wrong(trial)))):
        note(f"the model was not found to tick where a tube did, or to rest where one did, in: {'; '.join(wrong)}.")
    if ends:
        _remark_on_search(summary, searched.failures)
    if ends and evidence:
        _remark_on_residuals(table)
    return table


def _estimates(
    objective: Objective, u: Floats, root: Floats | None, profiles: Mapping[str, Profile]
) -> tuple[dict[str, Estimate], list[Added]]:
    """Of the constants, and of what the fit has added."""
    problem = objective.problem
    found = {
        name: Estimate(value=value, low=None, high=None, identifiable=None, at_bound=False)
        for name, value in problem.numbers(u).items()
    }
    found = found if root is None else intervals(objective, u, root)
    owners = {name: one.name for one in reversed(problem.series) for name in one.roles.values()}
    owners |= {one.age: one.name for one in problem.experiments}
    estimates: dict[str, Estimate] = {}
    added: list[Added] = []
    for one in problem.parameters:
        if one.role not in CONSTANTS:
            added.append({"role": one.role, "of": owners[one.name], **found[one.name]})
            continue
        estimates[one.name] = own = found[one.name]
        if one.name in profiles:
            own["low"], own["high"] = ends = interval_of(profiles[one.name], own["low"], own["high"])
            is_narrow = all(
                end is not None and (not one.logarithmic or abs(math.log(end / own["value"])) < WIDE) for end in ends
            )
            own["identifiable"] = is_narrow and (own["identifiable"] is not False or not one.prior)
        if (name := one.name.partition(" in ")[0]) in problem.model.constants:
            own["as_written"] = as_written(
                problem.model.before_scaling if one.role == "constant" else problem.model, name, own
            )
        if one.formula_value:
            own["factor"] = own["value"] / one.formula_value
    return estimates, added


def _remark_on_search(found: FitSummary, failures: list[str]) -> None:
    if found.failed_trials > MANY * found.trials:
        note(f"{len(failures)} of {found.trials} trials could not be run, so a better fit may lie there: {failures[0]}")
    if not found.converged:
        more = "Allow more --minutes" if found.global_evaluations else "Try --search global, allow more --steps"
        note(f"the search has not converged, so a better fit may exist. {more}, or fit again from its result.")
    if bound := [name for name, one in found.estimates.items() if one["at_bound"]]:
        note(f"{', '.join(bound)} ended at an end of the range allowed, so a wider one may fit better.")
    if found.starts_at_best == 1 < len(found.starts) and not found.global_evaluations:
        note("only one start reached the best fit, so there may be a better one. Try --search global.")


def _remark_on_residuals(table: pd.DataFrame) -> None:
    traces = {str(name): own.fillna(0).to_numpy() for name, own in table.groupby("trace", sort=False).residual}
    if memory := memory_of(list(traces.values())):
        note(
            f"neighbouring residuals are alike (correlation {memory:.2f}): the model misses something, and the "
            "intervals are too narrow."
        )
    for name, z in traces.items():
        fewer = int(min((z > 0).sum(), (z < 0).sum()))
        if np.abs(z).max() > 1e-3 and 2 * special.bdtr(fewer, len(z), 0.5) < UNLIKELY:
            note(f"{len(z) - fewer} of {len(z)} residuals of '{name}' have one sign: the model is biased there.")


def rhythm_of(problem: Problem, u: Floats) -> dict[str, str | float | None]:
    """Of the fitted model, at its own mixture."""
    model, observe = fitted_model(problem, problem.numbers(u)), problem.experiments[0].columns[0]
    (end,) = long_term([model], [observe], hours=RHYTHM_HOURS, patient=True)
    if isinstance(end, Undecided) and end.failure:
        note(f"the fitted model's rhythm cannot be judged: {end.failure}")
        return {"observe": observe, "verdict": "undefined", "period_h": None}
    found = end.rhythm
    if found.oscillates is False and any(one.age for one in problem.experiments):
        advice = "" if any(one.settled for one in problem.experiments) else " --settled fits its limit cycle instead."
        note(f"the fitted model is {found.verdict}: it has no lasting rhythm.{advice}")
    return {"observe": observe, "verdict": found.verdict, "period_h": found.period_h if found.oscillates else None}
