"""A model's rates and their derivatives, made once for the solver, the direct method, the analyses and the fit."""

from .system import Equations

__all__ = ["Equations"]
