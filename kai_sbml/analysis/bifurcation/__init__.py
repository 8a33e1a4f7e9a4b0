"""Where a rhythm starts and ends, from the equations: steady states, cycles, and the points at which they change."""

from .diagram import bifurcate

__all__ = ["bifurcate"]
