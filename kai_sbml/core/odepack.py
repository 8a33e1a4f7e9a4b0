"""Two faults of LSODA in some releases of SciPy."""

from __future__ import annotations

import threading

LOCK = threading.RLock()  # its state may be global, so that two threads would crash it


def release(solver: object) -> None:
    """Empty a finished solver's workspace. SciPy 1.17 never frees it, and it has a matrix of all the variables."""
    integrator = getattr(getattr(solver, "_lsoda_solver", None), "_integrator", None)
    if (work := getattr(integrator, "rwork", None)) is not None and work.flags.owndata:
        work.resize(0, refcheck=False)
