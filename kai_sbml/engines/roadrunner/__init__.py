"""libroadrunner's two integrators: CVODE and Gillespie."""

from .gillespie import EVENTS_PER_CALL, GillespieTube
from .loading import IDLE_MODELS
from .ode import HOURS_PER_CALL, OdeTube

__all__ = ["EVENTS_PER_CALL", "HOURS_PER_CALL", "IDLE_MODELS", "GillespieTube", "OdeTube"]
