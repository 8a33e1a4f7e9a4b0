"""A formula means what Python's arithmetic says, in every spelling, and °C is treated alike wherever it is read."""

import math
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import written

import kai_sbml as kai
from kai_sbml.core.expressions import evaluate
from kai_sbml.core.units import STANDARD_UNITS, THERMAL_UNITS
from kai_sbml.rules.parser import parse, parse_quantity

UNITS = STANDARD_UNITS | THERMAL_UNITS
RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
NAMES = {"a": 1.7, "x": 0.6}


def spelt(rng, depth):
    """One random formula: as a user may type it, and for Python. Brackets come only by chance."""
    kind = rng.choice(
        ["number", "name", "ten", "raised"] + ["binary"] * 6 * depth + ["brackets", "minus", "call"] * depth
    )
    if kind == "number":
        return (text := rng.choice(["2", "3", "0.5", "1.", ".25", "4e-1", "10"])), f"float('{text}')"
    if kind == "name":
        return (name := rng.choice(list(NAMES))), name
    if kind == "ten":
        digits, n, times = rng.choice(["2", "1.4"]), rng.randint(-3, 3), rng.choice(["*", " * ", "×", " x ", "x", "·"])
        power = rng.choice([f"^{n}", f"**{n}", f"^({n})", f"^{n}".replace("-", "−")])
        return f"{digits}{times}10{power}", f"{digits} * 10.0**{f'({n})' if '(' in power else n}"
    if kind == "raised":
        base, n = rng.choice(["2", "10", "a"]), rng.randint(-2, 3)
        return base + str(n).translate(RAISED), f"(float({base})**{n})"
    ours, python = spelt(rng, depth - 1)
    if kind == "binary":
        sign, space, (right, right_python) = rng.choice("+-*/*/^"), rng.choice(["", " "]), spelt(rng, depth - 1)
        typed = rng.choice({"-": "-−–", "*": "*×·⋅", "^": ["^", "**"]}.get(sign, sign))
        return f"{ours}{space}{typed}{space}{right}", f"{python} {sign.replace('^', '**')} {right_python}"
    form = {"brackets": "({})", "minus": "-{}", "call": rng.choice(["abs({})", "max({}, 1)"])}[kind]
    return form.format(ours), form.format(python)


def test_random_formulas_have_the_value_that_python_gives():
    compared = 0
    for ours, python in (spelt(random.Random(seed), 3) for seed in range(3000)):
        try:
            expected = eval(python, dict(NAMES))
            found = [evaluate(parsed, NAMES) for parsed in (parse(ours), parse_quantity(ours, UNITS))]
        except (ArithmeticError, TypeError, kai.KaiError) as error:
            assert not isinstance(error, kai.KaiError) or "comput" in str(error) or "finite" in str(error), ours
            continue
        assert found == pytest.approx([expected] * 2, rel=1e-7, abs=1e-9), ours
        compared += 1
    assert compared > 2500


@settings(max_examples=500)
@given(st.lists(st.sampled_from([*"0159.e+-*/^(),[]< x²⁻°Cµ×", "10", "h", "uM", "per ", "min", "not "]), max_size=12))
def test_any_text_is_read_or_refused_with_a_message(pieces):
    try:
        assert parse_quantity("".join(pieces), UNITS) is not None
    except kai.KaiError as error:
        assert error.message


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1/2 * 10^3", 500),
        ("2^2 * 10^1", 40),
        ("1.4 × 10⁻² s⁻¹", 50.4),
        ("1/2 * 10^-1 /min", 3),
        ("10^(-1) /min", 6),
        ("2 per min", 120),
        ("3 1/min", 180),
        ("(2 min^-1)", 120),
        ("2 /(min h)", 120),
        ("2 min-1", 120),
        ("24 h-1 h", 23),
        ("6 / 2 min", 180),
        ("-5 °C", 268.15),
        ("-0.5 × 10^1 ℃", 268.15),
        ("２ d", 48),  # noqa: RUF001
    ],
)
def test_a_quantity_is_read_as_it_is_printed(text, value):
    assert evaluate(parse_quantity(text, UNITS), {}) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize("text", ["10²3", "10₂", "1½", "2 h^1.5"])
