"""The one constant that the ODE engines share with the compiled solver, which is slow to import."""

NEGLIGIBLE = 1e-4  # of a variable's scale: below that, its error counts as if it were that large
