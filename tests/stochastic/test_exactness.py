"""Whole distributions from the stochastic engines, against closed forms, the master equation and each other."""

import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
from master_equation import fit, solve
from scipy import stats
from support import mass_action, written

import kai_sbml as kai
from kai_sbml.simulation import stream
from kai_sbml.stochastic import kernel, random_numbers, stochastic_simulator

PASS, FAIL = 1e-3, 1e-9  # p-values


def samples(model, hours, count, how="thinning"):
    """The state after `hours`, `count` times. One tube is reset again and again, which is far quicker than new ones."""
    tube = stochastic_simulator(model, stream(1), "gillespie" if how == "roadrunner" else "ssa")
    start, states = tube.amounts(), []
    for _ in range(count):
        tube.change(model, start)
        if how != "roadrunner":  # keep the kernel from choosing its other method
            counters = tube.state.counters
            counters[kernel.DIRECT_LEFT], counters[kernel.WINDOW_WASTE] = 10**9 * (how == "direct"), 2**60
        tube.advance(np.array([tube.time_h + hours]), [])
        states.append(tube.amounts())
    return np.array(states)


def stationary(model, spacing_h, count):
    """Nearly independent states from one long run, in which the kernel adapts as it does in use."""
    table = kai.simulate(model, "ssa", hours=spacing_h * count, points=count + 1, seed=1)
    return table[list(model.species)].to_numpy()[5:]


def test_birth_and_death_is_poisson():
    model = mass_action({"X": 0}, [("", "X", 30.0), ("X", "", 1.0)])
    for states, mean in ((stationary(model, 8, 100_000), 30), (samples(model, 0.5, 5000), 30 * (1 - math.exp(-0.5)))):
        assert fit(states, {(n,): stats.poisson.pmf(n, mean) for n in range(100)}) > PASS


SYSTEMS = {
    "dimerisation": ({"A": 15, "D": 0}, [("AA", "D", 0.1), ("D", "AA", 1.0)], 0.7),
    "autocatalysis": ({"A": 24, "B": 1}, [("AB", "BB", 0.12), ("B", "A", 0.4)], 1.5),
    "third order": ({"A": 12, "B": 6}, [("AAB", "AAA", 0.004), ("A", "B", 0.5)], 2.0),
    # A free ligand and a cycle of complexes: the shape of the full model, and of the kernel's fastest path.
    "ligand": (
        {"L": 7, "A": 6, "E": 0, "C": 0, "P": 0},
        [("AL", "E", 0.6), ("E", "AL", 2.0), ("E", "C", 3.0), ("C", "PL", 1.1), ("P", "A", 0.7)],
        1.3,
    ),
}


@pytest.mark.parametrize("how", ["thinning", "direct", "roadrunner"])
@pytest.mark.parametrize("name", SYSTEMS)
def test_transient_distribution_solves_the_master_equation(name, how):
    initial, reactions, hours = SYSTEMS[name]
    states = samples(mass_action(initial, reactions), hours, 2000 if how == "roadrunner" else 10_000, how)
    assert fit(states, solve(initial, reactions, hours)) > PASS


@pytest.mark.parametrize("name", ["dimerisation", "ligand"])
def test_stationary_distribution_solves_the_master_equation(name):
    initial, reactions, _ = SYSTEMS[name]
    assert fit(stationary(mass_action(initial, reactions), 10, 200_000), solve(initial, reactions, 100)) > PASS


def test_stationary_distribution_with_many_molecules_is_the_closed_form():
    """Here the ceilings rise and fall all the time."""
    model = mass_action({"A": 300, "B": 200, "C": 0}, [("AB", "C", 0.01), ("C", "AB", 1.0)])
    odds = np.cumprod([1.0, *(0.01 * (300 - c) * (200 - c) / (c + 1) for c in range(200))])
    exact = {(300 - c, 200 - c, c): share for c, share in enumerate(odds / odds.sum())}
    assert fit(stationary(model, 3, 50_000), exact) > PASS


TINY_SHUFFLE = """
    format: 1
    extends: minimal
    sizes: {n: 4}
    volume: 1 fl
    initial: {T0: 0, R4: 1, R2: 2, T1: N_C}
    totals: {N_C: 1}
    constants: {k1: 0.3 /h, k2: 0.5 /h, k3: 0.2 /h, kS: 1 fl/molecule/h}
    """


