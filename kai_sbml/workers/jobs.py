"""A job's pieces: their keys, where each one runs, and what happens when a worker is lost."""

from __future__ import annotations

import contextlib
import json
import pickle
import sys
import threading
import zlib
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import BrokenExecutor, Future, ThreadPoolExecutor
from functools import lru_cache
from queue import Empty, SimpleQueue
from typing import Any, Self

from ..core.network import Model, digest
from ..core.outputs import PathLike
from ..core.records import versions
from ..core.sources import fingerprint
from ..errors import KaiError, collected_notes, note
from ..loading.settings import check_count
from ..wording import at_command_line, is_at_command_line
from . import cluster, local
from .checkpoints import Checkpoints, TaskResult, new_seed
from .progress import Show, progress_bar

Progress = Callable[[float], None]  # told the fraction of a piece that is done; it may raise to stop the piece
TaskFunction = Callable[..., TaskResult]  # (model, progress, **arguments)
Task = tuple[Model, Mapping[str, Any]]

ATTEMPTS = 3  # at a job whose worker processes keep dying


class _Stopped(Exception):
    pass


def _key(*parts: Any) -> str:
    return digest(json.dumps([parts, versions(), fingerprint()], sort_keys=True, default=repr))


@lru_cache(maxsize=16)
def _unpack(packed: bytes) -> Model:
    model: Model = pickle.loads(zlib.decompress(packed))
    return model


def _run_remotely(
    function: TaskFunction, packed: bytes, arguments: Mapping[str, Any], version: str, has_flags: bool
) -> tuple[TaskResult, list[str]]:
    """The piece, and the notes that the user would have seen if it had run at home."""
    if version != fingerprint():
        raise KaiError("a worker has other code of kai-sbml than this machine. Install the same release everywhere.")
    with collected_notes() as notes, at_command_line(has_flags):
        return function(_unpack(packed), lambda _: None, **arguments), notes


