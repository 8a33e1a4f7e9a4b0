"""Small random models, crossed with settings, protocol steps and routes. Every route has to give one trajectory.

The reference shares no code with the package: each feature writes its part of a rule file, and beside it the same
equations by hand, which SciPy solves. `benchmarks/checks/combinations.py` runs thousands of these cases.
"""

import contextlib
import importlib
import io
import itertools
import math
import multiprocessing
import random
import warnings
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import yaml
from scipy.integrate import solve_ivp

import kai_sbml as kai
from kai_sbml.loading.settings import with_point

HOURS = 24
TIMES = np.arange(
    HOURS + 1.0
)  # no step falls on one of these but the first, since tools differ on which side they show
PER_MICROMOLAR = 602.214076  # molecules in a femtolitre
RUNS = 40  # of a stochastic route
AWKWARD = ["at", "in", "model", "Time", "delay", "species", "default", "lambda", "hour", "item", "end", "e", "after"]


class Constants(dict):
    """A value may be a function of the others."""

    def __getitem__(self, name):
        value = super().__getitem__(name)
        return value(self) if callable(value) else value

    def multiply(self, name, factor):
        old = self.get(name)
        self[name] = lambda c: factor * (old(c) if callable(old) else old)


@dataclass
class Tube:
    """One experiment, twice: as the package is told it, and as equations. Names in <> may be replaced by others."""

    chance: random.Random
    rules: dict = field(default_factory=dict)
    settings: dict = field(default_factory=dict)
    scales: dict = field(default_factory=lambda: {"alpha": 1.0, "beta": 1.0})
    steps: list = field(default_factory=list)
    follow: dict = field(default_factory=dict)
    mix: list = field(default_factory=list)
    names: dict = field(default_factory=lambda: {name: name for name in ("A", "B", "k1", "k2")})
    c: Constants = field(default_factory=Constants)
    starts: dict = field(default_factory=dict)  # species -> function of the constants
    flows: list = field(default_factory=list)  # (function of constants, amounts and time; changes)
    in_molecules: list = field(default_factory=lambda: ["V", "N"])
    weights: dict = field(default_factory=lambda: {"A": 1, "B": 3})  # of the observable x
    corners: list = field(default_factory=list)  # times at which the reference solver has to stop
    actions: list = field(default_factory=list)  # (time, function of constants and amounts)

    def __post_init__(self):
        self.rules = {key: {} for key in ("totals", "constants", "species", "initial", "reactions")}
        self.c["V"], self.c["N"] = self.draw(1, 30), self.chance.randrange(200, 600)
        self.c |= {"size": 1.0, "born": 0.0, "doubling": math.inf, "now": 0.0}  # the first three are of a cell
        self.rules |= {"volume": f"{self.c['V']} fl", "totals": {"N": self.c["N"]}}
        for name in "AB":
            self.rules["species"][f"<{name}>"], self.starts[name] = {}, lambda c: 0
        self.start("A", "N", lambda c: c["N"])
        self.constant("<k1>", self.draw(0.1, 0.4), "/h")
        self.constant("<k2>", self.draw(0.05, 0.2), "/h")
        self.reaction("<A> -> <B>", "rate", "<k1>", lambda c, y, t: c["k1"] * y["A"], A=-1, B=1)
        self.reaction("<B> -> <A>", "rate", "<k2>", lambda c, y, t: c["k2"] * y["B"], A=1, B=-1)

    def draw(self, low, high):
        return round(self.chance.uniform(low, high), 3)

    def constant(self, name, value, unit=""):
        self.rules["constants"][name], self.c[name.strip("<>")] = f"{value} {unit}", value
        self.in_molecules += [name] * unit.startswith("molecule")

    def start(self, species, text, amount):
        self.rules["initial"][f"<{species}>"], self.starts[species] = text, amount

    def reaction(self, rule, kind, text, rate, **changes):
        self.rules["reactions"][f"r{len(self.flows)}"] = {"rule": rule, kind: text}
        self.flows.append((rate, changes))

    def supply(self, name, text, shape):
        self.constant(name, self.draw(20, 60), "molecule/h")
        self.reaction("0 -> <B>", "law", f"{name} * {text}", lambda c, y, t: c[name] * shape(c, t), B=1)

    def step(self, at, action, **keys):
        self.steps.append({"at": at, **keys})
        self.actions.append((at, action))

    def moment(self):
        return self.chance.randrange(1, HOURS - 4) + self.draw(0.1, 0.9)

    def named(self, thing):
        text = yaml.safe_dump(thing, sort_keys=False, default_style='"')
        for old, new in self.names.items():
            text = text.replace(f"<{old}>", new)
        return yaml.safe_load(text)


