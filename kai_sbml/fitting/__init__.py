"""Fitting a model's constants to measurements.

`problem/` says what was done and seen. `objective/` turns many sets of parameters at once into residuals, a likelihood
and its derivatives. `optimisers/` lower any function, and know nothing of models. `search/` joins the three.
"""

from .fit import fit

__all__ = ["fit"]
