"""Exactness without statistics: every channel fires at its propensity, to the rounding that docs/engine.md states."""

import numpy as np
import pytest
from firing_rates import firing_rates, propensities, run_of_candidates
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats
from support import BUILT_IN, CASES, WITH_LAWS, mass_action

import kai_sbml as kai
from kai_sbml.simulation import stream
from kai_sbml.stochastic import direct_kernel, kernel, random_numbers, stochastic_simulator
from kai_sbml.stochastic.plan import ROW
from kai_sbml.stochastic.thinning import ThinningSimulator


def assert_exact(tube, factors=1.0):
    expected = propensities(tube) * factors
    found, candidates = firing_rates(tube)
    assert found == pytest.approx(expected, rel=1e-12, abs=2.0**-49 * candidates)
    assert not found[expected == 0].any()


def ready(model, headroom, candidates=0, direct=False):
    """A tube with ceilings this far above the amounts, after a few real candidates."""
    tube = ThinningSimulator(model, stream(candidates))
    plan, state = tube.plan, tube.state
    kernel._adapt_ceilings(plan, state, False)
    state.ceiling[plan.is_partner] = (state.x + headroom)[plan.is_partner]
    if direct or not kernel._rebuild(plan, state):
        state.counters[kernel.DIRECT_LEFT] = 10**6
        return tube
    state.counters[[kernel.STALE, kernel.LAST_MOVE]] = 0, len(state.moves) - ROW
    random_numbers.fill_words(state.generator, state.words)
    random_numbers.fill_exponentials(state.words, state.waits)
    state.counters[kernel.CURSOR] = random_numbers.BATCH - candidates
    kernel._thin(plan, state, 1e300)
    if state.counters[kernel.STALE]:
        kernel._retune(plan, state)
    return tube


@st.composite
def networks(draw):
    sides = st.tuples(st.text("ABCDE", max_size=3), st.text("ABCDE", max_size=3))
    pairs = draw(st.lists(sides.filter(lambda pair: sorted(pair[0]) != sorted(pair[1])), min_size=1, max_size=10))
    reactions = [(left, right, 10.0 ** draw(st.integers(-6, 6))) for left, right in pairs]
    return {name: draw(st.sampled_from([0, 1, 2, 3, 40, 10**6])) for name in "ABCDE"}, reactions


@settings(max_examples=250)
@given(networks(), st.sampled_from([0, 1, 5, 1000]), st.integers(0, 4), st.sampled_from([False] * 4 + [True]))
def test_every_channel_of_a_random_network_fires_at_its_propensity(network, headroom, candidates, direct):
    assert_exact(ready(mass_action(*network), headroom, candidates, direct))


@settings(max_examples=150)
@given(networks(), st.sampled_from([1, 5, 1000]), st.integers(0, 4))
def test_candidates_in_one_call_do_what_they_do_one_at_a_time(network, headroom, candidates):
    """The rates are measured a candidate at a time. Within a call, the ticket is drawn at the foot of the loop."""
    assert_same_in_one_call(ready(mass_action(*network), headroom, candidates))


@pytest.mark.parametrize("name", ["full", "minimal"])
def test_candidates_of_a_built_in_model_in_one_call(name):
    tube = ThinningSimulator(kai.load(name, beta=0.04), stream(1))
    tube.advance(np.array([3.0]), [])
    assert_same_in_one_call(tube, rounds=40)


def assert_same_in_one_call(tube, rounds=3):
    for seed in range(rounds):
        if tube.state.counters[kernel.DIRECT_LEFT] or tube.state.counters[kernel.STALE]:
            return
        singly, together = run_of_candidates(tube, np.random.default_rng(seed))
        assert singly == together
        assert kernel.drift(tube.state) == 0
        assert tube.state.counters[kernel.STALE] or (tube.state.x <= tube.state.ceiling).all()


def test_a_slow_decay_beside_a_fast_exchange_keeps_its_rate():
    model = mass_action(
        {"A": 10**5, "B": 10**5, "C": 0, "X": 1000}, [("A", "B", 5.0), ("B", "A", 5.0), ("X", "C", 0.1)]
    )
    left = kai.simulate(model, hours=10, points=2, seed=1).X.iloc[-1]
    assert left == pytest.approx(1000 / np.e, abs=4 * np.sqrt(1000 / np.e * (1 - 1 / np.e)))


