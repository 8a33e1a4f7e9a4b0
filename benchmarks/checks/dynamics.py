"""The analyses of the limit cycle: beside AUTO-07p, on the clocks of BioModels, and on every built-in model.

python benchmarks/checks/dynamics.py textbook [NAME...]
python benchmarks/checks/dynamics.py large
python benchmarks/checks/dynamics.py auto
python benchmarks/checks/dynamics.py biomodels PATH/BiomodelsStore/biomodels
python benchmarks/checks/dynamics.py built-in [MODEL...]
"""

from __future__ import annotations

import math
import re
import resource
import sys
import tempfile
import time
import warnings
from collections import Counter
from functools import partial
from pathlib import Path

import numpy as np
from textbook import OSCILLATORS, Oscillator
from threadpoolctl import threadpool_limits

import kai_sbml as kai
from kai_sbml.dynamics import EXACT, LimitCycle, long_term

# The equations of five of AUTO's demos, and the points that AUTO-07p 0.9.2 prints for them within these ranges, on
# steady states and on cycles that start at a Hopf point. Where two cycles cross is no kind of ours, and is left out.
DEMOS = {
    "abc": (
        "D = 0.1; x = 0; y = 0; z = 0; e := D * exp(z)\nx' = -x + e * (1 - x); y' = -y + e * (1 - x - 0.04 * y)\n"
        "z' = -2.55 * z + 8 * e * (1 - x + 0.04 * y)",
        {"D": "0:0.4"},
        {"hopf": [0.204185, 0.229836, 0.259957, 0.346208], "cycle fold": [0.213697, 0.211903, 0.224962]},
    ),
    "pp2": (
        "q = 0.1; x = 0.5; y = 0.5\nx' = 3 * x * (1 - x) - x * y - q * (1 - exp(-5 * x)); y' = -y + 3 * x * y",
        {"q": "0:1"},
        {"branch": [0.6, 0.821904], "fold": [0.832929], "hopf": [0.671594]},
    ),
    "enz": (
        "s = 1; x = 0; y = 0\nx' = s - 2 * x + y - 100 * x / (1 + x + x^2)\n"
        "y' = s - 2 * y + x - 100 * y / (1 + y + y^2)",
        {"s": "0:50"},
        {"fold": [34.3569, 18.8871, 25.3727, 26.6221], "branch": [34.2229, 22.1816]},
    ),
    "lrz": (
        "r = 10; x = 1; y = 1; z = 1\nx' = 10 * (y - x); y' = x * (r - z) - y; z' = x * y - 8 / 3 * z",
        {"r": "0.5:28"},
        {"branch": [1.0], "hopf": [24.7368]},
    ),
    "tor": (
        "n = -0.6; x = 0.01; y = 0; z = 0; c := 0.933578 * (y - x)^3\n"
        "x' = (-(0.5 + n) * x + 0.5 * y - 0.328578 * x^3 + c) / 0.6; y' = 0.5 * x + 0.1 * y - z - c; z' = y",
        {"n": "-0.9:-0.4"},
        {"hopf": [-0.589337], "branch": [-0.5], "cycle fold": [-0.584335, -0.832514, -0.78759, -0.799899, -0.796906]},
    ),
}


def auto() -> None:
    tally: Counter[bool] = Counter()
    for name, (text, vary, expected) in DEMOS.items():
        with tempfile.TemporaryDirectory() as folder:
            (path := Path(folder, f"{name}.ant")).write_text(text + "\n")
            found, (parameter,) = kai.bifurcate(path, vary, observe="x", hours=40).attrs, vary
        ours = [(point["kind"], point[parameter]) for point in found["points"]]
        theirs = [(kind, value) for kind, values in expected.items() for value in values]

        def among(point: tuple[str, float], points: list[tuple[str, float]]) -> bool:
            return any(kind == point[0] and math.isclose(value, point[1], rel_tol=1e-4) for kind, value in points)

        tally.update(among(point, ours) for point in theirs)
        print(name, "missed:", [point for point in theirs if not among(point, ours)], end="; ")
        print(
            "only ours:",
            [(kind, round(value, 6)) for kind, value in ours if not among((kind, value), theirs)],
            end="; ",
        )
        print("unsure:", [(point["kind"], round(point[parameter], 6)) for point in found["unsure"]], flush=True)
    print(f"{tally[True]} of {tally.total()} of AUTO's points, to 1e-4")


def textbook(names: list[str]) -> None:
    tally: Counter[str] = Counter()
    for name in names or OSCILLATORS:
        with tempfile.TemporaryDirectory() as folder:
            (path := Path(folder, "model.ant")).write_text(OSCILLATORS[name].text + "\n")
            began = time.perf_counter()
            try:
                outcome = _judged(path, OSCILLATORS[name])
            except kai.KaiError as error:
                outcome = f"not answered: {error}"
        tally[outcome.split(":")[0]] += 1
        print(f"{name} ({time.perf_counter() - began:.0f} s): {outcome}", flush=True)
    print(dict(tally))


