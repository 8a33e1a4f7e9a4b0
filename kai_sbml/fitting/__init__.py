"""Fitting a model's constants to measurements."""

from .fit import fit

__all__ = ["fit"]
