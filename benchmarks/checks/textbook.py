"""Twenty textbook oscillators, each with an answer that is known from a closed form or from the literature.

A model has either a period, or a parameter's range and every special point in it. Points of kinds that the source
does not list in full are named under `also`, and not judged.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Oscillator:
    text: str  # Antimony, with a variable x
    source: str
    hours: float = 120.0  # of a first run
    period: float | None = None
    vary: dict[str, str] = field(default_factory=dict)
    points: dict[str, list[float]] = field(default_factory=dict)
    also: tuple[str, ...] = ()
    within: float = 1e-4  # relative


def van_der_pol(mu):
    return f"x = 2; y = 0; mu = {mu}; x' = mu * (x - x^3 / 3 - y); y' = x / mu"


def morris_lecar(phi, gca, v3, v4):
    return (
        f"I = 0; x = -60; w = 0; m := (1 + tanh((x + 1.2) / 18)) / 2; u := (x - {v3}) / {v4}\n"
        f"x' = (I - {gca} * m * (x - 120) - 8 * w * (x + 84) - 2 * (x + 60)) / 20\n"
        f"w' = {phi} * ((1 + tanh(u)) / 2 - w) * cosh(u / 2)"
    )


HODGKIN_HUXLEY = """I = 0; x = -65; m = 0.05; h = 0.6; n = 0.32
x' = I - 120 * m^3 * h * (x - 50) - 36 * n^4 * (x + 77) - 0.3 * (x + 54.4)
m' = 0.1 * (x + 40) / (1 - exp(-(x + 40) / 10)) * (1 - m) - 4 * exp(-(x + 65) / 18) * m
h' = 0.07 * exp(-(x + 65) / 20) * (1 - h) - h / (1 + exp(-(x + 35) / 10))
n' = 0.01 * (x + 55) / (1 - exp(-(x + 55) / 10)) * (1 - n) - 0.125 * exp(-(x + 65) / 80) * n"""
GOLDBETER = """x = 0.6; P0 = 0.5; P1 = 0.5; P2 = 0.6; N = 1.1
a := 3.2 * P0 / (2 + P0) - 1.58 * P1 / (2 + P1); b := 5 * P1 / (2 + P1) - 2.5 * P2 / (2 + P2); c := 1.9 * P2 - 1.3 * N
x' = 0.76 / (1 + N^4) - 0.65 * x / (0.5 + x); P0' = 0.38 * x - a; P1' = a - b; P2' = b - c - 0.95 * P2 / (0.2 + P2)
N' = c"""
ERMENTROUT = "Ermentrout and Terman (2010), Mathematical Foundations of Neuroscience, chapter 3"
_FITZHUGH = math.sqrt(1 - 0.08 * 0.8)  # the x at which the trace of the Jacobian is 0

