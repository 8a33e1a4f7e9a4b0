"""Leaping beside the exact engine, where it is likeliest to be wrong. The models are our own.

    python benchmarks/checks/leaping.py hard                    a few molecules among many
    python benchmarks/checks/leaping.py random [N]              N random networks
    python benchmarks/checks/leaping.py clocks BETA [MODELS]    every built-in model, for a minute or more each

A cell is the leaps' figure and then the exact one, at the end of the runs. The distance is between the two means, in
standard errors; `spread` is the ratio of the standard deviations. The SBML suite is in suites.py.
"""

import sys
import time
import warnings

import numpy as np
from threadpoolctl import threadpool_limits

import kai_sbml as kai

ONE_CORE = kai.Workers(jobs=1)


def network(starts: dict[str, float], reactions: dict[str, float]) -> kai.Model:
    """In 1 fl, from {rule: constant}."""
    rules = {"volume": "1 fl", "species": {name: {} for name in starts}, "initial": starts}
    rules |= {"constants": {}, "reactions": {}}
    for n, (rule, constant) in enumerate(reactions.items()):
        order = sum(term.strip() != "0" for term in rule.partition("->")[0].split("+"))
        rules["constants"][f"k{n}"] = f"{constant!r} /h * (1 fl/molecule)^({order - 1})"
        rules["reactions"][f"r{n}"] = {"rule": rule, "rate": f"k{n}"}
    return kai.load(rules)


def beside_a_buffer(starts: dict[str, float], reactions: dict[str, float]) -> kai.Model:
    """The buffer fires so often that leaping always seems worth while."""
    return network(starts | {"U": 2000, "W": 2000}, reactions | {"U -> W": 5.0, "W -> U": 5.0})


GENE = {"Off -> On": 0.5, "On -> Off": 0.5, "On -> On + X": 2000.0, "X -> 0": 1.0}
SWITCH = {"X + X -> X + X + X": 0.015, "X + X + X -> X + X": 1e-4 / 6, "0 -> X": 200.0, "X -> 0": 3.5}
HARD = {  # the starts, the reactions and the hours
    "a gene with one copy": ({"X": 0, "Off": 1, "On": 0}, GENE, 5),
    "the same, switching fast": ({"X": 0, "Off": 1, "On": 0}, GENE | {"Off -> On": 50.0, "On -> Off": 50.0}, 5),
    "bursts from short-lived messages": (
        {"X": 1000, "M": 0}, {"0 -> M": 5.0, "M -> 0": 100.0, "M -> M + X": 2e4, "X -> 0": 1.0}, 5,
    ),
    "a population that dies out": ({"X": 500}, {"X -> X + X": 2.0, "X -> 0": 3.0}, 6),
    "a population on the edge": ({"X": 200}, {"X -> X + X": 30.0, "X -> 0": 30.0}, 5),
    "an epidemic from one case": ({"X": 0, "S": 5000, "I": 1}, {"S + I -> I + I": 8e-4, "I -> X": 2.0}, 8),
    "an epidemic from rare cases": (
        {"X": 0, "S": 5000, "I": 0}, {"S + I -> I + I": 8e-4, "I -> X": 2.0, "S -> I": 1e-4}, 6,
    ),
    "a scarce step between two pools": ({"X": 0, "S": 5000, "P": 0}, {"S -> X": 4e-4, "X -> P": 1.0}, 5),
    "a bistable switch (Schlögl)": ({"X": 250}, SWITCH, 5),
    "a fast supply and loss": ({"X": 1000}, {"0 -> X": 3e4, "X -> 0": 30.0}, 1),
}  # fmt: skip


def ends(model: kai.Model, method: str, hours: float, runs: int) -> tuple[np.ndarray, float, bool]:
    """Each species in each run; the CPU seconds; and whether it says that it took exact steps."""
    began = time.process_time()
    with warnings.catch_warnings(record=True, action="always") as said:
        table = kai.simulate(model, method, hours=hours, points=2, runs=runs, seed=1, workers=ONE_CORE)
    found = table[table.time > 0][list(model.initial)].to_numpy()
    return found, time.process_time() - began, any("exact steps" in str(one.message) for one in said)


def distances(leaps: np.ndarray, exact: np.ndarray) -> np.ndarray:
    error = np.sqrt((leaps.var(axis=0) + exact.var(axis=0)) / len(exact))
    return (leaps.mean(axis=0) - exact.mean(axis=0)) / np.maximum(error, 1e-9)


def hard(runs: int = 600) -> None:
    print(
        "| Model | Mean | Deviation | Share below a tenth of the mean | Distance | Exact steps |\n" + "|---" * 6 + "|"
    )
    for name, (starts, reactions, hours) in HARD.items():
        model = beside_a_buffer(starts, reactions)
        (leaps, _, declined), (exact, _, _) = (ends(model, method, hours, runs) for method in ("leap", "ssa"))
        both, least = (leaps[:, 0], exact[:, 0]), exact[:, 0].mean() / 10
        figures = [[x.mean() for x in both], [x.std() for x in both], [np.mean(x <= least) for x in both]]
        cells = " | ".join(f"{ours:.4g}, {theirs:.4g}" for ours, theirs in figures)
        print(f"| {name} | {cells} | {distances(leaps, exact)[0]:.1f} | {'yes' if declined else 'no'} |", flush=True)


