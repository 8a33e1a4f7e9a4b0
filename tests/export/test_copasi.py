"""Our files in COPASI itself."""

from pathlib import Path

import basico
import COPASI
import numpy as np
import pytest
from support import BUILT_IN, ONE_CORE, WITH_LAWS, mass_action, slow_if_like_full, written

import kai_sbml as kai

LEVEL = "Values[phosphorylation level]"
STEPS = [
    {"at": "10 h", "add": {"N_C": "0.2 uM"}},
    {"at": "20 h", "dilute": 2, "add": {"R6": 500}},
    {"at": "35 h", "set": {"k1": "2 * k1"}, "remove": {"T6": 1e6}},
]


@pytest.fixture(scope="module", autouse=True)
def miriam_registry(tmp_path_factory):
    """Unlike the desktop program, the package has no MIRIAM registry and doubts every identifier. Give it one."""
    entries = "".join(
        f'<datatype pattern="^{name}:.+$" namespaceEmbeddedInPattern="True">'
        f"<name>{name}</name><uris><uri>urn:miriam:{name.lower()}</uri></uris></datatype>"
        for name in ("uniprot", "taxonomy", "GO", "arxiv", "doi")
    )
    file = tmp_path_factory.mktemp("copasi") / "miriam.xml"
    file.write_text(f'<?xml version="1.0" encoding="UTF-8"?><miriam>{entries}</miriam>')
    assert COPASI.CRootContainer.getMiriamResources().updateMIRIAMResourcesFromFile(None, str(file))


@pytest.fixture(autouse=True)
def tidy():
    yield
    basico.remove_loaded_models()


def imported(model, **how):
    """The model in COPASI, and whatever COPASI had to say about it."""
    kai.export_model(model, "model.xml", **how)
    COPASI.CCopasiMessage.clearDeque()
    loaded = COPASI.CRootContainer.addDatamodel()
    assert loaded.importSBML(str(Path("model.xml").resolve()))
    return loaded, COPASI.CCopasiMessage.getAllMessageText()


def course(loaded, hours=48, **settings):
    settings = {"method": "deterministic", "r_tol": 1e-9, "a_tol": 1e-12, "max_steps": 10**6} | settings
    return basico.run_time_course(model=loaded, duration=hours, intervals=2 * hours, use_sbml_id=True, **settings)


def ours(model, hours=48, **more):
    return pytest.approx(kai.simulate(model, hours=hours, points=2 * hours + 1, **more).p.to_numpy(), abs=1e-4)


@pytest.mark.parametrize("name", slow_if_like_full(BUILT_IN))
def test_a_built_in_model_imports_without_warning_as_mass_action_and_runs_alike(name):
    model = kai.load(name)
    loaded, said = imported(model)
    assert said == ""
    laws = {reaction.getFunction().getObjectName() for reaction in loaded.getModel().getReactions()}
    assert (laws == {"Mass action (irreversible)"}) is (name not in WITH_LAWS)
    assert course(loaded).p.to_numpy() == ours(model)


def test_an_identifier_that_copasi_does_not_know_is_heard_of_and_can_be_left_out():
    model = written("{format: 1, extends: minimal, annotations: {process: 'madeup:1'}}")
    assert "unknown to COPASI" in imported(model)[1]
    assert imported(model, annotations=False)[1] == ""


@pytest.mark.parametrize("level", ["L3V1", "L2V4"])
def test_the_other_levels_import_too(minimal, level):
    loaded, said = imported(minimal, level=level)
    assert said == ""
    assert course(loaded).p.to_numpy() == ours(minimal)


@pytest.mark.slow
def test_changing_a_total_and_a_constant_there_acts_like_set(full):
    loaded, _ = imported(full)
    change = {"N_A": 17_000, "k_s_RR": 0.1}
    for name, value in change.items():
        basico.set_parameters(name, exact=True, initial_value=value, model=loaded)
    level = course(loaded).p.to_numpy()
    assert level == ours(kai.load(full, change))
    assert level != ours(full)