def formula(t):
    t.rules["constants"] |= {"T": "30 °C", "T_ref": "30 °C", "ten": "10 K", "k0": t.rules["constants"]["<k1>"]}
    t.rules["constants"]["<k1>"] = "k0 * 2^((T - T_ref) / ten)"
    t.c |= {"T": 303.15, "k0": t.c["k1"], "k1": lambda c: c["k0"] * 2 ** ((c["T"] - 303.15) / 10)}


def powers(t):
    for name, value in {"q": 0.8, "a": 2, "b": 3}.items():
        t.constant(name, value)
    t.constant("kp", t.draw(0.02, 0.1), "/h")
    law = "kp * ((q^a)^b + q^(a^q) + (-q)^2 - (a - (b - q)) / (a * b)) * <B>"
    factor = (0.8**2) ** 3 + 0.8 ** (2**0.8) + 0.64 - (2 - (3 - 0.8)) / 6
    t.reaction("<B> -> 0", "law", law, lambda c, y, _: c["kp"] * factor * y["B"], B=-1)


def dawn(t):
    t.rules["title"] = "dawn"
    t.constant("dawn", t.draw(4, 12), "h")
    t.constant("width", 2, "h")
    t.supply("v1", "1 / (1 + exp((dawn - time) / width))", lambda c, now: 1 / (1 + math.exp((c["dawn"] - now) / 2)))


def window(t):
    t.constant("lit", on := t.moment(), "h")
    t.constant("dark", off := round(on + t.draw(0.03, 0.1), 3), "h")
    t.supply("v2", "if(time > lit and time < dark, 40, 0)", lambda c, now: 40 * (on < now < off))
    t.corners += [on, off]


def days(t):
    t.constant("day", day := t.draw(6, 9), "h")
    t.constant("dusk", dusk := t.draw(1, 4), "h")
    t.supply("v3", "if(mod(time, day) < dusk, 1, 0)", lambda c, now: now % day < dusk)
    t.corners += [n * day + part for n in range(5) for part in (0, dusk)]


def flash(t):
    t.constant("noon", noon := t.moment(), "h")
    t.constant("brief", 0.03, "h")
    t.supply("v4", "40 * exp(-((time - noon) / brief)^2)", lambda c, now: 40 * math.exp(-(((now - noon) / 0.03) ** 2)))
    t.corners += [noon]


def multimer(t):
    t.rules["multimers"] = {"m": {"size": 2, "states": ["U", "P"]}}
    t.rules["species"]["H{m}"] = {}
    t.rules["initial"]["H0"] = "N"
    t.starts |= {"H0": lambda c: c["N"], "H1": lambda c: 0, "H2": lambda c: 0}
    t.rules["reactions"]["site"] = {"rule": "H{m} <-> H{m}", "monomer": "U -> P", "rate": ["<k1>", "<k2>"]}
    t.flows += [
        (lambda c, y, _: 2 * c["k1"] * y["H0"] - c["k2"] * y["H1"], {"H0": -1, "H1": 1}),
        (lambda c, y, _: c["k1"] * y["H1"] - 2 * c["k2"] * y["H2"], {"H1": -1, "H2": 1}),
    ]
    t.weights |= {"H1": 1, "H2": 5}