def test_digits_that_do_not_belong_together_are_refused(text):
    with pytest.raises(kai.KaiError, match=r"cannot read|unexpected|one whole power"):
        parse_quantity(text, UNITS)


WARM = """
    format: 1
    volume: 1 fl
    species: {A: {}}
    initial: {A: 1000}
    constants: {k0: 0.1 /h, T: 30 °C, T0: 30 °C, ten: 10 K, d: 2, k: k0 * d^((T - T0) / ten)}
    reactions: {go: {rule: A -> 0, rate: k}}
    observables: {p: A}
"""


def variant(name, text):
    return kai.load(written(f"format: 1\nextends: model.yaml\nconstants: {{{name}: '{text}'}}", "variant.yaml"))


def left_after_an_hour(**how):
    return kai.simulate(hours=1, points=2, **how).p.iloc[-1]


def in_an_experiment(name, text):
    seen = {"experiments": {"a": {"set": {name: text}, "levels": [{"at": 1, "of": "A", "value": 1, "sd": 1}]}}}
    return kai.score(["model.yaml"], seen, workers=kai.Workers(1)).predicted[0]


READERS = {
    "variant": lambda name, text: left_after_an_hour(model=variant(name, text)),
    "set": lambda name, text: left_after_an_hour(model=kai.load("model.yaml", {name: text})),
    "protocol": lambda name, text: left_after_an_hour(model="model.yaml", protocol=[{"at": 0, "set": {name: text}}]),
    "experiment": in_an_experiment,
}


@pytest.mark.parametrize("reader", READERS)
def test_every_reader_takes_a_temperature_alike(reader):
    written(WARM)
    for name, text, factor in [("T", "T + 10 K", 2), ("T", "-10 °C", 1 / 16), ("T", "(20 °C + 60 °C) / 2", 2)]:
        assert READERS[reader](name, text) == pytest.approx(1000 * math.exp(-0.1 * factor), rel=1e-6)
    for name, text in [("T", "T + 5 °C"), ("T", "T - 5 °C"), ("T", "2 * 15 °C"), ("ten", "10 °C")]:
        with pytest.raises(kai.KaiError, match="not a difference"):
            READERS[reader](name, text)


def test_a_range_takes_a_temperature_as_set_does():
    with pytest.raises(kai.KaiError, match="not a difference"):
        kai.scan(written(WARM), {"T": "T - 5 °C:T + 5 K:2"})


def test_after_a_times_sign_a_constant_comes_before_a_unit():
    written(WARM)
    assert variant("d", "3 * d").values["d"] == kai.load("model.yaml", {"d": "3 * d"}).values["d"] == 6


def test_an_index_in_a_formula_stays_one_term():
    rules = WARM.replace("rate: k}", 'for: {i: 0}, rate: "k * (10 + {i-3}^2)"}')
    assert kai.load(written(rules)).coefficients == pytest.approx([1.9])


def test_an_amended_entry_keeps_what_it_does_not_name(full):
    rules = """
        format: 1
        extends: full
        components: {KaiC: {conserved: false}}
        species: {A2: {name: free KaiA}}
        constants: {k_p_T: {source: checked}}
        observables: {p: 2 * p}
    """
    model = kai.load(written(rules))
    kaic, old = model.components["KaiC"], full.components["KaiC"]
    assert (kaic.name, kaic.identifier, kaic.conserved) == (old.name, old.identifier, False) and old.identifier
    assert (model.species["A2"].name, model.species["A2"].holds) == ("free KaiA", full.species["A2"].holds)
    assert (model.constants["k_p_T"].source, model.values) == ("checked", full.values)
    assert model.observable_names["p"] == full.observable_names["p"] != ""
