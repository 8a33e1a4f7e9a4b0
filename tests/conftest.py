import os

import pytest
from hypothesis import HealthCheck, Phase, settings

import kai_sbml as kai
from kai_sbml.cli import main

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.register_profile("no shrinking", settings.get_profile("seeded"), phases=[Phase.generate])
settings.load_profile("seeded")


def pytest_configure():
    """Parallel tests get one thread each for linear algebra. More would spend their time waiting for one another."""
    os.environ.update(dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1"))


@pytest.fixture(scope="session")
def compiled_models(tmp_path_factory):
    """One folder for all tests, since roadrunner takes seconds to compile a model."""
    own = tmp_path_factory.getbasetemp()
    return (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "roadrunner"


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch, compiled_models):
    monkeypatch.setattr("kai_sbml.equations.roadrunner.loading.cache_folder", lambda _: compiled_models)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("kai_sbml.equations.roadrunner.loading.MODELS_ON_DISK", 1000)
    monkeypatch.setenv("KAI_SBML_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("MPLBACKEND", "Agg")


@pytest.fixture(scope="session")
def full():
    return kai.load("full")


@pytest.fixture(scope="session")
def minimal():
    return kai.load("minimal")


@pytest.fixture
def cli(capsys):
    """Run a command line, check its exit code, and return what it printed: (stdout, stderr)."""

    def run(line, code=0):
        try:
            result = main(line.split() if isinstance(line, str) else line)
        except SystemExit as stop:
            result = stop.code
        out, err = capsys.readouterr()
        assert result == code, err
        return out, err

    return run