def swap(t):
    """Dimers that start all of one kind or the other meet, and each pair of monomers swaps at the rate ks."""
    t.rules.setdefault("multimers", {})["w"] = {"size": 2, "states": ["X", "Y"]}
    t.rules["species"]["G{w}"] = {}
    t.rules["initial"] |= {"G0": "N", "G2": "N"}
    t.starts |= {"G0": lambda c: c["N"], "G1": lambda c: 0, "G2": lambda c: c["N"]}
    t.constant("ks", round(t.c["V"] * 1e-4, 6), "fl/molecule/h")
    t.rules["reactions"]["swap"] = {"rule": "G{w} + G{w} -> G{w} + G{w}", "monomer": "swap", "rate": "ks"}
    changes = {"G0": -1, "G2": -1, "G1": 2}
    t.flows.append((lambda c, y, _: c["ks"] / c["V"] / c["size"] * (4 * y["G0"] * y["G2"] - y["G1"] ** 2), changes))
    t.weights["G1"] = 1


def sites(t):
    """Dimers of monomers with two sites. The equations are those of the monomers, which do not feel each other."""
    t.rules.setdefault("multimers", {})["s"] = {"size": 2, "sites": {"one": ["off", "on"], "two": ["atp", "adp"]}}
    t.rules["species"]["F{s}"] = {}
    t.constant("f", t.draw(0.1, 0.9))
    t.rules["initial"]["F{s}"] = {"value": "N", "monomers": {"atp": "f", "adp": "1 - f"}}
    t.rules["reactions"] |= {
        "both": {"rule": "F{s} -> F{s}", "monomer": "off atp -> on adp", "rate": "<k1>"},
        "either": {"rule": "F{s} -> F{s}", "monomer": "adp -> atp", "rate": "<k2>"},
    }
    t.starts |= {"off_atp": lambda c: 2 * c["N"] * c["f"], "off_adp": lambda c: 2 * c["N"] * (1 - c["f"])}
    t.starts["total(on)"] = lambda c: 0
    t.flows += [
        (lambda c, y, _: c["k1"] * y["off_atp"], {"off_atp": -1, "total(on)": 1}),
        (lambda c, y, _: c["k2"] * y["off_adp"], {"off_adp": -1, "off_atp": 1}),
    ]
    t.weights["total(on)"] = 1


def starts_by_index(t):
    t.rules["species"]["E{j}"] = {"for": {"j": "0..2"}}
    t.rules["initial"]["E{j}"] = {"value": "j * N", "for": {"j": "0..2"}, "where": "j != 1"}
    t.starts["E2"], t.weights["E2"] = lambda c: 2 * c["N"], 1


def an_input(t):
    """A rate of mass action follows the time, by way of a constant that is negative."""
    t.constant("dip", -t.draw(0.3, 0.9))
    t.constant("k_mean", t.draw(0.05, 0.2), "/h")
    t.rules["constants"] |= {"wave": "1 + dip * sin(time / (2 h))", "k_wave": "k_mean * wave"}
    t.c |= {"k_wave": lambda c: c["k_mean"] * (1 + c["dip"] * math.sin(c["now"] / 2))}
    t.reaction("<A> -> <B>", "rate", "k_wave", lambda c, y, _: c["k_wave"] * y["A"], A=-1, B=1)


def total_with_a_factor(t):
    t.start("A", "3 * N", lambda c: 3 * c["N"])
    t.start("B", "N / 2", lambda c: c["N"] / 2)


def plain_start(t):
    t.rules["species"]["C"], t.rules["initial"]["C"] = {}, 150
    t.c["C(0)"], t.starts["C"] = 150, lambda c: c["C(0)"]
    t.in_molecules.append("C(0)")
    t.reaction("C -> <B>", "rate", "<k2>", lambda c, y, _: c["k2"] * y["C"], C=-1, B=1)