class Workers:
    """Where long jobs run. Pass one as ``workers=``; in a ``with`` block, several jobs share its processes.

    Parameters
    ----------
    jobs : int, optional
        The number of local cores. The default is all.
    scheduler : str, optional
        The address of a Dask scheduler to use instead.
    checkpoint : path, optional
        A folder in which to keep finished pieces. By default they go to a cache, until the job succeeds.
    progress : bool, default False
        Show a bar on standard error.

    Examples
    --------
    >>> with kai.Workers(jobs=1) as workers:
    ...     table = kai.scan("minimal", {"alpha": [0.5, 1]}, workers=workers)
    """

    def __init__(
        self,
        jobs: int | None = None,
        scheduler: str | None = None,
        checkpoint: PathLike | None = None,
        progress: bool = False,
    ) -> None:
        jobs = local.cores() if jobs is None else jobs
        check_count("jobs", jobs, 1, 4096)
        self.jobs, self.scheduler, self.progress = jobs, scheduler, progress
        self._checkpoints = Checkpoints(checkpoint)
        self._client: Any = None
        self._pool: Any = None
        self._depth = 0
        self._seen: set[str] = set()  # pieces that a long job shares between its parts are not news

    def __enter__(self) -> Self:
        self._depth += 1
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        self._depth -= 1
        if self._depth == 0:
            self._close_pool()
            if self._client is not None:
                self._client.close()
                self._client = None
            self._checkpoints.close(succeeded=failure is None)

    def seed(self, seed: int | None, *job: Any) -> int:
        """`seed` if given. Otherwise a fresh one, remembered under `job`, if any, until that job succeeds."""
        if seed is None:
            return self._checkpoints.seed(_key("seed", *job)) if job else new_seed()
        check_count("seed", seed, 0, 2**64 - 1)
        return int(seed)

    def map(self, function: TaskFunction, tasks: Sequence[Task], label: str, threads: bool = False) -> list[TaskResult]:
        """The piece for each task, in order. `threads` says that the function releases the GIL."""
        hashes = {id(model): model for model, _ in tasks}
        names = {identity: (model.hash, model.scales) for identity, model in hashes.items()}
        keys = [_key(function.__name__, names[id(model)], arguments) for model, arguments in tasks]
        saving = len(tasks) > 1 or self._checkpoints.keep
        pieces = {n: piece for n, key in enumerate(keys) if saving and (piece := self._checkpoints.get(key))}
        if self.progress and any(keys[n] not in self._seen for n in pieces):
            print(f"{label}: {len(pieces)} of {len(tasks)} pieces were already done.", file=sys.stderr)
        self._seen.update(keys)
        partial: dict[int, float] = {}
        with self, progress_bar(label, len(tasks), len(pieces), self.progress) as show:
            for attempt in range(1, ATTEMPTS + 1):
                pending = {n: task for n, task in enumerate(tasks) if n not in pieces}
                try:
                    with contextlib.closing(self._run(function, pending, threads, partial, show)) as finished:
                        for n, piece in finished:
                            pieces[n] = piece
                            if saving:
                                self._checkpoints.put(keys[n], piece)
                            partial.pop(n, None)
                            show(1, partial)
                    break
                except BrokenExecutor:
                    self._close_pool()
                    if attempt == ATTEMPTS:
                        raise KaiError("workers keep dying, perhaps for lack of memory. Try fewer --jobs.") from None
                    note("a worker was lost; its pieces are being run again.")
        return [pieces[n] for n in range(len(tasks))]

    def _run(
        self,
        function: TaskFunction,
        tasks: Mapping[int, Task],
        threads: bool,
        partial: dict[int, float],
        show: Show,
    ) -> Any:
        """Yield (number, piece) as pieces finish."""
        stop = threading.Event()

        def locally(n: int, watched: bool) -> TaskResult:
            def progress(fraction: float) -> None:
                if stop.is_set():
                    raise _Stopped
                partial[n] = fraction
                if watched:
                    show(0, partial)

            model, arguments = tasks[n]
            return function(model, progress, **arguments)

        def in_thread(n: int) -> tuple[TaskResult, list[str]]:
            return locally(n, watched=False), []

        alone = min(self.jobs, len(tasks)) == 1 or not (threads or local.may_have_children())
        if not tasks or (alone and not self.scheduler):
            yield from ((n, locally(n, watched=True)) for n in tasks)
            return
        futures: dict[Future[tuple[TaskResult, list[str]]], int] = {}
        done: SimpleQueue[Future[tuple[TaskResult, list[str]]]] = SimpleQueue()
        with contextlib.ExitStack() as cleanup:
            if threads and not self.scheduler:
                pool = ThreadPoolExecutor(self.jobs)
                cleanup.callback(pool.shutdown, cancel_futures=True)
                cleanup.callback(stop.set)
                futures = {pool.submit(in_thread, n): n for n in tasks}
            else:
                remote = self._cluster() if self.scheduler else self._processes()
                models = {id(model): model for model, _ in tasks.values()}
                packed = {identity: zlib.compress(pickle.dumps(model)) for identity, model in models.items()}
                for n, (model, arguments) in tasks.items():
                    job = function, packed[id(model)], arguments, fingerprint(), is_at_command_line()
                    futures[remote.submit(_run_remotely, *job)] = n
            for future in futures:
                future.add_done_callback(done.put)
            while futures:
                try:
                    future = done.get(timeout=0.2)
                except Empty:
                    show(0, partial)
                    self._check_cluster()
                    continue
                yield futures.pop(future), self._result(future)

    def _result(self, future: Future[tuple[TaskResult, list[str]]]) -> TaskResult:
        if future.cancelled():
            raise KaiError("the cluster dropped a piece. Run the same command again to carry on.", str(self.scheduler))
        if type(future.exception()).__name__ == "KilledWorker":
            raise BrokenExecutor
        piece, notes = future.result()
        for message in notes:
            note(message)
        return piece

    def _processes(self) -> Any:
        if self._pool is None:
            self._pool = local.start(self.jobs)
        return self._pool

    def _close_pool(self) -> None:
        if self._pool is not None:
            local.stop(self._pool)
            self._pool = None

    def _cluster(self) -> Any:
        if self._client is None:
            self._client = cluster.connect(str(self.scheduler))
        return self._client.get_executor(pure=False)

    def _check_cluster(self) -> None:
        if self._client is not None and self._client.status != "running":
            raise KaiError("the scheduler was lost. Run the same command again to carry on.", str(self.scheduler))
