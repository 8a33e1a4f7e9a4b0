"""Worker processes on this machine."""

from __future__ import annotations

import multiprocessing
import os
import signal
import threading
import time
from typing import Any


def may_have_children() -> bool:
    """A worker of a multiprocessing.Pool may not."""
    return not multiprocessing.current_process().daemon


def cores() -> int:
    if hasattr(os, "sched_getaffinity") and len(os.sched_getaffinity(0)) == 1:
        return 1
    import loky

    return int(loky.cpu_count())


def _follow_parent(parent: int) -> None:
    """A worker leaves Ctrl-C to its parent, and does not outlive it."""

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.5)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


def start(jobs: int) -> Any:
    import loky

    one_thread = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
    return loky.ProcessPoolExecutor(jobs, initializer=_follow_parent, initargs=(os.getpid(),), env=one_thread)


def stop(pool: Any) -> None:
    """loky would look for each worker's children, with psutil or pgrep, and hang if it has neither. Ours have none."""
    if (manager := pool._executor_manager_thread) is not None:

        def kill_workers(reason: str = "") -> None:
            while manager.processes:
                _, process = manager.processes.popitem()
                if process.is_alive():
                    os.kill(process.pid, getattr(signal, "SIGKILL", signal.SIGTERM))
                process.join()

        manager.kill_workers = kill_workers
    pool.shutdown(kill_workers=True)