@settings(max_examples=60)
@given(networks(), st.sampled_from([0.0, 0.3, 1.0]))
def test_every_channel_fires_at_its_propensity_in_the_present_volume(network, share):
    """The candidate comes after `share` of a stage in which the volume grows from 1.3 to 1.95 times its own."""
    tube = ready(mass_action(*network), 5)
    tube.grow(1.3, np.log(1.5) / 1e30, 1e30)
    tube.state.clock[[kernel.SINCE, kernel.UNTIL]] -= share * 1e30
    if kernel._rebuild(tube.plan, tube.state):
        tube.state.counters[[kernel.STALE, kernel.LAST_MOVE]] = 0, len(tube.state.moves) - ROW
        assert_exact(tube, [(1.3 * 1.5**share) ** (1 - one.order) for one in tube.model.reactions])


def test_a_pending_move_changes_no_rate():
    reactions = [
        ("AL", "E", 0.6),
        ("E", "AL", 2e3),
        ("E", "C", 3e3),
        ("C", "PL", 1e3),
        ("P", "A", 7e2),
        ("AA", "P", 1e-9),
    ]
    model = mass_action({"L": 3000, "A": 6, "E": 4, "C": 3, "P": 5}, reactions)
    tubes = [ready(model, 10, candidates) for candidates in range(1, 20)]
    assert sum(tube.state.counters[kernel.LAST_MOVE] < len(tube.state.moves) - ROW for tube in tubes) > 5
    for tube in tubes:
        assert_exact(tube)


@pytest.mark.parametrize(
    "name", [*(name for name in BUILT_IN if name not in WITH_LAWS), CASES / "branching.yaml"], ids=str
)
def test_every_channel_of_a_built_in_model_fires_at_its_propensity(name):
    tube = ThinningSimulator(kai.load(name, beta=0.04) if isinstance(name, str) else kai.load(name), stream(1))
    for hours in (3.0, 14.0):
        tube.advance(np.array([hours]), [])
        assert_exact(tube)


@pytest.mark.parametrize("name", ["rust-2007", "two-site-attempt"])
def test_the_direct_method_fires_each_law_at_its_rate(name):
    tube = stochastic_simulator(kai.load(name, beta=0.002), stream(1))
    tube.advance(np.array([3.0]), [])
    model, state, registers = tube.model, tube.state, tube.state.r.copy()
    rates = np.array(model.evaluated([channel.propensity for channel in model.channels], 0.0, tube.amounts()), float)

    def fire(point):
        state.r[:], state.fired[:], state.words[0] = registers, 0, int(point * 2**53) << 11
        state.clock[:2], state.counters[direct_kernel.CURSOR] = (0.0, 1.0), 0
        direct_kernel.advance(tube.network, state, np.array([1e300]), np.zeros((1, len(model.state))), np.inf, 1)
        return state.fired.argmax(), state.clock[direct_kernel.NOW]

    ends = np.cumsum(rates) / rates.sum()
    for channel in np.flatnonzero(rates)[:: 1 + np.count_nonzero(rates) // 100]:
        for point in (ends[channel] - rates[channel] / rates.sum() + 1e-12, ends[channel] - 1e-12):
            assert fire(point) == (channel, pytest.approx(1 / rates.sum(), rel=1e-12))


@pytest.mark.parametrize(
    ("name", "beta", "hours"), [("minimal", 0.1, 240), ("rust-2007", 0.1, 48), ("full", 0.002, 24)]
)
def test_each_channel_fires_as_often_as_its_propensity_adds_up_to(name, beta, hours):
    """Firings less the integral of the propensity is a martingale, whose variance is that integral."""
    tube = stochastic_simulator(model := kai.load(name, beta=beta), stream(2))
    expected, times = np.zeros(len(model.channels)), np.linspace(0, hours, 200_001)[1:]
    for part in np.array_split(times, 20):
        rates = model.evaluated([one.propensity for one in model.channels], part, tube.sample(part, lambda _: None).T)
        expected += np.array([rate.sum() for rate in rates]) * times[0]
    # The grid gives the integral well only where the reactants last longer than its step.
    sure = (expected > 20) & (np.array(model.coefficients) < 30 if name == "full" else True)
    z = (tube.firings() - expected)[sure] / np.sqrt(expected[sure])
    assert sure.sum() >= 8
    assert stats.chi2.sf(z @ z, len(z)) > 1e-3


def test_a_rare_branch_that_needs_a_scarce_partner_gets_its_share():
    table = kai.simulate(CASES / "branching.yaml", hours=20, points=2, runs=4, seed=1)
    assert table.B[table.time > 0].mean() == pytest.approx(4975, abs=4 * 70 / 2)