def random_network(chance: np.random.Generator) -> kai.Model:
    """Three to six species of 3 to 10,000 molecules, with conversions, bindings, supplies and catalysts."""
    starts = {name: int(10 ** chance.uniform(0.5, 4)) for name in "ABCDEF"[: chance.integers(3, 7)]}
    reactions = {}
    for _ in range(chance.integers(4, 9)):
        a, b, c = chance.choice(list(starts), 3, replace=False)
        rate, partner = float(10 ** chance.uniform(-1, 1.3)), max(starts[a], starts[b])
        kinds = [
            {f"{a} -> {b}": rate},
            {f"{a} + {b} -> {c}": rate / partner, f"{c} -> {a} + {b}": float(10 ** chance.uniform(-1, 1.3))},
            {f"0 -> {a}": rate * starts[a], f"{a} -> 0": rate},
            {f"{a} + {b} -> {a} + {c}": rate / partner},
        ]
        reactions |= kinds[chance.integers(4)]
    model = network(starts, reactions)
    reached = kai.simulate(model, hours=2, points=5, species=True, engine="lanes")[list(starts)].max(axis=None)
    return model if reached < 30_000 else random_network(chance)  # one that explodes would have no exact run


def random(count: int = 30, runs: int = 200) -> None:
    far, ratios, declining = [], [], 0
    for number in range(count):
        model = random_network(np.random.default_rng(number))
        (leaps, _, declined), (exact, _, _) = (ends(model, method, 2, runs) for method in ("leap", "ssa"))
        assert leaps.min() >= 0
        varies, off = exact.std(axis=0) > 0.5, np.abs(distances(leaps, exact))
        spreads = leaps.std(axis=0)[varies] / exact.std(axis=0)[varies]
        declining, far, ratios = declining + declined, [*far, *off[varies]], [*ratios, *spreads]
        if (off[varies] > 4).any() or (np.abs(spreads - 1) > 0.25).any():
            print(number, "exact means", exact.mean(axis=0)[varies].round(1), end=" ")
            print("leaps", leaps.mean(axis=0)[varies].round(1), "spread", spreads.round(2), flush=True)
    print(f"{count} networks, of which {declining} took exact steps. Of {len(far)} species that vary,", end=" ")
    print(f"{sum(one > 4 for one in far)} have a mean over 4 standard errors off, and", end=" ")
    print(f"{sum(abs(one - 1) > 0.25 for one in ratios)} a spread over 25 % off (the least is {min(ratios):.2f}).")


def rhythms(model: kai.Model, method: str, hours: float, seconds: float) -> tuple[np.ndarray, float, bool]:
    """The period, the swing and the mean of each of as many runs as fit into the time, up to 64; the CPU seconds for
    each; and whether it says that it took exact steps. A run that does not tick has only a mean."""
    kai.simulate(model, method, hours=0.01, seed=1)  # loads the compiled kernels
    began, found = time.process_time(), []
    with warnings.catch_warnings(record=True, action="always") as said:
        while len(found) < 64 and (len(found) < 2 or time.process_time() - began < seconds):
            runs = min(8, max(1, len(found)))
            table = kai.simulate(model, method, hours=hours, runs=runs, seed=1 + len(found), workers=ONE_CORE)
            for level in table.p.to_numpy().reshape(runs, -1):
                one = kai.rhythm(table.time.unique(), level, noisy=True)
                found.append([*((one.period_h, one.amplitude) if one.oscillates else (np.nan, np.nan)), level.mean()])
    declined = any("exact steps" in str(one.message) for one in said)
    return np.array(found), (time.process_time() - began) / len(found), declined


def difference(leaps: np.ndarray, exact: np.ndarray) -> str:
    """In percent, with its standard error."""
    leaps, exact = leaps[np.isfinite(leaps)], exact[np.isfinite(exact)]
    if min(len(leaps), len(exact)) < 2:
        return f"{len(leaps)} and {len(exact)} tick"
    error = np.sqrt(leaps.var(ddof=1) / len(leaps) + exact.var(ddof=1) / len(exact))
    return f"{100 * (leaps.mean() / exact.mean() - 1):+.1f} ± {100 * error / exact.mean():.1f}"


def clocks(beta: str, *names: str, hours: float = 144.0) -> None:
    print("| Model | Runs | Period (%) | Swing (%) | Mean (%) | Exact steps | Times as fast |\n" + "|---" * 7 + "|")
    for name in names or kai.builtin_models():
        model = kai.load(name, beta=float(beta))
        (leaps, quick, declined), (exact, slow, _) = rhythms(model, "leap", hours, 15), rhythms(model, "ssa", hours, 45)
        cells = " | ".join(map(difference, leaps.T, exact.T))
        print(f"| {name} | {len(leaps)}, {len(exact)} | {cells} | {'yes' if declined else 'no'}", end=" ")
        print(f"| {slow / quick:.1f} |", flush=True)


if __name__ == "__main__":
    with threadpool_limits(1), warnings.catch_warnings(action="ignore", category=kai.KaiNote):
        {"hard": hard, "random": lambda *count: random(*map(int, count)), "clocks": clocks}[sys.argv[1]](*sys.argv[2:])