@pytest.mark.parametrize("method", ["directMethod", "stochastic"])
@pytest.mark.parametrize("file", ["pair.xml", "pair.cps"])
def test_a_like_pair_fires_at_k_x_x_minus_1(method, file):
    """Two molecules survive an hour with probability exp(-2 k): not exp(-4 k), nor exp(-k)."""
    model = mass_action({"A": 2, "B": 0}, [(["A", "A"], ["B"], 0.5)])
    kai.export_model(model, file, stochastic=file.endswith(".cps"))
    loaded = basico.load_model(file)
    job = {"model": loaded, "duration": 1, "intervals": 1, "method": method, "use_seed": True, "use_numbers": True}
    left = [basico.run_time_course(seed=seed, **job).A.iloc[-1] for seed in range(1, 601)]
    assert np.mean(np.array(left) == 2) == pytest.approx(np.exp(-1), abs=0.07)


@pytest.mark.slow
def test_copasi_runs_full_stochastically(full):
    small = kai.load(full, beta=0.005)
    kai.export_model(small, "small.cps", stochastic=True, hours=2)
    loaded = basico.load_model("small.cps")
    assert "Stochastic" in basico.get_task_settings(basico.T.TIME_COURSE, model=loaded)["method"]["name"]
    theirs = [basico.run_time_course(model=loaded, seed=seed, use_seed=True)[LEVEL].iloc[-1] for seed in (1, 2, 3)]
    runs = kai.simulate(small, runs=50, hours=2, points=2, seed=1, **ONE_CORE).query("time == 2").p
    assert np.mean(theirs) == pytest.approx(runs.mean(), abs=2.5 * runs.std())


def test_the_cps_file_opens_ready_to_run(cli, minimal):
    cli("export minimal -o clock.cps --hours 48 --set k1=0.5")
    loaded = basico.load_model("clock.cps")
    assert loaded.getTask("Time-Course").isScheduled()
    (curve,) = basico.get_plot_dict(0, model=loaded)["curves"]
    plotted = [loaded.getObject(COPASI.CCommonName(name)).getObjectDisplayName() for name in curve["channels"]]
    assert plotted == ["Time", LEVEL]
    level = basico.run_time_course(model=loaded)[LEVEL].to_numpy()
    assert level[::5] == ours(kai.load(minimal, {"k1": 0.5}))


def test_timed_steps_run_as_events_to_the_same_result(minimal):
    loaded, said = imported(minimal, protocol=STEPS)
    assert said == ""
    table = kai.simulate(minimal, hours=48, points=97, protocol=STEPS)
    apart = ~table.time.isin([10, 20, 35])  # at a step itself, tools differ on which side they report
    assert course(loaded).p.to_numpy()[apart] == pytest.approx(table.p[apart].to_numpy(), abs=1e-4)
    assert table.p.to_numpy() != ours(minimal)


@pytest.mark.filterwarnings("ignore::kai_sbml.KaiNote")
@pytest.mark.slow
def test_a_model_edited_in_copasi_comes_back_for_the_exact_engine(full):
    loaded = basico.load_model(str(kai.export_model(full, "full.cps")[0]))
    basico.set_parameters("N_A", exact=True, initial_value=15_000, model=loaded)
    basico.save_model(str(Path("edited.xml").resolve()), type="sbml", model=loaded)
    back = kai.load("edited.xml")
    assert kai.simulate(back, hours=48, points=97).p.to_numpy() == ours(kai.load(full, {"N_A": 15_000}))
    found = kai.simulate(kai.load(back, beta=0.2), "ssa", hours=6, seed=1)
    assert found.attrs["method"] == "ssa"
    assert found.p.iloc[-1] == pytest.approx(kai.simulate(back, hours=6).p.iloc[-1], abs=0.02)