def like_pair(t):
    t.constant("kd", round(t.c["V"] * 1e-4, 6), "fl/molecule/h")
    t.reaction("2 <B> -> <A>", "rate", "kd", lambda c, y, _: c["kd"] * y["B"] ** 2 / c["V"] / c["size"], A=1, B=-2)


def saturation(t):
    t.constant("K", t.draw(50, 200), "molecule")
    t.constant("km", t.draw(0.01, 0.05), "/h")
    t.reaction("<B> -> <A>", "law", "km * N * <B> / (K + <B>)",
               lambda c, y, _: c["km"] * c["N"] * y["B"] / (c["K"] + y["B"]), A=1, B=-1)  # fmt: skip


def awkward_names(t):
    t.names = dict(zip(t.names, t.chance.sample(AWKWARD, len(t.names)), strict=True))


def empty_start(t):
    """Nothing can fire until a step or a law of the time brings something."""
    t.start("A", "0 * N", lambda c: 0)
    t.start("B", "0 * N", lambda c: 0)
    t.step(t.moment(), _adding(t, "A", 300), add={"<A>": 300})
    for name in {"F{s}", "E{j}"} & t.rules["initial"].keys():
        t.rules["initial"][name]["value"] = "0 * N"
    t.starts |= dict.fromkeys({"off_atp", "off_adp", "E2"} & t.starts.keys(), lambda c: 0)
    if "H0" in t.starts:
        t.rules["initial"]["H0"], t.starts["H0"] = "0 * N", lambda c: 0
    t.rules["species"]["Spare"], t.rules["initial"]["Spare"] = {}, "N"


def growth(t):
    t.rules["growth"] = {"doubling": "doubling"}
    t.constant("doubling", t.draw(7, 11), "h")
    t.constant("made", t.draw(1, 3), "molecule/fl/h")
    t.in_molecules.remove("made")
    t.reaction("0 -> <A>", "rate", "made", lambda c, y, _: c["made"] * c["V"] * c["size"], A=1)


def of_a_count(t):
    """Functions of a number of molecules, which in a cell are no laws of concentrations."""
    text, function = t.chance.choice(
        [
            ("ln(X + 2)", lambda x: math.log(x + 2)),
            ("sqrt(X + 2)", lambda x: math.sqrt(x + 2)),
            ("exp(-X / 99)", lambda x: math.exp(-x / 99)),
            ("min(X, 50) / 50", lambda x: min(x, 50) / 50),
            ("(X / 99)^2", lambda x: (x / 99) ** 2),
        ]
    )
    t.constant("u1", t.draw(1, 3), "molecule/h")
    t.constant("one", 1, "molecule")
    law = "u1 * " + text.replace("X", "(<B> / one)")
    t.reaction("0 -> <A>", "law", law, lambda c, y, _: c["u1"] * function(y["B"] / c["one"]), A=1)


def decay_of_all(t):
    t.constant("z1", t.draw(0.01, 0.03), "/h")
    t.constant("z2", t.draw(0.01, 0.03), "/h")
    t.rules["reactions"]["decay"] = {"rule": "{S} -> 0", "for": {"S": "all()"}, "rate": "z1 + z2", "open": True}
    t.flows += [(lambda c, y, _, name=name: (c["z1"] + c["z2"]) * y[name], {name: -1}) for name in t.starts]


def a_law_of_an_observable(t):
    t.constant("kx", t.draw(0.002, 0.01), "/h")
    t.reaction("0 -> <A>", "law", "kx * x", lambda c, y, _: c["kx"] * sum(w * y[s] for s, w in t.weights.items()), A=1)


def a_pattern(t):
    if "z1" in t.c:
        t.settings["z*"] = "2 * each"
        t.c |= {name: 2 * t.c[name] for name in ("z1", "z2")}


def a_number_with_a_unit(t):
    t.settings["<k2>"], t.c["k2"] = "0.002 /min", 0.12


def its_own_name(t):
    t.settings["<k1>"] = "1.5 * <k1>"
    t.c.multiply("k1", 1.5)


