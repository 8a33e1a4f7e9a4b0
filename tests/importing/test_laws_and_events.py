"""The exact engine on rate laws, events, rules and time, against closed forms."""

import math

import numpy as np
import pytest
from master_equation import fit
from scipy import integrate, stats
from support import CASES, ONE_CORE, antimony, written

import kai_sbml as kai

RUNS = 3000


def ends(model, column, hours, runs=RUNS, method="ssa", **more):
    table = kai.simulate(model, method, hours=hours, points=2, runs=runs, seed=1, species=True, **ONE_CORE, **more)
    return table[column][table.time == hours].to_numpy()


def assert_poisson(counts, mean):
    assert fit(counts[:, None], {(n,): stats.poisson.pmf(n, mean) for n in range(int(3 * mean + 30))}) > 1e-3


def test_a_supply_that_starts_later_and_follows_the_time_of_day():
    mean = integrate.quad(lambda t: 100 * (1 + math.sin(2 * math.pi * t / 24)) * math.exp(t - 24), 6, 24)[0]
    assert_poisson(ends(CASES / "timed-supply.ant", "A", 24, runs=600), mean)


@pytest.mark.parametrize(
    ("law", "mean"),
    [
        ("piecewise(3e4, time > 5 && time < 5.0001, 0)", 3),
        ("40 * exp(-(time - 7)^2 / 0.01)", 4 * math.sqrt(math.pi)),
        ("time - floor(time)", 5),
        ("abs(cos(pi * time))", 20 / math.pi),
        ("0.5 / sqrt(time + 1e-6)", math.sqrt(10)),
    ],
)
def test_firings_are_poisson_in_the_integral_of_any_rate(law, mean):
    assert_poisson(ends(antimony(f"substanceOnly species A = 0\n=> A; {law}"), "A", 10, runs=1000), mean)


def test_a_timed_event_fires_on_time_in_a_quiet_tube():
    model = antimony("substanceOnly species A = 0\nA => ; 1000 * A\nat (time >= 1): A = 20")
    assert fit(ends(model, "A", 1.001)[:, None], {(n,): stats.binom.pmf(n, 20, math.exp(-1)) for n in range(21)}) > 1e-3


def test_a_triggered_event_with_a_delay_fires_at_the_firing_that_triggers_it():
    model = antimony(
        "substanceOnly species A = 0\nk = 2; seen = 0\n=> A; k\nat 0.5 after (A >= 3), fromTrigger = false: seen = time"
    )
    assert stats.kstest(ends(model, "seen", 30, runs=500), stats.gamma(3, loc=0.5, scale=0.5).cdf).pvalue > 1e-3


def test_a_rate_rule_changes_the_rate_between_firings():
    model = antimony("substanceOnly species A = 0\nk = 1\nk' = k\n=> A; k")
    assert_poisson(ends(model, "A", 2, runs=300), math.exp(2) - 1)


def test_a_rate_rule_hears_of_each_firing():
    model = antimony("substanceOnly species A = 1\nlived = 0\nlived' = A\nA => ; 2 * A")
    assert stats.kstest(ends(model, "lived", 12, runs=200), stats.expon(scale=0.5).cdf).pvalue > 1e-3


def test_an_event_may_change_the_order_of_a_reaction():
    assert ends(CASES / "exponent-changes.ant", "A", 2, runs=300).mean() == pytest.approx(90.8, abs=1.3)


def test_a_step_may_change_the_order_of_a_reaction():
    model = antimony("substanceOnly species A = 1000\nn = 1\nA => ; 0.01 * A^n")
    assert ends(model, "A", 2, runs=300, protocol=[{"at": 1, "set": {"n": 2}}]).mean() == pytest.approx(90.8, abs=1.3)


def test_a_reversible_law_that_is_not_mass_action_has_the_noise_of_both_directions():
    model = antimony("substanceOnly species A = 100, B = 0\nA -> B; (3 * A - B) / (1 + (A + B) / 100)")
    assert (
        fit(ends(model, "B", 8, runs=1000)[:, None], {(n,): stats.binom.pmf(n, 100, 0.75) for n in range(101)}) > 1e-3
    )


def test_the_grid_does_not_change_a_trajectory():
    runs = [kai.simulate(CASES / "timed-supply.ant", hours=24, points=n, seed=3) for n in (2, 977)]
    assert runs[0].attrs["events"] == runs[1].attrs["events"]


@pytest.mark.parametrize("method", ["ssa", "gillespie"])
@pytest.mark.parametrize(
    ("model", "says"),
    [
        (CASES / "two-way-law.ant", "'_J0' is negative"),
        (CASES / "net-law.yaml", "'swap_A' is negative"),
        ("substanceOnly species A = 0\nR: A => ; A - 3", "'R' is negative"),
        ("substanceOnly species A = 0\nR: => A; 50 * (2.5 - A)", "'R' is negative"),
        ("substanceOnly species A = 0\nR: => A; 0.001 * cos(time)", "'R' is negative"),
        ("substanceOnly species A = 5\nR: A => 0.5 A; A", "'R' has a stoichiometry"),
        ("substanceOnly species A = -5\nA => ; 1", "cannot be counted"),
    ],
    ids=range(7),
)
@pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
def test_what_cannot_be_counted_is_refused_by_name(model, says, method):
    with pytest.raises(kai.KaiError, match=says):
        kai.simulate(antimony(model) if isinstance(model, str) else model, method, hours=10, seed=1)


def test_a_conversion_factor_is_refused_by_name_and_is_right_by_ode():
    xml = kai.sbml_text(antimony("substanceOnly species A = 0\nf = 2.5\n=> A; 4"))
    model = written(xml.replace("<model ", '<model conversionFactor="f" '), "factor.xml")
    assert kai.simulate(model, hours=1).A.iloc[-1] == pytest.approx(10)
    with pytest.raises(kai.KaiError, match="conversion factor 'f'"):
        kai.simulate(model, "ssa")


def test_less_than_a_molecule_gets_a_note():
    with pytest.warns(kai.KaiNote, match="'A' is rounded"):
        kai.simulate(CASES / "under-one-molecule.ant", "ssa", hours=1)


def test_roadrunner_says_where_it_is_not_exact_and_does_not_hang():
    late = antimony("substanceOnly species A = 0\n=> A; 200 * max(0, time - 1)")
    with pytest.warns(kai.KaiNote, match="not exact here"):
        assert ends(late, "A", 2, runs=4, method="gillespie").mean() == pytest.approx(100, abs=20)
    with pytest.raises(kai.KaiError, match="ignores rate rules"):
        kai.simulate(CASES / "rate-rule.ant", "gillespie")


def test_rust_2007_agrees_with_roadrunner():
    model = kai.load("rust-2007", beta=0.003)
    pair = (np.round(ends(model, "p", 15, runs, method), 9) for method, runs in (("ssa", 1000), ("gillespie", 200)))
    assert stats.ks_2samp(*pair).pvalue > 1e-3