@pytest.fixture(scope="module")
def shuffle_solution():
    """The minimal model for four tetramers, written out from the paper's description."""
    initial = {f"{state}{i}": 0 for state in "TR" for i in range(5)} | {"R4": 1, "R2": 2, "T1": 1}
    reactions = [(["R0"], ["T0"], 0.5), (["T4"], ["R4"], 0.2)]
    for i in range(4):
        reactions += [([f"T{i}"], [f"T{i + 1}"], 0.3), ([f"R{i + 1}"], [f"R{i}"], 0.3)]
    pairs = [(i, "R", j) for i, j in itertools.combinations_with_replacement(range(5), 2)]
    for i, state, j in [*pairs, *((4, "T", j) for j in range(5))]:
        exchanged, fewest = min(i + j, 8 - i - j), max(0, i + j - 4)
        weights = [math.comb(exchanged, k) for k in range(exchanged // 2 + 1)]
        for k, weight in enumerate(weights, start=fewest):
            reactions.append(([f"R{i}", f"{state}{j}"], [f"R{k}", f"R{i + j - k}"], weight / sum(weights)))
    return solve(initial, reactions, 0.6)


@pytest.mark.parametrize("how", ["thinning", "direct"])
def test_shuffling_with_like_pairs_solves_the_master_equation(shuffle_solution, how):
    assert fit(samples(kai.load(written(TINY_SHUFFLE)), 0.6, 10_000, how), shuffle_solution) > PASS


@pytest.mark.parametrize("length", [120, 300])
def test_a_chain_of_more_lanes_than_one_search_block_spreads_as_poisson(length):
    steps = [([f"S{n}"], [f"S{n + 1}"], 1.0) for n in range(length)]
    model = mass_action({f"S{n}": 0 for n in range(length + 1)} | {"S0": 20_000}, steps)
    amounts = kai.simulate(model, "ssa", hours=0.7 * length, points=2, seed=1).iloc[-1, 1:].to_numpy()
    expected = 20_000 * stats.poisson.pmf(np.arange(length + 1), 0.7 * length)
    common = expected > 5
    assert stats.chi2.sf(((amounts - expected) ** 2 / expected)[common].sum(), common.sum()) > PASS


def test_a_wrong_shuffle_weight_is_caught(shuffle_solution):
    wrong = kai.load(written(TINY_SHUFFLE + "formulas: {shuffle_weight: 1}"))
    assert fit(samples(wrong, 0.6, 10_000), shuffle_solution) < FAIL


def test_a_like_pair_at_x_squared_is_caught():
    initial, reactions, hours = SYSTEMS["dimerisation"]
    model = mass_action(initial, reactions)
    pairing, parting = model.channels
    wrong = replace(model, channels=(replace(pairing, factors=(("A", 0), ("A", 0))), parting))
    assert fit(samples(wrong, hours, 10_000, "direct"), solve(initial, reactions, hours)) < FAIL


def test_a_like_pair_at_half_the_rate_is_caught(shuffle_solution):
    halved = "reactions: {shuffle_RR: {rate: 'kS * if(i == j, 0.5, 1)'}}"
    assert fit(samples(kai.load(written(TINY_SHUFFLE + halved)), 0.6, 10_000), shuffle_solution) < FAIL


@pytest.mark.parametrize(("name", "beta", "hours", "runs"), [("minimal", 0.003, 30, 300), ("full", 0.0005, 6, 40)])
@pytest.mark.slow
def test_the_engine_and_roadrunner_agree_on_the_clock_models(name, beta, hours, runs):
    model = kai.load(name, beta=beta)
    job = {"hours": hours, "points": 4, "seed": 1, "species": True, "workers": kai.Workers(jobs=1)}
    ours, theirs = kai.simulate(model, "ssa", runs=4 * runs, **job), kai.simulate(model, "gillespie", runs=runs, **job)
    assert (theirs[list(model.species)] >= 0).all(axis=None)
    for time, column in itertools.product(ours.time.unique()[1:], model.observables):
        pair = (table[column][table.time == time].round(9) for table in (ours, theirs))
        assert stats.ks_2samp(*pair, method="asymp").pvalue > PASS, (time, column)


@pytest.mark.parametrize(
    ("name", "method", "betas", "hours"),
    [
        ("minimal", "gillespie", (0.01, 4), 12),
        ("full", "gillespie", (0.0005, 0.02), 2),
        ("full", "ssa", (0.002, 0.5), 24),
    ],
)
@pytest.mark.slow
def test_runs_approach_the_ode_as_the_volume_grows(name, method, betas, hours):
    job = {"hours": hours, "points": 25, "workers": kai.Workers(jobs=1)}
    smooth = np.tile(kai.simulate(name, **job).p, 3)
    small, large = (
        np.abs(kai.simulate(kai.load(name, beta=beta), method, runs=3, seed=2, **job).p - smooth).mean()
        for beta in betas
    )
    assert large < min(small / 2.5, 0.025)  # at beta 0.5, the phase still spreads by 0.6 h in a day


def test_the_generator_is_xoshiro256plusplus_in_every_lane():
    state = np.random.PCG64(1).random_raw(4 * random_numbers.STREAMS)
    lanes = state.reshape(4, -1).T.tolist()
    words = np.zeros(5 * random_numbers.STREAMS, np.uint64)
    random_numbers.fill_words(state, words)

    def rotated(word, bits):
        return (word << bits | word >> 64 - bits) % 2**64

    for s, got in zip(lanes, words.reshape(5, -1).T.tolist(), strict=True):
        for word in got:
            assert word == (rotated((s[0] + s[3]) % 2**64, 23) + s[0]) % 2**64
            shifted = (s[1] << 17) % 2**64
            for target, source in ((2, 0), (3, 1), (1, 2), (0, 3)):
                s[target] ^= s[source]
            s[2], s[3] = s[2] ^ shifted, rotated(s[3], 45)


def test_waiting_times_are_minus_log_u_to_double_precision():
    words = np.append(np.random.PCG64(2).random_raw(10_000), np.array([0, 2**64 - 1, 2**63], np.uint64))
    waits = np.zeros(len(words))
    random_numbers.fill_exponentials(words, waits)
    assert np.allclose(waits, -np.log(((words >> np.uint64(12)) + 0.5) / 2**52), rtol=1e-15, atol=0)
