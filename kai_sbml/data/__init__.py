"""Bench files -> traces."""

from .reading import read_traces
from .trace import Trace, Traces

__all__ = ["Trace", "Traces", "read_traces"]