def a_formula_of_another(t):
    t.settings.pop("<k2>", None)
    t.settings["<k2>"], t.c["k2"] = "<k1> / 2", lambda c: c["k1"] / 2


def a_formula_of_the_time(t):
    t.settings["<k2>"] = "(0.1 /h) * (1 + time / (9 h))"
    t.c["k2"] = lambda c: 0.1 * (1 + c["now"] / 9)


def a_temperature(t):
    if "T" in t.c:
        t.settings["T"], t.c["T"] = "35 °C", 308.15


def a_start(t):
    t.settings["<B>"], t.c["B(0)"], t.starts["B"] = 120, 120, lambda c: c["B(0)"]
    t.in_molecules.append("B(0)")


def a_volume(t):
    t.settings["V"], t.c["V"] = "2 * V", 2 * t.c["V"]


def a_concentration(t):
    micromolar = round(450 / t.c["V"] / PER_MICROMOLAR, 5)
    t.settings["N"], t.c["N"] = f"{micromolar} uM", micromolar * PER_MICROMOLAR * t.c["V"]


def alpha(t):
    t.scales["alpha"] = 1.5
    t.c.multiply("N", 1.5)


def beta(t):
    t.scales["beta"] = factor = t.chance.choice([0.5, 2.0])
    for name in t.in_molecules:
        t.c.multiply(name, factor)


def _adding(t, species, molecules):
    return lambda c, y: y.update({species: max(0, y[species] + molecules * t.scales["beta"])})


def add_a_species(t):
    t.step(t.moment(), _adding(t, "B", 100), add={"<B>": 100})


def add_a_total(t):
    def add(c, y):
        more = Constants(c | {"N": c["N"] + 200 * t.scales["beta"]})
        y.update({name: y[name] + start(more) - start(c) for name, start in t.starts.items()})
        c["N"] += (more["N"] - c["N"]) / c["size"]  # a cell's totals are those at birth

    t.step(t.moment(), add, add={"N": 200})


def add_a_concentration(t):
    t.step(
        t.moment(), lambda c, y: y.update(A=y["A"] + 0.01 * PER_MICROMOLAR * c["V"] * c["size"]), add={"<A>": "10 nM"}
    )


def remove(t):
    t.step(t.moment(), _adding(t, "A", -20), remove={"<A>": 20})


def dilute(t):
    if "growth" not in t.rules:
        t.step(t.moment(), lambda c, y: c.multiply("V", 2), dilute=2)


def grow_more_slowly(t):
    def slow(c, y):
        c.update(doubling=13.1, born=at - 13.1 * math.log2(c["size"]))

    if "growth" in t.rules:
        t.step(at := t.moment(), slow, set={"doubling": "13.1 h"})


def set_a_pattern(t):
    if "z1" in t.c:
        t.step(t.moment(), lambda c, y: c.update(z1=c["z1"] / 3, z2=c["z2"] / 3), set={"z?": "each / 3"})


def set_a_number(t):
    t.step(t.moment(), lambda c, y: c.update(k2=0.3), set={"<k2>": "0.3 /h"})


def halve_and_warm(t):
    t.step(first := t.moment(), lambda c, y: c.multiply("k1", 0.5), set={"<k1>": "<k1> / 2"})
    if "T" in t.c:
        t.step(first + 2, lambda c, y: c.update(T=313.15), set={"T": "40 °C"})


def scale_an_input(t):
    if "k_wave" in t.c:
        t.step(t.moment(), lambda c, y: c.multiply("k_wave", 3), set={"k_wave": "3 * k_wave"})


def follow_a_record(t):
    times, values = sorted(t.moment() for _ in range(4)), [t.draw(0, 0.4) for _ in range(4)]
    Path("record.csv").write_text("time (h),rate\n" + "".join(f"{a},{b}\n" for a, b in zip(times, values, strict=True)))
    t.constant("k_read", 0.1, "/h")
    t.c["k_read"], t.follow = (
        lambda c: np.interp(c["now"], times, values),
        {"k_read": {"file": "record.csv", "unit": "/h"}},
    )
    t.reaction("<B> -> <A>", "rate", "k_read", lambda c, y, _: c["k_read"] * y["B"], A=1, B=-1)
    t.corners += times