OSCILLATORS = {
    "van der Pol": Oscillator(van_der_pol(1), "Hairer, Norsett and Wanner (1993)", period=6.6632868593),
    "van der Pol, stiff": Oscillator(van_der_pol(100), "Urabe's series for the period", period=162.837),
    "van der Pol, very stiff": Oscillator(van_der_pol(1000), "the same series", period=1614.40),
    "van der Pol's canard": Oscillator(
        "a = 1.05; x = 1; y = 0; x' = 20 * (y - x^3 / 3 + x); y' = a - x",
        "closed form; a Lienard system has one cycle",
        hours=30,
        vary={"a": "0.8:1.1"},
        points={"hopf": [1.0]},
    ),
    "FitzHugh and Nagumo": Oscillator(
        "I = 0; x = -1; y = 0; x' = x - x^3 / 3 - y + I; y' = 0.08 * (x + 0.7 - 0.8 * y)",
        "closed form, and the canards at 0.3242 and its mirror image",
        hours=300,
        vary={"I": "0:2"},
        points={
            "hopf": [(x + 0.7) / 0.8 - x + x**3 / 3 for x in (-_FITZHUGH, _FITZHUGH)],
            "cycle fold": [0.3242, 1.75 - 0.3242],
        },
        within=3e-4,
    ),
    "Hodgkin and Huxley": Oscillator(
        HODGKIN_HUXLEY,
        "Rinzel and Miller (1980)",
        vary={"I": "0:200"},
        points={"hopf": [9.78, 154.5], "cycle fold": [6.265, 7.846, 7.922]},
        also=("period doubling",),
        within=1e-3,
    ),
    "Morris and Lecar, Hopf": Oscillator(
        morris_lecar(0.04, 4.4, 2, 30),
        ERMENTROUT,
        hours=600,
        vary={"I": "0:300"},
        points={"hopf": [93.86, 212.0], "cycle fold": [88.29, 216.9]},
        within=1e-3,
    ),
    "Morris and Lecar, fold on the cycle": Oscillator(
        morris_lecar(0.067, 4, 12, 17.4),
        ERMENTROUT,
        vary={"I": "-20:150"},
        points={"fold": [-9.949, 39.96], "hopf": [97.65], "cycle fold": [115.9], "infinite period": [39.96]},
        within=3e-3,
    ),
    "Morris and Lecar, homoclinic": Oscillator(
        morris_lecar(0.23, 4, 12, 17.4),
        ERMENTROUT,
        vary={"I": "-20:150"},
        points={"fold": [-9.949, 39.96], "hopf": [36.32], "cycle fold": [40.59], "infinite period": [35.01]},
        within=1e-3,
    ),
    "Brusselator, up to relaxation": Oscillator(
        "b = 1; x = 1; y = 1.1; x' = 1 - (b + 1) * x + x^2 * y; y' = b * x - x^2 * y",
        "closed form",
        vary={"b": "1:12"},
        points={"hopf": [2.0]},
    ),
    "Sel'kov": Oscillator(
        "b = 0.6; x = 1; y = 1; x' = -x + 0.1 * y + x^2 * y; y' = b - 0.1 * y - x^2 * y",
        "closed form",
        vary={"b": "0.2:1.2"},
        points={"hopf": [math.sqrt((0.8 + sign * math.sqrt(0.2)) / 2) for sign in (-1, 1)]},
    ),
    "Lengyel and Epstein": Oscillator(
        "b = 5; x = 1; y = 1; x' = 10 - x - 4 * x * y / (1 + x^2); y' = b * x * (1 - y / (1 + x^2))",
        "closed form",
        hours=40,
        vary={"b": "0.3:5"},
        points={"hopf": [3.5]},
    ),
    "Rosenzweig and MacArthur": Oscillator(
        "K = 2; x = 1; y = 1; x' = x * (1 - x / K) - x * y / (1 + x); y' = y * (x / (1 + x) - 0.5)",
        "closed form",
        vary={"K": "1.5:6"},
        points={"hopf": [3.0]},
    ),
    "Goodwin": Oscillator(
        "a = 1; x = 1; y = 0; z = 0; x' = a / (1 + z^12) - x; y' = x - y; z' = y - z",
        "closed form: the loop's gain is 8",
        vary={"a": "1:20"},
        points={"hopf": [3 * 2 ** (1 / 12)]},
    ),
    "repressilator": Oscillator(
        "a = 1; x = 1; y = 0.2; z = 0; x' = a / (1 + z^3) - x; y' = a / (1 + x^3) - y; z' = a / (1 + y^3) - z",
        "closed form: each gene's gain is 2",
        vary={"a": "1:200"},
        points={"hopf": [3 * 2 ** (1 / 3)]},
    ),
    "Bautin's normal form": Oscillator(
        "a = -1; x = 0.1; y = 0; r := x^2 + y^2; g := a + r - r^2; x' = g * x - y; y' = g * y + x",
        "closed form",
        vary={"a": "-0.5:0.5"},
        points={"hopf": [0.0], "cycle fold": [-0.25]},
    ),
    "Oregonator": Oscillator(
        "x = 1; y = 2; z = 3; x' = 77.27 * (y + x * (1 - 8.375e-6 * x - y)); y' = (z - (1 + x) * y) / 77.27\n"
        "z' = 0.161 * (x - z)",
        "Field and Noyes (1974)",
        period=302.9,
        within=3e-4,
    ),
    "Goldbeter's PER": Oscillator(GOLDBETER, "Goldbeter (1995)", period=23.7, within=3e-3),
    "Rossler": Oscillator(
        "c = 2; x = 1; y = 1; z = 0.1; x' = -y - z; y' = x + 0.2 * y; z' = 0.2 + z * (x - c)",
        "Peitgen, Jurgens and Saupe (1992)",
        vary={"c": "2:3.5"},
        points={"period doubling": [2.832]},
        within=1e-3,
    ),
    "Lorenz": Oscillator(
        "r = 10; x = 1; y = 1; z = 1; x' = 10 * (y - x); y' = x * (r - z) - y; z' = x * y - 8 / 3 * z",
        "closed form",
        hours=40,
        vary={"r": "15:26"},
        points={"hopf": [470 / 19]},
    ),
}
