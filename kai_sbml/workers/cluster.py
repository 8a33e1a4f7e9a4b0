"""Workers behind a Dask scheduler."""

from __future__ import annotations

from typing import Any

from ..errors import KaiError, note, optional

CONNECT_SECONDS = 10


def connect(scheduler: str) -> Any:
    distributed = optional("distributed", '"dask[distributed]"', "--scheduler")
    try:
        client = distributed.Client(scheduler, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError):
        cause = "no Dask scheduler answers here. Start one with 'dask scheduler', and give tcp://HOST:PORT."
        raise KaiError(cause, scheduler) from None
    if not client.nthreads():
        note("the scheduler has no workers yet; the job starts when one joins.")
    return client