def pool_two_samples(t):
    """Fresh ones, of which one has other totals and constants. Cells and tubes with a clock cannot be pooled."""

    def pool(c, y):
        more = Constants(c | {"N": 1.5 * c["N"]})
        y.update({name: start(more) for name, start in t.starts.items()})
        c["N"] = more["N"]

    if "growth" not in t.rules and "time" not in str([t.rules, t.settings]):
        t.mix = [{"age": 0, "parts": 3}, {"age": 0, "set": {"N": "3 * N", "<k1>": "9 /h"}}]
        t.actions.insert(0, (0, pool))


def repeat(t):
    t.steps.append({"at": (first := t.moment()), "every": 2, "until": first + 3, "add": {"<A>": 40}})
    t.actions += [(first + later, _adding(t, "A", 40)) for later in (0, 2)]


def at_time_zero(t):
    t.step(0, _adding(t, "B", 60), add={"<B>": 60})


def two_at_once(t):
    t.step(at := t.moment(), _adding(t, "B", -(10**6)), remove={"<B>": 10**6})
    t.step(at, _adding(t, "B", 80), add={"<B>": 80})


FEATURES = [formula, powers, dawn, window, days, flash, multimer, swap, sites, starts_by_index, an_input,
            total_with_a_factor, plain_start, like_pair,
            saturation, awkward_names, empty_start, growth, decay_of_all, a_law_of_an_observable,
            of_a_count]  # fmt: skip
SETTINGS = [a_number_with_a_unit, its_own_name, a_formula_of_another, a_temperature, a_start, a_volume, a_concentration,
            a_pattern, a_formula_of_the_time, alpha, beta]  # fmt: skip
STEPS = [add_a_species, add_a_total, add_a_concentration, remove, dilute, set_a_number, halve_and_warm, repeat,
         at_time_zero, two_at_once, grow_more_slowly, set_a_pattern, scale_an_input, follow_a_record,
         pool_two_samples]  # fmt: skip
PARTS = {part.__name__: part for part in (*FEATURES, *SETTINGS, *STEPS)}


def reference(t):
    c, names = Constants(t.c), list(t.starts)
    y, x, now = {name: start(c) for name, start in t.starts.items()}, [], 0.0

    def slope(time, amounts):
        state, total = dict(zip(names, amounts, strict=True)), dict.fromkeys(names, 0.0)
        c["size"], c["now"] = 2 ** ((time - c["born"]) / c["doubling"]), time
        for rate, changes in t.flows:
            flow = rate(c, state, min(max(time, now + 1e-12), stop - 1e-12))
            for name, change in changes.items():
                total[name] += change * flow
        return list(total.values())

    for stop in sorted({*TIMES, *(at for at, _ in t.actions), *(at for at in t.corners if at < HOURS)}):
        while stop > now:
            end = min(stop, division := c["born"] + c["doubling"])
            solved = solve_ivp(slope, (now, end), list(y.values()), "DOP853", rtol=1e-10, atol=1e-9)
            y, now = dict(zip(names, solved.y[:, -1] / (1 + (end == division)), strict=True)), end
            c["born"] = division if end == division else c["born"]
        c["size"] = 2 ** ((now - c["born"]) / c["doubling"])
        for action in (action for at, action in t.actions if at == stop):
            action(c, y)
        x += [sum(weight * y[name] for name, weight in t.weights.items())] * (stop in TIMES)
    return np.array(x)


def exported(model, steps, name, **how):
    kai.export_model(model, name, protocol=steps or None, hours=HOURS, **how)
    return str(Path(name).resolve())


