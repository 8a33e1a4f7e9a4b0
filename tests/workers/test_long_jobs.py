"""Interrupting, resuming and distributing a job never changes its numbers."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pandas as pd
import pytest
from pandas.testing import assert_frame_equal
from support import COMMAND, ONE_CORE, brusselator

import kai_sbml as kai

posix = pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")
ENSEMBLE = "simulate minimal --beta 2 --runs 30 --hours 100 --points 11 --jobs 2"


def wait_for(condition, process, seconds=180):
    deadline = time.monotonic() + seconds
    while not condition():
        assert process is None or process.poll() is None, process.stderr.read()
        assert time.monotonic() < deadline
        time.sleep(0.01)


def start(line):
    def heed_ctrl_c():  # a test run in the background hands down an ignored SIGINT
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    return subprocess.Popen([*COMMAND, *line.split()], stderr=subprocess.PIPE, text=True, preexec_fn=heed_ctrl_c)


def pieces(folder="cache/pieces"):
    return list(Path(folder).glob("[!.]*.npz"))


@posix
@pytest.mark.parametrize("how", ["SIGINT", "SIGKILL"])
def test_the_same_command_carries_on_after_an_interruption(cli, how):
    process = start(f"{ENSEMBLE} -o run.csv")  # unseeded, so the seed must be remembered too
    wait_for(lambda: len(pieces()) >= 4, process)
    process.send_signal(getattr(signal, how))
    said = process.communicate(timeout=60)[1]
    assert "Traceback" not in said
    assert process.returncode == (130 if how == "SIGINT" else -9)
    assert not Path("run.csv").exists()

    out, err = cli(f"{ENSEMBLE} -o run.csv")
    assert "were already done" in err
    assert pieces() == []
    cli(f"{ENSEMBLE} -o whole.csv --seed {out.split('seed ')[1].split(',')[0]}")
    assert Path("run.csv").read_bytes() == Path("whole.csv").read_bytes()


@posix
@pytest.mark.parametrize("method", ["ssa", "gillespie"])
def test_a_long_trajectory_is_announced_shows_progress_and_stops_on_ctrl_c(method):
    process = start(f"simulate minimal --method {method} --beta 1e4 --hours 1e3")
    try:
        assert "this will take about" in process.stderr.readline()
        assert "% |" in process.stderr.readline()
        process.send_signal(signal.SIGINT)
        assert "Stopped." in process.communicate(timeout=60)[1]
        assert process.returncode == 130
    finally:
        process.kill()


def test_a_piece_is_never_reused_for_another_model_setting_or_seed(minimal):
    def run(model=minimal, beta=0.01, seed=1, hours=5, folder="kept"):
        workers = kai.Workers(jobs=1, checkpoint=folder)
        return kai.simulate(kai.load(model, beta=beta), runs=2, seed=seed, hours=hours, workers=workers)

    first = run()
    assert_frame_equal(run(), first)
    assert len(pieces("kept")) == 2
    for number, change in enumerate([{"seed": 2}, {"beta": 0.02}, {"hours": 6}, {"model": "minimal-rr-only"}], start=2):
        assert_frame_equal(run(**change), run(**change, folder=None))
        assert len(pieces("kept")) == 2 * number
    for path in pieces("kept"):
        path.write_bytes(path.read_bytes()[:100])
    assert_frame_equal(run(), first)


def dying_once(model, progress, *, number, flag):
    if number == 2 and not os.path.exists(flag):
        Path(flag).touch()
        os._exit(1)
    return {"square": number**2}


def test_a_lost_local_worker_costs_nothing(minimal, tmp_path):
    tasks = [(minimal, {"number": n, "flag": str(tmp_path / "died")}) for n in range(6)]
    with pytest.warns(kai.KaiNote, match="worker was lost"):
        assert [piece["square"] for piece in kai.Workers(jobs=2).map(dying_once, tasks, "")] == [0, 1, 4, 9, 16, 25]


@pytest.fixture(scope="module")
def cluster():
    from distributed import LocalCluster

    with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0") as local:
        yield local


@pytest.mark.slow
def test_a_dask_cluster_gives_identical_numbers(cluster, minimal):
    remote = {"workers": kai.Workers(scheduler=cluster.scheduler_address)}
    small, model, grid = kai.load(minimal, beta=0.05), brusselator(), {"b": "1:3:6"}
    runs = [kai.simulate(small, runs=6, seed=4, hours=30, **where) for where in (remote, ONE_CORE)]
    assert_frame_equal(*runs, check_exact=True)
    sets = pd.DataFrame({"k1": [0.5, 0.6]})
    leaps = [
        kai.simulate(minimal, "leap", runs=5, seed=4, hours=30, sets=sets, **where) for where in (remote, ONE_CORE)
    ]
    assert_frame_equal(*leaps, check_exact=True)
    scans = [kai.scan(model, grid, **where) for where in (remote, ONE_CORE)]
    assert_frame_equal(*scans, check_exact=True)
    assert scans[0].attrs["edges"] == scans[1].attrs["edges"]


@posix
@pytest.mark.slow
def test_a_job_survives_the_loss_of_a_dask_worker(cli, cluster):
    process = start(f"{ENSEMBLE} --seed 1 -o far.csv --scheduler {cluster.scheduler_address}")
    wait_for(lambda: len(pieces()) >= 4, process)
    os.kill(next(iter(cluster.workers.values())).pid, signal.SIGKILL)
    said = process.communicate(timeout=300)[1]
    assert process.returncode == 0, said
    cli(f"{ENSEMBLE} --seed 1 -o near.csv")
    assert Path("far.csv").read_bytes() == Path("near.csv").read_bytes()


def test_without_dask_the_message_has_the_install_command(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert "pip install" in cli("simulate minimal --scheduler unused", code=1)[1]


SCAN = """
import multiprocessing, os, sys, kai_sbml as kai
def scan(_): return kai.scan('minimal', {'alpha': [1, 2]}, workers=kai.Workers(2)).period_h[0]
"""


@posix
@pytest.mark.parametrize(
    "script",
    [
        "with multiprocessing.get_context('fork').Pool(1) as pool: print(pool.map(scan, [0])[0])",
        "sys.modules['psutil'], os.environ['PATH'] = None, ''\nprint(scan(0))",
    ],
    ids=["inside a pool", "without psutil or pgrep"],
)
def test_a_scan_runs_wherever_it_is_started(script):
    result = subprocess.run([sys.executable, "-c", SCAN + script], capture_output=True, text=True, timeout=200)
    assert (result.stderr, float(result.stdout)) == ("", pytest.approx(23.257, abs=0.01))