def _judged(path: Path, known: Oscillator) -> str:
    """A false point is wrong. So is a missing one, unless the result says that a branch was lost or a point unsure."""
    if known.period:
        period = kai.sensitivity(path, observe="x", hours=known.hours).attrs["period_h"]
        return f"{'right' if math.isclose(period, known.period, rel_tol=known.within) else 'WRONG'}: {period:.6g}"
    found, (name,) = kai.bifurcate(path, known.vary, observe="x", hours=known.hours).attrs, known.vary
    ours = [(point["kind"], point[name]) for point in found["points"] if point["kind"] not in known.also]
    theirs = [(kind, value) for kind, values in known.points.items() for value in values]

    def outside(points: list[tuple[str, float]], others: list[tuple[str, float]]) -> list[tuple[str, float]]:
        close = partial(math.isclose, rel_tol=known.within, abs_tol=1e-8)
        return [one for one in points if not any(one[0] == kind and close(one[1], value) for kind, value in others)]

    false, missed = outside(ours, theirs), outside(theirs, ours)
    said = [(round(one[name], 5), one["reason"]) for one in (*found["lost"], *found["unsure"])]
    if false or (missed and not said):
        return f"WRONG: false {false}, missed {missed}"
    if missed:
        return f"not answered: missed {missed}; {said}"
    return f"right: {len(ours)} points" + f", with doubts at {[place for place, _ in said]}" * bool(said)


def large() -> None:
    began, found = time.perf_counter(), kai.bifurcate("lin-2014", {"N_A": "1000:80000"}).attrs
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"lin-2014 along N_A: {time.perf_counter() - began:.0f} s and {megabytes:.0f} MB")
    print([(point["kind"], round(point["N_A"])) for point in found["points"]], "lost:", found["lost"])


def long_run_period(model: kai.Model, observe: str, period_h: float) -> float:
    return (
        kai.simulate(model, hours=60 * period_h, points=30_001, observe=observe, engine="scipy").attrs["period_h"]
        or math.nan
    )


def biomodels(folder: Path) -> None:
    """Each file whose model is named as circadian: its cycle, and its largest sensitivity, beside long runs."""
    tally: Counter[str] = Counter()
    for path in sorted(folder.glob("*/*.xml")):
        if not re.search(r"<model [^>]*(circ|clock)", path.read_text(errors="replace")[:3000], re.IGNORECASE):
            continue
        try:
            outcome = _clock(kai.load(path, time_unit="h"))
        except kai.KaiError as error:
            outcome = "refused: " + ("not autonomous" if "stay the same" in str(error) else str(error)[:140])
        tally[outcome.split(":")[0]] += 1
        print(path.parent.name, outcome, flush=True)
    print(dict(tally))


def _clock(model: kai.Model) -> str:
    run = kai.simulate(model, hours=240, species=True, engine="scipy").iloc[1200:]
    observe = max(model.state, key=lambda name: np.ptp(run[name]) / (np.abs(run[name]).max() + 1e-9))
    if not isinstance(found := long_term([model], [observe], EXACT)[0], LimitCycle):
        ticks = kai.simulate(model, hours=3000, observe=observe, engine="scipy").attrs["oscillates"]
        return f"{'MISSED' if ticks else 'no cycle, nor has a long run'}: {found.reason or 'rest'}"
    top = kai.sensitivity(model, observe=observe).iloc[0]
    up, down = (kai.load(model, {top["name"]: factor * top.value}) for factor in (1.002, 1 / 1.002))
    periods = [long_run_period(one, observe, found.period_h) for one in (model, up, down)]
    slope = math.log(periods[1] / periods[2]) / (2 * math.log(1.002))
    agrees = math.isclose(periods[0], found.period_h, rel_tol=1e-3) and math.isclose(slope, top.period, rel_tol=0.02)
    verdict = "agrees" if agrees else "DIFFERS"
    return f"{verdict}: {found.period_h:.4f} and {periods[0]:.4f} h; {top.period:.4g} and {slope:.4g}"


def built_in(names: list[str]) -> None:
    for name in names or kai.builtin_models():
        if not isinstance(found := long_term([model := kai.load(name)], ["p"], EXACT)[0], LimitCycle):
            print(f"{name} does not tick")
            continue
        rate, total = kai.sensitivity(model).query("name not in @model.totals").name.iloc[0], model.totals[0]
        value, one = model.values[rate], {"workers": kai.Workers(jobs=1)}
        analyses = {
            "bifurcate": partial(kai.bifurcate, model, {rate: (0.95 * value, 1.05 * value)}),
            "sensitivity": partial(kai.sensitivity, model),
            "coherence": partial(kai.coherence, model, "theory"),
            "prc": partial(kai.phase_response, model, total, model.values[total] / 1000, phases=4, **one),
            "mix": partial(kai.mix, model, [0, 6]),
            "entrain": partial(kai.entrain, model, {rate: 0.9 * value}, found.period_h, **one),
        }
        for label, analysis in analyses.items():
            began, lost = time.perf_counter(), analysis().attrs.get("lost")
            print(f"{name} {label}: {time.perf_counter() - began:.1f} s{f', lost: {lost}' if lost else ''}", flush=True)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    part, *rest = sys.argv[1:]
    with threadpool_limits(1):
        with_names = {"textbook": textbook, "built-in": built_in, "biomodels": lambda names: biomodels(Path(*names))}
        with_names[part](rest) if part in with_names else {"auto": auto, "large": large}[part]()