def in_roadrunner(sbml, stochastic=False):
    import roadrunner

    runner = roadrunner.RoadRunner(sbml)
    if not stochastic:
        runner.integrator.relative_tolerance, runner.integrator.absolute_tolerance = 1e-9, 1e-12
        return runner.simulate(0, HOURS, len(TIMES), ["x"])[:, 0]
    roadrunner.Logger.setLevel(roadrunner.Logger.LOG_CRITICAL)  # it warns of each timed event at every step
    runner.setIntegrator("gillespie")
    runner.integrator.variable_step_size, runs = False, []
    for seed in range(1, RUNS + 1):
        runner.resetAll()
        runner.integrator.seed = seed
        runs.append(runner.simulate(0, HOURS, len(TIMES), ["x"])[:, 0].copy())
    return np.array(runs)


def _times_in(table):
    """basico leaves the time as the first column if a species has its name."""
    return table.index if table.index.name else table.iloc[:, 0]


def in_copasi(path, stochastic=False):
    """In a process of its own: COPASI can crash on what an earlier model has left behind."""
    importlib.import_module("basico")
    start = "fork" if "fork" in multiprocessing.get_all_start_methods() else "spawn"
    with ProcessPoolExecutor(1, multiprocessing.get_context(start)) as pool:
        return pool.submit(_in_copasi, path, stochastic).result()


def _in_copasi(path, stochastic):
    """A .cps runs as its own task says."""
    import basico

    model = basico.load_model(path)
    how = {} if path.endswith(".cps") else {"duration": HOURS, "intervals": HOURS, "r_tol": 1e-9}
    seeds = [{"seed": seed, "use_seed": True} for seed in range(1, RUNS + 1)] if stochastic else [{}]
    tables = [basico.run_time_course(model=model, **how, **seed) for seed in seeds]
    runs = [np.interp(TIMES + 1e-12, _times_in(table), table["Values[x]"]) for table in tables]
    return np.array(runs) if stochastic else runs[0]


def in_tellurium(path):
    import tellurium
    from tellurium.sedml.tesedml import SEDMLCodeFactory
    from tellurium.utils import omex

    if path.endswith(".ant"):
        return in_roadrunner(tellurium.antimonyToSBML(Path(path).read_text(encoding="utf-8")))
    if path.endswith(".omex"):
        omex.extractCombineArchive(path, folder := path.removesuffix(".omex"))
        path = f"{folder}/time-courses.sedml"
    factory = SEDMLCodeFactory(Path(path).read_text("utf-8"), workingDir=str(Path(path).parent), createOutputs=False)
    return np.ravel(factory.executePython()["dataGenerators"]["level_0"])[::10]


def ours(model, steps, **how):
    table = kai.simulate(model, hours=HOURS, points=len(TIMES), protocol=steps, workers=kai.Workers(1), **how)
    return table.x.to_numpy().reshape(-1, len(TIMES)).squeeze()


def _sbml(client, level):
    return lambda model, steps: client(exported(model, steps, "a.xml", level=level))


ROUTES = {
    "our default engine": ours,
    "our SciPy engine": lambda model, steps: ours(model, steps, engine="scipy"),
    "a point of an analysis": lambda model, steps: ours(model, steps),
    "our stochastic engine": lambda model, steps: ours(model, steps, runs=RUNS, seed=1),
    **{
        f"SBML {level} in {tool}": _sbml(client, level)
        for level in ("L3V2", "L3V1", "L2V4")
        for tool, client in (("roadrunner", in_roadrunner), ("COPASI", in_copasi))
    },
    "pooled SBML, read by us": lambda model, steps: ours(exported(model, steps, "a.xml", swaps="pooled"), None),
    ".cps in COPASI": lambda model, steps: in_copasi(exported(model, steps, "a.cps")),
    "stochastic .cps in COPASI": lambda model, steps: in_copasi(exported(model, steps, "a.cps", stochastic=True), True),
    "stochastic SBML in roadrunner": lambda model, steps: in_roadrunner(
        exported(model, steps, "a.xml", stochastic=True), True
    ),
    **{
        f"{suffix} in tellurium": lambda model, steps, suffix=suffix: in_tellurium(exported(model, steps, f"a{suffix}"))
        for suffix in (".ant", ".sedml", ".omex")
    },
}
NOT_LINEAR = ("swap", "like_pair", "saturation", "of_a_count")
OF_THE_TIME = ("dawn", "window", "days", "flash", "an_input", "a_formula_of_the_time", "follow_a_record")
NEED_AN_ORDER = ("at_time_zero", "two_at_once", "growth")


