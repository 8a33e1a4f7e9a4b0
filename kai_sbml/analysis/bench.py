"""Released names, which now live in `mixing` and `phase_response`."""

from .mixing import mix
from .phase_response import RECOVERY_CYCLES, phase_response, pulsed_peak

__all__ = ["RECOVERY_CYCLES", "mix", "phase_response", "pulsed_peak"]
