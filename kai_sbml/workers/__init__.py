"""Running the pieces of a job on threads, processes or a Dask cluster, with the same numbers on each."""

from .cluster import CONNECT_SECONDS
from .jobs import ATTEMPTS, Progress, Task, Workers

__all__ = ["ATTEMPTS", "CONNECT_SECONDS", "Progress", "Task", "Workers"]