@dataclass(frozen=True)
class Case:
    parts: tuple[str, ...]
    route: str
    seed: int

    def pairs(self):
        return set(itertools.combinations((*self.parts, self.route), 2))


def _goes_with(route, part):
    """The mean of a stochastic run is the ODE only if that is linear. roadrunner's Gillespie is slow over a law
    of the time and stalls at its jumps, so those have tests of their own. The others are refused."""
    barred = {"stochastic": NOT_LINEAR, "L2": NEED_AN_ORDER}
    barred |= dict.fromkeys(("stochastic .cps", "stochastic SBML"), (*OF_THE_TIME, "growth"))
    if part == "pool_two_samples":  # which has no SBML form
        return route.startswith("our") or "analysis" in route
    return not any(word in route and part in parts for word, parts in barred.items())


def drawn(seed, share=0.3, route=None):
    chance = random.Random(seed)
    route = route or chance.choice(list(ROUTES))
    return Case(tuple(part for part in PARTS if chance.random() < share and _goes_with(route, part)), route, seed)


def every_pair():
    of_parts = set(itertools.combinations(PARTS, 2))
    return of_parts | {(part, route) for part in PARTS for route in ROUTES if _goes_with(route, part)}


def covering_sample():
    """Few cases, in which each feature, setting and step meets each other one, and each route."""
    left, cases, seeds = every_pair(), [], itertools.count()
    while left:
        route = min(pair[1] for pair in left if pair[1] in ROUTES) if any(p[1] in ROUTES for p in left) else None
        best = max((drawn(next(seeds), 0.6, route) for _ in range(60)), key=lambda case: len(case.pairs() & left))
        cases.append(best)
        left -= best.pairs()
    return cases


def error_of(case):
    """In units of what is allowed: 1e-4 of the largest value, or for a mean five standard errors."""
    t = Tube(random.Random(case.seed))
    for part in case.parts:
        PARTS[part](t)
    terms = [f"{weight} * {f'<{name}>' if name in 'AB' else name}" for name, weight in t.weights.items()]
    rules = t.named({"format": 1, **t.rules, "observables": {"x": " + ".join(terms)}})
    Path("model.yaml").write_text(yaml.safe_dump(rules, sort_keys=False), encoding="utf-8")
    with warnings.catch_warnings(action="ignore"), contextlib.redirect_stdout(io.StringIO()):
        settings = t.named(t.settings)
        model = kai.load("model.yaml", settings, **t.scales)
        if case.route == "a point of an analysis":  # the amounts are given as a scan, a diagram or a fit gives them
            names = [t.names.get(name, name) for name in ("N", "V", "K", "v1") if name in t.c]
            point = {name: kai.load("model.yaml", settings).values[name] for name in names}
            model = with_point(kai.load("model.yaml", settings | dict.fromkeys(names, 1), **t.scales), point)
        protocol = {key: own for key, own in {"steps": t.steps, "follow": t.follow, "mix": t.mix}.items() if own}
        found = ROUTES[case.route](model, t.named(protocol))
    expected = reference(t)
    if found.ndim == 1:
        return float(np.abs(found - expected)[1:].max() / (1e-4 * expected.max()))
    allowed = 5 * found.std(axis=0, ddof=1) / math.sqrt(RUNS) + 0.5 * sum(t.weights.values())  # starts are rounded
    return float((np.abs(found.mean(axis=0) - expected) / allowed)[1:].max())
